"""The functions inside Numba's compiled code."""

import subprocess
import sys

import numba
import numpy as np
import pytest
import sympy

import isprime_fast
from isprime_fast import isprime, prev_prime

TOP = 2**64 - 59


@numba.njit
def primality(x):
    return isprime(x)


@numba.njit
def above(x):
    return isprime_fast.next_prime(x)


@numba.njit
def below(x):
    return prev_prime(x)


def test_numbers():
    values = [97, -7, -59, np.uint64(TOP), 97.0, 2.5, np.nan, True]
    assert [primality(x) for x in values] == [True, False, False, True, True, False, False, False]
    assert [above(x) for x in (90, -5, 7.5, -1e300, np.uint64(TOP - 1))] == [97, 2, 11, 2, TOP]
    assert [below(x) for x in (96, 10.9, np.uint64(2**64 - 1))] == [89, 7, TOP]
    for function, x, error in (below, 1, ValueError), (above, 2**63 - 1, OverflowError), (above, np.inf, ValueError):
        with pytest.raises(error):
            function(x)
    with pytest.raises(numba.TypingError, match="real number"):
        primality(1j)


def test_arrays():
    x = np.arange(-20, 380).reshape(20, 20)
    expected = np.vectorize(sympy.isprime)(x)
    assert np.array_equal(primality(x[::-1, ::3]), expected[::-1, ::3])
    assert np.array_equal(primality(x.astype(np.float32).T), expected.T)
    assert primality(np.empty(0, np.uint8)).shape == (0,)


def test_an_unaligned_array():
    data = b"." + np.array([2, 9, 97], np.int64).tobytes()
    for buffer in data, bytearray(data):
        assert primality(np.frombuffer(buffer, np.int64, offset=1)).tolist() == [True, False, True]


def test_a_float_that_may_be_rounded_is_an_error():
    @numba.njit
    def third_after(p):
        for _ in range(3):
            p = isprime_fast.next_prime(p + 1)
        return p

    for function, x in (third_after, np.uint64(10**17)), (below, 2.0**53), (above, np.float32(2**24)):
        with pytest.raises(ValueError, match="rounded"):
            function(x)
    assert third_after(np.uint64(100)) == 107 and below(2.0**53 - 1) == 2**53 - 111


PROGRAM = """
import sys
import isprime_fast
assert "numba" not in sys.modules
from numba import njit, prange
from isprime_fast import isprime, next_prime
import numpy as np

@njit(cache=True, parallel=True)
def total(stop):
    found = 0
    for n in prange(stop):
        found += isprime(n)
    return found + next_prime(0) + isprime(np.full(1, 7))[0]

print(total(10**6), sum(total.stats.cache_hits.values()))
"""


def test_prange_and_the_cache_with_no_extra_import(tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, "-W", "error", tmp_path / "program.py"]
    assert [subprocess.check_output(command, text=True) for _ in range(2)] == ["78501 0\n", "78501 1\n"]
