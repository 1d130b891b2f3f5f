"""An isochrone table: the share of units with a claim, by production month and age."""
