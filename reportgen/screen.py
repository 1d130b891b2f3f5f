"""What a run shows: a progress bar on a terminal, and a line for each report in a log."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from reportgen.errors import printable, quoted
from reportgen.messages import tr
from reportgen.pipeline.summary import Entry, Summary

if TYPE_CHECKING:
    from rich.progress import Progress

_MOST_NAMED = 20


def say(*lines: str, stream: TextIO | None = None) -> None:
    """A log that nobody reads any more, or that is full, must not cost the reports. Their summary has it all."""
    stream = stream or sys.stdout
    try:
        print(*lines, sep="\n", file=stream, flush=True)
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def complain(heading: str, problems: Iterable[str]) -> None:
    say(heading, *(f"  {printable(problem)}" for problem in problems), stream=sys.stderr)


def _named(entry: Entry) -> str:
    return entry.job if entry.value is None else f"{entry.job} {quoted(entry.value)}"


class Screen:
    def __init__(self, jobs: int, bar: "Progress | None") -> None:
        self._total, self._bar = jobs, bar
        self._task = bar.add_task(tr("Reports"), total=jobs) if bar else None

    def expect(self, more: int) -> None:
        self._total += more
        self._advance(0)

    def report(self, entry: Entry) -> None:
        if entry.status == "failed":
            complain(tr("FAILED {job}", job=_named(entry)), entry.problems)
        elif not self._bar or entry.value is None or entry.alerts or entry.messages:
            state = tr(" (up to date)") if entry.status == "up_to_date" else ""
            lines = [*(tr("ALERT {message}", message=message) for message in entry.alerts), *entry.messages]
            say(
                f"ok     {_named(entry)} -> {', '.join(entry.files)}{state}",
                *(f"       {printable(line)}" for line in lines),
            )
        self._advance(1)

    def _advance(self, steps: int) -> None:
        if self._bar and self._task is not None:
            self._bar.update(self._task, total=self._total, advance=steps)


@contextmanager
def screen_for(jobs: int) -> Iterator[Screen]:
    try:
        with _progress_bar() if sys.stdout.isatty() and sys.stderr.isatty() else nullcontext() as bar:
            yield Screen(jobs, bar)
    except KeyboardInterrupt:
        complain(tr("Interrupted. Run the same command again to resume."), ())
        raise


def _progress_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    return Progress(*columns, console=Console(soft_wrap=True), transient=True, refresh_per_second=2)


def show_summary(summary: Summary, jobs: int) -> None:
    failed = [entry for entry in summary.entries if entry.status == "failed"]
    if summary.problems:
        complain(tr("FAILED"), summary.problems)
    elif jobs > 1 and not any(entry.value for entry in failed):
        say(tr("{done} of {jobs} jobs done.", done=jobs - len({entry.job for entry in failed}), jobs=jobs))
    if len(summary.entries) > 1:
        made, skipped = summary.count("made"), summary.count("up_to_date")
        say(
            tr(
                "Reports: {made:,} made, {skipped:,} up to date, {failed:,} failed. Summary: {path}",
                made=made,
                skipped=skipped,
                failed=len(failed),
                path=summary.path,
            )
        )
        if failed:
            more = ", …" if len(failed) > _MOST_NAMED else ""
            say(tr("Failed: {failed}{more}", failed=", ".join(map(_named, failed[:_MOST_NAMED])), more=more))


def show_started(job: Path, problems: Sequence[str], doubts: Sequence[str], *, at_terminal: bool) -> None:
    """What `init` has written, and what to do next."""
    wrote, how = tr("Wrote {job}.", job=job), "" if at_terminal else tr(" At a terminal, init would ask.")
    if problems:
        complain(wrote + " " + tr("Before it can run, settle what it lists under TO DO.") + how, problems)
        return
    print(f"\n{wrote}" if at_terminal else wrote, end=" ")
    if doubts:
        print(tr("It runs, but lists open questions under TO DO.") + how)
        print(*(f"  {printable(doubt)}" for doubt in doubts), sep="\n")
    print(tr("Next:"))
    print(f'  reportgen check "{job}"  ', tr("(shows how the data were understood)"))
    print(f'  reportgen run "{job}"')
