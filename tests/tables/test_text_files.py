import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from reportgen import ReportgenError
from reportgen.tables.formats import files, grid

CLEAN = "time,status,count\n950.5,failed,1\n1200,failed,2\n13400.25,suspended,3\n"
GERMAN = "Laufzeit [km];Befund;Anzahl\n950,5;Ausfall;1\n1.200;n.i.O.;2\n13.400,25;Durchläufer;3\n"


def flagged(header, failed, intact):
    return CLEAN.replace("status", header).replace(",failed,", f",{failed},").replace(",suspended,", f",{intact},")


SAME = {
    "clean": CLEAN,
    "german": GERMAN,
    "lined up": "# Rig 4, stop at 13400 h\n\n"
    + "".join("{:<11}{:<12}{:>5}\n".format(*row.split(",")) for row in CLEAN.split()),
    **{name: GERMAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")},
    "tabs and CRLF": CLEAN.replace(",", "\t").replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "sep line": "sep=;\n" + GERMAN,
    "title": "Dauerlauf 7, Stand 03/2026\nStatus;final\n\n" + GERMAN,
    "empty rows and columns": ";;;\n;Zeit;;Anzahl\n;950,5;;1\n;;;\n;1200;;2\n;13400,25;;-3\n;;;\n",
    "totals": GERMAN + "Summe;;6\n",
    "totals beside": "Teil;Zeit;Anzahl\nA;950,5;1\nB;1200;2\nC;13400,25;-3\nGesamt;15550,75;0\n",
    "unlabelled totals": GERMAN + "15.550,75;;6\n",
    "statistics": "Nr;Zeit;Anzahl\n1;950,5;1\n2;1200;2\n3;13400,25;-3\n\nStabw;7;1\nB10;3;1\nMax;9;1\n",
    "subtotals": "Werk;Zeit;Anzahl\nNord;950,5;1\nNord Ergebnis;950,5;1\nSüd;1200;2\nSüd;13400,25;-3\n",
    "footnote mark": "Mark;Zeit;Anzahl\n;950,5;1\n*;1200;2\n;13400,25;-3\n",
    "note beside the headers": GERMAN.replace("Anzahl", "Anzahl;;Temperatur;80"),
    "numbered empty rows": "Nr;Zeit;Anzahl\n1;950,5;1\n2;1200;2\n3;13400,25;-3\n4;;\n",
    "units row": "time;status;count\nkm;-;Stk\n" + GERMAN.split("\n", 1)[1],
    "repeated header": CLEAN.replace("1200", "time,status,count\n1200"),
    "footer": GERMAN + "\nErstellt mit SAP\n",
    "SAP list": "-------\n| Laufzeit | Menge |\n-------\n| 950,5 | 1 |\n| 1.200 | 2 |\n| 13.400,25 | 3- |\n-------\n",
    "quoted thousands": 'TIME,Qty\n950.5,1\n"1,200",2\n"13,400.25",(3)\n',
    "spaces": "Zeit;Anzahl\n950,5;1\n1\xa0200;2\n13 400,25;−3\n",
    "unit in cells": "Laufleistung;Anzahl\n950,5 km;1\n1200 km;2\n13400,25 km;-3\n",
    "inch marks": 'time,count,pipe\n950.5,1,1/2" a\n1200,2,3/4" b\n13400.25,-3,"two\nlines"\n',
    "intervals": "time_from,time_to,count\n950.5,950.5,1\n1200,1200,2\n13400.25,,3\n",
    "zero count": CLEAN + "77,failed,0\n",
    "1 and 0": flagged("status", 1, 0),
    "censored": flagged("Censored", 0, 1),
    "is_censored": flagged("is_censored", "false", "TRUE"),
    "ausgefallen": flagged("Ausgefallen?", "ja", "nein"),
    "legend": flagged("Status (1 = intakt)", 0, 1),
    "F and S": flagged("State", "f", "S"),
    "i.O.": flagged("Ergebnis", "n. i. O.", "i.O."),
    "words": CLEAN.replace("time,status,count", "Time_to_Failure_hours,Test result,Frequencies"),
    "abbreviations": GERMAN.replace("Laufzeit [km];Befund;Anzahl", "Laufleist.;Prüferg.;Anz. Prüflinge"),
    "a frequency that is no count": "time;Frequency [Hz];Qty\n950,5;50;1\n1200;50;2\n13400,25;50;-3\n",
    "greater than": "time;count\n950,5;1\n1200;2\n>13.400,25;3\n",
    "plus": "time,count\n950.5,1\n1200,2\n13400.25+,3\n",
    "remarks": flagged("Bemerkung", "Bruch 2. Windung", "abgebrochen (Prüfstand defekt)"),
    "star as the end": "from,to,count\n950.5,950.5,1\n1200,1200,2\n13400.25,*,3\n",
    "inf as the end": "from,to,count\n950.5,950.5,1\n1200,1200,2\n13400.25,Inf,3\n",
    "counts in two columns": "time,failures,suspensions\n950.5,1,0\n1200,2,\n13400.25,0,3\n",
    "times in two columns": "Ausfall [h];intakt [h];Anzahl\n950,5;-;1\n1200;;2\n;13400,25;3\n",
    "page breaks": "".join(
        f"02.11.2026   Dauerlauf      {page}\n-----\n|Laufzeit|Menge|\n|-----|\n|{row}|\n-----\n"
        for page, row in enumerate(["950,5|1", "1.200|2", "13.400,25|3-"], start=1)
    ),
    "web page": "<html><table><tr><th>Zeit<th>Anzahl<tr><td>950,5<td>1<tr><td x:num=1200>1.2E3<td>2</table>"
    "<table><tr><td>13.400,25</td><td>3-</td></tr></table>",
    "MHTML": 'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n'
    "Content-Transfer-Encoding: quoted-printable\n\n<table><tr><td>Pr=C3=BCfdauer<td>An=\nzahl<tr><td>950,5<td>1"
    "<tr><td>1200<td>2<tr><td>13400,25<td>-3</table>\n--b--\n",
    "XML of 2003": '<?xml version="1.0"?><Workbook xmlns:ss="s"><Worksheet ss:Name="A"><Table>'
    + "".join(
        f'<Row><Cell><Data ss:Type="{kind}">{time}</Data></Cell><Cell ss:Index="3"><Data>{count}</Data></Cell></Row>'
        for kind, time, count in [("String", "time", "count"), ("Number", 950.5, 1), ("", 1200, 2), ("", 13400.25, -3)]
    )
    + "</Table></Worksheet></Workbook>",
    "unknown header": flagged("Lage am Ende", "Ausfall", "intakt"),
}


@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_each_way_of_saving_gives_the_clean_result(content, read):
    dataset = read(content)
    data, account = dataset.data, dataset.account
    assert (data.failures.tolist(), data.failure_counts.tolist()) == ([950.5, 1200], [1, 2])
    assert (data.suspensions.tolist(), data.suspension_counts.tolist()) == ([13400.25], [3])
    assert account.rows_read == account.rows_used + sum(part.rows.size for part in account.set_aside)


REFUSED = {
    "time\n1.200\n3.400\n950\n": ["row 2", '"1.200"', "dataset.decimal"],
    "time;count\n1,5;1\n2.5;1\n3,5;1\n": ["row 3", "decimal point"],
    "time,status\n5,failed\n6,k.A.\n": ["row 3", '"k.A."', "dataset.failed_words"],
    "time,status\n5,failed\n6,\n": ["row 3", "empty"],
    "time,status\n5,1\n6,2\n": ["row 3", '"2"'],
    "time,status\n5,ja\n6,nein\n": ["row 2", "dataset.failed_words"],
    "time,cens\n5,1\n6,0\n": ["row 2", "dataset.failed_words"],
    "title\n\ntime,status\n5,F\n-6,S\n": ["row 5", "negative time"],
    "time,status\n5,F\nn/a,F\n,S\n": ["row 3", "row 4", "dataset.skip_rows"],
    "time\n1.200\n950.5\n2.400\n": ["row 2", "far from the other values"],
    "time\n120:30\n": ["row 2", "multiply by 24"],
    "Laufzeit;Einheit\n5;h\n7;min\n": ["several units"],
    "Laufzeit;Bemerkung\n5;Riss\n7;ohne Bruch abgebrochen\n": ["dataset.columns.status"],
    "Laufzeit;Fehlerbild\n5;Riss\n7;-\n": ["dataset.columns.status"],
    "time,count\n5,1.5\n": ["row 2", "whole number"],
    "time,status,count\n5,failed,-2\n": ["row 2", "negative count"],
    "time,count\n12,5,1\n13,1\n": ["row 2", "decimal comma"],
    "time_from,time_to\n5,3\n": ["row 2", "before the start"],
    "Laufzeit [h];Laufstrecke [km]\n5;6\n": ["dataset.columns.time"],
    "foo,bar\n5,6\n": ['"foo", "bar"', "dataset.columns.time"],
    "time,flag\n5,1\n6,0\n": ['"flag"', "dataset.columns.status"],
    "time,remark\n5,Pitting\n6,intakt\n": ['"remark"', "dataset.columns.status"],
    "time,status\n>5,failed\n6,failed\n": ["row 2", "contradicts"],
    "time,status\n5,Interval\n6,Right\n": ["row 2", "dataset.columns.time_from"],
    "Mark;Zeit;Notiz\n;5;a\n*;12;\n;7;b\n": ["row 3", "dataset.totals_row"],
    "Los;Zeit;Anzahl\nA;5;1\nB;7;2\nRest gesamt;9;-480\n": ["row 4", "dataset.totals_row"],
    "from,to\n1,1\n2,2\n3,3\n6,\n": ["row 5", "dataset.totals_row"],
    "time\n100\n250\n400\n750\n": ["row 5", "dataset.totals_row"],
    'time,remark\n5,"open\n6,b\n7,c\n': ["row 2", "quotation mark"],
    "time,count\n5,30000000\n": ["limit"],
    "5,failed\n6,failed\n": ["no row of headers"],
    "time,status\n": ["no data"],
    "": ["empty"],
    "<html><table>": ["web page"],
}


@pytest.mark.parametrize(("content", "parts"), REFUSED.items())
def test_what_is_wrong_or_ambiguous_is_refused_with_place_and_cure(content, parts, refusal):
    message = refusal(content)
    assert [part for part in ["data.csv", *parts] if part not in message] == []


@pytest.mark.parametrize(
    ("content", "options", "failures"),
    [
        ("time\n1.200\n3.400\n", {"decimal": "comma"}, [1200, 3400]),
        ("time\n1.200\n3.400\n", {"decimal": "point"}, [1.2, 3.4]),
        ("time\n1.200\n1.000.000\n", {}, [1200, 1e6]),
        ("time;count\n1.200;1.250\n", {}, [1200]),
        ("time\n25693.49995\n74488.63312\n412.625\n", {}, [412.625, 25693.49995, 74488.63312]),
        ("Markt;Zeit\nGesamt;5\nGesamt;7\n", {}, [5, 7]),
        ("Laufzeit\n12,5\n13\n", {}, [12.5, 13]),
        ("12.5\n13\n", {}, [12.5, 13]),
        ("time\n100\n250\n400\n750\n", {"totals_row": False}, [100, 250, 400, 750]),
        ("time\n100\n250\n400\n750\n", {"totals_row": True}, [100, 250, 400]),
        ("time,status\n5,Riss\n6,\n", {"failed_words": ["riss"], "intact_words": [""]}, [5]),
        ("time,cens\n5,1\n6,0\n", {"failed_words": ["0"]}, [6]),
        ("time,flag\n5,1\n6,0\n", {"columns": {"status": None}}, [5, 6]),
        ("a,Weg [km]\n5,6\n", {"columns": {"time": "weg"}}, [6]),
        ("time,Werk\n5,Nord\n6,Süd\n7,NORD\n", {"where": {"werk": "nord"}}, [5, 7]),
        ("time,part\n5,0123\n6,123\n", {"where": {"part": "0123"}}, [5]),
        ("time\n5\nn/a\n6\n", {"skip_rows": [3]}, [5, 6]),
        ("time,status,mode\n5,F,Total\n6,F,Summe\n", {}, [5, 6]),
        ("time,mode\n5,Трещина\n".encode("cp1251"), {"encoding": "cp1251"}, [5]),
    ],
)
def test_other_values_or_a_job_key_settle_it(content, options, failures, read):
    assert read(content, **options).data.failures.tolist() == failures


def test_every_row_set_aside_has_its_reason_and_number(read):
    account = read("Titel\nZeit;Anzahl;Werk\n5;1;N\n;;\n6;0;N\n7;1;S\nSumme;2;\n", where={"Werk": "N"}).account
    reasons = {part.reason: part.rows.tolist() for part in account.set_aside}
    assert reasons == {"above_table": [1], "empty": [4], "zero_count": [5], "filtered": [6], "totals": [7]}


@pytest.mark.parametrize(
    ("header", "unit"),
    [
        ("Laufzeit [km]", "km"),
        ("Zeit in Std.", "h"),
        ("time_days", "days"),
        ("Zyklen", "cycles"),
        ("time", None),
        ("Laufleistung in Tsd. km", "Tsd. km"),
        ("Zyklen [x1000]", "x1000 Zyklen"),
        ("Life (Mio. cycles)", "Mio. cycles"),
    ],
)
def test_the_unit_comes_from_the_header(header, unit, read):
    assert read(f"{header}\n5\n").unit == unit


@pytest.mark.parametrize(
    ("content", "options", "code"),
    [
        ("time,count\n5,1\n6,0\n", {}, "all_rows_failures"),
        ("Zeit;Ergebnis\n5;1\n6;0\n", {}, "one_read_as_failed"),
        ("Laufzeit;Soll-Laufzeit;Status\n5;9;F\n", {}, "other_time_column"),
        ("time;status;cause\n5;F;a\n6;F;a\n7;S;\n", {"where": {"cause": "a"}}, "filter_drops_empty"),
        ("time,status,n\n5,F,3\n6,S,9\n", {}, "possible_count_column"),
        ("time,status,k\n5,F,3\n6,S,90\n7,F,2\n", {}, "possible_count_column"),
        ("time,status,Notiz\n5,F,abgebrochen\n6,F,\n", {}, "columns_in_doubt"),
        ("Lauf 1\ntime,status\n5,F\nLauf 2\ntime,status\n6,F\n", {"skip_rows": [4]}, "rows_repeated_header"),
        ("time [mi],status\n5,F\n", {"unit": "km"}, "unit_differs"),
    ],
)
def test_a_doubtful_reading_is_pointed_out(content, options, code, read):
    assert [note.code for note in read(content, **options).account.notes if note.code != "rows_skipped"] == [code]


def test_misspelt_names_get_a_suggestion(refusal):
    assert 'Did you mean "Laufzeit [km]"' in refusal(GERMAN, columns={"time": "Laufzeti [km]"})
    assert 'Did you mean "Nord"' in refusal("time,Werk\n5,Nord\n", where={"Werk": "Nrod"})
    assert "Fill it down" in refusal("Werk,time\nA,5\n,6\nB,7\n", where={"Werk": "A"})
    assert "dataset.encoding" in refusal("time,mode\n5,Трещина\n".encode("cp1251"))


def test_files_past_the_limits_are_refused(refusal, monkeypatch):
    assert "1,001 columns" in refusal("time" + ",x" * 1000 + "\n5\n")
    monkeypatch.setattr(grid, "MOST_ROWS", 3)
    assert "4 rows" in refusal(CLEAN)
    monkeypatch.setattr(files, "MOST_BYTES", 10)
    assert "limit" in refusal(CLEAN)


cells = st.sampled_from(
    ["time", "status", "count", "von", "bis", "Summe", "5", "1.200", "2,5", "-1", "0", "F", "S", "", '"', "km"]
)


@settings(max_examples=300, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from(["", "time;status\n", "time;count\n", "von;bis\n", "time\n"]),
    st.lists(st.lists(cells, max_size=3), max_size=6),
)
def test_any_table_is_either_accounted_for_or_refused(read, header, rows):
    try:
        dataset = read(header + "\n".join(map(";".join, rows)))
    except ReportgenError as error:
        assert "data.csv" in str(error)
    else:
        assert dataset.account.rows_read == dataset.account.rows_used + sum(
            one.rows.size for one in dataset.account.set_aside
        )
        assert np.isfinite(dataset.data.last_time)


@pytest.mark.parametrize(
    "content",
    [
        SAME["page breaks"],
        "Nr;Prüfstand;Temperatur;Zeit;Status\n1;2;85;640;F\n2;1;125;910;F\n3;2;85;2000;S\n",
        "Zähler Start;Zähler Ende;Lastwechsel;Status\n10;510;500;F\n510;1210;700;F\n90;990;900;S\n",
        "time;status;Datum\n5;F;01.02.2025\n9;S;03.02.2025\n",
    ],
)
def test_a_harmless_file_gets_no_warning(content, read):
    assert read(content).account.notes == ()
