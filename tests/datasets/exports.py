"""One simulated fleet, and the many ways in which its claims and volumes may be saved."""

import csv
import html
import io
import quopri
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

import numpy as np
import xlsxwriter

AS_OF, WARRANTY = "2026-10-31", {"months": 18}
RATES = {"USD": 0.8, "GBP": 1.25}
WEEKS = [date.fromisocalendar(2024, 2, 4) + timedelta(weeks=step) for step in range(100)]
"""All units of a week are built on its Thursday, so that weeks and months hold the same units."""
BUILT = [200 + 7 * (step % 5) + step for step in range(100)]
HEADERS = {
    "claim": ("claim_id", "Antragsnr.", "Claim #", "Meldung"),
    "serial": ("unit_id", "Seriennr.", "Serial Number", "Geräte-Nr."),
    "produced": ("produced", "Prod.datum", "Mfg Date", "Herst.-Dat."),
    "in_service": ("in_service", "Erstzul.", "Purchase Date", "Termin 2"),
    "failed": ("failed", "Rep.datum", "Service Date", "Schadenstag"),
    "reported": ("reported", "Buch.dat.", "SubmittedOn", "Erfasst am"),
    "mileage": ("mileage", "Laufleistg", "Odometer Reading", "km-Stand"),
    "unit": ("mileage_unit", "ME", "UoM", "E1"),
    "currency": ("currency", "Währg", "Curr", "E2"),
    "cost": ("cost", "Betrag", "Total Paid", "Wert"),
    "parts": ("Parts", "Materialkosten", "Parts Cost", "Teilekosten"),
    "labour": ("Labour", "Lohnkosten", "Labor Cost", "Lohn"),
}
MONTHS = ["Jan", "Feb", "Mrz", "Apr", "Mai", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dez"]


@dataclass(frozen=True)
class Form:
    """The defaults give the clean files."""

    headers: int = 0
    lines: str = "one"
    """Or: repeated, blank, total."""
    cost_columns: bool = False
    currencies: bool = False
    miles: bool = False
    serial_only: bool = False
    volumes: str = "months"
    """Or: weeks, bare weeks, year and week, years by months, months by years, parts by months."""
    file: str = "csv"
    """Or: german, sap, mhtml, xlsx."""
    totals: bool = False


@cache
def claims():
    rng, found = np.random.default_rng(13), []
    for built, units in zip(WEEKS, BUILT, strict=True):
        for number in np.flatnonzero(rng.random(units) < 0.008):
            sold = built + timedelta(int(rng.integers(10, 90)))
            failed = sold + timedelta(int(700 * rng.beta(2, 2)) + 1)
            year, week, _ = built.isocalendar()
            claim = {
                "serial": f"DW{year % 100}{week:02}{number:04}",
                "produced": built,
                "in_service": sold,
                "failed": failed,
                "reported": failed + timedelta(int(rng.integers(0, 30))),
                "miles": int((failed - sold).days * rng.uniform(15, 40)),
                "parts": int(rng.integers(400, 1200)) / 4,
                "labour": int(rng.integers(1300, 2000)) / 4,
            }
            found += [claim] if claim["reported"] <= date.fromisoformat(AS_OF) else []
    return sorted(found, key=lambda claim: claim["reported"])


def claim_rows(form):
    rows = []
    for place, claim in enumerate(claims()):
        code = ("EUR", "USD", "GBP")[place % 3] if form.currencies else "EUR"
        in_miles, rate = form.miles and place % 4 == 0, RATES.get(code, 1)
        head = {"claim": f"A{7000 + place}", **{name: claim[name] for name in HEADERS if name in claim}}
        head |= {
            "mileage": claim["miles"] if in_miles else round(claim["miles"] * 1.609344),
            "unit": "MI" if in_miles else "KM",
        }
        parts, labour = head.pop("parts") / rate, head.pop("labour") / rate
        if form.serial_only:
            del head["produced"]
        for line, own in enumerate([(parts, labour)] if form.lines == "one" else [(parts, 0.0), (0.0, labour)]):
            own = (parts, labour) if form.lines == "total" else own
            amounts = dict(zip(("parts", "labour"), own, strict=True)) if form.cost_columns else {"cost": sum(own)}
            leading = dict.fromkeys(head) if line and form.lines == "blank" else head
            rows.append({**leading, "Pos.": 10 + 10 * line, **amounts, "currency": code})
    table = [
        [HEADERS[name][form.headers] if name in HEADERS else name for name in rows[0]],
        *(list(row.values()) for row in rows),
    ]
    sums = [sum(row[name] for row in rows) if name in ("cost", "parts", "labour") else None for name in rows[0]]
    return [*table, ["*", *sums[1:]]] if form.totals else table


def volume_rows(form):
    weeks = [(*built.isocalendar()[:2], units) for built, units in zip(WEEKS, BUILT, strict=True)]
    months = {}
    for built, units in zip(WEEKS, BUILT, strict=True):
        months[built.year, built.month] = months.get((built.year, built.month), 0) + units
    years = sorted({year for year, _ in months})
    by_years = [[year, *(months.get((year, month)) for month in range(1, 13))] for year in years]
    rows = {
        "months": [["Monat", "Menge"], *([f"{month:02}/{year}", units] for (year, month), units in months.items())],
        "weeks": [["Periode", "Units Built"], *([f"KW {week}/{year}", units] for year, week, units in weeks)],
        "bare weeks": [["Build Week", "Qty"], *([f"{year % 100}{week:02}", units] for year, week, units in weeks)],
        "year and week": [["Jahr", "KW", "Stückzahl"], *map(list, weeks)],
        "years by months": [["Jahr", *MONTHS], *by_years],
        "months by years": [list(row) for row in zip(["Monat", *MONTHS], *by_years, strict=True)],
        "parts by months": [
            ["Werk", *(f"{MONTHS[month - 1]} {year % 100}" for year, month in months)],
            ["Nord", *(units - 300 for units in months.values())],
            ["Süd", *[300] * len(months)],
        ],
    }[form.volumes]
    if not form.totals:
        return rows
    first = 2 if form.volumes == "year and week" else 1
    return [
        *rows,
        [
            "Gesamtergebnis",
            *[None] * (first - 1),
            *(sum(row[at] or 0 for row in rows[1:]) for at in range(first, len(rows[0]))),
        ],
    ]


def saved(rows, kind):
    def text(value):
        if isinstance(value, date):
            return value.isoformat() if kind == "csv" else value.strftime("%d.%m.%Y")
        if isinstance(value, float):
            return f"{value:.4f}".removesuffix("00").replace(".", "." if kind == "csv" else ",")
        return "" if value is None else str(value)

    header, *body = texts = [list(map(text, row)) for row in rows]
    if kind == "xlsx":
        with xlsxwriter.Workbook(buffer := io.BytesIO(), {"default_date_format": "dd.mm.yyyy"}) as book:
            sheet = book.add_worksheet()
            for place, row in enumerate([["Export"], [], *rows]):
                sheet.write_row(place, 0, row)
        return buffer.getvalue()
    if kind == "mhtml":
        page = "".join("<tr>" + "".join(f"<td>{html.escape(cell)}</td>" for cell in row) for row in texts)
        start = b"MIME-Version: 1.0\nContent-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n"
        return start + quopri.encodestring(f"<table>{page}</table>".encode())
    if kind == "sap":
        pages = (
            [f"02.11.2026     Liste     {start // 50 + 1}", "-" * 40, f"|{'|'.join(header)}|", f"|{'-' * 38}|"]
            + [f"|{'|'.join(row)}|" for row in body[start : start + 50]]
            for start in range(0, len(body), 50)
        )
        return "\r\n".join(line for page in pages for line in [*page, "-" * 40]).encode("cp1252")
    csv.writer(buffer := io.StringIO(), delimiter="," if kind == "csv" else ";").writerows(texts)
    return buffer.getvalue().encode("utf-8" if kind == "csv" else "cp1252")


def write_export(folder, form, change=lambda rows: rows):
    """Returns the `dataset` of a job that says nothing of how they are saved."""
    (folder / "claims.dat").write_bytes(saved(change(claim_rows(form)), form.file))
    (folder / "built.dat").write_bytes(saved(volume_rows(form), form.file))
    return {"kind": "claims", "path": "claims.dat", "production": {"path": "built.dat"}, "warranty": WARRANTY}


def within_warranty():
    """18 months are 548 days at most."""
    return [claim for claim in claims() if (claim["failed"] - claim["in_service"]).days <= 548]
