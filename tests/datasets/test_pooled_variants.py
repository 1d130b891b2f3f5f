"""A column that names designs with different lives must not be passed over. The lives are simulated."""

import numpy as np
import polars as pl
import pytest
from scipy import stats

from reportgen.datasets.life.differences import lives_differ
from tests.helpers import weibull_quantiles


def rig(header, scales):
    rows = [f"{name},{time:.0f}" for name, scale in scales.items() for time in weibull_quantiles(10, 2, scale)]
    return "\n".join([f"{header},hours", *rows])


@pytest.mark.parametrize(
    ("header", "scales", "analysis", "options", "is_doubted"),
    [
        ("Design", {"old": 1000, "new": 3000}, "weibull", {}, True),
        ("Lieferant", {"Nord": 3000, "Süd": 3100, "West": 900}, "weibull", {}, True),
        ("Design", {"old": 1000, "new": 1100}, "weibull", {}, False),
        ("Design", {"old": 1000, "new": 3000}, "weibull", {"ignore": ["Design"]}, False),
        ("Design", {"old": 1000, "new": 3000}, {"type": "compare", "by": "Design"}, {}, False),
    ],
)
def test_variants_that_differ_are_not_pooled_in_silence(header, scales, analysis, options, is_doubted, table, run_job):
    found = run_job(table(rig(header, scales), **options), [analysis]).results
    assert ("variants_differ" in [one["code"] for one in found["warnings"]]) == is_doubted


def lives(life, end):
    time, failed = pl.Series(np.minimum(life, end)), pl.Series(life <= end)
    return pl.select(time_from=time, time_to=pl.when(failed).then(time), count=1)


def test_the_log_rank_test_agrees_with_scipy():
    rng, inside, verdicts = np.random.default_rng(1), np.arange(30) < 12, []
    for _ in range(60):
        life, end = rng.weibull(2, 30) * np.where(inside, 1.8, 1), rng.uniform(0.5, 3, 30)
        groups = [
            stats.CensoredData.right_censored(np.minimum(life, end)[one], (life > end)[one])
            for one in (inside, ~inside)
        ]
        verdicts.append(lives_differ(lives(life, end), pl.Series(inside)))
        assert verdicts[-1] == (stats.logrank(*groups).pvalue < 0.01)
    assert set(verdicts) == {True, False}
