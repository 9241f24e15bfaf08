//! Regressions on a panel: the cells they use, and clustered errors.

pub mod averaging;
pub mod gompertz;
pub mod linear;
pub mod panel_logit;
pub mod quantile;
pub mod quantile_errors;
pub mod quantile_panel;
pub mod race;
pub mod redundancy;
pub mod shrunk_logit;
mod simplex;
pub mod surface;

use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::panel::{Entity, Frequency, Series, Track};

/// The cells in which every regressor has a value, by entity and then by period.
#[derive(Clone, Default)]
pub struct Cells {
    /// The position of the entity, and the period.
    pub places: Vec<(usize, i32)>,
    /// A row for each cell.
    pub values: Matrix,
}

impl Cells {
    pub fn new(regressors: &[&Series], entities: &[Entity]) -> Self {
        let mut places = Vec::new();
        let mut rows = Vec::new();
        for (position, entity) in entities.iter().enumerate() {
            let periods = regressors
                .first()
                .map_or(&[][..], |first| first.track(entity).periods());
            let columns: Vec<Vec<f64>> = regressors
                .iter()
                .map(|series| series.track(entity).along(periods))
                .collect();
            for (cell, period) in periods.iter().enumerate() {
                if columns.iter().any(|column| column[cell].is_nan()) {
                    continue;
                }
                places.push((position, *period));
                rows.push(columns.iter().map(|column| column[cell]).collect());
            }
        }
        Self {
            places,
            values: Matrix::from_rows(&rows),
        }
    }

    /// The cells for which `outcome` gives a value, and those values.
    pub fn with_outcomes(&self, outcome: impl Fn(usize, i32) -> Option<f64>) -> (Self, Vec<f64>) {
        let mut kept = Vec::new();
        let mut outcomes = Vec::new();
        for (cell, (entity, period)) in self.places.iter().enumerate() {
            if let Some(value) = outcome(*entity, *period) {
                kept.push(cell);
                outcomes.push(value);
            }
        }
        let places = kept.iter().map(|cell| self.places[*cell]).collect();
        let values = Matrix::from_fn(kept.len(), self.values.width(), |row, column| {
            self.values[(kept[row], column)]
        });
        (Self { places, values }, outcomes)
    }

    /// The positions of each entity's cells.
    pub fn clusters(&self) -> impl Iterator<Item = std::ops::Range<usize>> {
        self.places
            .chunk_by(|a, b| a.0 == b.0)
            .scan(0, |start, cells| {
                Some(std::mem::replace(start, *start + cells.len())..*start)
            })
    }

    /// The position of a cell's entity.
    pub fn entity(&self, cell: usize) -> usize {
        self.places[cell].0
    }

    /// `value` of each cell's position, as a series.
    pub fn series(
        &self,
        entities: &[Entity],
        frequency: Frequency,
        value: impl Fn(usize) -> f64,
    ) -> Series {
        let of_entity = |cells: std::ops::Range<usize>| {
            let entity = entities[self.entity(cells.start)].clone();
            let dated = cells.map(|cell| (self.places[cell].1, value(cell)));
            (
                entity,
                dated
                    .filter(|(_, value)| value.is_finite())
                    .collect::<Track>(),
            )
        };
        Series::new(frequency, self.clusters().map(of_entity))
    }
}

/// The standard error of a linear form in the parameters: from the information alone or, given each
/// cluster's score in a row, from the sandwich scaled by G / (G - 1).
pub fn standard_error(form: &[f64], information: &Matrix, scores: Option<&Matrix>) -> f64 {
    let Some(solved) = information.solve(form.to_vec(), 1e-14) else {
        return f64::NAN;
    };
    match scores.map(|scores| scores.apply(&solved)) {
        Some(influences) if influences.len() < 2 => f64::NAN,
        Some(influences) => (dot(&influences, &influences) * influences.len() as f64
            / (influences.len() - 1) as f64)
            .sqrt(),
        None => dot(form, &solved).sqrt(),
    }
}

pub fn logistic(index: f64) -> f64 {
    1.0 / (1.0 + libm::exp(-index))
}
