"""Reading and validating a job file."""

import re
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from reportgen.data.decoding import decode
from reportgen.data.files import read_bytes
from reportgen.errors import ReportgenError, quoted
from reportgen.job.messages import describe, dotted
from reportgen.job.model import MOST_ANALYSES, Job
from reportgen.job.suitability import conflicts, mismatches
from reportgen.job.yaml_tree import Problem, Tree, parse_yaml
from reportgen.options import keyword

MOST_JOB_BYTES = 2**20
JOB_SUFFIXES = (".yaml", ".yml")
_MOST_PROBLEMS = 50
_KEY_IN_MESSAGE = re.compile(r"(?:^|\()((?:dataset|report)(?:\.\w+|\[\d+\])+)[):]")


@dataclass(frozen=True)
class JobFile:
    job: Job
    path: Path
    tree: Tree

    @property
    def folder(self) -> Path:
        return self.path.parent

    def with_lines(self, error: ReportgenError) -> ReportgenError:
        """Put the job's line before each problem that is about one of its keys."""

        def placed(problem: str) -> str:
            if not (found := _KEY_IN_MESSAGE.search(problem)):
                return problem
            location = tuple(int(part) if part.isdigit() else part for part in re.findall(r"\w+", found[1]))
            return f"{self.path.name}:{self.tree.line_of(location)}  {problem}"

        return ReportgenError(*map(placed, error.problems))


def load_job(path: Path) -> JobFile:
    """Raises one error with everything that is wrong."""
    if path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".parquet"):
        raise ReportgenError(
            f"{path.name} is a data file, not a job. Write a job for it: reportgen init {quoted(path, 400)}"
        )
    text, _ = decode(read_bytes(path, MOST_JOB_BYTES), path.name, "Save it as UTF-8.")
    tree = parse_yaml(text, path.name)
    if not isinstance(tree.content, dict):
        raise ReportgenError(
            f"{path.name}:1  is {'empty' if tree.content is None else 'not a job'}. "
            'A job has the keys dataset and analyses; "reportgen init DATA_FILE" writes one.'
        )
    content = tree.content | {"name": tree.content.get("name") or path.stem}
    problems = [*tree.problems, *_analysis_problems(content.get("analyses"), tree)]
    found = list(mismatches(content))
    try:
        job = Job.model_validate(content)
        found += conflicts(job)
    except ValidationError as invalid:
        found += map(describe, invalid.errors())
    problems += [Problem(tree.line_of(location), f"{dotted(location)} {sentence}") for location, sentence in found]
    if problems:
        ordered = sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0)
        lines = [f"{path.name}:{problem.line}  {problem.message}" for problem in ordered[:_MOST_PROBLEMS]]
        more = len(ordered) - len(lines)
        raise ReportgenError(*lines, *([f"{path.name}  has {more:,} more problems."] if more else []))
    return JobFile(job, path, tree)


def _analysis_problems(analyses: object, tree: Tree) -> list[Problem]:
    if not isinstance(analyses, list):
        return []
    if not 1 <= len(analyses) <= MOST_ANALYSES:
        return [Problem(tree.line_of(("analyses",)), f"analyses must list 1 to {MOST_ANALYSES}, such as [weibull].")]
    problems = []
    lines: dict[str, int | None] = {}
    for index, analysis in enumerate(analyses):
        name = analysis.get("id") or keyword(analysis.get("type")) if isinstance(analysis, dict) else keyword(analysis)
        line = tree.line_of(("analyses", index))
        if isinstance(name, str):
            if name in lines:
                message = f"has the id {quoted(name)}, as in line {lines[name]}. Give one of them its own id."
                problems.append(Problem(line, f"analyses[{index}] {message}"))
            lines.setdefault(name, line)
    return problems
