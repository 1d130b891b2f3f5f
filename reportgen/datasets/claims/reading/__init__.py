"""From files to typed tables of claims and units. No row is judged here."""
