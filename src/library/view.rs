//! What a kind sees when it writes its part of the report.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::sync::Arc;

use super::{Args, Basis, Key, Label, Output, Outputs, Shown, Value, output_name};
use crate::base::words::{capitalised, code, count};
use crate::base::{Text, ToText, say};
use crate::panel::{Cell, Entity, Period, Series, Table};
use crate::report::{
    Block, Colour, Finding, Format, Line, Listing, Look, MOST_CHARTS, MOST_ROWS, Plot, literal,
};
use crate::sources::countries;

/// A model's section of the report.
pub struct Presentation {
    pub title: Text,
    pub finding: Option<Finding>,
    pub blocks: Vec<Block>,
}

impl Presentation {
    pub fn new(title: Text, finding: impl Into<Option<Finding>>, blocks: Vec<Block>) -> Self {
        Self {
            title,
            finding: finding.into(),
            blocks,
        }
    }
}

/// The author's choices that hold throughout a report.
#[derive(Default)]
pub struct Style {
    /// Entities that come first.
    pub focus: Vec<Entity>,
    pub events: Vec<(Period, Text)>,
    /// The names of entities that are known to be countries.
    pub countries: BTreeMap<Entity, &'static str>,
    /// Whether the data also have entities that are no countries.
    pub has_others: bool,
    /// By the text of what they name.
    pub labels: BTreeMap<String, Label>,
    pub look: Arc<Look>,
}

impl Style {
    pub fn name(&self, entity: &Entity) -> Text {
        if !entity.keys().is_empty() {
            let own = entity.has_name().then(|| self.name(&entity.alone()));
            return Text::joined(
                own.into_iter()
                    .chain(entity.keys().iter().map(|(_, value)| literal(value).into())),
                " / ",
            );
        }
        self.countries.get(entity).map_or_else(
            || literal(entity.as_str()).into(),
            |name| countries::text(entity.as_str(), name),
        )
    }

    /// Such as `Spain` or `the Netherlands`.
    pub fn name_in_sentence(&self, entity: &Entity) -> Text {
        match self.countries.get(entity) {
            Some(name) => countries::in_sentence(entity.as_str(), name),
            None => self.name(entity),
        }
    }

    /// Such as ` for Spain`, to follow a figure. Nothing for a series without entities.
    pub fn whose(&self, entity: &Entity) -> Text {
        if entity.is_any() {
            Text::new()
        } else {
            say!("view-for-entity", entity = self.name_in_sentence(entity))
        }
    }

    /// That which the label of a series asks for, else the `usual` one.
    pub fn format(&self, series: &str, usual: Format) -> Format {
        self.labels
            .get(series)
            .map(Label::format)
            .filter(|format| *format != Format::General)
            .unwrap_or(usual)
    }

    /// A cell of a result table, for reading.
    pub fn cell(&self, cell: &Cell) -> Text {
        match cell {
            Cell::Entity(entity) => self.name(entity),
            Cell::Number(number) => Format::General.of(*number),
            other => other.text(),
        }
    }

    /// `10 countries` or `10 entities`.
    pub fn count(&self, entities: &[Entity]) -> Text {
        if entities.iter().any(|entity| !entity.keys().is_empty()) {
            return count(entities.len(), "combination");
        }
        count(
            entities.len(),
            if entities
                .iter()
                .all(|entity| self.countries.contains_key(entity))
            {
                "country"
            } else {
                "entity"
            },
        )
    }

    /// The heading of a column of entities.
    pub fn heading(&self) -> Text {
        if self.countries.is_empty() || self.has_others {
            say!("entity")
        } else {
            say!("country")
        }
    }

    /// Likewise, where they are known.
    pub fn heading_of(&self, entities: &[Entity]) -> Text {
        if let Some(keyed) = entities.iter().find(|entity| !entity.keys().is_empty()) {
            let keys = keyed
                .keys()
                .iter()
                .map(|(key, _)| capitalised(&key.replace('_', " ")).into());
            return Text::joined(
                keyed
                    .has_name()
                    .then(|| self.heading_of(&[keyed.alone()]))
                    .into_iter()
                    .chain(keys),
                " / ",
            );
        }
        if entities
            .iter()
            .all(|entity| self.countries.contains_key(entity))
        {
            say!("country")
        } else {
            say!("entity")
        }
    }

    /// The focus entities first, the others in their order. Countries in the order of their codes go by name.
    pub fn ordered<'a>(&self, entities: impl IntoIterator<Item = &'a Entity>) -> Vec<Entity> {
        let mut entities: Vec<Entity> = entities.into_iter().cloned().collect();
        if entities.is_sorted() {
            let letters = |entity: &Entity| {
                self.name(entity)
                    .in_words(&self.look.words)
                    .chars()
                    .map(countries::plain)
                    .collect::<String>()
            };
            entities.sort_by_cached_key(letters);
        }
        entities.sort_by_key(|entity| self.rank(entity));
        entities
    }

    /// Sorting by it puts the focus entities first, in their order.
    pub fn rank(&self, entity: &Entity) -> usize {
        self.focus
            .iter()
            .position(|focus| focus.as_str() == entity.as_str())
            .unwrap_or(usize::MAX)
    }

    /// A plot for each entity of these series, over one span of time and with the events marked.
    pub fn panels(&self, lines: &[(Text, &Series)], format: Format, same_y: bool) -> Vec<Plot> {
        // The few values of a key are lines within each entity's panel.
        if let [(_, only)] = lines
            && !only.keys().is_empty()
            && only
                .entities()
                .map(Entity::unnamed)
                .collect::<BTreeSet<_>>()
                .len()
                <= Colour::CYCLE.len()
        {
            let parts = only.by_keys();
            let lines: Vec<(Text, &Series)> = parts
                .iter()
                .map(|(keys, part)| (self.name(keys), part))
                .collect();
            return self.decorated_panels(&lines, format, same_y, |plot, _| plot);
        }
        self.decorated_panels(lines, format, same_y, |plot, _| plot)
    }

    /// As [`Self::panels`], each passed through `decorate`.
    pub fn decorated_panels(
        &self,
        lines: &[(Text, &Series)],
        format: Format,
        same_y: bool,
        decorate: impl Fn(Plot, &Entity) -> Plot,
    ) -> Vec<Plot> {
        let mut entities: indexmap::IndexSet<&Entity> = lines
            .iter()
            .flat_map(|(_, series)| series.entities())
            .collect();
        if entities.len() > 1 {
            entities.retain(|entity| !entity.is_any());
        }
        let panel = |entity: &Entity| {
            let drawn = lines.iter().enumerate().map(|(position, (name, series))| {
                Line::of_track(
                    name,
                    Colour::nth(position),
                    series.track(entity),
                    series.frequency(),
                )
            });
            let title = if entity.is_any() {
                Text::new()
            } else {
                self.name(entity)
            };
            let plot = Plot::over_time(title, lines[0].1.frequency(), format, drawn.collect());
            decorate(
                Plot {
                    events: self.events.clone(),
                    ..plot
                },
                entity,
            )
        };
        let entities = self.ordered(entities);
        let mut plots: Vec<Plot> = entities.iter().take(MOST_CHARTS).map(panel).collect();
        Plot::align(&mut plots, same_y);
        // A page only counts the others.
        plots.resize_with(entities.len(), || {
            Plot::over_time(Text::new(), lines[0].1.frequency(), format, Vec::new())
        });
        plots
    }
}

#[derive(Clone, Copy)]
pub struct Repetition<'a> {
    pub name: &'a str,
    pub basis: Basis,
    pub outputs: &'a Outputs,
    /// Whether its values come from later vintages than their own.
    pub has_hindsight: bool,
}

impl<'a> Repetition<'a> {
    /// One of the model's series or numbers, by vintage.
    pub fn series(&self, output: Key) -> &'a Series {
        let Some(Output::Value(Value::Series(series))) = self.outputs.get(output.name()) else {
            unreachable!("a replay has a series for each series and number of its model")
        };
        series
    }

    /// The name of an output's table in the run folder.
    pub fn table_name(&self, output: Key) -> String {
        Table::stem(&format!("{}.{output}", self.name))
    }
}

pub struct View<'a> {
    pub name: &'a str,
    pub args: &'a Args<Value>,
    pub outputs: &'a Outputs,
    /// Whether its own options make its series read later data.
    pub reads_future: bool,
    /// Each `realtime` model that re-runs this one.
    pub replays: Vec<Repetition<'a>>,
    /// Each model that runs this one again with fits that did not see all the data.
    pub retests: Vec<Repetition<'a>>,
    /// The other models of its kind that run the same nodes again, if it is the last of them.
    pub siblings: Vec<Repetition<'a>>,
    pub style: &'a Style,
}

impl View<'_> {
    /// The name of an output's table in the run folder.
    pub fn table_name(&self, output: impl Display) -> String {
        Table::stem(&format!("{}.{output}", self.name))
    }

    /// The name of the table of its numbers.
    pub fn summary_name(&self) -> String {
        self.table_name("summary")
    }

    /// The columns of a table output that are declared as shown. Those of words that are blank throughout are left out.
    pub fn listing(&self, output: Key, title: impl Into<Text>) -> Listing {
        let Some(Output::Table(table)) = self.outputs.get(output.name()) else {
            unreachable!("only a table is listed")
        };
        let rows = || table.rows().take(MOST_ROWS);
        let mut columns = Listing::of(title, rows());
        for (at, column) in self.outputs.columns(output).into_iter().enumerate() {
            let cell = |row: &Vec<Cell>| self.style.cell(&row[at]);
            columns = match column.shown {
                None => columns,
                Some(Shown::Numbers(heading, format)) => {
                    columns.numbers(heading, format, |row| row[at].number())
                }
                Some(_) if rows().all(|row| row[at].to_string().is_empty()) => columns,
                Some(Shown::Words(heading)) => columns.words(heading, cell),
                Some(Shown::Entities) => columns.words(self.style.heading(), cell),
                Some(Shown::Terms(heading)) => {
                    columns.words(heading, |row| code(output_name(&row[at].to_string())))
                }
            };
        }
        let further_rows = table.len().saturating_sub(MOST_ROWS);
        Listing {
            further_rows,
            ..columns.listing()
        }
        .source(self.table_name(output))
    }
}
