"""Maps one function's registers and constants to values, and gives them their names."""

from __future__ import annotations

import re
from collections import defaultdict

from analyzer.facts.llvm.emitter import Emitter
from analyzer.facts.llvm.instructions import Body, Instruction
from analyzer.facts.llvm.module import Function
from analyzer.facts.llvm.operands import Operand, integer
from analyzer.facts.llvm.slots import Promotion
from analyzer.facts.llvm.type_layout import MAX_BYTES, Type
from analyzer.facts.llvm.usage import Usage

MAX_TEXT_LENGTH = 60
# An integer that one of these makes is no address, unless the function shows that it is.
_NOT_ADDRESSES = frozenset({"mul", "shl", "lshr", "ashr", "udiv", "sdiv", "urem", "srem", "zext", "sext", "trunc"})
_UNNAMED = re.compile(r"%(?:_?\d+(?:\..*)?|.*\.dbg\.spill\d*|retval|.*\.addr)\Z")
_RECORD_NAME = re.compile(r"%(?:struct|class)\.(?:.*::)?(.*?)(?:\.base)?(?:\.\d+)?\Z")


class Registers:
    def __init__(self, emitter: Emitter, function: Function, body: Body, promotion: Promotion, usage: Usage) -> None:
        self._emitter = emitter
        self._program = program = emitter.program
        self._module = program.module
        self._function = function
        self._body = body
        self._promotion = promotion
        self._usage = usage
        self._constants: dict[Operand, dict[int, str]] = {}
        self._defined: dict[str, list[str]] = {}
        self._texts: dict[str, str] = {}
        self._variables = {
            record.value: name
            for record in reversed(body.records)
            if (name := self._module.debug.declaration(record.variable).name)
        }
        # Unoptimised code copies each parameter into the slot of its variable.
        self._parameter_slots = {
            each.operands[0].value: each.name.partition("=")[0]
            for each in reversed(body.instructions)
            if each.opcode == "copy" and each.block == 0 and each.operands[0].value not in usage.definitions
        }

    def parts(self, operand: Operand) -> dict[int, str]:
        """The values in an operand that may hold a pointer, by their offset in it."""
        type_, value = operand
        if value[0] != "%":
            return self._constant(operand) if "@" in value else {}
        if type_.kind == "pointer":
            return {0: self._emitter.id(value)}
        if type_.is_aggregate:
            return {part: f"{self._emitter.id(value)}+{part}" for part in type_.parts}
        return {0: self._emitter.id(value)} if type_.kind == "integer" and self._is_followed(value, type_) else {}

    def pointer(self, operand: Operand) -> str | None:
        return self.parts(operand).get(0)

    def define(self, name: str, type_: Type, instruction: Instruction | None = None) -> dict[int, str]:
        parts = self.parts(Operand(type_, name))
        if parts:
            text = self.describe(name, instruction)
            for value in parts.values():
                self._emitter.declare(value, text)
            if type_.has_pointer or name in self._usage.addresses:
                self._defined[name] = list(parts.values())
                if "=" not in name:
                    self._list(name, self._defined[name], self._emitter.position[0])
            else:
                for value in parts.values():
                    self._emitter.add("plain_integer", value)
        return parts

    def describe(self, name: str, instruction: Instruction | None) -> str:
        """The value as the source would spell it, as far as the debug information tells."""
        slot = instruction.flags if instruction and instruction.flags[:1] == "%" else name.partition("=")[0]
        if not instruction and self._parameter_slots.get(slot) in self._variables:
            slot = self._parameter_slots[slot]
        text = self._variables.get(slot) or self._module.strings.plain(slot)
        if instruction and instruction.opcode == "alloca":
            text = f"&{text}" if slot in self._variables else text
        elif instruction and slot not in self._variables and (self._function.debug or name[0] == "#"):
            spelling = self._spelling(instruction)
            text = spelling if spelling and len(spelling) <= MAX_TEXT_LENGTH else text
        self._texts[name] = text
        return text

    def text(self, value: str, is_accessed: bool = False) -> str:
        if value[0] == "%":
            return self._texts.get(value) or self.describe(value, None)
        address = next(self._module.operands.addresses(Operand(self._module.types["ptr"], value)), None)
        if not address or value[0] in "[{<":
            return value
        return self._address_text(address.symbol, address.offset, is_accessed)

    def variable_at(self, slot: str) -> str:
        return self._variables.get(slot) or self._module.strings.plain(slot)

    def list_variables(self) -> None:
        """Once every register is defined: the promoted slots, the loads from them, and the source's variables."""
        debug, add = self._module.debug, self._emitter.add
        held = {
            slot: [value for version in versions for value in self._defined.get(version, ())]
            for slot, versions in self._promotion.versions.items()
        }
        for slot, values in held.items():
            if slot not in self._variables:
                self._list(slot, values, self._program.places[self._function.symbol][1])
        for name, (value, load) in self._promotion.same_as.items():
            self._list(name, self._defined.get(value, []), debug.position(load.location)[0] if load.location else 0)
        records = defaultdict(list)
        for record in dict.fromkeys(self._body.records):
            records[record.variable].append(record)
        for variable, its_records in records.items():
            name, file, line, type_reference = debug.declaration(variable)
            owner, owner_name = debug.owner(variable)
            scope = self._program.names[self._function.symbol] if owner == self._function.debug else owner_name
            for is_address, value, _ in its_records if name else ():
                place = (f"{scope}:{name}", *((file, line) if file else self._program.places[self._function.symbol]))
                if is_address and value not in held and value in self._defined:
                    add("source_memory", self._defined[value][0], *place)
                    self._program.name_members(self._defined[value][0], type_reference)
                    continue
                constant = self.parts(Operand(self._module.types["ptr"], value)) if value[0] != "%" else {}
                for each in held.get(value) or self._defined.get(value) or constant.values():
                    add("source_value", each, *place)

    def _list(self, name: str, values: list[str], line: int) -> None:
        shown = self._module.strings.plain(name)
        relation = "unnamed_register" if _UNNAMED.match(shown) else "named_register"
        for value in values:
            self._emitter.add(relation, value, self._emitter.function, shown, line)

    def _is_followed(self, name: str, type_: Type) -> bool:
        if name in self._usage.addresses:
            return True
        found = self._usage.definitions.get(name)
        if not type_.is_word or not found:
            return type_.is_word
        is_distance = found.opcode == "sub" and found.operands[1].value in self._usage.from_pointers
        return found.opcode not in _NOT_ADDRESSES and not is_distance

    def _constant(self, constant: Operand) -> dict[int, str]:
        if constant not in self._constants:
            sources = defaultdict(list)
            for at, symbol, offset in self._module.operands.addresses(constant):
                part = at if at in constant.type.parts else 0
                sources[part].append(self._symbol(symbol, offset))
            self._constants[constant] = {part: self._merged(values) for part, values in sources.items()}
        return self._constants[constant]

    def _symbol(self, symbol: str, offset: int) -> str:
        emitter = self._emitter
        if resolver := self._module.resolvers.get(symbol):
            chosen = emitter.helper(self._module.strings.plain(symbol))
            emitter.add("direct_call", chosen, self._program.id(resolver))
            emitter.add("call_result", chosen, 0, chosen)
            return chosen
        text = self._address_text(symbol, offset)
        return self._merged([emitter.address(id, offset, text) for id in self._program.ids(symbol)])

    def _merged(self, values: list[str]) -> str:
        if len(values) == 1:
            return values[0]
        merged = self._emitter.helper("a constant")
        for value in values:
            self._emitter.add("assignment", merged, value)
        return merged

    def _address_text(self, symbol: str, offset: int, is_accessed: bool = False) -> str:
        """A struct has the address of its first member, which is what a load or a store means by it."""
        name = self._program.names.get(symbol, symbol)
        member = self._member_of_global(symbol, offset) if offset or is_accessed else None
        return (f"&{name[1:]}" if name[:1] == "@" else name) + (member or (f" + {offset}" if offset else ""))

    def _member_of_global(self, symbol: str, offset: int) -> str | None:
        """A global that another file defines has no debug information here, but its struct may have."""
        if not (variable := self._program.globals.get(symbol)):
            return None
        debug, type_ = self._module.debug, variable.type
        index = ""
        while type_.kind == "array" and type_.element.size:
            index, offset, type_ = (
                f"{index}[{offset // type_.element.size}]",
                offset % type_.element.size,
                type_.element,
            )
        if path := debug.members(debug.declaration(variable.debug).type).get(offset):
            return index + path
        record = _RECORD_NAME.match(self._module.strings.plain(type_.text))
        member = record and debug.member_of(record[1], offset)
        return f"{index}.{member}" if member else None if offset else index

    def _spelling(self, instruction: Instruction) -> str | None:
        opcode, operands = instruction.opcode, instruction.operands
        if opcode == "call":
            return (
                f"{self.text(instruction.callee).partition('(')[0]}({'…' * bool(operands)})"
                if instruction.callee
                else None
            )
        if opcode in ("load", "store", "atomicrmw", "cmpxchg"):
            address = self.text(operands[opcode == "store"].value, is_accessed=True)
            return address[1:] if address[0] == "&" else f"*{address}"
        if opcode == "getelementptr":
            return self._address_spelling(instruction)
        return self.text(operands[0].value) if len(operands) == 1 and opcode != "phi" else None

    def _address_spelling(self, instruction: Instruction) -> str:
        base, *indices = (each.value for each in instruction.operands)
        text, current = self.text(base), instruction.type
        if indices and indices[0] != "0":
            text = f"&{text.removeprefix('&')}[{indices[0] if integer(indices[0]) else '…'}]"
        for index in indices[1:]:
            if current.kind != "struct":
                text, current = (
                    f"&{text.removeprefix('&')}[{'…' if integer(index) is None else index}]",
                    current.element,
                )
                continue
            record = _RECORD_NAME.match(self._module.strings.plain(current.text))
            struct, (current, offset) = current, current.member(integer(index) or 0)
            member = (record and self._module.debug.member_of(record[1], offset)) or f"<{offset}>"
            if member[0] != "<" and offset < MAX_BYTES:
                self._program.name_member(struct, offset, member)
            text = f"{text}.{member}" if text[0] == "&" else f"&{text}->{member}"
        return text
