# One time for each group: its first failure.
title: Sudden-death test, four groups of three
description: A worked example from C. Ronniger's articles on Weibull analysis.
dataset:
  failures: [10, 14, 16, 18]
  unit: h
analyses:
  - type: sudden_death
    group_size: 3
