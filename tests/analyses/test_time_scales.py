"""Seasons, drift and the calendar, in the forecast and in the analyses that share them.

The truth is the simulator's.
"""

import math

import numpy as np
import polars as pl
import pytest
from pytest import approx

from benchmarks.world import Batch, Change, Episode, Mode, month_name
from tests.helpers import codes, fleet_of, pages_of


def forecast_of(report, fleet, **keys):
    return report(fleet, ["forecast"], **keys).results["analyses"]["forecast"]


def holds(reserve, fleet):
    return reserve["cost_lower"] <= fleet.truth()["reserve"] <= reserve["cost_upper"]


def test_a_plain_fleet_shows_no_effect_and_keeps_a_narrow_interval(report):
    fleet = fleet_of("base")
    by_age = {"type": "forecast", "id": "by_age", "time_scales": "age"}
    now, before = report(fleet, ["forecast", by_age]).results["analyses"].values()
    widths = [one["reserve"]["cost_upper"] - one["reserve"]["cost_lower"] for one in (now, before)]
    assert not any(now["effects"].values()) and holds(now["reserve"], fleet)
    assert widths[0] < 1.5 * widths[1] and now["reserve"]["cost"] == approx(before["reserve"]["cost"], rel=0.02)


def test_a_season_has_its_true_size_and_comes_again(report, tmp_path):
    fleet = fleet_of("season_ac", season=(2, 0.9))
    found = forecast_of(report, fleet, job={"formats": "pdf,json", "language": "de"})
    true = np.exp(0.9 * np.cos(2 * np.pi * (np.arange(1, 13) - 2) / 12)) / np.i0(0.9)
    assert [one["ratio"] for one in found["effects"]["season"]] == approx(true, rel=0.2)
    came, forecast = fleet.truth()["claims_by_month"], [one["claims"] for one in found["periods"]]
    assert np.corrcoef(came, forecast)[0, 1] > 0.9 and holds(found["reserve"], fleet)
    assert "Der Jahresgang" in " ".join(pages_of(tmp_path / "out/job.pdf"))


@pytest.mark.parametrize("drift", [0.3, -0.3])
def test_a_drift_is_continued_into_the_young_months(drift, report):
    fleet = fleet_of("base", drift=drift, units=90_000)
    found = forecast_of(report, fleet)
    assert math.log1p(found["effects"]["per_year_of_production"]) == approx(drift, abs=0.1)
    assert found["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.12) and found["states_from"] == []


def test_a_surge_before_the_warranty_ends_is_expected_again_and_is_no_wear_out(report):
    fleet = fleet_of("surge")
    forecast, alarms = report(fleet, ["forecast", "early_warning"]).results["analyses"].values()
    assert forecast["effects"]["end_of_warranty"]["ratio"] == approx(5, rel=0.25)
    assert holds(forecast["reserve"], fleet) and alarms["wear_out"] is None


def test_an_episode_is_a_calendar_alarm_and_no_reason_to_distrust_the_forecast(report):
    fleet = fleet_of("base", episode=Episode(5, 4, 3))
    forecast, found = report(fleet, ["forecast", "early_warning"], months_back=(9, 6)).results["analyses"].values()
    (alarm,) = found["calendar_alarms"]
    assert (alarm["first_month"], alarm["last_month"]) == (month_name(-5), month_name(-4))
    assert alarm["observed"] / alarm["expected"] == approx(3, rel=0.2) and found["alarms"] == []
    assert all(one["poor"] for one in forecast["backtest"]) and "poor_track_record" not in codes(forecast)
    assert forecast["total"]["claims"] == approx(sum(fleet.truth()["claims_by_month"]), rel=0.12)


def test_a_wear_out_raises_an_alarm_where_it_begins(report):
    found = report(fleet_of("wearout_seen"), ["early_warning"]).results["analyses"]["early_warning"]
    # The wear-out's hazard reaches half of the early failures' at 13 months.
    assert found["wear_out"]["age"] == approx(13, abs=3) and codes(found)[0] == "wear_out_alarm"


@pytest.mark.parametrize("name", ["season_ac", "season_battery"])
def test_a_season_is_no_change_no_step_and_no_alarm(name, report):
    """The young months have seen a single summer."""
    compare = {"type": "compare", "before_after": month_name(-8)}
    analyses = [compare, "isochrones", "early_warning"]
    compared, isochrones, alarms = report(fleet_of(name, units=150_000), analyses).results["analyses"].values()
    assert not (compared["different"] or isochrones["steps"] or isochrones["peaks"]) and "no_alarm" in codes(alarms)


def test_a_real_change_shows_through_a_season(report):
    fleet = fleet_of("season_ac", units=150_000, changes=(Change(11, 0, 0.5),))
    found = report(fleet, [{"type": "compare", "before_after": month_name(-11)}]).results["analyses"]["compare"]
    (one,) = found["comparisons"]
    assert one["verdict"] == "better" and one["ratio"] == approx(2 ** (1 / 1.3), rel=0.15)


@pytest.mark.parametrize(("oldest", "newest"), [(9, 8), (22, 20)])
def test_bad_months_side_by_side_are_no_step(oldest, newest, report):
    fleet = fleet_of("base", modes=(Mode("age", 1, 0.04, 36),), changes=(Change(oldest, newest, 5),))
    forecast, isochrones = report(fleet, ["forecast", "isochrones"]).results["analyses"].values()
    assert forecast["bad_months"] == [month_name(-ago) for ago in range(oldest, newest - 1, -1)]
    assert (forecast["states_from"], isochrones["steps"]) == ([], []) and holds(forecast["reserve"], fleet)


def test_sales_that_wait_for_spring_are_found_from_the_claims_alone(report):
    fleet = fleet_of("stock_volumes", units=150_000)
    results = report(fleet, ["forecast"]).results
    assert "sales_follow_seasons" in [one["code"] for one in results["warnings"]]
    assert results["analyses"]["forecast"]["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.15)


@pytest.mark.parametrize(("shape", "language"), [(3, "en"), (0.5, "de")])
def test_later_months_with_another_failure_mode_get_their_own_curve(shape, language, report, tmp_path):
    new_mode = Batch(22, 0, 0.5, Mode("age", shape, 0.2 if shape > 1 else 0.08, 30))
    fleet = fleet_of("base", modes=(Mode("age", 1.2, 0.02, 36),), batch=new_mode)
    found = forecast_of(report, fleet, job={"formats": "html,json", "language": language})
    assert found["curve_from"] in [month_name(-ago) for ago in (23, 22, 21)] and "level_drifts" not in codes(found)
    came = sum(fleet.truth()["claims_by_month"])
    assert found["total"]["lower"] <= came <= found["total"]["upper"] and found["reserve"]["seen_to"] < 23


def test_a_worse_supplier_with_a_somewhat_steeper_line_gets_its_own_curve(report):
    steeper = Batch(20, 0, 1, Mode("age", 1.7, 0.12, 36))
    fleet = fleet_of("base", modes=(Mode("age", 1.1, 0.03, 36),), batch=steeper)
    found = forecast_of(report, fleet)
    assert found["curve_from"] and found["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.2)


def test_units_that_are_dead_on_arrival_are_no_wear_out(report):
    fleet = fleet_of("base", modes=(Mode("age", 0.1, 0.02, 12), Mode("age", 1, 0.04, 36)), units=90_000)
    assert report(fleet, ["early_warning"]).results["analyses"]["early_warning"]["wear_out"] is None


def test_a_strong_season_in_a_large_fleet_with_monthly_volumes_is_no_drift(report):
    fleet = fleet_of("season_ac", season=(4, 2), units=400_000, volumes_only=True)
    found = forecast_of(report, fleet)
    assert not found["effects"]["production"] and found["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.05)


@pytest.mark.parametrize("dropped", [[], ["Sale date"]])
def test_a_stated_sales_delay_is_the_mean_of_delays_that_scatter(dropped, report):
    fleet = fleet_of("base", units=120_000, volumes_only=True, months=30)
    found = report(fleet, ["forecast", "early_warning"], tables=[fleet.claims().drop(dropped)], delay_months=2).results
    assert found["analyses"]["forecast"]["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.2)
    assert "no_alarm" in codes(found["analyses"]["early_warning"])


def test_a_stated_sales_delay_that_the_claims_contradict_is_warned_of(report):
    found = report(fleet_of("base", volumes_only=True, units=20_000), ["isochrones"], delay_months=4).results
    assert "sales_delay_differs" in [one["code"] for one in found["warnings"]]


def test_a_quarterly_batch_that_takes_ten_days_to_book_is_one_batch(report):
    fleet = fleet_of("delay_quarterly")
    spread = pl.col("Report date") - pl.duration(days=pl.int_range(pl.len()) % 10)
    claims = fleet.claims().with_columns(pl.max_horizontal(spread, "Repair date"))
    found = forecast_of(report, fleet, tables=[claims])
    assert found["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.1)
    assert sum(one["claims"] > 1 for one in found["periods"]) == 4


def test_taxis_that_have_most_claims_leave_the_warranty_together(report):
    fleet = fleet_of("taxis_young", units=250_000)
    assert forecast_of(report, fleet)["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.17)
