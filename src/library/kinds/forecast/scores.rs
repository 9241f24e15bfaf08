//! `forecast_scores`: how a forecast would have done in real time.

use std::sync::Arc;

use indexmap::IndexMap;

use super::{COMPONENTS, Forecasts, PAPER, Subject};
use crate::base::words::count;
use crate::base::{Code, Problem};
use crate::library::kinds::vintages::{self, OF, VINTAGES};
use crate::library::{
    Args, Basis, Context, Form, Kind, Method, OldOutput, OutputType, Outputs, Param, Presentation, Type,
    Value, View,
};
use crate::methods::forecast::{ACCURACY, accuracy};
use crate::panel::{Cell, Table};
use crate::report::{Block, Colour, Figure, Finding, Format, Line, Plot, Stroke};

/// The scope that pools the single entities.
const ENTITIES: &str = "entities";
const FORECASTS: [&str; 3] = [COMPONENTS[0], COMPONENTS[1], "no_change"];

pub static KIND: Kind = Kind {
    name: "forecast_scores",
    doc: "Runs a `forecast` again for each vintage, and scores its median and its bands against what followed, beside a forecast of no change.",
    method: Method {
        formula: "MSE = (mean f − mean y)² + (sd f − sd y)² + 2 (1 − ρ) sd f sd y",
        source: PAPER,
    },
    options: &[Param { doc: "The `forecast` model.", ..OF }, VINTAGES],
    outputs: &[&[
        OldOutput(
            "scores",
            Form::Table,
            "For each series, its entities pooled and each index, by horizon: the RMSE, Theil's coefficient and its three proportions.",
        ),
        OldOutput("bands", Form::Table, "Likewise, the share of outcomes within each band."),
        OldOutput("forecasts", Form::Number, "How many forecasts of single entities were scored."),
        OldOutput("band", Form::Number, "The nominal coverage of the widest band."),
        OldOutput("coverage", Form::Number, "Its coverage over those forecasts."),
        OldOutput("coverage_common", Form::Number, "The same from common shocks alone."),
        OldOutput("rmse", Form::Number, "The root mean squared error of their medians."),
        OldOutput("rmse_common", Form::Number, "The same from common shocks alone."),
        OldOutput("rmse_no_change", Form::Number, "The same for no change."),
    ]],
    basis: Basis::RealTime,
    declared: Vec::new,
    apply: None,
    plan: |plan| match plan.args.one("of") {
        Type::Model(outputs) if matches!(outputs.get("indices"), Some(OutputType::Table)) => {
            vintages::plan(plan)
        }
        _ => Err(Problem::new(Code::WrongType, "`of` must be a `forecast` model")
            .help("to run anything else by vintage, use `realtime`")
            .at("of")),
    },
    run,
    show,
};

/// One forecast against its outcome.
#[derive(Clone)]
struct Trial {
    outcome: f64,
    /// For each of [`FORECASTS`].
    points: [f64; 3],
    /// For each of [`COMPONENTS`], whether each band holds the outcome.
    inside: [Vec<bool>; 2],
}

/// A series, a scope and a horizon.
type Key = (Arc<str>, Arc<str>, usize);

fn trials(then: &Forecasts, now: &Forecasts, args: &Args<Value>) -> Vec<(Key, Trial)> {
    let middle = then.bands.len();
    let mut trials = Vec::new();
    for (fan, (step, period)) in
        then.fans.iter().flat_map(|fan| then.periods.iter().enumerate().map(move |step| (fan, step)))
    {
        let outcome = now.outcome(fan, *period);
        let rows = fan.quantiles.each_ref().map(|quantiles| quantiles.row(step));
        let scope = match &fan.subject {
            Subject::Entity(entity)
                if !entity.is_any()
                    && args.listed_entities("entities").is_some_and(|listed| !listed.contains(entity)) =>
            {
                continue;
            }
            Subject::Entity(_) => ENTITIES.into(),
            Subject::Index(weights) => weights.clone(),
        };
        let inside = rows.map(|row| {
            (0..middle).map(|band| (row[band]..=row[2 * middle - band]).contains(&outcome)).collect()
        });
        let is_scored =
            !outcome.is_nan() && !fan.last.is_nan() && args.sample(then.frequency).contains(period);
        trials.extend(is_scored.then(|| {
            (
                (fan.label.clone(), scope, step + 1),
                Trial { outcome, points: [rows[0][middle], rows[1][middle], fan.last], inside },
            )
        }));
    }
    trials
}

fn score(trials: &[Trial], forecast: usize) -> [f64; 5] {
    let (points, outcomes): (Vec<f64>, Vec<f64>) =
        trials.iter().map(|trial| (trial.points[forecast], trial.outcome)).unzip();
    accuracy(&points, &outcomes)
}

fn coverage(trials: &[Trial], components: usize, band: usize) -> f64 {
    trials.iter().filter(|trial| trial.inside[components][band]).count() as f64 / trials.len() as f64
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let now = args.outputs("of").state::<Forecasts>();
    let keep = |_, value: &Value| {
        value
            .outputs()
            .map(Outputs::state::<Forecasts>)
            .map(|then| (then.periods[0], trials(then, now, args)))
    };
    let mut vintages: Vec<(i32, Vec<(Key, Trial)>)> =
        vintages::run(args, context, keep)?.into_iter().filter_map(|(_, kept)| kept).collect();
    // Vintages without new data repeat one forecast.
    vintages.dedup_by_key(|(first, _)| *first);
    let mut groups: IndexMap<Key, Vec<Trial>> = IndexMap::new();
    vintages
        .into_iter()
        .flat_map(|(_, trials)| trials)
        .for_each(|(key, trial)| groups.entry(key).or_default().push(trial));
    let mut scores = Vec::new();
    let mut bands = Vec::new();
    for ((label, scope, horizon), trials) in &groups {
        let row = |forecast: usize, rest: &[f64]| {
            [&**label, scope, FORECASTS[forecast]]
                .map(Cell::from)
                .into_iter()
                .chain([*horizon, trials.len()].map(Cell::from))
                .chain(rest.iter().map(|value| Cell::from(*value)))
                .collect()
        };
        scores.extend((0..FORECASTS.len()).map(|forecast| row(forecast, &score(trials, forecast))));
        bands.extend((0..COMPONENTS.len()).flat_map(|components| {
            now.bands
                .iter()
                .enumerate()
                .map(move |(band, nominal)| row(components, &[*nominal, coverage(trials, components, band)]))
        }));
    }
    let single: Vec<Trial> = groups
        .into_iter()
        .filter(|((_, scope, _), _)| &**scope == ENTITIES)
        .flat_map(|(_, trials)| trials)
        .collect();
    if single.is_empty() {
        context.notices.warn("no forecast could be scored: the data must go on after the vintages");
    }
    let keys = ["series", "scope", "components", "horizon", "forecasts"];
    let mut outputs = Outputs::of("scores", Table::new(keys.into_iter().chain(ACCURACY), scores));
    outputs.add("bands", Table::new(keys.into_iter().chain(["band", "coverage"]), bands));
    outputs.add("forecasts", single.len());
    outputs.add("band", now.bands[0]);
    ["coverage", "coverage_common"]
        .into_iter()
        .enumerate()
        .for_each(|(components, name)| outputs.add(name, coverage(&single, components, 0)));
    ["rmse", "rmse_common", "rmse_no_change"]
        .into_iter()
        .enumerate()
        .for_each(|(forecast, name)| outputs.add(name, score(&single, forecast)[0]));
    Ok(outputs)
}

/// A plot for each series, with a line over the horizons for each forecast. `keep` picks among its rows.
fn by_horizon(table: &Table, column: &str, format: Format, keep: impl Fn(&[Cell]) -> bool) -> Vec<Plot> {
    let mut series: IndexMap<String, [Vec<(f64, f64)>; 3]> = IndexMap::new();
    for row in table.rows().filter(|row| row[1].to_string() == ENTITIES && keep(row)) {
        let forecast = FORECASTS.iter().position(|name| *name == row[2].to_string()).unwrap_or_default();
        series.entry(row[0].to_string()).or_default()[forecast]
            .push((row[3].number(), row[table.column(column)].number()));
    }
    let plot = |(label, points): (String, [Vec<(f64, f64)>; 3])| {
        let lines = ["Both components", "Common alone", "No change"]
            .into_iter()
            .zip(points)
            .enumerate()
            .filter(|(_, (_, points))| !points.is_empty());
        let lines =
            lines.map(|(position, (name, points))| Line::new(name, Colour::nth(position), points)).collect();
        Plot {
            title: crate::base::words::code(label),
            x_label: "Periods ahead".into(),
            x_format: Format::Decimals(0),
            y_format: format,
            lines,
            ..Plot::default()
        }
        .including_zero()
    };
    series.into_iter().map(plot).collect()
}

fn show(view: &View) -> Presentation {
    let number = |name: &str| view.outputs.number(name);
    let share = |name: &str| Format::Percent(0).of(view.outputs.number(name));
    let mut finding = Finding::new(format!(
        "In real time, {} of outcomes fell within the {} band.",
        share("coverage"),
        share("band")
    ));
    if number("rmse") >= number("rmse_no_change") {
        finding.headline += " The median did no better than forecasting no change.";
    }
    finding.details.push(format!(
        "From common shocks alone it was {}. Over {}, the median's error was {} times that of forecasting no change.",
        share("coverage_common"),
        count(view.count("forecasts"), "forecast"),
        Format::Decimals(2).of(number("rmse") / number("rmse_no_change"))
    ));
    let mut covered = by_horizon(view.outputs.table("bands"), "coverage", Format::Percent(0), |row| {
        row[5].number() == number("band")
    });
    for plot in &mut covered {
        let nominal: Vec<(f64, f64)> =
            plot.lines[0].points.iter().map(|(horizon, _)| (*horizon, number("band"))).collect();
        plot.lines.push(Line::new("Nominal", Colour::Grey, nominal).stroke(Stroke::Dashed));
    }
    let columns = [
        "Series",
        "Scope",
        "Forecast",
        "Horizon",
        "Forecasts",
        "RMSE",
        "Theil",
        "Bias",
        "Variance",
        "Covariance",
    ];
    let blocks = vec![
        Block::Text(format!("`{}` was made again for each vintage in {}, from nothing but the data published by then.", view.args.text("of"), view.range("vintages"))),
        Figure::new(format!("Coverage of the {} band", share("band")), "Share of outcomes within it", covered).note("Below the nominal line the bands were too narrow; above it, too wide.").source(view.table_name("bands")).into(),
        Figure::new("Error of the median", "Root mean squared error", by_horizon(view.outputs.table("scores"), "rmse", Format::General, |_| true)).source(view.table_name("scores")).into(),
        Block::Fold("All scores".into(), vec![view.listing("scores", "", 3, &columns).note("Theil's three proportions split the squared error. A good forecast has nearly all of it under covariance.").into()]),
    ];
    Presentation {
        title: "The forecast's record".into(),
        finding: Some(finding).filter(|_| number("forecasts") > 0.0),
        blocks,
    }
}
