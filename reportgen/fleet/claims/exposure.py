"""The exposure behind a claims export. It is computed once, and every analysis shares it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.core.arrays import Floats, Indices
from reportgen.core.digits import rounded_down
from reportgen.core.errors import if_possible
from reportgen.core.exposure.at_risk import AtRisk, units_at_risk
from reportgen.core.exposure.delays import fixed_delay
from reportgen.core.exposure.mileage import Mileage
from reportgen.core.exposure.mileage_fit import MileageFit, Usage, fit_mileage
from reportgen.core.exposure.survivors import ObservationWindow
from reportgen.core.exposure.time_scales import AgeScale, DistanceScale, distance_grid
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle
from reportgen.core.months import DAYS_PER_MONTH, whole_days
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.fleet.exposure_summary import SalesSource
from reportgen.fleet.mileage import as_distances

_GOLDEN = (math.sqrt(5) - 1) / 2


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


@dataclass(frozen=True, eq=False)
class Exposure:
    """Each part is computed when first asked for."""

    dataset: ClaimsDataset

    @property
    def limit(self) -> float | None:
        return self.dataset.spec.warranty.distance(self.dataset.unit)

    @cached_property
    def sales(self) -> tuple[Floats, SalesSource]:
        dataset, stated = self.dataset, self.dataset.spec.delay_months
        seen = dataset.delays_of_units or dataset.delays_of_claims
        if dataset.undated_are_unsold or not dataset.survivors.undated.any():
            return seen.distribution if seen else fixed_delay(0), "dates"
        if stated is None and seen:
            return seen.distribution, "units" if dataset.delays_of_units else "claims"
        days = (stated or 0) * DAYS_PER_MONTH
        return fixed_delay(days, 30 if dataset.by_month else 1), "none" if stated is None else "given"

    @cached_property
    def window(self) -> ObservationWindow:
        dataset, (sales, source), months = self.dataset, self.sales, self.dataset.spec.warranty.months
        recorded = (
            dataset.survivors.recorded_share(sales) if source in ("units", "claims") else float(source == "dates")
        )
        reporting = dataset.reporting_delays.distribution if dataset.reporting_delays else fixed_delay(0)
        return ObservationWindow(sales, recorded, reporting, whole_days(months) if months else None, dataset.by_month)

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
        survivors = self.dataset.survivors.pooled(self.share_with_mileage)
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
        survivors, rows = (
            (dataset.survivors.pooled(), 0) if pooled else (dataset.survivors, dataset.claims.month[first])
        )
        return units_at_risk(
            survivors, self.window, AgeScale(survivors.days, mileage, self.limit), self.ages[first], rows
        )

    @cached_property
    def claims_by_month(self) -> AtRisk:
        """For the share with a claim, which the limit on distance is part of."""
        return self.at_risk_by_age(None, pooled=False)

    @cached_property
    def month_counts(self) -> MonthCounts:
        return MonthCounts(self.claims_by_month.claims, self.claims_by_month.at_risk)

    @cached_property
    def at_risk(self) -> AtRisk:
        return self.at_risk_by_age(self.mileage_for_limit, pooled=True)

    @cached_property
    def by_age(self) -> ClaimLives:
        first = self.dataset.claims.first
        failures = self.failures(first)
        others = [self.at_risk_by_age(one, pooled=True) for one in self.other_mileages(by_distance=False)]
        return ClaimLives(_life_data(failures, self.at_risk, others, self.dataset.spec.warranty.months), first, None)

    @cached_property
    def mileage(self) -> Mileage:
        """The fleet's, if distance drives the failure."""
        return self.given_mileage or self.if_distance_drives.mileage

    def at_risk_by_distance(self, mileage: Mileage) -> AtRisk:
        survivors, distance = self.dataset.survivors.pooled(self.share_with_mileage), self.usage.distance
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
        data = _life_data(self.failures(self.with_mileage, times), found, list(others), self.limit)
        return ClaimLives(data, self.with_mileage, times)

    def _ages_as_distances(self, mileage: Mileage) -> ClaimLives:
        data, first = self.by_age.data, self.dataset.claims.first
        for _ in range(4 if self.limit else 0):
            heavy_users = mileage.among_claims(fit_mle(data).shape)
            data = _life_data(self.failures(first), self.at_risk_by_age(heavy_users, pooled=True), [], None)
        data, factor = as_distances(data, mileage)
        reach = rounded_down(min(self.by_age.data.horizon * factor, self.limit or math.inf))
        return ClaimLives(replace(data, observed_to=reach), first, None, factor)


def _life_data(failures: LifeData, found: AtRisk, others: list[AtRisk], limit: float | None) -> LifeData:
    reach = found.horizon() if found.observed.any() else 0.0
    return replace(
        found.with_survivors(failures),
        alternatives=tuple(other.with_survivors(failures) for other in others),
        observed_to=limit if limit and reach >= 0.999 * limit else rounded_down(reach),
    )
