//! `logit`: one logit model on a panel, with dynamic thresholds.

pub mod fit;
mod show;

use crate::library::prelude::*;
use std::sync::Arc;

use self::fit::LogitFit;
use super::coefficients::Coefficient;
use super::contributions::{Contributions, Unit};
use super::design::{BBVA_PAPER, CRISIS_TARGET, Design, LAG};
use super::outside::Extrapolation;
use super::scores::{MU, Performance, THRESHOLD};
use crate::methods::evidence::Evidence;
use crate::methods::regression::panel_logit::Effects;
use crate::methods::regression::shrunk_logit::Restraint;
use crate::methods::regression::surface::{Axis, Surface};
use crate::methods::scoring::{RocPoint, Threshold};

/// Into how many steps the table `surface` cuts each axis.
const STEPS: usize = 20;

choices! {
    pub enum Errors {
        Classic = "classic",
        Clustered = "clustered",
    }
}

choices! {
    pub enum Signs {
        Free = "free",
        Positive = "positive",
    }
}

options! {
    /// A logit on an unbalanced panel. With random effects, probabilities are at an effect of zero.
    /// With fixed effects they are at each entity's intercept given the slopes, and an entity whose
    /// target never changes is dropped and has none.
    pub struct Logit {
        #[like(CRISIS_TARGET)]
        target: Target,
        /// The explanatory series.
        predictors: Predictors,
        #[like(LAG)]
        lag: i32,
        /// `fixed` is the exact conditional likelihood; `random` integrates on 24 adaptive points.
        effects: Effects = Effects::Pooled.name(),
        /// Clustered errors are by entity, scaled by G/(G-1).
        errors: Errors = Errors::Classic.name(),
        #[like(MU)]
        mu: f64,
        #[like(THRESHOLD)]
        threshold: Threshold = Threshold::Optimal.name(),
        /// `positive` keeps every slope at or above zero, so write each predictor so that higher is riskier.
        signs: Signs = Signs::Free.name(),
        /// The λ of a ridge on standardised predictors, as in R's glmnet. With it, or with `signs`, effects are
        /// pooled and there are no standard errors.
        #[within(Domain::between(0.0, 1e6))]
        shrinkage: f64 = "0",
        /// One of the predictors, for which a dynamic threshold is wanted.
        threshold_for: Option<Input>,
    }
}

row! {
    pub struct SurfacePoint {
        /// The other predictor.
        with: Arc<str>,
        with_value: f64,
        /// Of the predictor under `threshold_for`.
        value: f64,
        probability: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct LogitOutputs {
        performance: Performance,
        /// 1 where the probability reaches the cut-off.
        signal: Series,
        /// The crises, their waves and the entities behind the AUROC and the loss, with an interval
        /// for each that respects their clustering.
        #[since("0.3.0")]
        evidence: Rows<Evidence>,
        /// Each lagged predictor behind a probability that is over one standard deviation outside the
        /// range of the fit's rows, with that range.
        #[since("0.3.0")]
        outside: Rows<Extrapolation>,
        /// The fitted probability, wherever the predictors exist.
        #[main]
        probability: Series,
        /// Each term's estimate, with its standard error.
        coefficients: Rows<Coefficient>,
        /// The points of the ROC curve.
        roc: Rows<RocPoint>,
        /// The probability from which it signals.
        threshold: Trigger,
        /// The log likelihood at the estimate.
        log_likelihood: f64,
        /// McFadden's pseudo R², against the same effects without predictors.
        pseudo_r2: f64,
        /// How many entities are in the fit.
        entities: usize,
        /// The standard deviation of random effects.
        entity_sd: f64,
        /// With `threshold_for`: the value at which that predictor would signal, given the others,
        /// dated like it.
        dynamic_threshold: Option<Series>,
        /// With `threshold_for`: the probability over it and each other predictor, with the rest at
        /// their medians.
        surface: Option<Rows<SurfacePoint>>,
        /// Each slope times its lagged predictor less that one's mean in the rows of the fit, in log odds.
        #[since("0.3.0")]
        contributions: Contributions,
        surfaces: Unlisted<Vec<Surface>>,
        scored: Unlisted<Scored>,
    }
}

impl Model for Logit {
    const NAME: &str = "logit";
    const METHOD: Method = Method {
        formula: "P = 1 / (1 + exp(−α(entity) − β′x(−lag)))",
        source: BBVA_PAPER,
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = LogitFit;
    type Outputs = LogitOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.predictors.is_empty() {
            return Err(
                Problem::new(Code::InvalidValue, "the model has no predictor")
                    .help("list at least one")
                    .at(Self::KEYS.predictors),
            );
        }
        let is_restrained = options.signs == Signs::Positive || options.shrinkage != Some(0.0);
        let conflict = if options.effects != Effects::Pooled {
            Some(Self::KEYS.effects)
        } else {
            (options.errors == Errors::Clustered).then_some(Self::KEYS.errors)
        };
        if let Some(option) = conflict.filter(|_| is_restrained) {
            let message =
                "with `signs` or `shrinkage`, effects are pooled and there are no standard errors";
            return Err(Problem::new(Code::ConflictingKeys, message)
                .help(format!("remove `{option}`"))
                .at(option));
        }
        let wanted = plan.text(Self::KEYS.threshold_for);
        if options.threshold_for.is_none() {
            plan.omit(&[
                LogitOutputs::KEYS.dynamic_threshold,
                LogitOutputs::KEYS.surface,
            ]);
        } else if !options
            .predictors
            .iter()
            .any(|item| *item.label == *wanted && item.guards.is_empty())
        {
            return Err(Problem::new(
                Code::InvalidValue,
                "`threshold_for` must be one of the predictors",
            )
            .help("write it as `predictors` does")
            .at(Self::KEYS.threshold_for));
        }
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<LogitFit, Problem> {
        LogitFit::of(self, &mut context.notices)
    }

    fn apply(&self, fit: &LogitFit, context: &mut Context) -> Result<LogitOutputs, Problem> {
        let predictors = with_labels(&fit.labels, &[&self.predictors])?;
        let design = Design::new(
            &predictors,
            self.lag,
            self.scope.entities(),
            self.target.frequency(),
        );
        let fitted = fit.for_entities(&design.entities, &mut context.notices);
        let threshold = fit.scored.performance.threshold;
        let probability = design.series(|cell| fitted.probability(&design.cells, cell));
        let outside = design.outside(&probability, &fit.supports, &mut context.notices);

        let own = self.threshold_position(&fit.labels);
        if let Some(own) = own.filter(|own| fitted.slopes[*own] == 0.0) {
            context
                .notices
                .warn(say!("logit-slope-zero-no", labels = code(&fit.labels[own])));
        } else if let Some(own) = own.filter(|own| fitted.slopes[*own] < 0.0) {
            context.notices.warn(say!(
                "logit-lowers-probability-model",
                labels = code(&fit.labels[own])
            ));
        }
        let dynamic_threshold = own.map(|own| {
            design
                .series(|cell| fitted.threshold_of(own, threshold, &design.cells, cell))
                .shifted(-self.lag)
        });
        let contribution = |(term, label): (usize, &Arc<str>)| {
            let value =
                |cell: usize| fitted.contribution(term, fit.means[term], &design.cells, cell);
            (label.clone(), design.series(value))
        };
        let explained = fit
            .labels
            .iter()
            .enumerate()
            .filter(|_| context.tables_are_read);
        Ok(LogitOutputs {
            contributions: Contributions {
                terms: explained.map(contribution).collect(),
                unit: Unit::LogOdds,
            },
            performance: fit.scored.performance,
            signal: probability.map_values(|probability| f64::from(probability >= threshold)),
            evidence: vec![fit.scored.evidence].into(),
            outside,
            probability,
            coefficients: fit.coefficients(),
            roc: fit.roc.clone(),
            threshold: Trigger::of(threshold),
            log_likelihood: fitted.log_likelihood,
            pseudo_r2: fitted.pseudo_r2,
            entities: fitted.entities,
            entity_sd: fitted.entity_sd,
            dynamic_threshold,
            surface: own.map(|_| surface_table(&fit.surfaces, &fit.labels)),
            surfaces: Unlisted(fit.surfaces.clone()),
            scored: Unlisted(fit.scored),
        })
    }

    fn show(&self, outputs: &LogitOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Logit {
    /// `None` for the plain maximum of the likelihood.
    fn restraint(&self) -> Option<Restraint> {
        let restraint = Restraint {
            lambda: self.shrinkage,
            is_positive: self.signs == Signs::Positive,
        };
        (restraint.lambda > 0.0 || restraint.is_positive).then_some(restraint)
    }

    /// Which of the predictors `threshold_for` is.
    fn threshold_position(&self, labels: &[Arc<str>]) -> Option<usize> {
        let wanted = &self.threshold_for.as_ref()?.text;
        labels.iter().position(|label| label == wanted)
    }
}

fn surface_table(surfaces: &[Surface], labels: &[Arc<str>]) -> Rows<SurfacePoint> {
    let grid = |axis: Axis| {
        (0..=STEPS).map(move |step| axis.low + (axis.high - axis.low) * step as f64 / STEPS as f64)
    };
    let mut points = Vec::new();
    for surface in surfaces {
        for x in grid(surface.x) {
            points.extend(grid(surface.y).map(|y| SurfacePoint {
                with: labels[surface.x.predictor].clone(),
                with_value: x,
                value: y,
                probability: surface.probability(x, y),
            }));
        }
    }
    points.into()
}
