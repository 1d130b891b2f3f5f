"""From the claims so far to the claims and costs to come."""
