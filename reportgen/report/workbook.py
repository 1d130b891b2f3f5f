"""The report's tables as an xlsx workbook, with unrounded numbers."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from reportgen.analyses.forecast.result import ForecastResult
from reportgen.analyses.provision.result import ProvisionResult
from reportgen.report.overview.contents import Overview
from reportgen.report.overview.reserve_sheet import add_provisions, add_reserves
from reportgen.report.results import Contents
from reportgen.report.sheets import Row, Sheet, workbook_of
from reportgen.report.special_sheets.provision import fill_provision
from reportgen.report.special_sheets.triangle import add_triangle
from reportgen.report.wording import Wording
from reportgen.tables.account import Account, SetAside, row_ranges

MOST_DATA_ROWS = 100_000
_RANGES_PER_CELL = 20
_RANKING = (
    "status",
    "units",
    "failures",
    "new_failures",
    "alarms",
    "new_alarms",
    "other_alarms",
    "breaches",
    "not_met",
    "not_shown",
    "trend",
    "expected",
    "b_life",
    "problems",
)


def to_workbook(contents: Contents | Overview) -> bytes:
    if isinstance(contents, Overview):
        return workbook_of(contents.results["title"], lambda book: _overview(book, contents))
    return workbook_of(contents.results["title"], lambda book: _report(book, contents))


def _overview(book: Any, overview: Overview) -> None:
    words = overview.wording
    _ranking(Sheet(book, words.text("sheet.summary"), [8, 28, 18]), overview)
    if overview.results["reserve"]:
        add_reserves(book, overview)
    if overview.results.get("provision"):
        add_provisions(book, overview)
    files = [(file["name"], file["sha256"]) for file in overview.results["dataset"]["files"]]
    title = words.text("sheet.data")
    Sheet(book, title, [40, 70]).table(title, [words.text("source.file"), "SHA-256"], files)


def _ranking(sheet: Sheet, overview: Overview) -> None:
    words, parts = overview.wording, overview.results["parts"]
    # A part's name is the user's text, even if it reads like one of our values.
    rows = [dict(_flat(words, {key: part[key] for key in _RANKING if key in part})) for part in parts]
    for part, row in zip(parts, rows, strict=True):
        row |= {words.label("status"): words.text("overview.failed")} if part["status"] == "failed" else {}
        row[words.label("reserve")] = (part.get("reserve") or {}).get("cost")
    rows = [{words.text("overview.name"): part["description"]} | row for part, row in zip(parts, rows, strict=True)]
    filled = {label for row in rows for label, cell in row.items() if cell not in (None, "")}
    labels = [label for label in dict.fromkeys(label for row in rows for label in row) if label in filled]
    cells = ([part["rank"], part["value"], *map(row.get, labels)] for part, row in zip(parts, rows, strict=True))
    sheet.table(overview.results["title"], [words.label("place"), overview.results["for_each"], *labels], cells)
    sheet.make_sortable(len(labels) + 2)


def _report(book: Any, contents: Contents) -> None:
    words = contents.wording
    _summary(Sheet(book, words.text("sheet.summary"), [26, 26, 100]), contents)
    for section in contents.sections:
        sheet = Sheet(book, section.outcome.options.title or section.outcome.options.id or section.title, [52, 20])
        if isinstance(section.outcome.result, ProvisionResult):
            fill_provision(sheet, section.title, section.result, words)
        else:
            _analysis(sheet, section.title, section.result, words)
        if isinstance(section.outcome.result, ForecastResult):
            add_triangle(book, section.outcome.result, words)
    if exposure := contents.results.get("exposure"):
        _analysis(Sheet(book, words.text("sheet.exposure"), [52, 20]), words.text("heading.exposure"), exposure, words)
    _data(Sheet(book, words.text("sheet.data"), [18]), contents)
    sheet = Sheet(book, words.text("sheet.rows"), [54, 12, 100])
    for account in contents.dataset.accounts:
        _rows(sheet, account, words)


def _summary(sheet: Sheet, contents: Contents) -> None:
    words, results = contents.wording, contents.results
    facts = {key: results[key] for key in ("part", "as_of", "confidence", "seed", "version", "currency")}
    facts |= {key: results["dataset"].get(key) for key in ("units", "failures", "failures_at_zero", "cost")}
    facts["unit"] = results["dataset"]["unit"] if contents.job.dataset.is_field_data else words.unit()
    rows: list[Row] = [(words.label(key), value) for key, value in facts.items() if value not in (None, "")]
    rows += [("SHA-256", file["name"], file["sha256"]) for file in results["dataset"]["files"]]
    sheet.table(results["title"], (), rows)
    if apart := {key: results["dataset"][key] for key in ("campaigns", "before_sale") if results["dataset"].get(key)}:
        sheet.table(words.text("heading.apart"), (), _flat(words, apart))
    groups = [(section.title, section.findings) for section in contents.sections]
    groups.insert(0, (words.text("field.alerts"), contents.alert_findings))
    groups.insert(0, (words.text("field.requirements"), tuple(one.finding for one in contents.requirements)))
    groups.append((words.text("heading.changes"), tuple(filter(None, [contents.change_finding]))))
    groups.append((words.text("sheet.data"), (*filter(None, [contents.too_little]), *contents.data_findings)))
    rows = [
        (title, words.text(f"status.{one.status}"), f"{one.message} {one.step}".strip())
        for title, findings in groups
        for one in findings
    ]
    if summary := contents.job.summary:
        sheet.table(words.text("heading.summary", author=contents.job.report.author), (), [("", "", summary)])
    sheet.table(words.text("heading.findings"), (), rows)
    if actions := contents.job.actions:
        header = [words.text(f"action.{key}") for key in ("owner", "due", "text", "state")]
        cells = [(one.owner, one.due, one.text, words.text(f"action.{one.state}")) for one in actions]
        sheet.table(words.text("action.text"), header, cells)


def _is_table(value: object) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def _is_named(key: str, value: object) -> bool:
    """Whether its keys are names, and not fields."""
    return key in ("models", "modes", "groups") and isinstance(value, dict)


def _flat(words: Wording, value: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[str, object]]:
    """Every number in a nested result, labelled with the way to it."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _flat(words, item, (*path, words.label(key)))
    elif _is_table(value):
        for number, row in enumerate(value, start=1):
            key = next(iter(row))
            name, rest = (row[key], dict(list(row.items())[1:])) if key in ("percent", "time") else (number, row)
            yield from _flat(words, rest, (*path[:-1], f"{path[-1]} {words.exact(name)}"))
    elif isinstance(value, list) and all(isinstance(item, str) for item in value):
        yield (
            ": ".join(path),
            "; ".join(words.text(f"value.{one}") if path[-1] == words.label("hints") else one for one in value),
        )
    elif isinstance(value, list) and path[-1] in (words.label("ages"), words.label("costs")):
        yield path[-1], "; ".join(map(words.exact, value))
    elif isinstance(value, list):
        yield from _flat(words, dict(zip(("lower", "upper"), value, strict=False)), path)
    else:
        yield ": ".join(path), words.text(f"value.{value}") if words.has(f"value.{value}") else value


def _analysis(sheet: Sheet, title: str, result: dict[str, Any], words: Wording) -> None:
    fields = {key: value for key, value in result.items() if key not in ("findings", "options")}
    fields |= fields.pop("effects", {})
    tables = {key: value for key, value in fields.items() if _is_table(value) or _is_named(key, value)}
    single = _flat(words, {key: value for key, value in fields.items() if key not in tables})
    sheet.table(title, (), (row for row in single if row[1] not in (None, "")))
    if "statement" in tables:
        tables["statement"] = [one | {"item": words.text(f"line.{one['item']}", **one)} for one in tables["statement"]]
    for key, value in tables.items():
        rows = [dict(_flat(words, row)) for row in (value.values() if isinstance(value, dict) else value)]
        labels = list(dict.fromkeys(label for row in rows for label, cell in row.items() if cell is not None))
        if isinstance(value, dict) or (len(labels) > 12 and len(rows) < 20):
            # A few things with many fields stand side by side.
            names = [words.text(f"model.{name}") if key == "models" else name for name in value]
            header = ["", *names] if isinstance(value, dict) else ()
            sheet.table(words.label(key), header, ([label, *(row.get(label) for row in rows)] for label in labels))
        else:
            sheet.table(words.label(key), labels, ([row.get(label) for label in labels] for row in rows))


def _data(sheet: Sheet, contents: Contents) -> None:
    words = contents.wording
    data = contents.dataset.rows(lambda value: words.text(f"value.{value}"))
    key = "sheet.data_cut" if data.count > MOST_DATA_ROWS else "sheet.data"
    title = words.text(key, shown=MOST_DATA_ROWS, total=data.count)
    sheet.table(title, [words.label(field) for field in data.fields], islice(data.rows, MOST_DATA_ROWS))


def _rows(sheet: Sheet, account: Account, words: Wording) -> None:
    def listing(parts: tuple[SetAside, ...], label: Callable[[str], str]) -> Iterator[Row]:
        for part in parts:
            runs = row_ranges(part.rows)
            for start in range(0, len(runs), _RANGES_PER_CELL):
                some = runs[start : start + _RANGES_PER_CELL]
                text = ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in some)
                yield label(part.reason), sum(last - first + 1 for first, last in some), text
            if part.unlisted:
                yield label(part.reason), part.unlisted

    header = ["", words.label("count"), words.text("rows.numbers")]
    totals = [(words.text("rows.read"), account.rows_read), (words.text("rows.used"), account.rows_used)]
    title = account.source.name if account.source else words.text("sheet.rows")
    sheet.table(title, header, [*totals, *listing(account.set_aside, lambda reason: words.text(f"rows.{reason}"))])
    if account.more_sources:
        files = [(source.named, source.rows_before, source.sha256) for source in account.sources]
        sheet.table(words.text("source.files"), ["", words.text("field.rows_before"), "SHA-256"], files)
    if account.amended:
        sheet.table(words.text("rows.amended"), header, listing(account.amended, words.rule))
