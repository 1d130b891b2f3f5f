"""A fleet as a claims export shows it. Its exposure has to be estimated."""
