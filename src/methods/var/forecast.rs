//! Forecasts, given the fit and some future values (Waggoner and Zha, 1999).
//!
//! The future differs from its mean by M ε, where ε are the standard normal shocks of all periods, and M has the
//! responses. Conditions say that R ε = r for some rows R of M. Then ε has the mean R'(R R')⁻¹ r, and the variance
//! I − R'(R R')⁻¹ R.

use super::Var;
use crate::math::cholesky::Cholesky;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, dot};

/// A condition follows from the earlier ones when they leave it only this share of its variance.
const IMPLIED: f64 = 1e-12;

#[derive(Clone, Copy, Debug)]
pub struct Condition {
    /// 0 for the first period of the forecast.
    pub step: usize,
    pub variable: usize,
    pub value: f64,
}

/// Each has a row for each step, and a column for each variable.
pub struct Forecast {
    pub mean: Matrix,
    pub standard_deviation: Matrix,
    /// The likeliest that meet the conditions, in standard deviations.
    pub shocks: Matrix,
}

impl Var {
    /// `past` has y(T), y(T − 1), … in a row. `None` if the fit leaves the conditions no room to differ.
    pub fn forecast(
        &self,
        past: &[f64],
        steps: usize,
        conditions: &[Condition],
    ) -> Option<Forecast> {
        let m = self.variables();
        let mut past = past.to_vec();
        let mut free = Matrix::zeros(steps, m);
        for row in free.rows_mut() {
            row.copy_from_slice(&self.predict(&past));
            past.rotate_right(m);
            past[..m].copy_from_slice(row);
        }
        let responses = self.responses(steps - 1);
        let row_of_m = |step: usize, variable: usize| {
            let mut row: Vec<f64> = responses[..=step]
                .iter()
                .rev()
                .flat_map(|response| response.row(variable))
                .copied()
                .collect();
            row.resize(steps * m, 0.0);
            row
        };
        let rows: Vec<Vec<f64>> = conditions
            .iter()
            .map(|condition| row_of_m(condition.step, condition.variable))
            .collect();
        let factor = Cholesky::of(
            &Matrix::from_fn(rows.len(), rows.len(), |i, j| dot(&rows[i], &rows[j])),
            IMPLIED,
        )?;
        let mut weights: Vec<f64> = conditions
            .iter()
            .map(|condition| condition.value - free[(condition.step, condition.variable)])
            .collect();
        factor.solve(&mut weights);
        let mut shocks = vec![0.0; steps * m];
        rows.iter()
            .zip(&weights)
            .for_each(|(row, weight)| add_scaled(&mut shocks, row, *weight));

        let mut mean =
            free.map(|step, variable, free| free + dot(&row_of_m(step, variable), &shocks));
        let mut standard_deviation = Matrix::from_fn(steps, m, |step, variable| {
            let own = row_of_m(step, variable);
            let explained =
                factor.inverse_form(&mut rows.iter().map(|row| dot(row, &own)).collect::<Vec<_>>());
            (dot(&own, &own) - explained).max(0.0).sqrt()
        });
        for Condition {
            step,
            variable,
            value,
        } in conditions
        {
            mean[(*step, *variable)] = *value;
            standard_deviation[(*step, *variable)] = 0.0;
        }
        Some(Forecast {
            mean,
            standard_deviation,
            shocks: Matrix::from_values(steps, m, shocks),
        })
    }
}
