"""What leaves the house, and what stays with the sender. The claims are simulated."""

import json

import numpy as np
import openpyxl
import polars as pl
import pytest

from reportgen import ReportgenError
from tests.fleets import Fleet
from tests.helpers import attachments, pages_of

FLEET = Fleet(units=3000, scale=150_000, months=24, first_month="2024-12")
SHARE = {"type": "cost_share", "technical_factor": 0.5}


@pytest.fixture(scope="module")
def simulated():
    """Every third claim is a rival's, and Acme's first is reversed by a credit note in the last row."""
    claims, built = FLEET.tables(np.random.default_rng(1), exported=np.datetime64("2027-03-31").item())
    place = pl.int_range(pl.len())
    claims = claims.sort("reported").with_columns(
        maker=pl.when(place % 3 == 0).then(pl.lit("Rivalco")).otherwise(pl.lit("Acme")),
        cost=100.25 + place,
        Ticket="T-" + (7000 + place).cast(pl.String),
    )
    return pl.concat([claims, claims[1].with_columns(-pl.col("cost"), Ticket=pl.lit("CN-01"))]), built


@pytest.fixture
def dossier(simulated, run_job, tmp_path):
    def run(analyses, claims=simulated[0], formats="pdf", keys=None, **options):
        dataset = FLEET.dataset(tmp_path, claims, simulated[1], **{"where": {"maker": "Acme"}, **options})
        return run_job(dataset, analyses, formats, **{"evidence": True, "as_of": "2026-11-30", **(keys or {})})

    return run


@pytest.mark.parametrize(
    ("analyses", "warranty", "enclosed"),
    [
        (["weibull"], {"months": 36}, set()),
        (["weibull"], {"months": 36, "km": 100_000}, {"mileage"}),
        ([{"type": "weibull", "basis": "km"}], {"months": 36}, {"mileage"}),
        ([SHARE | {"cost": 5000}], {"months": 36}, set()),
        ([SHARE | {"cost_per_claim": 90}], {"months": 36}, {"cost"}),
        ([{"type": "forecast", "cost_per_claim": 90}], {"months": 36}, {"mileage"}),
        (["forecast"], {"months": 36}, {"mileage", "cost"}),
    ],
)
def test_only_the_columns_in_use_are_enclosed_and_the_results_are_the_same(analyses, warranty, enclosed, dossier):
    report = dossier(analyses, warranty=warranty)
    assert set(pl.read_csv(attachments(report.files["pdf"])["claims.csv"]).columns) & {"mileage", "cost"} == enclosed
    assert (report.results["dataset"]["cost"] is None) == ("cost" not in enclosed)
    plain = dossier(analyses, formats="json", keys={"evidence": False}, warranty=warranty).results
    for one in (report.results, plain):
        next(iter(one["analyses"].values())).pop("findings")
    assert report.results["analyses"] == plain["analyses"]


def test_mileages_that_betray_an_unstated_limit_stay(run_job, tmp_path):
    fleet = Fleet(units=30_000, scale=150_000, warranty_km=30_000)
    dataset = fleet.dataset(tmp_path, *fleet.tables(np.random.default_rng(1)), warranty={"months": 36})
    warnings = run_job(dataset, evidence=True, as_of="2026-11-30").results["warnings"]
    assert "claims_stop_at_distance" in [one["code"] for one in warnings]


@pytest.mark.parametrize("keys", [{}, {"for_each": "maker"}])
def test_a_rivals_rows_leave_no_trace_but_the_files_checksum(keys, dossier, simulated, tmp_path):
    def sent(claims):
        dossier(["weibull", SHARE], claims, keys=keys)
        pdf = tmp_path / "out" / ("job_Acme.pdf" if keys else "job.pdf")
        files = attachments(pdf)
        checksum = json.loads(files["evidence.json"])["accounts"][0]["sources"][0]["sha256"]
        return [text.replace(checksum, "") for text in (*(one.decode() for one in files.values()), *pages_of(pdf))]

    claims = simulated[0]
    rivals = claims.filter(maker="Rivalco")
    assert sent(claims) == sent(pl.concat([rivals, claims, rivals]))


@pytest.mark.parametrize("header", ["Ticket", "Antragsnr.", "Our ref"])
def test_the_sender_gets_the_claims_charged_with_their_numbers(header, dossier, simulated):
    claims = simulated[0].rename({"Ticket": header})
    report = dossier([SHARE], claims)
    titles, *rows = list(openpyxl.load_workbook(report.files["charged.xlsx"]).active.values)[1:]
    listed = [row for row in rows if row[0] and row[2]]
    due = claims.with_row_index(offset=2).filter(pl.col("reported") <= FLEET.as_of, maker="Acme")
    assert titles[0] == header and [(row[0], row[2], row[-1]) for row in listed] == due[header, "index", "cost"].rows()
    assert report.results["analyses"]["cost_share"]["cost"] == due["cost"].sum() == rows[-3][-1]
    assert not any(b"T-700" in content for content in attachments(report.files["pdf"]).values())


def test_at_an_agreed_price_a_reversed_claim_is_not_listed(dossier, simulated):
    report = dossier([SHARE | {"cost_per_claim": 90}])
    rows = [row for row in openpyxl.load_workbook(report.files["charged.xlsx"]).active.values if row[-1] == 90]
    assert "T-7001" not in [row[0] for row in rows]
    assert 90 * len(rows) == report.results["analyses"]["cost_share"]["cost"] > 0


def test_an_error_names_the_row_of_the_senders_own_file(dossier, simulated):
    finding = pl.when(pl.col("Ticket") == "T-7010").then(pl.lit("Odd")).otherwise(pl.lit("NTF"))
    with pytest.raises(ReportgenError, match='row 12: the finding "Odd"'):
        dossier(["cost_share"], simulated[0].with_columns(finding=finding))
