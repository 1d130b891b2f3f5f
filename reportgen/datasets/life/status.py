"""Which rows are failures, from a column of words or of 1 and 0."""

import re
from dataclasses import dataclass, replace

import polars as pl

from reportgen.datasets.life.spec import LifeSpec
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.notes import Note
from reportgen.tables.account import StatusWord
from reportgen.tables.headers import key, keys, plain, split_unit, words
from reportgen.tables.table import Table

FAILED = keys(
    "f, failed, failure, fail, failures, broken, defective, defect, event, nok, not ok, "
    "ausfall, ausfälle, ausgefallen, n.i.O., nicht i.O., nicht in Ordnung, defekt, bruch, gebrochen, schaden, "
    "nicht bestanden"
)
INTACT = keys(
    "s, c, suspended, suspension, suspensions, censored, right censored, intact, survived, survivor, survivors, "
    "running, runout, ok, pass, passed, unfailed, not failed, no failure, i.O., in Ordnung, intakt, intakte, "
    "durchläufer, zensiert, rechtszensiert, überlebt, kein ausfall, nicht ausgefallen, ohne ausfall, läuft, "
    "läuft noch, in betrieb, bestanden, o.B., ohne Befund, ohne Bruch, DL"
)
_YES, _NO = keys("true, wahr, yes, y, ja, j, x"), keys("false, falsch, no, n, nein")
_HINTS_OF_INTACT = re.compile(
    r"^(?:keine?[rs]?|none)$|(?:kein|ohne)(?:ausfall|bruch|schaden)|nofailure|intakt|intact|durchlaeufer|abgebrochen|suspended"
)
_NEGATIONS = {"not", "no", "non", "nicht", "kein", "ohne"}


@dataclass(frozen=True, eq=False)
class Status:
    failed: pl.Series
    """Null where the cell is empty or not understood."""
    words: tuple[StatusWord, ...]
    problems: list[str]
    notes: tuple[Note, ...]


def read_status(table: Table, spec: LifeSpec) -> Status:
    column = table.roles["status"]
    header = table.headers[column]
    own = {_word(word): True for word in spec.failed_words}
    if both := [word for word in spec.intact_words if _word(word) in own]:
        raise ReportgenError(f"{listed(both)} is in both dataset.failed_words and dataset.intact_words. Remove one.")
    own |= {_word(word): False for word in spec.intact_words}
    # Whoever says what 1 means has also said what 0 means.
    for one, other in (("0", "1"), ("1", "0")):
        if one in own:
            own.setdefault(other, not own[one])

    cells = table.cells[column].fill_null("")
    one_is_failed, yes_is_failed = _sense_of(header)
    meanings = {}
    for text in cells.unique().sort().head(1000):
        word = _word(text)
        meaning = own.get(word, True if word in FAILED else False if word in INTACT else None)
        if meaning is None and word in ("0", "1") and one_is_failed is not None:
            meaning = (word == "1") == one_is_failed
        if meaning is None and word in _YES | _NO and yes_is_failed is not None:
            meaning = (word in _YES) == yes_is_failed
        if meaning is not None:
            meanings[text] = meaning
    failed = cells.replace_strict(meanings, default=None, return_dtype=pl.Boolean)
    complaint = "is neither failed nor intact. Add it to dataset.failed_words or dataset.intact_words."
    if cells.str.contains(r"^(?:[3-9]|\d\d+)$").any():
        complaint += " If the column counts units, name it in dataset.columns.count, and give intact units own rows."
    problems = table.problems(failed.is_null() & (cells != ""), column, complaint)
    # On a test sheet, a result of 1 often means passed.
    doubtful = key(header) in ("ergebnis", "result", "outcome") and {"0", "1"} & (set(map(_word, meanings)) - set(own))
    notes = (Note.warning("one_read_as_failed", header=header),) if doubtful else ()
    return Status(failed, tuple(StatusWord(*item) for item in meanings.items()), problems, notes)


def with_status_found_by_content(table: Table) -> Table:
    """Missing a status column would make every unit a failure, so the unused columns are searched for one."""
    for column in [*table.unused, *filter(None, [table.roles.get("mode")])]:
        header = table.headers[column]
        found = {_word(text) for text in table.cells[column].head(5000).drop_nulls().unique()}
        known = found & (FAILED | INTACT)
        if known == found and known & INTACT and max(map(len, known)) > 1 and column in table.unused:
            table = replace(table, roles={**table.roles, "status": column})
            return table.noting(Note.warning("status_by_content", "note", header=header))
        hinted = any(_HINTS_OF_INTACT.search(key(word)) for word in found)
        hinted |= column == table.roles.get("mode") and bool(found & {"-", "–"})
        is_flag = found == {"0", "1"} or (found & _YES and found <= _YES | _NO)
        if is_flag or known & INTACT - {"c", "s"} or known >= {"f", "s"} or hinted or _sense_of(header)[1] is False:
            raise ReportgenError(
                f"{table.name}: the column {quoted(header)} may say which units are intact. If it does, set "
                f"dataset.columns.status to {quoted(header)}. If it holds their number or times, give them rows of "
                "their own, with a status. Only if every row is a failure, set that key to null."
            )
    return table


def _word(text: str) -> str:
    if number := re.fullmatch(r"([+-]?\d+)(?:[.,]0*)?(?:e\+?0+)?", plain(text)):
        return number[1]
    return plain(text) if re.search(r"\d|\?", text) else key(text) or plain(text)


def _sense_of(header: str) -> tuple[bool | None, bool | None]:
    """Whether 1, and whether "yes", means failed under this header. None: it cannot be told."""
    name = split_unit(header)[0]
    if "=" in header:
        # A legend such as "Status (1 = intakt)" speaks for itself.
        legend = re.search(r"\b([01]) ?= ?([^\d,;/)\]]+)", header)
        meaning = key(legend[2]) if legend else ""
        return ((meaning in FAILED) == (legend[1] == "1") if legend and meaning in FAILED | INTACT else None), None
    parts = words(re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name))
    if key(name) in FAILED | {"uncensored", "unzensiert"}:
        return True, True
    if key(name) in INTACT - {"s"}:
        return False, False
    says_failed = any(part in FAILED for part in parts if len(part) > 1)
    says_intact = any(part in INTACT for part in parts if len(part) > 1)
    if says_failed != says_intact:
        sense = says_failed != bool(_NEGATIONS & set(parts))
        return sense, sense
    # Textbooks use "censor" and "cens" both ways round.
    return (None if says_failed or re.search("cens|zens", key(name)) else True), None
