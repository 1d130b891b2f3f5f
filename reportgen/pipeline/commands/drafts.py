"""Telling from a data file what kind of job it needs."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from reportgen.datasets.claims.spec import ClaimsSpec, ProductionSpec
from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.datasets.isochrones.spec import IsochronesSpec
from reportgen.datasets.kinds import load_dataset
from reportgen.datasets.life.dataset import LifeDataset
from reportgen.datasets.life.headers import LIFE_HEADERS
from reportgen.datasets.life.spec import LifeSpec
from reportgen.datasets.month_tables import age_in
from reportgen.datasets.nevada.spec import NevadaSpec
from reportgen.errors import ReportgenError
from reportgen.job.starter import Draft
from reportgen.tables.dates import is_date
from reportgen.tables.layout import find_table
from reportgen.tables.numbers import LOOKS_NUMERIC
from reportgen.tables.wide import find_wide_table


def draft_for(data_file: Path, sheet: str | None, production: Path | None) -> Draft:
    if production and (claims := _claims(data_file, sheet, production)):
        return claims
    for find in (_wide, _claims):
        with suppress(ReportgenError):
            if draft := find(data_file, sheet):
                return draft
    return _life(data_file, sheet)


def _wide(data_file: Path, sheet: str | None) -> Draft | None:
    spec: NevadaSpec | IsochronesSpec = NevadaSpec(path=data_file.name, sheet=sheet)
    headers = list(find_wide_table(data_file, spec, "produced", "").headers.values())
    if sum(map(is_date, headers)) >= 2:
        draft = Draft("nevada", headers, ["by_age", "forecast", "isochrones"])
    elif sum(age_in(header) is not None for header in headers) >= 2:
        draft, spec = (
            Draft("isochrones", headers, ["isochrones", "b_chart"]),
            IsochronesSpec(path=spec.path, sheet=sheet),
        )
    else:
        return None
    try:
        load_dataset(spec, data_file.parent, None)
    except ReportgenError as error:
        return replace(draft, open_questions=error.problems)
    return draft


def _claims(data_file: Path, sheet: str | None, production: Path | None = None) -> Draft | None:
    """Unless the production figures say so, it takes dates of repair and of production or sale."""
    units = ProductionSpec(path=str(production.resolve())) if production else None
    spec = ClaimsSpec(path=data_file.name, sheet=sheet, production=units)
    table = find_table(data_file, spec, CLAIM_HEADERS, {})
    columns = {match[0]: column for column, header in table.headers.items() if (match := CLAIM_HEADERS.match(header))}
    dated = {role for role, column in columns.items() if any(map(is_date, table.cells[column].drop_nulls().head(3)))}
    if not (production or (dated & {"failed", "reported"} and dated & {"produced", "in_service"})):
        return None
    with_distance = ["prognosis"] if "mileage" in columns else ["by_age"]
    draft = Draft(
        "claims", list(table.headers.values()), ["isochrones", "early_warning", "forecast", *with_distance], ["b_chart"]
    )
    try:
        found = load_dataset(spec, data_file.parent, None).account.columns
    except ReportgenError as error:
        return replace(draft, open_questions=error.problems)
    return replace(draft, columns={column.role: column.header for column in found})


def _life(data_file: Path, sheet: str | None) -> Draft:
    spec = LifeSpec(path=data_file.name, sheet=sheet)
    table = find_table(data_file, spec, LIFE_HEADERS, {})
    roles = {column: (LIFE_HEADERS.match(header) or [None])[0] for column, header in table.headers.items()}
    numeric = [
        table.headers[column]
        for column, role in roles.items()
        if role is None and table.cells[column].drop_nulls().head(50).str.contains(LOOKS_NUMERIC).mode().any()
    ]
    columns = {}
    if len(numeric) == 1 and not set(roles.values()) & set(LIFE_HEADERS.one_needed):
        columns = {"time": numeric[0]}
    draft = Draft("life", list(table.headers.values()), ["weibull"], ["weibayes"], columns)
    try:
        dataset = load_dataset(spec.model_copy(update={"columns": columns}), data_file.parent)
    except ReportgenError as error:
        return replace(draft, open_questions=error.problems)
    assert isinstance(dataset, LifeDataset)
    if not (dataset.data.has_intervals or dataset.data.failures.size >= 2):
        draft = replace(draft, analyses=["weibayes"], suggested=["weibull"])
    columns = {column.role: column.header for column in dataset.account.columns if table.header_row}
    return replace(draft, columns=columns, settings={"unit": dataset.unit} if dataset.unit else {})
