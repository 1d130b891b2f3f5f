"""Enclosed files become a case again. They may come from anyone, so they are data only: no name in them is opened."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from pydantic import ValidationError

from reportgen.datasets.cleaned import Cleaned, label, stress_label
from reportgen.datasets.kinds import SPECS
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.evidence.manifest import ASSUMPTIONS, FORMAT, JOB, JOB_KEYS, MANIFEST, REPORT_KEYS, RESULTS, Manifest
from reportgen.evidence.tables import LAYOUTS, read_table
from reportgen.job.extends import MOST_JOB_BYTES, parse_job
from reportgen.job.load import validated
from reportgen.job.model import Job, ReportSettings
from reportgen.json_files import read_json
from reportgen.messages import tr
from reportgen.report.case import Case, Enclosure

_MOST_MANIFEST_BYTES = 4 * 2**20


@dataclass(frozen=True, eq=False)
class Unpacked:
    case: Case
    manifest: Manifest

    def enclosures(self, files: Mapping[str, bytes]) -> list[Enclosure]:
        """`files` has the results too."""
        about = {JOB: "job", RESULTS: "results", MANIFEST: "manifest"}
        return [Enclosure(name, kind, files[name]) for name, kind in about.items()] + [
            Enclosure(f"{name}.csv", name, files[f"{name}.csv"], table.height, tuple(table.columns))
            for name, table in self.case.cleaned.tables.items()
        ]


def unpack(files: Mapping[str, bytes]) -> Unpacked:
    def content(name: str) -> bytes:
        if name not in files:
            raise ReportgenError(tr("The evidence lacks {name}.", name=name))
        return files[name]

    manifest = read_manifest(content(MANIFEST))
    job = _job(content(JOB), manifest)
    return Unpacked(Case(job, read_cleaned(job, manifest, content), manifest.for_each, manifest.previous), manifest)


def read_manifest(content: bytes) -> Manifest:
    if len(content) > _MOST_MANIFEST_BYTES:
        raise ReportgenError(
            tr(
                "{file} is too large; the limit is {most} MB.",
                file=MANIFEST,
                most=_MOST_MANIFEST_BYTES // 2**20,
            )
        )
    given = read_json(content, MANIFEST)
    if given.get("format") not in range(1, FORMAT + 1):
        raise ReportgenError(
            tr(
                "The evidence has format {found} and comes from reportgen version {version}. This version reads "
                "formats up to {latest}. Install that version or a later one.",
                found=quoted(given.get("format"), 10),
                version=quoted(given.get("version"), 40),
                latest=FORMAT,
            )
        )
    try:
        return Manifest.model_validate(given)
    except ValidationError as invalid:
        place = quoted(".".join(map(str, invalid.errors()[0]["loc"])))
        raise ReportgenError(
            tr("{manifest} is damaged: {place} is not as reportgen writes it.", manifest=MANIFEST, place=place)
        ) from None


def read_cleaned(job: Job, manifest: Manifest, content: Callable[[str], bytes]) -> Cleaned:
    layouts = LAYOUTS[job.dataset.kind]
    tables = {layout.name: read_table(content(layout.file), layout) for layout in layouts}
    needs = job.needs()
    for layout in layouts:
        wanted = [*map(label, needs.by), *map(stress_label, needs.stresses), *needs.roles & {"produced"}]
        wanted += ["age", "repairs"] if "system" in tables[layout.name].columns else []
        if missing := [name for name in wanted if name not in tables[layout.name].columns]:
            raise ReportgenError(
                tr(
                    "{file} has no column {missing}, which an analysis needs. Only the columns that the report "
                    "used are enclosed; ask its sender for the others.",
                    file=layout.file,
                    missing=listed(missing),
                )
            )
    if tables[layouts[-1].name].is_empty():
        raise ReportgenError(tr("{file} has no rows.", file=layouts[-1].file))
    return Cleaned(tables, manifest.facts, tuple(account.restored() for account in manifest.accounts))


def _job(content: bytes, manifest: Manifest) -> Job:
    """With the way the source was read, which the report prints. A key that names a file or a query is refused."""
    if len(content) > MOST_JOB_BYTES:
        raise ReportgenError(tr("{file} is too large; the limit is {most} MB.", file=JOB, most=MOST_JOB_BYTES // 2**20))
    tree = parse_job(content, JOB)
    assert isinstance(tree.content, dict)
    dataset, report = tree.content.get("dataset"), tree.content.get("report", {})
    if not (isinstance(dataset, dict) and isinstance(report, dict) and dataset.get("path") == MANIFEST):
        raise ReportgenError(tr("{job} does not take its data from the evidence. Nothing else is read.", job=JOB))
    foreign = {
        *tree.content.keys() - JOB_KEYS - {"dataset", "analyses", "alerts", "report"},
        *dataset.keys() - ASSUMPTIONS - {"path"},
        *report.keys() - REPORT_KEYS,
    }
    if foreign:
        raise ReportgenError(
            tr(
                "{job} has {foreign}, which an enclosed job must not. Nothing was run.",
                job=JOB,
                foreign=listed(sorted(foreign)),
            )
        )
    job = validated(tree, "report")
    try:
        report = ReportSettings.model_validate(report | manifest.sender)
    except ValidationError:
        raise ReportgenError(
            tr('{manifest} is damaged: "sender" is not as reportgen writes it.', manifest=MANIFEST)
        ) from None

    reading = dict(manifest.reading)
    production = reading.get("production", {})
    if not isinstance(production, dict) or {"path", "sql", "failures", "suspensions", *ASSUMPTIONS} & {
        *reading,
        *production,
    }:
        raise ReportgenError(
            tr("{manifest} names a source, which evidence must not. Nothing was run.", manifest=MANIFEST)
        )
    if production:
        reading["production"] = production | {"path": MANIFEST}
    try:
        spec = SPECS[job.dataset.kind].model_validate(dataset | reading)
    except ValidationError:
        raise ReportgenError(
            tr('{manifest} is damaged: "reading" is not as reportgen writes it.', manifest=MANIFEST)
        ) from None
    return job.model_copy(update={"dataset": spec, "report": report, "evidence": True})
