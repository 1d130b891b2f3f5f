"""`provision`: the warranty provision for the units sold, and its roll-forward."""
