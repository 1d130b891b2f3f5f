"""Row order, counts against expanded rows, and the unit of time change nothing they should not."""

import tempfile
from pathlib import Path

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from reportgen.analyses.registry import ANALYSES, run_analysis
from reportgen.datasets.kinds import load_dataset
from reportgen.datasets.life.spec import LifeSpec
from reportgen.fleet.kinds import population_of
from reportgen.publishing import plain

failed = st.lists(
    st.tuples(st.integers(1, 400), st.integers(1, 3)), min_size=3, max_size=8, unique_by=lambda row: row[0]
)
intact = st.lists(st.tuples(st.integers(1, 500), st.integers(-4, -1)), max_size=5)
tables = st.builds(list.__add__, failed, intact)


def results(rows, factor=1.0):
    jobs = [
        ("weibull", {"at": [200 * factor]}),
        ("weibull", {"method": "rank_regression", "threshold": True}),
        ("sudden_death", {"group_size": 3}),
        ("weibayes", {"reference_scale": 100 * factor}),
        ("success_run", {"target_life": 50 * factor}),
    ]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "t.csv").write_text(
            "time,count\n" + "".join(f"{time * factor:.12e},{count}\n" for time, count in rows)
        )
        dataset = load_dataset(LifeSpec(path="t.csv", totals_row=False), Path(folder))
    return [
        plain(run_analysis(population_of(dataset), ANALYSES[name].options(**options)).result) for name, options in jobs
    ]


@settings(max_examples=12)
@given(tables, st.randoms())
def test_order_and_expansion_of_rows_change_nothing(rows, random):
    expanded = [(time, int(np.sign(count))) for time, count in rows for _ in range(abs(count))]
    assert results(random.sample(rows, len(rows))) == results(rows) == results(random.sample(expanded, len(expanded)))


@settings(max_examples=12)
@given(tables, st.sampled_from([1e-6, 1 / 1.609344, 3600.0, 1e9]))
def test_the_unit_of_time_scales_times_and_nothing_else(rows, factor):
    (*lines, weibayes, success), (*scaled_lines, scaled_weibayes, scaled_success) = results(rows), results(rows, factor)
    for line, scaled in zip(lines, scaled_lines, strict=True):
        assert (scaled["shape"], scaled["r"], *scaled["bounds"]["shape"]) == approx(
            (line["shape"], line["r"], *line["bounds"]["shape"]), rel=1e-4
        )
        for key in ("value", "lower", "upper"):
            assert scaled["b_life"][0][key] / factor == approx(line["b_life"][0][key], rel=1e-4)
        assert scaled["scale"] / factor == approx(line["scale"], rel=1e-4)
        assert [share["upper"] for share in scaled["at"]] == approx([share["upper"] for share in line["at"]], rel=1e-4)
    assert scaled_weibayes["scale_lower"] / factor == approx(weibayes["scale_lower"])
    assert scaled_success["demonstrated"] == approx(success["demonstrated"])
