"""A user's file becomes a clean table, then a data set, with an account of every row left out."""
