"""What all analyses share."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Annotated, Literal, TypeVar

from pydantic import BeforeValidator, Field

from reportgen.analyses.life_plot import LifePlot
from reportgen.core.errors import NotEstimableError
from reportgen.data.cleaned import Needs
from reportgen.data.field_spec import ProductionMonths
from reportgen.data.headers import UNIT_OF, key
from reportgen.notes import Note
from reportgen.options import AsFraction, Line, OneOrMany, Options, Percent, Time, Whole

NOT_PUBLISHED = {"published": False}
"""Field metadata: the value serves the report and is not part of the results file."""

INLINE = {"inline": True}
"""Field metadata: a mapping whose keys stand beside the other fields in the results file."""

SIGNIFICANT = 0.05

T = TypeVar("T")
Confidence = Annotated[float, Field(ge=0.5, le=0.999), AsFraction]
Seed = Annotated[Whole, Field(ge=0, lt=2**53)]
Basis = Literal["months", "km"]
Limits = tuple[float, float]
"""Lower and upper. A limit that does not exist is infinite or NaN here, and null in the results file."""


class AnalysisOptions(Options):
    type: str
    id: Annotated[str, Field(min_length=1, max_length=60)] | None = None
    """The name under which the results appear. Default: the type."""
    title: Line | None = None
    """The heading of the section."""
    confidence: Confidence = 0.9
    """Default: the job's."""
    seed: Seed = 0
    """Default: the job's."""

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


class PredictionOptions(AnalysisOptions):
    b_life: Annotated[tuple[Percent, ...], Field(max_length=12), OneOrMany] = (10.0,)
    """Report the time by which these percentages have failed."""
    at: Annotated[tuple[Time, ...], Field(max_length=12), OneOrMany] = ()
    """Report the share failed by these times."""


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


def if_possible(compute: Callable[[], T]) -> T | None:
    try:
        return compute()
    except NotEstimableError:
        return None
