"""A table becomes a data set, in two steps: cleaning reads the source, and preparing reads nothing."""
