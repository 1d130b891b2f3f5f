"""The workbook's sheet of a provision: the statement, the roll-forward, and what it takes to redo them."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from reportgen.report.sheets import Row, Sheet
from reportgen.report.wording import Wording

_MOVEMENTS = ("opening", "used", "added", "change_of_estimate", "unwinding", "closing")


def fill_provision(sheet: Sheet, title: str, result: Mapping[str, Any], words: Wording) -> None:
    def text(key: str, **details: object) -> str:
        return words.text(f"provision.{key}", r=result, **details)

    bounds = [words.label("cost_lower"), words.label("cost_upper")]
    header = [cell for key in ("in_all", "within_year", "later") for cell in (text(key), *bounds)]
    sheet.table(title, [text("at"), *header], _statement(result, words))
    if rolled := result["roll_forward"]:
        classes = ["warranty", "goodwill", "provision"] if rolled["goodwill"] else ["provision"]

        def row(key: str) -> Row:
            sign = -1 if key in ("used", "booked_late") else 1
            return [text(key), *(_money(sign * rolled[name][key]) for name in classes)]

        sheet.table(text("roll_forward"), ["", *(text(f"column_{name}") for name in classes)], map(row, _MOVEMENTS))
        if parts := [key for key in ("booked_late", "rate_change") if rolled["provision"][key]]:
            sheet.table(text("included"), (), map(row, parts))
    rows: list[Row] = [(text(key), _money(result[key])) for key in ("undiscounted", "unsold", "planned")]
    rows.append((text("reserve"), _money(result["undiscounted"] + result["unsold"] + result["planned"])))
    sheet.table(text("to_the_reserve"), (), rows)
    sheet.table(
        text("schedule"),
        [words.label("month"), text("years"), words.label("cost"), text("present_value"), text("share_within_year")],
        (
            (one["month"], one["years"], _money(one["cost"]), _money(one["present_value"]), one["within_year"])
            for one in result["schedule"]
        ),
    )
    sheet.table(
        text("booked"),
        [*map(words.label, ("month", "claims", "cost")), text("goodwill_claims"), text("goodwill_cost")],
        (
            (one["month"], one["claims"], _money(one["cost"]), one["goodwill_claims"], _money(one["goodwill_cost"]))
            for one in result["booked"]
        ),
    )
    sheet.remarks(words.text("heading.method"), [text("how_rounded"), text("how_discounted")])


def _statement(result: Mapping[str, Any], words: Wording) -> Iterator[Row]:
    names = ["warranty", "goodwill"] * bool(result["goodwill"]) + ["provision", "reimbursement"]
    for name, line in ((name, result[name]) for name in names if result[name]):
        parts = line, line["within_year"], line["later"]
        amounts = (_money(part[key]) for part in parts for key in ("cost", "cost_lower", "cost_upper"))
        yield [words.text(f"provision.{name}", r=result), *amounts]
        for market in result["markets"] if name == names[0] else ():
            yield words.text("row.of_which_in", name=market["name"]), _money(market["cost"])


def _money(amount: float | None) -> Decimal | None:
    return None if amount is None else Decimal(repr(amount + 0.0))
