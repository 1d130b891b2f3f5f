"""Early warning, and the job's alerts."""

import numpy as np
import polars as pl
import pytest
from pytest import approx
from scipy import stats
from typer.testing import CliRunner

from reportgen import ReportgenError
from reportgen.cli import app
from reportgen.core.claim_model import SPREADS
from reportgen.core.month_comparison import Months
from reportgen.core.surveillance import compare
from tests.field.conftest import SMALL_FLEET
from tests.field.test_forecast import future_of
from tests.helpers import SMALL, pages_of

ISOCHRONES = "Month,Units,6,12\n" + "".join(
    f"2024-{month:02},10000,{'0.9,1.5' if month == 5 else '0.2,0.5'}\n" for month in range(1, 10)
)


def test_without_spread_the_test_is_the_exact_conditional_one():
    counts = Months(np.array([[40.0], [22.0]]), np.array([[4000.0], [1000.0]]))
    found = compare(counts, 1, np.array([0]), np.array([[0, 1]]), (SPREADS == 0) * 1.0)
    assert (found.expected[0], found.p_value[0]) == approx((10, stats.binom(62, 0.2).sf(21)))


def test_a_stable_fleet_raises_no_alarm(tables, field_job):
    found = field_job(*tables, ["early_warning"])["analyses"]["early_warning"]
    assert found["alarms"] == []
    assert sum(cell["observed"] for cell in found["cells"]) == approx(tables[0].height, rel=0.02)


def test_an_alarm_has_its_excess_and_the_month_in_which_a_report_first_shows_it(field_job):
    def change(units):
        return units.with_columns(pl.col("life") / (1 + (pl.col("month") == 12)))

    ((claims, built), later), ((usual, _), usual_later) = future_of(SMALL_FLEET, change), future_of(SMALL_FLEET)

    def alarms(as_of):
        found = field_job(claims.with_columns(cost=100), built, ["early_warning"], as_of=str(as_of))
        return found["analyses"]["early_warning"]["alarms"]

    (alarm,) = alarms("2026-11-30")
    assert alarm["production_month"] == "2024-12"
    assert alarm["excess_claims"] == approx(claims.height + later.height - usual.height - usual_later.height, rel=0.3)
    assert alarm["excess_cost"] == approx(100 * alarm["excess_claims"])
    month = np.datetime64(alarm["first_raised"])
    assert [len(alarms((month + ahead).astype("datetime64[D]") - 1)) for ahead in (-1, 2)] == [0, 1]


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


def test_a_breach_heads_page_one(run_job):
    analyses = ["weibull", {"type": "forecast", "horizon": 200}]
    report = run_job(SMALL, analyses, "pdf,xlsx", language="de", alerts=[{"when": "forecast_claims", "above": 0.1}])
    assert "Ergebnisse Grenzwert verletzt: erwartete Beanstandungen" in pages_of(report.files["pdf"])[0]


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
