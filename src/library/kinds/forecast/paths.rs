//! Simulated paths of each column, in its own units.

use rayon::prelude::*;

use super::Forecast;
use super::fit::{ForecastFit, Parts, current};
use crate::library::kinds::gdfm::{Decomposition, PanelColumn, Scale};
use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::math::moments::greatest;
use crate::methods::copula::simulate::Simulator;
use crate::methods::forecast;
use crate::methods::forecast::EstimationError;

/// What the paths of one series are cut to.
#[derive(Clone, Copy)]
pub struct Bounds {
    floor: f64,
    ceiling: f64,
}

impl Bounds {
    pub fn hold(self, value: f64) -> f64 {
        value.max(self.floor).min(self.ceiling)
    }

    /// Those that are given, else those of a probability if the series is one.
    fn of(model: &Forecast, is_probability: bool) -> Self {
        match model.bounds[..] {
            [] if is_probability => Self {
                floor: 0.0,
                ceiling: 1.0,
            },
            ref given => Self {
                floor: given.first().copied().unwrap_or(f64::NEG_INFINITY),
                ceiling: given.get(1).copied().unwrap_or(f64::INFINITY),
            },
        }
    }
}

/// The series that are on their levels and have no `bounds`, but have only ever lain from 0 to 1.
fn unbounded_probabilities<'a>(model: &Forecast, factors: &'a Decomposition) -> Vec<&'a str> {
    let panel = &factors.panel;
    let is_share = |column: &PanelColumn| {
        let known = column.levels.positions(i32::MIN..=panel.last_period());
        let mut levels = column.levels.values()[known].iter();
        column.scale == Scale::Level && levels.all(|level| (0.0..=1.0).contains(level))
    };
    let series = panel.columns.chunk_by(|a, b| a.label == b.label);
    series
        .filter(|columns| model.bounds.is_empty() && columns.iter().all(is_share))
        .map(|columns| &*columns[0].label)
        .collect()
}

/// Warns of the `probabilities` whose bands reach a bound that the spec did not ask for.
fn warn_of_cuts(model: &Forecast, paths: &[Paths], probabilities: &[&str], notices: &mut Notices) {
    let tail = 0.5 * (1.0 - greatest(&model.bands));
    let is_cut = |values: &[f64]| {
        let at = |bound: f64| values.iter().filter(|value| **value == bound).count();
        at(0.0).max(at(1.0)) as f64 >= tail * values.len() as f64
    };
    let cut = probabilities.iter().filter(|label| {
        let mut own = paths.iter().filter(|paths| *paths.column.label == ***label);
        own.any(|paths| paths.values[0].rows().any(is_cut))
    });
    let cut = all_of(cut.map(code));
    if !cut.is_empty() {
        notices.warn(say!("forecast-series-always-lain", cut));
    }
}

pub struct Paths<'a> {
    pub column: &'a PanelColumn,
    /// Its latest value.
    pub last: f64,
    pub bounds: Bounds,
    /// From both components, and from the common one alone: a row for each period ahead, and a column
    /// for each path.
    pub values: [Matrix; 2],
}

pub fn simulate<'a>(
    model: &Forecast,
    fit: &ForecastFit,
    factors: &'a Decomposition,
    context: &mut Context,
) -> Result<Vec<Paths<'a>>, Problem> {
    let positions = fit.positions(factors)?;
    let current = current(positions.clone(), factors, &mut context.notices)?;
    let (states, residuals) = Parts::of(model, factors, &positions)?.run(fit.dynamics());
    let simulator = Simulator::new(&fit.dependence.on(&residuals), factors.settings.horizon)
        .ok_or_else(|| {
            Problem::new(
                Code::NotConverged,
                "the copula's correlation could not be decomposed",
            )
            .help("look for series with extreme values")
        })?;
    let task = context.task("paths", model.paths);
    let components: Vec<_> = states.iter().zip(&fit.dependence.margins).collect();
    let mut common = forecast::simulate(
        &components,
        &simulator,
        model.paths,
        context.seed,
        |paths| task.advance(paths),
    );
    let own = common.split_off(positions.len());
    let parts = positions.into_par_iter().zip(common).zip(own);
    let probabilities = unbounded_probabilities(model, factors);
    let (periods, horizon) = (factors.panel.periods.len(), factors.settings.horizon);
    let errors = model.estimation_error.then(|| {
        EstimationError::draw(
            periods,
            factors.static_factors(),
            (model.paths, horizon),
            context.seed,
        )
    });
    let paths: Vec<Paths> = parts
        .filter(|((position, _), _)| current.contains(position))
        .map(|((position, common), own)| {
            let label = &*factors.panel.columns[position].label;
            let bounds = Bounds::of(model, probabilities.contains(&label));
            in_units(
                model,
                factors,
                position,
                [&common, &own],
                errors.as_ref(),
                bounds,
            )
        })
        .collect();
    warn_of_cuts(model, &paths, &probabilities, &mut context.notices);
    Ok(paths)
}

/// From standardised shocks of the `common` part and values of the column's `own`, each with a row for
/// each path. With common shocks alone, an integrated idiosyncratic part stays where it is.
fn in_units<'a>(
    model: &Forecast,
    factors: &'a Decomposition,
    position: usize,
    [common, own]: [&Matrix; 2],
    errors: Option<&EstimationError>,
    bounds: Bounds,
) -> Paths<'a> {
    let column = &factors.panel.columns[position];
    let expected = factors.forecasts.row(position);
    let last = column.levels.at(factors.panel.last_period());
    let has_mean = model.drift || !column.is_integrated;
    let mean = if has_mean { column.mean } else { 0.0 };
    let with_own = |share: f64| {
        let mut levels = vec![column.scale.apply(last); common.height()];
        Matrix::from_fn(expected.len(), common.height(), |step, path| {
            let (common, own) = (common[(path, step)], share * own[(path, step)]);
            let error = errors.map_or(0.0, |errors| errors.at(path, step, common + own, has_mean));
            let value = mean + column.spread * (expected[step] + common + own + error);
            levels[path] = if column.is_integrated {
                levels[path] + value
            } else {
                value
            };
            bounds.hold(column.scale.undo(levels[path]))
        })
    };
    Paths {
        column,
        last,
        bounds,
        values: [with_own(1.0), with_own(0.0)],
    }
}
