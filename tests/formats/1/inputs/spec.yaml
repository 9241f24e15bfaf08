version: 1
title: A run folder of format 1, on simulated data
extends: base.yaml
series:
  rise: change(macro.credit, 1)
models:
  scores: {kind: evaluate, target: precrisis(crises, 1..2, 0), score: rise, mu: mu}
checks: [scores.observations > 10]
