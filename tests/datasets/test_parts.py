"""Which units a part has: fitment, superseded numbers and volumes by part. The fleets are simulated."""

import json
from dataclasses import replace

import polars as pl
import pytest

from benchmarks.world import AS_OF, SCENARIOS, Change, simulate, volumes
from reportgen import ReportgenError
from tests.helpers import attachments

FLEET = simulate(replace(SCENARIOS["base"], units=12_000, months=36, volumes_only=True), 2)
CHANGE = pl.date(2025, 1, 1)


@pytest.fixture
def parts(run_job, tmp_path):
    """The results of each part, by its number."""

    def run(number, fleet=FLEET, keep=True, job=None, **dataset):
        claims = fleet.claims().filter(keep).with_columns(Material=number)
        job = {"for_each": "Material", "as_of": str(AS_OF)} | (job or {})
        overview = run_job(fleet.write(tmp_path, claims) | dataset, ["early_warning"], **job).results
        return {
            one["value"]: json.loads((tmp_path / f"out/{one['name']}.json").read_text()) for one in overview["parts"]
        }

    return run


def by_date(old, new):
    return pl.when(pl.col("Build date") < CHANGE).then(pl.lit(old)).otherwise(pl.lit(new))


def warnings(results):
    return [one["code"] for one in results["warnings"]]


@pytest.mark.parametrize(
    ("old", "new"), [("004711010", "004711010-B"), ("5Q0 121 011 B", "5Q0 121 011 C"), ("81234-01", "81234-02")]
)
def test_a_new_index_gets_its_own_months_and_no_alarm(old, new, parts):
    found = parts(by_date(old, new))
    assert found[new]["dataset"]["units"] == FLEET.production().filter(pl.col("Build date") >= CHANGE).height
    assert found[old]["dataset"]["last_month"] == "2024-12"
    assert all(
        "numbers_take_turns" in warnings(one) and not one["analyses"]["early_warning"]["alarms"]
        for one in found.values()
    )


def test_a_part_whose_claims_merely_begin_keeps_its_alarms_and_gets_a_hint(parts):
    fleet = simulate(replace(FLEET.world, changes=(Change(35, 23, 1e-9), Change(22, 0, 2))), 2)
    [found] = parts(pl.lit("004711010"), fleet).values()
    assert found["analyses"]["early_warning"]["alarms"] and "claims_in_some_months" in warnings(found)


def test_numbers_are_joined_along_their_chain(parts, tmp_path):
    number = (
        pl.when(pl.col("Build date") < pl.date(2024, 6, 1)).then(pl.lit("0815")).otherwise(by_date("Pump 2", "Pump 3"))
    )
    stated = {"Pump 2": {"replaces": "815"}, "Pump 3": {"replaces": ["Pump 2"]}, "Other supplier's": {"replaces": "X"}}
    [(name, found)] = parts(number, parts=stated, job={"evidence": True, "formats": "json,pdf"}).items()
    assert (name, found["dataset"]["units"], found["dataset"]["failures"]) == (
        "Pump 3",
        12_000,
        FLEET.claims()["VIN"].n_unique(),
    )
    assert not any(b"Other supplier" in content for content in attachments(tmp_path / "out/job_Pump-3.pdf").values())


def test_numbers_that_replace_each_other_are_refused(parts):
    with pytest.raises(ReportgenError, match="replace itself, or a later number"):
        parts(pl.lit("A"), parts={"A": {"replaces": "B"}, "B": {"replaces": "A"}})


@pytest.mark.parametrize("volumes_only", [True, False])
def test_a_part_in_one_model_is_noticed_among_others_and_can_be_stated(volumes_only, parts):
    fleet = replace(FLEET, world=replace(FLEET.world, volumes_only=volumes_only))
    is_rare = (pl.col("Supplier") == "B") & (pl.col("VIN").str.slice(-1) < "5")
    number = pl.when(is_rare).then(pl.lit("rare")).otherwise(pl.lit("common"))
    found = parts(number, fleet)
    assert ["claims_on_some_units" in warnings(found[name]) for name in ("rare", "common")] == [True, False]
    found = parts(number, fleet, parts={"rare": {"fitted_to": {"Supplier": "B"}, "fitted_share": "50 %"}})
    assert "claims_on_some_units" not in warnings(found["rare"])
    assert found["rare"]["dataset"]["units"] == pytest.approx(fleet.production().filter(Supplier="B").height / 2, abs=1)
    assert found["common"]["dataset"]["units"] == 12_000


def test_a_part_whose_claims_are_on_the_other_units_is_refused(parts):
    with pytest.raises(ReportgenError, match="are on units that the job says do not have it"):
        parts(pl.lit("pump"), keep=pl.col("Supplier") == "B", parts={"pump": {"fitted_to": {"Supplier": "A"}}})


@pytest.fixture
def with_volumes(run_job, tmp_path):
    """The overview's parts, by name. Each part has the whole fleet's claims."""

    def run(names, listed, ignore=(), **more):
        claims = pl.concat(FLEET.claims().drop("VIN").with_columns(Part=pl.lit(name)) for name in names)
        dataset = FLEET.write(tmp_path, claims) | {"production": {"path": "listed.csv", "ignore": list(ignore)}} | more
        listed.write_csv(tmp_path / "listed.csv")
        found = run_job(dataset, ["weibull"], for_each="Part", as_of=str(AS_OF)).results
        return {one["value"]: one for one in found["parts"]}

    return run


def volumes_for(header, names):
    return pl.concat(volumes(FLEET.production()).with_columns(pl.lit(name).alias(header)) for name in names)


@pytest.mark.parametrize(
    ("header", "spelt", "ignored"),
    [("Description", str, []), ("Artikel", str.upper, []), ("Artikel", str, ["Artikel"])],
)
def test_volumes_that_list_the_parts_under_another_header_are_not_added_up(header, spelt, ignored, with_volumes):
    found = with_volumes(["Pump", "Valve"], volumes_for(header, map(spelt, ["Pump", "Valve"])), ignored)
    assert [one["units"] for one in found.values()] == [FLEET.production().height * (2 if ignored else 1)] * 2


@pytest.mark.parametrize("third", [[], ["Starter motor"]])
def test_a_part_that_the_volumes_lack_fails_alone(third, with_volumes, tmp_path):
    with pytest.raises(ReportgenError, match=f'"Starter" has claims, but no units.*have: "?{"".join(third) or "–"}'):
        with_volumes(["Pump", "Valve", "Starter"], volumes_for("Description", ["Pump", "Valve", *third]))
    pump = json.loads((tmp_path / "out/job_Pump.json").read_text(encoding="utf-8"))
    assert pump["dataset"]["units"] == FLEET.production().height


@pytest.mark.parametrize(
    ("listed", "more", "is_doubted"),
    [
        (volumes_for("Description", ["Pump", "Valve, 12 V"]), {}, True),
        (volumes_for("Sachnummer", ["4711001", "4711002"]), {}, True),
        (
            volumes(FLEET.production()).with_columns(Pump="Volume", Valve="Volume", Volume=2 * pl.col("Volume")),
            {},
            True,
        ),
        (volumes_for("Sachnummer", ["4711001", "4711002"]), {"claims_only": ["Part"]}, False),
        (volumes_for("Bezeichnung", ["PUMPE 12V", "VENTIL"]), {}, True),
        (volumes_for("Z1", ["Main PCB", "Latch"]), {}, True),
        (volumes_for("Plant", ["North", "South"]), {}, False),
        (volumes_for("Standort", ["Nord", "Süd"]), {}, False),
        (volumes(FLEET.production()).with_columns(Remark=pl.format("as of {}", "Build month")), {}, False),
    ],
)
def test_volumes_by_part_that_cannot_be_matched_are_doubted(listed, more, is_doubted, with_volumes):
    doubts = with_volumes(["Pump", "Valve"], listed, **more)["Pump"]["doubts"]
    assert ("volumes_may_be_by_part" in [one["code"] for one in doubts]) == is_doubted


@pytest.mark.parametrize(("narrowing", "is_doubted"), [({}, True), ({"Product": "Main PCB"}, False)])
def test_a_filter_on_the_part_raises_the_same_doubt(narrowing, is_doubted, run_job, tmp_path):
    claims = pl.concat(FLEET.claims().drop("VIN").with_columns(Part=pl.lit(name)) for name in ("Board", "Lock"))
    dataset = FLEET.write(tmp_path, claims) | {"where": {"Part": "Board"}}
    volumes_for("Product", ["Main PCB", "Latch"]).write_csv(tmp_path / "listed.csv")
    dataset["production"] = {"path": "listed.csv", "where": narrowing}
    found = run_job(dataset, ["weibull"], as_of=str(AS_OF)).results
    assert ("volumes_may_be_by_part" in [one["code"] for one in found["warnings"]]) == is_doubted
