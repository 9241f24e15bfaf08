//! The logit on a panel: pooled, with fixed effects by the exact conditional likelihood, or with random
//! effects by adaptive Gauss-Hermite quadrature.

mod likelihood;
mod search;

use std::ops::Range;

use self::likelihood::{Group, NODES, integrated};
use self::search::{Peak, climb};
use super::{Cells, logistic, standard_error};
use crate::base::choices;
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, mean, standard_deviation, sum, vary};
use crate::math::quadrature::hermite;
use crate::methods::logit::separation::{SignedRows, are_collinear, causes, separate};
use crate::methods::logit::{Fit, Fitter, Response, ScaledColumn, Status, Typical, separating};

/// Past this standard deviation in log odds, the entities are all or nothing and the quadrature fails.
const LARGEST_EFFECT: f64 = 12.0;

choices! {
    pub enum Effects {
        Pooled = "pooled",
        Fixed = "fixed",
        Random = "random",
    }
}

/// Why there is no estimate.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    Collinear,
    /// With the sets of regressors that each separate the outcomes.
    Separated(Vec<Vec<usize>>),
    /// The likelihood rises for ever with the spread of the random effects.
    RunawayEffect,
    NotConverged,
}

#[derive(Clone, Debug)]
pub struct Fitted {
    /// The intercept, unless effects are fixed, and then the slopes: each with its standard error.
    pub coefficients: Vec<(f64, f64)>,
    /// By the position of the entity. With fixed effects, NaN for one that was dropped.
    pub intercepts: Vec<f64>,
    pub slopes: Vec<f64>,
    pub entity_sd: f64,
    pub log_likelihood: f64,
    /// Against the same effects without regressors.
    pub pseudo_r2: f64,
    pub entities: usize,
}

impl Fitted {
    pub fn probability(&self, cells: &Cells, cell: usize) -> f64 {
        logistic(self.intercepts[cells.entity(cell)] + dot(&self.slopes, cells.values.row(cell)))
    }

    /// What a predictor adds to a cell's log odds, against its `mean`. NaN where there is no probability.
    pub fn contribution(&self, predictor: usize, mean: f64, cells: &Cells, cell: usize) -> f64 {
        let has_intercept = !self.intercepts[cells.entity(cell)].is_nan();
        if has_intercept {
            self.slopes[predictor] * (cells.values[(cell, predictor)] - mean)
        } else {
            f64::NAN
        }
    }

    /// The dynamic threshold: the value of one predictor at which the probability would be `cutoff`,
    /// with the others as they are in the cell.
    pub fn threshold_of(&self, predictor: usize, cutoff: f64, cells: &Cells, cell: usize) -> f64 {
        let log_odds_to_go = libm::log(cutoff / (1.0 - cutoff))
            - self.intercepts[cells.entity(cell)]
            - dot(&self.slopes, cells.values.row(cell));
        cells.values[(cell, predictor)] + log_odds_to_go / self.slopes[predictor]
    }
}

/// The differences between an entity's rows with an event and those without. They are to fixed effects what the
/// signed rows are to a pooled logit.
struct WithinEntities<'a> {
    groups: &'a [Group],
    width: usize,
}

impl SignedRows for WithinEntities<'_> {
    fn width(&self) -> usize {
        self.width
    }

    fn for_each(&self, each: &mut dyn FnMut(&[f64])) {
        let mut difference = vec![0.0; self.width];
        for Group { rows, outcomes } in self.groups {
            let with =
                |outcome: f64| (0..outcomes.len()).filter(move |row| outcomes[*row] == outcome);
            for (event, calm) in
                with(1.0).flat_map(|event| with(0.0).map(move |calm| (event, calm)))
            {
                for (column, entry) in difference.iter_mut().enumerate() {
                    *entry = rows[(event, column)] - rows[(calm, column)];
                }
                each(&difference);
            }
        }
    }
}

/// The standard deviation of random effects. It is the last parameter, whose sign means nothing.
fn entity_sd(peak: &Peak) -> f64 {
    peak.parameters[peak.parameters.len() - 1].abs()
}

/// The rows of a fit, with scaled regressors.
struct LogitDesign<'a> {
    cells: &'a Cells,
    outcomes: &'a [f64],
    /// By regressor: the mean and standard deviation or, beside outliers, what is typical.
    scales: Vec<Typical>,
    has_outliers: bool,
}

impl LogitDesign<'_> {
    fn scaled(&self, cell: usize, column: usize) -> f64 {
        (self.cells.values[(cell, column)] - self.scales[column].centre)
            / self.scales[column].spread
    }

    /// A group for each entity, with 1 and the first `width` regressors.
    fn with_intercept(&self, width: usize) -> Vec<Group> {
        let group = |cluster: Range<usize>| Group {
            rows: Matrix::from_fn(cluster.len(), 1 + width, |row, k| {
                if k == 0 {
                    1.0
                } else {
                    self.scaled(cluster.start + row, k - 1)
                }
            }),
            outcomes: self.outcomes[cluster].to_vec(),
        };
        self.cells.clusters().map(group).collect()
    }

    /// For each entity whose outcome varies: its most ordinary cell, and its rows less that one.
    fn within_entities(&self) -> (Vec<usize>, Vec<Group>) {
        let width = self.scales.len();
        let size = |cell: &usize| {
            (0..width)
                .map(|column| self.scaled(*cell, column).abs())
                .sum::<f64>()
        };
        let group = |cluster: Range<usize>| {
            let anchor = cluster
                .clone()
                .min_by(|a, b| size(a).total_cmp(&size(b)))
                .unwrap_or(cluster.start);
            let rows = Matrix::from_fn(cluster.len(), width, |row, k| {
                self.scaled(cluster.start + row, k) - self.scaled(anchor, k)
            });
            (
                anchor,
                Group {
                    rows,
                    outcomes: self.outcomes[cluster].to_vec(),
                },
            )
        };
        self.cells
            .clusters()
            .filter(|cluster| vary(&self.outcomes[cluster.clone()]))
            .map(group)
            .unzip()
    }

    /// The intercept at which all slopes are zero.
    fn base(&self) -> f64 {
        libm::log(mean(self.outcomes) / (1.0 - mean(self.outcomes)))
    }

    /// Where the search starts, the intercept first. From zero, an outlier would outweigh all other rows.
    fn start(&self, pooled: Option<&Fit>) -> Vec<f64> {
        let Some(Fit { estimates, .. }) = pooled.filter(|_| self.has_outliers) else {
            return [vec![self.base()], vec![0.0; self.scales.len()]].concat();
        };
        let slopes = || estimates[1..].iter().zip(&self.scales);
        let intercept = estimates[0]
            + slopes()
                .map(|(slope, scale)| slope * scale.centre)
                .sum::<f64>();
        [intercept]
            .into_iter()
            .chain(slopes().map(|(slope, scale)| slope * scale.spread))
            .collect()
    }

    /// The likelihood may peak both at no spread and at some, so a search that ends at none is tried again from afar,
    /// and one that ends below the pooled fit from near it.
    fn random_peak(&self, start: &[f64], pooled_value: f64) -> Option<Peak> {
        let groups = self.with_intercept(start.len() - 1);
        let rule = hermite(NODES);
        let from = |spread: f64| {
            let likelihood =
                |group: &Group, parameters: &[f64]| integrated(group, parameters, &rule);
            climb(
                &groups,
                [start, &[spread]].concat(),
                self.has_outliers,
                likelihood,
            )
        };
        let first = from(1.0)?;
        let second = match entity_sd(&first) {
            // No spread is always a flat point, on which a step from a round number can land exactly.
            ..1e-3 => [3.0, 0.37]
                .into_iter()
                .filter_map(from)
                .max_by(|a, b| a.value.total_cmp(&b.value)),
            _ if first.value < pooled_value => from(0.01),
            _ => None,
        };
        Some(
            second
                .filter(|second| second.value > first.value + 1e-6)
                .unwrap_or(first),
        )
    }

    /// Whether knowing the entity leaves under a twentieth of the rarer outcome to explain.
    fn is_nearly_all_or_nothing(&self) -> bool {
        let rarer = |outcomes: &[f64]| sum(outcomes).min(outcomes.len() as f64 - sum(outcomes));
        let within: f64 = self
            .cells
            .clusters()
            .map(|cluster| rarer(&self.outcomes[cluster]))
            .sum();
        20.0 * within < rarer(self.outcomes)
    }

    /// The peak, and the log likelihood without regressors.
    fn random(&self, pooled: &Fit) -> Result<(Peak, f64), Failure> {
        let width = self.scales.len();
        match self.random_peak(&self.start(Some(pooled)), pooled.log_likelihood) {
            Some(peak) if entity_sd(&peak) > LARGEST_EFFECT => Err(Failure::RunawayEffect),
            Some(peak) => {
                let null = self.random_peak(&[self.base()], f64::NEG_INFINITY);
                Ok((peak, null.map_or(f64::NAN, |null| null.value)))
            }
            None => {
                let groups = self.within_entities().1;
                let rows = WithinEntities {
                    groups: &groups,
                    width,
                };
                let is_split =
                    groups.is_empty() || separate(&rows, &(0..width).collect::<Vec<usize>>());
                Err(if is_split || self.is_nearly_all_or_nothing() {
                    Failure::RunawayEffect
                } else {
                    Failure::NotConverged
                })
            }
        }
    }

    fn pooled(&self, pooled: &Fit) -> Result<(Peak, f64), Failure> {
        let peak = climb(
            &self.with_intercept(self.scales.len()),
            self.start(Some(pooled)),
            self.has_outliers,
            Group::plain,
        );
        let null = self
            .with_intercept(0)
            .iter()
            .map(|group| group.plain(&[self.base()]).value)
            .sum();
        Ok((peak.ok_or(Failure::NotConverged)?, null))
    }

    fn fixed(&self, groups: &[Group], pooled: Option<&Fit>) -> Result<(Peak, f64), Failure> {
        let width = self.scales.len();
        let deviations: Vec<Vec<f64>> = groups
            .iter()
            .flat_map(|group| group.rows.rows())
            .map(<[f64]>::to_vec)
            .collect();
        if deviations.is_empty() || are_collinear(&Matrix::from_rows(&deviations), 1e-10) {
            return Err(Failure::Collinear);
        }
        let rows = WithinEntities { groups, width };
        if separate(&rows, &(0..width).collect::<Vec<usize>>()) {
            return Err(Failure::Separated(causes(&rows, 0)));
        }
        let peak = climb(
            groups,
            self.start(pooled).split_off(1),
            self.has_outliers,
            Group::conditional,
        );
        let null = groups
            .iter()
            .map(|group| group.conditional(&vec![0.0; width]).value)
            .sum();
        Ok((peak.ok_or(Failure::NotConverged)?, null))
    }

    /// Each coefficient in the data's units, which is a linear form in the scaled ones, with its standard error.
    fn coefficients(&self, peak: &Peak, has_intercept: bool, clustered: bool) -> Vec<(f64, f64)> {
        let offset = usize::from(has_intercept);
        let coefficient = |own: usize| {
            let weight =
                |k: usize| match k.checked_sub(offset).map(|column| self.scales.get(column)) {
                    None => f64::from(own == 0),
                    Some(Some(Typical { centre, spread })) => {
                        (if own < offset {
                            -centre
                        } else {
                            f64::from(own == k)
                        }) / spread
                    }
                    Some(None) => 0.0,
                };
            let form: Vec<f64> = (0..peak.parameters.len()).map(weight).collect();
            let error = standard_error(&form, &peak.information, clustered.then_some(&peak.scores));
            (dot(&form, &peak.parameters), error)
        };
        (0..offset + self.scales.len()).map(coefficient).collect()
    }
}

/// The outcomes must have both kinds. `entities` is how many positions there are.
pub fn fit(
    cells: &Cells,
    outcomes: &[f64],
    entities: usize,
    effects: Effects,
    clustered: bool,
) -> Result<Fitted, Failure> {
    let regressors = cells.values.transposed();
    if !regressors.rows().all(vary) {
        return Err(Failure::Collinear);
    }
    let columns: Vec<ScaledColumn> = regressors.rows().map(ScaledColumn::new).collect();
    let columns: Vec<&ScaledColumn> = columns.iter().collect();
    let scale = |(column, values): (&&ScaledColumn, &[f64])| match column.has_outliers() {
        true => column.typical(),
        false => Typical {
            centre: mean(values),
            spread: standard_deviation(values),
        },
    };
    let design = LogitDesign {
        cells,
        outcomes,
        scales: columns.iter().zip(regressors.rows()).map(scale).collect(),
        has_outliers: columns.iter().any(|column| column.has_outliers()),
    };
    let response = Response::new(outcomes.iter().map(|outcome| *outcome == 1.0));
    let pooled =
        Fitter::default()
            .fit(&response, &columns)
            .cloned()
            .map_err(|status| match status {
                Status::Collinear => Failure::Collinear,
                Status::Separated => Failure::Separated(separating(&response, &columns)),
                Status::Ok | Status::NotConverged => Failure::NotConverged,
            });
    let (anchors, groups) = if effects == Effects::Fixed {
        design.within_entities()
    } else {
        Default::default()
    };
    let (peak, null) = match effects {
        Effects::Pooled => design.pooled(&pooled?)?,
        Effects::Random => design.random(&pooled?)?,
        Effects::Fixed => design.fixed(&groups, pooled.ok().as_ref())?,
    };

    let has_intercept = effects != Effects::Fixed;
    let coefficients = design.coefficients(&peak, has_intercept, clustered);
    let slopes: Vec<f64> = coefficients[usize::from(has_intercept)..]
        .iter()
        .map(|(slope, _)| *slope)
        .collect();
    let mut intercepts = vec![
        if has_intercept {
            coefficients[0].0
        } else {
            f64::NAN
        };
        entities
    ];
    for (anchor, group) in anchors.into_iter().zip(&groups) {
        intercepts[cells.entity(anchor)] =
            group.intercept(&peak.parameters) - dot(&slopes, cells.values.row(anchor));
    }
    Ok(Fitted {
        entity_sd: if effects == Effects::Random {
            entity_sd(&peak)
        } else {
            f64::NAN
        },
        coefficients,
        intercepts,
        slopes,
        log_likelihood: peak.value,
        pseudo_r2: 1.0 - peak.value / null,
        entities: peak.scores.height(),
    })
}

#[cfg(test)]
mod tests;
