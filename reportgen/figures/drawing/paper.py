"""Weibull paper, which every life plot draws on."""

from collections.abc import Callable, Iterable
from typing import Self

import numpy as np

from reportgen.analyses.shared.estimate import BLife
from reportgen.analyses.shared.life_plot import Band, LifePlot
from reportgen.core.arrays import Floats
from reportgen.figures.drawing.chart import DASHED, DOTTED, Chart
from reportgen.figures.drawing.scales import CHARACTERISTIC, probability_scale, time_scale
from reportgen.figures.drawing.style import GREY, INK, Style, tint

FAR_OFF = 100
"""The time axis follows predictions to this many times beyond the data, and no further."""
_EARLY = 2
"""The axis reaches suspensions this many times earlier than the first failure. More leaves half the paper empty."""
_WIDEST = 2.2
"""Times its height. On flatter paper every slope looks alike."""


class Paper(Chart):
    def __init__(self, style: Style, plot: LifePlot, times: Iterable[float] = (), shares: Iterable[float] = ()) -> None:
        """The axes hold the data, and the `times` and `shares` that are within reach of them."""
        self.plot, words = plot, style.words
        first = min(plot.first_failure, plot.last_time)
        early = plot.suspensions[plot.suspensions > first / _EARLY][:1]
        wanted = [first, plot.last_time, *early]
        wanted += [time for time in times if first / FAR_OFF**2 < time < plot.last_time * FAR_OFF]
        probabilities = [*plot.probability, *(share for share in shares if 1e-9 < share < 1)] or [0.01]
        x = time_scale(words, min(wanted), max(wanted))
        super().__init__(style, x, probability_scale(words, min(probabilities), max(probabilities)))
        self.line([x.low, x.high], CHARACTERISTIC, GREY, 0.7, behind=True)
        self._widest = _WIDEST
        self._extrapolates = False
        self._marked = 0

    @classmethod
    def for_predictions(cls, style: Style, plot: LifePlot, lives: Iterable[BLife], times: Iterable[float]) -> Self:
        reached = [life for life in lives if np.isfinite(life.value)]
        return cls(style, plot, [*times, *(life.value for life in reached)], [life.percent / 100 for life in reached])

    def data(self, r: float | None = None) -> None:
        """The failures and the suspensions."""
        plot, words = self.plot, self.style.words
        if plot.time.size:
            self.markers(plot.time, plot.probability)
            key = "legend.turnbull" if plot.rank is None and not plot.has_late_entry else "legend.failures"
            self.legend(words.text(key, failures=plot.failures, units=plot.units, r=r), INK, marker="o")
        self.suspensions()

    def suspensions(self) -> None:
        plot, words = self.plot, self.style.words
        if plot.suspensions.size:
            self.rug(plot.suspensions)
            self.legend(words.text("legend.suspensions", count=plot.units - plot.failures), GREY, marker="|")

    def curve(
        self,
        probability: Callable[[Floats], Floats],
        label: str | None,
        colour: str,
        width: float = 1.6,
        marker: str | None = None,
        observed: tuple[float, float] | None = None,
    ) -> None:
        """A distribution: solid over the times `observed`, dashed beyond them."""
        first, last = observed or (self.plot.first_failure, self.plot.last_time)
        first, last = np.clip([min(first, last), last], self.x.low, self.x.high)
        for start, end, dashes in ((self.x.low, first, DASHED), (first, last, "-"), (last, self.x.high, DASHED)):
            if start < end:
                # Dashes are laid from the data outwards, and steps are dense there for curves that plunge.
                near, far = (end, start) if end == first else (start, end)
                time = near * (far / near) ** (np.linspace(0, 1, 90) ** 2)
                self.line(time, probability(time), colour, width if dashes == "-" else 0.8 * width, dashes)
                self._extrapolates |= dashes == DASHED
        if marker:
            time = np.geomspace(self.x.low, self.x.high, 200)
            time = time[(probability(time) > self.y.low) & (probability(time) < self.y.high)]
            # Each line has its markers at its own place, since lines may coincide.
            self._marked += 1
            inset = min(time.size * self._marked // 24, time.size // 2)
            time = time[[inset, -1 - inset]] if time.size else time
            self.markers(time, probability(time), marker, colour, 5, hollow=True, behind=True)
        if label:
            self.legend(label, colour, width, marker=marker, hollow=True)

    def band(self, band: Band, confidence: float) -> None:
        self.shade(band, self.style.colour, 0.17)
        self.legend(self.style.words.text("legend.band", confidence=confidence), tint(self.style.colour, 0.17), 7)

    def shade(self, band: Band, colour: str, strength: float) -> None:
        time, share = (np.concatenate([edges[0], edges[1, ::-1]]) for edges in (band.time, band.probability))
        self.area(time, share, tint(colour, strength))
        for edge in (0, 1):
            self.line(band.time[edge], band.probability[edge], tint(colour, 0.55), 0.5, behind=True)

    def mark(self, time: float, share: float, label: str) -> None:
        """A point on a line, named in the margin."""
        if self.x.holds(time) and self.y.holds(share):
            self.line([time, time, self.x.high], [self.y.low, share, share], self.style.colour, 0.7, DOTTED)
            self.markers([time], [share], "D", self.style.colour, 4.4, hollow=True)
            self.margin_label(share, label)

    def mark_b_lives(self, lives: Iterable[BLife]) -> None:
        words = self.style.words
        for life in lives:
            value = words.show(life.value, "number", life.lower, life.upper)
            self.mark(life.value, life.percent / 100, f"B{words.exact(life.percent)} = {value}")

    def explain_dashes(self) -> None:
        if self._extrapolates:
            self.legend(self.style.words.text("legend.extrapolation"), GREY, 1.2, DASHED)
