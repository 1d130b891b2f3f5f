"""Parts that only some units have: as the job states it, and as the claims betray it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import polars as pl

from reportgen.datasets.claims.filters import WANTED
from reportgen.datasets.claims.matching import is_joined
from reportgen.datasets.claims.population.attributes import VALUE, Attribute
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question
from reportgen.tables.formats.grid import ROW
from reportgen.tables.labels import same_value

_BY_CHANCE = 1e-6
"""That all claims fall on some of the units by chance, if all units have the part."""
_NEARLY_ALL = 0.9
_GROWN_DAYS = 730
"""Up to this age, a unit weighs by the square of its time in service. A new model has no claims for that reason."""


def only_units_with(export: Export, fitted_to: Mapping[str, tuple[str, ...]]) -> Export:
    """A claim that finds its unit by identifier follows it. Any other needs the columns too."""

    def narrowed(table: Typed, *, known: bool) -> Typed:
        try:
            conditions = [table.table.matching(header, values, known=known) for header, values in fitted_to.items()]
        except ReportgenError as error:
            problems = (one.replace("dataset.where", tr("fitted_to in dataset.parts")) for one in error.problems)
            raise ReportgenError(*problems) from None
        return table.with_columns(**{WANTED: pl.all_horizontal(WANTED, *conditions)})

    if export.production is None:
        return replace(export, claims=narrowed(export.claims, known=False))
    has_columns = not is_joined(export) and all(map(export.claims.table.has, fitted_to))
    claims = narrowed(export.claims, known=True) if has_columns else export.claims
    return replace(export, claims=claims, production=narrowed(export.production, known=False))


@dataclass(frozen=True, eq=False)
class Fitment:
    """The units by the values of one column, to hold claims against."""

    attribute: Attribute
    units: Typed
    cutoff: int

    @cached_property
    def built(self) -> Mapping[str, tuple[float, float]]:
        """For each value: its units, and their weight by age."""
        age = (self.cutoff - pl.coalesce("in_service", "produced")).clip(0, _GROWN_DAYS) / _GROWN_DAYS
        units = self.units.rows.lazy().filter(WANTED).group_by(self.attribute.column)
        built = units.agg(pl.col("count").sum(), weight=(pl.col("count") * age**2).sum()).drop_nulls().collect()
        return {text: (count, weight) for text, count, weight in sorted(built.iter_rows())}

    def doubt(self, rows: pl.Series | None) -> Note | None:
        """If the claims in these rows, which are of one part, or else all, are on some of the values alone."""
        claims, header = self.attribute.claims, self.attribute.header
        cells = (claims if rows is None else claims.filter(pl.col(ROW).is_in(rows.implode())))[VALUE].drop_nulls()
        claimed = set(map(same_value, cells.unique()))
        if claimed >= set(map(same_value, self.attribute.values)):
            return None
        having = [text for text in self.built if same_value(text) in claimed]
        share, by_age = (
            sum(self.built[text][place] for text in having) / max(sum(own[place] for own in self.built.values()), 1e-9)
            for place in (0, 1)
        )
        if not (0 < by_age < _NEARLY_ALL and cells.len() * math.log(by_age) < math.log(_BY_CHANCE)):
            return None
        key = self.attribute.job_key
        note = Note.warning(
            "claims_on_some_units",
            "critical",
            header=header,
            values=", ".join(having[:5])[:200],
            more=len(having) > 5,
            share=share,
            key=key,
            of_one_part=rows is not None,
        )
        answers = (
            Answer(tr("only those with {having}", having=listed(having, 5)), f"{key}.where", {header: having}),
            Answer(tr("all of them"), f"{key}.ignore", [header]),
        )
        text = tr(
            "All claims are on units whose {header} is {having}. Which units have the part?",
            header=quoted(header),
            having=listed(having, 5),
        )
        return note.asking(Question(text, answers, tuple(self.built)[:5]))


def fitments_of(export: Export, attributes: Iterable[Attribute], cutoff: int) -> Iterator[Fitment]:
    return (Fitment(one, export.tables[-1], cutoff) for one in attributes if one.column)


def doubts_about_fitment(fitments: Iterable[Fitment], rows: pl.Series | None = None) -> list[Note]:
    """Units that lack the part would dilute every share. One column is enough to say so."""
    return [note for one in fitments if (note := one.doubt(rows))][:1]
