"""Turns the engine's failures into exceptions that say what to do."""

from __future__ import annotations

from typing import Any, NamedTuple

from analyzer.datalog import core
from analyzer.engine.encoding import Encoded
from analyzer.engine.host import take_raised
from analyzer.engine.native import ffi, lib
from analyzer.errors import AnalyzerError


class EngineError(AnalyzerError):
    """Evaluation could not go on."""


class LimitError(EngineError):
    """Evaluation needed more time or memory than it had."""


class LoadedRule(NamedTuple):
    rule: core.Rule | None
    encoded: Encoded


class Failures(NamedTuple):
    """Knows the engine's relations and rules by number, so that it can name them."""

    handle: Any
    relations: list[core.Relation]
    rules: list[LoadedRule]
    max_memory: int | None
    timeout: float | None

    def check(self, status: int) -> None:
        if not status:
            return
        error = lib.dl_last_error(self.handle)
        message = ffi.string(error.message).decode("utf-8", "replace")
        if status == lib.DL_INTERRUPTED:
            raise take_raised() or EngineError("evaluation was interrupted")
        if status == lib.DL_RULE_FAULT:
            raise EngineError(self._describe_fault(error, message))
        if status == lib.DL_MEMORY_LIMIT:
            message = f"stopped at the memory limit of {(self.max_memory or 0) / (1 << 20):g} MiB"
        elif status == lib.DL_TIMEOUT:
            message = f"stopped at the time limit of {self.timeout:g} s"
        elif status != lib.DL_OUT_OF_MEMORY:
            raise EngineError(message)
        raise LimitError(message + self._describe_growth(error))

    def _describe_growth(self, error: Any) -> str:
        if error.relation < 0:
            return ""
        relation = self.relations[error.relation]
        return (
            f" while `{relation.name}` was growing ({error.facts:,} facts so far)\n"
            f"  --> {relation.span.file}:{relation.span.line}:{relation.span.column}\n"
            "   = help: raise the limit, or look for a rule that keeps making new values"
        )

    def _describe_fault(self, error: Any, message: str) -> str:
        rule, encoded = self.rules[error.rule]
        if rule is None:
            return f"{message} in a query"
        literal = encoded.literals[error.literal] if error.literal >= 0 else None
        span = (literal.span if isinstance(literal, core.Compute) else None) or rule.span
        text = " ".join(rule.text.split())
        place = f"{span.file}:{span.line}:{span.column}"
        return f"{message} in a rule for `{rule.head.relation}`\n  --> {place}\n   = rule: {text}"
