"""Results and figures become JSON, HTML, PDF and a workbook, in the reader's language."""
