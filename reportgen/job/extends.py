"""A job file merged with the files that it extends. Nothing is validated here, so nothing slow is imported."""

import hashlib
import posixpath
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from reportgen.errors import ReportgenError, quoted
from reportgen.job.yaml_tree import Location, Tree, parse_yaml
from reportgen.messages import tr
from reportgen.paths import locate, read_bytes
from reportgen.tables.formats.decoding import decode

MOST_JOB_BYTES = 2**20
JOB_SUFFIXES = (".yaml", ".yml")
MOST_FILES = 20
_PATHS = (
    ("dataset", "path"),
    ("dataset", "production"),
    ("dataset", "production", "path"),
    ("report", "logo"),
    ("report", "templates"),
    ("report", "slides_template"),
    ("previous",),
)


@dataclass(frozen=True)
class Merged:
    tree: Tree
    digests: dict[Path, str]
    """The SHA-256 of each file, the job's own first."""


def read_job(path: Path) -> Merged:
    read: list[tuple[Path, str]] = []
    return Merged(_with_bases(path, (), read), dict(read))


def parse_job(content: bytes, name: str) -> Tree:
    tree = parse_yaml(decode(content, name, tr("Save it as UTF-8."))[0], name)
    if not isinstance(tree.content, dict):
        what = tr("is empty.") if tree.content is None else tr("is not a job.")
        cure = tr('A job has the keys dataset and analyses; "reportgen init DATA_FILE" writes one.')
        raise ReportgenError(f"{name}:1  {what} {cure}")
    return tree


def _with_bases(path: Path, children: tuple[Path, ...], read: list[tuple[Path, str]], named_at: str = "") -> Tree:
    try:
        content = read_bytes(path, MOST_JOB_BYTES, "extends" if children else "")
    except ReportgenError as error:
        raise ReportgenError(f"{named_at}{error}") from None
    read.append((path, hashlib.sha256(content).hexdigest()))
    tree, lineage = parse_job(content, path.name), (*children, path.resolve())
    assert isinstance(tree.content, dict)
    given, place = tree.content.pop("extends", None) or [], tree.place_of(("extends",))
    for name in reversed(given if isinstance(given, list) else [given]):
        if not (isinstance(name, str) and name.lower().endswith(JOB_SUFFIXES)):
            raise ReportgenError(
                tr("{place}  extends must name a YAML file, such as company.yaml, or a list of them.", place=place)
            )
        if locate(path.parent, name).resolve() in lineage:
            raise ReportgenError(
                tr(
                    "{place}  extends {name}, which leads back to this file. Break the circle.",
                    place=place,
                    name=quoted(name),
                )
            )
        if len(read) >= MOST_FILES:
            raise ReportgenError(
                tr(
                    "{place}  extends brings the job past the limit of {most} files.",
                    place=place,
                    most=MOST_FILES,
                )
            )
        base = _with_bases(locate(path.parent, name), lineage, read, f"{place}  ")
        _hand_down(base, posixpath.dirname(name.replace("\\", "/")))
        content_of_both = _merged(base.content, tree.content)
        tree = Tree(content_of_both, base.places | tree.places, base.problems + tree.problems)
    return tree


def _hand_down(base: Tree, folder: str) -> None:
    """A path stays relative to the file that states it, and two jobs cannot share a name."""
    assert isinstance(base.content, dict)
    base.content.pop("name", None)
    analyses = base.content.get("analyses")
    places = [(_at(base.content, tuple(way)), key) for *way, key in _PATHS]
    for mapping, key in [*places, *((one, "predecessor") for one in (analyses if isinstance(analyses, list) else ()))]:
        if isinstance(mapping, dict) and isinstance(path := mapping.get(key), str) and not PureWindowsPath(path).anchor:
            mapping[key] = posixpath.join(folder, path)


def _at(content: object, location: Location) -> object:
    for key in location:
        content = content.get(key) if isinstance(content, dict) else None
    return content


def _merged(base: object, own: object) -> object:
    """Mappings merge key by key. Anything else, a list too, replaces."""
    if not (isinstance(base, dict) and isinstance(own, dict)):
        return own
    return base | {key: _merged(base.get(key), value) for key, value in own.items()}
