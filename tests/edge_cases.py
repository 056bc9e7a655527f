"""Prints edge_cases.txt, the table that every language's tests run. SymPy gives the answers."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator

import sympy

HEADING = """\
# Edge cases for every language. Generated from edge_cases.py by scripts/refresh-generated.
#
#   FUNCTION TYPE TRAITS A B C N ANSWER...    with N numbers in the answer, and 0 for an unused argument
#
#   isprime      1 if A is prime, else 0
#   next, prev   the least prime from A on, or the greatest up to A
#   list, count  the primes among A, A + C, ... as far as B, in that order; or how many they are
#   nth, pi      the prime number A; or how many primes there are up to A
#   factor       the prime factors of A, with repeats; for 0, just 0
#   mask         isprime of each of the B elements A, A + C, ...
#
# TYPE holds each argument exactly, but for the B of a mask. TRAITS is "plain", or some of these, joined
# by +. They are the kinds of error: each language's test says which of them it rejects.
#
#   negative   a value or a bound is below zero
#   fraction   an argument is not whole
#   nonfinite  an argument is NaN or infinite
#   inexact    a float is 2^53 or more (f32: 2^24), or a bound or a step is so in size
#   beyond     it, or an element of a mask, is 2^64 or more
#   falling    the step is below zero
#   zerostep   the step is zero
#   zeroth     the n of an nth prime is zero
#   none       there is no such prime from 2 to 2^64
#   unfit      TYPE cannot hold the prime, or an element of a mask"""

INTEGERS = {
    f"{sign}{bits}": (-(2 ** (bits - 1)), 2 ** (bits - 1) - 1) if sign == "i" else (0, 2**bits - 1)
    for sign in "ui"
    for bits in (8, 16, 32, 64)
}
FLOATS = {"f32": 2**24, "f64": 2**53}
LANDMARKS = [2**24, 2**53, 2**64]
NOT_FINITE = [math.nan, math.inf, -math.inf]

Row = tuple[str, set[str], tuple[float, float, float], list[int]]


def holds(kind: str, x: float) -> bool:
    if kind in INTEGERS:
        return isinstance(x, int) and INTEGERS[kind][0] <= x <= INTEGERS[kind][1]
    code = "f" if kind == "f32" else "d"
    return not math.isfinite(x) or struct.unpack(code, struct.pack(code, x))[0] == x


def ends(kind: str) -> tuple[int, int]:
    return INTEGERS[kind] if kind in INTEGERS else (-FLOATS[kind], FLOATS[kind])


def traits_of(kind: str, x: float, size: float) -> set[str]:
    if not math.isfinite(x):
        return {"nonfinite"}
    found = {
        "negative": x < 0,
        "fraction": x % 1,
        "inexact": size >= FLOATS.get(kind, math.inf),
        "beyond": size >= 2**64,
    }
    return {trait for trait, applies in found.items() if applies}


def step_traits(kind: str, step: float) -> set[str]:
    found = traits_of(kind, step, abs(step)) - {"negative"}
    return found | ({"falling"} if step < 0 else {"zerostep"} if step == 0 else set())


def is_prime(x: float) -> int:
    return int(math.isfinite(x) and x % 1 == 0 and sympy.isprime(int(x)))


def single_values(kind: str) -> Iterator[Row]:
    least, greatest = ends(kind)
    values: list[float] = [least, -7, 0, 1, 2, 9, 97, 10**9, -(2**100), 2**100, 7.5, -7.5, 0.5, *NOT_FINITE]
    for mark in [greatest + 1, *LANDMARKS]:
        last_prime = int(sympy.prevprime(mark))
        values += [last_prime, last_prime + 1, mark - 1, mark, mark + 4, int(sympy.nextprime(mark))]
    for x in dict.fromkeys(x for x in values if holds(kind, x)):
        traits = traits_of(kind, x, x)
        yield "isprime", traits, (x, 0, 0), [is_prime(x)]
        yield "factor", traits, (x, 0, 0), [] if traits else [int(p) for p in sympy.factorint(int(x), multiple=True)]
        if traits & {"nonfinite", "beyond"}:
            yield from ((function, traits, (x, 0, 0), []) for function in ("next", "prev"))
            continue
        above, below = sympy.nextprime(math.ceil(x) - 1), sympy.prevprime(math.floor(x) + 1) if x >= 2 else 0
        for function, prime in ("next", int(above)), ("prev", int(below)):
            if 0 < prime < 2**64:
                yield function, traits | ({"unfit"} if prime > greatest else set()), (x, 0, 0), [prime]
            else:
                yield function, traits | {"none"}, (x, 0, 0), []


def nth_primes_and_counts(kind: str) -> Iterator[Row]:
    """Only arguments whose answers come quickly. The first that the built-in table lacks are 82026 and 2^20."""
    least, greatest = ends(kind)
    values: list[float] = [least, -7, 0, 1, 2, 25, 7.5, -7.5, 0.5, 82025, 82026, 2**20 - 1, 2**20, 2**100, *NOT_FINITE]
    fitting = [int(sympy.primepi(greatest)) + more for more in (0, 1)] if greatest <= 2**24 else []
    for x in dict.fromkeys(x for x in [*values, *fitting, 425656284035217744] if holds(kind, x)):
        traits = traits_of(kind, x, x)
        if x > 2**24 or traits or x == 0:
            yield "nth", traits or {"none" if x else "zeroth"}, (x, 0, 0), []
        else:
            prime = int(sympy.prime(int(x)))
            yield "nth", {"unfit"} if prime > greatest else set(), (x, 0, 0), [prime]
    for x in dict.fromkeys(x for x in [*values, min(greatest, 10**7), 2**24] if holds(kind, x)):
        traits = traits_of(kind, x, x)
        yield "pi", traits, (x, 0, 0), [] if traits & {"nonfinite", "beyond"} else [int(sympy.primepi(max(int(x), 0)))]


def primes_among(first: float, last: float, step: float) -> list[int]:
    if not all(map(math.isfinite, (first, last, step))) or first % 1 or step % 1 or step == 0:
        return []
    first, step = int(first), int(step)
    if step > 0:
        elements = range(first if first >= 0 else first % step, math.floor(last) + 1, step)
    else:
        elements = range(first, max(math.ceil(last), 0) - 1, step)
    return [n for n in elements if is_prime(n)]


def progressions(kind: str) -> Iterator[Row]:
    least, greatest = ends(kind)
    cases: list[tuple[float, float, float]] = [
        *[(0, 20, 1), (1, 50, 10), (7, 7, 1), (9, 9, 1), (9, 1, 1), (0, 1, 1), (7, 9, 100), (1, 9, 0)],
        *[(20, 1, -1), (41, 0, -10), (7, 7, -1), (1, 9, -1), (12, -9, -5), (7, least, least), (-2, -9, -1)],
        *[(-9, 20, 4), (-9, -2, 1), (least, 20, 3), (2, greatest, greatest), (least, greatest, greatest)],
        *[(0, 10.5, 1), (12, 2.5, -1), (0.5, 9, 1), (1, 9, 1.5), (-(2**100), 10, 1), (2, 9, 2**100)],
        *[case for x in NOT_FINITE for case in [(x, 9, 1), (1, x, 1), (1, 9, x)]],
    ]
    for mark in [greatest + 1, *LANDMARKS]:
        cases += [(mark - 120, mark - 1, 1), (mark - 1, mark - 120, -2), (mark - 120, mark, 1), (mark, mark + 60, 1)]
    for first, last, step in dict.fromkeys(case for case in cases if all(holds(kind, x) for x in case)):
        traits = traits_of(kind, first, abs(first)) | traits_of(kind, last, abs(last)) | step_traits(kind, step)
        primes = [] if "beyond" in traits and last >= 2**64 else primes_among(first, last, step)
        yield "count", traits, (first, last, step), [len(primes)]
        yield "list", traits | ({"unfit"} if max(primes, default=0) > greatest else set()), (first, last, step), primes
    if holds(kind, 10**7):
        yield "count", set(), (0, 10**7, 1), [int(sympy.primepi(10**7))]


def masks(kind: str) -> Iterator[Row]:
    least, greatest = ends(kind)
    cases = [(0, 8, 1), (7, 0, 1), (7, 1, 5), (7, 3, 0), (13, 9, -2), (-9, 6, 4), (least, 3, 1), (7, 2, least)]
    cases += [(mark - 59, length, 2) for mark in [greatest + 1, *LANDMARKS] for length in (30, 31)]
    for first, length, step in dict.fromkeys(case for case in cases if holds(kind, case[0]) and holds(kind, case[2])):
        elements = [first + i * step for i in range(length)]
        top = max(elements, default=0)
        traits = traits_of(kind, first, top) | step_traits(kind, step) | ({"unfit"} if top > greatest else set())
        yield "mask", traits, (first, length, step), [is_prime(n) for n in elements]


print(HEADING)
for kind in [*INTEGERS, *FLOATS]:
    rows = [*single_values(kind), *nth_primes_and_counts(kind), *progressions(kind)]
    rows += masks(kind) if kind in ("i32", "i64", "u64") else []
    for function, traits, arguments, answer in rows:
        print(function, kind, "+".join(sorted(traits)) or "plain", *arguments, len(answer), *answer)
