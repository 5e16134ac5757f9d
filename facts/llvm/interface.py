"""What linking needs to know of a module: the symbols that it defines and uses."""

from __future__ import annotations

from collections.abc import Sequence

from analyzer.facts.llvm.linking import Interface, Strength, Symbol
from analyzer.facts.llvm.module import Function, Global, Module
from analyzer.facts.llvm.names import demangled
from analyzer.facts.llvm.operands import Operand

MAX_QUOTED_LENGTH = 32
_STRENGTHS = {
    "available_externally": Strength.COPIED,
    **dict.fromkeys(("linkonce", "linkonce_odr"), Strength.INLINE),
    **dict.fromkeys(("weak", "weak_odr", "common"), Strength.WEAK),
    "internal": Strength.LOCAL,
    "private": Strength.PRIVATE,
}


def interface_of(module: Module) -> Interface:
    symbols = [
        *(_function(module, each) for each in module.functions.values()),
        *(_variable(module, each) for each in module.globals),
        *(_alias(module, symbol) for symbol in module.qualifiers),
    ]
    return Interface(module.types.pointer_size, [each for each in symbols if not each.spelling.startswith("@llvm.")])


def linker_name(module: Module, symbol: str) -> str:
    """A leading \\x01 tells LLVM to add no prefix of the platform."""
    return module.strings.plain(symbol[1:]).removeprefix("\\x01")


def place_of(module: Module, debug: str, otherwise: str = "") -> tuple[str, int]:
    declared = module.debug.declaration(debug)
    return (declared.file, declared.line) if declared.file else (otherwise, 0)


def _function(module: Module, function: Function) -> Symbol:
    file, line = place_of(module, function.debug)
    types = [function.result, *(module.types.split(each)[0] for each in function.parameters)]
    return Symbol(
        module.strings.quoted(function.symbol),
        _strength(function.qualifiers) if function.text else Strength.DECLARED,
        demangled(linker_name(module, function.symbol)),
        file if line else "",
        len(function.text),
        "" if function.text else module.strings.quoted(f"{[each.text for each in types]}{function.is_variadic}"),
    )


def _variable(module: Module, variable: Global) -> Symbol:
    file, line = place_of(module, variable.debug)
    return Symbol(
        module.strings.quoted(variable.symbol),
        _strength(variable.qualifiers) if variable.initializer else Strength.DECLARED,
        _variable_name(module, variable),
        file if line else "",
        shape="" if variable.initializer else module.strings.quoted(f"{variable.type.text} {variable.is_constant}"),
    )


def _variable_name(module: Module, variable: Global) -> str:
    value = variable.initializer.value if variable.initializer else ""
    if not (variable.is_constant and value.startswith("c§")) or module.debug.declaration(variable.debug).name:
        return f"@{demangled(linker_name(module, variable.symbol))}"
    text = module.strings.plain(value[1:]).removesuffix("\\x00")
    return f'"{text[:MAX_QUOTED_LENGTH]}{"…" * (len(text) > MAX_QUOTED_LENGTH)}"'


def _alias(module: Module, symbol: str) -> Symbol:
    """Or an ifunc."""
    constant = Operand(module.types["ptr"], module.resolvers.get(symbol, symbol))
    target = next((each.symbol for each in module.operands.addresses(constant)), symbol)
    return Symbol(
        module.strings.quoted(symbol),
        _strength(module.qualifiers[symbol]),
        demangled(linker_name(module, symbol)),
        target=module.strings.quoted(target),
        is_ifunc=symbol in module.resolvers,
    )


def _strength(qualifiers: Sequence[str]) -> Strength:
    return next((_STRENGTHS[each] for each in qualifiers if each in _STRENGTHS), Strength.STRONG)
