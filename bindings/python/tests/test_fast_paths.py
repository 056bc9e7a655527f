"""Small calls take a fast path in C. Any keyword argument sends the same call through the general code."""

import inspect
import pickle
import warnings

import numpy as np
import pytest
import sympy

from isprime_fast import count_primes, isprime, next_prime, nth_prime, prev_prime, prime_pi, primes

NUMBERS = [-7, 0, 1, 2, 97, 100, 127, 251, 255, 2**24 + 1, 2**53 - 1, 2**53, 2**63, 2**64 - 59, 2**64 - 1]
FLOATS = [-0.0, 0.5, 96.5, 97.5, 1e30, np.inf, -np.inf, np.nan]


class Index:
    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


def arguments():
    yield from [
        *NUMBERS,
        *FLOATS,
        *map(float, NUMBERS),
        *map(np.float64, NUMBERS + FLOATS),
        *map(sympy.Integer, [*NUMBERS, 2**64]),
        sympy.Rational(7, 2),
        Index(97),
        Index(None),
        2**64,
        True,
        np.timedelta64(7),
    ]
    yield from ([], [[7]], *([7, x] for x in [*NUMBERS, *FLOATS, 2**64, True, None, "7"]))
    for code in np.typecodes["AllInteger"]:
        for n in NUMBERS:
            if np.iinfo(code).min <= n <= np.iinfo(code).max:
                yield from (np.dtype(code).type(n), np.array(n, code), np.array([7, n], code))
    for code in np.typecodes["Float"]:
        with np.errstate(over="ignore"):
            yield from [np.array([[7, x], [x, 8]], float).astype(code) for x in NUMBERS + FLOATS]
    yield from (
        np.zeros((0, 3), int),
        np.arange(2, 9, dtype=">i4"),
        np.array([True]),
        np.full((3, 9000), 2.0**60).T[::2],
    )


def outcome(function, x, **keywords):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = function(x, **keywords)
        except (TypeError, ValueError, OverflowError) as error:
            return type(error), str(error)
    array = np.asarray(result)
    return type(result), array.dtype, array.shape, array.tolist(), [(each.category, each.filename) for each in caught]


@pytest.mark.parametrize("function", [isprime, next_prime, prev_prime])
def test_the_fast_path_agrees_with_the_general_code(function):
    for x in arguments():
        assert outcome(function, x) == outcome(function, x, where=True), repr(x)


@pytest.mark.parametrize("function", [nth_prime, prime_pi])
def test_so_does_that_of_a_query(function):
    for x in -7, 0, 31, 32, 127, 500.5, 500.0, 0.5, -0.5, np.nan:
        for kind in (float, np.float64) if isinstance(x, float) else (int, np.int8, np.int64, sympy.Integer):
            assert outcome(function, kind(x)) == outcome(function, kind(x), where=True), repr(kind(x))


def test_a_short_list_in_each_dtype():
    for dtype in *np.typecodes["AllInteger"], *np.typecodes["Float"], ">i8", int, float, object:
        found = primes(90, 110, dtype=dtype)
        assert found.dtype == dtype and found.tolist() == [97, 101, 103, 107, 109]
    with pytest.raises(OverflowError, match="131"):
        primes(200, dtype=np.int8)
    with pytest.raises(TypeError, match="nonsense"):
        primes(200, dtype="nonsense")


@pytest.mark.parametrize("function", [isprime, next_prime, prev_prime])
def test_it_still_looks_like_the_function(function):
    assert str(inspect.signature(function)) == "(x, /, out=None, *, where=True)"
    assert pickle.loads(pickle.dumps(function)) is function and ">>>" in function.__doc__


def test_short_ranges():
    ranges = [(stop,) for stop in (-1, 0, 1, 2, 3, 97, 98, 2500, 3000, 3700, 4000)]
    ranges += [(97, 97), (97, 98), (-5, 9), (9, -5, -1), (1, 50, 10), (3, 99, 3), (2, 3, 2**63 - 1), (2, 3, 2**64)]
    ranges += [(2**63 - 200, 2**63 - 1), (2**63 - 200, 2**63 + 99), (1, 30030 * 9000, 30030)]
    for bounds in ranges:
        expected = [n for n in range(*bounds) if sympy.isprime(n)]
        assert primes(*bounds).tolist() == expected and primes(*bounds).dtype == np.uint64
        assert count_primes(*bounds) == len(expected)
