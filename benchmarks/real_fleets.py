"""Twelve-month forecasts of two public fleets from earlier cut-offs, against what then came.

Usage: real_fleets.py [-v]

It reads hard_drives.csv (Backblaze Drive Stats) and titan_gpus.csv (Ostrouchov et al., SC '20) from the folder in
REPORTGEN_REFERENCE_DATA. Exits with 1 unless 80 % of the drives' intervals hold and their score is under 2.5.
"""

import json
import os
import sys
import tempfile
from datetime import date
from pathlib import Path

import numpy as np
import polars as pl
from simulation import in_parallel, print_header, print_row

import reportgen

FOLDER = Path(os.environ["REPORTGEN_REFERENCE_DATA"])
FLEETS = {
    "hard drives": ("hard_drives.csv", "model", date(2014, 3, 31), date(2015, 12, 31)),
    "Titan GPUs": ("titan_gpus.csv", "batch", date(2014, 12, 31), date(2018, 6, 30)),
}
FEWEST_FAILURES = 10


def units_of(fleet):
    return pl.read_csv(FOLDER / FLEETS[fleet][0], try_parse_dates=True, infer_schema_length=None)


def cases_of(fleet):
    """Each group at the end of each quarter."""
    (_, group, first, last), units = FLEETS[fleet], units_of(fleet)
    for name in units[group].drop_nulls().unique().sort():
        for day in pl.date_range(first.replace(day=1), last, "3mo", eager=True).dt.month_end():
            if units.filter(pl.col(group) == name, pl.col("failed") <= day).height >= FEWEST_FAILURES:
                yield fleet, name, day


def forecasts(case):
    fleet, name, day = case
    units = units_of(fleet).filter(pl.col(FLEETS[fleet][1]) == name, pl.col("in_service") <= day)
    came = units.filter(pl.col("failed").is_between(day, day.replace(year=day.year + 1), closed="right")).height
    known = units.select(
        "unit_id", "in_service", *(pl.when(pl.col(one) <= day).then(one) for one in ("failed", "removed"))
    )
    analyses = ["forecast", {"type": "forecast", "id": "by_age", "time_scales": "age"}]
    with tempfile.TemporaryDirectory() as folder:
        known.write_csv(Path(folder) / "units.csv")
        job = {"as_of": str(day), "dataset": {"kind": "claims", "path": "units.csv"}, "analyses": analyses}
        (path := Path(folder) / "job.yaml").write_text(json.dumps(job))
        found = reportgen.run(path, folder, formats="json").results["analyses"]
    return came, found


def interval_score(came, lower, upper):
    """On ln(1 + count): the width, plus 20 times any miss."""
    came, lower, upper = np.log1p([came, lower, upper])
    return upper - lower + 20 * ((lower - came).clip(0) + (came - upper).clip(0))


def main():
    print_header("Real fleets", "fleet", "forecast", "cases", "held", "score", "median error")
    met = True
    for fleet in FLEETS:
        found = dict(in_parallel(forecasts, list(cases_of(fleet))))
        came = np.array([one for one, _ in found.values()])
        for name, label in (("forecast", "three time scales"), ("by_age", "by age alone")):
            totals = [own[name]["total"] for _, own in found.values()]
            claims, lower, upper = np.transpose([(one["claims"], one["lower"], one["upper"]) for one in totals])
            held, score = np.mean((lower <= came) & (came <= upper)), interval_score(came, lower, upper).mean()
            error = np.median(np.abs(claims / came.clip(1) - 1))
            print_row(fleet, label, came.size, float(held), f"{score:.2f}", float(error))
            met &= (fleet, name) != ("hard drives", "forecast") or (held >= 0.8 and score < 2.5)
        ladders = [own["forecast"]["cross_check"]["chain_ladder"] for _, own in found.values()]
        errors = [abs(one["claims"] / max(count, 1) - 1) for one, count in zip(ladders, came, strict=True) if one]
        print_row(fleet, "chain ladder", len(errors), "", "", float(np.median(errors)))
        for (_, name, day), (count, own) in found.items() if "-v" in sys.argv else ():
            total = own["forecast"]["total"]
            print(name, day, f"{total['claims']:.0f} ({total['lower']:.0f} to {total['upper']:.0f}), and {count} came")
    return not met


if __name__ == "__main__":
    sys.exit(main())
