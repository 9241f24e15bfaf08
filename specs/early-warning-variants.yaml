# The variants that Banque de France working paper 609 sets side by side in its Tables 5 to 10.
version: 1
extends: early-warning.yaml
title: Variants of the early warning

params:
  significant: 3                  # 4 is the paper's small set of models, and 3 its large one
  weighting: panel
  rule: optimal

models:
  warning:                        # only these options change
    select: count(p_value < 0.05 and estimate > 0) >= significant
    weights: weighting
    threshold: rule
    members: 6
  live.vintages: 2005Q1..2009Q4
  record: {kind: evaluate, target: ahead, score: live.probability, signal: live.signal, mu: mu, draws: 200}
  in_sample:
    kind: sweep
    of: warning
    over: {significant: [4, 3], weighting: [panel, entity], rule: [optimal, averaged], mu: [0.5, 0.6, 0.7]}
  in_real_time:
    kind: sweep
    of: record
    over: {weighting: [panel, entity]}

report:
  sections: [in_real_time, in_sample, warning]
