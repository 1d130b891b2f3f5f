"""The company's logo, checked before any work is done."""

import io
from pathlib import Path
from xml.etree import ElementTree

from PIL import Image

from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.paths import read_bytes
from reportgen.report.templates import MOST_ASSET_BYTES, data_address

_MOST_PIXELS = (1600, 500)


def load_logo(path: Path) -> str:
    """An address that holds the picture."""
    content = read_bytes(path, MOST_ASSET_BYTES, "report.logo")
    try:
        if path.suffix.lower() == ".svg":
            if b"<!ENTITY" not in content and ElementTree.fromstring(content).tag.endswith("svg"):
                return data_address(content, "image/svg+xml")
        else:
            # Saved again, it is in the colours that PDF/A allows and no larger than print needs.
            picture = Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]).convert("RGBA")
            picture.thumbnail(_MOST_PIXELS)
            picture.save(buffer := io.BytesIO(), "PNG")
            return data_address(buffer.getvalue(), "image/png")
    except (OSError, ElementTree.ParseError, Image.DecompressionBombError):
        pass
    raise ReportgenError(
        tr("{name} (report.logo) is not a usable picture. Save it as PNG, JPEG or plain SVG.", name=path.name)
    )
