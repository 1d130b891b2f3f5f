import pytest

from reportgen import ReportgenError


@pytest.fixture
def names(table, run_job):
    def run(header, texts, **keys):
        rows = [f"{part},{100 + row},{text}" for part, own in texts.items() for row, text in enumerate(own)]
        results = run_job(table("\n".join([f"Material,time,{header}", *rows])), for_each="Material", **keys).results
        return [part["description"] for part in sorted(results["parts"], key=lambda part: part["value"])]

    return run


@pytest.mark.parametrize(
    ("header", "texts", "expected"),
    [
        (
            "Materialkurztext",
            {"01": ["Öl-Kühler", "Öl-Kühler", "ÖLKÜHLER", ""], "02": ["Pumpe"]},
            ["Öl-Kühler", "Pumpe"],
        ),
        ("Part name", {"1": ["Seal"], "2": ["Seal"], "3": ["Pump"], "4": ["#"]}, ["Seal", "Seal", "Pump", None]),
        ("Description", {"1": ["leaks", "noisy", "leaks"], "2": ["stuck", "cracked"]}, [None, None]),
        ("Description", {"1": ["Warranty"] * 2, "2": ["Warranty"] * 2}, [None, None]),
        ("Supplier name", {"1": ["North"] * 2, "2": ["South"] * 2}, [None, None]),
    ],
    ids=["SAP", "two of one name", "free text", "one text for all", "not the part's"],
)
def test_a_column_of_names_is_found_if_it_goes_one_to_one_with_the_numbers(header, texts, expected, names):
    assert names(header, texts) == expected


def test_the_job_can_name_any_column_and_is_told_of_one_that_is_not_there(names):
    texts = {"1": ["Pump", "Pump", "Old pump"], "2": ["Seal"]}
    assert names("Was", texts, part_names="was") == ["Pump", "Seal"]
    with pytest.raises(ReportgenError, match=r'job.yaml:\d+ .*no column "What" \(part_names\)'):
        names("Was", texts, part_names="What")
