"""Costs, comparisons and cost shares that must hold on uneven fleets.

The truth is the simulator's, or a closed form.
"""

from dataclasses import replace

import numpy as np
import polars as pl
import pytest
from scipy import stats

from benchmarks.world import AS_OF, SCENARIOS, simulate
from reportgen.core.forecast.costs.repairs import Repairs
from reportgen.core.forecast.costs.repeats import AfterRepair
from reportgen.core.groups.weighted_factor import chance_of_ranks
from reportgen.fleet import backtest
from tests.helpers import codes


@pytest.fixture
def on(run_job, tmp_path, monkeypatch):
    def run(name, *analyses, claims=lambda claims: claims, months_back=(), dataset=None, **changes):
        monkeypatch.setattr(backtest, "MONTHS_BACK", months_back)
        fleet = simulate(replace(SCENARIOS[name], **changes), 1)
        found = run_job(fleet.write(tmp_path, claims(fleet.claims())) | (dataset or {}), analyses, as_of=str(AS_OF))
        return fleet, *found.results["analyses"].values()

    return run


@pytest.mark.parametrize(
    ("name", "per_year", "per_age"), [("base", 0, 0), ("inflation", 0.08, 0), ("cost_with_age", 0, 0.35)]
)
def test_costs_follow_date_and_age_as_far_as_the_claims_show(name, per_year, per_age, on):
    fleet, found = on(name, "forecast", units=200_000)
    assert (found["costs"]["per_year"], found["costs"]["per_year_of_age"]) == pytest.approx(
        (per_year, per_age), rel=0.25
    )
    assert found["reserve"]["cost"] == pytest.approx(fleet.truth()["reserve"], rel=0.1)
    assert sum(one["cost"] for one in found["reserve"]["parts"].values()) == pytest.approx(found["reserve"]["cost"])


def test_inflation_overrides_the_trend_and_compounds(on):
    rates = [{"type": "forecast", "id": str(rate), "inflation": rate, "cost_per_claim": 100} for rate in (0, 0.1)]
    _, flat, rising = on("inflation", *rates)
    # December is half a month after the cut-off, and its repairs were made 20 days earlier.
    ratios = [rising["periods"][month]["cost"] / flat["periods"][month]["cost"] for month in (0, 11)]
    assert ratios == pytest.approx(1.1 ** ((np.array([0.5, 11.5]) - 0.65) / 12), rel=2e-3)


def test_repeats_to_come_are_forecast(on):
    fleet, found = on("poor_spares", "forecast", units=150_000)
    assert found["costs"]["repeat_claims"] == pytest.approx(fleet.future().filter(~pl.col("is_first")).height, rel=0.12)


def test_repeats_at_a_constant_hazard_are_a_poisson_process():
    none = Repairs(*[np.empty(0)] * 4, 0.0, np.empty(0), np.empty(0, dtype=bool))
    first = np.zeros((60, 36))
    first[0, 5] = 1000
    repeats = AfterRepair(0.01 * np.arange(37), np.ones(36), none).to_come(np.array([1, 0, 0]), first, of_past=False)
    assert repeats.sum() == pytest.approx(1000 * 0.01 * 30.5, rel=0.01)


def test_large_claims_are_listed_and_widen_the_interval(on):
    def two_large(claims):
        return claims.with_columns(claims["Cost"].scatter([100, 700], [30_000.0, 52_000.0]))

    (_, plain), (_, found) = on("base", "forecast"), on("base", "forecast", claims=two_large)
    assert [(one["row"], one["cost"]) for one in found["costs"]["large_claims"][:2]] == [(702, 52_000), (102, 30_000)]
    widths = [one["reserve"]["cost_upper"] / one["reserve"]["cost_lower"] for one in (plain, found)]
    assert "large_claims" in codes(found) and widths[1] > 1.3 * widths[0]


def test_the_track_record_notices_a_step_in_prices(on):
    def doubled(claims):
        return claims.with_columns(pl.col("Cost") * (1 + (pl.col("Report date") > pl.date(2026, 5, 31))))

    _, found = on("base", "forecast", claims=doubled, months_back=(6,))
    assert "poor_cost_record" in codes(found) and not found["backtest"][0]["poor"]


def test_one_bad_month_is_no_lasting_change(on):
    fair = {"type": "compare", "before_after": "2025-12"}
    _, found, former = on("bad_batch", fair, fair | {"id": "all", "baseline": "all"})
    assert (found["months"]["set_aside"], found["different"], former["different"]) == (["2026-03"], False, True)


def test_a_fix_is_measured_against_the_bad_period_with_one_verdict(on):
    measures = {"measures": [{"date": "2024-10", "label": "Seal"}]}
    _, lines, compared = on(
        "bad_period", "isochrones", {"type": "compare", "before_after": "2024-10"}, dataset=measures
    )
    [fix], [step], [comparison] = lines["measures"], lines["steps"], compared["comparisons"]
    assert (fix["verdict"], comparison["verdict"], fix["since"], compared["months"]["first"]) == (
        "better",
        "better",
        "2024-01",
        "2024-01",
    )
    assert (fix["ratio"], comparison["ratio"] ** -comparison["shape"]) == pytest.approx((1 / 3, 1 / 3), rel=0.25)
    assert (step["date"], step["until"]) == ("2024-01-01", "2024-09")


def test_the_factor_by_cost_stands_beside_that_by_count_until_the_job_chooses(on):
    fleet, by_count, by_cost = on(
        "findings_cheap", "cost_share", {"type": "cost_share", "id": "own", "factor_by": "cost"}
    )
    parts = fleet.claims().drop_nulls("Analysis result")
    share = parts.filter(pl.col("Analysis result") != "NTF")["Cost"].sum() / parts["Cost"].sum()
    assert by_count["by_cost"]["technical_factor"] == pytest.approx(share) and "factors_part" in codes(by_count)
    assert by_cost["supplier_cost"] == pytest.approx(round(share, 4) * by_cost["cost"], abs=0.005)
    assert "factors_part" not in codes(by_cost) and by_cost["bounds"][0] < 0.25 < by_cost["bounds"][1]


@pytest.mark.parametrize(
    ("name", "code"), [("findings_mostly_young", "parts_unlike_claims"), ("findings_young", "parts_miss_claims")]
)
def test_parts_that_are_younger_than_the_rest_are_weighted_and_widen_the_bounds(name, code, on):
    fleet, found, plain = on(
        name, "cost_share", {"type": "cost_share", "id": "plain", "weighted": False}, units=100_000
    )
    truth = fleet.repairs.filter(pl.col("reported") <= 0)["at_fault"].mean()
    assert code in codes(found) and found["bounds"][0] < truth < found["bounds"][1] and truth < plain["bounds"][0]


def test_the_rank_test_is_mann_and_whitneys():
    values = np.random.default_rng(0).integers(0, 12, 60).astype(float)
    expected = stats.mannwhitneyu(values[:22], values[22:], use_continuity=False, method="asymptotic").pvalue
    assert chance_of_ranks(values, np.arange(60) < 22) == pytest.approx(expected)


@pytest.mark.parametrize("chosen", [pl.col("Cost") > 900, pl.col("Market") == "US"])
def test_parts_that_were_picked_by_cost_or_market_are_weighted(chosen, on):
    """The supplier is at fault for just those, and all of them are analysed."""

    def with_findings(claims):
        finding = (
            pl.when(chosen).then(pl.lit("supplier fault")).when(pl.int_range(pl.len()) % 10 == 0).then(pl.lit("NTF"))
        )
        return claims.with_columns(finding.alias("Analysis result"))

    warranty = {"warranty": {"by": "Market", "months": 48}}
    fleet, found = on("markets_long_young", "cost_share", claims=with_findings, dataset=warranty, units=200_000)
    assert found["technical_factor"] == pytest.approx(fleet.claims().select(chosen.mean()).item(), abs=0.02)


def test_one_share_for_several_suppliers_is_a_critical_doubt(on):
    assert "several_suppliers" in codes(
        on("base", "cost_share", {"type": "compare", "by": "Supplier"}, units=20_000)[1]
    )
    assert "several_suppliers" not in codes(
        on("base", "cost_share", units=20_000, dataset={"where": {"Supplier": "A"}})[1]
    )


@pytest.mark.parametrize(
    ("header", "for_each", "doubted"),
    [("Lieferant Dichtring", "Teil", {"X"}), ("Vendor", "Vendor", set()), ("Lieferantencharge", "Teil", set())],
)
def test_suppliers_are_counted_within_each_report(header, for_each, doubted, run_job, tmp_path):
    rows = [f"{part};{name};01.2026;15.06.2026;100" for part, name in ("XA", "XB", "YA", "Ya") for _ in range(6)]
    (tmp_path / "claims.csv").write_text("\n".join([f"Teil;{header};Produktionsmonat;Reparaturdatum;Kosten", *rows]))
    (tmp_path / "built.csv").write_text("Produktionsmonat;Stückzahl\n01.2026;5000", encoding="utf-8")
    dataset = {"kind": "claims", "path": "claims.csv", "production": "built.csv", "claims_only": for_each}
    made = run_job(dataset, [{"type": "cost_share", "technical_factor": 0.5}], for_each=for_each).results["parts"]
    assert len(made) == 2 and {one["value"] for one in made if "several_suppliers" in str(one["doubts"])} == doubted


@pytest.mark.parametrize(
    ("is_later", "code"),
    [
        (pl.col("Build date").cast(pl.String) >= "2024-09", "factor_by_built"),
        (pl.lit(value=False), None),
    ],
)
def test_a_factor_that_changes_is_doubted_for_the_costs_to_come(is_later, code, on):
    def findings(claims):
        at_fault = pl.int_range(pl.len()) % 10 < pl.when(is_later).then(8).otherwise(3)
        return claims.with_columns(
            pl.when(at_fault).then(pl.lit("Supplier")).otherwise(pl.lit("NTF")).alias("Analysis result")
        )

    found = on("base", "cost_share", "forecast", claims=findings, units=20_000)[1]
    said = {one["code"]: one["message"] for one in found["findings"] if one["code"].startswith("factor_by")}
    assert list(said) == [code] * bool(code) and all("September\xa02024" in one for one in said.values())
