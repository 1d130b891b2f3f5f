"""Every pair of analysis, alert, kind of data set and language gives a result or a clear message."""

import re
from itertools import product
from typing import get_args

import numpy as np
import polars as pl
import pytest

from reportgen import ReportgenError
from reportgen.analyses.alerts import When
from reportgen.analyses.registry import ANALYSES
from reportgen.datasets.kinds import SPECS
from tests.fleets import Fleet

SEED = 11
"""Of the simulated data."""
LANGUAGES = ("en", "de")
REQUIRED = {
    "sudden_death": {"group_size": 2},
    "success_run": {"target_life": 12},
    "life_stress": {"stresses": [{"column": "load", "law": "power", "use": 80}]},
    "compare": {"by": "plant"},
    "campaign": {"cost_per_unit": 20, "uptake": 0.8, "effectiveness": 0.9},
    "provision": {"cost_per_claim": 200},
    "cost_share": {"technical_factor": 0.5},
}
MONTHS = [str(np.datetime64("2024-12") + step) for step in range(24)]


def analysis(name):
    return {"type": name, **REQUIRED.get(name, {})}


def alert(when):
    return {"when": when} if when == "alarm" else {"when": when, "above": 1}


def life(folder, rng):
    times = 30 * rng.weibull(2, 60)
    rows = [
        f"{min(t, 40):.2f},{int(t < 40)},{'AB'[at % 2]},{'xyy'[at % 3] * int(t < 40)},{100 + at % 3 * 20}"
        for at, t in enumerate(times)
    ]
    (folder / "data.csv").write_text("\n".join(["time,failed,plant,mode,load", *rows]))
    return {"path": "data.csv"}


def claims(folder, rng):
    fleet = Fleet(units=6000, scale=120_000, months=24, first_month=MONTHS[0])
    found, built = fleet.tables(rng)
    plant = pl.col("unit_id").str.slice(-1).cast(int) % 2
    return fleet.dataset(folder, found.with_columns(cost=250, mode=pl.lit("Leak")), built.with_columns(plant=plant))


def nevada(folder, rng):
    rows = [
        ",".join([plant, month, "900", *(str(rng.poisson(1.5)) if later > month else "" for later in MONTHS)])
        for plant, month in product("AB", MONTHS[:-1])
    ]
    (folder / "data.csv").write_text("\n".join([",".join(["plant", "month", "shipped", *MONTHS]), *rows]))
    mileage = {"median_per_month": 1200, "sigma": 0.5}
    return {"kind": "nevada", "path": "data.csv", "warranty": {"months": 24}, "mileage": mileage}


def isochrones(folder, rng):
    shares = np.cumsum(rng.poisson(20, (12, 3)), axis=1) / 50
    rows = [f"{month},5000,{','.join(map(str, row))}" for month, row in zip(MONTHS, shares, strict=False)]
    (folder / "data.csv").write_text("\n".join(["month,units,3,6,12", *rows]))
    return {"kind": "isochrones", "path": "data.csv", "values": "percent"}


@pytest.fixture(params=SPECS)
def kind(request):
    return request.param


@pytest.fixture
def attempt(kind, run_job, tmp_path):
    """The report, or None after a message that names the line of the job. Any other error fails the test."""
    dataset = globals()[kind](tmp_path, np.random.default_rng(SEED))

    def run(names, whens, language, formats="json"):
        keys = {"alerts": list(map(alert, whens)), "language": language, "as_of": "2026-11-30"}
        try:
            return run_job(dataset, list(map(analysis, names)), formats, **keys)
        except ReportgenError as error:
            assert all(re.match(r".*job\.yaml:\d+ .* (needs|braucht) ", one) for one in error.problems), error.problems
            return None

    return run


@pytest.mark.parametrize("name", ANALYSES)
def test_each_analysis_with_each_alert(name, kind, attempt):
    rng = np.random.default_rng([SEED, len(name), len(kind)])
    reports = {when: attempt([name], [when], str(rng.choice(LANGUAGES))) for when in get_args(When)}
    for report in filter(None, reports.values()):
        assert kind in ANALYSES[name].kinds
        assert report.results["alerts"] and all(one["message"] for one in report.results["alerts"])
    if name == "compare" and kind != "isochrones":
        assert reports["b_life"].results["alerts"][0]["fired"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_all_that_suit_a_kind_together_in_each_language(language, kind, attempt):
    names = [name for name in ANALYSES if kind in ANALYSES[name].kinds]
    lacking = {"life": ("claims_per_1000", "alarm"), "isochrones": ("b_life", "reserve", "forecast_claims")}
    whens = [when for when in get_args(When) if when not in lacking.get(kind, ())]
    report = attempt(names, whens, language, "json,html,xlsx")
    assert list(report.results["analyses"]) == names and len(report.results["alerts"]) == len(whens)
    text = re.sub(r"<style.*?</style>|<[^>]*>", " ", report.files["html"].read_text("utf-8"), flags=re.DOTALL)
    assert re.findall(r"\b(?:nan|inf)\b|[a-z,(] ?None\b|\{\{", text) == []
