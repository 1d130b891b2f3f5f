"""What page one says, and in which order."""
