# Es liegen nur Schichtlinien vor, keine einzelnen Beanstandungen.
title: "Fensterheber: Schichtlinien und b-Chart"
description: Simulierte Daten.
language: de
as_of: 2026-11-30
dataset:
  kind: isochrones
  path: data/fensterheber.csv
  monthly_km: 1250
analyses:
  - isochrones
  - b_chart
