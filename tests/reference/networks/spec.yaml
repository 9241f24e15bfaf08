version: 1
data:
  banks: {file: ../../../specs/data/banks.csv, entity: bank, keys: {item: item}, period: all, value: amount}
series:
  capital: banks[item = "Capital"]
  bonds: only(banks, ["Government bonds", "Corporate bonds"], key = "item")
models:
  dense: {kind: network, lending: 'banks[item = "Lent to banks"]', borrowing: 'banks[item = "Borrowed from banks"]'}
  owed: {kind: contagion, method: clearing, exposures: dense.exposures, capital: capital, loss: 'banks[item = "Firms"] / 3', other_debt: 2 * capital}
  sales:
    kind: fire_sales
    holdings: bonds
    other_assets: banks[item = "Total assets"] - cross_sum(bonds, over = "item")
    capital: capital
    max_leverage: 16
    impact: 0.0002
