"""The marks of the sheets of an xls file."""

import io

import xlrd

from reportgen.tables.formats.sheet_marks import SheetMarks, shows_percent


def xls_marks(content: bytes) -> dict[str, SheetMarks]:
    book = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
        logfile=io.StringIO(),
    )
    in_percent = {
        style.xf_index
        for style in book.xf_list
        if style.format_key in book.format_map and shows_percent(book.format_map[style.format_key].format_str or "")
    }
    sheets = {}
    for sheet in book.sheets():
        marks = sheets[sheet.name] = SheetMarks(is_hidden=bool(sheet.visibility))
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    marks.filled += 1
                    marks.last_row, marks.last_column = row + 1, max(marks.last_column, column)
                if kind == xlrd.XL_CELL_ERROR:
                    marks.mark(row + 1, column, xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A"))
                elif kind == xlrd.XL_CELL_NUMBER and sheet.cell_xf_index(row, column) in in_percent:
                    marks.percent_columns.add(column)
        for first_row, end_row, column, _ in sheet.merged_cells:
            marks.merge(column, first_row + 1, end_row)
    return sheets
