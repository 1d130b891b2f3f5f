# A log of systems that are repaired and run on. Each has a row for every repair, and one for its hours today.
title: Forklift fleet, repairs
description: Simulated data. 25 forklifts with 6,000 to 14,000 operating hours.
dataset:
  path: data/forklifts.csv
  columns: {unit_id: Forklift}
analyses:
  - type: repairs
    at: [4000, 8000, 10000]
    horizon: 2000
