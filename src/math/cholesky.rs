//! The Cholesky factor of a small symmetric matrix, with a test of rank that ignores units.

use super::matrix::Matrix;

/// The lower factor L of a positive definite matrix L L'.
#[derive(Clone, Debug, Default)]
pub struct Cholesky {
    size: usize,
    /// By rows. A search factors millions of matrices of changing size, and a plain vector keeps its allocation.
    lower: Vec<f64>,
}

/// Givens' rotation of a plane.
#[derive(Clone, Copy)]
pub struct Rotation {
    cosine: f64,
    sine: f64,
}

impl Rotation {
    pub fn apply(self, x: &mut f64, y: &mut f64) {
        let rotated_x = self.cosine * *x + self.sine * *y;
        *y = self.cosine * *y - self.sine * *x;
        *x = rotated_x;
    }

    pub fn inverse(self) -> Self {
        Self {
            sine: -self.sine,
            ..self
        }
    }
}

impl Cholesky {
    /// The factor of a matrix of zeros, to which [`Self::add_outer`] adds.
    pub fn zero(size: usize) -> Self {
        Self {
            size,
            lower: vec![0.0; size * size],
        }
    }

    /// `None` where [`Self::refactor`] fails.
    pub fn of(matrix: &Matrix, tolerance: f64) -> Option<Self> {
        let mut factor = Self::default();
        factor
            .refactor(matrix.values(), matrix.height(), tolerance)
            .then_some(factor)
    }

    /// Factors the matrix whose lower triangle, by rows, is in `matrix`, reusing this one's storage.
    ///
    /// Fails when the earlier columns explain all but `tolerance` of a column's diagonal entry.
    #[must_use]
    pub fn refactor(&mut self, matrix: &[f64], size: usize, tolerance: f64) -> bool {
        self.size = size;
        self.lower.clear();
        self.lower.resize(size * size, 0.0);
        for i in 0..size {
            for j in 0..=i {
                let known: f64 = (0..j)
                    .map(|k| self.lower[i * size + k] * self.lower[j * size + k])
                    .sum();
                let rest = matrix[i * size + j] - known;
                self.lower[i * size + j] = if j < i {
                    rest / self.lower[j * size + j]
                } else if rest > tolerance * matrix[i * size + i] && rest > 0.0 {
                    rest.sqrt()
                } else {
                    return false;
                };
            }
        }
        true
    }

    /// Adds v v' to L L' by rotations, and tells `each` of them with its column. Overwrites `vector`.
    pub fn add_outer(&mut self, vector: &mut [f64], mut each: impl FnMut(usize, Rotation)) {
        for column in 0..self.size {
            if vector[column] == 0.0 {
                continue;
            }
            let pivot = self.lower[column * self.size + column];
            let length = libm::hypot(pivot, vector[column]);
            let rotation = Rotation {
                cosine: pivot / length,
                sine: vector[column] / length,
            };
            for (row, entry) in self
                .lower
                .chunks_mut(self.size)
                .zip(&mut *vector)
                .skip(column)
            {
                rotation.apply(&mut row[column], entry);
            }
            each(column, rotation);
        }
    }

    pub fn into_lower(self) -> Matrix {
        Matrix::from_values(self.size, self.size, self.lower)
    }

    /// Replaces `vector` by L⁻¹ `vector`.
    pub fn forward(&self, vector: &mut [f64]) {
        for i in 0..self.size {
            let row = &self.lower[i * self.size..][..=i];
            let known: f64 = row[..i].iter().zip(&*vector).map(|(l, v)| l * v).sum();
            vector[i] = (vector[i] - known) / row[i];
        }
    }

    /// Replaces `vector` by the solution x of L L' x = `vector`.
    pub fn solve(&self, vector: &mut [f64]) {
        self.forward(vector);
        self.backward(vector);
    }

    /// Replaces `vector` by L'⁻¹ `vector`.
    pub fn backward(&self, vector: &mut [f64]) {
        let n = self.size;
        for i in (0..n).rev() {
            let known: f64 = (i + 1..n).map(|k| self.lower[k * n + i] * vector[k]).sum();
            vector[i] = (vector[i] - known) / self.lower[i * n + i];
        }
    }

    /// v' (L L')⁻¹ v. Overwrites `vector`.
    pub fn inverse_form(&self, vector: &mut [f64]) -> f64 {
        self.forward(vector);
        vector.iter().map(|v| v * v).sum()
    }
}

impl Matrix {
    /// The lower Cholesky factor, if the matrix is positive definite.
    pub fn cholesky(&self) -> Option<Self> {
        Cholesky::of(self, 1e-14).map(Cholesky::into_lower)
    }

    /// The solution for a positive definite matrix, unless the other columns explain all but `tolerance` of one.
    pub fn solve(&self, mut vector: Vec<f64>, tolerance: f64) -> Option<Vec<f64>> {
        Cholesky::of(self, tolerance)?.solve(&mut vector);
        Some(vector)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn solves_a_system() {
        let mut factor = Cholesky::default();
        assert!(factor.refactor(&[4.0, 0.0, 2.0, 10.0], 2, 1e-12));
        let mut x = [8.0, 22.0];
        factor.solve(&mut x);
        assert_eq!(x, [1.0, 2.0]);
        assert_eq!(factor.inverse_form(&mut [8.0, 22.0]), 52.0);
    }

    #[test]
    fn rank_does_not_depend_on_units() {
        let mut factor = Cholesky::default();
        assert!(factor.refactor(&[1e20, 0.0, 0.5, 1e-20], 2, 1e-12));
        assert!(!factor.refactor(&[1e20, 0.0, 1.0, 1e-20], 2, 1e-12));
    }
}
