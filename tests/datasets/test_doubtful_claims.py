"""Statuses, units of distance and identifiers that could be misread without a word. The fleet is simulated."""

from dataclasses import replace

import polars as pl
import pytest

from benchmarks.world import AS_OF, SCENARIOS, simulate
from reportgen.datasets.field_headers import CLAIM_HEADERS, CLAIM_NUMBER

FLEET = simulate(replace(SCENARIOS["base"], units=6000), 2)


@pytest.mark.parametrize(
    ("header", "others", "more", "named"),
    [
        ("Claim Status", ["Denied", "Submitted"], {}, "Submitted"),
        ("Entscheid", ["in Prüfung", "abgelehnt"], {}, "in Prüfung"),
        ("Claim Status", ["Denied", "Cancelled"], {}, None),
        ("Claim Status", ["Denied", "Submitted"], {"ignore": ["Claim Status"]}, None),
        ("Bearbeitungsstand", ["Zurückgewiesen", "offen"], {}, "offen"),
        ("Claim State", ["Not approved", "Withdrawn"], {}, None),
        ("Part return status", ["Requested", "Scrapped"], {}, None),
        ("Werkstatt", ["Nord", "Süd"], {}, None),
    ],
)
def test_a_status_that_is_left_out_and_is_no_refusal_is_named(header, others, more, named, run_job, tmp_path):
    claims = FLEET.claims()
    statuses = pl.Series(header, [*others, *["Paid"] * (claims.height - 2)])
    dataset = FLEET.write(tmp_path, claims.with_columns(statuses)) | {"where": {header: ["Paid"]}} | more
    found = run_job(dataset, ["weibull"], as_of=str(AS_OF)).results["warnings"]
    messages = [one["message"] for one in found if one["code"] == "statuses_left_out"]
    assert [f"leaves out: {named}." in one for one in messages] == [True] * bool(named)


@pytest.mark.parametrize(
    ("cost", "distance", "more", "is_doubted"),
    [
        ("Cost (GBP)", "Mileage", {}, True),
        ("Cost $", "Odometer", {}, True),
        ("Cost (EUR)", "Mileage", {}, False),
        ("Cost (GBP)", "Odometer km", {}, False),
        ("Cost (GBP)", "Kilometerstand", {}, False),
        ("Cost", "Mileage", {"currency": "USD"}, True),
        ("Cost (GBP)", "Mileage", {"unit": "km"}, False),
        ("Cost (EUR)", "Mileage", {"warranty": {"months": 36, "miles": 70_000}}, True),
    ],
)
def test_km_is_doubted_where_costs_or_warranty_speak_of_miles(cost, distance, more, is_doubted, run_job, tmp_path):
    claims = FLEET.claims().rename({"Cost": cost, "Odometer km": distance})
    job = {key: value for key, value in more.items() if key == "currency"}
    dataset = FLEET.write(tmp_path, claims) | {"warranty": {"months": 36}} | ({} if job else more)
    found = run_job(dataset, ["weibull"], as_of=str(AS_OF), **job).results
    assert ("distances_taken_as_km" in [one["code"] for one in found["warnings"]]) == is_doubted


def test_identifiers_match_whatever_their_case(run_job, tmp_path):
    claims, built = FLEET.claims(), FLEET.production()
    vin = pl.col("VIN")
    small = built.with_columns(pl.when(vin == claims["VIN"].max()).then(vin.str.to_lowercase()).otherwise(vin))
    found = run_job(FLEET.write(tmp_path, claims, small), ["weibull"], as_of=str(AS_OF)).results
    assert found["dataset"]["failures"] == claims["VIN"].n_unique()


@pytest.mark.parametrize("header", ["Reklamations-Nr.", "Antrags-Nr", "Vorgangs-Nummer"])
def test_a_german_compound_with_a_hyphen_names_the_claims_number(header):
    assert CLAIM_NUMBER.means(header)
    assert not CLAIM_NUMBER.means("Claims")


@pytest.mark.parametrize("header", ["Untersuchungs-Ergebnis", "Untersuchungsergebnis"])
def test_the_result_of_an_examination_is_the_finding(header):
    assert list(CLAIM_HEADERS.matches(header)) == ["finding"]
