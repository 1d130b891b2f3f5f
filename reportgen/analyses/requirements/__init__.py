"""The job's `requirements`: one verdict on each, by a one-sided bound."""
