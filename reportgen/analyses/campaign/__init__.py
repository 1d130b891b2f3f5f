"""`campaign`: whether replacing the part in some units would pay."""
