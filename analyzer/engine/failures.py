"""Turns the engine's failures into exceptions that say what to do."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any
from weakref import ref

from analyzer.datalog import core
from analyzer.engine.host import Host, take_raised
from analyzer.engine.loaded_rules import LoadedRules
from analyzer.engine.native import ffi, lib
from analyzer.engine.values import UnfitValueError
from analyzer.errors import AnalyzerError


class EngineError(AnalyzerError):
    """Evaluation could not go on."""


class LimitError(EngineError):
    """Evaluation needed more time or memory than it had."""


class Failures:
    """Knows the engine's relations and rules by number, so that it can name them."""

    def __init__(self, handle: Any, host: Host, max_memory: int | None, timeout: float | None) -> None:
        self.handle = handle
        self.max_memory = max_memory
        self.timeout = timeout
        self.relations: Sequence[core.Relation | None] = ()
        self.rules: LoadedRules | None = None
        # The host leads back here, and a cycle would keep an engine alive until the next collection.
        self._host = ref(host)

    def check(self, status: int) -> None:
        if not status:
            return
        if raised := take_raised():
            raise raised
        error, host = lib.dl_last_error(self.handle), self._host()
        message = ffi.string(error.message).decode("utf-8", "replace")
        if host and host.fault and status in (lib.DL_RULE_FAULT, lib.DL_STORAGE_FAULT):
            culprit, cause = host.fault
            if not isinstance(cause, Exception):
                raise cause
            is_unfit = isinstance(cause, UnfitValueError)
            message = f"{culprit} gave a wrong result ({cause})" if is_unfit else f"{culprit} raised {cause!r}"
            raise EngineError(self._describe_fault(error, message)) from cause
        if status == lib.DL_INTERRUPTED:
            raise EngineError("evaluation was interrupted")
        if status == lib.DL_RULE_FAULT:
            raise EngineError(self._describe_fault(error, message))
        if status == lib.DL_BROKEN_INVARIANT:
            raise AssertionError(message)
        if status == lib.DL_MEMORY_LIMIT:
            message = f"stopped at the memory limit of {(self.max_memory or 0) / (1 << 20):g} MiB"
        elif status == lib.DL_TIMEOUT:
            message = f"stopped at the time limit of {self.timeout:g} s"
        elif status != lib.DL_OUT_OF_MEMORY:
            raise EngineError(message)
        raise LimitError(message + self._describe_growth(error))

    def _describe_growth(self, error: Any) -> str:
        relation = self.relations[error.relation] if error.relation >= 0 else None
        if relation is None:
            return ""
        return (
            f" while `{core.written_name(relation.name)}` was growing ({error.facts:,} facts so far)\n"
            f"  --> {relation.span.file}:{relation.span.line}:{relation.span.column}\n"
            "   = help: raise the limit, or look for a rule that keeps making new values"
        )

    def _describe_fault(self, error: Any, message: str) -> str:
        if error.rule < 0 or self.rules is None:
            return message
        rule = self.rules[error.rule]
        if rule is None:
            return f"{message} in a query"
        literal = self.rules.encoded(rule).literals[error.literal] if error.literal >= 0 else None
        span = (literal.span if isinstance(literal, core.Compute) else None) or rule.span
        text = " ".join(rule.text.split())
        place = f"{span.file}:{span.line}:{span.column}"
        return f"{message} in a rule for `{core.written_name(rule.head.relation)}`\n  --> {place}\n   = rule: {text}"
