"""Trying a job's settings on its data, to learn what they leave open and which analyses suit."""

from dataclasses import replace
from pathlib import Path

from pydantic import ValidationError

from reportgen.datasets.base import Dataset
from reportgen.datasets.kinds import load_dataset
from reportgen.datasets.life.dataset import LifeDataset
from reportgen.datasets.life.side_by_side import names_variants
from reportgen.errors import ReportgenError
from reportgen.job.messages import describe, dotted
from reportgen.job.model import Job
from reportgen.job.starter import Draft, Settings, merged
from reportgen.questions import asking
from reportgen.tables.account import Account

_ANALYSES: dict[str, tuple[list[str], list[str]]] = {
    "life": (["weibull"], ["weibayes"]),
    "claims": (
        ["isochrones", "early_warning", "forecast", "by_age"],
        ["provision", "cost_share", "pareto", "drivers", "b_chart"],
    ),
    "nevada": (["by_age", "forecast", "isochrones"], []),
    "isochrones": (["isochrones", "b_chart"], []),
}
"""Those that a job gets, and those that it suggests."""
_LAWS = {"temperature": "arrhenius", "load": "power", "other": "power", "around_zero": "linear"}
_FOUND_ANEW = {"claim_id", "currency", "mileage_unit", "unit"}
"""These roles are told by the cells. Naming them would say more than the user has."""


def job_of(settings: Settings) -> Job:
    """With an analysis that uses every column."""
    analysis = "forecast" if settings["dataset"]["kind"] == "claims" else "weibull"
    try:
        return Job.model_validate({"analyses": [analysis], **settings})
    except ValidationError as invalid:
        raise ReportgenError(*(f"{dotted(place)} {text}" for place, text in map(describe, invalid.errors()))) from None


def tried(settings: Settings, folder: Path) -> Draft:
    job = job_of(settings)
    kind = job.dataset.kind
    analyses, suggested = _ANALYSES[kind]
    try:
        dataset = load_dataset(job.dataset, folder, job.as_of, job.needs())
        own = suited_to(dataset)
        if own:
            job = job_of({**settings, "analyses": own})
            dataset = load_dataset(job.dataset, folder, job.as_of, job.needs())
    except ReportgenError as error:
        return Draft(kind, settings, analyses, suggested, problems=error.problems)
    notes = dataset.account.notes
    # A job that names the systems' column says that the file is a log, and the user sees that there.
    asked = [note for note in notes if note.code != "log_recognised"]
    doubts = tuple(asking(question.text, question) for note in asked for question in note.questions)
    draft = Draft(kind, settings, analyses, suggested, doubts=doubts)
    found: Settings = {}
    if isinstance(dataset, LifeDataset):
        draft, found = _for_lives(draft, dataset), {"unit": dataset.unit} if dataset.unit else {}
        if own and own[0]["type"] == "life_stress":
            draft = replace(draft, analyses=[], suggested=[], may_compare_by=(), life_stress=own[0])
    elif any(column.role == "mileage" for column in dataset.account.columns):
        draft = replace(draft, analyses=[*analyses[:-1], "prognosis"])
    # A role that the job names is settled, so none is written while any is in doubt.
    if not doubts and "columns" in type(job.dataset).model_fields and (columns := _columns(dataset.account)):
        found["columns"] = columns
    return replace(draft, settings=merged(merged(settings, {"dataset": found}), settings))


def suited_to(dataset: Dataset) -> list[Settings]:
    """The analysis for a log of repairs or for a test at several stresses. Each reads further columns."""
    if dataset.key_figures().get("systems"):
        return [{"type": "repairs"}]
    stresses = dataset.cleaned.possible_stresses[:3]
    if not stresses:
        return []
    own: Settings = {
        "type": "life_stress",
        "stresses": [{"column": header, "law": _LAWS[kind]} for header, kind in stresses],
    }
    own |= {"distribution": "lognormal"} if stresses[0][1] == "load" else {}
    variants = list(filter(names_variants, dataset.account.unused_columns))[:3]
    return [own | ({"categories": variants} if variants else {})]


def _for_lives(draft: Draft, dataset: LifeDataset) -> Draft:
    account = dataset.account
    draft = replace(draft, may_compare_by=tuple(filter(names_variants, account.unused_columns)))
    if dataset.log is not None:
        return replace(draft, analyses=["repairs"], suggested=["between_repairs"], may_compare_by=())
    if pooled := [note for note in account.notes if note.code in ("groups_pooled", "variants_differ")]:
        return replace(draft, analyses=[], suggested=["one_line"], compare_by=str(pooled[0].details["header"]))
    if not dataset.data.has_intervals and dataset.data.failures.size < 2:
        return replace(draft, analyses=["weibayes"], suggested=["one_line"])
    return draft


def _columns(account: Account) -> Settings:
    """So that next month's file is read as this one was. Only those that stand in the file under these headers."""
    codes = {note.code for note in account.notes}
    if codes & {"groups_pooled", "two_columns_read"} or not account.header_row:
        return {}
    named: Settings = {column.role: column.header for column in account.columns if column.role not in _FOUND_ANEW}
    if "unit_id" in named and named.get("produced", "").startswith(f"{named['unit_id']} ("):
        del named["produced"]
    if " + " in named.get("cost", ""):
        del named["cost"]
    return named
