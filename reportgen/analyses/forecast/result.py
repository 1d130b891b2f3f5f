"""The result of `forecast`."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.analyses.forecast.cross_check import CrossCheck
from reportgen.analyses.forecast.effects import CurvePoint, CurveWeight, Effects
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.shared.base import Result
from reportgen.core.arrays import Floats
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.forecast.claim_curves import ModelName
from reportgen.core.forecast.exposure_triangle import Part
from reportgen.core.forecast.prediction import Amount, Prediction
from reportgen.fleet.backtest import Backtest
from reportgen.fleet.model.forecast import BasisReason


@dataclass(frozen=True)
class Period(Amount):
    month: str | None
    time: float
    """From now to its end."""


@dataclass(frozen=True)
class Arrived:
    month: str
    claims: int


@dataclass(frozen=True)
class ReservePart:
    claims: float
    cost: float | None


@dataclass(frozen=True)
class Reserve(Amount):
    parts: Mapping[Part, ReservePart]
    markets: tuple["MarketReserve", ...] = ()
    beyond_data: float = 0.0
    """The share of the remaining unit-months at ages that hardly any unit has reached."""
    seen_to: float | None = None
    """The age from which that holds."""
    if_wear_out: float | None = None
    claims_if_wear_out: float | None = None
    """The cost and the claims, if a wear-out as large as the data still allow is beginning."""


@dataclass(frozen=True)
class MarketReserve(ReservePart):
    name: str | None


@dataclass(frozen=True)
class LargeClaim:
    row: int
    cost: float
    age: float
    times_usual: float


@dataclass(frozen=True)
class Costs:
    """What the cost of the claims to come rests on."""

    per_year_of_age: float
    per_year: float
    """The rises of a repair's cost, as shares. 0 where none is shown or stated."""
    repeat_claims: float
    """Those to come."""
    large_claims: tuple[LargeClaim, ...]
    """The largest first, and at most ten."""
    large_count: int
    large_share: float
    """Of the cost so far."""


@dataclass(frozen=True)
class PerUnit:
    """For a unit built now, over its whole warranty."""

    months: float
    distance: float | None
    probability: float
    lower: float
    upper: float
    cost_per_unit: float | None


@dataclass(frozen=True)
class LongerWarranty:
    present: PerUnit
    longer: PerUnit
    if_age_drives: float | None
    """The longer one's share, where age fits as well as distance."""
    extrapolated: bool = True


@dataclass(frozen=True, kw_only=True)
class ForecastResult(Result):
    model: ModelName
    shape: float | None
    total: Amount
    cost_per_claim: float | None
    """For each first claim to come, with the repeat claims."""
    costs: Costs | None = None
    claims_cover: float = 1.0
    """Below 1, `history` and `backtest` are of the export, and the forecast is for all units."""
    basis: Basis | None = None
    basis_reason: BasisReason | None = None
    distance_unit: str | None = None
    spread: float | None = None
    bad_months: tuple[str, ...] = ()
    states_from: tuple[str, ...] = ()
    reserve: Reserve | None = None
    longer_warranty: LongerWarranty | None = None
    periods: tuple[Period, ...]
    history: tuple[Arrived, ...] = ()
    this_month: int | None = None
    """With a cut-off within a month: its claims so far. The first period is the rest of it."""
    backtest: tuple[Backtest, ...] = ()
    widened_by: float = 0.0
    """The relative error that the misses of the track record have added to the intervals."""
    effects: Effects = field(default_factory=Effects)
    curves: tuple[CurveWeight, ...] = ()
    curve: tuple[CurvePoint, ...] = ()
    curve_from: str | None = None
    """The production month from which the units have a curve of their own, which the model's fields describe."""
    cross_check: CrossCheck | None = None


def periods_of(
    prediction: Prediction, months: list[str] | None, ends: Floats, options: ForecastOptions
) -> tuple[Period, ...]:
    return tuple(
        Period(
            **vars(prediction.amount(slice(place, place + 1), options.confidence)),
            month=months[place] if months else None,
            time=end,
        )
        for place, end in enumerate(ends.tolist())
    )
