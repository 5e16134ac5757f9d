"""What the commands need to know about each front end, and which one a job is for."""

from __future__ import annotations

import os
from collections.abc import Collection
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.facts.llvm import tables as llvm_tables
from analyzer.facts.python import tables as python_tables
from analyzer.facts.rust import tables as rust_tables
from analyzer.project.files.selection import Selection, python_files_in
from analyzer.project.llvm.files import IrOptions, holds_ir


@dataclass(frozen=True, slots=True)
class Language:
    """`packs` is the folder of its pointer analyses. `unit` is what `Inventory.lines` counts."""

    name: str
    title: str
    packs: str
    facts_version: int
    unit: str
    # What ends the scope in a variable's name.
    separator: str
    entry_kinds: str


PYTHON = Language("python", "Python", "rules", python_tables.FACTS_VERSION, "line", ".", "function, class or module")
LLVM = Language("llvm", "LLVM IR", "rules/llvm", llvm_tables.FACTS_VERSION, "instruction", ":", "function with a body")
# It has no pointer analysis, so only checks read it.
RUST = Language("rust", "Rust", "rules/rust", rust_tables.FACTS_VERSION, "line", "::", "function")
RUST_PREAMBLE = f'.include "{RUST.packs}/language.dl"\n'


def language_of(selection: Selection, options: IrOptions) -> Language:
    is_ir = {path: holds_ir(path, selection, prefers_ir=options != IrOptions()) for path in selection.paths}
    if not options.compile_commands and not any(is_ir.values()):
        return PYTHON
    for path in (path for path in selection.paths if not is_ir[path] and _holds_python(path, selection)):
        raise AnalyzerError(f"{path}: Python and LLVM IR cannot be analysed in one run")
    return LLVM


def _holds_python(path: Path, selection: Selection) -> bool:
    return bool(python_files_in(path, selection)) if os.path.isdir(path) else path.suffix in (".py", ".pyw")


def advice_on_ir_name(name: str, known: Collection[str]) -> str:
    """For a name or glob that matches nothing. Only names that share a word with it are compared."""
    scope, _, last = name.rpartition(":")
    stem = name.strip("*@%")
    if containing := [each for each in known if stem in each]:
        return f"did you mean {min(containing, key=lambda each: (len(each), each))}?"
    near = sorted(each for each in known if each.startswith(scope or name[:1]) or each.endswith(last))
    similar = get_close_matches(name, near, n=1, cutoff=0.75)
    return f"did you mean {similar[0]}?" if similar else "names are as in main, main:%value, main:variable and @global"
