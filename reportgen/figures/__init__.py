"""Results become matplotlib figures. Each analysis has a module with `FIGURES`, of which "main" leads."""
