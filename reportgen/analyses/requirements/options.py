"""A requirement, as a job states it."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from reportgen.analyses.shared.base import AnyBasis
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.spec import ProductionMonths
from reportgen.messages import tr
from reportgen.options import AsFraction, Months, Options, Percent, Shape, Time, as_share, as_time

Kind = Literal["b_life", "reliability", "claim_rate"]
_PER = {"‰": 1e3, "ppm": 1e6}
_HIGHEST_BARE_RATE = 0.1
"""From here on, a number without a unit is more likely meant as percent."""


def _rate(given: Any) -> Any:
    if found := re.fullmatch(r"(\d+(?:[.,]\d{1,2})?) ?(‰|ppm)", str(given)):
        return float(found[1].replace(",", ".")) / _PER[found[2]]
    if re.fullmatch(r"\d+(?:[.,]\d+)?", str(given)) and float(str(given).replace(",", ".")) >= _HIGHEST_BARE_RATE:
        raise ValueError(tr("needs its unit. Write {given}%, {given}‰ or {given} ppm.", given=given))
    return as_share(given)


class Requirement(Options):
    """A B-life, a reliability at a time, or a claim rate at an age, with its limit."""

    b_life: Percent | None = None
    """The percentage. `at_least` is then a life."""
    reliability_at: Time | None = None
    """The time. `at_least` is then a share, as 0.99 or 99%."""
    claim_rate_at: Annotated[Months, Field(gt=0)] | None = None
    """The age in months. It goes with `at_most`."""
    at_least: Annotated[float, Field(gt=0, le=1e30)] | None = None
    at_most: Annotated[float, Field(gt=0, lt=1), BeforeValidator(_rate)] | None = None
    """The share of the units with a claim, as 0.5%, 5‰ or 5000 ppm."""
    confidence: Annotated[float, Field(ge=0.55, le=0.999), AsFraction] | None = None
    """One-sided. Default: the job's."""
    shape: Shape | None = None
    """Assume this shape b. Default: that of the failures, or with fewer than five no distribution at all."""
    basis: AnyBasis | None = None
    """For field data: life in months, or as a distance. Default: as the job's first analysis that has one."""
    production_months: ProductionMonths | None = None

    @model_validator(mode="before")
    @classmethod
    def _reads_the_limit(cls, given: Any) -> Any:
        if not isinstance(given, dict) or given.get("at_least") is None:
            return given
        read = as_time if given.get("reliability_at") is None else as_share
        try:
            return {**given, "at_least": read(given["at_least"])}
        except ValueError as error:
            raise ValueError(f"at_least {error}") from None

    @model_validator(mode="after")
    def _asks_one_question(self) -> Self:
        is_a_rate = self.claim_rate_at is not None
        asked = sum(one is not None for one in (self.b_life, self.reliability_at, self.claim_rate_at))
        is_limited = (self.at_most is not None, self.at_least is not None) == (is_a_rate, not is_a_rate)
        if asked != 1 or not is_limited or (self.reliability_at and self.limit >= 1):
            raise ValueError(
                tr(
                    "needs one of these forms: {{b_life: 10, at_least: 300000}}, {{reliability_at: 100000, "
                    "at_least: 99%}} or {{claim_rate_at: 12, at_most: 0.5%}}."
                )
            )
        if is_a_rate and (self.shape or self.basis):
            raise ValueError(tr("is on a claim rate, which is counted by age. Remove shape and basis."))
        return self

    @property
    def kind(self) -> Kind:
        return "b_life" if self.b_life else "reliability" if self.reliability_at else "claim_rate"

    @property
    def kinds(self) -> tuple[str, ...]:
        """Of the data sets that can answer it."""
        return ("claims", "nevada", "isochrones") if self.claim_rate_at else ("life", "claims", "nevada")

    @property
    def limit(self) -> float:
        return self.at_least or self.at_most or 0

    @property
    def time(self) -> float:
        """Each kind says that by this time no more than the `allowed` share has failed."""
        return self.reliability_at or self.claim_rate_at or self.limit

    @property
    def allowed(self) -> float:
        return self.b_life / 100 if self.b_life else self.at_most or 1 - self.limit

    def needs(self) -> Needs:
        return Needs(roles=frozenset({"mileage"} if self.basis == "km" else ()))
