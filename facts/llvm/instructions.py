"""Parses the instructions of one function that can bear on pointers."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from analyzer.facts.llvm.module import Module, last_type
from analyzer.facts.llvm.operands import Operand, last_value
from analyzer.facts.llvm.text import NAME, closing, opening, split_list
from analyzer.facts.llvm.type_layout import Type

CASTS = frozenset({"bitcast", "addrspacecast", "ptrtoint", "ptrtoaddr", "inttoptr", "zext", "sext", "trunc"})
ARITHMETIC = frozenset({"add", "sub", "and", "or", "xor", "mul", "shl", "lshr", "ashr", "udiv", "sdiv", "urem", "srem"})
_FLAGS = (
    r"(?:(?:inbounds|nuw|nusw|nsw|exact|disjoint|nneg|volatile|atomic|weak|inalloca|swifterror"
    r"|nnan|ninf|nsz|arcp|contract|afn|reassoc|fast) )*"
)
_HEAD = re.compile(rf"(?:tail |musttail |notail )?(\w+) ?({_FLAGS})")
_ORDERING = re.compile(r"(?: syncscope\(§\d+\))?(?: (?:unordered|monotonic|acquire|release|acq_rel|seq_cst))+\Z")
_CALLEE = re.compile(
    rf" (?:([%@]{NAME}|null|undef|poison)\(|asm |(?:bitcast|inttoptr|getelementptr|addrspacecast) |ptrauth )"
)
_RECORD = re.compile(r"    #dbg_(declare|value|assign)\w*\((.*?), (!\d+), !DIExpression\((.*?)\)")
_BY_VALUE = re.compile(r"byval\(")


@dataclass(slots=True)
class Instruction:
    """`type` is that of the result, but for `alloca` and `getelementptr` it is the type in memory.

    An instruction without a result is named by its position, as in `#12`.
    """

    name: str
    opcode: str
    block: int
    location: str
    type: Type
    operands: list[Operand]
    flags: str = ""
    # A call's target, or "" for inline assembly, and the type behind each argument that is passed as a copy.
    callee: str = ""
    by_value: dict[int, Type] | None = None
    indices: tuple[int, ...] = ()


class Record(NamedTuple):
    """A source variable is this value, or is at this address."""

    is_address: bool
    value: str
    variable: str


@dataclass(slots=True)
class Body:
    instructions: list[Instruction] = field(default_factory=list)
    predecessors: list[list[int]] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)
    size: int = 0


class BodyReader:
    """Unoptimised code spells the same few operations over and over, so each spelling is parsed once."""

    def __init__(self, module: Module) -> None:
        self._module = module
        self._operations: dict[str, Instruction | None] = {}

    def read(self, lines: list[str]) -> Body:
        body = Body()
        operations, instructions = self._operations, body.instructions
        labels: dict[str, int] = {}
        predecessors: list[list[str]] = [] if lines[0][0] != " " else [[]]
        for line in filter(None, lines):
            if line[0] != " ":
                labels[f"%{line.partition(':')[0]}"] = len(predecessors)
                predecessors.append(split_list(line.partition("; preds = ")[2]))
            elif line[2] not in " ]":
                body.size += 1
                name, _, rest = line[2:].partition(" = ") if line[2] == "%" else (f"#{body.size}", "", line[2:])
                text, _, metadata = (rest, "", rest) if "metadata " in rest else rest.partition(", !")
                if like := operations[text] if text in operations else self._parse(text):
                    instructions.append(
                        Instruction(
                            name,
                            like.opcode,
                            len(predecessors) - 1,
                            _location(metadata),
                            like.type,
                            like.operands.copy(),
                            like.flags,
                            like.callee,
                            like.by_value,
                            like.indices,
                        )
                    )
            elif (record := _RECORD.match(line)) and not record[2].startswith("!"):
                is_address = record[1] == "declare" or record[4] == "DW_OP_deref"
                body.records.append(Record(is_address, self._module.operands.read(record[2]).value, record[3]))
        # Only the entry block can be without a label.
        body.predecessors = [[labels.get(label, 0) for label in each] for each in predecessors]
        return body

    def _parse(self, text: str) -> Instruction | None:
        instruction = None
        if (head := _HEAD.match(text)) and (parse := _PARSERS.get(head[1])):
            instruction = Instruction("", head[1], 0, "", self._module.types["void"], [], head[2])
            parse(instruction, text[head.end() :], self._module)
        self._operations[text] = instruction
        return instruction


def _location(metadata: str) -> str:
    start = metadata.find("dbg !")
    return metadata[start + len("dbg ") :].partition(",")[0] if start >= 0 else ""


def _typed_operands(instruction: Instruction, text: str, module: Module) -> None:
    items = [item for item in split_list(text) if not item.startswith(("align ", "addrspace("))]
    if instruction.opcode == "atomicrmw":
        items[0] = items[0].partition(" ")[2]
    if "atomic" in instruction.flags or instruction.opcode in ("atomicrmw", "cmpxchg"):
        items[-1] = _ORDERING.sub("", items[-1])
    if instruction.opcode in ("alloca", "load", "getelementptr"):
        instruction.type = module.types[items.pop(0)]
        instruction.operands = [module.operands.read(item) for item in items]
    else:
        instruction.operands = [module.operands.read(item) for item in items]
        instruction.type = _result_type(instruction.opcode, [each.type for each in instruction.operands], module)


def _result_type(opcode: str, types: list[Type], module: Module) -> Type:
    if opcode in ("select", "atomicrmw"):
        return types[1]
    if opcode == "cmpxchg":
        return module.types[f"{{ {types[1].text}, i1 }}"]
    if opcode == "extractelement":
        return types[0].element
    if opcode == "shufflevector":
        return module.types[f"<{types[2].count} x {types[0].element.text}>"]
    return types[0]


def _cast(instruction: Instruction, text: str, module: Module) -> None:
    source, _, target = text.rpartition(" to ")
    instruction.type, instruction.operands = module.types[target], [module.operands.read(source)]


def _arithmetic(instruction: Instruction, text: str, module: Module) -> None:
    instruction.type, rest = module.types.split(text)
    instruction.operands = [Operand(instruction.type, value) for value in split_list(rest)]


def _phi(instruction: Instruction, text: str, module: Module) -> None:
    instruction.type, rest = module.types.split(text)
    instruction.operands = [Operand(instruction.type, item[2:].rpartition(", ")[0]) for item in split_list(rest)]


def _aggregate_access(instruction: Instruction, text: str, module: Module) -> None:
    items = split_list(text)
    count = 1 if instruction.opcode == "extractvalue" else 2
    instruction.operands = [module.operands.read(item) for item in items[:count]]
    instruction.indices = tuple(map(int, items[count:]))
    instruction.type = instruction.operands[0].type
    for index in instruction.indices if count == 1 else ():
        instruction.type = instruction.type.member(index)[0]


def _variable_argument(instruction: Instruction, text: str, module: Module) -> None:
    cursor, type_text = split_list(text)
    instruction.type, instruction.operands = module.types[type_text], [module.operands.read(cursor)]


def _landing_pad(instruction: Instruction, text: str, module: Module) -> None:
    instruction.type = module.types.split(text)[0]


def _call(instruction: Instruction, text: str, module: Module) -> None:
    instruction.opcode = "call"
    callee = _CALLEE.search(text)
    assert callee
    before, start = text[: callee.start()], text.index("(", callee.start())
    if before.endswith(")") and before[opening(before) - 1] == " ":
        before = before[: opening(before) - 1]
    instruction.type = module.types[last_type(before.removesuffix(" dso_local_equivalent").removesuffix(" no_cfi"))]
    if callee[1]:
        instruction.callee = callee[1]
    elif callee[0] != " asm ":
        start = closing(text, start)
        instruction.callee = last_value(text[callee.start() + 1 : start])
    for position, item in enumerate(split_list(text[start + 1 : closing(text, start) - 1])):
        if item.startswith("metadata ") or item == "...":
            continue
        instruction.operands.append(module.operands.read(item))
        if by_value := _BY_VALUE.search(item):
            copied = module.types[item[by_value.end() : closing(item, by_value.start()) - 1]]
            instruction.by_value = {**(instruction.by_value or {}), position: copied}
        elif " sret(" in item:
            instruction.flags += "sret "


_PARSERS: dict[str, Callable[[Instruction, str, Module], None]] = {
    **dict.fromkeys(("alloca", "load", "store", "getelementptr", "cmpxchg", "atomicrmw"), _typed_operands),
    **dict.fromkeys(("select", "freeze", "ret", "extractelement", "insertelement", "shufflevector"), _typed_operands),
    **dict.fromkeys(CASTS, _cast),
    **dict.fromkeys(ARITHMETIC, _arithmetic),
    **dict.fromkeys(("extractvalue", "insertvalue"), _aggregate_access),
    **dict.fromkeys(("call", "invoke", "callbr"), _call),
    "phi": _phi,
    "va_arg": _variable_argument,
    "landingpad": _landing_pad,
}
