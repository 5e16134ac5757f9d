"""The tables of a whole program, from the text that LLVM printed for it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from analyzer.facts.llvm.calls import kind_of, spelled
from analyzer.facts.llvm.functions import FunctionLowering
from analyzer.facts.llvm.models import lower_signature
from analyzer.facts.llvm.module import Function, Global, read_module
from analyzer.facts.llvm.program import Program
from analyzer.facts.llvm.signatures import Signatures
from analyzer.facts.llvm.type_layout import MAX_BYTES

_RUN_LISTS = ("@llvm.global_ctors", "@llvm.global_dtors")
_RUN_SECTIONS = (".init_array", ".fini_array", ".preinit_array", ".ctors", ".dtors", "__DATA,__mod_init_func")
# Each entry of a vtable is another method, so these arrays are not collapsed.
_VTABLES = ("_ZTV", "_ZTC", "_ZTT", "??_7")
_GENERATED = ("_ZT", "_ZGV", "??_")


@dataclass(frozen=True, slots=True)
class Extracted:
    tables: dict[str, bytes]
    instructions: int


def extract_program(
    text: str, origins: Mapping[str, str], signatures: Signatures, promotes: bool, for_checks: bool = False
) -> Extracted:
    """`origins` has the file that defines each symbol, which stands in for a place in the source."""
    program = Program(read_module(text), origins, promotes, for_checks)
    program.tables.add("pointer_size", program.module.types.pointer_size)
    for variable in program.module.globals:
        _lower_global(program, variable)
    functions = [each for each in program.module.functions.values() if not each.symbol.startswith("@llvm.")]
    found = {
        each.symbol: signatures.find(program.linker_name(each.symbol), has_body=each.body is not None)
        for each in functions
    }
    program.modelled = {symbol for symbol, signature in found.items() if signature}
    instructions = 0
    for function in functions:
        id, name = program.id(function.symbol), program.names[function.symbol]
        _describe_type(program, function)
        if signature := found[function.symbol]:
            program.tables.add("has_signature", id)
            lower_signature(program, function, signature)
        if signature or function.body is None:
            program.tables.add("function_declaration", id, name)
            continue
        size = FunctionLowering(program, function).lower()
        instructions += size
        program.tables.add("function_definition", id, name, *program.places[function.symbol], size)
        if function.is_exported:
            is_main = program.linker_name(function.symbol).partition("@")[0] == "main"
            program.tables.add("main_function" if is_main else "exported", id)
    program.layouts.finish()
    return Extracted(program.tables.encoded(), instructions)


def _describe_type(program: Program, function: Function) -> None:
    id = program.id(function.symbol)
    types = [program.module.types.split(each)[0] for each in function.parameters]
    program.tables.add("function_type", id, kind_of(function.result), spelled(types), len(types))
    if function.is_variadic:
        program.tables.add("variadic", id)


def _lower_global(program: Program, variable: Global) -> None:
    add, id, name = program.tables.add, program.id(variable.symbol), program.names[variable.symbol]
    addresses = list(program.module.operands.addresses(variable.initializer)) if variable.initializer else []
    if variable.symbol in _RUN_LISTS or variable.section.startswith(_RUN_SECTIONS):
        for each in addresses:
            add("runs_unasked", program.id(each.symbol))
    if variable.symbol.startswith("@llvm."):
        return
    if variable.is_constant and variable.initializer and not addresses:
        add("constant_data", id, name)
        return
    is_vtable = program.linker_name(variable.symbol).startswith(_VTABLES)
    layout = program.layouts.of(variable.type, keeps_elements_apart=is_vtable)
    add("global_variable", id, name, layout, *program.places[variable.symbol])
    program.name_members(id, program.module.debug.declaration(variable.debug).type)
    if variable.is_private or program.linker_name(variable.symbol).startswith(_GENERATED):
        add("generated_global", id)
    if not variable.initializer:
        add("external_global", id)
    if variable.is_constant:
        add("constant_global", id)
    for at, symbol, offset in addresses:
        # A table of distances mentions itself in each entry.
        if at < MAX_BYTES and not (symbol == variable.symbol and not variable.type.has_pointer):
            add("initializer", id, at, program.id(program.module.resolvers.get(symbol, symbol)), offset)
