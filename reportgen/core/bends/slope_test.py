"""Ronniger's tests for a mixture: the best split into two lines, the slope test, and their comparison."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from reportgen.core.arrays import Floats, Indices
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.pivotal import StandardSamples
from reportgen.core.life.ranks import Ranks
from reportgen.core.life.regression import fit_lines
from reportgen.core.life.weibull import Weibull

FEWEST_IN_SECTION = 3


@dataclass(frozen=True, eq=False)
class Splits:
    """For each row of log times."""

    points_before: Indices
    early_slope: Floats
    late_slope: Floats
    found: Floats
    """The mean r of both sections, or −∞ if there is no split."""


def best_splits(log_time: Floats, height: Floats, weight: Floats) -> Splits:
    """The split with the highest mean r. Running sums make the search linear in the number of points."""

    def from_the_start(x: Floats, y: Floats, w: Floats) -> tuple[Floats, Floats]:
        # Measured from the first point, tied times are exactly 0 and short sections lose no digits.
        x, y, count = x - x[:, :1], y - y[0], np.cumsum(w)
        sum_x, sum_y = np.cumsum(w * x, axis=1), np.cumsum(w * y)
        xx = np.cumsum(w * x * x, axis=1) - sum_x**2 / count
        xy = np.cumsum(w * y * x, axis=1) - sum_x * sum_y / count
        yy = np.cumsum(w * y * y) - sum_y**2 / count
        kept = slice(FEWEST_IN_SECTION - 1, -FEWEST_IN_SECTION)
        with np.errstate(divide="ignore", invalid="ignore"):
            return xy[:, kept] / xx[:, kept], xy[:, kept] / np.sqrt(xx[:, kept] * yy[kept])

    early_slope, early_r = from_the_start(log_time, height, weight)
    late_slope, late_r = (part[:, ::-1] for part in from_the_start(log_time[:, ::-1], height[::-1], weight[::-1]))
    mean_r = np.nan_to_num((early_r + late_r) / 2, nan=-np.inf, neginf=-np.inf)
    rows, best = np.arange(len(log_time)), np.argmax(mean_r, axis=1)
    return Splits(best + FEWEST_IN_SECTION, early_slope[rows, best], late_slope[rows, best], mean_r[rows, best])


def best_split(time: Floats, height: Floats) -> int:
    """How many points lie before the bend. They keep the heights that the whole sample gives them."""
    if time.size >= 2 * FEWEST_IN_SECTION:
        splits = best_splits(np.log(time)[None], height, np.ones(time.size))
        if np.isfinite(splits.found[0]):
            return int(splits.points_before[0])
    raise NotEstimableError("cannot_tell", "There are too few different failure times for two sections.")


def slope_tolerance(failures: int, confidence: float) -> float:
    """The slope test's band is b·(1 ± this)."""
    return float(ndtri((1 + confidence) / 2)) * 0.78 / math.sqrt(failures)


def slope_test_false_alarms(ranks: Ranks, samples: StandardSamples, confidence: float) -> float:
    """How often the slope test finds a mixture in unmixed samples with the data's suspensions and ties."""
    time = ranks.time[samples.index]
    middle = (np.searchsorted(time, time) + np.searchsorted(time, time, side="right") - 1) // 2
    log_time = samples.log_time[:, middle]
    splits = best_splits(log_time, samples.height, samples.weight)
    overall, _ = fit_lines(log_time, samples.height, "y_on_x", weight=samples.weight)
    departure = np.maximum(np.abs(splits.early_slope / overall - 1), np.abs(splits.late_slope / overall - 1))
    return float(np.mean(departure > slope_tolerance(ranks.time.size, confidence)))


def comparison_probability(lines: tuple[Weibull, Weibull], points: tuple[int, int], share: float = 0.1) -> float:
    """The "Aussagewahrscheinlichkeit" that two lines differ at `share` failed.

    The published y is not dimensionless; this form is reconstructed to agree with large-sample theory.
    It depends only on the ratio of the lives, which is used here so that nothing overflows.
    """
    log_lives = [math.log(line.scale) + math.log(-math.log1p(-share)) / line.shape for line in lines]
    ratio = math.exp(-min(abs(log_lives[0] - log_lives[1]), 100))
    first, second = (1 / (line.shape * math.sqrt(count)) for line, count in zip(lines, points, strict=True))
    z = (ratio * first + second) * (first + ratio * second)
    y = math.sqrt(1 - share) * -math.log1p(-share) * (1 - ratio**2) / (2 * math.sqrt(share * ratio * z))
    y = min(y, 3.775)  # The polynomial turns here.
    return -math.expm1(-math.exp(-0.3507 + 1.4752 * y - 0.1954 * y**2))
