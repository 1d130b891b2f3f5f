"""The options of `forecast`."""

import math
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from reportgen.analyses.shared.base import AnalysisOptions, AnyBasis
from reportgen.core.forecast.claim_curves import ModelName
from reportgen.core.forecast.curve_models import KnownCurve
from reportgen.core.months import day_number, month_of
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.field_spec import Warranty
from reportgen.datasets.spec import Day
from reportgen.fleet.model.forecast import ForecastSettings
from reportgen.fleet.pricing import CostSettings
from reportgen.messages import tr
from reportgen.options import AnyCase, AsFraction, Line, Months, OneOrMany, Options, Time, Whole

TimeScales = Annotated[Literal["all", "age"], AnyCase]


class Predecessor(Options):
    """An earlier product's curve: the share of its units with a claim by each age, in months."""

    name: Line
    as_of: Day | None = None
    ages: Annotated[tuple[Annotated[Months, Field(ge=0.01)], ...], Field(max_length=100)]
    shares: Annotated[tuple[Annotated[float, Field(ge=1e-12, lt=1), AsFraction], ...], Field(max_length=100)]

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if len(self.ages) < 2 or len(self.ages) != len(self.shares):
            raise ValueError(tr("needs two or more ages in months, and one of the shares for each."))
        if any(one >= later for one, later in pairwise(self.ages)) or any(
            one > later for one, later in pairwise(self.shares)
        ):
            raise ValueError(tr("has ages or shares that do not rise. Each share counts all claims up to its age."))
        return self

    @property
    def curve(self) -> KnownCurve:
        return KnownCurve(self.ages, tuple(-math.log1p(-share) for share in self.shares))


FileOrCurve = Annotated[
    Annotated[Line, Tag("[file]")] | Annotated[Predecessor, Tag("[curve]")],
    Discriminator(lambda value: "[curve]" if isinstance(value, dict | Predecessor) else "[file]"),
]


class ForecastOptions(AnalysisOptions):
    """Claims and cost for each coming month, and the reserve until the last warranty ends."""

    type: Literal["forecast"] = "forecast"
    horizon: Time = 12
    """The months ahead. For life data: the further running time, in its unit."""
    basis: AnyBasis | None = None
    """Whether age or distance drives the failure. Default: as the data suggest."""
    model: Annotated[ModelName, AnyCase] | None = None
    """Default: the average over all, each by how well it fits."""
    time_scales: TimeScales = "all"
    """age: one curve, with no seasons, drift or calendar level, and no widening by the track record."""
    predecessor: FileOrCurve | None = None
    """The results file of an earlier product. Its curve is borrowed, unless the claims contradict it."""
    planned_per_month: Annotated[Whole, Field(ge=0, le=10**9)] = 0
    """Units still to be built in each month of the horizon."""
    cost_per_claim: Time | None = None
    """Default: as the claims show."""
    inflation: Annotated[float, Field(ge=-0.2, le=0.3), AsFraction] | None = None
    """The rise of a repair's cost in a year, as 0.03 or 3%. Default: the trend that the claims show, if any."""
    pricing: Annotated[Literal["fitted", "average"], AnyCase] = "fitted"
    """average: one mean cost whatever the age and date, and repeat claims at their rate so far."""
    bad_months: Annotated[tuple[Day, ...], Field(max_length=24), OneOrMany] = ()
    """Production months to keep apart, besides those that stand out."""
    longer_warranty: Warranty | None = None
    """Also give the claims and cost for each new unit under these limits."""

    @property
    def settings(self) -> ForecastSettings:
        """Those that the fleet's model depends on."""
        bad_months = tuple(int(month_of(day_number(day))) for day in self.bad_months)
        return ForecastSettings(
            round(self.horizon),
            self.planned_per_month,
            self.basis,
            self.model,
            bad_months,
            self.seed,
            by_age_alone=self.time_scales == "age",
            predecessor=self.predecessor.curve if isinstance(self.predecessor, Predecessor) else None,
        )

    @property
    def costs(self) -> CostSettings:
        return CostSettings(self.cost_per_claim, self.inflation, self.pricing == "average")

    @model_validator(mode="after")
    def _has_no_contradiction(self) -> Self:
        if self.inflation is not None and self.pricing == "average":
            raise ValueError(tr("has pricing: average, so inflation cannot apply. Remove one."))
        if self.predecessor and (self.model or self.time_scales == "age"):
            other = "model" if self.model else "time_scales: age"
            raise ValueError(
                tr("has {other}, so no curve can be borrowed from a predecessor. Remove one.", other=other)
            )
        return self

    def needs(self) -> Needs:
        return Needs(roles=frozenset({"mileage"} if self.cost_per_claim else {"mileage", "cost"}))
