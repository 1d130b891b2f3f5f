"""Noticing markets that the job does not tell apart: their claims stop at other limits, or their units run further."""

import math
from collections.abc import Iterable, Iterator

import numpy as np
import polars as pl

from reportgen.core.arrays import Flags, Floats
from reportgen.core.months import DAYS_PER_MONTH
from reportgen.datasets.claims.population.attributes import VALUE, Attribute
from reportgen.errors import quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, dismissal

_FEWEST_CLAIMS = 20
_MISSED = 12
"""Claims expected beyond a value's last ones. So many are not all missing by chance."""
_GOODWILL = 0.02
"""The share of a market's claims that may have been paid beyond its limit."""
_STILL_THICK = 0.1
"""At a limit, the last fifth of the range still has this share of the claims. A tail that fades has less."""
_DAYS_TO_SHOW = 90
"""A unit must have run this far past an age, for its lack of claims there to mean anything."""
_DRIVEN_FURTHER, _BEYOND_CHANCE = 1.2, 4.0
"""As a ratio of mileages, and in standard errors. Less moves no result beyond its own error."""


def doubts_about_markets(attributes: Iterable[Attribute], cutoff: int, unit: str) -> Iterator[Note]:
    """At most one, and other limits before other mileages."""
    usable = [(one, one.claims.filter(pl.col("failed") <= cutoff).drop_nulls(VALUE)) for one in attributes]
    found = [
        *((one, details) for one, claims in usable for details in _other_limits(claims, cutoff, one.names_markets)),
        *((one, details) for one, claims in usable if one.names_markets for details in _other_mileages(claims)),
    ]
    for one, details in found[:1]:
        key = f"{one.job_key}.ignore"
        answers = [Answer(tr("the market; all have one warranty"), "dataset.warranty.by", one.header)]
        if details["sign"] == "age":
            stated = {"by": one.header, "terms": {details["value"]: {"months": details["size"]}}}
            meaning = tr(
                "the market; {value} has {size} months, and the others the general limits",
                value=quoted(details["value"]),
                size=details["size"],
            )
            answers.insert(0, Answer(meaning, "dataset.warranty", stated))
        answers *= bool(one.column)
        question = Question(
            tr("The claims differ by {header}. What does that column hold?", header=quoted(one.header)),
            (*answers, Answer(dismissal(one.header).meaning, key, [one.header])),
        )
        note = Note.warning(
            "markets_differ",
            "caution" if details["sign"] == "mileage" else "critical",
            header=one.header,
            key=key,
            distance_unit=unit,
            **details,
        )
        yield note.asking(question)


def _values_with_claims(claims: pl.DataFrame) -> list[str]:
    sizes = claims[VALUE].value_counts().sort("count", VALUE, descending=True)
    return sizes.filter(pl.col("count") >= _FEWEST_CLAIMS)[VALUE].to_list()


def _other_limits(claims: pl.DataFrame, cutoff: int, is_a_market: bool) -> Iterator[dict[str, object]]:
    """A model that is driven less also has fewer claims at high mileages, so only markets are judged by distance."""
    dated = claims.drop_nulls("in_service")
    ages, running = ((end - dated["in_service"]).to_numpy().astype(float) for end in (dated["failed"], cutoff))
    for value in _values_with_claims(dated):
        is_own = (dated[VALUE] == value).to_numpy()
        is_old = running > np.quantile(ages[is_own], 1 - _GOODWILL) + _DAYS_TO_SHOW
        if end := _stop_among(ages[is_old], is_own[is_old]):
            yield {"sign": "age", "value": value[:60], "size": round(end / DAYS_PER_MONTH)}
    driven = claims.filter(pl.col("mileage") > 0)
    for value in _values_with_claims(driven) if is_a_market else ():
        if end := _stop_among(driven["mileage"].to_numpy(), (driven[VALUE] == value).to_numpy()):
            yield {"sign": "distance", "value": value[:60], "size": end}


def _stop_among(times: Floats, is_own: Flags) -> float | None:
    """Where the own claims end, if they do so abruptly while the others go on."""
    own, others = times[is_own], times[~is_own]
    if own.size < _FEWEST_CLAIMS:
        return None
    end = float(np.quantile(own, 1 - _GOODWILL))
    own_last, others_last = (np.sum((one > 0.8 * end) & (one <= end)) for one in (own, others))
    beyond = 1.05 * end
    expected = np.sum(others > beyond) * own_last / (others_last + 1)
    is_missing = expected >= _MISSED and np.sum(own > beyond) < 0.1 * expected
    return float(own[own <= beyond].max()) if is_missing and own_last >= _STILL_THICK * own.size else None


def _other_mileages(claims: pl.DataFrame) -> Iterator[dict[str, object]]:
    days = pl.col("failed") - pl.col("in_service")
    rates = claims.filter(days >= 30, pl.col("mileage") > 0).with_columns(rate=(pl.col("mileage") / days).log())
    found = []
    for value in _values_with_claims(rates):
        own, others = (
            rates.filter(side)["rate"].to_numpy() for side in (pl.col(VALUE) == value, pl.col(VALUE) != value)
        )
        if others.size >= _FEWEST_CLAIMS:
            gap = float(np.median(own) - np.median(others))
            # A median's error is a quarter larger than a mean's.
            error = 1.25 * math.sqrt(own.var() / own.size + others.var() / others.size)
            found += [(gap, value)] * (abs(gap) > max(math.log(_DRIVEN_FURTHER), _BEYOND_CHANCE * error))
    for gap, value in sorted(found)[-1:]:
        yield {"sign": "mileage", "value": value[:60], "size": math.exp(gap)}
