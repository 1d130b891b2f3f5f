# Returns by shipping month and return month.
title: "Power supply: returns"
description: Simulated data, as a Nevada chart.
as_of: 2026-01-31
currency: USD
dataset:
  kind: nevada
  path: data/power-supply.csv
  warranty: {months: 24}
analyses:
  - type: weibull
    b_life: [1]
    at: [12, 24]
  - type: forecast
    planned_per_month: 2000
    cost_per_claim: 85
  - type: isochrones
    ages: [1, 3, 6, 9]
