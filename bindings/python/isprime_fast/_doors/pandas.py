"""pandas' series, frames, indices and arrays."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from .numpy import for_number

if TYPE_CHECKING:
    from .._call import Call

NULLABLE: dict[str, Any] = {"b": pd.arrays.BooleanArray, "f": pd.arrays.FloatingArray}
NULLABLE |= dict.fromkeys("iu", pd.arrays.IntegerArray)
# Round a NumPy array. Its name has changed.
WRAPPER = type(pd.Series([0]).array)


@cache
def ufuncs_keep(kind: Any, dtype: str) -> bool:
    """Whether pandas gives a ufunc's bools in that container. Its versions differ, and we follow."""
    return not isinstance(np.isnan(kind([0.0], dtype=dtype)), np.ndarray)


def answer(call: Call, x: Any) -> Any:
    if not hasattr(x, "shape"):
        return x if x is pd.NA else for_number(call, x)
    call = replace(call, keeps_nan=True, where=call.where is True or np.asarray(call.where, bool))
    if isinstance(x, pd.Series):
        return x._constructor(for_array(call, x), index=x.index, name=x.name, copy=False).__finalize__(x)
    if isinstance(x, pd.DataFrame):
        return for_frame(call, x).__finalize__(x)
    if isinstance(x, pd.Index):
        found = for_array(call, x)
        is_bare = call.tests and not ufuncs_keep(pd.Index, "float64")
        return found if is_bare else pd.Index(found, found.dtype, name=x.name, copy=False)
    found = for_array(call, x)
    return type(x)(found) if isinstance(x, WRAPPER) and isinstance(found, np.ndarray) else found


def for_frame(call: Call, frame: Any) -> Any:
    dtypes = set(frame.dtypes)
    if len(dtypes) == 1 and isinstance(dtype := dtypes.pop(), np.dtype) and dtype.kind != "O":
        found, _ = call.answer(frame.to_numpy())
        return frame._constructor(found, index=frame.index, columns=frame.columns, copy=False)
    columns = {i: for_array(call.for_column(i, frame.shape), column) for i, (_, column) in enumerate(frame.items())}
    result = frame._constructor(columns, index=frame.index, copy=False)
    result.columns = frame.columns
    return result


def for_array(call: Call, x: Any) -> Any:
    """The answers for anything of one dimension, without its labels."""
    array = x if isinstance(x.dtype, np.dtype) else getattr(x, "array", x)
    if isinstance(array, pd.Categorical):
        categories = array.categories
        is_numeric = isinstance(categories.dtype, np.dtype) and categories.dtype.kind in NULLABLE
        dense = pd.array(categories.to_numpy()) if is_numeric else pd.array(categories, object)
        array = dense.take(array.codes, allow_fill=True, fill_value=pd.NA)
    if type(array) in NULLABLE.values():
        # Every public way to these values copies them, which takes longer than the test.
        found, _ = call.answer(array._data, array._mask)
        return NULLABLE[found.dtype.kind](np.asarray(found), array._mask.copy())
    if isinstance(array, pd.arrays.SparseArray) and not call.options:
        return for_sparse(call, array)
    if type(array) is getattr(pd.arrays, "ArrowExtensionArray", None):
        from . import arrow

        found, gaps = arrow.for_column(call, array.__arrow_array__())
        is_bare = gaps is None and not ufuncs_keep(pd.array, "double[pyarrow]")
        return found if is_bare else pd.arrays.ArrowExtensionArray(arrow.write(np.asarray(found), gaps))
    # Objects are exact, whatever an array that we do not know holds.
    is_plain = isinstance(array.dtype, np.dtype) or isinstance(array, WRAPPER)
    values = np.asarray(array if is_plain else array.astype(object))
    found, gaps = call.answer(values)
    if gaps is None or call.out is not None:
        return found
    return pd.arrays.BooleanArray(found, gaps) if call.tests else np.where(gaps, values, found)


def for_sparse(call: Call, array: Any) -> Any:
    found, _ = call.answer(array.sp_values)
    # A fill value that stands nowhere must not raise.
    is_used = call.tests or len(found) < len(array)
    fill = call.answer(np.array([array.fill_value]))[0][0] if is_used else array.fill_value
    if hasattr(array, "from_indices"):
        return array.from_indices(found, array.sp_index.to_int_index().indices, len(array), fill, array.kind)
    return type(array)(found, sparse_index=array.sp_index, fill_value=fill)
