"""The exposure behind a claims export. It is computed once, and every analysis shares it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.digits import rounded_down
from reportgen.core.errors import if_possible
from reportgen.core.exposure.at_risk import AtRisk, units_at_risk
from reportgen.core.exposure.delays import fixed_delay, mean_delay, shortened_by, usual_delay, with_mean
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.exposure.mileage_fit import MileageFit, Usage, fit_mileage
from reportgen.core.exposure.sales_season import SalesSeason
from reportgen.core.exposure.survivors import ObservationWindow, Removals, Survivors
from reportgen.core.exposure.time_scales import AgeScale, DistanceScale, distance_grid
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle
from reportgen.core.months import DAYS_PER_MONTH, DAYS_PER_YEAR
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.fleet.claims.rework import SinceRework, first_repairs_of, since_rework
from reportgen.fleet.exposure_summary import SalesSource
from reportgen.fleet.mileage import as_distances

_GOLDEN = (math.sqrt(5) - 1) / 2
_MOST_REPAIRED_RATIO = 1.0
"""More comes from repairs that do not hold, and those made before the records have long come back."""
_FEWEST_ENTERED = 0.2
"""Where the records start late, a month's youngest ages rest on a few late sales. It counts from this share on."""


@dataclass(frozen=True, eq=False)
class ClaimLives:
    """First claims and survivors on one basis."""

    data: LifeData
    used: Indices
    """The claims that are in it."""
    times: Floats | None
    """Of every claim; None where they are ages."""
    factor: float = 1.0
    """What the ages were multiplied by."""
    entered_late: int = 0
    """The claims that were left out for that reason."""


@dataclass(frozen=True, eq=False)
class Exposure:
    """Each part is computed when first asked for."""

    dataset: ClaimsDataset

    @property
    def limit(self) -> float | None:
        return self.dataset.spec.warranty.distance(self.dataset.unit)

    @cached_property
    def sales_season(self) -> SalesSeason | None:
        dataset = self.dataset
        has_no_dates = not (dataset.survivors.dated.any() or dataset.undated_are_unsold or dataset.delays_of_units)
        return dataset.sales_season() if has_no_dates and dataset.spec.delay_months is None else None

    @cached_property
    def _with_dates(self) -> Survivors:
        dataset, season = self.dataset, self.sales_season
        return season.dating(dataset.survivors, dataset.months, dataset.cutoff) if season else dataset.survivors

    @cached_property
    def sales(self) -> tuple[Floats, SalesSource]:
        dataset, stated = self.dataset, self.dataset.spec.delay_months
        if self.sales_season:
            return self.sales_season.distribution, "claims"
        seen = dataset.delays_of_units or dataset.delays_of_claims
        if dataset.undated_are_unsold or not dataset.survivors.undated.any():
            return seen.distribution if seen else fixed_delay(0), "dates"
        if stated is None and seen:
            return seen.distribution, "units" if dataset.delays_of_units else "claims"
        days = (stated or 0) * DAYS_PER_MONTH
        if seen and dataset.cleaned.facts.sales_delays_vary:
            # Claims with a date have their true ages, so the units without one must scatter as those do.
            return with_mean(seen.distribution, days + 14.5 * dataset.by_month), "given"
        return fixed_delay(days, 30 if dataset.by_month else 1), "none" if stated is None else "given"

    @cached_property
    def window(self) -> ObservationWindow:
        stated = self._stated_window
        return stated if stated.recorded_days is None else replace(stated, repaired_ratio=self.repaired_ratio)

    @cached_property
    def repaired_ratio(self) -> float:
        """The claim rate of repaired units over that of others of their age, as the repeats in the records show it."""
        dataset, window = self.dataset, self._stated_window
        if not dataset.claims.repeats.size:
            return 0.0
        since = since_rework(first_repairs_of(dataset), self._seen_under(window), mean_delay(window.reporting))
        return min(since.observed / (since.expected + 1), _MOST_REPAIRED_RATIO)

    def _seen_under(self, window: ObservationWindow) -> AtRisk:
        survivors = self._with_dates.pooled()
        return units_at_risk(survivors, window, AgeScale(survivors.days), self.ages[self.dataset.claims.first])

    @cached_property
    def _stated_window(self) -> ObservationWindow:
        dataset, (sales, source), spec = self.dataset, self.sales, self.dataset.spec
        recorded = (
            dataset.survivors.recorded_share(sales) if source in ("units", "claims") else float(source == "dates")
        )
        return ObservationWindow(
            sales,
            1.0 if self.sales_season else recorded,
            np.pad(self.reporting_delay, (dataset.cutoff - self.booked_until, 0)),
            spec.warranty.last_day,
            dataset.by_month,
            leaving=self.leaving if dataset.removals_a_day is None else 0,
            recorded_days=None if spec.records_start is None else dataset.cutoff - spec.records_start + 1,
        )

    @property
    def leaving(self) -> float:
        """The hazard of a day that a unit leaves the fleet, from the cut-off on."""
        stated = self.dataset.spec.leave_per_year
        return self.dataset.removals_a_day or 0 if stated is None else -math.log1p(-stated) / DAYS_PER_YEAR

    @property
    def stated_delay(self) -> Floats | None:
        """From repair to report, if the job has one and the claims are dated by their repair alone."""
        dataset, days = self.dataset, self.dataset.spec.reporting_delay_days
        by_report = dataset.reporting_delays or any(note.code == "reported_as_failed" for note in dataset.account.notes)
        return None if days is None or by_report else usual_delay(days)

    @cached_property
    def reporting_delay(self) -> Floats:
        """Without report dates, an earlier cut-off keeps the repairs before it that were reported after it."""
        dataset = self.dataset
        if (stated := self.stated_delay) is not None:
            return shortened_by(stated, (dataset.cleaned.facts.cutoff or 0) - dataset.cutoff)
        return dataset.reporting_delays.distribution if dataset.reporting_delays else fixed_delay(0)

    @property
    def booked_until(self) -> int:
        """The cut-off, or the last batch before it."""
        dataset = self.dataset
        return int(dataset.batches.last_by(np.array([dataset.cutoff]))[0]) if dataset.batches else dataset.cutoff

    @cached_property
    def since_campaigns(self) -> SinceRework:
        dataset = self.dataset
        if not dataset.reworked.age.size:
            return SinceRework()
        return since_rework(dataset.reworked, self._seen_under(self.window), mean_delay(self.window.reporting))

    @cached_property
    def survivors(self) -> Survivors:
        """A unit that a campaign has improved counts as removed, for the share of its claims that it is spared."""
        dataset, spared = self.dataset, self.since_campaigns.spared
        if not spared:
            return self._with_dates
        reworked, at = dataset.reworked, np.zeros(dataset.survivors.dated.shape)
        own = ~reworked.has_claim
        ages = reworked.age[own].astype(np.intp).clip(0, dataset.survivors.days - 1)
        np.add.at(at, (reworked.month[own], ages), spared)
        unrecorded = np.zeros(at.shape)
        if self.window.recorded_days is not None:
            then = np.minimum(reworked.watched_to[own].astype(np.intp) - self.window.recorded_days, ages)
            np.add.at(unrecorded, (reworked.month[own][then >= 0], then[then >= 0]), spared)
        return self._with_dates.also_removing(Removals(at, unrecorded))

    @cached_property
    def share_ever_sold(self) -> float:
        """Below 1 where old units without a date count as unsold."""
        dataset = self.dataset
        return dataset.survivors.recorded_share(self.sales[0]) or 1.0 if dataset.undated_are_unsold else 1.0

    @cached_property
    def ages(self) -> Floats:
        """Of every claim, in months. Whole months are spread evenly over the ages they stand for."""
        claims = self.dataset.claims
        if claims.whole_months is None:
            return np.maximum(claims.days, 0.5) / DAYS_PER_MONTH
        start, end = self._month_around(claims.whole_months)
        return np.asarray(start + (end - start) * (np.arange(1, start.size + 1) * _GOLDEN % 1))

    def _month_around(self, months: Floats) -> tuple[Floats, Floats]:
        end = np.minimum(months + 0.5, self.dataset.spec.warranty.months or np.inf)
        return np.clip(months - 0.5, 0, end - 0.5).clip(0), end

    def failures(self, chosen: Indices, times: Floats | None = None) -> LifeData:
        """These claims at `times`, or at their ages."""
        months = self.dataset.claims.whole_months
        if times is None and months is not None:
            return LifeData.of(intervals=np.column_stack(self._month_around(months[chosen])))
        if times is not None and (step := self.dataset.mileage_step):
            middle = np.round(times[chosen] / step) * step
            end = np.minimum(middle + step / 2, self.limit or np.inf)
            return LifeData.of(intervals=np.column_stack([np.clip(middle - step / 2, 0, end - step / 2), end]))
        return LifeData.of((self.ages if times is None else times)[chosen])

    @cached_property
    def with_mileage(self) -> Indices:
        claims = self.dataset.claims
        return claims.first[~np.isnan(claims.mileage[claims.first])]

    @property
    def share_with_mileage(self) -> float:
        """The claims with a mileage are taken as those of a random part of the fleet, of this size."""
        return self.with_mileage.size / self.dataset.n_failures if self.dataset.n_failures else 1.0

    @cached_property
    def usage(self) -> Usage:
        claims = self.dataset.claims
        young = 1.0 if claims.whole_months is None else 2.5
        return Usage(self.ages[self.with_mileage], claims.mileage[self.with_mileage], young)

    def _fit(self, *, by_distance: bool) -> MileageFit:
        survivors = self.survivors.pooled(self.share_with_mileage)
        return fit_mileage(self.usage, survivors, self.window, self.limit, by_distance=by_distance)

    @cached_property
    def if_distance_drives(self) -> MileageFit:
        return self._fit(by_distance=True)

    @cached_property
    def if_age_drives(self) -> MileageFit | None:
        return if_possible(lambda: self._fit(by_distance=False))

    @property
    def given_mileage(self) -> Mileage | None:
        return self.dataset.spec.mileage.distribution() if self.dataset.spec.mileage else None

    @cached_property
    def mileage_for_limit(self) -> Mileage | None:
        """That of units like the ones that fail. It tells how many claims the limit hides, whatever drives them."""
        if not self.limit:
            return None
        return self.if_age_drives.mileage if self.if_age_drives else self.given_mileage

    def other_mileages(self, *, by_distance: bool) -> tuple[Mileage, ...]:
        """One standard error from the estimate."""
        if by_distance:
            return () if self.given_mileage else self.if_distance_drives.alternatives()
        fit = self.if_age_drives if self.limit else None
        return (fit and if_possible(fit.alternatives)) or ()

    def at_risk_by_age(self, mileage: Mileage | None, *, pooled: bool) -> AtRisk:
        dataset, first = self.dataset, self.dataset.claims.first
        survivors, rows = (self.survivors.pooled(), 0) if pooled else (self.survivors, dataset.claims.month[first])
        return units_at_risk(
            survivors, self.window, AgeScale(survivors.days, mileage, self.limit), self.ages[first], rows
        )

    @cached_property
    def claims_by_month(self) -> AtRisk:
        """For the share with a claim, which the limit on distance is part of."""
        return self.at_risk_by_age(None, pooled=False)

    @cached_property
    def month_counts(self) -> MonthCounts:
        found, dataset = self.claims_by_month, self.dataset
        if self.window.recorded_days is None:
            if self.sales[1] != "given" or dataset.delays_of_claims or not dataset.cleaned.facts.sales_delays_vary:
                return MonthCounts(found.claims, found.at_risk)
            # One stated delay has none of the youngest month's units in service, while some of them have claims.
            is_in_service = found.at_risk[:, :1] >= _FEWEST_ENTERED * found.units[:, None]
            return MonthCounts(found.claims * is_in_service, found.at_risk * is_in_service)
        has_entered = (
            np.maximum.accumulate(found.at_risk, axis=1) >= _FEWEST_ENTERED * found.at_risk.max(axis=1)[:, None]
        )
        return MonthCounts(found.claims * has_entered, found.at_risk * has_entered)

    @cached_property
    def at_risk(self) -> AtRisk:
        return self.at_risk_by_age(self.mileage_for_limit, pooled=True)

    @cached_property
    def by_age(self) -> ClaimLives:
        others = [self.at_risk_by_age(one, pooled=True) for one in self.other_mileages(by_distance=False)]
        return self.lives(self.dataset.claims.first, None, self.at_risk, others, self.dataset.spec.warranty.months)

    @cached_property
    def mileage(self) -> Mileage:
        """The fleet's, if distance drives the failure."""
        return self.given_mileage or self.if_distance_drives.mileage

    def at_risk_by_distance(self, mileage: Mileage) -> AtRisk:
        survivors, distance = self.survivors.pooled(self.share_with_mileage), self.usage.distance
        grid = distance_grid(survivors.days, self.mileage, distance, self.limit, 1500)
        return units_at_risk(survivors, self.window, DistanceScale(survivors.days, mileage, grid), distance)

    @cached_property
    def at_risk_at_own_mileage(self) -> AtRisk:
        return self.at_risk_by_distance(self.mileage)

    @cached_property
    def by_distance(self) -> ClaimLives:
        if self.given_mileage and not self.share_with_mileage:
            return self._ages_as_distances(self.given_mileage)
        times, found = self.dataset.claims.mileage, self.at_risk_at_own_mileage
        others = map(self.at_risk_by_distance, self.other_mileages(by_distance=True))
        return self.lives(self.with_mileage, times, found, list(others), self.limit)

    def _ages_as_distances(self, mileage: Mileage) -> ClaimLives:
        lives = self.by_age
        for _ in range(4 if self.limit else 0):
            heavy_users = mileage.among_claims(fit_mle(lives.data).shape)
            lives = self.lives(self.dataset.claims.first, None, self.at_risk_by_age(heavy_users, pooled=True))
        data, factor = as_distances(lives.data, mileage)
        reach = rounded_down(min(self.by_age.data.horizon * factor, self.limit or math.inf))
        return replace(lives, data=replace(data, observed_to=reach), factor=factor)

    def lives(
        self,
        claims: Indices,
        times: Floats | None,
        found: AtRisk,
        others: Sequence[AtRisk] = (),
        limit: float | None = None,
        row: int = 0,
    ) -> ClaimLives:
        """`claims` are those of that row of `found`. The `others` have the mileage one standard error off."""
        used = claims
        if self.window.recorded_days is not None:
            is_kept, kept = found.without_late_entry(row)
            (found, *others), used, row = (
                (one.thinned(is_kept, kept, row) for one in (found, *others)),
                claims[is_kept],
                0,
            )
        failures, reach = self.failures(used, times), found.horizon(row) if found.observed[row].any() else 0.0
        data = replace(
            found.with_survivors(failures, row),
            alternatives=tuple(other.with_survivors(failures, row) for other in others),
            observed_to=limit if limit and reach >= 0.999 * limit else rounded_down(reach),
        )
        return ClaimLives(data, used, times, entered_late=claims.size - used.size)
