"""The ufuncs, with manners: Python's integers stay exact, and what is masked is left alone."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, overload

import numpy as np

from . import _ranges, ufunc

if TYPE_CHECKING:
    from collections.abc import Sequence

    from numpy.typing import ArrayLike, NDArray


def is_array(x: object) -> bool:
    return any(hasattr(x, protocol) for protocol in ("__array_ufunc__", "__array__", "__array_interface__"))


def operand(x: Any) -> Any:
    """`x` as a ufunc should see it. Left to itself, NumPy would make floats of ``[2**64 - 59, 3]``."""
    if not is_array(x):
        return np.array(x, dtype=object)
    dtype = getattr(x, "dtype", None)
    if isinstance(dtype, np.dtype) and dtype.kind not in "biufO":
        raise TypeError(f"only real numbers can be tested for primality, not those of dtype {dtype}")
    if isinstance(x, np.ma.MaskedArray) and x is not np.ma.masked and np.ma.is_masked(x):
        # What lies under the mask must not raise or warn.
        x = x.copy()
        np.copyto(x.data, 2, casting="unsafe", where=x.mask)
    return x


def keywords(out: Any, where: ArrayLike) -> dict[str, Any]:
    """Only those that were given, since not every kind of array takes them."""
    return {**({} if out is None else {"out": out}), **({} if where is True else {"where": where})}


def plain(result: Any, x: object, options: dict[str, Any]) -> Any:
    """A Python number for a Python number."""
    return result.item() if isinstance(result, np.generic) and not is_array(x) and not options else result


@overload
def isprime(x: float, /) -> bool: ...
@overload
def isprime(
    x: NDArray[Any] | Sequence[Any], /, out: NDArray[np.bool_] | None = None, *, where: ArrayLike = True
) -> NDArray[np.bool_]: ...
@overload
def isprime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any: ...
def isprime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any:
    """Whether each element of `x` is prime, as `bool` in its shape.

    `x` is a number, a nested list, a `range`, or an array of integers, floats or objects. `out` and
    `where` are as for any ufunc. Negative, fractional and NaN values are not prime.

    An integer past 2**64 - 1 raises `OverflowError`, and a string or a complex value `TypeError`. A
    float of 2**53 or more (float32: 2**24) is not prime, and gives an `InexactWarning`.

    >>> isprime(range(5))
    array([False, False,  True,  True, False])
    """
    options = keywords(out, where)
    if isinstance(x, range):
        answers = _ranges.mask(x)
        return np.logical_or(answers, False, **options) if options else answers
    return plain(ufunc.isprime(operand(x), **options), x, options)


def as_naturals(x: Any) -> NDArray[np.uint64]:
    """Python's integers, exactly. A negative one has the neighbours of 0."""
    objects = operand(x)
    naturals = [ufunc._natural(integer) for integer in objects.flat]
    return np.array(naturals, np.uint64).reshape(objects.shape)


def neighbours(search: np.ufunc, x: Any, options: dict[str, Any]) -> Any:
    values = x if is_array(x) else as_naturals(x)
    out = options.get("out")
    if isinstance(out, np.ndarray) and out.dtype != getattr(values, "dtype", None):
        # NumPy's cast to `out` could wrap or round unnoticed.
        found = search(values, out=np.full(out.shape, 2, values.dtype), where=options.get("where", True))
        if (found.astype(out.dtype).astype(object) != found.astype(object)).any():
            raise OverflowError(f"a prime does not fit the dtype of out, {out.dtype}")
        np.copyto(out, found, casting="unsafe", where=options.get("where", True))
        return out
    if not is_array(x):
        return plain(search(values, **options), x, options)
    dtype = getattr(x, "dtype", None)
    missing = getattr(dtype, "na_value", None)
    if missing is not None and x.isna().any():
        # pandas keeps a 1 or a 0 under each missing value, and those have no previous prime.
        found = search(x.fillna(2), **options)
        found[x.isna()] = missing
        return found
    if getattr(x, "chunks", None) and isinstance(dtype, np.dtype) and dtype.char in np.typecodes["AllInteger"] + "fdO":
        # Dask would find the dtype by trying the ufunc on a 1.
        options["dtype"] = dtype
    return search(operand(x), **options)


@overload
def next_prime(x: int, /) -> int: ...
@overload
def next_prime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any: ...
def next_prime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any:
    """The least prime that is at least `x`, for each element: `x` itself if it is prime.

    In that it differs from SymPy's `nextprime` and gmpy2's `next_prime`. An array keeps its dtype, a
    list of integers gives uint64, and where that holds no such prime `OverflowError` is raised.

    >>> next_prime(97), next_prime(98)
    (97, 101)
    """
    return neighbours(ufunc.next_prime, x, keywords(out, where))


@overload
def prev_prime(x: int, /) -> int: ...
@overload
def prev_prime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any: ...
def prev_prime(x: Any, /, out: Any = None, *, where: ArrayLike = True) -> Any:
    """The greatest prime that is at most `x`, for each element: `x` itself if it is prime.

    As `next_prime`, but a value below 2 raises `ValueError`.

    >>> prev_prime(97), prev_prime(96)
    (97, 89)
    """
    return neighbours(ufunc.prev_prime, x, keywords(out, where))
