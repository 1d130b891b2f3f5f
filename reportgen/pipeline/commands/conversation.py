"""What `reportgen init` asks at a terminal. Each answer becomes a setting of the job."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from reportgen.errors import ReportgenError, printable, quoted
from reportgen.job.starter import Draft, Settings, merged, settings_of
from reportgen.messages import tr
from reportgen.pipeline.commands.drafts import job_of, tried
from reportgen.questions import Answer, Question, question_in

_MOST_QUESTIONS = 40
_NUMBER = r"(\d{1,3}(?:[., ']\d{3})+|\d+)"
_LIMIT = re.compile(
    rf"(?i){_NUMBER}\s*(?:(?P<years>y|j|a\b)|(?P<thousand>k(?!m|i)|t)?\s*(?:(?P<km>km|kil)|(?P<miles>mi|mei))|(?P<months>m))?[^\W\d]*\.?"
)
_LONGEST_WARRANTY = 1200
"""In months. A larger number without a unit is a distance."""


@dataclass(frozen=True)
class Terminal:
    say: Callable[[str], None]
    ask: Callable[[str], str]

    def answer_to(self, prompt: str) -> str:
        """Empty at the end of the input."""
        try:
            return self.ask(prompt).strip()
        except EOFError:
            return ""


def talked_through(settings: Settings, folder: Path, terminal: Terminal) -> Draft:
    """A question that gets no answer stays in the draft."""
    if settings["dataset"]["kind"] in ("claims", "nevada"):
        settings = _with_warranty(settings, terminal)
    asked: list[Question] = []
    while True:
        draft = tried(settings, folder)
        questions = [one for one in map(question_in, (*draft.problems, *draft.doubts)) if one and one not in asked]
        if not questions or len(asked) >= _MOST_QUESTIONS:
            return _with_stresses_in_use(draft, terminal)
        asked.append(questions[0])
        settings = _with_answer(settings, questions[0], terminal)


def _with_stresses_in_use(draft: Draft, terminal: Terminal) -> Draft:
    if not draft.life_stress:
        return draft
    terminal.say("\n" + tr("The units were tested at several levels. The report gives their life at the level in use."))
    stresses = list(draft.life_stress["stresses"])
    for place, stress in enumerate(stresses):
        while text := terminal.answer_to(
            tr("Enter {column} in use, or nothing to decide later: ", column=quoted(stress["column"]))
        ):
            answered = {**stress, "use": re.sub(r"(?<=\d)\s*[^\d.,\s][^\d]*$", "", text)}
            if _is_valid({**draft.settings, "analyses": [{**draft.life_stress, "stresses": [answered]}]}, terminal):
                stresses[place] = answered
                break
    return replace(draft, life_stress={**draft.life_stress, "stresses": stresses})


def _with_answer(settings: Settings, question: Question, terminal: Terminal) -> Settings:
    terminal.say(f"\n{printable(question.text)}")
    if question.samples:
        terminal.say("  " + tr("For example: {samples}", samples=", ".join(quoted(text) for text in question.samples)))
    while answer := _chosen(question, terminal):
        if answer.is_typed:
            value = _typed(answer.value, answer.meaning, terminal)
            if value is None:
                break
            answer = replace(answer, value=value)
        if _is_valid(changed := merged(settings, settings_of(answer)), terminal):
            return changed
    return settings


def _chosen(question: Question, terminal: Terminal) -> Answer | None:
    answers = question.answers
    if len(answers) == 1 and answers[0].is_typed:
        return answers[0]
    for number, answer in enumerate(answers, start=1):
        terminal.say(f"  {number}  {printable(answer.meaning)}")
    numbers = "1" if len(answers) == 1 else tr("{first} to {last}", first=1, last=len(answers))
    while text := terminal.answer_to(tr("Enter {numbers}, or nothing to decide later: ", numbers=numbers)):
        if text.isdecimal() and 1 <= int(text) <= len(answers):
            return answers[int(text) - 1]
    return None


def _typed(example: Any, meaning: str, terminal: Terminal) -> Any:
    """Of a mapping, each number is asked for. None if any is left open."""
    if not isinstance(example, dict):
        return terminal.answer_to(tr("Enter {meaning}: ", meaning=printable(meaning))).strip("\"'") or None
    values = {
        key: value if isinstance(value, str) else _typed(value, tr("the value of 1 {key}", key=key), terminal)
        for key, value in example.items()
    }
    return None if None in values.values() else values


def _is_valid(settings: Settings, terminal: Terminal) -> bool:
    try:
        job_of(settings)
    except ReportgenError as error:
        terminal.say(f"  {printable(error.problems[0])}")
        return False
    return True


def _with_warranty(settings: Settings, terminal: Terminal) -> Settings:
    terminal.say("\n" + tr("What are the limits of the warranty? Beyond them no claim arrives."))
    has_distances = settings["dataset"]["kind"] == "claims"
    example = tr("36 months 100000 km") if has_distances else tr("24 months")
    while text := terminal.answer_to(tr("Enter them as  {example}  or nothing to decide later: ", example=example)):
        limits = limits_in(text)
        if limits is None:
            terminal.say("  " + tr("Give whole months or years, and a distance with km or miles if there is one."))
        elif _is_valid(changed := merged(settings, {"dataset": {"warranty": limits}}), terminal):
            return changed
    return settings


def limits_in(text: str) -> dict[str, int] | None:
    """None unless all of the text is understood."""
    limits: dict[str, int] = {}
    for found in _LIMIT.finditer(text):
        number = int(re.sub(r"\D", "", found[1])) * (1000 if found["thousand"] else 12 if found["years"] else 1)
        name = "km" if found["km"] else "miles" if found["miles"] else "months"
        is_unknown = name == "months" and not (found["years"] or found["months"]) and re.search(r"[^\W\d]", found[0])
        if name in limits or is_unknown or (name == "months" and number > _LONGEST_WARRANTY):
            return None
        limits[name] = number
    return limits if limits and not re.sub(r"(?i)and|or|und|oder|[\s,;/]", "", _LIMIT.sub("", text)) else None
