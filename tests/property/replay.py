"""Checks a proof, as JSON, against the generator's own rules. It uses nothing from the compiler or the prover.

Each rule must give its step's fact from the premises cited, and from nothing else. What no list of facts can show,
that something is absent or that an aggregate has no further rows, is checked against the whole model.
"""

from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

from analyzer.datalog.core import Branch

from .solving import Facts, is_known, solve, value_of
from .syntax import source_lines

_FACT_KINDS = ("rule", "input", "written", "equivalence")


class BadProof(AssertionError):
    pass


class Checker:
    def __init__(self, layers, model):
        self._model = Facts(model)
        self._rules = {number: rule for number, (_, rule) in enumerate(source_lines(layers), 1)}
        self._relations = {relation.name: relation for layer in layers for relation in layer.relations}
        self._layer = {relation.name: layer for layer in layers for relation in layer.relations}

    def check_proof(self, proof, relation, row):
        steps = proof["steps"]
        _require(
            steps[0]["kind"] in _FACT_KINDS and _fact(steps[0]) == (relation, row), "proves another fact", steps[0]
        )
        try:
            TopologicalSorter({number: step["premises"] for number, step in enumerate(steps)}).prepare()
        except CycleError:
            raise BadProof("the proof is circular") from None
        for step in steps:
            if step["kind"] == "absent":
                _require(not self._has_match(step), "is not absent", step)
            elif step["kind"] in _FACT_KINDS:
                self._check_fact(step, proof)

    def check_refutation(self, refutation):
        """What a why-not report says holds must hold, what it says fails must not, and no rule may simply succeed."""
        steps = refutation["steps"]
        for step in steps:
            if step["kind"] == "attempt":
                ending = steps[step["premises"][-1]]["kind"]
                _require(ending in ("fails", "subsumed", "displaced"), "gives the fact", step)
            elif "relation" in step and step["kind"] != "written":
                holds = step["kind"] in ("holds", "subsumed", "displaced")
                _require(self._has_match(step) == holds, "is reported wrongly", step)
                _require("autoinc" not in step.get("note", ""), "has no reason to be missing", step)

    def _has_match(self, step):
        relation, pattern = _fact(step)
        return any(fits(pattern, row) for row in self._model.rows[relation])

    def _check_fact(self, step, proof):
        name, row = _fact(step)
        relation = self._relations[name]
        premises = [proof["steps"][number] for number in step["premises"]]
        _require((row in self._model.rows[name]) != _was_subsumed(step), "disagrees with the model", step)
        for premise in premises:
            if _was_subsumed(premise):
                _require(self._layer[premise["relation"]] is self._layer[name], "uses a fact after its removal", step)
        match step["kind"]:
            case "input":
                _require(row in relation.inputs, "is not in the input", step)
            case "written":
                _require(row in relation.written, "is not written in the program", step)
            case "equivalence":
                links = [_fact(premise) for premise in premises]
                _require(relation.is_equivalence and _is_chain(name, row, links), "has no chain of unions", step)
            case "rule":
                rule = self._rules[proof["rules"][step["rule"]]["line"]]
                _require(rule is not None, "cites no rule", step)
                solutions = solve(rule.body, {}, _Evidence(step, proof["steps"], self._model))
                heads = [head for head in rule.heads if head.relation == name]
                given = {tuple(value_of(arg, each) for arg in head.args) for head in heads for each in solutions}
                _require(row in given, "does not follow from its premises", step)


class _Evidence(Facts):
    """Only what one step cites."""

    def __init__(self, step, steps, model):
        cited = [steps[number] for number in step["premises"]]
        cited += [steps[number] for row in cited if row["kind"] == "row" for number in row["premises"]]
        rows = defaultdict(set)
        for premise in cited:
            if premise["kind"] in _FACT_KINDS:
                relation, row = _fact(premise)
                rows[relation].add(row)
        super().__init__(rows)
        self._model = model
        self._absent = {_fact(premise) for premise in cited if premise["kind"] == "absent"}
        self._aggregates = [_Evidence(premise, steps, model) for premise in cited if premise["kind"] == "aggregate"]

    def lacks(self, atom, bound):
        pattern = tuple(value_of(arg, bound) if is_known(arg, bound) else ... for arg in atom.args)
        return (atom.relation, pattern) in self._absent and self._model.lacks(atom, bound)

    def aggregate(self, aggregate, bound):
        result, solutions = self._model.aggregate(aggregate, bound)
        for evidence in self._aggregates:
            shown, rows = Facts.aggregate(evidence, aggregate, bound)
            if shown == result and (aggregate.op in ("min", "max") or len(rows) == len(solutions)):
                return result, solutions
        return None, []


def fits(pattern, row):
    return all(wanted is ... or wanted == value for wanted, value in zip(pattern, row, strict=True))


def _is_chain(relation, pair, links):
    start, goal = pair
    if not links or any(name != relation for name, _ in links):
        return False
    if start == goal:
        return start in links[0][1]
    for _, (left, right) in links:
        if start not in (left, right):
            return False
        start = right if start == left else left
    return start == goal


def _was_subsumed(step):
    return step.get("note", "").startswith("subsumed later")


def _fact(step):
    return step["relation"], tuple(map(_value, step["row"]))


def _value(encoded):
    match encoded:
        case {"any": True}:
            return ...
        case {"branch": name, "fields": fields}:
            return Branch(name, tuple(map(_value, fields)))
        case list():
            return tuple(map(_value, encoded))
    return encoded


def _require(condition, complaint, step):
    if not condition:
        raise BadProof(f"{step['text']} {complaint}")
