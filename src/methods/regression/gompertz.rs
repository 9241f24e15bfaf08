//! The Gompertz curve of financial deepening, by Poisson quasi-likelihood.
//!
//! E[ratio] = exp((α + z'c) exp(γ exp(β'y)) + φ'x), where y is income, z moves the saturation level, and x drives
//! the ratio. Equations 3 and 4 of BBVA working paper 15/02 have unbalanced brackets, and this is how they are read.

use rayon::prelude::*;

use super::{Cells, standard_error};
use crate::math::cholesky::Cholesky;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, centred, dot, mean, vary};
use crate::math::optimise::{FREE, Minimum, Objective, minimise};

/// Income and each driver have a long, a medium and a short part, in that order.
const PARTS: usize = 3;
/// α and γ, the parameters that belong to no column.
const SHAPE_PARAMETERS: usize = 2;

/// A row of data, or the coefficients of its columns.
struct Columns<'a> {
    /// y, or β.
    income: &'a [f64],
    /// z, or c.
    saturation: &'a [f64],
    /// x, or φ.
    drivers: &'a [f64],
}

/// The columns are y, then z, then x. The parameters are α, γ, and one for each column.
#[derive(Clone, Debug)]
pub struct Curve {
    pub parameters: Vec<f64>,
    /// How many columns z has.
    pub saturating: usize,
}

impl Curve {
    pub fn alpha(&self) -> f64 {
        self.parameters[0]
    }

    pub fn gamma(&self) -> f64 {
        self.parameters[1]
    }

    fn split<'a>(&self, row: &'a [f64]) -> Columns<'a> {
        let (income, rest) = row.split_at(PARTS);
        let (saturation, drivers) = rest.split_at(self.saturating);
        Columns {
            income,
            saturation,
            drivers,
        }
    }

    fn coefficients(&self) -> Columns<'_> {
        self.split(&self.parameters[SHAPE_PARAMETERS..])
    }

    /// α + z'c, the logarithm of the level that the curve tends to.
    pub fn ceiling(&self, row: &[f64]) -> f64 {
        self.alpha() + dot(self.coefficients().saturation, self.split(row).saturation)
    }

    /// The ratio that the mean of `rows` tends to as income grows, before drivers.
    pub fn level(&self, rows: &Matrix) -> f64 {
        libm::exp(mean(
            &rows
                .rows()
                .map(|row| self.ceiling(row))
                .collect::<Vec<f64>>(),
        ))
    }

    /// Whether it rises to its ceiling with long-run income, which takes γ and that β below zero.
    pub fn rises(&self) -> bool {
        self.gamma() < 0.0 && self.coefficients().income[0] < 0.0
    }

    /// The logarithm of the expected ratio. Sets `slopes` to its derivative in each parameter.
    fn index(&self, row: &[f64], slopes: &mut Vec<f64>) -> f64 {
        let Columns {
            income: beta,
            drivers: phi,
            ..
        } = self.coefficients();
        let Columns {
            income: y,
            saturation: z,
            drivers: x,
        } = self.split(row);
        let gamma = self.gamma();
        let ceiling = self.ceiling(row);
        let decay = libm::exp(dot(beta, y));
        let share_of_ceiling = libm::exp(gamma * decay);
        let in_gamma = ceiling * share_of_ceiling * decay;
        slopes.clear();
        slopes.extend([share_of_ceiling, in_gamma]);
        slopes.extend(y.iter().map(|y| y * (in_gamma * gamma)));
        slopes.extend(z.iter().map(|z| z * share_of_ceiling));
        slopes.extend(x);
        ceiling * share_of_ceiling + dot(phi, x)
    }

    pub fn expected(&self, row: &[f64]) -> f64 {
        libm::exp(self.index(row, &mut Vec::with_capacity(self.parameters.len())))
    }

    /// The level in equation 4: with the medium and short parts of income and of each driver at zero.
    pub fn structural(&self, row: &[f64]) -> f64 {
        let Columns {
            income,
            saturation,
            drivers,
        } = self.split(row);
        let long_only = |parts: &[f64]| -> Vec<f64> {
            (0..parts.len())
                .map(|part| {
                    if part.is_multiple_of(PARTS) {
                        parts[part]
                    } else {
                        0.0
                    }
                })
                .collect()
        };
        self.expected(&[&long_only(income), saturation, &long_only(drivers)].concat())
    }
}

/// Half the Poisson deviance, over the mean ratio.
struct Deviance<'a> {
    rows: &'a Matrix,
    ratios: &'a [f64],
    mean_ratio: f64,
    saturating: usize,
}

impl Deviance<'_> {
    /// Calls `each` with a row's position, its expected ratio and the derivatives of that ratio's logarithm.
    fn visit(&self, point: &[f64], mut each: impl FnMut(usize, f64, &[f64])) {
        let curve = Curve {
            parameters: point.to_vec(),
            saturating: self.saturating,
        };
        let mut slopes = Vec::with_capacity(point.len());
        for (position, row) in self.rows.rows().enumerate() {
            each(position, libm::exp(curve.index(row, &mut slopes)), &slopes);
        }
    }

    /// The point at which only long-run income matters.
    fn point(&self, alpha: f64, gamma: f64, beta_long: f64) -> Vec<f64> {
        let mut point = vec![alpha, gamma, beta_long];
        point.resize(SHAPE_PARAMETERS + self.rows.width(), 0.0);
        point
    }

    /// The best of nine starts, in each of which α puts the curve at about the mean ratio.
    fn minimum(&self) -> Option<Minimum> {
        let search = |(gamma, beta_long): (f64, f64)| {
            let share_of_ceiling = |row: &[f64]| libm::exp(gamma * libm::exp(beta_long * row[0]));
            let shares: Vec<f64> = self.rows.rows().map(share_of_ceiling).collect();
            let start = self.point(libm::log(self.mean_ratio) / mean(&shares), gamma, beta_long);
            minimise(self, &start, &vec![FREE; start.len()], 1e-11)
        };
        let starts =
            [-0.2, -0.6, -1.5].map(|gamma| [-0.3, -1.5, -6.0].map(|beta_long| (gamma, beta_long)));
        let found: Vec<Minimum> = starts.concat().into_par_iter().map(search).collect();
        found
            .into_iter()
            .filter(|found| found.converged)
            .min_by(|a, b| a.value.total_cmp(&b.value))
    }

    /// A row for each entity that has cells.
    fn cluster_scores(&self, cells: &Cells, point: &[f64]) -> Matrix {
        let ends: Vec<usize> = cells.clusters().map(|cluster| cluster.end).collect();
        let mut scores = Matrix::zeros(ends.len(), point.len());
        self.visit(point, |row, expected, slopes| {
            let cluster = ends.partition_point(|end| *end <= row);
            add_scaled(
                scores.row_mut(cluster),
                slopes,
                (self.ratios[row] - expected) / self.mean_ratio,
            );
        });
        scores
    }
}

impl Objective for Deviance<'_> {
    fn at(&self, point: &[f64]) -> (f64, Vec<f64>) {
        let mut total = 0.0;
        let mut gradient = vec![0.0; point.len()];
        self.visit(point, |row, expected, slopes| {
            let ratio = self.ratios[row];
            total += expected - ratio
                + if ratio > 0.0 {
                    ratio * libm::log(ratio / expected)
                } else {
                    0.0
                };
            add_scaled(&mut gradient, slopes, (expected - ratio) / self.mean_ratio);
        });
        (total / self.mean_ratio, gradient)
    }

    /// The expected information.
    fn curvature(&self, point: &[f64]) -> Matrix {
        let mut information = Matrix::zeros(point.len(), point.len());
        self.visit(point, |_, expected, slopes| {
            information.add_outer(slopes, expected / self.mean_ratio)
        });
        information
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

/// The first of the `columns` that is constant, or a combination of earlier ones of its kind. A saturating series
/// may also drive, so y, z and x are each checked apart.
fn first_collinear(columns: &Matrix, saturating: usize) -> Option<usize> {
    let deviations = columns.map_rows(centred);
    let products = deviations.times_transposed(&deviations);
    let kinds = [
        0..PARTS,
        PARTS..PARTS + saturating,
        PARTS + saturating..columns.height(),
    ];
    kinds.into_iter().find_map(|kind| {
        kind.clone().find(|last| {
            let so_far: Vec<usize> = (kind.start..=*last).collect();
            !vary(columns.row(*last)) || Cholesky::of(&products.reordered(&so_far), 1e-10).is_none()
        })
    })
}

pub fn fit(cells: &Cells, ratios: &[f64], saturating: usize) -> Result<Fitted, Unfitted> {
    let columns = cells.values.transposed();
    if let Some(column) = first_collinear(&columns, saturating) {
        return Err(Unfitted::Collinear(column));
    }
    // The search sees each column over its root mean square, so that the same starts suit any unit.
    let sizes: Vec<f64> = columns
        .rows()
        .map(|column| (dot(column, column) / column.len() as f64).sqrt())
        .collect();
    let rows = cells.values.map(|_, column, value| value / sizes[column]);
    let mean_ratio = mean(ratios);
    let deviance = Deviance {
        rows: &rows,
        ratios,
        mean_ratio,
        saturating,
    };
    let best = deviance.minimum().ok_or(Unfitted::NotConverged)?;

    let mut to_units = vec![1.0; SHAPE_PARAMETERS];
    to_units.extend(sizes.iter().map(|size| 1.0 / size));
    let parameters = best
        .point
        .iter()
        .zip(&to_units)
        .map(|(value, factor)| value * factor)
        .collect();
    let scores = deviance.cluster_scores(cells, &best.point);
    let information = deviance.curvature(&best.point);
    let error = |parameter: usize| {
        let mut form = vec![0.0; to_units.len()];
        form[parameter] = to_units[parameter];
        standard_error(&form, &information, Some(&scores))
    };
    let (at_constant, _) = deviance.at(&deviance.point(libm::log(mean_ratio), 0.0, 0.0));
    Ok(Fitted {
        curve: Curve {
            parameters,
            saturating,
        },
        std_errors: (0..to_units.len()).map(error).collect(),
        deviance: 2.0 * mean_ratio * best.value,
        null_deviance: 2.0 * mean_ratio * at_constant,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn recovers_simulated_parameters_within_its_clustered_errors() {
        let truth = Curve {
            parameters: vec![4.8, -0.5, -0.12, -0.05, 0.03, 0.2, -0.02, 0.01, 0.005],
            saturating: 1,
        };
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
        let found = fit(
            &Cells {
                values: Matrix::from_rows(&rows),
                ..cells
            },
            &ratios,
            1,
        )
        .unwrap();
        for ((estimate, error), truth) in found
            .curve
            .parameters
            .iter()
            .zip(&found.std_errors)
            .zip(&truth.parameters)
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
