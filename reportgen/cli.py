"""The command line. Each command imports what it needs, so that `--help` and `doctor` start at once."""

import gc
import io
import json
import sys
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from reportgen.errors import ReportgenError, printable
from reportgen.messages import speaking, tr
from reportgen.pipeline.executors import collect_garbage_seldom
from reportgen.pipeline.failure import Failure, attempt, fault_of_the_machine
from reportgen.pipeline.request import Request
from reportgen.screen import complain, say, screen_for, show_started, show_summary
from reportgen.version import __version__

FAILED, WRONG_USAGE, ALERT = 1, 2, 3
_LABEL_WIDTH = 12

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
Jobs = Annotated[list[Path], typer.Argument(metavar="JOB_OR_FOLDER...", help="Job files, or folders of them.")]

AsOf = Annotated[
    str | None, typer.Option(metavar="DATE", help="A date or last_month_end. Replaces as_of in every job.")
]


InLanguage = Annotated[
    str | None, typer.Option(metavar="en|de", help="For reports and messages. Replaces language in every job.")
]


def _wrong_usage(*problems: str) -> NoReturn:
    complain("Wrong usage:", problems)
    raise typer.Exit(WRONG_USAGE)


def _request(out: Path, formats: str, as_of: str | None, language: str | None) -> Request:
    try:
        return Request.of(out, formats, as_of, language)
    except ReportgenError as error:
        _wrong_usage(*error.problems)


def _version(asked: bool) -> None:
    if asked:
        print(f"reportgen {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Weibull reports from a YAML job. Start with: reportgen init DATA_FILE"""


@app.command()
def run(
    jobs: Jobs,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the reports.")] = Path("out"),
    formats: Annotated[str, typer.Option(help="Any of pdf, json, xlsx, html and pptx, with commas.")] = "pdf,json",
    as_of: AsOf = None,
    language: InLanguage = None,
    workers: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=1024, help="Worker processes. Default: one for each core.")
    ] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
    fail_on_alert: Annotated[bool, typer.Option("--fail-on-alert", help="Exit with 3 if an alert fired.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Also make the reports that are up to date.")] = False,
) -> None:
    """Run jobs and write their reports."""
    from reportgen.pipeline.batch import Batch
    from reportgen.pipeline.finding_jobs import find_jobs

    request = _request(out, formats, as_of, language)
    if workers and scheduler:
        _wrong_usage("A cluster has workers of its own. Give either --workers or --scheduler.")
    paths = find_jobs(jobs)
    with speaking(request.language_for(*paths)):
        with screen_for(len(paths)) as screen:
            batch = Batch(paths, request, screen, workers, scheduler, force)
            waiting = tr("Another run is writing to {out}. Waiting for it.", out=out)
            summary = batch.run(waiting=lambda: say(waiting))
        show_summary(summary, len(paths))
    alerted = fail_on_alert and any(entry.alerts for entry in summary.entries)
    raise typer.Exit(FAILED if summary.has_failed else ALERT if alerted else 0)


@app.command()
def check(jobs: Jobs, as_of: AsOf = None, language: InLanguage = None) -> None:
    """Validate jobs and their data, and show how the columns were understood."""
    from reportgen.pipeline.commands.check import describe_job
    from reportgen.pipeline.finding_jobs import find_jobs, open_job
    from reportgen.pipeline.inputs import as_requested

    request = _request(Path(), "json", as_of, language)

    def described(path: Path) -> bool:
        with speaking(request.language_for(path)):
            if isinstance(outcome := attempt(lambda: describe_job(as_requested(open_job(path), request))), Failure):
                complain(tr("FAILED {job}", job=path), outcome.problems)
                return False
        width = max(_LABEL_WIDTH, *(len(label) for label, _ in outcome))
        say(f"ok     {path}", *(f"  {label:<{width}} {text}" for label, text in outcome))
        return True

    raise typer.Exit(0 if all(list(map(described, find_jobs(jobs)))) else FAILED)


@app.command()
def verify(
    report: Annotated[Path, typer.Argument(metavar="REPORT.pdf", help="A report that was made with evidence.")],
    extract: Annotated[Path | None, typer.Option(metavar="DIR", help="Also unpack it as a job that runs.")] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 0 only if all was compared, and agrees.")] = False,
    time_limit: Annotated[int, typer.Option(metavar="SECONDS", min=1, help="Stop after this long.")] = 120,
    memory_limit: Annotated[int, typer.Option(metavar="MB", min=1, help="Stop at this much memory.")] = 2000,
) -> None:
    """Recompute a report from its evidence, and compare its results and pages."""
    from reportgen.verify import guard, output

    not_extracted: list[Failure] = []

    def unpacked(files: dict[str, bytes]) -> None:
        if extract and (failure := attempt(lambda: output.extract(files, extract))):
            complain("NOT EXTRACTED", failure.problems)
            not_extracted.append(failure)
        elif extract:
            print(f'Unpacked the evidence. Edit its assumptions, then: reportgen run "{extract / "job.yaml"}"')

    try:
        verdict = guard.verify(report, unpacked, time_limit, memory_limit)
    except ReportgenError as error:
        complain(f"NOT VERIFIED {report}", error.problems)
        raise typer.Exit(FAILED) from None
    is_accepted, heading, lines = output.concluded(verdict, report, strict=strict)
    if is_accepted:
        print(f"ok     {heading}", *(f"       {printable(line)}" for line in lines), sep="\n")
    else:
        complain(heading, lines)
    raise typer.Exit(0 if is_accepted and not not_extracted else FAILED)


@app.command()
def init(
    data_file: Annotated[
        Path, typer.Argument(metavar="DATA_FILE", help="Life data, claims, a Nevada chart or isochrones.")
    ],
    out: Annotated[Path | None, typer.Option(metavar="JOB", help="Default: beside the data, ending in .yaml.")] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet of a workbook.")] = None,
    production: Annotated[Path | None, typer.Option(metavar="FILE", help="For claims: the units built.")] = None,
    language: Annotated[str | None, typer.Option(metavar="en|de", help="Default: that of the file's headers.")] = None,
) -> None:
    """Write a commented job for a data file. At a terminal, it asks about what the file leaves open."""
    from reportgen.pipeline.commands.conversation import Terminal
    from reportgen.pipeline.commands.getting_started import write_starter_job

    at_terminal = bool(sys.stdin and sys.stdin.isatty() and sys.stdout.isatty())
    chosen = _request(Path(), "json", None, language).language
    with speaking(chosen or "en"):
        try:
            terminal = Terminal(print, input) if at_terminal else None
            started = write_starter_job(data_file, out, sheet, production, terminal, chosen)
        except ReportgenError as error:
            complain(tr("FAILED"), error.problems)
            raise typer.Exit(FAILED) from None
    with speaking(started.language):
        show_started(started.path, started.problems, started.doubts, at_terminal=at_terminal)
    raise typer.Exit(FAILED if started.problems else 0)


@app.command()
def examples(folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to put them.")]) -> None:
    """Copy the example jobs and their data into a folder."""
    from reportgen.pipeline.commands.getting_started import copy_examples

    copy_examples(folder)
    print(f'Copied the examples. Next:\n  reportgen run "{folder}"')


@app.command()
def schema() -> None:
    """Print the JSON Schema of job files, for completion in editors."""
    from reportgen.job.schema import job_schema

    print(json.dumps(job_schema(), indent=1))


@app.command()
def doctor() -> None:
    """Say whether anything is missing on this machine."""
    from reportgen.pipeline.commands.doctor import examine

    checks = list(examine())
    for one in checks:
        print(f"{'ok' if one.ok else 'MISSING':<8}{one.name}: {one.detail}")
    raise typer.Exit(0 if all(one.ok for one in checks) else FAILED)


def _with_home_expanded(arguments: list[str]) -> list[str]:
    """Windows' shells leave the ~ of a path to the program."""
    if sys.platform != "win32":
        return arguments
    return [f"{Path.home()}{one[1:]}" if one.startswith(("~/", "~\\")) else one for one in arguments]


def main() -> None:
    collect_garbage_seldom()
    for stream in (sys.stdout, sys.stderr):
        # A scheduler's log may not be UTF-8, and a letter it lacks must not end the run.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        # On Windows typer would expand "claims-*.csv" despite the quotes, and `init` needs the pattern itself.
        app(_with_home_expanded(sys.argv[1:]), prog_name="reportgen")
    except ReportgenError as error:
        complain("FAILED", error.problems)
        sys.exit(FAILED)
    except ModuleNotFoundError as error:
        complain("FAILED", [f'{error}. Run "reportgen doctor".'])
        sys.exit(FAILED)
    except (OSError, ImportError) as error:
        if not (problem := fault_of_the_machine(error)):
            raise
        complain("FAILED", [problem])
        sys.exit(FAILED)
    finally:
        # Python would search all that was imported for garbage before it ends.
        gc.freeze()
