import resource
import signal
import subprocess
import sys

import pytest

from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database, EngineError, LimitError
from analyzer.engine.profile import Costs

ENDLESS = """
.decl seed(n: number)
.decl counted(n: number, text: symbol)
seed(range(0, 100)).
counted(n, "") :- seed(n).
counted(n + 100, to_string(n)) :- counted(n, _).
"""


@pytest.mark.parametrize("threads", [1, 4])
@pytest.mark.parametrize(
    ("limit", "words"), [({"max_memory": 8 << 20}, "memory limit"), ({"timeout": 0.1}, "time limit")]
)
def test_a_limit_names_the_relation_that_was_growing(threads, limit, words):
    database = Database(compile_source(ENDLESS), threads=threads, profile=True, **limit)
    with pytest.raises(LimitError, match=f"{words}.* `counted` was growing"):
        database.run()
    assert any("counted(n + 100" in row[-1] for row in Costs(database).tables()[0])


def start_endless(**options):
    script = f"""
from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database, LimitError
database = Database(compile_source({ENDLESS!r}), threads=2, timeout=60)
try:
    print("running", flush=True)
    database.run()
except (KeyboardInterrupt, LimitError) as error:
    print(type(error).__name__, error)
"""
    return subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, text=True, **options)


def test_ctrl_c_stops_evaluation():
    with start_endless(preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        assert process.stdout.readline() == "running\n"
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(0.3)
        process.send_signal(signal.SIGINT)
        assert process.stdout.read().startswith("KeyboardInterrupt")


@pytest.mark.skipif(sys.platform != "linux", reason="the limit on address space is Linux's")
def test_running_out_of_memory_is_an_error():
    with start_endless(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (220 << 20, 220 << 20))) as process:
        assert "LimitError out of memory while `counted` was growing" in process.stdout.read()
    assert process.returncode == 0


DIVISIONS = """
.decl pair(a: number, b: number)
.decl safe(b: number)
.decl quotient(q: number)
pair(6, 3). pair(1, 0). pair(-2147483648, -1).
safe(3). safe(-1).
"""


@pytest.mark.parametrize("jit", ["never", "always"])
def test_division_by_zero_names_the_rule(jit):
    database = Database(compile_source(DIVISIONS + "quotient(a / b) :- pair(a, b).", name="q.dl"), jit=jit)
    with pytest.raises(EngineError, match=r"division by zero in a rule for `quotient`\n  --> q.dl:7:"):
        database.run()


@pytest.mark.parametrize("guard", ["b != 0", "safe(b)", "!pair(1, b)", "b * b > 0"])
@pytest.mark.parametrize("plan_seed", range(4))
def test_a_guard_prevents_a_fault_whatever_the_plan(guard, plan_seed):
    program = compile_source(f"{DIVISIONS} quotient(q) :- q = a / b, pair(a, b), {guard}.")
    assert Database(program, plan_seed=plan_seed).rows("quotient") == [(-(2**31),), (2,)]


@pytest.mark.parametrize("type_name", ["symbol", "Pair"])
def test_a_cast_to_a_value_that_does_not_exist_is_an_error(type_name):
    source = f"""
    .type Pair = [a: number, b: number]
    .decl id(n: number)
    .decl value(v: {type_name})
    id(123456).
    value(as(n, {type_name})) :- id(n).
    """
    with pytest.raises(EngineError, match=r"casts 123456 to a .* that does not exist"):
        Database(compile_source(source)).run()


def test_a_closed_database_refuses_to_be_used():
    with Database(compile_source(DIVISIONS)) as database:
        assert database.size("pair") == 3
    with pytest.raises(EngineError, match="closed"):
        database.rows("pair")
