//! `horse_race`: indicators, or whole models, ranked over a grid of logit specifications.

mod race;
mod released;
mod results;
mod show;

use rayon::prelude::*;

use self::race::{Lag, Race, Specification, Targets};
use self::results::{AverageRow, EvidenceRow, RatesRow, ResultRow, Results, ScoreRow};
use super::design::BBVA_PAPER;
use super::scores::{MU, THRESHOLD, WINDOWS};
use crate::library::Classes;
use crate::library::prelude::*;
use crate::methods::regression::panel_logit::Effects;
use crate::methods::scoring::Threshold;

options! {
    /// Fits each indicator, or each whole model, under every mix of lags, effects and targets, on the
    /// cells that all of them have, and scores their ranks. With a `split` it also fits on the data
    /// and the crises as they had been published then, and scores what followed with inputs as first
    /// computed.
    pub struct HorseRace {
        /// A crisis record.
        target: Target,
        /// Contenders that are one series each.
        indicators: Predictors = "[]",
        /// Contenders with several predictors. The z statistic is that of the first.
        models: Option<Predictor<Classes>>,
        /// Simple rivals, such as the raw credit ratio. They are fitted and shown like the
        /// contenders, but get and give no points.
        baselines: Predictors = "[]",
        /// The lags to try. Each is one specification.
        lags: Vec<i32> = "[1, 2, 3]",
        /// Adds the mean of the first and second lag.
        mean_of_two: bool = "true",
        /// The kinds of effects to try. Each is one specification.
        effects: Vec<Effects> = "[random, fixed]",
        /// All periods of a crisis, or only its first.
        targets: Vec<Targets> = "[all, first]",
        /// The last period before the out-of-sample test.
        split: Option<Cuts>,
        /// A signal within this many periods of a crisis is a hit, and no false alarm.
        window: i32 = "0",
        #[like(WINDOWS)]
        windows: Vec<i32>,
        #[like(MU)]
        mu: f64,
        #[like(THRESHOLD)]
        threshold: Threshold = Threshold::Optimal.name(),
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct RaceOutputs {
        /// Each contender's statistics in each block and specification.
        results: Rows<ResultRow>,
        /// Their means in each block.
        averages: Rows<AverageRow>,
        /// The summed scores by block. Ties share their mean rank.
        scores: Rows<ScoreRow>,
        /// The crises, their waves and the entities behind the AUROC and the loss, with an interval
        /// for each that respects their clustering.
        #[since("0.3.0")]
        evidence: Rows<EvidenceRow>,
        /// For `window` and each of `windows`: how the signals did, each window with its own cut-off.
        #[since("0.3.0")]
        rates: Rows<RatesRow>,
/// As `scores`, from the specifications of each lag alone.
#[since("0.5.0")]
scores_by_lag: Rows<results::LagScoreRow>,
    }
}

impl Model for HorseRace {
    const NAME: &str = "horse_race";
    const METHOD: Method = Method {
        formula: "score = Σ rivals beaten, over specifications and over z, pseudo R², noise to signal, loss and AUROC",
        source: BBVA_PAPER,
    };
    const BASIS: Basis = Basis::InSample;
    const ESTIMATES: bool = false;

    /// A race is a study of many fits, and leaves none to apply.
    type Fit = ();
    type Outputs = RaceOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.indicators.len() + options.models.as_ref().map_or(0, |models| models.classes())
            < 2
        {
            return Err(
                Problem::new(Code::InvalidValue, "a race needs two contenders")
                    .help("list them under `indicators` or `models`")
                    .at(Self::KEYS.indicators),
            );
        }
        if options.lags.is_empty() && !options.mean_of_two {
            return Err(Problem::new(Code::InvalidValue, "there is no lag to try")
                .help("write `lags: [1]`")
                .at(Self::KEYS.lags));
        }
        if !plan.shape.frequency.is_regular() {
            let message = "a race counts calendar periods, but its target is daily";
            return Err(Problem::new(Code::FrequencyMismatch, message)
                .help("use `resample`")
                .at(Self::KEYS.target));
        }
        Ok(())
    }

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<RaceOutputs, Problem> {
        let race = Race::new(self, context)?;
        let specifications = self.specifications();
        let task = context.task("specifications", specifications.len());
        let run = |specification| {
            let results = race.run(specification);
            task.advance(1);
            results
        };
        let results = specifications.par_iter().map(run).panic_fuse().collect();
        let results = Results {
            specifications,
            names: race.names(),
            ranked: race.ranked,
            results,
        };
        results.warn(&mut context.notices);
        Ok(RaceOutputs {
            results: results.table(),
            averages: results.averages(),
            scores: results.scores(),
            evidence: results.evidence(),
            rates: results.rates(),
            scores_by_lag: results.scores_by_lag(),
        })
    }

    fn show(&self, outputs: &RaceOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl HorseRace {
    fn specifications(&self) -> Vec<Specification> {
        let lags = self.lags.iter().map(|lag| Lag::One(*lag));
        let mut specifications = Vec::new();
        for lag in lags.chain(self.mean_of_two.then_some(Lag::MeanOfTwo)) {
            for &effects in &self.effects {
                specifications.extend(self.targets.iter().map(|&targets| Specification {
                    lag,
                    effects,
                    targets,
                }));
            }
        }
        specifications
    }
}
