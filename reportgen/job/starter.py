"""The commented job that `reportgen init` writes."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from reportgen.job.model import Language

_WHERE = "# where: {Werk: Nord} # use only these rows"
_MEASURES = "# measures: [{date: 2025-06, label: New supplier}]"
_MORE_KEYS = {
    "life": [
        "# decimal: comma      # comma (1.234,5) or point (1,234.5), if the file leaves it open",
        "# failed_words: [Riss]",
        "# intact_words: [weiter]",
        _WHERE,
    ],
    "claims": [
        "# warranty: {months: 36, km: 100000}   # state the limits: beyond them no claim arrives",
        "# delay_months: 2     # from production to service, if no in-service date is known",
        "# date_order: day_first                # or month_first, if 03/04/2025 is left open",
        _MEASURES,
        _WHERE,
    ],
    "nevada": ["# ages: exact         # as Weibull++; the default is interval, as Minitab and JMP", _MEASURES],
    "isochrones": [
        "# values: ppm         # or percent (the default), per_1000, fraction",
        "# delay_months: 2     # from production to service, if the ages count from production",
        "# monthly_km: 1250    # to give T as a distance",
        _MEASURES,
    ],
}
_IF_NOT_FOUND = {
    "life": {
        "unit": "# unit: km            # or h, cycles, …: it labels the report",
        "columns": "# columns: {time: Laufzeit, status: Befund, count: Anzahl}",
    },
    "claims": {"production": "# production: {path: built.csv}        # a row for each unit, or a count for each month"},
}
_ANALYSES = {
    "weibayes": [
        "- type: weibayes      # for few failures or none",
        "  shape: 2            # an assumption: take it from the same failure on similar parts",
    ],
    "weibull": [
        "- type: weibull",
        "  b_life: [1, 10]     # the times by which 1 % and 10 % have failed",
        "  # at: [100000]      # the share failed by these times",
        "  # method: rank_regression",
        "  # threshold: true   # also estimate a failure-free time",
    ],
    "by_age": ["- type: weibull", "  b_life: [1]", "  at: [12, 24]        # the share failed by these ages in months"],
    "isochrones": ["- isochrones          # the share with a claim, by production month and age"],
    "forecast": ["- forecast            # claims and cost to come; with a warranty, the reserve"],
    "early_warning": ["- early_warning       # alarms for production months with too many claims"],
    "b_chart": ["- b_chart             # the shape of each production month"],
    "prognosis": ["- type: prognosis     # the failure curve over distance", "  at: [60000]"],
}


@dataclass(frozen=True)
class Draft:
    """What the file showed."""

    kind: str
    headers: Sequence[str]
    analyses: Sequence[str]
    suggested: Sequence[str] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    settings: Mapping[str, str] = field(default_factory=dict)
    """Further dataset keys."""
    open_questions: tuple[str, ...] = ()
    """Problems that the user must settle first."""


def _text(value: str) -> str:
    return json.dumps(value, ensure_ascii=False)


def starter_job(draft: Draft, *, title: str, path: str, language: Language) -> str:
    lines = [
        *(f"# TO DO: {' '.join(question.split())}" for question in draft.open_questions),
        "# Lines that begin with # are comments. Remove the # to use a setting.",
        f"title: {_text(title)}",
        f"language: {language}            # en or de",
        '# part: "0123-456"',
        "# as_of: 2026-11-30     # the date up to which the data are complete, or last_month_end",
        "# for_each: Part        # a report for each value of this column, and an overview",
        "# evidence: true        # enclose the data, so that the receiver can run: reportgen verify",
        "confidence: 0.90",
        "",
        "dataset:",
        *([] if draft.kind == "life" else [f"  kind: {draft.kind}"]),
        f"  path: {_text(path)}",
        *(f"  {key}: {_text(value)}" for key, value in draft.settings.items()),
    ]
    hints = {key: f"  {line}" for key, line in _IF_NOT_FOUND.get(draft.kind, {}).items()}
    lines += [line for key, line in hints.items() if key not in (*draft.settings, "columns")]
    if draft.columns:
        lines.append("  columns:              # which header plays which role")
        lines += [f"    {role}: {_text(header)}" for role, header in draft.columns.items()]
    elif "columns" in hints:
        lines.append(hints["columns"])
    lines += [*(f"  {line}" for line in _MORE_KEYS[draft.kind]), "", "analyses:"]
    lines += [f"  {line}" for name in draft.analyses for line in _ANALYSES[name]]
    lines += [f"  # {line}" for name in draft.suggested for line in _ANALYSES[name][:2]]
    lines += ["", "# report:", "#   company: Your company", "#   logo: logo.png", '#   colour: "#1f4e79"']
    return "\n".join(lines) + "\n"
