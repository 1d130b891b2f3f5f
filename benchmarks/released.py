"""Release 0.2.0 from this repository's history, to be timed beside the present code."""

import compileall
import io
import os
import subprocess
import tarfile
from pathlib import Path

ROOT, RELEASE = Path(__file__).resolve().parent.parent, "3a99a43"


def environment(folder, *, released):
    """For a process that imports the one or the other. It must not run in the checkout, which would come first."""
    tree = folder / "released" if released else ROOT
    if not tree.exists():
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, capture_output=True).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(tree, filter="data")
        compileall.compile_dir(tree / "reportgen", quiet=1)
    # An installed package is compiled once, as the libraries are.
    return os.environ | {"PYTHONPATH": str(tree), "PYTHONDONTWRITEBYTECODE": ""}
