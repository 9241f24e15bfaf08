//! The nearest correlation matrix with no eigenvalue below a minimum, by the Newton method of Qi and Sun (2006).
//!
//! For a target diagonal d, the dual problem minimises ½ |(G + diag y)₊|² - d Σ y, where ₊ drops the negative
//! eigenvalues. At its minimum, (G + diag y)₊ is the nearest matrix to G.

use super::matrix::Matrix;
use super::moments::{add_scaled, dot};
use super::newton::{self, Iterate, Step, geometric};

/// G + diag y, decomposed.
struct Shifted {
    eigenvalues: Vec<f64>,
    /// An eigenvector in each column.
    basis: Matrix,
    objective: f64,
    gradient: Vec<f64>,
}

impl Shifted {
    /// The generalised Hessian times a vector.
    fn hessian_times(&self, vector: &[f64]) -> Vec<f64> {
        let eigenvectors = self.basis.transposed();
        // The divided difference of max(x, 0).
        let weight = |a: f64, b: f64| {
            if (a > 0.0) == (b > 0.0) {
                f64::from(a > 0.0)
            } else {
                a.max(b) / (a - b).abs()
            }
        };
        let rotated = eigenvectors
            .map(|_, j, entry| entry * vector[j])
            .times_transposed(&eigenvectors);
        let weighted =
            rotated.map(|a, b, entry| entry * weight(self.eigenvalues[a], self.eigenvalues[b]));
        let half_back = self.basis.times_transposed(&weighted);
        (0..vector.len())
            .map(|i| dot(half_back.row(i), self.basis.row(i)) + 1e-10 * vector[i])
            .collect()
    }

    /// The Newton step, by conjugate gradients.
    fn step(&self) -> Vec<f64> {
        let mut step = vec![0.0; self.gradient.len()];
        let mut residual: Vec<f64> = self.gradient.iter().map(|slope| -slope).collect();
        let mut direction = residual.clone();
        let mut squares = dot(&residual, &residual);
        let goal = squares * squares.clamp(1e-8, 1e-2);
        for _ in 0..200 {
            let curved = self.hessian_times(&direction);
            let length = squares / dot(&direction, &curved);
            add_scaled(&mut step, &direction, length);
            add_scaled(&mut residual, &curved, -length);
            let before = squares;
            squares = dot(&residual, &residual);
            if squares <= goal {
                break;
            }
            for (direction, residual) in direction.iter_mut().zip(&residual) {
                *direction = residual + squares / before * *direction;
            }
        }
        step
    }
}

struct DualProblem<'a> {
    /// G.
    matrix: &'a Matrix,
    /// d.
    diagonal: f64,
}

impl newton::Equations for DualProblem<'_> {
    type Evaluation = Shifted;

    fn most_steps(&self) -> usize {
        100
    }

    fn evaluate(&self, y: &[f64]) -> Option<Shifted> {
        let (eigenvalues, eigenvectors) =
            self.matrix.map_diagonal(|i, value| value + y[i]).eigen()?;
        let kept: Vec<f64> = eigenvalues.iter().map(|value| value.max(0.0)).collect();
        let basis = eigenvectors.transposed();
        let diagonal = basis.map(|_, _, entry| entry * entry).apply(&kept);
        let gradient = diagonal.iter().map(|entry| entry - self.diagonal).collect();
        let objective = 0.5 * dot(&kept, &kept) - self.diagonal * y.iter().sum::<f64>();
        Some(Shifted {
            eigenvalues,
            basis,
            objective,
            gradient,
        })
    }

    fn step(&self, now: &Iterate<Shifted>) -> Step {
        let is_flat = now
            .evaluation
            .gradient
            .iter()
            .all(|slope| slope.abs() < 1e-10);
        if is_flat {
            Step::Converged
        } else {
            Step::Towards(now.evaluation.step())
        }
    }

    fn lengths(&self, _: &[f64], _: &[f64]) -> impl Iterator<Item = f64> {
        geometric(1.0, 0.5).take(40)
    }

    /// Armijo's rule.
    fn accepts(&self, now: &Shifted, trial: &Shifted, step: &[f64], length: f64) -> bool {
        let rounding = 1e-13 * now.objective.abs();
        trial.objective <= now.objective + 1e-4 * length * dot(&now.gradient, step) + rounding
    }
}

/// Nearest in the Frobenius norm. A matrix that needs no repair comes back as it is. `None` if the search fails.
pub fn nearest_correlation(matrix: &Matrix, least: f64) -> Option<Matrix> {
    // Taking the minimum off the diagonal takes it off every eigenvalue.
    let lowered = matrix.map_diagonal(|_, value| value - least);
    if lowered.cholesky().is_some() {
        return Some(matrix.clone());
    }
    let problem = DualProblem {
        matrix: &lowered,
        diagonal: 1.0 - least,
    };
    let Shifted {
        eigenvalues, basis, ..
    } = newton::solve(&problem, vec![0.0; matrix.height()])?.evaluation;
    let root = basis.map(|_, j, entry| entry * eigenvalues[j].max(0.0).sqrt());
    Some(root.times_transposed(&root).map_diagonal(|_, _| 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::moments::correlation;
    use crate::math::random::Seed;

    #[test]
    fn gives_highams_example() {
        let found = nearest_correlation(
            &Matrix::from_fn(3, 3, |i, j| f64::from(i.abs_diff(j) < 2)),
            0.0,
        )
        .unwrap();
        assert!(
            (found[(0, 1)] - 0.76068985).abs() < 1e-8 && (found[(0, 2)] - 0.15729811).abs() < 1e-8
        );
    }

    #[test]
    fn lifts_a_singular_matrix_just_to_the_minimum() {
        let mut random = Seed::new(1, "window").stream(0);
        let returns = Matrix::from_fn(40, 4, |_, _| random.normal());
        let found = nearest_correlation(
            &Matrix::from_fn(40, 40, |i, j| correlation(returns.row(i), returns.row(j))),
            0.02,
        )
        .unwrap();
        assert!((found.eigen().unwrap().0[39] - 0.02).abs() < 1e-9);
    }
}
