"""`diagnosis`: which model the data call for."""
