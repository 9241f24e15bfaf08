//! Sections for series: the charts that an author asks for, and the results that no model shows.

use super::pack::latest_values;
use crate::base::words::{code, count};
use crate::engine::program::Sketch;
use crate::engine::{Outcome, Program};
use crate::library::{Label, Presentation, Value};
use crate::panel::{Entity, Series, Table};
use crate::report::{Block, Figure, Finding, Listing};

/// Series in the table of latest values.
const MOST_COLUMNS: usize = 6;

pub fn sketched(program: &Program, outcome: &Outcome) -> Option<Presentation> {
    let figure = |sketch: &Sketch| {
        let named: Vec<(String, &Series)> = sketch
            .lines
            .iter()
            .filter_map(|(label, node)| Some((code(label), outcome.values.get(*node).series()?)))
            .collect();
        let lines: Vec<(&str, &Series)> = named
            .iter()
            .map(|(name, series)| (name.as_str(), *series))
            .collect();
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
            &shared.unit
        } else {
            &sketch.unit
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
    (!blocks.is_empty()).then(|| Presentation {
        title: "Charts".into(),
        finding: None,
        blocks,
    })
}

fn label(name: &str, program: &Program) -> Label {
    program
        .label(name, program.results[name])
        .unwrap_or_else(|| Label::named(code(name)))
}

/// Each entity's latest value of the last few series.
fn latest(series: &[(&str, &Series)], program: &Program) -> Option<Finding> {
    let style = &program.outline.style;
    let shown = &series[series.len().saturating_sub(MOST_COLUMNS)..];
    let mut entities = Series::entities_of(shown.iter().map(|(_, series)| *series));
    if entities.len() > 1 {
        entities.retain(|entity| !entity.is_any());
    }
    let now = shown
        .iter()
        .filter_map(|(_, series)| Some(series.span()?.last))
        .max_by_key(|period| period.last_day())?;
    let whom = if entities.iter().all(Entity::is_any) {
        String::new()
    } else {
        format!(" for {}", style.count(&entities))
    };
    let mut finding = Finding::new(format!(
        "Computed {}{whom}, up to {now}.",
        count(series.len(), "series")
    ));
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
        format!(
            "`{}`",
            program.entries[name].options["value"]
                .as_str()
                .unwrap_or_default()
                .replace('`', "")
        )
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
            let plots = style.panels(&[("", series)], label.format(), false);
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
    let numbers = Listing::new("Numbers", 2, ["Name", "Definition", "Value"]).rows(numbers.map(
        |(name, value)| {
            let label = label(name, program);
            vec![
                label.name.clone(),
                definition(name),
                label
                    .format()
                    .for_shares([value.number()])
                    .of(value.number()),
            ]
        },
    ));
    let numbers = (!numbers.rows.is_empty()).then(|| numbers.source("summary".into()).into());
    let mut blocks: Vec<Block> = numbers.into_iter().chain(figures).collect();
    let finding = latest(&series, program).filter(|_| !has_models);
    if blocks.is_empty() && finding.is_some() {
        let defined = series
            .iter()
            .map(|(name, _)| vec![label(name, program).name, definition(name)]);
        blocks.push(
            Listing::new("Definitions", 2, ["Name", "Definition"])
                .rows(defined)
                .into(),
        );
    }
    (!blocks.is_empty()).then(|| Presentation {
        title: "Series".into(),
        finding,
        blocks,
    })
}
