import numpy as np
import polars as pl
import pytest
from scipy import optimize, stats

from reportgen import ReportgenError
from tests.fleets import Fleet
from tests.helpers import weibull_quantiles


@pytest.fixture
def groups(table):
    def write(**samples):
        rows = [
            f"{name},{time},{status}"
            for name, lists in samples.items()
            for status, times in zip(("failed", "intact"), lists, strict=False)
            for time in times
        ]
        return table("\n".join(["maker,time,status", *rows]), unit="h", decimal="point")

    return write


def test_tests_ratio_and_bounds_match_a_general_optimiser(groups, analyse):
    rng = np.random.default_rng(3)
    lives = {"A": 1000 * rng.weibull(2, 60), "B": 1500 * rng.weibull(2, 50)}
    samples = {name: (life[life < 1400], [1400] * np.sum(life >= 1400)) for name, life in lives.items()}

    def highest(lines, size):
        def cost(point):
            return -sum(
                stats.weibull_min.logpdf(failed, shape, scale=scale).sum()
                + stats.weibull_min.logsf(intact, shape, scale=scale).sum()
                for (failed, intact), (shape, scale) in zip(samples.values(), np.exp(lines(*point)), strict=True)
            )

        return optimize.minimize(cost, [0.7, 7, 7, 0.7][:size], method="Nelder-Mead", tol=1e-7)

    own = highest(lambda b, one, other, c: [(b, one), (c, other)], 4)
    parallel = highest(lambda b, one, other: [(b, one), (b, other)], 3)
    same = highest(lambda b, one: [(b, one), (b, one)], 2)
    result = analyse(groups(**samples), "compare", by="maker", reference="a")
    [found] = result["comparisons"]
    assert result["shape_test"]["statistic"] == pytest.approx(2 * (parallel.fun - own.fun), abs=1e-4)
    assert result["scale_test"]["p_value"] == pytest.approx(stats.chi2.sf(2 * (same.fun - parallel.fun), 1), rel=1e-3)
    assert found["ratio"] == pytest.approx(np.exp(parallel.x[2] - parallel.x[1]), rel=1e-5)
    at_bound = highest(lambda b, one: [(b, one), (b, one + np.log(found["lower"]))], 2)
    assert 2 * (at_bound.fun - parallel.fun) == pytest.approx(stats.chi2.ppf(0.9, 1), abs=1e-3)
    assert (found["group"], found["verdict"], result["different"]) == ("B", "better", True)


def test_no_difference_comes_with_what_could_have_been_seen(groups, analyse):
    result = analyse(groups(A=[weibull_quantiles(40, 2)], B=[weibull_quantiles(40, 2, 1050)]), "compare", by="maker")
    [found] = result["comparisons"]
    # The log of a ratio of scales has a variance of about (1/r + 1/r)/b².
    seen = np.exp((stats.norm.isf(0.02) + stats.norm.ppf(0.8)) * np.sqrt(2 / 40) / found["shape"])
    assert (found["verdict"], result["different"]) == ("not_shown", False)
    assert found["detectable"] == pytest.approx([1 / seen, seen], rel=0.05)


def test_of_three_groups_only_the_bad_one_differs(groups, analyse):
    samples = {name: [weibull_quantiles(30, 2, scale)] for name, scale in (("A", 1000), ("B", 1050), ("C", 500))}
    result = analyse(groups(**samples), "compare", by="maker")
    assert {one["group"] + one["reference"]: one["verdict"] for one in result["comparisons"]} == {
        "CA": "worse",
        "CB": "worse",
        "BA": "not_shown",
    }


def test_lines_that_cross_say_so(groups, analyse):
    result = analyse(groups(A=[weibull_quantiles(60, 1)], B=[weibull_quantiles(60, 4)]), "compare", by="maker")
    assert "shapes_differ" in result["codes"]
    assert result["comparisons"][0]["crossing"] == pytest.approx(1000, rel=0.02)


def test_after_a_fix_without_failures_the_running_that_is_named_proves_it(table, analyse):
    def after(hours):
        rows = [f"2025-01-10,{time:.0f},failed" for time in weibull_quantiles(25, 2)]
        data = table("\n".join(["produced,time,status", *rows, *[f"2025-07-10,{hours},intact"] * 6]), decimal="point")
        return analyse(data, "compare", before_after="2025-06")

    early = after(300)
    more = early["comparisons"][0]["more_running"]
    assert (early["groups"]["after"]["method"], "more_running" in early["codes"]) == ("weibayes", True)
    assert [after(300 + share * more)["comparisons"][0]["verdict"] for share in (0.95, 1.05)] == ["not_shown", "better"]


@pytest.mark.parametrize(("factor", "verdict"), [(1, "not_shown"), (0.5, "worse")])
def test_young_claims_are_judged_by_exposure_and_not_by_their_raw_rate(factor, verdict, analyse, tmp_path):
    fleet, rng = Fleet(units=20_000, scale=190_000), np.random.default_rng(2)
    units = fleet.build(rng).with_columns(
        life=pl.col("life") * pl.when(pl.col("month") >= 20).then(factor).otherwise(1)
    )
    dataset = fleet.dataset(tmp_path, *fleet.tables(rng, units))
    result = analyse(dataset, "compare", before_after="2025-08", basis="km")
    before, after = (result["groups"][name] for name in ("before", "after"))
    assert after["failures"] / after["units"] < before["failures"] / before["units"]
    [found] = result["comparisons"]
    assert found["verdict"] == verdict
    assert found["ratio"] == pytest.approx(factor, rel=0.15)


def test_claims_alone_cannot_tell_groups_apart(table, analyse):
    table("produced,count\n2025-01,500\n", "built.csv")
    claims = table("produced,failed,maker\n2025-01-05,2025-06-01,A\n", kind="claims", production="built.csv")
    with pytest.raises(ReportgenError, match="which units belong to each"):
        analyse(claims, "compare", by="maker")


@pytest.mark.parametrize("language", ["en", "de"])
def test_awkward_groups_print_no_broken_numbers(language, groups, run_job):
    data = groups(A=[weibull_quantiles(9, 2)], B=[[], [400]], C=[[50], [60]], D=[[], [0]], E=[[7] * 6, [9]])
    analyses = [{"type": "compare", "by": "maker"}, {"type": "compare", "id": "b", "by": "maker", "shape": 2}]
    html = run_job(data, analyses, formats="html,xlsx", language=language).files["html"].read_text(encoding="utf-8")
    assert [word for word in (">nan", " nan", " inf ", "None") if word in html.split("</style>")[1]] == []


def inspected(name, units, inspections, shape=2):
    """The counts that one expects at a scale of 1,000."""
    failed = np.round(units * -np.expm1(-((np.array([0, *inspections]) / 1000) ** shape))).astype(int)
    rows = zip([0, *inspections], inspections, np.diff(failed), strict=False)
    return "".join(f"{name},{a},{b},{n}\n" for a, b, n in rows) + f"{name},{inspections[-1]},,{units - failed[-1]}\n"


@pytest.mark.parametrize("schedules", [([500, 1000, 1500, 2000], [200, 400, 600]), ([1400], [500, 1000, 1400])])
def test_equal_groups_with_other_inspections_are_equal(schedules, table, analyse):
    data = table(
        "maker,time_from,time_to,count\n" + inspected("A", 400, schedules[0]) + inspected("B", 400, schedules[1])
    )
    result = analyse(data, "compare", by="maker")
    assert (result["different"], result["comparisons"][0]["ratio"]) == (False, pytest.approx(1, abs=0.02))
    assert [one["scale"] for one in result["groups"].values()] == pytest.approx([1000, 1000], rel=0.02)


def test_no_verdict_rests_on_a_crossing_beyond_the_data(groups, analyse):
    old, young = np.array(weibull_quantiles(3000, 3)), np.array(weibull_quantiles(3000, 0.7, 50_000))
    data = groups(old=[old], young=[young[young < 200], [200] * np.sum(young >= 200)])
    verdicts = [
        analyse(data, "compare", by="maker", **more)["comparisons"][0]["verdict"] for more in ({}, {"b_life": 10})
    ]
    assert verdicts[0] != "better" and verdicts[1] == "not_shown"


def test_failures_at_zero_against_the_verdict_are_critical(groups, analyse):
    data = groups(A=[weibull_quantiles(40, 2)], B=[[0] * 20 + weibull_quantiles(30, 2, 2000)])
    assert ("zeros_not_compared", "critical") in [
        (one["code"], one["status"]) for one in analyse(data, "compare", by="maker")["findings"]
    ]
