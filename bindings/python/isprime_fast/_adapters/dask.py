"""Dask's arrays and frames. Each of their parts goes through its own adapter when it is computed."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .. import ufunc
from . import numpy

if TYPE_CHECKING:
    from .._unwrapped import Deferred


def unwrap(x: Any) -> None:
    return None


def defer(x: Any, call: Deferred) -> Any:
    # Dask would find the type of the answers by asking about a 1, which has no previous prime.
    has_options = call.out is not None or call.where is not True
    if hasattr(type(x), "map_blocks"):
        dtype = call.replace(out=None, where=True)(np.empty(0, x.dtype)).dtype
        if not has_options:
            return x.map_blocks(call, meta=x._meta.astype(dtype), token=call.function.__name__)
        if call.function is not ufunc.isprime and getattr(call.out, "dtype", dtype) != dtype:
            raise TypeError(f"out must have the dtype {dtype} for a Dask array")
        return call.by_protocol(x, dtype=dtype)
    if not np.ndim(getattr(x, "_meta", 0)) or has_options:
        return numpy.defer(x, call)
    return x.map_partitions(call, meta=call(x._meta), enforce_metadata=False)
