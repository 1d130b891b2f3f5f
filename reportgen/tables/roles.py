"""Which column plays which role: as the job says, else by its header and what it holds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import permutations

from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.questions import Answer, Question, asking
from reportgen.tables.table import Table
from reportgen.tables.vocabulary import BY_WORDS, OWN_NAME, USUAL, VAGUE, Vocabulary

Mapped = Mapping[str, str | None]
_MOST_OFFERED = 12


def assign_roles(table: Table, vocabulary: Vocabulary, mapped: Mapped, ignored: Sequence[str] = ()) -> Table:
    """A role that is needed may still be missing afterwards; `lacking` gives the error for that."""
    roles = {role: table.column(header, f"dataset.columns.{role}") for role, header in mapped.items() if header}
    for role, column in roles.items():
        if {one for one in roles if roles[one] == column} not in ({role}, set(vocabulary.may_share)):
            raise ReportgenError(
                tr(
                    "{name}: dataset.columns gives the column {header} two roles. Remove one.",
                    name=table.name,
                    header=quoted(table.headers[column]),
                )
            )
    table = table.ignoring(ignored)
    closed = {*mapped}
    if vocabulary.needed_exclude_each_other and roles.keys() & set(vocabulary.one_needed):
        closed |= set(vocabulary.one_needed)
    for role, other in permutations(vocabulary.may_share, 2):
        if role in roles and other not in mapped and vocabulary.match(table.headers[roles[role]]) == other:
            roles[other] = roles[role]
    matches = {
        column: _fitting(table, column, vocabulary)
        for column in table.headers
        if column not in table.ignored and column not in roles.values()
    }
    problems: list[str] = []
    by_words: set[str] = set()
    # Words come twice: "Claim date" is the report date once another column is the repair date.
    for strength in (OWN_NAME, USUAL, BY_WORDS, BY_WORDS, VAGUE, BY_WORDS):
        for role in vocabulary.usual:
            free = {column: own for column, own in matches.items() if column not in roles.values()}
            if role in closed or role in roles:
                continue
            best = [column for column, own in free.items() if own.get(role) == strength]
            if strength == VAGUE:
                best += [
                    column for column in free if vocabulary.is_vague(table.headers[column], role) and column not in best
                ]
            if strength == BY_WORDS:
                best = [column for column in best if free[column].keys() - closed - roles.keys() == {role}]
            if len(best) == 1:
                roles[role] = best[0]
                by_words |= {role} if strength == BY_WORDS else set()
            elif best and strength != BY_WORDS and role not in vocabulary.told_by_contents:
                problems.append(several_could_be(table, role, vocabulary, best))
                closed.add(role)
            elif best and role in vocabulary.told_by_contents:
                closed.add(role)
    # A header that could be the date of the repair or of its report is the one that no table can do without.
    needed = vocabulary.one_needed[0]
    last_resort = [column for column, own in matches.items() if needed in own and column not in roles.values()]
    if len(last_resort) == 1 and needed not in closed and not roles.keys() & set(vocabulary.one_needed):
        roles[needed] = last_resort[0]
    if problems:
        raise ReportgenError(*problems)
    return replace(
        table,
        roles={role: roles[role] for role in vocabulary.usual if role in roles},
        by_words=frozenset(by_words),
        needed=frozenset(roles[role] for role in vocabulary.one_needed if role in roles),
        free_text=frozenset(roles[role] for role in vocabulary.free_text if role in roles),
    )


def _fitting(table: Table, column: str, vocabulary: Vocabulary) -> dict[str, int]:
    """A reading by words must be borne out by the cells. If it is, it beats a usual name that they belie."""

    def is_borne_out(role: str) -> bool:
        return role not in vocabulary.holds or table.contents(column).holds(vocabulary.holds[role])

    matches = vocabulary.matches(table.headers[column])
    by_words = {role: strength for role, strength in matches.items() if strength == BY_WORDS and is_borne_out(role)}
    named = {role: strength for role, strength in matches.items() if strength != BY_WORDS}
    if any(strength > BY_WORDS for strength in named.values()) and (not by_words or all(map(is_borne_out, named))):
        return named
    return {role: strength for role, strength in named.items() if strength == VAGUE} | by_words


def several_could_be(table: Table, role: str, vocabulary: Vocabulary, columns: list[str]) -> str:
    table.column(
        table.headers[columns[0]], tr("the {role}", role=role)
    )  # Refuses equal headers, which no job can tell apart.
    return asking(
        tr(
            "{name}, row {header_row}: the columns {columns} could each be the {role}. Name one in "
            "dataset.columns.{role}, as in  columns: {{{role}: {header}}}",
            name=table.name,
            header_row=table.header_row,
            columns=listed(table.headers[one] for one in columns),
            role=role,
            header=quoted(table.headers[columns[0]]),
        ),
        which_column(table, role, vocabulary, columns),
    )


def which_column(
    table: Table, role: str, vocabulary: Vocabulary, columns: Sequence[str], *more: Answer
) -> Question | None:
    answers = (*offers(table, role, columns), *more)
    return (
        Question(
            tr("Which column of {name} holds {meaning}?", name=table.source.name, meaning=vocabulary.meaning(role)),
            answers,
        )
        if answers
        else None
    )


def offers(table: Table, role: str, columns: Sequence[str]) -> Iterator[Answer]:
    for column in columns[:_MOST_OFFERED]:
        header = table.headers[column]
        yield Answer(
            f"{quoted(header)}: {', '.join(table.contents(column).samples[:3])}", f"dataset.columns.{role}", header
        )


def lacking(table: Table, role: str, vocabulary: Vocabulary, *more: Answer, advice: str = "") -> ReportgenError:
    """The error for a role that is needed and not found. It offers the columns whose cells would suit."""
    suitable = [one for one in table.open_columns if table.contents(one).holds(vocabulary.holds[role])]
    suitable.sort(key=lambda one: role not in vocabulary.hints(table.headers[one]))
    message = tr(
        "{name} has no column that is known to hold {meaning}. Its headers, in row {header_row}, are "
        "{headers}. Name the column in dataset.columns.{role}.{advice} If the headers are in another row, set "
        "dataset.header_row.",
        name=table.name,
        meaning=vocabulary.meaning(role),
        header_row=table.header_row,
        headers=listed(table.headers.values()),
        role=role,
        advice=advice,
    )
    return ReportgenError(asking(message, which_column(table, role, vocabulary, suitable, *more)))
