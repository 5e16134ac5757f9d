"""Reads what the pointer analysis has no use for: comparisons, the ends of blocks, and loops."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from analyzer.facts.llvm.instructions import Body, Instruction
from analyzer.facts.llvm.text import NAME, split_list

_HEAD = re.compile(rf"  (?:(%{NAME}) = )?(?:tail |musttail |notail )?(\w+) ?")
_LABEL = re.compile(rf"label (%{NAME})")
_CASE = re.compile(rf"\bi\d+ (-?\d+|true|false), label (%{NAME})")
_LOCATION = re.compile(r"!dbg (!\d+)")


class Line(NamedTuple):
    """`text` follows the opcode. `parsed` is there if the pointer analysis reads the instruction too."""

    name: str
    opcode: str
    text: str
    location: str
    parsed: Instruction | None


@dataclass(eq=False, slots=True)
class SourceBlock:
    label: str
    lines: list[Line] = field(default_factory=list)
    successors: list[str] = field(default_factory=list)
    cases: list[tuple[str, str]] = field(default_factory=list)
    # The labels of the first blocks of the loops that it is in, from the outside in.
    loops: list[str] = field(default_factory=list)


def read_blocks(lines: list[str], body: Body) -> dict[str, SourceBlock]:
    """By label. An entry block without one has the label ""."""
    parsed = {each.name: each for each in body.instructions}
    blocks = [SourceBlock("")] if lines[0][0] == " " else []
    count = 0
    for line in filter(None, lines):
        if line[0] != " ":
            blocks.append(SourceBlock(f"%{line.partition(':')[0]}"))
            continue
        if head := _HEAD.match(line):
            count += 1
            name, location = head[1] or f"#{count}", _LOCATION.search(line)
            text = line[head.end() :].partition(", !")[0]
            blocks[-1].lines.append(Line(name, head[2], text, location[1] if location else "", parsed.get(name)))
        if "label " in line:
            blocks[-1].successors += _LABEL.findall(line)
            blocks[-1].cases += _CASE.findall(line) if blocks[-1].lines[-1].opcode == "switch" else ()
    by_label = {each.label: each for each in blocks}
    _find_loops(by_label, blocks[0])
    return by_label


def incoming(phi: Line, label: str, blocks: dict[str, SourceBlock]) -> str:
    """The value that a phi takes on the edge from this block."""
    assert phi.parsed
    for item in split_list(phi.text[phi.text.index("[ ") :]):
        value, _, source = item[2:-2].rpartition(", ")
        if source == label or (not label and source not in blocks):
            return value
    return "undef"


def _find_loops(blocks: dict[str, SourceBlock], entry: SourceBlock) -> None:
    """A loop is what lies between an edge that leads back and its target, among the blocks first reached from there."""
    predecessors, latches = defaultdict(list), defaultdict(list)
    first, last = {entry.label: 0}, {}
    stack = [(entry, iter(entry.successors))]
    while stack:
        block, successors = stack[-1]
        if (label := next(successors, None)) is None:
            last[stack.pop()[0].label] = len(first)
            continue
        predecessors[label].append(block.label)
        if label not in first:
            first[label] = len(first)
            stack.append((blocks[label], iter(blocks[label].successors)))
        elif label not in last:
            latches[label].append(block.label)
    for header in sorted(latches, key=first.__getitem__):
        inside, pending = {header}, latches[header]
        while pending:
            if (label := pending.pop()) not in inside and first[header] < first[label] < last[header]:
                inside.add(label)
                pending += predecessors[label]
        for label in inside:
            blocks[label].loops.append(header)
