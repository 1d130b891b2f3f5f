"""A job or a program written for one release keeps working. public_names.txt only ever gains lines."""

from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import get_args, get_type_hints

from pydantic import BaseModel
from typer.main import get_command

import reportgen
from reportgen.analyses.registry import ANALYSES
from reportgen.cli import app
from reportgen.datasets.kinds import SPECS
from reportgen.fleet.exposure_summary import ExposureSummary
from reportgen.job.model import Job


def names_in(kind, path):
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        inner = {name: field.annotation for name, field in kind.model_fields.items()}
    elif isinstance(kind, type) and is_dataclass(kind):
        hints = get_type_hints(kind)
        inner = {field.name: hints[field.name] for field in fields(kind) if not field.metadata}
    else:
        return {name for part in get_args(kind) for name in names_in(part, path)}
    if kind is Job:
        inner |= {"dataset": None, "analyses": None}
    return {name for key, part in inner.items() for name in {f"{path}.{key}", *names_in(part, f"{path}.{key}")}}


def public_names():
    names = {f"python.{name}" for name in reportgen.__all__} | names_in(Job, "job")
    names |= names_in(ExposureSummary, "result.exposure")
    for kind, spec in SPECS.items():
        names |= names_in(spec, f"dataset.{kind}")
    for kind, analysis in ANALYSES.items():
        names |= names_in(analysis.options, f"option.{kind}")
        names |= names_in(get_type_hints(analysis.run)["return"], f"result.{kind}")
    for name, command in get_command(app).commands.items():
        names |= {f"command.{name}", *(f"command.{name}.{one.opts[0]}" for one in command.params)}
    return names


def test_the_public_names_are_those_on_record():
    recorded = set()
    for line in Path(__file__).with_name("public_names.txt").read_text(encoding="utf-8").splitlines():
        path, *keys = line.split()
        recorded |= {f"{path}.{key}" for key in keys}
    assert public_names() == recorded
