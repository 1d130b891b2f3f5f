"""Which units and claims belong together: markets, campaigns, and parts that only some units have."""
