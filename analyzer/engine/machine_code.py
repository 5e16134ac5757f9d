"""A kernel as bytes that run at any address, so that a later process can use it without LLVM. Only on x86-64 Linux."""

from __future__ import annotations

import mmap
import os
import struct
from typing import NamedTuple

_ELF_64_LITTLE, _X86_64 = b"\x7fELF\x02\x01", 62
_CONTENT, _SYMBOLS, _RELOCATIONS = 1, 2, 4
_LOADED, _EXECUTED = 2, 4
_RELATIVE_32 = 2
_ALIGNMENT = 64


class _Section(NamedTuple):
    name: int
    kind: int
    flags: int
    address: int
    offset: int
    size: int
    link: int
    target: int
    alignment: int
    entry_size: int


def processor() -> str | None:
    """What stored code depends on, or None where it cannot be stored."""
    try:
        with open("/proc/cpuinfo") as facts:
            flags = next((line for line in facts if line.startswith("flags")), None)
    except OSError:
        return None
    return flags if os.uname().machine == "x86_64" else None


def linked(elf: bytes) -> bytes | None:
    """An object file's one function, followed by its constants. None if it needs anything else."""
    if not elf.startswith(_ELF_64_LITTLE) or struct.unpack_from("<H", elf, 18) != (_X86_64,):
        return None
    table, entry_size, count = struct.unpack_from("<Q10xHH", elf, 40)
    sections = [_Section._make(struct.unpack_from("<IIQQQQIIQQ", elf, table + n * entry_size)) for n in range(count)]
    loaded = [n for n, each in enumerate(sections) if each.kind == _CONTENT and each.flags & _LOADED and each.size]
    code, starts = bytearray(), {}
    for number in sorted(loaded, key=lambda n: not sections[n].flags & _EXECUTED):
        code += bytes(-len(code) % max(sections[number].alignment, _ALIGNMENT))
        starts[number] = len(code)
        code += elf[sections[number].offset :][: sections[number].size]
    for each in sections:
        if each.kind != _RELOCATIONS or each.target not in starts or sections[each.link].kind != _SYMBOLS:
            continue
        for offset, kind, symbol, addend in struct.iter_unpack("<QIIq", elf[each.offset :][: each.size]):
            section, value = struct.unpack_from("<6xHQ", elf, sections[each.link].offset + 24 * symbol)
            if kind != _RELATIVE_32 or section not in starts:
                return None
            place = starts[each.target] + offset
            struct.pack_into("<i", code, place, starts[section] + value + addend - place)
    return bytes(code)


def mapped(code: bytes) -> mmap.mmap:
    """Memory that can be run and not written. Raises OSError where the system forbids that."""
    with open(os.memfd_create("kernel"), "wb") as file:
        file.write(code)
        file.flush()
        return mmap.mmap(file.fileno(), len(code), mmap.MAP_PRIVATE, mmap.PROT_READ | mmap.PROT_EXEC)
