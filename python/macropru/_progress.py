"""Showing how far a run is."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeAlias

from . import _native


@dataclass(frozen=True)
class Progress:
    """A model has done so many of its vintages, trees or other units."""

    model: str
    unit: str
    done: int
    total: int

    def __str__(self) -> str:
        return f"{self.model}: {self.done:,} of {self.total:,} {self.unit}"


Shown: TypeAlias = bool | Callable[[Progress], object]


class _StandardError:
    """One line that is rewritten in a terminal or a notebook, and a line now and then in a log."""

    def __init__(self) -> None:
        self._is_watched = "ipykernel" in sys.modules or sys.stderr.isatty()
        self._pause_seconds = 0.5 if self._is_watched else 15.0
        self._last_shown = time.monotonic()
        self._width = 0

    def show(self, progress: Progress) -> None:
        if time.monotonic() - self._last_shown < self._pause_seconds:
            return
        self._last_shown = time.monotonic()
        if self._is_watched:
            self._width = max(self._width, len(str(progress)))
            print("\r" + str(progress).ljust(self._width), end="", file=sys.stderr, flush=True)
        else:
            print(progress, file=sys.stderr, flush=True)

    def wipe(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)


def quiet_worker(threads: int | None = None) -> _native.Worker:
    return _native.Worker(_thread_count(threads), None)


@contextmanager
def worker(progress: Shown, threads: int | None) -> Iterator[_native.Worker]:
    """A worker that shows its progress on standard error, tells it to a function, or does neither."""
    # A program without a console has no standard error.
    if not progress or (progress is True and sys.stderr is None):
        yield quiet_worker(threads)
    elif progress is True:
        line = _StandardError()
        try:
            yield _telling(line.show, threads)
        finally:
            line.wipe()
    else:
        yield _telling(progress, threads)


def _telling(listener: Callable[[Progress], object], threads: int | None) -> _native.Worker:
    def tell(model: str, unit: str, done: int, total: int) -> None:
        listener(Progress(model, unit, done, total))

    return _native.Worker(_thread_count(threads), tell)


def _thread_count(threads: int | None) -> int:
    if threads is not None and not 1 <= threads <= 1024:
        raise ValueError(f"`threads` must be from 1 to 1024, not {threads}")
    return threads or 0
