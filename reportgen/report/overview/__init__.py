"""The report over all parts of a job with `for_each`."""
