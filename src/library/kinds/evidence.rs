//! The evidence behind a score, as a table and in words.

use crate::base::words::count;
use crate::library::{Form, OldOutput};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::{Estimate, Evidence};
use crate::panel::{Cell, Entity, Series, Table};
use crate::report::Format;

/// The coverage of the intervals, where no option gives one.
pub const LEVEL: f64 = 0.95;
/// Fewer crises than this are called few.
const FEW: usize = 10;

pub const EVIDENCE: OldOutput = OldOutput(
    "evidence",
    Form::Table,
    "The crises, their waves and the entities behind the AUROC and the loss, with an interval for each that respects their clustering.",
);

pub const COLUMNS: [&str; 10] = [
    "crises",
    "waves",
    "entities",
    "entities_with_crises",
    "auroc",
    "auroc_low",
    "auroc_high",
    "loss",
    "loss_low",
    "loss_high",
];

/// Under [`COLUMNS`].
pub fn cells(evidence: &Evidence) -> impl Iterator<Item = Cell> + use<> {
    let counts =
        [evidence.crises, evidence.waves, evidence.entities, evidence.entities_with_crises].map(Cell::from);
    let estimates = [evidence.auroc, evidence.loss]
        .map(|Estimate { value, low, high }| [value, low, high].map(Cell::from));
    counts.into_iter().chain(estimates.into_iter().flatten())
}

/// From a row that ends with [`COLUMNS`].
pub fn of_row(row: &[Cell]) -> Evidence {
    let [crises, waves, entities, with_crises, auroc, auroc_low, auroc_high, loss, loss_low, loss_high] =
        std::array::from_fn(|column| row[row.len() - COLUMNS.len() + column].number());
    Evidence {
        crises: crises as usize,
        waves: waves as usize,
        entities: entities as usize,
        entities_with_crises: with_crises as usize,
        auroc: Estimate { value: auroc, low: auroc_low, high: auroc_high },
        loss: Estimate { value: loss, low: loss_low, high: loss_high },
    }
}

/// The table [`EVIDENCE`] of one score.
pub fn table(evidence: &Evidence) -> Table {
    Table::new(COLUMNS, vec![cells(evidence).collect()])
}

/// Of the `scored` cells, with a model's signals there.
pub fn with_signals(
    scored: &Observations,
    target: &Series,
    signal: &Series,
    entities: &[Entity],
    mu: f64,
) -> Evidence {
    Evidence::of(scored, &scored.judged(target, signal, entities, 0), mu, LEVEL)
}

/// `0.61 to 0.89`.
pub fn interval(estimate: Estimate) -> String {
    if estimate.low.is_nan() {
        return Format::General.of(f64::NAN);
    }
    format!("{} to {}", Format::Decimals(2).of(estimate.low), Format::Decimals(2).of(estimate.high))
}

/// `0.79 (0.61 to 0.89)`.
pub fn with_interval(estimate: Estimate) -> String {
    let value = Format::Decimals(2).of(estimate.value);
    if estimate.low.is_nan() { value } else { format!("{value} ({})", interval(estimate)) }
}

/// `only 3 crises in 3 of 10 entities, all in one wave`.
pub fn extent(evidence: &Evidence) -> String {
    let only = if evidence.crises < FEW { "only " } else { "" };
    let crises = count(evidence.crises, "crisis");
    let entities = match evidence.entities {
        1 => String::new(),
        all if all == evidence.entities_with_crises => format!(" in {}", count(all, "entity")),
        all => format!(" in {} of {}", evidence.entities_with_crises, count(all, "entity")),
    };
    let waves = if evidence.waves == 1 && evidence.crises > 1 { ", all in one wave" } else { "" };
    format!("{only}{crises}{entities}{waves}")
}

/// A sentence to follow a score.
pub fn in_words(evidence: &Evidence, level: f64) -> String {
    let Evidence { auroc, loss, .. } = *evidence;
    if auroc.low.is_nan() {
        return format!("That rests on {}: too little for an interval.", extent(evidence));
    }
    let verdict = if (auroc.low..=auroc.high).contains(&0.5) { ", which includes chance," } else { "" };
    let caveat = if evidence.waves == 1 { " One wave cannot show how it would do in another." } else { "" };
    format!(
        "That rests on {}. The {} interval is {} for the AUROC{verdict} and {} for the loss.{caveat}",
        extent(evidence),
        Format::Percent(0).of(level),
        interval(auroc),
        interval(loss)
    )
}

pub const NOTE: &str = "Intervals respect the clustering of periods in entities and in waves of crises. They take the model and its threshold as given.";
