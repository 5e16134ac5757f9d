"""Has LLVM parse, upgrade, verify and link the files, and print the result. Bad input can make LLVM abort."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from llvmlite import binding  # type: ignore[import-untyped]

from analyzer.facts.llvm.decoding import decoded, is_bitcode
from analyzer.facts.llvm.names import demangled
from analyzer.facts.llvm.old_syntax import modernised, with_label_constraints
from analyzer.facts.llvm.tables import InputError
from analyzer.facts.llvm.text import printable

MAX_REASON_LENGTH = 300
_SYNTAX_ERROR = re.compile(r"<string>:(\d+):\d+: error: (.*)")
_PRODUCER = re.compile(r"Producer: 'LLVM ?(\d+)")
_COMPILER = re.compile(r'!"(?:[\w ]+ )?clang version (\d+)')
_LOCAL = ("internal", "private")


@dataclass(frozen=True, slots=True)
class Unit:
    file: str
    module: Any


@dataclass(frozen=True, slots=True)
class Program:
    """`origins` has the file that defines each symbol."""

    text: str
    origins: dict[str, str]


def parse(content: bytes) -> Any:
    module = _parse_bitcode(content) if is_bitcode(content) else _parse_text(with_label_constraints(decoded(content)))
    try:
        module.verify()
    except RuntimeError as error:
        raise InputError(f"is not valid LLVM IR: {_first_line(str(error))}") from None
    return module


def link(units: Sequence[Unit], tolerates_duplicates: bool) -> Program:
    """With `tolerates_duplicates`, files may each define a name that no other file uses, as several `main`s do."""
    symbols = [list(chain(unit.module.functions, unit.module.global_variables)) for unit in units]
    if len(units) > 1:
        _keep_apart(units, symbols, tolerates_duplicates)
    origins: dict[str, str] = {}
    for unit, its_symbols in zip(units, symbols, strict=True):
        for symbol in its_symbols:
            if not symbol.is_declaration and (symbol.linkage.name == "external" or _name(symbol) not in origins):
                origins[_name(symbol)] = unit.file
    whole = units[0].module
    for unit in units[1:]:
        try:
            whole.link_in(unit.module)
        except RuntimeError as error:
            raise InputError(f"{unit.file}: cannot be linked with the others: {_first_line(str(error))}") from None
    return Program(_printed(whole), origins)


def _keep_apart(units: Sequence[Unit], symbols: list[list[Any]], tolerates_duplicates: bool) -> None:
    """Renames clashing `static` symbols to `name@file`, where LLVM would give them a number."""
    uses = Counter(_name(symbol) for symbol in chain(*symbols))
    definers: dict[str, list[str]] = {}
    for unit, its_symbols in zip(units, symbols, strict=True):
        for symbol in its_symbols:
            if not symbol.is_declaration and symbol.linkage.name == "external":
                definers.setdefault(_name(symbol), []).append(unit.file)
    wanted = {_name(symbol) for symbol in chain(*symbols) if symbol.is_declaration}
    for name, files in definers.items():
        if len(files) > 1 and (name in wanted or not tolerates_duplicates):
            raise InputError(
                f"{files[1]}: `{demangled(name)}` is defined here and in {files[0]}, so the files are not one program"
                "\n  = help: name the files of one program, or leave some out with --exclude"
            )
    for unit, its_symbols, tag in zip(units, symbols, _tags(units), strict=True):
        for symbol in its_symbols:
            name = _name(symbol)
            is_duplicate = len(definers.get(name, ())) > 1 and unit.file in definers[name]
            if name and uses[name] > 1 and (symbol.linkage.name in _LOCAL or is_duplicate):
                symbol.name = f"{name}@{tag}"


def _tags(units: Sequence[Unit]) -> list[str]:
    """The shortest name that tells each file from the others."""
    names = [unit.file.rpartition("/")[2] for unit in units]
    counts = Counter(names)
    return [name if counts[name] == 1 else unit.file for name, unit in zip(names, units, strict=True)]


def _name(symbol: Any) -> str:
    try:
        return str(symbol.name)
    except UnicodeDecodeError:
        return ""


def _printed(module: Any) -> str:
    try:
        return str(module)
    except UnicodeDecodeError as error:
        return bytes(error.object).decode(errors="replace")


def _parse_bitcode(content: bytes) -> Any:
    try:
        return binding.parse_bitcode(content, binding.get_global_context())
    except (RuntimeError, UnicodeDecodeError) as error:
        reason = _first_line(str(error).removeprefix("LLVM bitcode parsing error\n"))
        producer = _PRODUCER.search(str(error))
        raise InputError(_too_new(producer) or f"is truncated or damaged bitcode: {reason}") from None


def _parse_text(text: str) -> Any:
    try:
        return binding.parse_assembly(text, binding.get_global_context())
    except (RuntimeError, UnicodeDecodeError) as error:
        message = bytes(error.object).decode(errors="replace") if isinstance(error, UnicodeDecodeError) else str(error)
    if (modern := modernised(text)) != text:
        return _parse_text(modern)
    found = _SYNTAX_ERROR.search(message)
    line, reason = (int(found[1]), _first_line(found[2])) if found else (None, _first_line(message))
    is_at_end = line is not None and line > 1 and line >= text.rstrip().count("\n") + 1
    fault = "is truncated, or is not valid LLVM IR" if is_at_end else "is not valid LLVM IR"
    raise InputError(f"{_too_new(_COMPILER.search(text)) or fault}: {reason}", line)


def _too_new(version: re.Match[str] | None) -> str | None:
    own = binding.llvm_version_info[0]
    if version and int(version[1]) > own:
        return f"was made by LLVM {version[1]}, and the installed llvmlite reads up to LLVM {own}"
    return None


def _first_line(message: str) -> str:
    return printable(message.strip().partition("\n")[0][:MAX_REASON_LENGTH])
