# A monthly report from a German SAP export of claims, and the units built in each month.
title: "Coolant pump: monthly field quality report"
description: Simulated data. The fleet has one bad production month and one design change.
part: 0731-220
as_of: 2026-11-30
summary: |
  The stronger bearing works, and March 2025 is explained. No new measures are needed.
actions:
  - {text: Examine returned parts built in 2026, owner: Laboratory, due: 2027-01-15, state: in_progress}
dataset:
  kind: claims
  path: data/beanstandungen.csv
  production: {path: data/produktion.csv}
  warranty: {months: 36, km: 100000}
  measures:
    - {date: 2024-01, label: Stronger bearing}
analyses:
  - type: forecast
    longer_warranty: {months: 60, km: 150000}
  - early_warning
  - type: isochrones
    values: per_1000
  - b_chart
  - type: prognosis
    title: Prognosis for the old bearing
    production_months: {last: 2023-12}
    at: [60000, 100000]
requirements:
  - {claim_rate_at: 12, at_most: 0.5%, production_months: {first: 2024-01}}
alerts:
  - {when: claims_per_1000, age: 12, above: 20}
  - {when: reserve, above: 750000}
