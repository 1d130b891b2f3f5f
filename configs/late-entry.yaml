# A fleet whose records begin in mid-life. The column of ages at entry is found by its header.
title: Distribution transformers
description: Simulated data. The records cover ten years, and most transformers were in service before.
dataset:
  path: data/transformers.csv
analyses:
  - type: weibull
    b_life: [10, 50]
    at: 40
