"""What is known of the units behind a data set, computed once for all analyses."""
