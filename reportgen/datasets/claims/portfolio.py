"""Cutting an export into the parts of `for_each`."""

from dataclasses import dataclass, replace
from functools import partial

import polars as pl

from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.filters import WANTED, noting_claims_only
from reportgen.datasets.claims.ledger import ledger_of, matched_units
from reportgen.datasets.claims.matching import is_joined
from reportgen.datasets.claims.population.fitment import Fitment, doubts_about_fitment, fitments_of, only_units_with
from reportgen.datasets.claims.population.part_numbers import turns_among
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.typed import Typed
from reportgen.datasets.claims.rules import (
    IS_UNIT,
    OPEN,
    VERDICT,
)
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.cleaned import Cleaned, Facts, Needs, Split
from reportgen.datasets.parts import split_into, unassigned
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.tables.formats.grid import ROW
from reportgen.tables.labels import EACH, places_of


@dataclass(frozen=True, eq=False)
class Portfolio:
    """An export with the column EACH, and the two ways to cut it."""

    export: Export
    spec: ClaimsSpec
    facts: Facts
    needs: Needs
    fitments: list[Fitment]

    def by_claims(self, header: str) -> Split:
        """Every unit is at risk for every value, so claims and units are matched once, but for the exceptions."""
        spec, facts, needs = self.spec, self.facts, self.needs
        export = replace(self.export, claims=noting_claims_only(self.export.claims, [header], spec))
        whole = matched_units(export, spec, facts, needs)
        counting = whole.rows.filter(~pl.col(VERDICT).is_in(["after_cutoff", "filtered"]).fill_null(value=False))
        notes = unassigned(whole.claims.table, counting.filter(pl.col(EACH).is_null())[ROW], header)
        turns, places = turns_among(counting), places_of(whole.rows)

        def cut(value: str) -> Cleaned:
            part, turn, own = spec.part(value), turns.get(value), whole.rows[places[value]]
            if part.fitted_share or spec.fitted_share:
                turn = None  # The job has said when the part was fitted.
            matched, more = (
                whole,
                []
                if part.fitted_to or part.fitted_share or spec.fitted_share
                else doubts_about_fitment(self.fitments, own[ROW]),
            )
            if part.fitted_to or turn:
                months = turn.within(spec.production_months) if turn else spec.production_months
                narrowed = spec.model_copy(update={"production_months": months})
                matched = matched_units(only_units_with(export, part.fitted_to), narrowed, facts, needs)
                counted, own = own.filter(OPEN).height, matched.rows.filter(pl.col(EACH) == value)
                if lost := counted - own.filter(OPEN).height:
                    more += [] if turn else [_on_other_units(lost, counted, value)]
                more += [turn.note(lost)] if turn else []
            others = int((~matched.rows[IS_UNIT]).sum()) - int((~own[IS_UNIT]).sum())
            account = matched.account.noting(*notes, *more).leaving_to_others(others)
            return ledger_of(replace(matched, rows=own, account=account), facts, needs)

        values = counting[EACH].drop_nulls().unique()
        return split_into(values, cut, export.failed, [one.table for one in export.tables], header, notes)

    def by_units(self, header: str) -> Split:
        """Each value has units of its own, and its claims are matched to those."""
        export, cutoff = self.export, self.facts.cutoff
        claims, units = _with_values_of_units(export), export.tables[-1]
        built = pl.col("produced" if units.has("produced") else "in_service")
        counting = [(units, pl.col(WANTED) & (built <= cutoff).fill_null(value=True))]
        if export.production:
            counting.append((claims, pl.col(WANTED) & (cutoff >= ARRIVED).fill_null(value=True)))
        rows = [(table, table.rows.select(ROW, EACH, counts=counts).filter("counts")) for table, counts in counting]
        notes = tuple(
            note
            for table, own in rows
            for note in unassigned(table.table, own.filter(pl.col(EACH).is_null())[ROW], header)
        )
        values = {value for _, own in rows for value in own[EACH].unique().drop_nulls()}
        # The claims of a value whose units the filter leaves out do not bring it back.
        values -= set(units.rows[EACH].unique()) - set(rows[0][1][EACH].unique())
        cutters = [
            partial(_only, one, places_of(one.rows)) for one in (claims.noting(*notes), export.production) if one
        ]

        def cut(value: str) -> Cleaned:
            own, *built = (cutter(value) for cutter in cutters)
            if built and built[0].rows.is_empty():
                raise ReportgenError(
                    tr(
                        "{place}: {value} has claims, but no units in {name}. Add them, or write the value alike "
                        "in both. Only the units have: {others}.",
                        place=own.table.place(own.rows[ROW][0]),
                        value=quoted(value),
                        name=built[0].table.name,
                        others=listed(sorted(_values_of(units) - _values_of(claims))) or "–",
                    )
                )
            part = replace(export, claims=own, production=next(iter(built), None))
            if fitted_to := self.spec.part(value).fitted_to:
                part = only_units_with(part, fitted_to)
            elif self.fitments and cutoff is not None:
                fitments = fitments_of(part, (one.attribute for one in self.fitments), cutoff)
                part = replace(part, claims=own.noting(*doubts_about_fitment(fitments, own.rows[ROW])))
            return ledger_of(matched_units(part, self.spec, self.facts, self.needs), self.facts, self.needs)

        return split_into(values, cut, export.failed, [one.table for one in export.tables], header, notes)


def _on_other_units(lost: int, claims: int, part: str) -> Note:
    if 2 * lost > claims:
        raise ReportgenError(
            tr(
                "{lost:,} of the {claims:,} claims on {part} are on units that the job says do not have it. "
                "Correct its fitted_to in dataset.parts.",
                lost=lost,
                claims=claims,
                part=quoted(part),
            )
        )
    return Note.warning("claims_on_other_units", "critical" if lost > 0.1 * claims else "caution", count=lost)


def _with_values_of_units(export: Export) -> Typed:
    """A claim that does not name its value has that of its unit, unless the unit has several."""
    claims = export.claims
    if not (export.production and is_joined(export)):
        return claims
    own = pl.col(EACH) if EACH in claims.rows.columns else pl.lit(None, pl.String)
    open_ids = claims.rows.filter(own.is_null()).select("unit_id")
    known = (
        export.production.rows.select("unit_id", EACH).join(open_ids, on="unit_id", how="semi").drop_nulls().unique()
    )
    known = known.filter(pl.col("unit_id").is_unique())
    found = pl.col("unit_id").replace_strict(known["unit_id"], known[EACH], default=None, return_dtype=pl.String)
    return claims.with_columns(**{EACH: pl.coalesce(own, found)})


def _values_of(table: Typed) -> set[str]:
    return set(table.rows[EACH].unique().drop_nulls())


def _only(table: Typed, places: dict[str, pl.Series], value: str) -> Typed:
    return table.with_table(table.table.only(table.rows[places[value]] if value in places else table.rows.clear()))
