"""Dates and months as people, Excel and SAP write them. Day and month are never swapped on a guess."""

import re
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import Literal

import polars as pl

from reportgen.core.months import MID_MONTH, day_number
from reportgen.messages import tr
from reportgen.questions import Question, asking, choice
from reportgen.tables.headers import plain
from reportgen.tables.values.time_zones import as_days_in, has_zones, may_be_another_day, with_zone_of_header
from reportgen.tables.values.weeks import are_bare_weeks, spelt_out, week_of

Order = Literal["day_first", "month_first"]

_NAMES = (
    "jan januar january jän jänner jaenner|feb februar february feber|mar mär mrz märz maerz march mae|apr april|"
    "mai may|jun juni june|jul juli july|aug august|sep sept september|okt oct oktober october|nov november|"
    "dez dec dezember december"
)
MONTHS = {name: number for number, names in enumerate(_NAMES.split("|"), start=1) for name in names.split()}
_TIME = (
    r"(?i)(?:,?\s+|T)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]\.?m\.?|uhr)?\s*(?:z|utc|gmt|[+-]\d\d:?(?:\d\d)?)?$"
)
NOTHING = r"[-–#?./ ]+|n/?a|n\.a\.|nan|nat|null|none|k\. ?a\.|unbekannt|unknown|#n/?v|#n/a"
"""What people and programs write for an empty cell."""
_NO_DATE = re.compile(
    rf"{NOTHING}|[0./ -]+|31[./]12[./]9999|12/31/9999|9999-?12-?31|1899-12-3[01]|0?[01][./]0?1[./]1900|1900-?01-?01"
)
POSTING_PERIOD = r"^0(\d\d)[./](\d{4})$"
"""As SAP writes it: 003/2024."""
_EXCEL_EPOCH = date(1899, 12, 30)
_YEARS = range(1901, 2100)
_YEARS_OF_BARE_NUMBERS = range(1970, 2100)
"""Below 25569, five digits are far more often a mileage than Excel's number of a day."""
_CENTURY_TURNS_AT = 50
"""Of years with two digits: 49 is 2049, and 50 is 1950."""
_LONGEST_GAP_YEARS = 25
"""An old date that lies further before all others is taken for a slip, such as 1925 for 2025."""


@dataclass(frozen=True)
class Reading:
    """The day under each order, None where it is no date. A month is its middle."""

    day_first: date | None
    month_first: date | None
    is_month: bool = False
    shows_order: bool = False
    """The text leaves the order to the country that wrote it."""
    is_week: bool = False


@dataclass(frozen=True, eq=False)
class Dates:
    """Day numbers, null where a cell is empty."""

    days: dict[str, pl.Series]
    monthly: frozenset[str]
    """The columns that give months only."""
    order: dict[str, Order]
    """Of each column in which it mattered."""
    problems: list[str]
    weekly: frozenset[str] = frozenset()
    """The columns that give weeks. Each week stands at its Thursday."""
    in_utc: Mapping[str, int] = field(default_factory=dict)
    """For each column that has some, the time stamps whose day depends on a zone that was not given."""


def _day(year: str, month: str | int, day: str | int = MID_MONTH) -> date | None:
    number = int(year) + (0 if len(year) > 2 else 2000 if int(year) < _CENTURY_TURNS_AT else 1900)
    try:
        return date(number, int(month), int(day)) if number in _YEARS else None
    except ValueError:
        return None


def _certain(day: date | None, *, is_month: bool = False) -> Reading:
    return Reading(day, day, is_month)


@lru_cache(8192)
def read_date(text: str, stated: Order | None = None, *, bare_weeks: bool = False) -> Reading | None:
    """None for a cell that stands for no date. With `bare_weeks`, 202405 is a week and not a month."""
    text = plain(re.sub(_TIME, "", text)).lstrip("'")
    if _NO_DATE.fullmatch(text):
        return None
    if (bare_weeks or "w" in text) and (thursday := week_of(text, bare=bare_weeks)):
        return Reading(thursday, thursday, is_week=True)
    if found := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", text) or re.fullmatch(
        r"((?:19|20)\d\d)(\d\d)(\d\d)(?:\d{6}|\.0)?", text
    ):
        return _certain(_day(*found.groups()))
    if found := re.fullmatch(r"(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4}|\d\d)", text):
        one, mark, other, year = found.groups()
        if mark == "." and stated != "month_first":
            return _certain(_day(year, other, one))
        if mark == "-" and len(year) == 2 and not stated:
            return _certain(None)  # 25-03-14 may begin with the year, too.
        return Reading(_day(year, other, one), _day(year, one, other), shows_order=True)
    if found := re.fullmatch(r"(\d{5})(?:[.,]\d+)?", text):
        day = _EXCEL_EPOCH + timedelta(int(found[1]))
        return _certain(day if day.year in _YEARS_OF_BARE_NUMBERS else None)
    if found := re.fullmatch(r"(\d{4})(?:[-/ ](?=\d\d?$)|[.m]?(?=\d\d$))(\d\d?)", text):
        return _certain(_day(*found.groups()), is_month=True)
    if found := re.fullmatch(POSTING_PERIOD, text):
        return _certain(_day(found[2], found[1]), is_month=True)
    if found := re.fullmatch(r"(\d\d?)(?:[-/. ](?=\d{4})|/)(\d{4}|\d\d)", text):
        return _certain(_day(found[2], found[1]), is_month=True)
    return _with_month_name(re.findall(r"[^\W\d_]+|\d+", text))


def _with_month_name(parts: list[str]) -> Reading:
    named = [place for place, part in enumerate(parts) if part in MONTHS]
    numbers = [part for part in parts if part.isdecimal() and len(part) <= 4]
    if len(named) == 1 and len(numbers) == len(parts) - 1:
        month = MONTHS[parts[named[0]]]
        # "25-Mar" is how Excel shows a day without its year.
        if len(numbers) == 1 and (len(numbers[0]) == 4 or (len(numbers[0]) == 2 and named == [0])):
            return _certain(_day(numbers[0], month), is_month=True)
        if len(numbers) == 2:
            day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
            return _certain(_day(year, month, day) if len(year) in (2, 4) else None)
    return _certain(None)


def month_named(text: str) -> int | None:
    """Of a month's name without a year."""
    return MONTHS.get(plain(text).rstrip("."))


def is_date(text: str | None) -> bool:
    reading = read_date(text) if text else None
    return bool(reading and (reading.day_first or reading.month_first))


def _which_order() -> Question:
    meanings = [
        (tr("the day first: 03/04/2025 is 3 April"), "day_first"),
        (tr("the month first: it is 4 March"), "month_first"),
    ]
    return choice(tr("How are these dates written?"), "dataset.date_order", meanings)


def parse_dates(
    columns: Mapping[str, pl.Series],
    stated: Order | None,
    complain: Callable[[str, pl.Series, str], list[str]],
    headers: Mapping[str, str] | None = None,
    zone: str | None = None,
) -> Dates:
    """Read columns of one table. 03/04/2025 needs another date in them, or `stated`, to settle its order."""
    texts = {name: _without_times(column) for name, column in columns.items()}
    with ThreadPoolExecutor() as threads:
        coded = dict(zip(texts, threads.map(_coded, texts.values()), strict=True))
    readings = {
        name: _readings(distinct, (headers or {}).get(name, ""), stated) for name, (distinct, _) in coded.items()
    }
    shown = {name: _orders_shown(found.values()) for name, found in readings.items()}
    elsewhere = set().union(*shown.values())
    days, monthly, weekly, orders, problems, in_utc = {}, set(), set(), {}, [], {}
    for name, found in readings.items():

        def refuse(values: Iterable[str], complaint: str, name: str = name) -> list[str]:
            wrong = list(values)
            return complain(name, texts[name].is_in(wrong), complaint) if wrong else []

        candidates = {stated} if stated else shown[name] or (elsewhere if len(elsewhere) == 1 else set())
        order = next(iter(candidates)) if len(candidates) == 1 else None
        dates: dict[str, date | None] = {text: getattr(one, order or "day_first") for text, one in found.items()}
        open_ones = [text for text, one in found.items() if one.day_first != one.month_first]
        if order and open_ones:
            orders[name] = order
            complaint = (
                tr("does not have the day first, as dataset.date_order says. Correct one of them.")
                if order == "day_first"
                else tr("does not have the month first, as dataset.date_order says. Correct one of them.")
            )
            problems += refuse((text for text in open_ones if dates[text] is None), complaint)
        elif candidates:
            complaint = tr("has the month first, but other rows have the day first. Write all alike.")
            problems += refuse((text for text in open_ones if dates[text] is None), complaint)[:1]
        else:
            complaint = tr(
                "can be read with the day or the month first, and no other date settles it. Set "
                "dataset.date_order to day_first or month_first."
            )
            problems += refuse(open_ones, asking(complaint, _which_order()))[:1]
        problems += refuse(
            (text for text, one in found.items() if not (one.day_first or one.month_first)),
            tr(
                "is not a date from 1901 to 2099. Write it as 2025-12-31 or 31.12.2025, a month as 2025-12, or a "
                "week as 2025-W07. If the column is the wrong one, name the right one in dataset.columns."
            ),
        )
        valid = {text: day for text, day in dates.items() if day}
        problems += refuse(_far_before_the_rest(valid), tr("lies decades before all other dates. Correct its year."))
        if 2 * sum(found[text].is_week for text in valid) > len(valid):
            weekly.add(name)
        elif _gives_months(found, valid):
            monthly.add(name)
            valid = {text: day.replace(day=MID_MONTH) for text, day in valid.items()}
        distinct, places = coded[name]
        numbers = [day_number(valid[text]) if text in valid else None for text in [*distinct, ""]]
        days[name] = pl.Series(numbers, dtype=pl.Int32).gather(places)
        stamps = with_zone_of_header(columns[name], (headers or {}).get(name, ""))
        if name not in monthly and has_zones(stamps):
            if zone:
                days[name] = as_days_in(stamps, zone, days[name])
            elif count := may_be_another_day(stamps):
                in_utc[name] = count
    return Dates(days, frozenset(monthly), orders, problems, frozenset(weekly), in_utc)


def _readings(texts: list[str], header: str, stated: Order | None) -> dict[str, Reading]:
    bare_weeks = are_bare_weeks(header, texts)
    weeks = spelt_out(texts, bare=bare_weeks)
    return {
        text: one for text in sorted(texts) if (one := read_date(weeks.get(text, text), stated, bare_weeks=bare_weeks))
    }


def _far_before_the_rest(days: Mapping[str, date]) -> list[str]:
    years = sorted({day.year for day in days.values()})
    gaps = [early for early, late in pairwise(years) if early < 1970 and late - early > _LONGEST_GAP_YEARS]
    return [text for text, day in days.items() if gaps and day.year <= gaps[-1]]


def _coded(column: pl.Series) -> tuple[list[str], pl.Series]:
    """The distinct texts, and each cell's place among them. A sample finds nearly all, which saves a pass."""

    def places(cells: pl.Series, texts: list[str]) -> pl.Series:
        return cells.cast(pl.Enum([*texts, ""]), strict=False).to_physical().cast(pl.UInt32)

    distinct = column.gather_every(40).unique().drop_nulls().to_list()
    found = places(column, distinct)
    missed = (found.is_null() & column.is_not_null()).arg_true()
    distinct += column.gather(missed).unique().to_list()
    return distinct, found.scatter(missed, places(column.gather(missed), distinct)) if missed.len() else found


def _without_times(column: pl.Series) -> pl.Series:
    """Dates repeat, and are read once each. With a time of day they would not."""
    if column.head(1000).drop_nulls().str.contains(r":|^\d{5}[.,]\d").any():
        return column.str.replace(_TIME, "").str.replace(r"^(\d{5})[.,]\d+$", "$1")
    return column


def _orders_shown(readings: Iterable[Reading]) -> set[Order]:
    shown: set[Order] = set()
    for one in readings:
        if one.shows_order and bool(one.day_first) != bool(one.month_first):
            shown.add("day_first" if one.day_first else "month_first")
    return shown


def _gives_months(readings: Mapping[str, Reading], days: Mapping[str, date]) -> bool:
    """Excel stores "Mar-25" as the first of March. By chance, six days of one column are not all firsts."""
    if 2 * sum(readings[text].is_month for text in days) > len(days):
        return True
    distinct = set(days.values())
    return len(distinct) >= 6 and all(day.day == 1 for day in distinct)
