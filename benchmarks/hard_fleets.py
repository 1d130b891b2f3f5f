"""Forecasts, comparisons and alarms on fleets that the model was not made for.

Usage: hard_fleets.py [FLEETS [SEEDS [SCENARIO ...]]]

Every other fleet has its scenario's parameters changed at random by up to a third. "Mixed" fleets have three
scenarios at once. SEEDS names the set of seeds; the model was tuned on "tuning". Exits with 1 if a target is missed.
"""

import json
import sys
import tempfile
from dataclasses import fields, replace
from pathlib import Path

import numpy as np
from simulation import collected, generator, print_header, print_row
from world import AS_OF, SCENARIOS, Batch, Change, Episode, Mode, World, facts_of, month_name, simulate

import reportgen

FLEETS = int(sys.argv[1]) if sys.argv[1:] else 20
SEEDS = sys.argv[2] if sys.argv[2:] else "second"
UNSEEN = ("wearout_unseen", "wearout_onset", "surge_unseen", "recall_silent")
"""Neither the files nor the job can show their cause."""
AS_BASE = ("findings_young", "findings_mostly_young", "findings_cheap", "zero_km", "markets_long", "delay_monthly")
"""For a forecast they are `base`, or another scenario, once more."""
TO_MIX = (
    *("season_ac", "season_battery", "drift_up", "drift_down", "bad_batch", "latent_batch", "surge", "markets_short"),
    *("recall", "delay_quarterly", "attrition", "inflation", "poor_spares", "stock", "km_curved", "variant_rising"),
)
SEASONAL = ("season_ac", "season_battery", "season_young")
FURTHER = {
    "episode": World(episode=Episode(5, 3, 2.5)),
    "new_wear_out": World(modes=(Mode("age", 1, 0.02, 36),), batch=Batch(24, 0, 0.5, Mode("age", 3, 0.2, 30))),
    "new_slope": World(modes=(Mode("age", 1.1, 0.03, 36),), batch=Batch(20, 0, 1, Mode("age", 1.8, 0.12, 36))),
    "new_level": World(modes=(Mode("age", 1.4, 0.03, 36),), changes=(Change(20, 0, 3),)),
    "early_failures": World(modes=(Mode("age", 0.15, 0.01, 12), Mode("age", 1, 0.04, 36))),
}
"""Trouble in three calendar months; a wear-out in the units of the last two years; a worse supplier, with a steeper
line or with the same; and many dead on arrival."""


def varied(world, rng):
    def times():
        return np.exp(rng.uniform(-0.29, 0.29))

    modes = tuple(replace(one, shape=one.shape * times() ** 0.6, share=one.share * times()) for one in world.modes)
    changes = {name: getattr(world, name) * times() for name in ("drift", "scatter", "stock_days", "report_days")}
    changes |= {"season": (int(rng.integers(1, 13)), world.season[1] * times())} if world.season else {}
    changes |= {"batch": replace(world.batch, share=world.batch.share * times())} if world.batch else {}
    return replace(world, modes=modes, units=round(world.units * times()), surge=world.surge ** times(), **changes)


def world_of(name, number, rng):
    world = (SCENARIOS | FURTHER).get(name, World())
    for part in rng.choice(TO_MIX, 3, replace=False) if name == "mixed" else ():
        own = {one.name: getattr(SCENARIOS[part], one.name) for one in fields(World)}
        world = replace(world, **{key: value for key, value in own.items() if value != getattr(World(), key)})
    return varied(world, rng) if number % 2 else world


def measured(task):
    name, number = task
    rng = generator(SEEDS, name, number)
    fleet = simulate(world := world_of(name, number, rng), rng)
    placebo = month_name(
        1 - world.ended_ago - int(rng.integers(min(4, world.months // 2), min(14, world.months // 2) + 1))
    )
    analyses = [{"type": "forecast"}, "early_warning"]
    analyses += [{"type": "forecast", "id": "released", "time_scales": "age", "pricing": "average"}] * (name == "base")
    analyses += [{"type": "compare", "before_after": placebo}, "isochrones"] * (name in (*SEASONAL, "base"))
    with tempfile.TemporaryDirectory() as folder:
        dataset = fleet.write(Path(folder)) | facts_of(world)
        job = {"as_of": str(AS_OF), "seed": number, "dataset": dataset, "analyses": analyses}
        (path := Path(folder) / "job.yaml").write_text(json.dumps(job))
        found = reportgen.run(path, folder, formats="json").results["analyses"]
    truth, forecast, alarms = fleet.truth(), found["forecast"], found["early_warning"]
    if forecast["status"] != "ok":
        return {}
    year, total, reserve, check = sum(truth["claims_by_month"]), *map(forecast.get, ("total", "reserve", "cross_check"))
    values = {
        "year held": total["lower"] <= year <= total["upper"],
        "year error": abs(total["claims"] / year - 1),
        "do not rely": any(one["code"] == "poor_track_record" for one in forecast["findings"]),
        "if_wear_out": reserve["if_wear_out"] >= truth["reserve"],
        "month alarm": bool(alarms.get("alarms")),
        "calendar alarm": bool(alarms.get("calendar_alarms")),
        "wear-out alarm": bool(alarms.get("wear_out")),
        "two curves": bool(forecast["curve_from"]),
        **of_reserve(reserve, truth["reserve"]),
    }
    for method in (one for one in ("per_unit", "chain_ladder") if check[one]):
        values[f"{method} year"] = abs(check[method]["claims"] / year - 1)
        values[f"{method} reserve"] = abs(check[method]["cost"] / truth["reserve"] - 1)
    if "released" in found:
        values |= {
            f"released {key}": one for key, one in of_reserve(found["released"]["reserve"], truth["reserve"]).items()
        }
    if "compare" in found:
        values |= {"placebo": bool(found["compare"].get("different"))}
        values |= {"event": bool(found["isochrones"].get("steps") or found["isochrones"].get("peaks"))}
    return values


def of_reserve(reserve, came):
    return {
        "held": reserve["cost_lower"] <= came <= reserve["cost_upper"],
        "bias": reserve["cost"] / came - 1,
        "error": abs(reserve["cost"] / came - 1),
        "width": (reserve["cost_upper"] - reserve["cost_lower"]) / reserve["cost"],
    }


MEDIANS = ("year error", "chain_ladder year", "per_unit year", "bias", "error", "chain_ladder reserve", "width")
ALARMS = ("month alarm", "calendar alarm", "wear-out alarm")
MEANS = ("year held", "held", "do not rely", "if_wear_out", *ALARMS, "two curves")


def row(name, found):
    middle = (float(np.median(found[key])) if found[key] else "" for key in MEDIANS)
    print_row(name, len(found["held"]), *(float(np.mean(found[key])) for key in MEANS), *middle)


def main():
    print_header("Hard fleets", "scenario", "fleets", *MEANS, *(f"median {key}" for key in MEDIANS))
    each = {}
    for name in sys.argv[3:] or [*(one for one in SCENARIOS if one not in AS_BASE), "mixed", *FURTHER]:
        count = FLEETS * (3 if name in (*SEASONAL, "base", "mixed") else 1)
        each[name] = collected(measured, [(name, number) for number in range(count)])
        row(name, each[name])

    # Each scenario counts once.
    shown = [found for name, found in each.items() if name not in (*UNSEEN, *FURTHER)]
    pooled = {key: [value for found in shown for value in found[key][:FLEETS]] for key in (*MEANS, *MEDIANS)}
    row("all whose cause can be shown", pooled)
    met = min(np.mean(pooled["held"]), np.mean(pooled["year held"])) >= 0.85 and np.median(pooled["error"]) < 0.08
    met &= all(np.mean(found[key]) >= 0.75 for found in shown for key in ("held", "year held"))
    met &= all(np.mean(each[name]["if_wear_out"]) >= 0.85 for name in UNSEEN[:2] if name in each)

    print_header("A change with no effect", "scenario", "is called one", "isochrones show a step or a peak")
    for name in (one for one in (*SEASONAL, "base") if one in each):
        print_row(name, float(np.mean(each[name]["placebo"])), float(np.mean(each[name]["event"])))
    placebos = [value for name in SEASONAL if name in each for value in each[name]["placebo"]]
    met &= sum(placebos) <= 0.08 * len(placebos)
    if base := each.get("base"):
        print_header("On base", "forecast", "held", "median error", "median width")
        for label, prefix in (("now", ""), ("0.2.0", "released ")):
            print_row(
                label,
                float(np.mean(base[f"{prefix}held"])),
                *(float(np.median(base[prefix + key])) for key in ("error", "width")),
            )
        met &= np.median(base["width"]) <= 1.3 * np.median(base["released width"])
    return not met


if __name__ == "__main__":
    sys.exit(main())
