"""What a run shows: a progress bar on a terminal, and a line for each report in a log."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING

from reportgen.errors import printable, quoted
from reportgen.pipeline.summary import Entry, Summary

if TYPE_CHECKING:
    from rich.progress import Progress

_MOST_NAMED = 20


def complain(heading: str, problems: Iterable[str]) -> None:
    print(heading, *(f"  {printable(problem)}" for problem in problems), sep="\n", file=sys.stderr, flush=True)


def _named(entry: Entry) -> str:
    return entry.job if entry.value is None else f"{entry.job} {quoted(entry.value)}"


class Screen:
    def __init__(self, jobs: int, bar: "Progress | None") -> None:
        self._total, self._bar = jobs, bar
        self._task = bar.add_task("Reports", total=jobs) if bar else None

    def expect(self, more: int) -> None:
        self._total += more
        self._advance(0)

    def report(self, entry: Entry) -> None:
        if entry.status == "failed":
            complain(f"FAILED {_named(entry)}", entry.problems)
        elif not self._bar or entry.value is None or entry.alerts or entry.messages:
            state = " (up to date)" if entry.status == "up_to_date" else ""
            lines = [*(f"ALERT {message}" for message in entry.alerts), *entry.messages]
            print(
                f"ok     {_named(entry)} -> {', '.join(entry.files)}{state}",
                *(f"       {printable(line)}" for line in lines),
                sep="\n",
                flush=True,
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
        complain("Interrupted. Run the same command again to resume.", ())
        raise


def _progress_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    return Progress(*columns, console=Console(soft_wrap=True), transient=True, refresh_per_second=2)


def show_summary(summary: Summary, jobs: int) -> None:
    failed = [entry for entry in summary.entries if entry.status == "failed"]
    if summary.problems:
        complain("FAILED", summary.problems)
    elif jobs > 1 and not any(entry.value for entry in failed):
        print(f"{jobs - len({entry.job for entry in failed})} of {jobs} jobs done.")
    if len(summary.entries) > 1:
        made, skipped = summary.count("made"), summary.count("up_to_date")
        print(f"Reports: {made:,} made, {skipped:,} up to date, {len(failed):,} failed. Summary: {summary.path}")
        if failed:
            more = ", …" if len(failed) > _MOST_NAMED else ""
            print(f"Failed: {', '.join(map(_named, failed[:_MOST_NAMED]))}{more}")
