"""Checking a PDF from another company against its own evidence."""
