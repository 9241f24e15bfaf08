//! Impulse responses to one standard deviation of each shock, in Cholesky's order, and their bands.

use rayon::prelude::*;

use super::Var;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, quantile, sorted};
use crate::math::random::{Random, Seed};

/// Θ₀ = `impact`, and Θₕ = A₁ Θₕ₋₁ + A₂ Θₕ₋₂ + …. Each has a row for each variable, and a column for each shock.
fn responses(slopes: &Matrix, impact: &Matrix, horizon: usize) -> Vec<Matrix> {
    let m = impact.height();
    let mut all = vec![impact.clone()];
    for _ in 0..horizon {
        let mut next = Matrix::zeros(m, m);
        for (response, slopes) in next.rows_mut().zip(slopes.rows()) {
            let earlier = all.iter().rev().flat_map(Matrix::rows);
            earlier
                .zip(slopes)
                .for_each(|(earlier, slope)| add_scaled(response, earlier, *slope));
        }
        all.push(next);
    }
    all
}

impl Var {
    /// From 0 to `horizon`.
    pub fn responses(&self, horizon: usize) -> Vec<Matrix> {
        responses(&self.slopes, &self.impact, horizon)
    }

    /// The slopes and the impact, drawn from their normal and inverse Wishart posterior.
    fn draw(&self, random: &mut Random) -> Option<(Matrix, Matrix)> {
        let m = self.variables();
        // Bartlett's decomposition: T T' is Wishart with the identity as scale, so L (T T')⁻¹ L' is the covariance.
        let mut chi_square = |freedom: usize| {
            if freedom < 2 {
                libm::pow(random.normal(), 2.0)
            } else {
                random.chi_square(freedom as f64)
            }
        };
        let diagonal: Vec<f64> = (0..m)
            .map(|i| chi_square(self.freedom - i).sqrt())
            .collect();
        let bartlett = Matrix::from_fn(m, m, |i, j| {
            if j < i {
                random.normal()
            } else {
                f64::from(i == j) * diagonal[i]
            }
        });
        let wishart = bartlett.times_transposed(&bartlett);
        let scale = self.products.cholesky()?;
        let solved = scale
            .rows()
            .map(|row| wishart.solve(row.to_vec(), 0.0))
            .collect::<Option<Vec<_>>>()?;
        let impact = Matrix::from_rows(&solved)
            .times_transposed(&scale)
            .cholesky()?;

        let mut noise = Matrix::from_fn(m, self.slopes.width(), |_, _| random.normal());
        noise
            .rows_mut()
            .for_each(|row| self.precision.backward(row));
        let noise = impact.times(&noise);
        Some((self.slopes.map(|i, j, slope| slope + noise[(i, j)]), impact))
    }

    /// For each of the `levels`, that quantile of each response over so many `draws` (Sims and Zha, 1999).
    pub fn response_bands(
        &self,
        horizon: usize,
        levels: [f64; 2],
        draws: usize,
        seed: Seed,
    ) -> [Vec<Matrix>; 2] {
        let drawn = |number: usize| {
            self.draw(&mut seed.stream(number as u64))
                .map(|(slopes, impact)| responses(&slopes, &impact, horizon))
        };
        let all: Vec<Vec<Matrix>> = (0..draws).into_par_iter().filter_map(drawn).collect();
        let m = self.variables();
        let at = |step: usize| {
            let cells: Vec<Vec<f64>> = (0..m * m)
                .map(|cell| sorted(all.iter().map(|draw| draw[step].values()[cell]).collect()))
                .collect();
            levels
                .map(|level| Matrix::from_fn(m, m, |i, j| quantile(&cells[i * m + j], level)))
                .into()
        };
        let (low, high): (Vec<Matrix>, Vec<Matrix>) = (0..=horizon)
            .into_par_iter()
            .map(|step| -> (Matrix, Matrix) { at(step) })
            .unzip();
        [low, high]
    }
}
