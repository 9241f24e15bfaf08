# The result of the EBA's stress test of 2021, from the EBA's own file. It published a transitional CET1 ratio of 15.3%
# that falls to 10.3% in the adverse scenario.
version: 1
title: The EU-wide stress test of 2021
description: Capital ratios of 50 banks, as the banks projected them under the EBA's rules.

data:
  eba:
    file: data/publishers/eba/eba2021_TRA_OTH.csv
    url: https://github.com/at621/eba_stresstest/raw/926b77dbefc59816af27f022ae672ffe712fce61/input_data/TRA_OTH.csv
    about: European Banking Authority, 2021 EU-wide stress test, transparency templates.
    entity: Bank_name
    keys: {code: Scenario}
    time: Period
    variable: Item
    value: Amount
    where: {Item: ["213702", "213758"]}
    rename: {"213702": cet1, "213758": rea}

functions:
  path(x, scenario):
    about: The actual value of 2020, which has the code 1, and then that of a scenario.
    value: coalesce(x[code = scenario], x[code = "1"])
  both(x):
    about: The two paths under the key `scenario`.
    value: coalesce(with_key(path(x, "2"), scenario = "Baseline"), with_key(path(x, "3"), scenario = "Adverse"))

series:
  capital: both(eba.cet1)
  exposure: both(eba.rea)
  ratio: 100 * capital / exposure
  system: 100 * cross_sum(capital) / cross_sum(exposure)
  adverse: system[scenario = "Adverse"]
  lowest: trough(ratio[scenario = "Adverse"])

checks:
  - round(at(adverse, 2020), 1) == 15.3
  - round(at(adverse, 2023), 1) == 10.3

report:
  labels:
    system: {label: CET1 ratio of all banks, unit: per cent, decimals: 1}
    adverse: {label: CET1 ratio in the adverse scenario, unit: per cent, decimals: 1}
    ratio: {label: CET1 ratio, unit: per cent, decimals: 1}
    lowest: {label: Lowest CET1 ratio, unit: per cent, decimals: 1}
  pages:
    - heading: Capital
    - text: >
        In the adverse scenario the banks' CET1 ratio falls from **{at(adverse, 2020):.1}%** in 2020 to
        **{last(adverse):.1}%** in 2023. The lowest is that of {lowest(lowest)}.
    - chart: {series: system}
    - table: {series: ratio, title: CET1 ratio in 2023}
