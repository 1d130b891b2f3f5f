"""Whether reports verify on another machine: they are made without the processor's AVX and FMA, and verified with.

Usage: python benchmarks/machines.py
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from simulation import generator, in_parallel, print_header, print_row
from world import AS_OF, plain_world, simulate

from reportgen.verify.examination import examine

JOBS = 30
OLDER_PROCESSOR = {
    "NPY_DISABLE_CPU_FEATURES": "X86_V3 X86_V4 AVX512_ICL AVX512_SPR",
    "OPENBLAS_CORETYPE": "Nehalem",
    "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-FMA,-AVX2",
}


def life_job(rng, folder):
    units = int(rng.integers(20, 200))
    life, end = 1000 * rng.weibull(rng.uniform(0.7, 4), units), rng.uniform(0, 3000, units)
    life = np.minimum(life, rng.exponential(rng.choice([2000, 1e9]), units))
    analyses = ["weibull", {"type": "weibull", "id": "t0", "threshold": True}, "mixture", "diagnosis", "curved"]
    return {"dataset": {"failures": life[life <= end].tolist(), "suspensions": end[life > end].tolist()}} | {
        "analyses": [*analyses, {"type": "forecast", "horizon": 500}]
    }


def claims_job(rng, folder):
    units, scatter = int(rng.integers(3000, 40_000)), rng.choice([0, 0.25])
    fleet = simulate(plain_world(units, scale=200_000, scatter=scatter, volumes_only=bool(rng.integers(2))), rng)
    analyses = ["forecast", "early_warning", "isochrones", "b_chart", "prognosis"]
    analyses += [{"type": "compare", "before_after": "2025-01"}, {"type": "cost_share", "technical_factor": 0.6}]
    return {"as_of": str(AS_OF), "dataset": fleet.write(folder), "analyses": analyses}


def differences(pdf):
    return examine(pdf.read_bytes()).differences


def main(folder):
    print_header("reports from an older processor", "jobs", "made", "verified")
    for make in (life_job, claims_job):
        jobs = []
        for number in range(JOBS):
            (own := folder / f"{make.__name__}{number}").mkdir()
            jobs.append(own / f"{own.name}.yaml")
            jobs[-1].write_text(json.dumps(make(generator(own.name), own) | {"evidence": True}))
        command = [sys.executable, "-m", "reportgen", "run", *jobs, "--out", folder / "out"]
        subprocess.run(command, env=os.environ | OLDER_PROCESSOR, stdout=subprocess.DEVNULL, check=True)
        found = dict(in_parallel(differences, [folder / "out" / f"{job.stem}.pdf" for job in jobs]))
        print_row(make.__name__, len(found), sum(not one for one in found.values()))
        for pdf, lines in found.items():
            for line in lines[:4]:
                print(f"{pdf.stem}: {line}", file=sys.stderr)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
