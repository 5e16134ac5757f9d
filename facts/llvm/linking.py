"""Decides which definition each symbol of each module means, and what it is called.

A module's tables depend only on its text and its bindings. So modules are lowered apart, and an edit to one leaves the
tables of most others as they were.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple

from analyzer.facts.llvm.tables import InputError


class Strength(IntEnum):
    """A stronger definition replaces a weaker one. The last two are not seen from other modules."""

    DECLARED = 0
    # Of a definition that is elsewhere, for the optimiser to inline.
    COPIED = 1
    INLINE = 2
    WEAK = 3
    STRONG = 4
    LOCAL = 5
    PRIVATE = 6


class Symbol(NamedTuple):
    """`source` is the file that the debug information gives. `size` measures the work of lowering it.

    A declaration has its type for a `shape`. An alias has a `target`, as does an ifunc.
    """

    spelling: str
    strength: int
    name: str
    source: str = ""
    size: int = 0
    shape: str = ""
    target: str = ""
    is_ifunc: bool = False


class Interface(NamedTuple):
    pointer_size: int
    symbols: Sequence[Symbol]


class Binding(NamedTuple):
    """A module writes the rows of the symbols that are `described` by it. An ifunc has the id of its `resolver`."""

    ids: Sequence[str]
    name: str
    is_defined: bool
    is_described: bool
    resolver: str = ""


class _Entry(NamedTuple):
    file: str
    spelling: str


def link(modules: Mapping[str, Interface], programs: Sequence[Collection[str]]) -> dict[str, dict[str, Binding]]:
    """By file and spelling. A module may be part of several programs, and each is part of one at least."""
    _refuse_mixed_targets(modules)
    symbols = {_Entry(file, each.spelling): each for file, module in modules.items() for each in module.symbols}
    meanings = _meanings(modules, programs)
    kept = {entry for entries in meanings.values() for entry in entries}
    ids, names = _ids_and_names({entry: symbols[entry] for entry in kept}, _tags(modules))

    def aliased(entry: _Entry) -> _Entry:
        target = _Entry(entry.file, symbols[entry].target)
        return meanings[target][0] if target in meanings and not symbols[entry].is_ifunc else entry

    bindings: dict[str, dict[str, Binding]] = {file: {} for file in modules}
    for entry, own in symbols.items():
        targets = [aliased(each) for each in meanings[entry]]
        meant = symbols[targets[0]]
        is_defined = meant.strength != Strength.DECLARED
        bindings[entry.file][own.spelling] = Binding(
            list(dict.fromkeys(ids[each] for each in targets)),
            names[targets[0]],
            is_defined,
            # All who declare it alike describe it, so that none depends on which is first.
            entry in kept if is_defined else own.shape == meant.shape,
            ids.get(_Entry(targets[0].file, meant.target), meant.target) if meant.is_ifunc else "",
        )
    return bindings


def _refuse_mixed_targets(modules: Mapping[str, Interface]) -> None:
    files = {module.pointer_size: file for file, module in reversed(list(modules.items()))}
    if len(files) > 1:
        (narrow, one), (wide, other) = min(files.items()), max(files.items())
        raise InputError(
            f"{one}: has pointers of {narrow} bytes, and {other} of {wide}, so the files are not one program"
            "\n  = help: leave some out with --exclude, or choose a program of a compilation database with --program"
        )


def _meanings(modules: Mapping[str, Interface], programs: Sequence[Collection[str]]) -> dict[_Entry, list[_Entry]]:
    """For each symbol, the definitions that its programs give it, or else its first declaration."""
    shared = {
        file: {each.spelling: each for each in module.symbols if each.strength < Strength.LOCAL}
        for file, module in modules.items()
    }
    having: defaultdict[str, list[str]] = defaultdict(list)
    for file, symbols in shared.items():
        for spelling in symbols:
            having[spelling].append(file)
    within = {file: sum(1 << bit for bit, each in enumerate(programs) if file in each) for file in modules}
    meanings = {
        (entry := _Entry(file, each.spelling)): [entry]
        for file, module in modules.items()
        for each in module.symbols
        if each.strength >= Strength.LOCAL
    }
    for spelling, files in having.items():
        ranked = sorted(files, key=lambda file: -shared[file][spelling].strength)
        definers = _definers([(file, shared[file][spelling]) for file in ranked], within)
        for file in files:
            found = [each for each, served in definers.items() if served & within[file]]
            if file in definers and shared[file][spelling].strength == Strength.STRONG:
                found = [file]
            elif not found:
                found = [next(each for each in files if shared[each][spelling].strength == Strength.DECLARED)]
            meanings[_Entry(file, spelling)] = [_Entry(each, spelling) for each in sorted(found, key=file.__ne__)]
    return meanings


def _definers(ranked: Iterable[tuple[str, Symbol]], within: Mapping[str, int]) -> dict[str, int]:
    """The files whose definition counts, each with the programs in which it does, as bits. The strongest come first."""
    definers: dict[str, int] = {}
    inlined: dict[str, str] = {}
    served = 0
    for file, symbol in ranked:
        if symbol.strength == Strength.DECLARED:
            break
        if symbol.strength == Strength.STRONG and served & within[file]:
            other = next(each for each in definers if definers[each] & within[file])
            raise InputError(
                f"{file}: `{symbol.name.removeprefix('@')}` is defined here and in {other}, so the files are not one "
                "program\n  = help: name the files of one program, or leave some out with --exclude"
            )
        if unserved := within[file] & ~served:
            # One copy of a header's inline function does for all programs.
            definer = inlined.setdefault(symbol.source, file) if symbol.strength <= Strength.INLINE else file
            definers[definer] = definers.get(definer, 0) | unserved
            served |= unserved
    return definers


def _ids_and_names(kept: Mapping[_Entry, Symbol], tags: Mapping[str, str]) -> tuple[dict[_Entry, str], ...]:
    """Where several symbols have one name, each gets `@file`: its source file if that is known and tells them apart."""
    uses = Counter(entry.spelling for entry in kept)
    sources: defaultdict[str, set[str]] = defaultdict(set)
    for symbol in kept.values():
        if symbol.source:
            sources[symbol.name].add(symbol.source)
    ids, names = {}, {}
    for entry, symbol in kept.items():
        clashes = uses[entry.spelling] > 1 and symbol.strength != Strength.DECLARED
        # Which of the numbered strings clash would change with every edit.
        is_tagged = clashes or (symbol.strength == Strength.PRIVATE and len(tags) > 1)
        ids[entry], names[entry] = f"{entry.spelling}@{entry.file}" if is_tagged else entry.spelling, symbol.name
        if symbol.name[:1] == '"':
            continue
        if symbol.source and len(sources[symbol.name]) > 1:
            names[entry] += f"@{symbol.source}"
        elif clashes and not symbol.source:
            names[entry] += f"@{tags[entry.file]}"
    return ids, names


def _tags(files: Collection[str]) -> dict[str, str]:
    """The shortest name that tells each file from the others."""
    names = {file: file.rpartition("/")[2] for file in files}
    counts = Counter(names.values())
    return {file: name if counts[name] == 1 else file for file, name in names.items()}
