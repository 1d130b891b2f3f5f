"""Fleets that are chosen to hurt, and what a job can state of each."""

import math

from .days import month_name
from .model import Batch, Campaign, Change, Market, Mode, World

_WEAR = Mode("km", 1.5, 0.06, 60_000)
_AGEING = Mode("age", 1.3, 0.05, 36)
_EARLY = Mode("age", 0.6, 0.012, 12)
_LATE_WEAR = Mode("age", 5, 0.06, 36)
_STEEP_WEAR = Mode("km", 2.5, 0.04, 60_000)
_OF_A_VARIANT = Mode("km", 1.5, 0.12, 60_000)
_TWO_MARKETS = (Market("EU", 0.65, 24, math.inf, 1100, 0.2), Market("US", 0.35, 48, 80_000, 1700, 0.8))
_LONGEST = Market(months=48, km=math.inf)
_MIX = {
    "modes": (_EARLY, Mode("km", 2.5, 0.035, 60_000)),
    "season": (7, 0.35),
    "surge": 2,
    "drift": 0.08,
    "scatter": 0.15,
    "batch": Batch(14, 14, 0.05, Mode("age", 1.2, 0.63, 6)),
    "stock_days": 90,
    "sales_season": 0.2,
    "km_power": 0.88,
    "taxis": 0.03,
    "leave_per_year": 0.03,
    "poor_spares": 0.12,
    "zero_km": 0.002,
    "report_days": 45,
    "report_batch": 1,
    "inflation": 0.05,
    "cost_sigma": 0.7,
    "cost_with_age": 0.08,
}

SCENARIOS = {
    "base": World(),
    # Facts that a job can state
    "markets_long": World(markets=_TWO_MARKETS, stated=_LONGEST),
    "markets_long_young": World(markets=_TWO_MARKETS, stated=_LONGEST, months=24),
    "markets_short": World(markets=_TWO_MARKETS),
    "markets_volumes": World(markets=_TWO_MARKETS, volumes_only=True),
    "recall": World(campaign=Campaign(30, 25, 6, 2, 0.5)),
    "recall_old": World(campaign=Campaign(38, 27, 24, 19, 0.15)),
    "delay_monthly": World(report_days=90, report_batch=1),
    "delay_quarterly": World(report_days=60, report_batch=3),
    "delay_undated": World(report_days=90, report_batch=1, report_dates=False, months=24),
    "reference_market": World(reference_share=0.35),
    "variant": World(fitted=(0.4, 0.4), modes=(_OF_A_VARIANT,)),
    "variant_rising": World(fitted=(0.15, 0.8), modes=(_OF_A_VARIANT,)),
    "attrition": World(leave_per_year=0.10),
    "removals": World(leave_per_year=0.15, removal_dates=True),
    "late_records": World(records_ago=17),
    "zero_km": World(zero_km=0.003),
    "zero_km_young": World(zero_km=0.003, months=12, stock_days=90),
    # Costs and findings
    "inflation": World(inflation=0.08),
    "cost_with_age": World(cost_with_age=0.3, months=24),
    "heavy_costs": World(pareto=1.4),
    "poor_spares": World(poor_spares=0.4),
    "four_parts": World(frailty=4, repair="old", modes=(Mode("km", 1.5, 0.08, 60_000),)),
    "findings_young": World(fault=(0.8, 0.35), analysed=(0.3, 0)),
    "findings_mostly_young": World(fault=(0.8, 0.35), analysed=(0.5, 0.1)),
    "findings_cheap": World(fault=(0.5, 0.5), other_cost=3),
    # The calendar, and production months
    "season_ac": World(modes=(_AGEING,), season=(7, 1.2)),
    "season_battery": World(modes=(Mode("age", 2.5, 0.05, 36),), season=(1, 0.8)),
    "season_young": World(modes=(_AGEING,), season=(7, 1.2), months=10),
    "drift_up": World(drift=0.22),
    "drift_down": World(drift=-0.22),
    "bad_batch": World(batch=Batch(8, 8, 0.10, Mode("age", 1.2, 0.63, 5))),
    "latent_batch": World(batch=Batch(20, 17, 0.35, Mode("age", 4, 0.63, 28))),
    "bad_period": World(changes=(Change(34, 26, 3),)),
    "recall_silent": World(campaign=Campaign(30, 7, 5, 1, 0.8, is_exported=False)),
    "stock": World(stock_days=150, sales_season=0.7),
    "stock_volumes": World(stock_days=150, sales_season=0.7, volumes_only=True, months=24),
    "ended": World(months=30, ended_ago=24),
    # Ages and distances
    "surge": World(surge=5),
    "surge_unseen": World(surge=5, months=33),
    "wearout_unseen": World(modes=(_EARLY, _LATE_WEAR), months=15),
    "wearout_onset": World(modes=(_EARLY, _LATE_WEAR), months=21),
    "wearout_seen": World(modes=(_EARLY, _LATE_WEAR), months=27),
    "km_curved": World(km_power=0.75),
    "taxis": World(taxis=0.08, modes=(_STEEP_WEAR,)),
    "taxis_young": World(taxis=0.08, modes=(_STEEP_WEAR,), months=18),
    "new_4": World(months=4, modes=(Mode("age", 0.6, 0.02, 12), _WEAR)),
    "new_8": World(months=8, modes=(_EARLY, _WEAR)),
    "new_6_pure": World(months=6),
    "mix": World(**_MIX),
    "mix_young": World(**_MIX, months=18),
}


def plain_world(units=240_000, shape=2.0, scale=520_000, clock="km", **changes):
    """One mode and one market. By default it has about 800 claims."""
    usual = {"months": 36, "stock_days": 75, "markets": (Market(median_km=1300),), "sigma": 0.55, "report_days": 28}
    return World(units=units, **usual | {"modes": (Mode.with_scale(clock, shape, scale),)} | changes)


def facts_of(world):
    """The keys of `dataset` that state what its owner would know."""
    facts = {}
    if world.markets[1:]:
        facts["warranty"] = {"by": "Market", "terms": {one.name: one.warranty for one in world.markets}}
    if world.campaign and world.campaign.is_exported:
        facts["campaigns"] = {"Failure mode": ["Campaign"]}
    if not world.report_dates:
        facts["reporting_delay_days"] = world.report_days
    if world.reference_share < 1:
        facts["claims_cover"] = world.reference_share
    if world.records_ago is not None:
        facts["claims_from"] = month_name(-world.records_ago)
    if world.fitted != (1, 1):
        ends = (month_name(1 - world.ended_ago - world.months), month_name(-world.ended_ago))
        facts["fitted_share"] = dict(zip(ends, world.fitted, strict=True))
    if world.leave_per_year and not world.removal_dates:
        facts["leave_per_year"] = round(-math.expm1(-world.leave_per_year), 4)
    return facts
