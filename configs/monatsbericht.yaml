# Ein Monatsbericht aus einem SAP-Export der Beanstandungen und den Stückzahlen je Produktionsmonat.
title: "Kühlmittelpumpe: Monatsbericht Feldqualität"
description: Simulierte Daten. Die Flotte enthält einen fehlerhaften Produktionsmonat und eine Konstruktionsänderung.
part: 0731-220
language: de
as_of: 2026-11-30
summary: |
  Das verstärkte Lager wirkt, und der März 2025 ist aufgeklärt. Neue Maßnahmen sind nicht nötig.
actions:
  - {text: Schadteile aus der Produktion 2026 befunden, owner: Labor, due: 2027-01-15, state: in_progress}
dataset:
  kind: claims
  path: data/beanstandungen.csv
  production: {path: data/produktion.csv}
  warranty: {months: 36, km: 100000}
  measures:
    - {date: 2024-01, label: Verstärktes Lager}
analyses:
  - type: forecast
    longer_warranty: {months: 60, km: 150000}
  - early_warning
  - isochrones
  - b_chart
  - type: prognosis
    title: Prognose für das alte Lager
    production_months: {last: 2023-12}
    at: [60000, 100000]
requirements:
  - {claim_rate_at: 12, at_most: 0.5%, production_months: {first: 2024-01}}
alerts:
  - {when: claims_per_1000, age: 12, above: 20}
  - {when: reserve, above: 750000}
