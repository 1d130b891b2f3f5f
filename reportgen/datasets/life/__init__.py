"""Failure times and the running times of intact units."""
