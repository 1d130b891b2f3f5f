"""The search for groups of units with a higher hazard, at a known error rate."""
