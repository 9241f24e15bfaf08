//! `forecast_scores`: how a forecast would have done in real time.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;

use super::fans::{Forecasts, Shocks, Subject};
use super::{ForecastOutputs, PAPER};
use crate::library::kinds::vintages::{self, OF, VINTAGES};
use crate::library::prelude::*;
use crate::methods::forecast::{Accuracy, accuracy};

/// The scope that pools the single entities.
const ENTITIES: &str = "entities";

choices! {
    pub enum Rival {
        Both = "both",
        Common = "common",
        NoChange = "no_change",
    }
}

impl Rival {
    fn of(shocks: Shocks) -> Self {
        match shocks {
            Shocks::Both => Self::Both,
            Shocks::Common => Self::Common,
        }
    }
}

options! {
    /// Runs a `forecast` again for each vintage, and scores its median and its bands against what
    /// followed, beside a forecast of no change.
    pub struct ForecastScores {
        /// The `forecast` model.
        #[like(OF)]
        of: Rerunnable,
        #[like(VINTAGES)]
        vintages: Cuts,
    }
}

row_of! {
    Accuracy as accuracy {
        #[shown(numbers, say!("rmse"))]
        rmse = accuracy.rmse,
        /// Theil's inequality coefficient. Its three proportions follow.
        #[shown(numbers, say!("theil"))]
        theil = accuracy.theil,
        #[shown(numbers, say!("bias"))]
        bias = accuracy.bias,
        #[shown(numbers, say!("variance"))]
        variance = accuracy.variance,
        #[shown(numbers, say!("covariance"))]
        covariance = accuracy.covariance,
    }
}

row! {
    pub struct Scored {
        #[shown(terms, say!("series"))]
        series: Arc<str>,
        /// `entities`, or the weights of an index.
        #[shown(words, say!("scope"))]
        scope: Arc<str>,
        /// `both`, `common` or `no_change`.
        #[shown(words, say!("forecast"))]
        components: Rival,
        #[shown(numbers, say!("horizon"))]
        horizon: usize,
        #[shown(numbers, say!("forecasts"))]
        forecasts: usize,
    }
}

row! {
    pub struct AccuracyRow {
        scored: Scored,
        accuracy: Accuracy,
    }
}

row! {
    pub struct CoverageRow {
        scored: Scored,
        band: f64,
        coverage: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct ScoresOutputs {
        /// For each series, its entities pooled and each index, by horizon: how far the median erred.
        scores: Rows<AccuracyRow>,
        /// Likewise, the share of outcomes within each band.
        bands: Rows<CoverageRow>,
        /// How many forecasts of single entities were scored.
        forecasts: usize,
        /// The nominal coverage of the widest band.
        band: f64,
        /// Its coverage over those forecasts.
        coverage: f64,
        /// The same from common shocks alone.
        coverage_common: f64,
        /// The root mean squared error of their medians.
        rmse: f64,
        /// The same from common shocks alone.
        rmse_common: f64,
        /// The same for no change.
        rmse_no_change: f64,
    }
}

/// One forecast against its outcome.
struct Trial {
    outcome: f64,
    /// For each [`Rival`].
    points: [f64; 3],
    /// For each of [`Shocks`], whether each band holds the outcome.
    inside: [Vec<bool>; 2],
}

/// The trials that are scored together.
#[derive(PartialEq, Eq, Hash)]
struct Group {
    series: Arc<str>,
    scope: Arc<str>,
    horizon: usize,
}

fn score(trials: &[Trial], rival: Rival) -> Accuracy {
    let (points, outcomes): (Vec<f64>, Vec<f64>) = trials
        .iter()
        .map(|trial| (trial.points[rival as usize], trial.outcome))
        .unzip();
    accuracy(&points, &outcomes)
}

fn coverage(trials: &[Trial], shocks: Shocks, band: usize) -> f64 {
    trials
        .iter()
        .filter(|trial| trial.inside[shocks as usize][band])
        .count() as f64
        / trials.len() as f64
}

fn forecasts_of(value: &Value) -> Result<Arc<Forecasts>, Problem> {
    value
        .outputs()
        .and_then(|outputs| outputs.offers.forecasts.clone())
        .ok_or_else(not_a_forecast)
}

fn not_a_forecast() -> Problem {
    Problem::new(Code::WrongType, "`of` must be a `forecast` model")
        .help("to run anything else by vintage, use `realtime`")
        .at(ForecastScores::KEYS.of)
}

impl Model for ForecastScores {
    const NAME: &str = "forecast_scores";
    const METHOD: Method = Method {
        formula: "MSE = (mean f − mean y)² + (sd f − sd y)² + 2 (1 − ρ) sd f sd y",
        source: PAPER,
    };
    const BASIS: Basis = Basis::RealTime;
    const ESTIMATES: bool = false;

    /// The fits are those of the vintages.
    type Fit = ();
    type Outputs = ScoresOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if !options.of.has_table(ForecastOutputs::KEYS.indices) {
            return Err(not_a_forecast());
        }
        vintages::plan(options.vintages, Self::KEYS.vintages, plan)
    }

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<ScoresOutputs, Problem> {
        let now = forecasts_of(&self.of)?;
        let keep = |_, value: &Value| {
            forecasts_of(value)
                .ok()
                .map(|then| (then.periods[0], self.trials(&then, &now)))
        };
        let kept = vintages::run(&self.of, *self.vintages, Self::KEYS.vintages, context, keep)?;
        let mut by_vintage: Vec<_> = kept.into_iter().filter_map(|(_, kept)| kept).collect();
        // Vintages without new data repeat one forecast.
        by_vintage.dedup_by_key(|(first_period, _)| *first_period);
        let mut groups: IndexMap<Group, Vec<Trial>> = IndexMap::new();
        for (group, trial) in by_vintage.into_iter().flat_map(|(_, trials)| trials) {
            groups.entry(group).or_default().push(trial);
        }

        let mut scores = Vec::new();
        let mut bands = Vec::new();
        let mut single = Vec::new();
        for (
            Group {
                series,
                scope,
                horizon,
            },
            trials,
        ) in groups
        {
            let scored = |components: Rival| Scored {
                series: series.clone(),
                scope: scope.clone(),
                components,
                horizon,
                forecasts: trials.len(),
            };
            scores.extend(Rival::ALL.map(|rival| AccuracyRow {
                scored: scored(rival),
                accuracy: score(&trials, rival),
            }));
            for shocks in Shocks::ALL {
                bands.extend(
                    now.bands
                        .iter()
                        .enumerate()
                        .map(|(position, band)| CoverageRow {
                            scored: scored(Rival::of(shocks)),
                            band: *band,
                            coverage: coverage(&trials, shocks, position),
                        }),
                );
            }
            if *scope == *ENTITIES {
                single.extend(trials);
            }
        }
        if single.is_empty() {
            context.notices.warn(say!("forecast-no-could-scored"));
        }
        Ok(ScoresOutputs {
            scores: scores.into(),
            bands: bands.into(),
            forecasts: single.len(),
            band: now.bands[0],
            coverage: coverage(&single, Shocks::Both, 0),
            coverage_common: coverage(&single, Shocks::Common, 0),
            rmse: score(&single, Rival::Both).rmse,
            rmse_common: score(&single, Rival::Common).rmse,
            rmse_no_change: score(&single, Rival::NoChange).rmse,
        })
    }

    fn show(&self, outputs: &ScoresOutputs, view: &View) -> Presentation {
        let keys = ScoresOutputs::KEYS;
        let method = say!(
            "forecast-made-again-vintage",
            name = self.of.text,
            vintages = *self.vintages
        );
        let errors = by_horizon(
            outputs
                .scores
                .iter()
                .map(|row| (row.scored, row.accuracy.rmse)),
            Format::General,
        );
        let errors = Figure::new(
            say!("forecast-error-median"),
            say!("forecast-root-mean-squared"),
            errors,
        )
        .source(view.table_name(keys.scores));
        let all = view
            .listing(keys.scores, "")
            .note(say!("forecast-theil-three-proportions"));
        let blocks = vec![
            Block::Text(method),
            coverage_figure(outputs, view).into(),
            errors.into(),
            Block::Fold(say!("all-scores"), vec![all.into()]),
        ];
        Presentation::new(
            say!("the-forecast-record"),
            (outputs.forecasts > 0).then(|| finding(outputs)),
            blocks,
        )
    }
}

impl ForecastScores {
    fn trials(&self, then: &Forecasts, now: &Forecasts) -> Vec<(Group, Trial)> {
        let middle = then.bands.len();
        let sample = self.scope.sample(then.frequency);
        let counts = |entity: &Entity| {
            entity.is_any()
                || self
                    .scope
                    .listed_entities()
                    .is_none_or(|listed| listed.contains(entity))
        };
        let mut trials = Vec::new();
        for fan in &then.fans {
            let scope: Arc<str> = match &fan.subject {
                Subject::Entity(entity) if counts(entity) => ENTITIES.into(),
                Subject::Entity(_) => continue,
                Subject::Index(weights) => weights.clone(),
            };
            for (step, period) in then.periods.iter().enumerate() {
                let outcome = now.outcome(fan, *period);
                if outcome.is_nan() || fan.last.is_nan() || !sample.contains(period) {
                    continue;
                }
                let [both, common] = Shocks::ALL.map(|shocks| fan.quantiles(shocks, step));
                let holds = |row: &[f64]| {
                    (0..middle)
                        .map(|band| (row[band]..=row[2 * middle - band]).contains(&outcome))
                        .collect()
                };
                let trial = Trial {
                    outcome,
                    points: [both[middle], common[middle], fan.last],
                    inside: [holds(both), holds(common)],
                };
                trials.push((
                    Group {
                        series: fan.label.clone(),
                        scope: scope.clone(),
                        horizon: step + 1,
                    },
                    trial,
                ));
            }
        }
        trials
    }
}

fn finding(outputs: &ScoresOutputs) -> Finding {
    let mut finding = Finding::new(say!(
        "forecast-real-time-outcomes",
        coverage = Format::Percent(0).of(outputs.coverage),
        band = Format::Percent(0).of(outputs.band)
    ));
    if outputs.rmse >= outputs.rmse_no_change {
        finding.headline += say!("forecast-median-did-no");
    }
    finding.details.push(say!(
        "forecast-common-shocks-alone",
        coverage_common = Format::Percent(0).of(outputs.coverage_common),
        forecasts = count(outputs.forecasts, "forecast"),
        rmse = Format::Decimals(2).of(outputs.rmse / outputs.rmse_no_change)
    ));
    finding
}

fn coverage_figure(outputs: &ScoresOutputs, view: &View) -> Figure {
    let widest = outputs.bands.iter().filter(|row| row.band == outputs.band);
    let mut plots = by_horizon(
        widest.map(|row| (row.scored, row.coverage)),
        Format::Percent(0),
    );
    for plot in &mut plots {
        let nominal: Vec<(f64, f64)> = plot.lines[0]
            .points
            .iter()
            .map(|(horizon, _)| (*horizon, outputs.band))
            .collect();
        plot.lines
            .push(Line::new(say!("nominal"), Colour::Grey, nominal).stroke(Stroke::Dashed));
    }
    let title = say!(
        "forecast-coverage-band",
        band = Format::Percent(0).of(outputs.band)
    );
    Figure::new(title, say!("forecast-share-outcomes-within"), plots)
        .note(say!("forecast-below-nominal-line"))
        .source(view.table_name(ScoresOutputs::KEYS.bands))
}

/// A plot for the pooled entities of each series, with a line over the horizons for each rival.
fn by_horizon(values: impl Iterator<Item = (Scored, f64)>, format: Format) -> Vec<Plot> {
    type Lines = BTreeMap<Rival, Vec<(f64, f64)>>;
    let mut by_series: IndexMap<Arc<str>, Lines> = IndexMap::new();
    for (scored, value) in values.filter(|(scored, _)| *scored.scope == *ENTITIES) {
        let points = by_series
            .entry(scored.series)
            .or_default()
            .entry(scored.components)
            .or_default();
        points.push((scored.horizon as f64, value));
    }
    let line = |(rival, points): (Rival, Vec<(f64, f64)>)| {
        let name = match rival {
            Rival::Both => say!("both-components"),
            Rival::Common => say!("common-alone"),
            Rival::NoChange => say!("no-change"),
        };
        Line::new(name, Colour::nth(rival as usize), points)
    };
    let plot = |(label, lines): (Arc<str>, Lines)| Plot {
        title: code(label).into(),
        x_label: say!("periods-ahead"),
        x_format: Format::Decimals(0),
        y_format: format,
        lines: lines.into_iter().map(line).collect(),
        ..Plot::default()
    };
    by_series
        .into_iter()
        .map(plot)
        .map(Plot::including_zero)
        .collect()
}
