"""Chooses the model of each function that has one, and writes it when it is first needed."""

from __future__ import annotations

import ast
import re
from collections.abc import Sequence
from fnmatch import translate
from functools import cache
from pathlib import Path

from analyzer.facts.llvm.module import Function
from analyzer.facts.llvm.names import demangled
from analyzer.facts.llvm.paths.images import write_character_classes
from analyzer.facts.llvm.paths.model import ModelLowering
from analyzer.facts.llvm.paths.operands import scalars
from analyzer.facts.llvm.paths.routine import ZERO, Routine, Term
from analyzer.facts.llvm.program import Program
from analyzer.facts.llvm.signatures import Signature

MODELS_FOLDER = Path(__file__).with_name("models")
_STRING = re.compile(r"std::__cxx11::basic_string<char, std::char_traits<char>, std::allocator<char> ?>")
_TEMPLATE_ARGUMENTS = re.compile(r"(?<=\w)(?:::)?<[^<>]*>")
_NEW_VALUES = frozenset({"new", "text", "opaque", "$", "@"})
_STANDARD = re.compile(r"_ZN?K?(?:S[tabsiod]|T[hv])|_R|_ZN\d+(?:core|alloc|std)|_ZN\d+_\$LT\$")


class _Models:
    """`@models` names what a model stands for, and `@replaces` also what has a body."""

    def __init__(self) -> None:
        files = sorted(MODELS_FOLDER.glob("*.pymodel"))
        definitions = [each for file in files for each in ast.parse(file.read_bytes()).body]
        self.by_name = {each.name: each for each in definitions if isinstance(each, ast.FunctionDef)}
        self._exact: dict[str, tuple[ast.FunctionDef, bool]] = {}
        self._patterns: list[tuple[re.Pattern[str], tuple[ast.FunctionDef, bool]]] = []
        for model in self.by_name.values():
            for decorator in model.decorator_list:
                assert isinstance(decorator, ast.Call)
                entry = model, ast.unparse(decorator.func) == "replaces"
                for name in (name for each in decorator.args for name in ast.literal_eval(each).split(" | ")):
                    if "…" in name:
                        pattern = translate(name.replace("[", "[[]").replace("*", "[*]").replace("…", "*"))
                        self._patterns.append((re.compile(pattern), entry))
                    else:
                        self._exact[name] = entry

    def find(self, name: str, has_body: bool) -> ast.FunctionDef | None:
        found = self._exact.get(name) or self._exact.get(name.partition("(")[0])
        found = found or next((entry for pattern, entry in self._patterns if pattern.match(name)), None)
        return found[0] if found and (found[1] or not has_body) else None


@cache
def _models() -> _Models:
    return _Models()


def plain_name(symbol: str) -> str:
    """The name that models know it by: demangled, with `string` for its long form, and no template arguments."""
    name, count = _STRING.sub("string", demangled(symbol)), 1
    while count:
        name, count = _TEMPLATE_ARGUMENTS.subn("", name)
    return name


class Library:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._written: set[str] = set()
        self._chosen: dict[str, ast.FunctionDef | None] = {}

    def is_defined(self, function: Function) -> bool:
        binding = self.program.bindings.get(function.symbol)
        return bool(binding and binding.is_defined)

    def has_model(self, function: Function) -> bool:
        return self._model(function) is not None

    def write_model(self, function: Function, signature: Signature | None) -> None:
        """For a function whose body is not lowered. A model comes after a user's signature, but before ours."""
        model, name = self._model(function), self.program.linker_name(function.symbol)
        if not model or (signature and signature.is_users):
            types = [self.program.module.types.split(each)[0] for each in function.parameters]
            is_pointer = [scalar.kind == "pointer" for each in types for _, scalar in scalars(each)]
            if signature:
                model = _from_signature(signature, is_pointer)
            elif _STANDARD.match(name):
                model = _definition(len(is_pointer), _handing_over(is_pointer))
            else:
                return
        self._write(self.program.id(function.symbol), model)

    def run(self, routine: Routine, helper: str, *arguments: Term) -> Term:
        """Adds a call of a model to the routine."""
        routine.call(ZERO, arguments, ("", id := self.helper(helper), id), None)
        return routine.receive(0)

    def helper(self, name: str) -> str:
        return self._write(f"${name}", _models().by_name[name])

    def stand_in(self, is_pointer: Sequence[bool]) -> str:
        """What is assumed of a call that is not followed: it may keep and change all that it can reach."""
        kinds = "".join("p" if each else "n" for each in is_pointer).rstrip("n")
        if (id := f"$unseen({kinds})") not in self._written:
            self._write(id, _definition(len(kinds), [*_handing_over(is_pointer), "forget()"]))
        return id

    def _model(self, function: Function) -> ast.FunctionDef | None:
        if function.symbol not in self._chosen:
            symbol, has_body = self.program.linker_name(function.symbol), self.is_defined(function)
            is_candidate = not has_body or symbol.startswith(("_Z", "_R"))
            self._chosen[function.symbol] = _models().find(plain_name(symbol), has_body) if is_candidate else None
        return self._chosen[function.symbol]

    def _write(self, id: str, model: ast.FunctionDef) -> str:
        if id not in self._written:
            self._written.add(id)
            routine = ModelLowering(id, self.helper, self.program.module.types.pointer_size).lower(model)
            if model.name.startswith("character_"):
                write_character_classes(self.program)
            if model.name == "atexit":
                self.helper("run_at_exit")
            routine.write(self.program.tables, "model")
        return id


def _definition(arity: int, statements: Sequence[str]) -> ast.FunctionDef:
    parameters = ", ".join(f"p{position}" for position in range(arity))
    definition = ast.parse(f"def model({parameters}): {'; '.join(statements) or 'pass'}").body[0]
    assert isinstance(definition, ast.FunctionDef)
    return definition


def _handing_over(is_pointer: Sequence[bool]) -> list[str]:
    return [f"hand_over(p{position})" for position, each in enumerate(is_pointer) if each]


def _from_signature(signature: Signature, is_pointer: Sequence[bool]) -> ast.FunctionDef:
    """A signature says what may happen. Only a `free`, and a user's lone `return new`, are taken as sure."""
    effects = [(each.operator, each.operands[0]) for each in signature.effects]
    results = [term for operator, term in effects if operator == "return"]
    freed = [term.detail for operator, term in effects if operator == "free" and term.operator == "parameter"]
    is_simple = len(results) + len(freed) == len(effects) and all(each.operator in _NEW_VALUES for each in results)
    statements = [
        f"free(p{position})" if position in freed else f"{'overwrite' if is_simple else 'hand_over'}(p{position})"
        for position, each in enumerate(is_pointer)
        if each
    ]
    if any(operator == "call" for operator, _ in effects):
        statements.append("forget()")
    if len(results) == 1 and results[0].operator in ("new", "text") and signature.is_users and is_simple:
        statements.append("return allocate(unknown(), 0, ANY)")
    elif not results:
        statements.append("return chance()")
    return _definition(len(is_pointer), statements)
