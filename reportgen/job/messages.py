"""Validation errors in words for people who are not programmers."""

from typing import get_args

from pydantic import BaseModel
from pydantic_core import ErrorDetails

from reportgen.analyses.registry import ANALYSES
from reportgen.datasets.kinds import SPECS
from reportgen.errors import did_you_mean, quoted
from reportgen.job.model import Job
from reportgen.job.yaml_tree import Location

_EXPECTED = {
    "float": "a number, such as 1500 or 2.5",
    "finite": "a finite number",
    "int": "a whole number, or where several are allowed a list such as [6, 7, 8]",
    "bool": "true or false",
    "string": "one text. If it has brackets or a colon, put it in quotes",
    "dict": "keys with values, indented below it",
    "model": "keys with values, indented below it",
    "tuple": "a list, such as [1, 10]",
    "date": "a date, such as 2026-11-30",
}
_NOT_IN_THE_JOB = ("[key]", "[file]", "[curve]")
"""Steps of pydantic's locations: a mapping's key, and the two forms of a predecessor."""
_LIMITS = {"gt": "must be above {}", "ge": "must be at least {}", "lt": "must be below {}", "le": "must be at most {}"}


def dotted(location: Location) -> str:
    text = "".join(f"[{part}]" if isinstance(part, int) else f".{quoted(part)[1:-1]}" for part in location)
    return text.lstrip(".") or "The job"


def describe(error: ErrorDetails) -> tuple[Location, str]:
    """Where in the job the error lies, and a sentence about it."""
    location, model = _resolve(error["loc"])
    kind, value, context = error["type"], error["input"], error.get("ctx", {})
    shown = quoted(value) if isinstance(value, str | int | float) else "empty" if value is None else None
    if kind == "extra_forbidden":
        key = str(location[-1])
        return (location, f"is not an option. {_elsewhere(key, model) or did_you_mean(key, model.model_fields)}")
    if kind == "missing":
        about = model.model_fields[str(location[-1])].description
        return location, "is missing. Add it" + (f": {about[0].lower()}{about[1:]}" if about else ".")
    if kind == "union_tag_invalid" and location == ("dataset",):
        return (*location, "kind"), f"cannot be {quoted(context['tag'])}. {did_you_mean(context['tag'], SPECS)}"
    if kind == "model_attributes_type" and location == ("dataset",):
        return location, f"must be {_EXPECTED['model']}."
    if kind == "union_tag_invalid" and context["tag"].startswith("type:"):
        return location, "needs a space after the colon."
    if kind == "union_tag_invalid":
        return (
            *location,
            "type",
        ), f"is {quoted(context['tag'])}, which is no analysis. {did_you_mean(context['tag'], ANALYSES)}"
    if kind in ("union_tag_not_found", "model_attributes_type"):
        return location, 'has no type. Begin it with a line such as "- type: weibull".'
    if kind == "literal_error":
        choices = context["expected"].split("'")[1::2]
        what = "is not a role" if error["loc"][-1] == "[key]" else f"cannot be {shown or 'that'}"
        return location, f"{what}. {did_you_mean(str(value), choices)}"
    if kind == "value_error":
        return location, str(context["error"])
    for name, sentence in _LIMITS.items():
        if name in context:
            return location, f"is {shown}, but {sentence.format(format(context[name], 'g'))}."
    if "max_length" in context:
        return location, f"is too long; the limit is {context['max_length']}."
    if expected := _EXPECTED.get(kind.split("_")[0]) if "min_length" not in context else "filled in":
        return location, f"is {shown}, but must be {expected}." if shown else f"must be {expected}."
    return location, f"is not valid: {error['msg']}."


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
    places: dict[str, type[BaseModel] | None] = {"at the top level, not indented": Job}
    if model in SPECS.values():
        kinds = [name for name, spec in SPECS.items() if key in spec.model_fields]
        if kinds:
            own = model.model_fields["kind"].default
            return f"A dataset of kind {own} takes no such key; it is for {' and '.join(kinds)}. Remove it."
    else:
        places["under dataset"] = _mapping_in(Job, "dataset")
    places["under report"] = _mapping_in(Job, "report")
    places |= {f"to a dataset of kind {name}": spec for name, spec in SPECS.items()}
    places |= {f"to an analysis of type {name}": analysis.options for name, analysis in ANALYSES.items()}
    for place, other in places.items():
        if other and other is not model and key in other.model_fields:
            return f"It belongs {place}."
    return None
