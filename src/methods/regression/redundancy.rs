//! Which regressors add nothing to the intercepts and to those before them.

use std::ops::Range;

use crate::math::matrix::Matrix;
use crate::math::moments::{centred, dot, vary};

/// The share of a regressor's variance that must be its own. It is above what any estimator refuses at.
const LEAST_OWN: f64 = 1e-9;
/// The weight, in standard deviations, from which a regressor is part of a combination.
const LEAST_WEIGHT: f64 = 1e-4;

#[derive(Debug, PartialEq)]
pub struct Redundancy {
    pub regressor: usize,
    /// The earlier ones that it is a combination of. None if it does not vary.
    pub made_of: Vec<usize>,
}

/// Less the mean of each group, and of length 1. `None` if it varies in no group.
fn normalised(values: &[f64], groups: &[Range<usize>]) -> Option<Vec<f64>> {
    let of_group = |group: &Range<usize>| match &values[group.clone()] {
        own if vary(own) => centred(own),
        own => vec![0.0; own.len()],
    };
    let deviations: Vec<f64> = groups.iter().flat_map(of_group).collect();
    let length = dot(&deviations, &deviations).sqrt();
    (length > 0.0).then(|| deviations.iter().map(|value| value / length).collect())
}

/// Each of the `groups` of rows has an intercept of its own.
pub fn find<'a>(
    regressors: impl IntoIterator<Item = &'a [f64]>,
    groups: &[Range<usize>],
) -> Vec<Redundancy> {
    let mut found = Vec::new();
    let mut kept: Vec<(usize, Vec<f64>)> = Vec::new();
    for (regressor, values) in regressors.into_iter().enumerate() {
        let Some(own) = normalised(values, groups) else {
            found.push(Redundancy {
                regressor,
                made_of: Vec::new(),
            });
            continue;
        };
        let products = Matrix::from_fn(kept.len(), kept.len(), |i, j| dot(&kept[i].1, &kept[j].1));
        let overlaps: Vec<f64> = kept.iter().map(|(_, other)| dot(other, &own)).collect();
        match products.solve(overlaps.clone(), 0.0) {
            Some(weights) if 1.0 - dot(&weights, &overlaps) < LEAST_OWN => {
                let parts = kept
                    .iter()
                    .zip(weights)
                    .filter(|(_, weight)| weight.abs() > LEAST_WEIGHT);
                let made_of = parts.map(|((other, _), _)| *other).collect();
                found.push(Redundancy { regressor, made_of });
            }
            _ => kept.push((regressor, own)),
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_constants_and_the_parts_of_a_sum() {
        let a = [1.0, 4.0, 2.0, 8.0, 5.0, 7.0];
        let b = [3.0, 1.0, 4.0, 1.0, 5.0, 9.0];
        let by_group = [2.0, 2.0, 2.0, 6.0, 6.0, 6.0];
        let sum: Vec<f64> = a
            .iter()
            .zip(b)
            .map(|(a, b)| 1e6 * a - 3e5 * b + 2.0)
            .collect();
        let regressors = [&a[..], &by_group, &b, &sum];
        let combination = || Redundancy {
            regressor: 3,
            made_of: vec![0, 2],
        };
        assert_eq!(
            find(regressors, std::slice::from_ref(&(0..6))),
            [combination()]
        );
        let absorbed = Redundancy {
            regressor: 1,
            made_of: Vec::new(),
        };
        assert_eq!(find(regressors, &[0..3, 3..6]), [absorbed, combination()]);
    }
}
