# Scores of other systemically important institutions, by the EBA's guidelines 2014/10 (paragraphs 7 to 10, and annex 1).
version: 1
extends: macropru/basel
title: O-SII scores
description: Invented banks. The data are simulated.

params:
  threshold: 350                  # basis points; an authority may choose from 275 to 425

data:
  reported: {file: data/bank-indicators.csv, entity: bank, keys: {indicator: indicator}, period: all, value: amount}
  categories:                     # each has a quarter of the score, which its indicators share equally
    by: [category, indicator]
    values:
      Size: {Total assets: 1}
      Importance: {Domestic payments: 1, Private deposits: 1, Private loans: 1}
      Complexity: {OTC derivatives: 1, Cross-border liabilities: 1, Cross-border claims: 1}
      Interconnectedness: {Liabilities to finance: 1, Claims on finance: 1, Debt securities: 1}

series:
  weights: categories / cross_sum(categories, over = "indicator") / 4
  by_category: cross_sum(weights * importance(reported), over = "indicator")
  score: cross_sum(by_category, over = "category")
  designated: score >= threshold
  indicators_reported: cross_count(reported, over = "indicator")

checks:
  - indicators_reported == 10
  - abs(cross_sum(score) - 10000) < 1e-6

report:
  labels:
    score: {label: Score, unit: basis points, decimals: 0}
    by_category: {label: Score, unit: basis points, decimals: 0}
  pages:
    - heading: Which banks are systemically important
    - text: >
        Of {cross_count(score)} banks, **{cross_sum(designated)}** reach {threshold} basis points, and are designated by their score alone.
        The highest is that of {highest(score)}, at {cross_max(score):.0}. Supervisory judgement may add others.
    - chart: {series: score, type: ranking}
    - table: {series: [by_category, score], title: Scores by category}
