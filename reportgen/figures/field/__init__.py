"""The figures of analyses of fleets: by month, by cause and in money."""
