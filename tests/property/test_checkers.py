"""The checks that the random programs rely on do reject wrong results and corrupted proofs."""

import pytest

from analyzer.datalog.compiler import compile_source
from analyzer.engine.database import Database
from analyzer.proof.explain import Explainer

from . import naive
from .replay import BadProof, Checker
from .shrinking import shrink
from .syntax import Aggregate, Atom, Compare, Layer, Not, Relation, Rule, Subsumption, Var, Wildcard, source_text

X, Y, Z, N = map(Var, "xyzn")
PAIR = ("number", "number")
EDGES = Relation("edge", PAIR, inputs=((1, 2), (2, 3), (3, 2), (3, 4)))
COPY = Rule((Atom("r", (X, Y)),), (Atom("edge", (X, Y)),))
EXTEND = Rule((Atom("r", (X, Z)),), (Atom("r", (X, Y)), Atom("edge", (Y, Z))))
CLOSURE = (Layer((EDGES,)), Layer((Relation("r", PAIR),), (COPY, EXTEND)))
CHOICE = (Layer((EDGES,)), Layer((Relation("r", PAIR, choice_domains=((0,),)),), (COPY,)))
LEAST = Subsumption(Atom("r", (X, Y)), Atom("r", (X, Z)), (Compare("<", Z, Y),))
SUBSUMPTION = (Layer((EDGES,)), Layer((Relation("r", PAIR),), (COPY,), (LEAST,)))
CLASSES = (Layer((EDGES,)), Layer((Relation("r", PAIR, is_equivalence=True),), (COPY,)))
COUNT = Aggregate(N, "count", "number", None, (Atom("edge", (X, Wildcard())),))
FORKS = Rule((Atom("r", (X, N)),), (Atom("edge", (X, Y)), Not(Atom("edge", (Y, Wildcard()))), COUNT))
COUNTING = (Layer((EDGES,)), Layer((Relation("r", PAIR),), (FORKS,)))
PATHS = {(1, 2), (1, 3), (1, 4), (2, 2), (2, 3), (2, 4), (3, 2), (3, 3), (3, 4)}


@pytest.mark.parametrize(
    ("layers", "right", "wrong", "complaint"),
    [
        (CLOSURE, PATHS, PATHS - {(1, 4)}, "lacks facts"),
        (CLOSURE, PATHS, PATHS | {(4, 2), (4, 3), (4, 4)}, "nothing derives"),
        (CHOICE, {(1, 2), (2, 3), (3, 4)}, {(1, 2), (2, 3)}, "nothing subsumes or displaces"),
        (CHOICE, {(1, 2), (2, 3), (3, 2)}, set(EDGES.inputs), "two choices"),
        (CHOICE, {(1, 2), (2, 3), (3, 2)}, {(1, 2), (2, 3), (3, 9)}, "nothing derives"),
        (SUBSUMPTION, {(1, 2), (2, 3), (3, 2)}, set(EDGES.inputs), "keeps subsumed"),
        (SUBSUMPTION, {(1, 2), (2, 3), (3, 2)}, {(1, 2), (2, 3), (3, 4)}, "nothing subsumes or displaces"),
    ],
)
def test_a_wrong_result_is_rejected(layers, right, wrong, complaint):
    naive.check(layers, {"edge": set(EDGES.inputs), "r": right}, 10_000)
    with pytest.raises(naive.WrongResult, match=complaint):
        naive.check(layers, {"edge": set(EDGES.inputs), "r": wrong}, 10_000)


def first(proof, kind):
    return next(step for step in proof["steps"] if step["kind"] == kind)


def drop_premise(proof, kind):
    premises = proof["steps"][0]["premises"]
    premises[:] = [number for number in premises if proof["steps"][number]["kind"] != kind]


@pytest.mark.parametrize(
    ("layers", "row", "corrupt", "complaint"),
    [
        (CLOSURE, (1, 4), lambda proof: proof["steps"][0].update(row=[1, 3]), "proves another fact"),
        (CLOSURE, (1, 4), lambda proof: drop_premise(proof, "input"), "does not follow"),
        (CLOSURE, (1, 4), lambda proof: first(proof, "input").update(row=[1, 2]), "does not follow"),
        (CLOSURE, (1, 4), lambda proof: proof["steps"][0].update(rule=1), "does not follow"),
        (CLOSURE, (1, 4), lambda proof: proof["rules"][0].update(line=1), "cites no rule"),
        (CLOSURE, (1, 4), lambda proof: proof["steps"][1]["premises"].append(0), "circular"),
        (CLOSURE, (1, 4), lambda proof: proof["steps"][1].update(kind="input"), "not in the input"),
        (CLOSURE, (1, 4), lambda proof: first(proof, "input").update(kind="written"), "not written"),
        (CLOSURE, (1, 4), lambda proof: proof["steps"][1].update(note="subsumed later"), "disagrees"),
        (CLASSES, (1, 4), lambda proof: proof["steps"][0]["premises"].pop(1), "no chain"),
        (COUNTING, (3, 2), lambda proof: drop_premise(proof, "absent"), "does not follow"),
        (COUNTING, (3, 2), lambda proof: drop_premise(proof, "aggregate"), "does not follow"),
        (COUNTING, (3, 2), lambda proof: first(proof, "aggregate")["premises"].pop(), "does not follow"),
        (COUNTING, (3, 2), lambda proof: first(proof, "input").update(kind="absent"), "does not follow"),
    ],
)
def test_a_corrupted_proof_is_rejected(layers, row, corrupt, complaint):
    program = compile_source(source_text(layers))
    with Database(program, proofs=True) as database:
        database.insert("edge", EDGES.inputs)
        proof = Explainer(program, database).json("r", row)
        checker = Checker(layers, {name: set(database.rows(name)) for name in ("edge", "r")})
    checker.check_proof(proof, "r", row)
    corrupt(proof)
    with pytest.raises(BadProof, match=complaint):
        checker.check_proof(proof, "r", row)


@pytest.mark.parametrize(("kind", "row"), [("holds", [1, 9]), ("fails", [1, {"any": True}])])
def test_a_false_report_on_a_missing_fact_is_rejected(kind, row):
    checker = Checker(CLOSURE, {"edge": set(EDGES.inputs), "r": PATHS})
    with pytest.raises(BadProof, match="reported wrongly"):
        checker.check_refutation({"steps": [{"kind": kind, "text": "", "relation": "edge", "row": row}]})


def test_shrinking_keeps_only_what_the_failure_needs():
    def fails(layers):
        rows = [row for layer in layers for relation in layer.relations for row in relation.inputs]
        return (3, 2) in rows and any(EXTEND in layer.rules for layer in layers)

    assert shrink(CLOSURE, fails) == (Layer((Relation("edge", PAIR, inputs=((3, 2),)),)), Layer((), (EXTEND,)))
