//! The race in the report: who won, on how much evidence, and whether a baseline did better.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::race::Block;
use super::results::{AverageRow, RankedOn, ScoreRow};
use super::{HorseRace, RaceOutputs};
use crate::base::words::{code, count, grouped, some_of};
use crate::library::kinds::evidence;
use crate::library::kinds::scores::{RATES, RATES_NOTE};
use crate::library::{Presentation, View};
use crate::math::moments::mean;
use crate::methods::evidence::{Estimate, Evidence};
use crate::methods::regression::race::Merits;
use crate::report::{self, Finding, Format, Listing};

fn title(block: Block) -> &'static str {
    match block {
        Block::Whole => "Whole sample",
        Block::Before => "Up to the split",
        Block::AfterAll => "After it: all crisis periods",
        Block::AfterNew => "After it: new crises",
    }
}

/// A contender's or a baseline's specifications in one block, taken together.
struct Average {
    block: Block,
    name: String,
    is_baseline: bool,
    merits: Merits,
    /// The counts of the specification with the fewest crises, and the means of the estimates.
    evidence: Option<Evidence>,
}

fn mean_estimate(estimates: &[Estimate]) -> Estimate {
    let of = |part: fn(&Estimate) -> f64| {
        mean(
            &estimates
                .iter()
                .map(part)
                .filter(|value| !value.is_nan())
                .collect::<Vec<f64>>(),
        )
    };
    Estimate {
        value: of(|estimate| estimate.value),
        low: of(|estimate| estimate.low),
        high: of(|estimate| estimate.high),
    }
}

fn averages(outputs: &RaceOutputs, contenders: &[ScoreRow]) -> Vec<Average> {
    let mut evidence_of: BTreeMap<(Block, Arc<str>), Vec<Evidence>> = BTreeMap::new();
    for row in outputs
        .evidence
        .iter()
        .filter(|row| !row.evidence.auroc.value.is_nan())
    {
        evidence_of
            .entry((row.entry.block, row.entry.indicator))
            .or_default()
            .push(row.evidence);
    }
    let together = |all: &Vec<Evidence>| {
        let estimate = |part: fn(&Evidence) -> Estimate| {
            mean_estimate(&all.iter().map(part).collect::<Vec<_>>())
        };
        let fewest = all.iter().min_by_key(|evidence| evidence.crises)?;
        Some(Evidence {
            auroc: estimate(|evidence| evidence.auroc),
            loss: estimate(|evidence| evidence.loss),
            ..*fewest
        })
    };
    let average = |row: AverageRow| Average {
        block: row.block,
        name: code(&row.indicator),
        is_baseline: contenders
            .iter()
            .all(|contender| contender.indicator != row.indicator),
        merits: row.merits,
        evidence: evidence_of
            .get(&(row.block, row.indicator))
            .and_then(together),
    };
    outputs.averages.iter().map(average).collect()
}

/// The contender, or the baseline, with the highest mean AUROC in a block.
fn highest(averages: &[Average], block: Block, is_baseline: bool) -> Option<(&str, Evidence)> {
    let among = averages
        .iter()
        .filter(|average| average.block == block && average.is_baseline == is_baseline);
    among
        .filter_map(|average| Some((&*average.name, average.evidence?)))
        .max_by(|a, b| a.1.auroc.value.total_cmp(&b.1.auroc.value))
}

fn finding(model: &HorseRace, scores: &[ScoreRow], averages: &[Average]) -> Finding {
    let best = |points: fn(&ScoreRow) -> f64| {
        let unbeaten = scores
            .iter()
            .filter(|row| scores.iter().all(|other| points(other) <= points(row)));
        some_of(unbeaten.map(|row| code(&row.indicator)))
    };
    let mut finding = Finding::new(format!(
        "The highest score of {} goes to {}.",
        count(scores.len(), "contender"),
        best(|row| row.total)
    ));
    let reported = if let Some(split) = &model.split {
        let winner = best(|row| row.after_all + row.after_new);
        finding.details.push(format!(
            "Out of sample, after {}, it goes to {winner}.",
            split.last
        ));
        vec![
            (Block::AfterAll, "On all crisis periods after it"),
            (Block::AfterNew, "On new crises"),
        ]
    } else {
        finding
            .details
            .push("That is in sample only; a `split` would test them out of sample.".to_owned());
        vec![(Block::Whole, "There")]
    };
    for (block, when) in reported {
        let Some((name, found)) = highest(averages, block, false) else {
            continue;
        };
        let mut sentence = format!(
            "{when}, the highest mean AUROC is {}, of {name}. Some of its specifications rest on {}.",
            evidence::with_interval(found.auroc),
            evidence::extent(&found)
        );
        if let Some((baseline, rival)) = highest(averages, block, true) {
            let verdict = if rival.auroc.value > found.auroc.value {
                "beats every contender, with"
            } else {
                "has"
            };
            sentence += &format!(
                " The baseline {baseline} {verdict} {}.",
                evidence::with_interval(rival.auroc)
            );
        }
        finding.details.push(sentence);
    }
    finding
}

fn listing(view: &View, averages: &[Average]) -> Listing {
    let row = |average: &Average| {
        let name = if average.is_baseline {
            format!("{} (baseline)", average.name)
        } else {
            average.name.clone()
        };
        let mut cells = vec![title(average.block).to_owned(), name];
        let Merits {
            z,
            pseudo_r2,
            noise_to_signal,
            ..
        } = average.merits;
        cells.extend([z, pseudo_r2, noise_to_signal].map(|value| Format::Decimals(2).of(value)));
        cells.extend(match average.evidence {
            Some(found) => [
                evidence::with_interval(found.loss),
                evidence::with_interval(found.auroc),
                grouped(found.crises),
                grouped(found.entities),
            ],
            None => [f64::NAN; 4].map(|missing| Format::General.of(missing)),
        });
        cells
    };
    let columns = [
        "Block",
        "Contender",
        "z",
        "Pseudo R²",
        "Noise to signal",
        "Loss",
        "AUROC",
        "Crises",
        "Entities",
    ];
    Listing::new("Averages over the specifications", 2, columns)
        .rows(averages.iter().map(row))
        .note(format!(
            "Lower is better for noise to signal and loss. In brackets are the mean ends of the 95% intervals. Crises and entities are those of the specification with the fewest crises. {}",
            evidence::NOTE
        ))
        .source(view.table_name(RaceOutputs::KEYS.averages))
        .source(view.table_name(RaceOutputs::KEYS.results))
        .source(view.table_name(RaceOutputs::KEYS.evidence))
}

pub fn show(model: &HorseRace, outputs: &RaceOutputs, view: &View) -> Presentation {
    let scores: Vec<ScoreRow> = outputs
        .scores
        .iter()
        .filter(|row| row.statistics == RankedOn::All)
        .collect();
    let averages = averages(outputs, &scores);
    let method = "In each specification and on each statistic, a contender gets a point for every rival that it beats. \
        Up to the split, models learn from the crises that were known by then. After it, they keep their coefficients and cut-off, and read their inputs as they were first computed.";
    let headings = [
        &["Contender", "Statistics"],
        &Block::ALL.map(title)[..],
        &["Total"],
    ]
    .concat();
    let mut blocks = vec![
        report::Block::Text(method.into()),
        view.listing(RaceOutputs::KEYS.scores, "Scores", 2, &headings)
            .into(),
        listing(view, &averages).into(),
    ];
    if !model.windows.is_empty() {
        let headings = [
            &["Block", "Lag", "Effects", "Target", "Contender"][..],
            &RATES,
        ]
        .concat();
        let rates = view.listing(RaceOutputs::KEYS.rates, "By window", 5, &headings);
        blocks.push(rates.note(RATES_NOTE).into());
    }
    Presentation {
        title: "Horse race".into(),
        finding: Some(finding(model, &scores, &averages)),
        blocks,
    }
}
