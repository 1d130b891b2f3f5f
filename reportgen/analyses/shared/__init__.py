"""What several analyses use: the base of options and results, the fitted line, its plot and its findings."""
