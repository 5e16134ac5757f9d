"""A program as a list of statements, to which pieces of text can be added and from which relations can be taken."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypeVar

from analyzer.datalog import core
from analyzer.datalog.compiler import compile_statements
from analyzer.datalog.diagnostics import ProgramError, Report
from analyzer.datalog.includes import Included, IncludePath
from analyzer.datalog.read import syntax
from analyzer.datalog.read.lexer import Token
from analyzer.datalog.read.parser import parse
from analyzer.datalog.read.preprocessor import preprocess
from analyzer.datalog.read.syntax import Statement
from analyzer.datalog.source import Sources, read_text
from analyzer.errors import AnalyzerError, a_type_of
from analyzer.home import PACKAGE_FOLDER

if TYPE_CHECKING:
    from analyzer.builder import Relation

FilePath: TypeAlias = str | PathLike[str]
Source: TypeAlias = "str | PathLike[str] | Relation | Iterable[str | PathLike[str] | Relation]"
Functions: TypeAlias = Mapping[str, Callable[..., Any]]

_Item = TypeVar("_Item")

# With no space, bracket or comment in it, it could not be a program.
_FILE_NAME = re.compile(r"(?!//)[\w./~-]+\.dl")


class Piece(NamedTuple):
    """Statements that were read together. `called` names their functors, and `functions` has some of those."""

    statements: tuple[Statement, ...] = ()
    called: frozenset[str] = frozenset()
    functions: Functions = {}  # noqa: RUF012
    legacy: bool = False
    warnings: tuple[str, ...] = ()

    def __or__(self, other: Piece) -> Piece:
        return Piece(
            self.statements + other.statements,
            self.called | other.called,
            {**self.functions, **other.functions},
            self.legacy or other.legacy,
            self.warnings + other.warnings,
        )


class Compiled(NamedTuple):
    program: core.Program
    functions: Functions


@dataclass(frozen=True)
class Definitions:
    """`own` can be replaced; `fixed`, such as a shipped pack, only added to. `functions` is read at each `compile`.

    With `infers`, a relation that has rules or facts needs no declaration.
    """

    functions: Functions
    include_dirs: Sequence[Path] = ()
    infers: bool = False
    fixed: Piece = field(default_factory=Piece)
    own: Piece = field(default_factory=Piece)
    sources: Sources = field(default_factory=Sources)
    # Kept, because the engine takes another object for another function.
    adapted: dict[str, Callable[..., Any]] = field(default_factory=dict)
    # Hears of each text that is parsed, and of each include in it.
    on_text: Callable[[Included], None] | None = None

    def read(self, source: Source, name: str) -> Piece:
        """A path is a file, and a string is Datalog."""
        builder = sys.modules.get("analyzer.builder")
        parts: list[Any] = (
            list(source) if isinstance(source, Iterable) and not isinstance(source, str | bytes) else [source]
        )
        built = [part for part in parts if builder and isinstance(part, builder.Relation)]
        piece = Piece()
        for part in parts:
            if isinstance(part, str):
                if _FILE_NAME.fullmatch(part):
                    raise AnalyzerError(f"a string is Datalog itself; to read a file, give Path({part!r})")
                piece |= self.parse(part, name)
            elif isinstance(part, PathLike):
                piece |= self.parse(read_text(Path(part)), str(Path(part)), Path(part))
            elif not (builder and isinstance(part, builder.Relation)):
                raise AnalyzerError(f"a program is made of text, paths and relations, not {a_type_of(part)}")
        if builder and built:
            text, functions = builder.program_text(built)
            piece |= self.parse(text, "<built>")._replace(functions=functions)
        return piece

    def parse(self, text: str, name: str, path: Path | None = None, folder: Path = Path()) -> Piece:
        report = Report(self.sources)
        folders = IncludePath((*self.include_dirs, PACKAGE_FOLDER), folder)
        if self.on_text:
            self.on_text(Included(folder, "", path or Path(name), text))
            folders = folders._replace(notify=self.on_text)
        stream = preprocess(self.sources.add(name, text), path, folders, {}, report)
        statements, legacy, _ = parse(stream, report, legacy=False)
        report.raise_errors()
        return Piece(tuple(statements), called_in(stream.tokens), {}, legacy, report.warnings())

    def plus(self, piece: Piece, *, replaces_rules: bool = False) -> Definitions:
        """What the piece declares replaces the same names, and a relation that is declared again starts empty."""
        declared = set(map(_identity, piece.statements)) - {None}
        redeclared = declared_relations(piece.statements)
        rewritten = redeclared | defined_relations(piece.statements) if replaces_rules else redeclared
        kept = [each for each in self.own.statements if _identity(each) not in declared]
        kept = _without_rules(_without_directives(kept, redeclared), rewritten)
        return replace(self, own=self.own._replace(statements=tuple(kept), warnings=()) | piece)

    def without(self, relations: Collection[str]) -> Definitions:
        kept = [each for each in self.own.statements if declared_relations([each]).isdisjoint(relations)]
        kept = _without_rules(_without_directives(kept, relations), relations)
        return replace(self, own=self.own._replace(statements=tuple(kept)))

    def implementations(self) -> Functions:
        return self._functors(self.fixed | self.own)[0]

    def compile(self, *, only: str | None = None) -> Compiled:
        """With `only`, the other relations are just declared, which is much quicker."""
        whole = self.fixed | self.own
        implemented, functors, unannotated = self._functors(whole)
        statements = [*whole.statements, *functors]
        try:
            if self.infers:
                from analyzer.embedding.undeclared import infer_declarations

                statements += infer_declarations(statements, self.sources)
            if only is not None:
                statements = _without_rules(statements, _stored_relations(statements) - {only})
            program = compile_statements(statements, Report(self.sources), legacy=whole.legacy)
        except ProgramError as error:
            notes = [note for name, note in unannotated.items() if f"`{name}`" in str(error)]
            raise ProgramError("\n\n".join([str(error), *notes])) from None
        return Compiled(replace(program, warnings=whole.warnings + program.warnings), implemented)

    def _functors(self, whole: Piece) -> tuple[Functions, Sequence[Statement], dict[str, str]]:
        """The functions that rules call, declarations for those that lack one, and why some cannot have one."""
        known = {**self.functions, **whole.functions} if whole.called else {}
        implemented = {name: known[name] for name in sorted(whole.called) if callable(known.get(name))}
        lines, unannotated = [], {}
        for name in sorted(implemented.keys() - _declared_functors(whole.statements)):
            from analyzer.embedding.annotations import UnannotatedError, declare

            try:
                line, adapted = declare(name, implemented[name])
                if self.adapted.get(name) != adapted:
                    self.adapted[name] = adapted
                implemented[name] = self.adapted[name]
                lines.append(line)
            except UnannotatedError as error:
                unannotated[name] = f"help: `{name}` needs a `.functor` line, because {error}"
        functors = self.parse("\n".join(lines), "<annotations>").statements if lines else ()
        return implemented, functors, unannotated


def several(values: Sequence[_Item]) -> tuple[_Item, ...]:
    """One string is one value, and not its letters."""
    return (values,) if isinstance(values, str | PathLike) else tuple(values)  # type: ignore[return-value]


def as_paths(values: Sequence[FilePath]) -> tuple[Path, ...]:
    for value in several(values):
        if not isinstance(value, str | PathLike) or value == "":
            raise AnalyzerError(f"{value!r} is not a path")
    return tuple(map(Path, several(values)))


def called_in(tokens: Sequence[Token]) -> frozenset[str]:
    return frozenset(name[1] for mark, name in pairwise(tokens) if mark[0] == "@")


def heads_of(statement: Statement) -> Sequence[syntax.Atom]:
    if isinstance(statement, syntax.Clause):
        return statement.heads
    return (statement,) if isinstance(statement, syntax.Atom) else ()


def defined_relations(statements: Iterable[Statement]) -> set[str]:
    return {head.relation for each in statements for head in heads_of(each)}


def declared_relations(statements: Iterable[Statement]) -> set[str]:
    return {each.name.text for each in statements if isinstance(each, syntax.RelationDeclaration)}


def _stored_relations(statements: Iterable[Statement]) -> set[str]:
    return declared_relations(each for each in statements if "inline" not in getattr(each, "qualifiers", ()))


def _identity(statement: Statement) -> tuple[type, str] | None:
    """What a later statement can declare again."""
    name = getattr(statement, "name", None)
    return (type(statement), name.text) if isinstance(name, syntax.Name) else None


def _declared_functors(statements: Iterable[Statement]) -> set[str]:
    names: set[str] = set()
    for each in statements:
        if isinstance(each, syntax.Component):
            names |= _declared_functors(each.statements)
        elif isinstance(each, syntax.FunctorDeclaration):
            names.add(each.name.text)
    return names


def _without_directives(statements: Iterable[Statement], relations: Collection[str]) -> list[Statement]:
    return [each for each in statements if not (isinstance(each, syntax.Directive) and each.relation.text in relations)]


def _without_rules(statements: Iterable[Statement], relations: Collection[str]) -> list[Statement]:
    kept = []
    for each in statements:
        heads = tuple(head for head in heads_of(each) if head.relation not in relations)
        if len(heads) == len(heads_of(each)):
            kept.append(each)
        elif heads and isinstance(each, syntax.Clause):
            kept.append(each._replace(heads=heads))
    return kept
