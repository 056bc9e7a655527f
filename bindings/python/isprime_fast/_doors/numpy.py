"""NumPy's arrays, whatever follows its protocols, and Python's own numbers, lists, ranges and buffers."""

from __future__ import annotations

import numbers
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from .. import _ranges
from .._call import narrowed
from .._numbers import split

if TYPE_CHECKING:
    from collections.abc import Sequence

    from numpy.typing import NDArray

    from .._call import Call, Gaps


def answer(call: Call, x: Any) -> Any:
    if isinstance(x, np.ma.MaskedArray):
        return for_masked(call, x)
    if isinstance(x, range):
        if not call.tests:
            return call.answer(_ranges.naturals(x))[0]
        return np.logical_or(_ranges.mask(x), False, **call.options) if call.options else _ranges.mask(x)
    if isinstance(x, (np.ndarray, np.generic)):
        return call.masked(*call.answer(x))
    if isinstance(x, numbers.Number) or (hasattr(x, "__index__") and not hasattr(x, "shape")):
        return for_number(call, x)
    if any(hasattr(x, protocol) for protocol in ("__array_ufunc__", "__array__", "__array_interface__")):
        return call.masked(*call.answer(x))
    values = in_place(x)
    if values is None:
        # Left to itself, NumPy would make floats of [2**64 - 59, 3].
        values = np.array(x, dtype=object)
    return for_number(call, values[()]) if values.ndim == 0 else call.masked(*call.answer(values, wide=True))


def in_place(x: Any) -> NDArray[Any] | None:
    try:
        return None if isinstance(x, (bytes, list, tuple)) else np.asarray(memoryview(x))
    except TypeError:
        return None


def for_number(call: Call, x: Any) -> Any:
    """A Python number for a number of any library."""
    if x is None:
        split(x)  # refuses it: a gap needs a container
    box = np.empty(1, object)
    box[0] = x
    found, gaps = call.answer(box.reshape(()), wide=True)
    return found if call.options else np.ma.masked if gaps and not call.tests else found.item()


def for_masked(call: Call, x: np.ma.MaskedArray[Any, Any]) -> Any:
    out, mask = call.out, np.ma.getmask(x)
    plain = replace(call, out=out.data) if isinstance(out, np.ma.MaskedArray) else call
    found, gaps = plain.answer(x.data, None if mask is np.ma.nomask else np.asarray(mask))
    if isinstance(out, np.ma.MaskedArray):
        out.mask = np.where(call.where, False if gaps is None else gaps, np.ma.getmask(out))
    if out is not None:
        return out
    if x.ndim == 0 and gaps:
        return np.ma.masked
    fill = False if call.tests else x.fill_value
    result = np.ma.MaskedArray(found, np.array(mask if gaps is None else gaps), fill_value=fill, hard_mask=x.hardmask)
    return result.view(type(x))


def for_table(call: Call, columns: Sequence[tuple[NDArray[Any], Gaps]], rows: int) -> Any:
    """Columns side by side in one array. Each is answered in its own dtype."""
    shape = (rows, len(columns))
    answered = [call.for_column(i, shape).answer(*column) for i, column in enumerate(columns)]
    if call.out is not None:
        return call.out
    dtype = np.result_type(*(found for found, _ in answered), bool)
    table, mask = np.empty(shape, dtype, order="F"), np.zeros(shape, bool, order="F")
    for i, (found, gaps) in enumerate(answered):
        table[:, i], mask[:, i] = narrowed(found, dtype), False if gaps is None else gaps
    return call.masked(table, mask if mask.any() else None)
