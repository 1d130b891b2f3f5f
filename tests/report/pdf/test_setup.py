"""Finding Pango and keeping fonts on Windows and macOS, with the system faked. scripts/wine_checks.py has the rest."""

import locale
import os
import platform
import sys
import tempfile
from ctypes.macholib.dyld import dyld_find
from types import SimpleNamespace

import pytest

from reportgen import ReportgenError
from reportgen.report.pdf import document, font_folder, setup


@pytest.fixture
def load_on(monkeypatch):
    """Runs the loader as on another system, where importing WeasyPrint does what `importing` does."""

    def load(system, importing):
        def import_module(name):
            return SimpleNamespace(found=importing(), text=SimpleNamespace(fonts=SimpleNamespace()))

        faked = SimpleNamespace(platform=system, modules={}, getfilesystemencoding=sys.getfilesystemencoding)
        monkeypatch.setattr(setup, "sys", faked)
        monkeypatch.setattr(setup, "import_module", import_module)
        return setup.load_weasyprint()

    return load


@pytest.fixture
def windows_extra(tmp_path, monkeypatch):
    (tmp_path / "gstreamer_libs").mkdir()
    (tmp_path / "gstreamer_libs/__init__.py").touch()
    monkeypatch.syspath_prepend(tmp_path)
    return str(tmp_path / "gstreamer_libs/bin")


def no_pango():
    raise OSError("cannot load library")


def test_the_windows_extra_alone_is_searched_and_the_environment_restored(load_on, windows_extra):
    before = dict(os.environ)
    loaded = load_on("win32", lambda: [os.environ[name] for name in ("PATH", "WEASYPRINT_DLL_DIRECTORIES")])
    assert loaded.found == [windows_extra, windows_extra]
    assert dict(os.environ) == before


def test_without_the_extra_the_users_own_folder_counts(load_on, monkeypatch):
    monkeypatch.setattr(setup, "find_spec", lambda name: None)
    monkeypatch.setenv("WEASYPRINT_DLL_DIRECTORIES", r"D:\msys\bin")
    assert load_on("win32", lambda: os.environ["WEASYPRINT_DLL_DIRECTORIES"]).found == r"D:\msys\bin"


def test_homebrews_pango_is_found_by_pythons_own_search_for_macos(load_on, tmp_path, monkeypatch):
    (library := tmp_path / "lib/libpango-1.0.dylib").parent.mkdir()
    library.touch()
    for name in ("DYLD_FALLBACK_LIBRARY_PATH", "HOMEBREW_PREFIX"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(platform, "machine", lambda: "arm64")
    monkeypatch.setitem(setup._HOMEBREW, "arm64", str(tmp_path))
    assert load_on("darwin", lambda: dyld_find(library.name)).found == str(library)


@pytest.mark.parametrize(
    ("system", "cure"),
    [("win32", r"\[windows\].*mingw-w64-ucrt-x86_64-pango"), ("darwin", "brew install"), ("linux", "apt-get")],
)
def test_a_missing_pango_has_its_systems_cure(system, cure, load_on, monkeypatch):
    monkeypatch.setattr(setup, "find_spec", lambda name: None)
    with pytest.raises(ReportgenError, match=cure):
        load_on(system, no_pango)


def test_an_extra_that_does_not_load_is_not_called_missing(load_on, windows_extra):
    with pytest.raises(ReportgenError, match=r"installed in .*gstreamer_libs"):
        load_on("win32", no_pango)


def test_fonts_avoid_a_folder_that_the_code_page_cannot_name(tmp_path, monkeypatch):
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1252")
    monkeypatch.delenv("PUBLIC", raising=False)
    monkeypatch.setenv("PROGRAMDATA", str(tmp_path))
    for user, parent in (("Müller", tmp_path / "Müller"), ("Łukasz", tmp_path)):
        (tmp_path / user).mkdir()
        monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / user))
        assert font_folder.new_font_folder().parent == parent
    monkeypatch.delenv("PROGRAMDATA")
    with pytest.raises(ReportgenError, match="TMPDIR"):
        font_folder.new_font_folder()


def test_only_the_fonts_of_ended_processes_are_removed(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    in_use = font_folder.new_font_folder()
    (tmp_path / "reportgen-fonts-99999999-ab").mkdir()
    newest = font_folder.new_font_folder()
    assert set(tmp_path.iterdir()) == {in_use, newest}


def test_no_other_font_takes_the_place_of_ours_in_silence(monkeypatch):
    monkeypatch.setattr(document, "font_at", lambda address: b"no font")
    html = '<style>@font-face {font-family: "Reportgen Text"; src: url(font:private-regular)}</style>'
    with pytest.raises(ReportgenError, match="fonts cannot be loaded"):
        document.to_pdf(document.Source(html))
