"""How far a solve has come."""

from __future__ import annotations

import sys
from typing import NamedTuple


class Progress(NamedTuple):
    """The state of a solve. ``objective`` and ``gap`` are None while there is no plan."""

    seconds: float
    objective: float | None
    bound: float | None
    gap: float | None

    def __str__(self) -> str:
        objective, bound = (_or_unknown(value, ".10g") for value in (self.objective, self.bound))
        gap = _or_unknown(self.gap, ".2%")
        return f"{self.seconds:.1f} s  objective {objective}  bound {bound}  gap {gap}"


def _or_unknown(value: float | None, form: str) -> str:
    return "?" if value is None else format(value, form)


class ProgressLine:
    """One line on standard error that is drawn over, in a terminal or a notebook."""

    def __init__(self) -> None:
        self._width = 0

    def __call__(self, progress: Progress) -> None:
        self._width = max(self._width, len(str(progress)))
        print("\r" + str(progress).ljust(self._width), end="", file=sys.stderr, flush=True)

    def erase(self) -> None:
        """Clears the line."""
        if self._width:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)
