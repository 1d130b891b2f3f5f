"""The commands beside `run` and `verify`: `init`, `examples`, `check` and `doctor`."""
