//! How a model that was run again did against its target.

use std::ops::RangeInclusive;

use crate::library::kinds::logit::{Logit, LogitOutputs};
use crate::library::kinds::scores::Performance;
use crate::library::kinds::track_record::{self, Outcomes};
use crate::library::prelude::*;
use crate::library::{Arg, Learner};
use crate::methods::evidence::Evidence;
use crate::methods::scoring::Scores;

row! {
    pub struct RecordRow {
        /// `in sample` or `held out`.
        earned: Earned,
        observations: usize,
        positives: usize,
        auroc: f64,
        auroc_low: f64,
        auroc_high: f64,
        scores: Scores,
        crises: usize,
        waves: usize,
    }
}

/// A score, and the signals that came with it.
pub struct Warning<'a> {
    pub score: &'a Series,
    pub signal: Option<&'a Series>,
}

impl<'a> Warning<'a> {
    /// A model's main series, and its output `signal` if it has one.
    pub fn of(model: &'a Value) -> Option<Self> {
        let (_, score) = model.main_series()?;
        let signal = model
            .parts()
            .into_iter()
            .find(|(name, _)| *name == LogitOutputs::KEYS.signal.name());
        Some(Self {
            score,
            signal: signal.and_then(|(_, signal)| signal.series()),
        })
    }

    /// On the target's cells in `periods`, for the entities that the `caller` keeps. `None` unless they are 0 and 1, and have both.
    pub fn scored(
        &self,
        learner: &Learner,
        caller: &Scope,
        periods: &RangeInclusive<i32>,
        earned: Earned,
    ) -> Option<Scored> {
        let args = learner.scope.args();
        let is_warned_of = args.entries().iter().any(|entry| {
            entry.param.role.is_target() && entry.param.name == learner.target.key.name()
        });
        let target = learner
            .target
            .binary()
            .ok()
            .filter(|target| is_warned_of && target.frequency() == self.score.frequency())?;
        let mu = if let Some(Arg::One(mu)) = args.get(Logit::KEYS.mu.name()) {
            mu.number()
        } else {
            0.5
        };
        let outcomes = Outcomes {
            target,
            scope: &learner.scope,
            mu,
        };
        let kept = caller
            .listed_entities()
            .map(|entities| self.score.restricted(entities));
        let score = kept.as_ref().unwrap_or(self.score);
        outcomes.scored(score, self.signal, periods, earned)
    }
}

pub fn has_record_in_sample(model: &Value) -> bool {
    model
        .outputs()
        .is_none_or(|outputs| !outputs.offers.fits_any_target)
}

pub fn table(records: &[Scored]) -> Rows<RecordRow> {
    let row = |scored: &Scored| {
        let Performance {
            observations,
            positives,
            scores,
            ..
        } = scored.performance;
        let Evidence {
            auroc,
            crises,
            waves,
            ..
        } = scored.evidence;
        RecordRow {
            earned: scored.earned,
            observations,
            positives,
            auroc: auroc.value,
            auroc_low: auroc.low,
            auroc_high: auroc.high,
            scores,
            crises,
            waves,
        }
    };
    records.iter().map(row).collect()
}

/// Side by side. `None` if there is none.
pub fn listing(records: &[Scored]) -> Option<Listing> {
    track_record::listing(
        records
            .iter()
            .map(|scored| (scored.earned.heading(), *scored)),
    )
}
