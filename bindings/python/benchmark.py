"""Times isprime beside the C call, SymPy and gmpy2, on one thread. Run by scripts/bench-python."""

from __future__ import annotations

import ctypes
import sys
import time
from collections.abc import Callable

import gmpy2
import numpy as np
import sympy

from isprime_fast import isprime

LEN, FEW, ROUNDS = 10**6, 10**4, 21


def race(*contenders: Callable[[], object]) -> list[float]:
    """The best time of each, taking turns."""
    best = [float("inf")] * len(contenders)
    for _ in range(ROUNDS):
        for i, contender in enumerate(contenders):
            start = time.perf_counter()
            contender()
            best[i] = min(best[i], time.perf_counter() - start)
    return best


def row(library: ctypes.CDLL, bits: int) -> list[float]:
    values = np.random.default_rng(bits).integers(2 ** (bits - 1), 2**bits, LEN, np.uint64)
    strided, few, out = np.repeat(values, 2)[::2], values[:FEW], np.empty(LEN, bool)
    by_sympy, by_gmpy2 = np.vectorize(sympy.isprime), np.vectorize(gmpy2.is_prime)
    integers = few.astype(object)
    arguments = ctypes.c_void_p(values.ctypes.data), ctypes.c_size_t(LEN), ctypes.c_void_p(out.ctypes.data)
    c, ours, ours_strided, sympys, gmpy2s = race(
        lambda: library.isprime_fast_u64_array(*arguments),
        lambda: isprime(values),
        lambda: isprime(strided),
        lambda: by_sympy(few),
        lambda: by_gmpy2(integers),
    )
    assert (out == isprime(strided)).all() and (out[:FEW] == by_sympy(few)).all()
    return [ours / c, ours_strided / c, sympys / ours * LEN / FEW, gmpy2s / ours * LEN / FEW]


print("| Random values | time over C's | the same, strided | lead over SymPy | lead over gmpy2 |")
print("| --- | ---: | ---: | ---: | ---: |")
for bits in (32, 64):
    print("| {} bits | {:.2f} | {:.2f} | {:.0f} | {:.0f} |".format(bits, *row(ctypes.CDLL(sys.argv[1]), bits)))
