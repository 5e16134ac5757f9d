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


def programs_of(modules: Mapping[str, Interface], targets: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    """The files of each, by its name. `targets` has the build's names for what each file is compiled for."""
    linker = _Linker(modules, targets)
    members: defaultdict[str, list[str]] = defaultdict(list)
    for file in modules:
        for target in targets[file] or [""]:
            members[target].append(file)
    found: list[tuple[str, list[str]]] = []
    for main in linker.mains:
        own = [each for each in targets[main] if sum(file in linker.mains for file in members[each]) == 1]
        found += [(each, linker.linked([main, *members[each]])) for each in own] or [(main, linker.linked([main]))]
    if len(found) == 1:
        # What nothing names may still run, from a constructor. With no target to go by, it is the only program's.
        found[0] = found[0][0], linker.linked([*found[0][1], *members[""]])
    taken = {file for _, files in found for file in files}
    # Users first, so that a library is analysed with the code that uses it.
    while left := sorted((file for file in modules if file not in taken), key=linker.is_used):
        target = next(iter(targets[left[0]]), "")
        others = [file for file in members[target] if file not in linker.mains and (target or file not in taken)]
        found.append((target or REST, linker.linked([left[0], *others])))
        taken.update(found[-1][1])
    uses = Counter(name for name, _ in found)
    return {name if uses[name] == 1 else f"{name}@{files[0]}": sorted(files) for name, files in found}


class _Program:
    def __init__(self) -> None:
        self.files: list[str] = []
        self.strong: set[str] = set()
        self.defined: set[str] = set()
        self.targets: set[str] = set()


class _Linker:
    def __init__(self, modules: Mapping[str, Interface], targets: Mapping[str, Sequence[str]]) -> None:
        def having(*strengths: Strength) -> dict[str, set[str]]:
            return {
                file: {each.spelling for each in module.symbols if each.strength in strengths}
                for file, module in modules.items()
            }

        self._modules = modules
        self._targets = {file: set(names) for file, names in targets.items()}
        self._strong = having(Strength.STRONG)
        self._defined = having(Strength.STRONG, Strength.WEAK, Strength.INLINE)
        self._wanted = having(Strength.DECLARED, Strength.COPIED)
        self._all_wanted = set().union(*self._wanted.values())
        self.mains = dict.fromkeys(file for file in modules if MAIN in self._strong[file])
        self._executables = {target for file in self.mains for target in targets[file]}
        self._definers: defaultdict[str, list[str]] = defaultdict(list)
        for file, spellings in self._defined.items():
            for spelling in spellings & self._all_wanted if file not in self.mains else ():
                self._definers[spelling].append(file)

    def is_used(self, file: str) -> bool:
        return not self._strong[file].isdisjoint(self._all_wanted)

    def linked(self, files: Sequence[str]) -> list[str]:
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
        return program.files

    def _fits(self, file: str, program: _Program) -> bool:
        first = self._modules[program.files[0] if program.files else file]
        return self._modules[file].pointer_size == first.pointer_size and self._strong[file].isdisjoint(program.strong)

    def _add(self, file: str, program: _Program) -> None:
        program.files.append(file)
        program.strong |= self._strong[file]
        program.defined |= self._defined[file]
        # A file that many targets share says nothing about which of them this is.
        program.targets |= self._targets[file] if len(self._targets[file]) == 1 else set()

    def _nearest(self, candidates: Iterable[str], user: str, program: _Program) -> str | None:
        """The files of another executable are not for the taking: its `malloc` or `open` is its own."""
        targets, main = self._targets, program.files[0]
        return max(
            (
                each
                for each in candidates
                if not targets[each] or targets[each] & program.targets or targets[each] - self._executables
            ),
            key=lambda file: (
                bool(targets[file] & targets[user]),
                bool(targets[file] & program.targets),
                _shared_start(file.split("/")[:-1], main.split("/")[:-1]),
                _shared_start(file.split("/")[:-1], user.split("/")[:-1]),
                _shared_start(file, main),
            ),
            default=None,
        )


def _shared_start(one: Sequence[str], other: Sequence[str]) -> int:
    return sum(1 for _ in takewhile(bool, map(eq, one, other)))
