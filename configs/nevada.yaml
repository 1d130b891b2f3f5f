# Returns by shipping month and return month.
title: "Power supply: returns"
description: Simulated data, as a Nevada chart.
as_of: 2026-01-31
dataset:
  kind: nevada
  path: data/power-supply.csv
analyses:
  - type: weibull
    b_life: [1]
    at: [12, 24]
  - mixture
  - type: isochrones
    ages: [1, 3, 6, 9]
