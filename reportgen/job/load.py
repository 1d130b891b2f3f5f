"""Reading and validating a job file."""

import re
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from reportgen.errors import ReportgenError, quoted
from reportgen.job.extends import read_job
from reportgen.job.messages import describe, dotted
from reportgen.job.model import MOST_ANALYSES, Job
from reportgen.job.predecessors import with_predecessors
from reportgen.job.suitability import conflicts, mismatches
from reportgen.job.yaml_tree import Place, Problem, Tree
from reportgen.messages import tr
from reportgen.options import keyword

_MOST_PROBLEMS = 50
_KEY_IN_MESSAGE = re.compile(r"(?:^|\()((?:dataset|report)(?:\.\w+|\[\d+\])+|for_each|part_names|previous)[):]")


@dataclass(frozen=True)
class JobFile:
    job: Job
    path: Path
    tree: Tree
    digests: dict[Path, str]
    """Of this file, those it extends, and the results of predecessors."""

    @property
    def folder(self) -> Path:
        return self.path.parent

    def with_lines(self, error: ReportgenError) -> ReportgenError:
        """Put the job's line before each problem that is about one of its keys."""

        def placed(problem: str) -> str:
            if not (found := _KEY_IN_MESSAGE.search(problem)):
                return problem
            location = tuple(int(part) if part.isdigit() else part for part in re.findall(r"\w+", found[1]))
            return f"{self.tree.place_of(location)}  {problem}"

        return ReportgenError(*map(placed, error.problems))


def load_job(path: Path) -> JobFile:
    """Raises one error with everything that is wrong."""
    if path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".parquet"):
        raise ReportgenError(
            tr(
                "{name} is a data file, not a job. Write a job for it: reportgen init {path}",
                name=path.name,
                path=quoted(path, 400),
            )
        )
    merged = read_job(path)
    job, predecessors = with_predecessors(validated(merged.tree, path.stem), merged.tree, path.parent)
    return JobFile(job, path, merged.tree, merged.digests | predecessors)


def validated(tree: Tree, default_name: str) -> Job:
    assert isinstance(tree.content, dict)
    content = tree.content | {"name": tree.content.get("name") or default_name}
    problems = [*tree.problems, *_analysis_problems(content.get("analyses"), tree)]
    found = list(mismatches(content))
    try:
        job = Job.model_validate(content)
        found += conflicts(job)
    except ValidationError as invalid:
        found += map(describe, invalid.errors())
    problems += [Problem(tree.place_of(location), f"{dotted(location)} {sentence}") for location, sentence in found]
    if problems:
        ordered = sorted(dict.fromkeys(problems), key=lambda problem: problem.place)
        lines = [f"{problem.place}  {problem.message}" for problem in ordered[:_MOST_PROBLEMS]]
        more = len(ordered) - len(lines)
        raise ReportgenError(
            *lines,
            *([tr("{file}  has {more:,} more problems.", file=tree.place_of(()).file, more=more)] if more else []),
        )
    return job


def _analysis_problems(analyses: object, tree: Tree) -> list[Problem]:
    if not isinstance(analyses, list):
        return []
    if not 1 <= len(analyses) <= MOST_ANALYSES:
        return [
            Problem(
                tree.place_of(("analyses",)),
                tr("analyses must list 1 to {most}, such as [weibull].", most=MOST_ANALYSES),
            )
        ]
    problems = []
    places: dict[str, Place] = {}
    for index, analysis in enumerate(analyses):
        name = analysis.get("id") or keyword(analysis.get("type")) if isinstance(analysis, dict) else keyword(analysis)
        place = tree.place_of(("analyses", index))
        if isinstance(name, str):
            if name in places:
                message = tr(
                    "analyses[{index}] has the id {name}, as in line {line}. Give one of them its own id.",
                    index=index,
                    name=quoted(name),
                    line=places[name].line,
                )
                problems.append(Problem(place, message))
            places.setdefault(name, place)
    return problems
