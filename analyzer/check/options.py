"""Turns the values that users give a pack's options into rows of its relations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from analyzer.check.pack import Option, Pack, identifier
from analyzer.check.program import relation_name
from analyzer.check.tables import Table, advice_on, parse_toml, shown
from analyzer.datalog.core import Column, Program
from analyzer.errors import AnalyzerError

Row = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class GivenOption:
    """The value is `table.values[key]`."""

    pack: Pack
    key: str
    table: Table


def given_options(stored: Table, assignments: Sequence[str], packs: Mapping[str, Pack]) -> list[GivenOption]:
    """Those of the settings, then each `--option PACK.KEY=VALUE`."""
    given = []
    for tables in (stored, *map(_assigned, assignments)):
        for name, table in tables.tables():
            pack = packs.get(identifier(name))
            if pack is None:
                raise tables.error(name, "there is no such pack", advice_on(name, packs, "packs"))
            table.allow(*pack.options)
            given += [GivenOption(pack, key, table) for key in table.values]
    return given


def option_rows(given: Sequence[GivenOption], program: Program) -> dict[str, list[Row]]:
    """Rows add up. For a switch, which has no columns, the last value counts."""
    rows: dict[str, list[Row]] = defaultdict(list)
    for each in given:
        option = each.pack.options[each.key]
        relation = program.relations.get(relation_name(each.pack, option.relation))
        if relation and relation.columns:
            rows[relation.name] += _rows(each.table, each.key, option, relation.columns)
        elif relation:
            rows[relation.name] = [()] * each.table.get(each.key, False)
    return rows


def option_names(given: Sequence[GivenOption], program: Program) -> Iterator[tuple[str, str]]:
    """The dotted names that users gave, each with its option."""
    for each in given:
        if each.pack.options[each.key].takes_names:
            for rows in option_rows([each], program).values():
                yield from ((str(row[0]), f"{each.pack.name}.{each.key}") for row in rows if row)


def _assigned(assignment: str) -> Table:
    name, equals, text = assignment.partition("=")
    pack, dot, key = name.strip().partition(".")
    if not (equals and dot):
        raise AnalyzerError(f"--option {assignment}: expected PACK.OPTION=VALUE")
    value: object = [word.strip() for word in text.split(",")] if "," in text else text
    if text.startswith(("[", "{", '"')) or text in ("true", "false") or text.removeprefix("-").isdecimal():
        value = parse_toml(f"value = {text}", f"--option {name}").values["value"]
    return Table({pack: {key: value}}, "--option")


def _rows(table: Table, key: str, option: Option, columns: Sequence[Column]) -> Iterator[Row]:
    names = [column.name for column in columns]
    required = [name for name in names if name not in option.defaults]
    value = table.values[key]
    for item in value if isinstance(value, list) else [value]:
        if not isinstance(item, dict):
            if len(required) > 1:
                raise table.error(key, f"expected tables with the keys {', '.join(required)}, not {shown(item)}")
            item = {(required or names)[0]: item}
        row = Table({**option.defaults, **item}, table.origin, f"{table.prefix}{key}.")
        row.allow(*names)
        row.require(*names)
        yield tuple(_cell(row, column, option) for column in columns)


def _cell(row: Table, column: Column, option: Option) -> str | int:
    if column.type == "number":
        number = row.get(column.name, 0)
        if not -(2**31) <= number < 2**31:
            raise row.error(column.name, "the number does not fit in 32 bits")
        return number
    if column.name in option.choices:
        return row.choice(column.name, option.choices[column.name])
    return row.get(column.name, "")
