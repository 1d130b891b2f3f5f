"""A topic's slides: the title, a label under it, the figure and the text, and reminders of cautions at the foot."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from reportgen.figures.drawing.style import shortened
from reportgen.report.slides.content import Caution, Drawing, Item, Paragraph, Run, Table, Topic
from reportgen.report.slides.flow import Flow
from reportgen.report.slides.measuring import LINE
from reportgen.report.slides.placed import Box, Placed, PlacedDrawing, PlacedText, Sheet
from reportgen.report.slides.template import Frame
from reportgen.report.wording import Wording

_LARGE_SIZES, _SMALL_SIZES = (16, 15, 14), (13, 12)
"""Of the text, tried in turn. Less than the last cannot be read across a room."""
_SPARSE_SIZES = (20, 18)
"""For a slide without a figure, which a few lines in the usual size would leave more than half empty."""
_FINDINGS_KEPT = 3
"""Further results give way to large print and to a table. These give way only if nothing else helps."""
_MARGIN_SIZE = 12
"""Of the label and the reminders."""
_TITLE_SIZES = (26, 15)
_GUTTER, _ABOVE_CAPTION = 16.0, 3.0
_FIGURE_SHARE, _LEAST_FIGURE_SHARE = 0.56, 0.5
"""Of the width, with the text beside it."""
_LEAST_FIGURE_HEIGHT = 280
"""With its legend and caption. On flatter Weibull paper a slope cannot be read."""
_LEAST_MM = (150.0, 80.0)
"""A figure is drawn at least this large, or its legend is cut off and its labels crowd."""
_MOST_ZOOM = 1.25
_POINTS_PER_MM = 72 / 25.4
_MOST_REMINDERS_SHARE = 0.5
_LONGEST_LABEL = 400


@dataclass(frozen=True)
class Layout:
    frame: Frame
    wording: Wording

    def fits(self, topic: Topic) -> bool:
        """On one slide, in large print, and with its first findings."""
        return self._ample(topic, self._area(topic)) is not None

    def holds(self, topic: Topic) -> bool:
        """On one slide, if need be in small print."""
        return self.fits(topic) or self._tight(topic, self._area(topic)) is not None

    def sheets(self, topic: Topic) -> list[Sheet]:
        area = self._area(topic)
        alone = self._sparse(topic, area) or self._ample(topic, area) or self._tight(topic, area)
        pages = [alone] if alone else self._several(topic, self._above_reminders(area, topic.cautions))
        sheets = []
        for number, page in enumerate(pages, start=1):
            said = [one for part in page if isinstance(part, PlacedText) for one in part.paragraphs]
            foot = self._reminders(_unsaid(topic.cautions, said))
            title, size = self._title(topic.titles, f" ({number}/{len(pages)})" if pages[1:] else "")
            parts = (self._label(topic), *(_without_echo(part, title) for part in page), foot)
            sheets.append(Sheet(title, size, tuple(filter(None, parts)), topic.notes if number == 1 else ()))
        return sheets

    def _label(self, topic: Topic) -> PlacedText | None:
        words = Run(shortened(topic.label, _LONGEST_LABEL), tone="muted")
        return self._margin(self.frame.area.top, [words]) if topic.label else None

    def _area(self, topic: Topic) -> Box:
        label = self._label(topic)
        return self.frame.area.below((label.box.bottom if label else self.frame.area.top) + _GUTTER / 2)

    def _sparse(self, topic: Topic, area: Box) -> list[Placed] | None:
        if topic.drawing:
            return None
        area = self._above_reminders(area, _unsaid(topic.cautions, topic.items))
        flows = (Flow(self.frame.ruler, area, size) for size in _SPARSE_SIZES)
        return next(filter(None, (flow.on_one_page(topic.items) for flow in flows if flow.suits(topic.items))), None)

    def _ample(self, topic: Topic, area: Box) -> list[Placed] | None:
        area = self._above_reminders(area, _unsaid(topic.cautions, topic.items))
        choices = self._ever_fewer(topic.items, _FINDINGS_KEPT)
        pages = (self._page(items, topic.drawing, area, size) for items in choices for size in _LARGE_SIZES)
        return next(filter(None, pages), None)

    def _tight(self, topic: Topic, area: Box) -> list[Placed] | None:
        area = self._above_reminders(area, _unsaid(topic.cautions, topic.items))
        choices = [*self._ever_fewer(topic.items, 1)]
        for items in choices:
            for size in _SMALL_SIZES:
                if page := self._page(items, topic.drawing, area, size):
                    return page
        drawing, size = topic.drawing, _SMALL_SIZES[-1]
        return self._beside(choices[-1], drawing, area, size, _LEAST_FIGURE_SHARE) if drawing else None

    def _ever_fewer(self, items: Sequence[Item], keeping: int) -> Iterator[list[Item]]:
        """Optional paragraphs give way, the last first."""
        kept = list(items)
        yield kept
        notice = Paragraph.small(self.wording.text("slides.more_in_notes"))
        for at in reversed(range(keeping, len(items))):
            if isinstance(item := items[at], Paragraph) and item.is_optional:
                kept = kept[:at] + kept[at + 1 :]
                findings = len(list(takewhile(lambda one: isinstance(one, Paragraph) and not one.is_heading, kept)))
                yield [*kept[:findings], notice, *kept[findings:]]

    def _page(self, items: Sequence[Item], drawing: Drawing | None, area: Box, size: float) -> list[Placed] | None:
        if not drawing:
            return Flow(self.frame.ruler, area, size).on_one_page(items)
        return self._beside(items, drawing, area, size) or self._above_tables(items, drawing, area, size)

    def _beside(
        self, items: Sequence[Item], drawing: Drawing, area: Box, size: float, share: float = _FIGURE_SHARE
    ) -> list[Placed] | None:
        left = replace(area, width=share * area.width)
        flow = Flow(self.frame.ruler, area.right_of(left.right + _GUTTER), size)
        if any(isinstance(item, Table) and flow.squeezes(item) for item in items):
            return None
        text = flow.on_one_page(items)
        return text and [*text, *self._figure(drawing, left)]

    def _above_tables(self, items: Sequence[Item], drawing: Drawing, area: Box, size: float) -> list[Placed] | None:
        """The tables take the whole width, below the figure and the text."""
        tables = [item for item in items if isinstance(item, Table)]
        if not (tables and (trial := Flow(self.frame.ruler, area, size).on_one_page(tables))):
            return None
        upper = area.above(area.bottom - (trial[-1].box.bottom - area.top) - _GUTTER / 2)
        if upper.height < min(_LEAST_FIGURE_HEIGHT, drawing.tallest_mm * _POINTS_PER_MM):
            return None
        if not (above := self._beside([item for item in items if item not in tables], drawing, upper, size)):
            return None
        down = max(part.box.bottom for part in above) + _GUTTER / 2 - area.top
        return [*above, *(replace(part, box=replace(part.box, top=part.box.top + down)) for part in trial)]

    def _several(self, topic: Topic, area: Box) -> list[list[Placed]]:
        """In the largest print that takes no more slides than small print does."""
        flows = [Flow(self.frame.ruler, area, size) for size in (*_LARGE_SIZES, _SMALL_SIZES[0])]
        pages = min(
            (flow.pages(topic.items) for flow in flows if flow.suits(topic.items) or flow is flows[-1]), key=len
        )
        return [*pages, self._figure(topic.drawing, area)] if topic.drawing else pages

    def _figure(self, drawing: Drawing, area: Box) -> list[Placed]:
        caption = (Paragraph.small(drawing.caption),)
        below = self.frame.ruler.height(caption, _MARGIN_SIZE, area.width)
        width_mm, height_mm = area.width / _POINTS_PER_MM, (area.height - below - _ABOVE_CAPTION) / _POINTS_PER_MM
        zoom = min(_MOST_ZOOM, width_mm / _LEAST_MM[0], height_mm / min(_LEAST_MM[1], drawing.height_mm))
        size_mm = width_mm / zoom, min(height_mm / zoom, drawing.tallest_mm)
        box = replace(area, height=size_mm[1] * zoom * _POINTS_PER_MM)
        under = replace(area, top=box.bottom + _ABOVE_CAPTION, height=below)
        return [PlacedDrawing(box, drawing, size_mm), PlacedText(under, caption, _MARGIN_SIZE)]

    def _margin(self, top: float, runs: Sequence[Run]) -> PlacedText:
        area, paragraphs = self.frame.area, (Paragraph(tuple(runs)),)
        height = self.frame.ruler.height(paragraphs, _MARGIN_SIZE, area.width)
        return PlacedText(replace(area, top=top, height=height), paragraphs, _MARGIN_SIZE)

    def _reminders(self, cautions: Sequence[Caution]) -> PlacedText | None:
        """Should they fill half a slide, the last are counted. They stand in full on their section's slide."""
        area, reminders = self.frame.area, list(dict.fromkeys(caution.reminder for caution in cautions))
        for count in range(len(reminders), 0, -1):
            runs = [run for reminder in reminders[:count] for run in (*reminder, Run("  "))]
            if reminders[count:]:
                runs.append(Run(self.wording.text("slides.more_cautions", count=len(reminders) - count)))
            height = self._margin(0, runs).box.height
            if height <= _MOST_REMINDERS_SHARE * area.height or count == 1:
                return self._margin(area.bottom - height, runs)
        return None

    def _above_reminders(self, area: Box, cautions: Sequence[Caution]) -> Box:
        if not (foot := self._reminders(cautions)):
            return area
        # Where some are counted, one slide of several may show others, and longer ones.
        is_whole = all(caution.words in foot.paragraphs[0].text for caution in cautions)
        height = foot.box.height if is_whole else max(foot.box.height, _MOST_REMINDERS_SHARE * self.frame.area.height)
        return area.above(self.frame.area.bottom - height - _GUTTER / 2)

    def _title(self, titles: Sequence[str], ending: str) -> tuple[str, float]:
        frame, (most, least) = self.frame, _TITLE_SIZES
        sizes = range(round(min(frame.title_size, most)), round(min(frame.title_size, least)) - 1, -1)
        cut = (shortened(titles[-1], length) for length in range(len(titles[-1]) - 1, 1, -1))
        for title in (*titles, *cut):
            measured = Run((title + ending).upper() if frame.has_capital_titles else title + ending, is_bold=True)
            for size in sizes:
                height = frame.title_ruler.height([Paragraph((measured,))], size, frame.title.width)
                if height <= max(frame.title.height, LINE * sizes[-1]):
                    return title + ending, size
        return titles[-1] + ending, sizes[-1]


def _unsaid(cautions: Sequence[Caution], items: Sequence[Item]) -> list[Caution]:
    said = " ".join(item.text for item in items if isinstance(item, Paragraph))
    return [caution for caution in cautions if caution.words not in said]


def _without_echo(part: Placed, title: str) -> Placed:
    """The sentence that has become the title is not said again under it."""
    if not (isinstance(part, PlacedText) and part.is_body):
        return part
    first, *others = part.paragraphs
    for at, (lead, body) in enumerate(pairwise(first.runs)):
        said, echo = lead.text + body.text, f"{title}. "
        if lead.is_bold and said.startswith(echo) and len(lead.text) < len(echo) and said[len(echo) :].strip():
            runs = (*first.runs[:at], replace(body, text=said[len(echo) :]), *first.runs[at + 2 :])
            return replace(part, paragraphs=(replace(first, runs=runs), *others))
    return part
