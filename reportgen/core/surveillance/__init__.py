"""Comparing production months age for age: bad months, steps, drifts and alarms."""
