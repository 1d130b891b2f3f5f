# A young product with a season. Much of its reserve lies at ages that no vehicle has reached.
title: "Air-conditioning compressor: forecast and reserve"
description: Simulated data. The compressor fails mostly in summer, and gets worse from year to year of production.
part: 6452-030
as_of: 2026-11-30
currency: EUR
dataset:
  kind: claims
  path: data/compressor-claims.csv
  production: {path: data/compressor-built.csv}
  warranty: {months: 48, km: 100000}
analyses:
  - forecast
  - early_warning
