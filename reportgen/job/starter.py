"""The commented job that `reportgen init` writes.

A setting that is switched off has one # and no space, and stands where it belongs, so that removing the # leaves valid
YAML. A remark has two, and stays a remark.
"""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from reportgen.errors import printable
from reportgen.messages import Language, Translatable, tr
from reportgen.questions import Answer, question_in

Settings = dict[str, Any]
_WHERE = ("where", {"Werk": "Nord"}, Translatable("use only these rows"))
_MEASURES = ("measures", [{"date": "2025-06", "label": "New supplier"}], Translatable("changes in production"))
_TOP_KEYS = [
    ("part", "0123-456", Translatable("shown on page one")),
    ("as_of", "2026-11-30", Translatable("the date up to which the data are complete, or last_month_end")),
    ("for_each", "Part", Translatable("a report for each value of this column, and an overview")),
    ("evidence", True, Translatable("enclose the data, so that the receiver can run: reportgen verify")),
]
_DATASET_KEYS: dict[str, list[tuple[str, object, Translatable]]] = {
    "life": [
        ("unit", "km", Translatable("or h, cycles, …: it labels the report")),
        ("decimal", "comma", Translatable("comma (1.234,5) or point (1,234.5), if the file leaves it open")),
        ("failed_words", ["Riss"], Translatable("more words that mean failed")),
        ("intact_words", ["weiter"], Translatable("more words that mean intact")),
        _WHERE,
    ],
    "claims": [
        ("production", "built.csv", Translatable("a row for each unit, or a count for each month")),
        ("warranty", {"months": 36, "km": 100000}, Translatable("state the limits: beyond them no claim arrives")),
        ("delay_months", 2, Translatable("from production to service, if no in-service date is known")),
        ("campaigns", {"Claim type": ["Recall"]}, Translatable("rows that are campaign work, and no failures")),
        ("reporting_delay_days", 45, Translatable("the mean, if the claims have no report dates")),
        ("date_order", "day_first", Translatable("or month_first, if 03/04/2025 is left open")),
        _MEASURES,
        _WHERE,
    ],
    "nevada": [
        ("warranty", {"months": 24}, Translatable("state the limit: beyond it no return arrives")),
        ("ages", "exact", Translatable("as Weibull++; the default is interval, as Minitab and JMP")),
        _MEASURES,
    ],
    "isochrones": [
        ("values", "ppm", Translatable("or percent (the default), per_1000, fraction")),
        ("delay_months", 2, Translatable("from production to service, if the ages count from production")),
        ("monthly_km", 1250, Translatable("to give T as a distance")),
        _MEASURES,
    ],
}
_ANALYSES: dict[str, list[tuple[str, Translatable | None]]] = {
    "weibayes": [
        ("- {type: weibayes, shape: 2}", Translatable("for few failures or none; take the shape from similar parts"))
    ],
    "weibull": [
        ("- type: weibull", None),
        ("  b_life: [1, 10]", Translatable("the times by which 1 % and 10 % have failed")),
        ("  #at: [100000]", Translatable("the share failed by these times")),
        ("  #method: rank_regression", None),
        ("  #threshold: true", Translatable("also estimate a failure-free time")),
    ],
    "one_line": [("- weibull", Translatable("one line through all units"))],
    "repairs": [
        ("- type: repairs", Translatable("the file is read as a log of systems that were repaired and ran on")),
        ("  #at: [1000]", Translatable("the repairs for each system by these ages")),
        ("  #horizon: 500", Translatable("the repairs to expect, if each runs this much longer")),
    ],
    "between_repairs": [
        ("- weibull", Translatable("the times between repairs, if each makes a system as good as new"))
    ],
    "by_age": [
        ("- type: weibull", None),
        ("  b_life: [1]", None),
        ("  at: [12, 24]", Translatable("the share failed by these ages in months")),
    ],
    "isochrones": [("- isochrones", Translatable("the share with a claim, by production month and age"))],
    "forecast": [("- forecast", Translatable("claims and cost to come; with a warranty, the reserve"))],
    "early_warning": [("- early_warning", Translatable("alarms for months with too many claims, and for a wear-out"))],
    "provision": [("- provision", Translatable("the amount to book for the units sold"))],
    "cost_share": [
        ("- cost_share", Translatable("the supplier's share, from a column of findings; add evidence: true"))
    ],
    "pareto": [("- pareto", Translatable("claims and cost by failure mode, and what is rising"))],
    "drivers": [("- drivers", Translatable("which plant, supplier or lot among the units' columns fails more"))],
    "b_chart": [("- b_chart", Translatable("the shape of each production month"))],
    "prognosis": [("- type: prognosis", Translatable("the failure curve over distance")), ("  at: [60000]", None)],
}
"""The lines of each, with their remarks."""
_WIDTH = 110


@dataclass(frozen=True)
class Draft:
    """What the file showed, and what the user has answered."""

    kind: str
    settings: Settings
    """Keys of the job, but for its analyses."""
    analyses: Sequence[str]
    suggested: Sequence[str] = ()
    compare_by: str | None = None
    may_compare_by: tuple[str, ...] = ()
    life_stress: Settings | None = None
    problems: tuple[str, ...] = ()
    """They stop the job until they are settled."""
    doubts: tuple[str, ...] = ()
    """The job runs, and its page one names them."""


def settings_of(answer: Answer) -> Settings:
    """As they stand in a job."""
    value: Any = answer.value
    for key in reversed(answer.key.split(".")) if answer.key else ():
        value = {key: value}
    return dict(value)


def merged(settings: Mapping[str, Any], more: Mapping[str, Any]) -> Settings:
    """Lists of words, rows and dismissed columns grow. Any other value is replaced."""
    whole = dict(settings)
    for key, value in more.items():
        own = whole.get(key)
        if isinstance(own, dict) and isinstance(value, dict):
            value = merged(own, value)
        elif isinstance(own, list) and re.fullmatch(r"\w+_words|ignore|skip_rows", key):
            value = list(dict.fromkeys([*own, *value]))
        whole[key] = value
    return whole


@dataclass
class _Node:
    """A mapping of the job: its settings, and the lines that are switched off."""

    values: Settings = field(default_factory=dict)
    inner: dict[str, "_Node"] = field(default_factory=dict)
    off: list[tuple[str, str]] = field(default_factory=list)
    """Each with its key, or with "-" in a list."""

    @classmethod
    def of(cls, settings: Mapping[str, Any]) -> "_Node":
        opened = {key: value for key, value in settings.items() if key in ("dataset", "production", "columns")}
        return cls(
            {key: value for key, value in settings.items() if key not in opened},
            {key: cls.of(value) for key, value in opened.items()},
        )

    def offer(self, key: str, value: Any, remark: str) -> None:
        if isinstance(value, dict) and (
            key in self.inner or key in ("dataset", "production", "columns", "exchange_rates")
        ):
            node = self.inner.setdefault(key, _Node(self.values.pop(key, {})))
            for inner_key, inner_value in value.items():
                node.offer(inner_key, inner_value, remark)
        elif re.fullmatch(r"\w+_words|ignore", key):
            items = self.inner.setdefault(key, _Node({"-": self.values.pop(key, [])}))
            items.off += [
                ("-", f"#- {_text(one)}  ## {remark}")
                for one in value
                if all(_text(one) + " " not in line for _, line in items.off)
            ]
        elif key not in self.values and (line := f"#{_key(key)}: {_text(value)}") not in (
            one.split("  ## ")[0] for _, one in self.off
        ):
            self.off.append((key, f"{line}  ## {remark}"))

    def has(self, key: str) -> bool:
        return key in {*self.values, *self.inner, *(one for one, _ in self.off)}

    def lines(self) -> Iterator[str]:
        for key, value in self.values.items():
            yield from (f"- {_text(one)}" for one in value) if key == "-" else [f"{_key(key)}: {_text(value)}"]
        yield from (line for key in self.inner if key != "dataset" for line in self._block(key))
        yield from (line for _, line in self.off)
        yield from ("", *self._block("dataset")) if "dataset" in self.inner else ()

    def _block(self, key: str) -> list[str]:
        return [f"{key}:", *(f"  {line}" for line in self.inner[key].lines())]


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z_]\w*", key) else _text(key)


def _text(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_key(key)}: {_text(one)}" for key, one in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_text, value))}]"
    if (
        isinstance(value, str)
        and re.fullmatch(r"(?!null$)[a-z_]+|[\d.-]+", value)
        and not re.fullmatch(r"[.-]+|0\d.*", value)
    ):
        return value
    return json.dumps(value, ensure_ascii=False)


def _remark(text: str) -> list[str]:
    return textwrap.wrap(
        printable(text),
        _WIDTH,
        initial_indent="## ",
        subsequent_indent="##   ",
        break_long_words=False,
        break_on_hyphens=False,
    )


def _remarked(line: str, remark: Translatable | str | None) -> str:
    return f"{line}  ## {remark}" if remark else line


def _life_stress(options: Settings) -> Iterator[str]:
    yield from (_remarked("- type: life_stress", tr("life in use, from the test's levels")), "  stresses:")
    for stress in options["stresses"]:
        yield f"    - column: {_text(stress['column'])}"
        yield _remarked(f"      law: {stress['law']}", tr("arrhenius, power or linear"))
        unknown = _remarked("#use: 100", tr("enter the stress in use; without it, the mildest level is taken"))
        yield f"      use: {_text(stress['use'])}" if "use" in stress else f"      {unknown}"
    yield from (f"  {key}: {_text(options[key])}" for key in ("categories", "distribution") if key in options)
    yield _remarked("  b_life: [10, 50]", tr("the times by which 10 % and 50 % have failed"))


def starter_job(draft: Draft, *, title: str, language: Language) -> str:
    root = _Node.of({"title": title, "language": language, "confidence": 0.9, **draft.settings})
    lines = []
    for number, doubt in enumerate((*draft.problems, *draft.doubts), start=1):
        question = question_in(doubt)
        lines += _remark(f"TO DO {number}: {doubt}")
        if question:
            samples = tr("It holds {samples}.", samples=", ".join(question.samples)) + " " if question.samples else ""
            lines += _remark(samples + tr("The lines marked TO DO {number} below offer answers.", number=number))
        for answer in question.answers if question else ():
            for key, value in settings_of(answer).items():
                meaning = printable(answer.meaning) + tr("; enter your value") * answer.is_typed
                root.offer(key, value, f"TO DO {number}: {meaning}")
    for node, keys in ((root, _TOP_KEYS), (root.inner["dataset"], _DATASET_KEYS[draft.kind])):
        node.off += [(key, f"#{key}: {_text(value)}  ## {remark}") for key, value, remark in keys if not node.has(key)]
    if (warranty := root.inner["dataset"].inner.get("warranty")) and not warranty.has("months"):
        remark = tr("state the general limit: beyond it no claim arrives")
        warranty.off.append(("months", _remarked("#months: 36", remark)))
    lines += [
        "## " + tr("Remove a single # to use its setting. Text after ## is a remark."),
        *root.lines(),
        "",
        "analyses:",
    ]
    for header in [draft.compare_by] if draft.compare_by else draft.may_compare_by[:1]:
        comparison = _remarked(
            f"- {_text({'type': 'compare', 'by': header})}", tr("each group by itself, and which is better")
        )
        lines.append(f"  {'' if draft.compare_by else '#'}{comparison}")
    lines += [f"  {line}" for line in _life_stress(draft.life_stress)] if draft.life_stress else []
    lines += [f"  {_remarked(*line)}" for name in draft.analyses for line in _ANALYSES[name]]
    lines += [f"  #{_remarked(*_ANALYSES[name][0])}" for name in draft.suggested]
    lines += ["", "report:", "  #company: " + tr("Your company"), "  #logo: logo.png", '  #colour: "#1f4e79"']
    return "\n".join(lines) + "\n"
