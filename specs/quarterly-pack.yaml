# A committee's quarterly pack, from the data files to the pages. `run --export pdf` writes it as report.pdf.
version: 1
title: Quarterly risk pack
description: For the financial stability committee. The countries and banks are invented, and the data are simulated.

params:
  home: Fenwald
  countries: [Fenwald, Arvenia, Corvale, Dunmeria, Halveny]
  banking_groups: [Altamar, Borealis, Castellan, Dorrance]
  since: 1995Q1..
  vintages: 2005Q1..2021Q4
  share_fall: 0.4                 # in the scenario
  shocked: 2024Q4                 # the latest quarter of the banks' data
  recent: 2020Q1..

data:
  credit: {file: data/economies.csv, entity: country, time: quarter, value: credit, about: &simulated Simulated data.}
  homes: {file: data/economies.csv, entity: country, time: quarter, value: house_prices, about: *simulated}
  crises: {file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1985Q1..2024Q4, about: *simulated}
  equity: {file: data/market-values.csv, time: date, across: entities, about: *simulated}
  market: {file: data/market.csv, time: date, about: *simulated}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter, about: *simulated}

series:
  # The financial cycle
  ahead: precrisis(crises, ahead = 5..12, after = 12) + 0 * credit
  trend: hp_trend(credit, lambda = 400000, burn_in = 40)
  gap: credit - trend
  buffer_guide: clamp(2.5 * (gap - 2) / 8, 0, 2.5)
  credit_abroad: cross_mean(change(credit, 8), others = true)
  indicators: >
    [gap, change(credit, 8), growth(homes, 12), credit_abroad]
  # The banks
  debt: as_of(books.short_debt + books.long_debt / 2, equity)
  rate: market.rate
  returns: change(log(equity))
  pd: banks.pd
  distress: system.fsf

models:
  cycle: {kind: composite, indicators: indicators, target: ahead, lag: 1}
  basel: {kind: logit, target: ahead, predictors: [gap], threshold: base_rate}
  cycle_live: {kind: realtime, of: cycle, vintages: vintages}
  basel_live: {kind: realtime, of: basel, vintages: vintages}
  record: {kind: evaluate, target: ahead, score: cycle_live.probability, signal: cycle_live.signal}
  contest: {kind: compare, target: ahead, scores: [cycle_live.probability, basel_live.probability]}
  banks: {kind: merton, equity: equity, returns: returns, debt: debt, rate: rate, frequency: quarterly, entities: banking_groups}
  system: {kind: cimdo, pd: pd, returns: returns, window: 250, tolerance: 0.05}
  crash:
    kind: scenario
    of: [pd, distress]
    shocks:
      equity: ramp(equity, shocked, scale = 1 - share_fall)

report:
  focus: home
  sections: []                    # no annex of models: the pages show what the committee needs
  labels:
    credit: {label: Credit to GDP, unit: per cent, decimals: 1}
    homes: {label: House prices, unit: index, decimals: 1}
    crises: Banking crisis
    ahead: Crisis in 5 to 12 quarters
    trend: {label: Trend, unit: per cent, decimals: 1}
    gap: {label: Credit-to-GDP gap, unit: percentage points, decimals: 1}
    buffer_guide: {label: Buffer guide, unit: per cent of risk-weighted assets, decimals: 2}
    credit_abroad: {label: "Credit to GDP abroad, change over 8 quarters", unit: percentage points, decimals: 1}
    cycle: Composite
    cycle.index: {label: Composite index, unit: standard deviations, decimals: 2}
    cycle_live.probability: {label: Composite, percent: true, decimals: 1}
    basel_live.probability: {label: Basel gap, percent: true, decimals: 1}
    basel: Basel gap
    contest: Composite against the Basel gap
    equity: Market value
    pd: {label: Probability of default, percent: true, decimals: 2}
    distress: {label: Probability of joint distress, unit: two or more banks, percent: true}
    crash: after the fall

  pages:
    - heading: "Summary: {home}"
    - text: |
        - **The cycle.** The composite index is **{last(cycle.index[home]):+.2}** in {last_period(cycle.index[home])},
          {if(last(change(cycle.index[home], 4)) > 0, "up", "down")} on the year and
          {if(last(cycle.index[home]) >= cycle.index_threshold, "above", "below")} its warning level of {cycle.index_threshold:.2}.
          Of all countries, {highest(cycle.index)} has the highest.
        - **The buffer.** The credit-to-GDP gap is **{last(gap[home]):+.1}** points in {last_period(gap[home])}, for which the Basel guide is a buffer of
          {last(buffer_guide[home]):.2}% of risk-weighted assets.
        - **The banks.** The chance that two or more are in distress within a year is **{last(distress)}** in
          {last_period(distress)}. The weakest is {highest(pd)}.
        - **The scenario.** With bank shares {share_fall:.0%} lower, that chance would be **{last(crash.distress)}**.
        - **The record.** In real time the composite missed {record.t1:.0%} of the quarters before a crisis, and raised a false
          alarm in {record.t2:.0%} of the calm ones. Its AUROC of {record.auroc:.2}
          {if(record.auroc_low > 0.5, "is better than chance", "cannot be told from chance")}.
    - row:
        - chart: {series: cycle.index, entities: [home], periods: since, band: [0.25, 0.75], reference: {Warning level: cycle.index_threshold}}
        - chart: {series: cycle.index, entities: countries, type: ranking, title: Composite index by country}
    - table: {series: [cycle.index, gap, buffer_guide], entities: countries, title: Latest values}

    - heading: The indicators
    - heatmap:
        series: "[percentile(x) for x in indicators]"
        entities: [home]
        periods: since
        title: "Each indicator against its own past: {home}"
        note: Each value is ranked among those up to its date.
    - heatmap: {series: cycle.index, entities: countries, periods: since, scale: [-1, 2], title: Composite index by country}
    - table: {series: indicators, entities: [home], columns: [latest, change 1, change 4, percentile], title: "Latest values: {home}"}

    - heading: The composite
    - text: >
        The index is the mean of the indicators, each less its median and over its standard deviation. It has moved by
        {last(change(cycle.index[home], 4)):+.2} over the last year.
    - chart: {contributions: cycle, entities: [home], periods: since, shade: crises, title: "What drives the composite: {home}"}
    - table: {series: cycle.index, entities: countries, columns: [latest, change 1, change 4, percentile]}

    - heading: The gap and the buffer guide
    - text: >
        The gap is credit to GDP less its one-sided trend. The guide rises from nothing at a gap of 2 points to 2.5% at 10.
        It is a starting point for the committee's judgement.
    - row:
        - chart: {series: [credit, trend], entities: [home], periods: since, shade: crises, title: "Credit and its trend: {home}"}
        - chart: {series: gap, right: buffer_guide, entities: [home], periods: since, reference: [2, 10], title: The gap and the guide}
    - table: {series: [gap, buffer_guide], entities: countries, columns: [latest, change 4], title: The gap and the guide by country}

    - heading: The banks
    - text: >
        Each bank's probability of default within a year follows from its market value and its debt, by Merton's model.
        It is risk-neutral: read its movements and the ranking, more than its level.
    - row:
        - chart: {series: pd}
        - chart: {series: distress, note: The banks' dependence is that of their share prices over the last 250 days.}
    - table: {series: pd, columns: [latest, change 1, change 4, percentile]}

    - heading: If bank shares fell by {share_fall:.0%}
    - text: >
        Every model keeps the fit that it has today. Volatility and correlation stay as they are, though both rise in
        a real crash, so the scenario understates one.
    - finding: crash
    - row:
        - chart: {series: [distress, crash.distress], periods: recent, title: Probability of joint distress}
        - chart: {series: 100 * (crash.pd - pd), type: ranking, title: Rise in the probability of default, unit: Percentage points}
    - table: {series: [pd, crash.pd], title: "Probability of default, before and after the fall"}

    - heading: The record in real time
    - text: >
        Each warning was estimated again in every quarter, on the data up to then. The indicators come from a literature
        that had seen the crises of 2008, which flatters any such record.
    - finding: cycle
    - section: contest
    - chart:
        series: [cycle_live.probability, basel_live.probability]
        entities: [home]
        shade: crises
        title: "The probability of a crisis, as it was seen at the time: {home}"

    - repeat:
        for: country
        in: countries
        blocks:
          - heading: "{country}"
          - text: >
              The composite index is **{last(cycle.index[country]):+.2}** in {last_period(cycle.index[country])},
              {if(last(cycle.index[country]) >= cycle.index_threshold, "above", "below")} its warning level. The gap is
              {last(gap[country]):+.1} points, and the buffer guide {last(buffer_guide[country]):.2}%.
          - chart: {contributions: cycle, periods: since, shade: crises}
          - row:
              - chart: {series: gap, periods: since, band: [0.25, 0.75]}
              - chart: {series: "growth(homes, 4)", periods: since, type: bars}
          - table: {series: indicators, columns: [latest, change 4, percentile], title: Latest values}
