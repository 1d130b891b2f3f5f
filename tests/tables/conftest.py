import pytest

from reportgen import ReportgenError
from reportgen.datasets.kinds import load_dataset
from reportgen.datasets.life.spec import LifeSpec


@pytest.fixture
def read(table, tmp_path):
    return lambda content, name="data.csv", **options: load_dataset(
        LifeSpec(**table(content, name, **options)), tmp_path
    )


@pytest.fixture
def refusal(read):
    def message(*arguments, **options):
        with pytest.raises(ReportgenError) as error:
            read(*arguments, **options)
        return str(error.value)

    return message
