//! From a decomposition to simulated paths, and from those to quantiles.

use std::sync::Arc;

use rayon::prelude::*;

use super::{COMPONENTS, Fan, Forecasts, SERIES, Subject};
use crate::base::memory;
use crate::base::words::{all_of, code, grouped};
use crate::base::{Code, Notices, Problem, limits};
use crate::library::kinds::copula;
use crate::library::kinds::gdfm::{Column, Decomposition, Scale};
use crate::library::{Args, Context, Outputs, Value, output_name};
use crate::math::matrix::Matrix;
use crate::math::moments::{quantile, sorted, vary};
use crate::methods::copula::simulate::Simulator;
use crate::methods::forecast::{Dynamics, simulate};
use crate::panel::{Cell, Entity, Series, Table};

/// For each of [`COMPONENTS`], a row for each period ahead and a column for each path.
type Paths = [Matrix; 2];

const PARTS: [&str; 2] = ["common", "idiosyncratic"];

/// The factor model on the scale that `transform` asks for, if that is not its own.
fn rescaled(
    args: &Args<Value>,
    model: &Decomposition,
    notices: &mut Notices,
) -> Result<Option<Decomposition>, Problem> {
    let wanted = match args.choice("transform") {
        "auto" => return Ok(None),
        "probit" => Scale::Probit { floor: model.floor },
        _ => Scale::Level,
    };
    let is_forecast = |column: &Column| args.items("series").iter().any(|item| item.label == column.label);
    let scale = |column: &Column| if is_forecast(column) { wanted } else { column.scale };
    if model.panel.columns.iter().all(|column| scale(column) == column.scale) {
        return Ok(None);
    }
    notices.note(format!(
        "`{}` has these series on another scale, so it was estimated again for this forecast",
        args.text("of")
    ));
    model.rescaled(scale).map(Some)
}

/// `dynamics` has those of the common parts, and then those of the idiosyncratic ones.
fn coefficients(columns: &[(usize, &Column)], dynamics: &[Dynamics]) -> Table {
    let mut rows = Vec::new();
    for (position, (_, column)) in columns.iter().enumerate() {
        for (part, dynamics) in PARTS.into_iter().zip(dynamics[position..].iter().step_by(columns.len())) {
            for term in &dynamics.coefficients {
                let keys = [
                    Cell::from(&*column.label),
                    (&column.entity).into(),
                    part.into(),
                    term.term.as_str().into(),
                ];
                rows.push(keys.into_iter().chain([term.estimate, term.std_error].map(Cell::from)).collect());
            }
        }
    }
    Table::new(["series", "entity", "part", "term", "estimate", "std_error"], rows)
}

/// The columns to forecast, each with its position in the model. A level that has stopped cannot be carried on.
fn chosen<'a>(
    args: &Args<Value>,
    model: &'a Decomposition,
    notices: &mut Notices,
) -> Result<Vec<(usize, &'a Column)>, Problem> {
    let labels = args.labelled("series");
    let entities = args.entities();
    let last = model.panel.periods[model.panel.periods.len() - 1];
    let is_wanted = |column: &Column| {
        labels.iter().any(|(label, _)| *label == column.label)
            && (column.entity.is_any() || entities.contains(&column.entity))
    };
    let (current, stale): (Vec<_>, Vec<_>) = model
        .panel
        .columns
        .iter()
        .enumerate()
        .filter(|(_, column)| is_wanted(column))
        .partition(|(_, column)| !column.is_integrated || column.levels.get(last).is_some());
    if !stale.is_empty() {
        notices.note(format!(
            "not forecast, for want of a value in the last period of the sample: {}",
            all_of(stale.iter().map(|(_, column)| column.name()))
        ));
    }
    let cells = 2 * current.len() * args.count("paths") * model.forecasts.width();
    match () {
        _ if model.forecasts.width() == 0 => {
            Err(Problem::new(Code::InvalidValue, "the factor model's `horizon` is 0")
                .help("give it the number of periods to forecast")
                .at("of"))
        }
        _ if current.is_empty() => Err(Problem::new(
            Code::InsufficientData,
            "the factor model kept none of these series up to its last period",
        )
        .help("see its warnings, and its `sample`")
        .at("series")),
        _ if cells > limits::SIMULATED_CELLS => Err(Problem::new(
            Code::LimitExceeded,
            format!(
                "the paths would have {} values, and the limit is {}",
                grouped(cells),
                grouped(limits::SIMULATED_CELLS)
            ),
        )
        .help("simulate fewer")
        .at("paths")),
        _ => Ok(current),
    }
}

/// Simulated standardised shocks of the common parts, and then values of the idiosyncratic parts.
fn components(
    args: &Args<Value>,
    model: &Decomposition,
    columns: &[(usize, &Column)],
    context: &mut Context,
    outputs: &mut Outputs,
) -> Result<Vec<Matrix>, Problem> {
    let sample = args.sample(model.panel.frequency);
    let first = model.panel.periods.partition_point(|period| period < sample.start());
    let orders = if args.is_auto("ar") { 0..=4 } else { args.count("ar")..=args.count("ar") };
    let kept = model.panel.periods.len().saturating_sub(first + orders.end());
    if kept < 12 || *sample.end() < model.panel.periods[model.panel.periods.len() - 1] {
        return Err(Problem::new(
            Code::InsufficientData,
            "a forecast needs 12 periods after its lags, up to the end of the factor model's sample",
        )
        .help("set the end in that model's `sample`, or lower `ar`")
        .at("sample"));
    }
    let with_errors = context.tables_are_read;
    let common = columns
        .par_iter()
        .map(|(position, _)| Dynamics::fit(&model.common.row(*position)[first..], 0..=0, with_errors));
    let own = |(position, column): &(usize, &Column)| {
        column
            .values
            .iter()
            .zip(model.common.row(*position))
            .skip(first)
            .map(|(all, common)| all - common)
            .collect::<Vec<f64>>()
    };
    let dynamics: Vec<Dynamics> = common
        .chain(columns.par_iter().map(|column| Dynamics::fit(&own(column), orders.clone(), with_errors)))
        .collect();
    let names: Vec<String> = PARTS
        .iter()
        .flat_map(|part| {
            columns.iter().map(move |(_, column)| format!("the {part} part of {}", column.name()))
        })
        .collect();
    let plain: Vec<&String> =
        names.iter().zip(&dynamics).filter(|(_, dynamics)| dynamics.is_plain).map(|(name, _)| name).collect();
    if !plain.is_empty() {
        context.notices.warn(format!(
            "no GARCH could be fitted, so these have a constant variance and no lags: {}",
            all_of(plain)
        ));
    }
    // A part that never moves has no ranks, and any order serves.
    let recent = |dynamics: &Dynamics| {
        Some(dynamics.residuals[dynamics.residuals.len() - kept..].to_vec())
            .filter(|values| vary(values))
            .unwrap_or_else(|| (0..kept).map(|period| period as f64 * 1e-100).collect())
    };
    let (margins, copula) = copula::fit(
        &Matrix::from_rows(&dynamics.iter().map(recent).collect::<Vec<_>>()),
        &names,
        args,
        &mut context.notices,
        outputs,
    );
    let orders = columns.iter().zip(&dynamics[columns.len()..]).map(|((_, column), dynamics)| {
        vec![Cell::from(&*column.label), (&column.entity).into(), dynamics.order().into()]
    });
    outputs.add("margins", Table::new(["series", "entity", "ar"], orders.collect()));
    outputs.add("coefficients", coefficients(columns, &dynamics));
    let simulator = Simulator::new(&copula, model.forecasts.width()).ok_or_else(|| {
        Problem::new(Code::NotConverged, "the copula's correlation could not be decomposed")
            .help("look for series with extreme values")
    })?;
    let task = context.task("paths", args.count("paths"));
    Ok(simulate(
        &dynamics.iter().zip(&margins).collect::<Vec<_>>(),
        &simulator,
        args.count("paths"),
        context.seed,
        |paths| task.advance(paths),
    ))
}

/// A column's paths in its own units. With common shocks alone, an integrated idiosyncratic part stays where it is.
fn in_units(
    column: &Column,
    last: f64,
    mean: f64,
    expected: &[f64],
    [common, own]: [Matrix; 2],
    bounds: &[f64],
) -> Paths {
    let floor = bounds.first().copied().unwrap_or(f64::NEG_INFINITY);
    let ceiling = bounds.get(1).copied().unwrap_or(f64::INFINITY);
    [1.0, 0.0].map(|share: f64| {
        let mut levels = vec![column.scale.apply(last); common.height()];
        Matrix::from_fn(expected.len(), common.height(), |step, path| {
            let value =
                mean + column.spread * (expected[step] + common[(path, step)] + share * own[(path, step)]);
            levels[path] = if column.is_integrated { levels[path] + value } else { value };
            column.scale.undo(levels[path]).max(floor).min(ceiling)
        })
    })
}

/// An index's name, and each column's weight in it.
fn index_weights(
    args: &Args<Value>,
    columns: &[(&Column, f64, Paths)],
    origin: i32,
    notices: &mut Notices,
) -> Vec<(Arc<str>, Vec<f64>)> {
    let latest = |weights: &Series, entity: &Entity| {
        weights
            .track(entity)
            .cells()
            .rfind(|(period, _)| *period <= origin)
            .map_or(0.0, |(_, weight)| weight.max(0.0))
    };
    let given = args.labelled("weights").into_iter().map(|(label, weights)| {
        (label, columns.iter().map(|(column, ..)| latest(weights, &column.entity)).collect::<Vec<f64>>())
    });
    let normalised = |(label, weights): (Arc<str>, Vec<f64>)| {
        let (total, absent): (f64, Vec<&Entity>) = (
            weights.iter().sum(),
            columns
                .iter()
                .zip(&weights)
                .filter(|(_, weight)| **weight == 0.0)
                .map(|((column, ..), _)| &column.entity)
                .collect(),
        );
        if !absent.is_empty() {
            notices.note(format!(
                "the index by {} leaves out those without a weight above zero: {}",
                code(&label),
                all_of(absent)
            ));
        }
        (total > 0.0).then(|| (label, weights.iter().map(|weight| weight / total).collect()))
    };
    [("equal".into(), vec![1.0; columns.len()])]
        .into_iter()
        .chain(given)
        .filter(|_| !columns[0].0.entity.is_any())
        .filter_map(normalised)
        .collect()
}

fn add_outputs(args: &Args<Value>, found: &Forecasts, outputs: &mut Outputs) {
    let levels = Forecasts::levels(&found.bands);
    let mut rows = [Vec::new(), Vec::new()];
    for (fan, (components, quantiles)) in found
        .fans
        .iter()
        .flat_map(|fan| COMPONENTS.into_iter().zip(&fan.quantiles).map(move |part| (fan, part)))
    {
        let (table, subject) = match &fan.subject {
            Subject::Entity(entity) => (0, Cell::from(entity)),
            Subject::Index(weights) => (1, Cell::from(&**weights)),
        };
        for (cell, value) in quantiles.values().iter().enumerate() {
            let step = cell / levels.len();
            let level = levels[cell % levels.len()];
            rows[table].push(vec![
                Cell::from(&*fan.label),
                subject.clone(),
                components.into(),
                found.frequency.period(found.periods[step]).into(),
                (step + 1).into(),
                level.into(),
                (*value).into(),
            ]);
        }
    }
    for ((name, subject), rows) in [("quantiles", "entity"), ("indices", "weights")].into_iter().zip(rows) {
        outputs.add(
            name,
            Table::new(["series", subject, "components", "period", "horizon", "quantile", "value"], rows),
        );
    }
    for ((label, _), (position, part)) in args
        .labelled("series")
        .iter()
        .flat_map(|series| SERIES.iter().enumerate().map(move |part| (series, part)))
    {
        let track = |fan: &Fan| {
            found
                .periods
                .iter()
                .zip(fan.quantiles[0].rows())
                .map(|(period, row)| (*period, row[position * found.bands.len()]))
                .collect()
        };
        let tracks = found.fans.iter().filter(|fan| fan.label == *label).filter_map(|fan| {
            if let Subject::Entity(entity) = &fan.subject { Some((entity.clone(), track(fan))) } else { None }
        });
        outputs.add(format!("{part}.{}", output_name(label)), Series::new(found.frequency, tracks));
    }
}

pub fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let given = args.outputs("of").state::<Decomposition>();
    let rescaled = rescaled(args, given, &mut context.notices)?;
    let model = rescaled.as_ref().unwrap_or(given);
    let mut outputs = Outputs::default();
    let bounds = args.numbers("bounds");
    let columns = chosen(args, model, &mut context.notices)?;
    let origin = model.panel.periods[model.panel.periods.len() - 1];
    if bounds == [0.0, 1.0]
        && args.choice("transform") == "auto"
        && columns.iter().any(|(_, column)| column.scale == Scale::Level)
    {
        context.notices.warn(
            "probabilities are forecast on their levels, where shocks push many paths and medians to zero; give the factor model `transform: probit`",
        );
    }
    // A vintage that failed for want of memory would leave a hole that another machine does not have.
    if context.tables_are_read {
        // Beside the two parts of each series, those of two more are being turned into their units.
        let values = 2 * (columns.len() + 2) * args.count("paths") * model.forecasts.width();
        memory::check(8 * values as u64, "simulating the paths", "lower `paths`")
            .map_err(|problem| problem.at("paths"))?;
    }
    let mut common = components(args, model, &columns, context, &mut outputs)?;
    let own = common.split_off(columns.len());
    let paths = columns.into_par_iter().zip(common).zip(own).map(|(((position, column), common), own)| {
        let last = column.levels.at(origin);
        let mean = if column.is_integrated && !args.flag("drift") { 0.0 } else { column.mean };
        (column, last, in_units(column, last, mean, model.forecasts.row(position), [common, own], &bounds))
    });
    let (paths, mut bands): (Vec<(&Column, f64, Paths)>, _) =
        (paths.collect(), sorted(args.numbers("bands")));
    bands.dedup();
    bands.reverse();
    let levels = Forecasts::levels(&bands);
    let mut fans = Vec::new();
    let of_period = |values: &[f64]| {
        let sorted = sorted(values.to_vec());
        levels.iter().map(|level| quantile(&sorted, *level)).collect::<Vec<f64>>()
    };
    let quantiles = |paths: &Paths| {
        paths.each_ref().map(|paths| Matrix::from_rows(&paths.rows().map(of_period).collect::<Vec<_>>()))
    };
    for same in paths.chunk_by(|a, b| a.0.label == b.0.label) {
        let label = &same[0].0.label;
        let single = |(column, last, paths): &(&Column, f64, Paths)| Fan {
            label: label.clone(),
            subject: Subject::Entity(column.entity.clone()),
            members: vec![(column.entity.clone(), 1.0)],
            last: *last,
            quantiles: quantiles(paths),
        };
        fans.par_extend(same.par_iter().map(single));
        for (name, weights) in index_weights(args, same, origin, &mut context.notices) {
            let mut index = same[0].2.each_ref().map(|paths| paths.map(|_, _, _| 0.0));
            let members = same.iter().zip(weights).filter(|(_, weight)| *weight > 0.0);
            for ((.., paths), weight) in members.clone() {
                index.iter_mut().zip(paths).for_each(|(index, paths)| {
                    index
                        .values_mut()
                        .iter_mut()
                        .zip(paths.values())
                        .for_each(|(sum, value)| *sum += weight * value)
                });
            }
            let last = members.clone().map(|((_, last, _), weight)| weight * last).sum();
            fans.push(Fan {
                label: label.clone(),
                subject: Subject::Index(name),
                members: members.map(|((column, ..), weight)| (column.entity.clone(), weight)).collect(),
                last,
                quantiles: quantiles(&index),
            });
        }
    }
    let observed = args.labelled("series").into_iter().flat_map(|(label, series)| {
        series.tracks().map(move |(entity, track)| ((label.clone(), entity.clone()), track.clone()))
    });
    let found = Forecasts {
        frequency: model.panel.frequency,
        periods: model.panel.ahead(model.forecasts.width()),
        bands,
        fans,
        are_probabilities: bounds == [0.0, 1.0]
            || paths.iter().all(|(column, ..)| column.scale != Scale::Level),
        observed: observed.collect(),
    };
    add_outputs(args, &found, &mut outputs);
    Ok(outputs.with_state(found))
}
