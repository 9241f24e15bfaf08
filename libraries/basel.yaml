# Formulas of the Basel framework. A paragraph such as CRE31.5 is one of the Basel Committee's consolidated framework.
# Probabilities, losses given default and risk weights are shares: 0.01 is 1%.
version: 1

functions:
  vasicek(pd, correlation, z):
    about: >-
      The default rate of a large portfolio when the common factor is `z` standard deviations bad (Vasicek, 2002).
      It is the term in square brackets of CRE31.5, where `z` is the 99.9% quantile.
    value: normal_cdf((normal_quantile(pd) + sqrt(correlation) * z) / sqrt(1 - correlation))

  irb_weight(pd, lgd, correlation):
    about: >-
      The risk weight before any adjustment for maturity: 12.5 times the loss, beyond the expected one, in the worst
      year of a thousand. It has no floors, and no factor of 1.06. A defaulted exposure, with a `pd` of 1, has none.
    value: 12.5 * lgd * (vasicek(pd, correlation, normal_quantile(0.999)) - pd)

  irb_corporate(pd, lgd, maturity = 2.5):
    about: The risk weight of a claim on a firm, a bank or a sovereign, with its `maturity` in years (CRE31.5).
    let:
      weight: (1 - exp(-50 * pd)) / (1 - exp(-50))
      correlation: 0.12 * weight + 0.24 * (1 - weight)
      b: (0.11852 - 0.05478 * log(pd))^2
    value: irb_weight(pd, lgd, correlation) * (1 + (maturity - 2.5) * b) / (1 - 1.5 * b)

  irb_mortgage(pd, lgd):
    about: The risk weight of a residential mortgage (CRE31.14).
    value: irb_weight(pd, lgd, 0.15)

  irb_revolving(pd, lgd):
    about: The risk weight of a qualifying revolving retail exposure (CRE31.15).
    value: irb_weight(pd, lgd, 0.04)

  irb_retail(pd, lgd):
    about: The risk weight of any other retail exposure (CRE31.16).
    let:
      weight: (1 - exp(-35 * pd)) / (1 - exp(-35))
      correlation: 0.03 * weight + 0.16 * (1 - weight)
    value: irb_weight(pd, lgd, correlation)

  buffer_guide(gap):
    about: >-
      The guide for the countercyclical buffer in per cent, from the credit gap in percentage points: 0 up to a gap
      of 2, and 2.5 from 10 (the Committee's guidance for national authorities of December 2010, annex 1, step 3).
    value: clamp(2.5 * (gap - 2) / 8, 0, 2.5)

  cds_pd(spread, recovery = 0.4, years = 1):
    about: >-
      The risk-neutral probability of default within `years` that a credit spread implies, at a constant hazard.
      The spread is a share, so 150 basis points are 0.015 (as in the charge for CVA of Basel III, 2011, paragraph 98).
    value: 1 - exp(-years * spread / (1 - recovery))

  importance(x):
    about: >-
      An entity's share of the total, in basis points. Scores of systemic importance are weighted means of these
      (SCO40.8, and the EBA's guidelines 2014/10 on O-SIIs, paragraph 8).
    value: 10000 * x / cross_sum(x)
