"""What lies between the doors: one call of an elementwise function, on NumPy's values and their gaps."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from . import ufunc
from ._numbers import is_gap, roundings

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Gaps = NDArray[np.bool_] | None

# Stands in a gap: every type holds it, and it is its own neighbour.
HARMLESS = 2


def largest_in(dtype: np.dtype[Any]) -> int:
    """As far as which a dtype holds every natural number."""
    if dtype.kind in "iu":
        return int(np.iinfo(dtype).max)
    if dtype.kind in "fc":
        return 2 << int(np.finfo(dtype).nmant)
    return 2**64 if dtype.kind == "O" else 1


def narrowed(primes: NDArray[Any], dtype: np.dtype[Any]) -> NDArray[Any]:
    """NumPy's own cast would wrap or round unnoticed."""
    if primes.dtype != dtype and primes.size and int(primes.max()) > largest_in(dtype):
        raise OverflowError(f"the prime {primes.max()} does not fit the dtype {dtype}")
    return primes.astype(dtype, copy=False)


def union(gaps: Gaps, more: NDArray[np.bool_]) -> Gaps:
    return gaps if not more.any() else more if gaps is None else gaps | more


@dataclass
class Call:
    search: np.ufunc
    out: Any = None
    where: Any = True
    # In pandas and xarray a NaN marks a gap. It is still False to isprime, which needs no mask to say so.
    keeps_nan: bool = False
    # Not empty once a float may have been rounded. The parts of a call share it.
    rounded: list[bool] = field(default_factory=list)

    @property
    def tests(self) -> bool:
        return self.search is ufunc.isprime

    @property
    def options(self) -> dict[str, Any]:
        """Only those that were given, since not every kind of array takes them."""
        given = {} if self.out is None else {"out": self.out}
        return given if self.where is True else {**given, "where": self.where}

    def for_column(self, index: int, shape: tuple[int, ...]) -> Call:
        out = None if self.out is None else np.asarray(self.out)[:, index]
        return replace(self, out=out, where=self.where is True or np.broadcast_to(self.where, shape)[:, index])

    def answer(self, values: Any, gaps: Gaps = None, wide: bool = False) -> tuple[Any, Gaps]:
        """The answers, with 0 in each gap, and all the gaps or None. `wide` asks for neighbours as uint64."""
        dtype = getattr(values, "dtype", None)
        if isinstance(dtype, np.dtype) and dtype.kind not in "biufO":
            raise TypeError(f"only real numbers can be tested for primality, not those of dtype {dtype}")
        gaps = None if gaps is None else union(None, gaps)
        # To hide the gaps takes a copy, and to find those among objects a pass. Do so only if they complain.
        complaint, before = None, len(self.rounded)
        if gaps is None or self.tests:
            try:
                found = self.run(values, wide)
                if gaps is None or len(self.rounded) == before:
                    return cleared(found, gaps, self.where), gaps
            except (TypeError, ValueError, OverflowError) as error:
                complaint = error
        del self.rounded[before:]

        if isinstance(values, np.ndarray) and values.dtype == object:
            gaps = union(gaps, np.asarray(np.frompyfunc(is_gap, 1, 1)(values), bool))
        values = values if gaps is None else hidden(values, gaps)
        nans = union(None, np.asarray(values != values)) if self.keeps_nan and not self.tests else None
        if complaint and gaps is None and nans is None:
            raise complaint
        found = cleared(self.run(values if nans is None else hidden(values, nans), wide), gaps, self.where)
        if nans is not None:
            found = np.asanyarray(found)
            np.copyto(found, np.nan, where=nans & self.where)
        return found, gaps

    def run(self, values: Any, wide: bool) -> Any:
        token = roundings.set(self.rounded)
        try:
            if self.tests or not (wide or self.out is not None):
                return self.search(values, **self.options)
            return self.run_with_checked_cast(values)
        finally:
            roundings.reset(token)

    def run_with_checked_cast(self, values: Any) -> Any:
        dtype = getattr(self.out, "dtype", np.dtype(np.uint64))
        if not isinstance(dtype, np.dtype) or dtype == getattr(values, "dtype", None) != np.float16:
            return self.search(values, **self.options)
        values = np.asarray(values)
        found = np.zeros(values.shape if self.out is None else self.out.shape, np.uint64)
        getattr(ufunc, f"_wide_{self.search.__name__}")(values, out=found, where=self.where)
        if self.out is None:
            return found
        np.copyto(np.asarray(self.out), narrowed(found, dtype), where=self.where)
        return self.out

    def masked(self, found: Any, gaps: Gaps) -> Any:
        """For a result that is a NumPy array: a gap is False from isprime, and masked from the neighbours."""
        if gaps is None or self.tests or self.out is not None:
            return found
        return np.ma.MaskedArray(found, gaps, fill_value=0)


def hidden(values: NDArray[Any], gaps: NDArray[np.bool_]) -> NDArray[Any]:
    return np.where(gaps, np.array(HARMLESS, values.dtype if values.dtype != bool else np.int8), values)


def cleared(found: Any, gaps: Gaps, where: Any) -> Any:
    if gaps is None:
        return found
    found = np.asanyarray(found)
    kept = ~gaps if where is True else ~(gaps & where)
    if found.dtype.kind in "biu":
        # Far quicker than to assign through a mask.
        return np.multiply(found, kept, out=found)
    np.copyto(found, 0, where=~kept)
    return found
