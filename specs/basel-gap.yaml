# The Basel III credit-to-GDP gap and its buffer guide, from the BIS file as it is published.
version: 1
title: Credit-to-GDP gap and buffer guide
description: >
  The gap is the credit-to-GDP ratio less its one-sided Hodrick-Prescott trend. The guide to the
  countercyclical capital buffer rises in a straight line from 0 at a gap of 2 points to 2.5% at 10.

data:
  ratio:
    file: data/publishers/bis/WS_CREDIT_GAP_csv_col.csv
    url: https://stats.bis.org/api/v2/data/dataflow/BIS/WS_CREDIT_GAP/1.0/Q..P.A.A?format=csv
    about: Bank for International Settlements, credit-to-GDP ratios.
    country: BORROWERS_CTY
    across: periods               # as in the bulk file; the data service gives rows, with these two columns
    time: TIME_PERIOD
    value: OBS_VALUE
    where: {CG_DTYPE: A}

series:
  gap: hp_gap(ratio, lambda = 400000, burn_in = 40)
  buffer: clamp(2.5 * (gap - 2) / 8, 0, 2.5)

report:
  charts:
    - {series: gap, title: Credit-to-GDP gap, unit: Percentage points of GDP}
    - {series: buffer, title: Buffer guide, unit: Per cent of risk-weighted assets}
  labels:
    ratio: {label: Credit to GDP, unit: per cent, decimals: 1}
    gap: {label: Credit-to-GDP gap, unit: percentage points, decimals: 1}
    buffer: {label: Buffer guide, unit: per cent of risk-weighted assets, decimals: 2}
