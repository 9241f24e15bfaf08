//! Dense matrices whose products give the same bits on every CPU.

use std::ops::{Index, IndexMut};

use nalgebra::{DMatrix, SymmetricEigen};

use super::lanes::vectorised;
use super::moments::dot;

/// Stored by rows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Matrix {
    height: usize,
    width: usize,
    values: Vec<f64>,
}

vectorised! {
    fn row_products(a: &Matrix, b: &Matrix) -> Vec<f64> {
        let mut products = Vec::with_capacity(a.height * b.height);
        for i in 0..a.height {
            for j in 0..b.height {
                products.push(if std::ptr::eq(a, b) && j < i { products[j * b.height + i] } else { dot(a.row(i), b.row(j)) });
            }
        }
        products
    }
}

impl Matrix {
    pub fn from_fn(height: usize, width: usize, mut f: impl FnMut(usize, usize) -> f64) -> Self {
        let mut values = Vec::with_capacity(height * width);
        (0..height).for_each(|i| values.extend((0..width).map(|j| f(i, j))));
        Self { height, width, values }
    }

    pub fn zeros(height: usize, width: usize) -> Self {
        Self { height, width, values: vec![0.0; height * width] }
    }

    /// The rows must be equally long.
    pub fn from_rows(rows: &[Vec<f64>]) -> Self {
        Self { height: rows.len(), width: rows.first().map_or(0, Vec::len), values: rows.concat() }
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn values(&self) -> &[f64] {
        &self.values
    }

    pub fn values_mut(&mut self) -> &mut [f64] {
        &mut self.values
    }

    #[inline(always)]
    pub fn row(&self, i: usize) -> &[f64] {
        &self.values[i * self.width..][..self.width]
    }

    pub fn rows(&self) -> impl Iterator<Item = &[f64]> {
        (0..self.height).map(|i| self.row(i))
    }

    #[must_use]
    pub fn map(&self, mut f: impl FnMut(usize, usize, f64) -> f64) -> Self {
        Self::from_fn(self.height, self.width, |i, j| f(i, j, self[(i, j)]))
    }

    #[must_use]
    pub fn transposed(&self) -> Self {
        Self::from_fn(self.width, self.height, |i, j| self[(j, i)])
    }

    /// A B', the product of each row with each row of `other`.
    #[must_use]
    pub fn times_transposed(&self, other: &Self) -> Self {
        Self { height: self.height, width: other.height, values: row_products(self, other) }
    }

    #[must_use]
    pub fn times(&self, other: &Self) -> Self {
        self.times_transposed(&other.transposed())
    }

    pub fn apply(&self, vector: &[f64]) -> Vec<f64> {
        self.rows().map(|row| dot(row, vector)).collect()
    }

    /// Of a square matrix: these rows and the same columns.
    #[must_use]
    pub fn reordered(&self, order: &[usize]) -> Self {
        Self::from_fn(order.len(), order.len(), |i, j| self[(order[i], order[j])])
    }

    /// Of a symmetric matrix: the eigenvalues from the greatest down, and an eigenvector in each row.
    /// Each vector's entries have a sum from zero up. `None` if an entry is not finite.
    pub fn eigen(&self) -> Option<(Vec<f64>, Self)> {
        let matrix = Some(DMatrix::from_row_slice(self.height, self.width, &self.values))
            .filter(|matrix| !matrix.is_empty() && matrix.iter().all(|value| value.is_finite()))?;
        let found = SymmetricEigen::try_new(matrix, f64::EPSILON, 100 * self.height + 100)?;
        let mut order: Vec<usize> = (0..self.height).collect();
        order.sort_by(|a, b| found.eigenvalues[*b].total_cmp(&found.eigenvalues[*a]));
        let signs: Vec<f64> =
            order.iter().map(|k| found.eigenvectors.column(*k).iter().sum::<f64>().signum()).collect();
        Some((
            order.iter().map(|k| found.eigenvalues[*k]).collect(),
            Self::from_fn(self.height, self.height, |i, j| signs[i] * found.eigenvectors[(j, order[i])]),
        ))
    }

    /// The lower Cholesky factor, if the matrix is positive definite.
    pub fn cholesky(&self) -> Option<Self> {
        let mut factor = super::cholesky::Cholesky::default();
        factor
            .refactor(&self.values, self.height, 1e-14)
            .then(|| Self { values: factor.into_lower(), ..*self })
    }

    /// The solution for a positive definite matrix, unless the other columns explain all but `tolerance` of one.
    pub fn solve(&self, mut vector: Vec<f64>, tolerance: f64) -> Option<Vec<f64>> {
        let mut factor = super::cholesky::Cholesky::default();
        factor
            .refactor(&self.values, self.height, tolerance)
            .then(|| factor.solve(&mut vector))
            .map(|()| vector)
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = f64;

    #[inline(always)]
    fn index(&self, (i, j): (usize, usize)) -> &f64 {
        &self.values[i * self.width + j]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    #[inline(always)]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut f64 {
        &mut self.values[i * self.width + j]
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::random::Seed;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn eigenvectors_rebuild_a_matrix_of_any_rank(size in 1..24usize, rank in 1..24usize, seed in 0..1000u64, fading in 0.0..3.0f64) {
            let mut random = Seed::new(seed, "matrix").stream(0);
            let root = Matrix::from_fn(size, rank, |_, j| random.normal() * libm::exp(-fading * j as f64));
            let matrix = root.times_transposed(&root);
            let (values, vectors) = matrix.eigen().unwrap();
            let rebuilt = vectors.map(|i, _, entry| entry * values[i]).transposed().times(&vectors);
            prop_assert!(rebuilt.values().iter().zip(matrix.values()).all(|(a, b)| (a - b).abs() < 1e-12 * values[0]));
        }
    }
}
