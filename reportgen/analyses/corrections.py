"""What each correction of the exposure changed, and the signs that one is missing."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from reportgen.analyses.base import NOT_PUBLISHED, if_possible
from reportgen.analyses.exposure import Exposure, SalesSource
from reportgen.core.at_risk import AtRisk, units_at_risk
from reportgen.core.clocks import AgeClock
from reportgen.core.delays import delay_quantile, fixed_delay, mean_delay
from reportgen.core.life_data import Floats
from reportgen.core.mle import fit_mle
from reportgen.core.month_comparison import Months
from reportgen.core.months import DAYS_PER_MONTH, day_of
from reportgen.core.survivors import Window
from reportgen.notes import Note

_REFERENCE_AGES = (1, 3, 6, 12, 24, 36)
_MISSED = 15
"""This many claims, expected where there are none, are no accident."""
_LAST_CLAIMS = 10


@dataclass(frozen=True)
class Correction:
    """The data with this correction and all before it."""

    step: str
    applied: bool
    claims: int
    unit_years: float
    shape: float | None
    probability: float | None
    """By the reference age."""


@dataclass(frozen=True)
class Delay:
    mean_days: float
    p90_days: float


@dataclass(frozen=True)
class ExposureSummary:
    units_in_service: int
    sales_source: SalesSource
    sales_delay: Delay
    reporting_delay: Delay | None
    reference_age: float
    corrections: tuple[Correction, ...]
    notes: tuple[Note, ...] = field(metadata=NOT_PUBLISHED)


def summary_of(exposure: Exposure) -> ExposureSummary:
    dataset, window, horizon = exposure.dataset, exposure.window, exposure.by_age.data.horizon
    age = max((one for one in _REFERENCE_AGES if one <= horizon), default=1)
    survivors, first = dataset.survivors.pooled(), dataset.claims.first
    every, clock = np.concatenate([first, dataset.claims.repeats]), AgeClock(survivors.days)
    at_once, sold = Window(fixed_delay(0, 30 if dataset.by_month else 1)), Window(window.sales, window.recorded)
    stages = {
        "uncorrected": (True, survivors.without_dates(), at_once, every),
        "first_claims": (every.size > first.size, survivors.without_dates(), at_once, first),
        "sales_delay": (exposure.sales[1] != "none", survivors, sold, first),
        "reporting_delay": (bool(dataset.reporting_delays), survivors, replace(window, last_day=None), first),
        "months_limit": (bool(window.last_day), survivors, window, first),
    }
    found = {
        step: (applied, chosen, units_at_risk(units, limits, clock, exposure.ages[chosen]))
        for step, (applied, units, limits, chosen) in stages.items()
    }
    found["distance_limit"] = (bool(exposure.mileage_for_limit), first, exposure.at_risk)
    corrections = []
    for step, (applied, chosen, at_risk) in found.items():
        data = at_risk.with_survivors(exposure.failures(chosen))
        line = if_possible(partial(fit_mle, data)) if chosen.size > 1 else None
        share = float(line.probability(age)) if line else None
        corrections.append(
            Correction(step, applied, chosen.size, at_risk.exposure / 12, line.shape if line else None, share)
        )
    # A month's units are built in its middle, on average.
    built = DAYS_PER_MONTH / 2 - 0.5 if dataset.by_month and window.sales.size > 1 else 0
    return ExposureSummary(
        units_in_service=round(float(found["sales_delay"][2].at_risk[0, 0])),
        sales_source=exposure.sales[1],
        sales_delay=_delay(window.sales, built),
        reporting_delay=_delay(window.reporting) if dataset.reporting_delays else None,
        reference_age=age,
        corrections=tuple(corrections),
        notes=(*_gaps(exposure), *_assumptions(exposure)),
    )


def _delay(distribution: Floats, less: float = 0) -> Delay:
    return Delay(max(mean_delay(distribution) - less, 0), max(delay_quantile(distribution, 0.9) - less, 0))


def _assumptions(exposure: Exposure) -> Iterator[Note]:
    dataset, warranty = exposure.dataset, exposure.dataset.spec.warranty
    if exposure.sales[1] == "none":
        yield Note.warning("no_sales_delay")
    if exposure.sales[1] == "claims" and dataset.delays_of_claims and dataset.delays_of_claims.count < 20:
        yield Note.warning("few_sales_delays", count=dataset.delays_of_claims.count)
    if not dataset.reporting_delays and dataset.n_failures:
        yield Note.warning("no_reporting_delay", "note")
    if not (warranty.months or exposure.limit):
        yield Note.warning("no_warranty_limit", "note")


def _gaps(exposure: Exposure) -> Iterator[Note]:
    """Stretches of time or of life in which claims must have occurred, but the export has none."""
    dataset, window = exposure.dataset, exposure.window
    survivors, failed = dataset.survivors.pooled(), exposure.at_risk_by_age(None, pooled=True).failed

    def expected(days_ago: int) -> float:
        earlier = np.pad(failed, ((0, 0), (days_ago, 0)))[:, : survivors.days]
        return -replace(window, last_day=None).loglik(survivors, earlier)

    if expected(dataset.cutoff - dataset.first_repair + 31 * (dataset.claims.whole_months is not None) + 1) > _MISSED:
        yield Note.warning("export_starts_late", "critical", day=day_of(dataset.first_repair).isoformat())
    silent = dataset.cutoff - dataset.last_arrival
    if silent > (31 if dataset.claims.whole_months is not None else 14) and expected(0) - expected(silent) > _MISSED:
        yield Note.warning("export_ends_early", "critical", day=day_of(dataset.last_arrival).isoformat())
    if age := ends_abruptly(exposure.at_risk):
        yield Note.warning("claims_stop_at_age", "critical", age=age)
    # Without a limit on distance in the job, heavy users may still be missing.
    mileage = if_possible(lambda: exposure.mileage) if exposure.with_mileage.size > 5 * _LAST_CLAIMS else None
    if mileage and (distance := ends_abruptly(exposure.at_risk_by_distance(mileage))):
        yield Note.warning("claims_stop_at_distance", "critical", distance=distance, distance_unit=dataset.unit)


def ends_abruptly(found: AtRisk) -> float | None:
    """The time of the last claim, if the last few come thick and fast and many units then run on without one."""
    places = np.repeat(np.arange(found.times.size), found.claims[0].astype(np.intp))
    if places.size < 3 * _LAST_CLAIMS:
        return None
    start, end = places[-_LAST_CLAIMS - 1], places[-1]
    run = found.at_risk[0] * np.diff(found.times, prepend=0)
    abrupt = found.times[start] > 0.75 * found.times[end]
    missed = _LAST_CLAIMS * run[end + 1 :].sum() / max(run[start : end + 1].sum(), 1e-9)
    return float(found.times[end]) if abrupt and missed > _MISSED else None


def months_differ(exposure: Exposure) -> Iterator[Note]:
    """One line through months that differ describes none of them."""
    found = exposure.claims_by_month
    dispersion, p_value = Months(found.claims, found.at_risk).scatter(np.arange(len(found.claims)))
    if p_value < 0.001 and dispersion > 2:
        yield Note.warning("months_differ")
