import io

import openpyxl
import polars as pl
import pytest
import xlwt
from odf import opendocument, table, text

ROWS = [["Dauerlauf"], [], [None, "Laufzeit [h]", "Status"], [None, 1.234, 1], [None, 1 / 3, 1], [None, "2.500,5", 0]]


def xlsx(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def xls(**sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                sheet.write(number, column, value)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def ods(**sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for value in row or [None]:
                if isinstance(value, str):
                    line.addElement(cell := table.TableCell(valuetype="string"))
                    cell.addElement(text.P(text=value))
                else:
                    line.addElement(
                        table.TableCell(**({} if value is None else {"valuetype": "float", "value": value}))
                    )
    book.write(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.fixture(params=[xlsx, xls, ods])
def save(request):
    return request.param


def test_numbers_keep_their_digits_beside_numbers_stored_as_text(save, read):
    dataset = read(save(Notes=[["Read me"]], Data=ROWS), "book")
    assert (dataset.data.failures.tolist(), dataset.data.suspensions.tolist()) == ([1 / 3, 1.234], [2500.5])
    assert (dataset.account.source.format, dataset.account.source.sheet) == (save.__name__, "Data")


def test_errors_name_the_row_as_the_spreadsheet_shows_it(save, refusal):
    assert 'sheet "Data", row 5' in refusal(save(Data=[[], [], ["time"], [5], [-6]]), "book")


def test_a_stored_number_does_not_settle_text(save, refusal):
    assert "dataset.decimal" in refusal(save(Data=[["time"], [2.5], ["1.200"]]), "book")


def test_two_sheets_of_data_need_a_name(save, read, refusal):
    book = save(Old=[["time"], [5]], New=[["time"], [6]])
    assert "dataset.sheet" in refusal(book, "book")
    assert read(book, "book", sheet="new").data.failures.tolist() == [6]
    assert 'Did you mean "New"' in refusal(book, "book", sheet="Neww")


def test_an_error_cell_does_not_pass_for_an_empty_one(refusal):
    assert 'row 3, column "time_to": "#N/A"' in refusal(
        xlsx(Data=[["time_from", "time_to"], [1, 2], [2, "#N/A"]]), "book"
    )


def test_a_sheet_with_a_cell_in_its_far_corner_is_refused(refusal):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "time", 1
    book.save(buffer := io.BytesIO())
    assert "limit" in refusal(buffer.getvalue(), "book")


def test_a_damaged_file_is_named(save, refusal):
    assert "book cannot be opened" in refusal(save(Data=ROWS)[:700], "book")
    assert "damaged" in refusal(b"PAR1 and no more", "data.parquet")


def test_text_named_xls_is_read_as_text(read):
    assert read("Laufzeit\tMenge\n5\t2\n".encode("utf-16"), "export.xls").n_failures == 2


def test_parquet_keeps_its_types(read):
    pl.DataFrame({"time": [1.234, 5.0], "censored": [False, True], "count": [2, 3], "tags": [[1], [2]]}).write_parquet(
        buffer := io.BytesIO()
    )
    data = read(buffer.getvalue(), "data.parquet").data
    assert (data.failures.tolist(), data.suspension_counts.tolist()) == ([1.234], [3])


def test_text_in_a_merged_cell_holds_for_each_of_its_rows(read):
    book = openpyxl.load_workbook(io.BytesIO(xlsx(Data=[["Werk", "time"], ["A", 5], [None, 6], ["B", 7]])))
    book["Data"].merge_cells("A2:A3")
    book.save(buffer := io.BytesIO())
    assert read(buffer.getvalue(), "book", where={"Werk": "A"}).data.failures.tolist() == [5, 6]
