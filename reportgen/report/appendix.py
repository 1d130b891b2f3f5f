"""What a stranger needs to check the report."""

from typing import Any

from reportgen.core.life_data import Floats
from reportgen.data.account import rows_in_short
from reportgen.report.results import Contents, plain

_MOST_TIMES_PRINTED = 150


def appendix_of(contents: Contents) -> dict[str, Any]:
    account, data = contents.dataset.account, contents.dataset.data
    exact, to = contents.wording.exact, contents.wording.text("bounds.to")

    def listing(counts: Floats, *ends: Floats) -> list[str]:
        return [
            f" {to} ".join(map(exact, times)) + (f"\xa0({exact(count)}×)" if count > 1 else "")
            for count, *times in zip(counts, *ends, strict=True)
        ]

    is_short = data.failures.size + data.suspensions.size + data.interval_to.size <= _MOST_TIMES_PRINTED
    return {
        "header_row": account.header_row,
        "set_aside": [
            {"reason": part.reason, "count": part.rows.size, "rows": rows_in_short(part.rows)}
            for part in account.set_aside
        ],
        "columns": plain(account.columns),
        "unused_columns": list(account.unused_columns),
        "status_words": plain(account.status_words),
        "options": contents.job.dataset.model_dump(
            mode="json", exclude={"path", "failures", "suspensions", "kind"}, exclude_defaults=True
        ),
        "times": {
            "failures": listing(data.failure_counts, data.failures),
            "intervals": listing(data.interval_counts, data.interval_from, data.interval_to),
            "suspensions": listing(data.suspension_counts, data.suspensions),
        }
        if is_short
        else None,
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
