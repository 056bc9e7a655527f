"""Runs the ufuncs nth_prime and prime_pi on the blocks of a container. They may take minutes."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _progress, ufunc
from ._numbers import largest_in
from ._unwrapped import compute

if TYPE_CHECKING:
    from ._unwrapped import Block, Mask

FUNCTIONS = (ufunc.nth_prime, ufunc.prime_pi)


class Validated(Exception):
    """Ends a call after its first step, which finds any invalid value."""


def stop(_: float) -> None:
    raise Validated


def compute_all(function: np.ufunc, jobs: list[tuple[Block, Mask]], out: Any) -> list[Block]:
    """Each job is a block and the mask of its excluded values. No long work starts until all are valid."""
    dtype = getattr(getattr(out, "dtype", None), "numpy_dtype", getattr(out, "dtype", None))
    out_bits = (largest_in(dtype) - 1).bit_length() if isinstance(dtype, np.dtype) else 64
    for block, _ in jobs:
        # NumPy would hand any other layout to the loop in pieces, which could not share their work.
        if isinstance(block.values, np.ndarray):
            block.values = np.require(block.values, block.values.dtype.newbyteorder("="), ["C", "A"])
    for job in jobs[1:]:
        with _progress.using(on_step=stop, out_bits=out_bits), suppress(Validated):
            compute(function, *job)

    def report(index: int, fraction: float) -> None:
        outer.report((index + fraction) / len(jobs))

    outer, answers = _progress.settings.get(), []
    for index, job in enumerate(jobs):
        with _progress.using(on_step=partial(report, index), out_bits=out_bits):
            answers.append(compute(function, *job))
    return answers
