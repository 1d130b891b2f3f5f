"""What each correction of the exposure changed."""

from dataclasses import replace
from functools import partial

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.errors import if_possible
from reportgen.core.exposure.at_risk import units_at_risk
from reportgen.core.exposure.delays import delay_quantile, fixed_delay, mean_delay
from reportgen.core.exposure.survivors import ObservationWindow
from reportgen.core.exposure.time_scales import AgeScale
from reportgen.core.life.mle import fit_mle
from reportgen.core.months import DAYS_PER_MONTH
from reportgen.fleet.claims.doubts import doubts_about_exposure
from reportgen.fleet.claims.exposure import Exposure
from reportgen.fleet.exposure_summary import Correction, Delay, ExposureSummary

_REFERENCE_AGES = (1, 3, 6, 12, 24, 36)


def summary_of(exposure: Exposure) -> ExposureSummary:
    dataset, window, horizon = exposure.dataset, exposure.window, exposure.by_age.data.horizon
    age = max((one for one in _REFERENCE_AGES if one <= horizon), default=1)
    survivors, first = dataset.survivors.pooled(), dataset.claims.first
    every, time_scale = np.concatenate([first, dataset.claims.repeats]), AgeScale(survivors.days)
    at_once, sold = (
        ObservationWindow(fixed_delay(0, 30 if dataset.by_month else 1)),
        ObservationWindow(window.sales, window.recorded),
    )
    stages = {
        "uncorrected": (True, survivors.without_dates(), at_once, every),
        "first_claims": (every.size > first.size, survivors.without_dates(), at_once, first),
        "sales_delay": (exposure.sales[1] != "none", survivors, sold, first),
        "reporting_delay": (bool(dataset.reporting_delays), survivors, replace(window, last_day=None), first),
        "months_limit": (bool(window.last_day), survivors, window, first),
    }
    found = {
        step: (applied, chosen, units_at_risk(units, limits, time_scale, exposure.ages[chosen]))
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
        notes=tuple(doubts_about_exposure(exposure)),
    )


def _delay(distribution: Floats, less: float = 0) -> Delay:
    return Delay(max(mean_delay(distribution) - less, 0), max(delay_quantile(distribution, 0.9) - less, 0))
