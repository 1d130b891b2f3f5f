"""A foreign PDF's pages, as a reader sees them: rendered by pdfium."""
