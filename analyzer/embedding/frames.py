"""NumPy arrays and data frames, in both directions. Each library is imported only when it is used."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Any

from analyzer.errors import AnalyzerError

if TYPE_CHECKING:
    from analyzer.embedding.tables import Table

DTYPES = {"number": "int32", "unsigned": "uint32", "long": "int64", "float": "float32", "double": "float64"}
_POLARS_TYPES = {
    **{"number": "Int32", "unsigned": "UInt32", "long": "Int64"},
    **{"float": "Float32", "double": "Float64", "symbol": "String"},
}


def _library(name: str) -> Any:
    try:
        return import_module(name)
    except ImportError:
        raise AnalyzerError(f"this needs {name}, which is not installed\n  = help: pip install {name}") from None


def _array(values: Sequence[Any], kind: str) -> Any:
    numpy = _library("numpy")
    if kind in DTYPES:
        return numpy.array(values, dtype=DTYPES[kind])
    # `array` would take records apart.
    return numpy.fromiter(values, dtype=object, count=len(values))


def _arrays(table: Table) -> dict[str, Any]:
    pairs = zip(table._columns, table._by_column(), strict=True)
    return {column.name: _array(values, column.type) for column, values in pairs}


def as_numpy(table: Table) -> Any:
    numpy, arrays = _library("numpy"), _arrays(table)
    if not arrays:
        return numpy.empty((len(table), 0))
    if len({array.dtype for array in arrays.values()}) == 1:
        return numpy.column_stack(list(arrays.values()))
    return numpy.rec.fromarrays(arrays.values(), names=list(arrays)).view(numpy.ndarray)


def as_pandas(table: Table) -> Any:
    pandas = _library("pandas")
    return pandas.DataFrame(_arrays(table), copy=False) if table.columns else pandas.DataFrame(index=range(len(table)))


def as_polars(table: Table) -> Any:
    polars = _library("polars")
    try:
        series = [
            polars.Series(name, list(values), dtype=getattr(polars, _POLARS_TYPES.get(kind, "Object")))
            for (name, kind), values in zip(table._columns, table._by_column(), strict=True)
        ]
    except UnicodeEncodeError as error:
        raise AnalyzerError(f"Polars cannot hold {error.object[:80]!r}, which is not UTF-8") from None
    return polars.DataFrame(series)


def first_unfit(values: Any, kind: str) -> int | None:
    """Where an array of numbers first has one that a column of this numeric kind cannot hold."""
    numpy = _library("numpy")
    dtype = numpy.dtype(DTYPES[kind])
    if not len(values) or values.dtype == dtype or values.dtype.kind == "b":
        return None
    if dtype.kind == "f":
        with numpy.errstate(over="ignore"):
            unfit = numpy.isinf(values.astype(dtype)) & numpy.isfinite(values)
    else:
        # The bound is a power of two, so a float holds it exactly.
        low, end = int(numpy.iinfo(dtype).min), int(numpy.iinfo(dtype).max) + 1
        if values.dtype.kind == "f":
            values = values.astype(numpy.promote_types(values.dtype, "float64"), copy=False)
            unfit = (values != numpy.trunc(values)) | (values < float(low)) | (values >= float(end))
        elif low <= int(values.min()) and int(values.max()) < end:
            return None
        else:
            own = numpy.iinfo(values.dtype)
            unfit = (values < max(low, own.min)) | (values > min(end - 1, own.max))
    return int(unfit.argmax()) if unfit.any() else None
