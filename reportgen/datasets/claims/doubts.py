"""What the unused columns of a claims export may be: another date, a distance, counts, or a claim's status."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np
import polars as pl

from reportgen.core.arrays import Floats
from reportgen.datasets.claims.cutoff import ARRIVED
from reportgen.datasets.claims.filters import WANTED
from reportgen.datasets.claims.matching import IS_CLAIM, is_joined
from reportgen.datasets.claims.population.campaigns import doubts_about_campaigns
from reportgen.datasets.claims.reading.cost_columns import doubts_about_money, may_be_money
from reportgen.datasets.claims.reading.export import Export
from reportgen.datasets.claims.reading.typed import DATES, Typed
from reportgen.datasets.claims.reading.volumes import may_count_units
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.field_headers import CLAIM_HEADERS, CLAIM_NUMBER
from reportgen.datasets.other_columns import describes_things
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, asking
from reportgen.tables.doubts import Doubt, as_role, noting_doubts
from reportgen.tables.headers import key
from reportgen.tables.table import Table
from reportgen.tables.values.contents import Contents, is_mostly_up_to, is_the_month_of, rank_correlation

_REFUSED = re.compile(
    "abgelehnt|abgewiesen|nichtanerkannt|storn|geloescht|reject|denied|declined|cancel|void|deleted|reversed|"
    "loevm|loekz|loeschv|dlfl|unberechtigt|nichtberechtigt|unjustified|notaccepted|notcovered|"
    "ablehnung|zurueckgewiesen|zurueckgezogen|nichtgenehmigt|nichtakzeptiert|notapproved|withdrawn|refused|"
    "disallowed|invalid|ungueltig"
)
_ACCEPTED = re.compile("berechtigt|anerkannt|akzeptiert|genehmigt|gueltig|accepted|approved|justified|valid|covered")
_PAID = re.compile("paid|settled|bezahlt|verguetet|erstattet|abgerechnet|gutgeschrieben")
_DECISION = re.compile(
    "status|entscheid|decision|disposition|(?:claim|approval|processing)state|(?:bearbeitungs|antrags|pruef)stand"
)
_OF_A_RETURNED_PART = re.compile("return|ruecksend|ruecklief|einsend|schadteil|befund|teilestatus|partstatus")
"""Its status says where the part is, and not whether the claim is paid."""
_END_OF_WARRANTY = re.compile(
    "(?:garantie|gewaehrleistung|gw|warranty).*(?:end|bis|ablauf|expir|until)|(?:end|expir).*warranty"
)
_OTHER_MEASURE = re.compile(
    "^(?:soll|plan(?:ned|ung|wert)?|ziel|target|budget|forecast|prognose|ausschuss|scrap|ytd|sold|sales|verkauft?|absatz|"
    "shipped|bestand|stock)(?:menge|qty|units|stueck(?:zahl)?)?$|kumul|cumul"
)
_FLAG = re.compile("status|fail|ausfall|event|defekt|cens")
_LEAST_USUAL_DISTANCE = 1000
_MONTH_DAYS = 31
_MOST_STATUSES = 12


def noting_open_columns(export: Export, spec: ClaimsSpec, needs: Needs) -> Export:
    claims, units = export.claims.table, export.production.table if export.production else None
    known = {*claims.roles, *spec.columns, *(units.roles.keys() - {"count"} if units and is_joined(export) else ())}
    doubts = _with_dates_together(claims, [*_of_claims(claims, known, is_alone=units is None)])
    doubts += doubts_about_campaigns(claims)
    if "cost" in needs.roles and spec.columns.get("cost", "") is not None:
        doubts += doubts_about_money(claims)
    export = replace(export, claims=export.claims.with_table(noting_doubts(claims, doubts)))
    if export.production is None or units is None:
        return export
    assert spec.production
    _refuse_several_measures(export.production)
    units = noting_doubts(units, _of_units(units, {*units.roles, *spec.production.columns}), "dataset.production")
    return replace(export, production=export.production.with_table(units))


def _of_claims(table: Table, known: Collection[str], *, is_alone: bool) -> Iterator[Doubt]:
    repair = table.contents(table.roles.get("failed") or table.roles["reported"]).days
    start = next((table.roles[role] for role in ("in_service", "produced") if role in table.roles), None)
    ages = repair - (table.contents(start).days if start else np.nan)
    for column in table.open_columns:
        contents = table.contents(column)
        hints = CLAIM_HEADERS.hints(contents.header)
        if contents.has_dates:
            yield from _of_a_date(table, column, known)
        elif contents.has_numbers and not may_be_money(table, column):
            is_free = not describes_things(contents.header) and not contents.is_running_number
            if "mileage" not in known and ("mileage" in hints or (is_free and _may_be_distances(contents, ages))):
                yield Doubt(column, "mileage", (as_role(table, column, "mileage", tr("the distance at the repair")),))
            if not {"count", "unit_id"} & {*known} and _may_be_counts(contents) and (is_free or "count" in hints):
                yield Doubt(
                    column, "counts", (as_role(table, column, "count", tr("the number of claims in each row")),)
                )
        if "unit_id" not in known and _may_name_units(contents, hints):
            yield Doubt(column, "identifier", (as_role(table, column, "unit_id", tr("the unit's serial number")),))
        if "mileage" in table.roles and "mileage" in hints and contents.has_numbers:
            lacking = np.isnan(table.contents(table.roles["mileage"]).numbers)
            yield from [Doubt(column, "mileage", ())] if np.any(contents.numbers[lacking] > 0) else ()
        is_repeated = len(contents.filled) > len(contents.distinct) > len(contents.filled) / 10
        if not {"claim_id", "unit_id"} & {*known} and CLAIM_NUMBER.means(contents.header) and is_repeated:
            roles = {"claim_id": contents.header, "count": None}
            yield Doubt(
                column, "claim_number", (Answer(tr("the claim's number; each is one unit"), "dataset.columns", roles),)
            )
        yield from _of_a_status(table, column, is_alone=is_alone)


def _with_dates_together(table: Table, doubts: list[Doubt]) -> list[Doubt]:
    """Where several dates are open, one answer gives each a role, in the order in which they come."""
    dated = sorted(
        (one for one in doubts if one.may_be == "date"), key=lambda one: np.nanmean(table.contents(one.column).days)
    )
    offered = {answer.key.rpartition(".")[2] for one in dated for answer in one.answers}
    roles = [role for role in DATES if role in offered]
    if not 1 < len(dated) == len(roles):
        return doubts
    headers = {role: table.headers[one.column] for role, one in zip(roles, dated, strict=True)}
    meaning = "; ".join(
        tr("{header} is {meaning}", header=quoted(header), meaning=CLAIM_HEADERS.meaning(role))
        for role, header in headers.items()
    )
    together = Answer(meaning, "dataset.columns", headers)
    return [replace(one, answers=(together, *one.answers)) if one in dated else one for one in doubts]


def _may_name_units(contents: Contents, hints: set[str]) -> bool:
    """A serial number comes up again only with a repeat claim."""
    seldom_repeats = 0.8 * len(contents.filled) < len(contents.distinct) < len(contents.filled)
    is_a_code = len(set(map(len, contents.filled))) == 1 and len(contents.filled[0]) >= 6
    is_suspect = "unit_id" in hints or (seldom_repeats and is_a_code and not CLAIM_NUMBER.means(contents.header))
    return is_suspect and contents.has_identifiers


def _may_be_distances(contents: Contents, ages: Floats) -> bool:
    """They grow with age, but not in step with it. Running numbers grow too, but stay of one size."""
    numbers = contents.numbers[~np.isnan(contents.numbers)]
    is_of_that_size = np.median(numbers) > _LEAST_USUAL_DISTANCE and numbers.max() > 3 * numbers.min()
    is_a_time = re.search("hour|hrs|std|stunde|cycl|zykl", key(contents.header))
    return bool(is_of_that_size and not is_a_time and 0.4 < rank_correlation(contents.numbers, ages) < 0.99)


def _may_be_counts(contents: Contents) -> bool:
    numbers = contents.numbers[~np.isnan(contents.numbers)]
    return (
        contents.has_whole_numbers
        and numbers.max() > 1
        and 0 <= numbers.min() <= 3
        and not re.search("mis|dis|age|alter|mon|day|tag", key(contents.header))
    )


def _of_a_date(table: Table, column: str, known: Collection[str]) -> Iterator[Doubt]:
    """A date is offered for each role that is open, and that its place among the other dates allows."""
    contents, order = table.contents(column), DATES
    days = {role: table.contents(table.roles[role]).days for role in order if role in table.roles}
    if (len(contents.distinct) == 1 < len(contents.filled)) or _END_OF_WARRANTY.search(key(contents.header)):
        return
    if any(
        np.array_equal(contents.days, own, equal_nan=True) or is_the_month_of(contents.days, own)
        for own in days.values()
    ):
        return

    def fits(role: str) -> bool:
        pairs = [
            (own, contents.days) if order.index(one) < order.index(role) else (contents.days, own)
            for one, own in days.items()
        ]
        return all(np.isnan(late - early).all() or is_mostly_up_to(early, late + _MONTH_DAYS) for early, late in pairs)

    is_claims = {"failed", "reported"} & days.keys()
    repair = days.get("failed", days.get("reported"))
    on_others = repair is None or np.mean(np.isnan(repair[~np.isnan(contents.days)])) > 0.5
    roles = [role for role in order[: 2 if on_others or not is_claims else 4] if role not in known and fits(role)]
    if repair is not None and not on_others and np.nanmedian(repair - contents.days) <= 0:
        roles = [role for role in roles if role in ("failed", "reported")]
    hinted = [role for role in roles if role in CLAIM_HEADERS.hints(contents.header)]
    answers = tuple(
        as_role(table, column, role, CLAIM_HEADERS.meaning(role)) for role in dict.fromkeys([*hinted, *roles[::-1]])
    )
    started = days.get("in_service", days.get("produced"))
    ends_use = (
        on_others
        and started is not None
        and len(contents.filled) < 0.9 * len(contents.cells)
        and is_mostly_up_to(started, contents.days)
    )
    if ends_use and "removed" not in known:
        answers += (as_role(table, column, "removed", CLAIM_HEADERS.meaning("removed")),)
    if roles or (ends_use and "in_service" in days):
        yield Doubt(column, "date" if roles else "removal", answers)


def _refusals_among(texts: list[str], header: str) -> list[str]:
    is_flagged = _REFUSED.search(key(header))
    refused = [
        text
        for text in texts
        if _REFUSED.search(key(text)) or (is_flagged and key(text) in ("x", "1", "ja", "j", "y", "yes", "true"))
    ]
    if _ACCEPTED.search(key(header)) and not is_flagged:
        refused += [text for text in texts if key(text) in ("nein", "n", "no", "false", "falsch", "0")]
    if "status" in key(header) and max(map(len, texts)) <= 3:
        refused += [text for text in texts if key(text) in ("r", "d", "x", "rej", "den", "abg", "abl")]
    return refused


def statuses_left_out(claims: Table, spec: ClaimsSpec, cutoff: int) -> Iterator[Note]:
    """A job lists the statuses that count. One that is new in a later export would drop its claims unnoticed."""
    kept = {one: claims.matching(one, values, known=True) for one, values in spec.where.items() if claims.has(one)}
    for header, is_kept in kept.items():
        column = claims.column(header, "dataset.where")
        is_status = _DECISION.search(key(header)) and not _OF_A_RETURNED_PART.search(key(header))
        if not is_status or column in claims.ignored or not 0 < len(claims.contents(column).distinct) <= _MOST_STATUSES:
            continue
        otherwise_kept = (condition for other, condition in kept.items() if other != header)
        texts = claims.cells.filter(~is_kept, cutoff >= ARRIVED, *otherwise_kept)[column].drop_nulls().unique().sort()
        refused = _refusals_among(claims.cells[column].drop_nulls().unique().to_list(), header)
        if left_out := [text[:60] for text in texts if text not in refused]:
            yield Note.warning("statuses_left_out", header=claims.headers[column], values=", ".join(left_out))


def _of_a_status(table: Table, column: str, *, is_alone: bool) -> Iterator[Doubt]:
    contents = table.contents(column)
    if not 0 < len(contents.distinct) <= _MOST_STATUSES:
        return
    texts = table.cells[column].unique().sort().fill_null("").head(50).to_list()
    refused = _refusals_among(texts, contents.header)
    if refused and len(refused) < len(texts):
        yield Doubt(column, "refusals", tuple(_ways_to_choose(contents.header, texts, refused)))
    # In a table of all units, a flag beside the repair dates must say what they say.
    is_a_flag = is_alone and len(texts) == 2 and _FLAG.search(key(contents.header))
    if is_a_flag and table.cells.select(column, IS_CLAIM.alias("is_claim")).n_unique() > 2:
        yield Doubt(column, "status", ())


def _ways_to_choose(header: str, texts: list[str], refused: list[str]) -> Iterator[Answer]:
    """Claims that are not decided yet count for a forecast, but are not charged to a supplier."""
    kept = [text for text in texts if text not in refused]
    yield Answer(
        tr("a status; leave out the claims with {refused}", refused=listed(refused)), "dataset.where", {header: kept}
    )
    accepted = [text for text in kept if _ACCEPTED.search(key(text)) or _PAID.match(key(text))]
    if accepted and accepted != kept:
        yield Answer(tr("only {values}", values=listed(accepted)), "dataset.where", {header: accepted})


def _of_units(table: Table, known: Collection[str]) -> Iterator[Doubt]:
    for column in table.open_columns:
        contents = table.contents(column)
        if contents.has_dates:
            yield from _of_a_date(table, column, known)
        elif "count" in table.roles and not table.is_stacked and may_count_units(contents):
            both = [table.headers[one] for one in (*table.columns_of("count"), column)]
            answers = (
                as_role(table, column, "count", tr("the number of units to use")),
                Answer(tr("more units; add them to {header}", header=quoted(both[0])), "dataset.columns.count", both),
            )
            yield Doubt(column, "counts", answers)


def _refuse_several_measures(units: Typed) -> None:
    """Rows for plan and actual, for built and sold, or for all plants beside each, count the same units again."""
    table = units.table
    for column in (
        one for one in table.open_columns if units.has("count") and 1 < len(table.contents(one).distinct) <= 12
    ):
        by_month = units.rows.filter(WANTED).group_by(column, "produced", "in_service").agg(pl.col("count").sum())
        is_half = 2 * pl.col("count") == pl.col("count").sum().over("produced", "in_service")
        found = (
            by_month.with_columns(is_half=is_half)
            .group_by(column)
            .agg(pl.col("is_half").all())
            .drop_nulls()
            .sort(column)
        )
        values, sums = found[column].to_list(), found.filter("is_half")[column].to_list() if found.height > 2 else []
        odd = [text for text in values if _OTHER_MEASURE.search(key(text)) or text in sums]
        if odd and len(values) > 1:
            header, rest = table.headers[column], [text for text in values if text not in odd]
            choices = [rest] * (len(rest) > 1) + [[text] for text in (*rest, *odd)]
            answers = [
                Answer(tr("only {values}", values=listed(one)), "dataset.production.where", {header: one})
                for one in choices
            ]
            answers.append(Answer(tr("all; add them up"), "dataset.production.ignore", [header]))
            message = tr(
                "{name}: the rows with {odd} in the column {header} seem to count the same units as others "
                "do. Choose the rows in dataset.production.where. If all are to be added up, list the column "
                "in dataset.production.ignore.",
                name=table.name,
                odd=listed(odd),
                header=quoted(header),
            )
            raise ReportgenError(
                asking(message, Question(tr("Which rows count the units built?"), tuple(answers), tuple(values)))
            )
