# Ausfälle, die erst bei einer Inspektion entdeckt werden: Intervalle statt exakter Zeiten.
title: Wellendichtring, Inspektionsbefunde
description: Simulierte Daten. 150 Dichtringe, sechs Inspektionen bis 2.500 Stunden.
language: de
dataset:
  path: data/dichtung.csv
analyses:
  - type: weibull
    at: [1000, 3000]
