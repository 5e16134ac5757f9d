"""Promotes the stack slots whose address is not taken: a store makes a version, a load reads those that reach it.

LLVM has a pass for this, but it renumbers the registers, and results must name the ones in the user's file.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from analyzer.facts.llvm.instructions import Body, Instruction
from analyzer.facts.llvm.operands import Operand

# After a jump back to one of these, a slot may hold anything that the function ever stores in it.
RETURNS_TWICE = ("setjmp", "setjmp3", "savectx", "vfork", "getcontext")


@dataclass(slots=True)
class Promotion:
    """`versions` lists those of each slot. `same_as` maps a load that was removed to the value that it gave."""

    versions: dict[str, list[str]] = field(default_factory=dict)
    same_as: dict[str, tuple[str, Instruction]] = field(default_factory=dict)


def promote(body: Body, is_flow_sensitive: bool) -> Promotion:
    """Rewrites stores as `copy` and loads as `phi`. Without `is_flow_sensitive`, every store reaches every load."""
    promotion = Promotion({slot: [] for slot in promotable(body)})
    if not promotion.versions:
        return promotion
    stores = [
        each for each in body.instructions if each.opcode == "store" and each.operands[1].value in promotion.versions
    ]
    masks: defaultdict[str, int] = defaultdict(int)
    for bit, store in enumerate(stores):
        masks[store.operands[1].value] |= 1 << bit
    is_flow_sensitive &= not any(each.callee.endswith(RETURNS_TWICE) for each in body.instructions)
    at_entry = _reaching(body, stores, masks)
    names = [f"{store.operands[1].value}={bit}" for bit, store in enumerate(stores)]
    merged = {1 << bit: name for bit, name in enumerate(names)} | {0: "undef"}
    kept = []
    block, live, bit = -1, 0, 0
    for each in body.instructions:
        if each.block != block:
            block, live = each.block, at_entry[each.block]
        if bit < len(stores) and each is stores[bit]:
            slot = each.operands.pop().value
            live = live & ~masks[slot] | 1 << bit
            each.name, each.opcode = names[bit], "copy"
            promotion.versions[slot].append(each.name)
            bit += 1
        elif each.opcode == "load" and (slot := each.operands[0].value) in promotion.versions:
            reaching = masks[slot] & live if is_flow_sensitive else masks[slot]
            if reaching in merged:
                promotion.same_as[each.name] = (merged[reaching], each)
                continue
            merged[reaching] = each.name
            each.opcode, each.flags = "phi", slot
            each.operands = [Operand(each.type, names[position]) for position in _bits(reaching)]
        elif each.opcode == "alloca" and each.name in promotion.versions:
            continue
        kept.append(each)
    body.instructions = kept
    _rename(kept, {name: value for name, (value, _) in promotion.same_as.items()})
    return promotion


def promotable(body: Body) -> list[str]:
    """Slots that are only ever read and written whole, as one scalar."""
    sizes = {each.name: 0 for each in body.instructions if each.opcode == "alloca" and not each.operands}
    for each in body.instructions if sizes else ():
        address = 0 if each.opcode == "load" else 1 if each.opcode == "store" else None
        for position, (_, value) in enumerate(each.operands):
            if value not in sizes or each.callee.startswith("@llvm.lifetime."):
                continue
            if position == address and not each.type.is_aggregate and sizes[value] in (0, each.type.size):
                sizes[value] = each.type.size
            else:
                del sizes[value]
        sizes.pop(each.callee, None)
    return [slot for slot, size in sizes.items() if size]


def _reaching(body: Body, stores: list[Instruction], masks: dict[str, int]) -> list[int]:
    """For each block, the stores that reach its start, as bits."""
    count = len(body.predecessors)
    made, overwritten, at_entry = [0] * count, [0] * count, [0] * count
    for bit, store in enumerate(stores):
        mask = masks[store.operands[1].value]
        made[store.block] = made[store.block] & ~mask | 1 << bit
        overwritten[store.block] |= mask
    successors: list[list[int]] = [[] for _ in range(count)]
    for block, predecessors in enumerate(body.predecessors):
        for predecessor in predecessors:
            successors[predecessor].append(block)
    pending = set(range(count))
    while pending:
        for block in range(min(pending), count):
            if block in pending:
                pending.remove(block)
                at_exit = at_entry[block] & ~overwritten[block] | made[block]
                for successor in successors[block]:
                    if at_exit & ~at_entry[successor]:
                        at_entry[successor] |= at_exit
                        pending.add(successor)
    return at_entry


def _bits(mask: int) -> list[int]:
    positions = []
    while mask:
        positions.append((mask & -mask).bit_length() - 1)
        mask &= mask - 1
    return positions


def _rename(instructions: list[Instruction], names: dict[str, str]) -> None:
    for each in instructions:
        each.callee = names.get(each.callee, each.callee)
        for position, (type_, value) in enumerate(each.operands):
            if value in names:
                each.operands[position] = Operand(type_, names[value])
