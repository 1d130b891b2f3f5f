import re
from pathlib import Path

import pytest

from tests.helpers import pages_of
from tests.walk_throughs import FOLDER, follow

ROOT = FOLDER.parents[1]


@pytest.mark.parametrize("page", sorted(FOLDER.glob("*.md")), ids=lambda page: page.stem)
def test_a_walk_through_runs_and_gives_what_it_quotes(page, tmp_path, monkeypatch, whole_track_record):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("reportgen.pipeline.batch.usable_cores", lambda: 1)
    found = [(quoted, pages_of(source)[0] if isinstance(source, Path) else source) for quoted, source in follow(page)]
    assert found
    for quoted, text in found:
        assert quoted in text


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_in_the_manual_leads_somewhere():
    broken = []
    for page in (ROOT / "README.md", *ROOT.glob("docs/**/*.md")):
        for file, anchor in re.findall(r'(?:\]\(|src=")(?!http)([^)"#]*)#?([^)"]*)', page.read_text("utf-8")):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []
