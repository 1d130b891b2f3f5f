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
from simulation import collected, generator, print_header, print_row
from world import AS_OF, MONTH, Market, plain_world, simulate

import reportgen

FLEETS = int(sys.argv[1]) if sys.argv[1:] else 200
DISTANCE, AGE = 60_000, 24
USUAL, SMALLER = plain_world(), plain_world(60_000, scale=260_000)
CASES = {
    "a row for each unit": USUAL,
    "monthly volumes": replace(USUAL, volumes_only=True),
    "9 in 10 sales undated": SMALLER,
    "dates as months": replace(SMALLER, volumes_only=True),
    "a fifth of mileages missing": SMALLER,
    "limit of 60,000 km": replace(SMALLER, markets=(Market(km=DISTANCE, median_km=1300),)),
    "early failures, b = 0.7": plain_world(60_000, 0.7, 1.2e7),
    "30 % failed by 60,000 km": plain_world(8000, scale=100_000),
    "50 claims": replace(SMALLER, units=3700),
    "driven by age": plain_world(60_000, scale=160, clock="age"),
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


def report_on(case, number, analyses):
    rng = generator("fleet", case, number)
    fleet = simulate(CASES[case], rng)
    claims, built = fleet.claims(), fleet.production()
    claims = claims.with_columns(pl.Series("Failure mode", rng.choice(["A", "B", "C"], claims.height)))
    if case == "9 in 10 sales undated":
        built = built.with_columns(pl.when(pl.Series(rng.random(built.height) < 0.1)).then("Sale date"))
    elif case == "dates as months":
        claims = claims.with_columns(pl.col(pl.Date).dt.strftime("%Y-%m"))
    elif case == "a fifth of mileages missing":
        claims = claims.with_columns(pl.when(pl.Series(rng.random(claims.height) > 0.2)).then("Odometer km"))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        dataset = fleet.write(folder, claims, built) | {"measures": [{"date": "2025-01", "label": "none"}]}
        job = {"as_of": str(AS_OF), "seed": number, "dataset": dataset, "analyses": analyses}
        (folder / "job.yaml").write_text(yaml.safe_dump(job))
        return reportgen.run(folder / "job.yaml", folder, formats="json").results, fleet


def uncorrected(claims, built, rng):
    """As a spreadsheet would: survivors run from production, at the claims' rates."""
    days = (claims["Repair date"] - claims["Sale date"]).dt.total_days() + 0.5
    ages = (AS_OF - built.join(claims, on="VIN", how="anti")["Build date"]).dt.total_days().to_numpy() / MONTH
    rates = (claims["Odometer km"] / days * MONTH).to_numpy()
    return reportgen.fit_weibull(claims["Odometer km"], ages * rng.choice(rates, ages.size))


def holds(bounds, truth):
    lower, upper = (bounds["lower"], bounds["upper"]) if isinstance(bounds, dict) else bounds
    return lower <= truth <= upper


def estimates(task):
    case, number = task
    (results, fleet), [mode] = report_on(case, number, ESTIMATES), CASES[case].modes
    by_distance, by_age = fleet.share_failed(km=DISTANCE), fleet.share_failed(age=AGE)
    curve, line = results["analyses"]["prognosis"], results["analyses"]["weibull"]
    mileage = (curve if mode.clock == "km" else curve["age_driven"])["mileage"]
    found = {
        "claims": results["dataset"]["failures"],
        "b bias": curve["shape"] / mode.shape - 1,
        "b covered": holds(curve["bounds"]["shape"], mode.shape),
        "60,000 km bias": curve["at"][0]["probability"] / by_distance - 1,
        "60,000 km covered": holds(curve["at"][0], by_distance),
        "24 months bias": line["at"][0]["probability"] / by_age - 1,
        "24 months covered": holds(line["at"][0], by_age),
        "mileage covered": holds(mileage["bounds"]["median_per_month"], fleet.world.markets[0].median_km),
    }
    if mode.clock == "age":
        found["read by age"] = curve["age_driven"]["at"][0]["probability"] / by_distance - 1
    if case == "a row for each unit":
        claims, built = fleet.claims().unique("VIN", keep="first", maintain_order=True), fleet.production()
        naive = uncorrected(claims, built, generator("naive", number))
        found["trap b"] = naive.shape / mode.shape - 1
        found["trap share"] = float(naive.probability(DISTANCE)) / by_distance - 1
        found["raw share"] = (claims["Odometer km"] <= DISTANCE).sum() / built.height / by_distance - 1
    return found


def verdicts(task):
    results, fleet = report_on(*task, VERDICTS)
    found, by_distance = results["analyses"], fleet.share_failed(km=DISTANCE)
    claimed = fleet.share_failed(age=12, km=fleet.world.markets[0].km)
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
