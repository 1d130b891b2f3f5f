"""What a roll-forward takes from the previous results, and whether they fit."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any, Literal, Self

from pydantic import Field

from reportgen.analyses.provision.options import DiscountRate
from reportgen.options import Line, Options
from reportgen.tables.headers import CURRENCY_CODES, plain

Obstacle = Literal["no_results", "no_provision", "other_part", "other_currency", "later_date", "other_claims"]
_Money = Annotated[float, Field(ge=-1e50, le=1e50)]
_Month = Annotated[str, Field(pattern=r"^\d{4}-(0[1-9]|1[0-2])$")]
_Years = Annotated[float, Field(ge=0, le=200)]
_MOST_MONTHS = 5000


class Opening(Options):
    """The provision of an earlier report. Evidence encloses it."""

    analysis: Line
    as_of: date
    part: Line | None = None
    currency: Line | None = None
    discount_rate: DiscountRate
    warranty: _Money
    warranty_bounds: tuple[_Money, _Money]
    goodwill: _Money
    schedule: Annotated[tuple[tuple[_Years, _Money], ...], Field(max_length=_MOST_MONTHS)]
    """Years and cost."""
    booked: Annotated[
        tuple[tuple[_Month, _Money, _Money | None, _Money, _Money | None], ...], Field(max_length=_MOST_MONTHS)
    ]
    """The fields of each `Booked`."""

    @classmethod
    def of(cls, name: str, results: Mapping[str, Any]) -> Self:
        own = results["analyses"][name]
        fields = ("month", "claims", "cost", "goodwill_claims", "goodwill_cost")
        return cls.model_validate(
            {
                "analysis": name,
                "as_of": own["as_of"],
                "part": results["part"],
                "currency": results["currency"],
                "discount_rate": own["options"]["discount_rate"],
                "warranty": own["warranty"]["cost"],
                "warranty_bounds": (own["warranty"]["cost_lower"], own["warranty"]["cost_upper"]),
                "goodwill": own["goodwill"]["cost"] if own["goodwill"] else 0,
                "schedule": [(one["years"], one["cost"]) for one in own["schedule"]],
                "booked": [[one[key] for key in fields] for one in own["booked"]],
            }
        )


@dataclass(frozen=True)
class Openings:
    """For a job that names previous results. `part` and `currency` are today's."""

    provisions: tuple[Opening, ...] | None
    """None if no results were found."""
    part: str | None
    currency: str | None

    def of(self, name: str, today: date) -> Opening | Obstacle:
        """A part or a currency that only one of the two reports states is taken to be the same."""
        if self.provisions is None:
            return "no_results"
        if not (then := next((one for one in self.provisions if one.analysis == name), None)):
            return "no_provision"
        if then.part and self.part and plain(then.part) != plain(self.part):
            return "other_part"
        if then.currency and self.currency and _code(then.currency) != _code(self.currency):
            return "other_currency"
        return "later_date" if then.as_of > today else then


def _code(currency: str) -> str:
    return CURRENCY_CODES.get(currency, CURRENCY_CODES.get(currency.upper(), currency.upper()))
