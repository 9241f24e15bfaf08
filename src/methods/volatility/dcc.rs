//! Engle's (2002) dynamic conditional correlation of two standardised residuals z, by quasi-likelihood.
//!
//! Q(t) = (1 − a − b) Q̄ + a z(t−1) z(t−1)' + b Q(t−1), and ρ = Q₁₂ / √(Q₁₁ Q₂₂). Q̄ is the mean of z z', and the first Q.

use super::quasi::{MOST_PERSISTENT, Unfitted};
use crate::math::dual::Dual;
use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::math::optimise::{Objective, minimise_from};

/// A pair whose correlation is beyond this is one series twice.
const MOST_CORRELATED: f64 = 0.999_999;

/// The entries 11, 22 and 12 of a symmetric matrix.
type Symmetric<T> = [T; 3];

#[derive(Clone, Debug)]
pub struct Dcc {
    pub a: f64,
    pub b: f64,
    mean: Symmetric<f64>,
}

/// The matrix Q on one day.
#[derive(Clone, Copy)]
pub struct State(Symmetric<f64>);

impl State {
    pub fn correlation(self) -> f64 {
        let [first, second, both] = self.0;
        both / (first * second).sqrt()
    }
}

#[inline(always)]
fn outer(first: f64, second: f64) -> Symmetric<f64> {
    [first * first, second * second, first * second]
}

/// The search runs over a + b and a's share of that, so that each constraint is a bound on one variable.
struct Likelihood<'a> {
    first: &'a [f64],
    second: &'a [f64],
    mean: Symmetric<f64>,
}

impl Likelihood<'_> {
    /// Calls `each` with every day's z z' and its correlation.
    #[inline(always)]
    fn run(&self, point: &[f64], mut each: impl FnMut(Symmetric<f64>, Dual<2>)) {
        let [persistence, share] = Dual::<2>::variables(point);
        let a = persistence * share;
        let b = persistence * share.complement();
        let constant = self.mean.map(|mean| persistence.complement() * mean);
        let mut q = self.mean.map(Dual::constant);
        for (first, second) in self.first.iter().zip(self.second) {
            let products = outer(*first, *second);
            each(products, q[2] / (q[0] * q[1]).sqrt());
            for entry in 0..3 {
                q[entry] = constant[entry] + a * products[entry] + b * q[entry];
            }
        }
    }
}

impl Objective for Likelihood<'_> {
    /// ½ Σ ln(1 − ρ²) + (z₁² + z₂² − 2 ρ z₁ z₂) / (1 − ρ²).
    fn at(&self, point: &[f64]) -> (f64, Vec<f64>) {
        let mut total = 0.0;
        let mut product = 1.0;
        let mut gradient = [0.0; 2];
        self.run(point, |[first, second, both], correlation| {
            let rho = correlation.value;
            let unexplained = 1.0 - rho * rho;
            let precision = 1.0 / unexplained;
            let distance = (first + second - 2.0 * rho * both) * precision;
            let slope = (rho * (distance - 1.0) - both) * precision;
            total += distance;
            gradient[0] += slope * correlation.slopes[0];
            gradient[1] += slope * correlation.slopes[1];
            // One logarithm serves many days.
            product *= unexplained;
            if product < 1e-100 {
                total += libm::log(std::mem::replace(&mut product, 1.0));
            }
        });
        (0.5 * (total + libm::log(product)), gradient.to_vec())
    }

    /// The expected information, which for ρ is (1 + ρ²) / (1 − ρ²)².
    fn curvature(&self, point: &[f64]) -> Matrix {
        let mut information = Matrix::zeros(2, 2);
        self.run(point, |_, correlation| {
            let square = correlation.value * correlation.value;
            let weight = (1.0 + square) / ((1.0 - square) * (1.0 - square));
            information.add_outer(&correlation.slopes, weight);
        });
        information
    }
}

impl Dcc {
    /// `Constant` if the two are the same series.
    pub fn fit(first: &[f64], second: &[f64]) -> Result<Self, Unfitted> {
        let days = first.len() as f64;
        let mean =
            [dot(first, first), dot(second, second), dot(first, second)].map(|sum| sum / days);
        if State(mean).correlation().abs() > MOST_CORRELATED {
            return Err(Unfitted::Constant);
        }
        let best = minimise_from(
            &Likelihood {
                first,
                second,
                mean,
            },
            &[vec![0.99, 0.015], vec![0.9, 0.05]],
            &[vec![0.998, 0.005], vec![0.5, 0.1]],
            &[(0.0, MOST_PERSISTENT), (0.0, 1.0)],
            |_| true,
        );
        let persistence = best.point[0];
        let share = best.point[1];
        let fit = Self {
            a: persistence * share,
            b: persistence * (1.0 - share),
            mean,
        };
        best.converged.then_some(fit).ok_or(Unfitted::NotConverged)
    }

    /// The state after a day with these residuals.
    pub fn next(&self, State(q): State, first: f64, second: f64) -> State {
        let products = outer(first, second);
        let entry = |i: usize| {
            (1.0 - self.a - self.b) * self.mean[i] + self.a * products[i] + self.b * q[i]
        };
        State(std::array::from_fn(entry))
    }

    /// The state on each day, and on the next.
    pub fn run(&self, first: &[f64], second: &[f64]) -> Vec<State> {
        let mut states = vec![State(self.mean)];
        for (day, (first, second)) in first.iter().zip(second).enumerate() {
            states.push(self.next(states[day], *first, *second));
        }
        states
    }
}
