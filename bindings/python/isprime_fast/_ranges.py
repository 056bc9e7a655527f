"""Masks, counts and lists of a range. Ctrl-C is heeded only between calls of the library, so a long one is cut up."""

from __future__ import annotations

import math
import os
import time
from typing import TYPE_CHECKING, SupportsIndex

import numpy as np

from . import ufunc

if TYPE_CHECKING:
    from numpy.typing import NDArray

SLICE_SECONDS = 0.4


def rising(terms: range) -> range:
    """The terms that are not negative, in rising order, with a step that fits 64 bits."""
    terms = terms[::-1] if terms.step < 0 else terms
    terms = terms[max(0, -(terms.start // terms.step)) :]
    return terms if terms[1:] or not terms else range(terms[0], terms[0] + 1)


def bounds(terms: range) -> tuple[int, int, int]:
    return terms[0], terms[-1], terms.step


def next_slice(size: int, started: float) -> int:
    return math.ceil(size * SLICE_SECONDS / max(time.perf_counter() - started, SLICE_SECONDS / 8))


def mask(terms: range) -> NDArray[np.bool_]:
    naturals = rising(terms)
    if naturals:
        ufunc._natural(naturals[-1])  # refuses a term past 64 bits before any memory is taken
    answers = np.zeros(len(terms), np.bool_)
    if naturals:
        ufunc._mask(naturals.start, naturals.step, answers[-len(naturals) :])
    return answers[::-1].copy() if terms.step < 0 else answers


def as_range(start: SupportsIndex, stop: SupportsIndex | None, step: SupportsIndex) -> range:
    return range(0, start, step) if stop is None else range(start, stop, step)


def count_primes(start: SupportsIndex, stop: SupportsIndex | None = None, step: SupportsIndex = 1) -> int:
    """How many primes there are in ``range([start,] stop[, step])``, which leaves out `stop`.

    The time follows the number of terms. Ctrl-C stops it.

    >>> count_primes(10**9)
    50847534
    """
    terms, total, size = rising(as_range(start, stop, step)), 0, 2**20
    while terms:
        if ufunc._capacity(*bounds(terms)) < 1000:
            return total + ufunc._count(*bounds(terms))
        started = time.perf_counter()
        total += ufunc._count(*bounds(terms[:size]))
        terms, size = terms[size:], next_slice(size, started)
    return total


def physical_memory() -> float:
    try:
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):
        return 2**62


def primes(start: SupportsIndex, stop: SupportsIndex | None = None, step: SupportsIndex = 1) -> NDArray[np.uint64]:
    """The primes in ``range([start,] stop[, step])``, in its order, as an array of uint64.

    A list that cannot fit in memory raises `MemoryError` at once. Ctrl-C stops a long one.

    >>> primes(1, 50, 10)
    array([11, 31, 41], dtype=uint64)
    """
    asked = as_range(start, stop, step)
    terms, found, done, size = rising(asked), np.empty(0, np.uint64), 0, 2**16
    while terms:
        if done == len(found):
            capacity = done + ufunc._capacity(*bounds(terms))
            if capacity * found.itemsize > physical_memory():
                raise MemoryError(f"some {capacity:.2g} primes do not fit in memory: count them, or list them in parts")
            listed, found = found, np.empty(capacity, np.uint64)
            found[:done] = listed
        started = time.perf_counter()
        written, resume = ufunc._list(*bounds(terms), found[done : done + size])
        terms = range(resume, terms.stop, terms.step) if resume else range(0)
        done, size = done + written, next_slice(size, started)
    found.resize(done, refcheck=False)
    return found[::-1] if asked.step < 0 else found
