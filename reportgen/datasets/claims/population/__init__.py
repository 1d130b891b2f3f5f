"""Which units and claims belong together: markets, campaigns, repairs before sale, and parts in some units only."""
