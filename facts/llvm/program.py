"""What the lowering of a module's functions shares: ids and names of symbols, layouts, steps and sizes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from analyzer.facts.llvm.instructions import BodyReader
from analyzer.facts.llvm.interface import linker_name, place_of
from analyzer.facts.llvm.layouts import Layouts
from analyzer.facts.llvm.linking import Binding
from analyzer.facts.llvm.module import Module
from analyzer.facts.llvm.sizes import Sizes
from analyzer.facts.llvm.steps import Steps
from analyzer.facts.llvm.tables import Tables
from analyzer.facts.llvm.type_layout import MAX_BYTES, Type


class Program:
    """The program as one module sees it. Others may write the same rows, so a row depends on its key alone."""

    def __init__(
        self, module: Module, file: str, bindings: Mapping[str, Binding], promotes: bool, for_checks: bool
    ) -> None:
        self.module = module
        self.promotes = promotes
        self.for_checks = for_checks
        self.bodies = BodyReader(module)
        self._initializers = {each.symbol: each.initializer for each in module.globals if each.is_constant}
        self.globals = {each.symbol: each for each in module.globals}
        self.tables = Tables()
        self.layouts = Layouts(self.tables, module.strings, module.types.pointer_size, module.is_rust)
        self.steps = Steps(self.tables, self.layouts, module.types.pointer_size)
        self.sizes = Sizes(self.tables)
        self.modelled: set[str] = set()
        self._once: set[tuple[str, str]] = set()
        self.bindings = {module.strings.mask(symbol): binding for symbol, binding in bindings.items()}
        self.names = {symbol: binding.name for symbol, binding in self.bindings.items()}
        self.places = {each.symbol: place_of(module, each.debug, file) for each in module.globals}
        self.places |= {each.symbol: place_of(module, each.debug, file) for each in module.functions.values()}

    def id(self, symbol: str) -> str:
        return self.ids(symbol)[0]

    def ids(self, symbol: str) -> Sequence[str]:
        """Several, if the module is part of programs that each define the symbol."""
        binding = self.bindings.get(symbol)
        return binding.ids if binding else [self.module.strings.quoted(symbol)]

    def linker_name(self, symbol: str) -> str:
        return linker_name(self.module, symbol)

    def constant_string(self, symbol: str) -> str:
        """The initialiser of a constant string, or "" for anything else."""
        initializer = self._initializers.get(symbol)
        return initializer.value if initializer and initializer.value[0] == "c" else ""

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

    def name_member(self, struct: Type, offset: int, name: str) -> None:
        if ("struct_member", key := f"{struct.text} {offset}") not in self._once:
            self._once.add(("struct_member", key))
            self.tables.add("struct_member", self.layouts.of(struct, is_repeated=True), offset, f".{name}")

    def name_members(self, owner: str, type_reference: str) -> None:
        for offset, path in self.module.debug.members(type_reference).items():
            if offset < MAX_BYTES:
                self.tables.add("member_name", owner, offset, path)
