//! The recursion of GARCH(1,1), as a function of the variables that the search runs over.

use std::cell::RefCell;

use super::quasi::Filter;
use super::stretches::{self, Stretches, Terms};
use crate::math::dual::Dual;
use crate::math::moments::dot;

/// The parameters before those of the mean.
pub const OF_VARIANCE: usize = 3;

/// The parameters of h(t) = ω + α e(t-1)² + β h(t-1).
pub struct Variance<const N: usize> {
    pub omega: Dual<N>,
    pub alpha: Dual<N>,
    pub beta: Dual<N>,
    /// α + β.
    pub persistence: Dual<N>,
}

impl<const N: usize> Variance<N> {
    /// The search runs over ω, α + β and α's share of that, so that each constraint is a bound on one variable.
    #[inline(always)]
    pub fn at(point: &[Dual<N>; N]) -> Self {
        let [omega, persistence, share]: [Dual<N>; OF_VARIANCE] = std::array::from_fn(|i| point[i]);
        Self {
            omega,
            alpha: persistence * share,
            beta: persistence * share.complement(),
            persistence,
        }
    }
}

/// The weights of a rise and of a fall, α and α + γ, from their `mean` and the fall's share of their sum.
#[inline(always)]
fn tilted<const N: usize>(mean: Dual<N>, tilt: Dual<N>) -> (Dual<N>, Dual<N>) {
    (mean * tilt.complement() * 2.0, mean * tilt * 2.0)
}

/// The parameters are those of [`Variance::at`], then one for each regressor of the mean, and last any tilt.
pub struct Recursion<'a, const ASYMMETRIC: bool> {
    /// The series after its lags, then each regressor.
    columns: Vec<&'a [f64]>,
    /// Their mean products.
    products: Vec<Vec<f64>>,
    stretches: RefCell<Stretches>,
}

impl<'a, const ASYMMETRIC: bool> Recursion<'a, ASYMMETRIC> {
    /// `columns` are the series after its lags, then each regressor.
    pub fn new(columns: Vec<&'a [f64]>) -> Self {
        let count = columns[0].len() as f64;
        let products = columns
            .iter()
            .map(|a| columns.iter().map(|b| dot(a, b) / count).collect())
            .collect();
        Self {
            stretches: Stretches::new(columns[0], &columns[1..]).into(),
            columns,
            products,
        }
    }

    /// Of the squares of a rise and of a fall.
    #[inline(always)]
    pub fn weights<const N: usize>(&self, parameters: &[Dual<N>; N]) -> (Dual<N>, Dual<N>) {
        let alpha = Variance::at(parameters).alpha;
        if ASYMMETRIC {
            tilted(alpha, parameters[OF_VARIANCE + self.columns.len() - 1])
        } else {
            (alpha, alpha)
        }
    }

    /// s2, as a quadratic form in the mean's coefficients, which saves a pass over the data.
    #[inline(always)]
    pub fn mean_squared_residual<const N: usize>(&self, of_mean: &[Dual<N>]) -> Dual<N> {
        let weight = |column: usize| {
            if column == 0 {
                Dual::constant(-1.0)
            } else {
                of_mean[column - 1]
            }
        };
        let mut sum = Dual::constant(0.0);
        for (i, row) in self.products.iter().enumerate() {
            for (j, product) in row.iter().enumerate() {
                sum = sum + weight(i) * weight(j) * *product;
            }
        }
        sum
    }
}

impl<const N: usize, const ASYMMETRIC: bool> Filter<N> for Recursion<'_, ASYMMETRIC> {
    #[inline(always)]
    fn run(&self, parameters: &[Dual<N>; N], mut each: impl FnMut(Dual<N>, Dual<N>)) {
        let Variance {
            omega,
            beta,
            persistence,
            ..
        } = Variance::at(parameters);
        let (of_rise, of_fall) = self.weights(parameters);
        let mut variance =
            omega + persistence * self.mean_squared_residual(&parameters[OF_VARIANCE..]);
        let regressors = &self.columns[1..];
        for (t, value) in self.columns[0].iter().enumerate() {
            // e(t) = r(t) - μ - Σ φ(k) r(t-k), whose derivative in each coefficient is minus its regressor.
            let mut residual = Dual::constant(*value);
            for (i, parameter) in parameters.iter().enumerate().skip(OF_VARIANCE) {
                let regressor = regressors
                    .get(i - OF_VARIANCE)
                    .map_or(0.0, |column| column[t]);
                residual.value -= parameter.value * regressor;
                residual.slopes[i] = -regressor;
            }
            each(residual, variance);
            let weight = if ASYMMETRIC && residual.value < 0.0 {
                of_fall
            } else {
                of_rise
            };
            variance = omega + weight * residual.square() + beta * variance;
        }
    }

    /// The same as period by period, several times faster.
    fn loss(&self, point: &[f64]) -> (f64, [f64; N]) {
        let parameters = Dual::<N>::variables(point);
        let Variance {
            omega,
            beta,
            persistence,
            ..
        } = Variance::at(&parameters);
        let (of_rise, of_fall) = self.weights(&parameters);
        let of_mean = &parameters[OF_VARIANCE..][..self.columns.len() - 1];
        let first_variance = omega + persistence * self.mean_squared_residual(of_mean);
        let terms = Terms {
            omega: omega.value,
            of_rise: of_rise.value,
            of_fall: of_fall.value,
            beta: beta.value,
            first_variance: first_variance.value,
            of_mean: of_mean
                .iter()
                .map(|coefficient| coefficient.value)
                .collect(),
        };
        let (loss, slope) = stretches::loss(&mut self.stretches.borrow_mut(), &terms);
        // The chain rule, from the terms to the variables of the search.
        let mut chained = omega * slope.omega
            + of_rise * slope.of_rise
            + of_fall * slope.of_fall
            + beta * slope.beta
            + first_variance * slope.first_variance;
        for (coefficient, slope) in of_mean.iter().zip(slope.of_mean) {
            chained = chained + *coefficient * slope;
        }
        (loss, chained.slopes)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::random::Seed;
    use crate::methods::volatility::quasi::plain_loss;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn the_loss_by_stretches_is_the_plain_one(
            periods in 3..300usize,
            persistence in 0.0..0.999999f64,
            share in 0.0..1.0f64,
            tilt in 0.0..1.0f64,
        ) {
            let mut random = Seed::new(periods as u64, "stretches").stream(0);
            let returns: Vec<f64> = (0..=periods).map(|_| random.normal()).collect();
            let ones = vec![1.0; periods];
            let columns = vec![&returns[1..], &ones, &returns[..periods]];
            let point = [0.05, persistence, share, 0.1, -0.2, tilt];
            let asymmetric = Recursion::<true>::new(columns.clone());
            let symmetric = Recursion::<false>::new(columns);
            let pairs: [[(f64, [f64; 8]); 2]; 2] = [
                [asymmetric.loss(&point), plain_loss(&asymmetric, &point)],
                [symmetric.loss(&point[..5]), plain_loss(&symmetric, &point[..5])],
            ];
            for [fast, plain] in pairs {
                for (fast, plain) in fast.1.into_iter().zip(plain.1).chain([(fast.0, plain.0)]) {
                    prop_assert!((fast - plain).abs() < 1e-10 * plain.abs().max(1.0));
                }
            }
        }
    }
}
