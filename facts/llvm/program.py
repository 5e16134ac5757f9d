"""What the lowering of every function shares: ids and names of symbols, layouts, steps and sizes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from analyzer.facts.llvm.layouts import Layouts
from analyzer.facts.llvm.module import Global, Module
from analyzer.facts.llvm.names import demangled
from analyzer.facts.llvm.sizes import Sizes
from analyzer.facts.llvm.steps import Steps
from analyzer.facts.llvm.tables import Tables
from analyzer.facts.llvm.type_layout import MAX_BYTES

MAX_QUOTED_LENGTH = 32


class Program:
    def __init__(self, module: Module, origins: Mapping[str, str], promotes: bool, for_checks: bool) -> None:
        self.module = module
        self.promotes = promotes
        self.for_checks = for_checks
        self.flow_ids: set[str] = set()
        self._initializers = {each.symbol: each.initializer for each in module.globals if each.is_constant}
        self.tables = Tables()
        self.layouts = Layouts(self.tables, module.strings, module.types.pointer_size, module.is_rust)
        self.steps = Steps(self.tables, self.layouts, module.types.pointer_size)
        self.sizes = Sizes(self.tables)
        self.modelled: set[str] = set()
        self._origins = origins
        self._once: set[tuple[str, str]] = set()
        self.places = {each.symbol: self._place(each.symbol, each.debug) for each in module.globals}
        self.places |= {each.symbol: self._place(each.symbol, each.debug) for each in module.functions.values()}
        self.names = self._distinct({symbol: self._source_name(symbol) for symbol in module.functions})
        self.names |= self._distinct({each.symbol: self._global_name(each) for each in module.globals})

    def id(self, symbol: str) -> str:
        return self.module.strings.quoted(symbol)

    def linker_name(self, symbol: str) -> str:
        """A leading \\x01 tells LLVM to add no prefix of the platform."""
        return self.module.strings.plain(symbol[1:]).removeprefix("\\x01")

    def text_of(self, symbol: str) -> str:
        """The characters of a constant string, or "" for anything else."""
        initializer = self._initializers.get(symbol)
        return self.module.strings.plain(initializer.value[1:]) if initializer and initializer.value[0] == "c" else ""

    def add_once(self, relation: str, key: str, *fields: str | int) -> bool:
        if is_new := (relation, key) not in self._once:
            self._once.add((relation, key))
            self.tables.add(relation, key, *fields)
        return is_new

    def library_memory(self, name: str) -> str:
        self.add_once("library_memory", symbol := f"${name}", name)
        return symbol

    def call_type(self, result: str, parameters: str, arity: int) -> str:
        self.add_once("call_type", id := f"{result}({parameters}){arity}", result, parameters, arity)
        return id

    def name_members(self, owner: str, type_reference: str) -> None:
        for offset, path in self.module.debug.members(type_reference).items():
            if offset < MAX_BYTES:
                self.tables.add("member_name", owner, offset, path)

    def _place(self, symbol: str, debug: str) -> tuple[str, int]:
        declared = self.module.debug.declaration(debug)
        if declared.file:
            return declared.file, declared.line
        return self._origins.get(self.module.strings.plain(symbol[1:]), ""), 0

    def _source_name(self, symbol: str) -> str:
        name = self.linker_name(symbol)
        # Where the linker told two `static`s apart by their IR files, their source files are better.
        return demangled(name.partition("@")[0] if self.places[symbol][1] and name[0] != "?" else name)

    def _global_name(self, variable: Global) -> str:
        value = variable.initializer.value if variable.initializer else ""
        if not (variable.is_constant and value.startswith("c§")) or self.module.debug.declaration(variable.debug).name:
            return f"@{self._source_name(variable.symbol)}"
        text = self.module.strings.plain(value[1:]).removesuffix("\\x00")
        return f'"{text[:MAX_QUOTED_LENGTH]}{"…" * (len(text) > MAX_QUOTED_LENGTH)}"'

    def _distinct(self, names: dict[str, str]) -> dict[str, str]:
        """Symbols of one name from several source files become `name@file`."""
        files = defaultdict(set)
        for symbol, name in names.items():
            if self.places[symbol][1] and name[:1] != '"':
                files[name].add(self.places[symbol][0])
        return {
            symbol: f"{name}@{self.places[symbol][0]}" if len(files[name]) > 1 and self.places[symbol][1] else name
            for symbol, name in names.items()
        }
