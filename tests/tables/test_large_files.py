"""A large file takes a faster way through the reader, and must give the same cells."""

import pytest

from reportgen.tables.account import Source
from reportgen.tables.formats import delimited
from reportgen.tables.spec import TableSpec

ROWS = "".join(f"A{number};2025-01-{number % 28 + 1:02};\n" for number in range(60))
HEADER = "unit id; produced ;note\n"


@pytest.mark.parametrize(
    "content",
    [
        (HEADER + ROWS).encode(),
        (HEADER + ROWS + "Z;;last").encode("utf-8-sig"),
        ("Title\n\n" + HEADER + ROWS + "\n;;\n").replace("\n", "\r\n").encode(),
        (HEADER + ROWS + 'Z; x ;""\n').encode(),
        (HEADER + ROWS + 'Z;x;"two\nlines"\n').encode(),
        (HEADER + ROWS + "Z;x;Süd\n").encode("cp1252"),
        (HEADER + ROWS + "Z;x;\xa0Süd\n").encode(),
        (HEADER + ROWS + "Z;x;y\rY;x;y\n").encode(),
        (HEADER + ROWS).encode("utf-16"),
    ],
    ids=range(9),
)
def test_both_ways_give_the_same_grid(content, monkeypatch):
    def read():
        grid = delimited.read_delimited(content, Source("a.csv", "", "csv"), TableSpec())
        return grid.source, grid.cells.rows()

    usual = read()
    monkeypatch.setattr(delimited, "_TOP_BYTES", 301)
    assert read() == usual
