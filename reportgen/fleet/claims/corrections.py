"""What each correction of the exposure changed."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.errors import if_possible
from reportgen.core.exposure.at_risk import AtRisk, units_at_risk
from reportgen.core.exposure.delays import delay_quantile, fixed_delay, mean_delay
from reportgen.core.exposure.survivors import ObservationWindow, Survivors
from reportgen.core.exposure.time_scales import AgeScale
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle
from reportgen.core.months import DAYS_PER_MONTH
from reportgen.fleet.claims.exposure import Exposure
from reportgen.fleet.exposure_summary import Correction, Delay, ExposureSummary, MarketSummary

_REFERENCE_AGES = (1, 3, 6, 12, 24, 36)
_ONLY_IF_APPLIED = ("records_start", "removals")

Stage = tuple[bool, Indices, AtRisk]
"""Whether the correction applies, and the claims and units at risk with it."""


def summary_of(markets: Sequence[Exposure]) -> ExposureSummary:
    horizon, each = max(one.by_age.data.horizon for one in markets), list(map(_stages, markets))
    age = max((one for one in _REFERENCE_AGES if one <= horizon), default=1)
    corrections = []
    for step in each[0]:
        stages = [own[step] for own in each]
        applied, claims = any(stage[0] for stage in stages), sum(stage[1].size for stage in stages)
        if applied or step not in _ONLY_IF_APPLIED:
            data = LifeData.joined([_lives(one, *stage[1:], step) for one, stage in zip(markets, stages, strict=True)])
            line = if_possible(partial(fit_mle, data)) if data.n_failures > 1 else None
            shape, share = (line.shape, float(line.probability(age))) if line else (None, None)
            unit_years = sum(stage[2].exposure for stage in stages) / 12
            corrections.append(Correction(step, applied, claims, unit_years, shape, share))
    units = [one.dataset.n_units + 1e-9 for one in markets]
    reporting = [own for one in markets if (own := _reporting_delay(one))]
    return ExposureSummary(
        units_in_service=round(sum(float(own["sales_delay"][2].at_risk[0, 0]) for own in each)),
        sales_source=markets[0].sales[1],
        sales_delay=_mean_of(list(map(_sales_delay, markets)), units),
        reporting_delay=_mean_of(reporting, units) if len(reporting) == len(markets) else None,
        reference_age=age,
        corrections=tuple(corrections),
        markets=tuple(map(_described, markets)) if markets[0].dataset.market or markets[1:] else (),
    )


def _stages(exposure: Exposure) -> dict[str, Stage]:
    dataset, window, first = exposure.dataset, exposure.window, exposure.dataset.claims.first
    survivors, every = exposure.survivors.pooled(), np.concatenate([first, dataset.claims.repeats])
    unremoved, from_new = survivors.still_running(), replace(window, leaving=0, recorded_days=None)
    at_once = ObservationWindow(fixed_delay(0, 30 if dataset.by_month else 1))
    stages: dict[str, tuple[bool, Survivors, ObservationWindow, Indices]] = {
        "uncorrected": (True, survivors.without_dates(), at_once, every),
        "first_claims": (every.size > first.size, survivors.without_dates(), at_once, first),
        "sales_delay": (
            exposure.sales[1] != "none",
            unremoved,
            ObservationWindow(window.sales, window.recorded),
            first,
        ),
        "reporting_delay": (bool(_reporting_delay(exposure)), unremoved, replace(from_new, last_day=None), first),
        "months_limit": (bool(window.last_day), unremoved, from_new, first),
        "removals": (bool(window.leaving or survivors.removals), survivors, replace(window, recorded_days=None), first),
        "records_start": (window.recorded_days is not None, survivors, window, first),
    }
    found: dict[str, Stage] = {}
    for step, (applied, units, limits, chosen) in stages.items():
        if step in _ONLY_IF_APPLIED and not applied:
            found[step] = (False, *list(found.values())[-1][1:])
        else:
            found[step] = applied, chosen, units_at_risk(units, limits, AgeScale(units.days), exposure.ages[chosen])
    return found | {"distance_limit": (bool(exposure.mileage_for_limit), first, exposure.at_risk)}


def _lives(exposure: Exposure, claims: Indices, at_risk: AtRisk, step: str) -> LifeData:
    if step in ("records_start", "distance_limit"):
        return exposure.lives(claims, None, at_risk).data
    return at_risk.with_survivors(exposure.failures(claims))


def _described(exposure: Exposure) -> MarketSummary:
    dataset = exposure.dataset
    mileage = if_possible(lambda: exposure.mileage)
    return MarketSummary(
        dataset.market,
        dataset.n_units,
        dataset.n_failures,
        dataset.spec.warranty.months,
        exposure.limit,
        mileage.median_per_month if mileage else None,
        _sales_delay(exposure),
        _reporting_delay(exposure),
    )


def _sales_delay(exposure: Exposure) -> Delay:
    """A month's units are built in its middle, on average."""
    sales = exposure.window.sales
    return _delay(sales, DAYS_PER_MONTH / 2 - 0.5 if exposure.dataset.by_month and sales.size > 1 else 0)


def _reporting_delay(exposure: Exposure) -> Delay | None:
    is_known = exposure.dataset.reporting_delays or exposure.stated_delay is not None
    return _delay(exposure.reporting_delay) if is_known else None


def _delay(distribution: Floats, less: float = 0) -> Delay:
    return Delay(max(mean_delay(distribution) - less, 0), max(delay_quantile(distribution, 0.9) - less, 0))


def _mean_of(delays: Sequence[Delay], units: Sequence[float]) -> Delay:
    if len(delays) == 1:
        return delays[0]
    return Delay(*np.average([(one.mean_days, one.p90_days) for one in delays], axis=0, weights=units).tolist())
