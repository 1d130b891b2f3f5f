"""Comparing groups of units, and sharing costs by the findings on returned parts."""
