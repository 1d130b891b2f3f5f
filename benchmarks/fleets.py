"""Reserves, comparisons and cost shares on fleets with markets, campaigns, removals, variants and changing costs.

Usage: fleets.py [FLEETS [SCENARIO ...]]

Each fleet is run with its facts stated. A quarter of them are also run without, to see whether page one names the
cause. Exits with 1 if a reserve is biased by 5 % or more or covered in under 85 %, or if equal suppliers are called
different in over 8 % of the fleets with markets.
"""

import json
import sys
import tempfile
from pathlib import Path

import numpy as np
from simulation import collected, generator, print_header, print_row
from world import AS_OF, SCENARIOS, facts_of, month_name, simulate

import reportgen
from reportgen.fleet import backtest

FLEETS = int(sys.argv[1]) if sys.argv[1:] else 40
DISTANCE = 60_000
CAUSES = {
    "base": None,
    "markets_long_young": "markets_differ",
    "markets_short": "markets_differ",
    "markets_volumes": "markets_differ",
    "recall": "calendar_spike",
    "recall_old": "calendar_spike",
    "delay_undated": "reports_missing",
    "delay_quarterly": None,
    "reference_market": None,
    "variant": None,
    "variant_rising": "level_drifts level_steps",
    "attrition": None,
    "removals": None,
    "late_records": "export_starts_late",
    "zero_km_young": None,
    "inflation": None,
    "cost_with_age": None,
    "heavy_costs": None,
    "poor_spares": None,
    "four_parts": None,
    "findings_cheap": "factors_part",
    "findings_young": "parts_miss_claims",
    "findings_mostly_young": "parts_unlike_claims",
}
"""For each scenario, the warnings that name its cause. None where the files cannot show one, or none is needed."""
OF_THE_FLEET = ("markets_differ", "calendar_spike", "reports_missing", "claims_in_some_months", "claims_on_some_units")


def results_of(fleet, number, *, stated):
    world, facts = fleet.world, facts_of(fleet.world) if stated else {}
    placebo = month_name(1 - world.ended_ago - min(12, world.months // 2))
    analyses = [
        {"type": "forecast"},
        {"type": "prognosis", "at": [DISTANCE]},
        {"type": "compare", "id": "suppliers", "by": "Supplier"},
        {"type": "compare", "id": "placebo", "before_after": placebo},
        {"type": "cost_share"} | ({"factor_by": "cost"} if stated else {}),
        "early_warning",
    ]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        job = {"as_of": str(AS_OF), "seed": number, "dataset": fleet.write(folder) | facts, "analyses": analyses}
        (folder / "job.yaml").write_text(json.dumps(job))
        return reportgen.run(folder / "job.yaml", folder, formats="json").results


def measured(task):
    name, number = task
    fleet = simulate(SCENARIOS[name], generator("facts", name, number))
    # The track record triples the time, and no figure here rests on it.
    backtest.MONTHS_BACK = ()
    results, truth = results_of(fleet, number, stated=True), fleet.truth()
    found, codes = results["analyses"], {one["code"] for one in results["warnings"]}
    reserve, (lower, upper) = (
        found["forecast"]["reserve"],
        found["cost_share"].get("supplier_cost_total_bounds") or (0, 0),
    )
    values = {
        "reserve": reserve["cost"],
        "came": truth["reserve"],
        "covered": reserve["cost_lower"] <= truth["reserve"] <= reserve["cost_upper"],
        "prognosis": found["prognosis"]["at"][0]["probability"] / fleet.share_failed(km=DISTANCE) - 1,
        "suppliers": bool(found["suppliers"].get("different")),
        "placebo": bool(found["placebo"].get("different")),
        "alarm": bool(found["early_warning"].get("alarms")),
        "needless": bool(codes & set(OF_THE_FLEET)),
    }
    # Costs before the records start are not known.
    values |= {"share": lower <= truth["supplier_total"] <= upper} if fleet.world.records_ago is None else {}
    if CAUSES.get(name) and number % 4 == 0:
        codes = {one["code"] for one in results_of(fleet, number, stated=False)["warnings"]}
        values["named"] = bool(codes & set(CAUSES[name].split()))
    return values


def main():
    rates = {
        "covered": "reserve covered",
        "prognosis": "bias by 60,000 km",
        "suppliers": "equal suppliers differ",
        "placebo": "a placebo has an effect",
        "alarm": "an alarm",
        "share": "supplier's total covered",
        "needless": "a needless doubt",
        "named": "left out, the cause is named",
    }
    print_header("With the facts stated", "scenario", "reserve: bias", "its standard error", *rates.values())
    met, in_markets = True, []
    for name in sys.argv[2:] or CAUSES:
        found = collected(measured, [(name, number) for number in range(FLEETS)])
        errors = np.subtract(found["reserve"], found["came"]) / np.mean(found["came"])
        means = [float(np.mean(found[rate])) if found[rate] else "" for rate in rates]
        print_row(name, float(errors.mean()), float(errors.std() / np.sqrt(FLEETS)), *means)
        met &= abs(errors.mean()) < 0.05 and np.mean(found["covered"]) >= 0.85
        in_markets += found["suppliers"] if SCENARIOS[name].markets[1:] else []
    return not (met and sum(in_markets) <= 0.08 * len(in_markets))


if __name__ == "__main__":
    sys.exit(main())
