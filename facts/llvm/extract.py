"""The tables of one module of a program."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import accumulate

from analyzer.facts.llvm.calls import kind_of, spelled
from analyzer.facts.llvm.functions import FunctionLowering
from analyzer.facts.llvm.models import lower_signature
from analyzer.facts.llvm.module import Function, Global
from analyzer.facts.llvm.paths.function import write_paths
from analyzer.facts.llvm.paths.images import write_image
from analyzer.facts.llvm.paths.library import Library
from analyzer.facts.llvm.program import Program
from analyzer.facts.llvm.signatures import Signature, Signatures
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


def extract_slice(program: Program, signatures: Signatures, number: int, count: int) -> Extracted:
    """One of `count` runs of the module's functions, of about the same length. The first has the globals too."""
    module, bindings = program.module, program.bindings
    _follow_bindings(program)
    program.tables.add("pointer_size", module.types.pointer_size)
    for variable in module.globals if number == 0 else ():
        if variable.symbol not in bindings or bindings[variable.symbol].is_described:
            _lower_global(program, variable)
            if program.for_checks:
                write_image(program, variable)
    functions = [each for each in module.functions.values() if each.symbol in bindings]
    found = {
        each.symbol: signatures.find(program.linker_name(each.symbol), has_body=bindings[each.symbol].is_defined)
        for each in functions
    }
    program.modelled = {symbol for symbol, signature in found.items() if signature}
    functions = [each for each in functions if bindings[each.symbol].is_described]
    starts = list(accumulate((len(each.text) for each in functions), initial=0))
    instructions, library = 0, Library(program)
    for function, start in zip(functions, starts, strict=False):
        if start * count // (starts[-1] + 1) == number:
            try:
                instructions += _lower_function(program, function, found[function.symbol])
                if program.for_checks:
                    write_paths(library, function, found[function.symbol])
            except Exception as error:
                error.add_note(f"in the function {program.names[function.symbol]}")
                raise
    return Extracted(program.tables.encoded(), instructions)


def _follow_bindings(program: Program) -> None:
    """Another module may replace a weak alias of this one, or define as an ifunc what this one only declares."""
    module = program.module
    for symbol, binding in program.bindings.items():
        if symbol in module.aliases and not binding.is_described:
            aliased = module.functions.get(module.aliases.pop(symbol))
            module.functions |= {symbol: replace(aliased, symbol=symbol)} if aliased else {}
        if binding.resolver:
            module.functions.pop(symbol, None)
            module.resolvers.setdefault(symbol, binding.resolver)


def _lower_function(program: Program, function: Function, signature: Signature | None) -> int:
    """Returns the number of instructions."""
    add, id, name = program.tables.add, program.id(function.symbol), program.names[function.symbol]
    _describe_type(program, function)
    if signature:
        add("has_signature", id)
        lower_signature(program, function, signature)
    if signature or not function.text:
        add("function_declaration", id, name)
        return 0
    size = FunctionLowering(program, function).lower()
    add("function_definition", id, name, *program.places[function.symbol], size)
    if program.linker_name(function.symbol) == "main" and "internal" not in function.qualifiers:
        add("main_function", id)
    elif function.is_exported:
        add("exported", id)
    return size


def _describe_type(program: Program, function: Function) -> None:
    id = program.id(function.symbol)
    types = [program.module.types.split(each)[0] for each in function.parameters]
    program.tables.add("function_type", id, kind_of(function.result), spelled(types), len(types))
    if function.is_variadic:
        program.tables.add("variadic", id)


def _lower_global(program: Program, variable: Global) -> None:
    add = program.tables.add
    addresses = list(program.module.operands.addresses(variable.initializer)) if variable.initializer else []
    if variable.symbol in _RUN_LISTS or variable.section.startswith(_RUN_SECTIONS):
        for each in addresses:
            add("runs_unasked", program.id(each.symbol))
    if variable.symbol.startswith("@llvm."):
        return
    id, name = program.id(variable.symbol), program.names[variable.symbol]
    if variable.is_constant and variable.initializer and not addresses:
        add("constant_data", id, name)
        return
    is_vtable = program.linker_name(variable.symbol).startswith(_VTABLES)
    layout = program.layouts.of(variable.type, keeps_elements_apart=is_vtable)
    add("global_variable", id, name, layout, *program.places[variable.symbol])
    program.name_members(id, program.module.debug.declaration(variable.debug).type)
    if "private" in variable.qualifiers or program.linker_name(variable.symbol).startswith(_GENERATED):
        add("generated_global", id)
    if not variable.initializer:
        add("external_global", id)
    if variable.is_constant:
        add("constant_global", id)
    for at, symbol, offset in addresses:
        # A table of distances mentions itself in each entry.
        if at < MAX_BYTES and not (symbol == variable.symbol and not variable.type.has_pointer):
            for target in program.ids(program.module.resolvers.get(symbol, symbol)):
                add("initializer", id, at, target, offset)
