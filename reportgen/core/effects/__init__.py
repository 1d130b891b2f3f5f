"""What moves a fleet's hazard besides age: its production months, and the calendar.

    hazard = curve[age] × exp(effect[production month] + effect[calendar month] + effect[market, end of warranty])

A straight trend cannot be told apart between the three time scales, since calendar month = production month + age.
Here it belongs to the production months. The calendar level wanders around its mean and has no trend.
"""
