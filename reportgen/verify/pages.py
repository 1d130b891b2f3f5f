"""Reading what a page shows: its words in the order they are painted, and where each mark lies."""

import math
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from pypdf import PageObject
from pypdf.generic import ContentStream

from reportgen.verify.glyphs import Font

Matrix = tuple[float, ...]
Box = tuple[float, ...]
"""Left, bottom, right, top."""
Point = tuple[float, float]

_IDENTITY: Matrix = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
_EVERYWHERE = (-math.inf, -math.inf, math.inf, math.inf)
_DEEPEST = 12
_PAINTS = frozenset({"S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n"})
_SETTINGS = (
    dict.fromkeys(("g", "rg", "k", "sc", "scn"), "fill")
    | dict.fromkeys(("G", "RG", "K", "SC", "SCN"), "stroke")
    | {name: name for name in ("cs", "CS", "w", "J", "j", "M", "d", "ri", "i", "Tc", "Tw", "Tz", "TL", "Tr", "Ts")}
)
_IMAGES = frozenset({"Do", "INLINE IMAGE", "sh"})


@dataclass(frozen=True)
class Mark:
    kind: str
    look: str
    """Colours, line widths and the like."""
    place: tuple[float, ...]
    """In points."""
    length: float = 0


@dataclass
class Shown:
    words: list[str] = field(default_factory=list)
    glyphs: set[tuple[str, str]] = field(default_factory=set)
    """Each letter with its outline."""
    marks: list[Mark] = field(default_factory=list)
    images: int = 0


@dataclass(frozen=True)
class _State:
    matrix: Matrix = _IDENTITY
    clip: Box = _EVERYWHERE
    settings: dict[str, str] = field(default_factory=dict)
    font: Font | None = None
    size: float = 0


def _times(one: Matrix, other: Matrix) -> Matrix:
    a, b, c, d, e, f = one
    g, h, i, j, k, m = other
    return a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m


def _around(points: list[Point]) -> Box:
    across, up = zip(*points or [(0.0, 0.0)], strict=True)
    return min(across), min(up), max(across), max(up)


def _common(one: Box, other: Box) -> Box:
    return *map(max, one[:2], other[:2]), *map(min, one[2:], other[2:])


def _plain(value: Any) -> str:
    """The same, however another program has written the file anew."""
    value = value.get_object() if hasattr(value, "get_object") else value
    if isinstance(value, list):
        return f"[{' '.join(map(_plain, value))}]"
    return f"{float(value):.2f}" if isinstance(value, int | float) else "…" if isinstance(value, dict) else str(value)


def read_page(page: PageObject, fonts: dict[int, Font], ignored: Box | None) -> Shown:
    """`fonts` are those read so far. What is clipped to within `ignored` is left out."""
    reader = _Reader(fonts, ignored)
    if (contents := page.get_contents()) is not None:
        reader.follow(contents, page["/Resources"], 0)
    return reader.shown


class _Reader:
    def __init__(self, fonts: dict[int, Font], ignored: Box | None) -> None:
        self.shown, self._fonts, self._ignored = Shown(), fonts, ignored
        self._state, self._line = _State(), _IDENTITY
        self._path: list[list[Point]] = []
        self._clips = False

    def follow(self, contents: ContentStream, resources: Any, depth: int) -> None:
        saved: list[_State] = []
        for operands, code in contents.operations:
            name, state = code.decode("latin-1"), self._state
            if name in ("m", "l", "c", "v", "y", "re", "h"):
                self._extend_path(name, list(map(float, operands)))
            elif name == "q":
                saved.append(state)
            elif name == "Q":
                self._state = saved.pop() if saved else state
            elif name == "cm":
                self._state = replace(state, matrix=_times(tuple(map(float, operands)), state.matrix))
            elif name in _SETTINGS:
                self._state = replace(state, settings=state.settings | {_SETTINGS[name]: _plain(operands)})
            elif name == "gs":
                more = {key: _plain(value) for key, value in resources["/ExtGState"][operands[0]].items()}
                self._state = replace(state, settings=state.settings | more)
            elif name in ("W", "W*"):
                self._clips = True
            elif name in _PAINTS:
                self._paint(name)
            elif name in ("BT", "ET", "Tf", "Tm", "Td", "TD", "Tj", "TJ", "'", '"'):
                self._text(name, operands, resources)
            elif name == "Do" and depth < _DEEPEST and resources["/XObject"][operands[0]]["/Subtype"] == "/Form":
                self._form(resources["/XObject"][operands[0]], resources, depth)
            elif self._counts:
                self.shown.images += name in _IMAGES
                self._mark(name, state.matrix[4:])

    @property
    def _counts(self) -> bool:
        return self._ignored is None or _common(self._state.clip, self._ignored) != self._state.clip

    def _mark(self, kind: str, place: tuple[float, ...], length: float = 0) -> None:
        self.shown.marks.append(Mark(kind, repr(sorted(self._state.settings.items())), place, length))

    def _extend_path(self, name: str, numbers: list[float]) -> None:
        if name == "re":
            x, y, width, height = numbers
            numbers = [x, y, x + width, y, x + width, y + height, x, y + height]
        if name in ("m", "re") or not self._path:
            self._path.append([])
        a, b, c, d, e, f = self._state.matrix
        self._path[-1] += [(x * a + y * c + e, x * b + y * d + f) for x, y in zip(*[iter(numbers)] * 2, strict=True)]

    def _paint(self, name: str) -> None:
        box = _around([point for part in self._path for point in part])
        length = sum(math.dist(*ends) for part in self._path for ends in pairwise(part))
        if name != "n" and self._counts:
            self._mark(name, box, length)
        if self._clips:
            self._state = replace(self._state, clip=_common(self._state.clip, box))
            if self._counts:
                self._mark("clip", box, length)
        self._path, self._clips = [], False

    def _form(self, form: Any, resources: Any, depth: int) -> None:
        outer = self._state
        self._state = replace(outer, matrix=_times(tuple(map(float, form.get("/Matrix", _IDENTITY))), outer.matrix))
        self.follow(ContentStream(form, None), form["/Resources"] if "/Resources" in form else resources, depth + 1)  # noqa: SIM401
        self._state = outer

    def _text(self, name: str, operands: list[Any], resources: Any) -> None:
        if name == "Tf":
            entry = resources["/Font"][operands[0]]
            font = self._fonts.setdefault(id(entry), Font(entry))
            self._state = replace(self._state, font=font, size=float(operands[1]))
        elif name in ("BT", "ET", "Tm"):
            self._line = tuple(map(float, operands)) or _IDENTITY
        elif name in ("Td", "TD"):
            self._line = _times((*_IDENTITY[:4], *map(float, operands)), self._line)
        elif self._counts and self._state.font:
            font = self._state.font
            pieces, size = operands[0] if name == "TJ" else operands[-1:], self._state.size
            codes = [code for one in pieces if isinstance(one, str | bytes) for code in font.codes(_bytes_of(one))]
            self.shown.words += "".join(map(font.letter, codes)).split()
            self.shown.glyphs |= {(font.letter(code), font.outline(code)) for code in codes}
            shifts = sum(abs(float(one)) for one in pieces if isinstance(one, int | float)) * size / 1000
            *sides, x, y = _times(self._line, self._state.matrix)
            self._mark(f"{len(codes)} letters", (x, y, shifts, *(10 * size * side for side in sides)))


def _bytes_of(text: Any) -> bytes:
    return bytes(text.original_bytes)
