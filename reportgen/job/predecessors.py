"""Reading a predecessor's curve from its results file into the job, so that evidence and workers need no such file."""

import hashlib
import math
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from reportgen.analyses.forecast.options import ForecastOptions, Predecessor
from reportgen.errors import ReportgenError
from reportgen.job.model import Job
from reportgen.job.yaml_tree import Tree
from reportgen.json_files import read_json
from reportgen.paths import locate, read_bytes

_MOST_BYTES = 2**28


def with_predecessors(job: Job, tree: Tree, folder: Path) -> tuple[Job, dict[Path, str]]:
    """And the SHA-256 of each file that was read."""
    analyses, digests = list(job.analyses), {}
    for index, options in enumerate(analyses):
        if isinstance(options, ForecastOptions) and isinstance(options.predecessor, str):
            path, place = locate(folder, options.predecessor), tree.place_of(("analyses", index, "predecessor"))
            try:
                content = read_bytes(path, _MOST_BYTES, "predecessor")
                analyses[index] = options.model_copy(update={"predecessor": _predecessor_in(content, path)})
            except ReportgenError as error:
                raise ReportgenError(f"{place}  {error}") from None
            digests[path] = hashlib.sha256(content).hexdigest()
    return job.model_copy(update={"analyses": tuple(analyses)}) if digests else job, digests


def _predecessor_in(content: bytes, path: Path) -> Predecessor:
    if path.suffix.lower() != ".json":
        raise ReportgenError(f"{path.name} (predecessor) is not a results file. Name the JSON file of its report.")
    results = read_json(content, path.name)
    try:
        done = [one for one in results["analyses"].values() if one["status"] == "ok"]
        points = next(own for one in done if one["type"] == "forecast" and len(own := _curve_in(one)) > 1)
        name = str(results.get("part") or results.get("title") or path.stem)[:200]
        return Predecessor(name=name, ages=tuple(points), shares=tuple(points.values()))
    except (StopIteration, LookupError, TypeError, AttributeError, ArithmeticError, ValidationError):
        raise ReportgenError(
            f"{path.name} (predecessor) has no forecast's curve by age. Run the predecessor's job again with a "
            "forecast, and name the JSON file that it writes."
        ) from None


def _curve_in(forecast: dict[str, Any]) -> dict[float, float]:
    """The share with a claim by each age.

    A file without the curve has the slope of its line, which is all that counts.
    """
    if "curve" in forecast:
        return {one["age"]: _short(one["probability"]) for one in forecast["curve"] if 0 < one["probability"] < 0.9999}
    if not forecast["basis"]:
        return {}
    return {age: _short(-math.expm1(-1e-3 * (age / 12) ** forecast["shape"])) for age in (6.0, 12.0)}


def _short(share: float) -> float:
    """The appendix prints it."""
    return float(f"{share:.5g}")
