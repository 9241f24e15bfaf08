//! Where each value stands among those up to it, or among all.

use crate::math::moments::{mean, sorted, standard_deviation, vary};

/// How many values lie below one, and how many at or below it.
#[derive(Clone, Copy)]
pub struct Rank {
    below: usize,
    at_or_below: usize,
    among: usize,
}

impl Rank {
    pub fn among(sorted: &[f64], value: f64) -> Self {
        Self {
            below: sorted.partition_point(|other| *other < value),
            at_or_below: sorted.partition_point(|other| *other <= value),
            among: sorted.len(),
        }
    }

    /// The share at or below the value, so ties have the highest of their ranks.
    fn highest(self) -> f64 {
        self.at_or_below as f64 / self.among as f64
    }

    /// As a share too, where ties have the mean of their ranks.
    pub fn mean(self) -> f64 {
        let lowest = (self.below + 1).min(self.at_or_below);
        0.5 * (lowest + self.at_or_below) as f64 / self.among as f64
    }
}

/// At each point, its rank among the values so far.
pub fn ranks(values: &[f64]) -> Vec<Rank> {
    let order = sorted(values.to_vec());
    // Fenwick's tree: each entry counts the values seen in a run of ranks that ends at its own.
    let mut counts = vec![0_usize; order.len() + 1];
    let mut ranks = Vec::with_capacity(values.len());
    for value in values {
        let among_all = Rank::among(&order, *value);
        let mut entry = among_all.at_or_below;
        while entry < counts.len() {
            counts[entry] += 1;
            entry += lowest_bit(entry);
        }
        let seen_up_to = |mut entry: usize| {
            let mut seen = 0;
            while entry > 0 {
                seen += counts[entry];
                entry -= lowest_bit(entry);
            }
            seen
        };
        ranks.push(Rank {
            below: seen_up_to(among_all.below),
            at_or_below: seen_up_to(among_all.at_or_below),
            among: ranks.len() + 1,
        });
    }
    ranks
}

/// At each point, the share of the values so far that are at or below it.
pub fn percentiles(values: &[f64]) -> Vec<f64> {
    ranks(values).into_iter().map(Rank::highest).collect()
}

fn lowest_bit(number: usize) -> usize {
    1 << number.trailing_zeros()
}

/// For each value, the share of all that are at or below it.
pub fn percentiles_among_all(values: &[f64]) -> Vec<f64> {
    let order = sorted(values.to_vec());
    let share = |value: &f64| Rank::among(&order, *value).highest();
    values.iter().map(share).collect()
}

/// At each point, the value less the mean so far, over the standard deviation so far (Welford, 1962).
/// NaN until the values vary.
pub fn z_scores(values: &[f64]) -> Vec<f64> {
    let mut count = 0.0;
    let mut mean = 0.0;
    let mut squares = 0.0;
    let score = |value: &f64| {
        let surprise = value - mean;
        count += 1.0;
        mean += surprise / count;
        squares += surprise * (value - mean);
        (value - mean) / f64::sqrt(squares / (count - 1.0))
    };
    values.iter().map(score).collect()
}

/// NaN unless the values vary.
pub fn z_scores_among_all(values: &[f64]) -> Vec<f64> {
    if !vary(values) {
        return vec![f64::NAN; values.len()];
    }
    let centre = mean(values);
    let spread = standard_deviation(values);
    values
        .iter()
        .map(|value| (value - centre) / spread)
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn each_point_is_the_last_among_all_up_to_it(values in prop::collection::vec(-9..9i32, 1..60)) {
            let values: Vec<f64> = values.into_iter().map(f64::from).collect();
            for last in 0..values.len() {
                let so_far = &values[..=last];
                prop_assert_eq!(percentiles(&values)[last], percentiles_among_all(so_far)[last]);
                let quick = z_scores(&values)[last];
                let plain = z_scores_among_all(so_far)[last];
                prop_assert!((quick - plain).abs() < 1e-12 || (quick.is_nan() && plain.is_nan()));
            }
        }
    }
}
