"""`cost_share`: the technical factor, and the supplier's share of the costs."""
