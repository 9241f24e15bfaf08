//! What a panel logit estimates, with its record on the rows that it was estimated on.

use std::sync::Arc;

use super::{Errors, Logit};
use crate::library::kinds::coefficients::Coefficient;
use crate::library::kinds::design::{Design, separators};
use crate::library::kinds::outside::Support;
use crate::library::kinds::{redundant, scores};
use crate::library::prelude::*;
use crate::math::moments::{mean, vary};
use crate::methods::evaluation::Observations;
use crate::methods::regression::panel_logit::{self, Effects, Failure, Fitted};
use crate::methods::regression::surface::Surface;
use crate::methods::regression::{Cells, shrunk_logit};
use crate::methods::scoring::{RocPoint, roc};

/// With fewer clusters than this, clustered errors are biased down.
const ENOUGH_CLUSTERS: usize = 20;

pub struct LogitFit {
    pub labels: Vec<Arc<str>>,
    /// In the order of the intercepts.
    entities: Vec<Entity>,
    effects: Effects,
    fitted: Fitted,
    pub supports: Vec<Support>,
    /// Of each predictor, without the entities that fixed effects drop.
    pub means: Vec<f64>,
    pub surfaces: Vec<Surface>,
    pub scored: Scored,
    pub roc: Rows<RocPoint>,
}

impl LogitFit {
    pub fn of(model: &Logit, notices: &mut Notices) -> Result<Self, Problem> {
        let target = model.target.binary()?;
        let frequency = target.frequency();
        let predictors = scores::distinct(&model.predictors, &[], notices);
        let design = Design::new(&predictors, model.lag, model.scope.entities(), frequency);
        let (rows, outcomes) = design.rows(target, &model.scope, notices);
        let positives = outcomes.iter().filter(|outcome| **outcome == 1.0).count();
        let hint = "check `sample`, `entities`, and that the predictors overlap the target";
        scores::check_both_kinds(&model.target, outcomes.len(), positives, hint)?;

        let is_clustered = model.errors == Errors::Clustered;
        let entities = design.entities.len();
        let fitted = match model.restraint() {
            Some(restraint) => shrunk_logit::fit(&rows, &outcomes, entities, restraint),
            None => panel_logit::fit(&rows, &outcomes, entities, model.effects, is_clustered),
        };
        let fitted = fitted.map_err(|failure| {
            explain(failure, model.effects, &design.labels, &rows, &outcomes)
                .at(Logit::KEYS.predictors)
        })?;
        warn_of_dropped(&fitted, &rows, &design.entities, notices);
        let at_zero = design
            .labels
            .iter()
            .zip(&fitted.slopes)
            .filter(|(_, slope)| **slope == 0.0);
        let at_zero = all_of(at_zero.map(|(label, _)| code(label)));
        if !at_zero.is_empty() {
            notices.note(say!("logit-signs-holds-zero", at_zero));
        }
        if is_clustered && fitted.entities < ENOUGH_CLUSTERS {
            notices.warn(say!(
                "logit-errors-clustered-only",
                entities = count(fitted.entities, "entity")
            ));
        }

        let probability = rows.series(&design.entities, frequency, |row| {
            fitted.probability(&rows, row)
        });
        let scored = Observations::new(
            target,
            &probability,
            &design.entities,
            &model.scope.sample(frequency),
        );

        let own = model.threshold_position(&design.labels);
        let (used, _) = rows.with_outcomes(|entity, _| {
            Some(fitted.intercepts[entity]).filter(|intercept| !intercept.is_nan())
        });
        Ok(Self {
            means: used.values.transposed().rows().map(mean).collect(),
            effects: model.effects,
            supports: design.supports(&rows),
            surfaces: own
                .map(|own| Surface::all(&fitted, &rows, own))
                .unwrap_or_default(),
            scored: Scored::in_sample(&scored, model.threshold, model.mu),
            roc: roc(scored.pairs()).into(),
            fitted,
            labels: design.labels,
            entities: design.entities,
        })
    }

    /// The fit with an intercept for each of `entities`. Fixed effects have none for a new one.
    pub fn for_entities(&self, entities: &[Entity], notices: &mut Notices) -> Fitted {
        if entities == self.entities {
            return self.fitted.clone();
        }
        let position = |entity: &Entity| self.entities.iter().position(|known| known == entity);
        let intercept = |entity: &Entity| match self.effects {
            Effects::Fixed => {
                position(entity).map_or(f64::NAN, |position| self.fitted.intercepts[position])
            }
            Effects::Pooled | Effects::Random => self.fitted.intercepts[0],
        };
        let unknown = some_of(entities.iter().filter(|entity| position(entity).is_none()));
        if self.effects == Effects::Fixed && !unknown.is_empty() {
            notices.warn(say!("logit-fit-no-fixed", unknown));
        }
        Fitted {
            intercepts: entities.iter().map(intercept).collect(),
            ..self.fitted.clone()
        }
    }

    pub fn coefficients(&self) -> Rows<Coefficient> {
        let intercept = (self.effects != Effects::Fixed).then_some("intercept");
        let terms = intercept
            .into_iter()
            .chain(self.labels.iter().map(|label| &**label));
        let row = |(term, (estimate, error)): (&str, &(f64, f64))| {
            Coefficient::new(term, *estimate, *error)
        };
        terms.zip(&self.fitted.coefficients).map(row).collect()
    }
}

fn warn_of_dropped(fitted: &Fitted, rows: &Cells, entities: &[Entity], notices: &mut Notices) {
    let with_rows = rows.clusters().map(|cluster| rows.entity(cluster.start));
    let dropped: Vec<&Entity> = with_rows
        .filter(|entity| fitted.intercepts[*entity].is_nan())
        .map(|entity| &entities[entity])
        .collect();
    if !dropped.is_empty() {
        notices.warn(say!("logit-fixed-effects-drop", dropped = all_of(dropped)));
    }
}

pub fn explain(
    failure: Failure,
    effects: Effects,
    labels: &[Arc<str>],
    rows: &Cells,
    outcomes: &[f64],
) -> Problem {
    match failure {
        Failure::Collinear => {
            // Fixed effects learn only from the entities whose target changes.
            let changing = rows.clusters().filter(|own| vary(&outcomes[own.clone()]));
            let entities = (effects == Effects::Fixed).then(|| changing.collect::<Vec<_>>());
            let words =
                redundant::in_words(labels, rows.values.transposed().rows(), entities.as_deref());
            let refusal = redundant::refusal(words, labels);
            match effects {
                Effects::Fixed => {
                    refusal.help("fixed effects absorb it: leave it out, or use `effects: random`")
                }
                Effects::Pooled | Effects::Random => refusal,
            }
        }
        Failure::Separated(causes) => {
            let within = if effects == Effects::Fixed {
                " within each entity"
            } else {
                ""
            };
            let names = separators(&causes, labels);
            let message = format!(
                "the predictors separate crises from calm{within}, so no estimate exists: {names}"
            );
            Problem::new(Code::Separation, message).help(
                "look for a predictor that is made from the target; else leave it out, or use more data",
            )
        }
        Failure::RunawayEffect => {
            let message = "the random effect runs away, because within entities the target hardly \
                           changes or the predictors explain it all";
            Problem::new(Code::NotConverged, message)
                .help("use `effects: pooled`, or a sample in which entities have both crises and calm")
                .at(Logit::KEYS.effects)
        }
        Failure::NotConverged => Problem::new(Code::NotConverged, "the fit did not converge")
            .help("try `effects: pooled`, or look for extreme values"),
    }
}
