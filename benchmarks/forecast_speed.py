"""The time of a forecast with its track record, against that of release 0.2.0. It needs this repository's history.

Usage: forecast_speed.py

Both run in a process of their own and take turns, on the same simulated fleet. Exits with 1 above 1.5 times.
"""

import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from released import environment
from simulation import print_header, print_row
from world import AS_OF, SCENARIOS, simulate

ROUNDS = 11
TIMED = """
import sys, time, reportgen
from reportgen.analyses import registry
run_analysis, seconds = registry.run_analysis, []

def timed(*arguments):
    start = time.perf_counter()
    result = run_analysis(*arguments)
    seconds.append(time.perf_counter() - start)
    return result

registry.run_analysis = timed
for job in sys.stdin:
    start = time.perf_counter()
    reportgen.run(job.strip(), "out", formats="json")
    print(seconds[-1], time.perf_counter() - start, flush=True)
"""


def main(folder):
    workers = [
        subprocess.Popen(
            [sys.executable, "-c", TIMED],
            cwd=folder,
            env=environment(folder, released=released),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        for released in (True, False)
    ]

    def seconds(worker, job):
        print(job, file=worker.stdin, flush=True)
        return list(map(float, worker.stdout.readline().split()))

    print_header("Median seconds", "fleet", "what", "0.2.0", "now", "ratio")
    met = True
    for name in ("base", "mix"):
        dataset = simulate(SCENARIOS[name], 1).write(folder / name)
        (job := folder / name / "job.yaml").write_text(
            json.dumps({"as_of": str(AS_OF), "dataset": dataset, "analyses": ["forecast"]})
        )
        rounds = [[seconds(worker, job) for worker in workers] for _ in range(ROUNDS + 1)][1:]
        for place, what in enumerate(("the forecast", "the whole job, without a PDF")):
            then, now = (statistics.median(one[side][place] for one in rounds) for side in (0, 1))
            print_row(name, what, f"{then:.2f}", f"{now:.2f}", f"{now / then:.2f}")
            met &= now <= 1.5 * then
    for worker in workers:
        worker.communicate()
    return not met


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        sys.exit(main(Path(name)))
