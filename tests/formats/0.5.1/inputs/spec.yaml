version: 1
title: A run folder of a release, on simulated data
params: {mu: 0.5}
data:
  macro: {file: credit.csv, entity: country, time: quarter, about: Simulated.}
  crises: {frequency: quarterly, covers: 1985Q1..1999Q4, episodes: {Arvenia: [1992Q1], Corvale: [1991Q3..1991Q4]}}
series:
  rise: change(macro.credit, 1)
  ahead: precrisis(crises, 1..2, 0)
models:
  warning: {kind: logit, target: ahead, predictors: [rise], mu: mu}
  joint: {kind: cimdo, pd: macro.credit / 1000, correlation: 0.3, route: sampling, tolerance: 0.01, sample: 1992Q1..1992Q4}
checks: [warning.observations > 10]
