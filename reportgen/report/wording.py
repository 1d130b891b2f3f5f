"""Texts in the reader's language. Each is a small template in templates/texts."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml
from jinja2 import DictLoader, Template

from reportgen.errors import ReportgenError, did_you_mean, quoted
from reportgen.messages import tr
from reportgen.notes import Note, Status
from reportgen.report.numbers import MISSING, Numbers, digits_for, is_known
from reportgen.report.templates import TemplateFolders
from reportgen.resources import TEMPLATES
from reportgen.tables import headers

_LEAD_ENDS = " || "
_ABSURD, _HUGE = 100, 1e9


@dataclass(frozen=True)
class Finding:
    """A note in words. `lead` is its first few, printed in bold."""

    code: str
    status: Status
    lead: str
    body: str
    is_warning: bool
    step: str = ""
    """What the reader should do next."""
    advice: str = ""
    """What to change in the job. It names keys, so it goes only to the console and the results file."""
    brief: str = ""
    """The body as page one has it, if that is shorter."""

    @property
    def message(self) -> str:
        return f"{self.lead} {self.body}"

    @property
    def is_a_caution(self) -> bool:
        """It qualifies the numbers of its section, and goes wherever they go."""
        return self.is_warning and self.status in ("critical", "caution")

    @property
    def in_full(self) -> str:
        return " ".join(filter(None, (self.lead, self.body, self.step, self.advice)))


def _read_texts(paths: Iterable[Path]) -> dict[str, dict[str, str]]:
    texts = {}
    for path in sorted(paths):
        try:
            content = yaml.load(TemplateFolders().read(path), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        except yaml.YAMLError as error:
            line = getattr(getattr(error, "problem_mark", None), "line", 0) + 1
            raise ReportgenError(
                tr("texts/{name}:{line}  is not valid YAML. Put each text in quotes.", name=path.name, line=line)
            ) from None
        for key, versions in content.items() if isinstance(content, dict) else [(path.name, content or {})]:
            if not isinstance(versions, dict) or not all(isinstance(text, str) for text in versions.values()):
                raise ReportgenError(
                    tr("texts/{name}: {key} needs its text under en: or de:.", name=path.name, key=quoted(key))
                )
            if versions:
                texts[key] = versions
    return texts


@cache
def built_in_texts() -> Mapping[str, Mapping[str, str]]:
    return _read_texts(TEMPLATES.glob("texts/**/*.yaml"))


@lru_cache(4096)
def _compiled(source: str, folders: TemplateFolders) -> Template:
    sandbox = folders.sandbox(html=False)
    if folders.own:
        return sandbox.from_string(source)
    # Only what comes from a loader is kept compiled.
    name = hashlib.sha256(source.encode()).hexdigest()
    return DictLoader({name: source}).load(sandbox, name, sandbox.make_globals(None))


class Wording:
    def __init__(self, language: str, unit: str | None, folders: TemplateFolders, currency: str | None = None) -> None:
        self.numbers, self._unit, self._currency = Numbers(language), unit, currency or ""
        self._sources = {key: versions[language] for key, versions in built_in_texts().items()}
        self._replaced: set[str] = set()
        for key, versions in (_read_texts(folders.own.glob("texts/*.yaml")) if folders.own else {}).items():
            if key not in self._sources:
                raise ReportgenError(
                    tr(
                        "There is no text {key} (report.templates). {hint}",
                        key=quoted(key),
                        hint=did_you_mean(key, self._sources),
                    )
                )
            self._sources[key] = versions.get(language, self._sources[key])
            self._replaced |= {key} if language in versions else set()
        self._folders, self._functions = folders, self.functions()

    def functions(self) -> dict[str, Callable[..., str]]:
        """What templates and texts may call."""
        return {
            "t": self.text,
            "show": self.show,
            "between": self.between,
            "factor": self.numbers.factor,
            "exact": self.exact,
            "given": self.given,
            "level": self.level,
            "unit": self.unit,
            "p_value": self.numbers.p_value,
            "correlation": self.correlation,
            "date": self.numbers.date,
            "month": self.month,
            "month_of_year": self.month_of_year,
            "money": self.money,
            "cents": self.cents,
            "currency": lambda: self._currency,
            "count_of": self.count,
            "label_of": self.label,
        }

    def has(self, key: str) -> bool:
        return key in self._sources

    def label(self, key: str) -> str:
        """Of a field or a setting. One without a text keeps its key."""
        return self.text(f"field.{key}") if self.has(f"field.{key}") else key

    def text(self, key: str, /, **details: object) -> str:
        return self._filled(self._sources[key], details)

    def finding(self, note: Note, result: Mapping[str, Any] | None = None) -> Finding:
        lead, _, body = self._sources[f"note.{note.code}"].rpartition(_LEAD_ENDS)
        details = {"r": result, **note.details}
        # A job's own wording of a note is whole.
        own = (
            {}
            if f"note.{note.code}" in self._replaced
            else {
                kind: self._filled(self._sources[key], details)
                for kind in ("next", "job", "brief")
                if (key := f"{kind}.{note.code}") in self._sources
            }
        )
        return Finding(
            note.code,
            note.status,
            self._filled(lead, details),
            self._filled(body, details),
            note.is_warning,
            own.get("next", "") if note.status in ("critical", "caution") else "",
            own.get("job", ""),
            own.get("brief", ""),
        )

    def _filled(self, source: str, details: Mapping[str, object]) -> str:
        if "{" not in source:
            return source
        return _compiled(source, self._folders).render({**self._functions, **details}).strip()

    def unit(self, form: str = "plural") -> str:
        """`form` is one, plural or dative. A unit that is not known is printed as the user wrote it."""
        return self._form_of(self._unit or "", form)

    def unit_called(self, spelling: str) -> str:
        """A unit as the job spells it, such as "Zyklen" or "hours", in the form that the report uses."""
        return self._form_of(headers.UNIT_OF.get(headers.key(spelling), spelling), "plural")

    def _form_of(self, unit: str, form: str) -> str:
        if not self.has(f"unit.{unit}"):
            return unit
        forms = self._sources[f"unit.{unit}"].split("/")
        return forms[min(("one", "plural", "dative").index(form), len(forms) - 1)]

    def _with_unit(self, number: str, kind: str) -> str:
        form = "one" if number == "1" else "dative" if kind == "time_dative" else "plural"
        return f"{number}\xa0{self.unit(form)}" if self._unit and kind.startswith("time") else number

    def month(self, iso: str, *, short: bool = False) -> str:
        return self.numbers.month(iso, short=short)

    def month_of_year(self, iso: str, *, short: bool = False) -> str:
        return self.numbers.month_of_year(iso, short=short)

    def rule(self, reason: str) -> str:
        """What was done with a row that is used, but not as it stands."""
        return self.text(f"amended.{reason}" if self.has(f"amended.{reason}") else "amended.unit_only", reason=reason)

    def money(self, amount: float | None) -> str:
        return MISSING if amount is None else f"{self.numbers.money(amount)}\xa0{self._currency}".strip()

    def cents(self, amount: float) -> str:
        """An amount that is owed, to the cent."""
        return f"{self.numbers.cents(amount)}\xa0{self._currency}".strip()

    def count(self, value: float | None) -> str:
        """An expected number of claims."""
        if value is None:
            return MISSING
        return self.exact(value) if value == round(value) < 1000 else self.numbers.rounded(value, 2 + (value >= 99.5))

    def exact(self, value: float) -> str:
        return self.numbers.exact(value)

    def correlation(self, value: float | None) -> str:
        return self.numbers.correlation(value)

    def given(self, time: float, kind: str = "time") -> str:
        """A time from the job or the data, with its unit and its digits. Excel's long fractions are cut short."""
        return self._with_unit(self.exact(round(time) if time >= 1e6 else float(f"{time:.7g}")), kind)

    def level(self, share: float) -> str:
        """A share from the job, with all its digits."""
        return f"{self.exact(100 * share)}\xa0%"

    def show(
        self, value: float | None, kind: str = "number", lower: float | None = None, upper: float | None = None
    ) -> str:
        """An estimate. `kind` is number, time, time_dative, percent, ppm, per_1000 or at_least. Bounds set digits."""
        if value is None or not is_known(value):
            return MISSING
        if kind == "at_least":
            return self.numbers.at_least(value)
        if kind in ("ppm", "per_1000"):
            number = value * (1e6 if kind == "ppm" else 1000)
            written = self.numbers.rounded(number, digits_for(lower, upper) - (number < 9.95))
            return f"{written}\xa0{self.text(f'value.{kind}')}"
        if kind == "percent":
            return self.numbers.percent(value, digits_for(lower, upper), beside=upper)
        return self._with_unit(self.numbers.rounded(value, digits_for(lower, upper)), kind)

    def between(self, lower: float | None, upper: float | None, kind: str = "number") -> str:
        """Such as "1.8 to 2.4". An upper bound that is absurdly far off says no more than none."""
        if lower and upper and kind != "percent" and upper > _ABSURD * lower > 0 and upper > _HUGE:
            upper = None
        if not (is_known(lower) and is_known(upper)):
            key = "bounds.from" if is_known(lower) else "bounds.up_to" if is_known(upper) else "bounds.none"
            return self.text(key, limit=self.show(lower if is_known(lower) else upper, kind))
        first = self.show(lower, "number" if kind.startswith("time") else kind, lower, upper)
        first = first.split("\xa0")[0] if kind in ("ppm", "per_1000") else first
        return f"{first} {self.text('bounds.to')} {self.show(upper, kind, lower, upper)}"
