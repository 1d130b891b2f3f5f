"""The German catalogue against the messages in the code."""

import ast
import re
from collections import Counter
from string import Formatter

import pytest

from reportgen.job.messages import about_key
from reportgen.job.schema import job_schema
from reportgen.messages import STAGES, catalogue, speaking, tr
from reportgen.resources import PACKAGE

IN_ENGLISH_ONLY = (
    "core/",  # Its reasons reach a report as codes.
    "verify/",  # It is run by a report's receiver, who has no job.
    "cli.py",  # Help, usage, and the commands without a job.
    "pipeline/commands/doctor.py",
)
TEMPLATE_TAKERS = ("tr", "Translatable")
MESSAGE_TAKERS = ("ReportgenError", "Failure", "Question", "choice", "asking", "complain", "problems")
TWO_WORDS = re.compile(r"[A-Za-z]{2} [A-Za-z]")
SENTENCE = re.compile(r"^(?!#).*[a-z]{2} [a-z]+ [a-z].*[.?]\s*$")
"""A comment in a file that is stored is no message."""
TO_TYPE = re.compile(r"\(?\b(?:dataset|report|drivers)\.[\w{}.]*[\w}]\)?|\b[a-z]+(?:_[a-z]+)+\b|--[a-z]+")
"""Job keys, with the brackets by which a message gets the job's line, and flags."""


def called(node):
    return getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else None


def text_of(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "x" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def bare_texts(node, is_message=False):
    """Sentences outside a template, and any two words that go straight into a message."""
    if isinstance(node, ast.Expr) and text_of(node.value):
        return
    if (text := text_of(node)) is not None:
        yield from [(node.lineno, text)] if (TWO_WORDS if is_message else SENTENCE).search(text) else ()
        return
    name, children = called(node), list(ast.iter_child_nodes(node))
    if name in TEMPLATE_TAKERS:
        children = node.keywords
    for child in children if name != "NotEstimableError" else ():
        yield from bare_texts(child, name in MESSAGE_TAKERS if name else is_message)


def blanks(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


@pytest.fixture(scope="module")
def found():
    """Each call that takes a template, and each bare text, with its file."""
    calls, bare = [], []
    for path in PACKAGE.rglob("*.py"):
        name, source = path.relative_to(PACKAGE).as_posix(), path.read_text("utf-8")
        has_templates, is_checked = "reportgen.messages" in source, not name.startswith(IN_ENGLISH_ONLY)
        tree = ast.parse(source if has_templates or is_checked else "")
        calls += [(name, node) for node in ast.walk(tree) if called(node) in TEMPLATE_TAKERS] if has_templates else []
        bare += [(name, *one) for one in bare_texts(tree)] if is_checked else []
    return calls, bare


@pytest.fixture
def calls(found):
    return found[0]


@pytest.fixture(scope="module")
def german():
    return {template: text for stage in STAGES for template, text in catalogue("de", stage).items()}


def test_each_template_is_a_literal_and_is_given_its_values(calls):
    computed = {name for name, call in calls if not isinstance(call.args[0], ast.Constant)}
    assert computed == {"job/messages.py"}
    literal = [call for _, call in calls if isinstance(call.args[0], ast.Constant)]
    wrong = [call.args[0].value for call in literal if blanks(call.args[0].value) != {one.arg for one in call.keywords}]
    assert wrong == []


def test_each_template_has_one_translation_and_none_is_stale(calls, german):
    templates = {call.args[0].value for _, call in calls if isinstance(call.args[0], ast.Constant)}
    for mapping in job_schema()["$defs"].values():
        required = (mapping["properties"][key] for key in mapping.get("required", ()))
        templates |= {about_key(one["description"]).template for one in required if "description" in one}
    assert sorted(templates - german.keys()) == [], "Add these to reportgen/messages/de/."
    assert sorted(german.keys() - templates) == [], "Remove these from reportgen/messages/de/."
    assert sum(len(catalogue("de", stage)) for stage in STAGES) == len(german)


def test_a_translation_keeps_the_blanks_and_the_job_keys(german):
    def to_type(text):
        return Counter(TO_TYPE.findall(re.sub(r"\{\w+(?::[^}]*)?\}", "{}", text)))

    assert [text for template, text in german.items() if blanks(text) != blanks(template)] == []
    assert [text for template, text in german.items() if to_type(template) - to_type(text)] == []
    with speaking("de"):
        filled = [tr(template, **dict.fromkeys(blanks(template), 2)) for template in german]
    assert [text for text in filled if "|" in text] == []


def test_no_message_bypasses_the_catalogue(found):
    assert found[1] == []


@pytest.mark.parametrize(
    "code",
    [
        'raise ReportgenError(f"{name} is empty")',
        'cure = "is not a date. Correct it."',
        'tr("{a}", a=ReportgenError("no rows"))',
    ],
)
def test_a_bare_message_would_be_found(code):
    assert len(list(bare_texts(ast.parse(code)))) == 1
