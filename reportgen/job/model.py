"""The job file."""

import re
from datetime import date
from functools import cache, reduce
from operator import or_
from typing import Annotated, Any, Literal

from pydantic import (
    BeforeValidator,
    Field,
    GetJsonSchemaHandler,
    PlainValidator,
    SerializeAsAny,
    TypeAdapter,
    field_validator,
)

from reportgen.analyses.alerts import AnyAlert
from reportgen.analyses.registry import ANALYSES
from reportgen.analyses.requirements.options import Requirement
from reportgen.analyses.shared.base import AnalysisOptions, Confidence, Seed
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.kinds import AnySpec
from reportgen.job.actions import Action
from reportgen.job.as_of import parse_date
from reportgen.messages import Language, tr
from reportgen.options import AnyCase, AuthorsText, Line, OneOrMany, Options, keyword

MOST_ANALYSES = 50
LONGEST_NAME = 120
_NOT_IN_FILE_NAMES = r'[<>:"/\\|?*\x00-\x1f]|^[. ]|[. ]$|^(?i:con|prn|aux|nul|com\d|lpt\d)(\.|$)'


def _typed(analysis: Any) -> Any:
    """A bare word is a type with its defaults."""
    if isinstance(analysis, str):
        analysis = {"type": analysis}
    if isinstance(analysis, dict) and "type" in analysis:
        return {**analysis, "type": keyword(analysis["type"])}
    return analysis


def _with_kind(dataset: Any) -> Any:
    return {**dataset, "kind": keyword(dataset.get("kind") or "life")} if isinstance(dataset, dict) else dataset


@cache
def _one_of(*types: str) -> TypeAdapter[AnalysisOptions]:
    options: Any = reduce(or_, (ANALYSES[name].options for name in types))
    return TypeAdapter(Annotated[options, Field(discriminator="type")])


def _options_of_its_type(given: Any) -> AnalysisOptions:
    """Only that analysis is loaded. It takes all of them to explain a type that is none."""
    analysis = _typed(given)
    name = analysis.get("type") if isinstance(analysis, dict) else None
    return _one_of(*[name] if name in list(ANALYSES) else ANALYSES).validate_python(analysis)


class _SchemaOfAll:
    def __get_pydantic_json_schema__(self, _: object, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return handler(_one_of(*ANALYSES).core_schema)


AnyAnalysis = Annotated[AnalysisOptions, PlainValidator(_options_of_its_type), SerializeAsAny(), _SchemaOfAll()]


class ReportSettings(Options):
    """The look of the report."""

    company: Line | None = None
    author: Line | None = None
    logo: str | None = None
    """A PNG, JPEG or SVG file, relative to the job file."""
    colour: str = "#1f4e79"
    """The colour of headings and lines, in quotes: "#1f4e79"."""
    paper: Annotated[Literal["a4", "letter"], AnyCase] = "a4"
    templates: str | None = None
    """A folder of templates and texts that replace the built-in ones of the same name."""
    slides_template: str | None = None
    """The company's PowerPoint file (pptx or potx), whose master and layouts the slides take."""

    @field_validator("colour")
    @classmethod
    def _is_hexadecimal(cls, colour: str) -> str:
        if not re.fullmatch("#?([0-9a-fA-F]{3}){1,2}", colour):
            raise ValueError(tr('is not a colour. Write it in quotes, as "#1f4e79".'))
        digits = colour.lstrip("#").lower()
        return "#" + (digits if len(digits) == 6 else "".join(2 * digit for digit in digits))


class Job(Options):
    """A data set, some analyses, and how to report them."""

    name: Annotated[str, Field(min_length=1, max_length=LONGEST_NAME)] = "report"
    """The name of the output files. Default: the name of the job file."""
    title: Line | None = None
    part: Line | None = None
    """A part number or name, shown on page one."""
    description: Annotated[str, Field(max_length=600)] | None = None
    """A sentence or two under the title."""
    summary: AuthorsText | None = None
    """The author's own conclusion, at the top of page one. It may have paragraphs and lists."""
    actions: Annotated[tuple[Action, ...], Field(max_length=40), OneOrMany] = ()
    """The author's actions, each with its owner, date and state."""
    language: Annotated[Language, AnyCase] = "en"
    as_of: Annotated[date, BeforeValidator(parse_date)] | None = None
    """The date up to which the data are complete. Anything later is ignored. last_month_end suits a scheduler."""
    confidence: Confidence = 0.9
    """Two-sided, unless a result says one-sided."""
    seed: Seed = 0
    """Starts the random numbers of simulated bounds and tests."""
    currency: Annotated[str, Field(max_length=10)] | None = None
    """It labels costs, and dataset.exchange_rates lead to it. Default: as the claims' file says."""
    dataset: Annotated[AnySpec, Field(discriminator="kind"), BeforeValidator(_with_kind)]
    analyses: Annotated[tuple[AnyAnalysis, ...], OneOrMany]
    requirements: Annotated[tuple[Requirement, ...], Field(max_length=12), OneOrMany] = ()
    """What the part must reach. Page one gives a verdict on each."""
    alerts: Annotated[tuple[AnyAlert, ...], Field(max_length=20), OneOrMany] = ()
    """Limits on results. Page one names a breach."""
    report: ReportSettings = ReportSettings()
    extends: Annotated[tuple[str, ...], OneOrMany] = ()
    """Job files whose settings hold unless this one says otherwise."""
    for_each: Annotated[Line, Field(min_length=1)] | None = None
    """The header of a column: one report for each of its values, and an overview."""
    part_names: Annotated[Line, Field(min_length=1)] | None = None
    """With for_each: the header of the column with each part's name. Default: one such as Description, if it fits."""
    previous: str | None = None
    """Earlier results, as a JSON file or a folder of them. Page one then says what has changed."""
    evidence: bool = False
    """Enclose the job, the results and the cleaned data in the PDF, so that its receiver can verify it."""

    @field_validator("name")
    @classmethod
    def _is_a_file_name(cls, name: str) -> str:
        if re.search(_NOT_IN_FILE_NAMES, name) or len(name.encode(errors="replace")) > 200:
            raise ValueError(tr("cannot be a file name. Use letters, digits and hyphens, and put the rest in title."))
        return name

    def needs(self) -> Needs:
        own = Needs(each=self.for_each, anonymous=self.evidence, currency=self.currency)
        return reduce(or_, [*(one.needs() for one in self.analyses), *(one.needs() for one in self.requirements)], own)

    def resolved_analyses(self) -> tuple[AnalysisOptions, ...]:
        """Each analysis with the job's confidence and seed, unless it has its own."""
        shared = {"confidence": self.confidence, "seed": self.seed}
        return tuple(
            options.model_copy(update={key: shared[key] for key in shared.keys() - options.model_fields_set})
            for options in self.analyses
        )
