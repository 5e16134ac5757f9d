"""The vector loops and the compiled kernels compute what the plain operators do, and kernels outlive a process."""

import itertools
import os
import subprocess
import sys

import pytest

from analyzer.engine.machine_code import processor
from tests.property.functors import apply

from .running import opened

EDGES = [1, 2, 3, 7, 49, 65521, 2**24 + 1, 2**31 - 2, 2**31 - 1]
VALUES = {"number": [0, *EDGES, *(-n for n in EDGES), -(2**31)], "unsigned": [0, *EDGES, 2**31, 2**32 - 1]}
OPERATORS = ["+", "-", "*", "/", "%", "band", "bor", "bxor", "bshl", "bshr", "bshru"]
WAYS = [{"jit": "never"}, {"jit": "never", "portable": True}, {"jit": "always"}]


@pytest.mark.parametrize("way", WAYS, ids=["vectors", "portable", "compiled"])
@pytest.mark.parametrize("kind", VALUES)
def test_each_way_agrees_with_the_reference(kind, way):
    values, divisors = VALUES[kind], [value for value in VALUES[kind] if value]
    rules = [f".decl a, b(x: {kind}) .decl r(op: symbol, x: {kind}, y: {kind}, z: {kind})"]
    rules += [f'r("{op}", x, y, x {op} y) :- a(x), b(y).' for op in OPERATORS]
    # One divisor for a whole batch takes another path.
    rules += [f'r("{op} constant", x, {y}, x {op} ({y})) :- a(x).' for op in "/%" for y in divisors[::2]]
    expected = {(op, x, y, apply(op, kind, [x, y])) for op, x, y in itertools.product(OPERATORS, values, divisors)}
    expected |= {(f"{op} constant", x, y, z) for op, x, y, z in expected if op in "/%" and y in divisors[::2]}
    facts = {"a": [(value,) for value in values], "b": [(value,) for value in divisors]}
    with opened("\n".join(rules), facts, **way) as database:
        assert set(database.rows("r")) == expected


HOT = """
.decl hit(a: number)
.printsize hit
hit(a) :- a = range(1, 3000), b = range(1, 1000), (a * b + (a land b) + (a lxor b)) % 1009 = b / 7.
"""


@pytest.mark.skipif(processor() is None, reason="kernels are stored only on x86-64 Linux")
def test_a_stored_kernel_needs_no_compiler_and_a_damaged_one_is_not_run(tmp_path):
    (tmp_path / "program").mkdir()
    (tmp_path / "program/hot.dl").write_text(HOT)
    (tmp_path / "hidden").mkdir()
    (tmp_path / "hidden/llvmlite.py").write_text("raise ImportError")

    def run(jit, *hidden):
        path = os.pathsep.join([*map(str, hidden), *filter(None, [os.environ.get("PYTHONPATH")])])
        environment = os.environ | {"PYTHONPATH": path, "ANALYZER_CACHE_DIR": str(tmp_path / "cache")}
        command = [sys.executable, "-m", "analyzer", "run", "program/hot.dl", "-j1", "--show-plan", f"--jit={jit}"]
        done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True, check=True)
        return done.stdout, "[compiled]" in done.stderr

    plain, _ = run("never")
    assert run("auto", tmp_path / "hidden") == (plain, False)
    assert run("always") == run("auto", tmp_path / "hidden") == (plain, True)
    for entry in (tmp_path / "cache").rglob("kernel-*"):
        entry.write_bytes(entry.read_bytes()[:-40] + bytes(40))
    assert run("auto", tmp_path / "hidden") == (plain, False)
