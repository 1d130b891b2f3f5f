"""`repairs`: systems that are repaired and run on. How many repairs by each age, and are they coming faster?"""
