"""What the overview needs of one part. It is small plain data, and is kept for a later run that skips the part."""

from collections.abc import Sequence
from typing import Any

from reportgen.analyses.forecast.total import track_record_of
from reportgen.analyses.shared.base import AnalysisOptions
from reportgen.fleet.trend import Trend
from reportgen.job.model import Job
from reportgen.publishing import plain
from reportgen.report.results import Contents, Section
from reportgen.report.snapshot import Snapshot

PartSummary = dict[str, Any]
"""One part, as in the results file; and `TRACK_RECORD`."""

TRACK_RECORD = "track_record"
_OTHER_ALARMS = ("calendar_alarm", "wear_out_alarm")
_NEW_FOR_MONTHS = 3


def forecast_for_reserve(job: Job) -> AnalysisOptions | None:
    """The same for every part: the job's first on all production months, or else its first."""
    forecasts = (one for one in job.resolved_analyses() if one.type == "forecast" and job.dataset.is_field_data)
    return min(forecasts, key=lambda one: bool(one.model_dump().get("production_months")), default=None)


def provision_to_add(job: Job) -> AnalysisOptions | None:
    return next((one for one in job.resolved_analyses() if one.type == "provision"), None)


def summary_of_part(contents: Contents, trend: Trend | None, history: Sequence[float]) -> PartSummary:
    results = contents.results
    done = [] if contents.too_little else [one for one in results["analyses"].values() if one["status"] == "ok"]
    forecast = next((one for one in done if one["type"] == "forecast"), None)
    life = next((one for one in done if one.get("b_life")), None)
    changes, alarms = results.get("changes"), [alarm for one in done for alarm in one.get("alarms", ())]
    if changes:
        new_alarms = changes["new_alarms"]
    else:
        recent = [one for one in alarms if _months_between(one["first_raised"], results["as_of"]) < _NEW_FOR_MONTHS]
        new_alarms = sorted({one["production_month"] for one in recent})
    before = {one["key"]: one for one in reversed(changes["quantities"])} if changes else {}
    then = before.get("total") or before.get("claims")
    return {
        "value": results["for_each"]["value"],
        "name": results["name"],
        "status": "too_little_data" if contents.too_little else "ok",
        **{key: results[key] for key in ("as_of", "currency")},
        **{key: results["dataset"][key] for key in ("units", "failures")},
        "since": changes and (changes["since"] or ""),
        "new_failures": changes and changes["new_failures"],
        "alarms": list(Snapshot.of(results).alarms),
        "new_alarms": new_alarms,
        "other_alarms": [
            one.lead
            for section in contents.sections
            for one in section.findings
            if one.code in _OTHER_ALARMS and one.status == "critical"
        ],
        "alerts": [alert["message"] for alert in results["alerts"] if alert["fired"]],
        "breaches": [one["message"] for one in results["alerts"] if one["fired"] and one["when"] != "alarm"],
        "doubts": [
            {"code": finding.code, "lead": finding.lead, "message": finding.message}
            for findings in (contents.data_findings, *(section.findings for section in contents.sections))
            for finding in findings
            if finding.is_warning and finding.status == "critical"
        ],
        "trend": plain(trend),
        "expected": forecast and forecast["total"],
        "expected_before": then and then["previous"],
        "expected_rose": bool(then and then["beyond_bounds"] and then["value"] > then["previous"]),
        **_reserve_of(contents),
        **_provision_of(contents),
        **{
            verdict: [one.finding.lead for one in contents.requirements if one.judged.verdict == verdict]
            for verdict in ("not_met", "not_shown")
        },
        "b_life": life and _b_life_of(life, contents),
        "history": list(history),
    }


def summary_of_failed_part(value: str, name: str, problems: Sequence[str]) -> PartSummary:
    return {"value": value, "name": name, "status": "failed", "problems": list(problems)}


def _b_life_of(analysis: dict[str, Any], contents: Contents) -> dict[str, Any]:
    """The one that a requirement is about, or else the first. A verdict rests on the widened bounds, if any."""
    required = {one.judged.at for one in contents.requirements if one.judged.kind == "b_life"}
    estimate = (required and analysis.get("small_sample")) or analysis
    life: dict[str, Any] = min(estimate["b_life"], key=lambda one: one["percent"] not in required)
    return life | {"unit": analysis["unit"]}


def _months_between(month: str, day: str | None) -> int:
    return 12 * (int(day[:4]) - int(month[:4])) + int(day[5:7]) - int(month[5:7]) if day else 0


def _reserve_of(contents: Contents) -> dict[str, Any]:
    """With the previous one, and with all that qualifies it. A short report shows no reserve, so none counts."""
    options = forecast_for_reserve(contents.job)
    section = next((one for one in contents.sections if options and one.outcome.id == options.name), None)
    reserve = section.result.get("reserve") if section and not contents.too_little else None
    if not (section and reserve and reserve["cost"] is not None):
        return {"reserve": None, "reserve_before": None, "reserve_rose": False}
    compared = contents.results.get("changes", {}).get("quantities", ())
    then = next((one for one in compared if (one["key"], one["analysis"]) == ("reserve", section.outcome.id)), None)
    return {
        "reserve": {key: reserve[key] for key in ("cost", "cost_lower", "cost_upper", "beyond_data", "if_wear_out")}
        | {"cautions": _cautions_on(section, contents)},
        "reserve_before": then and then["previous"],
        "reserve_rose": bool(then and then["beyond_bounds"] and then["value"] > then["previous"]),
        TRACK_RECORD: track_record_of(section.result),
    }


def _provision_of(contents: Contents) -> dict[str, Any]:
    if not (options := provision_to_add(contents.job)):
        return {}
    section = next(one for one in contents.sections if one.outcome.id == options.name)
    if contents.too_little or section.result["status"] != "ok":
        return {"provision": None}
    line = section.result["provision"]
    amounts = {key: line[key] for key in ("cost", "cost_lower", "cost_upper")}
    own = {"within_year": line["within_year"]["cost"], "cautions": _cautions_on(section, contents)}
    return {"provision": amounts | own}


def _cautions_on(section: Section, contents: Contents) -> list[dict[str, str]]:
    return [
        {"code": one.code, "status": one.status, "lead": one.lead}
        for one in (*section.findings, *contents.data_findings)
        if one.is_a_caution
    ]
