//! Sections for series: the charts that an author asks for, and the results that no model shows.

use crate::base::words::{code, count};
use crate::engine::program::Sketch;
use crate::engine::{Outcome, Program};
use crate::library::{Presentation, Style, Value};
use crate::panel::{Entity, Series, Table};
use crate::report::{Block, Figure, Finding, Format, Listing};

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
        let figure = Figure::new(
            &sketch.title,
            &sketch.unit,
            program.outline.style.panels(&lines, Format::General, false),
        )
        .note(&sketch.note);
        let tables = sketch
            .lines
            .iter()
            .map(|(label, _)| Table::stem(label))
            .filter(|name| outcome.tables.contains_key(name));
        Block::from(tables.fold(figure, Figure::source))
    };
    let blocks: Vec<Block> = program.outline.sketches.iter().map(figure).collect();
    (!blocks.is_empty()).then(|| Presentation {
        title: "Charts".into(),
        finding: None,
        blocks,
    })
}

/// Each entity's values in the last period in which it has any.
fn latest(series: &[(&str, &Series)], style: &Style) -> Option<Finding> {
    let computed = series.len();
    let frequency = series.last()?.1.frequency();
    let series: Vec<&(&str, &Series)> = series
        .iter()
        .filter(|(_, series)| series.frequency() == frequency)
        .collect();
    let series = &series[series.len().saturating_sub(MOST_COLUMNS)..];
    let mut entities = Series::entities_of(series.iter().map(|(_, series)| *series));
    if entities.len() > 1 {
        entities.retain(|entity| !entity.is_any());
    }
    let last = |entity: &Entity| {
        series
            .iter()
            .filter_map(|(_, series)| series.track(entity).periods().last().copied())
            .max()
    };
    let row = |entity: &Entity| {
        let period = frequency.period(last(entity)?);
        let values = series
            .iter()
            .map(|(_, series)| Format::General.of(series.track(entity).at(period.index)));
        Some((
            [style.name(entity), period.to_string()]
                .into_iter()
                .chain(values)
                .collect(),
            style.focus.contains(entity),
        ))
    };
    let now = frequency.period(entities.iter().filter_map(last).max()?);
    let whom = if entities.iter().all(Entity::is_any) {
        String::new()
    } else {
        format!(" for {}", style.count(&entities))
    };
    let mut finding = Finding::new(format!(
        "Computed {}{whom}, up to {now}.",
        count(computed, "series")
    ));
    let columns = [style.heading().to_owned(), "Period".to_owned()]
        .into_iter()
        .chain(series.iter().map(|(name, _)| code(name)));
    finding.blocks.push(
        Listing::new("Latest values", 2, columns)
            .marked_rows(style.ordered(&entities).iter().filter_map(row))
            .into(),
    );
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
        .map(|(name, node)| (name.as_str(), outcome.values.get(*node)))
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
            Figure::new(
                code(name),
                definition(name),
                style.panels(&[("", series)], Format::General, false),
            )
            .source((*name).to_owned())
            .into()
        });
    let numbers = results.iter().filter(|(_, value)| value.series().is_none());
    let numbers = Listing::new("Numbers", 2, ["Name", "Definition", "Value"]).rows(numbers.map(
        |(name, value)| {
            vec![
                code(name),
                definition(name),
                Format::General.of(value.number()),
            ]
        },
    ));
    let numbers = (!numbers.rows.is_empty()).then(|| numbers.source("summary".into()).into());
    let mut blocks: Vec<Block> = numbers.into_iter().chain(figures).collect();
    let finding = latest(&series, style).filter(|_| !has_models);
    if blocks.is_empty() && finding.is_some() {
        let defined = series
            .iter()
            .map(|(name, _)| vec![code(name), definition(name)]);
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
