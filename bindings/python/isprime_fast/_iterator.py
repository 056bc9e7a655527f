"""The iterator over primes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import ufunc
from ._ranges import as_integer, as_range, bounds, rising

if TYPE_CHECKING:
    from collections.abc import Iterator

    from ._ranges import Bound

NOT_GIVEN: Any = ...


def iter_primes(
    bound: Bound | None = NOT_GIVEN,
    /,
    stop: Bound | None = NOT_GIVEN,
    step: Bound = 1,
    *,
    start: Bound | None = NOT_GIVEN,
) -> Iterator[int]:
    """Return an iterator over the primes in ``range([start,] stop[, step])``, as Python ints.

    With no `stop`, or a `stop` of None, it goes on to the last prime below 2**64, or down to 2 if `step` is
    negative. The first prime comes at once wherever the range starts, and memory stays bounded.

    Threads may share the iterator, and it continues after an exception. It can be copied and pickled.

    >>> list(iter_primes(10)), next(iter_primes(10**18, None))
    ([2, 3, 5, 7], 1000000000000000003)
    """
    if bound is not NOT_GIVEN:
        if start is not NOT_GIVEN:
            raise TypeError("iter_primes() got multiple values for argument 'start'")
        start, stop = (None, bound) if stop is NOT_GIVEN else (bound, stop)
    first = 0 if start is NOT_GIVEN or start is None else start
    if stop is NOT_GIVEN or stop is None:
        stop = 2**64 if as_integer("step", step) > 0 else -1
    elements = as_range(first, stop, step)
    return ufunc._iterator(*bounds(rising(elements)), elements.step < 0)


def call_that_yields(first: int, last: int, step: int, falls: bool) -> tuple[Any, tuple[int, int, int]]:
    """What an iterator is pickled as. It is a public call, so that every later release can load it."""
    return iter_primes, (last, first - 1, -step) if falls else (first, last + 1, step)
