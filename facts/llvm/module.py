"""The top level of a module, as LLVM prints it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import partial
from zlib import crc32

from analyzer.facts.llvm.debug_info import DebugInfo
from analyzer.facts.llvm.operands import Operand, Operands, last_value
from analyzer.facts.llvm.text import NAME, Strings, closing, opening, split_list
from analyzer.facts.llvm.type_layout import Type, Types

_CONTINUATION = "\n          "
_SYMBOL = re.compile(rf"@{NAME}(?=\()")
_GLOBAL = re.compile(rf"(@{NAME}) = (.*?)\b(global|constant|alias|ifunc) (.*)")
_DEBUG = re.compile(r" !dbg (!\d+)")
_LAST_TYPE = re.compile(rf"(?:ptr addrspace\(\d+\)|%{NAME}|\w+)\Z")
_SERIAL_NUMBER = re.compile(r'(?:\.\d+)*("?)\Z')
_NOT_EXPORTED = frozenset({"internal", "private", "hidden", "linkonce", "linkonce_odr", "available_externally"})


@dataclass(frozen=True, slots=True)
class Function:
    """`qualifiers` are the words before its name. `text` lies between the braces, and is empty in a declaration."""

    symbol: str
    result: Type
    parameters: list[str]
    is_variadic: bool
    qualifiers: list[str]
    debug: str
    text: str
    strings: Strings

    @property
    def is_exported(self) -> bool:
        return _NOT_EXPORTED.isdisjoint(self.qualifiers)

    @property
    def body(self) -> list[str] | None:
        """Its lines. They are not kept, since most functions are another process's to lower."""
        return self.strings.mask(self.text).replace(_CONTINUATION, " ").split("\n") if self.text else None


@dataclass(frozen=True, slots=True)
class Global:
    symbol: str
    type: Type
    initializer: Operand | None
    is_constant: bool
    qualifiers: list[str]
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
    # The constant that each alias stands for.
    aliases: dict[str, str]
    functions: dict[str, Function] = field(default_factory=dict)
    globals: list[Global] = field(default_factory=list)
    # The function that chooses each ifunc's implementation.
    resolvers: dict[str, str] = field(default_factory=dict)
    # The qualifiers of aliases and ifuncs.
    qualifiers: dict[str, list[str]] = field(default_factory=dict)


def read_module(text: str) -> Module:
    """Bodies and metadata, which are nearly all of the text, are only cut out."""
    strings = Strings()
    code, has_metadata, metadata = text.partition("\n!0 = ")
    outside, *definitions = code.split("\ndefine ")
    entries = [(line, "") for line in strings.mask(outside).split("\n")]
    for definition in definitions:
        header, _, rest = definition.partition("\n")
        body, _, after = rest.partition("\n}\n")
        entries.append((f"define {strings.mask(header)}", body))
        entries += ((strings.mask(line), "") for line in after.split("\n") if line.startswith("declare "))

    def table(start: str, separator: str) -> dict[str, str]:
        return dict(line.partition(separator)[::2] for line, _ in entries if line.startswith(start))

    target = table("target ", " = ")
    layout, triple = (strings.plain(target.get(f"target {key}", "")) for key in ("datalayout", "triple"))
    types = Types(layout, table("%", " = type "), partial(_common_name, strings))
    aliases: dict[str, str] = {}
    debug = DebugInfo(f"0 = {metadata}".split("\n!") if has_metadata else [], strings)
    module = Module(strings, types, Operands(types, aliases), debug, triple, '!"rustc version ' in text, aliases)
    for line, body in entries:
        if line.startswith(("define ", "declare ")):
            function = _function(line, body, module)
            module.functions[function.symbol] = function
        elif found := _GLOBAL.match(line):
            _add_global(module, found)
    return module


def _common_name(strings: Strings, name: str, members: str) -> str:
    """LLVM numbers the structs of one name as it meets them. A hash of the members is the same in every module."""
    digest = crc32(strings.quoted(members).encode())
    return strings.mask(_SERIAL_NUMBER.sub(rf".{digest}\1", strings.quoted(name), count=1))


def last_type(text: str) -> str:
    """The type at the end of a text that may start with attributes."""
    if simple := _LAST_TYPE.search(text):
        return simple[0]
    start = opening(text)
    return text[start - len("target") if text.endswith("target", 0, start) else start :]


def _function(header: str, body: str, module: Module) -> Function:
    symbol = _SYMBOL.search(header)
    assert symbol
    before, end = header[: symbol.start() - 1], closing(header, symbol.end())
    parameters = split_list(header[symbol.end() + 1 : end - 1])
    is_variadic = parameters[-1:] == ["..."]
    debug = _DEBUG.search(header)
    return Function(
        symbol[0],
        module.types[last_type(before)],
        parameters[:-1] if is_variadic else parameters,
        is_variadic,
        before.split(),
        debug[1] if debug else "",
        body,
        module.strings,
    )


def _add_global(module: Module, found: re.Match[str]) -> None:
    symbol, qualifiers, kind, rest = found.groups()
    items = split_list(rest)
    if kind in ("alias", "ifunc"):
        (module.aliases if kind == "alias" else module.resolvers)[symbol] = last_value(items[1])
        module.qualifiers[symbol] = qualifiers.split()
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
            qualifiers.split(),
            section,
            debug[1] if debug else "",
        )
    )
