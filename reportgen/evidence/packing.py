"""A case becomes the files that its PDF encloses. Nothing goes in that the report does not need."""

import re
from collections.abc import Collection
from dataclasses import replace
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
    DeclaredAccount,
    Manifest,
)
from reportgen.evidence.tables import LAYOUTS, write_table
from reportgen.json_files import to_json
from reportgen.libraries import library_versions
from reportgen.options import THOUSANDS_OR_DECIMAL
from reportgen.report.appendix import dataset_options
from reportgen.report.case import Case
from reportgen.report.pdf.setup import pango_version
from reportgen.tables.account import Account
from reportgen.tables.headers import key
from reportgen.version import __version__

_ONLY_IF_NEEDED = frozenset({"mode", "finding"})
_HEADING = f"""\
# This job recomputes the report from the enclosed data:  reportgen run {JOB}
# Change the assumptions to see what they do. With "evidence: true" your own report can be verified in turn.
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
    """All but the results, which are computed from these."""
    job, cleaned = case.job, case.cleaned
    dropped = _ONLY_IF_NEEDED - job.needs().roles
    if problems := [message for column, message in cleaned.naming_units if column not in dropped]:
        raise ReportgenError(*dict.fromkeys(problems))
    options = dataset_options(job)
    reading = {name: value for name, value in options.items() if name not in ASSUMPTIONS}
    _refuse_selected_units(reading, cleaned.accounts)
    manifest = Manifest(
        format=FORMAT,
        version=__version__,
        libraries=library_versions() | ({"pango": pango_version()} if for_pdf else {}),
        has_logo=has_logo,
        for_each=case.each,
        previous=case.previous,
        reading=reading,
        facts=cleaned.facts,
        accounts=tuple(DeclaredAccount.of(_without_the_unused(one, dropped)) for one in cleaned.accounts),
    )
    files = {
        JOB: _job_file(case, {name: value for name, value in options.items() if name in ASSUMPTIONS}),
        MANIFEST: to_json(manifest.model_dump(mode="json")),
    }
    for layout in LAYOUTS[job.dataset.kind]:
        files[layout.file] = write_table(cleaned.tables[layout.name].drop(dropped, strict=False))
    return files


def check_size(files: dict[str, bytes]) -> None:
    for name, content in files.items():
        if len(content) > MOST_BYTES:
            raise ReportgenError(
                f"The evidence's {name} would have {len(content) / 2**20:,.0f} MB; the limit is "
                f"{MOST_BYTES // 2**20} MB. Narrow the data with dataset.where, or switch evidence off."
            )


def _job_file(case: Case, assumptions: dict[str, Any]) -> bytes:
    job = case.job
    content = job.model_dump(mode="json", exclude_none=True, include=set(JOB_KEYS))
    content["dataset"] = {"kind": job.dataset.kind, "path": MANIFEST, **assumptions}
    # An analysis keeps following the job's confidence and seed, unless it had its own.
    content["analyses"] = [
        one.model_dump(mode="json", exclude_none=True, exclude={"confidence", "seed"} - one.model_fields_set)
        for one in job.analyses
    ]
    content["alerts"] = [alert.model_dump(mode="json", exclude_unset=True) for alert in job.alerts]
    content["report"] = job.report.model_dump(include=set(REPORT_KEYS), exclude_none=True)
    text = yaml.dump(content, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10**6)
    return (_HEADING + text).encode(errors="replace")


def _without_the_unused(account: Account, dropped: Collection[str]) -> Account:
    notes = (
        replace(note, details={**note.details, "text": None}) if note.code == "footer_left_out" else note
        for note in account.notes
    )
    return replace(
        account, columns=tuple(one for one in account.columns if one.role not in dropped), notes=tuple(notes)
    )


def _refuse_selected_units(reading: dict[str, Any], accounts: Collection[Account]) -> None:
    """Page one prints the selection."""
    naming = {key(one.header) for account in accounts for one in account.columns if one.role == "unit_id"}
    for header in (*reading.get("where", ()), *reading.get("production", {}).get("where", ())):
        if key(header) in naming:
            raise ReportgenError(
                f"The job selects units by {quoted(header)} (dataset.where), so the report would print their "
                "identifiers. Select by another column, or switch evidence off."
            )
