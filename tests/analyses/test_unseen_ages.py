"""What a forecast says of ages that no unit has reached, and how a predecessor fills them."""

import json
from pathlib import Path

import pytest
from pytest import approx

import reportgen
from benchmarks.world import Mode
from reportgen import ReportgenError
from reportgen.verify.examination import examine
from tests.helpers import codes, fleet_of, pages_of

NEVADA = "\n".join(
    ["Month,Shipped,2025-07,2025-08,2025-09", "2025-06,1000,9,11,10", "2025-07,1000,,10,9", "2025-08,1000,,,11"]
)


def test_the_share_beyond_the_data_is_that_of_the_remaining_unit_months(table, analyse):
    reserve = analyse(table(NEVADA, kind="nevada", warranty={"months": 12}), "forecast")["reserve"]
    assert (reserve["seen_to"], reserve["beyond_data"]) == (3, approx((9 + 9 + 9) / (9 + 10 + 11)))


def test_an_unseen_wear_out_is_within_the_figure_beside_the_reserve(report, tmp_path):
    fleet = fleet_of("wearout_unseen")
    reserve = report(fleet, ["forecast"], job={"formats": "pdf"}).results["analyses"]["forecast"]["reserve"]
    assert 2 * reserve["cost"] < fleet.truth()["reserve"] <= reserve["if_wear_out"]
    printed = float(f"{reserve['if_wear_out']:.3g}")
    page = pages_of(tmp_path / "out/job.pdf")[0]
    assert f"the reserve would be {printed:,.0f}" in page and "Reserve (extrapolated)" in page


def test_a_fleet_that_has_seen_its_whole_warranty_has_no_such_caution(report):
    found = report(fleet_of("base"), ["forecast"]).results["analyses"]["forecast"]
    assert (found["reserve"]["beyond_data"], found["findings"][0]["status"]) == (0, "result")
    assert found["reserve"]["if_wear_out"] < 1.2 * found["reserve"]["cost"]


def test_a_predecessor_brings_its_wear_out_and_the_dossier_needs_no_such_file(report, tmp_path):
    earlier = report(fleet_of("wearout_unseen", seed=2, months=48), ["forecast"], job={"part": "Gen. 1"}).results
    (tmp_path / "earlier.json").write_text(json.dumps(earlier))
    fleet, job = fleet_of("wearout_unseen"), {"formats": "pdf", "evidence": True}
    found = report(fleet, [{"type": "forecast", "predecessor": "earlier.json"}], job=job).results["analyses"]
    assert found["forecast"]["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.2)
    assert "borrowed from “Gen. 1”" in pages_of(tmp_path / "out/job.pdf")[0]
    (tmp_path / "earlier.json").unlink()
    assert examine((tmp_path / "out/job.pdf").read_bytes()).differences == ()


def test_a_predecessor_that_the_claims_contradict_is_not_followed(report):
    steep = {"name": "Other", "ages": [6, 12, 36], "shares": [0.0002, 0.0016, 0.043]}
    analyses = [{"type": "forecast", "predecessor": steep}, {"type": "forecast", "id": "alone"}]
    found, alone = report(fleet_of("wearout_unseen"), analyses).results["analyses"].values()
    assert "predecessor_differs" in codes(found)
    assert found["reserve"]["cost"] == approx(alone["reserve"]["cost"], rel=0.1)


def test_a_predecessor_that_has_seen_no_more_changes_nothing(report):
    short = {"name": "Other", "ages": [6, 12], "shares": [0.008, 0.012]}
    analyses = [{"type": "forecast", "predecessor": short}, {"type": "forecast", "id": "alone"}]
    found, alone = report(fleet_of("wearout_unseen"), analyses).results["analyses"].values()
    assert "predecessor_too_young" in codes(found) and found["reserve"] == alone["reserve"]


def test_a_results_file_without_the_curve_lends_its_slope(report, tmp_path):
    earlier = report(fleet_of("base", seed=2, modes=(Mode("age", 2, 0.05, 36),)), ["forecast"]).results
    del earlier["analyses"]["forecast"]["curve"]
    (tmp_path / "earlier.json").write_text(json.dumps(earlier))
    fleet = fleet_of("base", modes=(Mode("age", 2, 0.1, 36),), months=9)
    found = report(fleet, [{"type": "forecast", "predecessor": "earlier.json"}]).results["analyses"]["forecast"]
    assert "curve_borrowed" in codes(found) and found["reserve"]["cost"] == approx(fleet.truth()["reserve"], rel=0.35)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("old.pdf", "%PDF", "is not a results file"),
        ("old.json", '{"read_first": []}', "is an overview"),
        ("old.json", "[]", "not the JSON that reportgen writes"),
        (
            "old.json",
            (Path(__file__).parents[1] / "stored/results-0.1.0.json").read_text("utf-8"),
            "Run the predecessor",
        ),
    ],
    ids=["a PDF", "an overview", "other JSON", "no forecast"],
)
def test_a_file_that_holds_no_curve_is_refused_with_its_line(name, content, message, table, write_job, tmp_path):
    (tmp_path / name).write_text(content, encoding="utf-8")
    job = write_job(table(NEVADA, kind="nevada"), [{"type": "forecast", "predecessor": name}])
    with pytest.raises(ReportgenError, match=rf"job.yaml:\d+.*{message}"):
        reportgen.run(job, tmp_path / "out", formats="json")
