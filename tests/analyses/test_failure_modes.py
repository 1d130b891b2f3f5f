from pytest import approx
from scipy import stats

from tests.helpers import SMALL, weibull_quantiles


def rows(**modes):
    failures = [f"{time},failed,1,{mode.strip('_')}" for mode, times in modes.items() for time in times]
    return "\n".join(["time,status,count,mode", *failures, "1500,intact,20,"])


TWO = {"seal": weibull_quantiles(8, 1, 400), "bearing": weibull_quantiles(15, 5)}


def test_modes_their_combination_and_the_gain_match_scipy(table, analyse):
    result = analyse(table(rows(**TWO)), "failure_modes", at=[800])
    assert list(result["modes"]) == ["bearing", "seal"]
    lines = {}
    for name, other in (("seal", "bearing"), ("bearing", "seal")):
        shape, _, scale = stats.weibull_min.fit(stats.CensoredData(TWO[name], right=TWO[other] + [1500] * 20), floc=0)
        lines[name] = stats.weibull_min(shape, scale=scale)
        assert (result["modes"][name]["shape"], result["modes"][name]["scale"]) == approx((shape, scale), rel=1e-4)
        assert result["modes"][other]["without"]["b_life"][0]["value"] == approx(lines[name].ppf(0.1), rel=1e-4)
    for time, share in ((800, result["at"][0]["probability"]), (result["b_life"][0]["value"], 0.1)):
        assert 1 - lines["seal"].sf(time) * lines["bearing"].sf(time) == approx(share, rel=1e-4)


def test_no_failure_is_lost_for_a_rare_missing_or_differently_spelt_mode(table, analyse):
    result = analyse(table(rows(**TWO, SEAL=[77], cable=[300], _=[50, 90])), "failure_modes")
    assert {name.lower(): mode["failures"] for name, mode in result["modes"].items()} == {
        "bearing": 15,
        "seal": 9,
        "(none)": 2,
        "cable": 1,
    }
    assert result["modes"]["cable"]["shape"] is None
    assert {"failures_without_mode", "modes_without_line"} <= set(result["codes"])


def test_many_modes_are_pooled_and_their_names_stay_text(table, run_job):
    modes = {f"<i>$m{number:02}^{{$": weibull_quantiles(2 + number % 3, 2, 500 + number) for number in range(15)}
    report = run_job(table(rows(**modes)), ["failure_modes"], formats="html,xlsx", language="de")
    result = report.results["analyses"]["failure_modes"]
    assert (len(result["modes"]), len(result["pooled"])) == (12, 4)
    assert sum(mode["share"] for mode in result["modes"].values()) == approx(1)
    assert "<i>" not in report.files["html"].read_text(encoding="utf-8")


def test_without_a_mode_column_it_says_so(analyse):
    assert "dataset.columns.mode" in analyse(SMALL, "failure_modes")["reason"]
