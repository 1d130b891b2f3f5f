"""`forecast`: the claims and costs to come, and the reserve."""
