# The usual case: a table of failed and intact parts.
title: Wheel bearing, fleet trial
description: Simulated data. Sixty bearings, each followed until it failed or the trial ended.
part: 0412-220
as_of: 2026-11-30
dataset:
  path: data/wheel-bearing.csv
analyses:
  - type: weibull
    b_life: [1, 10]
    at: [60000, 100000]
