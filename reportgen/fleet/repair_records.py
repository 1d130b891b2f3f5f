"""The repairs of a population, for the analysis of systems that run on."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from reportgen.core.exposure.time_scales import Basis
from reportgen.core.repairs.histories import Histories
from reportgen.notes import Note


@dataclass(frozen=True)
class Replaced:
    """The repairs of parts that were put in at a repair, and those that first parts would have had in their place."""

    basis: Basis
    observed: int
    expected: float
    firsts: int
    """The failures of first parts that `expected` rests on."""


@dataclass(frozen=True, eq=False)
class RepairRecords:
    histories: Histories
    units: int
    observed_to: float
    notes: tuple[Note, ...] = ()
    replaced: tuple[Replaced, ...] = ()
    """By age, and where the claims have mileages, by distance."""


def records_of_log(log: pl.DataFrame) -> RepairRecords:
    log = log.with_columns(place=pl.col("system").rank("dense") - 1, entry="entry" if "entry" in log else 0.0)
    systems = (
        log.group_by("place")
        .agg(pl.col("entry").min(), end=pl.col("age").max(), is_open=pl.col("repairs").min() > 0)
        .sort("place")
    )
    repairs = log.filter(pl.col("repairs") > 0)
    cost = repairs.get_column("cost", default=pl.Series(dtype=pl.Float64))
    is_priced = cost.null_count() < cost.len()
    histories = Histories(
        repairs["place"].to_numpy().astype(np.intp),
        repairs["age"].to_numpy(),
        cost.fill_null(strategy="mean").to_numpy() if is_priced else None,
        systems["entry"].to_numpy(),
        systems["end"].to_numpy(),
        np.ones(systems.height),
        systems["is_open"].to_numpy(),
    )
    notes = []
    if open_ended := int(systems["is_open"].sum()):
        notes.append(
            Note.warning("no_end_of_observation", "caution" if systems.height > 1 else "note", count=open_ended)
        )
    if is_priced and cost.null_count():
        notes.append(Note.warning("repairs_without_cost", count=cost.null_count()))
    if histories.entry.min() > 0:
        notes.append(Note.warning("repairs_from_entry", age=float(histories.entry.min())))
    return RepairRecords(histories, systems.height, float(histories.end.max()), tuple(notes))
