"""Limits on results."""

import math
import re

import pytest
from pytest import approx
from typer.testing import CliRunner

from reportgen import ReportgenError
from reportgen.cli import app
from tests.helpers import SMALL, pages_of, weibull_quantiles

ISOCHRONES = "Month,Units,6,12\n" + "".join(
    f"2024-{month:02},10000,{'0.9,1.5' if month == 5 else '0.2,0.5'}\n" for month in range(1, 10)
)


@pytest.mark.parametrize(
    ("alert", "value", "fired"),
    [
        ({"when": "claims_per_1000", "above": 6}, 5, False),
        ({"when": "claims_per_1000", "above": 6, "months": "all"}, 55 / 9, True),
        ({"when": "claims_per_1000", "above": 6, "months": "any", "age": 6}, 9, True),
        ({"when": "claims_per_1000", "above": 6, "age": 24}, None, None),
        ("alarm", 1, True),
    ],
)
def test_alerts_on_production_months(alert, value, fired, table, run_job):
    report = run_job(table(ISOCHRONES, kind="isochrones"), ["isochrones", "early_warning"], alerts=[alert])
    (found,) = report.results["alerts"]
    assert (found["value"], found["fired"], len(report.alerts)) == (approx(value), fired, int(bool(fired)))


@pytest.mark.parametrize(("below", "flag", "code"), [(1000, True, 3), (1000, False, 0), (10, True, 0)])
def test_a_breach_gives_exit_code_3_only_when_asked(below, flag, code, write_job, tmp_path):
    job = write_job(SMALL, alerts=[{"when": "b_life", "below": below}])
    arguments = ["run", str(job), "--out", str(tmp_path), "--formats", "json", *["--fail-on-alert"] * flag]
    assert CliRunner().invoke(app, arguments).exit_code == code


def test_a_breach_heads_what_needs_action(run_job):
    analyses = ["weibull", {"type": "forecast", "horizon": 200}]
    report = run_job(SMALL, analyses, "pdf,xlsx", language="de", alerts=[{"when": "forecast_claims", "above": 0.1}])
    assert re.search("Handlungsbedarf.{1,12}Grenzwert verletzt: erwartete Beans", pages_of(report.files["pdf"])[0])


@pytest.mark.parametrize(
    ("alert", "says"),
    [
        ({"when": "reserve", "above": 1}, "needs an analysis of type forecast"),
        ({"when": "b_life", "percent": 5, "below": 1}, "with 5 in its b_life"),
        ({"when": "b_life"}, "either above or below"),
        ({"when": "b_life", "below": "__import__('os')"}, "must be a number"),
        ({"when": "b10", "below": 1}, "cannot be"),
    ],
)
def test_an_alert_that_could_never_fire_is_a_job_error(alert, says, run_job):
    with pytest.raises(ReportgenError, match=says):
        run_job(SMALL, alerts=[alert])


def variants(**scales):
    """Simulated: 30 units each on a line of shape 3, and C with no failure."""
    rows = [f"{name},{time:.0f},1" for name, scale in scales.items() for time in weibull_quantiles(30, 3, scale)]
    return "\n".join(["variant,time,failed", *rows, *["C,50000,0"] * 5])


@pytest.mark.parametrize(("compared", "percent"), [({}, 10), ({"b_life": 1}, 1)])
def test_a_b_life_alert_on_a_comparison_is_checked_for_each_group(compared, percent, table, run_job):
    factor = (-math.log(1 - percent / 100)) ** (1 / 3)
    alert = {"when": "b_life", "percent": percent, "below": round(600_000 * factor)}
    analyses = [{"type": "compare", "by": "variant", **compared}, "weibull"]
    found = run_job(table(variants(A=300_000, B=900_000)), analyses, alerts=[alert]).results["alerts"]
    assert [(one["group"], one["fired"]) for one in found] == [("A", True), ("B", False), ("C", None)]
    assert [one["value"] for one in found[:2]] == approx([300_000 * factor, 900_000 * factor], rel=0.12)
    assert "of “A”" in found[0]["message"]


def test_a_comparison_of_another_b_life_leaves_the_alert_to_the_next_analysis(table, run_job):
    analyses = [{"type": "compare", "by": "variant", "b_life": 1}, "weibull"]
    found = run_job(table(variants(A=300, B=900)), analyses, alerts=[{"when": "b_life", "below": 1}]).results["alerts"]
    assert [(one["analysis"], "group" in one) for one in found] == [("weibull", False)]
