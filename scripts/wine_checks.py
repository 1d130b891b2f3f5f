"""Checks of what differs on Windows. `check_under_wine.sh` runs them; NumPy, polars and pydantic do not load there."""

import _winapi
import io
import multiprocessing
import os
import subprocess
import sys
import tempfile
import zoneinfo
from multiprocessing.connection import wait
from pathlib import Path

from pypdf import PdfReader

from reportgen.pipeline.executors import Processes
from reportgen.pipeline.failure import attempt
from reportgen.pipeline.finding_jobs import find_jobs
from reportgen.pipeline.output import write_atomically
from reportgen.report.pdf.document import Source, to_pdf
from reportgen.report.pdf.fonts import FACES

OUR_FONTS = ["Reportgen-Symbols", "Reportgen-Text", "Reportgen-Text-Bold"]
SHARE_NOTHING, SHARE_READING, SHARE_READING_AND_WRITING = 0, 1, 3


def make_page_in_our_fonts() -> None:
    faces = "".join(
        f'@font-face {{font-family: "{one.family}"; font-weight: {one.weight}; src: url("{one.address}")}}'
        for one in FACES
    )
    style = f"<style>{faces} p {{font-family: Reportgen Text, Reportgen Symbols}}</style>"
    pdf, _ = to_pdf(Source(f"{style}<p>Ausfälle <b>gesamt</b> ⚠</p>", is_built_in=True))
    page = PdfReader(io.BytesIO(pdf)).pages[0]
    fonts = sorted(font.get_object()["/BaseFont"].split("+")[1] for font in page["/Resources"]["/Font"].values())
    assert fonts == OUR_FONTS, fonts
    assert "Ausfälle" in page.extract_text()


def page_in_new_process(temporary: Path, **variables: str) -> None:
    temporary.mkdir(exist_ok=True)
    subprocess.run(
        [sys.executable, __file__, "page"], env=os.environ | {"TMPDIR": str(temporary)} | variables, check=True
    )


def check_pdf_in_a_worker(folder: Path) -> None:
    worker = multiprocessing.get_context("spawn").Process(target=make_page_in_our_fonts)
    worker.start()
    worker.join()
    assert worker.exitcode == 0


def check_pdf_for_a_user_outside_the_code_page(folder: Path) -> None:
    page_in_new_process(folder / "Łukasz")


def check_pdf_with_an_umlaut_in_utf8_mode(folder: Path) -> None:
    page_in_new_process(folder / "Müller", PYTHONUTF8="1")


def check_pdf_beside_another_programs_libraries(folder: Path) -> None:
    """Any library will do under that name. If it were taken, it would lack Pango's functions."""
    (folder / "libpango-1.0-0.dll").write_bytes(Path(sys.executable).with_name("sqlite3.dll").read_bytes())
    page_in_new_process(folder, PATH=f"{folder};{os.environ['PATH']}", WEASYPRINT_DLL_DIRECTORIES=str(folder))


def check_fonts_do_not_pile_up(folder: Path) -> None:
    page_in_new_process(folder)
    page_in_new_process(folder)
    assert len(list(folder.iterdir())) <= 1


def check_an_open_file_keeps_the_whole_report(folder: Path) -> None:
    results, report = folder / "pump.json", folder / "pump.pdf"
    write_atomically({results: b"old", report: b"old"})
    for sharing in (SHARE_NOTHING, SHARE_READING, SHARE_READING_AND_WRITING):
        viewer = _winapi.CreateFile(str(report), _winapi.GENERIC_READ, sharing, 0, _winapi.OPEN_EXISTING, 0, 0)
        failure = attempt(lambda: write_atomically({results: b"new", report: b"new"}))
        _winapi.CloseHandle(viewer)
        assert failure and "is open in another program" in failure.problems[0], failure
        assert [path.read_bytes() for path in folder.iterdir()] == [b"old", b"old"]
    write_atomically({results: b"new", report: b"new"})
    assert report.read_bytes() == b"new"


def check_the_most_workers_can_be_waited_on(folder: Path) -> None:
    pipes = [multiprocessing.Pipe() for _ in range(Processes(1024)._workers)]
    pipes[-1][1].send("done")
    assert wait([ours for ours, _ in pipes], 1) == [pipes[-1][0]]
    pipes[-1][0].recv()
    assert wait([ours for ours, _ in pipes], 0.1) == []


def check_a_pattern_finds_jobs(folder: Path) -> None:
    (folder / "pump.yaml").touch()
    assert find_jobs([folder / "*.yaml"]) == [folder / "pump.yaml"]


def check_time_zones_are_known(folder: Path) -> None:
    assert "Europe/Berlin" in zoneinfo.available_timezones()


if __name__ == "__main__" and sys.argv[1:] == ["page"]:
    make_page_in_our_fonts()
elif __name__ == "__main__":
    for name, check in [(name, one) for name, one in globals().items() if name.startswith("check_")]:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as place:
            check(Path(place))
        print("ok", name.removeprefix("check_").replace("_", " "), flush=True)
