"""A survival curve looks like a list of lives, and is none."""

import re

import numpy as np

from reportgen.datasets.other_columns import describes_things
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import Translatable, tr
from reportgen.questions import asking
from reportgen.tables.doubts import question_about
from reportgen.tables.headers import key
from reportgen.tables.table import Table
from reportgen.tables.values.contents import Contents

_CUMULATIVE = re.compile(r"(?i)(?<![a-z])(?:cum|kum|aufsummiert|accumulated f)")
_OF_A_CURVE = re.compile("surviv|remain|atrisk|reliab|ueberleb|bestand|verbleib|zuverlaessig|^cum|^kum|kumul|cumul")
_FEWEST_ON_A_CURVE = 4
_EVEN_STEPS = 0.12
"""Median ranks go in equal steps. Rounded to a few digits, the steps differ by up to this share."""
_HOW_TO_LIST = Translatable(
    "A curve is no list of lives. Give the times of the single units, or for each time the number that failed "
    "since the last and the number taken out intact."
)


def refuse_cumulative_counts(table: Table) -> None:
    for column in (table.roles[role] for role in ("count", "status") if role in table.roles):
        if _CUMULATIVE.search(table.headers[column]):
            raise ReportgenError(
                tr(
                    "{name}: the column {header} counts all so far. {how_to_list}",
                    name=table.name,
                    header=quoted(table.headers[column]),
                    how_to_list=_HOW_TO_LIST,
                )
            )


def refuse_a_curve(table: Table, column: str, time: Contents) -> None:
    """Shares that follow the time are a curve, unless they go in equal steps, as the ranks of a complete sample do."""
    contents = table.contents(column)
    is_named_so = bool(_OF_A_CURVE.search(key(contents.header)))
    if "status" in table.roles or ("count" in table.roles and not is_named_so) or table.cells["time_to"].has_nulls():
        return
    values = np.array([_number(text) for text in contents.cells])[np.argsort(time.numbers)]
    if values.size < _FEWEST_ON_A_CURVE or np.isnan(values).any() or len(time.distinct) < values.size:
        return
    steps, grid = np.diff(values), np.diff(np.sort(time.numbers))
    is_monotone = np.ptp(values) > 0 and values.min() >= 0 and bool(np.all(steps >= 0) or np.all(steps <= 0))
    is_on_a_grid = bool(np.ptp(grid) <= 1e-9 * grid.max())
    are_ranks = np.ptp(steps) <= _EVEN_STEPS * abs(np.mean(steps)) and np.ptp(values) > 0.6 * values.max()
    are_shares = values.max() <= 1 or (values.max() <= 100 and "%" in contents.header + contents.filled[0])
    may_be_a_curve = is_named_so or are_shares or (is_on_a_grid and not contents.is_running_number)
    if (
        is_monotone
        and may_be_a_curve
        and not (are_ranks and not is_on_a_grid)
        and not describes_things(contents.header)
    ):
        course = tr("rises") if steps.sum() > 0 else tr("falls")
        message = tr(
            "{name}: the column {header} only {course} with {time}, as a curve of survivors or "
            "failures so far does. {how_to_list} If every unit has failed and is listed, name {header} in "
            "dataset.ignore.",
            name=table.name,
            header=quoted(contents.header),
            course=course,
            time=quoted(time.header),
            how_to_list=_HOW_TO_LIST,
        )
        raise ReportgenError(asking(message, question_about(table, column)))


def _number(text: str | None) -> float:
    """0.988 is no number of thousands here."""
    try:
        return float((text or "").rstrip(" %").replace(",", "."))
    except ValueError:
        return np.nan
