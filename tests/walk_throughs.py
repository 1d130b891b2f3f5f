"""Following a walk-through of the manual as its reader would."""

import re
import shlex
from pathlib import Path

from typer.testing import CliRunner

from reportgen.cli import app

FOLDER = Path(__file__).parents[1] / "docs/walk-throughs"
_STEP = re.compile(
    r"`(?P<job>[\w.]+)` reads:\n\n```yaml\n(?P<content>.*?)```|```sh\n(?P<commands>.*?)```|```text\n(?P<printed>.*?)```"
    r"|[Oo]pen [^`\n]*`(?P<opened>[^`]+)`|^> (?P<quoted>[^\n]*)",
    re.DOTALL | re.MULTILINE,
)


def follow(page):
    """Works in the current folder. Yields each quotation with the console's output or the file that should hold it."""
    output = opened = None
    for step in _STEP.finditer(page.read_text("utf-8")):
        if step["job"]:
            Path(step["job"]).write_text(step["content"], encoding="utf-8")
        elif step["commands"]:
            for command in step["commands"].splitlines():
                result = CliRunner().invoke(app, shlex.split(command)[1:])
                assert result.exit_code == 0, (command, result.output)
                output = result.output
        elif step["opened"]:
            opened = Path(step["opened"])
            assert opened.exists(), opened
        else:
            yield (step["printed"].strip(), output) if step["printed"] else (step["quoted"], opened)
