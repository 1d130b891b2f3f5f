"""Bias, coverage and false alarms on simulated fleets. Usage: field.py [FLEETS]

Exits with 1 if a target is missed in the first two cases: b biased by under 3 %, the share failed at 60,000 km by
under 5 %, and both covered in 85 to 95 % of the fleets.
"""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl
import yaml
from fleet import MONTH, Fleet
from scipy import stats
from simulation import collected, generator, print_header, print_row

import reportgen

FLEETS = int(sys.argv[1]) if sys.argv[1:] else 200
DISTANCE, AGE = 60_000, 24
USUAL = Fleet()
SMALLER = replace(USUAL, units=60_000, scale=260_000)
CASES = {
    "a row for each unit": USUAL,
    "monthly volumes": USUAL,
    "9 in 10 sales undated": SMALLER,
    "dates as months": SMALLER,
    "a fifth of mileages missing": SMALLER,
    "limit of 60,000 km": replace(SMALLER, warranty_km=DISTANCE),
    "early failures, b = 0.7": replace(SMALLER, shape=0.7, scale=1.2e7),
    "30 % failed by 60,000 km": replace(USUAL, units=8000, scale=100_000),
    "50 claims": replace(SMALLER, units=3700),
    "driven by age": replace(SMALLER, driver="months", scale=160),
}
ESTIMATES = [
    {"type": "prognosis", "at": [DISTANCE]},
    {"type": "weibull", "at": [AGE]},
]
VERDICTS = [
    *(
        {"type": kind, "basis": basis, "id": f"{kind} {basis}"}
        for kind in ("mixture", "diagnosis")
        for basis in ("km", "months")
    ),
    {"type": "failure_modes", "basis": "km", "at": [DISTANCE]},
    "isochrones",
    "b_chart",
]


def truths(fleet):
    """The shares failed by distance and by age, and with a claim by 12 months, by integrating over the rate."""
    rate = fleet.median_per_month * np.exp(fleet.sigma * stats.norm.ppf((np.arange(20_000) + 0.5) / 20_000))
    per_month = rate if fleet.driver == "km" else 1
    return (
        np.mean(fleet.share_failed(DISTANCE / rate * per_month)),
        np.mean(fleet.share_failed(AGE * per_month)),
        np.mean(fleet.share_failed(np.minimum(12, fleet.warranty_km / rate) * per_month)),
    )


def report_on(case, number, analyses):
    rng, fleet = generator("fleet", CASES[case], number), CASES[case]
    claims, built = fleet.tables(rng)
    claims = claims.with_columns(mode=pl.Series(rng.choice(["A", "B", "C"], claims.height)))
    if case == "9 in 10 sales undated":
        built = built.with_columns(pl.when(pl.Series(rng.random(built.height) < 0.1)).then("in_service"))
    elif case == "dates as months":
        claims = claims.with_columns(pl.col(pl.Date).dt.strftime("%Y-%m"))
    elif case == "a fifth of mileages missing":
        claims = claims.with_columns(pl.when(pl.Series(rng.random(claims.height) > 0.2)).then("mileage"))
    with tempfile.TemporaryDirectory() as name:
        folder, per_unit = Path(name), case not in ("monthly volumes", "dates as months")
        dataset = fleet.dataset(
            folder, claims, built, per_unit=per_unit, measures=[{"date": "2025-01", "label": "none"}]
        )
        job = {"as_of": str(fleet.as_of), "seed": number, "dataset": dataset, "analyses": analyses}
        (folder / "job.yaml").write_text(yaml.safe_dump(job))
        return reportgen.run(folder / "job.yaml", folder, formats="json").results, claims, built


def uncorrected(claims, built, rng):
    """As a spreadsheet would: survivors run from production, at the claims' rates."""
    rates = (claims["mileage"] / ((claims["failed"] - claims["in_service"]).dt.total_days() + 0.5) * MONTH).to_numpy()
    ages = (USUAL.as_of - built.join(claims, on="unit_id", how="anti")["produced"]).dt.total_days().to_numpy() / MONTH
    return reportgen.fit_weibull(claims["mileage"], ages * rng.choice(rates, ages.size))


def holds(bounds, truth):
    lower, upper = (bounds["lower"], bounds["upper"]) if isinstance(bounds, dict) else bounds
    return lower <= truth <= upper


def estimates(task):
    case, number = task
    (results, claims, built), fleet = report_on(case, number, ESTIMATES), CASES[case]
    by_distance, by_age, _ = truths(fleet)
    curve, line = results["analyses"]["prognosis"], results["analyses"]["weibull"]
    mileage = (curve if fleet.driver == "km" else curve["age_driven"])["mileage"]
    found = {
        "claims": claims.height,
        "b bias": curve["shape"] / fleet.shape - 1,
        "b covered": holds(curve["bounds"]["shape"], fleet.shape),
        "60,000 km bias": curve["at"][0]["probability"] / by_distance - 1,
        "60,000 km covered": holds(curve["at"][0], by_distance),
        "24 months bias": line["at"][0]["probability"] / by_age - 1,
        "24 months covered": holds(line["at"][0], by_age),
        "mileage covered": holds(mileage["bounds"]["median_per_month"], fleet.median_per_month),
    }
    if fleet.driver == "months":
        found["read by age"] = curve["age_driven"]["at"][0]["probability"] / by_distance - 1
    if case == "a row for each unit":
        naive = uncorrected(claims, built, generator("naive", number))
        found["trap b"] = naive.shape / fleet.shape - 1
        found["trap share"] = float(naive.probability(DISTANCE)) / by_distance - 1
        found["raw share"] = (claims["mileage"] <= DISTANCE).sum() / built.height / by_distance - 1
    return found


def verdicts(task):
    results, _, _ = report_on(*task, VERDICTS)
    found, (by_distance, _, claimed) = results["analyses"], truths(CASES[task[0]])
    points = [point for point in found["isochrones"]["points"] if point["age"] == 12]
    rates = {f"`mixture` by {basis} says mixed": found[f"mixture {basis}"]["mixed"] for basis in ("km", "months")}
    rates |= {
        f"`diagnosis` by {basis} leaves the line": found[f"diagnosis {basis}"]["best"] != "weibull"
        for basis in ("km", "months")
    }
    return rates | {
        "a month stands out": bool(found["isochrones"]["peaks"]),
        "a step is found": bool(found["isochrones"]["steps"]),
        "a measure without effect seems to have one": found["isochrones"]["measures"][0]["verdict"] != "not_shown",
        "`b_chart` gives a hint": any(month["hints"] for month in found["b_chart"]["months"]),
        "a warning about the exposure": any(
            one["code"].startswith(("export_", "claims_stop", "months_differ", "long_", "sales_", "undated_", "age_"))
            for one in results["warnings"]
        ),
        "covered: complete isochrone points at 12 months": np.mean(
            [holds(one, claimed) for one in points if one["complete"]]
        ),
        "covered: immature points": np.mean([holds(one, claimed) for one in points if not one["complete"]]),
        "covered: three modes combined, at 60,000 km": holds(found["failure_modes"]["at"][0], by_distance),
    }


def means(work, case, fleets):
    values = collected(work, [(case, number) for number in range(fleets)])
    return {name: float(np.mean(all_values)) for name, all_values in values.items()}


def main():
    columns = [f"{what} {figure}" for what in ("b", "60,000 km", "24 months") for figure in ("bias", "covered")]
    print_header("Estimates", "case", "fleets", "claims", *columns, "mileage covered")
    found = {}
    for place, case in enumerate(CASES):
        fleets = FLEETS if place < 2 else FLEETS // 2
        found[case] = means(estimates, case, fleets)
        print_row(
            case, fleets, round(found[case]["claims"]), *(found[case][name] for name in [*columns, "mileage covered"])
        )
    print_row("driven by age, and read so", *[""] * 4, found["driven by age"]["read by age"], *[""] * 4)
    usual = list(CASES)[:2]
    print_header("Uncorrected", "method", "b bias", "60,000 km bias")
    print_row("claims over all units", "", found[usual[0]]["raw share"])
    print_row(
        "survivors at the claims' rates, from production", found[usual[0]]["trap b"], found[usual[0]]["trap share"]
    )
    rates = [means(verdicts, case, FLEETS // 4) for case in usual]
    print_header("Verdicts on stable fleets", "", *usual)
    for name in rates[0]:
        print_row(name, *(one[name] for one in rates))
    return not all(
        abs(one["b bias"]) < 0.03
        and abs(one["60,000 km bias"]) < 0.05
        and all(0.85 <= one[f"{what} covered"] <= 0.95 for what in ("b", "60,000 km"))
        for one in map(found.get, usual)
    )


if __name__ == "__main__":
    sys.exit(main())
