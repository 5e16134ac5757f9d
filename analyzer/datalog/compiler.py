"""Text to a core program: the stages in order. Each reports what it can, so one run shows every error."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from types import EllipsisType, MappingProxyType

from analyzer.datalog import core
from analyzer.datalog.check.clause_checks import check_plans, check_roles, check_subsumption, warn_of_single_uses
from analyzer.datalog.check.components import TOP_LEVEL, Scope, instantiate
from analyzer.datalog.check.constants import datum_of, is_plain
from analyzer.datalog.check.flat import FlatRule
from analyzer.datalog.check.flatten import flatten
from analyzer.datalog.check.grounding import check_grounding
from analyzer.datalog.check.inference import infer_types
from analyzer.datalog.check.named_fields import in_column_order
from analyzer.datalog.check.schema import Schema, Signature, wrong_arity
from analyzer.datalog.check.scoping import scope_aggregates
from analyzer.datalog.check.strata import check_recursion, stratify
from analyzer.datalog.check.type_table import ANY
from analyzer.datalog.collector import collector_paused
from analyzer.datalog.diagnostics import LocatedError, ProgramError, Report, did_you_mean
from analyzer.datalog.includes import IncludePath
from analyzer.datalog.limits import TooLargeError
from analyzer.datalog.lower.lowering import lower
from analyzer.datalog.lower.projections import Projections
from analyzer.datalog.nested_facts import nested_facts
from analyzer.datalog.read.lexer import tokenize
from analyzer.datalog.read.parser import parse
from analyzer.datalog.read.preprocessor import preprocess
from analyzer.datalog.read.rule_parser import RuleParser
from analyzer.datalog.read.syntax import Atom, Clause, Statement, Variable
from analyzer.datalog.source import Place, read_text
from analyzer.errors import AnalyzerError

__all__ = ["ProgramError", "compile_file", "compile_source", "compile_statements", "compile_text", "parse_fact"]

_NO_MACROS: Mapping[str, str] = MappingProxyType({})
_Rows = dict[str, list[tuple[core.Datum, ...]]]


def compile_file(
    path: Path, *, include_dirs: Iterable[Path | str] = (), macros: Mapping[str, str] = _NO_MACROS, legacy: bool = False
) -> core.Program:
    try:
        text = read_text(Path(path))
    except AnalyzerError as error:
        raise ProgramError(f"error: {error}") from None
    return compile_text(text, str(path), Path(path), IncludePath(tuple(map(Path, include_dirs))), macros, legacy)


def compile_source(
    text: str,
    *,
    name: str = "<program>",
    include_dirs: Iterable[Path | str] = (),
    macros: Mapping[str, str] = _NO_MACROS,
    legacy: bool = False,
    word_size: int = 32,
    folder: Path = Path(),
    may_include: Callable[[Path], bool] = lambda _: True,
) -> core.Program:
    """As `compile_file`, for text that is taken to be in `folder`. A file that `may_include` refuses is not opened."""
    return compile_text(
        text, name, None, IncludePath(tuple(map(Path, include_dirs)), folder, may_include), macros, legacy, word_size
    )


def parse_fact(text: str, program: core.Program) -> tuple[str, tuple[core.Datum | EllipsisType, ...]]:
    """Read an atom of constants, such as `path(1, "a", _)`. Each `_` becomes `...`."""
    report = Report()
    parser = RuleParser(tokenize(report.sources.add("<fact>", text), {}), report, legacy=False)
    try:
        atom = parser.atom()
        parser.accept(".")
        parser.expect("<end>", "nothing more")
        row = _pattern(atom, program)
    except LocatedError as error:
        report.add(error)
    report.raise_errors()
    return atom.relation, row


def _pattern(atom: Atom, program: core.Program) -> tuple[core.Datum | EllipsisType, ...]:
    if atom.relation not in program.relations:
        place = Place(atom.start, atom.start + len(atom.relation))
        raise LocatedError(
            place, f"unknown relation `{atom.relation}`", *did_you_mean(atom.relation, program.relations)
        )
    columns = program.relations[atom.relation].columns
    args = in_column_order(atom, atom.relation, columns, is_complete=False)
    if len(columns) != len(args):
        raise wrong_arity(atom, atom.relation, columns)
    return tuple(
        ... if isinstance(arg, Variable) and arg.name == "_" else datum_of(arg, column.type, program.types, TOP_LEVEL)
        for arg, column in zip(args, columns, strict=True)
    )


@collector_paused()
def compile_text(
    text: str,
    name: str,
    path: Path | None,
    include_path: IncludePath,
    macros: Mapping[str, str],
    legacy: bool,
    word_size: int = 32,
) -> core.Program:
    """All the stages. `path` is the file that the text came from, if any."""
    report = Report()
    macros = {"RAM_DOMAIN_SIZE": str(word_size), **macros}
    stream = preprocess(report.sources.add(name, text), path, include_path, macros, report)
    written, legacy, pragmas = parse(stream, report, legacy=legacy)
    return replace(compile_statements(written, report, legacy=legacy, word_size=word_size), pragmas=tuple(pragmas))


@collector_paused()
def compile_statements(
    written: Sequence[Statement], report: Report, *, legacy: bool = False, word_size: int = 32
) -> core.Program:
    """The stages after parsing. The statements' places are in `report.sources`."""
    statements = instantiate(written, report)
    schema = Schema([entry for entry in statements if not isinstance(entry[0], Atom)], report, word_size)
    rows, clauses, donors = _separate_facts(statements, schema, report)
    rules = [rule for clause, scope in clauses for rule in _check_clause(clause, scope, schema, report, legacy)]
    check_recursion(schema, rules, report)
    demand = {name: relation.demand for name, relation in schema.relations.items() if relation.demand}
    replaced: set[str] = set()
    if any(relation.is_inline for relation in schema.relations.values()):
        from analyzer.datalog.lower.inlining import inline_relations

        rules, replaced = inline_relations(rules, schema, report)
    for rule in rules:
        check_grounding(rule, report, demand.get(rule.heads[0].name, ()))
    report.raise_errors()
    projections = Projections(schema, report.sources)
    lowered = _lower_all(rules, projections, report, word_size)
    relations = {name: _relation(name, rows[name], schema, report) for name in schema.relations if name not in replaced}
    relations |= projections.relations
    program = core.Program(
        relations=relations,
        rules=lowered,
        strata=stratify(relations, schema, [*rules, *projections.rules]),
        types=schema.types.core_types,
        directives=tuple(schema.directives),
        functors={name: _functor(signature, schema, word_size) for name, signature in schema.functors.items()},
        warnings=report.warnings(),
        donors=tuple(sorted(donors)),
    )
    if demand:
        program = _with_demand(program, demand, [*rules, *projections.rules], schema, report)
    if any(relation.has_keyed_storage for relation in relations.values()):
        from analyzer.datalog.lower.regrouping import with_keys_inside

        program = with_keys_inside(program)
    if any(relation.lattice or relation.storage for relation in relations.values()):
        from analyzer.datalog.lower.storage_rules import with_storage_rules

        return with_storage_rules(program)
    return program


def _with_demand(
    program: core.Program,
    demand: Mapping[str, Sequence[int]],
    rules: Sequence[FlatRule],
    schema: Schema,
    report: Report,
) -> core.Program:
    from analyzer.datalog.lower.demand import DemandError, with_demand_rules

    subsumed = {rule.head.relation for rule in program.rules if rule.dominator}
    for name in demand:
        if not program.relations[name].is_plain or name in subsumed:
            headline = (
                f"`{name}` is derived on demand, so it can have no lattice, storage, choice, limit or subsumption"
            )
            report.error(schema.relations[name].declaration.name, headline)
    report.raise_errors()
    try:
        program = with_demand_rules(program, demand)
    except DemandError as error:
        report.error(
            next(each.clause for each in rules if report.sources.span(each.clause) == error.rule.span), *error.args
        )
    report.raise_errors()
    return program


def _functor(signature: Signature, schema: Schema, word_size: int) -> core.Functor:
    parameters = tuple(column.type for column in schema.types.columns(signature.parameters))
    result = schema.types.core_name(signature.result.mask)
    return core.Functor(parameters, result, signature.is_filter, word_size if signature.is_stateful else 0)


def _separate_facts(
    statements: Sequence[tuple[Statement, Scope]], schema: Schema, report: Report
) -> tuple[_Rows, list[tuple[Clause, Scope]], set[tuple[str, str]]]:
    """Facts of plain constants become rows at once, as there may be very many. The others are rules.

    The last result is for `Program.donors`.
    """
    rows: _Rows = {name: [] for name in schema.relations}
    clauses, donors = [], set()
    types = schema.types.core_types
    faulty = {name for name, relation in schema.relations.items() if any(slot.mask == ANY for slot in relation.slots)}
    inline = {name for name, relation in schema.relations.items() if relation.is_inline}
    for statement, scope in statements:
        if isinstance(statement, Clause):
            clauses.append((statement, scope))
        elif isinstance(statement, Atom) and (atom := schema.resolve(statement, scope, is_complete=True)):
            if (name := atom.relation) in faulty:
                continue
            if name in inline or not all(map(is_plain, statement.args)):
                text = f"{report.sources.text(statement)}."
                clauses.append(
                    (Clause((statement,), None, None, (), text, None, statement.start, statement.end), scope)
                )
                continue
            if not name.startswith(scope.prefixes[0]):
                donors.add((scope.prefixes[0], name))
            pairs = zip(atom.args, schema.relations[name].columns, strict=True)
            try:
                rows[name].append(tuple([datum_of(arg, column.type, types, scope) for arg, column in pairs]))
            except LocatedError as error:
                report.add(error)
    if core.FACT in types:
        nested = [fact for name in rows for fact in nested_facts(rows[name], schema.relations[name].columns, types)]
        for fact in nested:
            rows[fact.name].append(fact.fields)
    return rows, clauses, donors


def _check_clause(clause: Clause, scope: Scope, schema: Schema, report: Report, legacy: bool) -> list[FlatRule]:
    try:
        rules, single_uses = flatten(clause, scope, schema, report)
        for rule in rules:
            check_subsumption(rule, schema, report)
            scope_aggregates(rule, report)
            infer_types(rule, schema, report, legacy=legacy)
            check_roles(rule, scope, schema)
    except TooLargeError as error:
        report.error(clause, str(error), "help: move part of it into a relation of its own")
        return []
    warn_of_single_uses(clause, single_uses, report)
    if clause.plans:
        check_plans(clause, rules, schema, report)
    return rules


def _lower_all(
    rules: Sequence[FlatRule], projections: Projections, report: Report, word_size: int
) -> tuple[core.Rule, ...]:
    lowered = []
    for rule in rules:
        try:
            rule.body = projections.rewrite(rule.body)
            lowered.append(lower(rule, report.sources, word_size))
        except TooLargeError as error:
            report.error(rule.clause, str(error), "help: move part of it into a relation of its own")
    report.raise_errors()
    return (*lowered, *(lower(rule, report.sources) for rule in projections.rules))


def _relation(name: str, rows: Sequence[tuple[core.Datum, ...]], schema: Schema, report: Report) -> core.Relation:
    declaration, _, columns, choice_domains, lattice, storage = schema.relations[name]
    return core.Relation(
        name,
        columns,
        report.sources.span(declaration.name),
        facts=tuple(rows),
        is_equivalence="eqrel" in declaration.qualifiers,
        choice_domains=choice_domains,
        size_limit=schema.size_limits.get(name),
        sentence=declaration.sentence,
        key_limit=schema.key_limits.get(name),
        widening=schema.widenings.get(name),
        lattice=lattice,
        storage=storage,
        is_magic=False if "no_magic" in declaration.qualifiers else "magic" in declaration.qualifiers or None,
    )
