"""Replacing `inline` relations by their rules.

That is needed when the rules only make sense where they are used (`less(x, y) :- x < y.`), and worthwhile when
they form a product (`pair(x, y) :- item(x), item(y).`). Any other `inline` relation is stored like the rest,
which gives the same results and better proofs.
"""

from collections.abc import Callable, Mapping, Sequence

from analyzer.datalog.check.flat import (
    CONSTANT,
    TEMPORARY,
    WILDCARD,
    FlatRule,
    Step,
    equality,
    own_terms,
    renamed,
    walk,
)
from analyzer.datalog.check.grounding import ungrounded
from analyzer.datalog.check.schema import Schema
from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.limits import TooLargeError, check_alternatives
from analyzer.datalog.read.syntax import Constant, Expression
from analyzer.graphs import is_cycle, shortest_path, strongly_connected


def inline_relations(rules: Sequence[FlatRule], schema: Schema, report: Report) -> tuple[list[FlatRule], set[str]]:
    """The rules that remain, and the relations that were replaced by their definitions."""
    trial = Report(report.sources)
    inlined = _inline(rules, schema, trial, lambda rule: bool(ungrounded(rule)) or _is_product(rule))
    # A hint that cannot be followed is no reason to refuse a program.
    return _inline(rules, schema, report, lambda rule: bool(ungrounded(rule))) if trial.error_count else inlined


def _inline(
    rules: Sequence[FlatRule], schema: Schema, report: Report, is_wanted: Callable[[FlatRule], bool]
) -> tuple[list[FlatRule], set[str]]:
    own_rules: dict[str, list[FlatRule]] = {name: [] for name, each in schema.relations.items() if each.is_inline}
    remaining: list[FlatRule] = []
    for rule in rules:
        own_rules.get(rule.heads[0].name, remaining).append(rule)
    graph = {
        name: [step.name for rule in own for step in walk(rule.body) if _uses(step, own_rules)]
        for name, own in own_rules.items()
    }
    definitions: dict[str, list[FlatRule]] = {}
    stored = []
    for group in strongly_connected(graph):
        name = group[0]
        if is_cycle(group, graph):
            following = next(used for used in graph[name] if used in group)
            cycle = " -> ".join([name, *shortest_path(graph, following, name)])
            place = schema.relations[name].declaration.name
            report.error(place, f"`{name}` is recursive, so it cannot be `inline`", f"cycle: {cycle}")
            continue
        expanded = _expand_all(own_rules[name], definitions, report)
        if any(map(is_wanted, expanded)) and _is_plain(name, expanded, schema):
            definitions[name] = expanded
        else:
            stored += expanded
    return stored + _expand_all(remaining, definitions, report), set(definitions)


def _is_plain(name: str, rules: Sequence[FlatRule], schema: Schema) -> bool:
    """Whether the relation holds just what its rules derive."""
    is_special = schema.relations[name].is_special or name in schema.size_limits
    counts = any((step.form, step.name) == ("intrinsic", "autoinc") for rule in rules for step in walk(rule.body))
    return not is_special and not counts and not any(rule.clause.dominator for rule in rules)


def _is_product(rule: FlatRule) -> bool:
    """Whether no chain of atoms and equations links some two of the head's variables.

    What is computed from two variables does not link them, since it can only be tested for each pair.
    """
    links: dict[str, list[str]] = {}
    for step in rule.body:
        terms = [term for term in (*own_terms(step), *step.outer) if term[0] != CONSTANT]
        is_computed = step.form in ("intrinsic", "functor", "aggregate")
        if step.form != "negation" and (step.form != "test" or step.name == "="):
            linked = terms[:2] if is_computed else terms
            for term in linked:
                links.setdefault(term, []).extend(linked)
    return sum(not set(group).isdisjoint(rule.heads[0].terms) for group in strongly_connected(links)) > 1


def _uses(step: Step, relations: Mapping[str, object]) -> bool:
    return step.form in ("atom", "negation") and step.name in relations


def _expand_all(rules: Sequence[FlatRule], definitions: Mapping[str, list[FlatRule]], report: Report) -> list[FlatRule]:
    expanded = []
    for rule in rules:
        try:
            expanded += _expand(rule.copy(), definitions)
        except TooLargeError as error:
            report.error(rule.clause, f"after inlining, {error}")
        except LocatedError as error:
            report.add(error)
    return expanded


def _expand(rule: FlatRule, definitions: Mapping[str, list[FlatRule]]) -> list[FlatRule]:
    calls = [step for step in rule.body if step.form == "atom" and step.name in definitions]
    others = [step for step in rule.body if step.form != "atom" or step.name not in definitions]
    rule.body = _expand_negations(rule, others, definitions)
    rule.check_size()
    variants = [rule]
    for call in calls:
        check_alternatives(len(variants) * len(definitions[call.name]))
        variants = [_with_call(variant, call, callee) for variant in variants for callee in definitions[call.name]]
    return variants


def _with_call(caller: FlatRule, call: Step, callee: FlatRule) -> FlatRule:
    variant = caller.copy()
    variant.body += _instantiate(variant, call, callee)
    variant.check_size()
    return variant


def _expand_negations(rule: FlatRule, steps: Sequence[Step], definitions: Mapping[str, list[FlatRule]]) -> list[Step]:
    """`!r(x)` says that no rule of `r` has a solution, which is a count of zero for each."""
    expanded = []
    for step in steps:
        if not _uses(step, definitions):
            expanded.append(step._replace(body=tuple(_expand_negations(rule, step.body, definitions))))
        elif step.form == "atom":
            advice = "help: ground every variable in its rules, so that it can be stored"
            raise LocatedError(step.node, f"`{step.name}` must be inlined, which an aggregate does not allow", advice)
        else:
            zero = Constant("integer", 0, step.node.start, step.node.end)
            result = rule.fresh(CONSTANT)
            rule.constants[result], rule.types[result] = zero, "number"
            outer = tuple(term for term in step.terms if term[0] != WILDCARD)
            for callee in definitions[step.name]:
                unshared = {term: _fresh_like(rule, term, rule) for term in step.terms if term[0] == WILDCARD}
                body = tuple(_instantiate(rule, renamed(step, unshared), callee))
                expanded.append(Step("aggregate", "count", (result,), (zero,), step.node, body, outer=outer))
    return expanded


def _instantiate(caller: FlatRule, call: Step, callee: FlatRule) -> list[Step]:
    """The callee's body in the caller's terms, which the caller's tables now include."""
    names: dict[str, str] = {}
    matches: list[tuple[str, str, Expression]] = []
    for parameter, argument, place in zip(callee.heads[0].terms, call.terms, call.places, strict=True):
        if parameter[0] == CONSTANT or parameter in names:
            matches.append((parameter, argument, place))
        else:
            names[parameter] = argument
    for term in callee.types:
        if term not in names:
            names[term] = _fresh_like(caller, term, callee)
    body = [renamed(step, names) for step in callee.body]
    return body + [equality(argument, names[parameter], place) for parameter, argument, place in matches]


def _fresh_like(caller: FlatRule, term: str, owner: FlatRule) -> str:
    name = caller.fresh(term[0] if term[0] in (CONSTANT, WILDCARD) else TEMPORARY)
    caller.types[name] = owner.types[term]
    if term in owner.constants:
        caller.constants[name] = owner.constants[term]
    return name
