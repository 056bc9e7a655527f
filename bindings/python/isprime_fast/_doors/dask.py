"""Dask's arrays and frames, whose parts go through their own doors when they are computed."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from . import deferred
from .numpy import answer as by_protocol

if TYPE_CHECKING:
    from .._call import Call


def answer(call: Call, x: Any) -> Any:
    # Dask would find the type of the answers by asking about a 1, which has no previous prime.
    on_part = deferred(call)
    if hasattr(type(x), "map_blocks"):
        dtype = on_part(np.empty(0, x.dtype)).dtype
        if call.options:
            if not call.tests and getattr(call.out, "dtype", dtype) != dtype:
                raise TypeError(f"out must have the dtype {dtype} for a Dask array")
            return call.search(x, dtype=dtype, **call.options)
        return x.map_blocks(on_part, meta=x._meta.astype(dtype), token=call.search.__name__)
    if not np.ndim(getattr(x, "_meta", 0)) or call.options:
        return by_protocol(call, x)
    return x.map_partitions(on_part, meta=on_part(x._meta), enforce_metadata=False)
