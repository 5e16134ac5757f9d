"""Reads what the pointer analysis has no use for: the conditions of branches, and where a phi's values come from."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from analyzer.facts.flow.graph import ZERO
from analyzer.facts.llvm.module import Module
from analyzer.facts.llvm.operands import Operand, integer
from analyzer.facts.llvm.text import NAME, split_list

_COMPARISON = re.compile(rf"  (%{NAME}) = icmp (?:samesign )?(\w+) (.*)")
_NEGATION = re.compile(rf"  (%{NAME}) = xor i1 (%{NAME}), true")
_BRANCH = re.compile(rf"  br i1 (%{NAME}), label (%{NAME}), label (%{NAME})")
_SWITCH = re.compile(rf"  switch (\w+ %{NAME}), label (%{NAME})")
_CASE = re.compile(rf"\bi\d+ (-?\d+), label (%{NAME})")
_PHI = re.compile(rf"  (%{NAME}) = phi [^\[]*(\[ .*)")
_OPPOSITES = {"ne": "eq", "sle": "sgt", "sge": "slt", "ule": "ugt", "uge": "ult"}


class Condition(NamedTuple):
    """What has to hold on an edge."""

    operand: Operand
    test: str
    outcome: bool


@dataclass(slots=True)
class Branches:
    """Edges are pairs of block numbers. `arrivals` pairs each phi with the value that it takes on an edge."""

    conditions: dict[tuple[int, int], list[Condition]] = field(default_factory=dict)
    arrivals: defaultdict[tuple[int, int], list[tuple[str, str]]] = field(default_factory=lambda: defaultdict(list))
    compared: list[tuple[int, Operand, Operand]] = field(default_factory=list)
    inequalities: dict[str, tuple[str, int]] = field(default_factory=dict)

    def passed_by(self, constant: str) -> list[str]:
        """The function's tests that a constant passes."""
        value = int(constant)
        passed = [constant]
        for test, (relation, bound) in self.inequalities.items():
            left, right = (value, bound) if relation[0] == "s" else (value % 2**64, bound % 2**64)
            if left < right if relation.endswith("lt") else left > right:
                passed.append(test)
        return passed


def constant_test(value: str) -> str | None:
    number = {"null": 0, "false": 0, "true": 1}.get(value, integer(value))
    return None if number is None else str(number)


def read_branches(lines: list[str], module: Module) -> Branches:
    headings = [line for line in lines if line and line[0] != " "]
    block = first = 0 if lines[0][0] == " " else -1
    labels = {f"%{line.partition(':')[0]}": number for number, line in enumerate(headings, first + 1)}
    branches = Branches()
    tests: dict[str, Condition] = {}
    switch: tuple[Operand, int] | None = None
    for whole in lines:
        line = whole.partition(", !")[0]
        if line and line[0] != " ":
            block, switch = block + 1, None
        elif found := _COMPARISON.match(line):
            first_operand, right = split_list(found[3])
            left, relation = module.operands.read(first_operand), _OPPOSITES.get(found[2], found[2])
            if (constant := constant_test(right)) is not None:
                test = constant if relation == "eq" else f"?{relation} {constant}"
                if relation != "eq":
                    branches.inequalities[test] = (relation, int(constant))
                tests[found[1]] = Condition(left, test, found[2] not in _OPPOSITES)
            elif left.type.kind == "pointer" and relation == "eq":
                branches.compared.append((block, left, Operand(left.type, right)))
        elif (found := _NEGATION.match(line)) and (inner := tests.get(found[2])):
            tests[found[1]] = inner._replace(outcome=not inner.outcome)
        elif (found := _BRANCH.match(line)) and found[2] != found[3]:
            condition = tests.get(found[1]) or Condition(Operand(module.types["i1"], found[1]), ZERO, False)
            branches.conditions[block, labels.get(found[2], 0)] = [condition]
            branches.conditions[block, labels.get(found[3], 0)] = [condition._replace(outcome=not condition.outcome)]
        elif found := _PHI.match(line):
            for item in split_list(found[2]):
                value, _, label = item[2:-2].rpartition(", ")
                if value:
                    branches.arrivals[labels.get(label, 0), block].append((found[1], value))
        elif found := _SWITCH.match(line):
            switch = module.operands.read(found[1]), labels.get(found[2], 0)
            branches.conditions[block, switch[1]] = []
        for value, label in _CASE.findall(line) if switch else ():
            assert switch
            _add_case(branches, block, labels.get(label, 0), switch[1], Condition(switch[0], value, True))
    return branches


def _add_case(branches: Branches, block: int, target: int, default: int, condition: Condition) -> None:
    """Of an edge that several cases share, nothing is known."""
    if target != default:
        branches.conditions[block, target] = [] if (block, target) in branches.conditions else [condition]
        branches.conditions[block, default].append(condition._replace(outcome=False))
