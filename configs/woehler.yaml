# Ein Wöhlerversuch auf fünf Lasthorizonten, mit Durchläufern.
title: Wöhlerversuch Pleuel
description: Simulierte Daten. 30 Proben auf fünf Lasthorizonten, Grenzschwingspielzahl 2 Millionen.
language: de
dataset:
  path: data/pleuel.csv
analyses:
  - type: life_stress
    stresses:
      - {column: "Spannungsamplitude [MPa]", law: power, use: 280}
    distribution: lognormal
    b_life: [10, 50]
