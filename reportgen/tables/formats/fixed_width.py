"""Tables whose columns are lined up with spaces, as test rigs print them."""

import re
from collections import Counter
from itertools import pairwise

_GAP = re.compile(" {2,}")
_MOSTLY = 0.5
"""Of the lines. The rest may be titles, remarks, and rows with an empty cell."""


def with_tabs(text: str) -> str | None:
    """The same lines with a tab between their cells. None unless most have their gaps in the same places."""
    lines = text.split("\n")
    filled = [line for line in lines if line.strip()]
    widths = [len(_GAP.split(line.strip())) for line in filled]
    [(usual, count)] = Counter(widths).most_common(1)
    if usual < 2 or count < max(_MOSTLY * len(filled), 3):
        return None
    rows = [line for line, width in zip(filled, widths, strict=True) if width == usual and not line.startswith("#")]
    taken = {place for row in rows for cell in re.finditer(r"\S+(?: \S+)*", row) for place in range(*cell.span())}
    starts = sorted(place for place in taken if place - 1 not in taken)[1:]
    if len(starts) != usual - 1:
        return None

    def cut(line: str) -> str:
        if line.startswith("#") or any(line[start - 1 : start].strip() for start in starts):
            return line
        return "\t".join(line[start:end].strip() for start, end in pairwise([0, *starts, None]))

    return "\n".join(map(cut, lines))
