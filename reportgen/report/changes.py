"""What has changed since the previous report."""

from collections.abc import Mapping, Sequence
from typing import Any

from reportgen.notes import Note
from reportgen.report.snapshot import Quantity, Snapshot, alert_key
from reportgen.report.wording import Finding, Wording

_MOST_NAMED = 3


def changes_since(
    then: Snapshot, results: Mapping[str, Any], titles: Mapping[str, str], wordings: Mapping[str | None, Wording]
) -> tuple[Finding, dict[str, Any]]:
    """In words, and as they stand in the results. `wordings` has that of each analysis, and under None the job's."""
    now, earlier = Snapshot.of(results), {one.identity: one for one in then.quantities}
    quantities = [_compared(one, earlier[one.identity]) for one in now.quantities if one.identity in earlier]
    fired = [alert for alert in results["alerts"] if alert["fired"]]
    changes: dict[str, Any] = {
        "since": then.as_of and then.as_of.isoformat(),
        "new_failures": None if now.failures is None or then.failures is None else now.failures - then.failures,
        "new_alarms": _lacking(now.alarms, then.alarms),
        "ended_alarms": _lacking(then.alarms, now.alarms),
        "new_calendar_alarms": _lacking(now.calendar_alarms, then.calendar_alarms),
        "new_wear_out": now.wear_out and not then.wear_out,
        "new_alerts": [alert["message"] for alert in fired if alert_key(alert) not in then.alerts],
        "new_differences": _lacking(now.differences, then.differences),
        "quantities": quantities,
    }
    several = {one["key"] for one in quantities if sum(other["key"] == one["key"] for other in quantities) > 1}
    phrases = [
        wordings[one["analysis"]].text("changes.quantity", q=one, of=one["key"] in several and titles[one["analysis"]])
        for one in sorted(quantities, key=lambda one: not one["beyond_bounds"])[:_MOST_NAMED]
    ]
    notable = any(changes[f"new_{key}"] for key in ("alarms", "calendar_alarms", "wear_out", "alerts"))
    notable |= any(one["beyond_bounds"] for one in quantities)
    note = Note.finding(
        "changes",
        "caution" if notable else "result",
        c=changes,
        dataset=results["dataset"],
        phrases=phrases,
        differences=[titles[name] for name in changes["new_differences"]],
    )
    finding = wordings[None].finding(note)
    return finding, changes | {"message": finding.message, "previous": then.model_dump(mode="json")}


def _lacking(these: Sequence[str], those: Sequence[str]) -> list[str]:
    return [one for one in these if one not in those]


def _compared(now: Quantity, then: Quantity) -> dict[str, Any]:
    beyond = (then.lower is not None and now.value < then.lower) or (then.upper is not None and now.value > then.upper)
    fields = now.model_dump(include={"analysis", "key", "at", "value"})
    return fields | {"previous": then.value, "beyond_bounds": beyond}
