"""Limits that a job sets on its results. They are plain data."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from reportgen.analyses.shared.base import AnalysisOptions, Outcome
from reportgen.fleet.cohorts import USUAL_AGES
from reportgen.messages import tr
from reportgen.options import AnyCase, Limit, Months, Options, Percent

if TYPE_CHECKING:
    from reportgen.analyses.compare.analysis import CompareResult
    from reportgen.analyses.early_warning.analysis import EarlyWarningResult
    from reportgen.analyses.forecast.result import ForecastResult
    from reportgen.analyses.isochrones import IsochronePoint, IsochronesResult

When = Literal["claims_per_1000", "b_life", "reserve", "forecast_claims", "alarm"]
_TYPES = {
    "claims_per_1000": "isochrones",
    "reserve": "forecast",
    "forecast_claims": "forecast",
    "alarm": "early_warning",
}
_RECENT = 3
"""Production months: a quarter, so that one odd month neither raises nor hides a breach."""


class Alert(Options):
    """A limit on a result."""

    when: Annotated[When, AnyCase]
    """The result: claims_per_1000, b_life, reserve, forecast_claims or alarm."""
    above: Limit | None = None
    below: Limit | None = None
    age: Annotated[Months, Field(gt=0)] = 12
    """For claims_per_1000, in months."""
    months: Annotated[Literal["recent", "all", "any"], AnyCase] = "recent"
    """For claims_per_1000: the last three complete production months, the mean of all, or the worst one."""
    percent: Percent = 10
    """For b_life."""
    analysis: str | None = None
    """The id of the analysis. Default: the first that has this result."""

    @model_validator(mode="after")
    def _has_one_limit(self) -> Self:
        own = {"claims_per_1000": {"age", "months"}, "b_life": {"percent"}}.get(self.when, set())
        limits = set() if self.when == "alarm" else {"above", "below"}
        for key in sorted(self.model_fields_set - own - limits - {"when", "analysis"}):
            raise ValueError(tr("has {key}, which does not apply to {when}. Remove it.", key=key, when=self.when))
        if limits and (self.above is None) == (self.below is None):
            raise ValueError(tr("needs one limit: either above or below."))
        return self

    def source_among(self, analyses: Sequence[AnalysisOptions]) -> AnalysisOptions | None:
        def has_it(options: AnalysisOptions) -> bool:
            if self.when == "b_life":
                return self.percent in options.b_lives
            ages = getattr(options, "ages", ()) or USUAL_AGES
            return options.type == _TYPES[self.when] and (self.when != "claims_per_1000" or self.age in ages)

        return next((one for one in analyses if self.analysis in (None, one.name) and has_it(one)), None)

    @property
    def needs(self) -> str:
        if self.when == "b_life":
            return tr("an analysis with {percent} in its b_life", percent=f"{self.percent:g}")
        if self.when == "claims_per_1000":
            return tr("an analysis of type {type} with {age} in its ages", type=_TYPES[self.when], age=f"{self.age:g}")
        return tr("an analysis of type {type}", type=_TYPES[self.when])


AnyAlert = Annotated[Alert, BeforeValidator(lambda given: {"when": given} if isinstance(given, str) else given)]


@dataclass(frozen=True)
class Checked:
    """`value` and `fired` are None where the data do not give the result."""

    alert: Alert
    outcome: Outcome
    value: float | None
    fired: bool | None
    details: dict[str, Any]
    group: str | None = None


def check(alert: Alert, outcomes: Sequence[Outcome]) -> list[Checked]:
    """One for each group of a comparison, since groups that may differ have no common B-life. Else one."""
    source = alert.source_among([outcome.options for outcome in outcomes])
    outcome = next(outcome for outcome in outcomes if outcome.options is source)

    def checked(value: float | None, details: dict[str, Any], group: str | None = None) -> Checked:
        if value is None or math.isnan(value):
            return Checked(alert, outcome, None, None, details, group)
        fired = value < alert.below if alert.below is not None else value > (alert.above or 0)
        return Checked(alert, outcome, value, fired, details, group)

    compared: CompareResult | None = outcome.result_of("compare")
    if not compared:
        return [checked(*_value(alert, outcome))]
    # Without a failure, a group's line is only a bound.
    return [
        checked(float(group.line.life(alert.percent / 100)) if group.line and group.failures else None, {}, name)
        for name, group in compared.groups.items()
    ]


def _value(alert: Alert, outcome: Outcome) -> tuple[float | None, dict[str, Any]]:
    warning: EarlyWarningResult | None = outcome.result_of("early_warning")
    forecast: ForecastResult | None = outcome.result_of("forecast")
    if warning:
        return warning.alarm_count, {}
    if forecast and alert.when == "forecast_claims":
        return forecast.total.claims, {}
    if forecast:
        return forecast.reserve.cost if forecast.reserve else None, {}
    if isochrones := outcome.result_of("isochrones"):
        return _claims_per_1000(alert, isochrones)
    lives = getattr(outcome.result, "b_life", ())
    return next((life.value for life in lives if life.percent == alert.percent), None), {}


def _claims_per_1000(alert: Alert, result: "IsochronesResult") -> tuple[float | None, dict[str, Any]]:
    def is_over(point: "IsochronePoint") -> bool:
        """A month need not be complete to be over the limit beyond doubt."""
        least = point.probability if point.lower is None else point.lower
        return alert.months == "any" and alert.above is not None and 1000 * least > alert.above

    points = [point for point in result.points if point.age == alert.age and (point.complete or is_over(point))]
    if alert.months == "any" and points:
        points = [(min if alert.above is None else max)(points, key=lambda point: point.probability)]
    points = points[-_RECENT:] if alert.months == "recent" else points
    if not points:
        return None, {}
    units = {month.production_month: month.units or 1 for month in result.months}
    weights = [units[point.production_month] for point in points]
    share = sum(point.probability * weight for point, weight in zip(points, weights, strict=True)) / sum(weights)
    return 1000 * share, {"first": points[0].production_month, "last": points[-1].production_month}
