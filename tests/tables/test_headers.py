import pytest

from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.life.headers import LIFE_HEADERS


@pytest.mark.parametrize(
    ("role", "headers"),
    [
        (
            "in_service",
            ["Erstzul.", "Zulassg", "Purchase Date", "DateOfSale", "Wty start", "GewBeginn", "Inbetriebn.-Datum"],
        ),
        ("reported", ["Buch.dat.", "Date Submitted", "PAID_DT", "Meldungseingang"]),
        ("produced", ["Mfg. date", "Fert.Woche", "BLD_DT", "Herstellungstag"]),
        ("failed", ["RPR_DT", "Ausf.Dat.", "Störungsbeginn", "Date Failed"]),
        ("cost", ["Total Paid", "Lohnkosten", "TOT_AMT", "Repair cost (USD)"]),
        ("mileage", ["MILG", "Laufl.", "Odometer at repair", "km bei Schaden"]),
    ],
)
def test_a_claims_header_is_read_by_its_words(role, headers):
    assert [header for header in headers if role not in CLAIM_HEADERS.matches(header)] == []


@pytest.mark.parametrize(
    "header",
    ["Planned repair date", "Warranty end", "Cost center", "Labor Hours", "Dealer", "Model", "Kostenart", "Fahrt"],
)
def test_one_unknown_word_keeps_a_header_from_any_role(header):
    assert CLAIM_HEADERS.matches(header) == {}


@pytest.mark.parametrize(
    ("header", "role"),
    [
        ("Time_to_Failure_hours", "time"),
        ("Anzahl Zyklen", "time"),
        ("Lastwechsel bis Bruch", "time"),
        ("Frequencies", "count"),
        ("No. of units", "count"),
        ("Part Number", None),
        ("UNIT_NUMBER", None),
        ("Revs (millions)", "time"),
        ("Soll-Laufzeit", None),
        ("capacity_tb", None),
        ("Frequency [Hz]", None),
    ],
)
def test_a_life_header_is_read_by_its_words(header, role):
    assert LIFE_HEADERS.match(header) == role
