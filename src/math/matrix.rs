//! Dense matrices whose products give the same bits on every CPU.
//!
//! `ndarray` stores, indexes and slices them. The products are ours, because its own choose FMA at run time.

use std::ops::{Index, IndexMut};

use nalgebra::{DMatrix, SymmetricEigen};
use ndarray::{Array2, Axis, Slice};

use super::lanes::vectorised;
use super::moments::{add_scaled, dot};

const BY_ROWS: &str = "a matrix is stored by rows, without gaps";

/// Stored by rows, so that each row is a slice.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Matrix(Array2<f64>);

vectorised! {
    fn row_products(a: &[&[f64]], b: &[&[f64]], is_symmetric: bool) -> Vec<f64> {
        let mut products = Vec::with_capacity(a.len() * b.len());
        for (i, left) in a.iter().enumerate() {
            for (j, right) in b.iter().enumerate() {
                let is_known = is_symmetric && j < i;
                products.push(if is_known { products[j * b.len() + i] } else { dot(left, right) });
            }
        }
        products
    }
}

impl Matrix {
    /// From one row after another.
    pub fn from_values(height: usize, width: usize, values: Vec<f64>) -> Self {
        Self(Array2::from_shape_vec((height, width), values).expect("the values fill the matrix"))
    }

    /// Calls `f` row by row.
    pub fn from_fn(height: usize, width: usize, mut f: impl FnMut(usize, usize) -> f64) -> Self {
        let mut values = Vec::with_capacity(height * width);
        for i in 0..height {
            values.extend((0..width).map(|j| f(i, j)));
        }
        Self::from_values(height, width, values)
    }

    pub fn zeros(height: usize, width: usize) -> Self {
        Self(Array2::zeros((height, width)))
    }

    /// The rows must be equally long.
    pub fn from_rows(rows: &[Vec<f64>]) -> Self {
        Self::from_values(rows.len(), rows.first().map_or(0, Vec::len), rows.concat())
    }

    #[inline(always)]
    pub fn height(&self) -> usize {
        self.0.dim().0
    }

    #[inline(always)]
    pub fn width(&self) -> usize {
        self.0.dim().1
    }

    #[inline(always)]
    pub fn values(&self) -> &[f64] {
        self.0.as_slice().expect(BY_ROWS)
    }

    #[inline(always)]
    pub fn values_mut(&mut self) -> &mut [f64] {
        self.0.as_slice_mut().expect(BY_ROWS)
    }

    #[inline(always)]
    pub fn row(&self, i: usize) -> &[f64] {
        &self.values()[i * self.width()..][..self.width()]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, i: usize) -> &mut [f64] {
        let width = self.width();
        &mut self.values_mut()[i * width..][..width]
    }

    #[inline(always)]
    pub fn rows(&self) -> impl Iterator<Item = &[f64]> {
        let values = self.values();
        let width = self.width();
        (0..self.height()).map(move |i| &values[i * width..][..width])
    }

    /// None if there is no column.
    #[inline(always)]
    pub fn rows_mut(&mut self) -> impl Iterator<Item = &mut [f64]> {
        let width = self.width().max(1);
        self.values_mut().chunks_mut(width)
    }

    pub fn diagonal(&self) -> Vec<f64> {
        self.0.diag().to_vec()
    }

    /// Overwrites the rows from `first` on with those of `block`.
    pub fn set_rows(&mut self, first: usize, block: &Self) {
        self.0
            .slice_axis_mut(Axis(0), Slice::from(first..first + block.height()))
            .assign(&block.0);
    }

    /// `f` takes an entry's row, column and value.
    #[must_use]
    pub fn map(&self, mut f: impl FnMut(usize, usize, f64) -> f64) -> Self {
        let mut values = Vec::with_capacity(self.0.len());
        for (i, row) in self.rows().enumerate() {
            values.extend(row.iter().enumerate().map(|(j, value)| f(i, j, *value)));
        }
        Self::from_values(self.height(), self.width(), values)
    }

    /// `f` takes the position and the value of each entry on the diagonal. The others stay.
    #[must_use]
    pub fn map_diagonal(&self, mut f: impl FnMut(usize, f64) -> f64) -> Self {
        self.map(|i, j, value| if i == j { f(i, value) } else { value })
    }

    /// `f` must give equally long rows.
    #[must_use]
    pub fn map_rows(&self, f: impl FnMut(&[f64]) -> Vec<f64>) -> Self {
        Self::from_rows(&self.rows().map(f).collect::<Vec<_>>())
    }

    #[must_use]
    pub fn transposed(&self) -> Self {
        Self::from_fn(self.width(), self.height(), |i, j| self[(j, i)])
    }

    /// A B', the product of each row with each row of `other`.
    #[must_use]
    pub fn times_transposed(&self, other: &Self) -> Self {
        let left: Vec<&[f64]> = self.rows().collect();
        let right: Vec<&[f64]> = other.rows().collect();
        Self::from_values(
            left.len(),
            right.len(),
            row_products(&left, &right, std::ptr::eq(self, other)),
        )
    }

    #[must_use]
    pub fn times(&self, other: &Self) -> Self {
        self.times_transposed(&other.transposed())
    }

    pub fn apply(&self, vector: &[f64]) -> Vec<f64> {
        self.rows().map(|row| dot(row, vector)).collect()
    }

    /// Adds `weight` times the outer product of a vector.
    pub fn add_outer(&mut self, vector: &[f64], weight: f64) {
        for (row, factor) in self.rows_mut().zip(vector) {
            add_scaled(row, vector, weight * factor);
        }
    }

    /// Of a square matrix: these rows and the same columns.
    #[must_use]
    pub fn reordered(&self, order: &[usize]) -> Self {
        Self::from_fn(order.len(), order.len(), |i, j| self[(order[i], order[j])])
    }

    /// Of a symmetric matrix: the eigenvalues from the greatest down, and an eigenvector in each row.
    /// Each vector's entries have a sum from zero up. `None` if an entry is not finite.
    pub fn eigen(&self) -> Option<(Vec<f64>, Self)> {
        if self.0.is_empty() || !self.values().iter().all(|value| value.is_finite()) {
            return None;
        }
        let size = self.height();
        let matrix = DMatrix::from_row_slice(size, self.width(), self.values());
        let found = SymmetricEigen::try_new(matrix, f64::EPSILON, 100 * size + 100)?;
        let mut order: Vec<usize> = (0..size).collect();
        order.sort_by(|a, b| found.eigenvalues[*b].total_cmp(&found.eigenvalues[*a]));
        let signs: Vec<f64> = order
            .iter()
            .map(|k| found.eigenvectors.column(*k).iter().sum::<f64>().signum())
            .collect();
        let values = order.iter().map(|k| found.eigenvalues[*k]).collect();
        let vectors = Self::from_fn(size, size, |i, j| {
            signs[i] * found.eigenvectors[(j, order[i])]
        });
        Some((values, vectors))
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = f64;

    #[inline(always)]
    fn index(&self, (i, j): (usize, usize)) -> &f64 {
        &self.0[(i, j)]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    #[inline(always)]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut f64 {
        &mut self.0[(i, j)]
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
        fn products_agree_with_plain_sums(height in 1..12usize, inner in 1..30usize, seed in 0..1000u64) {
            let mut random = Seed::new(seed, "product").stream(0);
            let a = Matrix::from_fn(height, inner, |_, _| random.below(19) as f64 - 9.0);
            let b = Matrix::from_fn(inner, 3, |_, _| random.below(19) as f64 - 9.0);
            let plain = |b: &Matrix| {
                Matrix::from_fn(height, b.width(), |i, j| (0..inner).map(|k| a[(i, k)] * b[(k, j)]).sum())
            };
            prop_assert_eq!(a.times(&b), plain(&b));
            prop_assert_eq!(a.times_transposed(&a), plain(&a.transposed()));
        }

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
