//! Moments of one series, and correlations of two with their p-values.

use std::sync::LazyLock;

use crate::math::moments::{centred, correlation, dot, mean, standard_deviation, vary};
use crate::math::normal::two_sided_p;
use crate::math::student::Student;
use crate::panel::{Frequency, Track};

/// Skewness, kurtosis and the autocorrelation divide by n, and the standard deviation by n - 1.
#[derive(Clone, Copy, Debug)]
pub struct Description {
    pub observations: usize,
    pub mean: f64,
    pub sd: f64,
    pub skewness: f64,
    /// Raw: 3 for a normal variable.
    pub kurtosis: f64,
    pub min: f64,
    pub max: f64,
    pub autocorrelation: f64,
}

pub fn describe(track: &Track, frequency: Frequency) -> Description {
    let values = track.values();
    let deviations = centred(track.values());
    let spread = if vary(values) {
        dot(&deviations, &deviations)
    } else {
        f64::NAN
    };
    let moment = |order: f64| {
        let sd = (spread / values.len() as f64).sqrt();
        let powers: Vec<f64> = deviations
            .iter()
            .map(|deviation| libm::pow(deviation / sd, order))
            .collect();
        mean(&powers)
    };
    let neighbours: f64 = track
        .stretches(frequency)
        .map(|stretch| dot(&deviations[stretch.clone()][1..], &deviations[stretch]))
        .sum();
    let extreme = |pick: fn(f64, f64) -> f64| values.iter().copied().fold(f64::NAN, pick);
    Description {
        observations: values.len(),
        mean: mean(values),
        sd: standard_deviation(values),
        skewness: moment(3.0),
        kurtosis: moment(4.0),
        min: extreme(f64::min),
        max: extreme(f64::max),
        autocorrelation: neighbours / spread,
    }
}

/// Pearson's correlation and its two-sided p-value.
pub fn pearson(x: &[f64], y: &[f64]) -> (f64, f64) {
    if x.len() < 3 || !vary(x) || !vary(y) {
        return (f64::NAN, f64::NAN);
    }
    let r = correlation(x, y);
    let freedom = x.len() as f64 - 2.0;
    (
        r,
        Student(freedom).two_sided_p(r * (freedom / (1.0 - r * r)).sqrt()),
    )
}

/// Sums over the groups of t equal items.
#[derive(Clone, Copy, Default)]
struct Ties {
    /// Of t (t - 1) / 2.
    pairs: f64,
    /// Of t (t - 1) (t - 2).
    triples: f64,
    /// Of t (t - 1) (2 t + 5).
    variance_correction: f64,
}

impl Ties {
    fn of<T: PartialEq>(sorted: &[T]) -> Self {
        let mut ties = Self::default();
        for group in sorted.chunk_by(T::eq) {
            let t = group.len() as f64;
            ties.pairs += t * (t - 1.0) / 2.0;
            ties.triples += t * (t - 1.0) * (t - 2.0);
            ties.variance_correction += t * (t - 1.0) * (2.0 * t + 5.0);
        }
        ties
    }
}

/// The most pairs for which Kendall's p-value is exact.
const MOST_EXACT: usize = 33;

/// By the number of items, and then of inversions: the share of the orderings that have so many.
static INVERSIONS: LazyLock<Vec<Vec<f64>>> = LazyLock::new(|| {
    let mut first = vec![0.0; MOST_EXACT * MOST_EXACT / 4];
    first[0] = 1.0;
    let mut all = vec![first; 2];
    for items in 2..=MOST_EXACT {
        let shares = &all[items - 1];
        let share = |total: usize| {
            shares[total.saturating_sub(items - 1)..=total]
                .iter()
                .sum::<f64>()
                / items as f64
        };
        all.push((0..shares.len()).map(share).collect());
    }
    all
});

/// The order of some values, which serves for every series that they are paired with.
pub struct Ranks {
    /// The positions of the values, from the least up.
    order: Vec<usize>,
    /// By position: how many values are less.
    below: Vec<usize>,
    ties: Ties,
}

impl Ranks {
    pub fn of(values: &[f64]) -> Self {
        let mut order: Vec<usize> = (0..values.len()).collect();
        order.sort_by(|a, b| (values[*a] + 0.0).total_cmp(&(values[*b] + 0.0)));
        let sorted: Vec<f64> = order.iter().map(|position| values[*position]).collect();
        let below = values
            .iter()
            .map(|value| sorted.partition_point(|other| other < value))
            .collect();
        Self {
            order,
            below,
            ties: Ties::of(&sorted),
        }
    }
}

/// The pairs that `x` and `y` order in opposite ways, and those that are tied in both.
fn discordant_and_tied(x: &Ranks, y: &Ranks) -> (f64, f64) {
    // A Fenwick tree over the ranks of `y`, from the top, that counts those of the lesser `x` so far.
    let count = x.order.len();
    let mut tree = vec![0usize; count + 1];
    let mut discordant = 0;
    let mut tied = 0.0;
    for equal in x.order.chunk_by(|a, b| x.below[*a] == x.below[*b]) {
        let from_top = equal.iter().map(|position| count - y.below[*position]);
        for mut node in from_top.clone().map(|rank| rank - 1) {
            while node > 0 {
                discordant += tree[node];
                node &= node - 1;
            }
        }
        for mut node in from_top.clone() {
            while node <= count {
                tree[node] += 1;
                node += node & node.wrapping_neg();
            }
        }
        if equal.len() > 1 {
            let mut ranks: Vec<usize> = from_top.collect();
            ranks.sort_unstable();
            tied += Ties::of(&ranks).pairs;
        }
    }
    (discordant as f64, tied)
}

/// Kendall's tau-b and its two-sided p-value: exact for up to 33 pairs without ties, else asymptotic.
pub fn kendall(x: &Ranks, y: &Ranks) -> (f64, f64) {
    let count = x.order.len();
    let n = count as f64;
    let (discordant, tied) = discordant_and_tied(x, y);
    let all = n * (n - 1.0) / 2.0;
    // Concordant less discordant pairs.
    let balance = all - x.ties.pairs - y.ties.pairs + tied - 2.0 * discordant;
    let tau = balance / ((all - x.ties.pairs) * (all - y.ties.pairs)).sqrt();
    // The variance of that balance under independence.
    let variance =
        (2.0 * all * (2.0 * n + 5.0) - x.ties.variance_correction - y.ties.variance_correction)
            / 18.0
            + x.ties.pairs * y.ties.pairs / all
            + x.ties.triples * y.ties.triples / (18.0 * all * (n - 2.0));
    match () {
        _ if count < 3 || tau.is_nan() => (f64::NAN, f64::NAN),
        _ if count <= MOST_EXACT && x.ties.pairs + y.ties.pairs == 0.0 => {
            let tail: f64 = INVERSIONS[count][..=discordant.min(all - discordant) as usize]
                .iter()
                .sum();
            (tau, (2.0 * tail).min(1.0))
        }
        _ => (tau, two_sided_p(balance / variance.sqrt())),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const X: [f64; 8] = [1.0, 3.0, 2.0, 5.0, 4.0, 9.0, 7.0, 6.0];

    #[test]
    fn they_match_scipy() {
        let tied = [2.0, 2.0, 1.0, 4.0, 6.0, 6.0, 6.0, 3.0];
        let distinct = [2.0, 2.5, 1.0, 4.0, 6.0, 7.0, 8.0, 3.0];
        let described = describe(&(0..).zip(X).collect(), Frequency::Annual);
        let found = [
            kendall(&Ranks::of(&X), &Ranks::of(&tied)),
            kendall(&Ranks::of(&X), &Ranks::of(&distinct)),
            pearson(&X, &tied),
            (described.skewness, described.kurtosis),
            (described.sd, described.autocorrelation),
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

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn the_tree_counts_what_comparing_every_pair_counts(
            points in prop::collection::vec((-4..5i32, -4..5i32), 0..50),
        ) {
            let mut discordant = 0.0;
            let mut tied = 0.0;
            for (last, (x, y)) in points.iter().enumerate() {
                for (other_x, other_y) in &points[..last] {
                    discordant += f64::from((x - other_x) * (y - other_y) < 0);
                    tied += f64::from(x == other_x && y == other_y);
                }
            }
            let (x, y): (Vec<f64>, Vec<f64>) = points.iter().map(|(x, y)| (f64::from(*x), f64::from(*y))).unzip();
            prop_assert_eq!(discordant_and_tied(&Ranks::of(&x), &Ranks::of(&y)), (discordant, tied));
        }
    }
}
