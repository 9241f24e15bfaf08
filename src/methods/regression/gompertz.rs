//! The Gompertz curve of financial deepening, by Poisson quasi-likelihood.
//!
//! E[ratio] = exp((a + z'c) exp(g exp(b'y)) + f'x). The paper's equations 3 and 4 have unbalanced brackets,
//! and this is how they are read.

use rayon::prelude::*;

use super::{Cells, add_outer, add_scaled, standard_error};
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, mean};
use crate::math::optimise::{FREE, Objective, minimise};

/// The columns are y (three parts of income), then z, then x. The parameters are a, g, and one for each column.
#[derive(Clone, Debug)]
pub struct Curve {
    pub parameters: Vec<f64>,
    /// How many columns z has.
    pub saturating: usize,
}

impl Curve {
    /// The logarithm of the level that the curve tends to.
    pub fn ceiling(&self, row: &[f64]) -> f64 {
        self.parameters[0] + dot(&self.parameters[5..][..self.saturating], &row[3..])
    }

    /// The logarithm of the expected ratio, and in `slopes` its derivatives.
    fn index(&self, row: &[f64], slopes: &mut [f64]) -> f64 {
        let p = &self.parameters;
        let linear = 3 + self.saturating;
        let ceiling = self.ceiling(row);
        let inner = libm::exp(dot(&p[2..5], row));
        let outer = libm::exp(p[1] * inner);
        (slopes[0], slopes[1]) = (outer, ceiling * outer * inner);
        for (column, value) in row.iter().enumerate() {
            slopes[2 + column] = value
                * if column < 3 {
                    slopes[1] * p[1]
                } else if column < linear {
                    outer
                } else {
                    1.0
                };
        }
        ceiling * outer + dot(&p[2 + linear..], &row[linear..])
    }

    pub fn expected(&self, row: &[f64]) -> f64 {
        libm::exp(self.index(row, &mut vec![0.0; self.parameters.len()]))
    }

    /// With the medium and short parts of income and of each driver at zero.
    pub fn structural(&self, row: &[f64]) -> f64 {
        let is_long = |column: usize| {
            column == 0
                || (column >= 3
                    && (column < 3 + self.saturating || (column - self.saturating).is_multiple_of(3)))
        };
        self.expected(
            &row.iter()
                .enumerate()
                .map(|(column, value)| if is_long(column) { *value } else { 0.0 })
                .collect::<Vec<f64>>(),
        )
    }
}

/// Half the deviance, over the mean ratio.
struct Deviance<'a> {
    rows: &'a Matrix,
    ratios: &'a [f64],
    saturating: usize,
}

impl Deviance<'_> {
    /// Calls `each` with a row's position, its expected ratio and the derivatives of that ratio's logarithm.
    fn visit(&self, point: &[f64], mut each: impl FnMut(usize, f64, &[f64])) {
        let curve = Curve { parameters: point.to_vec(), saturating: self.saturating };
        let mut slopes = vec![0.0; point.len()];
        for (position, row) in self.rows.rows().enumerate() {
            each(position, libm::exp(curve.index(row, &mut slopes)), &slopes);
        }
    }

    fn information(&self, point: &[f64]) -> Matrix {
        let mut information = Matrix::zeros(point.len(), point.len());
        let unit = mean(self.ratios);
        self.visit(point, |_, expected, slopes| add_outer(&mut information, slopes, expected / unit));
        information
    }
}

impl Objective for Deviance<'_> {
    fn at(&self, point: &[f64]) -> (f64, Vec<f64>) {
        let mut total = 0.0;
        let mut gradient = vec![0.0; point.len()];
        let unit = mean(self.ratios);
        self.visit(point, |row, expected, slopes| {
            let ratio = self.ratios[row];
            total += expected - ratio + if ratio > 0.0 { ratio * libm::log(ratio / expected) } else { 0.0 };
            add_scaled(&mut gradient, slopes, (expected - ratio) / unit);
        });
        (total / unit, gradient)
    }

    fn curvature(&self, point: &[f64]) -> Vec<f64> {
        self.information(point).values().to_vec()
    }
}

pub struct Fitted {
    pub curve: Curve,
    /// Clustered by entity.
    pub std_errors: Vec<f64>,
    pub deviance: f64,
    pub null_deviance: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unfitted {
    /// The column at this position is constant, or a combination of earlier ones.
    Collinear(usize),
    NotConverged,
}

/// The best of nine starts.
pub fn fit(cells: &Cells, ratios: &[f64], saturating: usize) -> Result<Fitted, Unfitted> {
    let columns = cells.values.transposed();
    let centred = Matrix::from_rows(&columns.rows().map(crate::math::moments::centred).collect::<Vec<_>>());
    let products = centred.times_transposed(&centred);
    // A saturating series may also drive, so the two kinds are each checked apart.
    for own in [0..3, 3..3 + saturating, 3 + saturating..columns.height()] {
        let is_dependent = |last: &usize| {
            !crate::math::moments::vary(columns.row(*last))
                || products
                    .reordered(&(own.start..=*last).collect::<Vec<_>>())
                    .solve(vec![0.0; last + 1 - own.start], 1e-10)
                    .is_none()
        };
        own.clone().find(is_dependent).map_or(Ok(()), |column| Err(Unfitted::Collinear(column)))?;
    }
    let sizes: Vec<f64> =
        columns.rows().map(|column| (dot(column, column) / column.len() as f64).sqrt()).collect();
    let deviance =
        Deviance { rows: &cells.values.map(|_, column, value| value / sizes[column]), ratios, saturating };
    let count = 2 + sizes.len();
    let level = libm::log(mean(ratios));
    let start = |a: f64, g: f64, b: f64| [vec![a, g, b], vec![0.0; count - 3]].concat();
    let search = |choice: usize| {
        let g = [-0.2, -0.6, -1.5][choice / 3];
        let b = [-0.3, -1.5, -6.0][choice % 3];
        let outer =
            mean(&deviance.rows.rows().map(|row| libm::exp(g * libm::exp(b * row[0]))).collect::<Vec<f64>>());
        minimise(&deviance, &start(level / outer, g, b), &vec![FREE; count], 1e-11)
    };
    let found: Vec<_> = (0..9).into_par_iter().map(search).collect();
    let best = found
        .into_iter()
        .filter(|found| found.converged)
        .min_by(|a, b| a.value.total_cmp(&b.value))
        .ok_or(Unfitted::NotConverged)?;
    let mut scores = vec![vec![0.0; count]; cells.places.last().map_or(0, |place| place.0 + 1)];
    let unit = mean(ratios);
    deviance.visit(&best.point, |row, expected, slopes| {
        add_scaled(&mut scores[cells.places[row].0], slopes, (ratios[row] - expected) / unit)
    });
    let scores = Matrix::from_rows(
        &cells.clusters().map(|cluster| scores[cells.places[cluster.start].0].clone()).collect::<Vec<_>>(),
    );
    let information = deviance.information(&best.point);
    let scale = |k: usize| if k < 2 { 1.0 } else { 1.0 / sizes[k - 2] };
    let error = |k: usize| {
        standard_error(
            &(0..count).map(|own| f64::from(own == k) * scale(k)).collect::<Vec<f64>>(),
            &information,
            Some(&scores),
        )
    };
    Ok(Fitted {
        curve: Curve {
            parameters: best.point.iter().enumerate().map(|(k, value)| value * scale(k)).collect(),
            saturating,
        },
        std_errors: (0..count).map(error).collect(),
        deviance: 2.0 * unit * best.value,
        null_deviance: 2.0 * unit * deviance.at(&start(level, 0.0, 0.0)).0,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn recovers_simulated_parameters_within_its_clustered_errors() {
        let truth =
            Curve { parameters: vec![4.8, -0.5, -0.12, -0.05, 0.03, 0.2, -0.02, 0.01, 0.005], saturating: 1 };
        let mut random = Seed::new(1, "deepening").stream(0);
        let mut cells = Cells::default();
        let mut rows = Vec::new();
        let mut ratios = Vec::new();
        for country in 0..400 {
            let income = libm::exp(4.0 * random.uniform());
            let quality = random.normal();
            let own = 0.1 * random.normal();
            for year in 0..10 {
                let row = vec![
                    income + 0.1 * f64::from(year),
                    random.normal(),
                    random.normal(),
                    quality,
                    3.0 * random.normal(),
                    2.0 * random.normal(),
                    2.0 * random.normal(),
                ];
                ratios.push(truth.expected(&row) * (1.0 + own + 0.05 * random.normal()));
                cells.places.push((country, year));
                rows.push(row);
            }
        }
        let found = fit(&Cells { values: Matrix::from_rows(&rows), ..cells }, &ratios, 1).unwrap();
        for ((estimate, error), truth) in
            found.curve.parameters.iter().zip(&found.std_errors).zip(&truth.parameters)
        {
            assert!(
                (estimate - truth).abs() < 3.0 * error && *error < 0.25 * truth.abs(),
                "{estimate} {error} {truth}"
            );
        }
        assert_eq!(
            truth.structural(&rows[0]),
            truth.expected(&[rows[0][0], 0.0, 0.0, rows[0][3], rows[0][4], 0.0, 0.0])
        );
    }
}
