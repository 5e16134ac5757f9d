"""A question, as the rule that collects its answers."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from copy import deepcopy
from dataclasses import replace
from typing import Any

from analyzer.datalog.core import Branch, Program
from analyzer.datalog.diagnostics import LocatedError, Report
from analyzer.datalog.python_values import ValueFunctor
from analyzer.datalog.read.lexer import tokenize
from analyzer.datalog.read.rule_parser import RuleParser
from analyzer.datalog.read.syntax import (
    Aggregate,
    Atom,
    Clause,
    Comparison,
    Connective,
    Constant,
    Expression,
    Formula,
    Operation,
    Variable,
    children,
    variables,
)
from analyzer.datalog.source import Sources
from analyzer.embedding.definitions import Compiled, Definitions, Piece, called_in
from analyzer.embedding.inputs import plain
from analyzer.errors import AnalyzerError

# No text can spell this name.
ANSWERS = "the query"


def with_query(program: Program, definitions: Definitions, text: str, given: Mapping[str, object]) -> Compiled:
    """The program, which the definitions gave, with the relation ANSWERS and nothing else changed."""
    # The text of a query is not kept, and other results share that of the program.
    definitions = replace(definitions, sources=deepcopy(definitions.sources), infers=True)
    asked, functions = definitions.plus(_rule(text, given, definitions.sources)).compile(only=ANSWERS)
    new = {name: relation for name, relation in asked.relations.items() if name not in program.relations}
    extended = replace(
        program,
        relations={**program.relations, **new},
        rules=(*program.rules, *(rule for rule in asked.rules if rule.head.relation in new)),
        strata=(*program.strata, *(stratum for stratum in asked.strata if stratum[0] in new)),
        types={**asked.types, **program.types},
        functors={**asked.functors, **program.functors},
    )
    return Compiled(extended, functions)


def _rule(text: str, given: Mapping[str, object], sources: Sources) -> Piece:
    """Its columns are the variables outside aggregates, except those that are given or that start with `_`."""
    report = Report(sources)
    tokens = tokenize(sources.add("<query>", text), {})
    if not tokens:
        raise AnalyzerError("the query is empty")
    parser = RuleParser(tokens, report, legacy=False)
    try:
        body = parser.formula()
        parser.accept(".")
        parser.expect("<end>", "`,` or the end of the query")
    except LocatedError as error:
        report.add(error)
    report.raise_errors()
    for name in sorted(given.keys() - set(variables(body))):
        raise AnalyzerError(f"the query has no variable `{name}`")
    start, end = body.start, body.end
    selected: dict[str, Variable] = {}
    for variable in outer_variables(body):
        if not variable.name.startswith("_") and variable.name not in given:
            selected.setdefault(variable.name, variable)
    constants: dict[str, Callable[..., Any]] = {}
    equations = [
        Comparison("=", Variable(name, start, end), _expression(value, constants, start, end), start, end)
        for name, value in given.items()
    ]
    head = Atom(ANSWERS, tuple(selected.values()), start, end)
    clause = Clause((head,), None, Connective("and", (body, *equations), start, end), (), text, None, start, end)
    return Piece((clause,), called_in(tokens) | constants.keys(), constants)


def outer_variables(node: Expression | Formula) -> Iterator[Variable]:
    if isinstance(node, Variable):
        yield node
    elif not isinstance(node, Aggregate):
        for child in children(node):
            yield from outer_variables(child)


def _expression(value: object, constants: dict[str, Callable[..., Any]], start: int, end: int) -> Expression:
    """Adds the functors that it calls to `constants`."""
    match plain(value):
        case None:
            return Constant("nil", None, start, end)
        case str(text):
            return Constant("symbol", text, start, end)
        case int(number):
            return Constant("integer", int(number), start, end)
        case float(number) if not math.isfinite(number):
            # These have no literal.
            sign = 0.0 if math.isnan(number) else math.copysign(1, number)
            return Operation("intrinsic", "/", tuple(Constant("float", n, start, end) for n in (sign, 0.0)), start, end)
        case float(number):
            return Constant("float", number, start, end)
        case tuple(fields):
            return Operation(
                "record", "", tuple(_expression(each, constants, start, end) for each in fields), start, end
            )
        case Branch(branch, fields):
            parts = tuple(_expression(each, constants, start, end) for each in fields)
            return Operation("branch", branch, parts, start, end)
    constant = ValueFunctor.of(value)
    constants[constant.__name__] = constant
    return Operation("functor", constant.__name__, (), start, end)
