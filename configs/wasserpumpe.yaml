# Vom Knick zur Ursache. Die ersten beiden Auswertungen sehen nur die Laufstrecken, die dritte nutzt die Befunde.
title: "Wasserpumpe: ein Ausfallmechanismus oder zwei?"
description: Simulierte Daten. Von 300 Pumpen fallen einige früh und zufällig aus, viele später durch Verschleiß.
part: 0731-114
language: de
as_of: 2026-11-30
dataset:
  path: data/wasserpumpe.csv
analyses:
  - mixture
  - type: diagnosis
    at: [30000, 150000]
  - type: failure_modes
    title: Befunde an den zurückgesandten Pumpen
    at: [30000, 150000]
