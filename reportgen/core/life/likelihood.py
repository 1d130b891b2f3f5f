"""The Weibull log-likelihood under any censoring.

A line on Weibull paper is Y = shape · (ln t − centre) + level. The log-likelihood is concave in
(level, shape), so it has one maximum and convex contours. With late entry, each unit's likelihood is divided by its
chance of surviving to its entry. It is then concave in (level + ln shape, shape), the log of the hazard rate.
"""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from reportgen.core.arrays import Floats
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.weibull import Weibull

_CELLS_AT_ONCE = 2_000_000
_CONDENSE_FROM = 4000
_LARGEST_EXPONENT = 300.0


def dot(left: Floats, right: Floats) -> float:
    """A dot product whose rounding does not depend on the number of threads, as BLAS's does."""
    return float(np.einsum("i,i->", left, right))


def log_of_failing(log_hazard: Floats) -> Floats:
    """ln(1 − exp(−H)) from ln H, without underflow."""
    inside = np.clip(log_hazard, -_LARGEST_EXPONENT, _LARGEST_EXPONENT)
    return np.asarray(np.log(-np.expm1(-np.exp(inside))) + np.minimum(log_hazard - inside, 0))


def condense(values: Floats, counts: Floats, width: float, many: int = _CONDENSE_FROM) -> tuple[Floats, Floats]:
    """Of many values, those in each bin of `width` give way to two with the same mean and variance."""
    if values.size < many:
        return values, counts
    width = max(width, float(np.ptp(values)) / 20_000)
    offset = values - values.min()
    bins = (offset / width).astype(np.intp)
    offset -= bins * width
    totals = np.bincount(bins, counts)
    used = np.flatnonzero(totals)
    mean = np.bincount(bins, counts * offset)[used] / totals[used]
    square = np.bincount(bins, counts * offset**2)[used] / totals[used]
    deviation = np.sqrt(np.maximum(square - mean**2, 0))
    middle = values.min() + used * width + mean
    return np.concatenate([middle - deviation, middle + deviation]), np.tile(totals[used] / 2, 2)


def with_fewer_suspensions(data: LifeData) -> LifeData:
    """A stand-in for searches that fit many times. Its likelihood is the same to about six digits."""
    if data.suspensions.size < 10 * _CONDENSE_FROM:
        return data
    ran, width = data.suspensions > 0, np.log(data.last_failure / data.first_failure) / 500
    logs, counts = condense(np.log(data.suspensions[ran]), data.suspension_counts[ran], width)
    order = np.argsort(logs)
    times, counts = (
        np.append(data.suspensions[~ran], np.exp(logs[order])),
        np.append(data.suspension_counts[~ran], counts[order]),
    )
    return replace(data, suspensions=times, suspension_counts=counts)


@dataclass(frozen=True, eq=False)
class Likelihood:
    """All log times are relative to `centre`."""

    centre: float
    exact_failures: float
    exact_log_sum: float
    survived: Floats
    """The last log time at which each unit was known to work."""
    survived_counts: Floats
    interval_end: Floats
    interval_width: Floats
    """ln(to/from): infinite when left-censored."""
    interval_counts: Floats
    entered: Floats
    entered_counts: Floats

    @classmethod
    def of(cls, data: LifeData) -> Self:
        centre = float(np.log(data.last_time))
        times = np.concatenate([data.failures, data.suspensions, data.interval_from])
        counts = np.concatenate([data.failure_counts, data.suspension_counts, data.interval_counts])
        if times.min() == 0:
            times, counts = times[times > 0], counts[times > 0]
        survived = np.log(times) - centre
        with np.errstate(divide="ignore"):
            width = np.log1p((data.interval_to - data.interval_from) / data.interval_from)
        return cls(
            centre,
            float(data.failure_counts.sum()),
            dot(data.failure_counts, survived[: data.failures.size]),
            survived,
            counts,
            np.log(data.interval_to) - centre,
            width,
            data.interval_counts,
            np.log(data.entries) - centre,
            data.entry_counts,
        )

    def level_of(self, model: Weibull) -> float:
        return float(model.shape * (self.centre - np.log(model.scale - model.threshold)))

    def condensed(self, shape: float) -> Self:
        """A stand-in of a few thousand rows, true to about nine digits near `shape`."""
        survived, counts = condense(self.survived, self.survived_counts, 0.01 / shape)
        entered, entered_counts = condense(self.entered, self.entered_counts, 0.01 / shape)
        return replace(self, survived=survived, survived_counts=counts, entered=entered, entered_counts=entered_counts)

    def exposure(self, shape: float) -> float:
        """Σ (t^b − entry^b), with a failure in an interval at both ends: enough for a first guess of the level."""
        parts = [(self.survived_counts, self.survived), (self.interval_counts, self.interval_end)]
        return sum(dot(counts, np.exp(shape * logs)) for counts, logs in [*parts, (-self.entered_counts, self.entered)])

    def __call__(self, level: Floats, shape: Floats) -> Floats:
        """The log-likelihood of each line."""
        step = max(1, _CELLS_AT_ONCE // (self.survived.size + self.interval_end.size + self.entered.size))
        starts = range(0, level.size, step)
        return np.concatenate([self._block(level[at : at + step], shape[at : at + step]) for at in starts])

    def at(self, level: float, shape: float) -> float:
        return float(self._block(np.array([level]), np.array([shape]))[0])

    def _block(self, level: Floats, shape: Floats) -> Floats:
        total = self.exact_failures * (np.log(shape) + level - self.centre) + (shape - 1) * self.exact_log_sum
        level, shape = level[:, None], shape[:, None]
        hazard = np.exp(np.minimum(shape * self.survived + level, _LARGEST_EXPONENT))
        total -= np.einsum("ij,j->i", hazard, self.survived_counts)
        if self.entered.size:
            before = np.exp(np.minimum(shape * self.entered + level, _LARGEST_EXPONENT))
            total += np.einsum("ij,j->i", before, self.entered_counts)
            # Hazards that were capped would cancel, and make an absurd line look good.
            total[hazard.max(axis=1) >= np.exp(_LARGEST_EXPONENT)] = -np.exp(_LARGEST_EXPONENT)
        if self.interval_end.size:
            within = shape * self.interval_end + level + np.log(-np.expm1(-shape * self.interval_width))
            total += np.einsum("ij,j->i", log_of_failing(within), self.interval_counts)
        return np.asarray(total)

    def derivatives(self, level: float, shape: float) -> tuple[Floats, Floats]:
        """The score and the observed information, in (level, shape)."""
        logs, counts = self.survived, self.survived_counts
        if self.entered.size:
            logs, counts = np.append(logs, self.entered), np.append(counts, -self.entered_counts)
        hazard = counts * np.exp(shape * logs + level)
        total, first, second = float(hazard.sum()), dot(hazard, logs), dot(hazard * logs, logs)
        exact = self.exact_failures
        score = np.array([exact - total, exact / shape + self.exact_log_sum - first])
        information = np.array([[total, first], [first, second + exact / shape**2]])
        if self.interval_end.size:
            width = np.minimum(self.interval_width, _LARGEST_EXPONENT / shape)
            log_within = shape * self.interval_end + level + np.log(-np.expm1(-shape * width))
            within = np.exp(np.clip(log_within, -_LARGEST_EXPONENT, np.log(_LARGEST_EXPONENT)))
            slope = within / np.expm1(within)
            bend = self.interval_counts * slope * (slope + within - 1)
            slope *= self.interval_counts
            widening = width / np.expm1(shape * width)
            by_shape = self.interval_end + widening
            cross = dot(bend, by_shape)
            score += [slope.sum(), dot(slope, by_shape)]
            corner = dot(bend, by_shape**2) + dot(slope, widening * (widening + width))
            information += [[bend.sum(), cross], [cross, corner]]
        if self.entered.size:
            # Without this term the curvature is that of the concave form. It is 0 at the maximum.
            information[1, 1] -= score[0] / shape**2
        return score, information


def log_likelihood(data: LifeData, model: Weibull) -> float:
    likelihood = Likelihood.of(data.shifted(model.threshold) if model.threshold else data)
    return likelihood.at(likelihood.level_of(model), model.shape)
