//! How a warning did, in sample and out of it, and the words with which its report opens.

use std::ops::RangeInclusive;

use super::contributions::Contributions;
use super::evidence;
use super::logit::LogitOutputs;
use super::outside::{self, Extrapolation};
use super::scores::{self, Performance, Record};
use crate::base::words::{code, some_of};
use crate::library::{Basis, Scored};
use crate::library::{Earned, Output, Repetition, Rows, Scope, Value, View};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::{Estimate, Evidence};
use crate::methods::scoring::{Cutoff, Scores, Threshold};
use crate::panel::{Entity, Series};
use crate::report::{Finding, Format, Listing};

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
        let mut finding = Finding::new(format!(
            "{how}{span}, {subject} {}.",
            self.performance.in_words()
        ));
        finding
            .details
            .push(evidence::in_words(&self.evidence, evidence::LEVEL));
        finding
    }
}

/// Records side by side, each under its heading. `None` if there is none.
pub fn listing(records: impl IntoIterator<Item = (String, Scored)>) -> Option<Listing> {
    let mut mu = None;
    let column = |(heading, scored): (String, Scored)| {
        mu = Some(scored.mu);
        Record {
            heading,
            performance: scored.performance,
            evidence: scored.evidence,
        }
    };
    let columns: Vec<Record> = records.into_iter().map(column).collect();
    Some(scores::comparison("How good the model was", &columns, mu?))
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
            when: format!("In real time{}", evidence::span_in_words(&scored.evidence)),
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
                when: format!(
                    "Held out in {}{}",
                    code(name),
                    evidence::span_in_words(&scored.evidence)
                ),
                scored,
            });
        }
        tests
    }

    /// Puts the record out of sample before the readings of `finding`, and the rest of the record after them.
    pub fn lead(&self, finding: &mut Finding, in_sample: Option<Scored>, view: &View) {
        let tests = self.tests(view);
        match tests.first() {
            Some(hardest) => hardest.lead(finding, view),
            None => finding.details.push(why_untested(view).to_owned()),
        }
        for Test { when, scored } in tests.iter().skip(1) {
            finding
                .details
                .push(format!("{when}, it {}.", scored.performance.in_words()));
        }
        if let Some(Scored {
            performance,
            evidence,
            ..
        }) = in_sample
        {
            finding.details.push(format!(
                "In sample, with hindsight, the model {}. {}",
                performance.in_words(),
                evidence::in_words(&evidence, evidence::LEVEL)
            ));
        }
        let records = tests.iter().map(|test| test.scored).chain(in_sample);
        let listing = listing(records.map(|scored| (scored.earned.heading().to_owned(), scored)));
        finding
            .blocks
            .extend(listing.map(|listing| listing.source(view.summary_name()).into()));
    }
}

/// A record out of sample.
struct Test {
    /// It opens a sentence.
    when: String,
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
        let subject = format!("{}, {}", earned.heading(), code(view.name));
        let mut verdict = "";
        if is_useless {
            verdict = " So do not act on its signals.";
            finding.alert = Some(format!(
                "{subject} did no better than chance. Do not act on its signals."
            ));
        } else if is_unproven {
            verdict = " On this evidence, that cannot be told from chance.";
            finding.alert = Some(format!(
                "{subject} has a record that cannot be told from chance."
            ));
        }
        finding.headline = format!(
            "{}, it {}.{verdict} {}",
            self.when,
            performance.in_words(),
            finding.headline
        );
        finding.details.insert(
            0,
            evidence::in_words(&evidence, evidence::LEVEL).replacen("That", "That record", 1),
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
fn scores_disagree(loss_of_guessing: f64) -> String {
    format!(
        "The two scores disagree, since the whole interval of the loss is below the {} of guessing. The loss sets \
         each probability against its own vintage's threshold. The AUROC pools the probabilities of all vintages, \
         whose level shifts as crises enter the fit.",
        Format::Decimals(2).of(loss_of_guessing)
    )
}

fn why_untested(view: &View) -> &'static str {
    match view.replays.iter().find(|replay| !replay.has_hindsight) {
        Some(replay) if replay.series(LogitOutputs::KEYS.probability).is_empty() => {
            "Its real-time replay gave no probabilities; the warnings say why."
        }
        Some(_) => {
            "Its real-time replay cannot be scored: the vintages do not hold both pre-crisis and calm periods."
        }
        None if !view.replays.is_empty() => {
            "Its replay is no test in real time: a negative `offset` gives it hindsight."
        }
        None => {
            "It has not been tested in real time, where early warnings usually do worse; a `realtime` \
             model of it would show that."
        }
    }
}

/// What a model with one threshold says of each cell.
pub struct Readings<'a> {
    pub probability: &'a Series,
    pub threshold: f64,
    pub outside: &'a Rows<Extrapolation>,
    pub contributions: &'a Contributions,
}

impl Readings<'_> {
    /// Who signals in the latest period, and what moved the first of them.
    pub fn finding(&self, view: &View) -> Finding {
        let Some((now, latest)) = self.probability.latest() else {
            return Finding::new("The model gives no probability.");
        };
        let signalling: Vec<String> = latest
            .iter()
            .filter(|(_, probability)| *probability >= self.threshold)
            .map(|(entity, _)| view.style.name(entity))
            .collect();
        let entities: Vec<Entity> = latest.into_iter().map(|(entity, _)| entity).collect();
        let names = if signalling.is_empty() {
            String::new()
        } else {
            format!(": {}", some_of(&signalling))
        };
        let mut finding = Finding::new(format!(
            "For {now}, the model signals in {} of {}{names}.",
            signalling.len(),
            view.style.count(&entities)
        ));
        let readings: Vec<_> = entities.into_iter().map(|entity| (entity, now)).collect();
        outside::qualify(&mut finding, self.outside, &readings, view);
        let main = readings
            .iter()
            .min_by_key(|(entity, _)| view.style.rank(entity));
        finding
            .headline
            .extend(main.map(|(entity, _)| self.contributions.movers(entity, now, view)));
        finding
    }
}
