version: 1
params: {mu: 0.5}
data:
  macro: {file: credit.csv, entity: country, time: quarter, about: Simulated.}
  crises: {frequency: quarterly, covers: 1985Q1..1999Q4, episodes: {Arvenia: [1992Q1], Corvale: [1991Q3..1991Q4]}}
