"""Narwhals' series and frames. The answers are NumPy's."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .numpy import answer as by_protocol
from .numpy import for_table

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from .._call import Call, Gaps


def answer(call: Call, x: Any) -> Any:
    if not hasattr(x, "to_numpy"):
        return by_protocol(call, x)
    if hasattr(x, "columns"):
        return for_table(call, [read(x.get_column(name)) for name in x.columns], len(x))
    return call.masked(*call.answer(*read(x)))


def read(series: Any) -> tuple[NDArray[Any], Gaps]:
    if not series.null_count():
        return series.to_numpy(), None
    gaps, known = series.is_null().to_numpy(), series.drop_nulls().to_numpy()
    values = np.zeros(len(gaps), known.dtype)
    values[~gaps] = known
    return values, gaps
