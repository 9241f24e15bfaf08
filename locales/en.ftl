# macropru's English: what a report, its findings and its warnings say. The syntax is Fluent's.
# Back quotes mark code. An argument is a number, a period, an entity, a name from the spec, or another message.

## Lists

and = { $first } and { $last }
more = { $number } more

## Numbers and dates

number-decimal = .
number-thousands = ,
number-percent = %
number-millions = m
number-billions = bn
number-trillions = tn
period-day = { $year }-{ $month }-{ $day }
period-week = { $year }W{ $week }
period-month = { $year }M{ $month }
period-quarter = { $year }Q{ $quarter }
month-01 = 01
month-02 = 02
month-03 = 03
month-04 = 04
month-05 = 05
month-06 = 06
month-07 = 07
month-08 = 08
month-09 = 09
month-10 = 10
month-11 = 11
month-12 = 12

## Counts

count-argument = { $digits } { $number ->
    [one] argument
   *[other] arguments
  }
count-byte = { $digits } { $number ->
    [one] byte
   *[other] bytes
  }
count-candidate = { $digits } { $number ->
    [one] candidate
   *[other] candidates
  }
count-cell = { $digits } { $number ->
    [one] cell
   *[other] cells
  }
count-change = { $digits } { $number ->
    [one] change
   *[other] changes
  }
count-check = { $digits } { $number ->
    [one] check
   *[other] checks
  }
count-column = { $digits } { $number ->
    [one] column
   *[other] columns
  }
count-combination = { $digits } { $number ->
    [one] combination
   *[other] combinations
  }
count-common-shock = { $digits } { $number ->
    [one] common shock
   *[other] common shocks
  }
count-component = { $digits } { $number ->
    [one] component
   *[other] components
  }
count-computed-file = { $digits } { $number ->
    [one] computed file
   *[other] computed files
  }
count-contender = { $digits } { $number ->
    [one] contender
   *[other] contenders
  }
count-country = { $digits } { $number ->
    [one] country
   *[other] countries
  }
count-crisis = { $digits } { $number ->
    [one] crisis
   *[other] crises
  }
count-day = { $digits } { $number ->
    [one] day
   *[other] days
  }
count-entity = { $digits } { $number ->
    [one] entity
   *[other] entities
  }
count-episode = { $digits } { $number ->
    [one] episode
   *[other] episodes
  }
count-error = { $digits } { $number ->
    [one] error
   *[other] errors
  }
count-factor = { $digits } { $number ->
    [one] factor
   *[other] factors
  }
count-file = { $digits } { $number ->
    [one] file
   *[other] files
  }
count-fold = { $digits } { $number ->
    [one] fold
   *[other] folds
  }
count-forecast = { $digits } { $number ->
    [one] forecast
   *[other] forecasts
  }
count-headline = { $digits } { $number ->
    [one] headline
   *[other] headlines
  }
count-indicator = { $digits } { $number ->
    [one] indicator
   *[other] indicators
  }
count-item = { $digits } { $number ->
    [one] item
   *[other] items
  }
count-linear-model = { $digits } { $number ->
    [one] linear model
   *[other] linear models
  }
count-logit-model = { $digits } { $number ->
    [one] logit model
   *[other] logit models
  }
count-member = { $digits } { $number ->
    [one] member
   *[other] members
  }
count-model = { $digits } { $number ->
    [one] model
   *[other] models
  }
count-month = { $digits } { $number ->
    [one] month
   *[other] months
  }
count-more-column = { $digits } { $number ->
    [one] more column
   *[other] more columns
  }
count-observation = { $digits } { $number ->
    [one] observation
   *[other] observations
  }
count-outcome = { $digits } { $number ->
    [one] outcome
   *[other] outcomes
  }
count-pair = { $digits } { $number ->
    [one] pair
   *[other] pairs
  }
count-path = { $digits } { $number ->
    [one] path
   *[other] paths
  }
count-period = { $digits } { $number ->
    [one] period
   *[other] periods
  }
count-predictor = { $digits } { $number ->
    [one] predictor
   *[other] predictors
  }
count-quarter = { $digits } { $number ->
    [one] quarter
   *[other] quarters
  }
count-release = { $digits } { $number ->
    [one] release
   *[other] releases
  }
count-return = { $digits } { $number ->
    [one] return
   *[other] returns
  }
count-row = { $digits } { $number ->
    [one] row
   *[other] rows
  }
count-second = { $digits } { $number ->
    [one] second
   *[other] seconds
  }
count-series = { $digits } { $number ->
    [one] series
   *[other] series
  }
count-sheet = { $digits } { $number ->
    [one] sheet
   *[other] sheets
  }
count-signal = { $digits } { $number ->
    [one] signal
   *[other] signals
  }
count-smaller-change = { $digits } { $number ->
    [one] smaller change
   *[other] smaller changes
  }
count-source = { $digits } { $number ->
    [one] source
   *[other] sources
  }
count-specification = { $digits } { $number ->
    [one] specification
   *[other] specifications
  }
count-step = { $digits } { $number ->
    [one] step
   *[other] steps
  }
count-table = { $digits } { $number ->
    [one] table
   *[other] tables
  }
count-text = { $digits } { $number ->
    [one] text
   *[other] texts
  }
count-tree = { $digits } { $number ->
    [one] tree
   *[other] trees
  }
count-usable-period = { $digits } { $number ->
    [one] usable period
   *[other] usable periods
  }
count-value = { $digits } { $number ->
    [one] value
   *[other] values
  }
count-variable = { $digits } { $number ->
    [one] variable
   *[other] variables
  }
count-vintage = { $digits } { $number ->
    [one] vintage
   *[other] vintages
  }
count-warning = { $digits } { $number ->
    [one] warning
   *[other] warnings
  }
count-week = { $digits } { $number ->
    [one] week
   *[other] weeks
  }
count-weight = { $digits } { $number ->
    [one] weight
   *[other] weights
  }
count-year = { $digits } { $number ->
    [one] year
   *[other] years
  }

## Shared words

vintage-within = vintage
vintages-within = vintages
fold-within = fold
folds-within = folds
combination-within = combination
combinations-within = combinations
failed-within = failed
p-value = p-value
passed = passed
never = never
has = has
probabilities-within = probabilities
quantiles-within = quantiles
timing-real-time = real time
timing-held-out = held out
timing-frozen-fit = frozen fit
timing-whole-sample = whole sample
timing-reads-the-future = reads the future
annex = Annex
yes = yes
no = no
per-cent = per cent
percentage-points = percentage points
cumulated = cumulated
percentile = percentile
z-score = z-score
logarithm = logarithm
negated = negated
with-between = {" "}with{" "}
page-more-rows = { $rows } more rows
page-more-charts = { $charts } more charts
page-not-shown = Another { $number } are not shown.
page-data = Data:
page-of = { $page } of { $count }
a-gaussian-copula = a Gaussian copula
a-period = a period
a-row-is = a row is
above-zero = above zero
absorption-ratio = Absorption ratio
actual = Actual
actual-share = Actual share
after = After
alert = Alert
alert-levels = Alert levels
all = All
all-scores = All scores
and-within = , and{" "}
annual-volatility = Annual volatility
another-follows = Another follows
are-constant = are constant
are-irregular = are irregular
as-an-index = as an index
asset-volatility = Asset volatility
assets-at-risk = Assets at risk
auroc = AUROC
autocorrelation = Autocorrelation
averaged-probabilities = Averaged probabilities
band-pass-cycle = band-pass cycle
baseline = Baseline
becomes = Becomes
before = Before
bias = Bias
block = Block
bold-rows-signal = Bold rows signal.
both = Both
both-components = Both components
brier-score = Brier score
by-window = By window
calibration = Calibration
cells = Cells
chance = Chance
change-over = change over { $periods }
chart = Chart
charts = Charts
checks = Checks
class = Class
coefficients = Coefficients
coherence = Coherence
coherence-and-phase = Coherence and phase
combinations = Combinations
combinations-best-first = Combinations, best first
common-alone = Common alone
common-component = Common component
common-factors = Common factors
common-share = Common share
compared = Compared
comparison = Comparison
component = Component
composite-index = Composite index
condition = Condition
contagion-between-groups = Contagion between groups
contender = Contender
contents = Contents
contributions = Contributions
correlation-with-growth = Correlation with growth
correlations = Correlations
country = Country
covar = CoVaR
covariance = Covariance
coverage = Coverage
crises = Crises
crisis-probability = Crisis probability
cross-validation = Cross-validation
data = Data
debt-cleaning = Debt cleaning
debt-maturity = Debt maturity
definition = Definition
definitions = Definitions
degrees-of-freedom = Degrees of freedom
delong-z = DeLong's z
delta-covar = ΔCoVaR
dependence = Dependence
descriptive-statistics = Descriptive statistics
difference = Difference
differences-in-auroc = Differences in AUROC
distance = Distance
dynamic-threshold = Dynamic threshold
each-entity = Each entity
earlier = { $periods } earlier
earlier-title = Earlier
early-warning = Early warning
earned = Earned
effects = Effects
entities = Entities
entity = Entity
entry = Entry
equal-weights = Equal weights
estimate = Estimate
estimates = Estimates
evaluation = Evaluation
every-changed-value = Every changed value
every-reading-rests = every reading rests
f-reverse = F, reverse
failed = FAILED
false-alarms = False alarms
false-positives = False positives
figures = Figures
first = First
first-less-second = First less second
forecast = Forecast
forecasts = Forecasts
forest = Forest
formula = Formula
formulas-and-papers = Formulas and papers
forward = Forward
frequency = Frequency
from-the-others = From the others
from-zero-up = from zero up
frozen-fit-title = Frozen fit
given-less-received = Given less received
greatest = Greatest
greatest-over = greatest over { $periods }
green = Green
group = Group
groups = Groups
growth-at-risk = Growth at risk
growth-over = growth over { $periods }
hamilton-gap = Hamilton gap
held-out = Held out
held-out-within = held out
holes = Holes
horizon = Horizon
horse-race = Horse race
hp-gap = HP gap
hp-trend = HP trend
if-in-distress = If in distress
importance = Importance
in = In
in-brief = In brief
in-real-time = In real time
in-real-time-within = in real time
in-sample = In sample
in-the-baseline = in the baseline
index = Index
indicator = Indicator
indicator-ranking = Indicator ranking
indicators = Indicators
indicators-best-first = Indicators, best first
is = Is
it = It
its-forecast = Its forecast
its-interval = Its interval
its-threshold = Its threshold
joint-distress = Joint distress
kendall = Kendall
kept = Kept
kurtosis = Kurtosis
lag = Lag
largest-size = Largest size
last-correlation = Last correlation
later = { $periods } later
latest = Latest
latest-reading = Latest reading
latest-values = Latest values
least = Least
least-over = least over { $periods }
left-out = Left out
level = Level
five-per-cent-level = 5% level
linear-gap = Linear gap
long-run = Long run
loss = Loss
lowers-it = Lowers it
marginal-expected-shortfall = Marginal expected shortfall
mean = Mean
mean-across-entities = Mean across entities
mean-across-entities-within = mean across entities
mean-correlation = Mean correlation
mean-over = mean over { $periods }
mean-revision = Mean revision
mean-size = Mean size
meaning = Meaning
median = Median
members = Members
merton-model = Merton's model
mes = MES
methods = Methods
missed = Missed
model = Model
model-averaging = Model averaging
models = Models
most-endangers = Most endangers
name = Name
neither = Neither
net-spillover = net spillover
no-change = No change
no-entity = no entity
noise-to-signal = Noise to signal
nominal = Nominal
not-converged = not converged,
numbers = Numbers
observations = Observations
observed = Observed
of-consecutive-periods = of consecutive periods
of-whole-entities = of whole entities
on = On
on-new-crises = On new crises
one-reading-rests = one reading rests
only = only{" "}
only-the-second = Only the second
option = Option
orange = Orange
output = Output
own-probability = Own probability
p-value-reverse = p-value, reverse
pairs = Pairs
part = Part
partly-in-sample = Partly in sample
pearson = Pearson
period = Period
periods = Periods
periods-ahead = Periods ahead
periods-scored = Periods scored
phase = Phase
pp = {" "}pp
pre-crisis = Pre-crisis
pre-crisis-periods = Pre-crisis periods
predicted-probability = Predicted probability
predictor = Predictor
predictors = Predictors
probability = Probability
probability-in-sample = Probability, in sample
probability-of-default = Probability of default
probability-of-inclusion = Probability of inclusion
probability-surfaces = Probability surfaces
provenance = Provenance
pseudo-r = Pseudo R²
quantile = Quantile
raises-the-target = Raises the target
ratio = Ratio
real-time-replay = Real-time replay
red = Red
replay-with-hindsight = Replay with hindsight
result = Result
revisions = Revisions
right-on-average = Right on average
risk-neutral-probability = Risk-neutral probability
rmse = RMSE
roc-curve = ROC curve
roc-curves = ROC curves
rows-are = rows are
rule = Rule
rules = Rules
scenario = Scenario
scenario-hypothetical = Scenario (hypothetical)
scope = Scope
score = Score
scores = Scores
scores-best-first = Scores, best first
scores-by-entity = Scores by entity
sd = SD
second = Second
selected-models = Selected models
series = Series
share-of-cases = Share of cases
shocks = Shocks
short-run = Short run
short-run-probability = Short-run probability
short-share = Short share
skewness = Skewness
source = Source
span-heading = Span
spillovers = Spillovers
srisk = SRISK
standard-deviation = Standard deviation
deviation-over = standard deviation over { $periods }
standard-deviations = standard deviations
standard-error = Standard error
statistics = Statistics
stress-index = Stress index
structural-credit-gap = Structural credit gap
structural-gap = Structural gap
structural-level = Structural level
sum-across-entities = sum across entities
sum-over = sum over { $periods }
summary = Summary
sweep = Sweep
table = Table
target = Target
term = Term
tests = Tests
that = That
that-record = That record
the-forecast-record = The forecast's record
the-highest = the highest{" "}
the-index = The index
the-index-within = the index
the-likeliest-models = The likeliest models
the-mean = the mean
the-others = The others
the-quantile = the quantile
the-share = the share
the-spillover-index = The spillover index
the-sum = the sum
the-system = the system
the-total = the total
theil = Theil
their-sum = Their sum
there = There
this-reading-rests = this reading rests
threshold = Threshold
threshold-in-sample = Threshold, in sample
timing = Timing
to = To
to-the-others = To the others
total = Total
total-srisk = Total SRISK
true-positives = True positives
turbulence = Turbulence
under-the-shocks = under the shocks
unit = Unit
usefulness = Usefulness
uses = Uses
value = Value
values = Values
values-changed = Values changed
variance = Variance
vintage = Vintage
volatility = Volatility
volatility-by-garch = Volatility by GARCH
volatility-by-riskmetrics = Volatility by RiskMetrics
vulnerability = Vulnerability
warnings = Warnings
weight = Weight
weighted-by-assets = Weighted by assets
what-followed = What followed
which-includes-chance = , which includes chance,
who-leads = Who leads
whole-sample = Whole sample
window = Window
with = With
without-a-fit = Without a fit
year-of-changes = year of changes
yellow = Yellow
every-period = every period
the-least = the least
the-greatest = the greatest
the-rank = the rank

## A validator's evidence

roots = Stationarity
roots-stationary = stationary
roots-unit-root = a unit root
roots-conflicting = conflicting
roots-inconclusive = inconclusive
roots-too-short = { $label } is left out, since it has too few periods in a row
roots-no-noise = { $label } is left out, since it is constant or follows its own past exactly
roots-longest-stretch = { $label } has holes, so only its longest stretch is tested
roots-of-one = The verdict on { $label } is: { $verdict }.
roots-of-many = { $label } is stationary in { $stationary } of { $all } cases, has a unit root in { $roots }, and is unclear in { $unclear }.
roots-advice = Series with unit roots can seem related when they are not, so regress their changes.
roots-note = Dickey and Fuller's test (ADF) rejects a unit root if its p-value is below 5%. KPSS rejects a constant mean above 0.463. The verdict is conflicting if both reject, as after a break, and inconclusive if neither does.
coverage-rate = { $x } fell below its quantile in { $rate } of the periods, where { $level } is right.
coverage-wrong-number = Chance does not explain the number of breaches{ $whose }.
coverage-dependent = A breach depends on whether the period before had one{ $whose }, so the quantile misses changes in risk.
coverage-passes = At the 5% level, neither the number of breaches nor their timing speaks against it.
coverage-in-sample = The quantile was fitted on these periods, so this is no test of a forecast.
coverage-left-out = left out, for a constant outcome or under { $periods } periods with a quantile
coverage-wrong-side = the rate of breaches is over 50 points from `level`. Check the quantile's sign, and that `level` is the share below it
coverage-few-breaches = under five breaches are to be expected, so the tests can detect little
coverage-zone = Basel's zone
coverage-breaches = Breaches
coverage-expected = Expected
coverage-p-number = p-value of their number
coverage-p-independence = p-value of independence
coverage-note = The tests are Kupiec's and Christoffersen's. The zone only counts too many breaches.
coverage-figure = { $x } and its quantile
bubbles = Explosive episodes
bubbles-left-out = left out, since it is constant or lacks { $periods } periods in a row
bubbles-holes = the windows start afresh after each hole
bubbles-none = { $x } shows no more explosive behaviour than a random walk does.
bubbles-some = { $x } has been explosive{ $whose }.
bubbles-now = In { $now } it signals{ $whose }.
bubbles-not-now = In { $now } there is no signal.
bubbles-longest-rise = The longest episode was a rise from { $start } to { $end }{ $whose }.
bubbles-longest-fall = The longest episode was a fall from { $start } to { $end }{ $whose }.
bubbles-caveat = A random walk signals in { $share } of its periods, and more often if its volatility shifts. An explosive fundamental signals too.
bubbles-statistic = Statistic
bubbles-critical = Critical value
bubbles-critical-95 = Critical value at 5%
bubbles-signal = Signal
bubbles-figure = When { $x } was explosive
bubbles-unit = Backward sup ADF
bubbles-method = A window has at least { $window } rows. The critical values come from { $draws } random walks.
bubbles-episodes = Lasting episodes
bubbles-change = Change up to the peak
calibrate-falls = the target tends to fall as { $score } rises, but an isotonic curve can only rise. Put a minus before the score
calibrate-outside = { $outside } of { $all } scores lie outside the range of the fit
calibrate-later = After the sample
calibrate-calibrated = the calibrated score
calibrate-mean = the sample's mean
calibrate-last-known = the last known level
calibrate-brier = { $when }, the probabilities from { $score } have a Brier score of { $brier }.
calibrate-factor = { $when }, the probabilities from { $score } miss by a factor of about { $factor } ({ $error } in logarithms).
calibrate-no-better = {" "}That is no better than { $better }.
calibrate-alert = The levels of { $name } did no better than { $better }.
calibrate-others = The errors to compare with, on the same { $cells }, are those of { $others }.
calibrate-biased = On average they are { $ratio } times the target, so their level has drifted.
calibrate-untested = No later period tests the curve. End its `sample` earlier for that.
calibrate-log-error = Error in logarithms
calibrate-log-bias = Bias in logarithms
calibrate-curve = From score to probability
calibrate-reliability = Reliability
calibrate-bins = Means in each tenth of the cells
file-title = Model file: { $name }
file-equation = Equation
file-after = {" "}After { $paper }.
file-settings = Its settings, with the defaults: { $settings }.
file-data = Data and sample
file-sample = The sample runs from { $first } to { $last }.
file-whole-sample = The sample is every period that the data allow.
file-numbers = { $earned }: { $numbers }.
file-record = Record out of sample
file-no-record = Nothing in this run tests it out of sample. A `backtest`, `realtime` or `cross_validate` model would.
file-warnings = Open warnings
file-no-warnings = There are none, of the model or of what it rests on.
file-more-warnings = The annex has { $further } more.
record-within-vintages = Within each vintage, where a shift in level does not count, its AUROC is { $within }, against { $pooled } pooled.
record-of-index = {" "}That of the index, which learns nothing from crises, is { $index }.
record-drifts = {" "}So the level of its probabilities drifts, and the ranking is better than the pooled figure says.
record-ranks-badly = {" "}So drift does not explain the poor record.
evaluate-within = Between the entities of one period, where a shift in level does not count, the AUROC is { $auroc }.
covar-errors = Mean ΔCoVaR and its standard error
covar-errors-note = The errors are Powell's, and take the days as independent.
forecast-combined-headline = In real time, the forecast combined with no change had { $ratio } times the error of no change, and its { $band } band held { $coverage } of the outcomes.
forecast-combined-no-better = {" "}So it did no better than forecasting no change.
forecast-combined-weight = The model now has a weight of { $weight }, and its band is { $widening } times as wide. Each vintage learnt these from earlier ones.
race-by-lag = Scores at each lag
gdfm-entity-drivers = What moves { $label } in each entity

## Absence

absence-for-entities = {" "}for { $entities }
absence-last-in-entity = { $entity } (last in { $last })
absence-no-values = { $entity } (no values)
absence-lacks-now-chain = { $now } lacks { $chain }
absence-jumps-entities-come = { $figure } jumps as entities come and go, for it lacks
absence-combinations = { $figure } jumps as combinations of keys come and go, for it first lacks { $cases }

## Absorption

absorption-ratio-too-high = the ratio is too high where a window has no more rows than there are entities, since even noise then lies in a few eigenvalues; give a longer `window`
absorption-no-ratio-where = there is no ratio where no return varies
absorption-no-turbulence-where = there is no turbulence where the covariance is singular, as with a stale price or more entities than rows
absorption-no-window-ratio = No window has a ratio; the warnings say why.
absorption-ratio-above-history = In { $now } the absorption ratio is { $ratio }, which is at or above { $rank } of its history.
absorption-when-few-common = When a few common movements explain most of the returns, a shock spreads widely. Turbulence is how unusual one day's returns are, given their past sizes and correlations.
absorption-share-variance = Share of the variance
absorption-squared-distance-usual = Squared distance; a usual day has about the number of entities

## Assets

assets-a-probability-of = A probability of { $limit }
assets-cumulative-share = Cumulative share of assets
assets-share-held-firms = Share held by firms at or below each probability
assets-further-right-curve = The further right a curve lies, the more of the system is at risk.
assets-share-probability-above = Share of assets with a probability above { $limit }
assets-lie-firms-whose = { $share } of assets lie with firms whose probability of default is above { $limit } in { $now }.

## Backtest

backtest = Backtest
backtest-method = At each origin in { $origins }, { $of } is fitted on the data published by then, and projected with the predictors that came true. No change takes the last known value for every later period.
backtest-by-horizon = Errors by horizon
backtest-by-unit = Errors of each, over all horizons
backtest-rmse = Root mean squared error
backtest-no-change = Error of no change
backtest-figure = { $target }: projections from some origins, and what followed
backtest-better = From the origins { $origins }, { $of } projects better than no change: its errors are { $ratio } times as large.
backtest-slight = From the origins { $origins }, { $of } projects hardly better than no change: its errors are { $ratio } times as large.
backtest-worse = From the origins { $origins }, no change does better than { $of }, whose errors are { $ratio } times as large.
backtest-worse-at = {" "}But no change does better at horizon { $horizons }.
backtest-worse-for = No change does better for { $units }.
backtest-alert = From the origins { $origins }, { $of } projected worse than assuming no change, even with the true predictors.
backtest-furthest = { $ahead } ahead, the typical error is { $rmse } and the bias { $bias }, over { $forecasts } that overlap. The predictors were taken as known.
backtest-nothing = No projection could be compared with an outcome.
backtest-no-outcome = no projection has an outcome; the origins must lie before the end of the target, and the predictors must go on after them
backtest-untested = no projection has an outcome for { $units }

## Bma

bma-no-candidate-more = No candidate is more likely in the model than not.
bma-more-likely-model = More likely in the model than not: { $likely }.
bma-every-model-order = In every model by order, and so not tested: { $always }.
bma-ranking-leaves-out = {" "}But this ranking leaves out what separates crises from calm perfectly: { $names }.
bma-in-entity-now = { $entity } in { $now }
bma-all-them = That is all of them.
bma-they-sampled-chains = They were sampled; the chains agree on every inclusion probability to a standard error of { $sampling_error }.
bma-model-no-estimate = a model has no estimate and no weight if it separates crises from calm, so the best predictors look like the worst: { $names }
bma-models-no-weight = { $words }, so the models with that have no weight
bma-rank-deficient-no = { $failed } of { $models } are rank-deficient or have no estimate, and got no weight
bma-unexpected-signs = { $failed } of { $models } have no long run with the expected signs, or no estimate, and so no weight
bma-chains-disagree-inclusion = the chains disagree: an inclusion probability has a standard error of { $posterior }; raise `draws`
bma-before-data-50 = Before the data it is 50% for each candidate
bma-averaged-probability = {" "}The averaged probability is { $probability } for { $entity }.{ $movers }
bma-weighed-cells-count = { $tried } of { $target } were weighed on { $cells }. { $route } Cells count as independent, so a persistent target makes the evidence look stronger than it is.

## Calendar

calendar-for-whose-week-from-sunday = for { $whose }, { $week_from_sunday }
calendar-sum-only-part = the sum is of only part of the period, and so too low
calendar-mean-only-part = the mean is of only part of the period
calendar-last-value-carried = a last value is carried on for more than { $years }, which `max_days` would stop. It is that of
calendar-week-from-sunday = the days run from Sunday to Thursday, but weeks run from Monday to Sunday, so each Sunday counts with the trading week before it; keep the data daily, or date each week by its Thursday

## Carry

carry-until-carries-values = `until` carries on values that stopped over a year before the others: { $stale }

## Cells

cells-result-not-finite = the result is not finite, so it is missing
cells-result-not-finite-missing = the result is not finite, so it is missing: { $lost }, from { $at }
cells-fills-entity-before = it fills an entity before its first value, as if it had existed then

## Changes

changes-revised = revised data
changes-new-periods = new periods
changes-refitting = refitting
changes-options = changed settings
changes-because = {" "}That comes from { $causes }.
changes-mostly = {" "}That comes mostly from { $cause }.
changes-moved = { $name }{ $whose }: from { $old } to { $new }.
changes-no-value = no value
changes-signals-now = { $name } now signals{ $whose }.
changes-signals-no-more = { $name } no longer signals{ $whose }.
changes-none = No latest value has moved since the earlier run.
changes-nothing-shared = The earlier run has no series to compare with.
changes-further = Further changes that are not shown: { $further }.
changes-new-entries = The earlier run did not have { $names }.
changes-other-version = The earlier run is of macropru { $version }, and its values were computed again with this version.

## Checking

check-later-vintage = with this `offset`, each value comes from a later vintage, whose fit may have seen its outcome
check-later-vintage-hint = that is no real-time result: use `offset: 0`, or give a source that is published late its `delay`; the shortest `delay` is the limit, so where they differ use `offset: 0` and lag the inputs that come late, with `lag`
check-reads-future = a predictor of `{ $name }` reads the future: { $steps } → `{ $name }`
check-reads-future-hint = its scores will look better than it could have done: { $remedy }
check-reads-future-offset = its negative `offset` takes values from later vintages
check-reads-future-filter = use a one-sided form, or test it with `realtime`
check-no-common-entity = { $first } and { $second } have no entity in common: they start with { $one } and { $other }
check-entities-alike = { $first } and { $second } may name an entity differently: { $alike }
check-entities-hint = spell them alike, or read countries with `country` in both sources
check-crisis-target = the target is a crisis record, so what the report calls pre-crisis periods are the crises themselves
check-crisis-target-hint = to warn ahead of them, write `precrisis({ $name })`
check-own-past = { $model } predicts { $target } from its own past, { $own }, which stays as observed: the shock does not build up, and its effect is too small
check-own-past-hint = each period shows the first round alone; in place of that predictor, give a `regression` or a linear `bma` its `own_lags`, and read its `projection`
check-survivors = later crises decide which entities are in the data as of { $cut }: `{ $name }` has { $kept } only for an episode after that, and leaves out { $left_out }
check-survivors-hint = list the entities that had no crisis under the record's `calm`, or write `calm: all` if the record is of all the entities in your data
check-path-lacks = { $path } has no values for { $lacking }
check-path-lacks-hint = what a scenario lacks stays as in the baseline; if it has another name there, use `rename`
check-name-at = { $name } at { $place }
check-path-ragged = { $path } goes on to { $last }, but ends early for { $early }
check-path-ragged-hint = complete its file, or read the results only up to there
check-path-carried = { $path } ends early, in { $last }, and its last values are carried on to { $until }
check-path-carried-hint = remove `until`, to end where the scenario does
check-combinations = some combinations cannot be run: { $names }; in the first, { $message }
check-combinations-hint = the others go on
check-shock-one-path = the shock of { $key } gives one path to all of { $lost }
check-shock-one-path-hint = to shock one entity alone, write `coalesce(only(…, "NAME"), { $key })`
check-shock-lacks = the shock of { $key } has no values of its own for { $lost }
check-shock-lacks-hint = to leave them as they are, write `coalesce(…, { $key })`
check-approved-series = the series under { $series } of { $name } are defined otherwise than in the approved run
check-approved-series-hint = the fit is right for them only if they still measure the same
check-computes-nothing = the spec computes nothing: add an entry under `series` or `models`
check-enough-data = { $what } has enough data by then
check-every-block = every block of the pages
check-needs-model = it needs a model that is left out
check-fails-in = fails in { $failing } of { $cells }, first at { $first }
check-no-cell = there is no cell to check
check-holds-in = holds in { $cells }
check-missing = missing
check-figure = { $name } is { $value }

## Cimdo

cimdo-who-endangers-whom = Who endangers whom in { $period }
cimdo-importance-expected-share = Importance is the expected share of members in distress, given this one. Vulnerability is its own probability given each member's distress, averaged.
cimdo-distress-would-spread = Distress would spread most from { $entity }, whose own probability is { $pd }
cimdo-lowest-all = , the lowest of all
cimdo-fragility-least-two = Fragility: at least two in distress (FSF)
cimdo-expected-number-given = Expected number, given one (FSI)
cimdo-another-follows-worst = Another follows the worst (PAO)
cimdo-all-distress-jpod = All in distress (JPoD)
cimdo-joint-distress-over = Joint distress over time
cimdo-correlation-last = the correlation of the last { $window } in { $returns }
cimdo-a-correlation-of = a correlation of { $correlation }
cimdo-the-members-are = {" "}The members are `{ $members }`.
cimdo-fsi-fsf-standard = {" "}FSI and FSF have standard errors of at most { $largest } of their values.
cimdo-probabilities-joined-prior = The probabilities in { $pd } are joined by a { $prior } prior with { $correlation }.{ $members }{ $accuracy }
cimdo-distress-dependence = Distress dependence in { $period }
cimdo-probability-row-distress = Probability that the row is in distress, given the column
cimdo-mean-probability-distress = Mean probability of distress in one group, given a member of the other
cimdo-repair-moved-correlation = The repair moved a correlation by at most { $repairs } in this period, and { $largest } in any.
cimdo-no-period-needed = No period needed a repair.
cimdo-correlation-prior = Correlation of the prior in { $now }
cimdo-no-period-result = No period has a result.
cimdo-probability-least-two = The probability that at least two of { $members } are in distress is { $fsf } in { $now }.
cimdo-peaked-given-one = It peaked at { $peak } in { $worst }. Given one in distress now, { $expected } are expected to be. { $spread }
cimdo-likeliest-distress = { $remark }; the likeliest to be in distress is { $entity }, at { $pd }
cimdo-no-result-because = there is no result, because the correlation could not be repaired
cimdo-no-result-because-no = there is no result, because no tilt of the prior was found that gives these probabilities
cimdo-no-more-returns = with no more returns than members the correlation is singular, and `min_eigenvalue` then moves the measures, often by 10-20%; lengthen `window` or try other values
cimdo-correlation-had-eigenvalue = the correlation had an eigenvalue below `min_eigenvalue`, and was repaired
cimdo-standard-error-fsi = a standard error of FSI, FSF or PAO is above 2%, too large to trust; raise `draws` or `min_eigenvalue`
cimdo-standard-error-jpod = the standard error of JPoD is above a quarter of it, so read only its order of magnitude
cimdo-probabilities-below-floor = probabilities below `floor` were raised to it
cimdo-probabilities-above-1 = probabilities above 1 less `floor` were lowered to that
cimdo-left-out-want = left out, for want of `pd`
cimdo-left-out-want-whole = left out, for want of a whole `window` of returns
cimdo-left-out-because = left out, because its returns do not vary in the window
cimdo-no-result-want = there is no result, for want of two members with data
cimdo-left-out-want-any = left out, for want of any `pd` in the sample
cimdo-left-out-because-fit = left out, because the fit that is held has no threshold

## Compare

compare-scores-compared-all = the scores are compared on the { $cells } that all have; the longest has { $most }
compare-highest-auroc = The highest AUROC, { $auroc }, is that of { $score }.
compare-one-entity-no = with one entity there is no telling whether that is chance
compare-difference-may-chance = the difference may be chance
compare-difference-stands-when = the difference stands when entities are resampled
compare-next-is-with = {" "}Next is { $score } with { $auroc }, and { $verdict }.
compare-contest-uneven-had = The contest is uneven: { $flattered } had hindsight on these cells, and the others did not.
compare-that-rests-on = That rests on { $cells }, with { $extent }.
compare-intervals-brackets-auroc = { $level } intervals are in brackets. An AUROC of 0.5 is chance. The Brier score is the mean squared error of a probability, so lower is better.
compare-delong-test-takes = DeLong's test takes periods as independent, so trust the interval, which resamples whole entities. Neither allows for crises that come in waves.
compare-share-pre-crisis = Share that were pre-crisis
compare-point-tenth-cells = Each point is a tenth of the cells
compare-below-diagonal-probabilities = Below the diagonal, the probabilities were too high.
compare-score-set-against = Each score is set against { $target }, on the cells that all of them have.

## Composite

composite-no-index-less = there is no index in { $cells } with less than `min_coverage` of the weight
composite-indicator-does-not = an indicator that does not vary in the sample counts as missing: { $flat }
composite-index-lacks = {" "}The index lacks { $words }.
composite-latest = In { $now } the index is { $latest }.{ $movers }{ $lacking }
composite-the-index-in = The index in { $now }
composite-coverage-share-indicators = Coverage is the share of the indicators' weight that had data.
composite-standard-deviations-median = Standard deviations from the median
composite-no-cell-enough = No cell has enough indicators for an index.
composite-index-weighted-mean = The index is the weighted mean of { $indicators }, each in standard deviations from its median over all entities. The weights are given, not estimated.
composite-pooled-logit-index = A pooled logit of { $target } on the index gives the probability. It signals from { $threshold }, which is an index of { $index }.
composite-errors-clustered-entity = Errors are clustered by entity.
composite-index-lower-before = the index was lower before crises than in calm, so the model signals when it is low; higher must mean riskier

## Contributions

contributions-what-adds-probability = What each adds to the probability, against that at its mean
contributions-what-adds-index = What each adds to the index, in standard deviations
contributions-to-index = What each adds to the index
contributions-shapley-values-what = Shapley values: what each adds to the probability
contributions-what-adds-log = What each adds to the log odds, against those at its mean
contributions-points-sign-value = { $sign }{ $value } points
contributions-log-odds = { $sign }{ $value } in log odds
contributions-since-it-was = since { $period } it was { $mover }
contributions-latest-periods-they = For the latest { $periods_drawn } periods. They account for the model, and show no cause.
contributions-what-moved-most = {" "}What moved it most{ $whose }: { $clauses }.

## Copula

copula-left-out-because = left out, because they have under half of the periods or do not vary: { $dropped }
copula-left-out-not = { $lost } left out, in which not every component has a value
copula-mean-correlation = The mean correlation of { $pairs } is { $value } in { $now }.
copula-there-are-over = There are { $components } over { $periods }. { $settings }
copula-mean-correlation-pairs = Mean correlation of the pairs
copula-fewer-degrees-freedom = Fewer degrees of freedom mean that extremes come together more often.

## Correlation

correlation-some-pairs-no = some pairs have no correlation, for want of three common periods
correlation-constant-no-kendall = { $label } is constant, so it has no Kendall's tau and no Pearson's correlation
correlation-p-values-assume = The p-values assume independent periods, so they are too small for persistent series.

## Covar

covar-not-fitted-too = not fitted, for too few rows in the tail
covar-not-fitted-since = not fitted, since { $words }
covar-not-fitted-since-quantile = not fitted, since a quantile regression did not converge
covar-system-further-loss = The system's further loss, in the unit of the returns
covar-delta-how-much = ΔCoVaR is how much more the system stands to lose, at its { $level } quantile, when a firm is at its own than when it is at its median. It shows who moves with the system in bad times, and not who is near failure or who causes the loss.

## Crises

crises-default-window-5 = the default window of 5 to 12 periods is meant for quarters, and here counts { $units }; give `ahead` and `after`
crises-crisis-both-sides = a crisis on both sides of a hole in the record counts as a new one after it

## Cycles

cycles-hole-starts-filter = a hole starts the filter afresh; `interpolate` would fill it

## Debt

debt-zero-missing = A zero is missing.
debt-end-year-annual = At the end of a year, the annual figure replaces the interim one.
debt-year-no-annual = In a year with no annual figure, interim figures are dropped if they were far from the annual ones at the ends of both neighbouring years.
debt-those-years-only = If those years have only annual figures, an interim figure is dropped when it is far from both.
debt-cleaning-rules-changed = the cleaning rules changed { $values }, listed in `{ $model }.{ $table }`

## Decode

decode-some-bytes-text = some bytes of the text are not UTF-8, and those were read as Windows-1252
decode-text-not-utf = the text is not UTF-8, so it was read as Windows-1252; give `encoding` if it is something else
decode-spec-not-utf = { $name } is not all UTF-8, and the rest was read as Windows-1252

## Default

default-no-result-because = there is no result, because the estimate did not converge
default-equity-does-not = equity does not move in the window, so the volatility says nothing about the firm
default-one-leap-equity = one leap of equity lifts the volatility; if it was an issue of shares, give the share's own log returns as `returns`
default-steps-reported-debt = steps in reported debt make up most of the variance of assets, and drive the probability; `debt_in_window: latest` avoids that
default-steps-reported-debt-more = with the steps in reported debt, more than one volatility fits the equity, and the result is only one of them; `debt_in_window: latest` avoids that
default-moves-rate-revalue = moves in the rate revalue the debt, and change the volatility of assets by over a quarter; `rate_in_window: latest` avoids that
default-no-actual-probability = there is no actual probability, for want of `premium` or of 8 returns that vary and match `market`
default-no-result-because-equity = there is no result, because equity does not move in the window
default-looks-like-percentage = `{ $option }` looks like a percentage, but must be a decimal such as 0.05
default-left-out-want = left out for want of `{ $name }`
default-left-out-because = left out, because `{ $name }` must be { $range }
default-equity-moves-over = equity moves by over a tenth where `returns` is blank, and the volatility misses that move
default-price-behind-returns = the price behind `returns`
default-firm-defaults-cannot = A firm defaults in { $short } if it cannot refinance its short debt, or in { $long } if it cannot repay its long debt. The forward probability is that of the second, for a firm that got past the first.
default-delianedis-geske-model = Delianedis and Geske's model
default-firm-defaults-assets = A firm defaults if in { $horizon } its assets are worth less than `{ $debt }`. Their volatility changes from day to day, and may rise when they fall.
default-heston-nandi-model = Heston and Nandi's model
default-none-needs-lengthen = None needs to lengthen its debt to keep the short-run probability of default within { $limit }.
default-longer-debt-needed = Longer debt is needed to bring the short-run probability of default within { $limit }: { $above }.
default-total-debt-assets = Total debt, assets and their volatility are held fixed. Longer debt lowers the short-run probability of default and raises the forward one.
default-largest-share-within = Largest share within target
default-share-meets-target = The share that meets the target
default-bold-rows-above = Bold rows are above the target.
default-probability-debt-structure = Probability of default by debt structure
default-short-share-debt = Short share of debt
default-firm-defaults-assets-worth = A firm defaults if in { $horizon } its assets are worth less than `{ $debt }`.
default-no-result-because-fit = there is no result, because the fit that is held has no estimate there
default-whole-window-takes = a whole `window`, which takes { $observations }
default-no-result-want = there is no result, for want of { $wanted } with every input
default-year = { $number } year
default-years = { $number } years
default-assets-volatility = Assets are `{ $leading }`, with the volatility `{ $volatility }`.
default-assets-their-volatility = Assets and their volatility are solved from `{ $leading }` and `{ $volatility }`.
default-whose-last-value = , whose last value is carried back by `{ $returns }`
default-assets-their-volatility-implied = Assets and their volatility are implied by the last { $window } in `{ $leading }`{ $carried }.
default-probability = The probability of default
default-it-peaked-at = It peaked at { $peak } in { $period }.
default-asset-weighted-probability = The asset-weighted probability of default
default-highest-now = {" "}The highest now: { $highest }.
default-latest = { $subject } is { $probability } in { $now }.
default-distance-standard-deviations = The distance to default is in standard deviations.
default-risk-neutral-probabilities = Risk-neutral probabilities are higher than actual ones: read their ranking and their changes rather than their level.
default-index-risk = Index of default risk
default-risk = Default risk by { $model }

## Dependence

dependence-t-copula-degrees = a t copula with { $freedom } degrees of freedom
dependence-move-alpha-beta = move with alpha { $alpha } and beta { $beta }
dependence-they-joined-whose = They are joined by { $family }, whose correlations { $dynamics }.
dependence-ranks-stand-pareto = ranks stand in for Pareto tails that have under five values, so raise `tail`: { $ranked }
dependence-components-move-one = { $pairs } of components move as one, and were left out of the likelihood
dependence-dynamics-correlation-did = the dynamics of the correlation did not converge, so it was taken as constant

## Descriptive

descriptive-kurtosis-3-normal = Kurtosis is 3 for a normal variable.

## Design

design-cells-target-lack = { $lacking } of the { $all } cells that have a target lack a predictor, and were left out
design-is-1-target = { $target } is 1
design-probability-entity-period = Probability by entity and period
design-darkest-colour-60 = The darkest colour is 60% or more
design-probability-dated-period = Each probability is dated at the period it is for. Entities without a target are not drawn.

## Dynamics

dynamics-band = 90% band
dynamics-periods-later = { $units } after the shock
dynamics-stars = {" "}Standard errors are in brackets. One, two and three stars mean p-values under 10%, 5% and 1%.
paths-own-lags-sum = the own lags sum to one or more, so a shock never dies out and there is no long run; explain the target's change instead
paths-explosive = the own lags have an explosive root, so a projection swings ever wider; take fewer
paths-stops = the projection stops for want of { $predictors }, though the predictors go on later; a scenario must start where its history ends
paths-no-start = there is no projection, for want of a value of { $target } to start from
paths-below-zero = the projection falls below zero, where { $target } never was; explain its `log` or `logit` instead, or bound the result with `max`
paths-goes = Projected, { $target }{ $whose } goes from { $from } in { $start } as far as { $to } in { $end }.
paths-figure = { $target }, projected

## Ensemble

ensemble-no-model-separates = no model that separates pre-crisis from calm periods can be selected, so the best predictors look like the worst: { $names }
ensemble-no-entity-labels = { $entity } (no { $labels })
ensemble-left-out-estimation = left out of the estimation, for want of a row with the target and the predictors: { $dropped }
ensemble-collinear-when-one = collinear, as when one predictor is a sum of others,
ensemble-separated-coefficients-diverge = separated, so that coefficients diverge,
ensemble-fits-cannot-selected = fits that are { $trouble } cannot be selected: { $number } of { $all }, such as { $example }{ $cause }
ensemble-benchmark-left-out = the benchmark is left out, because its status is `{ $status }`
ensemble-search-size-coefficients = in a search of this size, `coefficients` lists the selected models only
ensemble-no-model-meets = no model meets `select`, so there are no probabilities; a weaker criterion would give some
ensemble-no-selected-model = no selected model is more useful than guessing, so there are no probabilities
ensemble-panel-weights-stand = the panel's weights stand in where no model is useful, or none can be scored: { $blend }
ensemble-level-position = Level { $position }
ensemble-in-now = in { $now }
ensemble-latest-reading = at the latest reading ({ $earliest } to { $now })
ensemble-no-signal = There is no signal { $when }.
ensemble-model-signalling = The model is signalling { $when }.
ensemble-none-signalling = None of { $all } is signalling { $when }.
ensemble-1-signalling = 1 of { $all } is signalling { $when }: { $signalling }.
ensemble-all-signalling = All { $all } are signalling { $when }.
ensemble-of-are-signalling = { $number } of { $all } are signalling { $when }: { $signalling }.
ensemble-coverage-share-models = {" "}Coverage is the share of the models' weight that had data.
ensemble-no-warning-give = There is no warning to give: of { $models }, none is both selected and useful.
ensemble-and-always = { $always } and{" "}
ensemble-over-whole-panel = over the whole panel
ensemble-entity-concerned = in the entity concerned
ensemble-by-select = {" "}by `{ $select }`
ensemble-method = Of { $models }, each with { $with }{ $choose } of the candidates, { $failed } could not be fitted and { $selected } { $number ->
    [one] was
   *[other] were
  } selected{ $criterion }. The probability is their average, weighted by each model's usefulness { $place }. It is the probability that `{ $target }` is 1, from data { $periods } earlier.
ensemble-roc-curve-averaged = ROC curve of the averaged probability
ensemble-probability-real-time = Probability, in real time
ensemble-probability-against-threshold = Probability against its threshold
ensemble-probability-being-pre = Probability of being in a pre-crisis period
ensemble-good-model-above = A good model is above its threshold in the shaded periods and below it elsewhere. Each real-time vintage has a threshold of its own, which is not drawn.
ensemble-alert-no-signal = { $name }: no signal
ensemble-signal-when-misses = { $name }: signal when misses weigh { $alert_levels }
ensemble-less-miss-weighs = The less a miss weighs, the higher the threshold, so a signal at a low weight is a strong one.
ensemble-most-useful-models = The most useful models, each by itself
ensemble-raises-risk-most = Raises the risk in most of them
ensemble-lowers-most-them = Lowers it in most of them
ensemble-risk-factors-selected = Risk factors in the selected models
ensemble-share-selected-models = Share of the selected models that use each
ensemble-selected-models-over = Selected models over time
ensemble-number-models-real = Number of models, in real time
ensemble-rows-where-missing = Rows where it is missing
ensemble-rows-gained-dropping = Rows gained by dropping it alone
ensemble-series-cost-most = Series that cost the most rows
ensemble-all-models-fitted = All models are fitted on the { $rows } where the target and every predictor exist.
ensemble-leaves-out-what = It leaves out what separates pre-crisis from calm periods perfectly: { $names }.
ensemble-none-formed = no model could be formed: `choose` is { $choose }, with { $left } left

## Evaluate

evaluate-nothing-could-scored = nothing could be scored: { $message }
evaluate-threshold-chosen-hindsight = { $heading }, at a threshold chosen with hindsight
evaluate-given-signals = At the given signals
evaluate-could-not-scored = { $score } could not be scored: that takes both pre-crisis and calm periods.
evaluate-set-against = `{ $score }` is set against `{ $target }`
evaluate-with-the-signals = , with the signals of `{ $signal }`.
evaluate-signals-threshold-least = , and signals from the threshold with the least loss, { $threshold }.
evaluate-signal-up-periods = {" "}A signal up to { $window } periods from a target of 1 counts as a hit and is no false alarm.
evaluate-entity-without-pre = An entity without a pre-crisis period has false alarms, but no loss.

## Evidence

evidence-interval = { $low } to { $high }
evidence-in-entities = {" "}in { $entities }
evidence-in-of = {" "}in { $entities_with_crises } of { $entities }
evidence-all-one-wave = , all in one wave
evidence-rests-too-little = { $subject } rests on { $evidence }: too little for an interval.
evidence-one-wave-cannot = {" "}One wave cannot show how it would do in another.
evidence-rests-interval-auroc = { $subject } rests on { $evidence }. The { $level } interval is { $auroc } for the AUROC{ $verdict } and { $loss } for the loss.{ $caveat }
evidence-intervals-respect-clustering = Intervals respect the clustering of periods in entities and in waves of crises. They take the model and its threshold as given.
evidence-from-to = , from { $first } to { $last }
evidence-no-warnings = There are no warnings.
evidence-notes-rules-applied = Notes on rules that were applied
evidence-sheet-sheet = , sheet { $sheet }
evidence-file-sha-256 = File { $input }{ $sheet }, { $bytes }, SHA-256 `{ $sha256 }`.
evidence-written-spec = Written in the spec.
evidence-from-url = From { $url }
evidence-published-late = Published { $periods } late.
evidence-note-remark = Note: { $remark }.
evidence-spec-does-not = The spec does not use it.
evidence-hole-period-without = A hole is a period without a value between an entity's first and last.
evidence-macropru-seed = macropru { $version }, with seed { $seed }.
evidence-spec-sha-256 = Spec { $name }, SHA-256 `{ $sha256 }`.
evidence-every-source-cut = Every source is cut to what had been published by the end of { $period }.
evidence-set-run = `{ $name }` was set to { $value } for this run.
evidence-every-entry-option = Every entry and option, with defaults filled in
evidence-by-keys = { $name }, by { $keys }
evidence-reviewed = Reviewed warnings

## Firms

firms-no-result-want = there is no result, for want of a whole window with every input
firms-rows-lack-another = rows that lack another input are left out, and returns are summed over the holidays of either market
firms-no-result-because = there is no result, because the fit that is held has no estimate

## Folds

folds-of-repeat-repeat = {" "}of repeat { $repeat }
folds-fit-still-saw = Each fit still saw other entities in the same years, and crises come in waves
folds-keep-cells-before = that keep the cells before one crisis together
folds-fit-last-still = Each fit but the last still saw later years
folds-no-forecast-only = { $caveat }, so this is no forecast. Only `realtime` is.
folds-values-means-over = {" "}The values are means over { $repeats } deals.
folds-fitted-again-fold = { $of } was fitted again for each of { $folds } { $how }, with that fold's target hidden, and predicts that fold's cells.{ $repeats } { $caveat }
folds-by-heading-by = { $heading } by { $by }
folds-in-sample-it = In sample, it { $record }.
folds-leaves-out-failed = {" "}That leaves out { $folds } that failed.
folds-held-out = { $full_name }, held out
folds-model-learns-no = { $lacking } of the { $all } that the model learns from have no held-out value, as when a fold fails or an entity's fixed effect is hidden with it: { $entities }

## Forecast

forecast-index-leaves-out = the index by { $label } leaves out those without a weight above zero: { $absent }
forecast-probabilities-their-levels = probabilities are forecast on their levels, where shocks push many paths and medians to zero; give the factor model `transform: probit`
forecast-the-part-of = the { $part } part of { $column }
forecast-no-garch-could = no GARCH could be fitted, so these have a constant variance and no lags: { $plain }
forecast-not-want-value = not forecast, for want of a value in the last period of the sample: { $stale }
forecast-series-always-lain = a series that has always lain from 0 to 1 is taken for a probability, and its bands are cut there: { $cut }. Give the factor model `transform: probit` or, if it is no probability, give other `bounds`
forecast-no-could-scored = no forecast could be scored: the data must go on after the vintages
forecast-made-again-vintage = `{ $name }` was made again for each vintage in { $vintages }, from nothing but the data published by then.
forecast-error-median = Error of the median
forecast-root-mean-squared = Root mean squared error
forecast-theil-three-proportions = Theil's three proportions split the squared error. A good forecast has nearly all of it under covariance.
forecast-real-time-outcomes = In real time, { $coverage } of outcomes fell within the { $band } band.
forecast-median-did-no = {" "}The median did no better than forecasting no change.
forecast-common-shocks-alone = From common shocks alone it was { $coverage_common }. Over { $forecasts }, the median's error was { $rmse } times that of forecasting no change.
forecast-coverage-band = Coverage of the { $band } band
forecast-share-outcomes-within = Share of outcomes within it
forecast-below-nominal-line = Below the nominal line the bands were too narrow; above it, too wide.
forecast-median-common-shocks = Median from common shocks alone
forecast-median-idiosyncratic-shocks = Median with idiosyncratic shocks too
forecast-band-band = { $band } band
forecast-weighted-by-weights = Weighted by { $weights }
forecast-common-idiosyncratic-part = The common and the idiosyncratic part of each series are simulated on { $paths }. { $settings } The bands leave out the uncertainty of the estimates themselves.
forecast-the-mean-of = The mean of { $label }
forecast-subject-alone = , from common shocks alone,
forecast-band = { $subject }{ $alone } is forecast at { $median } in { $period }, with a { $share } band from { $low } to { $high }.
forecast-indices-of-label = Indices of { $label }
forecast-forecasts-of-label = Forecasts of { $label }
forecast-parts-standard-deviations = The parts are in standard deviations of what goes into the factor model.
forecast-coefficients-behind-paths = The coefficients behind the paths
forecast-other-scale = `{ $of }` has these series on another scale, so it was estimated again for this forecast

## Forest

forest-knows-own-rows = a forest knows its own rows, so the threshold that is best on them will miss most new crises; `base_rate` does not
forest-fitted-period-outcomes = {" "}It was fitted on that period's outcomes, so this is no forecast.
forest-trees-of-method = { $digits } { $method } { $number ->
    [one] tree
   *[other] trees
  }
forest-another-seed-could = Another `seed` could flip the signal{ $close }, which is within two standard errors of the threshold. More `trees` would settle it.
forest-what-relies = What the forest relies on
forest-mean-size-predictor = The mean size of each predictor's Shapley value
forest-grown-data-earlier = { $trees } were grown on { $cells } of { $target }, from data { $periods } earlier. It signals from a probability of { $threshold }. On those cells a forest largely repeats the target, so it is scored only held out or in real time. The trees are drawn at random, so a probability p has a standard error of at most √(p (1 − p) / { $number }).

## Frozen

frozen-fit = with the frozen fit
frozen-fit-approved-run = the fit of the approved run { $folder }, whose manifest has the SHA-256 `{ $manifest_sha256 }`. That fit was taken again from the run's own inputs, and gave its tables
frozen-fit-had-data = the fit that it had on the data published by the end of { $date }
frozen-keeps-applied-today = { $of } keeps { $source }. It is applied to today's data, so neither new periods nor revisions move a coefficient. Estimates on rolling windows roll on.
frozen-fitted-today-data = Fitted on today's data
frozen-end-fit-data = End of the frozen fit's data
frozen-series-with-fit = { $series } with the frozen fit
frozen-nobody-signed-approved = Nobody has signed the approved run.
frozen-the-key-fingerprint = the key { $fingerprint } ({ $file })
frozen-approved-run-signed = The approved run is signed with { $signers }. `macropru replay --signers` on that folder says whose a key is.
frozen-when-refitted = { $value }{ $whose } ({ $refitted } when refitted)
frozen-fit-gives = With the fit of { $date }, { $of } gives in { $now }: { $latest }.
frozen-after-heading-date = { $heading } after { $date }
frozen-the-of = the frozen { $of }

## Gdfm

gdfm-holes-late-starts = holes, late starts and ragged ends count as the column's mean: { $names }
gdfm-span = { $first } to { $last }
gdfm-left-out-want = left out, for want of three quarters of the periods from { $span }: { $short }
gdfm-left-out-because = left out, because they do not vary: { $constant }
gdfm-left-out-because-fit = left out, because the fit that is held has no loadings for them: { $new }
gdfm-common-part-only = the common part has only { $used } dimensions, so that many static factors were used
gdfm-static-factors-cannot = { $used } static factors cannot carry { $dynamic } dynamic ones; raise `static_factors`
gdfm-data-speak-both = the data speak for both { $factors } and { $rival } as `{ $option }`, and { $factors } was taken; give each in turn, and compare the results
gdfm-data-do-not = the data do not make `{ $option }` clear, and { $factors } was taken; try giving other numbers
gdfm-top-group = Top { $group }%
gdfm-shares-less-those = Its shares less those for { $other }, with the columns of both counted
gdfm-share-among-half = Share among the half of the variables that load most like it
gdfm-shares-show-comovement = Shares show comovement, not cause, and a class with more variables tends to have more.
gdfm-they-leave-out = {" "}They leave out what is in no class, which as a class of its own would have { $share }: { $labels }.
gdfm-what-moves = What moves with { $label }
gdfm-factor-shares-largest = By factor: shares of the largest loadings, with entities weighted by their betas on the index
gdfm-common-component = { $label } and its common component
gdfm-series-split-into = From { $first } to { $last }, the series are split into a part that { $shocks } drive through { $factors }, and a part of their own. An accumulated common component is the path that a series would have taken on common shocks alone.
gdfm-for-it-is = For { $label } it is { $mean }.
gdfm-common-share-series = The common share of each series' variance
gdfm-common-factors-explain = Common factors explain { $common_share } of the variance of { $series }.
gdfm-spectrum-reaches = the spectrum of this sample reaches { $lags } periods, so forecasts past that mean little; lower `horizon`

## Gompertz

gompertz-not-fit-want = not in the fit, for want of a cell in the sample with every input: { $unused }
gompertz-default-means-5 = the default means of 5 and 15 periods are meant for years, and here count { $units }; give `medium_run` and `long_run`
gompertz-curve-does-not = the curve does not rise to a level near the data: it tends to { $level }, and the largest ratio is { $largest }; trust it only within the incomes observed
gompertz-how-far-gap = How far each gap was revised
gompertz-mean-gap-all = The mean of the gap on all the data less the gap at the time, in points; in brackets, the mean size.
gompertz-change-ratio = Change of the ratio
gompertz-in-crises = Crisis
gompertz-in-calm = Calm
gompertz-gap-falls-when = A gap that falls when growth rises would release buffers in booms.
gompertz-credit-above-structural = Credit is above its structural level in { $latest } of { $entities } in { $now }.
gompertz-largest-gaps-points = The largest gaps, in points: { $latest }.
gompertz-structural-level-what = The structural level is what long-run income and the drivers explain. Fitted on { $cells }, the curve explains { $explained } of the deviance, and tends to { $saturation } as income grows.
gompertz-ratio-against-structural = The ratio against its structural level

## Growth

growth-standard-errors-leave = the standard errors leave out { $failed } of { $wanted } draws, which had no solution
growth-left-out-estimation = left out of the estimation, for want of a row with growth ahead and every predictor
growth-outermost-tail-fewer = the outermost tail has fewer rows than there are coefficients, so its quantile is too near the median out of sample
growth-no-result-because = there is no result, because the fit has no row to give an intercept
growth-fitted-quantiles-cross = the fitted quantiles cross, and were sorted
growth-no-period-every = No period has every predictor.
growth-median-at-risk-whose = { $at_risk }{ $whose } (median { $median })
growth-chance-over-next = As of { $now }, there is a { $level } chance that growth over the next { $periods } averages under { $latest }.
growth-chance-below-zero = {" "}The chance that it is below zero is { $chance }{ $whose }.
growth-predictor-far-outside = {" "}But a predictor is then far outside the rows of the fit, so the model has no evidence on such conditions.
growth-to-low-high = { $low } to { $high }
growth-mean-over-next = Mean growth over the next { $periods }
growth-fan = The fan of growth
growth-value-stands-date = Each value stands at the date of its predictors. The fit has seen the outcomes of its sample.
growth-not-been-tested = It has not been tested in real time, where the tails are usually reached more often; a `realtime` model of it would show that.
growth-replay-no-test = Its replay is no test in real time: a negative `offset` gives it hindsight. Write `offset: 0`, and lag the predictors that come late, as in `lag(x, 1)`.
growth-real-time-replay = Its real-time replay has no quantile whose outcome is known; the warnings say why, or else its vintages are too recent.
growth-understates-risk = , so it understates the risk
growth-real-time-fell = In real time, { $share } of { $outcomes } fell below the { $level } quantile{ $verdict }.{" "}
growth-outcomes-overlap-come = Outcomes overlap and come in runs, so one recession makes several of them.
growth-outcomes-below-quantile = Outcomes below each quantile
growth-right-model-quantile = A right model has each quantile's own share. In sample it does by construction.

## Inputs

inputs-no-result-asks = there is no result in { $range }, which `{ $key }` asks for

## Keys

keys-blank-value = some rows have no { $key }, and are read with a blank one; if they are totals, leave them out with `where`
keys-differ-by-case = these values of { $key } differ only by case, and are read as different ones: { $alike }
keys-value-dropped = { $lacks } has no { $key } { $lost }, so those cells of { $has } are dropped; add them to it, or leave them out with `except`
keys-value-unused = { $lacks } has no { $key } { $lost }, so those values of { $has } are not used
keys-combination-dropped = { $lacks } lacks some combinations that { $has } has, so they are dropped: { $alone }
keys-total-counted = { $figure } over { $key } counts { $totals } beside the others; if that is their total, leave it out with `except`
keys-rows-copied = some rows are alike in every column, first { $first } and { $later }, and count once; if each is an amount of its own, write `repeats: sum`

## Label

label-gap-hp-trend = gap to its HP trend
label-gap-linear-trend = gap to its linear trend
label-mean-others = mean of the others
label-mean-over = mean over { $keys }
label-sum-over = sum over { $keys }
label-peak = peak
label-trough = trough
label-total = total

## Leads

leads-5-level-alone = At the 5% level, { $cause } alone leads in { $only } of the cases, { $effect } alone in { $reverse }, and each leads the other in { $both }.
leads-test-asks-whether = The test asks whether the past of { $cause } helps to predict { $effect } beyond its own past. It shows order in time, not cause.
leads-only-first = Only the first leads
leads-common-periods-too = the common periods are too few for these `lags`
leads-is-constant-explained = { $explained } is constant
leads-is-constant-other = { $other } is constant
leads-lags-collinear-when = the lags are collinear, as when { $other } is a multiple or a lag of { $explained }
leads-lags-give-perfect = the lags give a perfect fit of { $explained }, so no error is left to test against
leads-not-tested-because = not tested, because { $cause }
leads-only-longest-stretch = only the longest stretch without a hole was used
leads-left-out-want = left out, for want of twice `lags` common periods in which both vary
leads-cycles-a-series = Cycles a { $series }
leads-compared-cycle-cycle = { $first } and { $second } are compared cycle by cycle, with the slow cycles on the left. The phase means something only where the coherence is above its 5% level.
leads-share-variance-they = Share of the variance that they have in common
leads-share-cycle = Share of a cycle by which { $first } leads

## Local projections

local = Local projection
local-peak = After a rise of 1 in { $shock }, { $target }{ $whose } differs most { $after } later, by { $effect } (90% band: { $low } to { $high }). The response can be told from zero at { $clear } of { $all } horizons.
local-no-response = At no horizon can the response of { $target }{ $whose } to { $shock } be told from zero.
local-not-causal = That is an effect of the shock only if, given the controls, nothing else that moves the target comes with it.
local-overlap = The outcomes of neighbouring periods overlap, so these bands may be too narrow: use `errors: hac` or `clustered`.
local-ends-early = there is no fit at the later horizons
local-figure = Response of { $target } to a rise of 1 in { $shock }

## Logit

logit-signs-holds-zero = `signs` holds at zero the slopes that the data would make negative: { $at_zero }
logit-errors-clustered-only = errors clustered on only { $entities } are unreliable, and tend to be too small
logit-fit-no-fixed = the fit has no fixed effect, and so gives no probability, for { $unknown }
logit-fixed-effects-drop = fixed effects drop the entities whose target never changes in the sample: { $dropped }
logit-slope-zero-no = { $labels } has a slope of zero, and so no threshold
logit-lowers-probability-model = { $labels } lowers the probability, so the model signals below its threshold, not above
logit-above-probability = Above { $probability }
logit-path-of-entity = Path of { $entity }
logit-other-predictors-their = With the other predictors at their medians
logit-focus-under-report = `focus` under `report` chooses whose path is drawn.
logit-value-model-signals = The value of { $label } at which the model signals, given the other predictors
logit-errors-are-errors = Errors are { $errors }.
logit-kept-above-zero = {" "}and kept at or above zero
logit-slopes-shrunk-they = The slopes are shrunk by { $lambda }{ $signs }, so they have no standard errors.
logit-effects-data-earlier = A logit with { $effects } effects of { $target }, on { $cells } in { $entities }, from data { $periods } earlier. It signals from a probability of { $threshold }. McFadden's pseudo R² is { $pseudo_r2 }.

## Mes

mes-window-under-two = the window has under two rows in its tail, so the result is mostly noise
mes-no-result-where = there is no result where the system is never below its quantile
mes-mean-loss-unit = The mean loss, in the unit of the returns
mes-firm-mean-loss = MES is a firm's mean loss on the system's worst { $level } of days in a window. It takes no account of the firm's size or debt.

## Methods

methods-where-result-comes = Where each result comes from
methods-line-leads-down = A line leads down from an entry to each one that uses it
methods-what-rests-whole = What rests on the whole sample, or reads the future, has hindsight. `macropru explain` gives the options, files and columns behind one result.
methods-written-in-spec = written in the spec

## Names

names-passes-over-text = `.*` passes over the text in { $names }

## Networks

networks-no-period = the inputs share no period, so there is no result; to use an amount in all periods, write `peak(x, PERIOD)`
networks-missing-amount = { $of } has no amount where one is expected, and it counts as zero
networks-in-period = {" "}in { $period }
networks-drawing = The network{ $when }
networks-drawing-note = Arrows run from lender to borrower, and a disc's area is the sum of claims and debts. It shows { $shown } of { $all }, and { $share } of all claims by value.
networks-by-round = Round by round{ $when }
networks-round = Round
networks-rounds-to = { $first } to { $last }
networks-loss = Loss
networks-share = Share of all losses
network = Estimated network
network-nearly = the known claims leave so little room that the totals are met only to within { $amount }
network-empty = There is no claim.
network-finding = Among { $banks }{ $when }, { $density } of the pairs have a claim. The largest is that of { $lender } on { $borrower }, at { $amount }.
network-even = These claims are estimates, spread as evenly as the totals allow. Real networks are sparser, so this one tends to understate contagion.
network-sparse = These claims are one random draw of a sparse network, which tends to overstate contagion. Another seed links other banks.
contagion = Contagion
contagion-no-first-loss = there is no first loss, so it is zero
contagion-first-loss-missing = the first loss is missing, and counts as zero
contagion-units = the claims are out of all proportion to the capital, so check that both are in the same units
contagion-own-units = the claims or the first loss are over { $times } times the capital, so check the units
contagion-no-capital = there is no capital to lose, so the bank fails without any shock
contagion-none = First losses of { $first }{ $when } cause no loss on any claim.
contagion-adds = To first losses of { $first }{ $when }, contagion adds { $added }, which is { $share } of the total of { $capital }.
contagion-nobody-fails = {" "}None fails.
contagion-failures = {" "}Of { $all }, { $failed } { $failed ->
    [one] fails
   *[other] fail
  }, { $later } of them only through contagion: { $names }.
contagion-costliest = The default of { $bank } would cost most{ $when }: { $loss }, or { $share } of the total of { $capital }, and { $failures } further { $failures ->
    [one] failure
   *[other] failures
  }. { $contagious ->
    [0] No default brings down another.
   *[other] For { $contagious } of { $all }, a default brings down another.
  }
contagion-leaves-out = This counts losses on these claims alone, and no run, loss of funding or fire sale.
contagion-each = Losses that follow each default{ $when }
contagion-others-fail = Others fail
contagion-others-stand = No other fails
contagion-fails = Fails
contagion-stands = Does not fail
contagion-first-losses = First losses
contagion-failures-heading = Failures
sales = Fire sales
sales-out-of-scale = the assets are over { $times } times the capital, or the holdings as small a part of it, so check the units
sales-no-holdings = there are no holdings, so the bank neither sells nor loses
sales-no-impact = no price would fall by a thousandth of a per cent even if everything were sold, so check that `impact` is for the units of the holdings
sales-all-impact = a price would fall to zero if everything were sold, so check that `impact` is for the units of the holdings
sales-none = No price falls: the banks keep within their limits on leverage, or have nothing to sell.
sales-finding = Of { $all }, { $sellers } must sell{ $when }. That costs { $loss }, which is { $share } of the capital that is left. Prices fall most in { $market }, by { $discount }.
sales-two-equilibria = {" "}There are two equilibria{ $when }: the losses are { $low } in the least, and { $high } if all expect the worst.
sales-stuck = Selling everything does not restore the limit for { $banks }.
sales-discounts = Fall in prices{ $when }
sales-losses = The largest losses{ $when }
sales-sellers = Sellers
sales-sold-so-far = Sold so far
sales-loss-so-far = Loss so far
sales-share-of-final = Share of the final loss
report-web = A network of { $names }

## Outcome

outcome-absentees = { $place } for { $absentees }
outcome-the-result = the result
outcome-left-out = it failed on the data published by { $as_of }: { $message }. It is left out{ $others }
outcome-and-with-it = , and with it { $names }
outcome-no-values = it has no values: check that its inputs share entities and periods, and are longer than its windows

## Outside

outside-value-for = { $value } for { $place }
outside-none-latest-furthest = none of the latest, and the furthest { $furthest }
outside-now-latest = now { $latest }
outside-where-fit-saw = { $label } in { $cells } ({ $readings }, where the fit saw { $low } to { $high })
outside-some-extrapolate-predictors = some { $what } extrapolate, from predictors far outside the rows of the fit: { $cases }
outside-for-affected = , for { $affected }
outside-readings-rest = { $number } readings rest
outside-values-model-never = {" "}But { $subject } on values that the model never saw.
outside-far-rows-fit = Far outside the rows of the fit{ $whose }: { $entities_by_term }. The model has no evidence on such conditions, so do not act on such a reading alone.

## Pack

pack-the-ranking-for = The ranking for { $absentees }.
pack-the-figure-for = The figure for { $absentees }.
pack-latest-index-lacks = The latest index lacks { $words }.
pack-all-percentiles = All, percentiles { $low } to { $high }
pack-range = { $low } to { $high }
pack-right-axis = { $label } (right axis)
pack-unit-right = right axis: { $right }
pack-units-left-right = { $left }; right axis: { $right }
pack-and-its-contributions = { $name } and its contributions
pack-in-when-absent = In { $when }. { $absent }
pack-against = { $y } against { $x }
pack-in-now-absent = In { $now }. { $absent }
pack-source-names = Source: { $names }.
pack-sources-names = Sources: { $names }.
pack-values-under-scenario = Values under a scenario are hypothetical
pack-source-source = Source: { $source }
pack-no-values = There are no values for { $absent }.
pack-earlier-periods-do = Earlier periods do not fit. White is no value.
pack-white-no-value = White is no value.
pack-block-left-out = A block is left out here: there were too few data for it by { $as_of }.
pack-period-brackets-earlier = A period in brackets is that of an earlier value.
pack-change-over = Change over { $periods }
pack-growth-over = Growth over { $periods }
pack-percentile-history = Percentile of its history
pack-whose = : { $entity }
pack-below = below { $level }
pack-above = above { $level }
pack-or-more = { $level } or more
pack-or-less = { $level } or less
pack-colour-means = { $colour }: { $values }.
pack-colours-of = { $column }. { $meanings }
pack-no-row-meets = No row meets the condition.
pack-first-rows = It shows { $shown } of { $all } rows.
pack-of-all = { $name } of all { $all }
pack-no-total = There is no total where a row has no value, or the rows differ in period, unit or series.
pack-beyond-limits = Values beyond the axis are drawn at its edge.{" "}

## Panel

panel-left-out-since = left out, since some entities have no value then, as on a holiday: { $left_out }
panel-no-result-where = there is no result where fewer than two entities have the whole window
panel-result-takes-whole = the result, which takes whole windows,
panel-no-whole-window = there is no whole window in the sample, and so no result: the data have { $rows }

## Picks

picks-no-value = there is no value in { $period }

## Pool

pool-group-treated-one = Each group is treated as one entity, with the { $how } of its members' { $pooled }.
pool-of-label-group = { $label } of { $group }
pool-absentees = in { $figure }, { $absentees }

## Projection

projection = Projection
projection-equations = Equations
projection-projected = Projected
projection-method = The equations are solved for each period of { $over } in turn. The results follow from them and from their inputs, and are no forecast of their own.
projection-goes-from-to = { $name }{ $whose } goes from { $from } in { $start } to { $to } in { $end }.
projection-ends-lower = {" "}It ends lower for { $falling ->
    [0] none
   *[other] { $falling }
  } of { $all }.
projection-not-reached = {" "}It has no value at the end for { $stopped }.
projection-cannot = { $names } cannot be projected { $cause }: { $cases }
projection-lacks-history = for want of the history of { $text } in { $period }
projection-lacks-input = for want of { $text }
projection-lacks-unknown = for want of an input
projection-not-finite = where { $text } is not finite
projection-sum-lacks = the sum lacks some of its terms in some periods: { $cases }
projection-in-part = in { $part }, { $text }
projection-no-values = no period of `over` has a value of { $idle }; check that the series in each equation cover those periods, and share their entities
projection-explodes = { $name } grows to over a million times its start, so check its equation and its units: { $cases }

## Race

race-in-of = { $name } in { $specifications } of `{ $block }`
race-contender-separates-crises = a contender that separates crises from calm has no estimate, so the best ranks last: { $separating }
race-some-fits-failed = some fits failed or had no crises to score, and rank last: { $unscored }
race-up-split = Up to the split
race-after-all-crisis = After it: all crisis periods
race-after-new-crises = After it: new crises
race-highest-score-goes = The highest score of { $contenders } goes to { $best }.
race-out-sample-after = Out of sample, after { $last }, it goes to { $winner }.
race-all-crisis-periods = On all crisis periods after it
race-sample-only-split = That is in sample only; a `split` would test them out of sample.
race-highest-mean-auroc = { $when }, the highest mean AUROC is { $auroc }, of { $name }. Some of its specifications rest on { $evidence }.
race-beats-every-contender = beats every contender, with
race-the-baseline-baseline = {" "}The baseline { $baseline } { $verdict } { $auroc }.
race-baseline-average = { $average } (baseline)
race-averages-over-specifications = Averages over the specifications
race-lower-better-noise = Lower is better for noise to signal and loss. In brackets are the mean ends of the 95% intervals. Crises and entities are those of the specification with the fewest crises. { $evidence }
race-specification-statistic-contender = In each specification and on each statistic, a contender gets a point for every rival that it beats. Up to the split, models learn from the crises that were known by then. After it, they keep their coefficients and cut-off, and read their inputs as they were first computed.

## Ranking

ranking-no-firm-value = No firm has a value of { $name }; the warnings say why.
ranking-is-when-now = { $when } { $now } { $highest }{ $name } is { $latest }.
ranking-the-highest-name = The highest { $name }, { $now }
ranking-most-firms-drawn = At most { $most_shown } firms are drawn, by their mean rank. White is no value.
ranking-firms-ranked = Firms ranked by { $name }
ranking-1-highest = 1 is the highest

## Realtime

realtime-every-source-delay = {" "}if every source has a `delay` of { $offset }; else keep `offset: 0`, and lag the inputs that come late, as in `lag(x, { $offset })`
realtime-offset-would-keep = ; `offset: { $offset }` would keep values{ $unless }
realtime-no-vintage-gave = no vintage gave a value of { $names } for its own period plus { $offset }{ $remedy }
realtime-computed-again-vintage = `{ $name }` was computed again for each vintage in { $vintages }, each time from nothing but the periods published by then. Past data are taken as they stand today: later revisions by their publishers are undone only for a source with `across: vintages`.
realtime-offset-value-comes = With an `offset` of { $offset }, each value comes from a later vintage than its own. It has hindsight, and is no real-time result.
realtime-vintages-one-kept = the vintages are { $vintages }, so one { $one } of each { $each } is kept; write them in { $units } to keep all
realtime-by-vintage-name = `{ $name }` by vintage
realtime-computed-while-later = As computed a while later
realtime-computed-time = As computed at the time
realtime-computed-all-data = As computed on all the data
realtime-then-and-now = { $subject }, then and now
realtime-revision-value-all = A revision is the value on all the data less the value at the time.

## Record

record-how-good-model = How good the model was
record-real-time = In real time{ $evidence }
record-held-out = Held out in { $name }{ $evidence }
record-of-test = { $when }, it { $record }.
record-sample-hindsight-model = In sample, with hindsight, the model { $record }. { $evidence }
record-do-not-act = {" "}So do not act on its signals.
record-did-no-better = { $subject } did no better than chance. Do not act on its signals.
record-evidence-cannot-told = {" "}On this evidence, that cannot be told from chance.
record-cannot-told-chance = { $subject } has a record that cannot be told from chance.
record-headline = { $when }, it { $record }.{ $verdict } { $headline }
record-two-scores-disagree = The two scores disagree, since the whole interval of the loss is below the { $loss_of_guessing } of guessing. The loss sets each probability against its own vintage's threshold. The AUROC pools the probabilities of all vintages, whose level shifts as crises enter the fit.
record-real-time-replay = Its real-time replay gave no probabilities; the warnings say why.
record-real-time-replay-cannot = Its real-time replay cannot be scored: the vintages do not hold both pre-crisis and calm periods.
record-replay-no-test = Its replay is no test in real time: a negative `offset` gives it hindsight.
record-not-been-tested = It has not been tested in real time, where early warnings usually do worse; a `realtime` model of it would show that.
record-model-gives-no = The model gives no probability.
record-model-signals = For { $now }, the model signals in { $signalling } of { $entities }{ $names }.

## Redundant

redundant-does-not-vary = { $label } does not vary
redundant-does-not-vary-within = { $label } does not vary within entities
redundant-moves-exactly = { $label } moves exactly with { $others }
redundant-is-a-combination = { $label } is a combination of { $others }
redundant-rows-fit = in the rows of the fit, { $faults }

## Regression

regression = Regression
regression-estimator = Least squares { $effects }, with { $errors }.
regression-pooled = with one intercept
regression-fixed = with an effect for each unit
regression-two-way = with effects for units and periods
regression-separate = for each unit by itself
regression-classic = classic standard errors
regression-robust = White's standard errors
regression-clustered = standard errors clustered by entity
regression-hac = standard errors that allow for autocorrelation
regression-no-rows = no period of the sample has all the series for { $units }
regression-rows-lost = { $lost } of the target's { $all } cells in the sample lack a predictor, a lag or a weight, and are left out
regression-few-clusters = there are only { $clusters } clusters, so the standard errors are likely too small; compare them with `errors: hac`
regression-unit-fails = there is no fit, because { $cause }
regression-not-in-fit = the fit that is held has no estimates for { $units }, so there is no result there
regression-short-panel = with { $rows } for each unit, the units' effects bias the own lags downwards (Nickell, 1981), so a shock fades too fast; compare with `effects: pooled`, which errs the other way
regression-islands = the units fall into { $groups } groups that share no period, so effects can be compared only within each
regression-exact = the predictors give the target exactly, so this is an identity and its standard errors mean nothing
regression-projected-values = projected values
regression-effect = A rise of 1 in { $term } goes with a change of { $effect } in { $target }{ $later }.
regression-in-long-run = , and of { $effect } if it lasts
regression-not-from-zero = The effect of { $terms } cannot be told from zero.
regression-slopes = The slope of { $term } runs from { $least } to { $greatest }, with a median of { $median }. It can be told from zero for { $clear } of { $all }.
regression-explains = The fit explains { $share } of the variation in its { $rows }.
regression-explains-within = The fit explains { $share } of the variation that the effects leave in its { $rows }.
regression-own-past = {" "}That counts the target's own past, so only a backtest shows how well it projects.
regression-autocorrelated = The residuals are autocorrelated, so the equation misses some of the dynamics.{ $remedy }
regression-use-hac = {" "}These standard errors are then too small: use `errors: hac`, or more `own_lags`.
regression-unequal-variance = The residuals' variance moves with the predictors, so use `errors: robust`.
regression-overlap = The other predictors explain over nine tenths of { $terms }, so single slopes are imprecise.
regression-r-squared-within = R² within
regression-sigma = Residual standard deviation
regression-diagnostics = Diagnostics
regression-test = Test
regression-statistic = Statistic
regression-ljung-box = Autocorrelation (Ljung-Box)
regression-breusch-pagan = Unequal variance (Breusch-Pagan)
regression-jarque-bera = Normality (Jarque-Bera)
regression-inflation = Variance inflation of { $term }
regression-fitted = Fitted
regression-fit = { $target } and its fit

## Report

report-the-result-for = {" "}The result for { $words }.
report-rests-scenario-hypothetical = This rests on a scenario, so it is hypothetical.{" "}
report-of-failed-failed = { $failed } of { $checks } failed.
report-read-before-relying = Read { $warnings } before relying on these results.
report-only-data-published = Only data published by the end of { $period } are used.
report-made-macropru-macropru = Made by macropru { $version }. `macropru replay` on this report's folder checks every figure in it.
report-bars-bars = Bars: { $bars }.
report-heatmap-last-column = A heatmap. In its last column, { $last }: { $rows }.
report-ranges-ends = { $name } ranges from { $low } to { $high }, and ends at { $value } in { $period }.
report-to-columns = {" "}to { $columns }
report-no-values-draw = There are no values to draw.
report-rows-not-shown = {" "}Another { $rows } rows are not shown.
report-see-html = { $summary }: see the web page.
report-unreviewed = The annex has { $digits } { $number ->
    [one] warning
   *[other] warnings
  } that nobody has reviewed.
report-all-reviewed = Every warning has been reviewed.{" "}
review-with-reason = { $warning }. Reviewed: { $because }
review-matches-nothing = the review of { $subject } matches no warning; remove it, or write `about` as the warning starts
annex-of = { $title }: annex
numbered = { $noun } { $number }. { $title }
slide-of = { $heading } ({ $slide }/{ $count })

## Reruns

reruns-no-result-because = there is no result, because { $message }
reruns-in-noun-only = in { $noun } { $only }, { $text }
reruns-figures-first = in { $number } of { $all } { $plural } { $which } (figures are for the first), { $text }
reruns-sample-here-chooses = `sample` here chooses the periods whose results are kept; to estimate on other periods, give it to the model under `of`

## Scenario

scenario-until-changes-past = `until` changes { $name } in the past, from { $first } on: for { $place } the baseline has { $baseline }, and today's data give { $today }. Most often a source ends before the others, and its last value then stands in for all later ones. Update that source, or keep the series made from it to their own periods with `within`
scenario-points-sign-effect = { $sign }{ $effect } points
scenario-entities-chooses-whose = `entities` chooses whose results are kept, and a shock still reaches every entity; to shock some alone, use `only` in its expression
scenario-both-source-last = {" "}In both, each source's last value is carried on to { $last }.
scenario-values-under-hypothetical = The values under the scenario are hypothetical. Every model keeps the fit that it has on today's data, and is applied to the baseline and to the shocked data.{ $carried } Nothing else responds: a series that is not made from a shocked one stays as it is.
scenario-shocks-do-not = the shocks do not move { $idle }{ $hint }
scenario-where-moves-most = , where it moves most,
scenario-against-baseline = { $scenario } in { $period }, against { $baseline }
scenario-under-would-baseline = Under this scenario, { $response }{ $whose } would be { $peak } in the baseline.
scenario-peak-effect-end = {" "}That is the peak of the effect; in the end it would be { $last }.
scenario-baseline = { $response }: baseline and scenario
scenario-end = { $response } at the end of the scenario
scenario-against = { $scenario }, against { $baseline }
scenario-compared = { $response } under each scenario
scenario-furthest = Furthest from the baseline
scenario-in-period = In
scenario-at-end = At the end
scenario-of-baseline = in the baseline, { $name }
scenario-ends-apart = { $name } ends at another time in the scenario than in the baseline, so they are compared only up to
follow-gap = { $path } starts after a gap, so it does not join { $x }; it lacks
follow-jump = { $path } does not join { $x }: its first step is over three times as large as any other in either, so check its units and its base
follow-ends-inside = { $path } ends before { $x } does, which then jumps back to its own values
follow-replaces = { $path } replaces values that { $x } has
follow-lacks = { $path } has no values, so { $x } stays as it is

## Scores

scores-has-an-auroc = has an AUROC of { $auroc }
scores-no-better-guessing = , which is no better than guessing
scores-missed-pre-crisis = missed { $missed } of pre-crisis periods and raised a false alarm in { $alarms } of calm ones (AUROC { $auroc }){ $verdict }
scores-wider-window-forgives = A wider window forgives more, so it makes even a useless score look better. Compare models within one window only.
scores-every-model-left = { $label } is in every model, so it was left out of `{ $option }`
scores-listed-twice-counts = { $label } is listed twice in `{ $option }`, and counts once
scores-left-out-want = left out for want of a target: { $number } ({ $names }). If they had no crisis, list them under the record's `calm`, or write `calm: all` if the record is of all the entities in your data
scores-calm-periods-signalled = Calm periods signalled (false alarms)
scores-pre-crisis-periods = Pre-crisis periods signalled
scores-point-one-threshold = Each point is one threshold. The further a curve lies above the diagonal, the better; the AUROC is the area under it.
scores-auroc-0-5 = AUROC (0.5 is chance)
scores-pre-crisis-periods-missed = Pre-crisis periods missed
scores-calm-periods-false = Calm periods with a false alarm
scores-signals-right = Signals that were right
scores-pre-crisis = Of which pre-crisis
scores-waves-they-came = Waves that they came in
scores-loss-puts-weight = The loss puts a weight of { $weight } on misses and the rest on false alarms. Guessing loses { $guess }; usefulness is the gain on that. { $note }

## Series

series-computed-up = Computed { $series }{ $whom }, up to { $now }.
series-computed = Computed { $series }{ $whom }.

## Signals

signals-not-scored-want = not scored, for want of both pre-crisis and calm periods: { $unscored }
signals-no-indicator-meets = no indicator meets `keep`
signals-kept-of-selected = Kept { $selected } of { $indicators }.
signals-best-own-sample = The best on its own is { $indicator }: in sample it { $threshold }. { $evidence_of }
signals-indicator-when-above = An indicator signals when it is at or above its threshold, which is common to all entities and chosen for the least loss. It is kept when `{ $keep }`.
signals-roc-curves-best = ROC curves of the best indicators
signals-sample-95-intervals = In sample, with 95% intervals in brackets. An AUROC of 0.5 is chance and 1 is perfect. Usefulness is how far the loss falls below that of guessing. { $evidence }

## Solve

solve = Reverse question
solve-with = with { $setting }
solve-with-highest = with { $param } at its highest answer, { $value }
solve-at-low = At the lowest
solve-at-high = At the highest
solve-at-root = At the value
solve-method = { $param } is varied from { $low } to { $high } until { $of } is zero. If it is zero at several values, this is one of them.
solve-chart = { $param } at which { $of } is zero
solve-none = No value of { $param } in the range brings { $of } to zero.
solve-one = { $of } is zero where { $param } is { $value }.
solve-range = The value of { $param } that brings { $of } to zero runs from { $lowest } to { $highest }.
solve-not-for = {" "}None was found from { $low } to { $high } for { $others }.
solve-nobody = { $of } has the same sign at { $low } and at { $high } for every entity, so there is no value at all; widen `between`
solve-stays-above = { $of } is above zero at both { $low } and { $high }, so there is no value for { $cases }
solve-stays-below = { $of } is below zero at both { $low } and { $high }, so there is no value for { $cases }
solve-no-result = { $of } is missing at an end or at a trial, so there is no value for { $cases }
solve-jumps = { $of } jumps over zero and never reaches it, so the value is where it jumps: { $cases }
solve-at-end = { $of } is zero at an end of `between` already, and may be so over a whole stretch, as a shortfall is: { $cases }

## Sources

sources-no-column-called = no column is called { $name }, so it is taken as the letter of { $column }
sources-no-data-file = no data file has the entity { $entity }; { $hint }
sources-skipped-without-dates = skipped { $rows } without dates: { $undated }
sources-without-end-took = { $episodes } without an end took the length under `unknown_end`, in rows { $assumed }
sources-where-both-param = { $name } in `where` is both a param and a value of { $column }, and is taken as the value; quote it, or rename the param
sources-not-leaves-none = { $message }, so `not` leaves none out; { $hint }
sources-timestamps-name-no = the timestamps of { $column } name no time zone, and count by their date in UTC; if they are midnights further east, each is a day early, so save them as dates
sources-column-holds-other = column { $column } holds other dates than `time`, which still dates { $name }; if that has its own dates, give both columns of dates one name
sources-column-no-name = column { $column } has no name and was left out
sources-column-labels-rows = column { $written } labels the rows and is no entity, so it was left out
sources-column-holds-words = column { $written } holds words and no number, and was left out
sources-header-two-rows = the header has two rows, so columns go by both: { $joined }
sources-skipped-without-period = skipped { $rows } without a period: { $numbers }
sources-shorter-header-cells = { $subject } shorter than the header, and the cells at the end count as missing: { $rows }
sources-blank-rows = a row without a value is left out, so in a sum it counts as zero: { $blank }
sources-no-values = { $what } has no values
sources-first-unlike-other = { $what } is { $marker } in { $cells }, first for { $entity }, unlike its other values; if that marks a missing value, write `missing: [{ $marker }]`
sources-no-variable = there is no variable { $name }
sources-left-out-no = left out as no country: { $names }
sources-these-read-one = these are read as one entity, by the code before the colon: { $merged }
sources-these-read-different = these are read as different entities, though they look like one: { $alike }
sources-repeats-combines-rows = `repeats` combines rows that differ in { $names }, such as { $rows }; `where` would pick one
sources-within-date-repeats = within a date `repeats` goes by row, but the file seems to have the newest first, as in { $rows }
sources-month-last-read = each month is the last of its { $unit }; to read them as { $units }, write `frequency: { $frequency }`
sources-sum-other-entities = { $name } is the sum of the other entities, and was left out
sources-not-sum-other = { $name } is not the sum of the other entities, and is read as one more; if it is a total, remove it
sources-sum-other-entities-sum = { $kept_sums } { $number ->
    [one] is
   *[other] are each
  } the sum of the other entities, so a sum or a mean across entities counts them twice{ $remedy }
sources-transforming-left-missing = transforming { $column } left { $values } missing that were not finite
sources-no-row-has = no row has { $value } in column { $column }
sources-leave-out-with = ; leave { $number ->
    [one] it
   *[other] them
  } out with { $filter }

## Spans

spans-present = ({ $present })
spans-partial = it rests on fewer than the { $periods }: { $cases }

## Spillovers

spillovers-responses-shocks-grow = the responses to shocks grow instead of fading, as after a collapse or with a trend, so a few entities pass for the source of all; try logarithms or changes
spillovers-var-singular-constant = the VAR is singular, as with a constant series or no more rows than coefficients
spillovers-spillover-table = The spillover table, { $first } to { $last }
spillovers-row-splits-one = A row splits one entity's forecast-error variance by where the shocks came from.
spillovers-row-column = To the row, from the column
spillovers-corner-total = { $note } The corner is the total.
spillovers-fewer-two-entities = fewer than two entities have values
spillovers-var-singular-since = the VAR is singular, since { $words }
spillovers-the-have-in = { $cause }; the { $entities } have { $rows } in common
spillovers-in-the-table = in the table, { $growing }
spillovers-table-all-entities = the table is of the { $rows } in { $span } that all entities have; some are missing for { $short }
spillovers-no-result-where = there is no result where { $singular }
spillovers-index-too-high = the index is too high where a window has under three rows for each coefficient; give fewer `lags` or a longer `window`
spillovers-no-table-whole = there is no table for the whole sample: { $why }
spillovers-spillover-share-variance = A spillover is the share of the variance of one entity's forecast error, { $steps } ahead, that comes from shocks to another. It includes what they have in common, and shows no cause.
spillovers-variance-came-others = From { $first } to { $last }, { $share } of the variance came from the others.
spillovers-spillover-index = In { $now } the spillover index is { $index }.
spillovers-share-variance-comes = Share of the variance that comes from the others

## Srisk

srisk-not-fitted-too = not fitted, for too few rows with every input
srisk-not-fitted-because = not fitted, because the returns do not vary, or are the system's own
srisk-no-result-because = there is no result, because the fit did not converge
srisk-no-result-because-fit = there is no result, because the fit that is held was not made to be simulated
srisk-no-result-where = there is no result where under two paths have a crash; give more `paths`, or a smaller `crash`
srisk-simulated-lrmes-standard = the simulated LRMES has a standard error of over 5 points; give more `paths`
srisk-no-result-where-system = there is no result where the system does not vary
srisk-returns-system-differ = `returns` and `system` differ over twenty times in size; if they are in different units, beta is wrong
srisk-total-lacks-firms = the total lacks the firms that have `equity` but no `returns`: { $unseen }
srisk-unit-equity = In the unit of the equity
srisk-no-firm-would = In { $now } no firm would lack capital if the system fell by { $crash }.
srisk-together-firms-would = { $headline } Together the firms would lack { $total } if the system fell by { $crash }.
srisk-what-firm-would = SRISK is what a firm would lack of equity worth { $capital } of its assets, after a crash. It grows with size, with debt and with beta.
srisk-firm-fails-lists = A firm that fails or lists changes the total.

## Stress

stress-no-index-since = there is no index, since under { $fewest_periods } periods of `start` have every indicator
stress-no-index-where = there is no index where an indicator is missing
stress-index-above-history = In { $now } the stress index is { $index }{ $whose }, which is at or above { $ranks } of its history.{ $movers }
stress-index-segments = The stress index and its segments
stress-0-1 = From 0 to 1
stress-line-index-segments = The line is the index. The segments sum to what it would be if they moved as one, and { $correlation } takes off the rest.
stress-indicator-ranked-against = Each indicator is ranked against its own past, and stress counts for more when the segments share it. Values in { $start } are ranked among that whole span, and so have hindsight.

## Style

style-unusable-messages = these messages of the catalogue are not macropru's, or take other arguments, and are passed over: { $names }
style-stay-english = the catalogue leaves { $texts } in English
style-catalogue-hint = `macropru doc fr.ftl` prints a whole one to start from
style-logo-lacks = the logo is drawn without its { $elements }
style-logo-hint = turn its text into outlines, or save it as PNG

## Sweep

sweep-of-were-run = { $combinations } of { $over } were run.
sweep-one-number = {" "}{ $name } runs from { $least } to { $most }.
sweep-over-runs-best = Over { $combinations }, { $name } runs from { $least } to { $most }, { $earned }. It is best with { $describe }.
sweep-best-many-flattered = The best of many is flattered: it was chosen on the very data that score it. The median, { $median }, is the safer guess of what a new sample would give.
sweep-across-them = Across them, { $range }.
sweep-over-combinations-range = Over { $combinations }, { $range }.
sweep-failed-warnings-name = {" "}{ $combinations } failed; the warnings name each.
sweep-param-changes-target = A param that changes the target, the sample or the loss also changes what a score measures.
sweep-in-name-whose = { $name }{ $whose } in { $now }
sweep-runs-from-to = { $subject } runs from { $low } to { $high }
sweep-range-combinations = Range of the combinations
sweep-spec-own-settings = The spec's own settings
sweep-how-far-depends = How far { $name } depends on the settings
sweep-line-params-spec = The line is for the params as the spec has them.
sweep-ran-again-combination = { $items } ran again for each combination of the params, with every fit taken anew.

## Time

time-growth-negative-base = growth from a negative base has the wrong sign, so a loss that shrinks reads as a fall; `change` has no such trouble
time-every-sum-after = every sum after a hole lacks that period's value
time-base-negative-every = the base is negative, so every rise reads as a fall
time-scale-multiplies-series = `scale` multiplies the series by { $scale }; it is no percentage, and a fall by 30 per cent is `scale = 0.7`
time-passes-over-hole = it passes over a hole, so every later value may be wrong
time-no-flow = there is no flow where the total before is missing

## Timeline

timeline-cover-every-calendar = cover every calendar day, weekends too
timeline-cover-days-week = cover { $days } days of the week
timeline-are-apart-weeks = are { $weeks } apart
timeline-come-twice-month = come twice a month
timeline-are-apart-months = are { $months } apart
timeline-rows-year-counts = the rows { $spacing }, so a year counts { $per_year } of them
timeline-rows-stop-long = the rows stop for long, as in a suspension, and the move across the gap passes for one step's
timeline-spacing-rows-irregular = the spacing of the rows is irregular or changes, so annual figures are only rough; `resample` evens it out
timeline-rows-stop-long-suspension = the rows stop for long, as in a suspension, and the windows reach across the gap
timeline-stays-unchanged-long = { $what } stays unchanged for long, as a padded series does, so its links look weaker than they are
timeline-price-behind = the price behind `{ $option }`
timeline-looks-like-prices = `{ $option }` looks like prices or other levels, and not like returns, which `change(log(x))` gives
timeline-jumps-over-fiftyfold = { $what } jumps over fiftyfold in one step, as when its unit turns from pounds to pence or from thousands to millions
timeline-leaps-merger-change = { $what } leaps, as in a merger or a change of unit, and the leap passes for volatility
timeline-over-most = over { $most }
timeline-under-least = under { $least }
timeline-always-times-their = `{ $of_debt }` is always { $size } times `{ $of_value }`, so their units may differ
timeline-dated-late = the returns go with the next row of `{ $option }` far more than with the same, so it seems dated a { $unit } late, or closes in another time zone
timeline-dated-early = the returns go with the previous row of `{ $option }` far more than with the same, so it seems dated a { $unit } early, or closes in another time zone
timeline-stays-unchanged-long-stale = { $what } stays unchanged for long, as a stale quote does, so the risk looks lower than it is

## Trends

trends-hole-starts-trend = a hole starts the trend afresh, so the gap falls to nothing after it; `{ $remedy }` carries the trend across

## Troubles

troubles-in-from = in { $periods } from { $first }
span = { $first } to { $last }
troubles-more-spans = { $spans } more

## VAR

var = Vector autoregression
var-lags = Lags
var-largest-root = Largest root
var-specification = Order and stability
var-explosive = the VAR has an explosive root, so its forecasts and responses never settle; take changes of the variables that trend
var-not-in-fit = the fit that is held has no estimates, so there is no forecast
var-no-start = there is no forecast, for want of a variable in the periods that it starts from
var-later-values = the forecast starts before { $name } ends, since another variable ends sooner; to use its later values, give it as its own condition
var-condition-in-past = a condition on { $name } differs from its value in the data, and is not used there
var-condition-unused = the condition on { $name } has no value after the data end, so it is not used
var-surprise = { $size } standard deviations in { $variable } at { $place }
var-unheard-of = the conditions need a shock that the sample has nothing like, so the other paths extrapolate; check that they join their history, in its units, and agree with each other: { $cases }
var-goes = { $name }{ $whose } goes from { $from } in { $start } to { $to } in { $end } (90% band: { $low } to { $high }).
var-no-forecast = There is no forecast{ $whose }.
var-given = {" "}That takes the conditions on { $names } as given.
var-extrapolates = {" "}They lie far outside what the model has seen.
var-largest-shock = The largest shock that the conditions need is { $size } standard deviations, in { $variable } in { $period }.
var-does-not-settle = {" "}But the model is explosive, so its forecasts never settle.
var-forecasts = Forecasts{ $whose }
var-bands-given-fit = The bands take the estimates as true, and so are somewhat narrow.
var-responses = Responses{ $whose }
var-responses-to = Responses to one standard deviation of { $shock }{ $whose }
var-responses-order = A shock moves only its own variable and the later ones at once, so another order gives other responses.
var-fit = The fit{ $whose }
var-term = { $term }, lag { $lag }
var-minnesota = Posterior means under a Minnesota prior with a tightness of { $tightness }.
var-least-squares = Least squares.
var-others = The tables also have { $others } that are not shown here. To see one, list it under `focus`.

## View

view-the-name = the { $name }
view-for-entity = {" "}for { $entity }

## Vintages

vintages-every-vintage-lies = every vintage lies after the date at which the data are cut
vintages-from-to = from { $first } to { $last }

## Vocabulary

vocabulary-frozen-fit = with a frozen fit

## Volatility

volatility-not-fitted-too = not fitted, for too few returns
volatility-not-fitted-because = not fitted, because the returns do not vary
volatility-not-fitted-because-covariate = not fitted, because the covariate does not vary
volatility-alpha-plus-beta = alpha plus beta is at its bound of 1, so shocks to the variance do not fade
volatility-period-variance-depends = Each period's variance depends on the last one's and on the last surprise.
volatility-which-follows-covariate = , which follows `{ $covariate }`
volatility-moves-day-day = Volatility moves from day to day around a slow, long-run component{ $driver }.
volatility-garch-midas = Volatility by GARCH-MIDAS
volatility-no-covariate = there is no `covariate`
volatility-lags-covariate-step = the lags of `covariate` step over its holes
volatility-covariate-ends-before = `covariate` ends before the returns, so the long-run component stands still
volatility-fitted-decay-bound = the fitted decay is at its bound of { $decay }; consider giving `decay`
volatility-variance-weighted-mean = Each variance is a weighted mean of the last one and the last squared change in `{ $values }`. The last one weighs { $decay }.
volatility-standard-error-p = {" "}Its standard error is { $std_error }, and the p-value of the customary { $customary } is { $p_value }. Both take the changes as normal and the entities as independent.
volatility-left-out-because = left out, because `values` must be above zero
volatility-change-across-hole = the change across a hole is lost, and the variance goes on from before it
volatility-no-result-want = there is no result, for want of a year of changes
volatility-standard-errors-brackets = Standard errors are in brackets.
volatility-model-fitted-whole = { $method } The model was fitted to { $returns } for { $entities }, on the whole sample.
volatility-over-next = Over the next { $periods }
volatility-annualised-unit-returns = Annualised, in the unit of the returns
