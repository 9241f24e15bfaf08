# Growth at risk in the United States, on the data of Adrian, Boyarchenko and Giannone (2019).
version: 1
title: US growth at risk
description: >
  Real GDP growth over the next year, given today's growth and financial conditions. Both series are today's
  releases, so the record in real time does not undo their revisions.

data:
  us:
    file: data/publishers/growth/Data_Original.xls
    url: https://github.com/pietrobogani/To-Conformalise-or-not-to-Conformalise-in-Growth-at-Risk-Analysis-/raw/17116cb43b44423bd3de0e2bae0083a071ad3a75/Real%20case/Data_Original.xls
    about: Bureau of Economic Analysis and Federal Reserve Bank of Chicago, as compiled by Adrian, Boyarchenko and Giannone (2019).
    sheet: Data
    time: A
    rename: {A191RL1Q225SBEA: gdp}

series:
  gdp: within(us.gdp, 1973Q1..2015Q4)   # the paper's sample
  conditions: us.NFCI

models:
  outlook: {kind: growth_at_risk, growth: gdp, predictors: [gdp, conditions], horizon: 4}
  live: {kind: realtime, of: outlook, vintages: 1993Q1..2015Q4}

report:
  sections: [outlook, live]
  labels:
    gdp: {label: Real GDP growth, unit: per cent a year, decimals: 1}
    conditions: {label: Financial conditions, unit: standard deviations, decimals: 2}
    outlook: Growth at risk
