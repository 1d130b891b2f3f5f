"""HTML becomes PDF/A, by WeasyPrint."""
