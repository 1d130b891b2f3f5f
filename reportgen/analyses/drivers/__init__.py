"""`drivers`: which plant, supplier, lot or other attribute of the units goes with more failures."""
