"""A case becomes the files that its PDF encloses. Nothing goes in that the report does not need."""

import re
from collections.abc import Collection, Mapping
from typing import Any

import yaml

from reportgen.errors import ReportgenError, quoted
from reportgen.evidence.manifest import (
    ASSUMPTIONS,
    FORMAT,
    JOB,
    JOB_KEYS,
    MANIFEST,
    MOST_BYTES,
    REPORT_KEYS,
    SENDER_KEYS,
    DeclaredAccount,
    Manifest,
    Sent,
)
from reportgen.evidence.tables import LAYOUTS, write_table
from reportgen.evidence.unpacking import Unpacked
from reportgen.job.model import Job
from reportgen.json_files import to_json
from reportgen.libraries import build_digest, library_versions
from reportgen.messages import tr
from reportgen.options import THOUSANDS_OR_DECIMAL
from reportgen.report.appendix import dataset_options
from reportgen.report.case import Case
from reportgen.report.pdf.setup import text_library_versions
from reportgen.tables.account import Account
from reportgen.tables.headers import key
from reportgen.version import __version__

_HEADING = f"""\
# This job recomputes the report from the enclosed data:  reportgen run {JOB}
# Change the assumptions to see what they do. With "evidence: true" your own report can be verified in turn.
# It will say what you changed. To put your own name on it, add company and author under report.
"""


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _unambiguous(dumper: yaml.SafeDumper, number: float) -> yaml.ScalarNode:
    node = dumper.represent_float(number)
    node.value += "0" * bool(re.match(THOUSANDS_OR_DECIMAL, node.value))
    return node


_Dumper.add_representer(float, _unambiguous)


def pack(case: Case, *, has_logo: bool, for_pdf: bool) -> dict[str, bytes]:
    """All but the results, which are computed from these. The case's data have been `released`."""
    job, cleaned = case.job, case.cleaned
    reading = _without_row_numbers(
        {name: value for name, value in dataset_options(job).items() if name not in ASSUMPTIONS}
    )
    _refuse_selected_units(reading, cleaned.accounts)
    job_file = _job_file(job)
    tables = {layout.file: write_table(cleaned.tables[layout.name]) for layout in LAYOUTS[job.dataset.kind]}
    manifest = Manifest(
        format=FORMAT,
        version=__version__,
        build=build_digest(),
        libraries=library_versions() | (text_library_versions() if for_pdf else {}),
        has_logo=has_logo,
        sender=_sender(job),
        sent=Sent.of(job_file, tables),
        for_each=case.each,
        previous=case.previous,
        reading=reading,
        facts=cleaned.facts,
        accounts=tuple(map(DeclaredAccount.of, cleaned.accounts)),
    )
    return {JOB: job_file, MANIFEST: to_json(manifest.model_dump(mode="json")), **tables}


def for_receiver(files: Mapping[str, bytes], unpacked: Unpacked) -> dict[str, bytes]:
    """The files to extract. Evidence of format 1 is brought to today's: the sender's names leave the job."""
    if unpacked.manifest.format == FORMAT:
        return dict(files)
    job = unpacked.case.job
    job_file = _job_file(job)
    added = {
        "format": FORMAT,
        "sender": _sender(job),
        "sent": Sent.of(job_file, {layout.file: files[layout.file] for layout in LAYOUTS[job.dataset.kind]}),
    }
    return {
        **files,
        JOB: job_file,
        MANIFEST: to_json(unpacked.manifest.model_copy(update=added).model_dump(mode="json")),
    }


def _sender(job: Job) -> Any:
    return job.report.model_dump(include=set(SENDER_KEYS), exclude_none=True)


def _without_row_numbers(reading: dict[str, Any]) -> dict[str, Any]:
    own = {name: value for name, value in reading.items() if name != "skip_rows"}
    return own | ({"production": _without_row_numbers(own["production"])} if "production" in own else {})


def check_size(files: dict[str, bytes]) -> None:
    for name, content in files.items():
        if len(content) > MOST_BYTES:
            raise ReportgenError(
                tr(
                    "The evidence's {name} would have {size:,.0f} MB; the limit is {most} MB. Narrow the "
                    "data with dataset.where, or switch evidence off.",
                    name=name,
                    size=len(content) / 2**20,
                    most=MOST_BYTES // 2**20,
                )
            )


def _job_file(job: Job) -> bytes:
    assumptions = {name: value for name, value in dataset_options(job).items() if name in ASSUMPTIONS}
    content = job.model_dump(mode="json", exclude_none=True, include=set(JOB_KEYS))
    content = {name: value for name, value in content.items() if value != []}
    content["dataset"] = {"kind": job.dataset.kind, "path": MANIFEST, **assumptions}
    # An analysis keeps following the job's confidence and seed, unless it had its own.
    content["analyses"] = [
        one.model_dump(mode="json", exclude_none=True, exclude={"confidence", "seed"} - one.model_fields_set)
        for one in job.analyses
    ]
    content["alerts"] = [alert.model_dump(mode="json", exclude_unset=True) for alert in job.alerts]
    content["report"] = job.report.model_dump(include=set(REPORT_KEYS - SENDER_KEYS))
    text = yaml.dump(content, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10**6)
    return (_HEADING + text).encode(errors="replace")


def _refuse_selected_units(reading: dict[str, Any], accounts: Collection[Account]) -> None:
    """Page one prints the selection."""
    naming = {key(one.header) for account in accounts for one in account.columns if one.role == "unit_id"}
    for header in (*reading.get("where", ()), *reading.get("production", {}).get("where", ())):
        if key(header) in naming:
            raise ReportgenError(
                tr(
                    "The job selects units by {header} (dataset.where), so the report would print their "
                    "identifiers. Select by another column, or switch evidence off.",
                    header=quoted(header),
                )
            )
