"""Writes a run of plan steps as one LLVM function, with its constants and operators built in.

The function takes the rows of a batch a vector at a time. It holds no address, so its code can be stored.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from analyzer.engine.native import lib

_SET_BIT, _NUMBER_BITS = 1 << 31, (1 << 30) - 1
_LANES = 16
_WORDS, _FLOATS, _FLAGS = (f"<{_LANES} x {lane}>" for lane in ("i32", "float", "i1"))

_FLOAT_OPERATORS = {lib.DL_ADD: "fadd", lib.DL_SUB: "fsub", lib.DL_MUL: "fmul", lib.DL_DIV: "fdiv"}
_WORD_OPERATORS = {
    **{lib.DL_ADD: "add", lib.DL_SUB: "sub", lib.DL_MUL: "mul"},
    **{lib.DL_BAND: "and", lib.DL_BOR: "or", lib.DL_BXOR: "xor"},
}
_LOGICAL_OPERATORS = {lib.DL_LAND: "and", lib.DL_LOR: "or", lib.DL_LXOR: "xor"}
_ORDERS = {lib.DL_LT: "lt", lib.DL_LE: "le", lib.DL_GT: "gt", lib.DL_GE: "ge"}


def _registers(registers: Any) -> list[int]:
    return list(registers.items[0 : registers.count]) if registers.count else []


def _each(number: int) -> str:
    return f"splat (i32 {number})"


class _Function:
    """Instructions in SSA form. `%row` is the first row of the vector, and `%kept` the number that passed before it."""

    def __init__(self, column_bytes: int) -> None:
        self.lines: list[str] = []
        self.values: dict[int, str] = {}
        self.constants: dict[str, int] = {}
        self.passes = "%live"
        self._column_bytes = column_bytes
        self._names = 0

    def name(self) -> str:
        self._names += 1
        return f"n{self._names}"

    def value(self, instruction: str) -> str:
        name = f"%{self.name()}"
        self.lines.append(f"{name} = {instruction}")
        return name

    def _cell(self, register: int, row: str) -> str:
        column = self.value(f"getelementptr i8, ptr %columns, i64 {(register & _NUMBER_BITS) * self._column_bytes}")
        return self.value(f"getelementptr {_lane_type(register)}, ptr {column}, i64 {row}")

    def read(self, register: int) -> str:
        if register not in self.values:
            cell = self._cell(register, "%row")
            self.values[register] = self.value(f"load <{_LANES} x {_lane_type(register)}>, ptr {cell}, align 4")
        return self.values[register]

    def require(self, condition: str) -> None:
        self.passes = self.value(f"and {_FLAGS} {self.passes}, {condition}")

    def branch_if_any(self, flags: str, then: str, otherwise: str) -> None:
        bits = self.value(f"bitcast {_FLAGS} {flags} to i{_LANES}")
        self.lines.append(f"br i1 {self.value(f'icmp ne i{_LANES} {bits}, 0')}, label %{then}, label %{otherwise}")

    def store_in_place(self, registers: Sequence[int]) -> None:
        for register in registers:
            self.lines.append(f"store {_WORDS} {self.values[register]}, ptr {self._cell(register, '%row')}, align 4")
        self.lines += ["br label %next", "next:", "%now_kept = add i64 %kept, 0"]

    def store_passing(self, registers: Sequence[int]) -> None:
        """Every row is stored, without a branch, and one that did not pass is overwritten by the next."""
        self.lines += ["br label %tested", "tested:"]
        self.branch_if_any(self.passes, "move", "next")
        self.lines.append("move:")
        vectors, kept = {register: self.read(register) for register in registers}, "%kept"
        for lane in range(_LANES):
            for register, vector in vectors.items():
                item = self.value(f"extractelement <{_LANES} x {_lane_type(register)}> {vector}, i32 {lane}")
                self.lines.append(f"store {_lane_type(register)} {item}, ptr {self._cell(register, kept)}")
            passed = self.value(f"extractelement {_FLAGS} {self.passes}, i32 {lane}")
            kept = self.value(f"add i64 {kept}, {self.value(f'zext i1 {passed} to i64')}")
        self.lines += ["br label %next", "next:", f"%now_kept = phi i64 [%kept, %tested], [{kept}, %move]"]

    def as_floats(self, words: str) -> str:
        return self.value(f"bitcast {_WORDS} {words} to {_FLOATS}")

    def as_words(self, floats: str) -> str:
        return self.value(f"bitcast {_FLOATS} {floats} to {_WORDS}")

    def select(self, flags: str, a: str, b: str) -> str:
        return self.value(f"select {_FLAGS} {flags}, {_WORDS} {a}, {_WORDS} {b}")

    def any_differ(self, left: Sequence[str], right: Sequence[str]) -> str:
        differs = "zeroinitializer"
        for a, b in zip(left, right, strict=True):
            differs = self.value(f"or {_FLAGS} {differs}, {self.value(f'icmp ne {_WORDS} {a}, {b}')}")
        return differs


def _lane_type(register: int) -> str:
    return "i64" if register & _SET_BIT else "i32"


def _compare(f: _Function, test: int, kind: int, a: str, b: str) -> str:
    if test in (lib.DL_EQ, lib.DL_NE):
        return f.value(f"icmp {'eq' if test == lib.DL_EQ else 'ne'} {_WORDS} {a}, {b}")
    if kind == lib.DL_FLOAT:
        return f.value(f"fcmp o{_ORDERS[test]} {_FLOATS} {f.as_floats(a)}, {f.as_floats(b)}")
    return f.value(f"icmp {'u' if kind == lib.DL_UNSIGNED else 's'}{_ORDERS[test]} {_WORDS} {a}, {b}")


def _divide(f: _Function, position: int, step: Any, a: str, b: str) -> str:
    operation = ("u" if step.type == lib.DL_UNSIGNED else "s") + ("div" if step.code == lib.DL_DIV else "rem")
    if f.constants.get(b, 0) not in (0, -1):
        return f.value(f"{operation} {_WORDS} {a}, {b}")
    is_zero, fault, fine = f.value(f"icmp eq {_WORDS} {b}, {_each(0)}"), f.name(), f.name()
    f.branch_if_any(f.value(f"and {_FLAGS} {f.passes}, {is_zero}"), fault, fine)
    f.lines += [f"{fault}:", f"ret i64 {-1 - position}", f"{fine}:"]
    # A double holds the quotient of two words closely enough, and divides in vectors. The least number over -1 wraps.
    doubles, longs, sign = f"<{_LANES} x double>", f"<{_LANES} x i64>", operation[0]
    dividend, divisor = (
        f.value(f"{sign}itofp {_WORDS} {words} to {doubles}") for words in (a, f.select(is_zero, _each(1), b))
    )
    whole = f.value(f"fptosi {doubles} {f.value(f'fdiv {doubles} {dividend}, {divisor}')} to {longs}")
    quotient = f.value(f"trunc {longs} {whole} to {_WORDS}")
    if step.code == lib.DL_DIV:
        return quotient
    return f.value(f"sub {_WORDS} {a}, {f.value(f'mul {_WORDS} {quotient}, {b}')}")


def _compute_unary(f: _Function, operator: int, kind: int, a: str) -> str:
    if operator == lib.DL_NEG:
        return f.value(
            f"xor {_WORDS} {a}, {_each(-_SET_BIT)}" if kind == lib.DL_FLOAT else f"sub {_WORDS} {_each(0)}, {a}"
        )
    if operator == lib.DL_BNOT:
        return f.value(f"xor {_WORDS} {a}, {_each(-1)}")
    if operator == lib.DL_LNOT:
        return f.select(f.any_differ([a], [_each(0)]), _each(0), _each(1))
    if operator == lib.DL_TO_FLOAT and kind != lib.DL_FLOAT:
        return f.as_words(f.value(f"{'u' if kind == lib.DL_UNSIGNED else 's'}itofp {_WORDS} {a} to {_FLOATS}"))
    return a


def _compute_binary(f: _Function, position: int, step: Any, a: str, b: str) -> str:
    operator, kind = step.code, step.type
    if operator in (lib.DL_MIN, lib.DL_MAX):
        return f.select(_compare(f, lib.DL_GT if operator == lib.DL_MIN else lib.DL_LT, kind, a, b), b, a)
    if kind == lib.DL_FLOAT:
        return f.as_words(f.value(f"{_FLOAT_OPERATORS[operator]} {_FLOATS} {f.as_floats(a)}, {f.as_floats(b)}"))
    if operator in _WORD_OPERATORS:
        return f.value(f"{_WORD_OPERATORS[operator]} {_WORDS} {a}, {b}")
    if operator in _LOGICAL_OPERATORS:
        left, right = (f.any_differ([words], [_each(0)]) for words in (a, b))
        return f.select(f.value(f"{_LOGICAL_OPERATORS[operator]} {_FLAGS} {left}, {right}"), _each(1), _each(0))
    if operator in (lib.DL_DIV, lib.DL_MOD):
        return _divide(f, position, step, a, b)
    keeps_sign = operator == lib.DL_SHR and kind != lib.DL_UNSIGNED
    shift = "shl" if operator == lib.DL_SHL else "ashr" if keeps_sign else "lshr"
    return f.value(f"{shift} {_WORDS} {a}, {f.value(f'and {_WORDS} {b}, {_each(31)}')}")


def _write_step(f: _Function, position: int, step: Any) -> None:
    inputs, outputs = [f.read(register) for register in _registers(step.inputs)], _registers(step.outputs)
    if step.kind == lib.DL_STEP_CONSTANT:
        f.values[outputs[0]] = _each(step.code)
        f.constants[_each(step.code)] = step.code
    elif step.kind == lib.DL_STEP_TEST:
        f.require(_compare(f, step.code, step.type, *inputs))
    elif step.kind == lib.DL_STEP_DIFFER:
        f.require(f.any_differ(inputs[: len(inputs) // 2], inputs[len(inputs) // 2 :]))
    elif len(inputs) == 1:
        f.values[outputs[0]] = _compute_unary(f, step.code, step.type, *inputs)
    else:
        f.values[outputs[0]] = _compute_binary(f, position, step, *inputs)


def kernel_source(steps: Sequence[Any], column_bytes: int) -> str:
    """The module that defines `kernel`, a `dl_kernel` for these `dl_step`s. It needs at least one row."""
    f = _Function(column_bytes)
    for position, step in enumerate(steps):
        _write_step(f, position, step)
    kept, drops_rows = _registers(steps[-1].kept), f.passes != "%live"
    if drops_rows:
        f.store_passing(kept)
    else:
        f.store_in_place([register for register in kept if register in f.values])
    lanes, body = ", ".join(f"i32 {lane}" for lane in range(_LANES)), "\n".join(f.lines)
    return f"""define i64 @kernel(ptr noalias %columns, i64 %rows) nounwind {{
entry:
br label %loop
loop:
%row = phi i64 [0, %entry], [%next_row, %next]
%kept = phi i64 [0, %entry], [%now_kept, %next]
%left = sub i64 %rows, %row
%left_word = trunc i64 %left to i32
%left_first = insertelement {_WORDS} poison, i32 %left_word, i32 0
%left_each = shufflevector {_WORDS} %left_first, {_WORDS} poison, {_WORDS} zeroinitializer
%live = icmp slt {_WORDS} <{lanes}>, %left_each
{body}
%next_row = add i64 %row, {_LANES}
%more = icmp slt i64 %next_row, %rows
br i1 %more, label %loop, label %end
end:
ret i64 {"%now_kept" if drops_rows else "%rows"}
}}"""
