//! The spillover table of Diebold and Yilmaz (2012), from the generalised variance decomposition of a VAR.

use crate::math::cholesky::Cholesky;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, centred, dot, sum};

/// A variable that the others explain but for this share makes a fit singular.
const SINGULAR: f64 = 1e-11;

/// x(t) = c + Σ Φ(l) x(t − l) + e(t), where e has the covariance Σ up to a factor.
struct Var {
    /// From the first lag on.
    phi: Vec<Matrix>,
    sigma: Matrix,
}

impl Var {
    /// By least squares. Taking off every column's mean takes care of the constant.
    fn fit(series: &[&[f64]], lags: usize) -> Option<Self> {
        let size = series.len();
        let regressors = size * lags;
        let rows = series[0]
            .len()
            .checked_sub(lags)
            .filter(|rows| *rows > regressors + 1)?;
        let at_lag = |lag: usize| {
            series
                .iter()
                .map(move |own| centred(&own[lags - lag..][..rows]))
        };
        let columns =
            Matrix::from_rows(&(1..=lags).chain([0]).flat_map(at_lag).collect::<Vec<_>>());
        let products = columns.times_transposed(&columns);
        let factor = Cholesky::of(
            &Matrix::from_fn(regressors, regressors, |i, j| products[(i, j)]),
            SINGULAR,
        )?;

        let with_outcome = |i: usize| &products.row(regressors + i)[..regressors];
        let solved = |i: usize| {
            let mut slopes = with_outcome(i).to_vec();
            factor.solve(&mut slopes);
            slopes
        };
        let slopes: Vec<Vec<f64>> = (0..size).map(solved).collect();
        let total = |i: usize, j: usize| products[(regressors + i, regressors + j)];
        let sigma = Matrix::from_fn(size, size, |i, j| {
            total(i, j) - dot(&slopes[i], with_outcome(j))
        });
        let phi = |lag: usize| Matrix::from_fn(size, size, |i, j| slopes[i][lag * size + j]);
        let has_errors = (0..size).all(|i| sigma[(i, i)] > SINGULAR * total(i, i));
        has_errors.then(|| Self {
            phi: (0..lags).map(phi).collect(),
            sigma,
        })
    }
}

#[derive(Clone)]
pub struct Shares {
    /// Row i has the shares of the variance of i's forecast error that come from shocks to each series.
    pub table: Matrix,
    /// Whether the responses to shocks are larger at the horizon than at first, as in an explosive VAR.
    pub responses_grow: bool,
}

impl Shares {
    /// `None` if the VAR is singular.
    pub fn of(series: &[&[f64]], lags: usize, horizon: usize) -> Option<Self> {
        let Var { phi, sigma } = Var::fit(series, lags)?;
        let size = series.len();
        // A(h) Σ, where A(0) = I and A(h) = Σ Φ(l) A(h − l).
        let mut responses = vec![sigma.clone()];
        for _ in 1..horizon {
            let mut next = Matrix::zeros(size, size);
            for (phi, earlier) in phi.iter().zip(responses.iter().rev()) {
                for (row, weights) in next.rows_mut().zip(phi.rows()) {
                    earlier
                        .rows()
                        .zip(weights)
                        .for_each(|(source, weight)| add_scaled(row, source, *weight));
                }
            }
            responses.push(next);
        }
        // Equation (1), whose denominator cancels when equation (2) scales each row to 1.
        let squares = |i: usize, j: usize| {
            responses
                .iter()
                .map(|step| step[(i, j)] * step[(i, j)])
                .sum::<f64>()
        };
        let theta = Matrix::from_fn(size, size, |i, j| squares(i, j) / sigma[(j, j)]);
        let size_of = |step: &Matrix| {
            sum(step
                .map(|i, j, entry| entry * entry / (sigma[(i, i)] * sigma[(j, j)]))
                .values())
        };
        let responses_grow = size_of(&responses[horizon - 1]) > size_of(&responses[0]);
        let totals: Vec<f64> = theta.rows().map(sum).collect();
        let shares = theta.map(|i, _, theta| theta / totals[i]);
        shares
            .values()
            .iter()
            .all(|share| share.is_finite())
            .then_some(Self {
                table: shares,
                responses_grow,
            })
    }

    /// From all the others.
    pub fn received(&self, i: usize) -> f64 {
        sum(self.table.row(i)) - self.table[(i, i)]
    }

    /// To all the others.
    pub fn given(&self, j: usize) -> f64 {
        self.table.rows().map(|row| row[j]).sum::<f64>() - self.table[(j, j)]
    }

    /// Equation (3).
    pub fn total(&self) -> f64 {
        let size = self.table.height();
        (0..size).map(|i| self.received(i)).sum::<f64>() / size as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn a_collapse_in_the_last_rows_makes_the_responses_grow() {
        let mut random = Seed::new(1, "collapse").stream(0);
        let mut x: Vec<f64> = (0..200).map(|_| random.normal()).collect();
        let y: Vec<f64> = (0..202).map(|_| random.normal()).collect();
        x.extend([30.0, 200.0]);
        assert!(Shares::of(&[&x, &y], 1, 10).unwrap().responses_grow);
    }

    /// y follows yesterday's x, and both have shocks of variance 1. So over two steps half of y's error comes from x.
    #[test]
    fn a_known_lead_is_recovered() {
        let mut random = Seed::new(1, "lead").stream(0);
        let x: Vec<f64> = (0..20_001).map(|_| random.normal()).collect();
        let y: Vec<f64> = x[..20_000].iter().map(|x| x + random.normal()).collect();
        let shares = Shares::of(&[&x[1..], &y], 2, 2).unwrap();
        assert!(shares.received(0) < 0.01 && (shares.given(0) - 0.5).abs() < 0.02);
        assert!((shares.total() - 0.25).abs() < 0.01);
        assert!(Shares::of(&[&x, &x], 2, 2).is_none());
        assert!(!Shares::of(&[&x[1..], &y], 2, 10).unwrap().responses_grow);
    }
}
