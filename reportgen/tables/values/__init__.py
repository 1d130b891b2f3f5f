"""The text of cells as numbers, dates and weeks."""
