# Vom Alarm über die Ursache zur Entscheidung. Die Stückzahlen sind nach Werk, Dichtung, Motor und Getriebe gegliedert.
title: "AGR-Ventil: Woher die Beanstandungen kommen"
description: Simulierte Daten. Eine Dichtung versagt in einem Werk. Auch Diesel fallen öfter aus, aber nur, weil sie mehr fahren.
part: 1171-406
language: de
as_of: 2026-11-30
currency: EUR
dataset:
  kind: claims
  path: data/agr-beanstandungen.csv
  production: {path: data/agr-produktion.csv}
  warranty: {months: 36, km: 100000}
analyses:
  - drivers
  - early_warning
  - pareto
  - {type: campaign, driver: 1, cost_per_unit: 70, uptake: 80 %, months_to_start: 2, up_to_age: 60}
