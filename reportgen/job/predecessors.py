"""Reading a predecessor's curve from its results file into the job, so that evidence and workers need no such file."""

import hashlib
import math
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.core.months import DAYS_PER_MONTH
from reportgen.errors import ReportgenError
from reportgen.job.model import Job
from reportgen.job.yaml_tree import Tree
from reportgen.json_files import read_json
from reportgen.messages import tr
from reportgen.paths import locate, read_bytes

if TYPE_CHECKING:
    from reportgen.analyses.forecast.options import Predecessor

_MOST_BYTES = 2**28


def with_predecessors(job: Job, tree: Tree, folder: Path) -> tuple[Job, dict[Path, str]]:
    """And the SHA-256 of each file that was read."""
    analyses, digests = list(job.analyses), {}
    for index, options in enumerate(analyses):
        if isinstance(named := getattr(options, "predecessor", None), str):
            path, place = locate(folder, named), tree.place_of(("analyses", index, "predecessor"))
            try:
                content = read_bytes(path, _MOST_BYTES, "predecessor")
                analyses[index] = options.model_copy(update={"predecessor": _predecessor_in(content, path)})
            except ReportgenError as error:
                raise ReportgenError(f"{place}  {error}") from None
            digests[path] = hashlib.sha256(content).hexdigest()
    return job.model_copy(update={"analyses": tuple(analyses)}) if digests else job, digests


def _predecessor_in(content: bytes, path: Path) -> "Predecessor":
    from reportgen.analyses.forecast.options import Predecessor

    if path.suffix.lower() != ".json":
        raise ReportgenError(
            tr("{name} (predecessor) is not a results file. Name the JSON file of its report.", name=path.name)
        )
    results = read_json(content, path.name)
    if "read_first" in results:
        raise ReportgenError(
            tr("{name} (predecessor) is an overview. Name the JSON file of one of its parts.", name=path.name)
        )
    try:
        done = [one for one in results["analyses"].values() if one["status"] == "ok"]
        points = next(own for one in done if one["type"] == "forecast" and len(own := _curve_in(one, results)) > 1)
        name = str(results.get("part") or results.get("title") or path.stem)[:200]
        return Predecessor(name=name, as_of=results.get("as_of"), ages=tuple(points), shares=tuple(points.values()))
    except (StopIteration, LookupError, TypeError, AttributeError, ArithmeticError, ValueError):
        raise ReportgenError(
            tr(
                "{name} (predecessor) has no forecast's curve by age. Run the predecessor's job again with a "
                "forecast, and name the JSON file that it writes.",
                name=path.name,
            )
        ) from None


def _curve_in(forecast: dict[str, Any], results: dict[str, Any]) -> dict[float, float]:
    """The share with a claim by each age.

    A file without the curve has the slope of its line, which is taken to hold up to its oldest units' age.
    """
    if "curve" in forecast:
        return {one["age"]: _short(one["probability"]) for one in forecast["curve"] if 0 < one["probability"] < 0.9999}
    if not forecast["basis"]:
        return {}
    first, last = date.fromisoformat(f"{results['dataset']['first_month']}-01"), date.fromisoformat(results["as_of"])
    reach = min(max(round((last - first).days / DAYS_PER_MONTH) - 1, 2), 120)
    return {age: _short(-math.expm1(-0.01 * (age / reach) ** forecast["shape"])) for age in (reach / 2, reach)}


def _short(share: float) -> float:
    """The appendix prints it."""
    return float(f"{share:.5g}")
