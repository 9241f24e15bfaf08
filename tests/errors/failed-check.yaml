version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
models:
  scores: {kind: evaluate, target: panel.crisis, score: -panel.rate}
checks:
  - scores.auroc > 0.9
  - scores.observations >= 100
  - panel.credit > 91
