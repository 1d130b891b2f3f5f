"""The workbook's sheets of reserves and provisions: a row for each part, whose amounts add up to the totals."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from reportgen.report.overview.contents import Overview
from reportgen.report.overview.part import PartSummary
from reportgen.report.sheets import Row, Sheet
from reportgen.report.wording import Wording

_COST = ("cost", "cost_lower", "cost_upper")


def add_reserves(book: Any, overview: Overview) -> None:
    words, results = overview.wording, overview.results
    title = words.text("overview.in_currency", label=words.label("reserve"))
    sheet = Sheet(book, words.label("reserve"), [22, 32, 15, 15, 15, 15, 15, 70], last_column=7)
    labels = map(words.label, ("reserve", "lower", "upper"))
    own = (words.text(f"overview.{key}") for key in ("before", "change", "remarks"))
    sheet.table(title, [results["for_each"], words.text("overview.name"), *labels, *own], _rows(results, words))
    sheet.remarks(words.text("heading.findings"), (one.message for one in overview.findings))


def add_provisions(book: Any, overview: Overview) -> None:
    words, results = overview.wording, overview.results

    def amounts(provision: dict[str, Any] | None) -> list[Decimal | None]:
        return [Decimal(str(provision[key])) if provision else None for key in (*_COST, "within_year")]

    def remarks(provision: dict[str, Any] | None) -> str | None:
        if not provision:
            return words.text("overview.not_in_total")
        return "; ".join(words.text("overview.caution", one=one) for one in provision["cautions"]) or None

    rows: list[Row] = [
        (part["value"], part["description"], *amounts(part.get("provision")), remarks(part.get("provision")))
        for part in results["parts"]
    ]
    rows.append((words.label("total"), None, *amounts(results["provision"])))
    name = words.text("overview.provision")
    header = [results["for_each"], words.text("overview.name"), name, words.label("lower"), words.label("upper")]
    header += [words.text("provision.within_year"), words.text("overview.remarks")]
    sheet = Sheet(book, name, [22, 32, 15, 15, 15, 15, 70], last_column=6)
    sheet.table(words.text("overview.in_currency", label=name), header, rows)


def _rows(results: dict[str, Any], words: Wording) -> Iterator[Row]:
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
    return [words.text("overview.caution", one=one) for one in part["reserve"]["cautions"]]
