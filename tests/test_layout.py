"""What import-linter cannot hold of the layout."""

import re

from reportgen.resources import PACKAGE

ASKS_FOR_THE_KIND = re.compile(
    r"isinstance\([^()]*, [^()]*(?:Dataset|Fleet|Specimens|Spec)\b|\.is_field_data"
    r'|kind (?:==|!=|in) \(?"(?:life|claims|nevada|isochrones)"'
)


def test_no_folder_is_too_full_to_survey():
    sizes = {folder: len(list(folder.glob("*.py"))) for folder in {path.parent for path in PACKAGE.rglob("*.py")}}
    assert [folder.name for folder in sizes if sizes[folder] > 20] == []


def test_few_lines_ask_for_the_kind_of_data_set():
    lines = [line for path in PACKAGE.rglob("*.py") for line in path.read_text("utf-8").splitlines()]
    asking = [line.strip() for line in lines if ASKS_FOR_THE_KIND.search(line)]
    assert 0 < len(asking) <= 15, asking
