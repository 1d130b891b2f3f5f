"""Life at several loads or temperatures."""
