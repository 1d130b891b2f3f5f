"""The commented job that `reportgen init` writes."""

import json
from collections.abc import Mapping, Sequence

from reportgen.job.model import Language


def _text(value: str) -> str:
    return json.dumps(value, ensure_ascii=False)


def starter_job(
    *,
    title: str,
    path: str,
    language: Language,
    columns: Mapping[str, str],
    settings: Mapping[str, str],
    can_fit: bool,
    open_questions: Sequence[str] = (),
) -> str:
    """`settings` are further dataset keys. `open_questions` are problems that the user must settle first."""
    lines = [
        *(f"# TO DO: {' '.join(question.split())}" for question in open_questions),
        "# Lines that begin with # are comments. Remove the # to use a setting.",
        f"title: {_text(title)}",
        f"language: {language}            # en or de",
        '# part: "0123-456"',
        "# as_of: 2026-11-30     # the date up to which the data are complete",
        "confidence: 0.90",
        "",
        "dataset:",
        f"  path: {_text(path)}",
        *(f"  {key}: {_text(value)}" for key, value in settings.items()),
    ]
    if "unit" not in settings:
        lines.append("  # unit: km            # or h, cycles, …: it labels the report")
    if columns:
        lines.append("  columns:              # which header plays which role")
        lines += [f"    {role}: {_text(header)}" for role, header in columns.items()]
    else:
        lines.append("  # columns: {time: Laufzeit, status: Befund, count: Anzahl}")
    lines += [
        "  # decimal: comma      # comma (1.234,5) or point (1,234.5), if the file leaves it open",
        "  # failed_words: [Riss]",
        "  # intact_words: [weiter]",
        "  # where: {Werk: Nord} # use only these rows",
        "",
        "analyses:",
    ]
    weibayes = [
        "- type: weibayes      # for few failures or none",
        "  shape: 2            # an assumption: take it from the same failure on similar parts",
    ]
    weibull = [
        "- type: weibull",
        "  b_life: [1, 10]     # the times by which 1 % and 10 % have failed",
        "  # at: [100000]      # the share failed by these times",
        "  # method: rank_regression",
        "  # threshold: true   # also estimate a failure-free time",
    ]
    used, other = (weibull, weibayes) if can_fit else (weibayes, weibull[:2])
    lines += [f"  {line}" for line in used] + [f"  # {line}" for line in other]
    lines += ["", "# report:", "#   company: Your company", "#   logo: logo.png", '#   colour: "#1f4e79"']
    return "\n".join(lines) + "\n"
