import json
from datetime import date

import jsonschema
import pytest
import yaml

import reportgen
from reportgen import ReportgenError
from reportgen.job.load import load_job
from reportgen.job.schema import job_schema
from reportgen.resources import EXAMPLES

BASE = "dataset: {path: a.csv}\nanalyses: [weibull]\n"
ANALYSIS = "dataset: {path: a.csv}\nanalyses:\n  - type: weibull\n"


@pytest.fixture
def load(tmp_path):
    def loaded(text, encoding="utf-8"):
        (tmp_path / "pump.yaml").write_bytes(text.encode(encoding))
        return load_job(tmp_path / "pump.yaml").job

    return loaded


@pytest.fixture
def problems(load):
    def found(text):
        with pytest.raises(ReportgenError) as error:
            load(text)
        return error.value.problems

    return found


def test_values_mean_what_the_user_meant(load):
    job = load(
        "title: no\npart: 0123\nname: 2026\nas_of: 30.11.2026\nconfidence: 95 %\nlanguage: DE\n"
        "dataset: {path: a.csv, where: {country: NO, rev: 1.10}}\n"
        "analyses:\n- type: Weibull\n  at: 1e5\n  threshold: no\n  shape: 2,5\n  b_life: [B1,10]\n- weibayes\n"
    )
    assert (job.title, job.part, job.name, job.as_of) == ("no", "0123", "2026", date(2026, 11, 30))
    assert job.dataset.where == {"country": ("NO",), "rev": ("1.10",)}
    first, second = job.resolved_analyses()
    assert (first.at, first.threshold, first.shape, first.b_life) == ((100_000,), False, 2.5, (1, 10))
    assert (second.type, second.confidence, job.language) == ("weibayes", 0.95, "de")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_usual_encoding_is_read(encoding, load):
    job = load(("title: Größe\n" + BASE).replace("\n", "\r\n"), encoding)
    assert (job.title, job.name) == ("Größe", "pump")


def test_anchors_and_merges_work(load):
    job = load("dataset: {path: a.csv}\nanalyses:\n- &a {type: weibull, at: [5]}\n- {<<: *a, id: two}\n")
    assert [analysis.at for analysis in job.analyses] == [(5,), (5,)]


def test_all_errors_come_at_once_with_lines_and_suggestions(problems):
    found = problems(
        "titel: Pump\nconfidence: 90\ndataset:\n  path: a.csv\n  path: b.csv\n  columns: {tiem: x}\n"
        "analyses:\n  - type: weibull\n    metod: mle\n    regress: y_on_z\n  - weibul\n  - sudden_death\n"
    )
    assert found == (
        'pump.yaml:1  titel is not an option. Did you mean "title"?',
        "pump.yaml:2  confidence is a fraction. Write 0.9 or 90%.",
        'pump.yaml:5  "path" is already set in line 4. Keep one of them.',
        'pump.yaml:6  dataset.columns.tiem is not a role. Did you mean "time"?',
        'pump.yaml:9  analyses[0].metod is not an option. Did you mean "method"?',
        'pump.yaml:10  analyses[0].regress cannot be "y_on_z". Did you mean "y_on_x"?',
        'pump.yaml:11  analyses[1].type is "weibul", which is no analysis. Did you mean "weibull"?',
        "pump.yaml:12  analyses[2].group_size is missing. Add it: the number of units in each group.",
    )


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("text", "line", "part"),
    [
        (ANALYSIS + "    at: [100.000]\n", 4, "Write 100000 or"),
        (ANALYSIS + "    at: [100,000]\n", 4, "two values"),
        (ANALYSIS + "    at: [12,5, 13,7]\n", 4, "two values"),
        (ANALYSIS + "    at: [nan]\n", 4, "finite"),
        (ANALYSIS + "    b_life: 100\n", 4, "below 100"),
        (ANALYSIS + "    metod:\n", 4, "not an option"),
        (ANALYSIS + "    threshold: true\n    shape: 2\n", 3, "both"),
        (ANALYSIS + "  - weibull\n", 4, "its own id"),
        (ANALYSIS + "\tat: 5\n", 4, "tab"),
        (BASE + "unit: km\n", 3, "belongs under dataset"),
        (BASE + "title: Pump: test\n", 3, "quotes"),
        (BASE + "title: Pump #3\n", 3, "comment"),
        (BASE + "report:\n  colour: #1f4e79\n", 4, "quotes"),
        (BASE + "report: {colour: 'red;}'}\n", 3, "not a colour"),
        (BASE + "name: ../elsewhere\n", 3, "file name"),
        (BASE + "as_of: 03/04/2026\n", 3, "2026-11-30"),
        (BASE + "title: !!python/name:os.getcwd ''\n", 3, "tag"),
        (BASE + "---\ntitle: b\n", 4, "second document"),
        ('dataset:\n  path: "C:\\data\\x.csv"\n', 2, "backslash"),
        ("dataset: {path: a.csv, failures: [1]}\nanalyses: [weibull]\n", 1, "not both"),
        ("dataset: {path: a.csv}\nanalyses: []\n", 2, "1 to 50"),
        ("a: &a [*a]\n", 1, "refers to nothing"),
        pytest.param("a: " + "[" * 50 + "]" * 50, 1, "nested too deeply", id="deep"),
        pytest.param(BOMB, 6, "aliases", id="aliases"),
        ("", 1, "empty"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, line, part, problems):
    assert any(problem.startswith(f"pump.yaml:{line} ") and part in problem for problem in problems(text))


def test_an_oversized_job_is_refused(problems):
    assert "limit is 1 MB" in problems(BASE + "#" * 2**20)[0]


def test_problems_with_the_data_name_the_jobs_line(tmp_path):
    (tmp_path / "a.yaml").write_text("analyses: [weibull]\ndataset:\n  failures:\n    - 5\n    - -6\n")
    with pytest.raises(ReportgenError, match=r'a.yaml:5  dataset.failures\[1\]: "-6" is negative'):
        reportgen.run(tmp_path / "a.yaml", tmp_path)


def test_the_schema_accepts_the_examples_and_catches_a_typo():
    validator = jsonschema.Draft202012Validator(job_schema())
    validator.check_schema(validator.schema)
    for path in EXAMPLES.glob("*.yaml"):
        validator.validate(json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str)))
    assert validator.is_valid(yaml.safe_load(BASE))
    assert not validator.is_valid(yaml.safe_load(ANALYSIS + "    metod: mle\n"))
