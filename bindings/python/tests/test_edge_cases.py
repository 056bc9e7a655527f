"""The table that every language runs."""

import warnings
from pathlib import Path

import numpy as np

from isprime_fast import (
    InexactWarning,
    count_primes,
    factorize_array,
    isprime,
    next_prime,
    nth_prime,
    prev_prime,
    prime_pi,
    primes,
)

TABLE = Path(__file__).parents[3] / "tests" / "edge_cases.txt"
ELEMENTWISE = {"isprime": isprime, "next": next_prime, "prev": prev_prime, "nth": nth_prime, "pi": prime_pi}
# Python's custom: the traits that it refuses. The bounds of a range may be fractions only with a step of 1.
REJECTED = dict.fromkeys(["next", "prev"], frozenset(["nonfinite", "beyond", "none", "unfit"]))
REJECTED |= dict.fromkeys(["list", "count"], frozenset(["nonfinite", "fraction", "inexact", "zerostep"]))
REJECTED |= {"nth": REJECTED["next"] | {"negative", "zeroth", "fraction"}, "pi": {"nonfinite", "beyond"}}
REJECTED |= {"isprime": set(), "mask": {"beyond", "zerostep"}}
REJECTED["factor"] = {"negative", "fraction", "nonfinite", "inexact", "beyond"}


def answers(function, dtype, a, b, c):
    if function in ELEMENTWISE:
        return ELEMENTWISE[function](np.array([a], dtype)).tolist()
    if function == "factor":
        return np.repeat(*(table[0] for table in factorize_array(np.array([a], dtype)))).tolist()
    if function == "mask":
        return isprime(range(a, a + b * c, c)).tolist()
    first, last, step = (dtype.type(x) for x in (a, b, c))
    # The last element is asked about alone, so that each bound arrives in its own type.
    found, total = primes(first, last, step).tolist(), count_primes(first, last, step)
    final = [int(b)] if (b - a) * c >= 0 and b % 1 == 0 and (int(b) - int(a)) % int(c) == 0 and isprime(int(b)) else []
    return found + final if function == "list" else [total + len(final)]


def test_the_table():
    rows = [line.split() for line in TABLE.read_text().splitlines() if line[0] != "#"]
    assert len(rows) > 1000
    for row in rows:
        function, kind, traits, *numbers = row
        traits, dtype = set(traits.split("+")), np.dtype(f"{kind[0]}{int(kind[1:]) // 8}")
        a, b, c, _, *expected = (int(word) if word.lstrip("-").isdigit() else float(word) for word in numbers)
        if function in ("list", "count") and c == 1 and "fraction" in traits:
            if a % 1:
                continue  # The table has no answer for it, so test_primes.py tests such a start.
            traits.remove("fraction")
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                found = answers(function, dtype, a, b, c)
            except (ValueError, OverflowError):
                assert traits & REJECTED[function], row
                continue
        assert not traits & REJECTED[function] and found == expected, row
        assert [each.category for each in caught] == [InexactWarning] * ("inexact" in traits), row
