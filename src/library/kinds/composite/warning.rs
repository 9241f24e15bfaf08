//! From the index to a probability, by a pooled logit.

use super::Composite;
use crate::library::kinds::coefficients::Coefficient;
use crate::library::kinds::design::Design;
use crate::library::kinds::logit::fit::explain;
use crate::library::kinds::outside::{Extrapolation, Support};
use crate::library::kinds::scores::{self, Performance};
use crate::library::prelude::*;
use crate::methods::evaluation::Observations;
use crate::methods::evidence::Evidence;
use crate::methods::regression::logistic;
use crate::methods::regression::panel_logit::{self, Effects};
use crate::methods::scoring::{RocPoint, roc};

outputs! {
    #[since("0.3.0")]
    pub struct WarningOutputs {
        /// With a target, as are all that follow: the probability that it is 1.
        probability: Series,
        /// 1 where the probability reaches the threshold.
        signal: Series,
        /// The probability from which it signals.
        threshold: Trigger,
        /// The index at which it does.
        index_threshold: f64,
        performance: Performance,
        /// The estimates of the logit on the index. Errors are clustered by entity.
        coefficients: Rows<Coefficient>,
        /// The crises, their waves and the entities behind the AUROC and the loss, with an interval for each.
        evidence: Rows<Evidence>,
        /// Each lagged index that is over one standard deviation outside the range of the fit's rows.
        outside: Rows<Extrapolation>,
        /// The points of the ROC curve.
        roc: Rows<RocPoint>,
        scored: Unlisted<Scored>,
    }
}

pub struct WarningFit {
    intercept: Coefficient,
    slope: Coefficient,
    supports: Vec<Support>,
    scored: Scored,
    roc: Rows<RocPoint>,
}

const TERM: &str = "index";

fn design(model: &Composite, index: &Series) -> Design {
    let listed = Labelled {
        label: TERM.into(),
        series: index.clone(),
    };
    Design::new(
        &[listed],
        model.lag,
        model.scope.entities(),
        index.frequency(),
    )
}

impl WarningFit {
    pub fn of(
        model: &Composite,
        target: &Input,
        index: &Series,
        notices: &mut Notices,
    ) -> Result<Self, Problem> {
        let frequency = index.frequency();
        let design = design(model, index);
        let (rows, outcomes) = design.rows(target.binary()?, &model.scope, notices);
        let positives = outcomes.iter().filter(|outcome| **outcome == 1.0).count();
        let hint = "check `sample`, `entities`, and that the indicators overlap the target";
        scores::check_both_kinds(target, outcomes.len(), positives, hint)?;
        let fitted = panel_logit::fit(
            &rows,
            &outcomes,
            design.entities.len(),
            Effects::Pooled,
            true,
        )
        .map_err(|failure| {
            explain(failure, Effects::Pooled, &design.labels, &rows, &outcomes)
                .at(Composite::KEYS.indicators)
        })?;
        if fitted.slopes[0] < 0.0 {
            notices.warn(say!("composite-index-lower-before"));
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
        let coefficient =
            |term: &str, (estimate, error): (f64, f64)| Coefficient::new(term, estimate, error);
        Ok(Self {
            intercept: coefficient("intercept", fitted.coefficients[0]),
            slope: coefficient(TERM, fitted.coefficients[1]),
            supports: design.supports(&rows),
            scored: Scored::in_sample(&scored, model.threshold, model.mu),
            roc: roc(scored.pairs()).into(),
        })
    }

    pub fn apply(
        &self,
        model: &Composite,
        index: &Series,
        notices: &mut Notices,
    ) -> WarningOutputs {
        let design = design(model, index);
        let alpha = self.intercept.estimate;
        let beta = self.slope.estimate;
        let probability =
            design.series(|cell| logistic(alpha + beta * design.cells.values[(cell, 0)]));
        let threshold = self.scored.performance.threshold;
        WarningOutputs {
            signal: probability.map_values(|probability| f64::from(probability >= threshold)),
            outside: design.outside(&probability, &self.supports, notices),
            probability,
            threshold: Trigger::of(threshold),
            index_threshold: (libm::log(threshold / (1.0 - threshold)) - alpha) / beta,
            performance: self.scored.performance,
            coefficients: vec![self.intercept.clone(), self.slope.clone()].into(),
            evidence: vec![self.scored.evidence].into(),
            roc: self.roc.clone(),
            scored: Unlisted(self.scored),
        }
    }
}
