"""Has LLVM parse, upgrade and verify a file, and print it. Bad input can make LLVM abort."""

from __future__ import annotations

import re
from typing import Any

from llvmlite import binding  # type: ignore[import-untyped]

from analyzer.facts.llvm.decoding import decoded, is_bitcode
from analyzer.facts.llvm.old_syntax import modernised, with_label_constraints
from analyzer.facts.llvm.tables import InputError
from analyzer.facts.llvm.text import printable

LLVM_VERSION = binding.llvm_version_info
MAX_REASON_LENGTH = 300
_SYNTAX_ERROR = re.compile(r"<string>:(\d+):\d+: error: (.*)")
_PRODUCER = re.compile(r"Producer: 'LLVM ?(\d+)")
_KEPT: list[Any] = []
_COMPILER = re.compile(r'!"(?:[\w ]+ )?clang version (\d+)')


def as_printed(content: bytes) -> str:
    """The module in the one spelling that the rest of the extractor reads."""
    module = _parse_bitcode(content) if is_bitcode(content) else _parse_text(with_label_constraints(decoded(content)))
    try:
        module.verify()
    except RuntimeError as error:
        raise InputError(f"is not valid LLVM IR: {_first_line(str(error))}") from None
    # Freeing it takes long, and each file is read in a process that soon ends.
    _KEPT.append(module)
    return _printed(module)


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
    own = LLVM_VERSION[0]
    if version and int(version[1]) > own:
        return f"was made by LLVM {version[1]}, and the installed llvmlite reads up to LLVM {own}"
    return None


def _first_line(message: str) -> str:
    return printable(message.strip().partition("\n")[0][:MAX_REASON_LENGTH])
