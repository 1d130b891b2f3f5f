"""The few results of a report that a later one is compared with."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Annotated, Any, Literal, Self

from pydantic import Field

from reportgen.analyses.provision.opening import Opening
from reportgen.options import Line, Options

Month = Annotated[str, Field(pattern=r"^\d{4}-(0[1-9]|1[0-2])$")]
Key = Literal["reserve", "total", "claims", "supplier_cost", "technical_factor", "b_life", "at", "demonstrated"]


class Quantity(Options):
    analysis: Line
    key: Key
    at: float | None = None
    """The horizon, percentage or time that it is for."""
    unit: Line | None = None
    value: float
    lower: float | None = None
    upper: float | None = None

    @property
    def identity(self) -> tuple[object, ...]:
        return self.analysis, self.key, self.at, self.unit


class Snapshot(Options):
    as_of: date | None = None
    failures: int | None = None
    alarms: Annotated[tuple[Month, ...], Field(max_length=2000)] = ()
    calendar_alarms: Annotated[tuple[Month, ...], Field(max_length=2000)] = ()
    """The first month of each."""
    wear_out: bool = False
    alerts: Annotated[tuple[Line, ...], Field(max_length=240)] = ()
    """Those that fired, each as `alert_key` names it. Each of 20 alerts can fire for 12 groups."""
    differences: Annotated[tuple[Line, ...], Field(max_length=50)] = ()
    """The comparisons that showed one."""
    quantities: Annotated[tuple[Quantity, ...], Field(max_length=500)] = ()
    provisions: Annotated[tuple[Opening, ...], Field(max_length=50)] = ()

    @classmethod
    def of(cls, results: Mapping[str, Any]) -> Self:
        done = {name: one for name, one in results["analyses"].items() if one["status"] == "ok"}
        found = [{"analysis": name, **one} for name in done for one in _quantities(done[name], results["currency"])]
        return cls(
            as_of=results["as_of"],
            failures=results["dataset"]["failures"],
            alarms=tuple(sorted({one["production_month"] for name in done for one in done[name].get("alarms", ())})),
            calendar_alarms=tuple(
                sorted({one["first_month"] for name in done for one in done[name].get("calendar_alarms", ())})
            ),
            wear_out=any(one.get("wear_out") for one in done.values()),
            alerts=tuple(alert_key(alert) for alert in results["alerts"] if alert["fired"]),
            differences=tuple(name for name in done if done[name].get("different")),
            quantities=tuple(Quantity(**one) for one in found if one["value"] is not None),
            provisions=tuple(Opening.of(name, results) for name in done if done[name]["type"] == "provision"),
        )


def alert_key(alert: Mapping[str, Any]) -> str:
    return " ".join(str(alert[key]) for key in ("analysis", "when", "above", "below", "group") if key in alert)[:200]


def _quantities(result: Mapping[str, Any], currency: str | None) -> Iterator[dict[str, Any]]:
    def bounded(key: Key, value: object, bounds: Any, **more: object) -> dict[str, Any]:
        lower, upper = bounds or (None, None)
        return {"key": key, "value": value, "lower": lower, "upper": upper, **more}

    if result["type"] == "forecast":
        total, horizon = result["total"], result["options"]["horizon"]
        if reserve := result["reserve"]:
            yield bounded("reserve", reserve["cost"], (reserve["cost_lower"], reserve["cost_upper"]), unit=currency)
        yield bounded("claims", total["claims"], (total["lower"], total["upper"]), at=horizon, unit=result["unit"])
        yield bounded("total", total["cost"], (total["cost_lower"], total["cost_upper"]), at=horizon, unit=currency)
    if result["type"] == "cost_share":
        yield bounded("supplier_cost", result["supplier_cost"], None, unit=currency)
        yield bounded("technical_factor", result["technical_factor"], result["bounds"])
    if result["type"] == "success_run":
        yield bounded("demonstrated", result["demonstrated"], None, at=result["options"]["target_life"])
    listed: tuple[tuple[Key, str, str], ...] = (("b_life", "percent", "value"), ("at", "time", "probability"))
    for key, at, value in listed:
        for one in result.get(key, [])[:1]:
            yield bounded(key, one.get(value), (one.get("lower"), one.get("upper")), at=one[at], unit=result["unit"])
