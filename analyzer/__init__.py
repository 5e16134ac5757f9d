"""Static analysis in Datalog, with a proof for every result.

The names in `__all__`, here and in `analyzer.builder` and `analyzer.packs`, are the whole public interface. Every
other submodule is private, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from analyzer.errors import AnalyzerError

if TYPE_CHECKING:
    from analyzer.datalog.core import Branch
    from analyzer.embedding.analysis import Analysis, analyse, export_facts, infer_types
    from analyzer.embedding.checks import Findings, run_checks
    from analyzer.embedding.program import Program
    from analyzer.embedding.reading import read_table
    from analyzer.embedding.reports import Report
    from analyzer.embedding.result import Proof, Result
    from analyzer.embedding.running import run_file
    from analyzer.embedding.session import Session
    from analyzer.embedding.tables import Table
    from analyzer.storage import Storage, check_storage

__all__ = [
    "Analysis",
    "AnalyzerError",
    "Branch",
    "Findings",
    "Program",
    "Proof",
    "Report",
    "Result",
    "Session",
    "Storage",
    "Table",
    "analyse",
    "check_storage",
    "export_facts",
    "infer_types",
    "read_table",
    "run_checks",
    "run_file",
]

_HOMES = {
    "Analysis": "embedding.analysis",
    "Branch": "datalog.core",
    "Findings": "embedding.checks",
    "Program": "embedding.program",
    "Proof": "embedding.result",
    "Report": "embedding.reports",
    "Result": "embedding.result",
    "Session": "embedding.session",
    "Storage": "storage",
    "Table": "embedding.tables",
    "analyse": "embedding.analysis",
    "check_storage": "storage",
    "export_facts": "embedding.analysis",
    "infer_types": "embedding.analysis",
    "read_table": "embedding.reading",
    "run_checks": "embedding.checks",
    "run_file": "embedding.running",
}


def __getattr__(name: str) -> object:
    # Loaded on first use, so that the command line and its worker processes do not pay for it.
    if name not in _HOMES:
        raise AttributeError(f"module 'analyzer' has no attribute {name!r}")
    return getattr(import_module(f"analyzer.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def load_ipython_extension(shell: Any) -> None:
    """What `%load_ext analyzer` calls."""
    from analyzer.explore.magic import register

    register(shell)
