import json
import math

import pytest
from scipy.stats import beta, chi2

import reportgen
from reportgen import ReportgenError
from reportgen.resources import EXAMPLES
from tests.helpers import weibull_quantiles

B10 = 1000 * (-math.log(0.9)) ** 0.5
"""Of weibull_quantiles(…, shape=2)."""


@pytest.fixture
def verdicts(run_job):
    def run(dataset, requirements, analyses=("weibull",), **keys):
        return run_job(dataset, analyses, requirements=requirements, **keys).results["requirements"]

    return run


def test_a_b_life_is_met_not_met_or_not_shown(verdicts):
    asked = [{"b_life": 10, "at_least": factor * B10} for factor in (0.5, 2, 0.95)]
    found = verdicts({"failures": weibull_quantiles(40, 2)}, asked)
    assert [one["verdict"] for one in found] == ["met", "not_met", "not_shown"]
    assert found[0]["value"] == pytest.approx(B10, rel=0.06)
    assert 0.5 * B10 < found[0]["lower"] < 0.95 * B10 and found[0]["group"] is None


@pytest.mark.parametrize(("units", "verdict", "more"), [(22, "met", None), (21, "not_shown", 1), (10, "not_shown", 12)])
def test_ninety_ninety_takes_the_22_units_of_the_success_run_formula(verdicts, units, verdict, more):
    [found] = verdicts({"suspensions": [500] * units}, [{"reliability_at": 500, "at_least": "90%"}])
    assert (found["verdict"], found["more_units"]) == (verdict, more)
    assert found["lower"] == pytest.approx(0.1 ** (1 / units))


def test_few_failures_are_counted_with_clopper_and_pearsons_bound(verdicts):
    [found] = verdicts({"failures": [100, 300], "suspensions": [500] * 48}, [{"reliability_at": 500, "at_least": 0.85}])
    assert found["lower"] == pytest.approx(beta.ppf(0.1, 48, 3))
    assert found["verdict"] == "met"


def test_an_assumed_shape_gives_the_weibayes_bound(verdicts):
    dataset = {"failures": [700], "suspensions": [900] * 9}
    [found] = verdicts(dataset, [{"b_life": 10, "at_least": 300, "shape": 2}])
    scale = (2 * (700**2 + 9 * 900**2) / chi2.ppf(0.9, 4)) ** 0.5
    assert found["lower"] == pytest.approx(scale * (-math.log(0.9)) ** 0.5)


def test_the_further_units_that_it_asks_for_settle_it(verdicts):
    dataset, asked = {"failures": weibull_quantiles(12, 2)}, [{"b_life": 10, "at_least": 280}]
    [found] = verdicts(dataset, asked)
    more = found["more_units"]
    assert f"Run {more} more" in found["message"]
    assert verdicts(dataset | {"suspensions": [280] * more}, asked)[0]["verdict"] == "met"
    assert verdicts(dataset | {"suspensions": [280] * (more - 1)}, asked)[0]["verdict"] == "not_shown"


def test_a_line_proves_nothing_far_beyond_its_data(verdicts, table):
    rows = [f"{time:.3f},1" for time in weibull_quantiles(30, 0.5, 30)]
    dataset = table("\n".join(["time,count", *rows, "500,-100000"]))
    assert verdicts(dataset, [{"b_life": 10, "at_least": 50_000}])[0]["verdict"] == "not_shown"


def test_each_group_of_a_comparison_has_its_verdict(verdicts, table):
    rows = [
        f"{time:.0f},{name}" for name, scale in (("A", 300), ("B", 3000)) for time in weibull_quantiles(15, 2, scale)
    ]
    dataset = table("\n".join(["time,variant", *rows]))
    found = verdicts(dataset, [{"b_life": 10, "at_least": 300}], [{"type": "compare", "by": "variant"}])
    assert {one["group"]: one["verdict"] for one in found} == {"A": "not_met", "B": "met"}


def test_a_claim_rate_is_judged_on_the_months_that_have_reached_the_age(verdicts, table):
    months = [f"2025-{month:02}" for month in range(1, 9)]
    # Ten of 1,000 come back in each month after shipping, so about 3 % by the third.
    rows = [",".join([month, "1000", *[""] * at, *["10"] * (7 - at)]) for at, month in enumerate(months[:-1])]
    dataset = table("\n".join([",".join(["Month", "Shipped", *months[1:]]), *rows]), kind="nevada")
    found = verdicts(dataset, [{"claim_rate_at": 3, "at_most": rate} for rate in ("40‰", "2 %", "31000 ppm")])
    assert [one["verdict"] for one in found] == ["met", "not_met", "not_shown"]
    assert found[0]["value"] == pytest.approx(0.03)


@pytest.mark.parametrize(
    ("asked", "cure"),
    [
        ({"b_life": 10}, "at_least: 300000"),
        ({"b_life": 10, "at_least": "300.000"}, "Write 300000"),
        ({"claim_rate_at": 12, "at_most": 2}, "needs its unit"),
        ({"claim_rate_at": 12, "at_most": "2%"}, "life"),
    ],
)
def test_a_requirement_that_can_be_misread_is_refused(verdicts, asked, cure):
    with pytest.raises(ReportgenError, match=cure):
        verdicts({"failures": [1, 2, 3]}, [asked])


def test_a_claim_rate_over_markets_is_that_of_the_isochrones(tmp_path):
    keys = {"analyses": ["isochrones"], "requirements": [{"claim_rate_at": 36, "at_most": "9%"}]}
    (tmp_path / "job.yaml").write_text(json.dumps({"extends": str(EXAMPLES / "markets.yaml"), **keys}))
    results = reportgen.run(tmp_path / "job.yaml", tmp_path, formats="json").results
    [found], level = results["requirements"], results["analyses"]["isochrones"]["levels"][-1]
    assert (found["verdict"], level["age"]) == ("met", 36)
    assert found["value"] == pytest.approx(level["probability"], rel=0.02)
    assert level["probability"] < found["upper"] < level["upper"]
