"""The reference values are those of R's survreg on the same lives."""

import pytest

from reportgen import ReportgenError
from reportgen.datasets.life.status_words import meaning_of

INSPECTIONS = "0,1,4\n1,2,6\n2,3,9\n3,4,8\n4,5,11\n5,6,7\n1,*,495\n2,*,492\n3,*,497\n4,*,490\n5,*,488\n6,*,493\n"
CENSORED = (
    "2,Right,120\n4,Right,110\n6,Right,90\n8,Right,60\n10,Right,30\n4.5,Left,1\n6.5,Left,2\n8.5,Left,2\n10.5,Left,3\n"
)
LOG = "System_ID,Event_Time_hours\nS0,800\nS0,1500\nS0,2100\nS1,650\nS1,1550\nS1,2000\n"


@pytest.fixture
def results(run_job, table):
    return lambda content, analyses=("weibull",), as_of=None, **options: (
        run_job(table(content, **options), analyses, as_of=as_of).results
    )


@pytest.fixture
def same_line(results, run_job):
    """Whether a file gives the line of these lives."""

    def check(content, failures, suspensions=(), **options):
        expected = run_job({"failures": failures, "suspensions": list(suspensions)}).results["analyses"]["weibull"]
        found = results(content, **options)["analyses"]["weibull"]
        return (found["shape"], found["scale"]) == pytest.approx((expected["shape"], expected["scale"]))

    return check


def codes(results):
    return [one["code"] for one in results["warnings"] if one["analysis"] is None]


@pytest.mark.parametrize(
    ("content", "options", "shape", "scale"),
    [
        ("from,to,count\n" + INSPECTIONS, {}, 2.0665, 29.8381),
        ("Start,End,Frequencies\n" + INSPECTIONS.replace("0,1,4", "*,1,4"), {}, 2.0665, 29.8381),
        ("from,to\n2,2\n3,5\n4,4\n6,6\n7,9\n8,inf\n", {}, 2.24542, 6.35258),
        ("years,event,count\n" + CENSORED, {}, 3.55863, 19.0242),
        ("years,event,count\n" + CENSORED, {"failed_words": ["Left"], "intact_words": ["Right"]}, 3.55863, 19.0242),
        (
            "years,event,count\n" + CENSORED.replace("Left", "vorher").replace("Right", "S"),
            {"failed_before_words": ["vorher"]},
            3.55863,
            19.0242,
        ),
    ],
)
def test_each_kind_of_censoring_gives_the_reference_fit(content, options, shape, scale, results):
    fit = results(content, **options)["analyses"]["weibull"]
    assert (fit["shape"], fit["scale"]) == pytest.approx((shape, scale), rel=1e-4)


def test_left_and_right_can_be_sides(same_line):
    assert same_line("time,status\n5,Left\n7,Right\n9,intact\n", [5, 7], [9], failed_words=["Left", "Right"])


def test_a_last_inspection_makes_an_interval(results):
    weibull_plus = "Last Inspected,State F or S,State End Time\n1,F,2\n2,F,4\n3,F,3\n5,S,5\n"
    fits = [results(one)["analyses"]["weibull"]["scale"] for one in (weibull_plus, "from,to\n1,2\n2,4\n3,3\n5,\n")]
    assert fits[0] == fits[1]


@pytest.mark.parametrize(
    ("meaning", "texts"),
    [
        ("failed", ["Bruch Öse", "Anriss", "Federbruch", "Öse gebrochen", "n.i.O., undicht", "cracked at weld"]),
        (
            "intact",
            ["abgebrochen", "Versuch abgebrochen", "kein Bruch", "i.O. bei Testende", "no crack", "Testabbruch"],
        ),
        (
            None,
            [
                "Zahn abgebrochen",
                "Prüfstand defekt",
                "Bruch?",
                "crack free",
                "didn't fail",
                "Prüfling abgebrochen",
                "i.O., Anriss",
                "abgebrochen wegen Geräusch",
                "not ok?",
            ],
        ),
    ],
)
def test_a_remark_counts_only_where_it_can_be_read_one_way(meaning, texts):
    assert [meaning_of(text) for text in texts] == [meaning] * len(texts)


def test_a_run_out_with_a_thousands_separator_is_no_early_one(same_line):
    content = "Lastwechsel;Bemerkung\n238500;Bruch Öse\n331000;\n73500;Anriss\n>500.000;i.O.\n"
    assert same_line(content, [238500, 331000, 73500], [500000])


@pytest.mark.parametrize(
    "options", [{}, {"columns": {"status": "mode", "mode": "mode"}}, {"columns": {"status": "mode"}}]
)
def test_one_column_is_status_and_mode(options, results):
    content = "cycles,mode\n12,Crack\n30,Crack\n55,Crack\n180,Wear\n210,Wear\n240,Wear\n300,Suspended\n"
    found = results(content, ["failure_modes"], **options)
    modes = found["analyses"]["failure_modes"]["modes"]
    assert (found["dataset"]["suspensions"], {name: one["failures"] for name, one in modes.items()}) == (
        1,
        {"Crack": 3, "Wear": 3},
    )


A, B = ["100", "150", "210", "260", "330", ">400"], ["300", "420", ">500", ">500", "", ""]
SIDE_BY_SIDE = {
    "blocks": "Variante A;;;Variante B;\nNr;Zyklen;;Nr;Zyklen\n"
    + "".join(f"{n};{a};;{n if b else ''};{b}\n" for n, (a, b) in enumerate(zip(A, B, strict=True), start=1)),
    "labels": "Nr;Zyklen Variante A;Zyklen Variante B\n"
    + "".join(f"{n};{a};{b}\n" for n, (a, b) in enumerate(zip(A, B, strict=True))),
    "names alone": "Variante A;Variante B\n" + "".join(f"{a};{b}\n" for a, b in zip(A, B, strict=True)),
    "each with its status": "Zyklen Variante A;Zyklen Variante B;Status Variante A;Status Variante B\n"
    + "".join(
        f"{a.lstrip('>')};{b.lstrip('>')};{'FS'['>' in a]};{b and 'FS'['>' in b]}\n" for a, b in zip(A, B, strict=True)
    ),
}


@pytest.mark.parametrize("content", SIDE_BY_SIDE.values(), ids=SIDE_BY_SIDE)
def test_variants_side_by_side_are_groups(content, results):
    found = results(content, [{"type": "compare", "by": "Variante"}])
    groups, rows = found["analyses"]["compare"]["groups"], found["dataset"]["rows"]
    assert {name: (one["failures"], one["units"]) for name, one in groups.items()} == {
        "Variante A": (5, 6),
        "Variante B": (2, 4),
    }
    assert (rows["used"], rows["read"] - sum(one["count"] for one in rows["set_aside"])) == (6, 6)
    assert "groups_pooled" in set(codes(results(content))) - set(codes(found))


def test_the_job_can_name_a_column_of_times_for_each_group(results):
    found = results("Müller;Meier\n5;7\n6;9\n", columns={"time": ["Müller", "Meier"]}, where={"Group": "Meier"})
    assert (found["dataset"]["units"], codes(found)) == (2, ["all_rows_failures"])


def test_survivors_that_count_down_are_not_added_up(results):
    assert results("time,failures,survivors\n1,2,98\n2,3,95\n3,5,90\n")["dataset"]["units"] == 100


def test_times_come_from_a_start_and_an_end(results, same_line):
    content = "serial,capacity_tb,first_seen,last_seen,failed\nU1,4,2025-01-01,2025-01-11,1\n"
    content += "U2,8,2025-01-05,2025-02-04,1\nU3,4,2025-02-01,,0\n"
    with pytest.raises(ReportgenError, match='between "first_seen" and "last_seen", name those as start and end'):
        results(content)
    assert same_line(content, [10, 30], [58], columns={"start": "first_seen", "end": "last_seen"}, as_of="2025-03-31")


def test_miles_among_km_are_converted(same_line):
    assert same_line("Laufleistung;ME\n1000;MI\n2000;KM\n500;KM\n", [1609.344, 2000, 500])


@pytest.mark.parametrize(
    ("content", "column"),
    [
        ("t,rel\n1,0.9881\n2,0.9729\n3,0.9563\n4,0.9389\n", "rel"),
        ("Zeit;Ausgefallen kumuliert [%]\n100;2\n250;3\n500;11\n1000;40\n", "Ausgefallen kumuliert [%]"),
        ("Monate;Bestand\n6;980\n12;941\n18;899\n24;820\n", "Bestand"),
        (LOG, "System_ID"),
        ("time,quantity,category\n6,1,F\n9,2,F\n12,80,C\n", "category"),
    ],
)
def test_what_may_be_no_list_of_lives_is_refused_until_the_job_says(content, column, results):
    with pytest.raises(ReportgenError) as refusal:
        results(content)
    assert f'"{column}"' in str(refusal.value)
    assert results(content, ignore=[column])["dataset"]["failures"] >= 2


def test_ranks_beside_a_complete_sample_are_no_curve(results):
    assert results("time,F\n12,0.129\n30,0.315\n41,0.5\n77,0.685\n90,0.871\n")["dataset"]["failures"] == 5


def test_a_log_of_repairs_gives_the_times_between_them(same_line):
    assert same_line(LOG, [800, 700, 600, 650, 900, 450], columns={"unit_id": "System_ID"})
    ended = "Anlage;Zeit;Status\nA;9;0\nA;5;1\nB;3;1\nB;7;1\nB;7;0\n"
    assert same_line(ended, [5, 3, 4], [4], columns={"unit_id": "Anlage"})


def test_specimens_numbered_anew_in_each_variant_are_no_log(results):
    rows = "".join(
        f"{number};{name};{time + number}\n" for name, time in (("A", 10), ("B", 20)) for number in range(1, 6)
    )
    assert codes(results("Unit;Variante;Zeit\n" + rows)) == ["all_rows_failures", "variants_differ"]


@pytest.mark.parametrize(
    "content",
    [
        "Test duration (h),Failed at (h)\n900,300\n900,\n900,700\n",
        "time,censoring\n300,E\n700,E\n900,R\n",
        "Zyklen\n300\n900 (DL)\n700\n",
    ],
)
def test_more_ways_to_mark_a_survivor(content, same_line):
    assert same_line(content, [300, 700], [900])


@pytest.mark.parametrize(
    ("content", "column"),
    [
        ("Zeit;Notiz\n3;a\n4;b\n5;c\n6;d\n9;Zeit um\n9;Zeit um\n", "Notiz"),
        ("Zeit;Fehlerbild\n3;Riss\n4;Riss\n9;Soll erfüllt\n9;Soll erfüllt\n", "Fehlerbild"),
        ("Betriebsstunden;Status;Zählerstand bei Einbau\n4300;F;3000\n5100;F;4000\n", "Zählerstand bei Einbau"),
        ("Kennzeichen;km\n" + "".join(f"{car};{km}\n" for car in "ABC" for km in (100, 250, 390)), "Kennzeichen"),
    ],
)
def test_page_one_names_a_column_that_the_cells_make_suspect(content, column, results):
    assert [column in one["message"] for one in results(content)["warnings"] if one["code"] == "columns_in_doubt"] == [
        True
    ]


def test_counts_so_far_are_no_counts(results):
    with pytest.raises(ReportgenError, match="counts all so far"):
        results("Zeit;Anzahl Ausfälle (kumuliert)\n100;2\n200;7\n")


def test_a_sorted_list_with_engine_types_is_no_log(results):
    assert (
        results("Motor;km\n" + "".join(f"{'AB'[at % 2]};{100 + 7 * at}\n" for at in range(12)))["dataset"]["units"]
        == 12
    )


def test_last_seen_intact_and_found_failed_are_an_interval(results):
    content = "zuletzt i.O. bei [Zyklen];Defekt festgestellt bei [Zyklen]\n1;2\n2;4\n3;4\n5;kein Defekt\n"
    fits = [results(one)["analyses"]["weibull"]["scale"] for one in (content, "from,to\n1,2\n2,4\n3,4\n5,\n")]
    assert fits[0] == fits[1]


def test_two_readings_in_order_are_offered_as_start_and_end_whatever_their_headers(results):
    with pytest.raises(ReportgenError, match='ran between "SMU A" and "SMU B"'):
        results("SMU A,SMU B,status\n0,120,failed\n120,310,failed\n310,400,intact\n")
