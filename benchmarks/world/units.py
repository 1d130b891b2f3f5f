"""The units of a simulated fleet, and the hazard that each has from its use, its calendar and its batch."""

from dataclasses import dataclass, fields

import numpy as np

from .days import MONTH, first_day, month_of

_END_OF_FEBRUARY, _DAYS_OF_SPRING = 90, 100


@dataclass(frozen=True)
class Units:
    """An array of each. Dates are days from the cut-off, and ages are in months."""

    built: np.ndarray
    month: np.ndarray
    sold: np.ndarray
    market: np.ndarray
    rate: np.ndarray
    """In km a month."""
    level: np.ndarray
    """The factor on the hazard. It is 0 without the part."""
    changed: np.ndarray
    """A further factor, on the first mode."""
    covered_to: np.ndarray
    leaves_at: np.ndarray
    is_weak: np.ndarray
    recalled_at: np.ndarray
    is_from_b: np.ndarray
    is_exported: np.ndarray

    def __getitem__(self, chosen):
        return Units(*(getattr(self, one.name)[chosen] for one in fields(self)))

    def __len__(self):
        return self.built.size


def build(world, rng):
    count, last = world.units, -world.ended_ago
    built = np.sort(rng.integers(first_day(last - world.months + 1), first_day(last + 1), count))
    month, sold = month_of(built), _sale_dates(world, built, rng)
    market = rng.choice(len(world.markets), count, p=[one.share for one in world.markets])

    def of_market(name):
        return np.array([getattr(one, name) for one in world.markets], dtype=float)[market]

    def is_among(months):
        return (-month <= months.oldest_ago) & (-month >= months.newest_ago)

    rate = of_market("median_km") * np.exp(world.sigma * rng.standard_normal(count))
    rate = np.where(rng.random(count) < world.taxis, 6000 * np.exp(0.2 * rng.standard_normal(count)), rate)
    row = month - month.min()
    level = np.exp(world.drift * (row - row.mean()) / 12 + world.scatter * rng.standard_normal(world.months)[row])
    level *= rng.gamma(1 / world.frailty, world.frailty, count) if world.frailty else 1
    level *= rng.random(count) < np.linspace(*world.fitted, world.months)[row]
    never = np.full(count, np.inf)
    leaves_at = rng.exponential(12 / world.leave_per_year, count) if world.leave_per_year else never
    is_weak = is_among(world.batch) & (rng.random(count) < world.batch.share) if world.batch else never < 0
    recalled_at = never
    if campaign := world.campaign:
        age = (rng.integers(first_day(-campaign.start_ago), first_day(1 - campaign.end_ago), count) - sold) / MONTH
        recalled_at = np.where(is_among(campaign) & (rng.random(count) < campaign.uptake) & (age > 0), age, np.inf)
    is_from_b = (rng.random(count) < of_market("supplier_b")) & (-month <= (world.b_since_ago or np.inf))
    changes = [np.where(is_among(one) & (is_from_b | (not one.only_from_b)), one.factor, 1) for one in world.changes]
    return Units(
        built=built,
        month=month,
        sold=sold,
        market=market,
        rate=rate,
        level=level,
        changed=np.prod([np.ones(count), *changes], axis=0),
        covered_to=np.minimum(of_market("months"), world.age_at(rate, of_market("km"))),
        leaves_at=leaves_at,
        is_weak=is_weak,
        recalled_at=recalled_at,
        is_from_b=is_from_b,
        is_exported=rng.random(count) < world.reference_share,
    )


def _sale_dates(world, built, rng):
    sold = built + np.ceil(rng.gamma(2, world.stock_days / 2, built.size))
    to_spring = (_END_OF_FEBRUARY - sold) % 365.25 + rng.uniform(0, _DAYS_OF_SPRING, built.size)
    is_spring = (sold - _END_OF_FEBRUARY) % 365.25 < _DAYS_OF_SPRING
    return np.floor(sold + to_spring * ((rng.random(built.size) < world.sales_season) & ~is_spring))


def hazards_of_modes(world, units, ages):
    """[mode, unit, age], cumulative, whatever the calendar. A batch's mode comes last."""
    km = world.km_at(units.rate[:, None], ages)
    factors = [units.level * units.changed, *[units.level] * len(world.modes[1:])]
    modes = [*zip(world.modes, factors, strict=True), *([(world.batch.mode, units.is_weak)] if world.batch else [])]
    return np.array([mode.hazard(ages, km) * factor[:, None] for mode, factor in modes])


def hazard_of(world, units, ages, *, behaviour=True):
    """[unit, age], cumulative. Without `behaviour`, there is no surge and no campaign."""
    middle, steps = (
        (ages[..., 1:] + ages[..., :-1]) / 2,
        np.diff(hazards_of_modes(world, units, ages).sum(axis=0), axis=1),
    )
    if world.season:
        peak, size = world.season
        # The cut-off is 11 months into its year.
        months_from_peak = 11 + units.sold[:, None] / MONTH + middle - peak + 0.5
        steps *= np.exp(size * np.cos(2 * np.pi * months_from_peak / 12)) / np.i0(size)
    if episode := world.episode:
        day = units.sold[:, None] + middle * MONTH
        is_hit = (day >= first_day(-episode.oldest_ago)) & (day < first_day(1 - episode.newest_ago))
        steps *= np.where(is_hit, episode.factor, 1)
    if behaviour and world.surge != 1:
        steps *= np.where(
            middle > np.array([one.months for one in world.markets])[units.market, None] - 2, world.surge, 1
        )
    if behaviour and world.campaign:
        steps *= np.where(middle > units.recalled_at[:, None], 0.1, 1)
    return np.pad(np.cumsum(steps, axis=1), ((0, 0), (1, 0)))


def most_hazard(world, units):
    """For each unit: more than it can have by the end of its warranty."""
    plain = hazards_of_modes(world, units, units.covered_to[:, None] + 1).sum(axis=0)[:, 0]
    plain *= max(world.episode.factor, 1) if world.episode else 1
    return plain * max(world.surge, 1) * np.exp(world.season[1] if world.season else 0)
