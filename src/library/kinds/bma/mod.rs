//! `bma`: which predictors earn their place, across all combinations of them.

mod long_run;
mod show;

use std::sync::Arc;

use self::long_run::LongRun;
use super::contributions::{Contributions, Unit};
use super::design::{BBVA_PAPER, CRISIS_TARGET, Design, LAG, separators};
use super::dynamics::paths::{self, Dynamics, FROM, MOST_OWN_LAGS, Paths};
use super::outside::{self, Extrapolation, Support};
use super::redundant;
use super::scores::{self, MU};
use crate::library::OwnLags;
use crate::library::prelude::*;
use crate::math::moments::vary;
use crate::methods::evaluation::Observations;
use crate::methods::regression::averaging::{
    Average, Family, MOST_LISTED, MOST_TERMS, Posterior, Space, terms,
};
use crate::methods::scoring::Threshold;

/// How many models the table `models` has.
const LIKELIEST: usize = 500;
/// Past this standard error of an inclusion probability, the chains are said to disagree.
const TOLERABLE_ERROR: f64 = 0.02;

choices! {
    pub enum Link {
        Linear = "linear",
        Logit = "logit",
    }
}

choices! {
    pub enum Route {
        Auto = "auto",
        Sampling = "sampling",
    }
}

options! {
    /// Bayesian model averaging with a uniform prior over models, on the cells that have every
    /// candidate. A rank-deficient model has no weight.
    pub struct Bma {
        /// 0 or 1, such as a crisis record. The linear family takes any series.
        #[like(CRISIS_TARGET)]
        target: Target,
        /// Predictors that may be in a model.
        candidates: Predictors,
        /// Predictors that are in every model.
        always: Predictors = "[]",
        #[like(LAG)]
        lag: i32,
        /// `linear` has Zellner's prior with g equal to the observations; `logit` has BIC weights.
        family: Link = Link::Linear.name(),
        /// `auto` lists every model up to 20 candidates, and samples past that.
        route: Route = Route::Auto.name(),
        /// Steps of the sampler, over its eight chains.
        #[within(Domain::whole(1000, 100_000_000))]
        draws: usize = "400000",
        /// For a target of 0 and 1: the rule by which the averaged prediction signals.
        threshold: Option<Threshold>,
        #[like(MU)]
        mu: f64,
        /// In the linear family: how many of the target's own last values are in every model. With it, even at 0, there is a `projection`.
        #[within(Domain::whole(0, MOST_OWN_LAGS))]
        own_lags: Option<OwnLags>,
        #[like(FROM)]
        from: Option<PeriodRange>,
        /// In the linear family: predictors that must raise the target in the long run, or the model has no weight. The
        /// slopes of `x` and of each `lag(x, k)` count together.
        positive: SeriesList = "[]",
        /// Likewise those that must lower it.
        negative: SeriesList = "[]",
    }
}

row! {
    pub struct Inclusion {
        term: Arc<str>,
        /// That the term is in the model.
        probability: f64,
        /// Of its slope, with 0 where it is excluded.
        mean: f64,
        /// How often the slope is positive when it is included.
        positive: f64,
    }
}

row! {
    pub struct LikelyModel {
        #[shown(terms, say!("predictors"))]
        model: String,
        #[shown(numbers, say!("probability"))]
        probability: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct BmaOutputs {
        /// What the models say of each term.
        inclusion: Rows<Inclusion>,
        /// The 500 likeliest models.
        models: Rows<LikelyModel>,
        /// Each lagged predictor behind a probability that is over one standard deviation outside the
        /// range of the fit's rows, with that range.
        #[since("0.3.0")]
        outside: Rows<Extrapolation>,
        /// The averaged prediction. In the linear family it may leave the range from 0 to 1.
        probability: Series,
        /// With `threshold`: 1 where the prediction reaches it.
        #[since("0.3.0")]
        signal: Option<Series>,
        /// With `threshold`: the prediction from which it signals.
        #[since("0.3.0")]
        threshold: Option<f64>,
        scored: Unlisted<Option<Scored>>,
        /// The cells it is fitted on.
        observations: usize,
        /// How many models were fitted.
        tried: usize,
        /// How many of them have no weight.
        failed: usize,
        /// The expected number of predictors.
        size: f64,
        /// After sampling, the largest standard error of an inclusion probability across the chains.
        sampling_error: f64,
        /// In the logit family: each model's probability less that at the means, split in proportion
        /// to its terms in log odds, and weighted.
        #[since("0.3.0")]
        contributions: Option<Contributions>,
        /// With `own_lags`: as that of `regression`, with the mean coefficients.
        #[since("0.5.0")]
        projection: Option<Series>,
        /// With `own_lags`: each mean slope over one less the sum of the mean own lags.
        #[since("0.5.0")]
        long_run: Option<Rows<LongRun>>,
        projected: Unlisted<Option<(Arc<Dynamics>, Paths)>>,
        /// The predictors that separate the target, in words.
        separating: Unlisted<Option<Text>>,
    }
}

pub struct BmaFit {
    labels: Vec<Arc<str>>,
    supports: Vec<Support>,
    observations: usize,
    /// With the likeliest models only.
    posterior: Posterior,
    average: Average,
    /// With a `threshold`.
    scored: Option<Scored>,
    separating: Option<Text>,
}

impl Model for Bma {
    const NAME: &str = "bma";
    const METHOD: Method = Method {
        formula: "P(model) ∝ (1 + n)^(−k/2) (1 + n (1 − R²))^(−(n−1)/2), or exp(−BIC / 2)",
        source: BBVA_PAPER,
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = BmaFit;
    type Outputs = BmaOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.threshold.is_none() {
            plan.omit(&[BmaOutputs::KEYS.signal, BmaOutputs::KEYS.threshold]);
        }
        if options.family == Link::Linear {
            plan.omit(&[BmaOutputs::KEYS.contributions]);
        }
        if options.own_lags.is_none() {
            plan.omit(&[BmaOutputs::KEYS.projection, BmaOutputs::KEYS.long_run]);
        }
        if options.family == Link::Logit
            && (options.own_lags.is_some()
                || !options.positive.is_empty()
                || !options.negative.is_empty())
        {
            return Err(Problem::new(
                Code::ConflictingKeys,
                "`own_lags`, `positive` and `negative` need the linear family",
            )
            .help("remove them, or `family`")
            .at(Self::KEYS.family));
        }
        if options
            .from
            .is_some_and(|from| from.first != from.last || options.own_lags.is_none())
        {
            return Err(Problem::new(
                Code::InvalidValue,
                "`from` is one period, and needs `own_lags`",
            )
            .help("write `from: 2026Q1` and `own_lags: 1`")
            .at(Self::KEYS.from));
        }
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<BmaFit, Problem> {
        if self.family == Link::Logit || self.threshold.is_some() {
            self.target.binary()?;
        }
        let (design, space) = self.design(&mut context.notices)?;
        let (rows, outcomes) = design.rows(&self.target, &self.scope, &mut context.notices);
        if outcomes.len() < 4 || !vary(&outcomes) {
            let cells = count(outcomes.len(), "cell");
            let message =
                format!("the target does not vary over the {cells} that have every candidate");
            return Err(Problem::new(Code::InsufficientData, message)
                .help("check `sample`, or drop the shortest candidates")
                .at(Self::KEYS.candidates));
        }
        let family = match self.family {
            Link::Linear => Family::linear(&rows.values.transposed(), &outcomes),
            Link::Logit => Family::logit(&rows.values.transposed(), &outcomes),
        };
        let expected = self.expected(&design.labels)?;
        let has_signs = expected.is_some();
        let family = family.expecting(expected);
        let mut posterior = self.posterior(&family, space, context);
        let causes = if posterior.failed > 0 {
            family.separating()
        } else {
            Vec::new()
        };
        let separating = (!causes.is_empty()).then(|| separators(&causes, &design.labels));
        let columns = rows.values.transposed();
        let at_fault = if posterior.models.is_empty() {
            space.always
        } else {
            design.labels.len()
        };
        let redundant = (posterior.failed > 0 || posterior.models.is_empty())
            .then(|| redundant::in_words(&design.labels, columns.rows().take(at_fault), None))
            .flatten();
        if has_signs && posterior.models.is_empty() && redundant.is_none() {
            let hint = "every model has the own lags and the predictors under `always`, so check their signs, and that the own lags sum to under one";
            return Err(Problem::new(
                Code::InvalidValue,
                "no model has a long run with the expected signs",
            )
            .help(hint)
            .at(Self::KEYS.always));
        }
        check(
            &posterior,
            has_signs,
            separating.as_deref(),
            redundant.as_deref(),
            &mut context.notices,
        )?;
        let average = Average::of(&posterior, &family, design.labels.len());
        posterior.models.truncate(LIKELIEST);
        let scored = |rule: Threshold| {
            let frequency = self.target.frequency();
            let predicted = average.predict(&rows.values);
            let predicted = rows.series(&design.entities, frequency, |row| predicted[row]);
            let rows = Observations::new(
                &self.target,
                &predicted,
                &design.entities,
                &self.scope.sample(frequency),
            );
            Scored::in_sample(&rows, rule, self.mu)
        };
        Ok(BmaFit {
            scored: self.threshold.map(scored),
            supports: design.supports(&rows),
            labels: design.labels,
            observations: outcomes.len(),
            posterior,
            average,
            separating,
        })
    }

    fn apply(&self, fit: &BmaFit, context: &mut Context) -> Result<BmaOutputs, Problem> {
        let BmaFit {
            labels,
            posterior,
            average,
            ..
        } = fit;
        let predictors = with_labels(
            &labels[self.own_lag_count()..],
            &[&self.always, &self.candidates],
        )?;
        let design = self.design_of(&predictors);
        let projected = self.own_lags.is_some().then(|| {
            let equations = self.equations(fit);
            equations.warn_if_explosive(false, &mut context.notices);
            let dynamics = Dynamics::new(
                Arc::new(equations),
                &self.target,
                &[&self.always, &self.candidates],
                self.lag,
                self.scope.entities_of(&[&self.target]),
            );
            let paths = dynamics.paths(self.from, &mut context.notices);
            (Arc::new(dynamics), paths)
        });
        let predicted = average.predict(&design.cells.values);
        let probability = design.series(|cell| predicted[cell]);
        let inclusion = |(term, label): (usize, &Arc<str>)| Inclusion {
            term: label.clone(),
            probability: average.inclusion[term].min(1.0),
            mean: average.slopes[term],
            positive: (average.positive[term] / average.inclusion[term]).min(1.0),
        };
        let likely = posterior.models.iter().map(|&(model, probability)| {
            let names: Vec<&str> = terms(model).map(|term| &*labels[term]).collect();
            let model = if names.is_empty() {
                "intercept".to_owned()
            } else {
                names.join(" + ")
            };
            LikelyModel { model, probability }
        });
        let threshold = fit.scored.map(|scored| scored.performance.threshold);
        Ok(BmaOutputs {
            signal: threshold.map(|threshold| {
                probability.map_values(|predicted| f64::from(predicted >= threshold))
            }),
            threshold,
            scored: Unlisted(fit.scored),
            contributions: (self.family == Link::Logit)
                .then(|| contributions(fit, &design, context)),
            inclusion: labels.iter().enumerate().map(inclusion).collect(),
            models: likely.collect(),
            outside: match &projected {
                Some((_, paths)) => {
                    let supports = fit
                        .supports
                        .iter()
                        .zip(&design.lagged)
                        .skip(self.own_lag_count());
                    outside::check_results(
                        say!("regression-projected-values"),
                        &paths.projected,
                        supports,
                        &mut context.notices,
                    )
                }
                None => design.outside(&probability, &fit.supports, &mut context.notices),
            },
            probability,
            observations: fit.observations,
            tried: posterior.tried,
            failed: posterior.failed,
            size: average.inclusion.iter().sum(),
            sampling_error: posterior.error,
            projection: projected
                .as_ref()
                .map(|(_, paths)| paths.projection.clone()),
            long_run: projected
                .as_ref()
                .map(|(dynamics, _)| long_run::rows(&dynamics.equations)),
            projected: Unlisted(projected),
            separating: Unlisted(fit.separating.clone()),
        })
    }

    fn main_series(&self) -> Option<String> {
        self.own_lags
            .is_some()
            .then(|| BmaOutputs::KEYS.projection.to_string())
    }

    fn offers(outputs: &BmaOutputs) -> Offers {
        Offers {
            dynamics: outputs
                .projected
                .as_ref()
                .map(|(dynamics, _)| dynamics.clone()),
            ..Offers::default()
        }
    }

    fn show(&self, outputs: &BmaOutputs, view: &View) -> Presentation {
        self.presentation(outputs, view)
    }
}

impl Bma {
    /// The own lags, and then the `predictors`.
    fn design_of(&self, predictors: &[Labelled]) -> Design {
        let lagged = predictors
            .iter()
            .map(|listed| paths::lagged(listed, self.lag));
        let terms: Vec<Labelled> = paths::own_lags(&self.target, self.own_lag_count())
            .chain(lagged)
            .collect();
        Design::new(&terms, 0, self.scope.entities(), self.target.frequency())
    }

    /// The own lags and those under `always` come first.
    fn design(&self, notices: &mut Notices) -> Result<(Design, Space), Problem> {
        let always = scores::distinct(&self.always, &[], notices);
        let candidates = scores::distinct(&self.candidates, &always, notices);
        let space = Space {
            always: self.own_lag_count() + always.len(),
            candidates: candidates.len(),
        };
        let predictors = [always, candidates].concat();
        if space.candidates == 0 || space.always + space.candidates > MOST_TERMS {
            let candidates = count(space.candidates, "candidate");
            let message = format!(
                "there are {candidates}, and it takes from 1 to {MOST_TERMS} with `always`"
            );
            return Err(Problem::new(Code::InvalidValue, message)
                .help("change the list")
                .at(Self::KEYS.candidates));
        }
        Ok((self.design_of(&predictors), space))
    }

    fn posterior(&self, family: &Family, space: Space, context: &Context) -> Posterior {
        if space.candidates > MOST_LISTED || self.route == Route::Sampling {
            let task = context.task("models", self.draws);
            Posterior::sampled(family, space, self.draws, context.seed, |steps| {
                task.advance(steps)
            })
        } else {
            let task = context.task("models", 1 << space.candidates);
            Posterior::listed(family, space, LIKELIEST, |steps| task.advance(steps))
        }
    }
}

fn contributions(fit: &BmaFit, design: &Design, context: &Context) -> Contributions {
    if !context.tables_are_read {
        return Contributions::default();
    }
    let means: Vec<f64> = fit.supports.iter().map(|support| support.mean).collect();
    let values = fit.average.contributions(&design.cells.values, &means);
    let series = values
        .iter()
        .map(|values| design.series(|cell| values[cell]));
    Contributions {
        terms: fit.labels.iter().cloned().zip(series).collect(),
        unit: Unit::Probability,
    }
}

/// Fails if no model has an estimate, and says what else is doubtful.
fn check(
    posterior: &Posterior,
    has_signs: bool,
    separating: Option<&str>,
    redundant: Option<&str>,
    notices: &mut Notices,
) -> Result<(), Problem> {
    if posterior.models.is_empty() {
        let problem = match separating {
            Some(names) => Problem::new(Code::Separation, "no model could be fitted").help(
                format!("the target is separated by {names}; take that out of `always`"),
            ),
            None => Problem::new(
                Code::Collinearity,
                format!(
                    "no model could be fitted: {}",
                    redundant.unwrap_or("the predictors under `always` are all but collinear")
                ),
            )
            .help("take it out of `always`"),
        };
        return Err(problem.at(Bma::KEYS.always));
    }
    if let Some(names) = separating {
        notices.warn(say!("bma-model-no-estimate", names));
    }
    if let Some(words) = redundant {
        notices.warn(say!("bma-models-no-weight", words));
    }
    if has_signs {
        notices.note(say!(
            "bma-unexpected-signs",
            failed = grouped(posterior.failed),
            models = count(posterior.tried, "model")
        ));
    } else if posterior.failed > 0 {
        notices.note(say!(
            "bma-rank-deficient-no",
            failed = grouped(posterior.failed),
            models = count(posterior.tried, "model")
        ));
    }
    if posterior.error > TOLERABLE_ERROR {
        notices.warn(say!(
            "bma-chains-disagree-inclusion",
            posterior = Format::Decimals(3).of(posterior.error)
        ));
    }
    Ok(())
}
