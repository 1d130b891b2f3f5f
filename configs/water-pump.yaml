# A bent line, from suspicion to cause. The first two analyses see only the mileages; the third uses the findings.
title: "Water pump: one failure mechanism or two?"
description: Simulated data. Of 300 pumps, some fail early and at random, and many wear out later.
part: 0731-114
as_of: 2026-11-30
dataset:
  path: data/water-pump.csv
analyses:
  - mixture
  - type: diagnosis
    at: [30000, 150000]
  - type: failure_modes
    title: What the returned pumps show
    at: [30000, 150000]
