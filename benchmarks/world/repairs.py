"""Every repair that the warranty pays for, past and future, with its report, its cost and its finding."""

from dataclasses import replace

import numpy as np
import polars as pl

from .days import MONTH, first_day, month_of
from .units import hazard_of, hazards_of_modes, most_hazard

_AGES = np.concatenate([[0, 0.01, 0.03, 0.06, 0.12, 0.2, 0.35, 0.5, 0.75], np.arange(1, 48.6, 0.5)])
FAILURE, CAMPAIGN, BEFORE_SALE = "Failure", "Campaign", "Before sale"


def repairs_of(world, units, rng):
    """Dates are days from the cut-off. `is_first` marks each unit's first failure."""
    unit, age, kind = _all_work(world, units, rng)
    count, own = unit.size, units[unit]
    repaired = np.floor(own.sold + age * MONTH + 0.5 * (age > 0))
    reported = repaired + np.floor(rng.gamma(2, world.report_days / 2, count))
    if world.report_batch:
        month = month_of(reported)
        reported = first_day(month + -(month + 11) % world.report_batch + 1) - 1
    at_fault = rng.random(count) < np.where(age < 12, *world.fault)
    spread = world.cost_sigma * rng.standard_normal(count) - world.cost_sigma**2 / 2
    cost = world.cost * np.exp(spread + world.cost_with_age * age / 12)
    if world.pareto:
        cost += (rng.random(count) < 0.05) * 1500 * (1 + rng.pareto(world.pareto, count))
    cost *= (1 + world.inflation) ** (repaired / 365.25) * np.where(at_fault, 1, world.other_cost)
    km = np.where(age > 0, np.ceil(world.km_at(own.rate, age.clip(0))), rng.integers(1, 30, count))
    is_analysed = (rng.random(count) < np.where(age < 12, *world.analysed)) & (kind == FAILURE)
    columns = {"unit": unit, "age": age, "kind": kind, "repaired": repaired, "reported": reported, "km": km.astype(int)}
    columns |= {"cost": cost.round(2), "at_fault": at_fault}
    columns["mode"] = np.where(kind == FAILURE, _modes(world, own, age.clip(1e-6), rng), kind)
    # Two repairs on one day share a finding.
    columns["is_analysed"] = is_analysed & np.append(True, (np.diff(unit) != 0) | (np.diff(repaired) != 0))[:count]
    is_failure = pl.col("kind") == FAILURE
    return pl.DataFrame(columns).with_columns(
        is_first=is_failure & pl.when(is_failure).then("unit").is_first_distinct()
    )


def _all_work(world, units, rng):
    """Unit, age and kind, in that order."""
    end = np.minimum(units.covered_to, units.leaves_at)
    found = [(unit, age, FAILURE) for unit, age in _failures(world, units, end, rng)]
    if world.campaign and world.campaign.is_exported:
        unit = np.flatnonzero(units.recalled_at < end)
        found.append((unit, units.recalled_at[unit], CAMPAIGN))
    unit = np.flatnonzero(rng.random(len(units)) < world.zero_km)
    found.append((unit, -rng.random(unit.size) * (units.sold - units.built)[unit] / MONTH, BEFORE_SALE))
    unit, age = (np.concatenate([one[place] for one in found]) for place in (0, 1))
    kind, order = np.concatenate([np.full(one[0].size, one[2]) for one in found]), np.lexsort((age, unit))
    return unit[order], age[order], kind[order]


def _failures(world, units, end, rng):
    """Units and ages of the first failures, then of the second, and so on.

    Each unit fails when its hazard is used up.
    """
    used = rng.exponential(size=len(units))
    unit = np.flatnonzero(used < most_hazard(world, units))
    used = used[unit]
    age = _reaching(hazard_of(world, units[unit], _AGES), used)
    while (inside := age < end[unit]).any():
        unit, age, used = unit[inside], age[inside], used[inside]
        yield unit, age
        more, own = rng.exponential(size=unit.size), units[unit]
        if world.repair == "old":
            used = used + more
            age = _reaching(hazard_of(world, own, _AGES), used)
        else:
            spare = replace(own, is_weak=np.zeros(unit.size, bool), sold=own.sold + age * MONTH)
            life = _reaching(hazard_of(world, spare, _AGES, behaviour=False), more)
            age = age + np.where(rng.random(unit.size) < world.poor_spares, rng.exponential(8, unit.size), life)


def _reaching(hazard, target):
    """The age at which each row reaches its target."""
    place = (hazard < target[:, None]).sum(axis=1).clip(1, _AGES.size - 1)
    low, high = (hazard[np.arange(place.size), place - back] for back in (1, 0))
    age = _AGES[place - 1] + np.diff(_AGES)[place - 1] * (target - low) / np.maximum(high - low, 1e-300)
    return np.where(hazard[:, -1] < target, np.inf, age)


def _modes(world, units, age, rng):
    """Each with the chance of its hazard at that age."""
    rates = np.diff(hazards_of_modes(world, units, age[:, None] * [1, 1.001]))[:, :, 0].cumsum(axis=0)
    names = np.array([mode.name for mode in (*world.modes, *([world.batch.mode] if world.batch else []))])
    return names[(rates < rng.random(age.size) * rates[-1]).sum(axis=0)]
