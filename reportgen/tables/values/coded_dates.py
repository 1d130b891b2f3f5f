"""A date within a longer code, as week 46 of 2024 is in DW244600095."""

import re
from datetime import date, timedelta

import polars as pl

from reportgen.messages import tr
from reportgen.tables.values.dates import read_date

_CODES = {
    "yyyy": "year",
    "jjjj": "year",
    "yy": "year",
    "jj": "year",
    "ww": "week",
    "mm": "month",
    "ddd": "of_year",
    "dd": "day",
    "tt": "day",
}
_COMPLETE = ({"year", "week"}, {"year", "month"}, {"year", "month", "day"}, {"year", "of_year"})


def pattern_of(text: str) -> str:
    """As a regular expression for the start of a code. Raises ValueError with a sentence."""
    text = re.sub(r"[{}]|(?:\*|\.\.\.|…)+$", "", text)
    flags = 0 if re.search("yy|jj", text) else re.IGNORECASE
    parts = re.findall("|".join([*_CODES, "."]), text, flags)
    codes = [_CODES[part.lower()] for part in parts if len(part) > 1]
    if set(codes) not in _COMPLETE or len(codes) > len(set(codes)):
        raise ValueError(
            tr(
                "needs a year (yy or yyyy) and a week (ww), a month (mm, perhaps with dd) or a day of the year "
                "(ddd), as in DWyyww. A ? stands for any one character."
            )
        )
    return "(?i)^" + "".join(
        rf"(?P<{_CODES[part.lower()]}>\d{{{len(part)}}})"
        if len(part) > 1
        else "."
        if part == "?"
        else pl.escape_regex(part)
        for part in parts
    )


def _written(parts: dict[str, str | None]) -> str | None:
    if not (year := parts["year"]):
        return None
    year = year if len(year) == 4 else f"20{year}"
    if of_year := parts.get("of_year"):
        is_valid = 1 <= int(of_year) <= 366 and 1900 < int(year) < 2100
        return (date(int(year), 1, 1) + timedelta(int(of_year) - 1)).isoformat() if is_valid else None
    text = (
        f"{year}-W{parts['week']}"
        if "week" in parts
        else "-".join(filter(None, [year, parts["month"], parts.get("day")]))
    )
    reading = read_date(text)
    return text if reading and reading.day_first else None


def dates_in(codes: pl.Series, pattern: str) -> pl.Series:
    """As text. Null where a code does not fit."""
    parts = codes.str.extract_groups(pattern_of(pattern)).struct.unnest()
    known = parts.unique()
    known = known.with_columns(text=pl.Series(map(_written, known.to_dicts()), dtype=pl.String))
    return parts.join(known, on=parts.columns, how="left", maintain_order="left")["text"]
