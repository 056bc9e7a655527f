"""Prime factors, of one number and of an array."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from . import _adapters, ufunc
from ._numbers import is_missing, largest_in, unboxed
from ._progress import reporting
from ._ranges import as_integer, as_uint64
from ._unwrapped import Block, gather

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from ._progress import Progress

# isprime_fast_factors.
FACTORS = np.dtype([("primes", np.uint64, 15), ("exponents", np.uint8, 15), ("count", np.uint8)])
# This many of the hardest values take under a second, so Ctrl-C can stop a long array.
CHUNK = 2**14


def natural(number: Any) -> int:
    if type(number) is not int:
        if is_missing(number) or is_missing(unboxed(number)):
            raise ValueError("a missing value cannot be factored")
        number = as_integer("a value to factor", number)
    if number < 0:
        raise ValueError("a negative number cannot be factored")
    return ufunc._to_u64(number)


def checked(block: Block) -> Block:
    """The same values, in the dtype that their primes will have."""
    values = block.values
    if isinstance(values, range):
        natural(min(values[0], values[-1]) if values else 0)
        return Block(as_uint64(values))
    values = np.asarray(values)
    if values.dtype.kind not in "biufO":
        raise TypeError(f"only real numbers can be factored, not those of dtype {values.dtype}")
    if block.missing is not None and block.missing.any():
        natural(None)
    dtype = np.uint64 if block.wide else ufunc.next_prime(np.empty(0, values.dtype)).dtype
    if values.dtype.kind == "O":
        values = np.fromiter(map(natural, values.flat), np.uint64, values.size).reshape(values.shape)
    elif values.dtype.kind in "if" and values.size:
        with np.errstate(invalid="ignore"):
            is_valid = values >= 0
            if values.dtype.kind == "f":
                is_valid &= (values < float(min(largest_in(values.dtype), 2**64))) & (values == np.floor(values))
        natural(values.flat[np.argmin(is_valid)])
    return Block(values.astype(dtype, copy=False), index=block.index)


def factorize(n: Any, /) -> dict[int, int]:
    """Return the prime factors of `n` in rising order, each with its exponent, as SymPy's `factorint` does.

    `n` is a whole number from 0 to 2**64 - 1. A float that may have been rounded raises `ValueError`.

    >>> factorize(40), factorize(1), factorize(0)
    ({2: 3, 5: 1}, {}, {0: 1})
    """
    return ufunc._factorize(n if type(n) is int and n >= 0 else natural(n))


def factorize_array(x: Any, /, progress: Progress = None) -> tuple[NDArray[Any], NDArray[np.uint8]]:
    """Return the primes and the exponents of each element of `x`, as NumPy arrays of shape ``x.shape + (width,)``.

    `width` is the most primes that any element has, and at least 1. Shorter rows are padded with the prime 1 and the
    exponent 0. The primes have the dtype that `next_prime` gives. `progress` is as for `count_primes`.

    >>> factorize_array([40, 7])[0].tolist()
    [[2, 5], [7, 1]]
    """
    data = _adapters.unwrap(x)
    if data is None and ((hasattr(x, "__dask_graph__") and x.__dask_graph__()) or not hasattr(x, "__array__")):
        raise TypeError(f"the values of this {type(x).__name__} are not in memory: compute them first")
    blocks = [checked(block) for block in (data.blocks if data else [Block(np.asarray(x))])]
    values = gather(blocks, data.shape if data else ()).values
    flat, found, pieces = values.reshape(-1), np.empty(min(values.size, CHUNK), FACTORS), []
    with reporting(progress, flat.size, "value") as report:
        for start in range(0, flat.size, CHUNK):
            some = found[: flat.size - start]
            ufunc._factorize_array(np.require(flat[start : start + CHUNK], np.uint64, ["C", "A"]), some.view(np.uint64))
            width = some["count"].max()
            pieces.append((start, some["primes"][:, :width].astype(flat.dtype), some["exponents"][:, :width].copy()))
            report(start / flat.size)
    width = max([1] + [piece[1].shape[1] for piece in pieces])
    primes, exponents = np.ones((flat.size, width), flat.dtype), np.zeros((flat.size, width), np.uint8)
    for start, *parts in pieces:
        for whole, part in zip((primes, exponents), parts):
            whole[start : start + CHUNK, : part.shape[1]] = part
    return primes.reshape(*values.shape, width), exponents.reshape(*values.shape, width)
