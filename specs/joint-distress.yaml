# Joint distress of banks and investment funds: the six scenarios of section 5.1 of Banque centrale du
# Luxembourg working paper 102.
version: 1
title: Joint distress of banks and investment funds
description: Invented banking groups, local banks and types of fund, from their books. The data are simulated.

params:
  window: 12                    # the paper takes 4 quarters, which makes the correlation singular
  parents: [Altamar, Borealis, Castellan, Dorrance, Everholt, Fairmount]
  banks: [Ashgrove, Brookmere, Cindervale, Dunhollow, Elmstead, Foxmoor, Greywater, Hartwick, Ivybridge]
  funds: [Equity funds, Bond funds, Mixed funds, Property funds, Hedge funds, Other funds, Money funds]
  classes: [Large banks, Medium banks, Small banks, Banking groups]

data:
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
  market: {file: data/market.csv, time: date}
  macro: {file: data/indicators.csv, time: month, transform: true}
  first_place: {by: [size], values: {Large banks: 1, Medium banks: 4, Small banks: 7}}

functions:
  with_classes(x):
    about: Each size class as one entity, beside the firms themselves.
    value: coalesce(x, rekey(cross_sum(only(x, banks) * in_class), "size", "entity"))
  quarterly(x): resample(x, "quarterly", how = "mean")

series:
  # The banks are sorted into classes of three again in each quarter.
  place: rank(only(books.assets, banks))
  in_class: (place >= first_place) * (place < first_place + 3)
  assets: with_classes(books.assets)
  debt: with_classes(books.short_debt + books.long_debt)
  pd: merton.pd
  returns: change(log(pooled.assets))
  # The paper's rescaling: each quarter's distances shrink until the safest has a probability of 1e-5.
  shrink: min(1, -normal_quantile(1e-5) / cross_quantile(merton.distance, 1))
  rescaled: normal_cdf(-shrink * merton.distance)

models:
  pooled:                       # groups as single entities too
    kind: pool
    series: [assets, debt]
    keep: true
    groups:
      Banking groups: parents
      Non-money funds: [Equity funds, Bond funds, Mixed funds, Property funds, Hedge funds, Other funds]
  merton:
    kind: merton
    method: book
    assets: pooled.assets
    volatility: book_volatility(pooled.assets, 8)
    debt: pooled.debt
    rate: resample(market.rate, "quarterly")

  scenario_1: &scenario         # the worst bank and every type of fund
    kind: cimdo
    pd: merton.pd
    returns: returns
    window: window
    sample: 2016Q1..2024Q4
    tolerance: 0.05             # quick; the default of 0.005 gives smaller errors
    groups: {banks: banks, funds: funds}
    members: [worst(banks), funds]
    worst_of: banks
  scenario_2:                   # the worst corner of the system
    <<: *scenario
    groups: {parents: parents, banks: banks, funds: funds}
    members: [worst(funds), worst(banks, 2), worst(parents, 2)]
    worst_of: [parents, banks, funds]
  scenario_3:                   # the worst fund and four banks of domestic importance
    <<: *scenario
    members: [worst(funds), Ashgrove, Brookmere, Cindervale, Dunhollow]
    worst_of: funds
  scenario_4:                   # the worst fund and four groups of global importance
    <<: *scenario
    groups: {parents: parents, funds: funds}
    members: [worst(funds), Altamar, Borealis, Castellan, Dorrance]
    worst_of: funds
  scenario_5: &classes          # size classes, and funds in two classes
    <<: *scenario
    groups: {banks: classes, funds: [Money funds, Non-money funds]}
    members: [banks, funds]
  scenario_6:                   # size classes and the worst fund
    <<: *scenario
    groups: {banks: classes, funds: funds}
    members: [worst(funds), banks]
    worst_of: funds
  rescaled_5: {<<: *classes, pd: rescaled}

  factors:                      # what drives the probability of each bank and type of fund
    kind: gdfm
    series: "[quarterly(x) for x in macro.*]"
    integrated: [pd]
    transform: probit
    dynamic_factors: 2
    static_factors: 4
    table_for_each: false
    classes:
      Real activity: "[quarterly(x) for x in macro.output.*]"
      Funding costs: "[quarterly(x) for x in macro.spread.*]"
      Credit: "[quarterly(x) for x in macro.credit.*]"
      Confidence: "[quarterly(x) for x in macro.confidence.*]"
  common_5: {<<: *classes, pd: factors.common.pd}

report:
  sections: [scenario_1, scenario_2, scenario_3, scenario_4, scenario_5, scenario_6, rescaled_5, factors, common_5, merton, pooled]
  charts:
    - {title: Two or more in distress in scenario 5, series: [scenario_5.fsf, common_5.fsf]}
  labels:
    assets: {label: Assets, unit: millions, decimals: 0}
    debt: {label: Debt, unit: millions, decimals: 0}
    place: {label: Place by assets, decimals: 0}
    in_class: {label: Member of the size class, decimals: 0}
    pd: {label: Probability of default, percent: true}
    scenario_5.fsf: {label: From the probabilities of default, percent: true}
    common_5.fsf: {label: From their common components, percent: true}
    returns: {label: Return on assets, percent: true, decimals: 1}
    shrink: {label: Scale of the distances, decimals: 2}
    rescaled: {label: Rescaled probability of default, percent: true}
