"""The JSON Schema of job files, for completion in editors."""

from typing import Any

from reportgen.analyses.registry import ANALYSES
from reportgen.job.model import Job


def job_schema() -> dict[str, Any]:
    """Pydantic's schema, widened to the short forms that a job may use."""
    schema = Job.model_json_schema()
    definitions = schema["$defs"]
    for analysis in ANALYSES.values():
        definition = definitions[analysis.options.__name__]
        definition["required"] = ["type", *definition.get("required", [])]
    bare = [name for name, analysis in ANALYSES.items() if len(definitions[analysis.options.__name__]["required"]) == 1]
    items = schema["properties"]["analyses"]["items"]
    schema["properties"]["analyses"]["items"] = {"anyOf": [{"enum": bare}, *items["oneOf"]]}
    schema["properties"]["dataset"] = {"anyOf": schema["properties"]["dataset"]["oneOf"]}
    schema["anyOf"] = [{"required": schema.pop("required")}, {"required": ["extends"]}]
    definitions["ClaimsSpec"]["properties"]["production"]["anyOf"].append({"type": "string"})
    alerts = schema["properties"]["alerts"]
    alerts["items"] = {"anyOf": [{"const": "alarm"}, alerts["items"]]}
    for model in (schema, *definitions.values()):
        model["properties"] = {key: _widened(value) for key, value in model["properties"].items()}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "reportgen job"}


def _widened(part: dict[str, Any]) -> dict[str, Any]:
    part = {key: value for key, value in part.items() if key not in ("title", "format")}
    kind = part.get("type")
    if "anyOf" in part:
        return part | {"anyOf": [_widened(choice) for choice in part["anyOf"]]}
    if kind == "array":
        about = {key: part.pop(key) for key in ("description", "default") if key in part}
        item = _widened(part["items"])
        return about | {"anyOf": [part | {"items": item}, item]}
    if kind == "object" and isinstance(part.get("additionalProperties"), dict):
        return part | {"additionalProperties": _widened(part["additionalProperties"])}
    if kind == "string" and not {"enum", "const"} & set(part):
        # An editor reads 0123 as a number and `no` as false; reportgen keeps them as text.
        return part | {"type": ["string", "number", "boolean"]}
    if kind == "number":
        return part | {"type": ["number", "string"], "pattern": r"^[Bb]?[-+0-9.,eE]+ ?%?$"}
    return part
