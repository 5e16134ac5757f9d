"""A pack's header: the rules that it reports, and the options that it takes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from analyzer.check.tables import Table, parse_toml, read_document
from analyzer.errors import AnalyzerError

PACK_FORMAT = 1
LEVELS = ("note", "warning", "error")
LANGUAGES = ("python", "llvm", "rust")
PRECISIONS = ("very-high", "high", "medium", "low")
OWN_FAMILY = "check"
# The pack that follows data, and its relation with the findings of every kind of taint.
TAINT_PACK, TAINT_RELATION = "security", "reported_flow"
_MODEL_KEYS = ("sources", "sinks", "sanitizers", "validators")
# These select rules, so no family can be called so.
SELECTORS = ("all", "default")
WORD = r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*"
# GitHub shows ten tags of a rule, and `security` is one.
MAX_CWES = 9
# The tops of GitHub's bands "low" and "medium".
_HIGHEST_SEVERITY = {"note": 3.9, "warning": 6.9}
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_-]*")
_HEADER_START = re.compile(r"(?:[ \t]*+(?://.*+)?\n)*+[ \t]*/\*[ \t]*pack[ \t]*\n")


@dataclass(frozen=True, slots=True)
class Taint:
    """A kind of taint. It shares the sinks and defences of the kind `like`. `models` has those that the rule lists."""

    kind: str
    message: str
    like: str
    models: Table


@dataclass(frozen=True, slots=True)
class Rule:
    """Each row of `relation` is a finding. `related` words the columns that are further places to look at.

    Rows that agree in the columns of `cause` are mended in one place. A rule that `is_counted` lists what a limit left
    out, so its rows are counted even if it is not selected.
    """

    id: str
    summary: str
    help: str = ""
    level: str = "warning"
    is_default: bool = True
    cwes: tuple[int, ...] = ()
    security_severity: float | None = None
    precision: str = ""
    relation: str = ""
    related: Mapping[str, str] = field(default_factory=dict)
    cause: tuple[str, ...] = ()
    is_counted: bool = False
    taint: Taint | None = None

    @property
    def family(self) -> str:
        return self.id.partition("/")[0]

    @property
    def name(self) -> str:
        return self.id.partition("/")[2]

    def at_level(self, level: str) -> Rule:
        """GitHub ranks a security alert by its severity alone, so that follows a level that is lowered."""
        severity = self.security_severity
        if severity is not None and LEVELS.index(level) < LEVELS.index(self.level):
            severity = min(severity, _HIGHEST_SEVERITY[level])
        return replace(self, level=level, security_severity=severity)


@dataclass(frozen=True, slots=True)
class Option:
    """A relation to which users add rows. `choices` and `defaults` are by column.

    With `takes_names`, the first column is a dotted name in the code.
    """

    relation: str
    help: str
    choices: Mapping[str, tuple[str, ...]]
    defaults: Mapping[str, object]
    takes_names: bool


@dataclass(frozen=True, slots=True)
class Pack:
    """`name` is how Datalog spells it. `origin` is `shipped`, `installed` or `local`.

    `route` gives, for each relation whose facts are places that a finding's data comes by, the column with the place.
    """

    name: str
    path: Path
    origin: str
    language: str
    summary: str
    rules: tuple[Rule, ...]
    options: Mapping[str, Option]
    uses: tuple[str, ...]
    public: tuple[str, ...]
    background: tuple[str, ...]
    route: Mapping[str, str]


def identifier(name: str) -> str:
    return name.replace("-", "_")


def with_kinds(pack: Pack, rules: Sequence[Rule]) -> Pack:
    """The security pack's options can name the kinds that these rules report."""
    kinds = tuple(rule.taint.kind for rule in rules if rule.taint)
    widened = {
        key: replace(option, choices={"kind": (*option.choices["kind"], *kinds)})
        for key, option in pack.options.items()
        if pack.name == TAINT_PACK and "kind" in option.choices
    }
    return replace(pack, options={**pack.options, **widened})


def has_header(path: Path) -> bool:
    return _HEADER_START.match(read_document(path)) is not None


def read_pack(path: Path, origin: str) -> Pack:
    header = _header(path)
    header.check_version("format", PACK_FORMAT)
    header.allow("format", "language", "summary", "uses", "public", "background", "route", "rules", "options")
    header.require("format")
    if path.suffix != ".dl" or not _NAME.fullmatch(path.stem):
        raise AnalyzerError(f"{path}: a pack's file is NAME.dl, where NAME is a letter, then letters, digits, - or _")
    rules, route = read_rules(header.table("rules")), header.table("route")
    uses = tuple(map(identifier, header.items("uses", str)))
    if any(rule.taint for rule in rules) and TAINT_PACK not in (path.stem, *uses):
        uses += (TAINT_PACK,)
    return Pack(
        identifier(path.stem),
        path,
        origin,
        header.choice("language", LANGUAGES, "python"),
        header.get("summary", ""),
        rules,
        {key: _option(key, table) for key, table in header.table("options").tables()},
        uses,
        header.items("public", str),
        header.items("background", str),
        {relation: route.get(relation, "") for relation in route.values},
    )


def _header(path: Path) -> Table:
    text = read_document(path)
    start = _HEADER_START.match(text)
    if start is None:
        raise AnalyzerError(
            f"{path}: not a pack, since it does not start with the line `/* pack`\n"
            "  = help: `analyze packs new NAME` writes one to start from"
        )
    end = text.find("*/", start.end())
    if end < 0:
        raise AnalyzerError(f"{path}: the header has no closing `*/`")
    if text[text.rfind("\n", 0, end) : end].strip():
        line = text.count("\n", 0, end) + 1
        raise AnalyzerError(f"{path}:{line}: `*/` ends the header, so it must stand on a line of its own")
    # The blank lines keep the line numbers of TOML's errors right.
    return parse_toml("\n" * start[0].count("\n") + text[start.end() : end], str(path))


def read_rules(rules: Table) -> tuple[Rule, ...]:
    return tuple(_rule(id, rules) for id in rules.values)


def _rule(id: str, rules: Table) -> Rule:
    if not re.fullmatch(f"{WORD}/{WORD}", id):
        raise rules.error(id, "not a rule id", 'an id is a family and a name, as in [rules."layers/raw-sql"]')
    family, name = id.split("/")
    if family in (OWN_FAMILY, *SELECTORS):
        raise rules.error(id, f"the family name `{family}` is reserved")
    table = rules.table(id)
    table.allow(
        *("summary", "help", "level", "default", "cwe", "security-severity", "precision"),
        *("relation", "related", "cause", "counted"),
        *("kind", "message", "like", *_MODEL_KEYS),
    )
    summary = " ".join(table.get("summary", "").split())
    if not summary:
        raise table.error("summary", "this key is required")
    severity = table.get("security-severity", 0.0) if "security-severity" in table.values else None
    if severity is not None and not 0 < severity <= 10:
        raise table.error("security-severity", "expected a number above 0, up to 10")
    cwes = tuple(dict.fromkeys(table.items("cwe", int)))
    if len(cwes) > MAX_CWES or min(cwes, default=1) < 1:
        raise table.error("cwe", f"expected up to {MAX_CWES} positive numbers")
    related = table.table("related")
    return Rule(
        id,
        summary,
        table.get("help", "").strip(),
        table.choice("level", LEVELS, "warning"),
        table.get("default", True),
        cwes,
        severity,
        table.choice("precision", PRECISIONS),
        table.get("relation", identifier(name)),
        {column: related.get(column, "") for column in related.values},
        table.items("cause", str),
        table.get("counted", False),
        _taint(id, table),
    )


def _taint(id: str, table: Table) -> Taint | None:
    given = [key for key in ("kind", "message", "like", *_MODEL_KEYS) if key in table.values]
    if not given:
        return None
    if not {"kind", "sinks", "like"}.intersection(given):
        raise table.error(given[0], "this key is for a rule that follows data", "give the rule `sinks` or a `kind`")
    for key in {"relation", "related", "cause", "counted"}.intersection(table.values):
        raise table.error(key, f"this key cannot be used with `{given[0]}`")
    kind, message = table.get("kind", id), " ".join(table.get("message", "").split())
    if kind != id and not re.fullmatch(WORD, kind):
        raise table.error("kind", "expected lower-case words joined by -")
    for name in set(re.findall(r"\{(\w*)[^{}]*\}", message)) - {"value", "call"}:
        raise table.error("message", f"{{{name}}} is not known", "a message can show {value} and {call}")
    models = replace(table, values={key: table.values[key] for key in _MODEL_KEYS if key in table.values})
    return Taint(kind, message, table.get("like", ""), models)


def _option(key: str, table: Table) -> Option:
    table.allow("relation", "help", "choices", "defaults", "names")
    choices = table.table("choices")
    return Option(
        table.get("relation", identifier(key)),
        table.get("help", "").strip(),
        {column: choices.items(column, str) for column in choices.values},
        table.table("defaults").values,
        table.get("names", False),
    )
