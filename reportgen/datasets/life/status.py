"""Which rows are failures, from a column of words, of remarks, or of 1 and 0."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import polars as pl

from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.life.status_words import (
    ENDS_A_LOG,
    FAILED,
    INTACT,
    NO,
    REPAIRED,
    RIGHT,
    YES,
    Meaning,
    hints_at_intact,
    kind_of_censoring,
    meaning_of,
    sense_of,
    word_of,
)
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import Translatable, tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, asking
from reportgen.tables.account import StatusWord
from reportgen.tables.doubts import as_role, question_about
from reportgen.tables.headers import key
from reportgen.tables.table import Table
from reportgen.tables.values.dates import is_date

_MOST_WORDS = 1000
_MOST_ASKED = 8
_NOTHING = {"-", "–", "", "na", "0"}
_LISTS: dict[Meaning, str] = {
    "failed": "failed_words",
    "intact": "intact_words",
    "failed_before": "failed_before_words",
}
_SAID: dict[Meaning, Translatable] = {
    "failed": Translatable("failed at that time"),
    "intact": Translatable("still intact at that time"),
    "failed_before": Translatable("failed at some time before that"),
}


@dataclass(frozen=True, eq=False)
class Status:
    meanings: pl.Series
    """Null where the cell is empty or not understood."""
    words: tuple[StatusWord, ...]
    problems: list[str]
    notes: tuple[Note, ...]


def read_status(table: Table, spec: LifeSpec, *, is_log: bool) -> Status:
    column = table.roles["status"]
    header, cells, own = table.headers[column], table.cells[column].fill_null(""), _own_words(spec)
    texts = cells.unique().sort().head(_MOST_WORDS).to_list()
    present = set(map(word_of, texts))
    one_is_failed, yes_is_failed = sense_of(header)
    # Left and Right may be sides of the vehicle: if the job calls both failed, or another word stands for intact.
    right = [own.get(word) for word in present & RIGHT]
    has_sides = "failed" in right or (right == [None] and any(word in INTACT for word in present))

    def meaning(text: str) -> Meaning | None:
        word = word_of(text)
        censoring = None if has_sides else kind_of_censoring(word, header if "r" in present else "")
        if word in own:
            # The job says that it failed, and the word says when.
            return censoring if own[word] == "failed" and censoring not in (None, "intact") else own[word]
        if is_log and word in REPAIRED | ENDS_A_LOG:
            return "failed" if word in REPAIRED else "intact"
        if word in ("0", "1") and one_is_failed is not None:
            return "failed" if (word == "1") == one_is_failed else "intact"
        if word in YES | NO and yes_is_failed is not None:
            return "failed" if (word in YES) == yes_is_failed else "intact"
        if not text and present == {"", "x"} and yes_is_failed is not None:
            return "intact" if yes_is_failed else "failed"  # A box that was not ticked.
        if yes_is_failed and not text.isdecimal() and is_date(text):
            return "failed"  # Under "Failure date".
        is_a_mode = column == table.roles.get("mode") and re.search(r"\w", text) and not hints_at_intact(text)
        return (
            censoring
            or meaning_of(text)
            or ("failed" if is_a_mode and word not in {*_NOTHING, "1", *YES, *NO} else None)
        )

    known = {text: found for text in texts if (found := meaning(text))}
    meanings = cells.replace_strict(known, default=None, return_dtype=pl.String)
    unknown = [text for text in texts if text and text not in known]
    complaint = tr(
        "is neither failed nor intact. Add it to dataset.failed_words or dataset.intact_words; or, if such a "
        "unit failed at some time before its row's, to dataset.failed_before_words."
    )
    question = about_words(table, unknown)
    if cells.str.contains(r"^(?:[3-9]|\d\d+)$").any():
        complaint += tr(" If the column counts failures, name it in dataset.columns.count.")
        question = question_about(
            table, column, as_role(table, column, "count", tr("the number of failures in each row"))
        )
    problems = table.problems(meanings.is_null() & (cells != ""), column, asking(complaint, question))
    words = tuple(StatusWord(text, found != "intact") for text, found in known.items())
    return Status(meanings, words, problems, tuple(_notes(header, known, own)))


def _own_words(spec: LifeSpec) -> dict[str, Meaning]:
    own: dict[str, Meaning] = {}
    for meaning, name in _LISTS.items():
        for text in getattr(spec, name):
            if (other := own.setdefault(word_of(text), meaning)) != meaning:
                raise ReportgenError(
                    tr(
                        "{text} is in both dataset.{one} and dataset.{other}. Remove one.",
                        text=quoted(text),
                        one=_LISTS[other],
                        other=name,
                    )
                )
    # Whoever says what 1 means has also said what 0 means.
    for pair in (("0", "1"), ("ja", "nein"), ("yes", "no"), ("true", "false")):
        for one, opposite in (pair, pair[::-1]):
            if one in own:
                own.setdefault(opposite, "failed" if own[one] == "intact" else "intact")
    return own


def about_words(table: Table, unknown: list[str]) -> Question | None:
    """Several words are asked about at once, since most of them name some damage."""
    header = quoted(table.headers[table.roles["status"]])
    if len(unknown) == 1:
        answers = [Answer(str(said), f"dataset.{_LISTS[meaning]}", unknown) for meaning, said in _SAID.items()]
        cell = quoted(unknown[0]) if unknown[0] else tr("an empty cell")
        return Question(tr("What does {cell} in the column {header} mean?", cell=cell, header=header), tuple(answers))
    answers = [
        Answer(tr("all mean {said}", said=_SAID[one]), f"dataset.{_LISTS[one]}", unknown)
        for one in ("failed", "intact")
    ]
    for word in unknown[:_MOST_ASKED]:
        others = [one for one in unknown if one != word]
        answers.append(
            Answer(
                tr("only {word} means intact", word=quoted(word)),
                "dataset",
                {"intact_words": [word], "failed_words": others},
            )
        )
    for word in unknown[:_MOST_ASKED] if len(unknown) > 2 else ():
        answers.append(
            Answer(
                tr("{word} means intact; ask again about the others", word=quoted(word)), "dataset.intact_words", [word]
            )
        )
    return (
        Question(
            tr("What do {unknown} in the column {header} mean?", unknown=listed(unknown, _MOST_ASKED), header=header),
            tuple(answers),
        )
        if unknown
        else None
    )


def _notes(header: str, known: dict[str, Meaning], own: dict[str, Meaning]) -> Iterator[Note]:
    guessed = {text: meaning for text, meaning in known.items() if word_of(text) not in own}
    # On a test sheet, a result of 1 often means passed.
    if (
        re.search("ergebnis|result|outcome", key(header))
        and {"0", "1"} & set(map(word_of, guessed))
        and "=" not in header
    ):
        answers = (
            Answer(tr("failed"), "dataset.failed_words", ["1"]),
            Answer(tr("passed"), "dataset.intact_words", ["1"]),
        )
        question = Question(tr("What does 1 in the column {header} mean?", header=quoted(header)), answers)
        yield Note.warning("one_read_as_failed", header=header).asking(question)
    if before := [text for text, meaning in known.items() if meaning == "failed_before"]:
        yield Note.warning("left_censored", "note", word=before[0][:60])
    plain_words = {*FAILED, *INTACT, *YES, *NO, *REPAIRED, *ENDS_A_LOG, "0", "1", ""}
    if any(word_of(text) not in plain_words and not kind_of_censoring(word_of(text)) for text in guessed):
        yield Note.warning("remarks_read", "note", header=header)


def with_status_found_by_content(table: Table) -> Table:
    """Missing a status column would make every unit a failure, so the unused columns are searched for one."""
    mode = table.roles.get("mode")
    columns = [*table.open_columns, *filter(None, [mode])]
    sure = [column for column in columns if _is_a_status(table, column)]
    if len(sure) == 1:
        note = Note.warning("status_by_content", "note", header=table.headers[sure[0]])
        return table.giving("status", sure[0]).noting(*[note] * (sure[0] != mode))
    for column in sure or [one for one in columns if _may_be_a_status(table, one)]:
        header = table.headers[column]
        message = tr(
            "{name}: the column {header} may say which units are intact. If it does, set "
            "dataset.columns.status to {header}. If it holds their number or times, give them rows of their "
            "own, with a status. Only if every row is a failure, set that key to null.",
            name=table.name,
            header=quoted(header),
        )
        answers = [
            as_role(table, one, "status", tr("the column {header} says so", header=quoted(table.headers[one])))
            for one in sure or [column]
        ]
        answers.append(Answer(tr("none: every row is a failure"), "dataset.columns.status", None))
        question = Question(
            tr("Which units of {name} are intact?", name=table.source.name),
            tuple(answers),
            table.contents(column).samples,
        )
        raise ReportgenError(asking(message, question))
    return table


def _texts(table: Table, column: str) -> list[str]:
    """Intact units are often all at the end. A column of many different texts is no status."""
    if len(table.contents(column).distinct) > _MOST_WORDS / 4:
        return table.contents(column).distinct
    return table.cells[column].drop_nulls().unique().sort().head(_MOST_WORDS).to_list()


def _is_a_status(table: Table, column: str) -> bool:
    """Single letters could be anything."""
    texts = _texts(table, column)
    meanings = [meaning_of(text) for text in texts]
    found = set(map(word_of, texts))
    if found & ENDS_A_LOG and found & (REPAIRED | FAILED) and found <= REPAIRED | FAILED | ENDS_A_LOG:
        return True
    spelt_out = any(meaning and len(word_of(text)) > 1 for text, meaning in zip(texts, meanings, strict=True))
    if column == table.roles.get("mode"):
        return any(
            meaning == "intact" and len(word_of(text)) > 1 for text, meaning in zip(texts, meanings, strict=True)
        )
    return "intact" in meanings and None not in meanings and spelt_out


def _may_be_a_status(table: Table, column: str) -> bool:
    texts = _texts(table, column)
    found = set(map(word_of, texts))
    if column == table.roles.get("mode") and found & _NOTHING:
        return True
    is_flag = found == {"0", "1"} or bool(found & YES and found <= YES | NO)
    in_letters = "f" in found and bool(found & {"s", "c"})
    says_intact = any(hints_at_intact(text) or meaning_of(text) == "intact" for text in texts if len(word_of(text)) > 1)
    in_censoring = {kind_of_censoring(word) for word in found} >= {"intact", "failed_before"} and len(found) > 2
    return is_flag or in_letters or says_intact or in_censoring or sense_of(table.headers[column])[1] is False
