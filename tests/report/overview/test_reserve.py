import json
import math
import shutil
from datetime import date

import openpyxl
import pytest

from reportgen.job.load import load_job
from reportgen.pipeline.previous import Earlier
from tests.helpers import TEN_POINTS, weibull_quantiles


def reserves(results, values, key="cost"):
    """From the parts' own files."""
    return [results[value]["analyses"]["forecast"]["reserve"][key] for value in values]


def test_the_total_is_the_sum_of_the_parts_and_its_interval_between_independence_and_summed_bounds(months):
    total, parts = months.november["job"]["reserve"], ("9", "10", "14")
    costs, uppers = reserves(months.november, parts), reserves(months.november, parts, "cost_upper")
    assert total["cost"] == pytest.approx(sum(costs))
    assert sum(costs) + math.dist(uppers, costs) < total["cost_upper"] < sum(uppers)
    assert sum(reserves(months.november, parts, "cost_lower")) < total["cost_lower"] < total["cost"]


def test_what_the_total_lacks_and_what_qualifies_it_stand_beside_it(months):
    said = {one["code"]: one["message"] for one in months.november["job"]["warnings"]}
    assert "11 =1+1. The previous reserve" in said["total_lacks_failed"]
    assert "12 Seat heater" in said["total_lacks"] and "3 of the 561 claims" in said["total_lacks"]
    assert "This concerns the whole total" in said["total_unseen"]


def test_the_change_is_split_into_the_same_parts_the_added_and_the_dropped(months):
    changes, then, now = months.november["job"]["changes"], months.october, months.november
    assert changes["reserve"] == pytest.approx(
        {
            "previous": then["job"]["reserve"]["cost"],
            "same_parts": reserves(now, ["9"])[0] - reserves(then, ["9"])[0],
            "added": sum(reserves(now, ["10", "14"])),
            "dropped": sum(reserves(then, ["11", "13"])),
        }
    )
    assert sorted(changes["new_parts"]) == ["10", "14"]
    assert [(one["value"], one["description"]) for one in changes["gone_parts"]] == [("13", "Old pump")]


def test_the_provisions_add_up_and_say_what_they_lack(months):
    overview = months.november["job"]
    own = [months.november[value]["analyses"]["provision"]["provision"] for value in ("9", "10", "14")]
    total = overview["provision"]
    assert total["cost"] == sum(one["cost"] for one in own) != overview["reserve"]["cost"]
    assert total["within_year"] == sum(one["within_year"]["cost"] for one in own)
    assert total["cost"] < total["cost_upper"] < sum(one["cost_upper"] for one in own)
    said = {one["code"]: one["message"] for one in overview["warnings"]}
    assert "12 Seat heater" in said["provisions_lack"] and "11 =1+1" in said["provisions_lack"]
    assert "the whole total" in said["provisions_in_doubt"]
    *rows, last = openpyxl.load_workbook(months.out / "job.xlsx")["Provision"].iter_rows(3, 8, values_only=True)
    assert sum(row[2] or 0 for row in rows) == last[2] == total["cost"]
    assert "Total provision for the units sold" in (months.out / "job.html").read_text("utf-8")


def test_only_parts_that_need_reading_are_listed_first(months):
    assert months.november["job"]["read_first"] == ["9", "10"]


def test_parts_that_are_up_to_date_still_count_and_the_comparison_survives_a_second_run(months):
    (months.out / "job.html").unlink()
    assert months.run("2026-11-30", "json,html,xlsx") == months.november
    summary = json.loads((months.out / "_run/summary.json").read_bytes())
    assert (summary["made"], summary["up_to_date"]) == (1, 4)


def test_the_workbooks_rows_add_up_to_its_totals_and_a_name_is_no_formula(months):
    sheet = openpyxl.load_workbook(months.out / "job.xlsx")["Reserve"]
    *rows, total = sheet.iter_rows(3, 9, values_only=True)
    assert {row[0]: row[1] for row in rows} == months.names
    for column in (2, 5, 6):
        assert sum(row[column] or 0 for row in rows) == pytest.approx(total[column])
    assert total[2:5] == pytest.approx(tuple(months.november["job"]["reserve"].values()))
    assert all(cell.data_type != "f" for row in sheet for cell in row)


def test_an_overview_without_reserves_as_0_2_0_wrote_it_takes_them_from_its_parts(months, tmp_path):
    """The file of part 9 is November's already, as when a run writes into last month's folder."""
    shutil.copytree(months.out.parent, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.html", "_run"))
    added = ("description", "reserve", "reserve_before", "reserve_rose", "not_met", "needs_reading")
    released = {key: value for key, value in months.october["job"].items() if key != "reserve"}
    released["parts"] = [{key: part[key] for key in part if key not in added} for part in released["parts"]]
    (tmp_path / "out/job.json").write_text(json.dumps(released))
    earlier = Earlier(load_job(tmp_path / "job.yaml").job, tmp_path, tmp_path / "out")
    found = earlier.of_overview([{"as_of": "2026-11-30"}], ())
    expected = dict(zip(("9", "11", "13"), reserves(months.october, ("9", "11", "13")), strict=True)) | {"12": None}
    assert (found.as_of, {part.value: part.reserve for part in found.parts}) == (date(2026, 10, 31), expected)


def test_a_requirement_that_is_not_met_needs_reading_and_a_short_life_alone_does_not(table, run_job):
    rows = [f"{part},{scale * time}" for part, scale in (("A", 1), ("B", 100)) for time in TEN_POINTS]
    dataset = table("\n".join(["part,time", *rows]))
    assert run_job(dataset, for_each="part").results["read_first"] == []
    required = [{"b_life": 10, "at_least": 20_000}]
    assert run_job(dataset, for_each="part", requirements=required, formats="json,html").results["read_first"] == ["A"]


def test_a_requirement_that_is_not_shown_needs_reading_and_its_life_is_the_one_listed(table, run_job, tmp_path):
    """B's limit is its true B10, which no sample of ten can show."""
    lives = weibull_quantiles(10, shape=2, scale=1000)
    rows = [f"{part},{scale * time:.1f}" for part, scale in (("A", 100), ("B", 1)) for time in lives]
    required = [{"b_life": 10, "at_least": 1000 * 0.10536**0.5}]
    dataset, analyses = table("\n".join(["part,time", *rows])), [{"type": "weibull", "b_life": [1, 10]}]
    found = run_job(dataset, analyses, "json,html", for_each="part", requirements=required).results
    assert found["read_first"] == ["B"]
    assert [(len(one["not_shown"]), one["b_life"]["percent"]) for one in found["parts"]] == [(1, 10), (0, 10)]
    assert found["parts"][0]["b_life"]["lower"] < required[0]["at_least"]
    assert "Requirement not shown" in (tmp_path / "out/job.html").read_text(encoding="utf-8")
