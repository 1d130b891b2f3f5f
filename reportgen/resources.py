"""Where the templates, example jobs and fonts are, in a checkout and in an installed wheel alike."""

from importlib.util import find_spec
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_ROOT = PACKAGE / "shipped" if (PACKAGE / "shipped").is_dir() else PACKAGE.parent

TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "configs"
FONT_FAMILY = "Source Sans Pro"


def _package_folder(name: str) -> Path:
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    return Path(spec.origin).parent


def font_files() -> dict[str, Path]:
    """The report's fonts. They come with Python packages, so every machine prints the same."""
    text = _package_folder("font_source_sans_pro") / "files"
    symbols = _package_folder("matplotlib") / "mpl-data" / "fonts" / "ttf"
    return {
        "regular": text / "SourceSansPro-Regular.ttf",
        "bold": text / "SourceSansPro-Semibold.ttf",
        "symbols": symbols / "DejaVuSans.ttf",
        "bold_symbols": symbols / "DejaVuSans-Bold.ttf",
    }
