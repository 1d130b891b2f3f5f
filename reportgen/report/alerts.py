"""Alerts in words, and as they stand in the results."""

from typing import Any

from reportgen.analyses.alerts import Checked
from reportgen.notes import Note
from reportgen.report.wording import Finding, Wording


def worded(checked: Checked, wording: Wording) -> tuple[Finding, dict[str, Any]]:
    alert = checked.alert
    group = checked.group and wording.text(
        "group.name", name=checked.group, r={"options": checked.outcome.options.model_dump(mode="json")}
    )
    details = {"alert": alert.model_dump() | {"group": group}, "value": checked.value, "details": checked.details}
    if checked.fired is None:
        note = Note.warning("alert_unknown", **details)
    else:
        note = (
            Note.finding("alert_fired", "critical", **details)
            if checked.fired
            else Note.finding("alert_held", "good", **details)
        )
    finding = wording.finding(note)
    limits = alert.model_dump(include={"when", "above", "below"})
    return finding, limits | {
        "analysis": checked.outcome.id,
        **({"group": checked.group} if checked.group else {}),
        "value": checked.value,
        "fired": checked.fired,
        "message": finding.message,
    }
