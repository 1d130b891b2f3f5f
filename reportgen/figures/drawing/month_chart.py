"""A chart over production months, with measures marked and the volumes in a strip below."""

import calendar
from collections.abc import Iterable, Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from reportgen.core.months import month_name
from reportgen.figures.drawing.chart import Chart, text_width
from reportgen.figures.drawing.scales import Scale
from reportgen.figures.drawing.style import ACCENTS, FONT_SIZE, GREY, INK, POINTS_PER_MM, Style, shortened, tint

_STRIP = 28
_GAP = 13
_MOST_LABELS = 13
_BESIDE_THE_FRAME, _BETWEEN_LABELS = 75, 6
"""In points. Labels must be far enough apart for all to be printed, or the grid would have uneven gaps."""
_DASH_DOT = (0, (6, 2, 1, 2))


def month_number(name: str) -> int:
    return (int(name[:4]) - 1970) * 12 + int(name[5:7]) - 1


class MonthChart(Chart):
    def __init__(self, style: Style, months: Sequence[str], y: Scale, title: str | None = None) -> None:
        first, last = month_number(months[0]), month_number(months[-1])
        widest = text_width(style.words.month(months[0], short=True)) + _BETWEEN_LABELS
        room = min(_MOST_LABELS, (style.width_mm * POINTS_PER_MM - _BESIDE_THE_FRAME) / widest - 1)
        every = next((step for step in (1, 2, 3, 6, 12, 24, 60) if (last - first) / step <= room), 1200)
        labels = [
            (float(month), style.words.month(month_name(month), short=True))
            for month in range(first, last + 1)
            if month % every == 0
        ]
        x = Scale(title or style.words.text("field.production_month"), first - 0.7, last + 0.7, np.asarray, labels)
        super().__init__(style, x, y)
        self._volumes: dict[int, int] = {}
        self._measures: list[float] = []

    def measures(self, measures: Iterable[tuple[str, str]]) -> None:
        """From date and label."""
        for date, label in measures:
            days = calendar.monthrange(int(date[:4]), int(date[5:7]))[1]
            place = month_number(date) - 0.5 + (int(date[8:]) - 1) / days
            if self.x.holds(place):
                self._measures.append(place)
                self.line(place, [self.y.low, self.y.high], INK, 1.0, _DASH_DOT)
                self.legend(f"{len(self._measures)}: {shortened(label, 44)}", INK, 1.0, _DASH_DOT)
                self._head = 1.3 * FONT_SIZE

    def highlight(self, months: Sequence[str], label: str) -> None:
        colour = tint(ACCENTS[0], 0.2)
        for month in map(month_number, months):
            self.area(
                month + np.array([-0.5, -0.5, 0.5, 0.5]), [self.y.low, self.y.high, self.y.high, self.y.low], colour
            )
        if months:
            self.legend(label, colour, 7)

    def volumes(self, units: dict[str, int]) -> None:
        if any(units.values()):
            self._volumes, self._foot = {month_number(month): count for month, count in units.items()}, _STRIP + _GAP
            self._widest_label = self.style.words.exact(max(units.values()))
            self.legend(self.style.words.text("legend.volumes"), tint(GREY, 0.5), 7)

    def figure(self) -> Figure:
        figure = super().figure()
        (left, bottom), (width, height) = self._origin, self._size
        for number, place in enumerate(self._measures, start=1):
            self._text(
                left + width * float(self.x.place(place)), bottom + height + 0.8 * FONT_SIZE, str(number), "center"
            )
        if self._volumes:
            floor, most = bottom - self._foot, max(self._volumes.values())
            edges = np.add.outer(list(self._volumes), [-0.36, -0.36, 0.36, 0.36]).ravel()
            tops = np.outer(list(self._volumes.values()), [0, 1, 1, 0]).ravel() / most
            outline = np.column_stack([left + width * self.x.place(edges), floor + _STRIP * tops])
            self._add(Polygon(outline, facecolor=tint(GREY, 0.5), linewidth=0))
            self._add(Line2D([left, left, left + width], [floor + _STRIP, floor, floor], color=GREY, linewidth=0.7))
            self._text(left - 4, floor + _STRIP - 3, self._widest_label, "right")
            self._text(left - 4, floor + 2, "0", "right")
        return figure
