"""From the tested units to the regression's rows: each stress on the scale of its law, and each category's values."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl
from numpy.typing import ArrayLike

from reportgen.analyses.life_stress.options import Law, LifeStressOptions, Stress
from reportgen.core.arrays import Floats, Indices
from reportgen.core.errors import NotEstimableError
from reportgen.core.stress.regression import StressData
from reportgen.datasets.base import Dataset
from reportgen.datasets.cleaned import label, stress_label
from reportgen.datasets.life.stresses import kind_of_stress, name_and_unit
from reportgen.notes import Note
from reportgen.tables.headers import UNIT_OF, key

KELVIN_PER_EV = 11605
"""One over Boltzmann's constant, so that the Arrhenius coefficient is the activation energy in eV."""
_RATHER_KELVIN = 260
"""Hardly a test runs above this in °C at its mildest level, and hardly one below it in kelvin."""
_MOST_VALUES = 12
_CYCLES = ("cycles", "load cycles", "stress cycles")


@dataclass(frozen=True, eq=False)
class StressScale:
    column: str
    name: str
    """Without the unit. It is empty if the header has nothing else."""
    law: Law
    unit: str | None
    is_load: bool
    values: Floats
    """[row]"""

    def transformed(self, values: ArrayLike) -> Floats:
        """What the log of life is linear in. NaN where the law has no value."""
        given = np.asarray(values, dtype=float)
        if self.law == "linear":
            return given
        if self.law == "power":
            return np.asarray(np.log(np.where(given > 0, given, np.nan)))
        kelvin = {"K": given, "°F": (given + 459.67) / 1.8}.get(self.unit or "", given + 273.15)
        return np.asarray(KELVIN_PER_EV / np.where(kelvin > 0, kelvin, np.nan))

    @cached_property
    def middle(self) -> float:
        return float(self.transformed(self.values).mean())

    @cached_property
    def span(self) -> float:
        return float(np.ptp(self.transformed(self.values)))

    def standard(self, values: ArrayLike) -> Floats:
        """Around 0 and within ±1, where Newton's method is well conditioned."""
        return (self.transformed(values) - self.middle) / self.span

    def value_at(self, standard: float) -> float:
        """The reverse of `standard`, for the power law and the linear one."""
        transformed = self.middle + self.span * standard
        return float(np.exp(transformed)) if self.law == "power" else transformed


def _degrees(*texts: str | None) -> str | None:
    for text in filter(None, texts):
        for unit, pattern in (
            ("K", "k|.*kelvin.*|.*[ _]k"),
            ("°F", "f|.*(?:° ?|deg ?|[ _])f|.*fahrenheit.*"),
            ("°C", "c|.*(?:° ?|deg ?|[ _])c|.*celsius.*|grad"),
        ):
            if re.fullmatch(pattern, text, re.IGNORECASE):
                return unit
    return None


@dataclass(frozen=True, eq=False)
class Design:
    stresses: tuple[StressScale, ...]
    categories: Mapping[str, tuple[str, ...]]
    """The values of each column. The first is the reference, and has no coefficient."""
    rows: pl.DataFrame
    notes: tuple[Note, ...]

    @classmethod
    def of(cls, dataset: Dataset, options: LifeStressOptions) -> "Design":
        rows, notes = dataset.units_table().filter(pl.coalesce("time_to", "time_from") > 0), list[Note]()
        categories = {}
        for one in options.categories:
            name, is_failed = label(one.column), pl.col("time_to").is_not_null()
            values = rows.filter(is_failed)[name].drop_nulls().unique().sort().cast(pl.String).to_list()
            if len(values) > _MOST_VALUES:
                raise NotEstimableError("too_many_categories", "A category has more than twelve values.")
            # A value without a failure is fitted best by an endless life, and then says nothing of the others.
            kept = rows.filter(pl.col(name).cast(pl.String).is_in(values))
            if left := rows["count"].sum() - kept["count"].sum():  # type: ignore[operator]
                notes.append(Note.warning("category_left_out", column=one.column, count=int(left)))
            rows, categories[one.column] = kept, tuple(values)
        if not rows["time_to"].is_not_null().any():
            raise NotEstimableError("no_failures", "There are no failures.")
        stresses = tuple(_scale(one, dataset, rows, notes) for one in options.stresses)
        return cls(stresses, categories, rows, tuple(notes))

    def row(self, stresses: Sequence[ArrayLike], values: Sequence[ArrayLike]) -> Floats:
        """[coefficient], or [row, coefficient] for arrays."""
        columns = [scale.standard(own) for scale, own in zip(self.stresses, stresses, strict=True)]
        for known, own in zip(self.categories.values(), values, strict=True):
            columns += [np.asarray(np.asarray(own) == value, dtype=float) for value in known[1:]]
        return np.stack(np.broadcast_arrays(1.0, *columns), axis=-1)

    @cached_property
    def values(self) -> list[np.ndarray]:
        """[category][row]"""
        return [self.rows[label(column)].cast(pl.String).to_numpy() for column in self.categories]

    @cached_property
    def data(self) -> StressData:
        rows = self.rows
        data = StressData(
            rows["time_from"].to_numpy(),
            rows["time_to"].fill_null(np.inf).to_numpy(),
            rows["count"].to_numpy(),
            rows["entry"].fill_null(0).to_numpy() if "entry" in rows else np.zeros(rows.height),
            self.row([one.values for one in self.stresses], self.values),
        )
        if np.linalg.matrix_rank(data.design[data.has_failed], 1e-8) < data.design.shape[1]:
            raise NotEstimableError("too_few_levels", "The failures do not tell the stresses apart.")
        if data.failures <= data.design.shape[1]:
            raise NotEstimableError("too_few_for_stress", "There are no more failures than coefficients.")
        return data

    @cached_property
    def level(self) -> Indices:
        """[row]: a number for each combination of stresses and categories."""
        return np.asarray(np.unique(self.data.design, axis=0, return_inverse=True)[1].ravel())

    def published(self) -> Iterator[tuple[str, Floats]]:
        """Each coefficient's name, and the row that gives it from the fitted ones."""
        unit, stresses = np.eye(self.data.design.shape[1]), list(enumerate(self.stresses, start=1))
        yield "intercept", unit[0] - sum(unit[at] * one.middle / one.span for at, one in stresses)
        yield from ((one.column, unit[at] / one.span) for at, one in stresses)
        names = [f"{column} = {value}" for column, values in self.categories.items() for value in values[1:]]
        yield from zip(names, unit[len(stresses) + 1 :], strict=True)


def _scale(stress: Stress, dataset: Dataset, rows: pl.DataFrame, notes: list[Note]) -> StressScale:
    values, in_file = rows[stress_label(stress.column)].to_numpy(), dict(dataset.cleaned.facts.stress_units)
    unit = stress.unit or in_file.get(stress.column)
    if stress.law == "arrhenius" and not (unit := _degrees(unit, stress.column)):
        unit = "K" if np.nanmin(values) >= _RATHER_KELVIN else "°C"
        notes.append(
            Note.warning("degrees_assumed", "caution" if unit == "K" else "note", column=stress.column, degrees=unit)
        )
    kind = kind_of_stress(stress.column, unit)
    is_load = kind == "load" or (kind is None and UNIT_OF.get(key(dataset.unit or "")) in _CYCLES)
    scale = StressScale(
        stress.column,
        name_and_unit(stress.column)[0],
        stress.law,
        unit,
        stress.law == "power" and (is_load if stress.is_load is None else stress.is_load),
        values,
    )
    if np.isnan(scale.transformed([*values, *[stress.use] * (stress.use is not None)])).any():
        raise NotEstimableError("stress_outside_law", "A stress is not above 0, or a temperature not above 0 K.")
    if not scale.span:
        raise NotEstimableError("too_few_levels", "A stress has only one level.")
    return scale
