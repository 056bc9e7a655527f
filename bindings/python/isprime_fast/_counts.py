"""Counts of primes. A long count runs a few of its parts at a time, so that Ctrl-C can stop it."""

from __future__ import annotations

import time
from typing import TYPE_CHECKING

from . import ufunc
from ._progress import reporting
from ._ranges import as_integer, as_range, bounds, next_chunk, rising

if TYPE_CHECKING:
    from collections.abc import Callable

    from ._ranges import Bound


def add_up(elements: tuple[int, int, int], begin: int, end: int, report: Callable[[float], object]) -> int:
    total, done, size = 0, begin, 2
    while done < end:
        started, stop = time.perf_counter(), min(done + size, end)
        total += ufunc._share(*elements, done, stop)
        done, size = stop, next_chunk(size, started)
        if done < end:
            report((done - begin) / (end - begin))
    return total % 2**64


def count_primes(
    start: Bound | None = None,
    stop: Bound | None = None,
    step: Bound = 1,
    *,
    progress: bool | Callable[[float], object] | None = None,
) -> int:
    """Count the primes in ``range([start,] stop[, step])``, which excludes `stop`.

    With a step of 1 or 2 it takes at most about ``stop**(2/3)`` operations. With any other step the range is
    sieved. If `progress` is True, tqdm shows a bar. If it is a function, it is called from time to time with the
    fraction of the work that is done.

    >>> count_primes(10**12)
    37607912018
    """
    if progress is None and (count := ufunc._short_count(start, stop, step)) is not None:
        return count
    elements = bounds(rising(as_range(start, stop, step)))
    parts = ufunc._parts(*elements)
    with reporting(progress, parts, "part") as report:
        return add_up(elements, 0, parts, report)


def count_parts(start: Bound | None = None, stop: Bound | None = None, step: Bound = 1) -> int:
    """Return the number of parts of a count. These are independent pieces of the work of `count_primes`.

    The parts are the same on every machine that has this version of the package.
    """
    return ufunc._parts(*bounds(rising(as_range(start, stop, step))))


def count_share(begin: int, end: int, /, start: Bound | None = None, stop: Bound | None = None, step: Bound = 1) -> int:
    """Return a share of a count: the contribution of the parts in ``range(begin, end)``.

    One share alone has no meaning. If some shares cover each part once, their sum modulo 2**64 is the count.

    >>> (count_share(0, 3, 10**9) + count_share(3, count_parts(10**9), 10**9)) % 2**64
    50847534
    """
    elements = bounds(rising(as_range(start, stop, step)))
    begin, end, parts = as_integer("begin", begin), as_integer("end", end), ufunc._parts(*elements)
    if not 0 <= begin <= end <= parts:
        raise ValueError(f"begin and end must satisfy 0 <= begin <= end <= {parts}, the number of parts of this count")
    return add_up(elements, begin, end, float)
