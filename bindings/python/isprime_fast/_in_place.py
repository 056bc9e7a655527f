"""Fills a large NumPy `out` in chunks, so that neither `where` nor an `out` that is the input needs a whole copy.

A first pass finds any error. The next and previous prime rise with their argument, so if any value fails, then the
least or the greatest does.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from . import ufunc
from ._unwrapped import Block, cast, compute

if TYPE_CHECKING:
    from collections.abc import Iterator

    from numpy.typing import NDArray

    from ._unwrapped import Mask

# A chunk's temporary arrays take about 50 bytes for each of its elements.
LEAST_CHUNK, CHUNKS = 2**13, 48


def is_suited(block: Block, selected: Mask, out: NDArray[Any]) -> bool:
    """Whether the values are many plain numbers, and no chunk of `out` overlaps the input of another."""
    values = block.values
    if out.size <= LEAST_CHUNK or out.dtype.kind not in "biuf" or block.missing is not None:
        return False
    if values.dtype.kind not in ("iu" if block.keeps_nan else "iuf") or np.may_share_memory(out, selected):
        return False
    if not np.may_share_memory(out, values):
        return True
    is_same = (values.ctypes.data, values.strides, values.itemsize) == (out.ctypes.data, out.strides, out.itemsize)
    return is_same and has_distinct_elements(out)


def has_distinct_elements(array: NDArray[Any]) -> bool:
    span = array.itemsize
    for stride, length in sorted((abs(stride), n) for stride, n in zip(array.strides, array.shape) if n > 1):
        if stride < span:
            return False
        span += stride * (length - 1)
    return True


def chunks(selected: Mask, *arrays: NDArray[Any]) -> Iterator[tuple[Any, ...]]:
    """The selected indices in each chunk that has some, and that chunk of each array. The second can be written."""
    mask = np.broadcast_to(True if selected is None else selected, arrays[0].shape)
    modes: Any = [["readonly"], ["readonly"], ["readwrite"]][: 1 + len(arrays)]
    size = max(LEAST_CHUNK, mask.size // CHUNKS)
    with np.nditer([mask, *arrays], ["external_loop", "buffered"], modes, buffersize=size) as iterator:
        for chosen, *parts in iterator:
            if selected is None:
                yield ..., *parts
            elif len(indices := np.flatnonzero(chosen)):
                yield indices, *parts


def validate(function: np.ufunc, values: NDArray[Any], selected: Mask, out: NDArray[Any]) -> None:
    """Raises any error that `fill` would meet, and notes any value that may have been rounded."""
    extremes = []
    if function is not ufunc.isprime or values.dtype.kind == "f":
        for indices, part in chunks(selected, values):
            part = part[indices]
            if function is ufunc.isprime:
                extremes.append(part.max(initial=0, where=np.isfinite(part)))
            else:
                extremes += part.min(), part.max()
    cast(compute(function, Block(np.array(extremes, values.dtype), wide=True)), out.dtype)


def fill(function: np.ufunc, values: NDArray[Any], selected: Mask, out: NDArray[Any]) -> None:
    for indices, part, answers in chunks(selected, values, out):
        answers[indices] = compute(function, Block(part[indices], wide=True)).values
