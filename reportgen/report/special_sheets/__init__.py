"""The sheets of the workbook that have a layout of their own."""
