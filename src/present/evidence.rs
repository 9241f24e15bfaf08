//! The sections that let a reader judge a run: warnings, checks, data and provenance.

use serde_json::Value as Json;

use crate::base::words::{all_of, code, count, grouped, term, without_passwords};
use crate::base::{Level, Text, ToText, VERSION, say, text};
use crate::engine::program::SourceUse;
use crate::engine::{Outcome, Program, Remark, Verdict, lineage};
use crate::library::Presentation;
use crate::panel::join::Side;
use crate::panel::{ENTITY, Period, Series};
use crate::report::{Block, Listing};

/// How a run was started.
#[derive(Clone, Debug, Default)]
pub struct Provenance {
    pub as_of: Option<Period>,
    pub overrides: Vec<(String, String)>,
    /// The name and the SHA-256 of each spec.
    pub specs: Vec<(String, String)>,
}

fn section(title: Text, blocks: Vec<Block>) -> Presentation {
    Presentation::new(title, None, blocks)
}

pub fn remarks(remarks: &[Remark]) -> Presentation {
    let those = |level: Level, are_reviewed: bool| -> Vec<Text> {
        let picked = remarks
            .iter()
            .filter(|remark| remark.level == level && remark.reviewed.is_some() == are_reviewed);
        picked.map(Remark::text).collect()
    };
    let warnings = those(Level::Warning, false);
    let reviewed = those(Level::Note, true);
    let notes = those(Level::Note, false);
    let mut blocks = vec![if warnings.is_empty() {
        Block::Text(if reviewed.is_empty() {
            say!("evidence-no-warnings")
        } else {
            say!("report-all-reviewed").trimmed()
        })
    } else {
        Block::Items(warnings)
    }];
    if !reviewed.is_empty() {
        blocks.extend([
            Block::Heading(say!("evidence-reviewed")),
            Block::Items(reviewed),
        ]);
    }
    if !notes.is_empty() {
        blocks.extend([
            Block::Heading(say!("evidence-notes-rules-applied")),
            Block::Items(notes),
        ]);
    }
    section(say!("warnings"), blocks)
}

pub fn checks(verdicts: &[Verdict]) -> Option<Presentation> {
    let listing = Listing::of("", verdicts)
        .words(say!("condition"), |row| {
            row.check
                .changed(|check, _| format!("`{}`", check.replace('`', "")))
        })
        .words(say!("result"), |row| {
            if row.passed {
                say!("passed")
            } else {
                say!("failed")
            }
        })
        .words(say!("figures"), |row| row.detail.clone())
        .marking(|row| !row.passed)
        .listing();
    (!verdicts.is_empty()).then(|| section(say!("checks"), vec![listing.into()]))
}

/// Periods that are absent between an entity's first and last. In daily data, days on which another has a value.
pub(super) fn holes(series: &Series) -> usize {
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

pub(super) fn span(series: &Series) -> Text {
    let span = series.span().filter(|span| span.first != Period::EVERY);
    span.map_or("–".text(), |span| {
        say!("span", first = span.first, last = span.last)
    })
}

pub(super) fn entities(series: &Series) -> usize {
    Side::of(series, true).values(ENTITY).len()
}

fn source(name: &str, reading: &SourceUse, program: &Program, outcome: &Outcome) -> Vec<Block> {
    let options = &reading.options;
    let mut facts: Vec<Text> = options.about.iter().map(Text::from).collect();
    let sheet = options.sheet.as_ref().map_or(Text::new(), |sheet| {
        say!("evidence-sheet-sheet", sheet = code(sheet))
    });
    facts.extend(reading.inputs.iter().map(|input| {
        say!(
            "evidence-file-sha-256",
            input = code(&input.name),
            sheet,
            bytes = count(input.bytes.len(), "byte"),
            sha256 = input.sha256
        )
    }));
    facts.extend(
        reading
            .inputs
            .is_empty()
            .then(|| say!("evidence-written-spec")),
    );
    facts.extend(
        options
            .url
            .as_ref()
            .map(|url| say!("evidence-from-url", url = without_passwords(url))),
    );
    facts.extend((options.delay > 0).then(|| {
        say!(
            "evidence-published-late",
            periods = count(options.delay as usize, "period")
        )
    }));
    facts.extend(
        outcome
            .remarks
            .iter()
            .filter(|remark| remark.about == name)
            .map(|remark| say!("evidence-note-remark", remark = remark.text)),
    );
    facts.extend(
        reading
            .variables
            .is_empty()
            .then(|| say!("evidence-spec-does-not")),
    );
    let variables = reading
        .variables
        .iter()
        .filter_map(|node| Some((&program.graph[*node], outcome.values.get(*node).series()?)));
    let listing = Listing::of("", variables)
        .words(say!("series"), |(node, _)| {
            let name = Text::from(code(node.origin.text.replace('`', "")));
            match node.ty.shape().filter(|shape| !shape.keys.is_empty()) {
                Some(shape) => say!("evidence-by-keys", name, keys = all_of(shape.keys.keys())),
                None => name,
            }
        })
        .words(say!("frequency"), |(_, series)| {
            term(series.frequency().name())
        })
        .words(say!("span-heading"), |(_, series)| span(series))
        .figures(say!("entities"), |(_, series)| grouped(entities(series)))
        .figures(say!("values"), |(_, series)| {
            grouped(series.cells().count())
        })
        .figures(say!("holes"), |(_, series)| grouped(holes(series)))
        .listing();
    [Block::Heading(code(name).into()), Block::Items(facts)]
        .into_iter()
        .chain((!listing.rows.is_empty()).then(|| listing.into()))
        .collect()
}

pub fn data(program: &Program, outcome: &Outcome) -> Option<Presentation> {
    let introduction = Block::Text(say!("evidence-hole-period-without"));
    let sources = program
        .readings
        .iter()
        .flat_map(|(name, reading)| source(name, reading, program, outcome));
    (!program.readings.is_empty()).then(|| {
        section(
            say!("data"),
            [introduction].into_iter().chain(sources).collect(),
        )
    })
}

pub fn provenance(program: &Program, provenance: &Provenance) -> Presentation {
    let mut facts = vec![say!(
        "evidence-macropru-seed",
        version = VERSION,
        seed = program.seed
    )];
    facts.extend(
        provenance
            .specs
            .iter()
            .map(|(name, sha256)| say!("evidence-spec-sha-256", name = code(name), sha256)),
    );
    facts.extend(
        provenance
            .as_of
            .map(|period| say!("evidence-every-source-cut", period)),
    );
    facts.extend(
        provenance
            .overrides
            .iter()
            .map(|(name, value)| say!("evidence-set-run", name, value = code(value))),
    );
    let text = |value: &Json| text!["`", lineage::option_text(value).replace('`', ""), "`"];
    let rows = program.entries.iter().flat_map(|(name, entry)| {
        let set = entry.options.iter().filter(|(_, value)| !value.is_null());
        set.enumerate()
            .map(move |(position, (key, value))| ((position == 0).then_some(name), key, value))
    });
    let listing = Listing::of("", rows)
        .words(say!("entry"), |(name, ..)| {
            name.map(code).unwrap_or_default()
        })
        .words(say!("option"), |(_, key, _)| code(key))
        .words(say!("value"), |(.., value)| text(value))
        .listing();
    let options = Block::Fold(say!("evidence-every-entry-option"), vec![listing.into()]);
    section(say!("provenance"), vec![Block::Items(facts), options])
}
