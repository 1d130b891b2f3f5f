"""YAML becomes a validated `Job`, or errors with line numbers."""
