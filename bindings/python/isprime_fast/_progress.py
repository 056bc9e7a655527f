"""Progress reports, and what the loop in pi_and_nth.c needs to know but cannot get from NumPy."""

from __future__ import annotations

from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    Report = Callable[[float], object]
    Progress = bool | Report | None


@dataclass(frozen=True)
class Settings:
    # Takes the fraction that is done.
    on_step: Report = float
    # The width of the `out` that the results will be stored in.
    out_bits: int = 64

    def report(self, fraction: float) -> None:
        self.on_step(fraction)

    def usable_bits(self, bits: float) -> int:
        return max(2, min(int(bits), self.out_bits))


DEFAULTS = Settings()
settings = ContextVar("settings", default=DEFAULTS)


@contextmanager
def using(**changes: Any) -> Iterator[None]:
    token = settings.set(replace(DEFAULTS, **changes))
    try:
        yield
    finally:
        settings.reset(token)


@contextmanager
def reporting(progress: bool | Report | None, total: int, unit: str) -> Iterator[Report]:
    """The function that a `progress` argument stands for. A bar has `total` units. The last report is 1."""
    if progress is True:
        try:
            from tqdm.auto import tqdm
        except ImportError as error:
            raise ImportError("progress=True needs tqdm: pip install tqdm") from error
        with tqdm(total=total, unit=unit) as bar:
            with reporting(lambda done: bar.update(round(done * total) - bar.n), total, unit) as report:
                yield report
        return
    if progress not in (None, False) and not callable(progress):
        raise TypeError(f"progress must be True or a function, not {progress!r}")
    highest = 0.0

    def never_falling(done: float) -> None:
        nonlocal highest
        highest = max(highest, done)
        if callable(progress):
            # The function may call us in turn.
            with using():
                progress(highest)

    yield never_falling
    never_falling(1.0)
