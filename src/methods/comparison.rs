//! Setting scores against one another on the same cells: DeLong's test, and the Brier score.

use crate::math::moments::{mean, sorted, standard_deviation};

/// DeLong, DeLong and Clarke-Pearson's (1988) components of one score's AUROC, whose mean it is.
pub struct Placements {
    /// For each pre-crisis cell, the share of calm ones that it beats. A tie counts one half.
    positives: Vec<f64>,
    /// For each calm cell, the share of pre-crisis ones that beat it.
    negatives: Vec<f64>,
}

/// The share of the rising `values` that lie below this one, with a tie as one half.
fn share_below(values: &[f64], value: f64) -> f64 {
    let below = values.partition_point(|other| *other < value);
    let up_to = values.partition_point(|other| *other <= value);
    0.5 * (below + up_to) as f64 / values.len() as f64
}

impl Placements {
    /// From pairs of (pre-crisis, score).
    pub fn of(rows: impl Iterator<Item = (bool, f64)> + Clone) -> Self {
        let scores = |kind: bool| {
            rows.clone()
                .filter(move |(own, _)| *own == kind)
                .map(|(_, score)| score)
        };
        let positives = sorted(scores(true).collect());
        let negatives = sorted(scores(false).collect());
        Self {
            positives: scores(true)
                .map(|score| share_below(&negatives, score))
                .collect(),
            negatives: scores(false)
                .map(|score| 1.0 - share_below(&positives, score))
                .collect(),
        }
    }

    /// The z statistic of this AUROC less that of another score on the same cells. NaN if they rank alike.
    pub fn delong_z(&self, other: &Self) -> f64 {
        let less = |own: &[f64], other: &[f64]| -> Vec<f64> {
            own.iter()
                .zip(other)
                .map(|(own, other)| own - other)
                .collect()
        };
        let variance_of_mean = |values: &[f64]| {
            let sd = standard_deviation(values);
            sd * sd / values.len() as f64
        };
        let positives = less(&self.positives, &other.positives);
        let negatives = less(&self.negatives, &other.negatives);
        let z =
            mean(&positives) / (variance_of_mean(&positives) + variance_of_mean(&negatives)).sqrt();
        if z.is_finite() { z } else { f64::NAN }
    }
}

/// The mean squared error of probabilities, from pairs of (pre-crisis, probability).
pub fn brier(rows: impl Iterator<Item = (bool, f64)>) -> f64 {
    let errors = rows.map(|(positive, probability)| probability - f64::from(positive));
    mean(&errors.map(|error| error * error).collect::<Vec<f64>>())
}

/// Cells with much the same probability.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bin {
    pub cells: usize,
    pub predicted: f64,
    pub observed: f64,
}

/// At most `bins` of about equal size, from the lowest probabilities up. Equal ones stay together.
pub fn calibration(rows: impl Iterator<Item = (bool, f64)>, bins: usize) -> Vec<Bin> {
    let mut rows: Vec<(bool, f64)> = rows.collect();
    rows.sort_by(|(_, one), (_, other)| one.total_cmp(other));
    let bin_of =
        |(_, own): &(bool, f64)| rows.partition_point(|(_, other)| other < own) * bins / rows.len();
    let bin = |cells: &[(bool, f64)]| Bin {
        cells: cells.len(),
        predicted: mean(
            &cells
                .iter()
                .map(|(_, probability)| *probability)
                .collect::<Vec<f64>>(),
        ),
        observed: cells.iter().filter(|(positive, _)| *positive).count() as f64
            / cells.len() as f64,
    };
    rows.chunk_by(|one, next| bin_of(one) == bin_of(next))
        .map(bin)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn the_statistic_is_that_of_the_definition() {
        let outcomes = [true, true, true, false, false, false, false];
        let first = [0.9, 0.5, 0.4, 0.5, 0.3, 0.2, 0.6];
        let second = [0.7, 0.8, 0.1, 0.2, 0.3, 0.1, 0.9];
        let wins = |scores: &[f64; 7], i: usize, j: usize| {
            0.5 * (f64::from(scores[i] > scores[j]) + f64::from(scores[i] >= scores[j]))
        };
        let gap = |i: usize, j: usize| wins(&first, i, j) - wins(&second, i, j);
        let by_positive: Vec<f64> = (0..3)
            .map(|i| (3..7).map(|j| gap(i, j)).sum::<f64>() / 4.0)
            .collect();
        let by_negative: Vec<f64> = (3..7)
            .map(|j| (0..3).map(|i| gap(i, j)).sum::<f64>() / 3.0)
            .collect();
        let variance = |values: &[f64]| standard_deviation(values) * standard_deviation(values);
        let expected = mean(&by_positive)
            / (variance(&by_positive) / 3.0 + variance(&by_negative) / 4.0).sqrt();
        let [first, second] =
            [first, second].map(|scores| Placements::of(outcomes.into_iter().zip(scores)));
        assert!((first.delong_z(&second) - expected).abs() < 1e-14);
        assert!(first.delong_z(&first).is_nan());
    }

    #[test]
    fn equally_good_scores_are_told_apart_one_time_in_twenty() {
        let rejects = |trial: &u64| {
            let mut random = Seed::new(3, "delong").stream(*trial);
            let shared: Vec<f64> = (0..300)
                .map(|cell| f64::from(cell < 60) + random.normal())
                .collect();
            let mut noisy = || {
                let rows: Vec<(bool, f64)> = (0..300)
                    .map(|cell| (cell < 60, shared[cell] + random.normal()))
                    .collect();
                Placements::of(rows.into_iter())
            };
            noisy().delong_z(&noisy()).abs() > 1.96
        };
        assert!((35..=65).contains(&(0..1000).filter(rejects).count()));
    }

    #[test]
    fn calibration_and_brier_of_a_small_case() {
        let rows = [(false, 0.1), (true, 0.1), (false, 0.1), (true, 0.9)];
        let bins = calibration(rows.into_iter(), 2);
        assert_eq!(
            bins.iter()
                .map(|bin| (bin.cells, bin.observed))
                .collect::<Vec<_>>(),
            [(3, 1.0 / 3.0), (1, 1.0)]
        );
        assert!((brier(rows.into_iter()) - 0.21).abs() < 1e-15);
    }
}
