"""What extraction gives back. Importing this does not import libcst."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

FACTS_VERSION = 2
# No pointer analysis reads these, so they are extracted only `for_checks`.
CHECK_TABLES = frozenset(
    {
        *("extent", "import_site", "caught_class"),
        *("literal", "bytes_literal", "text_part", "compared", "slice_bounds"),
        *("block", "block_entry", "block_condition", "runs_in", "arrival"),
        *("instance_test", "attempted", "attempt_catches", "target_annotation", "form_text", "type_ignore"),
        *("type_literal", "type_list", "type_list_item", "type_parameter", "written_form", "keyword_field"),
        *("unpacking_size", "unbound_local", "format_field", "formatting", "format_operand"),
    }
)


class Fault(NamedTuple):
    """Why some statements of a file were left out."""

    reason: str
    line: int


@dataclass(frozen=True, slots=True)
class ModuleFacts:
    """`tables` maps a relation to tab-separated UTF-8 rows. `imports` are the modules that the file may import."""

    tables: Mapping[str, bytes]
    imports: tuple[str, ...]
    fault: Fault | None = None


class ExtractionError(Exception):
    """A file that is not Python as far as the extractor can tell."""

    def __init__(self, reason: str, line: int | None = None) -> None:
        super().__init__(reason, line)
        self.reason = reason
        self.line = line

    def __str__(self) -> str:
        return self.reason if self.line is None else f"line {self.line}: {self.reason}"
