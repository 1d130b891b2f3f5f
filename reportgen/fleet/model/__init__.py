"""The model of a fleet: what its production months and the calendar do, and the claims that it leads one to expect."""
