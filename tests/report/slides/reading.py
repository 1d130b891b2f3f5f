import pptx


def slides_of(report):
    return list(pptx.Presentation(report.files["pptx"]).slides)


def text_of(slide):
    """Of all its shapes and tables, a paragraph on each line."""
    return "\n".join("".join(one.itertext()) for one in slide.element.xpath(".//a:p"))


def cells_of(slide):
    return [[cell.text for cell in row.cells] for one in slide.shapes if one.has_table for row in one.table.rows]
