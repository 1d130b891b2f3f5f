"""Each is the same chart. The reference is R's survreg on its intervals."""

import pytest

from reportgen import ReportgenError
from tests.tables.test_workbooks import xlsx

MONTHS = ["2026-01", "2026-02", "2026-03", "2026-04"]
LAYOUTS = {
    "names": "Month,Shipped,February,March,April\nJanuary,30000,20,35,60\nFebruary,28000,,25,40\nMarch,33000,,,30\n",
    "Minitab": "Ship,Month1,Month2,Month3\n30000,20,35,60\n28000,*,25,40\n33000,*,*,30\n",
    "Minitab, with zeros": "Month,Ship,Month1,Month2,Month3\n1,30000,20,35,60\n2,28000,0,25,40\n3,33000,0,0,30\n",
    "newest first": "Month,Shipped,Feb,Mar,Apr\nMar,33000,,,30\nFeb,28000,,25,40\nJan,30000,20,35,60\n",
    "by age, newest first": "Shipped,1,2,3\n33000,30,,\n28000,25,40,\n30000,20,35,60\n",
    "a total under another name": "Month,Shipped,Returned,2026-02,2026-03,2026-04\n"
    "2026-01,30000,115,20,35,60\n2026-02,28000,65,,25,40\n2026-03,33000,30,,,30\nRate,,,0.1,0.2,0.3\n",
    "numbered by age": "Shipped,1,2,3\n30000,20,35,60\n28000,25,40,\n33000,30,,\n",
    "dated, numbered by the calendar": "Month,Shipped,1,2,3\n"
    "2026-01,30000,20,35,60\n2026-02,28000,,25,40\n2026-03,33000,,,30\n",
    "Weibull++": "Period,Quantity In-Service,Feb. 2026,Mar. 2026,Apr. 2026\n"
    "Jan. 2026,30000,20,35,60\nFeb. 2026,28000,-,25,40\nMar. 2026,33000,-,-,30\n",
    "Weibull++, on two sheets": xlsx(
        Sales=[["Month", "Quantity In-Service"], *zip(MONTHS, [30000, 28000, 33000, 9000], strict=True)],
        Returns=[
            ["Month", *MONTHS[1:]],
            [MONTHS[0], 20, 35, 60],
            [MONTHS[1], None, 25, 40],
            [MONTHS[2], None, None, 30],
        ],
    ),
    "a share beside each count": "Month,Shipped,2026-02,%,2026-03,%,2026-04,%,Total,Quote\n"
    "2026-01,30000,20,0.07,35,0.12,60,0.2,115,0.38\n2026-02,28000,,,25,0.09,40,0.14,65,0.23\n2026-03,33000,,,,,30,0.09,30,0.09\n",
    "shares alone": "Month,Shipped,2026-02,2026-03,2026-04\n"
    "2026-01,30000,0.0667%,0.1167%,0.2000%\n2026-02,28000,,0.0893%,0.1429%\n2026-03,33000,,,0.0909%\n",
}


@pytest.mark.parametrize("content", LAYOUTS.values(), ids=LAYOUTS)
def test_each_layout_gives_the_reference_fit(content, run_job, table):
    results = run_job(table(content, kind="nevada"), as_of="2026-04-30").results
    fit, dataset = results["analyses"]["weibull"], results["dataset"]
    assert (fit["shape"], fit["scale"]) == pytest.approx((1.48072, 123.728), rel=1e-4)
    assert (dataset["units"], dataset["first_month"]) == (91000, "2026-01")


def test_named_months_run_over_the_turn_of_the_year(run_job, table):
    content = "Monat;Menge;Dez;Jan;Feb;Mrz\nNov;100;1;2;3;\nDez;100;;1;2;\nJan;100;;;1;\nSumme;300;1;3;6;\n"
    dataset = run_job(table(content, kind="nevada"), as_of="2026-02-28").results["dataset"]
    assert (dataset["first_month"], dataset["failures"]) == ("2025-11", 10)


def test_months_without_a_year_need_a_cut_off(run_job, table):
    with pytest.raises(ReportgenError, match=r"no year.*as_of"):
        run_job(table(LAYOUTS["names"], kind="nevada"))
    with pytest.raises(ReportgenError, match=r"dataset\.kind to nevada"):
        run_job(table(LAYOUTS["names"]))


def test_a_key_of_another_kind_is_named_as_that(run_job, table):
    with pytest.raises(ReportgenError, match="kind nevada takes no such key"):
        run_job(table(LAYOUTS["names"], kind="nevada", columns={"count": "Shipped"}))
