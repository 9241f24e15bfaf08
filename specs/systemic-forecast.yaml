# Measures of joint distress through the factor model to forecasts, and the dependence that common shocks
# alone would give (Banque centrale du Luxembourg working paper 102, sections 5.2 to 5.4).
version: 1
title: The common component of systemic risk
description: Six invented banking groups and 32 invented indicators. The data are simulated.
seed: 102

data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
  macro: {file: data/indicators.csv, time: month, transform: true}

series:
  pd: merton.pd
  fsi: system.fsi
  fsf: system.fsf
  pao: system.pao_worst

models:
  merton:
    kind: merton
    equity: equity
    debt: as_of(books.short_debt + books.long_debt / 2, equity)
    rate: market.rate
  system: &system
    kind: cimdo
    pd: pd
    returns: change(log(equity))
    window: 250
    entities: [Altamar, Borealis, Castellan, Dorrance]
    tolerance: 0.05
  factors:
    kind: gdfm
    series: macro.*
    integrated: [fsi, fsf, pao, pd]
    transform: probit
    probabilities: [fsf, pao, pd]
    dynamic_factors: 2
    static_factors: 4
    table_for_each: false
    classes: {Real activity: macro.output.*, Funding costs: macro.spread.*, Credit: macro.credit.*, Confidence: macro.confidence.*}
  common_system: {<<: *system, pd: factors.common.pd}
  ahead: {kind: forecast, of: factors, series: [fsf, pao], drift: false, paths: 2000}

report:
  sections: [system, common_system, factors, ahead]
  charts:                       # each measure beside its common component, as in the paper's figures
    - {series: [fsi, factors.common.fsi]}
    - {series: [fsf, factors.common.fsf]}
    - {series: [pao, factors.common.pao]}
  labels:
    pd: {label: Probability of default, percent: true}
    fsi: {label: Banks in distress given one, unit: expected number, decimals: 2}
    factors.common.fsi: {label: Its common component, unit: expected number, decimals: 2}
    fsf: {label: Two or more banks in distress, percent: true}
    factors.common.fsf: {label: Its common component, percent: true}
    pao: {label: Distress spreading from the weakest bank, percent: true}
    factors.common.pao: {label: Its common component, percent: true}
