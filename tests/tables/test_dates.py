from datetime import date

import polars as pl
import pytest

from reportgen.core.months import day_of
from reportgen.tables.values.dates import parse_dates


def read(*columns, order=None):
    series = {str(place): pl.Series(texts, dtype=pl.String) for place, texts in enumerate(columns)}
    dates = parse_dates(series, order, lambda name, rows, complaint: [complaint] * bool(rows.any()))
    return [None if day is None else day_of(day) for day in dates.days["0"]], dates


@pytest.mark.parametrize(
    "text",
    [
        *("2025-12-31", "2025/12/31", "31.12.2025", "31.12.25", "12/31/2025", "31/12/2025", "31-12-2025", "20251231"),
        *("46022", "46022.75", "46022,75", "2025-12-31T23:10:00Z", "2025-12-31 00:00:00", "31.12.2025 08:15"),
        *("12/31/2025 8:15 PM", "31-Dec-25", "31. Dezember 2025", "Dec 31, 2025", "31DEC2025", "20251231081500"),
    ],
)
def test_a_day_in_each_usual_form(text):
    days, dates = read([text])
    assert (days, dates.problems, dates.monthly) == ([date(2025, 12, 31)], [], set())


@pytest.mark.parametrize("text", ["2025-03", "03/2025", "3.2025", "Mrz 25", "Mar-25", "März 2025", "202503", "03/25"])
def test_a_month_stands_at_its_middle(text):
    days, dates = read([text])
    assert (days, dates.monthly) == ([date(2025, 3, 15)], {"0"})


def test_a_column_of_firsts_is_months_as_excel_stores_them():
    assert read([f"2025-0{month}-01" for month in range(1, 8)])[1].monthly == {"0"}


@pytest.mark.parametrize("text", ["00.00.0000", "00000000", "0000-00-00", "#", "31.12.9999", "NA", None])
def test_placeholders_are_empty(text):
    days, dates = read([text])
    assert (days, dates.problems) == ([None], [])


def test_day_and_month_are_settled_by_another_date_or_by_the_job():
    assert read(["03/04/2025", "03/14/2025"])[0][0] == date(2025, 3, 4)
    assert read(["03/04/2025"], ["14/03/2025"])[0] == [date(2025, 4, 3)]
    assert read(["03/04/2025"], order="month_first")[0] == [date(2025, 3, 4)]


@pytest.mark.parametrize(
    ("texts", "order", "says"),
    [
        (["03/04/2025"], None, "dataset.date_order"),
        (["03/14/2025", "14/03/2025"], None, "Write all alike"),
        (["03/14/2025"], "day_first", "as dataset.date_order says"),
        *(
            ([text], None, "is not a date")
            for text in ("31.02.2025", "12.31.2025", "25-Mar", "25-03-14", "2025.1", "1")
        ),
    ],
)
def test_what_is_open_or_wrong_is_refused(texts, order, says):
    assert says in read(texts, order=order)[1].problems[0]


@pytest.mark.parametrize("text", ["2024-W45", "2024W45", "KW 45/2024", "KW45 24", "45. KW 2024", "CW45-2024", "24W45"])
def test_a_week_stands_at_its_thursday(text):
    assert read([text])[0] == [date(2024, 11, 7)]


@pytest.mark.parametrize("text", ["202405", "2405", "2024-05", "05/2024", "5.2024"])
def test_bare_numbers_are_weeks_under_a_header_that_says_so(text):
    dates = parse_dates({"": pl.Series([text])}, None, lambda *_: ["refused"], {"": "Build Week"})
    assert (day_of(dates.days[""][0]), dates.problems) == (date(2024, 2, 1), [])


def test_numbers_past_twelve_show_that_a_column_is_weeks():
    assert read([f"2024{week:02}" for week in range(5, 25)])[0][0] == date(2024, 2, 1)
    assert "is not a date" in read([f"2024{month:02}" for month in range(5, 14)])[1].problems[0]


def test_old_dates_are_read_but_a_lone_one_is_a_slip():
    assert read(["1958-05-02", "03.07.64", "1981-06-04"])[0] == [date(1958, 5, 2), date(1964, 7, 3), date(1981, 6, 4)]
    assert "decades before" in read(["1925-05-02", "2025-05-03", "2024-01-01"])[1].problems[0]


@pytest.mark.parametrize(
    ("text", "zone", "day", "is_doubted"),
    [
        ("2025-03-31T22:00:00Z", None, date(2025, 3, 31), True),
        ("2025-03-31T22:00:00Z", "Europe/Berlin", date(2025, 4, 1), False),
        ("2025-01-31T22:00:00Z", "Europe/Berlin", date(2025, 1, 31), False),
        ("2025-04-01 02:30:00.000000+00:00", "America/Detroit", date(2025, 3, 31), False),
        ("2025-04-01T00:00:00Z", "America/Detroit", date(2025, 4, 1), False),
        ("2025-04-01T00:30:00+02:00", None, date(2025, 4, 1), False),
        ("2025-04-01T11:00:00Z", None, date(2025, 4, 1), False),
    ],
)
def test_a_time_zone_does_not_move_a_day_unnoticed(text, zone, day, is_doubted):
    dates = parse_dates({"": pl.Series([text])}, None, lambda *_: ["refused"], zone=zone)
    assert (day_of(dates.days[""][0]), bool(dates.in_utc)) == (day, is_doubted)


@pytest.mark.parametrize("texts", [["24/10", "24/09", "24/40"], ["10/24", "09/24", "40/24"], ["2024.1", "2024.09"]])
def test_the_column_tells_the_year_from_the_week(texts):
    dates = parse_dates({"": pl.Series(texts)}, None, lambda *_: ["refused"], {"": "KW"})
    assert day_of(dates.days[""][0]) == date(2024, 3, 7)


def test_a_zone_in_the_header_counts():
    stamps, headers = {"": pl.Series(["2025-03-31 22:00:00"])}, {"": "Repair Date (UTC)"}
    assert parse_dates(stamps, None, lambda *_: [], headers).in_utc == {"": 1}
    assert day_of(parse_dates(stamps, None, lambda *_: [], headers, "Europe/Berlin").days[""][0]) == date(2025, 4, 1)
