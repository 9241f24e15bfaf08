//! Sections for series: the charts that an author asks for, and the results that no model shows.

use super::pack::latest_values;
use crate::base::words::{code, count};
use crate::base::{Text, ToText, say, text};
use crate::engine::graph::NodeId;
use crate::engine::program::Sketch;
use crate::engine::{Outcome, Program};
use crate::library::{Label, Presentation, Value};
use crate::panel::{Entity, Period, Series, Table};
use crate::report::{Block, Figure, Finding, Listing};
use std::sync::Arc;

/// Series in the table of latest values.
const MOST_COLUMNS: usize = 6;

pub fn sketched(program: &Program, outcome: &Outcome) -> Option<Presentation> {
    let figure = |sketch: &Sketch| {
        let line = |(label, node): &(Arc<str>, NodeId)| {
            Some((code(label).into(), outcome.values.get(*node).series()?))
        };
        let lines: Vec<(Text, &Series)> = sketch.lines.iter().filter_map(line).collect();
        let labels: Vec<Label> = sketch
            .lines
            .iter()
            .map(|(text, node)| program.label(text, *node).unwrap_or_default())
            .collect();
        let shared = labels.first().filter(|first| {
            labels
                .iter()
                .all(|label| (&label.unit, label.is_percent) == (&first.unit, first.is_percent))
        });
        let shared = shared.cloned().unwrap_or_default();
        let unit = if sketch.unit.is_empty() {
            shared.unit.clone()
        } else {
            sketch.unit.text()
        };
        let figure = Figure::new(
            &sketch.title,
            unit,
            program.outline.style.panels(&lines, shared.format(), false),
        )
        .note(&sketch.note);
        let tables = sketch
            .lines
            .iter()
            .map(|(label, _)| Table::stem(label))
            .filter(|name| outcome.tables.contains_key(name));
        Block::from(tables.fold(figure, Figure::source))
    };
    let is_computed = |sketch: &&Sketch| {
        outcome
            .values
            .has_all(sketch.lines.iter().map(|(_, node)| *node))
    };
    let blocks: Vec<Block> = program
        .outline
        .sketches
        .iter()
        .filter(is_computed)
        .map(figure)
        .collect();
    (!blocks.is_empty()).then(|| Presentation::new(say!("charts"), None, blocks))
}

fn label(name: &str, program: &Program) -> Label {
    program
        .label(name, program.results[name])
        .unwrap_or_else(|| Label::named(code(name)))
}

/// Each entity's latest value of the last few series.
fn latest(series: &[(&str, &Series)], program: &Program) -> Option<Finding> {
    let style = &program.outline.style;
    // A row is one entity with its keys, so the columns must have the same.
    let keys = series.last()?.1.keys();
    let alike: Vec<(&str, &Series)> = series
        .iter()
        .copied()
        .filter(|(_, series)| series.keys() == keys)
        .collect();
    let shown = &alike[alike.len().saturating_sub(MOST_COLUMNS)..];
    let mut entities = Series::entities_of(shown.iter().map(|(_, series)| *series));
    if entities.iter().any(Entity::has_name) {
        entities.retain(Entity::has_name);
    }
    let now = shown
        .iter()
        .filter_map(|(_, series)| Some(series.span()?.last))
        .max_by_key(|period| period.last_day())?;
    let whom = if entities.iter().all(Entity::is_any) {
        Text::new()
    } else {
        say!("absence-for-entities", entities = style.count(&entities))
    };
    let series = count(series.len(), "series");
    let mut finding = Finding::new(match now {
        Period::EVERY => say!("series-computed", series, whom),
        now => say!("series-computed-up", series, whom, now),
    });
    let labelled: Vec<(Label, &Series)> = shown
        .iter()
        .map(|(name, series)| (label(name, program), *series))
        .collect();
    finding
        .blocks
        .push(latest_values(&labelled, &style.ordered(&entities), style).into());
    Some(finding)
}

/// In a spec with models, the entries that nothing else uses; in one without, all.
pub fn named(program: &Program, outcome: &Outcome) -> Option<Presentation> {
    let has_models = program.count("models") > 0;
    let style = &program.outline.style;
    let is_used = |name: &String| {
        program
            .entries
            .values()
            .any(|entry| entry.uses.contains(name))
    };
    let results = program.results.iter().filter(|(name, _)| {
        program.entries[*name].section == "series" && !(has_models && is_used(name))
    });
    let results: Vec<(&str, &Value)> = results
        .filter_map(|(name, node)| Some((name.as_str(), outcome.values.find(*node)?)))
        .collect();
    let definition = |name: &str| {
        text![
            "`",
            program.entries[name].options["value"]
                .as_str()
                .unwrap_or_default()
                .replace('`', ""),
            "`"
        ]
    };
    let series: Vec<(&str, &Series)> = results
        .iter()
        .filter_map(|(name, value)| Some((*name, value.series()?)))
        .collect();
    let is_sketched = |name: &str| {
        program
            .outline
            .sketches
            .iter()
            .flat_map(|sketch| &sketch.lines)
            .any(|(label, _)| **label == *name)
    };
    let figures = series
        .iter()
        .filter(|(name, _)| !is_sketched(name))
        .map(|(name, series)| {
            let label = label(name, program);
            if series.frequency().is_timeless() {
                let entities = style.ordered(series.entities());
                let listing = latest_values(&[(label.clone(), series)], &entities, style);
                return Listing {
                    title: label.name,
                    note: definition(name),
                    ..listing
                }
                .source((*name).to_owned())
                .into();
            }
            let plots = style.panels(&[(Text::new(), series)], label.format(), false);
            let unit = if label.unit.is_empty() {
                definition(name)
            } else {
                label.unit
            };
            Figure::new(label.name, unit, plots)
                .source((*name).to_owned())
                .into()
        });
    let numbers = results.iter().filter(|(_, value)| value.series().is_none());
    let numbers = Listing::of(
        say!("numbers"),
        numbers.map(|(name, value)| (name, label(name, program), value.number())),
    )
    .words(say!("name"), |(_, label, _)| label.name.clone())
    .words(say!("definition"), |(name, ..)| definition(name))
    .figures(say!("value"), |(_, label, value)| {
        label.format().for_shares([*value]).of_output(*value)
    })
    .listing();
    let numbers = (!numbers.rows.is_empty()).then(|| numbers.source("summary".into()).into());
    let mut blocks: Vec<Block> = numbers.into_iter().chain(figures).collect();
    let finding = latest(&series, program).filter(|_| !has_models);
    if blocks.is_empty() && finding.is_some() {
        let defined = Listing::of(say!("definitions"), &series)
            .words(say!("name"), |(name, _)| label(name, program).name)
            .words(say!("definition"), |(name, _)| definition(name));
        blocks.push(defined.listing().into());
    }
    (!blocks.is_empty()).then(|| Presentation::new(say!("series"), finding, blocks))
}
