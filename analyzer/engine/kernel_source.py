"""Writes a run of plan steps as one LLVM function, with its arities, constants, operators and tables built in.

The function is a sequence of passes over the batch. A hash lookup ends one pass by prefetching each row's slot
and starts the next by probing it. The hash and the layout of a table are those of engine_c/tables/table.h.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from analyzer.engine.native import lib

_SET_BIT = 1 << 31
_HASH_MULTIPLIER = 0x9E3779B97F4A7C15
_SHARD_BYTES = 16
_KEEP_HITS, _KEEP_MISSES = 0, 1

_FLOAT_OPERATORS = {lib.DL_ADD: "fadd", lib.DL_SUB: "fsub", lib.DL_MUL: "fmul", lib.DL_DIV: "fdiv"}
_WORD_OPERATORS = {
    **{lib.DL_ADD: "add", lib.DL_SUB: "sub", lib.DL_MUL: "mul"},
    **{lib.DL_BAND: "and", lib.DL_BOR: "or", lib.DL_BXOR: "xor"},
}
_LOGICAL_OPERATORS = {lib.DL_LAND: "and", lib.DL_LOR: "or", lib.DL_LXOR: "xor"}
_ORDERS = {lib.DL_LT: "lt", lib.DL_LE: "le", lib.DL_GT: "gt", lib.DL_GE: "ge"}


def _registers(registers: Any) -> list[int]:
    return list(registers.items[0 : registers.count]) if registers.count else []


class _Function:
    """Instructions in SSA form, and the state of the pass that is being written."""

    def __init__(self, column_bytes: int) -> None:
        self.lines = ["define i64 @kernel(ptr noalias %columns, i64 %rows) {", "entry:"]
        self.constants: dict[int, str] = {}
        self._column_bytes = column_bytes
        self._names = 0
        self.block = "entry"
        self.rows = "%rows"
        self.begin_pass()

    def name(self) -> str:
        self._names += 1
        return f"n{self._names}"

    def value(self, instruction: str) -> str:
        name = f"%{self.name()}"
        self.lines.append(f"{name} = {instruction}")
        return name

    def begin_block(self, label: str) -> None:
        self.lines.append(f"{label}:")
        self.block = label

    def begin_pass(self) -> None:
        self._pass = loop = self.name()
        self.values = dict(self.constants)
        self.passes = "true"
        self.lines += [f"br label %{loop}", f"{loop}:"]
        for counter in "row", "kept":
            self.lines.append(
                f"%{loop}.{counter} = phi i64 [0, %{self.block}], [%{loop}.next_{counter}, %{loop}.latch]"
            )
        more = self.value(f"icmp slt i64 %{loop}.row, {self.rows}")
        self.lines.append(f"br i1 {more}, label %{loop}.body, label %{loop}.end")
        self.begin_block(f"{loop}.body")

    def end_pass(self, kept: Sequence[int]) -> None:
        """Every row is stored, without a branch, and one that did not pass is overwritten by the next."""
        loop = self._pass
        moved = [register for register in kept if self.passes != "true" or register in self.values]
        for register, value in [(register, self.read(register)) for register in moved]:
            self.lines.append(f"store {self._type(register)} {value}, ptr {self._cell(register, f'%{loop}.kept')}")
        step = self.value(f"zext i1 {self.passes} to i64")
        self.lines += [f"br label %{loop}.latch", f"{loop}.latch:"]
        self.lines += [
            f"%{loop}.next_row = add i64 %{loop}.row, 1",
            f"%{loop}.next_kept = add i64 %{loop}.kept, {step}",
        ]
        self.lines.append(f"br label %{loop}")
        self.begin_block(f"{loop}.end")
        self.rows = f"%{loop}.kept"

    @staticmethod
    def _type(register: int) -> str:
        return "i64" if register & _SET_BIT else "i32"

    def _cell(self, register: int, row: str) -> str:
        column = self.offset("%columns", str((register & ~_SET_BIT) * self._column_bytes))
        return self.value(f"getelementptr {self._type(register)}, ptr {column}, i64 {row}")

    def offset(self, pointer: str, count: str) -> str:
        return self.value(f"getelementptr i8, ptr {pointer}, i64 {count}")

    def read(self, register: int) -> str:
        if register not in self.values:
            cell = self._cell(register, f"%{self._pass}.row")
            self.values[register] = self.value(f"load {self._type(register)}, ptr {cell}")
        return self.values[register]

    def require(self, condition: str) -> None:
        self.passes = self.value(f"and i1 {self.passes}, {condition}")

    def as_float(self, word: str) -> str:
        return self.value(f"bitcast i32 {word} to float")

    def as_word(self, number: str) -> str:
        return self.value(f"bitcast float {number} to i32")

    def any_differ(self, left: Sequence[str], right: Sequence[str]) -> str:
        differs = "false"
        for a, b in zip(left, right, strict=True):
            differs = self.value(f"or i1 {differs}, {self.value(f'icmp ne i32 {a}, {b}')}")
        return differs


def _compare(f: _Function, test: int, kind: int, a: str, b: str) -> str:
    if test in (lib.DL_EQ, lib.DL_NE):
        return f.value(f"icmp {'eq' if test == lib.DL_EQ else 'ne'} i32 {a}, {b}")
    if kind == lib.DL_FLOAT:
        return f.value(f"fcmp o{_ORDERS[test]} float {f.as_float(a)}, {f.as_float(b)}")
    return f.value(f"icmp {'u' if kind == lib.DL_UNSIGNED else 's'}{_ORDERS[test]} i32 {a}, {b}")


def _divide(f: _Function, position: int, step: Any, a: str, b: str) -> str:
    is_zero, fault, fine = f.value(f"icmp eq i32 {b}, 0"), f.name(), f.name()
    f.lines.append(f"br i1 {f.value(f'and i1 {f.passes}, {is_zero}')}, label %{fault}, label %{fine}")
    f.lines += [f"{fault}:", f"ret i64 {-1 - position}"]
    f.begin_block(fine)
    operation = "div" if step.code == lib.DL_DIV else "rem"
    if step.type == lib.DL_UNSIGNED:
        return f.value(f"u{operation} i32 {a}, {f.value(f'select i1 {is_zero}, i32 1, i32 {b}')}")
    # The least number over -1 would trap, where the language wraps.
    is_minus_one = f.value(f"icmp eq i32 {b}, -1")
    divisor = f.value(f"select i1 {f.value(f'or i1 {is_zero}, {is_minus_one}')}, i32 1, i32 {b}")
    result = f.value(f"s{operation} i32 {a}, {divisor}")
    return f.value(f"select i1 {is_minus_one}, i32 {f.value(f'sub i32 0, {result}')}, i32 {result}")


def _compute_unary(f: _Function, operator: int, kind: int, a: str) -> str:
    if operator == lib.DL_NEG:
        return f.value(f"xor i32 {a}, {-_SET_BIT}" if kind == lib.DL_FLOAT else f"sub i32 0, {a}")
    if operator == lib.DL_BNOT:
        return f.value(f"xor i32 {a}, -1")
    if operator == lib.DL_LNOT:
        return f.value(f"zext i1 {f.value(f'icmp eq i32 {a}, 0')} to i32")
    if operator == lib.DL_TO_FLOAT:
        return f.as_word(f.value(f"{'u' if kind == lib.DL_UNSIGNED else 's'}itofp i32 {a} to float"))
    return a


def _compute_binary(f: _Function, position: int, step: Any, a: str, b: str) -> str:
    operator, kind = step.code, step.type
    if operator in (lib.DL_MIN, lib.DL_MAX):
        prefers_b = _compare(f, lib.DL_GT if operator == lib.DL_MIN else lib.DL_LT, kind, a, b)
        return f.value(f"select i1 {prefers_b}, i32 {b}, i32 {a}")
    if kind == lib.DL_FLOAT:
        return f.as_word(f.value(f"{_FLOAT_OPERATORS[operator]} float {f.as_float(a)}, {f.as_float(b)}"))
    if operator in _WORD_OPERATORS:
        return f.value(f"{_WORD_OPERATORS[operator]} i32 {a}, {b}")
    if operator in _LOGICAL_OPERATORS:
        truth = f.value(f"{_LOGICAL_OPERATORS[operator]} i1 {f.any_differ([a], ['0'])}, {f.any_differ([b], ['0'])}")
        return f.value(f"zext i1 {truth} to i32")
    if operator in (lib.DL_DIV, lib.DL_MOD):
        return _divide(f, position, step, a, b)
    keeps_sign = operator == lib.DL_SHR and kind != lib.DL_UNSIGNED
    shift = "shl" if operator == lib.DL_SHL else "ashr" if keeps_sign else "lshr"
    return f.value(f"{shift} i32 {a}, {f.value(f'and i32 {b}, 31')}")


def _hash(f: _Function, key: Sequence[str]) -> str:
    state = "0"
    for word in key:
        mixed = f.value(f"xor i64 {state}, {f.value(f'zext i32 {word} to i64')}")
        product = f.value(f"mul i64 {mixed}, {_HASH_MULTIPLIER}")
        state = f.value(f"xor i64 {product}, {f.value(f'lshr i64 {product}, 32')}")
    return state


def _locate(f: _Function, step: Any, key_hash: str, slot_bytes: int) -> tuple[str, str, str]:
    """The first slot of the key's shard, the key's home slot, and the end of the shard."""
    spread = f.value(f"load i32, ptr inttoptr (i64 {step.spread} to ptr)")
    number = f.value(f"and i64 {f.value(f'lshr i64 {key_hash}, 58')}, {f.value(f'zext i32 {spread} to i64')}")
    shard_offset = f.value(f"mul i64 {number}, {_SHARD_BYTES}")
    shard = f.offset(f"inttoptr (i64 {step.shards} to ptr)", shard_offset)
    slots = f.value(f"load ptr, ptr {shard}")
    capacity = f.value(f"load i32, ptr {f.offset(shard, '8')}")
    capacity = f.value(f"zext i32 {capacity} to i64")
    fraction = f.value(f"lshr i64 {f.value(f'mul i64 {key_hash}, {step.seed}')}, 32")
    home = f.value(f"lshr i64 {f.value(f'mul i64 {fraction}, {capacity}')}, 32")
    home_slot, end = (f.offset(slots, f.value(f"mul i64 {count}, {slot_bytes}")) for count in (home, capacity))
    return slots, home_slot, end


def _prefetch(f: _Function, pointer: str) -> None:
    f.lines.append(f"call void @llvm.prefetch.p0(ptr {pointer}, i32 0, i32 3, i32 1)")


def _probe(f: _Function, step: Any, key_registers: Sequence[int], out: int) -> str:
    key_bytes = 4 * len(key_registers)
    f.values[out] = _hash(f, [f.read(register) for register in key_registers])
    _prefetch(f, _locate(f, step, f.values[out], key_bytes + 8)[1])
    f.end_pass(sorted({*key_registers, *_registers(step.kept), out}))
    f.begin_pass()

    key = [f.read(register) for register in key_registers]
    slots, home, end = _locate(f, step, f.read(out), key_bytes + 8)
    before, loop = f.block, f.name()
    f.lines.append(f"br i1 {f.value(f'icmp eq ptr {slots}, null')}, label %{loop}.end, label %{loop}")
    f.begin_block(loop)
    slot = f.value(f"phi ptr [{home}, %{before}], [%{loop}.next, %{loop}]")
    stored = [f.value(f"load i32, ptr {f.offset(slot, str(at))}") for at in range(0, key_bytes, 4)]
    found = f.value(f"load i64, ptr {f.offset(slot, str(key_bytes))}, align 4")
    goes_on = f.value(f"and i1 {f.any_differ(stored, key)}, {f.value(f'icmp ne i64 {found}, 0')}")
    following = f.offset(slot, str(key_bytes + 8))
    wraps = f.value(f"icmp eq ptr {following}, {end}")
    f.lines.append(f"%{loop}.next = select i1 {wraps}, ptr {slots}, ptr {following}")
    f.lines.append(f"br i1 {goes_on}, label %{loop}, label %{loop}.end")
    f.begin_block(f"{loop}.end")
    return f.value(f"phi i64 [0, %{before}], [{found}, %{loop}]")


def _read_direct(f: _Function, step: Any, key: str) -> str:
    place = f.value(f"sub i32 {key}, {step.direct_first}")
    place = f.value(f"call i32 @llvm.umin.i32(i32 {place}, i32 {step.direct_count})")
    place = f.value(f"zext i32 {place} to i64")
    return f.value(
        f"load i64, ptr {f.value(f'getelementptr i64, ptr inttoptr (i64 {step.direct} to ptr), i64 {place}')}"
    )


def _look_up(f: _Function, step: Any) -> None:
    key, (out,) = _registers(step.inputs), _registers(step.outputs)
    found = _read_direct(f, step, f.read(key[0])) if step.direct else _probe(f, step, key, out)
    f.values[out] = found
    is_single = f.value(f"trunc i64 {found} to i1")
    _prefetch(f, f.value(f"inttoptr i64 {f.value(f'select i1 {is_single}, i64 0, i64 {found}')} to ptr"))
    if step.code in (_KEEP_HITS, _KEEP_MISSES):
        f.require(f.value(f"icmp {'ne' if step.code == _KEEP_HITS else 'eq'} i64 {found}, 0"))


def kernel_source(steps: Sequence[Any], column_bytes: int) -> str:
    """The module that defines `kernel`, a `dl_kernel` for these `dl_step`s."""
    f = _Function(column_bytes)
    for position, step in enumerate(steps):
        if step.kind == lib.DL_STEP_LOOKUP:
            _look_up(f, step)
            continue
        inputs, outputs = [f.read(register) for register in _registers(step.inputs)], _registers(step.outputs)
        if step.kind == lib.DL_STEP_CONSTANT:
            f.values[outputs[0]] = f.constants[outputs[0]] = str(step.code)
        elif step.kind == lib.DL_STEP_TEST:
            f.require(_compare(f, step.code, step.type, *inputs))
        elif step.kind == lib.DL_STEP_DIFFER:
            f.require(f.any_differ(inputs[: len(inputs) // 2], inputs[len(inputs) // 2 :]))
        elif len(inputs) == 1:
            f.values[outputs[0]] = _compute_unary(f, step.code, step.type, *inputs)
        else:
            f.values[outputs[0]] = _compute_binary(f, position, step, *inputs)
    f.end_pass(_registers(steps[-1].kept))
    declarations = ["declare void @llvm.prefetch.p0(ptr, i32, i32, i32)", "declare i32 @llvm.umin.i32(i32, i32)"]
    return "\n".join([*f.lines, f"ret i64 {f.rows}", "}", *declarations])
