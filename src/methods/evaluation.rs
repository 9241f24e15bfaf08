//! A score set against a 0/1 target on a panel: forgiving windows, and an interval for the AUROC.

use std::ops::RangeInclusive;

use rayon::prelude::*;

use super::scoring::{Confusion, Ranking, Scores, Threshold, base_rate};
use crate::math::{moments, random::Seed};
use crate::panel::{Entity, Frequency, Period, Series, Track};

/// A cell where the target and the score both exist.
#[derive(Clone, Copy, Debug)]
pub struct Observation {
    /// The position of its entity.
    pub entity: usize,
    pub period: i32,
    pub positive: bool,
    pub score: f64,
}

/// Observations by entity, then by period.
#[derive(Clone, Debug)]
pub struct Observations {
    pub rows: Vec<Observation>,
    entities: usize,
    frequency: Frequency,
}

/// How signals did when near misses are forgiven: Table 11 of BBVA working paper 15/02.
#[derive(Clone, Copy, Debug)]
pub struct Rates {
    pub window: i32,
    /// Of the scores as the window judges them, so it rises with the window even for a useless score.
    pub auroc: f64,
    /// From which a score signals.
    pub threshold: f64,
    pub scores: Scores,
}

impl Rates {
    /// Of cells that were [`Observations::judged`] with that window.
    pub fn of(judged: &Observations, window: i32, threshold: f64, mu: f64) -> Self {
        Self {
            window,
            auroc: judged.ranking().auroc(),
            threshold,
            scores: judged.confusion(threshold).scores(mu),
        }
    }
}

impl Observations {
    pub fn new(
        target: &Series,
        score: &Series,
        entities: &[Entity],
        sample: &RangeInclusive<i32>,
    ) -> Self {
        let mut rows = Vec::new();
        for (entity, name) in entities.iter().enumerate() {
            let scores = score.track(name);
            for (period, outcome) in target
                .track(name)
                .cells()
                .filter(|cell| sample.contains(&cell.0))
            {
                rows.extend(scores.get(period).map(|score| Observation {
                    entity,
                    period,
                    positive: outcome == 1.0,
                    score,
                }));
            }
        }
        Self {
            rows,
            entities: entities.len(),
            frequency: target.frequency(),
        }
    }

    /// Pairs of (pre-crisis, score).
    pub fn pairs(&self) -> impl Iterator<Item = (bool, f64)> + Clone + '_ {
        self.rows.iter().map(|row| (row.positive, row.score))
    }

    /// Of each row.
    pub fn periods(&self) -> impl Iterator<Item = Period> + '_ {
        self.rows
            .iter()
            .map(|row| self.frequency.period(row.period))
    }

    pub fn ranking(&self) -> Ranking {
        Ranking::of(self.pairs())
    }

    /// The AUROC among the pairs of a pre-crisis and a calm cell of one period, and how many those are. A level that
    /// moves over time does not change it.
    pub fn auroc_within_periods(&self) -> (f64, usize) {
        let mut rows = self.rows.clone();
        rows.sort_by_key(|row| row.period);
        let (mut wins, mut pairs) = (0.0, 0);
        for period in rows.chunk_by(|one, next| one.period == next.period) {
            let positives = period.iter().filter(|row| row.positive).count();
            let own = positives * (period.len() - positives);
            if own > 0 {
                wins += own as f64
                    * Ranking::of(period.iter().map(|row| (row.positive, row.score))).auroc();
                pairs += own;
            }
        }
        (wins / pairs as f64, pairs)
    }

    pub fn threshold(&self, rule: Threshold, mu: f64) -> f64 {
        match rule {
            Threshold::Optimal => self.ranking().best(mu).threshold,
            Threshold::BaseRate => {
                let positives = self.rows.iter().filter(|row| row.positive).count();
                base_rate(positives as f64 / self.rows.len() as f64, mu)
            }
        }
    }

    pub fn confusion(&self, threshold: f64) -> Confusion {
        Confusion::of(
            self.pairs()
                .map(|(positive, score)| (positive, score >= threshold)),
        )
    }

    /// The same cells, with 1 where the score reaches the threshold and 0 elsewhere.
    #[must_use]
    pub fn signalling(&self, threshold: f64) -> Self {
        let signal = |row: &Observation| Observation {
            score: f64::from(row.score >= threshold),
            ..*row
        };
        Self {
            rows: self.rows.iter().map(signal).collect(),
            ..*self
        }
    }

    /// By how much the number of a period grows in a year.
    pub fn year(&self) -> i32 {
        if self.frequency.is_regular() {
            self.frequency.per_year() as i32
        } else {
            365
        }
    }

    /// The observations of the entity at this position alone.
    #[must_use]
    pub fn of_entity(&self, entity: usize) -> Self {
        let rows = &self.rows[self.rows.partition_point(|row| row.entity < entity)..];
        Self {
            rows: rows[..rows.partition_point(|row| row.entity == entity)].to_vec(),
            ..*self
        }
    }

    /// The same cells, scored by `score` and judged with a tolerance of `window` periods.
    ///
    /// A positive period takes the highest score within the window, so a signal near it is a hit. A calm
    /// period within the window of a positive one can raise no false alarm. Both still count as periods.
    #[must_use]
    pub fn judged(
        &self,
        target: &Series,
        score: &Series,
        entities: &[Entity],
        window: i32,
    ) -> Self {
        let judge = |row: &Observation| {
            let highest = |track: &Track| {
                let near =
                    &track.values()[track.positions(row.period - window..=row.period + window)];
                near.iter().copied().fold(f64::NEG_INFINITY, f64::max)
            };
            let scores = score.track(&entities[row.entity]);
            let score = match row.positive {
                true => highest(scores),
                false if highest(target.track(&entities[row.entity])) == 1.0 => f64::NEG_INFINITY,
                false => scores.at(row.period),
            };
            Observation { score, ..*row }
        };
        Self {
            rows: self.rows.iter().map(judge).collect(),
            ..*self
        }
    }

    /// The percentile interval of the AUROC when whole entities are drawn with replacement.
    pub fn auroc_interval(&self, level: f64, draws: usize, seed: Seed) -> Option<(f64, f64)> {
        percentile_interval(self.resampled_aurocs(draws, seed), level)
    }

    /// The AUROC in each draw of whole entities. Scores on the same cells get the same draws.
    ///
    /// NaN for a draw without both kinds of period. None at all with fewer than two entities.
    pub fn resampled_aurocs(&self, draws: usize, seed: Seed) -> Vec<f64> {
        let present: Vec<usize> = self
            .rows
            .chunk_by(|a, b| a.entity == b.entity)
            .map(|rows| rows[0].entity)
            .collect();
        let mut rising = self.rows.clone();
        rising.sort_by(|a, b| a.score.total_cmp(&b.score));
        let auroc_of_draw = |draw: usize| {
            let mut random = seed.stream(draw as u64);
            let mut copies = vec![0.0; self.entities];
            (0..present.len()).for_each(|_| copies[present[random.below(present.len())]] += 1.0);
            let mut wins = 0.0;
            let mut positives = 0.0;
            let mut negatives = 0.0;
            for tied in rising.chunk_by(|a, b| a.score == b.score) {
                let weight = |kind: bool| {
                    tied.iter()
                        .filter(|r| r.positive == kind)
                        .map(|r| copies[r.entity])
                        .sum()
                };
                let positive: f64 = weight(true);
                let negative: f64 = weight(false);
                wins += positive * (negatives + 0.5 * negative);
                positives += positive;
                negatives += negative;
            }
            wins / (positives * negatives)
        };
        let draws = if present.len() > 1 { draws } else { 0 };
        (0..draws).into_par_iter().map(auroc_of_draw).collect()
    }
}

/// Of the `draws` that are not NaN. `None` if there is none.
pub fn percentile_interval(mut draws: Vec<f64>, level: f64) -> Option<(f64, f64)> {
    draws.retain(|draw| !draw.is_nan());
    let sorted = moments::sorted(draws);
    let tail = (1.0 - level) / 2.0;
    (!sorted.is_empty()).then(|| {
        (
            moments::quantile(&sorted, tail),
            moments::quantile(&sorted, 1.0 - tail),
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::normal;

    fn series(digits: &str) -> Series {
        let values = digits.chars().map(|c| f64::from(c.to_digit(10).unwrap()));
        Series::without_entities(Frequency::Annual, (0..).zip(values).collect())
    }

    #[test]
    fn a_window_forgives_near_signals_only() {
        let target = series("0001000100");
        let signal = series("1010000000");
        let all = [Entity::any()];
        let rows = Observations::new(&target, &signal, &all, &(0..=9));
        let outcome = |window| {
            let confusion = rows.judged(&target, &signal, &all, window).confusion(1.0);
            (confusion.hits, confusion.false_alarms, confusion.negatives)
        };
        assert_eq!(
            [outcome(0), outcome(1), outcome(5)],
            [(0, 2, 8), (1, 1, 8), (2, 0, 8)]
        );
    }

    #[test]
    fn the_interval_covers_the_true_area_about_as_often_as_it_says() {
        // Scores one standard deviation apart have an area of cdf(1 / sqrt 2).
        let truth = normal::cdf(std::f64::consts::FRAC_1_SQRT_2);
        let covered = (0..1000).filter(|trial| {
            let mut random = Seed::new(*trial, "panel").stream(0);
            let rows = (0..400).map(|i| {
                let positive = i % 5 == 0;
                Observation {
                    entity: i / 10,
                    period: 0,
                    positive,
                    score: f64::from(positive) + random.normal(),
                }
            });
            let rows = Observations {
                rows: rows.collect(),
                entities: 40,
                frequency: Frequency::Annual,
            };
            let (low, high) = rows
                .auroc_interval(0.9, 200, Seed::new(*trial, "draws"))
                .unwrap();
            (low..=high).contains(&truth)
        });
        let covered = covered.count();
        assert!((860..=930).contains(&covered), "{covered} of 1000");
    }
}
