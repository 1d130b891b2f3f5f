"""The reserve of all parts together: its change since the previous overview, and all that qualifies it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal

from reportgen.analyses.forecast.total import TotalReserve, total_of
from reportgen.analyses.shared.base import AnalysisOptions
from reportgen.notes import Note
from reportgen.publishing import plain
from reportgen.report.overview.part import TRACK_RECORD, PartSummary
from reportgen.report.overview.previous import PreviousOverview
from reportgen.tables.labels import same_value
from reportgen.version import __version__

_MOST_NAMED = 8
_MOST_CAUTIONS = 3
"""Of each status. The others are counted, and the workbook has them all."""
_UNSEEN = ("reserve", "reserve_extrapolated")
"""The codes of a forecast's warnings about ages that hardly any unit has reached."""


def cost_of(part: PartSummary) -> float | None:
    cost: float | None = (part.get("reserve") or {}).get("cost")
    return cost


def named(parts: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """For a text that lists the first few."""
    names = [" ".join(filter(None, (part["value"], part["description"]))) for part in parts[:_MOST_NAMED]]
    return {"count": len(parts), "names": names}


def total_reserve(parts: Sequence[PartSummary], confidence: float) -> TotalReserve | None:
    if not (counted := [part for part in parts if part.get("reserve")]):
        return None
    return total_of([part["reserve"] for part in counted], [part[TRACK_RECORD] for part in counted], confidence)


def with_previous(
    parts: Sequence[PartSummary], previous: PreviousOverview | None, currency: str | None
) -> list[PartSummary]:
    """A part's own previous results may be older than the previous overview. The rows must add up to its total."""
    if previous is None:
        return list(parts)
    earlier, compared = {same_value(one.value): one for one in previous.parts}, []
    for part in parts:
        then = earlier.get(same_value(part["value"]))
        before = then.reserve if then and previous.currency == currency else None
        own = {"reserve_before": before, "description": part["description"] or (then and then.description)}
        rose = part.get("reserve_rose") and before == part["reserve_before"]
        compared.append(part | own | {"reserve_rose": bool(rose)})
    return compared


def changes_since(previous: PreviousOverview, parts: Sequence[PartSummary], currency: str | None) -> dict[str, Any]:
    """`parts` have been through `with_previous`."""
    now, then = {same_value(part["value"]) for part in parts}, {same_value(one.value) for one in previous.parts}
    gone = [one.model_dump() for one in previous.parts if same_value(one.value) not in now]
    is_comparable = previous.currency == currency
    gone = [one | {"reserve": one["reserve"] if is_comparable else None} for one in gone]
    pairs = [(part["reserve_before"], cost_of(part)) for part in parts] + [(one["reserve"], None) for one in gone]
    reserve = {
        "previous": sum(before for before, _ in pairs if before is not None),
        "same_parts": sum(cost - before for before, cost in pairs if before is not None and cost is not None),
        "added": sum(cost for before, cost in pairs if before is None and cost is not None),
        "dropped": sum(before for before, cost in pairs if before is not None and cost is None),
    }
    return {
        "since": previous.as_of and previous.as_of.isoformat(),
        "new_parts": [part["value"] for part in parts if same_value(part["value"]) not in then],
        "gone_parts": gone,
        "reserve": reserve if any(before is not None for before, _ in pairs) else None,
        "previous": previous.model_dump(mode="json"),
    }


def notes_on_total(
    total: TotalReserve | None,
    parts: Sequence[PartSummary],
    changes: Mapping[str, Any] | None,
    forecast: AnalysisOptions,
) -> Iterator[Note]:
    if total is None:
        yield Note.warning("no_total", "note")
        return
    counted = sorted((part for part in parts if part.get("reserve")), key=lambda part: -part["reserve"]["cost"])
    yield Note.finding(
        "total_reserve", a=plain(total), count=len(counted), of=len(parts), options=forecast.model_dump(mode="json")
    )
    if changes and changes["reserve"]:
        version = None if changes["previous"]["version"] == __version__ else changes["previous"]["version"]
        yield Note.finding(
            "total_change", since=changes["since"], c=changes["reserve"], cost=total.cost, version=version
        )
    elif changes:
        yield Note.finding("total_not_compared", "note")
    yield from _on_what_is_missing(parts)
    yield from _on_cautions(counted, total.cost)


def _on_what_is_missing(parts: Sequence[PartSummary]) -> Iterator[Note]:
    def before(some: Sequence[PartSummary]) -> float:
        return sum(part.get("reserve_before") or 0 for part in some)

    if failed := [part for part in parts if part["status"] == "failed"]:
        yield Note.warning("total_lacks_failed", "critical", **named(failed), before=before(failed))
    made = [part for part in parts if part["status"] != "failed"]
    if lacking := sorted((part for part in made if not part["reserve"]), key=lambda part: -(part["failures"] or 0)):
        claims, of_all = (sum(part["failures"] or 0 for part in some) for some in (lacking, made))
        yield Note.warning("total_lacks", **named(lacking), claims=claims, of_all=of_all, before=before(lacking))


def _on_cautions(counted: Sequence[PartSummary], total: float) -> Iterator[Note]:
    """One for each kind, the one that concerns the most money first. `counted` begin with the largest reserve."""
    by_kind: dict[tuple[str, str], dict[str, PartSummary]] = defaultdict(dict)
    leads: dict[tuple[str, str], set[str]] = defaultdict(set)
    for part in counted:
        for one in part["reserve"]["cautions"]:
            kind = one["status"], _UNSEEN[0] if one["code"] in _UNSEEN else one["code"]
            by_kind[kind][part["value"]] = part
            leads[kind].add(one["lead"])

    def concerning(some: Mapping[str, PartSummary]) -> dict[str, Any]:
        cost = sum(part["reserve"]["cost"] for part in some.values())
        return named(list(some.values())) | {"cost": cost, "is_all": len(some) == len(counted) > 1}

    def of_status(status: Literal["critical", "caution"]) -> Iterator[Note]:
        kinds = sorted((one for one in by_kind if one[0] == status), key=lambda one: -concerning(by_kind[one])["cost"])
        for kind in kinds[:_MOST_CAUTIONS]:
            largest = next(iter(by_kind[kind].values()))
            lead = next(one["lead"] for one in largest["reserve"]["cautions"] if one["code"] == kind[1])
            yield Note.warning(
                "total_caution", status, lead=lead, differ=len(leads[kind]) > 1, **concerning(by_kind[kind])
            )
        if rest := {value: part for kind in kinds[_MOST_CAUTIONS:] for value, part in by_kind[kind].items()}:
            yield Note.warning("total_more_cautions", status, **concerning(rest))

    unseen = by_kind.pop(("caution", _UNSEEN[0]), {})
    yield from of_status("critical")
    if unseen:
        reserves = [part["reserve"] for part in unseen.values()]
        more = sum(one["if_wear_out"] - one["cost"] for one in reserves if one["if_wear_out"] is not None)
        yield Note.warning("total_unseen", **concerning(unseen), if_wear_out=total + more if more else None)
    yield from of_status("caution")
