"""xarray's labels, round data that goes through its own adapter."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from .. import _adapters
from .._unwrapped import Block, Unwrapped, single, wrapped

if TYPE_CHECKING:
    from collections.abc import Callable

    from .._unwrapped import Deferred, Mask


def unwrap(x: Any) -> Unwrapped | None:
    if not isinstance(x, (xr.DataArray, xr.Variable)) or not isinstance(x.data, np.ndarray):
        return None
    return wrapped(single(Block(x.data, keeps_nan=True)), lambda answers: on_data(lambda _: answers, x))


def defer(x: Any, call: Deferred) -> Any:
    for variable in getattr(x, "data_vars", {}).values():
        _adapters.check_labels(call.where, variable)
    return on_data(call.replace(keeps_nan=True), x)


def on_data(function: Callable[[Any], Any], x: Any) -> Any:
    return xr.apply_ufunc(function, x, dask="allowed", keep_attrs=xr.get_options()["keep_attrs"] is not False)


def store(out: Any, answers: Block, selected: Mask) -> None:
    _adapters.store(answers, selected, getattr(out, "data", None))


def axes(x: Any) -> list[tuple[Any, Any]]:
    is_array = isinstance(x, (xr.DataArray, xr.Variable))
    return [(name, getattr(x, "indexes", {}).get(name)) for name in x.dims] if is_array else []
