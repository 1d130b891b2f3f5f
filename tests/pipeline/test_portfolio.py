import json
import re
import shutil
from pathlib import Path

import numpy as np
import openpyxl
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader

import reportgen
from reportgen import ReportgenError
from reportgen.job.model import Job
from reportgen.pipeline.portfolio import report_names
from reportgen.resources import EXAMPLES
from reportgen.tables.headers import plain
from tests.fleets import Fleet
from tests.helpers import SMALL, pages_of


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return reportgen.run(EXAMPLES / "portfolio.yaml", tmp_path_factory.mktemp("out"), formats="pdf,json,xlsx")


def results_of(folder, name):
    return json.loads((folder / f"{name}.json").read_bytes())


def test_the_overview_ranks_by_alarm_change_and_cost_and_links_each_report(example):
    found = {part["value"]: part for part in example.results["parts"]}
    assert list(found) == ["Door lock", "Wiper motor", "Alternator", "Fuel pump", "Seat heater"]
    assert (found["Door lock"]["alarms"], found["Wiper motor"]["trend"]["verdict"]) == (["2026-07"], "worse")
    page = PdfReader(example.files["pdf"]).pages[0]
    links = {link.get_object()["/A"]["/URI"] for link in page["/Annots"]}
    assert links == {path.name for path in example.files["pdf"].parent.glob("portfolio_*.pdf")}
    assert next(openpyxl.load_workbook(example.files["xlsx"]).active.iter_rows(3, values_only=True))[:2] == (
        1,
        "Door lock",
    )


def test_a_part_with_too_little_data_gets_one_page_that_says_so(example):
    [page] = pages_of(example.files["pdf"].with_name("portfolio_Seat-heater.pdf"))
    assert "Too little data" in page


def test_the_error_rate_is_shared_among_the_parts(example):
    assert (
        results_of(example.files["json"].parent, "portfolio_Fuel-pump")["analyses"]["early_warning"]["options"]["among"]
        == 5
    )


@pytest.mark.parametrize("layout", ["claims only", "units", "volumes"])
def test_a_parts_results_are_those_of_a_job_that_selects_it(layout, run_job, tmp_path):
    fleet = Fleet(units=4000, scale=150_000)
    part = pl.when(pl.col("unit_id").str.slice(-3).cast(int) % 3 == 0).then(pl.lit("A")).otherwise(pl.lit("B/1"))
    claims, built = (table.with_columns(part=part) for table in fleet.tables(np.random.default_rng(0)))
    if layout == "volumes":
        built = built.group_by(pl.col("produced").dt.strftime("%Y-%m"), "part").len("count")
    dataset = fleet.dataset(tmp_path, claims, built.drop("part") if layout == "claims only" else built)
    run_job(dataset, for_each="part", as_of="2026-11-30")
    own = results_of(tmp_path / "out", "job_B-1")
    alone = run_job(dataset | {"where": {"part": "B/1"}}, as_of="2026-11-30").results
    assert own["analyses"] == alone["analyses"]
    assert own["dataset"]["units"] == (4000 if layout == "claims only" else 2664)
    rows = own["dataset"]["rows"]
    assert rows["read"] == claims.height == rows["used"] + sum(one["count"] for one in rows["set_aside"])


def test_a_bad_row_costs_its_part_alone_and_a_row_without_a_part_is_warned_of(parts, run_job, tmp_path):
    with pytest.raises(ReportgenError, match=r'job_P1: data.csv, row 26.*"soon"'):
        run_job(parts(more="P1,soon\n,70"), for_each="part", formats="json,html")
    overview = results_of(tmp_path / "out", "job")
    assert [(part["value"], part["status"]) for part in overview["parts"]] == [
        ("P2", "ok"),
        ("P0", "ok"),
        ("P1", "failed"),
    ]
    assert [one["code"] for one in overview["warnings"]] == ["parts_failed", "rows_without_part"]


AWKWARD = [
    "A/B",
    "A B",
    "A-B",
    "a:b",
    "..",
    "../x",
    "CON",
    "ü",
    "U\u0308x",
    "水泵",
    "x" * 300,
    "x" * 301,
    "?",
    "*",
    "1.",
]


@given(st.lists(st.sampled_from(AWKWARD) | st.text(min_size=1), unique_by=plain))
def test_file_names_are_safe_distinct_and_independent_of_order(values):
    names = report_names("job", values)
    assert names == report_names("job", values[::-1])
    assert len(set(map(plain, names.values()))) == len(values)
    for name in names.values():
        assert re.fullmatch(r"job_[\w.-]+", name) and ".." not in name
        Job(name=name, dataset=SMALL, analyses=["weibull"])


def test_what_changed_survives_a_second_run_into_the_same_folder(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "jobs")
    job = tmp_path / "jobs" / "lock.yaml"
    job.write_text(
        "extends: portfolio.yaml\nprevious: ../out\nanalyses: [early_warning]\ndataset: {where: {part: Door lock}}"
    )

    def month(as_of, formats="json"):
        reportgen.run(job, tmp_path / "out", formats=formats, as_of=as_of)
        return results_of(tmp_path / "out", "lock_Door-lock")

    june = month("2026-06-30")
    assert "no_previous" in [one["code"] for one in june["warnings"]]
    november = month("2026-11-30")
    assert november["changes"]["new_alarms"] == ["2026-07"]
    assert november["changes"]["new_failures"] == november["dataset"]["failures"] - june["dataset"]["failures"]
    assert month("2026-11-30", "json,pdf") == november
    with pytest.raises(ReportgenError, match="another folder"):
        month("2026-08-31")
    assert "What changed since 30 June 2026: Claims up by" in re.sub(
        r"▲ ?Caution ", "", pages_of(tmp_path / "out/lock_Door-lock.pdf")[0]
    )


@pytest.mark.parametrize("language", ["en", "de"])
def test_results_of_the_first_release_serve_as_previous(language, run_job):
    stored = Path(__file__).parent.parent / "stored" / "results-0.1.0.json"
    report = run_job(SMALL | {"failures": [12, 34, 41, 56, 80]}, previous=str(stored), language=language)
    [life] = report.results["changes"]["quantities"]
    assert life["previous"] == json.loads(stored.read_bytes())["analyses"]["weibull"]["b_life"][0]["value"]
    assert life["beyond_bounds"] and "B10" in report.results["changes"]["message"]


def test_a_file_that_holds_no_results_is_refused(run_job, table):
    with pytest.raises(ReportgenError, match=r"job.yaml:\d+  old.json \(previous\) does not hold"):
        run_job(SMALL, previous=table('{"a": 1}', "old.json")["path"])


def test_padded_numbers_and_other_cases_are_one_part_and_a_hash_sign_is_none(table, run_job):
    rows = [f"{part},{time}" for time, part in enumerate(["4711", "4711", "0004711", "Pump", "Pump", "PUMP", "#"], 1)]
    results = run_job(table("\n".join(["part,time", *rows])), for_each="part").results
    assert {part["value"]: part["failures"] for part in results["parts"]} == {"4711": 3, "Pump": 3}
    assert [one["code"] for one in results["warnings"]] == ["rows_without_part"]


def test_an_export_that_lacks_the_last_month_heads_the_overview(tmp_path):
    (tmp_path / "job.yaml").write_text(f"extends: {EXAMPLES / 'portfolio.yaml'}\nanalyses: [weibayes]")
    results = reportgen.run(tmp_path / "job.yaml", tmp_path, formats="json", as_of="2026-12-31").results
    assert any("In 5 reports: A file may be missing" in one["message"] for one in results["warnings"])
