"""The workbook's sheets of reserves and provisions: a row for each part, whose amounts add up to the totals."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from reportgen.report.overview.contents import Overview
from reportgen.report.overview.part import PartSummary
from reportgen.report.sheets import Row, Sheet
from reportgen.report.wording import Wording

_COST = ("cost", "cost_lower", "cost_upper")


def add_reserves(book: Any, overview: Overview) -> None:
    words, results = overview.wording, overview.results
    further = ("overview.before", "overview.change")
    sheet = _sheet_of_parts(book, overview, words.label("reserve"), further, _reserve_rows(results, words))
    sheet.remarks(words.text("heading.findings"), (one.message for one in overview.findings))


def add_provisions(book: Any, overview: Overview) -> None:
    words, results = overview.wording, overview.results
    further = ("provision.within_year",)
    _sheet_of_parts(book, overview, words.text("overview.provision"), further, _provision_rows(results, words))


def _sheet_of_parts(book: Any, overview: Overview, name: str, further: Sequence[str], rows: Iterable[Row]) -> Sheet:
    """`name` is that of the amount. After its bounds come further amounts, named by the keys of their texts."""
    words = overview.wording
    amounts = [name, words.label("lower"), words.label("upper"), *map(words.text, further)]
    header = [overview.results["for_each"], words.text("overview.name"), *amounts, words.text("overview.remarks")]
    sheet = Sheet(book, name, [22, 32, *[15] * len(amounts), 70], last_column=len(header) - 1)
    sheet.table(words.text("overview.in_currency", label=name), header, rows)
    return sheet


def _provision_rows(results: dict[str, Any], words: Wording) -> Iterator[Row]:
    def amounts(provision: dict[str, Any] | None) -> list[Decimal | None]:
        return [Decimal(str(provision[key])) if provision else None for key in (*_COST, "within_year")]

    for part in results["parts"]:
        provision = part.get("provision")
        remarks = _cautions(provision["cautions"], words) if provision else [words.text("overview.not_in_total")]
        yield part["value"], part["description"], *amounts(provision), "; ".join(remarks) or None
    yield words.label("total"), None, *amounts(results["provision"])


def _reserve_rows(results: dict[str, Any], words: Wording) -> Iterator[Row]:
    changes = results.get("changes") or {"reserve": None, "new_parts": [], "gone_parts": []}

    def amounts(reserve: dict[str, Any] | None, before: float | None) -> list[Decimal | None]:
        now = [reserve and reserve[key] for key in _COST]
        is_compared = before is not None or (reserve and changes["reserve"])
        change = (reserve["cost"] if reserve else 0) - (before or 0) if is_compared else None
        return [None if one is None else Decimal(str(one)) for one in (*now, before, change)]

    for part in results["parts"]:
        remarks = [words.text("overview.new")] * (part["value"] in changes["new_parts"]) + _remarks(part, words)
        own = amounts(part.get("reserve"), part.get("reserve_before"))
        yield part["value"], part["description"], *own, "; ".join(remarks) or None
    for part in changes["gone_parts"]:
        yield part["value"], part["description"], *amounts(None, part["reserve"]), words.text("overview.gone")
    yield words.label("total"), None, *amounts(results["reserve"], (changes["reserve"] or {}).get("previous"))


def _remarks(part: PartSummary, words: Wording) -> list[str]:
    if part["status"] != "ok" or not part["reserve"]:
        return [words.text("overview.left_out", status=part["status"])]
    return _cautions(part["reserve"]["cautions"], words)


def _cautions(cautions: Iterable[object], words: Wording) -> list[str]:
    return [words.text("overview.caution", one=one) for one in cautions]
