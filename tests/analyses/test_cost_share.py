from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from reportgen import ReportgenError
from reportgen.analyses.cost_share.statement import Costs, statement
from reportgen.resources import EXAMPLES
from tests.helpers import SMALL, codes

CLAIMS = """FIN;Erstzulassung;Reparaturdatum;Kosten EUR;Befund
A;01.02.2025;05.06.2025;100,10;Lieferantenfehler
A;01.02.2025;05.09.2025;50,00;NTF
B;03.02.2025;07.06.2025;200,25;ntf
B;03.02.2025;07.06.2025;-20,00;
C;04.02.2025;09.07.2025;;Fremdeinwirkung
D;05.02.2025;11.07.2025;70,00;Riss
E;05.02.2025;12.07.2025;30,00;
F;06.02.2025;;;
"""
INTACT = "".join(f"U{number},,,,2025-02-03\n" for number in range(9))


def test_18_of_40(analyse):
    result = analyse(SMALL, "cost_share", findings={"analysed": 40, "at_fault": 18}, cost=10_000)
    assert (result["technical_factor"], result["supplier_cost"]) == (0.45, 4500)
    assert result["bounds"] == pytest.approx([0.315, 0.591], abs=5e-4)

    def width(parts):
        return stats.beta.ppf(0.95, 0.45 * parts + 1, 0.55 * parts) - stats.beta.ppf(
            0.05, 0.45 * parts, 0.55 * parts + 1
        )

    assert width(40 + result["parts_to_halve"]) <= width(40) / 2 < width(39 + result["parts_to_halve"])


@given(st.integers(0, 10**11), st.integers(0, 10**11), st.integers(0, 1000))
def test_the_lines_add_up_to_the_cent(to_date, to_come, per_mille):
    found = statement(Costs(to_date, (), to_come, (0, 0), "reserve"), Fraction(per_mille, 1000))
    lines = {line.item: Decimal(repr(line.amount)) for line in found}
    assert lines["supplier_to_date"] == (Decimal(to_date) * per_mille / 100_000).quantize(
        Decimal("0.01"), ROUND_HALF_UP
    )
    assert lines["supplier_total"] == lines["supplier_to_date"] + lines["supplier_to_come"]
    assert lines["supplier_total"] + lines["customer_total"] == lines["cost_to_date"] + lines["reserve"]


def test_findings_and_costs_come_from_the_claims(table, analyse):
    data = table(CLAIMS, kind="claims")
    with pytest.raises(ReportgenError, match=r'row 7: the finding "Riss".*at_fault_words'):
        analyse(data, "cost_share")
    result = analyse(data, "cost_share", at_fault_words=["riss"], ntf_share="25 %")
    assert result["parts"] == {"analysed": 5, "at_fault": 2, "no_trouble_found": 2, "other": 1}
    assert (result["technical_factor"], result["cost"], result["supplier_cost"]) == (0.5, 430.35, 215.18)
    assert [one["technical_factor"] for one in result["ntf_sensitivity"]] == [0.4, 0.5, 0.6, 0.7, 0.8]
    assert "claims_not_charged" in result["codes"]


def test_an_agreed_factor_shares_the_forecast_too(run_job):
    analyses = [
        {"type": "forecast", "horizon": 300, "cost_per_claim": 80},
        {"type": "cost_share", "technical_factor": 0.5},
    ]
    results = run_job(SMALL, analyses, formats="html,xlsx").results["analyses"]
    share = results["cost_share"]
    assert (share["bounds"], share["supplier_cost"]) == (None, 5 * 80 / 2)
    assert share["supplier_cost_to_come"] == pytest.approx(results["forecast"]["total"]["cost"] / 2, rel=5e-3)


@pytest.mark.parametrize(
    ("rows", "options", "cost", "factor"),
    [
        (["A,2026-09-01,900,", "A,2026-09-01,-900,"], {}, 200, 0.5),
        (["A,2025-06-01,-100,", "A,2025-06-03,100,supplier"], {}, 200, 0.5),
        (["A,2025-06-01,-100,", "A,2025-06-03,100,supplier"], {"cost_per_claim": 80}, 160, 0.5),
        (["A,2025-06-01,-100,", "A,2025-06-01,100,supplier"] * 2, {}, 200, 0.5),
        (["A,2025-06-01,300,pending"], {}, 500, 0.5),
        (["C,2025-06-01,50,", "C,2025-06-01,50,supplier"], {}, 250, 2 / 3),
    ],
    ids=["goodwill reversed", "rebooked", "rebooked at a price", "reversed twice", "two items", "duplicate"],
)
def test_untidy_bookings_neither_lose_nor_double_a_cost_or_a_finding(rows, options, cost, factor, table, run_job):
    rows = ["A,2025-06-01,100,supplier", "B,2025-06-01,100,misuse", *rows]
    text = "unit_id,failed,cost,finding,in_service\n" + "".join(f"{row},2025-02-03\n" for row in rows) + INTACT
    analyses = [{"type": "cost_share", **options}, {"type": "forecast", "cost_per_claim": 999}]
    result = run_job(table(text, kind="claims", warranty={"months": 12}), analyses, as_of="2026-11-30").results
    assert [result["analyses"]["cost_share"][key] for key in ("cost", "technical_factor")] == [cost, factor]


@pytest.mark.parametrize(
    ("finding", "message"), [("NTF", "disagree"), ("supplier?", "does not say"), ("✓", "does not say")]
)
def test_a_finding_in_doubt_is_refused(finding, message, table, analyse):
    rows = f"A,2025-02-03,2025-06-01,10,supplier\nA,2025-02-03,2025-06-01,20,{finding}\n"
    with pytest.raises(ReportgenError, match=message):
        analyse(
            table("unit_id,in_service,failed,cost,finding\n" + rows + "Z,2025-02-03,,,", kind="claims"), "cost_share"
        )


def test_a_share_of_an_extrapolated_reserve_keeps_its_caution(run_job):
    young = {"kind": "nevada", "path": str(EXAMPLES / "data/power-supply.csv"), "warranty": {"months": 36}}
    analyses = [{"type": "forecast", "cost_per_claim": 85}, {"type": "cost_share", "technical_factor": 0.5}]
    assert "costs_to_come_extrapolated" in codes(run_job(young, analyses).results["analyses"]["cost_share"])
