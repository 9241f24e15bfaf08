//! The nearest correlation matrix with no eigenvalue below a minimum, by the Newton method of Qi and Sun (2006).

use super::matrix::Matrix;
use super::moments::dot;

/// The matrix with a dual vector added to its diagonal, decomposed.
struct Shifted {
    dual: Vec<f64>,
    values: Vec<f64>,
    /// An eigenvector in each column.
    basis: Matrix,
    objective: f64,
    gradient: Vec<f64>,
}

impl Shifted {
    fn new(matrix: &Matrix, dual: Vec<f64>, diagonal: f64) -> Option<Self> {
        let (values, vectors) =
            matrix.map(|i, j, value| if i == j { value + dual[i] } else { value }).eigen()?;
        let (kept, basis): (Vec<f64>, _) =
            (values.iter().map(|value| value.max(0.0)).collect(), vectors.transposed());
        let gradient = basis
            .map(|_, _, entry| entry * entry)
            .apply(&kept)
            .into_iter()
            .map(|entry| entry - diagonal)
            .collect();
        Some(Self {
            objective: 0.5 * dot(&kept, &kept) - diagonal * dual.iter().sum::<f64>(),
            dual,
            values,
            basis,
            gradient,
        })
    }

    /// The generalised Hessian times a vector.
    fn curve(&self, vector: &[f64]) -> Vec<f64> {
        let values = &self.values;
        let across = self.basis.transposed();
        let weight = |a: f64, b: f64| {
            if (a > 0.0) == (b > 0.0) { f64::from(a > 0.0) } else { a.max(b) / (a - b).abs() }
        };
        let inner = across
            .map(|_, j, entry| entry * vector[j])
            .times_transposed(&across)
            .map(|a, b, entry| entry * weight(values[a], values[b]));
        let outer = self.basis.times_transposed(&inner);
        (0..vector.len()).map(|i| dot(outer.row(i), self.basis.row(i)) + 1e-10 * vector[i]).collect()
    }

    /// The Newton step, by conjugate gradients.
    fn step(&self) -> Vec<f64> {
        let (mut step, mut residual): (Vec<f64>, Vec<f64>) =
            self.gradient.iter().map(|slope| (0.0, -slope)).unzip();
        let mut direction = residual.clone();
        let mut size = dot(&residual, &residual);
        let goal = size * size.clamp(1e-8, 1e-2);
        for _ in 0..200 {
            let curved = self.curve(&direction);
            let length = size / dot(&direction, &curved);
            (0..step.len()).for_each(|i| {
                (step[i], residual[i]) = (step[i] + length * direction[i], residual[i] - length * curved[i])
            });
            let before = std::mem::replace(&mut size, dot(&residual, &residual));
            if size <= goal {
                break;
            }
            (0..step.len()).for_each(|i| direction[i] = residual[i] + size / before * direction[i]);
        }
        step
    }
}

/// Nearest in the Frobenius norm. A matrix that needs no repair comes back as it is. `None` if the search fails.
pub fn nearest_correlation(matrix: &Matrix, least: f64) -> Option<Matrix> {
    let lowered = matrix.map(|i, j, value| if i == j { value - least } else { value });
    if lowered.cholesky().is_some() {
        return Some(matrix.clone());
    }
    let mut now = Shifted::new(&lowered, vec![0.0; matrix.height()], 1.0 - least)?;
    for _ in 0..100 {
        if now.gradient.iter().all(|slope| slope.abs() < 1e-10) {
            let root = now.basis.map(|_, j, entry| entry * now.values[j].max(0.0).sqrt());
            return Some(root.times_transposed(&root).map(|i, j, value| if i == j { 1.0 } else { value }));
        }
        let step = now.step();
        now = std::iter::successors(Some(1.0), |length| Some(length / 2.0)).take(40).find_map(|length| {
            let trial = Shifted::new(
                &lowered,
                now.dual.iter().zip(&step).map(|(dual, step)| dual + length * step).collect(),
                1.0 - least,
            )?;
            (trial.objective
                <= now.objective + 1e-4 * length * dot(&now.gradient, &step) + 1e-13 * now.objective.abs())
            .then_some(trial)
        })?;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::moments::correlation;
    use crate::math::random::Seed;

    #[test]
    fn gives_highams_example() {
        let found =
            nearest_correlation(&Matrix::from_fn(3, 3, |i, j| f64::from(i.abs_diff(j) < 2)), 0.0).unwrap();
        assert!((found[(0, 1)] - 0.76068985).abs() < 1e-8 && (found[(0, 2)] - 0.15729811).abs() < 1e-8);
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
