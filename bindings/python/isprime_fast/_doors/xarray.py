"""xarray's labels, round data that goes through its own door."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import xarray as xr

from . import through_door

if TYPE_CHECKING:
    from .._call import Call


def answer(call: Call, x: Any) -> Any:
    on_data = partial(through_door, replace(call, keeps_nan=True))
    return xr.apply_ufunc(on_data, x, dask="allowed", keep_attrs=xr.get_options()["keep_attrs"] is not False)
