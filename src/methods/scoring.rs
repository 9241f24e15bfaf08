//! How well a score separates pre-crisis from calm periods: section 2 of Coudert and Idier (2016).
//!
//! A signal is a score at or above the threshold.

use crate::base::choices;

/// Losses closer than this are a tie, which the highest threshold wins.
pub const TIE: f64 = 1e-12;

choices! {
    /// From which probability a model signals.
    pub enum Threshold {
        /// The least loss on the rows of the fit.
        Optimal = "optimal",
        /// See [`base_rate`].
        BaseRate = "base_rate",
    }
}

/// The probability from which a signal lowers the expected loss, if a `share` of all periods are pre-crisis
/// (Sarlin and von Schweinitz, 2021). Unlike the optimal threshold, it is not tuned to a few crises.
pub fn base_rate(share: f64, mu: f64) -> f64 {
    (1.0 - mu) * share / ((1.0 - mu) * share + mu * (1.0 - share))
}

/// The outcomes of one rule for signalling.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Confusion {
    /// Pre-crisis periods.
    pub positives: usize,
    /// Calm periods.
    pub negatives: usize,
    pub hits: usize,
    pub false_alarms: usize,
}

impl Confusion {
    /// Counts pairs of (pre-crisis, signalled).
    pub fn of(outcomes: impl IntoIterator<Item = (bool, bool)>) -> Self {
        let mut counts = Self::default();
        outcomes
            .into_iter()
            .for_each(|(positive, signal)| counts.record(positive, signal));
        counts
    }

    pub fn record(&mut self, positive: bool, signal: bool) {
        self.positives += usize::from(positive);
        self.negatives += usize::from(!positive);
        self.hits += usize::from(positive && signal);
        self.false_alarms += usize::from(!positive && signal);
    }

    /// The outcomes that are not among those of a part.
    #[must_use]
    pub fn without(self, part: Self) -> Self {
        Self {
            positives: self.positives - part.positives,
            negatives: self.negatives - part.negatives,
            hits: self.hits - part.hits,
            false_alarms: self.false_alarms - part.false_alarms,
        }
    }

    pub fn observations(self) -> usize {
        self.positives + self.negatives
    }

    /// Misses need a pre-crisis period and false alarms a calm one. What rests on both is missing without either.
    pub fn scores(self, mu: f64) -> Scores {
        let t1 = (self.positives - self.hits) as f64 / self.positives as f64;
        let t2 = self.false_alarms as f64 / self.negatives as f64;
        let loss = mu * t1 + (1.0 - mu) * t2;
        let guess = mu.min(1.0 - mu);
        let ratio = |above: f64, below: f64| if below > 0.0 { above / below } else { f64::NAN };
        Scores {
            t1,
            t2,
            loss,
            usefulness: guess - loss,
            relative_usefulness: ratio(guess - loss, guess),
            noise_to_signal: ratio(t2, 1.0 - t1),
            crisis_given_signal: ratio(self.hits as f64, (self.hits + self.false_alarms) as f64),
        }
    }
}

/// The rates that follow from a [`Confusion`]. NaN is missing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scores {
    pub t1: f64,
    pub t2: f64,
    pub loss: f64,
    pub usefulness: f64,
    pub relative_usefulness: f64,
    pub noise_to_signal: f64,
    pub crisis_given_signal: f64,
}

impl Scores {
    pub const MISSING: Self = Self {
        t1: f64::NAN,
        t2: f64::NAN,
        loss: f64::NAN,
        usefulness: f64::NAN,
        relative_usefulness: f64::NAN,
        noise_to_signal: f64::NAN,
        crisis_given_signal: f64::NAN,
    };
}

/// A threshold and what it gives. "Never" is infinity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cutoff {
    pub threshold: f64,
    pub confusion: Confusion,
}

/// Where the calm periods fall among the pre-crisis ones.
///
/// The best threshold is always a pre-crisis score or "never": raising any other to the next such score
/// misses no more and alarms less. So only those few scores are sorted.
#[derive(Clone, Debug, Default)]
pub struct Ranking {
    positives: Vec<f64>,
    /// At `k`, how many calm scores reach exactly `k` of the pre-crisis scores.
    calm_reaching: Vec<usize>,
    negatives: usize,
    ties: usize,
}

impl Ranking {
    /// Ranks pairs of (pre-crisis, score).
    pub fn of(rows: impl Iterator<Item = (bool, f64)> + Clone) -> Self {
        let scores = |kind: bool| {
            rows.clone()
                .filter(move |row| row.0 == kind)
                .map(|row| row.1)
        };
        let mut ranking = Self::default();
        ranking.rank(scores(true), scores(false));
        ranking
    }

    /// Ranks anew, reusing storage. No score may be NaN.
    pub fn rank(
        &mut self,
        positives: impl Iterator<Item = f64>,
        negatives: impl Iterator<Item = f64>,
    ) {
        self.positives.clear();
        self.positives.extend(positives);
        self.positives.sort_unstable_by(f64::total_cmp);
        self.calm_reaching.clear();
        self.calm_reaching.resize(self.positives.len() + 1, 0);
        (self.negatives, self.ties) = (0, 0);
        for score in negatives {
            let reached = self
                .positives
                .partition_point(|positive| *positive <= score);
            self.calm_reaching[reached] += 1;
            self.negatives += 1;
            if self.positives.get(reached.wrapping_sub(1)) == Some(&score) {
                self.ties += reached - self.positives.partition_point(|positive| *positive < score);
            }
        }
    }

    /// The area under the ROC curve, with a tie as one half. NaN without both kinds of period.
    pub fn auroc(&self) -> f64 {
        let positives = self.positives.len();
        let wins: usize = self
            .calm_reaching
            .iter()
            .enumerate()
            .map(|(k, calm)| calm * (positives - k))
            .sum();
        (wins as f64 + 0.5 * self.ties as f64) / (positives as f64 * self.negatives as f64)
    }

    /// "Never", then each distinct pre-crisis score from the highest down.
    pub fn cutoffs(&self) -> impl Iterator<Item = Cutoff> + '_ {
        let silent = Confusion {
            positives: self.positives.len(),
            negatives: self.negatives,
            hits: 0,
            false_alarms: 0,
        };
        let lowered = (0..self.positives.len())
            .rev()
            .scan(silent, |confusion, k| {
                confusion.hits += 1;
                confusion.false_alarms += self.calm_reaching[k + 1];
                let last_of_its_value = k == 0 || self.positives[k - 1] < self.positives[k];
                Some(last_of_its_value.then_some(Cutoff {
                    threshold: self.positives[k],
                    confusion: *confusion,
                }))
            });
        std::iter::once(Cutoff {
            threshold: f64::INFINITY,
            confusion: silent,
        })
        .chain(lowered.flatten())
    }

    /// The cut-off with the least loss. Its threshold is NaN without both kinds of period.
    pub fn best(&self, mu: f64) -> Cutoff {
        let per_miss = mu / self.positives.len() as f64;
        let per_alarm = (1.0 - mu) / self.negatives as f64;
        let loss = |Cutoff { confusion, .. }: &Cutoff| {
            per_miss * (confusion.positives - confusion.hits) as f64
                + per_alarm * confusion.false_alarms as f64
        };
        let least = self
            .cutoffs()
            .map(|cutoff| loss(&cutoff))
            .fold(f64::INFINITY, f64::min);
        self.cutoffs()
            .find(|cutoff| loss(cutoff) <= least + TIE)
            .unwrap_or(Cutoff {
                threshold: f64::NAN,
                confusion: Confusion {
                    positives: self.positives.len(),
                    negatives: self.negatives,
                    hits: 0,
                    false_alarms: 0,
                },
            })
    }
}

/// A point of the ROC curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RocPoint {
    pub threshold: f64,
    pub false_alarm_rate: f64,
    pub hit_rate: f64,
}

/// One point for "never" and one for each distinct score, from pairs of (pre-crisis, score).
pub fn roc(rows: impl Iterator<Item = (bool, f64)>) -> Vec<RocPoint> {
    let mut rows: Vec<(bool, f64)> = rows.collect();
    rows.sort_by(|a, b| b.1.total_cmp(&a.1));
    let all = Confusion::of(rows.iter().map(|row| (row.0, true)));
    if all.positives == 0 || all.negatives == 0 {
        return Vec::new();
    }
    let mut points = vec![RocPoint {
        threshold: f64::INFINITY,
        false_alarm_rate: 0.0,
        hit_rate: 0.0,
    }];
    let mut hits = 0;
    let mut signals = 0;
    for tied in rows.chunk_by(|a, b| a.1 == b.1) {
        hits += tied.iter().filter(|row| row.0).count();
        signals += tied.len();
        points.push(RocPoint {
            threshold: tied[0].1,
            false_alarm_rate: (signals - hits) as f64 / all.negatives as f64,
            hit_rate: hits as f64 / all.positives as f64,
        });
    }
    points
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn matches_scikit_learn() {
        // The example of sklearn.metrics.roc_curve and roc_auc_score.
        let rows = [(false, 0.1), (false, 0.4), (true, 0.35), (true, 0.8)];
        assert_eq!(Ranking::of(rows.into_iter()).auroc(), 0.75);
        let points: Vec<_> = roc(rows.into_iter())
            .iter()
            .map(|p| (p.false_alarm_rate, p.hit_rate))
            .collect();
        assert_eq!(
            points,
            [(0.0, 0.0), (0.0, 0.5), (0.5, 0.5), (0.5, 1.0), (1.0, 1.0)]
        );
    }

    #[test]
    fn reproduces_a_row_of_the_papers_table_5() {
        let scores = Confusion {
            positives: 80,
            negatives: 500,
            hits: 48,
            false_alarms: 100,
        }
        .scores(0.5);
        assert_eq!((scores.t1, scores.t2), (0.4, 0.2));
        assert!(
            (scores.loss - 0.3).abs() < 1e-15 && (scores.relative_usefulness - 0.4).abs() < 1e-15
        );
        assert!((scores.noise_to_signal - 1.0 / 3.0).abs() < 1e-15);
        assert_eq!(scores.crisis_given_signal, 48.0 / 148.0);
    }

    #[test]
    fn a_useless_score_never_signals_and_one_kind_of_period_has_no_scores() {
        assert_eq!(
            Ranking::of([(true, 1.0), (false, 2.0)].into_iter())
                .best(0.5)
                .threshold,
            f64::INFINITY
        );
        for kind in [true, false] {
            let ranking = Ranking::of([(kind, 1.0)].into_iter());
            assert!(ranking.auroc().is_nan() && ranking.best(0.5).threshold.is_nan());
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn agrees_with_trying_every_threshold_and_pair(
            drawn in prop::collection::vec((any::<bool>(), -4..5), 0..40),
            mu in prop::sample::select(vec![0.0, 0.3, 0.5, 0.7, 1.0]),
        ) {
            let rows: Vec<_> = drawn.iter().chain(&[(true, 0), (false, 1)]).map(|r| (r.0, f64::from(r.1))).collect();
            let ranking = Ranking::of(rows.iter().copied());
            let at = |threshold: f64| Confusion::of(rows.iter().map(|row| (row.0, row.1 >= threshold)));
            let thresholds: Vec<_> = rows.iter().map(|row| row.1).chain([f64::INFINITY]).collect();
            let least = thresholds.iter().map(|t| at(*t).scores(mu).loss).fold(1.0, f64::min);
            let best = thresholds.iter().filter(|t| at(**t).scores(mu).loss <= least + TIE).fold(-9.0, |a, b| b.max(a));
            prop_assert_eq!(ranking.best(mu), Cutoff { threshold: best, confusion: at(best) });

            let pairs: Vec<_> = rows.iter().filter(|p| p.0).flat_map(|p| {
                rows.iter().filter(|n| !n.0).map(|n| if p.1 == n.1 { 0.5 } else { f64::from(p.1 > n.1) })
            }).collect();
            prop_assert_eq!(ranking.auroc(), pairs.iter().sum::<f64>() / pairs.len() as f64);
        }
    }
}
