"""Bringing all costs into one currency, at the job's rates."""

from collections.abc import Mapping

import polars as pl

from reportgen.datasets.claims.reading.typed import Typed, added_up, amount_in
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, asking
from reportgen.tables.headers import CURRENCIES
from reportgen.tables.table import Table
from reportgen.tables.values.currency_codes import KNOWN_CODES, NEARLY_ALL, code_of, currency_in


def _of_each_row(table: Table, column: str) -> pl.Series:
    """As its column of currencies says, or else the cell, or else the header."""
    named = [pl.col(table.nearest(column, table.columns_of("currency")))] if "currency" in table.roles else []
    texts = table.cells.select(pl.coalesce(*named, pl.col(column).str.extract(f"({CURRENCIES})"))).to_series()
    codes = {text: code_of(text) for text in texts.drop_nulls().unique()}
    return texts.replace_strict(codes, default=currency_in(table.headers[column]), return_dtype=pl.String)


def _with_blanks_filled(table: Table, column: str, codes: pl.Series, paid: pl.Series, stated: str | None) -> pl.Series:
    """A few blanks among one currency are that one. More, or among several, are the job's own, which needs no mark."""
    named = codes.filter(paid).drop_nulls()
    if named.len() in (0, paid.sum()):
        return codes
    if named.n_unique() == 1 and named.len() >= NEARLY_ALL * int(paid.sum()):
        return codes.fill_null(named[0])
    if stated is None:
        cure = tr(
            "has no currency, though other rows have {codes}. Name its own as the job's currency.",
            codes=listed(named.unique().sort(), 4),
        )
        answer = Answer(tr("their currency, such as EUR"), "currency", "EUR", is_typed=True)
        question = Question(tr("Only some amounts name a currency. Which have the others?"), (answer,))
        raise ReportgenError(*table.problems(paid & codes.is_null(), column, asking(cure, question))[:1])
    return codes.fill_null(code_of(stated))


def in_one_currency(
    claims: Typed, counting: pl.Expr, rates: Mapping[str, float], stated: str | None
) -> tuple[Typed, str | None]:
    """`counting` are the rows that need a rate, and `stated` is the job's currency. Also returns the one used."""
    table, columns = claims.table, claims.table.columns_of("cost")
    if not columns:
        return claims, None
    rates, codes, used = {code_of(code): rate for code, rate in rates.items()}, {}, []
    for column in columns:
        paid = claims.rows.select(counting & (pl.col(amount_in(column)) != 0)).to_series().fill_null(value=False)
        codes[column] = _with_blanks_filled(table, column, _of_each_row(table, column), paid, stated)
        used.append(codes[column].filter(paid).drop_nulls().rename("code"))
    present = pl.concat(used).value_counts().sort("count", "code", descending=[True, False])["code"].to_list()
    promised = [code for column in columns[:1] if (code := currency_in(table.headers[column]))]
    wanted = code_of(stated) if stated and code_of(stated) in KNOWN_CODES else None
    if len({*present, *promised}) <= 1 and rates.get(next(iter(present), ""), 1) == 1:
        # "Total" beside "Parts $" and "Labor $" is in their currency.
        beside = {code for one in table.unused if (code := currency_in(table.headers[one]))}
        own = next(iter([*present, *promised, *(beside if len(beside) == 1 and not stated else ())]), None)
        differs = own and wanted and own != wanted
        return claims.noting(*[Note.warning("currency_differs", job=wanted, file=own)] if differs else []), own

    # Without a word from the job, the most likely currency of the company.
    unrated = sorted((code for code in present if code not in rates), key=lambda code: code != "EUR")
    target = wanted or next(
        iter(
            [
                *(code for code, rate in rates.items() if rate == 1),
                *(one for one in promised if one not in rates),
                *unrated,
            ]
        ),
        stated,
    )
    if missing := sorted(set(unrated) - {target}):
        raise _no_rates(table, sorted({*present, *promised}), missing, str(target))
    if target is None or rates.get(target, 1) != 1:
        raise ReportgenError(
            tr(
                "{name}: the rates (dataset.exchange_rates) do not say which currency they lead to. Name it in "
                "the job, as in  currency: EUR  and give no rate for that one.",
                name=table.name,
            )
        )
    amounts = [
        pl.col(amount_in(one)) * codes[one].replace_strict(rates, default=1.0, return_dtype=pl.Float64)
        for one in columns
    ]
    applied = [{"code": code, "rate": rates[code]} for code in sorted(present) if code != target][:20]
    header = table.headers[columns[0]] if promised and claims.has("currency") else None
    note = Note.warning(
        "currencies_converted", "caution" if header else "note", rates=applied, to=target, header=header
    )
    return claims.with_columns(cost=added_up(amounts).round(6)).noting(note), target


def _no_rates(table: Table, present: list[str], missing: list[str], target: str) -> ReportgenError:
    column = table.roles.get("currency", table.roles["cost"])
    example = ", ".join(f"{quoted(code, 10)[1:-1]}: …" for code in missing[:8])
    message = tr(
        "{name}: the costs are in several currencies ({present}), by the column {header}. Give the value of "
        "one unit of each in {target}, as in  exchange_rates: {{{example}}}  under dataset.",
        name=table.name,
        present=listed(present),
        header=quoted(table.headers[column]),
        target=target,
        example=example,
    )
    rates = {"currency": target, "dataset": {"exchange_rates": dict.fromkeys(missing, 1.0)}}
    answers = [Answer(tr("convert them: the value of one unit in {target}", target=target), "", rates, is_typed=True)]
    if "currency" in table.roles:
        message += tr(" If all amounts are in {target} already, set dataset.columns.currency to null.", target=target)
        answers.append(
            Answer(tr("all amounts are in {target} already", target=target), "dataset.columns.currency", None)
        )
    answers.append(Answer(tr("leave the costs out"), "dataset.columns.cost", None))
    question = Question(
        tr("The costs are in {present}. What should be done?", present=", ".join(present)), tuple(answers)
    )
    return ReportgenError(
        asking(tr("{message} To do without costs, set dataset.columns.cost to null.", message=message), question)
    )
