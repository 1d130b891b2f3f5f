"""Systems that are repaired and run on."""
