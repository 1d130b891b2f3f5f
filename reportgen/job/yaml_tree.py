"""YAML as plain lists, mappings and text, with the line of everything.

No scalar is converted here. YAML's own guesses (`no` is false, `0123` is octal) are wrong too often.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import yaml

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr

MOST_DEPTH = 20
MOST_VALUES = 200_000
"""Counted with aliases expanded."""

Location = tuple[str | int, ...]
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


@dataclass
class Node:
    line: int
    value: "str | list[Node] | dict[str, Node] | None"
    size: int = 1
    depth: int = 0


@dataclass(frozen=True, order=True)
class Place:
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Problem:
    place: Place
    message: str


@dataclass
class Tree:
    content: object = None
    places: dict[Location, Place] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def place_of(self, location: Location) -> Place:
        """That of the value, or of the nearest thing around it."""
        while location not in self.places:
            location = location[:-1]
        return self.places[location]


def parse_yaml(text: str, name: str) -> Tree:
    # Text copied from a web page is indented with no-break spaces.
    text = re.sub(r"(?m)^[ \xa0]*(?:-\xa0)?|:\xa0", lambda found: found[0].replace("\xa0", " "), text)
    builder = _Builder(yaml.parse(text, _Loader), text.split("\n"), name)
    try:
        root = builder.document()
    except yaml.MarkedYAMLError as error:
        raise ReportgenError(_syntax_message(error, builder.source, name)) from None
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", text)
        line = text.count("\n", 0, control.start() if control else 0) + 1
        raise ReportgenError(
            tr("{name}:{line}  has a control character. Retype the line.", name=name, line=line)
        ) from None
    lines: dict[Location, int] = {}
    content = _plain(root, (), lines)
    problems = [Problem(Place(name, line), message) for line, message in builder.problems]
    return Tree(content, {location: Place(name, line) for location, line in lines.items()}, problems)


def _plain(node: Node, location: Location, lines: dict[Location, int]) -> object:
    lines[location] = node.line
    if isinstance(node.value, dict):
        return {key: _plain(child, (*location, key), lines) for key, child in node.value.items()}
    if isinstance(node.value, list):
        return [_plain(child, (*location, index), lines) for index, child in enumerate(node.value)]
    return node.value


def _syntax_message(error: yaml.MarkedYAMLError, source: list[str], name: str) -> str:
    marks = [mark.line for mark in (error.problem_mark, error.context_mark) if mark and mark.line < len(source)]
    if (line := _with_a_stray_space(source, marks)) is not None:
        return tr(
            "{name}:{line}  {text} begins with one space too many, as is left when a # is removed. Delete "
            "the space at the start.",
            name=name,
            line=line + 1,
            text=quoted(source[line].strip()),
        )
    for pattern, cure in (
        (r"^ *\t", tr("is indented with a tab. Indent with spaces.")),
        (r"^```", tr("is a code fence from a chat or a web page. Delete it.")),
        (r"[\[{][^\]}\"']*\w \[", tr("has a bracket inside a text. Put that text in quotes.")),
        (r'".*\\', tr("has a backslash inside double quotes. Use / or single quotes.")),
        (r"^[^\[{#]*: +[^\"'\[{#]*: ", tr("has a second colon. Put the text in quotes.")),
        (
            r"\[[^\]]*$|\{[^}]*$|^[^\"]*\"[^\"]*$",
            tr("opens a bracket or a quotation mark that is not closed. Close it."),
        ),
        (r": +[*&%@`!]", tr("has a text that begins with a special character. Put it in quotes.")),
    ):
        for line in marks:
            if re.search(pattern, source[line][:1000]):
                return f"{name}:{line + 1}  {quoted(source[line].strip())} {cure}"
    return tr(
        "{name}:{line}  is not valid YAML ({problem}). Check the indentation of this line and the one above, "
        "and that a space follows each colon.",
        name=name,
        line=marks[0] + 1 if marks else len(source),
        problem=error.problem,
    )


def _with_a_stray_space(source: list[str], marks: list[int]) -> int | None:
    """The line near the error that stands one space further in than a key above it, and than none other."""

    def indent(line: str) -> int:
        return len(line) - len(line.lstrip(" "))

    for line in sorted({near for mark in marks for near in (mark - 1, mark) if near >= 0}):
        above = {indent(one) for one in source[:line] if re.match(r" *[\w-]", one)} | {0}
        own = indent(source[line])
        if re.match(r" +(?:\w+:|- )", source[line]) and own % 2 and own not in above and own - 1 in above:
            return line
    return None


def _with_its_lines(key: Node, value: Node, event: yaml.Event) -> Node:
    """The author's words keep their line breaks. Any other text is one line."""
    if key.value not in ("summary", "comment") or not isinstance(event, yaml.ScalarEvent) or value.value is None:
        return value
    return Node(value.line, unicodedata.normalize("NFC", event.value).strip())


@dataclass
class _Builder:
    events: Iterator[yaml.Event]
    source: list[str]
    name: str
    problems: list[tuple[int, str]] = field(default_factory=list)
    anchors: dict[str, Node] = field(default_factory=dict)
    values: int = 0

    def document(self) -> Node:
        documents = [
            self._node(next(self.events), 0) for event in self.events if isinstance(event, yaml.DocumentStartEvent)
        ]
        filled = [node for node in documents if node.value is not None]
        if len(filled) > 1:
            raise self._refusal(filled[1].line, tr("starts a second document. Give each job its own file."))
        return filled[0] if filled else Node(1, None)

    def _refusal(self, line: int, message: str) -> ReportgenError:
        return ReportgenError(f"{self.name}:{line}  {message}")

    def _node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent) and event.start_mark
        line, before = event.start_mark.line + 1, self.values
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._refusal(
                    line, tr("*{anchor} refers to nothing above. If it is text, put it in quotes.", anchor=event.anchor)
                )
            target = self.anchors[event.anchor]
            self._count(line, target.size, depth + target.depth)
            return Node(line, target.value, target.size, target.depth)
        self._count(line, 1, depth)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            self.problems.append((line, tr("has a YAML tag (!…). Remove it, or put the text in quotes.")))
        if isinstance(event, yaml.ScalarEvent):
            node = Node(line, self._scalar(event))
        else:
            events, children = [], []
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                events.append(child)
                children.append(self._node(child, depth + 1))
            if isinstance(event, yaml.SequenceStartEvent):
                self._check_commas(events)
            else:
                children[1::2] = map(_with_its_lines, children[::2], children[1::2], events[1::2])
            node = Node(line, children if isinstance(event, yaml.SequenceStartEvent) else self._mapping(children))
            node.size, node.depth = self.values - before, 1 + max((one.depth for one in children), default=0)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _count(self, line: int, values: int, depth: int) -> None:
        self.values += values
        if depth > MOST_DEPTH:
            raise self._refusal(line, tr("is nested too deeply; the limit is {most} levels.", most=MOST_DEPTH))
        if self.values > MOST_VALUES:
            raise self._refusal(
                line,
                tr(
                    "brings the job past the limit of {most:,} values, aliases expanded. Put data in a file.",
                    most=MOST_VALUES,
                ),
            )

    def _scalar(self, event: yaml.ScalarEvent) -> str | None:
        assert event.end_mark
        if not event.style:
            line, column = event.end_mark.line, event.end_mark.column
            rest = self.source[line][column : column + 12] if line < len(self.source) else ""
            lost = r" *#[0-9a-fA-F]{3}" if not event.value else r" #\d" if re.search(r"[^\d.]", event.value) else None
            if lost and re.match(lost, rest):
                self.problems.append((line + 1, tr("# starts a comment, so the value is cut. Put it in quotes.")))
            if event.value in _NULLS:
                return None
        return re.sub(r"[\x00-\x1f\xa0]", " ", unicodedata.normalize("NFC", event.value)).strip()

    def _check_commas(self, events: list[yaml.Event]) -> None:
        """[12,5, 13,7] and [100,000] are lists of four and two to YAML."""
        numbers = [
            (event.value, event.start_mark, event.end_mark)
            for event in events
            if isinstance(event, yaml.ScalarEvent) and event.start_mark and event.end_mark
        ]
        tight = [
            (f"{one},{other}", start.line + 1)
            for (one, _, end), (other, start, _) in pairwise(numbers)
            if (start.line, start.column) == (end.line, end.column + 1) and (one + other).replace(".", "").isdigit()
        ]
        for text, line in tight:
            if len(tight) < len(numbers) - 1 or re.search(r",0\d", text):
                message = tr(
                    "{text} is two values in a list. Write numbers as 1234.5, with a space after each comma.", text=text
                )
                self.problems.append((line, message))
                return

    def _mapping(self, children: list[Node]) -> dict[str, Node]:
        merged: dict[str, Node] = {}
        own: dict[str, Node] = {}
        for key, node in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                self.problems.append((key.line, tr("has a key that is not text. Put values with {{ }} in quotes.")))
            elif key.value in own:
                message = tr(
                    "{value} is already set in line {line}. Keep one of them.",
                    value=quoted(key.value),
                    line=own[key.value].line,
                )
                self.problems.append((key.line, message))
            elif key.value == "<<" and isinstance(node.value, dict):
                merged |= node.value
            else:
                own[key.value] = Node(key.line, node.value, node.size, node.depth)
        return merged | own
