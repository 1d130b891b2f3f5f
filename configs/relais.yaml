# Eine Tabelle aus dem deutschen Excel, zwei Auswertungen, eigenes Logo und eigene Farbe.
title: Dauerlauf Leistungsrelais
description: Simulierte Daten. 24 Relais am Prüfstand, Abbruch nach 1.500 Stunden.
part: 0815-07
language: de
as_of: 30.11.2026
dataset:
  path: data/relais.csv
analyses:
  - type: weibull
    method: rank_regression
    at: 500
  - type: success_run
    title: Nachweis der Zuverlässigkeit
    target_life: 250
    reliability: 90 %
report:
  company: Musterfirma GmbH
  author: Qualitätssicherung
  logo: data/logo.svg
  colour: "#00695c"
