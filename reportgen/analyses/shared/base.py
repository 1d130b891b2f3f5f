"""What all analyses share."""

from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from reportgen.analyses.shared.life_plot import LifePlot
from reportgen.core.exposure.time_scales import Basis
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.spec import ProductionMonths
from reportgen.notes import Note
from reportgen.options import AsFraction, AuthorsText, Line, OneOrMany, Options, Percent, Time, Whole
from reportgen.publishing import NOT_PUBLISHED
from reportgen.tables.headers import UNIT_OF, key

Confidence = Annotated[float, Field(ge=0.5, le=0.999), AsFraction]
Seed = Annotated[Whole, Field(ge=0, lt=2**53)]
Limits = tuple[float, float]
"""Lower and upper. A limit that does not exist is infinite or NaN here, and null in the results file."""


class AnalysisOptions(Options):
    type: str
    id: Annotated[str, Field(min_length=1, max_length=60)] | None = None
    """The name under which the results appear. Default: the type."""
    title: Line | None = None
    """The heading of the section."""
    comment: AuthorsText | None = None
    """The author's own words in this section. They may have paragraphs and lists."""
    confidence: Confidence = 0.9
    """Default: the job's."""
    seed: Seed = 0
    """Default: the job's."""

    @property
    def name(self) -> str:
        """Under which the results appear."""
        return self.id or self.type

    @property
    def b_lives(self) -> tuple[float, ...]:
        """The percentages whose B-life an alert can take from the result."""
        return ()

    def needs(self) -> Needs:
        """What it asks of the data, beyond failures and running times."""
        return Needs()


def _basis(given: object) -> object:
    unit = UNIT_OF.get(key(given), given) if isinstance(given, str) else given
    return "km" if unit in ("mi", "mileage", "distance") else unit


AnyBasis = Annotated[Basis, BeforeValidator(_basis)]


class OnSomeMonths(AnalysisOptions):
    production_months: ProductionMonths | None = None
    """For field data: only the units of these months, such as those before a design change."""


class OnEitherBasis(OnSomeMonths):
    basis: AnyBasis | None = None
    """For field data: life in months (default), or as a distance in the data set's unit."""

    def needs(self) -> Needs:
        return Needs(roles=frozenset({"mileage"} if self.basis == "km" else ()))


class PredictionOptions(AnalysisOptions):
    b_life: Annotated[tuple[Percent, ...], Field(max_length=12), OneOrMany] = (10.0,)
    """Report the time by which these percentages have failed."""
    at: Annotated[tuple[Time, ...], Field(max_length=12), OneOrMany] = ()
    """Report the share failed by these times."""

    @property
    def b_lives(self) -> tuple[float, ...]:
        return self.b_life


@dataclass(frozen=True, kw_only=True)
class Result:
    status: Literal["ok", "not_estimable"] = "ok"
    notes: tuple[Note, ...] = field(metadata=NOT_PUBLISHED)
    """The first is the headline."""


@dataclass(frozen=True, kw_only=True)
class LifeResult(Result):
    plot: LifePlot = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True, kw_only=True)
class NotEstimable(Result):
    reason_code: str
    plot: LifePlot | None = field(metadata=NOT_PUBLISHED)


@dataclass(frozen=True)
class Outcome:
    """One analysis of a job, done."""

    id: str
    options: AnalysisOptions
    result: Result
    unit: str | None
    """Of its times."""

    def result_of(self, analysis: str) -> Any:
        """Its result, if it is of that type and could be estimated. Asking so does not load the analysis' code."""
        return self.result if self.options.type == analysis and self.result.status == "ok" else None
