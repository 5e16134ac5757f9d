"""The core language as lists, strings and numbers, and back. What has another shape raises one of `MALFORMED`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import MISSING
from dataclasses import fields as fields_of
from typing import Any

from analyzer.compiled.recipe import local, portable
from analyzer.datalog import core
from analyzer.datalog.core import Aggregate, Atom, BodyLiteral, Compute, Const, Construct, Datum, Span, Term, Test, Var

MALFORMED = (ValueError, TypeError, LookupError, AttributeError, RecursionError)
_SPECIAL = {field.name: field.default for field in fields_of(core.Relation) if field.default is not MISSING}
_NAMED_TUPLES = {"key_limit": core.KeyLimit, "widening": core.Widening, "lattice": core.Lattice}


def datum_data(datum: Datum) -> Any:
    if isinstance(datum, core.Branch):
        return {datum.name: datum_data(datum.fields)}
    return list(map(datum_data, datum)) if isinstance(datum, tuple) else datum


def datum_from(data: Any) -> Any:
    if isinstance(data, dict):
        ((name, fields),) = data.items()
        return core.Branch(name, datum_from(fields))
    return tuple(map(datum_from, data)) if isinstance(data, list) else data


def _span_data(span: Span) -> list[Any]:
    return [portable(span.file), *span[1:]]


def _span_from(data: Any) -> Span:
    file, line, column, length = data
    return Span(local(file), line, column, length)


def _columns_from(data: Any) -> tuple[core.Column, ...]:
    return tuple(map(core.Column._make, data))


def _term_data(term: Term | None) -> Any:
    return term and (term.name if isinstance(term, Var) else [term.value, term.type])


def _term_from(data: Any) -> Any:
    return Var(data) if isinstance(data, str) else data and Const(*data)


def _terms_data(terms: Iterable[Term | None]) -> list[Any]:
    return list(map(_term_data, terms))


def _terms_from(data: Any) -> tuple[Any, ...]:
    return tuple(map(_term_from, data))


def _literal_data(literal: BodyLiteral) -> list[Any]:
    if isinstance(literal, Atom):
        return ["atom", literal.relation, _terms_data(literal.args), literal.negated]
    if isinstance(literal, Test):
        return ["test", literal.op, literal.kind, _terms_data((literal.left, literal.right))]
    target = _term_data(literal.target)
    if isinstance(literal, Construct):
        return ["construct", target, literal.type, literal.branch, _terms_data(literal.fields)]
    if isinstance(literal, Compute):
        span = literal.span and _span_data(literal.span)
        return ["compute", target, literal.op, literal.kind, _terms_data(literal.args), span]
    inside = [_term_data(literal.value), list(map(_literal_data, literal.body)), _terms_data(literal.outer)]
    return ["aggregate", target, literal.op, literal.kind, *inside, datum_data(literal.initial)]


def _literal_from(data: Any) -> Any:
    match data:
        case "atom", relation, args, negated:
            return Atom(relation, _terms_from(args), negated)
        case "test", op, kind, sides:
            return Test(op, kind, *_terms_from(sides))
        case "construct", target, type_name, branch, fields:
            return Construct(_term_from(target), type_name, branch, _terms_from(fields))
        case "compute", target, op, kind, args, span:
            return Compute(_term_from(target), op, kind, _terms_from(args), span and _span_from(span))
        case "aggregate", target, op, kind, value, body, outer, initial:
            inside = _term_from(value), tuple(map(_literal_from, body)), _terms_from(outer)
            return Aggregate(_term_from(target), op, kind, *inside, datum_from(initial))
    raise ValueError("not a literal")


def rule_data(rule: core.Rule) -> list[Any]:
    head, body = _literal_data(rule.head), list(map(_literal_data, rule.body))
    dominator = rule.dominator and _literal_data(rule.dominator)
    return [head, body, dict(rule.types), _span_data(rule.span), rule.text, rule.sentence, dominator, rule.instance]


def rule_from(data: Any) -> core.Rule:
    head, body, types, span, text, sentence, dominator, instance = data
    literals, dominator = tuple(map(_literal_from, body)), dominator and _literal_from(dominator)
    return core.Rule(_literal_from(head), literals, types, _span_from(span), text, sentence, dominator, instance)


def relation_data(relation: core.Relation) -> list[Any]:
    """The last part has the fields that few relations use, by name."""
    special = {name: value for name, default in _SPECIAL.items() if (value := getattr(relation, name)) != default}
    if relation.facts and not _is_flat(relation.columns):
        special["facts"] = datum_data(relation.facts)
    return [relation.name, relation.columns, _span_data(relation.span), special]


def relation_from(data: Any) -> core.Relation:
    name, columns, span, special = data
    columns = _columns_from(columns)
    for field, value in special.items():
        if field in _NAMED_TUPLES:
            special[field] = _NAMED_TUPLES[field](*value)
        else:
            special[field] = tuple(map(tuple, value)) if field == "facts" and _is_flat(columns) else datum_from(value)
    return core.Relation(name, columns, _span_from(span), **special)


def _is_flat(columns: Iterable[core.Column]) -> bool:
    return all(column.type in core.KINDS for column in columns)


def program_data(program: core.Program) -> dict[str, Any]:
    """All but the relations, rules and strata, which a blueprint shares with the program."""
    return {
        "types": {
            name: declared.fields if isinstance(declared, core.RecordType) else dict(declared.branches)
            for name, declared in program.types.items()
        },
        "directives": [
            [each.action, each.relation, dict(each.options), _span_data(each.span)] for each in program.directives
        ],
        "functors": {
            name: [each.parameters, each.result, each.is_filter, each.stateful_bits]
            for name, each in program.functors.items()
        },
        "warnings": list(map(portable, program.warnings)),
        "donors": program.donors,
        "pragmas": program.pragmas,
    }


def program_fields_from(data: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "types": {name: _type_from(declared) for name, declared in data["types"].items()},
        "directives": tuple(
            core.Directive(action, relation, options, _span_from(span))
            for action, relation, options, span in data["directives"]
        ),
        "functors": {name: core.Functor(*datum_from(each)) for name, each in data["functors"].items()},
        "warnings": tuple(map(local, data["warnings"])),
        "donors": datum_from(data["donors"]),
        "pragmas": datum_from(data["pragmas"]),
    }


def _type_from(data: Any) -> core.RecordType | core.SumType:
    if isinstance(data, dict):
        return core.SumType({branch: _columns_from(fields) for branch, fields in data.items()})
    return core.RecordType(_columns_from(data))
