//! Simulated paths of each column, in its own units.

use rayon::prelude::*;

use super::Forecast;
use super::fit::{ForecastFit, Parts, current};
use crate::base::{Code, Problem};
use crate::library::Context;
use crate::library::kinds::gdfm::{Column, Decomposition};
use crate::math::matrix::Matrix;
use crate::methods::copula::simulate::Simulator;
use crate::methods::forecast;

pub struct Paths<'a> {
    pub column: &'a Column,
    /// Its latest value.
    pub last: f64,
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
    Ok(parts
        .filter(|((position, _), _)| current.contains(position))
        .map(|((position, common), own)| in_units(model, factors, position, &common, &own))
        .collect())
}

/// From standardised shocks of the `common` part and values of the column's `own`, each with a row for
/// each path. With common shocks alone, an integrated idiosyncratic part stays where it is.
fn in_units<'a>(
    model: &Forecast,
    factors: &'a Decomposition,
    position: usize,
    common: &Matrix,
    own: &Matrix,
) -> Paths<'a> {
    let column = &factors.panel.columns[position];
    let expected = factors.forecasts.row(position);
    let last = column.levels.at(factors.panel.last_period());
    let mean = if column.is_integrated && !model.drift {
        0.0
    } else {
        column.mean
    };
    let floor = model.bounds.first().copied().unwrap_or(f64::NEG_INFINITY);
    let ceiling = model.bounds.get(1).copied().unwrap_or(f64::INFINITY);
    let with_own = |share: f64| {
        let mut levels = vec![column.scale.apply(last); common.height()];
        Matrix::from_fn(expected.len(), common.height(), |step, path| {
            let value = mean
                + column.spread
                    * (expected[step] + common[(path, step)] + share * own[(path, step)]);
            levels[path] = if column.is_integrated {
                levels[path] + value
            } else {
                value
            };
            column.scale.undo(levels[path]).max(floor).min(ceiling)
        })
    };
    Paths {
        column,
        last,
        values: [with_own(1.0), with_own(0.0)],
    }
}
