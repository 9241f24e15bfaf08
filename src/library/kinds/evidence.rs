//! The evidence behind a score, as a table and in words.

use crate::base::words::count;
use crate::library::row_of;
use crate::methods::evaluation::Observations;
use crate::methods::evidence::{Estimate, Evidence};
use crate::panel::{Entity, Series};
use crate::report::Format;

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
pub fn interval(estimate: Estimate) -> String {
    if estimate.low.is_nan() {
        return Format::General.of(f64::NAN);
    }
    format!(
        "{} to {}",
        Format::Decimals(2).of(estimate.low),
        Format::Decimals(2).of(estimate.high)
    )
}

/// `0.79 (0.61 to 0.89)`.
pub fn with_interval(estimate: Estimate) -> String {
    let value = Format::Decimals(2).of(estimate.value);
    if estimate.low.is_nan() {
        value
    } else {
        format!("{value} ({})", interval(estimate))
    }
}

/// `only 3 crises in 3 of 10 entities, all in one wave`.
pub fn extent(evidence: &Evidence) -> String {
    let only = if evidence.crises < FEW { "only " } else { "" };
    let crises = count(evidence.crises, "crisis");
    let entities = match evidence.entities {
        1 => String::new(),
        all if all == evidence.entities_with_crises => format!(" in {}", count(all, "entity")),
        all => format!(
            " in {} of {}",
            evidence.entities_with_crises,
            count(all, "entity")
        ),
    };
    let waves = if evidence.waves == 1 && evidence.crises > 1 {
        ", all in one wave"
    } else {
        ""
    };
    format!("{only}{crises}{entities}{waves}")
}

/// A sentence to follow a score.
pub fn in_words(evidence: &Evidence, level: f64) -> String {
    let Evidence { auroc, loss, .. } = *evidence;
    if auroc.low.is_nan() {
        return format!(
            "That rests on {}: too little for an interval.",
            extent(evidence)
        );
    }
    let verdict = if (auroc.low..=auroc.high).contains(&0.5) {
        ", which includes chance,"
    } else {
        ""
    };
    let caveat = if evidence.waves == 1 {
        " One wave cannot show how it would do in another."
    } else {
        ""
    };
    format!(
        "That rests on {}. The {} interval is {} for the AUROC{verdict} and {} for the loss.{caveat}",
        extent(evidence),
        Format::Percent(0).of(level),
        interval(auroc),
        interval(loss)
    )
}

pub const NOTE: &str = "Intervals respect the clustering of periods in entities and in waves of crises. They take the model and its threshold as given.";

/// Such as `, from 1995 to 2017`, to follow the words on how a record was earned.
pub fn span_in_words(evidence: &Evidence) -> String {
    evidence.span.map_or(String::new(), |span| {
        format!(", from {} to {}", span.first, span.last)
    })
}
