"""Axes: where a value lies along them, and which values get grid lines and labels."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from reportgen.core.arrays import Floats
from reportgen.core.life.weibull import to_height
from reportgen.figures.drawing.style import Words

CHARACTERISTIC = 1 - math.exp(-1)


@dataclass(frozen=True)
class Scale:
    title: str
    low: float
    high: float
    transform: Callable[[Floats], Floats]
    labels: Sequence[tuple[float, str]]
    """Most important first. Those that would collide are left out."""
    fine: Sequence[float] = ()
    has_grid: bool = True

    def place(self, values: ArrayLike) -> Floats:
        """0 at the low end and 1 at the high end."""
        low, high = self.transform(np.array([self.low, self.high]))
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            return np.asarray((self.transform(np.asarray(values, dtype=float)) - low) / (high - low))

    def holds(self, value: float) -> bool:
        return self.low - 1e-9 * abs(self.low) <= value <= self.high + 1e-9 * abs(self.high)


def _round_values(low: float, high: float, count: int, *, whole: bool = False) -> list[float]:
    ticks = MaxNLocator(count, steps=[1, 2, 5, 10], integer=whole).tick_values(low, high)
    return [float(f"{tick:.12g}") + 0.0 for tick in ticks]


def linear_scale(
    title: str, low: float, high: float, label: Callable[[float], str], *, whole: bool = False, count: int = 8
) -> Scale:
    ticks = _round_values(low, high, count, whole=whole)
    return Scale(title, low, high, np.asarray, [(tick, label(tick)) for tick in [*ticks[::2], *ticks[1::2]]])


def category_scale(title: str, names: Sequence[str]) -> Scale:
    """The categories lie at 0, 1, 2, …"""
    return Scale(title, -0.6, len(names) - 0.4, np.asarray, list(enumerate(names)), has_grid=False)


def time_scale(words: Words, low: float, high: float, title: str | None = None) -> Scale:
    """A log axis with plain numbers that holds `low` to `high` with some air."""
    title = title or words.text("axis.time")
    air = max(high / low, 1.001) ** 0.04
    low, high = low / air, high * air
    if high / low < 2.5:
        ticks = _round_values(low, high, 8)
        return Scale(title, low, high, np.log, [(tick, words.exact(tick)) for tick in ticks if tick > 0])
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)

    def times(*digits: float) -> list[float]:
        return [float(f"{digit}e{decade}") for digit in digits for decade in decades]

    ends = times(1, 1.5, 2, 3, 4, 5, 6, 8)
    low, high = max(end for end in ends if end <= low), min(end for end in ends if end >= high)
    span = math.log10(high / low)
    labelled = times(1) if span > 4.5 else times(1, 5, 2) if span > 1.7 else times(1, 5, 2, 3, 4, 7, 1.5)
    fine = times(*range(1, 10)) if span < 9 else times(1)
    return Scale(title, low, high, np.log, [(tick, words.exact(tick)) for tick in labelled], fine)


def probability_scale(words: Words, low: float, high: float) -> Scale:
    """The ordinate of Weibull paper. It always shows 63.2 %, and reaches down to ppm where the data do."""
    low = max(low, 1e-14)
    decades = range(-1, math.floor(math.log10(low)) - 2, -1)

    def shares(*digits: int) -> list[float]:
        return [float(f"{digit}e{decade}") for digit in digits for decade in decades]

    bottom = max(share for share in shares(1, 2, 5) if share <= min(low / 1.15, 0.05))
    top = next((share for share in (0.9, 0.99, 0.999) if to_height(share) > to_height(high) + 0.08), 0.9999999)

    def label(share: float) -> tuple[float, str]:
        return (
            share,
            f"{words.exact(share * 100)}\xa0%"
            if share >= 1e-3 or bottom >= 1e-4
            else f"{words.exact(share * 1e6)}\xa0ppm",
        )

    order = [*shares(1), 0.9, 0.99, 0.999, 0.99999, 0.3, *(shares(5, 2) if bottom >= 1e-4 else []), 0.8]
    labels = [(CHARACTERISTIC, label(0.632)[1]), *map(label, order)]
    fine = [*(shares(*range(1, 10)) if bottom >= 1e-5 else shares(1, 2, 5)), 0.95]
    return Scale(words.text("axis.probability"), bottom, top, to_height, labels, fine)
