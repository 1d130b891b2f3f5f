# No failures: what has the test demonstrated?
title: Door hinge, release test
description: Invented data. Six hinges ran to twice the target life without a failure.
dataset:
  suspensions: [200000, 200000, 200000, 200000, 200000, 200000]
  unit: cycles
analyses:
  - type: success_run
    target_life: 100000
    reliability: 0.90
    shape: 2
