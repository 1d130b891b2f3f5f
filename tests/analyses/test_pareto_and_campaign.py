"""Rankings are counted from the files, and savings from the simulator's future."""

from dataclasses import replace
from datetime import date

import numpy as np
import polars as pl
import pytest
from pytest import approx

from benchmarks.world import Change, Mode, World, month_name, simulate
from reportgen import ReportgenError
from tests.helpers import codes, fleet_of

MODES = (Mode("age", 3, 0.05, 36, "Wear"), Mode("age", 0.7, 0.02, 36, "Leak"))
TERMS = {"type": "campaign", "cost_per_unit": 25, "uptake": "75 %", "effectiveness": 0.8}


def test_the_ranking_is_that_of_the_file_and_a_growing_fleet_is_no_rise(report):
    fleet = fleet_of("base", modes=MODES, months=26, units=90_000)
    found = report(fleet, [{"type": "pareto", "rank_by": "cost"}]).results["analyses"]["pareto"]
    counted = fleet.claims().group_by("Failure mode").agg(pl.len(), pl.col("Cost").sum()).sort("Cost", descending=True)
    assert [(one["value"], one["claims"], approx(one["cost"])) for one in found["ranking"]] == counted.rows()
    wear = next(one for one in found["ranking"] if one["value"] == "Wear")
    # The last quarter has about half of all its claims, only because the fleet has aged.
    assert wear["recent"] > 0.35 * wear["claims"] and "nothing_rising" in codes(found)


def test_a_small_code_that_is_new_is_marked_and_gets_its_row(report):
    fleet = fleet_of("base")
    is_new = (pl.col("Report date") > date(2026, 9, 1)) & (pl.int_range(pl.len()) % 9 == 0)
    code = pl.when(is_new).then(pl.lit("=X99")).otherwise("C" + (pl.int_range(pl.len()) % 5).cast(str))
    analyses = [{"type": "pareto", "by": "Damage code", "top": 3}]
    found = report(fleet, analyses, tables=[fleet.claims().with_columns(code.alias("Damage code"))]).results["analyses"]
    assert [(one["value"], one["verdict"]) for one in found["pareto"]["ranking"][3:]] == [("=X99", "rising")]


def test_a_season_is_no_rise(report):
    found = report(fleet_of("season_ac", season=(9, 1.2)), ["pareto"]).results["analyses"]["pareto"]
    assert found["ranking"][0]["verdict"] == "seasonal"


def test_a_campaign_saves_what_its_units_had_ahead(report):
    """Beyond the warranty, the hazard is known in closed form."""
    world = World(units=150_000, modes=(Mode("age", 1.5, 0.04, 36),), changes=(Change(23, 12, 3),))
    fleet = simulate(replace(world, markets=(replace(world.markets[0], km=np.inf),)), 1)
    months = {"first": month_name(-23), "last": month_name(-12)}
    found = report(fleet, [TERMS | {"production_months": months, "up_to_age": 60}]).results["analyses"]["campaign"]
    chosen = (fleet.units.month >= -23) & (fleet.units.month <= -12)
    chosen[fleet.repairs.filter(pl.col("reported") <= 0)["unit"]] = False
    ahead = fleet.repairs.filter(chosen[fleet.repairs["unit"]], pl.col("repaired") > 0)
    inside, true = found["within_warranty"], 0.75 * (0.8 * ahead["cost"].sum() - 25 * chosen.sum())
    assert inside["units"] == approx(0.75 * chosen.sum(), rel=0.01) and inside["lower"] < true < inside["upper"]
    assert inside["break_even"] == approx(0.8 * ahead["cost"].sum() / chosen.sum(), rel=0.12)
    hazard = 3 * (
        world.modes[0].hazard(60, 0) - world.modes[0].hazard((-fleet.units.sold[chosen] / 30.4375).clip(0), 0)
    )
    assert found["up_to_age"]["failures_avoided"] == approx(0.75 * 0.8 * -np.expm1(-hazard).sum(), rel=0.15)
    assert "money_only" in codes(found)


def test_a_value_that_no_unit_has_is_not_dropped_from_the_selection(report):
    found = report(fleet_of("base", units=5000), [TERMS | {"where": {"Supplier": ["a", "C"]}}]).results["analyses"]
    assert found["campaign"]["reason_code"] == "no_such_units"


@pytest.mark.parametrize(
    ("keys", "message"),
    [({"driver": 1}, "needs an analysis of type drivers"), ({"effectiveness": None}, "needs effect")],
)
def test_a_campaign_that_lacks_something_is_refused(keys, message, report):
    with pytest.raises(ReportgenError, match=message):
        report(fleet_of("base", units=500), [TERMS | keys])
