"""The order of evaluation, and the checks that depend on which relations are recursive."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from analyzer.datalog.check.flat import FlatRule, Step, walk
from analyzer.datalog.check.schema import Schema
from analyzer.datalog.diagnostics import Report
from analyzer.graphs import shortest_path, strongly_connected


def stratify(relations: Iterable[str], schema: Schema, rules: Sequence[FlatRule]) -> tuple[tuple[str, ...], ...]:
    return tuple(strongly_connected(_dependencies(relations, schema, rules)))


def check_recursion(schema: Schema, rules: Sequence[FlatRule], report: Report) -> None:
    rules = [rule for rule in rules if rule.heads[0].name]
    graph = _dependencies(schema.relations, schema, rules)
    stratum_of = {name: index for index, stratum in enumerate(strongly_connected(graph)) for name in stratum}
    for name, (_, overflow) in schema.key_limits.items():
        if stratum_of[name] == stratum_of[overflow]:
            cycle = " -> ".join([*shortest_path(graph, name, overflow), name])
            place = schema.relations[name].declaration.name
            report.error(place, f"`{name}` depends on its own overflow, `{overflow}`", f"cycle: {cycle}")
    for rule in rules:
        head = rule.heads[0].name
        recursive = [read for read in _reads(rule.body) if stratum_of[read[0].name] == stratum_of[head]]
        for step, manner in recursive:
            if manner and report.has_room:
                _report_cycle(head, step, manner, graph, report)
        if recursive or rule.clause.body is None:
            _check_counters(rule, report)


def _dependencies(relations: Iterable[str], schema: Schema, rules: Sequence[FlatRule]) -> dict[str, dict[str, str]]:
    """For each relation, those that it reads, each with the prefix that shows a negation or an aggregate."""
    graph: dict[str, dict[str, str]] = {name: {} for name in relations}
    for name, limit in schema.key_limits.items():
        graph[limit.overflow][name] = ""
    for name, (_, summaries, covered) in schema.widenings.items():
        graph[name][summaries] = graph[name][covered] = graph[covered][name] = ""
    for rule in rules:
        reads = graph[rule.heads[0].name]
        for step, manner in _reads(rule.body):
            reads[step.name] = reads.get(step.name) or manner
    return graph


def _reads(body: Sequence[Step]) -> Iterator[tuple[Step, str]]:
    for step in body:
        if step.form == "aggregate":
            yield from ((inner, f"{step.name} of ") for inner, _ in _reads(step.body))
        elif step.form in ("atom", "negation") and step.name:
            yield step, "!" if step.form == "negation" else ""


def _report_cycle(head: str, step: Step, manner: str, graph: dict[str, dict[str, str]], report: Report) -> None:
    path = shortest_path(graph, step.name, head)
    rest = [graph[reader][read] + read for reader, read in pairwise(path)]
    fault = "its own negation" if manner == "!" else "an aggregate over itself"
    advice = f"derive `{step.name}` without using `{head}`" if rest else f"split `{head}` into two relations"
    cycle = " -> ".join([head, manner + step.name, *rest])
    report.error(step.node, f"`{step.name}` depends on {fault}", f"cycle: {cycle}", f"help: {advice}")


def _check_counters(rule: FlatRule, report: Report) -> None:
    for step in walk(rule.body):
        if step.form == "intrinsic" and step.name == "autoinc":
            where = "a fact" if rule.clause.body is None else "a recursive rule, which would never end"
            report.error(step.node, f"`autoinc()` cannot be used in {where}")
