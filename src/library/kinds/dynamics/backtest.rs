//! `backtest`: how well a regression would have projected, against assuming no change.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Dynamics;
use crate::library::absence::Counted;
use crate::library::kinds::{reruns, vintages};
use crate::library::prelude::*;
use crate::library::{OutputType, Type};

/// The chart draws at most so many of a unit's paths.
const MOST_PATHS: usize = 24;
/// From this ratio up, a gain over no change is too small to rely on.
const SLIGHT: f64 = 0.95;

options! {
    /// At each origin, fits a model again on the data published by then, and projects its target with the predictors
    /// that came true. So it tests the equation, as a stress test uses it, and no forecast of the predictors.
    pub struct Backtest {
        /// A `regression`, or a `bma` with `own_lags`.
        of: Rerunnable,
        /// The periods at whose ends the data are cut.
        origins: Cuts,
        /// How many periods each projection has.
        #[within(Domain::whole(1, 1000))]
        horizon: usize,
    }
}

row! {
    pub struct Record {
        /// How many have an outcome.
        #[shown(numbers, say!("forecasts"))]
        forecasts: usize,
        /// The root of the mean squared error.
        #[shown(numbers, say!("backtest-rmse"))]
        rmse: f64,
        /// The mean of the forecast less the outcome.
        #[shown(numbers, say!("bias"))]
        bias: f64,
        /// That of the last known value, taken as the forecast.
        #[shown(numbers, say!("backtest-no-change"))]
        no_change_rmse: f64,
        /// The one over the other. Above 1, no change does better.
        #[shown(formatted, say!("ratio"), Format::Decimals(2))]
        ratio: f64,
    }
}

row! {
    pub struct AtHorizon {
        #[shown(numbers, say!("horizon"))]
        horizon: usize,
        record: Record,
    }
}

row! {
    pub struct OfUnit {
        #[shown(entities)]
        entity: Entity,
        record: Record,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct BacktestOutputs {
        /// For each horizon, over all origins and units.
        errors: Rows<AtHorizon>,
        /// For each unit, over all origins and horizons.
        units: Rows<OfUnit>,
        /// What was projected for each period, `horizon` periods before.
        forecast: Series,
        /// Over all origins, horizons and units.
        ratio: f64,
        /// Likewise.
        rmse: f64,
        paths: Unlisted<BTreeMap<Entity, Vec<Track>>>,
    }
}

#[derive(Clone, Copy, Default)]
struct Sums {
    count: usize,
    errors: f64,
    squares: f64,
    no_change_squares: f64,
}

impl Sums {
    fn add(&mut self, error: f64, no_change_error: f64) {
        self.count += 1;
        self.errors += error;
        self.squares += error * error;
        self.no_change_squares += no_change_error * no_change_error;
    }

    fn record(self) -> Record {
        let n = self.count as f64;
        let (rmse, no_change_rmse) = (
            (self.squares / n).sqrt(),
            (self.no_change_squares / n).sqrt(),
        );
        Record {
            forecasts: self.count,
            rmse,
            bias: self.errors / n,
            no_change_rmse,
            ratio: Some(rmse / no_change_rmse)
                .filter(|ratio| ratio.is_finite())
                .unwrap_or(f64::NAN),
        }
    }
}

fn dynamics_of(model: &Value) -> Option<&Arc<Dynamics>> {
    model.outputs()?.offers.dynamics.as_ref()
}

impl Backtest {
    fn wrong_model(text: &str) -> Problem {
        Problem::new(
            Code::WrongType,
            format!("{} has no equation to project with", code(text)),
        )
        .help("name a `regression`, or a `bma` with `own_lags`")
        .at(Self::KEYS.of)
    }

    /// A unit's last value as it was known `then`, and the projection from there to `horizon` periods past the origin.
    fn path(&self, unit: &Entity, origin: i32, then: &Dynamics, today: &Dynamics) -> Option<Track> {
        today.target.track(unit).get(origin)?;
        let driven = today.driven(&then.equations, unit)?;
        let known = then.target.track(unit);
        let last = known.periods()[known.positions(i32::MIN..=origin)]
            .last()
            .copied()?;
        let history = known.within(last - driven.own_lags() as i32..=last);
        Some(
            driven
                .iterate(history, last + 1..=origin + self.horizon as i32)
                .within(last..=i32::MAX),
        )
    }
}

impl Model for Backtest {
    const NAME: &str = "backtest";
    const METHOD: Method = Method {
        formula: "ratio = RMSE of the projections / RMSE of the last known value",
        source: "Theil (1966)",
    };
    const BASIS: Basis = Basis::RealTime;
    const TAKES_KEYS: bool = true;

    without_fit!();
    type Outputs = BacktestOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let Type::Model(outputs) = &options.of else {
            return Err(Self::wrong_model(plan.text(Self::KEYS.of)));
        };
        let Some(OutputType::Value(Type::Series(shape))) = outputs.get("projection") else {
            return Err(Self::wrong_model(plan.text(Self::KEYS.of)));
        };
        if !shape.frequency.is_regular() || options.origins.frequency() < shape.frequency {
            let message = format!(
                "the target is {}, and the origins are {}",
                shape.frequency,
                options.origins.frequency()
            );
            return Err(Problem::new(Code::FrequencyMismatch, message)
                .help("a backtest needs weeks or longer periods, and origins that are no shorter")
                .at(Self::KEYS.origins));
        }
        vintages::plan(options.origins, Self::KEYS.origins, plan)?;
        plan.shape = shape.clone();
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<BacktestOutputs, Problem> {
        reruns::note_sample(&self.scope, &mut context.notices);
        let today = dynamics_of(&self.of).ok_or_else(|| Self::wrong_model(&self.of.text))?;
        let frequency = today.target.frequency();
        let is_listed = |unit: &&Entity| {
            !unit.has_name()
                || self
                    .scope
                    .listed_entities()
                    .is_none_or(|listed| listed.contains(&unit.alone()))
        };
        let units: Vec<&Entity> = today.units.iter().filter(is_listed).collect();
        let origin_of = |vintage: Period| frequency.ended_by(vintage.last_day()).index;
        let project = |vintage: Period, then: &Value| -> Vec<Option<Track>> {
            units
                .iter()
                .map(|unit| self.path(unit, origin_of(vintage), dynamics_of(then)?, today))
                .collect()
        };
        let by_origin = vintages::run(
            &self.of,
            *self.origins,
            Self::KEYS.origins,
            context,
            project,
        )?;

        let sample = self.scope.sample(frequency);
        let mut all = Sums::default();
        let mut by_horizon = vec![Sums::default(); self.horizon];
        let mut by_unit = vec![Sums::default(); units.len()];
        let mut forecasts = vec![Track::default(); units.len()];
        let mut drawn = BTreeMap::<Entity, Vec<Track>>::new();
        let spacing = by_origin.len().div_ceil(MOST_PATHS);
        for (number, (vintage, paths)) in by_origin.into_iter().enumerate() {
            let origin = origin_of(vintage);
            for (at, path) in paths
                .into_iter()
                .enumerate()
                .filter_map(|(at, path)| Some((at, path?)))
            {
                let outcomes = today.target.track(units[at]).along(path.periods());
                for ((period, forecast), outcome) in path.cells().zip(outcomes) {
                    if period > origin && sample.contains(&period) && !outcome.is_nan() {
                        for sums in [
                            &mut all,
                            &mut by_unit[at],
                            &mut by_horizon[(period - origin - 1) as usize],
                        ] {
                            sums.add(forecast - outcome, path.values()[0] - outcome);
                        }
                    }
                }
                forecasts[at].push(
                    origin + self.horizon as i32,
                    path.at(origin + self.horizon as i32),
                );
                if number % spacing == 0 {
                    drawn.entry(units[at].clone()).or_default().push(path);
                }
            }
        }
        let untested = some_of(
            units
                .iter()
                .zip(&by_unit)
                .filter(|(_, sums)| sums.count == 0)
                .map(|(unit, _)| *unit),
        );
        if all.count == 0 {
            context.notices.warn(say!("backtest-no-outcome"));
        } else if !untested.is_empty() {
            context
                .notices
                .warn(say!("backtest-untested", units = untested));
        }
        Ok(BacktestOutputs {
            errors: (1..)
                .zip(by_horizon)
                .map(|(horizon, sums)| AtHorizon {
                    horizon,
                    record: sums.record(),
                })
                .collect(),
            units: units
                .iter()
                .zip(by_unit)
                .map(|(unit, sums)| OfUnit {
                    entity: (*unit).clone(),
                    record: sums.record(),
                })
                .collect(),
            forecast: self.scope.narrowed(&Series::new(
                frequency,
                units.into_iter().cloned().zip(forecasts),
            )),
            ratio: all.record().ratio,
            rmse: all.record().rmse,
            paths: Unlisted(drawn),
        })
    }

    /// It names those that it could not test itself.
    fn counted(_: &BacktestOutputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &BacktestOutputs, view: &View) -> Presentation {
        let mut blocks = vec![
            Block::Text(say!(
                "backtest-method",
                of = code(&self.of.text),
                origins = *self.origins
            )),
            view.listing(BacktestOutputs::KEYS.errors, say!("backtest-by-horizon"))
                .into(),
        ];
        blocks.extend(dynamics_of(&self.of).map(|today| figure(today, outputs, view).into()));
        if outputs.units.len() > 1 {
            blocks.push(Block::Fold(
                say!("backtest-by-unit"),
                vec![view.listing(BacktestOutputs::KEYS.units, "").into()],
            ));
        }
        Presentation::new(say!("backtest"), self.finding(outputs, view), blocks)
    }
}

impl Backtest {
    fn finding(&self, outputs: &BacktestOutputs, view: &View) -> Finding {
        let tested: Vec<AtHorizon> = outputs
            .errors
            .iter()
            .filter(|row| row.record.ratio.is_finite())
            .collect();
        let (Some(furthest), Some(today)) = (tested.last(), dynamics_of(&self.of)) else {
            return Finding::new(say!("backtest-nothing"));
        };
        let (of, origins, ratio) = (
            code(&self.of.text),
            *self.origins,
            Format::Decimals(2).of(outputs.ratio),
        );
        let mut finding = Finding::new(match outputs.ratio {
            1.0.. => say!("backtest-worse", of, origins, ratio),
            SLIGHT.. => say!("backtest-slight", of, origins, ratio),
            _ => say!("backtest-better", of, origins, ratio),
        });
        if outputs.ratio >= 1.0 {
            finding.alert = Some(say!("backtest-alert", of, origins));
        }
        let worse: Vec<usize> = tested
            .iter()
            .filter(|row| row.record.ratio >= 1.0)
            .map(|row| row.horizon)
            .collect();
        if outputs.ratio < 1.0 && !worse.is_empty() {
            finding.headline += say!("backtest-worse-at", horizons = some_of(worse));
        }
        let format = view.style.format(&today.target.text, Format::General);
        let Record {
            rmse,
            bias,
            forecasts,
            ..
        } = furthest.record;
        let ahead = count(furthest.horizon, today.target.frequency().unit());
        finding.details.push(say!(
            "backtest-furthest",
            ahead,
            rmse = format.of(rmse),
            bias = format.rounded(bias),
            forecasts = count(forecasts, "forecast")
        ));
        let beaten: Vec<Entity> = outputs
            .units
            .iter()
            .filter(|row| row.record.ratio >= 1.0)
            .map(|row| row.entity)
            .collect();
        if outputs.units.len() > 1 && !beaten.is_empty() {
            finding.details.push(say!(
                "backtest-worse-for",
                units = some_of(beaten.iter().map(|unit| view.style.name_in_sentence(unit)))
            ));
        }
        finding
    }
}

/// The outcome, with a path from each of some origins.
fn figure(today: &Dynamics, outputs: &BacktestOutputs, view: &View) -> Figure {
    let frequency = today.target.frequency();
    let covered = |(unit, paths): (&Entity, &Vec<Track>)| {
        let periods = Track::periods_of(paths);
        (
            unit.clone(),
            today
                .target
                .track(unit)
                .within(periods[0]..=periods[periods.len() - 1]),
        )
    };
    let observed = Series::new(frequency, outputs.paths.iter().map(covered));
    let with_paths = |mut plot: Plot, unit: &Entity| {
        let name = |at: usize| {
            if at == 0 {
                say!("projection-projected")
            } else {
                Text::new()
            }
        };
        plot.lines[0].colour = Colour::Black;
        plot.lines.splice(
            0..0,
            outputs.paths[unit]
                .iter()
                .enumerate()
                .map(|(at, path)| Line::of_track(name(at), Colour::Orange, path, frequency)),
        );
        plot
    };
    let plots = view.style.decorated_panels(
        &[(say!("observed"), &observed)],
        view.style.format(&today.target.text, Format::General),
        false,
        with_paths,
    );
    Figure::new(
        say!("backtest-figure", target = code(&today.target.text)),
        "",
        plots,
    )
    .source(view.table_name(BacktestOutputs::KEYS.forecast))
}
