//! What a forecast estimates: the dynamics of each part of each series, and their copula.

use std::ops::RangeInclusive;
use std::sync::Arc;

use rayon::prelude::*;

use super::{Forecast, Transform};
use crate::base::limits;
use crate::library::kinds::dependence::Dependence;
use crate::library::kinds::gdfm::{Component, Decomposition, PanelColumn, Scale};
use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::math::moments::vary;
use crate::methods::forecast::{Dynamics, State};

const FEWEST_PERIODS: usize = 12;
const PARTS: [Component; 2] = [Component::Common, Component::Idiosyncratic];

row! {
    pub struct PartOrder {
        series: Arc<str>,
        entity: Entity,
        ar: usize,
    }
}

row! {
    pub struct PartCoefficient {
        #[shown(terms, say!("series"))]
        series: Arc<str>,
        #[shown(entities)]
        entity: Entity,
        /// `common` or `idiosyncratic`.
        #[shown(words, say!("part"))]
        part: Component,
        #[shown(terms, say!("term"))]
        term: String,
        #[shown(numbers, say!("estimate"))]
        estimate: f64,
        #[shown(numbers, say!("standard-error"))]
        std_error: f64,
    }
}

pub struct ForecastFit {
    /// The factor model on the scale that `transform` asks for, if that is not its own.
    rescaled: Option<Decomposition>,
    /// The series and the entity of each column that is forecast.
    columns: Vec<(Arc<str>, Entity)>,
    /// Those of the common parts, and then those of the idiosyncratic ones.
    dynamics: Vec<Dynamics>,
    pub dependence: Dependence,
}

/// The standardised parts of some columns over the forecast's sample, in the order of the dynamics.
pub struct Parts {
    values: Vec<Vec<f64>>,
    /// The periods that have a residual whatever the number of lags.
    kept: usize,
}

impl Parts {
    pub fn of(
        model: &Forecast,
        factors: &Decomposition,
        positions: &[usize],
    ) -> Result<Self, Problem> {
        let panel = &factors.panel;
        let sample = model.scope.sample(panel.frequency);
        let first = panel
            .periods
            .partition_point(|period| period < sample.start());
        let kept = panel
            .periods
            .len()
            .saturating_sub(first + orders(model).end());
        if kept < FEWEST_PERIODS || *sample.end() < panel.last_period() {
            let message = format!(
                "a forecast needs {FEWEST_PERIODS} periods after its lags, up to the end of the factor model's sample"
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help("set the end in that model's `sample`, or lower `ar`")
                .at(Scope::SAMPLE));
        }
        let common = |position: &usize| factors.common.row(*position)[first..].to_vec();
        let own = |position: &usize| {
            let whole = panel.columns[*position]
                .values
                .iter()
                .zip(factors.common.row(*position));
            whole
                .skip(first)
                .map(|(all, common)| all - common)
                .collect()
        };
        Ok(Self {
            values: positions
                .iter()
                .map(common)
                .chain(positions.iter().map(own))
                .collect(),
            kept,
        })
    }

    /// Where each part stands at the end, and a row of its last standardised residuals.
    pub fn run<'a>(&self, dynamics: &'a [Dynamics]) -> (Vec<State<'a>>, Matrix) {
        let states: Vec<State> = dynamics
            .iter()
            .zip(&self.values)
            .map(|(dynamics, values)| dynamics.run(values))
            .collect();
        let recent = |state: &State| {
            let residuals = &state.residuals[state.residuals.len() - self.kept..];
            // A part that never moves has no ranks, and any order serves.
            if vary(residuals) {
                residuals.to_vec()
            } else {
                (0..self.kept)
                    .map(|period| period as f64 * 1e-100)
                    .collect()
            }
        };
        let residuals = Matrix::from_rows(&states.iter().map(recent).collect::<Vec<_>>());
        (states, residuals)
    }
}

fn orders(model: &Forecast) -> RangeInclusive<usize> {
    model.ar.given().map_or(0..=4, |lags| lags..=lags)
}

impl ForecastFit {
    pub fn of(model: &Forecast, context: &mut Context) -> Result<Self, Problem> {
        let rescaled = rescaled(model, &mut context.notices)?;
        let factors = rescaled.as_ref().unwrap_or(&model.of.decomposition);
        let positions = chosen(model, factors, &mut context.notices)?;
        let columns: Vec<&PanelColumn> = positions
            .iter()
            .map(|position| &factors.panel.columns[*position])
            .collect();
        let has_levels = columns.iter().any(|column| column.scale == Scale::Level);
        if model.has_probability_bounds() && model.transform == Transform::Auto && has_levels {
            context
                .notices
                .warn(say!("forecast-probabilities-their-levels"));
        }
        // A vintage that failed for want of memory would leave a hole that another machine does not have.
        if context.tables_are_read {
            // Beside the two parts of each series, those of two more are being turned into their units.
            let values = 2 * (columns.len() + 2) * model.paths * factors.settings.horizon;
            memory::check(8 * values as u64, "simulating the paths", "lower `paths`")
                .map_err(|problem| problem.at(Forecast::KEYS.paths))?;
        }

        let parts = Parts::of(model, factors, &positions)?;
        let with_errors = context.tables_are_read;
        let fit = |(position, values): (usize, &Vec<f64>)| {
            let is_common = position < columns.len();
            Dynamics::fit(
                values,
                if is_common { 0..=0 } else { orders(model) },
                with_errors,
            )
        };
        let dynamics: Vec<Dynamics> = parts.values.par_iter().enumerate().map(fit).collect();
        let named = |part: Component| {
            columns.iter().map(move |column| {
                say!(
                    "forecast-the-part-of",
                    part = term(part.name()),
                    column = column.name()
                )
            })
        };
        let names: Vec<Text> = PARTS.into_iter().flat_map(named).collect();
        let plain = all_of(
            names
                .iter()
                .zip(&dynamics)
                .filter(|(_, own)| own.is_plain())
                .map(|(name, _)| name),
        );
        if !plain.is_empty() {
            context.notices.warn(say!("forecast-no-garch-could", plain));
        }
        let (_, residuals) = parts.run(&dynamics);
        let dependence =
            Dependence::fit(&residuals, &names, model.settings(), &mut context.notices);
        let columns = columns.into_iter().map(PanelColumn::key).collect();
        Ok(Self {
            rescaled,
            columns,
            dynamics,
            dependence,
        })
    }

    /// The factor model as this fit has it, on the data at hand.
    pub fn factor_model(&self, model: &Forecast) -> Result<Arc<Decomposition>, Problem> {
        let given = &*model.of.decomposition;
        self.rescaled.as_ref().map_or(Ok(given.clone()), |held| {
            held.on(&given.panel).map(Arc::new)
        })
    }

    /// Where its columns are in the factor model.
    pub fn positions(&self, factors: &Decomposition) -> Result<Vec<usize>, Problem> {
        let position = |(label, entity): &(Arc<str>, Entity)| {
            let mut columns = factors.panel.columns.iter();
            columns
                .position(|column| column.label == *label && column.entity == *entity)
                .ok_or_else(|| {
                    let message = format!(
                        "the factor model lacks `{}`, which the fit that is held has",
                        entity.at(label)
                    );
                    Problem::new(Code::InsufficientData, message)
                        .help("hold the factor model's fit too")
                        .at(Forecast::KEYS.of)
                })
        };
        self.columns.iter().map(position).collect()
    }

    pub fn dynamics(&self) -> &[Dynamics] {
        &self.dynamics
    }

    pub fn orders(&self) -> Rows<PartOrder> {
        let row = |((series, entity), dynamics): (&(Arc<str>, Entity), &Dynamics)| PartOrder {
            series: series.clone(),
            entity: entity.clone(),
            ar: dynamics.order(),
        };
        self.columns
            .iter()
            .zip(&self.dynamics[self.columns.len()..])
            .map(row)
            .collect()
    }

    pub fn coefficients(&self) -> Rows<PartCoefficient> {
        let mut rows = Vec::new();
        for (position, (series, entity)) in self.columns.iter().enumerate() {
            let own = self.dynamics[position..].iter().step_by(self.columns.len());
            for (part, dynamics) in PARTS.into_iter().zip(own) {
                rows.extend(
                    dynamics
                        .coefficients
                        .iter()
                        .map(|coefficient| PartCoefficient {
                            series: series.clone(),
                            entity: entity.clone(),
                            part,
                            term: coefficient.term.clone(),
                            estimate: coefficient.estimate,
                            std_error: coefficient.std_error,
                        }),
                );
            }
        }
        rows.into()
    }
}

fn is_listed(model: &Forecast, column: &PanelColumn) -> bool {
    model
        .series
        .iter()
        .any(|listed| listed.label == column.label)
}

/// The factor model on the scale that `transform` asks for, if that is not its own.
fn rescaled(model: &Forecast, notices: &mut Notices) -> Result<Option<Decomposition>, Problem> {
    let given = &model.of.decomposition;
    let wanted = match model.transform {
        Transform::Auto => return Ok(None),
        Transform::Probit => Scale::Probit {
            floor: given.settings.floor,
        },
        Transform::None => Scale::Level,
    };
    let scale = |column: &PanelColumn| {
        if is_listed(model, column) {
            wanted
        } else {
            column.scale
        }
    };
    if given
        .panel
        .columns
        .iter()
        .all(|column| scale(column) == column.scale)
    {
        return Ok(None);
    }
    notices.note(say!("forecast-other-scale", of = model.of.text));
    given.rescaled(scale).map(Some)
}

/// Those of `positions` that can be carried on from the last period. A level that has stopped cannot.
pub fn current(
    positions: Vec<usize>,
    factors: &Decomposition,
    notices: &mut Notices,
) -> Result<Vec<usize>, Problem> {
    let panel = &factors.panel;
    let (current, stale): (Vec<usize>, Vec<usize>) = positions.into_iter().partition(|position| {
        let column = &panel.columns[*position];
        !column.is_integrated || column.levels.get(panel.last_period()).is_some()
    });
    if !stale.is_empty() {
        notices.note(say!(
            "forecast-not-want-value",
            stale = all_of(stale.iter().map(|position| panel.columns[*position].name()))
        ));
    }
    if current.is_empty() {
        let message = "the factor model kept none of these series up to its last period";
        return Err(Problem::new(Code::InsufficientData, message)
            .help("see its warnings, and its `sample`")
            .at(Forecast::KEYS.series));
    }
    Ok(current)
}

/// The positions of the columns to forecast.
fn chosen(
    model: &Forecast,
    factors: &Decomposition,
    notices: &mut Notices,
) -> Result<Vec<usize>, Problem> {
    let horizon = factors.settings.horizon;
    if horizon == 0 {
        return Err(
            Problem::new(Code::InvalidValue, "the factor model's `horizon` is 0")
                .help("give it the number of periods to forecast")
                .at(Forecast::KEYS.of),
        );
    }
    let entities = model.scope.entities();
    let columns = &factors.panel.columns;
    let is_wanted = |position: &usize| {
        let column = &columns[*position];
        is_listed(model, column) && (column.entity.is_any() || entities.contains(&column.entity))
    };
    let positions = current(
        (0..columns.len()).filter(is_wanted).collect(),
        factors,
        notices,
    )?;
    let cells = 2 * positions.len() * model.paths * horizon;
    if cells > limits::SIMULATED_CELLS {
        let message = format!(
            "the paths would have {} values, and the limit is {}",
            grouped(cells),
            grouped(limits::SIMULATED_CELLS)
        );
        return Err(Problem::new(Code::LimitExceeded, message)
            .help("simulate fewer")
            .at(Forecast::KEYS.paths));
    }
    Ok(positions)
}
