"""The compiled engine, as cffi presents it."""

from analyzer.errors import AnalyzerError

try:
    from analyzer.engine._native import ffi, lib
except ImportError as error:
    raise AnalyzerError(f"the C engine is not built ({error}); install the package with `pip install .`") from error

__all__ = ["ffi", "lib"]
