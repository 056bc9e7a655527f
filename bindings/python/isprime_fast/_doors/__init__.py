"""The way in and out for every container.

Each module here serves one library, and is imported only when one of its objects arrives. Its `answer`
takes the container apart into NumPy's values and their gaps, with no integer passing through a float,
hands those to `Call.answer`, and puts what comes back into the caller's kind of container.
"""

from __future__ import annotations

from functools import lru_cache, partial
from importlib import import_module
from typing import TYPE_CHECKING, Any

from .._call import Call
from .._numbers import warn_of_rounding

if TYPE_CHECKING:
    from collections.abc import Callable

DOORS = {"dask": "dask", "dask_expr": "dask", "narwhals": "narwhals", "pandas": "pandas", "polars": "polars"}
DOORS |= {"pyarrow": "arrow", "xarray": "xarray"}


@lru_cache(maxsize=256)
def door_for(kind: type) -> Callable[[Call, Any], Any]:
    libraries = (base.__module__.partition(".")[0] for base in kind.__mro__)
    door = next((DOORS[library] for library in libraries if library in DOORS), "numpy")
    return import_module(f".{door}", __name__).answer  # type: ignore[no-any-return]


def through_door(call: Call, x: Any) -> Any:
    kind: Any = type(x)
    return door_for(kind)(call, x)


def complete(call: Call, x: Any) -> Any:
    """A whole call, whose warning points at the caller of our caller."""
    result = through_door(call, x)
    if call.rounded:
        warn_of_rounding(3)
    return result


def on_part(search: Any, keeps_nan: bool, part: Any) -> Any:
    return complete(Call(search, keeps_nan=keeps_nan), part)


def deferred(call: Call) -> Callable[[Any], Any]:
    """The same question for each part of a lazy container. It can be pickled."""
    return partial(on_part, call.search, call.keeps_nan)
