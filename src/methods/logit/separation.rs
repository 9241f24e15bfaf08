//! Whether a logit's estimate exists (Albert and Anderson, 1984).
//!
//! Sign each row of regressors by its outcome. The outcomes are separated if some direction makes no signed row
//! negative and one positive, for the likelihood then rises along it for ever. By Stiemke's lemma, there is no
//! such direction just when weights above zero make the signed rows sum to zero. Lawson and Hanson's
//! non-negative least squares finds those weights, or leaves the direction as its residual.
//!
//! A row's length does not matter to any of this. Each is scaled to 1, so an outlier is a row like any other.

use crate::math::cholesky::Cholesky;
use crate::math::least_squares::LeastSquares;
use crate::math::matrix::Matrix;
use crate::math::moments::dot;

/// A row of length 1 lies on a plane when it is this near.
const ON_THE_PLANE: f64 = 1e-10;

/// Signed rows, which may be too many to store.
pub trait SignedRows {
    fn width(&self) -> usize;

    fn for_each(&self, each: &mut dyn FnMut(&[f64]));
}

impl SignedRows for Matrix {
    fn width(&self) -> usize {
        self.width()
    }

    fn for_each(&self, each: &mut dyn FnMut(&[f64])) {
        self.rows().for_each(each);
    }
}

/// Calls `each` with these columns of every row, scaled to length 1. Rows of zeros are left out.
fn for_each_unit(rows: &impl SignedRows, columns: &[usize], mut each: impl FnMut(&[f64])) {
    let mut unit = vec![0.0; columns.len()];
    rows.for_each(&mut |row| {
        unit.iter_mut()
            .zip(columns)
            .for_each(|(entry, column)| *entry = row[*column]);
        let length = dot(&unit, &unit).sqrt();
        if length > 0.0 {
            unit.iter_mut().for_each(|entry| *entry /= length);
            each(&unit);
        }
    });
}

/// The weights on the `active` rows that bring `sum` nearest to zero, and what is left of it.
fn best_weights(active: &[Vec<f64>], sum: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let regressors = Matrix::from_fn(sum.len(), active.len(), |column, row| -active[row][column]);
    let (regression, residual) = LeastSquares::with_residuals(&regressors, sum);
    (regression.coefficients(), residual)
}

/// Whether these columns of the rows separate the outcomes, completely or with ties.
pub fn separate(rows: &impl SignedRows, columns: &[usize]) -> bool {
    // Every row has a weight of 1, and the active ones have `weights` on top.
    let mut sum = vec![0.0; columns.len()];
    let mut count = 0.0;
    for_each_unit(rows, columns, |row| {
        count += 1.0;
        sum.iter_mut()
            .zip(row)
            .for_each(|(sum, entry)| *sum += entry);
    });
    let mut active: Vec<Vec<f64>> = Vec::new();
    let mut weights: Vec<f64> = Vec::new();
    let mut residual = sum.clone();
    for _ in 0..100 + 20 * columns.len() {
        let length = dot(&residual, &residual).sqrt();
        if active.len() == columns.len() || length <= 1e-12 * count {
            return false;
        }
        // The residual is a separating direction, unless some row lies on its wrong side.
        let mut least_margin = -ON_THE_PLANE * length;
        let mut worst_row = None;
        for_each_unit(rows, columns, |row| {
            let margin = dot(row, &residual);
            if margin < least_margin {
                least_margin = margin;
                worst_row = Some(row.to_vec());
            }
        });
        let Some(row) = worst_row else { return true };
        active.push(row);
        weights.push(0.0);
        // Move towards the best weights. A row whose weight reaches zero on the way is no longer active.
        loop {
            let (best, left) = best_weights(&active, &sum);
            let share_until_zero = |i: usize| (i, weights[i] / (weights[i] - best[i]));
            let blocking = (0..active.len())
                .filter(|i| best[*i] <= 0.0)
                .map(share_until_zero);
            let Some((leaving, share)) = blocking.min_by(|a, b| a.1.total_cmp(&b.1)) else {
                weights = best;
                residual = left;
                break;
            };
            weights
                .iter_mut()
                .zip(best)
                .for_each(|(weight, best)| *weight += share * (best - *weight));
            active.remove(leaving);
            weights.remove(leaving);
        }
    }
    false
}

/// Sets of predictors that separate the outcomes, and have none to spare. The first `intercepts` columns are in
/// every set, and predictors are counted from the column after them. Each predictor is in one set at most.
pub fn causes(rows: &impl SignedRows, intercepts: usize) -> Vec<Vec<usize>> {
    let separates = |predictors: &[usize]| {
        let columns: Vec<usize> = (0..intercepts)
            .chain(predictors.iter().map(|own| own + intercepts))
            .collect();
        separate(rows, &columns)
    };
    let (alone, mut rest): (Vec<usize>, Vec<usize>) =
        (0..rows.width() - intercepts).partition(|own| separates(&[*own]));
    let mut causes: Vec<Vec<usize>> = alone.into_iter().map(|own| vec![own]).collect();
    while !rest.is_empty() && separates(&rest) {
        let mut needed = rest.clone();
        for spared in &rest {
            let others: Vec<usize> = needed.iter().copied().filter(|own| own != spared).collect();
            if !others.is_empty() && separates(&others) {
                needed = others;
            }
        }
        rest.retain(|own| !needed.contains(own));
        causes.push(needed);
    }
    causes
}

/// Whether a column is a combination of the others, to this share of its square. No outlier decides that either.
pub fn are_collinear(rows: &impl SignedRows, tolerance: f64) -> bool {
    let width = rows.width();
    let mut products = Matrix::zeros(width, width);
    for_each_unit(rows, &(0..width).collect::<Vec<usize>>(), |row| {
        products.add_outer(row, 1.0)
    });
    Cholesky::of(&products, tolerance).is_none()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        /// If a line splits points with whole coordinates, so does one through two of them.
        #[test]
        fn agrees_with_trying_every_line(points in prop::collection::vec((any::<bool>(), -3..4i32, -3..4i32), 4..12)) {
            let sign = |event: bool| if event { 1 } else { -1 };
            let splits = |a: &(bool, i32, i32), b: &(bool, i32, i32)| {
                let margins = || points.iter().map(|p| sign(p.0) * ((b.1 - a.1) * (p.2 - a.2) - (b.2 - a.2) * (p.1 - a.1)));
                margins().all(|margin| margin >= 0) && margins().any(|margin| margin > 0)
            };
            let rows: Vec<Vec<f64>> = points.iter().map(|p| [1, p.1, p.2].map(|x| f64::from(sign(p.0) * x)).into()).collect();
            let rows = Matrix::from_rows(&rows);
            prop_assume!(!are_collinear(&rows, 1e-11));
            prop_assert_eq!(separate(&rows, &[0, 1, 2]), points.iter().any(|a| points.iter().any(|b| splits(a, b))));
        }
    }
}
