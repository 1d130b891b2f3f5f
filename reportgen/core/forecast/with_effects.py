"""The hazards of each production month under the averaged curves and the effects."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Flags, Floats
from reportgen.core.effects.cells import Cells
from reportgen.core.forecast.bad_month import extra_hazard_of_run
from reportgen.core.forecast.expected_claims import ExpectedClaims, MonthHazard, expected_claims, usual_hazard
from reportgen.core.forecast.exposure_triangle import ExposureTriangle

_LARGEST_LOG = 6.0
"""Of one effect. More would only overflow."""


@dataclass(frozen=True, eq=False)
class HazardsWithEffects:
    """Where an array has the axis `draw`, row 0 is the estimate."""

    markets: Sequence[ExposureTriangle]
    cells: Cells
    ordinary: Flags
    curves: Floats
    """[draw, bin]"""
    effects: Floats
    """[draw, place]"""
    levels: Floats
    """[month]: the factor of an ordinary month of its time."""
    rng: np.random.Generator
    _extra: dict[int, Floats] = field(default_factory=dict, init=False)

    def _factors(self, places: slice) -> Floats:
        return np.asarray(np.exp(self.effects[:, places].clip(-_LARGEST_LOG, _LARGEST_LOG)))

    @cached_property
    def by_age(self) -> Floats:
        """[market, draw, age]"""
        by_bin = self.curves * np.exp((self.effects[:, self.cells.columns] @ self.cells.of_bins.T).clip(None, 30))
        return np.ascontiguousarray(by_bin.reshape(len(by_bin), len(self.markets), -1).transpose(1, 0, 2))

    @cached_property
    def by_month(self) -> Floats:
        return self._factors(self.cells.months)

    @cached_property
    def by_calendar(self) -> Floats:
        return self._factors(self.cells.calendar_months)

    def expected(self) -> ExpectedClaims:
        return expected_claims(self.markets, self._of_month, len(self.curves) - 1, self.by_calendar)

    def _of_month(self, month: int) -> MonthHazard:
        calendar = np.array([one.calendar.mean_factors(self.by_calendar, month) for one in self.markets])
        hazard = self.by_age * self.by_month[:, month, None]
        if not self.ordinary[month]:
            hazard += self._extra_hazard(month)
        hazard *= calendar
        if_ordinary = np.cumsum(self.levels[month] * self.by_age[:, 0] * calendar[:, 0], axis=1)
        return MonthHazard(np.cumsum(hazard, axis=2, out=hazard), if_ordinary, calendar)

    def _extra_hazard(self, month: int) -> Floats:
        """[market, draw, age]. Bad months side by side have one cause, and so one course."""
        usual, relative = usual_hazard(self.by_age[:, 0], self.markets)
        if month not in self._extra:
            run_of = np.cumsum(self.ordinary)
            rows = np.flatnonzero(~self.ordinary & (run_of == run_of[month]))
            claims = np.sum([one.claims[rows] for one in self.markets], axis=0)
            so_far = [one.at_risk * one.calendar.factors_so_far(self.by_calendar[0]) for one in self.markets]
            at_risk, ordinary = np.sum(so_far, axis=0)[rows], self.by_month[0, rows].mean() * usual
            found = extra_hazard_of_run(
                self.markets[0].edges, claims, at_risk, ordinary, self.rng, len(self.curves) - 1
            )
            self._extra.update(zip(rows.tolist(), found, strict=True))
        return np.asarray(self._extra[month] * relative[:, None])
