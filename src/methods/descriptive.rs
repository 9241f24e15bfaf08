//! Moments of one series, and correlations of two with their p-values.

use crate::math::moments::{centred, correlation, dot, mean, standard_deviation, vary};
use crate::math::normal::two_sided_p;
use crate::math::student::Student;
use crate::panel::{Frequency, Track};

pub const STATISTICS: [&str; 8] =
    ["observations", "mean", "sd", "skewness", "kurtosis", "min", "max", "autocorrelation"];

/// The [`STATISTICS`]. Kurtosis is raw, 3 for a normal variable; it and skewness divide by n.
pub fn describe(track: &Track, frequency: Frequency) -> [f64; 8] {
    let (values, deviations) = (track.values(), centred(track.values()));
    let spread = if vary(values) { dot(&deviations, &deviations) } else { f64::NAN };
    let moment = |order: f64| {
        mean(
            &deviations
                .iter()
                .map(|deviation| libm::pow(deviation / (spread / values.len() as f64).sqrt(), order))
                .collect::<Vec<_>>(),
        )
    };
    let neighbours: f64 = track
        .stretches(frequency)
        .map(|stretch| dot(&deviations[stretch.clone()][1..], &deviations[stretch]))
        .sum();
    let extreme = |pick: fn(f64, f64) -> f64| values.iter().copied().fold(f64::NAN, pick);
    [
        values.len() as f64,
        mean(values),
        standard_deviation(values),
        moment(3.0),
        moment(4.0),
        extreme(f64::min),
        extreme(f64::max),
        neighbours / spread,
    ]
}

/// Pearson's correlation and its two-sided p-value.
pub fn pearson(x: &[f64], y: &[f64]) -> (f64, f64) {
    if x.len() < 3 || !vary(x) || !vary(y) {
        return (f64::NAN, f64::NAN);
    }
    let (r, freedom) = (correlation(x, y), x.len() as f64 - 2.0);
    (r, Student(freedom).two_sided_p(r * (freedom / (1.0 - r * r)).sqrt()))
}

/// Sorts the values, and counts the pairs that were out of order.
fn inversions(values: &mut [f64]) -> f64 {
    if values.len() < 2 {
        return 0.0;
    }
    let (left, right) = values.split_at_mut(values.len() / 2);
    let within = inversions(left) + inversions(right);
    let across: usize =
        right.iter().map(|value| left.len() - left.partition_point(|other| other <= value)).sum();
    values.sort_by(f64::total_cmp);
    within + across as f64
}

/// Over the groups of t equal items: the sums of t(t-1)/2, of t(t-1)(t-2), and of t(t-1)(2t+5).
fn ties<T: PartialEq>(sorted: &[T]) -> [f64; 3] {
    let sizes = sorted.chunk_by(T::eq).map(|group| group.len() as f64);
    sizes.fold([0.0; 3], |[a, b, c], t| {
        [a + t * (t - 1.0) / 2.0, b + t * (t - 1.0) * (t - 2.0), c + t * (t - 1.0) * (2.0 * t + 5.0)]
    })
}

/// The share of the orderings of `count` items that have at most this many inversions.
fn exact_tail(count: usize, inversions: usize) -> f64 {
    let mut shares = vec![0.0; inversions + 1];
    shares[0] = 1.0;
    for items in 2..=count {
        shares = (0..=inversions)
            .map(|total| shares[total.saturating_sub(items - 1)..=total].iter().sum::<f64>() / items as f64)
            .collect();
    }
    shares.iter().sum()
}

/// Kendall's tau-b and its two-sided p-value: exact for up to 33 pairs without ties, else asymptotic.
pub fn kendall(x: &[f64], y: &[f64]) -> (f64, f64) {
    let mut pairs: Vec<(f64, f64)> = x.iter().zip(y).map(|(x, y)| (x + 0.0, y + 0.0)).collect();
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let (xs, mut ys): (Vec<f64>, Vec<f64>) = pairs.iter().copied().unzip();
    let (discordant, n) = (inversions(&mut ys), pairs.len() as f64);
    let (of_x, of_y, all) = (ties(&xs), ties(&ys), n * (n - 1.0) / 2.0);
    let balance = all - of_x[0] - of_y[0] + ties(&pairs)[0] - 2.0 * discordant;
    let tau = balance / ((all - of_x[0]) * (all - of_y[0])).sqrt();
    let variance = (2.0 * all * (2.0 * n + 5.0) - of_x[2] - of_y[2]) / 18.0
        + of_x[0] * of_y[0] / all
        + of_x[1] * of_y[1] / (18.0 * all * (n - 2.0));
    match () {
        _ if pairs.len() < 3 || tau.is_nan() => (f64::NAN, f64::NAN),
        _ if pairs.len() <= 33 && of_x[0] + of_y[0] == 0.0 => {
            (tau, (2.0 * exact_tail(pairs.len(), discordant.min(all - discordant) as usize)).min(1.0))
        }
        _ => (tau, two_sided_p(balance / variance.sqrt())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const X: [f64; 8] = [1.0, 3.0, 2.0, 5.0, 4.0, 9.0, 7.0, 6.0];

    #[test]
    fn they_match_scipy() {
        let (tied, distinct) =
            ([2.0, 2.0, 1.0, 4.0, 6.0, 6.0, 6.0, 3.0], [2.0, 2.5, 1.0, 4.0, 6.0, 7.0, 8.0, 3.0]);
        let described = describe(&(0..).zip(X).collect(), Frequency::Annual);
        let found = [
            kendall(&X, &tied),
            kendall(&X, &distinct),
            pearson(&X, &tied),
            (described[3], described[4]),
            (described[2], described[7]),
        ];
        let expected = [
            (0.6172133998, 0.0399553357),
            (0.6428571429, 0.0311507937),
            (0.7625589244, 0.0277896012),
            (0.2371387142, 2.0230840259),
            (2.669269563, 0.3981829574),
        ];
        for (found, expected) in found.into_iter().zip(expected) {
            assert!(
                (found.0 - expected.0).abs() + (found.1 - expected.1).abs() < 1e-9,
                "{found:?} {expected:?}"
            );
        }
    }
}
