"""Makes one Datalog program of a pointer analysis, its language's vocabulary and some packs."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from analyzer.check.catalogue import RULES_FOLDER
from analyzer.check.pack import OWN_FAMILY, Pack
from analyzer.check.tables import advice_on
from analyzer.datalog.compiler import compile_source
from analyzer.datalog.core import Atom, Const, Program, Relation, all_literals
from analyzer.datalog.diagnostics import ProgramError, Report
from analyzer.datalog.read.lexer import RESERVED_WORDS
from analyzer.datalog.read.parser import parse
from analyzer.datalog.read.preprocessor import IncludePath, preprocess
from analyzer.errors import AnalyzerError
from analyzer.project.analysis import PACKAGE_FOLDER
from analyzer.project.files.sources import Skipped, read_source
from analyzer.project.languages import LANGUAGES

# Packs live in a component, so that no relation of an analysis, now or later, can clash with one of theirs.
SCOPE = "pack"
RESERVED_NAMES = frozenset({*RESERVED_WORDS, *LANGUAGES, OWN_FAMILY, SCOPE})
_SHIPPED = tuple(Path(os.path.realpath(PACKAGE_FOLDER / name)) for name in ("rules", "facts"))
_WRAPPER = "<packs>"
_MOST_KEPT = 4
_compiled: dict[str, tuple[Program, dict[Path, bytes | Skipped | None]]] = {}


def relation_name(pack: Pack, relation: str) -> str:
    return f"{SCOPE}.{pack.name}.{relation}"


def compile_packs(preamble: str, language: str, packs: Sequence[Pack], boundary: Path) -> Program:
    """A pack may include the `.dl` files of the toolkit, of its own folder, and of the project."""
    lines = [preamble, ".comp CheckedPacks {", _include(RULES_FOLDER / "check" / f"{language}.dl")]
    for number, pack in enumerate(packs):
        if pack.name in RESERVED_NAMES:
            raise AnalyzerError(f"{pack.path}: the name `{pack.name}` is reserved\n  = help: rename the file")
        lines += [f".comp CheckedPack{number} {{", _include(pack.path), "}", f".init {pack.name} = CheckedPack{number}"]
    lines += ["}", f".init {SCOPE} = CheckedPacks", ""]
    folders = (*_SHIPPED, boundary, *(Path(os.path.realpath(pack.path)).parent for pack in packs))
    try:
        program = _compile("\n".join(lines), partial(_may_include, folders))
    except ProgramError as error:
        # A bracket that is left open is noticed only in the text around the pack.
        for pack in packs if f"--> {_WRAPPER}" in str(error) else ():
            _parse_alone(pack, partial(_may_include, folders))
        raise
    _refuse_effects(program)
    for pack in packs:
        _check_header(pack, program)
    return program


def compile_alone(language: str, packs: Sequence[Pack], boundary: Path) -> Program:
    """For looking at declarations, not for running."""
    return compile_packs(LANGUAGES[language].preamble("andersen"), language, packs, boundary)


def declaration(pack: Pack, relation: str, program: Program, wanted_by: str) -> Relation:
    if found := program.relations.get(relation_name(pack, relation)):
        return found
    prefix = relation_name(pack, "")
    own = [name.removeprefix(prefix) for name in program.relations if name.startswith(prefix)]
    raise AnalyzerError(
        f"{pack.path}: {wanted_by} needs the relation `{relation}`, which the pack does not declare\n"
        f"  = help: {advice_on(relation, own, 'relations of the pack')}"
    )


def names_in_rules(program: Program) -> dict[str, list[tuple[str, ...]]]:
    """Rows for the runner's relations about the names that rules pass to the vocabulary.

    A misspelt name would silence its rule, and `may_reach` is costly unless it knows what it is looking for.
    """
    named, sought = set(), set()
    for rule in program.rules:
        for atom in all_literals(rule.body):
            if isinstance(atom, Atom) and atom.relation.rpartition(".")[0] == SCOPE:
                columns = (column.name for column in program.relations[atom.relation].columns)
                term = dict(zip(columns, atom.args, strict=True)).get("name")
                name = str(term.value) if isinstance(term, Const) else ""
                if name and not _is_shipped(rule.span.file):
                    named.add(name)
                if atom.relation == f"{SCOPE}.may_reach":
                    sought.add(name)
    return {
        f"{SCOPE}.check.named": [(name,) for name in named],
        f"{SCOPE}.check.sought": [(name,) for name in sought],
        f"{SCOPE}.check.seeks_every_name": [()] if "" in sought else [],
    }


def _may_include(folders: Sequence[Path], path: Path) -> bool:
    real = Path(os.path.realpath(path))
    return real.suffix == ".dl" and any(map(real.is_relative_to, folders))


def _parse_alone(pack: Pack, may_include: Callable[[Path], bool]) -> None:
    report = Report()
    source = report.sources.add(_WRAPPER, _include(pack.path))
    parse(
        preprocess(source, None, IncludePath([PACKAGE_FOLDER], PACKAGE_FOLDER, may_include), {}, report),
        report,
        legacy=False,
    )
    report.raise_errors()


def _compile(text: str, may_include: Callable[[Path], bool]) -> Program:
    """Testing a pack compiles the same text for each sample, so a program is kept while its files stay the same."""

    def content(path: Path) -> bytes | Skipped | None:
        return read_source(path, "") if may_include(path) else None

    def note(path: Path) -> bool:
        if path not in consulted:
            consulted[path] = content(path)
        return consulted[path] is not None

    program, consulted = _compiled.pop(text, (None, {}))
    if program is None or any(content(path) != before for path, before in consulted.items()):
        consulted = {}
        program = compile_source(
            text, name=_WRAPPER, include_dirs=[PACKAGE_FOLDER], folder=PACKAGE_FOLDER, may_include=note
        )
        program = replace(program, warnings=tuple(each for each in program.warnings if str(PACKAGE_FOLDER) not in each))
    _compiled[text] = program, consulted
    if len(_compiled) > _MOST_KEPT:
        del _compiled[next(iter(_compiled))]
    return program


def _include(path: Path) -> str:
    name = path.absolute().as_posix()
    if '"' in name or "\\" in name or not name.isprintable():
        raise AnalyzerError(f"{path}: a pack's path cannot hold a quote, a backslash or a control character")
    return f'.include "{name}"'


@cache
def _is_shipped(file: str) -> bool:
    return any(map(Path(os.path.realpath(file)).is_relative_to, _SHIPPED))


def _refuse_effects(program: Program) -> None:
    """A check obeys no directive and supplies no functor. Saying so is kinder than passing over them."""
    for directive in program.directives:
        file, line, *_ = directive.span
        if not _is_shipped(file):
            raise AnalyzerError(
                f"{file}:{line}: a pack cannot use `.{directive.action}`, since packs read and write no files\n"
                "  = help: findings are declared under [rules] in the header, and data comes in through [options]"
            )
    for name in program.functors:
        raise AnalyzerError(f"a pack declares the functor `{name}`, but packs cannot call code")


def _check_header(pack: Pack, program: Program) -> None:
    for rule in pack.rules:
        relation = declaration(pack, rule.relation, program, f"the rule {rule.id}")
        places = [column.name for column in relation.columns if column.type == "symbol"]
        if not relation.columns or relation.columns[0].type != "symbol":
            raise AnalyzerError(
                f"{pack.path}:{relation.span.line}: the first column of `{rule.relation}` is the place of the finding, "
                "so it must be a symbol"
            )
        for column in rule.related.keys() - set(places):
            raise AnalyzerError(
                f"{pack.path}: `related` of {rule.id}: `{rule.relation}` has no symbol column `{column}`"
            )
    for key, option in pack.options.items():
        columns = declaration(pack, option.relation, program, f"the option `{key}`").columns
        if any(column.type not in ("symbol", "number") for column in columns):
            raise AnalyzerError(f"{pack.path}: the columns of the option `{key}` must be symbols or numbers")
        for name in sorted({*option.choices, *option.defaults} - {column.name for column in columns}):
            raise AnalyzerError(f"{pack.path}: the option `{key}`: `{option.relation}` has no column `{name}`")
    for name in pack.public:
        declaration(pack, name, program, "`public`")
    background_relations([pack], program)


def background_relations(packs: Sequence[Pack], program: Program) -> frozenset[str]:
    """Each name is looked up as in a rule: in the pack, then outwards."""
    found = set()
    for pack in packs:
        for name in pack.background:
            spellings = (relation_name(pack, name), f"{SCOPE}.{name}", name)
            if not (known := [each for each in spellings if each in program.relations]):
                raise AnalyzerError(f"{pack.path}: `background`: there is no relation `{name}`")
            found.add(known[0])
    return frozenset(found)
