"""nth_prime, prime_pi and iter_primes."""

import threading
from decimal import Decimal
from fractions import Fraction
from itertools import islice

import numpy as np
import pytest
import sympy

from isprime_fast import InexactWarning, iter_primes, nth_prime, prime_pi

TOP = 2**64 - 59
# To compute the prime with this n would take many minutes.
SLOW = 10**17


def test_numbers():
    assert [nth_prime(n) for n in (1, 25.0, 10**6, 1e9, Fraction(6, 2))] == [2, 97, 15485863, 22801763489, 5]
    counts = [prime_pi(x) for x in (-(10**30), 1.99, 2, Fraction(13, 2), Decimal("6.9"), 1e9, 10**12)]
    assert counts == [0, 0, 1, 3, 3, 50847534, 37607912018] and {type(count) for count in counts} == {int}
    assert type(nth_prime(np.int16(25))) is np.int16 and prime_pi(np.array(10)) == 4


@pytest.mark.parametrize("dtype", ["i4", ">i8", "u8", "f8", object])
def test_arrays_keep_their_shape_and_dtype(dtype):
    primes = np.array(list(sympy.sieve.primerange(1_500_000)))
    n = np.random.default_rng(1).integers(1, len(primes), (30, 40))
    for view in lambda a: a, np.transpose, lambda a: a[::-2, 5:], lambda a: a[:0]:
        found = nth_prime(view(n.astype(dtype)))
        assert found.dtype == np.dtype(dtype).newbyteorder("=") and np.array_equal(found, view(primes[n - 1]))
        assert np.array_equal(prime_pi(found), view(n))


def test_lists_ranges_masks_out_and_where():
    assert nth_prime([[25, 1]]).dtype == np.uint64 and nth_prime(range(3, 0, -1)).tolist() == [5, 3, 2]
    assert prime_pi(np.linspace(0, 1e6, 3)).tolist() == [0, 41538, 78498]
    assert nth_prime([3, None]).tolist() == nth_prime(np.ma.array([3, 0], mask=[0, 1])).tolist() == [5, None]
    x = np.array([10**6, 0, 4])
    assert nth_prime(x, out=x, where=x > 0) is x and x.tolist() == [15485863, 0, 7]
    with pytest.warns(InexactWarning):
        assert prime_pi(np.float32(2**24)) == 1077871


@pytest.mark.parametrize(
    ("n", "out", "error", "words"),
    [
        (np.array([SLOW, 0]), np.int64, ValueError, "at least 1"),
        ([SLOW, -1], np.uint64, ValueError, "at least 1"),
        ([SLOW, 2.5], np.uint64, ValueError, "whole number"),
        ([SLOW, Fraction(5, 2)], np.uint64, ValueError, "whole number"),
        ([SLOW, float("nan")], np.uint64, ValueError, "finite"),
        ([SLOW, 425656284035217744], np.uint64, OverflowError, "number of primes below"),
        (np.array([SLOW, 216289611853439385]), np.int64, OverflowError, "does not fit"),
        ([1, SLOW], np.float64, OverflowError, "does not fit"),
        (np.array([[SLOW, 1, 1], [1, 0, 1]])[:, :2], np.int64, ValueError, "at least 1"),
    ],
)
def test_bad_input_fails_at_once_and_leaves_out_unchanged(n, out, error, words):
    out = np.full(np.shape(n), 9, out)
    with pytest.raises(error, match=words):
        nth_prime(n, out=out)
    assert (out == 9).all()
    if out.dtype.kind != "f":
        with pytest.raises(error, match=words):
            nth_prime(n)


def test_progress(capsys):
    seen = []
    assert prime_pi(10**13, progress=lambda done: seen.append((done, nth_prime(2**25)))) == 346065536839
    assert len(seen) > 1 and seen == sorted(seen) and seen[0][0] < 1 and seen[-1] == (1, 645155197)
    assert nth_prime([25], progress=True) == [97] and "100%" in capsys.readouterr().err
    with pytest.raises(ZeroDivisionError):
        nth_prime(SLOW, progress=lambda _: 1 / 0)
    with pytest.raises(TypeError, match="progress"):
        prime_pi(9, progress="yes")


def test_the_gil_is_released():
    ticks, thread = 0, threading.Thread(target=prime_pi, args=(10**14,))
    thread.start()
    while thread.is_alive():
        ticks += 1
        thread.join(0.001)
    assert ticks > 10


@pytest.mark.parametrize(
    "arguments", [(20,), (-9, 20), (1, 10**5, 10), (10**5, -7, -1), (97, 0, -6), (9, 9), (0, 9, 2)]
)
def test_the_iterator_follows_range(arguments):
    found = list(iter_primes(*arguments))
    assert found == [n for n in range(*arguments) if sympy.isprime(n)] and all(type(n) is int for n in found)


def test_the_iterator_with_no_end():
    assert next(islice(iter_primes(), 10**6 - 1, None)) == 15485863 and next(iter_primes(None)) == 2
    assert list(iter_primes(TOP - 30, None)) == list(iter_primes(start=TOP - 30)) == [TOP - 24, TOP]
    assert list(iter_primes(10, None, -1)) == [7, 5, 3, 2] and next(iter_primes(2**64 - 1, None, -1)) == TOP
    assert list(iter_primes(stop=6)) == list(iter_primes(6.0)) == list(iter_primes(2, stop=6)) == [2, 3, 5]
    for arguments, error in ((1, 9, 0), ValueError), ((1, 2.5, 2), ValueError), ((2**64 + 1,), OverflowError):
        with pytest.raises(error):
            iter_primes(*arguments)
