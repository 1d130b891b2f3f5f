# A bend that the published slope test takes for a mixture, and that chance explains.
title: Ten failures with a bend
description: A worked example from C. Ronniger's articles on Weibull analysis.
dataset:
  failures: [1200, 2500, 3400, 4200, 5000, 6200, 6800, 7400, 8600, 9600]
  unit: km
analyses:
  - mixture
  - type: curved
    b_life: [1, 10]
    at: [500, 15000]
