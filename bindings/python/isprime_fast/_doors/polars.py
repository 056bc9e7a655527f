"""Polars' series, frames and expressions."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, Any

import numpy as np
import polars as pl

from .._call import HARMLESS
from . import deferred
from .numpy import for_number, for_table

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from .._call import Call, Gaps


def answer(call: Call, x: Any) -> Any:
    if isinstance(x, pl.Series):
        return for_series(call, x)
    if isinstance(x, pl.DataFrame):
        return for_table(call, [read(column) for column in x.get_columns()], x.height)
    if not isinstance(x, (pl.Expr, pl.LazyFrame)):
        return for_number(call, x)
    if call.options:
        raise TypeError("out and where need values, and a Polars expression or LazyFrame has none yet")
    if isinstance(x, pl.LazyFrame):
        return x.select(answer(call, pl.all()))
    dtype = pl.Boolean if call.tests else pl.self_dtype() if hasattr(pl, "self_dtype") else None
    return x.map_batches(deferred(call), return_dtype=dtype, is_elementwise=True)


def read(series: pl.Series) -> tuple[NDArray[Any], Gaps]:
    if not (series.dtype.is_integer() or series.dtype.is_float()) or str(series.dtype).endswith("128"):
        return np.array([None, *series.to_list()], object)[1:], None
    if not series.null_count():
        return series.to_numpy(), None
    # Without Arrow, Polars cannot show what lies beside the gaps but by a copy.
    with suppress(ImportError):
        from .arrow import read as read_in_place

        return read_in_place(series.to_arrow())
    return series.fill_null(HARMLESS).to_numpy(), series.is_null().to_numpy()


def for_series(call: Call, series: pl.Series) -> pl.Series:
    values, gaps = read(series)
    found, gaps = call.answer(values, gaps, wide=values.dtype == object)
    result = pl.Series(series.name, found)
    if not call.tests and series.dtype.is_numeric() and call.out is None:
        result = result.cast(series.dtype)
    if gaps is None:
        return result
    return result.zip_with(series.is_not_null(), pl.Series([None], dtype=result.dtype))
