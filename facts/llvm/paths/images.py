"""What globals hold when the program starts."""

from __future__ import annotations

import re
from collections.abc import Iterator

from analyzer.facts.llvm.module import Global
from analyzer.facts.llvm.operands import Operand
from analyzer.facts.llvm.paths.operands import items, literal, members
from analyzer.facts.llvm.paths.routine import salt, signed
from analyzer.facts.llvm.program import Program

MAX_IMAGE_BYTES = 512
_CLASSES = "$character_classes"
_CLASS_BITS = {
    **{1: r" \t", 2: r"\0-\x1f\x7f", 4: r"!-/:-@\[-`{-~", 8: "0-9A-Za-z", 256: "A-Z", 512: "a-z", 1024: "A-Za-z"},
    **{2048: "0-9", 4096: "0-9A-Fa-f", 8192: r" \t-\r", 16384: " -~", 32768: "!-~"},
}
_BYTE = re.compile(rb"\\([0-9A-Fa-f]{2})|\\?(.)", re.DOTALL)


def write_image(program: Program, variable: Global) -> None:
    id, initializer = program.id(variable.symbol), variable.initializer
    if variable.symbol == "@__libc_single_threaded":
        # Reference counts take the simpler of their two ways.
        program.tables.add("image", id, 1, 1)
        program.tables.add("image_word", id, 0, 1, "", salt(""), 1)
    if not initializer and "RandomState" in id:
        # The keys of Rust's hash tables have not been drawn yet.
        program.tables.add("image", id, variable.type.size, 0)
        program.add_once("image_may_change", id)
    if not initializer or variable.symbol.startswith("@llvm."):
        return
    known = variable.type.size
    for address in program.module.operands.addresses(initializer):
        program.add_once("image_may_change", program.id(address.symbol))
    for offset, size, target, plus in _words(program, initializer, 0):
        if offset >= MAX_IMAGE_BYTES:
            known = offset
            break
        program.tables.add("image_word", id, offset, size, target, salt(target), plus)
    program.tables.add("image", id, min(known, 2**62), int(variable.is_constant))
    if "internal" not in variable.qualifiers:
        program.add_once("image_may_change", id)


def write_character_classes(program: Program) -> None:
    """glibc's table of the characters from -128 to 255, whose bits the macros of <ctype.h> test."""
    if program.add_once("image", _CLASSES, 2 * 384, 1):
        for code in range(128):
            bits = sum(bit for bit, members in _CLASS_BITS.items() if re.match(f"[{members}]", chr(code)))
            program.tables.add("image_word", _CLASSES, 2 * (128 + code), 2, "", salt(""), signed(bits, 16))


def string_bytes(program: Program, value: str) -> bytes:
    """Those of a constant like `c"a\\0A"`."""
    text = program.module.strings.quoted(value)[2:-1].encode(errors="replace")
    return b"".join(bytes([int(code, 16)]) if code else plain for code, plain in _BYTE.findall(text))


def _words(program: Program, constant: Operand, at: int) -> Iterator[tuple[int, int, str, int]]:
    """The scalars that are not zero, in order. The target is "" for a number, and "?" for what is not understood."""
    type_, value = constant
    if (known := literal(value)) is not None:
        if known:
            yield at, type_.size, "", signed(known, 64)
    elif value.startswith("c§"):
        content = enumerate(string_bytes(program, value), at)
        yield from ((offset, 1, "", signed(byte, 8)) for offset, byte in content if byte)
    elif value[0] in "[{<":
        for (offset, _), item in zip(members(type_, type_.count), items(constant), strict=False):
            yield from _words(program, program.module.operands.read(item), at + offset)
    elif len(addresses := list(program.module.operands.addresses(constant))) == 1:
        yield at, type_.size, program.id(addresses[0].symbol), addresses[0].offset
    else:
        yield at, type_.size, "?", 0
