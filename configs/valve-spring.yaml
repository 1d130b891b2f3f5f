# Fatigue with a failure-free time. A negative count marks intact units.
title: Valve spring, fatigue test
description: Simulated data. Forty springs, stopped at 280,000 cycles.
dataset:
  path: data/valve-spring.csv
analyses:
  - type: weibull
    threshold: true
    b_life: [1, 10]
