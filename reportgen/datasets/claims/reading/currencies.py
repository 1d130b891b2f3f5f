"""Bringing all costs into one currency, at the job's rates."""

import re
from collections.abc import Mapping

import polars as pl

from reportgen.datasets.claims.reading.typed import Typed, added_up, amount_in
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.notes import Note
from reportgen.questions import Answer, Question, asking
from reportgen.tables.headers import CURRENCIES, CURRENCY_CODES
from reportgen.tables.table import Table
from reportgen.tables.values.contents import Contents

_CODES = {
    *CURRENCIES.split("|")[3:],
    *[
        "RON",
        "BGN",
        "TRY",
        "RUB",
        "UAH",
        "ISK",
        "ILS",
        "SAR",
        "EGP",
        "MAD",
        "TND",
        "ARS",
        "CLP",
        "COP",
        "PEN",
        "IDR",
        "MYR",
        "PHP",
        "VND",
        "RSD",
    ],
}
_ALSO_COUNTRIES = {"TRY", "MAD", "COP", "PEN", "SAR", "RON", "PHP"}
"""Or words, or other abbreviations. They prove nothing by themselves."""


def code_of(text: str) -> str:
    return CURRENCY_CODES.get(text.upper(), text.upper())


def names_currencies(contents: Contents) -> bool:
    """Whatever its header."""
    codes = [code_of(text) for text in contents.filled]
    return sum(code in _CODES for code in codes) >= 0.9 * len(codes) and bool(set(codes) & _CODES - _ALSO_COUNTRIES)


def _in_header(header: str) -> str | None:
    found = re.search(rf"(?<![A-Z])[TK]?({CURRENCIES}|EURO)(?![A-Z])", header.upper())
    return code_of(found[1]) if found else None


def _of_each_row(table: Table, column: str) -> pl.Series:
    """As the column of currencies says, or else the cell, or else the header."""
    named = [pl.col(one) for one in table.columns_of("currency")]
    texts = table.cells.select(pl.coalesce(*named, pl.col(column).str.extract(f"({CURRENCIES})"))).to_series()
    codes = {text: code_of(text) for text in texts.drop_nulls().unique()}
    return texts.replace_strict(codes, default=_in_header(table.headers[column]), return_dtype=pl.String)


def in_one_currency(
    claims: Typed, counting: pl.Expr, rates: Mapping[str, float], stated: str | None
) -> tuple[Typed, str | None]:
    """`counting` are the rows that need a rate, and `stated` is the job's currency. Also returns the one used."""
    table, columns = claims.table, claims.table.columns_of("cost")
    if not columns:
        return claims, None
    rates = {code_of(code): rate for code, rate in rates.items()}
    codes = {column: _of_each_row(table, column) for column in columns}
    paid = {
        one: claims.rows.select(counting & (pl.col(amount_in(one)) != 0)).to_series().fill_null(value=False)
        for one in columns
    }
    counts = pl.concat([codes[one].filter(paid[one]).rename("code") for one in columns]).drop_nulls().value_counts()
    present = counts.sort("count", "code", descending=[True, False])["code"].to_list()
    promised = [code for column in columns[:1] if (code := _in_header(table.headers[column]))]
    wanted = code_of(stated) if stated and code_of(stated) in _CODES else None
    if len({*present, *promised}) <= 1 and rates.get(next(iter(present), ""), 1) == 1:
        # "Total" beside "Parts $" and "Labor $" is in their currency.
        beside = {code for one in table.unused if (code := _in_header(table.headers[one]))}
        own = next(iter([*present, *promised, *(beside if len(beside) == 1 and not stated else ())]), None)
        differs = own and wanted and own != wanted
        return claims.noting(*[Note.warning("currency_differs", job=wanted, file=own)] if differs else []), own

    unrated = [code for code in present if rates.get(code, 1) == 1]
    target = wanted or next(iter([*(code for code, rate in rates.items() if rate == 1), *promised, *unrated]), stated)
    if missing := [code for code in sorted(present) if code != target and code not in rates]:
        raise _no_rates(table, sorted({*present, *promised}), missing, str(target), is_promised=bool(promised))
    if target is None or rates.get(target, 1) != 1:
        raise ReportgenError(
            f"{table.name}: the rates (dataset.exchange_rates) do not say which currency they lead to. "
            "Name it in the job, as in  currency: EUR  and give no rate for that one."
        )
    for column in columns:
        cure = "has no currency, though other rows have several. Enter it."
        if len(present) > 1 and (problems := table.problems(paid[column] & codes[column].is_null(), column, cure)):
            raise ReportgenError(*problems)
    usual = rates.get(present[0], 1.0) if len(present) == 1 else 1.0
    amounts = [
        pl.col(amount_in(one)) * codes[one].replace_strict(rates, default=usual, return_dtype=pl.Float64)
        for one in columns
    ]
    used = [{"code": code, "rate": rates[code]} for code in sorted(present) if code != target][:20]
    is_doubtful = bool(promised) and claims.has("currency")
    note = Note.warning(
        "currencies_converted",
        "caution" if is_doubtful else "note",
        rates=used,
        to=target,
        header=table.headers[columns[0]] if is_doubtful else None,
    )
    return claims.with_columns(cost=added_up(amounts).round(6)).noting(note), target


def _no_rates(
    table: Table, present: list[str], missing: list[str], target: str, *, is_promised: bool
) -> ReportgenError:
    column = table.roles.get("currency", table.roles["cost"])
    example = ", ".join(f"{quoted(code, 10)[1:-1]}: …" for code in missing[:8])
    message = (
        f"{table.name}: the costs are in several currencies ({listed(present)}), by the column "
        f"{quoted(table.headers[column])}. Give the value of one unit of each in {target}, as in  "
        f"exchange_rates: {{{example}}}  under dataset."
    )
    rates = {"currency": target, "dataset": {"exchange_rates": dict.fromkeys(missing, 1.0)}}
    answers = [Answer(f"convert them: the value of one unit in {target}", "", rates, is_typed=True)]
    if "currency" in table.roles and is_promised:
        message += f" If all amounts are in {target} already, set dataset.columns.currency to null."
        answers.append(Answer(f"all amounts are in {target} already", "dataset.columns.currency", None))
    answers.append(Answer("leave the costs out", "dataset.columns.cost", None))
    question = Question(f"The costs are in {', '.join(present)}. What should be done?", tuple(answers))
    return ReportgenError(asking(f"{message} To do without costs, set dataset.columns.cost to null.", question))
