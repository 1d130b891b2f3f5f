"""Which columns a workbook shows as percentages. The workbook library gives their values but not their format."""

import io
import re
import zipfile


def xlsx_percent_columns(content: bytes, part: str) -> set[bytes]:
    """Their letters."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        styles = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
        formats = {b"9", b"10"}
        for element in re.findall(rb"<(?:\w+:)?numFmt\s[^>]*>", styles):
            number, code = (re.search(name + rb'="([^"]*)"', element) for name in (b"numFmtId", b"formatCode"))
            # A percent sign in quotes is only a label.
            if number and code and b"%" in re.sub(rb"&quot;.*?&quot;|\\.", b"", code[1]):
                formats.add(number[1])
        cell_styles = re.search(rb"cellXfs.*?cellXfs>", styles, re.DOTALL)
        used = re.findall(rb"<(?:\w+:)?xf\s[^>]*>", cell_styles[0]) if cell_styles else []
        places = [
            b"%d" % place
            for place, element in enumerate(used)
            if any(b'numFmtId="%s"' % one in element for one in formats)
        ]
        if not places:
            return set()
        pattern = rb' r="([A-Z]+)\d+" s="(?:' + b"|".join(places) + rb')"(?: t="n")?>'
        return set(re.findall(pattern, archive.read(part)))


def ods_has_percentages(content: bytes) -> bool:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return b'value-type="percentage"' in archive.read("content.xml")
