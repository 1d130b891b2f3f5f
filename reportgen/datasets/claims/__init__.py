"""A claims export, with the units that could have had a claim."""
