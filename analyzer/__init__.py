"""Static analysis in Datalog, with a proof for every result.

The names in `__all__` are the whole public interface. Every submodule is private, and may change.
"""

from typing import TYPE_CHECKING

from analyzer.errors import AnalyzerError

if TYPE_CHECKING:
    from analyzer.embedding import Branch, Program, Result

__all__ = ["AnalyzerError", "Branch", "Program", "Result"]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that the command line and its worker processes do not pay for it.
    if name not in __all__:
        raise AttributeError(f"module 'analyzer' has no attribute {name!r}")
    from analyzer import embedding

    return getattr(embedding, name)
