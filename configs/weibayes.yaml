# Wenige Ausfälle: Der Formparameter stammt aus der Erfahrung mit dem Serienteil.
title: Ist das neue Teil besser als die Serie?
description: Rechenbeispiel aus den Aufsätzen von C. Ronniger zur Weibull-Auswertung, fünf Fahrzeuge im Dauerlauf.
language: de
dataset:
  failures: [95640, 110700]
  suspensions: [50900, 73400, 115870]
  unit: km
analyses:
  - type: weibayes
    shape: 2.5
    reference_scale: 80500
