import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder


def test_the_wheel_makes_a_pdf_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(Path(__file__).parent.parent)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path)

    def python(*arguments):
        return subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, check=True, capture_output=True, text=True
        ).stdout

    assert python("-c", "from reportgen.resources import TEMPLATES; print(TEMPLATES)").startswith(
        str(tmp_path.resolve())
    )
    python("-m", "reportgen", "examples", "examples")
    python("-m", "reportgen", "run", "examples/relais.yaml")
    assert (tmp_path / "out" / "relais.pdf").read_bytes().startswith(b"%PDF")
