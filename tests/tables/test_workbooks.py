import io
import subprocess
import sys

import openpyxl
import polars as pl
import pytest
import xlsxwriter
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


def test_an_error_cell_in_xls_does_not_pass_for_an_empty_one(refusal):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for row, cells in enumerate([["from", "to"], [1, 2], [2]]):
        for column, value in enumerate(cells):
            sheet.write(row, column, value)
    sheet.row(2).set_cell_error(1, "#DIV/0!")
    book.save(buffer := io.BytesIO())
    assert 'row 3, column "to": "#DIV/0!"' in refusal(buffer.getvalue(), "book")


@pytest.mark.parametrize("rows", [[[1, 2], [2, "=A3+1"], [3, 4]], [[1, 2], ["=A2+1", "=A3+1"]]])
def test_a_formula_with_no_saved_value_is_refused(rows, refusal):
    message = refusal(xlsx(Data=[["from", "to"], *rows]), "book")
    assert "row 3" in message and "save it" in message


def test_formulas_that_were_never_worked_out_are_no_zeros(read, refusal):
    def book(result):
        with xlsxwriter.Workbook(buffer := io.BytesIO()) as written:
            sheet = written.add_worksheet()
            sheet.write_column(0, 0, ["time", 5])
            sheet.write_formula(2, 0, "=A2+2", value=result)
        return buffer.getvalue()

    assert "no saved value" in refusal(book(0), "book")
    assert read(book(7), "book").data.failures.tolist() == [5, 7]


def test_an_unsaved_formula_in_an_unused_column_does_no_harm(read):
    assert read(xlsx(Data=[["time", "Notiz"], [5, "=A2*2"]]), "book").n_failures == 1


def far_ods():
    book = opendocument.load(io.BytesIO(ods(Data=[["time"], [5]])))
    sheet = book.spreadsheet.firstChild
    sheet.addElement(gap := table.TableRow(numberrowsrepeated=1_000_000))
    gap.addElement(table.TableCell())
    sheet.addElement(last := table.TableRow())
    last.addElement(table.TableCell(numbercolumnsrepeated=250))
    last.addElement(table.TableCell(valuetype="float", value=1))
    book.write(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")
def test_a_stray_far_cell_costs_its_own_job_alone_under_a_memory_cap(tmp_path, write_job):
    for cell in ("ZZ1048576", "IV1048576"):
        book = openpyxl.Workbook()
        book.active["A1"], book.active["A2"], book.active[cell] = "time", 5, 1
        book.save(tmp_path / f"{cell}.xlsx")
        write_job({"path": f"{cell}.xlsx"}, file=f"{cell}.yaml")
    (tmp_path / "far.ods").write_bytes(far_ods())
    write_job({"path": "far.ods"}, file="far.yaml")
    write_job({"failures": [1, 2, 3]}, file="good.yaml")
    command = f"ulimit -v 4000000; '{sys.executable}' -m reportgen run . --formats json --workers 1"
    done = subprocess.run(["sh", "-c", command], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr.count("stray cell")) == (1, 3)
    assert (tmp_path / "out/good.json").exists()
