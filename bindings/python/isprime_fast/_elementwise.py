"""The ufuncs, for any container: its integers stay exact, and its missing values stay missing."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, overload

import numpy as np

from . import _progress, ufunc
from ._apply import apply

if TYPE_CHECKING:
    from collections.abc import Sequence

    from numpy.typing import ArrayLike, NDArray

    from ._progress import Progress


@overload
def isprime(x: float, /) -> bool: ...
@overload
def isprime(
    x: NDArray[Any] | Sequence[Any], /, out: NDArray[np.bool_] | None = None, *, where: ArrayLike = True
) -> NDArray[np.bool_]: ...
@overload
def isprime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any: ...
@ufunc._with_fast_path
def isprime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any:
    """Whether each element of `x` is prime, as `bool` values in the shape of `x`.

    `x` is a number, a nested list, a `range`, or an array, column or frame of NumPy, pandas, Polars, Arrow,
    Dask or xarray. `out` and `where` are as for any ufunc. Negative, fractional and NaN values are not prime.

    An integer past 2**64 - 1 raises `OverflowError`, and a string or a complex value `TypeError`. A
    float of 2**53 or more (float32: 2**24) is not prime, and gives an `InexactWarning`.

    >>> isprime(range(5))
    array([False, False,  True,  True, False])
    """
    return apply(ufunc.isprime, x, out, where)


@overload
def next_prime(x: float, /) -> int: ...
@overload
def next_prime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any: ...
@ufunc._with_fast_path
def next_prime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any:
    """Return the smallest prime that is at least `x`, for each element.

    A prime is returned unchanged, unlike in SymPy's `nextprime` and gmpy2's `next_prime`. An array keeps its
    dtype, and a list gives uint64. If that dtype cannot hold a prime, `OverflowError` is raised.

    >>> next_prime(97), next_prime(98)
    (97, 101)
    """
    return apply(ufunc.next_prime, x, out, where)


@overload
def prev_prime(x: float, /) -> int: ...
@overload
def prev_prime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any: ...
@ufunc._with_fast_path
def prev_prime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any:
    """Return the largest prime that is at most `x`, for each element.

    It works like `next_prime`. A value below 2 raises `ValueError`.

    >>> prev_prime(97), prev_prime(96)
    (97, 89)
    """
    return apply(ufunc.prev_prime, x, out, where)


@overload
def nth_prime(n: float, /, *, progress: Progress = None) -> int: ...
@overload
def nth_prime(n: Any, /, out: Any = None, *, where: ArrayLike = True, progress: Progress = None) -> Any: ...
@ufunc._with_fast_path
def nth_prime(n: Any, /, out: Any = None, *, where: ArrayLike = True, progress: Progress = None) -> Any:
    """Return the nth prime for each element of `n`. The first prime is 2.

    It takes the same containers as `next_prime`, and gives the same types. Elements that are close together share
    their work, so one call on an array is much faster than a loop. `progress` is as for `count_primes`.

    An `n` that is below 1 or is not whole raises `ValueError`. A prime that does not fit the dtype, or 64 bits,
    raises `OverflowError`. Both come at once, and leave `out` unchanged.

    >>> nth_prime(10**6)
    15485863
    """
    with _progress.reporting(progress, 100, "%") as report, _progress.using(on_step=report):
        return apply(ufunc.nth_prime, n, out, where)


@overload
def prime_pi(x: float, /, *, progress: Progress = None) -> int: ...
@overload
def prime_pi(x: Any, /, out: Any = None, *, where: ArrayLike = True, progress: Progress = None) -> Any: ...
@ufunc._with_fast_path
def prime_pi(x: Any, /, out: Any = None, *, where: ArrayLike = True, progress: Progress = None) -> Any:
    """Return the number of primes up to and including each element of `x`.

    A fraction is rounded down, and a negative number gives 0. In other ways it works like `nth_prime`.

    >>> prime_pi([100, 7.5, -1])
    array([25,  4,  0], dtype=uint64)
    """
    with _progress.reporting(progress, 100, "%") as report, _progress.using(on_step=report):
        return apply(ufunc.prime_pi, x, out, where)
