"""Points that do not lie on a line: tests for a bend, and the distributions and curves that bend."""
