"""What a job can state of the fleet behind a claims export: its markets, and which units have the part."""

from collections.abc import Mapping
from datetime import date
from typing import Annotated, Any, Self

import numpy as np
from pydantic import (
    BeforeValidator,
    Field,
    SerializerFunctionWrapHandler,
    TypeAdapter,
    ValidationError,
    WrapSerializer,
    model_validator,
)

from reportgen.core.arrays import Floats, Indices
from reportgen.core.months import day_number, month_of
from reportgen.datasets.field_spec import DelayMonths, MileageSpec, Warranty
from reportgen.datasets.spec import Day
from reportgen.errors import quoted
from reportgen.messages import tr
from reportgen.options import AsFraction, Limit, Line, Options
from reportgen.tables.labels import same_value
from reportgen.tables.spec import Words

MOST_TERMS = 30
_ALWAYS = date(1970, 1, 1)

Share = Annotated[float, Field(gt=0, le=1), AsFraction]
DelayDays = Annotated[Limit, Field(le=730)]


class MarketTerms(Warranty):
    """One market's limits. Its mileage and delays are estimated from its own claims, unless they are stated."""

    mileage: MileageSpec | None = None
    delay_months: DelayMonths | None = None
    reporting_delay_days: DelayDays | None = None


class MarketWarranty(Warranty):
    """Beyond these limits no claim arrives. With `terms`, they hold for the markets that are not listed."""

    by: Annotated[Line, Field(min_length=1)] | None = None
    """The header of the units' column that names the market. Default: the one that has the values in `terms`."""
    terms: Annotated[dict[Line, MarketTerms], Field(max_length=MOST_TERMS)] = Field(default_factory=dict)
    """The limits of each market."""

    @model_validator(mode="before")
    @classmethod
    def _markets_may_stand_alone(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        if "terms" in given:
            listed = given["terms"] or {}
            if not isinstance(listed, dict) or not all(isinstance(own, dict | Warranty) for own in listed.values()):
                raise ValueError(tr("needs limits for each market, as in  terms: {{US: {{months: 48, miles: 50000}}}}"))
            return given
        terms = {name: own for name, own in given.items() if name not in cls.model_fields and isinstance(own, dict)}
        return {name: own for name, own in given.items() if name not in terms} | ({"terms": terms} if terms else {})

    @model_validator(mode="after")
    def _names_each_market_once(self) -> Self:
        names = list(map(same_value, self.terms))
        for name in (name for name in self.terms if names.count(same_value(name)) > 1):
            raise ValueError(tr("lists the market {name} twice. Remove one.", name=quoted(name)))
        return self

    @property
    def has_markets(self) -> bool:
        return bool(self.by or self.terms)

    @property
    def has_own_limits(self) -> bool:
        return bool(self.months or self.km or self.miles)

    def terms_of(self, market: str | None) -> MarketTerms | None:
        listed = {same_value(name): terms for name, terms in self.terms.items()}
        return None if market is None else listed.get(same_value(market))

    def limits_in(self, market: str | None) -> "MarketWarranty":
        own = self.terms_of(market) or self
        return MarketWarranty(months=own.months, km=own.km, miles=own.miles)


def _dated_shares(given: Any) -> Any:
    """One share holds from any month on."""
    if isinstance(given, dict):
        return given
    try:
        return {_ALWAYS: TypeAdapter(Share).validate_python(given)}
    except ValidationError:
        raise ValueError(
            tr("must be a share, as 0.35 or 35%; or one for each of some months, as {{2025-01: 35%}}.")
        ) from None


def _as_stated(shares: dict[date, float], serialize: SerializerFunctionWrapHandler) -> Any:
    return shares[_ALWAYS] if list(shares) == [_ALWAYS] else serialize(shares)


FittedShare = Annotated[
    dict[Day, Share],
    Field(max_length=600),
    BeforeValidator(_dated_shares, json_schema_input_type=float | str | dict[str, float | str]),
    WrapSerializer(_as_stated),
]


def shares_in(months: Indices, stated: Mapping[date, float]) -> Floats:
    """Straight lines between the months that are stated, and level beyond them."""
    if not stated:
        return np.ones(months.size)
    days = sorted(stated)
    return np.interp(months, month_of([day_number(day) for day in days]), [stated[day] for day in days])


class Part(Options):
    """What holds for one value of `for_each`."""

    replaces: Words = ()
    """Earlier numbers of the same part. Their claims and units go into this report."""
    fitted_to: dict[str, Words] = Field(default_factory=dict)
    """Only the units with one of these values in these columns have the part."""
    fitted_share: FittedShare = Field(default_factory=dict)
    """The share of those units that have it."""


def successors(parts: Mapping[str, Part]) -> dict[str, str]:
    """For each number that is replaced, as `same_value` writes it: the last that follows from it."""
    following: dict[str, str] = {}
    for new, part in parts.items():
        for old in part.replaces:
            if following.setdefault(same_value(old), new) != new:
                raise ValueError(tr("has two parts that replace {old}. Remove one.", old=quoted(old)))

    def last(number: str) -> str:
        for _ in range(len(following) + 1):
            if same_value(number) not in following:
                return number
            number = following[same_value(number)]
        raise ValueError(tr("has {number} replace itself, or a later number. Remove it there.", number=quoted(number)))

    return {old: last(new) for old, new in following.items()}
