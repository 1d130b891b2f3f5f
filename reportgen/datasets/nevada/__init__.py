"""A Nevada chart: returns by shipping month and return month."""
