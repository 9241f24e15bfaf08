//! How a warning did, in sample and out of it, and the words with which its report opens.

use crate::library::prelude::*;
use std::ops::RangeInclusive;

use super::contributions::Contributions;
use super::evidence;
use super::logit::LogitOutputs;
use super::outside::{self, Extrapolation};
use super::scores::{self, Performance, Record};
use crate::library::{Output, Repetition};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::{Estimate, Evidence};
use crate::methods::scoring::{Cutoff, Scores, Threshold};

impl Scored {
    /// Of probabilities on the rows that they were fitted on, at the threshold of the `rule`.
    pub fn in_sample(rows: &Observations, rule: Threshold, mu: f64) -> Self {
        let threshold = rows.threshold(rule, mu);
        let cutoff = Cutoff {
            threshold,
            confusion: rows.confusion(threshold),
        };
        Self {
            earned: Earned::InSample,
            performance: Performance::at(cutoff, rows.ranking().auroc(), mu),
            evidence: Evidence::of(rows, &rows.signalling(threshold), mu, evidence::LEVEL),
            mu,
        }
    }

    /// `how` it was earned opens the sentence, and then come the span and the `subject`.
    pub fn finding(&self, how: &str, subject: &str) -> Finding {
        let span = evidence::span_in_words(&self.evidence);
        let mut finding = Finding::new(text![
            how,
            span,
            ", ",
            subject,
            " ",
            self.performance.in_words(),
            "."
        ]);
        finding
            .details
            .push(evidence::in_words(&self.evidence, evidence::LEVEL));
        finding
    }
}

/// Records side by side, each under its heading. `None` if there is none.
pub fn listing(records: impl IntoIterator<Item = (Text, Scored)>) -> Option<Listing> {
    let mut mu = None;
    let column = |(heading, scored): (Text, Scored)| {
        mu = Some(scored.mu);
        Record {
            heading,
            performance: scored.performance,
            evidence: scored.evidence,
        }
    };
    let columns: Vec<Record> = records.into_iter().map(column).collect();
    Some(scores::comparison(
        say!("record-how-good-model"),
        &columns,
        mu?,
    ))
}

/// What a warning is scored against.
pub struct Outcomes<'a> {
    pub target: &'a Series,
    pub scope: &'a Scope,
    pub mu: f64,
}

impl Outcomes<'_> {
    /// Of a score, and of its signals if it has any, in `periods`. `None` unless those hold both outcomes.
    ///
    /// A share of repeats signals from one half up.
    pub fn scored(
        &self,
        score: &Series,
        signal: Option<&Series>,
        periods: &RangeInclusive<i32>,
        earned: Earned,
    ) -> Option<Scored> {
        let Self { target, scope, mu } = *self;
        let entities = scope.entities();
        let rows = Observations::new(target, score, &entities, periods);
        let auroc = Some(rows.ranking().auroc()).filter(|auroc| !auroc.is_nan())?;
        let signals = match signal {
            Some(signal) => rows.judged(target, signal, &entities, 0).signalling(0.5),
            None => rows.signalling(f64::INFINITY),
        };
        let mut performance = Performance::of_signals(signals.confusion(1.0), auroc, mu);
        let mut evidence = Evidence::of(&rows, &signals, mu, evidence::LEVEL);
        if signal.is_none() {
            performance.scores = Scores::MISSING;
            evidence.loss = Estimate::MISSING;
        }
        Some(Scored {
            earned,
            performance,
            evidence,
            mu,
        })
    }

    fn in_real_time(&self, replay: &Repetition) -> Option<Test> {
        let keys = LogitOutputs::KEYS;
        let probability = replay.series(keys.probability);
        let signal = match replay.outputs.get(keys.signal.name()) {
            Some(Output::Value(Value::Series(signal))) => Some(&**signal),
            _ => None,
        };
        if replay.has_hindsight {
            return None;
        }
        let scored = self.scored(
            probability,
            signal,
            &(i32::MIN..=i32::MAX),
            Earned::RealTime,
        )?;
        Some(Test {
            when: say!(
                "record-real-time",
                evidence = evidence::span_in_words(&scored.evidence)
            ),
            scored,
        })
    }

    /// The tests that the spec puts the model to, the hardest first.
    fn tests(&self, view: &View) -> Vec<Test> {
        let mut tests: Vec<Test> = view
            .replays
            .iter()
            .filter_map(|replay| self.in_real_time(replay))
            .collect();
        // A frozen fit is a harder test than folds, which learn from later periods too.
        let mut retests: Vec<_> = view.retests.iter().collect();
        retests.sort_by_key(|retest| retest.basis != Basis::Frozen);
        let records = retests
            .into_iter()
            .filter_map(|retest| Some((retest.name, retest.outputs.offers.held_out?)));
        for (name, scored) in records.filter(|(_, scored)| scored.earned == Earned::HeldOut) {
            tests.push(Test {
                when: say!(
                    "record-held-out",
                    name = code(name),
                    evidence = evidence::span_in_words(&scored.evidence)
                ),
                scored,
            });
        }
        tests
    }

    /// Puts the record out of sample before the readings of `finding`, and the rest of the record after them.
    pub fn lead(&self, finding: &mut Finding, in_sample: Option<Scored>, view: &View) {
        self.lead_with_index(finding, in_sample, |_| None, view);
    }

    /// The ranking within vintages and that of the `index`, which tell a drifting level from a bad indicator.
    fn drift(&self, replay: &Repetition, index: Option<Series>) -> Option<Text> {
        /// A gap between two AUROCs that is worth a reader's notice.
        const CLEAR: f64 = 0.1;
        let probability = replay.series(LogitOutputs::KEYS.probability);
        let cells = |score: &Series| {
            Observations::new(
                self.target,
                score,
                &self.scope.entities(),
                &(i32::MIN..=i32::MAX),
            )
        };
        let rows = cells(probability);
        let (pooled, (within, pairs)) = (rows.ranking().auroc(), rows.auroc_within_periods());
        let of_index = index.map(|index| {
            cells(&probability.zip(&index, |_, index| index))
                .ranking()
                .auroc()
        });
        let two = Format::Decimals(2);
        let mut words = (pairs > 0).then(|| {
            say!(
                "record-within-vintages",
                within = two.of(within),
                pooled = two.of(pooled)
            )
        })?;
        words += of_index
            .map(|index| say!("record-of-index", index = two.of(index)))
            .unwrap_or_default();
        let best = within.max(of_index.unwrap_or(within));
        if best > pooled.max(0.5) + CLEAR {
            words += say!("record-drifts");
        } else if best <= 0.5 {
            words += say!("record-ranks-badly");
        }
        Some(words)
    }

    /// As [`Self::lead`], for probabilities that are made from an index, which `index` takes from a replay.
    pub fn lead_with_index(
        &self,
        finding: &mut Finding,
        in_sample: Option<Scored>,
        index: impl Fn(&Repetition) -> Option<Series>,
        view: &View,
    ) {
        let tests = self.tests(view);
        match tests.first() {
            Some(hardest) => hardest.lead(finding, view),
            None => finding.details.push(why_untested(view).text()),
        }
        if let Some(replay) = view.replays.iter().find(|replay| !replay.has_hindsight)
            && let Some(words) = self.drift(replay, index(replay))
        {
            finding.details.insert(finding.details.len().min(1), words);
        }
        for Test { when, scored } in tests.iter().skip(1) {
            finding.details.push(say!(
                "record-of-test",
                when,
                record = scored.performance.in_words()
            ));
        }
        if let Some(Scored {
            performance,
            evidence,
            ..
        }) = in_sample
        {
            finding.details.push(say!(
                "record-sample-hindsight-model",
                record = performance.in_words(),
                evidence = evidence::in_words(&evidence, evidence::LEVEL)
            ));
        }
        let records = tests.iter().map(|test| test.scored).chain(in_sample);
        let listing = listing(records.map(|scored| (scored.earned.heading(), scored)));
        finding
            .blocks
            .extend(listing.map(|listing| listing.source(view.summary_name()).into()));
    }
}

/// A record out of sample.
struct Test {
    /// It opens a sentence.
    when: Text,
    scored: Scored,
}

impl Test {
    fn lead(&self, finding: &mut Finding, view: &View) {
        let Scored {
            earned,
            performance,
            evidence,
            ..
        } = self.scored;
        let is_useless = performance.auroc <= 0.5 || performance.scores.usefulness <= 0.0;
        let is_unproven = evidence.auroc.low.is_nan() || evidence.auroc.low <= 0.5;
        let subject = text![earned.heading(), ", ", code(view.name)];
        let mut verdict = Text::new();
        if is_useless {
            verdict = say!("record-do-not-act");
            finding.alert = Some(say!("record-did-no-better", subject));
        } else if is_unproven {
            verdict = say!("record-evidence-cannot-told");
            finding.alert = Some(say!("record-cannot-told-chance", subject));
        }
        finding.qualify(|headline| {
            say!(
                "record-headline",
                when = self.when,
                record = performance.in_words(),
                verdict,
                headline
            )
        });
        finding.details.insert(
            0,
            evidence::of_subject(say!("that-record"), &evidence, evidence::LEVEL),
        );
        let loss_of_guessing = performance.scores.loss + performance.scores.usefulness;
        if earned == Earned::RealTime
            && !verdict.is_empty()
            && evidence.loss.high < loss_of_guessing
        {
            finding.details.insert(1, scores_disagree(loss_of_guessing));
        }
    }
}

/// For a record in real time whose signals beat guessing, though its probabilities may not.
fn scores_disagree(loss_of_guessing: f64) -> Text {
    say!(
        "record-two-scores-disagree",
        loss_of_guessing = Format::Decimals(2).of(loss_of_guessing)
    )
}

fn why_untested(view: &View) -> Text {
    match view.replays.iter().find(|replay| !replay.has_hindsight) {
        Some(replay) if replay.series(LogitOutputs::KEYS.probability).is_empty() => {
            say!("record-real-time-replay")
        }
        Some(_) => {
            say!("record-real-time-replay-cannot")
        }
        None if !view.replays.is_empty() => {
            say!("record-replay-no-test")
        }
        None => {
            say!("record-not-been-tested")
        }
    }
}

/// What a model with one threshold says of each cell.
pub struct Readings<'a> {
    pub probability: &'a Series,
    pub threshold: Trigger,
    pub outside: &'a Rows<Extrapolation>,
    pub contributions: &'a Contributions,
}

impl Readings<'_> {
    /// Who signals in the latest period, and what moved the first of them.
    pub fn finding(&self, view: &View) -> Finding {
        let Some((now, latest)) = self.probability.latest() else {
            return Finding::new(say!("record-model-gives-no"));
        };
        let signalling: Vec<Text> = latest
            .iter()
            .filter(|(_, probability)| self.threshold.is_reached_by(*probability))
            .map(|(entity, _)| view.style.name(entity))
            .collect();
        let entities: Vec<Entity> = latest.into_iter().map(|(entity, _)| entity).collect();
        let names = if signalling.is_empty() {
            Text::new()
        } else {
            text![": ", some_of(&signalling)]
        };
        let mut finding = Finding::new(say!(
            "record-model-signals",
            now,
            signalling = signalling.len(),
            entities = view.style.count(&entities),
            names
        ));
        let readings: Vec<_> = entities.into_iter().map(|entity| (entity, now)).collect();
        outside::qualify(&mut finding, self.outside, &readings, view);
        let main = readings
            .iter()
            .min_by_key(|(entity, _)| view.style.rank(entity));
        finding.headline += main
            .map(|(entity, _)| self.contributions.movers(entity, now, view))
            .unwrap_or_default();
        finding
    }
}
