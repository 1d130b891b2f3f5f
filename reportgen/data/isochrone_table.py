"""The `isochrones` data set: the share of units with a claim, by production month and age."""

import re
from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path

import numpy as np

from reportgen.core.life_data import Flags, Floats, Indices
from reportgen.core.months import day_number, last_whole_month, month_name, month_of
from reportgen.data.account import Account
from reportgen.data.claim_headers import COUNT
from reportgen.data.cleaned import Cleaned, Facts, Needs, Split
from reportgen.data.field_spec import PER_UNIT, IsochronesSpec, Values
from reportgen.data.headers import key, split_unit
from reportgen.data.table import Table
from reportgen.data.wide import Wide, cells_of, read_wide, split_wide, value_columns
from reportgen.errors import ReportgenError, quoted
from reportgen.notes import Note

LAYOUT = "then the production month and a column for each age in months"
_WORD = r"(?:m|mis|mo|mon\.?|monate?n?|months?(?: in service)?|age|alter|after|nach|bm|betriebsmonate?)"
_AGE = re.compile(rf"(?i)(?:{_WORD}[ _]?)?(\d{{1,3}}(?:[.,]\d)?)(?:[ _-]?{_WORD})?(?: ?[\[(].*[\])])?")


@dataclass(frozen=True, eq=False)
class IsochroneDataset:
    spec: IsochronesSpec
    as_of: date | None
    months: Indices
    ages: Floats
    """As the headers give them."""
    shares: Floats
    """A row for each month and a column for each age. NaN: not observed."""
    reached: Flags
    """All of the month's units have been built for that long."""
    complete: Flags
    """And the time that sales and reports take has passed too."""
    volumes: Floats | None
    account: Account

    @property
    def unit(self) -> str:
        return self.spec.unit or "km"

    @property
    def n_units(self) -> int | None:
        return None if self.volumes is None else int(self.volumes.sum())

    @property
    def n_failures(self) -> None:
        return None


def age_in(header: str) -> float | None:
    found = _AGE.fullmatch(header)
    return float(found[1].replace(",", ".")) if found else None


def clean_isochrones(spec: IsochronesSpec, folder: Path, as_of: date | None, needs: Needs) -> Split:
    return split_wide(spec, folder, needs, LAYOUT, _volumes_column, partial(_cleaned, spec=spec, as_of=as_of))


def _volumes_column(table: Table) -> str | None:
    return next((column for column in table.unused if key(split_unit(table.headers[column])[0]) in COUNT), None)


def _cleaned(table: Table, spec: IsochronesSpec, as_of: date | None) -> Cleaned:
    columns = value_columns(table, lambda header: age_in(header) is not None, "an age in months such as 12")
    columns.sort(key=lambda column: age_in(table.headers[column]) or 0)
    ages = np.array([age_in(table.headers[column]) for column in columns], dtype=float)
    for place in np.flatnonzero(np.diff(ages) == 0):
        header = quoted(table.headers[columns[place]])
        raise ReportgenError(f"{table.name}, row {table.header_row}: two columns are for {header}. Delete one.")
    wide = read_wide(table, columns, spec, int(month_of(day_number(as_of))) if as_of else None, whole=False)
    order = np.argsort(wide.months, kind="stable")
    for month in wide.months[order][1:][np.diff(wide.months[order]) == 0]:
        complaint = f"is one of several rows for {month_name(month)}. Keep one, or choose with dataset.where."
        wide.refuse(wide.months == month, table.roles["produced"], complaint)

    values, notes = _values_in(wide, columns, spec)
    for column in columns:
        complaint = f"is 100 % or more, read as {values}. Correct it, or set dataset.values."
        wide.refuse(wide.values[column] >= PER_UNIT[values], column, complaint)
    shares = np.column_stack([wide.values[column] for column in columns])[order] / PER_UNIT[values]
    # The month's last units reach an age as many months after its end.
    months, due = wide.months[order], wide.months[order][:, None] + ages
    fallen = (shares == 0) & (np.fmax.accumulate(shares, axis=1) > 0)
    if fallen.any():
        # A formula fills the future with zeros, the youngest months' rows too.
        fallen |= (shares == 0) & (due > due[shares > 0].max())
        shares[fallen] = np.nan
        notes.append(Note.warning("zeros_unobserved", "note", count=int(fallen.sum())))
    last = _last_month(due, np.isnan(shares), as_of)
    spare = last - due
    if dropped := int(np.sum((spare < -1) & ~np.isnan(shares))):
        notes.append(Note.warning("values_after_cutoff", "note", count=dropped))
    shares, lag = np.where(spare < -1, np.nan, shares), _lag(spec)
    if immature := int(np.sum((spare < lag) & ~np.isnan(shares))):
        notes.append(Note.warning("values_immature", "note", count=immature, lag=lag))
    if np.isnan(shares).all():
        raise ReportgenError(f"{table.name} has no value that was observed by the cut-off. Check the table and as_of.")
    if falling := [month_name(month) for month in months[np.any(shares < np.fmax.accumulate(shares, axis=1), axis=1)]]:
        notes.append(Note.warning("shares_fall", count=len(falling), first=falling[0]))
    frame = wide.as_frame(shares[np.argsort(order)], ages.tolist()).sort("produced")
    return Cleaned({"shares": frame}, Facts(last_month=last if np.isfinite(last) else None), (wide.account(*notes),))


def _lag(spec: IsochronesSpec) -> float:
    return (1 if spec.delay_months else 4) if spec.lag_months is None else spec.lag_months


def prepare_isochrones(cleaned: Cleaned, spec: IsochronesSpec, as_of: date | None) -> IsochroneDataset:
    frame = cleaned.tables["shares"]
    (ages, shares), months = cells_of(frame), month_of(frame["produced"].to_numpy())
    last = min(cleaned.facts.last_month or np.inf, last_whole_month(day_number(as_of)) if as_of else np.inf)
    spare, volumes = last - months[:, None] - ages, frame["count"].to_numpy() if "count" in frame.columns else None
    shares[spare < -1] = np.nan
    return IsochroneDataset(
        spec, as_of, months, ages, shares, spare >= 0, spare >= _lag(spec), volumes, cleaned.accounts[0]
    )


def _last_month(due: Floats, empty: Flags, as_of: date | None) -> float:
    """Without `as_of`, a table that ends in a diagonal of empty cells shows when it was made."""
    if as_of:
        return last_whole_month(day_number(as_of))
    latest = float(due[~empty].max(initial=0))
    return latest if np.any(due[empty] > latest) else np.inf


def _values_in(wide: Wide, columns: list[str], spec: IsochronesSpec) -> tuple[Values, list[Note]]:
    """A cell that a workbook shows as 0.2 % holds 0.002."""
    table = wide.table
    if table.percent_columns & set(columns):
        return "fraction", [Note.finding("cells_in_percent", "note")]
    shown = _unit_shown(table, columns)
    if shown and "values" in spec.model_fields_set and shown != spec.values:
        raise ReportgenError(
            f"{table.name} gives its values as {shown}, but the job as {spec.values} (dataset.values). Correct the job."
        )
    could_be_fractions = not any(np.any(wide.values[column] >= 0.15) for column in columns)
    if shown or "values" in spec.model_fields_set:
        return shown or spec.values, []
    return spec.values, [Note.warning("values_assumed_percent", "caution" if could_be_fractions else "note")]


def _unit_shown(table: Table, columns: list[str]) -> Values | None:
    text = " ".join(
        [*table.headers.values(), *(cell for one in columns for cell in table.cells[one].drop_nulls().head(3))]
    )
    return "ppm" if "ppm" in text.lower() else "per_1000" if "‰" in text else "percent" if "%" in text else None
