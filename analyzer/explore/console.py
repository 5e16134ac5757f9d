"""Carries out entries on a session. What it yields is for the caller to show, as text or as HTML."""

from __future__ import annotations

import re
import shlex
import warnings
from collections.abc import Callable, Iterator, Sequence, Set
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, TypeAlias

from analyzer.datalog.diagnostics import did_you_mean
from analyzer.datalog.printing import format_fact
from analyzer.datalog.read import syntax
from analyzer.embedding.definitions import Piece, Source, declared_relations, defined_relations
from analyzer.embedding.result import Proof
from analyzer.embedding.session import Session, editor_of
from analyzer.embedding.tables import Table
from analyzer.errors import AnalyzerError
from analyzer.explore.entries import Entry, classify, split_cell
from analyzer.text import counted

Output: TypeAlias = str | Table

HELP = """\
edge(1, 2).                   Adds a fact. A relation needs no .decl.
path(x, y) :- edge(x, y).     Adds a rule. Any other statement of the language works too.
path(1, x), x > 2             Asks for the values of the variables.
path                          Shows a relation.
why path(1, 3)                Proves a fact. `_` is any value. Add --raw, --full or --lineage.
why not path(3, 1)            Shows how far each rule gets towards a fact.
:redefine RULES               Replaces your rules and facts for the relations in the heads.
:forget NAME...               Removes relations, or your rules for those of the analysis.
:relations [GLOB]             Lists relations and their columns.
:rules NAME                   Shows a relation's declaration and rules.
:import [NAME] FILE [OPTION]  Reads CSV, TSV or JSON. Options are those of read_table, as in skip=2.
:load FILE                    Reads a Datalog file; again, to take in changes.
:limit N|all                  Sets how many rows the terminal shows.
:help, :quit"""
COMMANDS = ("redefine", "forget", "relations", "rules", "import", "load", "limit", "help", "quit")
_WHY = re.compile(r"(not\s+(?=[\w?]))?(.*?)((?:\s+--[\w-]+)*)", re.DOTALL)
_WHY_FLAGS = ("raw", "full", "lineage")
_IMPORT_OPTION = re.compile(r"(types|header|delimiter|decimal|skip|encoding|drop_missing)=(.*)", re.DOTALL)
_MOST_NAMES = 8
_MOST_FACTS = 10


class Console:
    """`fact_folder` is where `.input` directives look."""

    def __init__(self, session: Session, warn: Callable[[str], None], fact_folder: Path = Path()) -> None:
        self.session = session
        self._editor = editor_of(session)
        self.warn = warn
        self.fact_folder = fact_folder

    def work_done(self) -> str:
        return self._editor.store.database.work_done()

    def open(self, programs: Sequence[Path], tables: Sequence[Path]) -> Iterator[Output]:
        """A table is read first, for the programs to use, unless one of them declares its relation."""
        named = {_relation_for(path): path for path in tables}
        for path in (path for path in tables if named[_relation_for(path)] != path):
            raise AnalyzerError(f"{path} and {named[_relation_for(path)]} would be one relation; use :import NAME FILE")
        declared = declared_relations(self._editor.read(programs).statements) if programs and tables else set()
        for name in sorted(named.keys() - declared):
            yield from self.import_file(named[name])
        if programs:
            yield from self.define(programs, extend=True, shows_outputs=False)
        for name in sorted(named.keys() & declared):
            yield from self.import_file(named[name])

    def enter(self, entry: Entry) -> Iterator[Output]:
        if entry.kind == "relation":
            yield self.session[entry.text]
        elif entry.kind == "query":
            yield self.session.query(entry.text)
        elif entry.kind == "definition":
            yield from self.define(entry.text, extend=True)
        elif entry.kind == "command":
            yield from self._command(entry.command, entry.text)

    def run_cell(self, cell: str, *, extend: bool) -> Iterator[Output]:
        """Imports come first, then all definitions as one, then the rest. With no question, shows what was defined."""
        entries = [(line, classify(text)) for line, text in split_cell(cell)]
        program = [""] * (cell.count("\n") + 1)
        questions = []
        for line, entry in entries:
            if entry.kind in ("definition", "nothing"):
                lines = entry.text.split("\n")
                program[line : line + len(lines)] = lines
            elif entry.command in ("import", "load", "forget"):
                yield from self.enter(entry)
            else:
                questions.append(entry)
        if any(entry.kind == "definition" for _, entry in entries):
            piece, _ = self._define("\n".join(program), extend)
            heads = {each.heads[0].relation: None for each in piece.statements if isinstance(each, syntax.Clause)}
            defined = list(heads) or sorted(defined_relations(piece.statements))
            shown = _requested(piece) or ([] if questions else [name for name in defined if name in self.session])
            for name in shown:
                yield from (name, self.session[name])
        for entry in questions:
            yield from self.enter(entry)

    def define(self, source: Source, *, extend: bool, shows_outputs: bool = True) -> Iterator[Output]:
        piece, outdated = self._define(source, extend)
        yield from _outdated_note(outdated - defined_relations(piece.statements) - declared_relations(piece.statements))
        for name in _requested(piece) if shows_outputs else ():
            yield from (name, self.session[name])

    def _define(self, source: Source, extend: bool) -> tuple[Piece, Set[str]]:
        session = self.session
        known, directives = set(session.warnings), self._editor.program.directives
        piece = self._editor.read(source)
        outdated = self._editor.define(piece, extend)
        for warning in session.warnings:
            if warning not in known:
                self.warn(warning)
        for name in self._editor.belonging_to_analysis(piece):
            self.warn(f"`{name}` belongs to the analysis, which this changes; `:forget {name}` takes that back")
        kept = [each for each in directives if each.relation not in declared_relations(piece.statements)]
        self._editor.load_inputs(kept, self.fact_folder, self.warn)
        return piece, outdated

    def import_file(self, path: Path, name: str | None = None, **options: Any) -> Iterator[Output]:
        from analyzer.embedding.reading import read_table

        name = name or _relation_for(path)
        if declared := self._editor.declared_columns(name):
            options.setdefault("types", declared)
        with warnings.catch_warnings(record=True) as doubts:
            warnings.simplefilter("always")
            try:
                table = read_table(path, **options)
            except AnalyzerError as error:
                raise AnalyzerError(_as_options(str(error))) from None
        for doubt in doubts:
            self.warn(str(doubt.message))
        outdated = self.session.load(name, table)
        yield f"{self._signature(name)}: {counted(len(table), 'fact')}"
        yield from _outdated_note(outdated - {name})

    def _command(self, command: str, argument: str) -> Iterator[Output]:
        if command == "why":
            yield self._why(argument)
        elif command == "redefine":
            yield from self.define(_required(argument, ":redefine RULES"), extend=False)
        elif command == "forget":
            names = _required(argument, ":forget NAME...").replace(",", " ").split()
            yield from _outdated_note(self.session.forget(*names) - set(names))
        elif command == "relations":
            glob = argument if set(argument) & set("*?[") else f"*{argument}*"
            names = sorted(name for name in self.session if fnmatchcase(name, glob))
            yield "\n".join(map(self._signature, names)) or "no relations"
        elif command == "rules":
            yield "\n".join(self._rules(_required(argument, ":rules NAME")))
        elif command == "import":
            yield from self._import(_words(argument))
        elif command == "load":
            for word in _words(_required(argument, ":load FILE")):
                yield from self.define(Path(word).expanduser(), extend=False, shows_outputs=False)
        elif command == "help":
            yield HELP
        elif command in COMMANDS:
            raise AnalyzerError(f":{command} is for `analyze repl` alone")
        else:
            advice = did_you_mean(f":{command}", [f":{each}" for each in COMMANDS]) or ["help: :help lists them"]
            raise AnalyzerError(f"there is no command :{command}\n  = {advice[0]}")

    def _why(self, argument: str) -> Proof:
        parts = _WHY.fullmatch(argument)
        assert parts
        negation, atom, flags = parts[1], parts[2].removesuffix("?"), {flag[2:] for flag in parts[3].split()}
        if "(" not in atom or not flags.issubset(_WHY_FLAGS):
            raise AnalyzerError("write `why path(1, 3)` or `why not path(3, 1)`, then any of --raw, --full, --lineage")
        raw, full, lineage = (flag in flags for flag in _WHY_FLAGS)
        try:
            return self.session.explain(atom, why_not=bool(negation), raw=raw, full=full, lineage=lineage)
        except AnalyzerError as error:
            raise type(error)(str(error).replace("help: `why_not=True`", "help: `why not`")) from error.__cause__

    def _import(self, words: Sequence[str]) -> Iterator[Output]:
        options = {match[1]: _option(match[1], match[2]) for match in map(_IMPORT_OPTION.fullmatch, words) if match}
        others = [word for word in words if not _IMPORT_OPTION.fullmatch(word)]
        if len(others) not in (1, 2) or (len(others) == 2 and "=" in others[1] and not Path(others[1]).exists()):
            names = _IMPORT_OPTION.pattern[1:].partition(")")[0].replace("|", ", ")
            raise AnalyzerError(f"write `:import [NAME] FILE [OPTION=VALUE...]`; the options are {names}")
        return self.import_file(Path(others[-1]).expanduser(), others[0] if len(others) == 2 else None, **options)

    def _signature(self, name: str) -> str:
        return f"{name}({', '.join(f'{column}: {kind}' for column, kind in self.session[name].columns.items())})"

    def _rules(self, name: str) -> Iterator[str]:
        relation = self._editor.store.relation(name)
        yield f".decl {self._signature(name)}"
        yield from (f"{format_fact(name, row)}." for row in relation.facts[:_MOST_FACTS])
        if len(relation.facts) > _MOST_FACTS:
            yield f"// and {counted(len(relation.facts) - _MOST_FACTS, 'more fact')}"
        rules = self._editor.program.rules
        yield from dict.fromkeys(rule.text for rule in rules if rule.head.relation == name)


def _relation_for(path: Path) -> str:
    from analyzer.io.columns import column_names

    return column_names([path.name.partition(".")[0]])[0]


def _requested(piece: Piece) -> list[str]:
    directives = (each for each in piece.statements if isinstance(each, syntax.Directive))
    return [each.relation.text for each in directives if each.action in ("output", "printsize")]


def _outdated_note(names: Set[str]) -> Iterator[str]:
    if names:
        more = f" and {len(names) - _MOST_NAMES:,} more" if len(names) > _MOST_NAMES else ""
        yield f"to be evaluated again: {', '.join(sorted(names)[:_MOST_NAMES])}{more}"


def _required(argument: str, usage: str) -> str:
    if not argument:
        raise AnalyzerError(f"write `{usage}`")
    return argument


def _words(argument: str) -> list[str]:
    try:
        return shlex.split(argument)
    except ValueError as error:
        raise AnalyzerError(f"cannot read the command: {str(error).lower()}") from None


def _option(name: str, text: str) -> object:
    if name == "types":
        pairs = [each.rpartition(":") for each in text.split(",")]
        return {column: kind for column, _, kind in pairs} if ":" in text else text.split(",")
    if name in ("header", "drop_missing"):
        if text.lower() not in ("true", "false"):
            raise AnalyzerError(f"`{name}` is true or false, not {text!r}")
        return text.lower() == "true"
    if name == "skip" and re.fullmatch(r"[0-9]{1,18}", text):
        return int(text)
    return "\t" if name == "delimiter" and text in ("tab", "\\t") else text


def _as_options(message: str) -> str:
    """The advice of `read_table`, as `:import` spells it."""
    return re.sub(r'`types=\{"(\w+)": "(\w+)"\}`', r"`types=\1:\2`", message)
