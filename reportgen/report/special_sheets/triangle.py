"""The workbook's sheet on which a controller can redo a forecast's cross-check."""

from typing import Any

import numpy as np

from reportgen.analyses.forecast.result import ForecastResult
from reportgen.core.months import month_name
from reportgen.report.sheets import Row, Sheet
from reportgen.report.wording import Wording


def add_triangle(book: Any, result: ForecastResult, words: Wording) -> None:
    if (check := result.cross_check) is None:
        return
    found = {"per_unit": check.per_unit, "chain_ladder": check.chain_ladder}
    methods = {name: one.development for name, one in found.items() if one}
    before = [check.units, np.nansum(check.triangle, axis=1), *(one.to_come.sum(axis=1) for one in methods.values())]
    header: Row = [
        words.label("production_month"),
        words.label("units"),
        words.text("triangle.so_far"),
        *(f"{words.label('to_come')}: {words.label(name)}" for name in methods),
        *range(check.triangle.shape[1]),
    ]
    rows: list[Row] = [
        [month_name(month), *(None if np.isnan(cell) else cell for cell in cells)]
        for month, cells in zip(check.months, np.column_stack([*before, check.triangle]).tolist(), strict=True)
    ]
    rows.append([words.text("triangle.sum"), *(float(column.sum()) for column in before)])
    for key, one in zip(("triangle.rates", "triangle.factors"), methods.values(), strict=False):
        rows.append([words.text(key), *[None] * len(before), *one.steps.tolist()])

    sheet = Sheet(book, words.text("sheet.triangle"), [26, 12, 12, *[22] * len(methods), 8], last_column=len(header))
    sheet.table(words.text("triangle.title"), header, rows)
    steps = [words.text(f"triangle.how_{name}") for name in (*methods, "costs")]
    steps += [words.text("triangle.how_this_month", count=result.this_month)] if result.this_month else []
    steps += [words.text("triangle.how_cover", share=result.claims_cover)] if result.claims_cover < 1 else []
    sheet.remarks(words.text("triangle.how"), steps)
