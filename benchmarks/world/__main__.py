import json
import sys
from pathlib import Path

from . import AS_OF, SCENARIOS, facts_of, simulate

if len(sys.argv) != 4 or sys.argv[1] not in SCENARIOS:
    sys.exit("Usage: python -m benchmarks.world NAME SEED FOLDER\n" + " ".join(SCENARIOS))
world, folder = SCENARIOS[sys.argv[1]], Path(sys.argv[3])
fleet = simulate(world, int(sys.argv[2]))
job = {
    "title": f"Simulated fleet: {sys.argv[1]}",
    "as_of": str(AS_OF),
    "currency": "EUR",
    "dataset": fleet.write(folder) | facts_of(world),
    "analyses": ["forecast", "early_warning", "isochrones", {"type": "compare", "by": "Supplier"}, "cost_share"],
}
(folder / "job.yaml").write_text(json.dumps(job, indent=1))
print(json.dumps(fleet.truth(), indent=1))
