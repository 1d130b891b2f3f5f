"""What a stranger needs to check the report."""

import hashlib
from collections.abc import Sequence
from typing import Any

from reportgen.core.arrays import Floats
from reportgen.core.life.life_data import LifeData
from reportgen.datasets.life.dataset import LifeDataset
from reportgen.job.model import Job
from reportgen.publishing import plain
from reportgen.report.case import Enclosure
from reportgen.report.results import Contents
from reportgen.report.wording import Wording
from reportgen.tables.account import Account, SetAside, rows_in_short

_MOST_TIMES_PRINTED = 150


def appendix_of(contents: Contents, enclosures: Sequence[Enclosure]) -> dict[str, Any]:
    dataset = contents.dataset
    return {
        "tables": [_table(account, contents.wording) for account in dataset.accounts],
        "options": dataset_options(contents.job),
        "times": _times(dataset.data, contents.wording)
        if isinstance(dataset, LifeDataset) and dataset.is_plain
        else None,
        "enclosures": [
            {"name": one.name, "kind": one.kind, "rows": one.rows, "columns": list(one.columns)}
            | {"sha256": hashlib.sha256(one.content).hexdigest() if one.columns else None}
            for one in enclosures
        ],
    }


def dataset_options(job: Job) -> dict[str, Any]:
    """Those that are set, without the data and the way to them."""
    hidden: dict[str, Any] = dict.fromkeys(("path", "sql", "failures", "suspensions", "kind"), True)
    options = job.dataset.model_dump(
        mode="json", exclude=hidden | {"production": {"path", "sql"}}, exclude_defaults=True
    )
    return {key: value for key, value in options.items() if value != {}}


def _table(account: Account, wording: Wording) -> dict[str, Any]:
    def listing(parts: tuple[SetAside, ...]) -> list[dict[str, Any]]:
        return [{"reason": part.reason, "count": part.count, "rows": rows_in_short(part.rows, 6)} for part in parts]

    return {
        "file": plain(account.source),
        "more_files": plain(account.more_sources),
        "header_row": account.header_row,
        "for_outsiders": account.for_outsiders,
        "rows": {"read": account.rows_read, "used": account.rows_used},
        "set_aside": listing(account.set_aside),
        "amended": [part | {"rule": wording.rule(part["reason"])} for part in listing(account.amended)],
        "columns": plain(account.columns),
        "unused_columns": list(account.unused_columns),
        "status_words": plain(account.status_words),
    }


def _times(data: LifeData, wording: Wording) -> dict[str, list[str]] | None:
    exact, to = wording.exact, wording.text("bounds.to")

    def listing(counts: Floats, *ends: Floats) -> list[str]:
        return [
            f" {to} ".join(map(exact, times)) + (f"\xa0({exact(count)}×)" if count > 1 else "")
            for count, *times in zip(counts, *ends, strict=True)
        ]

    if not 0 < data.failures.size + data.suspensions.size + data.interval_to.size <= _MOST_TIMES_PRINTED:
        return None
    return {
        "failures": listing(data.failure_counts, data.failures),
        "intervals": listing(data.interval_counts, data.interval_from, data.interval_to),
        "suspensions": listing(data.suspension_counts, data.suspensions),
    }


def as_written(value: object) -> str:
    """A setting as it would stand in a job."""
    if isinstance(value, list):
        return f"[{', '.join(map(as_written, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {as_written(item)}" for key, item in value.items()) + "}"
    if isinstance(value, float):
        return f"{value:.12g}"
    return "null" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
