"""Each kind of source becomes a `Grid` of cells."""
