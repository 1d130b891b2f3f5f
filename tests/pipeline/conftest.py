import pytest

from tests.helpers import weibull_quantiles


@pytest.fixture
def parts(table):
    """Life data of some parts, each with its own scale."""

    def write(count=3, more=""):
        rows = [
            f"P{part},{time:.0f}" for part in range(count) for time in weibull_quantiles(8, 2, 1000 * (count - part))
        ]
        return table("\n".join(["part,time", *rows, more]))

    return write
