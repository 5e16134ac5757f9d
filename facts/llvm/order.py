"""The order in which a function's loads, stores and calls may run."""

from __future__ import annotations

from analyzer.facts.llvm.emitter import Emitter
from analyzer.facts.llvm.instructions import Body, Instruction
from analyzer.facts.llvm.slots import RETURNS_TWICE


def write_order(emitter: Emitter, body: Body) -> None:
    """For a body whose slots have been promoted."""
    starts = [emitter.function, *(emitter.id(f"#b{block}") for block in range(1, len(body.predecessors)))]
    ends = list(starts)
    for each in filter(_is_ordered, body.instructions):
        emitter.add("precedes", ends[each.block], point := emitter.id(each.name))
        ends[each.block] = point
        if each.opcode == "ret":
            emitter.add("exit_point", emitter.function, point)
        elif each.opcode == "landingpad" or each.callee.endswith(RETURNS_TWICE):
            emitter.add("resumption", point)
    for block, predecessors in enumerate(body.predecessors):
        for predecessor in predecessors:
            emitter.add("precedes", ends[predecessor], starts[block])


def _is_ordered(instruction: Instruction) -> bool:
    """Atomic and volatile accesses are shared with code that runs in no known order."""
    if instruction.opcode in ("load", "store"):
        return instruction.type.is_word and not instruction.flags
    is_call = instruction.opcode == "call" and not instruction.callee.startswith("@llvm.")
    return is_call or instruction.opcode in ("ret", "landingpad")
