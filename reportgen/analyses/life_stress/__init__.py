"""`life_stress`: life at the stresses in use, from tests at several loads or temperatures."""
