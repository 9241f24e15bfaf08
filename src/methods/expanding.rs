//! Where each value stands among those up to it, or among all.

use crate::math::moments::{mean, sorted, standard_deviation};

/// At each point, the share of the values so far that are at or below it.
pub fn percentiles(values: &[f64]) -> Vec<f64> {
    let order = sorted(values.to_vec());
    // Fenwick's tree: each entry counts the values seen in a run of ranks that ends at its own.
    let mut counts = vec![0_usize; order.len() + 1];
    let mut shares = Vec::with_capacity(values.len());
    for value in values {
        let rank = order.partition_point(|other| other <= value);
        let mut entry = rank;
        while entry < counts.len() {
            counts[entry] += 1;
            entry += lowest_bit(entry);
        }
        let mut at_or_below = 0;
        entry = rank;
        while entry > 0 {
            at_or_below += counts[entry];
            entry -= lowest_bit(entry);
        }
        shares.push(at_or_below as f64 / (shares.len() + 1) as f64);
    }
    shares
}

fn lowest_bit(number: usize) -> usize {
    1 << number.trailing_zeros()
}

/// For each value, the share of all that are at or below it.
pub fn percentiles_among_all(values: &[f64]) -> Vec<f64> {
    let order = sorted(values.to_vec());
    let share =
        |value: &f64| order.partition_point(|other| other <= value) as f64 / order.len() as f64;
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

pub fn z_scores_among_all(values: &[f64]) -> Vec<f64> {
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
