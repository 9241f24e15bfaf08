//! The race in the report: who won, on how much evidence, and whether a baseline did better.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::race::Block;
use super::results::{AverageRow, RankedOn, ScoreRow};
use super::{HorseRace, RaceOutputs};
use crate::library::kinds::evidence;
use crate::library::kinds::scores::RATES_NOTE;
use crate::library::prelude::*;
use crate::math::moments::mean;
use crate::methods::evidence::{Estimate, Evidence};
use crate::methods::regression::race::Merits;
use crate::report::{self};

fn title(block: Block) -> Text {
    match block {
        Block::Whole => say!("whole-sample"),
        Block::Before => say!("race-up-split"),
        Block::AfterAll => say!("race-after-all-crisis"),
        Block::AfterNew => say!("race-after-new-crises"),
    }
}

/// A contender's or a baseline's specifications in one block, taken together.
struct Average {
    block: Block,
    name: Text,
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
        name: code(&row.indicator).into(),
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
    let mut finding = Finding::new(say!(
        "race-highest-score-goes",
        contenders = count(scores.len(), "contender"),
        best = best(|row| row.total)
    ));
    let reported = if let Some(split) = &model.split {
        let winner = best(|row| row.after_all + row.after_new);
        finding
            .details
            .push(say!("race-out-sample-after", last = split.last, winner));
        vec![
            (Block::AfterAll, say!("race-all-crisis-periods")),
            (Block::AfterNew, say!("on-new-crises")),
        ]
    } else {
        finding.details.push(say!("race-sample-only-split"));
        vec![(Block::Whole, say!("there"))]
    };
    for (block, when) in reported {
        let Some((name, found)) = highest(averages, block, false) else {
            continue;
        };
        let mut sentence = say!(
            "race-highest-mean-auroc",
            when,
            auroc = evidence::with_interval(found.auroc),
            name,
            evidence = evidence::extent(&found)
        );
        if let Some((baseline, rival)) = highest(averages, block, true) {
            let verdict = if rival.auroc.value > found.auroc.value {
                say!("race-beats-every-contender")
            } else {
                say!("has")
            };
            sentence += &say!(
                "race-the-baseline-baseline",
                baseline,
                verdict,
                auroc = evidence::with_interval(rival.auroc)
            );
        }
        finding.details.push(sentence);
    }
    finding
}

fn listing(view: &View, averages: &[Average]) -> Listing {
    let name = |row: &&Average| {
        if row.is_baseline {
            say!("race-baseline-average", average = row.name)
        } else {
            row.name.text()
        }
    };
    let found = |cell: fn(Evidence) -> Text| {
        move |row: &&Average| row.evidence.map_or(Format::General.of(f64::NAN), cell)
    };
    let two = Format::Decimals(2);
    Listing::of(say!("race-averages-over-specifications"), averages)
        .words(say!("block"), |row| title(row.block))
        .words(say!("contender"), name)
        .numbers("z", two, |row| row.merits.z)
        .numbers(say!("pseudo-r"), two, |row| row.merits.pseudo_r2)
        .numbers(say!("noise-to-signal"), two, |row| {
            row.merits.noise_to_signal
        })
        .figures(
            say!("loss"),
            found(|found| evidence::with_interval(found.loss)),
        )
        .figures(
            say!("auroc"),
            found(|found| evidence::with_interval(found.auroc)),
        )
        .figures(say!("crises"), found(|found| grouped(found.crises)))
        .figures(say!("entities"), found(|found| grouped(found.entities)))
        .listing()
        .note(say!("race-lower-better-noise", evidence = evidence::NOTE))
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
    let method = say!("race-specification-statistic-contender");
    let mut blocks = vec![
        report::Block::Text(method),
        view.listing(RaceOutputs::KEYS.scores, say!("scores"))
            .into(),
        listing(view, &averages).into(),
    ];
    blocks.push(report::Block::Fold(
        say!("race-by-lag"),
        vec![view.listing(RaceOutputs::KEYS.scores_by_lag, "").into()],
    ));
    if !model.windows.is_empty() {
        let rates = view.listing(RaceOutputs::KEYS.rates, say!("by-window"));
        blocks.push(rates.note(RATES_NOTE).into());
    }
    Presentation::new(
        say!("horse-race"),
        finding(model, &scores, &averages),
        blocks,
    )
}
