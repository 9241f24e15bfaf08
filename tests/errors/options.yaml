version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
series:
  many: [growth(panel.credit, k) for k in 1..100]
  pointed: screen.keep
models:
  screen: {kind: signals, target: panel.crisis, indicators: [panel.rate]}
  misspelt: {kind: logit_ensamble}
  wrong:
    kind: logit_ensemble
    target: panel.crisis
    candidate: [panel.rate]
    choose: 1
    weights: country
    mu: 50
    select: p_value < 0.05 and aurok > 0.5
  abroad:
    kind: signals
    target: panel.crisis
    indicators: [panel.rate]
    entities: [FR, NO]
  local: {kind: signals, target: panel.crisis, indicators: [panel.rate], keep: usefulness_in("IT") > 0}
  huge: {kind: logit_ensemble, target: panel.crisis, candidates: many, choose: 6}
report:
  sections: [screne]
