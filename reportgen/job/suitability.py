"""Parts of a job that are each valid, but do not go together."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, cast

from reportgen.analyses.registry import ANALYSES
from reportgen.datasets.kinds import SPECS
from reportgen.errors import any_of
from reportgen.job.model import LONGEST_NAME, Job
from reportgen.job.yaml_tree import Location
from reportgen.messages import tr
from reportgen.options import keyword

if TYPE_CHECKING:
    from reportgen.analyses.forecast.options import ForecastOptions

MOST_MONTHS_AHEAD = 120
_ROOM_FOR_VALUE = 30
_FIELD_ONLY = ("basis", "production_months", "model", "bad_months", "longer_warranty", "inflation")

Problems = Iterator[tuple[Location, str]]


def mismatches(content: dict[str, object]) -> Problems:
    """Analyses that do not suit the kind of data set. The job need not be valid."""
    dataset, analyses = content.get("dataset"), content.get("analyses")
    kind = keyword(dataset.get("kind") or "life") if isinstance(dataset, dict) else None
    for index, given in enumerate(analyses if isinstance(analyses, list) else [analyses]):
        options = given if isinstance(given, dict) else {"type": given}
        analysis, place = ANALYSES.get(str(keyword(options.get("type")))), ("analyses", index)
        if analysis and kind in list(SPECS) and kind not in analysis.kinds:
            yield place, _other_kind(analysis.kinds, str(kind))
        for key in _FIELD_ONLY:
            if kind == "life" and options.get(key) and analysis and key in analysis.options.model_fields:
                yield (*place, key), tr("is for claims and Nevada charts, not for life data. Remove it.")


def _other_kind(suitable: Iterable[str], kind: str) -> str:
    return tr("needs a dataset of kind {suitable}, not {kind}.", suitable=any_of(suitable), kind=kind)


def conflicts(job: Job) -> Problems:
    for index, options in enumerate(job.analyses):
        if options.type != "forecast" or (forecast := cast("ForecastOptions", options)).horizon in range(
            MOST_MONTHS_AHEAD + 1
        ):
            continue
        if (by_month := job.dataset.is_field_data) or forecast.planned_per_month:
            why = "" if by_month else tr(" (planned_per_month adds units in each unit of time)")
            yield (
                ("analyses", index, "horizon"),
                tr(
                    "must be a whole number of months{why}, up to {most}.",
                    why=why,
                    most=MOST_MONTHS_AHEAD,
                ),
            )
    has_search = any(one.type == "drivers" for one in job.analyses)
    for index, options in enumerate(job.analyses):
        if getattr(options, "driver", None) and not has_search:
            yield (
                ("analyses", index, "driver"),
                tr("needs an analysis of type drivers in the job. Add one, or use where."),
            )
    yield from _source_conflicts(job)
    for index, requirement in enumerate(job.requirements):
        if job.dataset.kind not in requirement.kinds:
            yield ("requirements", index), _other_kind(requirement.kinds, job.dataset.kind)
    for index, alert in enumerate(job.alerts):
        if alert.source_among(job.analyses) is None:
            named = tr(" and the id {analysis}", analysis=alert.analysis) if alert.analysis else ""
            yield (
                ("alerts", index),
                tr("needs {needs}{named}. Add one, or remove the alert.", needs=alert.needs, named=named),
            )


def _source_conflicts(job: Job) -> Problems:
    spec = job.dataset
    if not (spec.path or spec.sql):
        cure = tr("needs a table. Put the times into a file, with a column that tells the groups apart.")
        for index, options in enumerate(job.analyses):
            if options.type in ("compare", "drivers", "life_stress"):
                yield ("analyses", index), cure
        if job.for_each:
            yield ("for_each",), cure
    if any(
        table.sql and not (table.sql.url_env or (spec.sql and spec.sql.url_env)) for table in spec.tables().values()
    ):
        place = ("dataset", "sql") if spec.sql else ("dataset", "production", "sql")
        yield place, tr("needs url_env: the name of the environment variable that holds the database's address.")
    if getattr(spec, "parts", None) and not job.for_each:
        yield ("dataset", "parts"), tr("goes with for_each. For one part, use dataset.where and dataset.fitted_share.")
    if job.part_names and not job.for_each:
        yield ("part_names",), tr("goes with for_each. For one part, write its name under part.")
    if job.for_each and len(job.name.encode(errors="replace")) > LONGEST_NAME - _ROOM_FOR_VALUE:
        yield (
            ("name",),
            tr("leaves no room for the values of for_each. Shorten it to {most}.", most=LONGEST_NAME - _ROOM_FOR_VALUE),
        )
