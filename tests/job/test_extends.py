from datetime import date, timedelta

import pytest

from reportgen import ReportgenError
from reportgen.job.load import load_job
from reportgen.pipeline.finding_jobs import find_jobs


@pytest.fixture
def files(tmp_path):
    def write(**contents):
        for name, text in contents.items():
            path = tmp_path / f"{name.replace('__', '/')}.yaml"
            path.parent.mkdir(exist_ok=True)
            path.write_text(text)
        return path

    return write


def test_mappings_merge_lists_replace_and_paths_follow_their_file(files):
    job = load_job(
        files(
            shared__company="name: x\nlanguage: de\nseed: 4\nreport: {company: A, logo: a.png}\nanalyses: [mixture]",
            shared__plant="extends: company.yaml\nreport: {company: B}\ndataset: {path: d.csv, unit: h}",
            own="extends: [shared/company.yaml, shared/plant.yaml]\nseed:\ndataset: {unit: km}\nanalyses: [weibull]",
        )
    ).job
    assert (job.name, job.language, job.seed, [one.type for one in job.analyses]) == ("own", "de", 0, ["weibull"])
    assert (job.report.company, job.report.logo) == ("B", "shared/a.png")
    assert (job.dataset.path, job.dataset.unit) == ("shared/d.csv", "km")


@pytest.mark.parametrize(
    ("base", "message"),
    [
        ("title: x\nlanguage: fr", "base.yaml:2  language cannot be"),
        ("extends: own.yaml", "base.yaml:1 .* Break the circle"),
        ("\nextends: gone.yaml", r"base.yaml:2 .*gone.yaml \(extends\) does not exist"),
        ("extends: {a: b}", "must name a YAML file"),
    ],
)
def test_an_error_names_the_file_that_has_it(base, message, files):
    with pytest.raises(ReportgenError, match=message):
        load_job(files(base=base, own="extends: base.yaml\ndataset: {failures: [1]}\nanalyses: [weibull]"))


def test_in_a_folder_shared_settings_are_no_job(files, tmp_path):
    whole = "extends: company.yaml\ndataset: {failures: [1]}"
    files(company="analyses: [weibull]", whole=whole, german="extends: whole.yaml", stray="title: x")
    assert [path.stem for path in find_jobs([tmp_path])] == ["german", "stray", "whole"]


def test_last_month_end(files):
    day = load_job(files(own="as_of: last_month_end\ndataset: {failures: [1]}\nanalyses: [weibull]")).job.as_of
    assert (day + timedelta(1)).isoformat() == f"{date.today():%Y-%m}-01"
