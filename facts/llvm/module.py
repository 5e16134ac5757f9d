"""The top level of a module, as LLVM prints it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from analyzer.facts.llvm.debug_info import DebugInfo
from analyzer.facts.llvm.operands import Operand, Operands, last_value
from analyzer.facts.llvm.text import NAME, Strings, closing, opening, split_list
from analyzer.facts.llvm.type_layout import Type, Types

_CONTINUATION = "\n          "
_SYMBOL = re.compile(rf"@{NAME}(?=\()")
_GLOBAL = re.compile(rf"(@{NAME}) = (.*?)\b(global|constant|alias|ifunc) (.*)")
_DEBUG = re.compile(r" !dbg (!\d+)")
_LAST_TYPE = re.compile(rf"(?:ptr addrspace\(\d+\)|%{NAME}|\w+)\Z")
_NOT_EXPORTED = frozenset({"internal", "private", "hidden", "linkonce", "linkonce_odr", "available_externally"})


@dataclass(frozen=True, slots=True)
class Function:
    """`body` has the lines between the braces, and is None for a declaration."""

    symbol: str
    result: Type
    parameters: list[str]
    is_variadic: bool
    is_exported: bool
    debug: str
    body: list[str] | None


@dataclass(frozen=True, slots=True)
class Global:
    symbol: str
    type: Type
    initializer: Operand | None
    is_constant: bool
    is_private: bool
    section: str
    debug: str


@dataclass(slots=True)
class Module:
    strings: Strings
    types: Types
    operands: Operands
    debug: DebugInfo
    triple: str
    is_rust: bool
    functions: dict[str, Function] = field(default_factory=dict)
    globals: list[Global] = field(default_factory=list)
    # The function that chooses each ifunc's implementation.
    resolvers: dict[str, str] = field(default_factory=dict)


def read_module(text: str) -> Module:
    strings = Strings()
    lines = strings.mask(text).replace(_CONTINUATION, " ").split("\n")
    top = [(number, line) for number, line in enumerate(lines) if line and line[0] != " "]

    def table(start: str, separator: str) -> dict[str, str]:
        return dict(line.partition(separator)[::2] for _, line in top if line.startswith(start))

    target = table("target ", " = ")
    types = Types(strings.plain(target.get("target datalayout", "")), table("%", " = type "))
    aliases: dict[str, str] = {}
    debug = DebugInfo(table("!", " = "), strings)
    module = Module(
        strings,
        types,
        Operands(types, aliases),
        debug,
        strings.plain(target.get("target triple", "")),
        '!"rustc version ' in text,
    )
    for number, line in top:
        if line.startswith(("define ", "declare ")):
            body = lines[number + 1 : lines.index("}", number)] if line[2] == "f" else None
            function = _function(line, body, types)
            module.functions[function.symbol] = function
        elif found := _GLOBAL.match(line):
            _add_global(module, found, aliases)
    return module


def last_type(text: str) -> str:
    """The type at the end of a text that may start with attributes."""
    if simple := _LAST_TYPE.search(text):
        return simple[0]
    start = opening(text)
    return text[start - len("target") if text.endswith("target", 0, start) else start :]


def _function(header: str, body: list[str] | None, types: Types) -> Function:
    symbol = _SYMBOL.search(header)
    assert symbol
    before, end = header[: symbol.start() - 1], closing(header, symbol.end())
    parameters = split_list(header[symbol.end() + 1 : end - 1])
    is_variadic = parameters[-1:] == ["..."]
    debug = _DEBUG.search(header)
    return Function(
        symbol[0],
        types[last_type(before)],
        parameters[:-1] if is_variadic else parameters,
        is_variadic,
        _NOT_EXPORTED.isdisjoint(before.split()),
        debug[1] if debug else "",
        body,
    )


def _add_global(module: Module, found: re.Match[str], aliases: dict[str, str]) -> None:
    symbol, qualifiers, kind, rest = found.groups()
    items = split_list(rest)
    if kind in ("alias", "ifunc"):
        (aliases if kind == "alias" else module.resolvers)[symbol] = last_value(items[1])
        return
    type_, value = module.types.split(items[0])
    initializer = Operand(type_, value) if value and value[0] != "#" else None
    section = next((module.strings.plain(item[8:]) for item in items if item.startswith("section ")), "")
    debug = _DEBUG.search(rest)
    module.globals.append(
        Global(
            symbol,
            type_,
            initializer,
            kind == "constant",
            "private" in qualifiers.split(),
            section,
            debug[1] if debug else "",
        )
    )
