"""Numbers as people write them: 1.234,5 or 1,234.5 or 1 234,5 km."""

import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import polars as pl

from reportgen.messages import Translatable, tr
from reportgen.options import THOUSANDS_OR_DECIMAL
from reportgen.questions import Question, asking, choice
from reportgen.tables.headers import UNIT_OF, key
from reportgen.tables.values.dates import NOTHING

LOOKS_NUMERIC = r"^[+\-−]?[.,]?\d[\d.,'’\s]*(?:[eE][+-]?\d+)?-?(?:\s?(?:km|h|mi))?$"
_MARKS = {"point": ("[.]", ","), "comma": (",", "[.]")}

UNSAVED = "=…"
"""The text of a cell whose formula has no saved value."""
NO_SAVED_VALUE = Translatable(
    "is a formula with no saved value. Open the workbook in Excel or LibreOffice and save it."
)
OR_SKIP_THE_ROW = Translatable(", or leave the row out with dataset.skip_rows")
"""The second half of a cure. It is cut where the numbers stand in the job itself."""
MARK_NAMES = {"point": Translatable("decimal point"), "comma": Translatable("decimal comma")}

Complain = Callable[[str, pl.Series, str], list[str]]
"""Messages for the rows of a column that share a complaint."""


@dataclass(frozen=True, eq=False)
class NumberColumn:
    text: pl.Series
    stored: pl.Series | None = None
    """Values that the file holds as numbers."""
    whole: bool = False
    unit: str | None = None
    """A unit that may follow each number."""


@dataclass(frozen=True, eq=False)
class Numbers:
    """`values` are null where a cell is empty or has a problem."""

    values: dict[str, pl.Series]
    decimal: dict[str, str]
    """The decimal mark of each column in which it mattered."""
    problems: list[str]


def _which_mark() -> Question:
    meanings = [
        (tr("with a decimal comma: 1.200 is twelve hundred"), "comma"),
        (tr("with a decimal point: 1,200 is twelve hundred"), "point"),
    ]
    return choice(tr("How are these numbers written?"), "dataset.decimal", meanings)


def _not_numbers() -> list[tuple[str, str]]:
    """Patterns of cells that cannot be read, each with its complaint. The first that fits counts."""
    return [
        (f"^{UNSAVED}$", str(NO_SAVED_VALUE)),
        ("^#[A-Z]", tr("is an error of a formula. Correct it in the workbook{or_skip}.", or_skip=OR_SKIP_THE_ROW)),
        (r"^\d+:\d\d|^(?:1899|190\d)-", tr("is a duration. Turn it into a number of hours: in Excel, multiply by 24.")),
        (
            r"^[\d.,\s]+[^\W\d]+$",
            tr("is not a number, or not in the column's unit. Convert it, and give the number alone."),
        ),
        ("", tr("is not a number. Correct it{or_skip}.", or_skip=OR_SKIP_THE_ROW)),
    ]


def parse_numbers(columns: Mapping[str, NumberColumn], decimal: str | None, complain: Complain) -> Numbers:
    """Read columns that share one decimal mark. A value like 1.200 needs another value, or `decimal`, to settle it."""
    stated = {".": "point", ",": "comma"}.get(decimal or "", decimal)
    readings = {name: _readings(column) for name, column in columns.items()}
    shown = {name: _marks_shown(both, whole=columns[name].whole) for name, both in readings.items()}
    elsewhere = set().union(*shown.values())
    result = Numbers({}, {}, [])
    for name, both in readings.items():
        point, comma = both["point"], both["comma"]
        marks = {stated} if stated else shown[name] or (elsewhere if len(elsewhere) == 1 else set())
        if len(marks) == 1:
            mark = marks.pop()
            values = both[mark]
            other = values.is_null() & (point.is_not_null() | comma.is_not_null())
            complaint = tr(
                "does not have a {mark}, as dataset.decimal says. Correct the one or the other.", mark=MARK_NAMES[mark]
            )
            result.problems.extend(complain(name, other, complaint))
            if not (stated or columns[name].whole) and (odd := _out_of_scale(both, mark)) is not None:
                complaint = tr(
                    "is far from the other values if it has a {mark} as they do. Correct the odd ones out, or confirm "
                    "it in dataset.decimal.",
                    mark=MARK_NAMES[mark],
                )
                result.problems.extend(complain(name, odd, asking(complaint, _which_mark()))[:1])
            if not point.equals(comma):
                result.decimal[name] = mark
        else:
            values = pl.select(pl.when((point == comma).fill_null(value=True)).then(point.fill_null(comma))).to_series()
            if marks:
                only = {"point": comma.is_null() & point.is_not_null(), "comma": point.is_null() & comma.is_not_null()}
                rare, usual = sorted(only, key=lambda mark: only[mark].sum())
                complaint = tr(
                    "has a {rare}, but other rows have a {usual}. Write all alike.",
                    rare=MARK_NAMES[rare],
                    usual=MARK_NAMES[usual],
                )
                result.problems.extend(complain(name, only[rare], complaint))
            else:
                complaint = tr(
                    "can be read with a thousands separator or with a decimal mark, and no other value "
                    "settles it. Set dataset.decimal to comma (1.200 is twelve hundred) or to point (1,200 "
                    "is)."
                )
                two_ways = (point != comma).fill_null(value=False)
                result.problems.extend(complain(name, two_ways, asking(complaint, _which_mark()))[:1])
        unreadable = columns[name].text.is_not_null() & point.is_null() & comma.is_null()
        for pattern, complaint in _not_numbers() if unreadable.any() else ():
            rows = unreadable & columns[name].text.str.contains(pattern)
            result.problems.extend(complain(name, rows, complaint))
            unreadable &= ~rows
        result.values[name] = values
    return result


def without_placeholders(column: NumberColumn, ornament: str) -> NumberColumn:
    """Cells such as "n/a" become empty, and what matches the pattern `ornament` goes."""
    text = column.text.str.replace(ornament, "").str.strip_chars()
    return replace(column, text=text.set(text.str.contains(f"(?i)^(?:{NOTHING})?$").fill_null(value=False), None))


def unit_after_numbers(text: pl.Series) -> str | None:
    """The known unit that follows the first number, as in "1200 km"."""
    found = text.drop_nulls().head(1).str.extract(r"^[\d.,'\s]+([^\W\d]+)\.?$").to_list()
    return found[0] if found and found[0] and key(found[0]) in UNIT_OF else None


def _readings(column: NumberColumn) -> pl.DataFrame:
    """Each cell's value under either mark, null where it is not valid."""
    text = column.text
    if column.stored is not None:
        text = pl.select(pl.when(column.stored.is_null()).then(text)).to_series()
    simple = text.cast(pl.Float64, strict=False)
    cell = pl.col("text")
    if simple.null_count() == text.null_count():
        frame = pl.DataFrame({"text": text, "simple": simple})
        value = pl.when(pl.col("simple").is_finite()).then("simple")
        grouped = cell.str.replace(".", "", literal=True).cast(pl.Float64, strict=False)
        comma = pl.when(~cell.str.contains(".", literal=True)).then(value)
        both = frame.select(point=value, comma=comma.when(cell.str.contains(THOUSANDS_OR_DECIMAL)).then(grouped))
    else:
        both = _tidied(text, column.unit).to_frame("text").select(**{mark: _read(cell, mark) for mark in _MARKS})
    return both if column.stored is None else both.select(pl.all().fill_null(column.stored))


def _tidied(text: pl.Series, unit: str | None) -> pl.Series:
    if text.str.contains(r"[^\x00-\x7f]").any():
        text = text.str.normalize("NFKC").str.replace("−", "-", literal=True).str.replace_all("’", "'", literal=True)
    if unit:
        spellings = [spelling for spelling, same in UNIT_OF.items() if same == UNIT_OF.get(key(unit))]
        pattern = "|".join([*spellings, pl.escape_regex(unicodedata.normalize("NFKC", unit))])
        text = text.str.replace(rf"(?i)(\d)\s*(?:{pattern})\.?$", "$1")
    # SAP writes the minus last, and accountants write brackets.
    return text.str.replace(r"^(?:(\d.*)-|\((\d.*)\))$", "-${1}${2}")


def _read(cell: pl.Expr, mark: str) -> pl.Expr:
    decimal, grouping = _MARKS[mark]
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:(?:{grouping}|[ '])\d{{3}})+)"
    valid = rf"^[+-]?(?:{whole}(?:{decimal}\d*)?|\d*{decimal}\d+|\d+(?:{decimal}\d*)?[eE][+-]?\d+)$"
    digits = cell.str.replace_all(rf"{grouping}|[ ']", "").str.replace(",", ".", literal=True)
    value = digits.cast(pl.Float64, strict=False)
    return pl.when(cell.str.contains(valid) & value.is_finite()).then(value)


def _out_of_scale(both: pl.DataFrame, mark: str) -> pl.Series | None:
    """Values like 1.200, if under `mark` they are a hundredfold off from the rest and otherwise fit in."""
    two_ways = (both["point"] != both["comma"]).fill_null(value=False)
    if not two_ways.any():
        return None
    clear = both[mark].filter(~two_ways & (both[mark] > 0)).log10().median()
    sizes = both.filter(two_ways).select(pl.all().abs().log10().median()).row(0, named=True)
    # Where other values have three decimals or more, another that has three is nothing odd.
    hundredths = both[mark].filter(~two_ways) * 100
    if not isinstance(clear, float) or ((hundredths - hundredths.round()).abs() > 1e-4).any():
        return None
    chosen, other = abs(sizes.pop(mark) - clear), abs(sizes.popitem()[1] - clear)
    return two_ways if chosen > 2 and other < 1 else None


def _marks_shown(both: pl.DataFrame, *, whole: bool) -> set[str]:
    """The marks that some cell insists on."""

    def fits(mark: str) -> pl.Expr:
        value = pl.col(mark)
        return (value == value.round()).fill_null(value=False) if whole else value.is_not_null()

    insists = both.select(
        point=(fits("point") & ~fits("comma")).any(), comma=(fits("comma") & ~fits("point")).any()
    ).row(0, named=True)
    return {mark for mark, shown in insists.items() if shown}
