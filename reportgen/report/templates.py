"""The sandbox in which templates and texts run, and the files they may use."""

import base64
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from jinja2 import FunctionLoader, StrictUndefined, TemplateError, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.paths import read_bytes
from reportgen.report.compiled import Compiled
from reportgen.resources import TEMPLATES
from reportgen.tables.formats.decoding import decode

MOST_ASSET_BYTES = 10 * 2**20
_MEDIA_TYPES = {
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
    ".otf": "font/otf",
    ".woff2": "font/woff2",
}


def data_address(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


_COMPILED = {(html, own): Compiled(html=html, built_in=not own) for html in (False, True) for own in (False, True)}


@dataclass(frozen=True)
class TemplateFolders:
    """The job's own folder, if it has one, and then the built-in one."""

    own: Path | None = None

    def find(self, name: str) -> Path | None:
        for folder in filter(None, (self.own, TEMPLATES)):
            path = (folder / name).resolve()
            if path.is_relative_to(folder.resolve()) and path.is_file():
                return path
        return None

    def read(self, path: Path) -> str:
        return decode(read_bytes(path, MOST_ASSET_BYTES), path.name, tr("Save it as UTF-8."))[0]

    def asset(self, name: str) -> str:
        """A picture or font from the template folder, as an address that holds its content."""
        path = self.find(name)
        if path is None or path.suffix.lower() not in _MEDIA_TYPES:
            raise ReportgenError(
                tr("asset({name}) is not a picture or font in the folder (report.templates).", name=quoted(name))
            )
        return data_address(read_bytes(path, MOST_ASSET_BYTES), _MEDIA_TYPES[path.suffix.lower()])

    def sandbox(self, *, html: bool) -> ImmutableSandboxedEnvironment:
        """Templates are given plain data only: an array or a path would bring methods that write files."""

        def load(name: str) -> tuple[str, str, None] | None:
            # "builtin/page.html" lets an override extend the template that it replaces.
            folders = TemplateFolders() if name.startswith("builtin/") else self
            path = folders.find(name.removeprefix("builtin/"))
            return (self.read(path), f"template:{name}", None) if path else None

        return ImmutableSandboxedEnvironment(
            loader=FunctionLoader(load),
            bytecode_cache=_COMPILED[html, self.own is not None],
            autoescape=html,
            undefined=StrictUndefined,
            trim_blocks=html,
            lstrip_blocks=html,
        )

    @contextmanager
    def explaining_errors(self) -> Iterator[None]:
        """With the job's own templates in play, a failure is most likely theirs."""
        try:
            yield
        except (TemplateError, ArithmeticError, TypeError, ValueError, LookupError, RecursionError) as error:
            if self.own is None:
                raise
            frames = traceback.extract_tb(error.__traceback__)
            places = [(at.filename[9:], at.lineno) for at in frames if at.filename.startswith("template:")]
            if isinstance(error, TemplateSyntaxError) and error.name:
                places.append((error.name, error.lineno))
            place = tr("{name}, line {line}", name=places[-1][0], line=places[-1][1]) if places else tr("A text")
            problem = (
                tr("there is no template {error} in the folder", error=error)
                if isinstance(error, TemplateNotFound)
                else error
            )
            raise ReportgenError(
                tr(
                    "{place} (report.templates): {problem}. Correct it, or delete it to use the built-in one.",
                    place=place,
                    problem=str(problem).rstrip("."),
                )
            ) from None
