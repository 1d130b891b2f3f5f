"""Systems that are repaired and run on: published values, sums by hand, and simulated fleets."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from benchmarks.world import Market, Mode, plain_world, simulate

CROW = [2.7, 10.3, 12.5, 30.6, 57, 61.3, 80, 109.5, 125, 128.6, 143.8, 167.9, 229.2, 296.7, 320.6, 328.2, 366.2]
CROW += [396.7, 421.1, 438.2, 501.2, 620]
WORLD = plain_world(5000, modes=(Mode("age", 1.2, 0.15, 36),), markets=(Market(km=np.inf),))


def test_valve_seats_match_nelsons_sum_in_r(reference_data, analyse):
    result = analyse({"path": str(reference_data / "valve_seats.csv")}, "repairs", at=[400, 653])
    assert (result["units"], result["repairs"]) == (41, 48)
    assert [one["mean"] for one in result["at"]] == approx([0.6585366, 1.542688], rel=1e-6)


def test_one_system_matches_reliawikis_crow_amsaa_example(analyse):
    trend = analyse({"failures": CROW}, "repairs")["trend"]
    assert (trend["shape"], trend["rate"]) == approx((0.6142, 0.4239), abs=5e-5)
    assert trend["verdict"] == "falling"


def test_the_gaps_of_a_log_that_nobody_declared_match_survreg(reference_data, analyse):
    path = reference_data.parent / "cases/recurrent-events-as-lives/data.csv"
    if not path.exists():
        pytest.skip("the folder of cases does not lie beside the public data sets")
    result = analyse({"path": str(path), "columns": {"time": "Event_Time_hours"}})
    assert (result["shape"], result["scale"]) == approx((2.96896, 586.085), rel=2e-6)
    assert "times_between_repairs" in result["codes"]


def test_with_equal_ends_the_bounds_are_students_t_on_the_systems_totals(analyse, table):
    counts, t_with_5 = np.array([0, 1, 1, 2, 5, 9]), 2.01505
    rows = [f"S{at},{10 * step + at + 1},repair,50\n" for at, count in enumerate(counts) for step in range(count)]
    rows += [f"S{at},100,end,\n" for at in range(6)]
    [found] = analyse(table("System,Hours,Event,Cost\n" + "".join(rows)), "repairs", at=[100])["at"]
    factor = np.exp(t_with_5 * counts.std(ddof=1) / np.sqrt(6) / 3)
    assert [found[key] for key in ("mean", "lower", "upper")] == approx([3, 3 / factor, 3 * factor], rel=1e-5)
    assert (found["cost"], found["cost_upper"]) == approx((150, 150 * factor), rel=1e-5)


def test_a_system_counts_only_from_its_entry(analyse, table):
    rows = "A,10,repair,0\nA,60,repair,0\nA,100,end,0\nB,70,repair,50\nB,80,end,50\n"
    [found] = analyse(table("System,Hours,Event,Entry\n" + rows), "repairs", at=[100])["at"]
    assert found["mean"] == approx(1 + 1 / 2 + 1 / 2)


def test_a_rising_rate_is_carried_on(analyse, table):
    """Each of five systems has (t/100)² repairs by the age t."""
    rows = [f"S{at},{100 * np.sqrt(step + 0.1 + at / 5):.2f},repair\n" for at in range(5) for step in range(16)]
    rows += [f"S{at},400,end\n" for at in range(5)]
    result = analyse(table("System,Hours,Event\n" + "".join(rows)), "repairs", at=[500], horizon=100)
    [beyond], trend = result["at"], result["trend"]
    assert (trend["verdict"], beyond["extrapolated"]) == ("rising", True)
    assert (trend["shape"], beyond["mean"], result["expected"]["repairs"]) == approx((2, 25, 5 * 9), rel=0.01)


@pytest.mark.parametrize(("poor_spares", "verdict"), [(0, "not_shown"), (0.3, "sooner")])
def test_claims_give_the_repairs_that_the_fleet_goes_on_to_have(poor_spares, verdict, report):
    fleet = simulate(replace(WORLD, poor_spares=poor_spares), 1)
    result = report(fleet, [{"type": "repairs", "at": [12]}]).results["analyses"]["repairs"]
    [found], truth = result["at"], fleet.repairs.filter(fleet.repairs["age"] <= 12)
    assert (found["mean"], found["cost"]) == approx((truth.height / 5000, truth["cost"].sum() / 5000), rel=0.1)
    assert result["replacement"]["verdict"] == verdict
    assert result["expected"]["lower"] <= (fleet.future()["ahead"] <= 12).sum() <= result["expected"]["upper"]
