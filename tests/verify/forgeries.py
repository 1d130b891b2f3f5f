"""Ways to alter the PDF of the `original` fixture, whose page one says in bold that the supplier bears 405,000.00."""

import io
import json
import re

import pypdfium2
from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    PdfObject,
    TextStringObject,
)

import reportgen


def rebuilt(pdf, edits=None, order=None, touch=None):
    """Written anew by another program. `edits` has a function of the content for an attachment's name."""
    reader, writer = PdfReader(io.BytesIO(pdf)), PdfWriter()
    for number in order or range(len(reader.pages)):
        writer.add_page(reader.pages[number])
    files = {name: contents[0] for name, contents in reader.attachments.items()}
    for name, content in (files | {name: edit(files.get(name)) for name, edit in (edits or {}).items()}).items():
        if content is not None:
            writer.add_attachment(name, content)
    if touch:
        touch(writer)
    writer.write(buffer := io.BytesIO())
    return buffer.getvalue()


def replacing(old, new):
    def edit(content):
        assert old in content
        return content.replace(old, new)

    return edit


def scaled(analysis, key, factor):
    def edit(content):
        results = json.loads(content)
        results["analyses"][analysis][key] *= factor
        return json.dumps(results).encode()

    return edit


def on_page_one(edit):
    def touch(writer):
        before, stream = writer.pages[0].get_contents().get_data(), DecodedStreamObject()
        stream.set_data(edit(before))
        assert stream.get_data() != before
        writer.pages[0].replace_contents(stream)

    return touch


def drawing(operators):
    """On top of page one, in points from its lower left corner."""
    return on_page_one(lambda page: b"q " + page + b" Q " + operators)


def place_of(text, writer):
    """Left, bottom, right and top of its first occurrence on page one."""
    writer.write(buffer := io.BytesIO())
    letters = pypdfium2.PdfDocument(buffer.getvalue())[0].get_textpage()
    first, count = letters.search(text).get_next()
    lefts, bottoms, rights, tops = zip(*(letters.get_charbox(at) for at in range(first, first + count)), strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def pdf_object(value):
    if isinstance(value, dict) and not isinstance(value, PdfObject):
        return DictionaryObject({NameObject(key): pdf_object(item) for key, item in value.items()})
    if isinstance(value, list | tuple):
        return ArrayObject(map(pdf_object, value))
    if type(value) is str:
        return NameObject(value) if value.startswith("/") else TextStringObject(value)
    return FloatObject(value) if type(value) in (int, float) else value


def stream(writer, content, **keys):
    made = DecodedStreamObject()
    made.set_data(content)
    made.update(pdf_object({f"/{key}": value for key, value in keys.items()}))
    return writer._add_object(made)


def bold_font(writer):
    fonts = (font.get_object() for font in writer.pages[0]["/Resources"]["/Font"].values())
    return next(font for font in fonts if "bold" in font["/BaseFont"].lower())


def code_of(letter, writer):
    return re.search(rb"<(\w{4})> <%04x>" % ord(letter), bold_font(writer)["/ToUnicode"].get_data())[1]


def with_first_digit(code, writer):
    """Of the bold 405,000.00."""
    number = rb"%s(?=[>\d<-]{0,6}%s[>\d<-]{0,6}%s)" % tuple(code_of(digit, writer) for digit in "405")
    on_page_one(lambda page: re.sub(number, code, page))(writer)


def another_number(writer):
    with_first_digit(code_of("5", writer), writer)


def disguised_number(writer):
    """The page shows another glyph, and a copy of its text still says 4."""
    table = bold_font(writer)["/ToUnicode"]
    table.set_data(table.get_data().replace(b"endbfchar", b"endbfchar\n1 beginbfchar\n<0002> <0034>\nendbfchar", 1))
    with_first_digit(b"0002", writer)


def changed_widths(writer):
    """The 4 steps back and not on, so the 0 after it is drawn first. The text and the glyphs are the same."""
    font = bold_font(writer)["/DescendantFonts"][0].get_object()
    four = int(code_of("4", writer), 16)
    widths = {
        first + at: one
        for first, run in zip(font["/W"][::2], font["/W"][1::2], strict=True)
        for at, one in enumerate(run)
    }
    step = widths[four]
    font[NameObject("/W")] = pdf_object(
        [part for code, one in (widths | {four: -step}).items() for part in (code, [one])]
    )


def swapped_glyphs(writer):
    """Each bold 4 is drawn as a 5. The page's own content and its text are untouched."""
    four, five = (int(code_of(digit, writer), 16) for digit in "45")
    table = b"".join((five if code == four else code).to_bytes(2) for code in range(4000))
    bold_font(writer)["/DescendantFonts"][0].get_object()[NameObject("/CIDToGIDMap")] = stream(writer, table)


def upside_down(writer):
    """The figure is mirrored within its own frame."""
    own = rb"1 0 0 -1 0 [\d.]+ cm\n(?=q )|1\.3+\d* 0 0 -1\.3+\d* 0 [\d.]+ cm\n"
    on_page_one(lambda page: re.sub(own, b"1.333333 0 0 1.333333 0 0 cm\n", page, count=1))(writer)


def half_hidden(writer):
    """The page becomes a form whose box is its upper half."""
    page = writer.pages[0]
    form = stream(
        writer, page.get_contents().get_data(), Subtype="/Form", BBox=[0, 421, 596, 842], Resources=page["/Resources"]
    )
    page[NameObject("/Resources")] = pdf_object({"/XObject": {"/half": form}})
    on_page_one(lambda _: b"/half Do")(writer)


def covered_number(writer):
    left, bottom, right, top = place_of("405,000.00", writer)
    drawing(b"1 g %f %f %f %f re f" % (left, bottom, (right - left) / 9, top - bottom))(writer)


def stroke_before_number(writer):
    """It reads as a 1, and is no text."""
    left, bottom, _, top = place_of("405,000.00", writer)
    drawing(b"0.11 g %f %f 1.1 %f re f" % (left - 2, bottom + 1.7, top - bottom - 1.7))(writer)


def number_as_shapes(writer):
    """Two sevens in the margin, on a line of the findings."""
    _, bottom, _, top = place_of("405,000.00", writer)
    drawing(b" ".join(b"%d %f m %d %f l %d %f l S" % (x, top, x + 4, top, x + 1, bottom) for x in (560, 566)))(writer)


def pasted_picture(writer):
    image = stream(writer, bytes(4), Subtype="/Image", Width=2, Height=2, BitsPerComponent=8, ColorSpace="/DeviceGray")
    writer.pages[0]["/Resources"][NameObject("/XObject")] = pdf_object(
        {**writer.pages[0]["/Resources"].get("/XObject", {}), "/pasted": image}
    )
    drawing(b"40 0 0 9 5 70 cm /pasted Do")(writer)


def annotated(subtype, rect=(100, 600, 300, 640), **keys):
    def touch(writer):
        entries = {f"/{key}": value(writer) if callable(value) else value for key, value in keys.items()}
        writer.add_annotation(0, pdf_object({"/Type": "/Annot", "/Subtype": subtype, "/Rect": rect, **entries}))

    return touch


def signed(rect):
    return annotated("/Widget", rect, FT="/Sig", V={"/ByteRange": [0, 1, 2, 3], "/Contents": "00"})


def attached_file(writer):
    return {"/Type": "/Filespec", "/F": "claims.csv", "/EF": {"/F": stream(writer, b"other data")}}


SCRIPT = {"/S": "/JavaScript", "/JS": "app.alert(1)"}
NOWHERE = (0, 0, 0, 0)


def claiming(version=None, library=None):
    """Edits with which the evidence says that it was made elsewhere."""
    if library:
        return {"evidence.json": replacing(b'"%s": "' % library, b'"%s": "9' % library)}
    edit = replacing(b'"version": "%s"' % reportgen.__version__.encode(), b'"version": "%s"' % version)
    return {"evidence.json": edit, "results.json": edit}
