"""Which units a comparison uses, and what it holds equal between the groups."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import polars as pl

from reportgen.analyses.compare.options import CompareOptions
from reportgen.core.errors import NotEstimableError
from reportgen.core.months import month_name
from reportgen.datasets.cleaned import month_column
from reportgen.datasets.groups import at_date, by_column, by_columns
from reportgen.fleet.month_events import MonthsToCompare
from reportgen.fleet.population import Groups, Population
from reportgen.notes import Note, Status

MOST_GROUPS, MOST_STRATA = 12, 40
_MOSTLY_BAD = 1 / 3
"""Where bad months hold more of a group's units, they are the group and no exception."""
_MONTH = month_column(pl.col("produced"))


@dataclass(frozen=True)
class Months:
    """The production months that were compared."""

    first: str | None = None
    last: str | None = None
    """None: as far as the data go."""
    set_aside: tuple[str, ...] = ()


def selected(population: Population, options: CompareOptions) -> tuple[Groups, Months, list[Note]]:
    dataset = population.dataset
    if dataset.n_units is None or dataset.n_failures is None:
        raise NotEstimableError("needs_claims", "An isochrone table has shares, and no single claims.")
    division = at_date(dataset, options.before_after) if options.before_after else by_column(dataset, options.by or "")
    if len(division.conditions) > MOST_GROUPS:
        raise NotEstimableError("too_many_groups", f"The limit is {MOST_GROUPS} groups.")
    if len(within := by_columns(dataset, options.within)) > MOST_STRATA:
        raise NotEstimableError("too_many_strata", f"The limit is {MOST_STRATA} combinations.")
    conditions, months = division.conditions, Months()
    if options.baseline != "all" and (wanted := population.months_to_compare(options.before_after)):
        conditions, months = _in_months(conditions, wanted, dataset.units_table())
    groups = population.groups(conditions, options.basis, within, fair=options.baseline != "all")
    notes = list(_on_the_selection(months, groups.strata, len(within), options))
    notes += population.notes_on_calendar if options.baseline != "all" else ()
    if groups.entered_late:
        status: Status = "caution" if 4 * groups.entered_late > groups.failures else "note"
        notes.append(Note.warning("late_entries_thinned", status, count=groups.entered_late))
    if division.month_left_out is not None:
        notes.append(Note.finding("month_of_change_left_out", "note", name=month_name(division.month_left_out)))
    elif division.conditions and not all(_has_all(one, division.conditions) for one in dataset.cleaned.tables.values()):
        every = groups if months == Months() else population.groups(division.conditions, options.basis)
        units, failures = max(dataset.n_units - every.units, 0), dataset.n_failures - every.failures
        status = "critical" if failures > 0.1 * dataset.n_failures else "caution"
        notes += [Note.warning("units_without_group", status, units=units, failures=failures)] * bool(units or failures)
    return groups, months, notes


def _on_the_selection(months: Months, strata: int, of_columns: int, options: CompareOptions) -> Iterator[Note]:
    if months.set_aside:
        yield Note.warning("bad_months_set_aside", "caution" if options.by else "note")
    if months.first or months.last:
        yield Note.finding("compared_with_its_period", "note")
    if strata > 1:
        yield Note.finding("compared_within", "note", count=strata, markets=int(strata > max(of_columns, 1)))


def _has_all(table: pl.DataFrame, conditions: Mapping[str, pl.Expr]) -> bool:
    return bool(table.select(pl.any_horizontal(conditions.values()).fill_null(value=False).all()).item())


def _in_months(
    conditions: dict[str, pl.Expr], wanted: MonthsToCompare, units: pl.DataFrame
) -> tuple[dict[str, pl.Expr], Months]:
    first, last = wanted.first or -math.inf, wanted.last or math.inf
    in_period, bad = _MONTH.is_between(first, last), [month for month in wanted.bad if first <= month <= last]
    for chosen in conditions.values() if bad else ():
        own = units.filter(chosen, in_period)
        if own.filter(_MONTH.is_in(bad))["count"].sum() > _MOSTLY_BAD * float(own["count"].sum()):
            bad = [month for month in bad if own.filter(_MONTH.eq(month)).is_empty()]
    months = Months(
        None if wanted.first is None else month_name(wanted.first),
        None if wanted.last is None else month_name(wanted.last),
    )
    kept = in_period & ~_MONTH.is_in(bad)
    return {name: chosen & kept for name, chosen in conditions.items()}, replace(
        months, set_aside=tuple(map(month_name, bad))
    )
