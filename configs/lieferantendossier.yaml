# Ein Dossier für das Gespräch mit dem Lieferanten. Er kann es nachrechnen: reportgen verify lieferantendossier.pdf
title: "Klappensteller: Dossier für den Lieferanten"
description: Simulierte Daten. Im Oktober 2024 hat der Lieferant den Werkstoff des Zahnrads geändert.
part: 0518-340
language: de
as_of: 2026-11-30
dataset:
  kind: claims
  path: data/steller.csv
  production: {path: data/steller-produktion.csv}
  warranty: {months: 36, km: 100000}
  measures:
    - {date: 2024-10, label: Neuer Zahnradwerkstoff}
analyses:
  - type: failure_modes
    title: Was ist ausgefallen?
    basis: km
    production_months: {last: 2024-09}
    b_life: [1]
  - type: weibull
    title: Systematisch oder Zufall?
    basis: km
    production_months: {last: 2024-09}
    b_life: [1]
    at: [100000]
  - type: compare
    id: werke
    title: Liegt es am Werk?
    by: Werk
    basis: km
    b_life: 1
    production_months: {last: 2024-09}
  - type: compare
    id: massnahme
    title: Hat die Änderung gewirkt?
    before_after: 2024-10
    basis: km
    b_life: 1
  - type: forecast
    title: Was kostet es noch?
  - type: cost_share
    title: Wer trägt die Kosten?
    ntf_share: 50 %
evidence: true
