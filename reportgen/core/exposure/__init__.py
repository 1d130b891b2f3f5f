"""How long and how far the units without a claim have run, given delays, mileage and warranty limits."""
