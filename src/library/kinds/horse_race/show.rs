//! The race in the report: who won, on how much evidence, and whether a baseline did better.

use indexmap::IndexMap;

use super::heat::BLOCKS;
use crate::base::words::{code, count, grouped, some_of};
use crate::library::kinds::evidence;
use crate::library::{Presentation, View};
use crate::math::moments::mean;
use crate::methods::evidence::{Estimate, Evidence};
use crate::panel::Cell;
use crate::report::{Block, Finding, Format, Listing};

const TITLES: [&str; 4] =
    ["Whole sample", "Up to the split", "After it: all crisis periods", "After it: new crises"];

/// A contender's or a baseline's specifications in one block, taken together.
struct Average {
    block: usize,
    name: String,
    is_baseline: bool,
    /// z, pseudo R² and noise to signal.
    statistics: Vec<f64>,
    /// The counts of the specification with the fewest crises, and the means of the estimates.
    evidence: Option<Evidence>,
}

fn mean_estimate(estimates: &[Estimate]) -> Estimate {
    let of = |part: fn(&Estimate) -> f64| {
        mean(&estimates.iter().map(part).filter(|value| !value.is_nan()).collect::<Vec<f64>>())
    };
    Estimate {
        value: of(|estimate| estimate.value),
        low: of(|estimate| estimate.low),
        high: of(|estimate| estimate.high),
    }
}

fn averages(view: &View, contenders: &[Vec<Cell>]) -> Vec<Average> {
    let table = view.outputs.table("evidence");
    let mut evidence_of: IndexMap<[String; 2], Vec<Evidence>> = IndexMap::new();
    for row in table.rows().filter(|row| !row[table.column("auroc")].number().is_nan()) {
        let key = ["block", "indicator"].map(|column| row[table.column(column)].to_string());
        evidence_of.entry(key).or_default().push(evidence::of_row(&row));
    }
    let together = |all: &Vec<Evidence>| {
        let estimate =
            |part: fn(&Evidence) -> Estimate| mean_estimate(&all.iter().map(part).collect::<Vec<_>>());
        let fewest = all.iter().min_by_key(|evidence| evidence.crises)?;
        Some(Evidence {
            auroc: estimate(|evidence| evidence.auroc),
            loss: estimate(|evidence| evidence.loss),
            ..*fewest
        })
    };
    let average = |row: Vec<Cell>| Average {
        block: BLOCKS.iter().position(|block| *block == row[0].to_string()).unwrap_or_default(),
        name: code(&row[1]),
        is_baseline: contenders.iter().all(|contender| contender[0] != row[1]),
        statistics: row[2..5].iter().map(Cell::number).collect(),
        evidence: evidence_of.get(&[row[0].to_string(), row[1].to_string()]).and_then(together),
    };
    view.outputs.table("averages").rows().map(average).collect()
}

/// The contender, or the baseline, with the highest mean AUROC in a block.
fn highest(averages: &[Average], block: usize, is_baseline: bool) -> Option<(&str, Evidence)> {
    let among =
        averages.iter().filter(|average| average.block == block && average.is_baseline == is_baseline);
    among
        .filter_map(|average| Some((&*average.name, average.evidence?)))
        .max_by(|a, b| a.1.auroc.value.total_cmp(&b.1.auroc.value))
}

fn finding(view: &View, scores: &[Vec<Cell>], averages: &[Average]) -> Finding {
    let table = view.outputs.table("scores");
    let best = |columns: &[&str]| {
        let points =
            |row: &Vec<Cell>| columns.iter().map(|column| row[table.column(column)].number()).sum::<f64>();
        some_of(
            scores
                .iter()
                .filter(|row| scores.iter().all(|other| points(other) <= points(row)))
                .map(|row| code(&row[0])),
        )
    };
    let mut finding = Finding::new(format!(
        "The highest score of {} goes to {}.",
        count(scores.len(), "contender"),
        best(&["total"])
    ));
    finding.details.push(match view.args.range("split") {
        Some(split) => format!("Out of sample, after {}, it goes to {}.", split.last, best(&BLOCKS[2..])),
        None => "That is in sample only; a `split` would test them out of sample.".to_owned(),
    });
    let reported = if view.args.has("split") {
        vec![(2, "On all crisis periods after it"), (3, "On new crises")]
    } else {
        vec![(0, "There")]
    };
    for (block, when) in reported {
        let Some((name, found)) = highest(averages, block, false) else { continue };
        let mut sentence = format!(
            "{when}, the highest mean AUROC is {}, of {name}. Some of its specifications rest on {}.",
            evidence::with_interval(found.auroc),
            evidence::extent(&found)
        );
        if let Some((baseline, rival)) = highest(averages, block, true) {
            let verdict =
                if rival.auroc.value > found.auroc.value { "beats every contender, with" } else { "has" };
            sentence +=
                &format!(" The baseline {baseline} {verdict} {}.", evidence::with_interval(rival.auroc));
        }
        finding.details.push(sentence);
    }
    finding
}

fn listing(view: &View, averages: &[Average]) -> Listing {
    let row = |average: &Average| {
        let name =
            if average.is_baseline { format!("{} (baseline)", average.name) } else { average.name.clone() };
        let mut cells = vec![TITLES[average.block].to_owned(), name];
        cells.extend(average.statistics.iter().map(|value| Format::Decimals(2).of(*value)));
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
    let columns =
        ["Block", "Contender", "z", "Pseudo R²", "Noise to signal", "Loss", "AUROC", "Crises", "Entities"];
    Listing::new("Averages over the specifications", 2, columns)
        .rows(averages.iter().map(row))
        .note(format!(
            "Lower is better for noise to signal and loss. In brackets are the mean ends of the 95% intervals. Crises and entities are those of the specification with the fewest crises. {}",
            evidence::NOTE
        ))
        .source(view.table_name("averages"))
        .source(view.table_name("results"))
        .source(view.table_name("evidence"))
}

pub fn show(view: &View) -> Presentation {
    let mut scores: Vec<Vec<Cell>> = view.outputs.table("scores").rows().collect();
    // The second half has the points on the AUROC alone.
    scores.truncate(scores.len() / 2);
    let averages = averages(view, &scores);
    let method = "In each specification and on each statistic, a contender gets a point for every rival that it beats. \
        Up to the split, models learn from the crises that were known by then. After it, they keep their coefficients and cut-off, and read their inputs as they were first computed.";
    let blocks = vec![
        Block::Text(method.into()),
        view.listing(
            "scores",
            "Scores",
            2,
            &[&["Contender", "Statistics"], &TITLES[..], &["Total"]].concat(),
        )
        .into(),
        listing(view, &averages).into(),
    ];
    Presentation { title: "Horse race".into(), finding: Some(finding(view, &scores, &averages)), blocks }
}
