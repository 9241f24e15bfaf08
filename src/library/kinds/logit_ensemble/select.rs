//! What the criterion `select` can ask of a fitted model.

use crate::base::choices;
use crate::library::kinds::scores::{self, Performance, Statistic};
use crate::library::{Statistics, Subject, Vocabulary};
use crate::math::normal;
use crate::methods::ensemble::{Candidate, Space};
use crate::panel::Entity;

choices! {
    enum OfLikelihood {
        /// The log likelihood at the estimate.
        LogLikelihood = "log_likelihood",
        /// McFadden's.
        PseudoR2 = "pseudo_r2",
        /// Akaike's information criterion.
        Aic = "aic",
        /// Schwarz's information criterion.
        Bic = "bic",
    }
}

choices! {
    enum OfSlope {
        /// The coefficient.
        Estimate = "estimate",
        /// From the information matrix at the estimate.
        StdError = "std_error",
        /// The estimate over its standard error.
        Z = "z",
        /// Two-sided, from the normal distribution.
        PValue = "p_value",
        /// 1 for a predictor under `always`, else 0.
        IsAlways = "is_always",
    }
}

pub struct OfModels;

impl Statistics for OfModels {
    const VOCABULARY: &Vocabulary = &Vocabulary {
        statistics: &[Statistic::MEANINGS, OfLikelihood::MEANINGS],
        of_slopes: OfSlope::MEANINGS,
        of_entities: scores::OF_ENTITIES,
    };
}

pub struct FittedModel<'a> {
    pub model: &'a Candidate<'a>,
    pub space: &'a Space,
    pub entities: &'a [Entity],
    pub mu: f64,
}

impl Subject for FittedModel<'_> {
    fn statistic(&self, name: &str) -> f64 {
        let score = self.model.score();
        let parameters = self.model.terms.len() as f64 + 1.0;
        let observations = score.cutoff.confusion.observations() as f64;
        match OfLikelihood::from_name(name) {
            Some(OfLikelihood::LogLikelihood) => score.log_likelihood,
            Some(OfLikelihood::PseudoR2) => self.model.pseudo_r2(),
            Some(OfLikelihood::Aic) => 2.0 * (parameters - score.log_likelihood),
            Some(OfLikelihood::Bic) => {
                parameters * libm::log(observations) - 2.0 * score.log_likelihood
            }
            None => Performance::at(score.cutoff, score.auroc, self.mu).named(name),
        }
    }

    fn of_entity(&self, _: &str, entity: &Entity) -> f64 {
        let position = self.entities.iter().position(|known| known == entity);
        position.map_or(f64::NAN, |position| {
            self.model.in_entity(position).scores(self.mu).usefulness
        })
    }

    fn slopes(&self) -> usize {
        self.model.terms.len()
    }

    fn of_slope(&self, name: &str, slope: usize) -> f64 {
        let estimate = self.model.fit.estimates[slope + 1];
        let std_error = self.model.fit.std_errors[slope + 1];
        OfSlope::from_name(name).map_or(f64::NAN, |statistic| match statistic {
            OfSlope::Estimate => estimate,
            OfSlope::StdError => std_error,
            OfSlope::Z => estimate / std_error,
            OfSlope::PValue => normal::two_sided_p(estimate / std_error),
            OfSlope::IsAlways => f64::from(self.space.is_always(self.model.terms[slope])),
        })
    }
}
