"""What a stranger needs to check the report."""

import hashlib
import re
from collections.abc import Mapping, Sequence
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
_SAID_ELSEWHERE = frozenset(
    {"columns", "sheet", "header_row", "separator", "encoding", "decimal", "date_order", "shares", "among"}
)
"""The account of each file says how it was read. A predecessor's curve is too long."""
_USUALLY_NONE = ("seed", "discount_rate", "goodwill", "planned_per_month", "skip_first", "skip_last")
_KEYED_BY_NAME = frozenset({"where", "campaigns", "terms", "exchange_rates", "parts", "fitted_to", "fitted_share"})
_SHARES = frozenset(
    {"confidence", "false_alarm", "reliability", "ntf_share", "technical_factor", "claims_cover", "fitted_share"}
    | {"leave_per_year", "inflation", "uptake", "effectiveness", "discount_rate", "goodwill", "supplier_share"}
)
_TIMES = frozenset({"at", "horizon", "target_life", "reference_scale"})
_AMOUNTS = frozenset({"cost_per_unit", "cost_per_claim"})
_DATES = frozenset({"date", "first", "last", "without", "before_after", "bad_months", "claims_from", "as_of"})
_OWN_WORDS = frozenset(
    {"by", "within", "reference", "column", "use", "label", "name", "ignore", "claims_only", "replaces"}
)
_PLACE_IN_THE_JOB = re.compile(r"^.*?\.ya?ml(:\d+)?  | \((dataset|report)[.\[][\w.\[\]]+\)")
_NAMES_A_KEY = re.compile(r"[a-z]_[a-z]|\b(dataset|analyses|report)[.\[]\w|\.ya?ml\b")


def appendix_of(contents: Contents, enclosures: Sequence[Enclosure]) -> dict[str, Any]:
    dataset = contents.dataset
    return {
        "tables": [_table(account, contents.wording) for account in dataset.accounts],
        "options": dataset_options(contents.job),
        "settings": settings_in_words(dataset_options(contents.job), contents.wording),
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


def settings_in_words(options: Mapping[str, Any], wording: Wording, *, is_named: bool = False) -> str:
    """Without what is not set. With `is_named`, the keys are the user's own, such as headers."""
    parts = []
    for key, value in options.items():
        if (
            value is None
            or value is False
            or value in ([], {}, "")
            or (key == "regress" and options.get("method") == "mle")
            or (not is_named and (key in _SAID_ELSEWHERE or (key in _USUALLY_NONE and not value)))
        ):
            continue
        label = (
            key if is_named else wording.text(f"setting.{key}") if wording.has(f"setting.{key}") else wording.label(key)
        )
        stated = "" if value is True else _in_words(key, value, wording, is_named=is_named)
        is_nested = isinstance(value[0] if isinstance(value, list) else value, dict)
        parts.append(label if value is True else f"{label} {stated}" if is_nested else f"{label}: {stated}")
    return "; ".join(parts)


def _in_words(key: str, value: Any, wording: Wording, *, is_named: bool) -> str:
    if isinstance(value, dict):
        return f"({settings_in_words(value, wording, is_named=key in _KEYED_BY_NAME and not is_named)})"
    if isinstance(value, list):
        return " / ".join(_in_words(key, one, wording, is_named=is_named) for one in value)
    if isinstance(value, int | float):
        if key in _TIMES and not is_named:
            return wording.given(value)
        if key in _AMOUNTS and not is_named:
            return f"{wording.exact(value)}\xa0{wording.functions()['currency']()}".strip()
        return wording.level(value) if key in _SHARES else wording.exact(value)
    if re.fullmatch(r"\d{4}-\d\d-\d\d", value) and key in _DATES:
        return wording.month(value) if value.endswith("-01") else wording.numbers.date(value)
    if key == "unit" and not is_named:
        return wording.unit_called(value)
    texts = (
        ()
        if is_named or key.endswith("_words") or key in _OWN_WORDS
        else (f"setting.{key}.{value}", f"value.{value}", f"model.{value}")
    )
    return next((wording.text(one) for one in texts if wording.has(one)), value)


def reason_in_words(problem: str) -> str:
    """Where and what, from an error. Its cure names keys of the job, so it is left to the console and the results."""
    first = re.split(r"(?<=[.?]) (?=[A-ZÄÖÜ])", _PLACE_IN_THE_JOB.sub("", problem))[0]
    outside_quotes = re.sub(r'"[^"]*"|„[^“]*“|“[^”]*”|\S+\.(?i:csv|tsv|txt|xls.?|ods|parquet)\b', "", first)
    return "" if _NAMES_A_KEY.search(outside_quotes) else first


class SaidOnce:
    """The sentences on a method that an earlier section of the same type has printed are not repeated."""

    def __init__(self, wording: Wording) -> None:
        self._wording, self._kind, self._number = wording, "", 0
        self._said: dict[tuple[str, str], int] = {}

    def begin(self, kind: str, number: int) -> None:
        self._kind, self._number = kind, number

    def once(self, text: str) -> str:
        sentences = re.split(r"(?<=[a-zäöüß)]{3}\.) (?=[A-ZÄÖÜ])", text)
        earlier = [self._said[self._kind, one] for one in sentences if (self._kind, one) in self._said]
        new = [one for one in sentences if (self._kind, one) not in self._said]
        self._said |= {(self._kind, one): self._number for one in new}
        reference = (
            [self._wording.text("method_as_before", number=earlier[0], differs=bool(new))] if any(earlier) else []
        )
        return " ".join([*new, *reference])
