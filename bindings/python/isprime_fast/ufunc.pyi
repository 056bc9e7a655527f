from typing import SupportsIndex, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._numbers import InexactWarning as InexactWarning

isprime: np.ufunc
next_prime: np.ufunc
prev_prime: np.ufunc

_version: str

_F = TypeVar("_F")

def _with_short_way(isprime: _F, /) -> _F: ...
def _natural(integer: SupportsIndex, /) -> int: ...
def _mask(first: int, step: int, out: NDArray[np.bool_], /) -> None: ...
def _count(first: int, last: int, step: int, /) -> int: ...
def _capacity(first: int, last: int, step: int, /) -> int: ...
def _list(first: int, last: int, step: int, out: NDArray[np.uint64], /) -> tuple[int, int]: ...
