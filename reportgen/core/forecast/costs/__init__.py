"""What the claims to come will cost: prices by age and date, large claims, and repeat claims."""
