"""The lives behind a claims export, over all its markets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from reportgen.core.errors import NotEstimableError
from reportgen.core.exposure.time_scales import Basis
from reportgen.core.groups.samples import FEWEST_FOR_A_SHAPE
from reportgen.core.life.life_data import LifeData
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.fleet.claims.doubts import mileages_missing_unevenly, months_differ, other_reading_by_age
from reportgen.fleet.claims.exposure import ClaimLives, Exposure
from reportgen.fleet.claims.markets import joined_lives
from reportgen.fleet.mileage import note_on_conversion
from reportgen.fleet.population import Lives
from reportgen.notes import Note, Status

_MOSTLY_WITH_MILEAGE = 0.9
"""With fewer, the claims without a mileage could move a line by distance noticeably."""
_MOSTLY_KEPT = 0.75
"""With fewer, the bounds are noticeably wider than all claims would give."""


def lives_of(markets: Sequence[Exposure], basis: Basis, counts: MonthCounts) -> Lives:
    each = [one.by_distance if basis == "km" else one.by_age for one in markets]
    modes: dict[str | None, list[LifeData]] = {}
    for exposure, lives in zip(markets, each, strict=True):
        places: dict[str | None, list[int]] = {}
        for name, claim in zip(exposure.dataset.claims.mode[lives.used].tolist(), lives.used.tolist(), strict=True):
            places.setdefault(name, []).append(claim)
        for name, own in places.items():
            modes.setdefault(name, []).append(exposure.failures(np.array(own), lives.times).scaled(lives.factor))
    data, factor = joined_lives([one.data for one in each]), max(one.factor for one in each)
    if data.n_failures < FEWEST_FOR_A_SHAPE <= sum(one.entered_late for one in each):
        raise NotEstimableError("records_start_too_late", "Hardly a unit was new within the records.")
    notes = (*months_differ(counts), *_notes_on(markets, each, data, basis))
    return Lives(data, modes={name: joined_lives(own) for name, own in modes.items()}, notes=notes, factor=factor)


def _notes_on(markets: Sequence[Exposure], each: Sequence[ClaimLives], data: LifeData, basis: Basis) -> Iterator[Note]:
    failures, factor = sum(one.dataset.n_failures for one in markets), max(one.factor for one in each)
    if late := sum(one.entered_late for one in each):
        status: Status = "note" if data.n_failures >= _MOSTLY_KEPT * (data.n_failures + late) else "caution"
        yield Note.warning("late_entries_thinned", status, count=late)
    if basis == "months":
        yield from [note for one in markets for note in other_reading_by_age(one)][:1]
        if any(one.limit and not one.mileage_for_limit for one in markets):
            yield Note.warning("distance_limit_ignored")
    elif factor != 1:
        yield note_on_conversion(data, factor)
    elif missing := failures - data.n_failures - late:
        uneven = any(0 < one.share_with_mileage < 1 and mileages_missing_unevenly(one) for one in markets)
        status = "caution" if uneven or 1 - missing / failures < _MOSTLY_WITH_MILEAGE else "note"
        yield Note.warning("claims_without_mileage", status, count=missing, uneven=uneven)


def lives_by_month(markets: Sequence[Exposure]) -> list[LifeData]:
    def of_market(exposure: Exposure) -> Iterator[LifeData]:
        claims, at_risk = exposure.dataset.claims, exposure.at_risk_by_age(exposure.mileage_for_limit, pooled=False)
        for row in range(exposure.dataset.months.size):
            own = claims.first[claims.month[claims.first] == row]
            yield replace(exposure.lives(own, None, at_risk, row=row).data, observed_to=None)

    return [joined_lives(month) for month in zip(*map(of_market, markets), strict=True)]
