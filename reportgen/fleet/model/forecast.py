"""What a fleet's forecast is made from, and what it gives, by either method."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeVar

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.effects.kinds import Kind
from reportgen.core.errors import NotEstimableError, if_possible
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.claim_curves import ModelName
from reportgen.core.forecast.curve_models import CurveName, KnownCurve
from reportgen.core.forecast.expected_claims import DRAWS, ExpectedClaims
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.fleet.mileage import FleetMileage

FEWEST_CLAIMS = 5
"""The curve has two parameters. With fewer claims than this, its slope is a guess."""
MUCH_UNSEEN = 0.2
"""From this share of what is to come at unseen ages, a wear-out could hide there and double it."""
RECENT_MONTHS = 12
"""New units go to the markets as those of the last year did."""
_CLEAR_LEAD = 2.0
"""In twice the log-likelihood: Kass and Raftery's mark for positive evidence."""

Limits = tuple[float, float | None]
"""Of a warranty: months and distance."""
BasisReason = Literal["job", "no_mileage", "fits_better", "no_difference"]
Line = TypeVar("Line")


@dataclass(frozen=True)
class ForecastSettings:
    """What a job may say of the model. None leaves the choice to the data."""

    horizon: int = 12
    planned_per_month: int = 0
    basis: Basis | None = None
    model: ModelName | None = None
    bad_months: tuple[int, ...] = ()
    seed: int = 0
    by_age_alone: bool = False
    """One curve, and no effects of the calendar."""
    predecessor: KnownCurve | None = None
    draws: int = DRAWS


@dataclass(frozen=True)
class NewCurve:
    """From the production month in `row` on. Up to `age`, it has `ratio` times the hazard of the month before."""

    row: int
    age: float
    ratio: float


@dataclass(frozen=True, eq=False)
class FleetForecast:
    markets: tuple[ExposureTriangle, ...]
    mileages: tuple[FleetMileage, ...]
    """[market], both."""
    expected: ExpectedClaims
    basis: Basis
    basis_reason: BasisReason
    model: ModelName
    shape: float | None
    spread: float
    ordinary: Flags
    states: Indices
    levels: Floats
    """[month], all three. A level is the factor of an ordinary month of that time."""
    steps_found: Indices
    """The months from which the level differs, with no measure to explain it."""
    drift: float | None
    """By what share the level changes with a year of production."""
    hazard: Floats
    """[market, age]: of the latest production."""
    share_claimed: Callable[[Sequence[Limits]], Floats]
    """Of the latest production, under these limits for each market. The estimate, and then its draws."""
    share_by_rival: Callable[[Sequence[Limits]], float] | None
    """The estimate by age, where that fits as well as distance."""
    curves: Mapping[CurveName, tuple[float, float]] = field(default_factory=dict)
    """The weight of each in the estimate, and in the interval."""
    effects: Mapping[Kind, Floats] = field(default_factory=dict)
    """Those that the data show: the log hazard [draw, month] or [draw, calendar], or [draw, 1] for the surge."""
    if_wear_out: Callable[[], ExpectedClaims] | None = None
    new_curve: NewCurve | None = None

    @property
    def triangle(self) -> ExposureTriangle:
        return ExposureTriangle.pooled(self.markets)

    @property
    def is_unseen(self) -> Flags:
        """[month, age]: hardly any unit with that month's curve has reached the age."""
        triangle = self.triangle
        seen = np.full(triangle.months.size, triangle.ages_seen)
        if self.new_curve:
            is_later = np.arange(seen.size) >= self.new_curve.row
            seen[is_later] = triangle.only(is_later).ages_seen
        return np.asarray(np.arange(triangle.middles.size) >= seen[:, None])

    @property
    def seen_to(self) -> float:
        """The age from which that holds for the latest production."""
        return float(self.triangle.edges[np.count_nonzero(~self.is_unseen[-1])])

    def claims_if_ordinary(self, row: int) -> float | None:
        """Those that a month would still bring if nothing were wrong with it.

        None if the model takes it for just that: an ordinary month of the first state, with no spread between months.
        """
        state = self.states[row]
        if self.ordinary[row] and not state and not self.spread:
            return None
        # Where the level has stepped up for good, the ordinary months are those before the step.
        before = self.levels[self.states == state - 1][-1:] if self.ordinary[row] else np.empty(0)
        return float(self.expected.if_ordinary[row] * min([1.0, *before / self.levels[row]]))


def check_size(triangle: ExposureTriangle) -> None:
    if triangle.claims.sum() < FEWEST_CLAIMS or np.count_nonzero(triangle.at_risk.any(axis=0)) < 2:
        raise NotEstimableError("too_few_to_forecast", "A forecast needs five claims.")


def on_best_basis(
    line: Callable[[Basis], Line], loglik: Callable[[Line], float], bases: Sequence[Basis], wanted: Basis | None
) -> tuple[Basis, BasisReason, Line, Line | None]:
    """The basis, why, its line, and the rival. Distance has the benefit of the doubt."""
    if wanted and "km" in bases:
        return wanted, "job", line(wanted), None
    by_age = line("months")
    if "km" not in bases or not (by_distance := if_possible(lambda: line("km"))):
        return "months", "no_mileage", by_age, None
    lead = 2 * (loglik(by_distance) - loglik(by_age))
    if abs(lead) <= _CLEAR_LEAD:
        return "km", "no_difference", by_distance, by_age
    return ("km", "fits_better", by_distance, None) if lead > 0 else ("months", "fits_better", by_age, None)


def over_recent_markets(shares: Sequence[Floats], markets: Sequence[ExposureTriangle]) -> Floats:
    recent = [one.units[-RECENT_MONTHS:].sum() + 1e-9 for one in markets]
    return np.asarray(np.average(shares, axis=0, weights=recent))
