//! An equation with its own lags: where it goes, and whether it comes to rest.

use std::ops::RangeInclusive;

use crate::math::matrix::Matrix;
use crate::math::moments::{dot, largest_magnitude, sum};
use crate::panel::{Frequency, Track};

/// y(t) = intercept + Σ slopes × x(t) + Σ own(j) × y(t − j)
#[derive(Clone, Debug, Default)]
pub struct Equation {
    pub intercept: f64,
    pub slopes: Vec<f64>,
    /// The first lag first.
    pub own: Vec<f64>,
}

impl Equation {
    /// The last `own_lags` of the `coefficients` are those of the target's own past.
    pub fn new(intercept: f64, coefficients: &[f64], own_lags: usize) -> Self {
        let (slopes, own) = coefficients.split_at(coefficients.len() - own_lags);
        Self {
            intercept,
            slopes: slopes.to_vec(),
            own: own.to_vec(),
        }
    }

    /// One less the sum of the own lags. A slope over this is the effect in the long run.
    pub fn pull(&self) -> f64 {
        1.0 - sum(&self.own)
    }

    /// The size of the largest root. From 1 up, a shock never dies out.
    pub fn largest_root(&self) -> f64 {
        match self.own[..] {
            [] => 0.0,
            [only] => only.abs(),
            _ => largest_root(&Matrix::from_values(1, self.own.len(), self.own.clone())),
        }
    }

    /// The `history` and then, in each of the later `periods`, the equation's value. `driven` is its part that does not
    /// come from the target's past. A period has no value if that or one of its lags is missing.
    pub fn iterate(
        &self,
        mut history: Track,
        frequency: Frequency,
        periods: impl Iterator<Item = i32>,
        driven: impl Fn(i32) -> f64,
    ) -> Track {
        for period in periods {
            let past = |lag: usize| match frequency.is_regular() {
                true => history.at(period - lag as i32),
                false => history
                    .len()
                    .checked_sub(lag)
                    .map_or(f64::NAN, |at| history.values()[at]),
            };
            let inherited: f64 = (1..).zip(&self.own).map(|(lag, own)| own * past(lag)).sum();
            let value = driven(period) + inherited;
            if value.is_finite() {
                history.push(period, value);
            }
        }
        history
    }
}

/// The periods that an equation with so many own lags needs before `first`.
pub fn start_of(first: i32, own_lags: usize) -> RangeInclusive<i32> {
    first - own_lags as i32..=first - 1
}

/// The largest modulus among the eigenvalues of the companion matrix of y(t) = A₁ y(t − 1) + A₂ y(t − 2) + …, where
/// `lags` is [A₁ A₂ …]. By Gelfand's formula it is the limit of ‖Aⁿ‖^(1/n), and each squaring doubles n.
pub fn largest_root(lags: &Matrix) -> f64 {
    const SQUARINGS: usize = 40;
    let (variables, size) = (lags.height(), lags.width());
    let mut power = Matrix::from_fn(size, size, |i, j| {
        if i < variables {
            lags[(i, j)]
        } else {
            f64::from(i == j + variables)
        }
    });
    let mut ln_root = 0.0;
    let mut share = 1.0;
    for squarings in 0..SQUARINGS {
        let norm = largest_magnitude(power.values());
        // A matrix whose roots are all zero vanishes by the power of its size. Later, a zero is rounding at a repeated root.
        if norm == 0.0 {
            return if 1u64 << squarings < 2 * size as u64 {
                0.0
            } else {
                libm::exp(ln_root)
            };
        }
        ln_root += share * libm::log(norm);
        share /= 2.0;
        let scaled = power.map(|_, _, value| value / norm);
        let columns = scaled.transposed();
        power = Matrix::from_fn(size, size, |i, j| dot(scaled.row(i), columns.row(j)));
    }
    libm::exp(ln_root)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_largest_root_is_that_of_the_polynomial() {
        // (1 − 0.9 L)(1 − 0.5 L), a complex pair of modulus 1.1, a unit root, and a double root.
        for (own, root) in [
            ([1.4, -0.45], 0.9),
            ([1.0, -1.21], 1.1),
            ([1.3, -0.3], 1.0),
            ([1.0, -0.25], 0.5),
        ] {
            assert!((Equation::new(0.0, &own, 2).largest_root() - root).abs() < 1e-6);
        }
    }

    #[test]
    fn a_hole_in_what_drives_it_ends_a_path_only_if_it_has_lags() {
        let driven = |period: i32| if period == 3 { f64::NAN } else { 1.0 };
        let path = |own: &[f64]| {
            Equation::new(0.0, own, own.len()).iterate(
                Track::from_iter([(0, 4.0)]),
                Frequency::Annual,
                1..=4,
                driven,
            )
        };
        assert_eq!(path(&[0.5]).values(), [4.0, 3.0, 2.5]);
        assert_eq!(path(&[]).periods(), [0, 1, 2, 4]);
    }
}
