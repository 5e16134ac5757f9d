"""Makes one Datalog program of a pointer analysis, its language's vocabulary and some packs."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from analyzer.check.catalogue import RULES_FOLDER, Catalogue
from analyzer.check.pack import OWN_FAMILY, TAINT_PACK, TAINT_RELATION, Pack, Rule
from analyzer.check.tables import advice_on
from analyzer.compiled.preamble import Preamble
from analyzer.compiled.variants import without_instances
from analyzer.datalog.core import Program, Relation
from analyzer.datalog.diagnostics import ProgramError, Report
from analyzer.datalog.includes import IncludePath, RealPaths
from analyzer.datalog.read.lexer import RESERVED_WORDS
from analyzer.engine.blueprint import Blueprint
from analyzer.errors import AnalyzerError
from analyzer.home import PACKAGE_FOLDER
from analyzer.project.languages import LANGUAGES

# Packs live in a component, so that no relation of an analysis, now or later, can clash with one of theirs.
SCOPE = "pack"
RESERVED_NAMES = frozenset({*RESERVED_WORDS, *LANGUAGES, OWN_FAMILY, SCOPE})
_SHIPPED = tuple(Path(os.path.realpath(PACKAGE_FOLDER / name)) for name in ("rules", "facts"))
_WRAPPER = "<packs>"


def relation_name(pack: Pack, relation: str) -> str:
    return f"{SCOPE}.{pack.name}.{relation}"


def findings_relation(pack: Pack, rule: Rule) -> str:
    return f"{SCOPE}.{TAINT_PACK}.{TAINT_RELATION}" if rule.taint else relation_name(pack, rule.relation)


def compile_packs(
    preamble: Preamble, language: str, packs: Sequence[Pack], boundary: Path, shipped: Sequence[Pack]
) -> Blueprint:
    """Any choice among the language's `shipped` packs is cut out of the one program that has them all."""
    blueprint = None
    if all(pack in shipped for pack in packs):
        unwanted = [relation_name(pack, "") for pack in shipped if pack not in packs]
        blueprint = without_instances(_compile(preamble, language, shipped, boundary), unwanted)
    blueprint = blueprint or _compile(preamble, language, packs, boundary)
    program = blueprint.program
    _refuse_effects(program)
    for pack in packs:
        _check_header(pack, program)
    if ours := {each for each in program.warnings if str(PACKAGE_FOLDER) in each}:
        warnings = tuple(each for each in program.warnings if each not in ours)
        return replace(blueprint, program=replace(program, warnings=warnings))
    return blueprint


def compile_alone(language: str, packs: Sequence[Pack], boundary: Path) -> Program:
    """For looking at declarations, not for running."""
    preamble = LANGUAGES[language].preamble("andersen")
    return compile_packs(preamble, language, packs, boundary, Catalogue().shipped_for(language)).program


def _compile(preamble: Preamble, language: str, packs: Sequence[Pack], boundary: Path) -> Blueprint:
    """A pack may include the `.dl` files of the toolkit, of its own folder, and of the project."""
    lines = ["", ".comp CheckedPacks {", _include(RULES_FOLDER / "check" / f"{language}.dl")]
    for number, pack in enumerate(packs):
        if pack.name in RESERVED_NAMES:
            raise AnalyzerError(f"{pack.path}: the name `{pack.name}` is reserved\n  = help: rename the file")
        lines += [f".comp CheckedPack{number} {{", _include(pack.path), "}", f".init {pack.name} = CheckedPack{number}"]
    lines += ["}", f".init {SCOPE} = CheckedPacks", ""]
    folders = (*_SHIPPED, boundary, *(Path(os.path.realpath(pack.path)).parent for pack in packs))
    may_include = partial(_may_include, RealPaths(), tuple(os.path.join(folder, "") for folder in folders))
    try:
        return preamble.compile("\n".join(lines), _WRAPPER, may_include)
    except ProgramError as error:
        # A bracket that is left open is noticed only in the text around the pack.
        for pack in packs if f"--> {_WRAPPER}" in str(error) else ():
            _parse_alone(pack, may_include)
        raise


def declaration(pack: Pack, relation: str, program: Program, wanted_by: str) -> Relation:
    if found := program.relations.get(relation_name(pack, relation)):
        return found
    prefix = relation_name(pack, "")
    own = [name.removeprefix(prefix) for name in program.relations if name.startswith(prefix)]
    raise AnalyzerError(
        f"{pack.path}: {wanted_by} needs the relation `{relation}`, which the pack does not declare\n"
        f"  = help: {advice_on(relation, own, 'relations of the pack')}"
    )


def _may_include(real_path: RealPaths, folders: tuple[str, ...], path: Path) -> bool:
    real = real_path(path)
    return os.path.splitext(real)[1] == ".dl" and real.startswith(folders)


def _parse_alone(pack: Pack, may_include: Callable[[Path], bool]) -> None:
    from analyzer.datalog.read.parser import parse
    from analyzer.datalog.read.preprocessor import preprocess

    report = Report()
    source = report.sources.add(_WRAPPER, _include(pack.path))
    parse(
        preprocess(source, None, IncludePath([PACKAGE_FOLDER], PACKAGE_FOLDER, may_include), {}, report),
        report,
        legacy=False,
    )
    report.raise_errors()


def _include(path: Path) -> str:
    """A shipped file is named from the package, so that the text is the same wherever that is installed."""
    name = (path.relative_to(PACKAGE_FOLDER) if path.is_relative_to(RULES_FOLDER) else path.absolute()).as_posix()
    if '"' in name or "\\" in name or not name.isprintable():
        raise AnalyzerError(f"{path}: a pack's path cannot hold a quote, a backslash or a control character")
    return f'.include "{name}"'


@cache
def is_shipped(file: str) -> bool:
    return any(map(Path(os.path.realpath(file)).is_relative_to, _SHIPPED))


def _refuse_effects(program: Program) -> None:
    """A check obeys no directive and supplies no functor. Saying so is kinder than passing over them."""
    for directive in program.directives:
        file, line, *_ = directive.span
        if not is_shipped(file):
            raise AnalyzerError(
                f"{file}:{line}: a pack cannot use `.{directive.action}`, since packs read and write no files\n"
                "  = help: findings are declared under [rules] in the header, and data comes in through [options]"
            )
    for name in program.functors:
        raise AnalyzerError(f"a pack declares the functor `{name}`, but packs cannot call code")


def _check_header(pack: Pack, program: Program) -> None:
    for rule in (each for each in pack.rules if not each.taint):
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
        for column in sorted(set(rule.cause) - {column.name for column in relation.columns}):
            raise AnalyzerError(f"{pack.path}: `cause` of {rule.id}: `{rule.relation}` has no column `{column}`")
    for name, column in pack.route.items():
        if (column, "symbol") not in (
            (each.name, each.type) for each in declaration(pack, name, program, "`route`").columns
        ):
            raise AnalyzerError(f"{pack.path}: `route`: `{name}` has no symbol column `{column}`")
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
