"""Turns a file of `-Znll-facts` into a table. The rows of all functions share the tables, so ids get a prefix."""

from __future__ import annotations

import codecs
import re

from analyzer.facts.rust.tables import FactsError

_POINT = (r"(?:Start|Mid)\(bb\d+\[\d+\]\)", "a point")
_LOAN = (r"bw\d+", "a loan")
_ORIGIN = (r"\\?'[?_#\w]+", "an origin")
_VARIABLE = (r"_\d+", "a variable")
_PATH = (r"mp\d+", "a path")
_COLUMNS = {
    "cfg_edge": (_POINT, _POINT),
    "loan_issued_at": (_ORIGIN, _LOAN, _POINT),
    "loan_killed_at": (_LOAN, _POINT),
    "loan_invalidated_at": (_POINT, _LOAN),
    "subset_base": (_ORIGIN, _ORIGIN, _POINT),
    "placeholder": (_ORIGIN, _LOAN),
    "known_placeholder_subset": (_ORIGIN, _ORIGIN),
    "child_path": (_PATH, _PATH),
    "path_is_var": (_PATH, _VARIABLE),
    **dict.fromkeys(("var_used_at", "var_defined_at", "var_dropped_at"), (_VARIABLE, _POINT)),
    **dict.fromkeys(("use_of_var_derefs_origin", "drop_of_var_derefs_origin"), (_VARIABLE, _ORIGIN)),
    **dict.fromkeys(("path_assigned_at_base", "path_moved_at_base", "path_accessed_at_base"), (_PATH, _POINT)),
}
RELATIONS = tuple(_COLUMNS)
_NAME_THEIR_FUNCTION = ("cfg_edge", "placeholder")
_ROWS = {
    relation: re.compile(("(?:" + "\t".join(f'"{pattern}"' for pattern, _ in columns) + "\n)*+").encode())
    for relation, columns in _COLUMNS.items()
}


def table_of(relation: str, content: bytes, function: str) -> bytes:
    if not _ROWS[relation].fullmatch(content):
        content = _tidied(relation, content)
    if not content:
        return b""
    prefix = f"{function}:".encode()
    ending = f"\t{function}\n".encode() if relation in _NAME_THEIR_FUNCTION else b"\n"
    rows = content[1:-2].replace(b"\\", b"").replace(b'"\t"', b"\t" + prefix).replace(b'"\n"', ending + prefix)
    return prefix + rows + ending


def decoded(content: bytes) -> str:
    """Also as an editor or a checkout on Windows leaves a file."""
    marks = {"utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)}
    encoding = next((name for name, starts in marks.items() if content.startswith(starts)), "utf-8-sig")
    return content.decode(encoding, "replace").replace("\r\n", "\n")


def _tidied(relation: str, content: bytes) -> bytes:
    """The rows as rustc would have written them."""
    rows = []
    for number, line in enumerate(decoded(content).replace("\r", "\n").split("\n"), 1):
        if fields := [field.strip('"') for field in line.split()]:
            rows.append("\t".join(f'"{field}"' for field in fields).encode() + b"\n")
            if not _ROWS[relation].fullmatch(rows[-1]):
                *others, last = (noun for _, noun in _COLUMNS[relation])
                raise FactsError(f"is not a file of rustc's facts: expected {', '.join(others)} and {last}", number)
    return b"".join(rows)
