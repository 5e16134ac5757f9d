"""Divides the modules of a build into its programs.

A compilation database does not say what is linked. So a program is a file with `main`, the other files of its target,
and, as with a static library, the files that define what those use. The files that no program takes are libraries.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import takewhile
from operator import eq

from analyzer.facts.llvm.linking import Interface, Strength

MAIN = "@main"
REST = "library"


def programs_of(modules: Mapping[str, Interface], targets: Mapping[str, str]) -> dict[str, list[str]]:
    """The files of each, by its name. `targets` has the build's name for what a file is compiled for, or ""."""
    linker = _Linker(modules, targets)
    mains = [file for file in modules if MAIN in linker.strong[file]]
    crowded = {target for target, count in Counter(targets[file] for file in mains).items() if count > 1} | {""}
    found: list[tuple[str, _Program]] = []
    for main in mains:
        is_named = targets[main] not in crowded
        siblings = [file for file in modules if is_named and targets[file] == targets[main]]
        found.append((targets[main] if is_named else main, linker.linked([main, *siblings])))
    taken = {file for _, program in found for file in program.files}
    if len(found) == 1:
        # What nothing names may still run, from a constructor. With no target to go by, it is the only program's.
        found[0] = found[0][0], linker.linked([*found[0][1].files, *(file for file in modules if not targets[file])])
        taken.update(found[0][1].files)
    # Users first, so that a library which only tests use is analysed with them.
    while left := sorted((file for file in modules if file not in taken), key=linker.is_used):
        target = targets[left[0]]
        program = linker.linked([*(file for file in left if targets[file] == target)])
        found.append((target or REST, program))
        taken.update(program.files)
    uses = Counter(name for name, _ in found)
    return {name if uses[name] == 1 else f"{name}@{program.files[0]}": sorted(program.files) for name, program in found}


class _Program:
    def __init__(self) -> None:
        self.files: list[str] = []
        self.strong: set[str] = set()
        self.defined: set[str] = set()


class _Linker:
    def __init__(self, modules: Mapping[str, Interface], targets: Mapping[str, str]) -> None:
        def having(*strengths: Strength) -> dict[str, set[str]]:
            return {
                file: {each.spelling for each in module.symbols if each.strength in strengths}
                for file, module in modules.items()
            }

        self._modules = modules
        self._targets = targets
        self.strong = having(Strength.STRONG)
        self._defined = having(Strength.STRONG, Strength.WEAK, Strength.INLINE)
        self._wanted = having(Strength.DECLARED, Strength.COPIED)
        self._all_wanted = set().union(*self._wanted.values())
        self._executables = {targets[file] for file in modules if MAIN in self.strong[file]} - {""}
        self._definers: defaultdict[str, list[str]] = defaultdict(list)
        for file, spellings in self._defined.items():
            for spelling in spellings & self._all_wanted:
                self._definers[spelling].append(file)

    def is_used(self, file: str) -> bool:
        return not self.strong[file].isdisjoint(self._all_wanted)

    def linked(self, files: Sequence[str]) -> _Program:
        """Those of the files that go together, and what they need."""
        program = _Program()
        for file in dict.fromkeys(files):
            if self._fits(file, program):
                self._add(file, program)
        for user in program.files:
            for spelling in sorted(self._wanted[user] - program.defined):
                candidates = self._definers.get(spelling, ()) if spelling not in program.defined else ()
                if chosen := self._nearest((each for each in candidates if self._fits(each, program)), user, program):
                    self._add(chosen, program)
        return program

    def _fits(self, file: str, program: _Program) -> bool:
        first = self._modules[program.files[0] if program.files else file]
        return self._modules[file].pointer_size == first.pointer_size and self.strong[file].isdisjoint(program.strong)

    def _add(self, file: str, program: _Program) -> None:
        program.files.append(file)
        program.strong |= self.strong[file]
        program.defined |= self._defined[file]

    def _nearest(self, candidates: Iterable[str], user: str, program: _Program) -> str | None:
        """The files of another executable are not for the taking: its `malloc` or `open` is its own."""
        targets, main = self._targets, program.files[0]
        present = {targets[file] for file in program.files}
        return max(
            (each for each in candidates if targets[each] in present or targets[each] not in self._executables),
            key=lambda file: (
                MAIN not in self.strong[file],
                targets[file] == targets[user],
                targets[file] in present,
                _shared_start(file.split("/")[:-1], main.split("/")[:-1]),
                _shared_start(file.split("/")[:-1], user.split("/")[:-1]),
                _shared_start(file, main),
            ),
            default=None,
        )


def _shared_start(one: Sequence[str], other: Sequence[str]) -> int:
    return sum(1 for _ in takewhile(bool, map(eq, one, other)))
