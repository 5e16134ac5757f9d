"""Blocks: stretches of code that run under the same conditions. Like merges, they get an id only when needed.

A loop has no edge back to its head. Going round again makes no code reachable, and skips no test.
"""

from __future__ import annotations

from dataclasses import dataclass

from .emitter import Emitter


@dataclass(slots=True, eq=False)
class Block:
    """Entered from any of its predecessors; with a condition, only if that has the given truth."""

    predecessors: tuple[Block, ...]
    condition: str | None = None
    outcome: bool = True
    id: str | None = None


def block_id(out: Emitter, function: str, block: Block) -> str:
    if block.id is None:
        block.id = out.block()
        out.emit("block", block.id, function)
        for predecessor in block.predecessors:
            out.emit("block_entry", block.id, block_id(out, function, predecessor))
        if block.condition is not None:
            out.emit("block_condition", block.id, block.condition, str(int(block.outcome)))
    return block.id
