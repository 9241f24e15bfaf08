//! The sections that let a reader judge a run: warnings, checks, data and provenance.

use serde_json::Value as Json;

use crate::base::words::without_passwords;
use crate::base::words::{code, count, grouped};
use crate::base::{Level, VERSION};
use crate::engine::program::SourceUse;
use crate::engine::{Outcome, Program, Remark, Verdict, lineage};
use crate::library::Presentation;
use crate::panel::{Period, Series};
use crate::report::{Block, Listing};

/// How a run was started.
#[derive(Clone, Debug, Default)]
pub struct Provenance {
    pub as_of: Option<Period>,
    pub overrides: Vec<(String, String)>,
    /// The name and the SHA-256 of each spec.
    pub specs: Vec<(String, String)>,
}

fn section(title: &str, blocks: Vec<Block>) -> Presentation {
    Presentation {
        title: title.into(),
        finding: None,
        blocks,
    }
}

pub fn remarks(remarks: &[Remark]) -> Presentation {
    let of_level = |level: Level| {
        remarks
            .iter()
            .filter(|remark| remark.level == level)
            .map(Remark::to_string)
            .collect::<Vec<_>>()
    };
    let warnings = of_level(Level::Warning);
    let notes = of_level(Level::Note);
    let mut blocks = vec![if warnings.is_empty() {
        Block::Text("There are no warnings.".into())
    } else {
        Block::Items(warnings)
    }];
    if !notes.is_empty() {
        blocks.extend([
            Block::Heading("Notes on rules that were applied".into()),
            Block::Items(notes),
        ]);
    }
    section("Warnings", blocks)
}

pub fn checks(verdicts: &[Verdict]) -> Option<Presentation> {
    let row = |verdict: &Verdict| {
        (
            vec![
                format!("`{}`", verdict.check.replace('`', "")),
                if verdict.passed { "passed" } else { "FAILED" }.to_owned(),
                verdict.detail.clone(),
            ],
            !verdict.passed,
        )
    };
    let listing = Listing::new("", 3, ["Condition", "Result", "Figures"])
        .marked_rows(verdicts.iter().map(row));
    (!verdicts.is_empty()).then(|| section("Checks", vec![listing.into()]))
}

/// Periods that are absent between an entity's first and last. In daily data, days on which another has a value.
fn holes(series: &Series) -> usize {
    let days = if series.frequency().is_regular() {
        Vec::new()
    } else {
        series.periods()
    };
    let of_track = |periods: &[i32]| {
        let first = *periods.first()?;
        let last = *periods.last()?;
        let expected = if days.is_empty() {
            (last - first + 1) as usize
        } else {
            days.partition_point(|day| *day <= last) - days.partition_point(|day| *day < first)
        };
        Some(expected - periods.len())
    };
    series
        .tracks()
        .filter_map(|(_, track)| of_track(track.periods()))
        .sum()
}

fn source(name: &str, reading: &SourceUse, program: &Program, outcome: &Outcome) -> Vec<Block> {
    let options = &reading.options;
    let mut facts: Vec<String> = options.about.iter().cloned().collect();
    let sheet = options
        .sheet
        .as_ref()
        .map_or(String::new(), |sheet| format!(", sheet {}", code(sheet)));
    facts.extend(reading.inputs.iter().map(|input| {
        format!(
            "File {}{sheet}, {}, SHA-256 `{}`.",
            code(&input.name),
            count(input.bytes.len(), "byte"),
            input.sha256
        )
    }));
    facts.extend(
        reading
            .inputs
            .is_empty()
            .then(|| "Written in the spec.".to_owned()),
    );
    facts.extend(
        options
            .url
            .as_ref()
            .map(|url| format!("From {}", without_passwords(url))),
    );
    facts.extend((options.delay > 0).then(|| {
        format!(
            "Published {} late.",
            count(options.delay as usize, "period")
        )
    }));
    facts.extend(
        outcome
            .remarks
            .iter()
            .filter(|remark| remark.about == name)
            .map(|remark| format!("Note: {}.", remark.text)),
    );
    facts.extend(
        reading
            .variables
            .is_empty()
            .then(|| "The spec does not use it.".to_owned()),
    );
    let row = |node: &crate::engine::graph::NodeId| {
        let series = outcome.values.get(*node).series()?;
        let span = series.span().map_or("–".to_owned(), |span| {
            format!("{} to {}", span.first, span.last)
        });
        let counts = [
            series.entities().filter(|entity| !entity.is_any()).count(),
            series.cells().count(),
            holes(series),
        ]
        .map(grouped);
        Some(
            [
                code(program.graph[*node].origin.text.replace('`', "")),
                series.frequency().to_string(),
                span,
            ]
            .into_iter()
            .chain(counts)
            .collect(),
        )
    };
    let listing = Listing::new(
        "",
        3,
        ["Series", "Frequency", "Span", "Entities", "Values", "Holes"],
    )
    .rows(reading.variables.iter().filter_map(row));
    [Block::Heading(code(name)), Block::Items(facts)]
        .into_iter()
        .chain((!listing.rows.is_empty()).then(|| listing.into()))
        .collect()
}

pub fn data(program: &Program, outcome: &Outcome) -> Option<Presentation> {
    let introduction = Block::Text(
        "A hole is a period without a value between an entity's first and last.".into(),
    );
    let sources = program
        .readings
        .iter()
        .flat_map(|(name, reading)| source(name, reading, program, outcome));
    (!program.readings.is_empty())
        .then(|| section("Data", [introduction].into_iter().chain(sources).collect()))
}

pub fn provenance(program: &Program, provenance: &Provenance) -> Presentation {
    let mut facts = vec![format!("macropru {VERSION}, with seed {}.", program.seed)];
    facts.extend(
        provenance
            .specs
            .iter()
            .map(|(name, sha256)| format!("Spec {}, SHA-256 `{sha256}`.", code(name))),
    );
    facts.extend(provenance.as_of.map(|period| {
        format!("Every source is cut to what had been published by the end of {period}.")
    }));
    facts.extend(
        provenance
            .overrides
            .iter()
            .map(|(name, value)| format!("`{name}` was set to {} for this run.", code(value))),
    );
    let text = |value: &Json| format!("`{}`", lineage::option_text(value).replace('`', ""));
    let rows = program.entries.iter().flat_map(|(name, entry)| {
        let set = entry
            .options
            .iter()
            .filter(|(_, value)| !value.is_null())
            .enumerate();
        set.map(move |(position, (key, value))| {
            vec![
                if position == 0 {
                    code(name)
                } else {
                    String::new()
                },
                key.clone(),
                text(value),
            ]
        })
    });
    let options = Block::Fold(
        "Every entry and option, with defaults filled in".into(),
        vec![
            Listing::new("", 3, ["Entry", "Option", "Value"])
                .rows(rows)
                .into(),
        ],
    );
    section("Provenance", vec![Block::Items(facts), options])
}
