"""Time stamps that name their zone. Midnight in Berlin is 22:00 or 23:00 UTC, on the day before."""

import re

import polars as pl

_STAMP = r"(?i)^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::\d\d(?:[.,]\d+)?)?\s*(z|utc|gmt|[+-]\d\d(?::?\d\d)?)$"
_OTHER_UTC = r"(?i)\d:\d\d.*(?:z|utc|gmt|[+-]00:?(?:00)?)$"
_SAME_DAY_EVERYWHERE = r"(?i)[T ](?:0?[89]|1[0-4]):\d\d|[T ]00:00(?::00(?:[.,]0+)?)?\s*[^\d:.,]"
"""From 8:00 to 14:59 UTC it is one day from California to Japan. And 0:00 is how programs write a day alone."""
_TOP = 1000


def with_zone_of_header(column: pl.Series, header: str) -> pl.Series:
    """For "Repair date (UTC)", whose cells do not say it again."""
    is_utc = re.search(r"(?i)(?<![a-z])(?:utc|gmt)(?![a-z+-])", header)
    return column.str.replace(r"(?i)^(.*?[T ]\d\d?:\d\d(?::[\d.,]+)?(?: ?[ap]m)?)$", "${1}Z") if is_utc else column


def has_zones(column: pl.Series) -> bool:
    top = column.head(_TOP) if column.head(_TOP).count() else column.drop_nulls().head(_TOP)
    return bool(top.str.contains(f"{_STAMP}|{_OTHER_UTC}").any())


def may_be_another_day(column: pl.Series) -> int:
    """The cells in UTC whose day depends on where the clock stood. Any other zone is taken to be the local one."""
    return int((column.str.contains(_OTHER_UTC) & ~column.str.contains(_SAME_DAY_EVERYWHERE)).sum())


def as_days_in(column: pl.Series, zone: str, local_days: pl.Series) -> pl.Series:
    """`local_days` are the days as written. The result has those in `zone`."""
    parts = column.str.extract_groups(
        r"(?i)(?<hour>\d\d?):(?<minute>\d\d)(?::\d\d(?:[.,]\d+)?)?\s*(?<half>[ap]m)?\s*"
        r"(?:(?<utc>z|utc|gmt)|(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d)?)$"
    ).struct.unnest()
    number = {name: pl.col(name).cast(pl.Int64).fill_null(0) for name in ("hour", "minute", "hours", "minutes")}
    half = pl.col("half").str.to_lowercase()
    hour = pl.when(half.is_null()).then(number["hour"]).otherwise(number["hour"] % 12 + 12 * (half == "pm"))
    offset = (60 * number["hours"] + number["minutes"]) * pl.when(pl.col("sign") == "-").then(-1).otherwise(1)
    clock = 60 * hour + number["minute"]
    instant = ((pl.col("day").cast(pl.Int64) * 1440 + clock - offset) * 60_000).cast(pl.Datetime("ms", "UTC"))
    is_moment = pl.col("hour").is_not_null() & ((clock != 0) | (offset != 0))
    day = pl.when(is_moment).then(instant.dt.convert_time_zone(zone).dt.date().cast(pl.Int32)).otherwise("day")
    return parts.with_columns(day=local_days).select(day).to_series()
