"""The claims to expect of every unit, from its ages at risk and its stratum. The model is

    hazard = curve(band of ages) × level(stratum) × the ratio of each driver that the unit has

A stratum is a production month in one market. The axes are named

    history  units that pass each age at the same time, and so in the same season and with the same reports
    cell     units of one history and one stratum that are at risk between the same two ages
    row      a row of the data
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Flags, Floats, Indices
from reportgen.core.drivers.stratified import LARGEST_LOG_RATIO

_CLAIMS_IN_A_BAND, _MOST_BANDS = 15, 40
_ROUNDS = 12
_STEPS_IN_A_BIN = 8


@dataclass(frozen=True, eq=False)
class Rows:
    """Each is [row]. Ages are counted in bins, with fractions.

    A row with a negative count takes back the ages after a failure, at which its unit was counted with the others.
    """

    history: Indices
    stratum: Indices
    start: Floats
    end: Floats
    count: Floats
    claims: Floats
    failed_at: Floats


@dataclass(frozen=True, eq=False)
class RiskTable:
    exposure: Floats
    """[history, bin]: of one unit that passes the whole bin."""
    bands: Indices
    """[history, bin]"""
    claims_by_band: Floats
    history: Indices
    stratum: Indices
    start: Floats
    end: Floats
    """[cell], all four."""
    cell: Indices
    count: Floats
    claims: Floats
    """[row], all three."""

    @classmethod
    def of(cls, exposure: Floats, markets: Indices, rows: Rows) -> "RiskTable":
        """`markets` is [history]. Each has a curve of its own."""
        bins, failed = exposure.shape[1], np.flatnonzero(rows.claims)
        market, age = (
            markets[rows.history[failed]],
            (np.ceil(rows.failed_at[failed]) - 1).clip(0, bins - 1).astype(np.intp),
        )
        by_bin = np.zeros((int(markets.max()) + 1, bins))
        np.add.at(by_bin, (market, age), rows.claims[failed])
        each = np.maximum(by_bin.sum(axis=1, keepdims=True) / _MOST_BANDS, _CLAIMS_IN_A_BAND)
        # The ages after the last claim join the last band that has one.
        before = np.minimum(np.cumsum(by_bin, axis=1) - by_bin, by_bin.sum(axis=1, keepdims=True) - each / 2).clip(0)
        bands = (before // each).astype(np.intp) + (_MOST_BANDS + 1) * np.arange(len(by_bin))[:, None]

        steps = [np.round(one.clip(0, bins) * _STEPS_IN_A_BIN).astype(np.intp) for one in (rows.start, rows.end)]
        sizes = len(exposure), int(rows.stratum.max()) + 1, *[bins * _STEPS_IN_A_BIN + 1] * 2
        keys, cell = np.unique(np.ravel_multi_index((rows.history, rows.stratum, *steps), sizes), return_inverse=True)
        history, stratum, start, end = np.unravel_index(keys, sizes)
        by_band = np.bincount(bands.ravel(), by_bin.ravel()).astype(float)
        ages = start / _STEPS_IN_A_BIN, end / _STEPS_IN_A_BIN
        return cls(exposure, bands[markets], by_band, history, stratum, *ages, cell, rows.count, rows.claims)

    def in_strata(self, joined: Indices) -> "RiskTable":
        """`joined` has a new stratum for each present one."""
        return replace(self, stratum=joined[self.stratum])

    @cached_property
    def stratum_of_rows(self) -> Indices:
        return np.asarray(self.stratum[self.cell])

    @cached_property
    def claims_by_stratum(self) -> Floats:
        return np.bincount(self.stratum_of_rows, self.claims).astype(float)

    def _places(self, ages: Floats) -> tuple[Indices, Floats]:
        whole = np.minimum(ages.astype(np.intp), self.exposure.shape[1] - 1)
        return self.history * self.exposure.shape[1] + whole, ages - whole

    def cumulative(self, curve: Floats) -> Floats:
        """[cell]: the claims of one unit, from the hazard of each band."""
        by_bin = curve[self.bands] * self.exposure
        before, own = (np.cumsum(by_bin, axis=1) - by_bin).ravel(), by_bin.ravel()
        start, end = (before[place] + part * own[place] for place, part in map(self._places, (self.start, self.end)))
        return np.asarray(end - start)

    def at_risk(self, units: Floats) -> Floats:
        """[band]: the exposure of these units [cell]."""
        size, total = self.exposure.size, np.zeros(self.exposure.shape)
        for sign, (place, part) in zip((-1, 1), map(self._places, (self.start, self.end)), strict=True):
            ending = np.bincount(place, units, size).reshape(total.shape)
            beyond = np.cumsum(ending[:, ::-1], axis=1)[:, ::-1] - ending
            total += sign * (beyond + np.bincount(place, units * part, size).reshape(total.shape))
        return np.bincount(self.bands.ravel(), (total * self.exposure).ravel(), self.claims_by_band.size).astype(float)


@dataclass(frozen=True, eq=False)
class Baseline:
    expected: Floats
    """[row]. In each stratum they add up to its claims."""
    log_ratios: Floats
    errors: Floats
    """[driver], both."""


def fit_baseline(table: RiskTable, drivers: Sequence[Flags]) -> Baseline:
    """By iterative proportional fitting. Each of the `drivers` is [row]."""
    pattern = sum((1 << place) * one for place, one in enumerate(drivers)) + np.zeros(table.cell.size, dtype=np.intp)
    occurs = np.bincount(pattern) > 0
    # [pattern, driver], for each combination of the drivers that some unit has.
    has, pattern = (
        1.0 * (np.flatnonzero(occurs)[:, None] >> np.arange(len(drivers)) & 1),
        (np.cumsum(occurs) - 1)[pattern],
    )
    cells, strata, claims = table.stratum.size, table.claims_by_stratum.size, table.claims_by_stratum
    units = np.bincount(pattern * cells + table.cell, table.count, len(has) * cells).reshape(-1, cells)
    observed = np.bincount(pattern, table.claims, len(has)) @ has
    levels, log_ratios, information = np.ones(strata), np.zeros(len(drivers)), np.eye(len(drivers))
    for _ in range(_ROUNDS):
        at_risk = table.at_risk(np.exp(has @ log_ratios) @ units * levels[table.stratum])
        each = table.cumulative(table.claims_by_band / np.maximum(at_risk, 1e-12))
        # [pattern, stratum], at a level of 1.
        plain = np.array([np.bincount(table.stratum, own * each, strata) for own in units]).clip(0)
        shares = plain * np.exp(has @ log_ratios)[:, None]
        shares /= np.maximum(shares.sum(axis=0), 1e-300)
        means = has.T @ shares
        information = (has.T * (shares @ claims)) @ has - (means * claims) @ means.T + 1e-6 * np.eye(len(drivers))
        step = np.linalg.solve(information, observed - means @ claims).clip(-1.5, 1.5)
        log_ratios = (log_ratios + step).clip(-LARGEST_LOG_RATIO, LARGEST_LOG_RATIO)
        due = np.exp(has @ log_ratios) @ plain
        levels = np.where(due > 0, claims / np.maximum(due, 1e-300), 0)
    expected = table.count * np.exp(has @ log_ratios)[pattern] * (each * levels[table.stratum])[table.cell]
    return Baseline(expected, log_ratios, np.sqrt(np.diag(np.linalg.inv(information))))
