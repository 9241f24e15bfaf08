//! Scoring contenders by their ranks, as in section 5.1 of BBVA working paper 15/02.

use std::ops::RangeInclusive;

use super::Cells;
use super::panel_logit::{self, Effects, Failure, Fitted};
use crate::math::moments::vary;
use crate::methods::evaluation::{Observations, Rates};
use crate::methods::evidence::Evidence;
use crate::methods::scoring::Threshold;
use crate::panel::{Entity, Series};

/// What a contender is ranked on. NaN where there is none.
#[derive(Clone, Copy, Debug)]
pub struct Merits {
    /// Of the first predictor.
    pub z: f64,
    pub pseudo_r2: f64,
    pub noise_to_signal: f64,
    pub loss: f64,
    pub auroc: f64,
}

impl Merits {
    pub const MISSING: Self = Self {
        z: f64::NAN,
        pseudo_r2: f64::NAN,
        noise_to_signal: f64::NAN,
        loss: f64::NAN,
        auroc: f64::NAN,
    };

    /// Each statistic, signed so that more is better.
    pub const ALL: [fn(&Self) -> f64; 5] = [
        |merits| merits.z,
        |merits| merits.pseudo_r2,
        |merits| -merits.noise_to_signal,
        |merits| -merits.loss,
        |merits| merits.auroc,
    ];
}

/// How one contender did in one block of periods under one specification.
#[derive(Clone)]
pub struct RaceResult {
    pub merits: Merits,
    /// For each window.
    pub rates: Vec<Rates>,
    pub evidence: Option<Evidence>,
    /// Whether it has no fit because it predicts perfectly.
    pub separates: bool,
}

impl RaceResult {
    pub const NONE: Self = Self {
        merits: Merits::MISSING,
        rates: Vec::new(),
        evidence: None,
        separates: false,
    };
}

/// A contender's fit, and for each window the probability from which it signals.
pub struct Trained {
    fitted: Fitted,
    cutoffs: Vec<f64>,
}

/// The target and the periods that contenders are fitted or judged on, and how signals are judged.
pub struct Trial<'a> {
    pub target: &'a Series,
    pub entities: &'a [Entity],
    pub periods: RangeInclusive<i32>,
    pub mu: f64,
    pub rule: Threshold,
    /// The first is that of the merits.
    pub windows: Vec<i32>,
    /// The coverage of the intervals.
    pub level: f64,
}

impl Trial<'_> {
    /// At the given cut-offs, else at those of the rule.
    fn judge(&self, fitted: &Fitted, cells: &Cells, cutoffs: Option<&[f64]>) -> RaceResult {
        let Self {
            target,
            entities,
            mu,
            ..
        } = *self;
        let probability = cells.series(entities, target.frequency(), |cell| {
            fitted.probability(cells, cell)
        });
        let rows = Observations::new(target, &probability, entities, &self.periods);
        let judged = |window: i32| rows.judged(target, &probability, entities, window);
        let in_window = |(position, window): (usize, &i32)| {
            let judged = judged(*window);
            let cutoff = cutoffs.map_or_else(
                || judged.threshold(self.rule, mu),
                |cutoffs| cutoffs[position],
            );
            Rates::of(&judged, *window, cutoff, mu)
        };
        let rates: Vec<Rates> = self.windows.iter().enumerate().map(in_window).collect();
        let Rates {
            window,
            threshold,
            scores,
            ..
        } = rates[0];
        let evidence = Evidence::of(&rows, &judged(window).signalling(threshold), mu, self.level);
        let merits = Merits {
            noise_to_signal: scores.noise_to_signal,
            loss: scores.loss,
            auroc: evidence.auroc.value,
            ..Merits::MISSING
        };
        RaceResult {
            merits,
            rates,
            evidence: Some(evidence),
            separates: false,
        }
    }

    /// Fits a contender, and scores it on the same periods.
    pub fn train(&self, cells: &Cells, effects: Effects) -> (RaceResult, Option<Trained>) {
        let (rows, outcomes) = cells.with_outcomes(|entity, period| {
            self.target
                .track(&self.entities[entity])
                .get(period)
                .filter(|_| self.periods.contains(&period))
        });
        if !vary(&outcomes) {
            return (RaceResult::NONE, None);
        }
        let fitted = match panel_logit::fit(&rows, &outcomes, self.entities.len(), effects, false) {
            Ok(fitted) => fitted,
            Err(failure) => {
                let separates = matches!(failure, Failure::Separated(_));
                return (
                    RaceResult {
                        separates,
                        ..RaceResult::NONE
                    },
                    None,
                );
            }
        };
        let mut result = self.judge(&fitted, cells, None);
        let (slope, error) = fitted.coefficients[usize::from(effects != Effects::Fixed)];
        result.merits.z = slope / error;
        result.merits.pseudo_r2 = fitted.pseudo_r2;
        let cutoffs = result.rates.iter().map(|rates| rates.threshold).collect();
        (result, Some(Trained { fitted, cutoffs }))
    }

    /// Scores a contender that was trained on other periods.
    pub fn test(&self, trained: &Trained, cells: &Cells) -> RaceResult {
        self.judge(&trained.fitted, cells, Some(&trained.cutoffs))
    }
}

/// For each contender, a point for each other whose merit it beats, and a half for each tie.
/// A missing value loses to any other. If all are missing, there are no points.
pub fn points(merits: &[f64]) -> Vec<f64> {
    let merit = |value: &f64| {
        if value.is_nan() {
            f64::NEG_INFINITY
        } else {
            *value
        }
    };
    let against = |own: f64, other: f64| {
        if own == other || (own - other).abs() <= 1e-12 {
            0.5
        } else {
            f64::from(own > other)
        }
    };
    if merits.iter().all(|value| value.is_nan()) {
        return vec![0.0; merits.len()];
    }
    // A contender's tie with itself is taken off.
    let total = |own| {
        merits
            .iter()
            .map(|other| against(merit(own), merit(other)))
            .sum::<f64>()
            - 0.5
    };
    merits.iter().map(total).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Table 3 rounds the HP and linear gaps to ties in two statistics, and the two changes to a tie in one.
    #[test]
    fn table_3_gives_the_first_row_of_table_8() {
        let mut table = [
            [11.84, 0.22, 0.50, 0.58, 0.770],
            [11.43, 0.17, 0.38, 0.55, 0.76],
            [3.52, 0.01, 0.71, 0.76, 0.59],
            [7.76, 0.06, 0.73, 0.76, 0.63],
            [11.50, 0.17, 0.41, 0.55, 0.766],
        ];
        let totals = |table: &[[f64; 5]]| {
            let merits = |&[z, pseudo_r2, noise_to_signal, loss, auroc]: &[f64; 5]| Merits {
                z,
                pseudo_r2,
                noise_to_signal,
                loss,
                auroc,
            };
            let by_statistic = Merits::ALL.map(|statistic| {
                points(
                    &table
                        .iter()
                        .map(|row| statistic(&merits(row)))
                        .collect::<Vec<_>>(),
                )
            });
            (0..5)
                .map(|contender| by_statistic.iter().map(|points| points[contender]).sum())
                .collect::<Vec<f64>>()
        };
        assert_eq!(totals(&table), [16.0, 14.0, 1.5, 3.5, 15.0]);
        (table[4][1], table[4][3], table[3][3]) = (0.171, 0.549, 0.759);
        assert_eq!(totals(&table), [16.0, 13.0, 1.0, 4.0, 16.0]);
    }

    #[test]
    fn a_failure_ranks_last() {
        assert_eq!(points(&[f64::NAN, -9.0, -1.0]), [0.0, 1.0, 2.0]);
    }
}
