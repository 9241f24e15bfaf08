//! Linear least squares: the b that minimises |y - X b|.
//!
//! With X = Q R, the fit is held as R and the effects Q'y. There are two ways to get them. Rotating in row after
//! row keeps the digits of ordinary rows beside an outlier. Factoring cross products squares the condition number,
//! but does not go back to the rows, and so serves many regressions on the same centred data.

use super::cholesky::{Cholesky, Rotation};
use super::matrix::Matrix;
use super::moments::dot;

/// A regression. It has an intercept only if a regressor is constant or the data are centred.
#[derive(Clone, Debug, Default)]
pub struct LeastSquares {
    /// R', so that this times its transpose is X'X.
    factor: Cholesky,
    effects: Vec<f64>,
    residual_squares: f64,
    /// Storage for the row or the cross products at hand.
    scratch: Vec<f64>,
}

impl LeastSquares {
    /// Without a row yet.
    pub fn new(regressors: usize) -> Self {
        Self {
            factor: Cholesky::zero(regressors),
            effects: vec![0.0; regressors],
            ..Self::default()
        }
    }

    /// For weighted least squares, multiply both by the root of the weight.
    pub fn add_row(&mut self, regressors: impl IntoIterator<Item = f64>, outcome: f64) {
        self.rotate_in(regressors, outcome, |_, _| ());
    }

    /// Returns the part of the outcome that the rotations leave over.
    fn rotate_in(
        &mut self,
        regressors: impl IntoIterator<Item = f64>,
        mut outcome: f64,
        mut each: impl FnMut(usize, Rotation),
    ) -> f64 {
        self.scratch.clear();
        self.scratch.extend(regressors);
        self.factor
            .add_outer(&mut self.scratch, |column, rotation| {
                rotation.apply(&mut self.effects[column], &mut outcome);
                each(column, rotation);
            });
        self.residual_squares += outcome * outcome;
        outcome
    }

    /// The fit and its residuals, from a row of `regressors` for each outcome.
    ///
    /// The residuals come from undoing the rotations. Unlike y - X b, they are orthogonal to the regressors however
    /// small they are.
    pub fn with_residuals(regressors: &Matrix, outcomes: &[f64]) -> (Self, Vec<f64>) {
        let mut fit = Self::new(regressors.width());
        let mut rotations = Vec::new();
        let mut residuals = Vec::with_capacity(outcomes.len());
        for (position, (row, outcome)) in regressors.rows().zip(outcomes).enumerate() {
            let record = |column, rotation| rotations.push((position, column, rotation));
            residuals.push(fit.rotate_in(row.iter().copied(), *outcome, record));
        }
        let mut effects = vec![0.0; regressors.width()];
        for (position, column, rotation) in rotations.into_iter().rev() {
            rotation
                .inverse()
                .apply(&mut effects[column], &mut residuals[position]);
        }
        (fit, residuals)
    }

    /// Fits anew from the cross `products` of some variables, which `regressors` and `outcome` pick by position.
    ///
    /// Fails when the earlier regressors explain all but `tolerance` of one's square.
    #[must_use]
    pub fn refit(
        &mut self,
        products: &Matrix,
        regressors: &[usize],
        outcome: usize,
        tolerance: f64,
    ) -> bool {
        let with_regressors = |variable: usize| {
            let row = products.row(variable);
            regressors.iter().map(|regressor| row[*regressor])
        };
        self.scratch.clear();
        for regressor in regressors {
            self.scratch.extend(with_regressors(*regressor));
        }
        if !self
            .factor
            .refactor(&self.scratch, regressors.len(), tolerance)
        {
            return false;
        }
        self.effects.clear();
        self.effects.extend(with_regressors(outcome));
        let explained = self.factor.inverse_form(&mut self.effects);
        self.residual_squares = (products[(outcome, outcome)] - explained).max(0.0);
        true
    }

    /// They mean nothing if the rows that were added leave the regressors collinear.
    pub fn coefficients(&self) -> Vec<f64> {
        let mut coefficients = Vec::new();
        self.append_coefficients(&mut coefficients);
        coefficients
    }

    /// As [`Self::coefficients`], into storage that is reused.
    pub fn append_coefficients(&self, to: &mut Vec<f64>) {
        let first = to.len();
        to.extend(&self.effects);
        self.factor.backward(&mut to[first..]);
    }

    /// The square of each is the sum of squares that its regressor explains beyond the earlier ones.
    pub fn effects(&self) -> &[f64] {
        &self.effects
    }

    /// The root of the sum of squared residuals.
    pub fn residual_norm(&self) -> f64 {
        self.residual_squares.sqrt()
    }

    /// The root of c' (X'X)⁻¹ c: the standard error of the linear form c'b when the errors have variance 1.
    pub fn standard_error(&self, form: &[f64]) -> f64 {
        let mut solved = form.to_vec();
        self.factor.forward(&mut solved);
        dot(&solved, &solved).sqrt()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn fits_a_line_that_is_known_exactly() {
        let rows = Matrix::from_fn(
            4,
            2,
            |row, column| if column == 0 { 1.0 } else { row as f64 },
        );
        let (fit, residuals) = LeastSquares::with_residuals(&rows, &[1.0, 3.0, 2.0, 5.0]);
        let others = vec![fit.residual_norm(), fit.standard_error(&[0.0, 1.0])];
        let found = [fit.coefficients(), residuals, others].concat();
        let expected = [1.1, 1.1, -0.1, 0.8, -1.3, 0.6, 2.7f64.sqrt(), 0.2f64.sqrt()];
        assert!(
            found
                .iter()
                .zip(expected)
                .all(|(a, b)| (a - b).abs() < 1e-14),
            "{found:?}"
        );
    }

    #[test]
    fn tiny_residuals_are_orthogonal_to_the_regressors() {
        let mut random = Seed::new(1, "residuals").stream(0);
        let rows = Matrix::from_fn(6, 3, |_, _| random.normal());
        let exact = rows.apply(&[1.0, 2.0, 3.0]);
        let outcomes: Vec<f64> = exact
            .iter()
            .map(|exact| exact + 1e-12 * random.normal())
            .collect();
        let (fit, residuals) = LeastSquares::with_residuals(&rows, &outcomes);
        let products = rows.transposed().apply(&residuals);
        assert!(
            products
                .iter()
                .all(|product| product.abs() < 1e-14 * fit.residual_norm())
        );
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn cross_products_give_what_rotations_give(size in 1..12usize, seed in 0..1000u64) {
            let mut random = Seed::new(seed, "regression").stream(0);
            let variables = Matrix::from_fn(size + 1, 40, |_, _| random.normal());
            let mut plain = LeastSquares::new(size);
            for row in variables.transposed().rows() {
                plain.add_row(row[..size].iter().copied(), row[size]);
            }
            let mut fast = LeastSquares::default();
            let regressors: Vec<usize> = (0..size).collect();
            prop_assert!(fast.refit(&variables.times_transposed(&variables), &regressors, size, 1e-10));
            let results = |fit: &LeastSquares| [&fit.coefficients(), fit.effects(), &[fit.residual_norm()]].concat();
            prop_assert!(results(&fast).iter().zip(results(&plain)).all(|(a, b)| (a - b).abs() < 1e-12));
        }
    }
}
