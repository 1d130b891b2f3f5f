"""The `dataset` part of a job on a claims export."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from reportgen.core.months import day_number
from reportgen.datasets.claims.fleet_spec import DelayDays, FittedShare, MarketWarranty, Part, Share, successors
from reportgen.datasets.field_spec import DelayMonths, FieldSpec, MileageSpec, Warranty
from reportgen.datasets.spec import Day
from reportgen.messages import tr
from reportgen.options import AnyCase, AsFraction, Line, Rate
from reportgen.tables.labels import same_value
from reportgen.tables.spec import DatedSpec, Headers, TableSpec, Words, with_lists_only_for
from reportgen.tables.values.coded_dates import pattern_of

ClaimRole = Literal[
    "unit_id",
    "produced",
    "in_service",
    "failed",
    "reported",
    "mileage",
    "cost",
    "mode",
    "finding",
    "count",
    "claim_id",
    "currency",
    "mileage_unit",
    "removed",
]
ProductionRole = Literal["unit_id", "produced", "in_service", "count", "removed"]


class ProductionSpec(DatedSpec):
    """The units built: one row for each, or a count for each month."""

    columns: dict[ProductionRole, Headers] = Field(default_factory=dict)
    """The header of the column for each role. A list for `count` is added up."""
    fiscal_year: Annotated[Literal["start", "end"], AnyCase] | None = None
    """In a pivot table whose years do not begin in January: whether each is named after its start or its end."""

    @field_validator("columns")
    @classmethod
    def _lists_only_counts(cls, columns: dict[ProductionRole, Headers]) -> dict[ProductionRole, Headers]:
        return with_lists_only_for("count", columns)


class ClaimsSpec(FieldSpec):
    """A claims export, with the units that could have had a claim."""

    kind: Literal["claims"] = "claims"
    columns: dict[ClaimRole, Headers] = Field(default_factory=dict)
    """The header of the column for each role. `null`: there is none. A list for `cost` is added up."""
    cost_per: Annotated[Literal["line", "claim"], AnyCase] | None = None
    """Whether each line of a claim has its own cost, or repeats the claim's total."""
    select: Annotated[Literal["claims", "lines"], AnyCase] | None = None
    """Whether `where` and `for_each` choose whole claims, or single lines."""
    exchange_rates: dict[Annotated[str, Field(max_length=10)], Rate] = Field(default_factory=dict)
    """The value of one unit of each other currency, in the job's."""
    serial_pattern: Annotated[str, Field(max_length=60)] | None = None
    """Where the serial number has the build date, as in DWyyww: yy or yyyy, then ww, mm, mmdd or ddd. ? is any sign."""
    production: (
        Annotated[ProductionSpec, BeforeValidator(lambda given: {"path": given} if isinstance(given, str) else given)]
        | None
    ) = None
    """Without it, the table lists every unit, and those without a claim have no repair date."""
    claims_only: Words = ()
    """Columns in `where` or `for_each` for whose every value all units are at risk, such as the supplier of a part."""
    warranty: MarketWarranty = MarketWarranty()
    delay_months: DelayMonths | None = None
    """From production to service, for units without a date. Default: as the known dates show."""
    undated: Annotated[Literal["auto", "unsold", "estimate"], AnyCase] = "auto"
    """Whether a unit without an in-service date is unsold, or may be in service."""
    mileage: MileageSpec | None = None
    campaigns: dict[str, Words] = Field(default_factory=dict)
    """Rows with one of these values in one of these columns are campaign work, and no failures."""
    claims_cover: Share = 1
    """The share of the units whose claims are in the export."""
    claims_from: Day | None = None
    """The day from which the export has all repairs, if units were in service before it."""
    fitted_share: FittedShare = Field(default_factory=dict)
    """The share of the units that have the part: one number, or one for each of some production months."""
    parts: Annotated[dict[Line, Part], Field(max_length=5000)] = Field(default_factory=dict)
    """With for_each: the numbers that a part replaces, and the units that have it."""
    leave_per_year: Annotated[float, Field(ge=0, le=0.6), AsFraction] | None = None
    """The share of the units in service that leave the fleet in a year. With dates of removal: from the cut-off on."""
    reporting_delay_days: DelayDays | None = None
    """The mean time from a repair until it is in the export, where the export has no report dates."""

    @field_validator("campaigns", mode="before")
    @classmethod
    def _names_a_column(cls, given: object) -> object:
        if not isinstance(given, dict):
            raise ValueError(tr("needs a column's header and its values, as in  campaigns: {{Claim type: [Recall]}}"))
        return given

    @field_validator("parts")
    @classmethod
    def _replace_in_order(cls, parts: dict[str, Part]) -> dict[str, Part]:
        successors(parts)
        return parts

    @field_validator("columns")
    @classmethod
    def _lists_only_costs(cls, columns: dict[ClaimRole, Headers]) -> dict[ClaimRole, Headers]:
        return with_lists_only_for("cost", columns)

    @field_validator("serial_pattern")
    @classmethod
    def _has_a_date(cls, pattern: str | None) -> str | None:
        return pattern and pattern_of(pattern) and pattern

    @model_validator(mode="after")
    def _names_the_production(self) -> Self:
        if self.production and not (
            self.production.path or self.production.sql or (self.production.sheet and self.path)
        ):
            raise ValueError(tr("has production without a path, a query, or a sheet in the claims' workbook. Add one."))
        return self

    @property
    def records_start(self) -> int | None:
        return day_number(self.claims_from) if self.claims_from else None

    def all_limits(self) -> tuple[Warranty, ...]:
        return self.warranty, *self.warranty.terms.values()

    def in_market(self, market: str | None) -> Self:
        """As if that market were the whole fleet."""
        terms = self.warranty.terms_of(market)
        own = {name: getattr(terms, name, None) for name in ("mileage", "delay_months", "reporting_delay_days")}
        stated = {name: value for name, value in own.items() if value is not None}
        return self.model_copy(update=stated | {"warranty": self.warranty.limits_in(market)})

    def part(self, value: str) -> Part:
        """With all the numbers that it replaces, directly or not."""
        own = next((part for name, part in self.parts.items() if same_value(name) == same_value(value)), Part())
        following, earlier = successors(self.parts), (old for part in self.parts.values() for old in part.replaces)
        replaced = tuple(old for old in earlier if same_value(following[same_value(old)]) == same_value(value))
        return own.model_copy(update={"replaces": replaced})

    def for_value(self, value: str) -> tuple[Self, tuple[str, ...]]:
        part = self.part(value)
        own = part.model_copy(update={"fitted_share": {}})
        changes = {
            "parts": {} if own == Part() else {value: own},
            "fitted_share": part.fitted_share or self.fitted_share,
        }
        changed = {name: new for name, new in changes.items() if new != getattr(self, name)}
        return self.model_copy(update=changed), (value, *part.replaces)

    def tables(self) -> dict[str | None, TableSpec]:
        return {None: self, "production": self.production} if self.production else {None: self}
