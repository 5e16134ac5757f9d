"""Sorts rustc's errors into those that the rules decide, those that are passed on, and those that stop a check."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from analyzer.facts.rust.tables import Span

# Loans, moves and subsets. Plain rustc also reports these for code that the rules accept.
_DECIDED_BY_RULES = re.compile(
    r"E0(373|381|382|499|500|501|502|503|505|506|510|515|521|524|597|621|713|716):"
    r"|lifetime may not live long enough|captured variable cannot escape"
)
# Mutability, moves out of what cannot be moved from, bounds on types, and borrows of thread-local statics.
_BEYOND_THE_FACTS = re.compile(
    r"E0(161|309|310|311|384|507|508|509|594|596|626|700|712):"
    r"|higher-ranked|implementation of .* is not general enough|.* does not live long enough"
)


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """`spans` has the primary one, and then those of the macro calls that it came from."""

    kind: Literal["decided by rules", "passed on", "fatal"]
    text: str
    spans: list[Span]


def read_errors(output: str) -> Iterator[Diagnostic]:
    """From `--error-format=json`. Lints do not count, even where the crate denies them."""
    for line in output.split("\n"):
        if not line.startswith('{"$message_type":"diagnostic"'):
            continue
        record = json.loads(line)
        code = (record["code"] or {}).get("code", "")
        is_lint = bool(code) and not re.fullmatch(r"E\d+", code)
        if not record["level"].startswith("error") or is_lint or record["message"].startswith("aborting due to"):
            continue
        text = " ".join(f"{code}: {record['message']}".removeprefix(": ").split())
        spans = list(_spans(next((each for each in record["spans"] if each["is_primary"]), None)))
        if _DECIDED_BY_RULES.match(text):
            yield Diagnostic("decided by rules", text, spans)
        else:
            yield Diagnostic("passed on" if _BEYOND_THE_FACTS.match(text) else "fatal", text, spans)


def _spans(span: dict[str, Any] | None) -> Iterator[Span]:
    while span:
        yield Span(span["file_name"], span["line_start"], span["column_start"], span["line_end"], span["column_end"])
        span = span["expansion"] and span["expansion"]["span"]
