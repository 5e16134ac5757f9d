"""Turns address arithmetic into the steps of the schema."""

from __future__ import annotations

from collections.abc import Iterator

from analyzer.facts.llvm.instructions import Instruction
from analyzer.facts.llvm.layouts import Layouts, is_record
from analyzer.facts.llvm.operands import integer
from analyzer.facts.llvm.tables import Tables
from analyzer.facts.llvm.type_layout import MAX_BYTES, Type
from analyzer.facts.llvm.usage import Usage

# Moves by less than this walk over text or set a tag, and stay at the same place.
GRAIN = 4
# A larger struct is copied by the members that it is seen to have.
MAX_BYTES_BY_MEMBER = 1024


class Steps:
    """Each method gives the ids of the steps to take in turn, which may be none."""

    def __init__(self, tables: Tables, layouts: Layouts, pointer_size: int) -> None:
        self._tables = tables
        self._layouts = layouts
        self._pointer_size = pointer_size
        self._known: set[str] = set()

    def by_bytes(self, offset: int, is_final: bool = False) -> list[str]:
        """`is_final` if no further step starts from the result."""
        if not is_final:
            offset = int(offset / GRAIN) * GRAIN
        if not offset or abs(offset) >= MAX_BYTES:
            return []
        return self._step("byte_step", offset, 0 if is_final else MAX_BYTES)

    def by_unknown_bytes(self, reaches_member: bool = False) -> list[str]:
        return self._step("member_step") if reaches_member else self._step("index_step", 1, MAX_BYTES)

    def anywhere(self) -> list[str]:
        return self._step("blind_step")

    def of_struct(self, struct: Type) -> str:
        """Lists the steps to the words of a struct that may hold a pointer, and gives the id of the struct."""
        if (layout := self._layouts.of(struct, is_repeated=True)) not in self._known:
            self._known.add(layout)
            for offset in sorted(set(_words(struct, self._pointer_size))) if struct.size <= MAX_BYTES_BY_MEMBER else ():
                self._tables.add("struct_word", layout, offset, *self._to_field(struct, offset, 0))
        return layout

    def of_instruction(self, instruction: Instruction, usage: Usage) -> list[str]:
        """For a `getelementptr`."""
        indices = [each.value for each in instruction.operands[1:]]
        if not indices:
            return []
        if instruction.type.text == "i8":
            return self._over_bytes(instruction, indices[0], usage)
        steps = self._over_elements(instruction, indices[0], usage)
        current, offset, room = instruction.type, 0, 0
        struct = None
        for index in indices[1:]:
            if current.kind == "struct":
                struct = struct or current
                position = integer(index) or integer(index.strip("()>").rpartition(" ")[2]) or 0
                member, distance = current.member(position)
                room = max(0 if distance else room, _room(member, is_last=position == len(current.members) - 1))
                current, offset = member, offset + distance
                continue
            extent = current.size if current.count > 1 else MAX_BYTES
            is_storage, current = current.is_bytes, current.element
            if is_storage and (distance := integer(index) or 0) > 0 and distance % self._pointer_size == 0:
                # Optimised code reaches into the storage of a union or of a container's node like this.
                offset, room = offset + distance, max(extent - distance, 0)
            elif index != "0" and current.size:
                steps += self._to_field(struct, offset, room) + self._step("index_step", current.size, extent)
                struct, offset, room = None, 0, 0
        return steps + self._to_field(struct, offset, room)

    def _over_bytes(self, instruction: Instruction, index: str, usage: Usage) -> list[str]:
        distance = integer(index)
        if usage.is_argument_area(instruction.operands[0].value):
            return []
        if distance is None:
            if (struct := usage.struct_at(instruction.name)) and is_record(struct):
                return self._step("struct_step", self.of_struct(struct))
            is_structured = usage.is_structured(instruction.name)
            if usage.is_vtable_offset(index) or (is_structured and usage.is_negated(index)):
                return self.anywhere()
            return self.by_unknown_bytes(reaches_member=is_structured)
        if usage.is_loop_step(instruction):
            return self._step("index_step", abs(distance) or 1, MAX_BYTES)
        is_final = usage.is_only_accessed(instruction.name)
        is_for_text = distance % GRAIN and not usage.is_structured(instruction.name)
        is_to_pointer = usage.is_structured(instruction.name) and not usage.struct_at(instruction.name)
        is_to_member = self._layouts.is_rust or "nuw" in instruction.flags or is_to_pointer
        if is_final or is_to_member or abs(distance) >= MAX_BYTES:
            return self.by_bytes(distance, is_final and not is_for_text)
        distance = int(distance / GRAIN) * GRAIN
        return self._step("text_step", distance) if distance else []

    def _over_elements(self, instruction: Instruction, index: str, usage: Usage) -> list[str]:
        element, count = instruction.type, integer(index)
        if count == 0 or not element.size:
            return []
        if count is not None and usage.is_vtable_slot(instruction) and element.is_word:
            return self.by_bytes(count * element.size, is_final=True)
        if count is None or abs(count * element.size) >= MAX_BYTES:
            return self._step("index_step", element.size, MAX_BYTES)
        if usage.is_loop_step(instruction):
            return self._step("index_step", abs(count) * element.size, MAX_BYTES)
        return self._step(
            "element_step", element.size, count * element.size, int(usage.is_only_accessed(instruction.name))
        )

    def _to_field(self, struct: Type | None, offset: int, room: int) -> list[str]:
        if not struct or not is_record(struct):
            return self._step("byte_step", offset, room) if offset else []
        view, layout = self._layouts.view(struct), self.of_struct(struct)
        offset, room = min(offset, MAX_BYTES), min(room, MAX_BYTES)
        if (step := f"{layout} {offset} {room}") not in self._known:
            self._known.add(step)
            self._tables.add("field_step", step, offset, room, view, struct.size)
            self._tables.add("step_struct", step, layout)
            self._tables.add("step_outline", step, self._layouts.outline(struct, offset + 1))
        return [step]

    def _step(self, relation: str, *fields: int | str) -> list[str]:
        fields = tuple(min(each, MAX_BYTES) if isinstance(each, int) else each for each in fields)
        step = " ".join([relation.removesuffix("_step"), *("*" if each == MAX_BYTES else str(each) for each in fields)])
        if step not in self._known:
            self._known.add(step)
            self._tables.add(relation, step, *fields)
        return [step]


def _words(type_: Type, word: int, start: int = 0) -> Iterator[int]:
    """In the first element of each array. The type of a union or of a buffer does not show where its pointers are."""
    if type_.is_bytes or type_.text.startswith("%union."):
        yield from range(-(-start // word) * word, start + type_.size - word + 1, word)
    elif type_.kind == "vector":
        yield from (start + part for part in type_.parts)
    elif type_.is_aggregate:
        for member, offset in zip(type_.members, type_.offsets or [0], strict=False):
            yield from _words(member, word, start + offset)
    elif type_.is_word:
        yield start


def _room(member: Type, is_last: bool) -> int:
    """An array at the end of a struct may run on past it."""
    if is_last and member.kind == "array" and member.count <= 1:
        return MAX_BYTES
    return member.size if member.is_aggregate else 0
