"""`early_warning`: alarms by production month, by calendar month, and for a wear-out that sets in."""
