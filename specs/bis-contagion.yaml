# Contagion between national banking systems, on the BIS's locational statistics for the end of 2024.
version: 1
title: Contagion between countries
description: >
  The BIS publishes no capital for these systems, so it is assumed. Claims are on all sectors of a country, and not only
  on its banks, so a default here is that of a whole economy. Read the ranking, more than the amounts.

params:
  capital_share: 0.25             # of a system's claims on all other countries
  lgd: 0.4
  reporting: [AUS, AUT, BEL, BRA, CAN, CHE, CHL, DEU, DNK, ESP, FIN, FRA, GBR, GRC, HKG, IMN, IRL, ITA, JPN, KOR, LUX, MAC, MEX, NLD, PHL, SWE, USA, ZAF]

data:
  bis:
    file: data/publishers/networks/bis_lbs_bilateral.csv
    about: Bank for International Settlements, locational banking statistics, as converted by the project debtrank-globe.
    entity: creditor
    keys: {borrower: debtor}
    period: all
    value: amount
    where: {year: 2024}

series:
  claims: bis / 1e9
  capital: capital_share * cross_sum(claims, over = "borrower")

models:
  defaults: {kind: contagion, exposures: claims, capital: capital, lgd: lgd, each: true, entities: reporting}
  distress: {kind: contagion, exposures: claims, capital: capital, lgd: lgd, each: true, entities: reporting, method: debtrank}
  thinner: {kind: sweep, of: cross_max(defaults.defaults), over: {capital_share: [0.05, 0.1, 0.15, 0.25, 0.5]}}

report:
  labels:
    capital: {label: assumed capital, unit: billions of dollars, decimals: 0}
    defaults: Only defaults pass on
    distress: Every loss of capital passes on
    defaults.impact: {label: Losses from defaults, unit: billions of dollars, decimals: 0}
    distress.impact: {label: Losses from all distress, unit: billions of dollars, decimals: 0}
    defaults.defaults: {label: Further defaults, decimals: 0}
    cross_max(defaults.defaults): The most defaults that one brings
  pages:
    - heading: If one country defaulted
    - text: >
        Each system's capital is **assumed to be {capital_share:.0%}** of its claims abroad, and a default to cost {lgd:.0%} of a claim.
        The default of {highest(defaults.impact)} would then cost most, at {cross_max(defaults.impact):.0} billion dollars.
    - finding: thinner
    - table: {series: [capital, defaults.impact, defaults.defaults, distress.impact], title: Each country's default in turn}
    - heading: The network
    - section: defaults
