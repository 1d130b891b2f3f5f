"""A wear-out by age that may be beginning in a fleet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from reportgen.core.arrays import Flags, Floats
from reportgen.core.effects.cells import SURGE
from reportgen.core.effects.strengths import FEWEST_TO_SHOW
from reportgen.core.forecast.exposure_triangle import ExposureTriangle
from reportgen.core.forecast.wear_out import WearOutProfile, wear_out_profile
from reportgen.fleet.mileage import FleetMileage, claim_curves
from reportgen.fleet.model.time_scales import TimeScales

_SHAPES = (3.0, 5.0)
"""From fatigue to corrosion and ageing, most wear-outs have a shape between 2 and 5. A steep one hides longest."""
_STILL_ALLOWED = 1.92
"""The drop in log-likelihood at a one-sided bound of 97.5 %."""
_MOSTLY_ELSE, _TELLING = 0.5, 1.5
"""A wear-out sets in while it has under half of all claims, and has raised the oldest units' hazard by this factor."""
_WELL_OBSERVED = 0.05
"""Of the units in service. At ages that fewer have reached, a hazard is mostly the curve's."""
_EARLY, _CONFIRMING = (0.1, 0.4), 0.03
"""Shares of the age reached. The bend must show again beyond the first, and a rise beyond either, at this p-value."""


@dataclass(frozen=True)
class WearOut:
    """From `age` on, the claims exceed what one Weibull line through the younger ages leads one to expect."""

    age: float
    observed: int
    expected: float
    p_value: float


def wear_out_setting_in(scales: TimeScales, mileages: Sequence[FleetMileage], error_rate: float) -> WearOut | None:
    """A likelihood-ratio test of one line against that line and a steep one."""
    cells = scales.cells
    if cells.claims < FEWEST_TO_SHOW or scales.markets[0].at_ends:
        return None
    # A rush before the warranty ends is no wear-out.
    used = cells.of_bins[:, SURGE] == 0
    claims, at_risk = cells.claims_by_bin * used, scales.fit.at_risk * used
    line, *steep = _lines_by_age(scales, mileages, (1.0, *_SHAPES))
    if claims.sum() < FEWEST_TO_SHOW:
        return None

    def tested(among: Flags) -> tuple[WearOutProfile, float]:
        each = (wear_out_profile(claims * among, at_risk * among, cells.ages, line, one) for one in steep)
        best = max(each, key=lambda one: one.gain)
        return best, float(ndtr(-math.sqrt(2 * best.gain)))

    found, p_value = tested(used)
    p_value = min(len(_SHAPES) * p_value, 1)
    usual, amount = found.curves[found.best], found.claims[found.best]
    times_usual = 1 + amount * found.wear / usual
    is_raised = (times_usual >= _TELLING) & (at_risk >= _WELL_OBSERVED * at_risk.max())
    if p_value > error_rate or amount >= _MOSTLY_ELSE * claims.sum() or not is_raised.any():
        return None
    # Early failures flatten the line, so that a constant hazard after them seems to rise.
    reach = float(cells.ages[at_risk >= _WELL_OBSERVED * at_risk.max()].max())
    later = [cells.ages >= share * reach for share in _EARLY]
    rise = min(_chance_of_rise(claims[own], (at_risk * line)[own], cells.ages[own]) for own in later)
    if rise > _CONFIRMING or tested(later[0])[1] > _CONFIRMING:
        return None
    starts = cells.ages - cells.widths / 2
    older = starts >= (age := max(math.floor(starts[is_raised].min()), 1)) - 0.25
    return WearOut(float(age), round(float(claims[older].sum())), float(usual[older] @ at_risk[older]), p_value)


def _chance_of_rise(claims: Floats, due: Floats, ages: Floats) -> float:
    """Of claims so late, if the hazard were constant."""
    if not claims.any():
        return 1.0
    excess = ages - np.average(ages, weights=due)
    return float(ndtr(-(claims @ excess) / math.sqrt(claims.sum() * np.average(excess**2, weights=due) + 1e-12)))


def largest_wear_out(scales: TimeScales, mileages: Sequence[FleetMileage], curve: Floats) -> Floats:
    """[bin]: `curve` with the wear-out that would bring the most claims, of those that the claims so far allow."""
    cells, ahead = scales.cells, np.concatenate([one.ahead.sum(axis=0) for one in scales.markets])
    hazards = [
        wear_out_profile(cells.claims_by_bin, scales.fit.at_risk, cells.ages, curve, wear).hazard_at(_STILL_ALLOWED)
        for wear in _lines_by_age(scales, mileages, _SHAPES)
    ]
    return max([curve, *hazards], key=lambda hazard: float(hazard @ ahead))


def _lines_by_age(scales: TimeScales, mileages: Sequence[FleetMileage], shapes: Sequence[float]) -> Floats:
    """[shape, bin]: hazards at a low level, less the units that are beyond the limit on distance."""
    triangle = ExposureTriangle.pooled(scales.markets)
    curves = claim_curves(mileages, "months", triangle.edges, float(triangle.edges[-1]))
    return np.hstack([one.hazard_by_bin(np.array([[-6, math.log(shape)] for shape in shapes])) for one in curves])
