"""Validation errors in words for people who are not programmers."""

from typing import get_args

from pydantic import BaseModel
from pydantic_core import ErrorDetails

from reportgen.analyses.registry import ANALYSES
from reportgen.datasets.kinds import SPECS
from reportgen.errors import all_of, did_you_mean, quoted
from reportgen.job.model import Job
from reportgen.job.yaml_tree import Location
from reportgen.key_descriptions import descriptions
from reportgen.messages import Translatable, tr

_EXPECTED = {
    "float": Translatable("a number, such as 1500 or 2.5"),
    "finite": "a finite number",
    "int": Translatable("a whole number, or where several are allowed a list such as [6, 7, 8]"),
    "bool": Translatable("true or false"),
    "string": Translatable("one text. If it has brackets or a colon, put it in quotes"),
    "dict": Translatable("keys with values, indented below it"),
    "model": Translatable("keys with values, indented below it"),
    "tuple": Translatable("a list, such as [1, 10]"),
    "date": Translatable("a date, such as 2026-11-30"),
}
_NOT_IN_THE_JOB = ("[key]", "[file]", "[curve]")
"""Steps of pydantic's locations: a mapping's key, and the two forms of a predecessor."""
_LIMITS = {
    "gt": Translatable("above"),
    "ge": Translatable("at least"),
    "lt": Translatable("below"),
    "le": Translatable("at most"),
}


def dotted(location: Location) -> str:
    text = "".join(f"[{part}]" if isinstance(part, int) else f".{quoted(part)[1:-1]}" for part in location)
    return text.lstrip(".") or tr("The job")


def describe(error: ErrorDetails) -> tuple[Location, str]:
    """Where in the job the error lies, and a sentence about it."""
    location, model = _resolve(error["loc"])
    kind, value, context = error["type"], error["input"], error.get("ctx", {})
    shown = quoted(value) if isinstance(value, str | int | float) else tr("empty") if value is None else None
    if kind == "extra_forbidden":
        key = str(location[-1])
        return (
            location,
            tr(
                "is not an option. {hint}",
                hint=_elsewhere(key, model) or did_you_mean(key, model.model_fields),
            ),
        )
    if kind == "missing":
        return location, _missing(descriptions(model).get(str(location[-1])))
    if kind == "union_tag_invalid" and location == ("dataset",):
        return (*location, "kind"), tr(
            "cannot be {tag}. {hint}", tag=quoted(context["tag"]), hint=did_you_mean(context["tag"], SPECS)
        )
    if kind == "model_attributes_type" and location == ("dataset",):
        return location, tr("must be {expected}.", expected=_EXPECTED["model"])
    if kind == "union_tag_invalid" and context["tag"].startswith("type:"):
        return location, tr("needs a space after the colon.")
    if kind == "union_tag_invalid":
        return (
            *location,
            "type",
        ), tr(
            "is {tag}, which is no analysis. {hint}",
            tag=quoted(context["tag"]),
            hint=did_you_mean(context["tag"], ANALYSES),
        )
    if kind in ("union_tag_not_found", "model_attributes_type"):
        return location, tr('has no type. Begin it with a line such as "- type: weibull".')
    if kind == "literal_error":
        choices = context["expected"].split("'")[1::2]
        if error["loc"][-1] == "[key]":
            what = tr("is not a role.")
        else:
            what = tr("cannot be {shown}.", shown=shown) if shown else tr("cannot be that.")
        return location, f"{what} {did_you_mean(str(value), choices)}"
    if kind == "value_error":
        return location, str(context["error"])
    for name, side in _LIMITS.items():
        if name in context:
            limit = f"{context[name]:g}"
            return location, tr("is {shown}, but must be {side} {limit}.", shown=shown, side=side, limit=limit)
    if "max_length" in context:
        return location, tr("is too long; the limit is {max_length}.", max_length=context["max_length"])
    if expected := _EXPECTED.get(kind.split("_")[0]) if "min_length" not in context else tr("filled in"):
        return location, tr("is {shown}, but must be {expected}.", shown=shown, expected=expected) if shown else tr(
            "must be {expected}.", expected=expected
        )
    return location, tr("is not valid: {msg}.", msg=error["msg"])


def _missing(description: str | None) -> str:
    if not description:
        return tr("is missing. Add it.")
    return tr("is missing. Add it: {about}", about=about_key(description))


def about_key(description: str) -> Translatable:
    """A required key's docstring is the template of a message, to follow a colon."""
    return Translatable((description[0].lower() + description[1:]).replace("{", "{{").replace("}", "}}"))


def _resolve(path: Location) -> tuple[Location, type[BaseModel]]:
    """The location as the user wrote it, and the mapping that holds its last key."""
    model: type[BaseModel] = Job
    inner_path = path
    if path[:1] == ("analyses",) and len(path) > 2:
        model, inner_path, path = ANALYSES[str(path[2])].options, path[3:], (*path[:2], *path[3:])
    if path[:1] == ("dataset",) and len(path) > 1:
        model, inner_path, path = SPECS[str(path[1])], path[2:], (path[0], *path[2:])
    for part in inner_path[:-1]:
        if (inner := _mapping_in(model, str(part))) is not None:
            model = inner
    return tuple(part for part in path if part not in _NOT_IN_THE_JOB), model


def _mapping_in(model: type[BaseModel], key: str) -> type[BaseModel] | None:
    annotation = model.model_fields[key].annotation if key in model.model_fields else None
    kinds = [annotation]
    for kind in kinds:
        kinds.extend(get_args(kind))
    return next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)), None)


def _elsewhere(key: str, model: type[BaseModel]) -> str | None:
    """A key that is right but in the wrong place is usually a slip of indentation."""
    places: dict[str, type[BaseModel] | None] = {tr("at the top level, not indented"): Job}
    if model in SPECS.values():
        kinds = [name for name, spec in SPECS.items() if key in spec.model_fields]
        if kinds:
            own = model.model_fields["kind"].default
            return tr(
                "A dataset of kind {own} takes no such key; it is for {kinds}. Remove it.",
                own=own,
                kinds=all_of(kinds),
            )
    else:
        places[tr("under dataset")] = _mapping_in(Job, "dataset")
    places[tr("under report")] = _mapping_in(Job, "report")
    places |= {tr("to a dataset of kind {name}", name=name): spec for name, spec in SPECS.items()}
    places |= {tr("to an analysis of type {name}", name=name): analysis.options for name, analysis in ANALYSES.items()}
    for place, other in places.items():
        if other and other is not model and key in other.model_fields:
            return tr("It belongs {place}.", place=place)
    return None
