# From the alarm to the cause to the decision. The units built are volumes by plant, seal, engine and gearbox.
title: "EGR valve: where the claims come from"
description: Simulated data. One seal fails in one plant. Diesels have more claims too, but only since they are driven further.
part: 1171-406
as_of: 2026-11-30
currency: EUR
dataset:
  kind: claims
  path: data/egr-claims.csv
  production: {path: data/egr-built.csv}
  warranty: {months: 36, km: 100000}
analyses:
  - drivers
  - early_warning
  - pareto
  - {type: campaign, driver: 1, cost_per_unit: 70, uptake: 80 %, months_to_start: 2, up_to_age: 60}
