"""Runs a program under each way that the engine has of working."""

from analyzer.datalog.compiler import compile_source
from analyzer.datalog.printing import format_fact
from analyzer.engine.database import Database
from analyzer.proof.explain import Explainer

SETTINGS = [
    {"threads": 1},
    {"threads": 4, "eager": True, "proofs": True, "verify": True},
    {"threads": 3, "eager": True, "plan_seed": 5, "portable": True},
]


def opened(source, inputs=None, **options):
    database = Database(compile_source(source, name="p.dl"), **options)
    for relation, rows in (inputs or {}).items():
        database.insert(relation, rows)
    return database


def results(source, inputs=None, **options):
    """Every relation's rows, which must be the same under all settings. Each of a few facts must have a proof."""
    found = []
    for settings in SETTINGS:
        with opened(source, inputs, **settings, **options) as database:
            names = [name for name in database.program.relations if not name.startswith("%")]
            found.append({name: database.rows(name) for name in names})
            assert all(database.size(name) == len(rows) for name, rows in found[-1].items())
            if settings.get("proofs"):
                explainer = Explainer(database.program, database)
                for name, rows in found[-1].items():
                    for row in rows[:: max(1, len(rows) // 3)]:
                        assert_is_well_founded(explainer.json(name, row, full=True), inputs or {})
    assert all(each == found[0] for each in found)
    return found[0]


def assert_is_well_founded(proof, inputs):
    """The steps form no cycle, and all that they call input was given."""
    steps, state = proof["steps"], {}
    pending = [0]
    while pending:
        number = pending[-1]
        if state.setdefault(number, "open") == "open":
            state[number] = "entered"
            assert all(state.get(each) != "entered" for each in steps[number]["premises"])
            pending += (each for each in steps[number]["premises"] if each not in state)
        else:
            state[pending.pop()] = "done"
    for step in steps:
        if step["kind"] == "input":
            assert step["text"] in {format_fact(step["relation"], row) for row in inputs[step["relation"]]}


def random_edges(random, nodes, count):
    return sorted({(random.randrange(nodes), random.randrange(nodes)) for _ in range(count)})
