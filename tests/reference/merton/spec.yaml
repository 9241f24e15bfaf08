version: 1
data:
  shares: {file: ../../../specs/data/market-values.csv, time: date, across: entities}
  market: {file: ../../../specs/data/market.csv, time: date}
models:
  kmv:
    kind: merton
    equity: shares
    debt: 300000
    rate: market.rate
    window: 250
    frequency: annual
    entities: [Altamar, Borealis]
  solved:
    kind: merton
    method: two_equation
    equity: shares
    equity_volatility: 0.45
    debt: 300000
    rate: market.rate
    horizon: 2
    frequency: annual
    entities: [Altamar, Borealis]
