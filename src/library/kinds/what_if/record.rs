//! How a model that was run again did against its target.

use std::ops::RangeInclusive;

use crate::library::kinds::evidence;
use crate::library::kinds::logit::{Logit, LogitOutputs};
use crate::library::kinds::scores::{self, Performance, Record};
use crate::library::{Arg, Earned, Learner, Rows, Value, row};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::{Estimate, Evidence};
use crate::methods::scoring::Scores;
use crate::panel::Series;
use crate::report::{Finding, Listing};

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

/// The record of one score on some cells.
#[derive(Clone, Copy)]
pub struct Scored {
    pub earned: Earned,
    pub performance: Performance,
    evidence: Evidence,
    mu: f64,
}

/// A score, and the signals that came with it.
pub struct Warning<'a> {
    pub score: &'a Series,
    /// A share of repeats signals from one half up.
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

    /// On the target's cells in `periods`. `None` unless they are 0 and 1, and have both.
    pub fn scored(
        &self,
        learner: &Learner,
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
        let entities = learner.scope.entities();
        let rows = Observations::new(target, self.score, &entities, periods);
        let auroc = Some(rows.ranking().auroc()).filter(|auroc| !auroc.is_nan())?;
        let Some(signal) = self.signal else {
            let counted = rows.confusion(f64::INFINITY);
            let performance = Performance {
                scores: Scores::MISSING,
                ..Performance::of_signals(counted, auroc, mu)
            };
            let evidence =
                Evidence::of(&rows, &rows.signalling(f64::INFINITY), mu, evidence::LEVEL);
            return Some(Scored {
                earned,
                performance,
                evidence: Evidence {
                    loss: Estimate::MISSING,
                    ..evidence
                },
                mu,
            });
        };
        let signals = rows.judged(target, signal, &entities, 0).signalling(0.5);
        let confusion = signals.confusion(1.0);
        Some(Scored {
            earned,
            performance: Performance::of_signals(confusion, auroc, mu),
            evidence: Evidence::of(&rows, &signals, mu, evidence::LEVEL),
            mu,
        })
    }
}

impl Scored {
    /// `subject` opens the sentence, and the score's verb follows it.
    pub fn finding(&self, subject: &str) -> Finding {
        let mut finding = Finding::new(format!("{subject} {}.", self.performance.in_words()));
        finding
            .details
            .push(evidence::in_words(&self.evidence, evidence::LEVEL));
        finding
    }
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
    let column = |scored: &Scored| Record {
        heading: scored.earned.heading().to_owned(),
        performance: scored.performance,
        evidence: scored.evidence,
    };
    let columns: Vec<Record> = records.iter().map(column).collect();
    Some(scores::comparison(
        "How good the model was",
        &columns,
        records.first()?.mu,
    ))
}
