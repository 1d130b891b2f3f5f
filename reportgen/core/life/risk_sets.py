"""What follows from the units at risk at each failure. It holds with late entry, where ranks do not."""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from reportgen.core.arrays import Floats, tally
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.weibull import Weibull

ENOUGH_AT_RISK = 5
"""With fewer, one failure takes the product-limit estimate up by a quarter or more, for all later ages."""
_BANDS = 6


@dataclass(frozen=True, eq=False)
class RiskSets:
    """Each is [distinct failure time]. A failure within an interval counts at its middle."""

    time: Floats
    failures: Floats
    at_risk: Floats

    @classmethod
    def of(cls, data: LifeData) -> "RiskSets":
        time, failures = tally(*_failures(data))
        return cls(time, failures, at_risk(data, time))

    def cumulative_hazard(self, times: Floats) -> Floats:
        """Nelson and Aalen's estimate."""
        steps = np.append(0, np.cumsum(self.failures / self.at_risk))
        return np.asarray(steps[np.searchsorted(self.time, times, side="right")])


def _failures(data: LifeData) -> tuple[Floats, Floats]:
    middles = (data.interval_from + data.interval_to) / 2
    return np.append(data.failures, middles), np.append(data.failure_counts, data.interval_counts)


def _exits(data: LifeData) -> tuple[Floats, Floats]:
    times, counts = _failures(data)
    return np.append(times, data.suspensions), np.append(counts, data.suspension_counts)


def at_risk(data: LifeData, times: Floats) -> Floats:
    """The units that had entered before each time, and had not left before it."""

    def from_then_on(ages: Floats, counts: Floats) -> Floats:
        order = np.argsort(ages, kind="stable")
        return np.asarray(counts.sum() - np.append(0, np.cumsum(counts[order]))[np.searchsorted(ages[order], times)])

    return from_then_on(*_exits(data)) - from_then_on(data.entries, data.entry_counts)


def well_observed_from(data: LifeData) -> float:
    """The age from which enough units are at risk; or as many as ever are."""
    starts = np.append(0, data.entries)
    counts = at_risk(data, np.nextafter(starts, np.inf))
    return float(starts[np.argmax(counts >= min(ENOUGH_AT_RISK, counts.max()))])


def product_limit(data: LifeData, line: Weibull | None) -> tuple[Floats, Floats]:
    """The failure times, and the share failed by each. 100 % is left out.

    Where too few young units were seen, it starts later, from the share that the `line` gives for that age.
    """
    sets, start = RiskSets.of(data), well_observed_from(data)
    used = sets.time > start
    before = float(line.probability(start)) if line else 0.0
    surviving = (1 - before) * np.cumprod(1 - sets.failures[used] / sets.at_risk[used])
    return sets.time[used][surviving > 1e-12], 1 - surviving[surviving > 1e-12]


def band_ends(data: LifeData, bands: int) -> Floats:
    """Of bands with equally many failures, without that of the last."""
    times = np.append(data.failures, data.interval_to)
    counts, order = np.append(data.failure_counts, data.interval_counts), np.argsort(times, kind="stable")
    places = np.searchsorted(np.cumsum(counts[order]), counts.sum() * np.arange(1, bands) / bands)
    return np.setdiff1d(times[order][places], times.max())


def misfit_p_value(data: LifeData, line: Weibull) -> float:
    """Pearson's test of the failures in each band of ages against the line's hazard there."""
    ends = band_ends(data, _BANDS)
    if ends.size < 2:
        return 1.0
    failed, failures = np.append(data.failures, data.interval_to), np.append(data.failure_counts, data.interval_counts)
    times = np.concatenate([failed, data.suspensions, data.entries])
    counts = np.concatenate([failures, data.suspension_counts, -data.entry_counts])
    expected = np.diff([counts @ (np.minimum(times, end) / line.scale) ** line.shape for end in (0, *ends, np.inf)])
    observed = np.bincount(np.searchsorted(ends, failed), failures, expected.size)
    return float(chdtrc(expected.size - 2, ((observed - expected) ** 2 / expected).sum()))
