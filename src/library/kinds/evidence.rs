//! The evidence behind a score, as a table and in words.

use crate::library::prelude::*;
use crate::methods::evaluation::Observations;
use crate::methods::evidence::{Estimate, Evidence};

/// The coverage of the intervals, where no option gives one.
pub const LEVEL: f64 = 0.95;
/// Fewer crises than this are called few.
const FEW: usize = 10;

row_of! {
    Evidence as evidence {
        /// Unbroken runs of periods with a target of 1 in one entity.
        crises = evidence.crises,
        /// Groups of crises that start within three years.
        waves = evidence.waves,
        entities = evidence.entities,
        entities_with_crises = evidence.entities_with_crises,
        auroc = evidence.auroc.value,
        auroc_low = evidence.auroc.low,
        auroc_high = evidence.auroc.high,
        loss = evidence.loss.value,
        loss_low = evidence.loss.low,
        loss_high = evidence.loss.high,
    }
}

/// Of the `scored` cells, with a model's signals there.
pub fn with_signals(
    scored: &Observations,
    target: &Series,
    signal: &Series,
    entities: &[Entity],
    mu: f64,
) -> Evidence {
    Evidence::of(
        scored,
        &scored.judged(target, signal, entities, 0),
        mu,
        LEVEL,
    )
}

/// Widens an interval, if there is one, to hold the `resampled` one.
pub fn widen(estimate: &mut Estimate, resampled: Option<(f64, f64)>) {
    if let Some((low, high)) = resampled.filter(|_| !estimate.low.is_nan()) {
        estimate.low = estimate.low.min(low);
        estimate.high = estimate.high.max(high);
    }
}

/// `0.61 to 0.89`.
pub fn interval(estimate: Estimate) -> Text {
    if estimate.low.is_nan() {
        return Format::General.of(f64::NAN);
    }
    say!(
        "evidence-interval",
        low = Format::Decimals(2).of(estimate.low),
        high = Format::Decimals(2).of(estimate.high)
    )
}

/// `0.79 (0.61 to 0.89)`.
pub fn with_interval(estimate: Estimate) -> Text {
    let value = Format::Decimals(2).of(estimate.value);
    if estimate.low.is_nan() {
        value
    } else {
        text![value, " (", interval(estimate), ")"]
    }
}

/// `only 3 crises in 3 of 10 entities, all in one wave`.
pub fn extent(evidence: &Evidence) -> Text {
    let only = if evidence.crises < FEW {
        say!("only")
    } else {
        Text::new()
    };
    let crises = count(evidence.crises, "crisis");
    let entities = match evidence.entities {
        1 => Text::new(),
        all if all == evidence.entities_with_crises => {
            say!("evidence-in-entities", entities = count(all, "entity"))
        }
        all => say!(
            "evidence-in-of",
            entities_with_crises = evidence.entities_with_crises,
            entities = count(all, "entity")
        ),
    };
    let waves = if evidence.waves == 1 && evidence.crises > 1 {
        say!("evidence-all-one-wave")
    } else {
        Text::new()
    };
    text![only, crises, entities, waves]
}

/// A sentence to follow a score.
pub fn in_words(evidence: &Evidence, level: f64) -> Text {
    of_subject(say!("that"), evidence, level)
}

/// As [`in_words`], with another subject than "That".
pub fn of_subject(subject: Text, evidence: &Evidence, level: f64) -> Text {
    let Evidence { auroc, loss, .. } = *evidence;
    if auroc.low.is_nan() {
        return say!(
            "evidence-rests-too-little",
            subject,
            evidence = extent(evidence)
        );
    }
    let verdict = if (auroc.low..=auroc.high).contains(&0.5) {
        say!("which-includes-chance")
    } else {
        Text::new()
    };
    let caveat = if evidence.waves == 1 {
        say!("evidence-one-wave-cannot")
    } else {
        Text::new()
    };
    say!(
        "evidence-rests-interval-auroc",
        subject,
        evidence = extent(evidence),
        level = Format::Percent(0).of(level),
        auroc = interval(auroc),
        verdict,
        loss = interval(loss),
        caveat
    )
}

pub const NOTE: Text = say!("evidence-intervals-respect-clustering");

/// Such as `, from 1995 to 2017`, to follow the words on how a record was earned.
pub fn span_in_words(evidence: &Evidence) -> Text {
    evidence.span.map_or(Text::new(), |span| {
        say!("evidence-from-to", first = span.first, last = span.last)
    })
}
