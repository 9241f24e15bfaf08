//! `forecast_scores`: how a forecast would have done in real time.

use std::sync::Arc;

use indexmap::IndexMap;

use super::combined::{Combination, Hindcasts, Lesson};
use super::fans::{Forecasts, Shocks, Subject};
use super::{ForecastOutputs, PAPER};
use crate::library::kinds::vintages::{self, OF, VINTAGES};
use crate::library::prelude::*;
use crate::methods::forecast::{Accuracy, accuracy};

/// The scope that pools the single entities.
pub const ENTITIES: &str = "entities";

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
    /// followed, beside a forecast of no change. It also combines the two, by a weight and a width
/// of band that each vintage learns from the outcomes that it has. `median.NAME`, `lower.NAME` and `upper.NAME` are
/// today's forecast, combined so.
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

row! {
    pub struct CombinedRow {
        series: Arc<str>,
        scope: Arc<str>,
        horizon: usize,
        forecasts: usize,
        rmse: f64,
        /// Over that of no change.
        ratio: f64,
        /// Of the widest band.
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
/// The same for the combination.
#[since("0.5.0")]
rmse_combined: f64,
/// The coverage of its widest band.
#[since("0.5.0")]
coverage_combined: f64,
/// As `scores`, for the combination.
#[since("0.5.0")]
combined: Rows<CombinedRow>,
/// What each vintage had learnt. The last rows are today's.
#[since("0.5.0")]
weights: Rows<Lesson>,
lines: Gathered<Named>,
    }
}

/// One forecast against its outcome.
struct Trial {
    outcome: f64,
    /// For each [`Rival`].
    points: [f64; 3],
    /// For each of [`Shocks`], whether each band holds the outcome.
    inside: [Vec<bool>; 2],
    combined: f64,
    /// Whether the widest band of the combination holds the outcome.
    is_inside_combined: bool,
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

/// The error of the combination, and the coverage of its widest band.
fn combined_record(trials: &[Trial]) -> (f64, f64) {
    let (points, outcomes): (Vec<f64>, Vec<f64>) = trials
        .iter()
        .map(|trial| (trial.combined, trial.outcome))
        .unzip();
    let inside = trials
        .iter()
        .filter(|trial| trial.is_inside_combined)
        .count();
    (
        accuracy(&points, &outcomes).rmse,
        inside as f64 / trials.len() as f64,
    )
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
        for (name, line) in options.of.parts() {
            plan.add_gathered(name, line.clone());
        }
        vintages::plan(options.vintages, Self::KEYS.vintages, plan)
    }

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<ScoresOutputs, Problem> {
        let now = forecasts_of(&self.of)?;
        let keep = |_, value: &Value| forecasts_of(value).ok();
        let kept = vintages::run(&self.of, *self.vintages, Self::KEYS.vintages, context, keep)?;
        let mut by_vintage: Vec<Arc<Forecasts>> =
            kept.into_iter().filter_map(|(_, kept)| kept).collect();
        // Vintages without new data repeat one forecast.
        by_vintage.dedup_by_key(|then| then.periods[0]);
        let Replayed {
            trials,
            lessons,
            today,
        } = self.replayed(&by_vintage, &now);
        let mut groups: IndexMap<Group, Vec<Trial>> = IndexMap::new();
        for (group, trial) in trials {
            groups.entry(group).or_default().push(trial);
        }

        let mut scores = Vec::new();
        let mut bands = Vec::new();
        let mut combined = Vec::new();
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
            let (rmse, coverage) = combined_record(&trials);
            combined.push(CombinedRow {
                series,
                scope: scope.clone(),
                horizon,
                forecasts: trials.len(),
                rmse,
                ratio: rmse / score(&trials, Rival::NoChange).rmse,
                coverage,
            });
            if *scope == *ENTITIES {
                single.extend(trials);
            }
        }
        if single.is_empty() {
            context.notices.warn(say!("forecast-no-could-scored"));
        }
        let (rmse_combined, coverage_combined) = combined_record(&single);
        let mut lines = Named::new();
        for fans in now.fans.chunk_by(|a, b| a.label == b.label) {
            let label = &fans[0].label;
            lines.extend(super::Line::ALL.map(|line| {
                (
                    line.of(label),
                    now.line(label, line, |fan, step| today.quantiles(fan, step)),
                )
            }));
        }
        // A series that has stopped has no forecast, and yet its outputs.
        for (name, _) in self
            .of
            .parts()
            .into_iter()
            .filter(|(_, part)| part.series().is_some())
        {
            lines
                .entry(name.to_owned())
                .or_insert_with(|| Series::new(now.frequency, []));
        }
        Ok(ScoresOutputs {
            rmse_combined,
            coverage_combined,
            combined: combined.into(),
            weights: lessons.into(),
            lines: Gathered(lines),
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
        super::show_scores::show(self, outputs, view)
    }
}

/// What the vintages give, taken in turn.
struct Replayed {
    trials: Vec<(Group, Trial)>,
    lessons: Vec<Lesson>,
    today: Combination,
}

impl ForecastScores {
    fn replayed(&self, vintages: &[Arc<Forecasts>], now: &Forecasts) -> Replayed {
        let mut hindcasts = Hindcasts::new(&now.bands);
        let (mut trials, mut lessons) = (Vec::new(), Vec::new());
        let origin = |then: &Forecasts| then.frequency.period(then.periods[0] - 1);
        let mut today = None;
        for then in vintages {
            let combination = hindcasts.advance(then);
            trials.extend(self.trials(then, now, &combination));
            lessons.extend(combination.lessons(origin(then)));
            today = (then.periods[0] == now.periods[0]).then_some(combination);
        }
        let today = today
            .filter(|learnt| learnt.covers(now))
            .unwrap_or_else(|| {
                let combination = hindcasts.advance(now);
                lessons.extend(combination.lessons(origin(now)));
                combination
            });
        Replayed {
            trials,
            lessons,
            today,
        }
    }

    fn trials(
        &self,
        then: &Forecasts,
        now: &Forecasts,
        combination: &Combination,
    ) -> Vec<(Group, Trial)> {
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
                let combined = combination.quantiles(fan, step);
                let trial = Trial {
                    combined: combined[middle],
                    is_inside_combined: (combined[0]..=combined[2 * middle]).contains(&outcome),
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
