"""The search for drivers. The truth is the simulator's, a binomial tail, or a Cox model in R."""

from dataclasses import replace

import numpy as np
import polars as pl
import pytest
from pytest import approx
from scipy import stats

from benchmarks.world import Mode, World, month_name, volumes
from benchmarks.world.attributes import with_columns
from reportgen import ReportgenError
from reportgen.core.drivers.selection import after_selection
from reportgen.core.drivers.stratified import excess_of
from reportgen.verify.examination import examine
from tests.helpers import codes

WORLD = World(units=16_000, months=36, modes=(Mode("km", 1.5, 0.1, 60_000),))
ULM, NIGHT = pl.col("Plant") == "Ulm", pl.col("Shift") == "night"


@pytest.fixture
def search(report):
    def run(*ratios, change=lambda columns, _: columns, world=WORLD, by=(), claims=(), dropped=(), job=None):
        found = with_columns(world, np.random.default_rng(3), ratios, change)
        built = found.production().drop(dropped)
        tables = found.claims().with_columns(claims), volumes(built, *by) if by else built
        return report(found.fleet, ["drivers"], tables=tables, job=job).results

    return run


def drivers_of(results):
    return results["analyses"]["drivers"]


@pytest.mark.parametrize(("claims", "share", "count"), [(500, 0.002, 7), (40, 0.3, 24), (300, 0.08, 45)])
def test_the_tail_of_one_stratum_is_the_binomial_one(claims, share, count):
    found = excess_of(np.array([count]), np.array([claims * share]), np.array([float(claims)]))
    assert np.exp(found.log_p_value) == approx(stats.binom.sf(count - 1, claims, share), rel=0.05)


def test_bounds_cover_a_ratio_that_is_reported_only_when_it_stands_out():
    seen = 3.5 + np.random.default_rng(1).standard_normal(1500)
    found = np.array([after_selection(one, 1, one, 4.5, 0.9) for one in seen[seen > 4.5]])
    plain = np.mean(seen[seen > 4.5] - 1.645 <= 3.5)
    assert plain < 0.75 and np.mean((found[:, 1] <= 3.5) & (found[:, 2] >= 3.5)) > 0.87


def test_more_use_and_later_dates_are_no_drivers(search):
    found = drivers_of(search(world=replace(WORLD, drift=0.3)))
    assert (
        found["drivers"] == []
        and found["by_use"][0]["where"] == {"Engine": ["Diesel"]}
        and len(found["searched"]) == 10
    )
    assert 1.4 < found["detectable"][0]["ratio"] < 2.2


@pytest.mark.parametrize("by", [(), ("Plant", "Line", "Shift")], ids=["units", "volumes"])
def test_a_pair_is_found_and_what_travels_with_it_is_named(by, search):
    found = drivers_of(search((ULM & NIGHT, 5), by=by))
    (one,) = found["drivers"]
    assert one["where"] == {"Plant": ["Ulm"], "Shift": ["night"]} and one["ratio"] == approx(5, rel=0.2)
    assert one["share_of_units"] == approx(0.08, abs=0.01) and "Line" in found["travelling"]
    assert "excess_extrapolated" not in codes(found)


def test_two_causes_each_get_their_own_ratio(search):
    found = drivers_of(search((ULM, 2.5), (NIGHT, 3)))["drivers"]
    assert {next(iter(one["where"])): one["ratio"] for one in found} == approx({"Plant": 2.5, "Shift": 3}, rel=0.15)


def test_the_excess_to_come_of_a_young_fleet_has_a_caution(search):
    found = drivers_of(search((ULM, 5), world=replace(WORLD, months=14), by=("Plant",)))
    assert found["drivers"][0]["excess_claims_to_come"] > 0 and "excess_extrapolated" in codes(found)


def test_a_range_and_a_dealer_among_hundreds(search):
    found = drivers_of(search((pl.col("Torque") < 22, 3), (pl.col("Dealer") == "D40", 30)))["drivers"]
    assert [one["ranges"] for one in found] == [{"Torque": "up_to"}, {}] and found[1]["where"] == {"Dealer": ["D40"]}
    assert float(found[0]["where"]["Torque"][1]) == approx(22, abs=0.15)


def test_two_columns_that_pick_the_same_units_are_both_named(search):
    found = drivers_of(search((ULM, 2.5), change=lambda columns, _: columns.with_columns(Glue=ULM.cast(int))))
    named = [list(one["where"]) for one in (found["drivers"][0], *found["drivers"][0]["or_else"])]
    assert sorted(named) == [["Glue"], ["Plant"]] and "drivers_alike" in codes(found)


def test_a_change_on_one_date_cannot_be_told_from_that_date(search):
    def change(columns, units):
        return columns.select("Engine", "Region", Tool=np.where(units.month > -18, "new", "old"))

    found = drivers_of(search((pl.col("Tool") == "new", 3), change=change))
    assert found["drivers"] == [] and found["with_the_date"][0]["where"] == {"Tool": ["new"]}


def test_a_plant_that_was_bad_for_some_months_is_named_with_them(search):
    def change(columns, units):
        return columns.with_columns(Then=(units.month > -26) & (units.month <= -18))

    (one,) = drivers_of(search((ULM & pl.col("Then"), 6), change=change, dropped="Then"))["drivers"]
    assert one["where"] == {"Plant": ["Ulm"], "production_months": [month_name(-25), month_name(-18)]}


def test_blank_and_misspelt_values_of_the_claims_are_no_drivers(search):
    faulty = pl.when(pl.int_range(pl.len()) % 8 > 0).then(pl.col("Line").replace("L2", "L 2a"))
    found = drivers_of(search(by=("Plant", "Line"), claims=[faulty]))
    assert found["drivers"] == [] and "claims_of_no_group" in codes(found)


def test_lots_within_two_months_are_named_with_the_date_and_the_dossier_verifies(search, tmp_path):
    def change(columns, units):
        lots = (units.built - units.built.min()) // 14
        return columns.select(
            "Engine", "Region", Charge=lots, Number=np.char.add("E", np.arange(lots.size).astype(str))
        )

    job = {"evidence": True, "formats": "pdf"}
    results = search((pl.col("Charge").is_between(30, 33), 6), change=change, job=job)
    named = [one["where"].get("Charge") for key in ("drivers", "with_the_date") for one in drivers_of(results)[key]]
    assert ["30", "31", "32", "33"] in named and "columns_not_searched" in [one["code"] for one in results["warnings"]]
    assert examine((tmp_path / "out/job.pdf").read_bytes()).differences == ()


def test_titans_cages_and_its_old_batch(reference_data, run_job):
    """R's coxph gives about 1 : 3 : 10."""
    dataset = {"kind": "claims", "path": str(reference_data / "titan_gpus.csv")}
    found = drivers_of(run_job(dataset, ["drivers"], as_of="2019-08-01").results)
    cages = {one["where"]["cage"][0]: one["ratio"] for one in found["drivers"] if list(one["where"]) == ["cage"]}
    assert cages == approx({"1": 3, "2": 10}, rel=0.45) and found["with_the_date"][0]["where"] == {"batch": ["old"]}


@pytest.fixture
def rig(table):
    rng = np.random.default_rng(2)
    oven, cured = rng.choice(["O1", "O2", "<b>O3"], 300), np.datetime64("2026-01-01") + rng.integers(0, 200, 300)
    life = 1000 * rng.weibull(2, 300) / np.where(oven == "<b>O3", 2, 1)
    ends = [f"{time:.1f};failed;crack" if time < 900 else "900;intact;" for time in life]
    rows = [f"P-{at:04};{oven[at]};{cured[at].item():%d.%m.%Y};{end}" for at, end in enumerate(ends)]
    return table("\n".join(["Serial;Oven;Cured on;time;status;Look", *rows]))


def test_life_data_are_searched_without_what_only_failures_have(rig, run_job):
    made = run_job(rig, ["drivers"], "json,html,xlsx")
    found = drivers_of(made.results)
    assert [(one["where"], one["ratio"]) for one in found["drivers"]] == [({"Oven": ["<b>O3"]}, approx(2**2, rel=0.25))]
    assert found["searched"] == ["Oven", "Cured on"] and "<b>O3" not in made.files["html"].read_text("utf-8")
    assert [one["code"] for one in made.results["warnings"]].count("columns_not_searched") == 2


@pytest.mark.parametrize(("column", "message"), [("Look", "only for units that failed"), ("Ofen", "Oven")])
def test_a_named_column_that_cannot_be_searched_is_refused(column, message, rig, run_job):
    with pytest.raises(ReportgenError, match=message):
        run_job(rig, [{"type": "drivers", "columns": [column]}])
