# One report for each part in a claims export, and an overview that says which to read.
extends: shared/company.yaml
title: Field quality
description: Simulated data. One part has a bad production month, and another gets steadily worse.
as_of: 2026-11-30     # for a scheduler: last_month_end
for_each: part
# previous: ../out    # adds "What changed" to page one
dataset:
  kind: claims
  path: data/portfolio-claims.csv
  production: {path: data/portfolio-built.csv}
  warranty: {months: 24}
analyses:
  - early_warning
  - forecast
