"""Calendar weeks by ISO 8601. A week stands at its Thursday, which decides its year and here also its month."""

import re
from collections.abc import Collection
from datetime import date

import polars as pl

THURSDAY = 4
_WORD = r"(?:kw|cw|wk|ww|w|week|woche|kalenderwoche)\.?"
_GAP = r"[-/.,_' ]*"
_YEAR, _WEEK = r"(?P<year>(?:19|20)\d\d)", r"(?P<week>\d\d?)"
_SHORT_YEAR = r"(?P<year>\d\d)"
_WITH_WORD = [
    re.compile(pattern)
    for pattern in (
        rf"(?:y|cy)?(?P<year>(?:19|20)?\d\d){_GAP}{_WORD}{_GAP}{_WEEK}",
        rf"{_WORD}{_GAP}{_WEEK}(?:[-/.,_' ]+| of )(?P<year>(?:19|20)?\d\d)",
        rf"{_WORD}{_GAP}{_YEAR}{_GAP}{_WEEK}",
        rf"{_WEEK}\.? ?{_WORD}{_GAP}{_YEAR}",
    )
]
_BARE = [
    re.compile(pattern)
    for pattern in (
        rf"{_YEAR}[-/._ ]?{_WEEK}",
        rf"{_WEEK}[-/._ ]{_YEAR}",
        rf"{_SHORT_YEAR}(?P<week>\d\d)",
        rf"{_WEEK}[/.]{_SHORT_YEAR}",
    )
]
_TWO_PAIRS = re.compile(rf"({_WORD} ?)?(\d\d)[-/.](\d\d)")
_HEADER = re.compile(r"week|woche|(?<![a-z])(?:kw|cw|wk|yyww|jjww)(?![a-z])")
_FEWEST_TO_TELL = 6
"""So many numbers past 12 are no mistyped months."""


def names_weeks(header: str) -> bool:
    return bool(_HEADER.search(header.lower()))


def thursday_of(year: int, week: int) -> date | None:
    try:
        return date.fromisocalendar(year, week, THURSDAY)
    except ValueError:
        # Those who begin week 1 on 1 January have a week 53 in every year. It is the first of the next.
        return date.fromisocalendar(year + 1, 1, THURSDAY) if week == 53 else None


def week_of(text: str, *, bare: bool = False) -> date | None:
    """`bare`: also numbers that do not say that they are weeks, as 202445, 2445 and 45/2024."""
    for pattern in (*_WITH_WORD, *(_BARE if bare else ())):
        if found := pattern.fullmatch(text.lower().strip()):
            year = int(found["year"]) + 2000 * (len(found["year"]) == 2)
            if len(found["year"]) == 4 or year < 2050:
                return thursday_of(year, int(found["week"]))
    return None


def are_bare_weeks(header: str, texts: Collection[str]) -> bool:
    """202405 is a month, unless the header says week or the column goes on to 202413 and beyond."""
    if names_weeks(header):
        return True
    with_year = [text for text in texts if re.search(r"(?:19|20)\d\d", text) and len(text) > 4]
    weeks = [day.isocalendar().week for text in with_year if (day := week_of(text, bare=True))]
    return len(weeks) == len(with_year) and sum(week > 12 for week in weeks) >= _FEWEST_TO_TELL


def spelt_out(texts: Collection[str], *, bare: bool) -> dict[str, str]:
    """Those of a column that only the column as a whole explains, each as 2024-W10."""
    found = {}
    pairs = {
        text: both.groups() for text in texts if (both := _TWO_PAIRS.fullmatch(text.lower())) and (bare or both[1])
    }
    if pairs:
        # In 24/01 to 24/40, it is the year that stays the same.
        spans = [max(numbers) - min(numbers) for at in (1, 2) if (numbers := [int(one[at]) for one in pairs.values()])]
        found = {text: f"20{first}-W{second}" for text, (_, first, second) in pairs.items() if spans[0] < spans[1]}
    if bare and any(re.fullmatch(rf"{_YEAR}[.,]0\d", text) for text in texts):
        # Stored as a number beside 2024.09, week 10 has lost its zero.
        found |= {text: f"{text[:4]}-W{text[-1]}0" for text in texts if re.fullmatch(rf"{_YEAR}[.,]\d", text)}
    return found


def same_week(days: pl.Expr, weekday: int) -> pl.Expr:
    """The day of the same week that is `weekday`, where Monday is 1."""
    return (days - days.cast(pl.Date).dt.weekday() + weekday).cast(pl.Int32)
