import numpy as np
import pytest

from benchmarks.fleet import Fleet

SMALL_FLEET = Fleet(units=20_000, scale=200_000)


@pytest.fixture(scope="session")
def tables():
    """Simulated claims and units."""
    return SMALL_FLEET.tables(np.random.default_rng(5))


@pytest.fixture
def field_job(run_job, tmp_path):
    """The results for claims and units, with the small fleet's warranty."""

    def run(claims, built, analyses=("weibull",), as_of="2026-11-30", fleet=SMALL_FLEET, formats="json", **options):
        return run_job(fleet.dataset(tmp_path, claims, built, **options), analyses, formats, as_of=as_of).results

    return run
