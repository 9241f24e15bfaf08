//! The Cholesky factor of a small symmetric matrix, with a test of rank that ignores units.

/// The lower factor L of a positive definite matrix L L', stored by rows.
#[derive(Clone, Debug, Default)]
pub struct Cholesky {
    size: usize,
    lower: Vec<f64>,
}

impl Cholesky {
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
                let known: f64 = (0..j).map(|k| self.lower[i * size + k] * self.lower[j * size + k]).sum();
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

    pub fn into_lower(self) -> Vec<f64> {
        self.lower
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
