"""Bytes or a query become a table of typed columns, with an account of every row and column.

Nothing here knows of life or warranty: the caller says which headers mean what.
"""
