//! Reading a model's table in an expression.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::words::suggest;
use crate::library::prelude::*;
use crate::library::{Args, Argument, Output, Settings, Takes, Type};
use crate::panel::{Cell, Table};

pub static FUNCTIONS: &[Function] = &[Function::of::<Lookup>()];

/// A model's table, with a column for each key.
struct ModelTable(Table);

impl Argument for ModelTable {
    type Planned = ();
    const TAKES: Takes = Takes::Table;

    fn planned(_: Key, _: &Args<Type>) {}

    fn read(key: Key, scope: &Scope) -> Self {
        let model = &scope.args().items(key.name())[0];
        let table = model
            .value
            .outputs()
            .and_then(|outputs| match outputs.get(&model.label)? {
                Output::Table(table) => Some(table.with_keys(&outputs.keys)),
                _ => None,
            });
        Self(table.expect("a model gives every table that it planned"))
    }
}

options! {
    /// A column of a model's table, in the row that the other columns pick:
    /// `lookup(fit.coefficients, "estimate", term = "gap")`. It is a number, or if the table has entities
    /// one value for each, which holds in every period.
    struct Lookup {
        /// The model and its table, as `fit.coefficients`.
        table: ModelTable,
        /// The column with the number.
        column: Word,
        /// Other columns, each with the value that the row has there.
        row: Option<Settings>,
    }
}

fn matches(cell: &Cell, wanted: &str) -> bool {
    let text = cell.to_string();
    text == wanted || text.replace('`', "") == wanted
}

impl Lookup {
    fn position(&self, name: &str, option: Key) -> Result<usize, Problem> {
        let columns = self.table.0.columns();
        columns
            .iter()
            .position(|column| column == name)
            .ok_or_else(|| {
                Problem::new(
                    Code::UnknownName,
                    format!("the table has no column {}", code(name)),
                )
                .help(suggest(name, "columns", columns.iter().map(String::as_str)))
                .at(option)
            })
    }

    fn rows(&self) -> Result<Vec<Vec<Cell>>, Problem> {
        let conditions = self
            .row
            .iter()
            .flatten()
            .map(|(name, wanted)| Ok((self.position(name, Self::KEYS.row)?, wanted)));
        let conditions: Vec<(usize, &Word)> = conditions.collect::<Result<_, Problem>>()?;
        let table = &self.table.0;
        let rows: Vec<_> = table
            .rows()
            .filter(|row| {
                conditions
                    .iter()
                    .all(|(at, wanted)| matches(&row[*at], wanted))
            })
            .collect();
        if !rows.is_empty() {
            return Ok(rows);
        }
        let unmet = conditions
            .iter()
            .find(|(at, wanted)| !table.rows().any(|row| matches(&row[*at], wanted)));
        let hint = unmet.map_or(
            "look at the table in a run without this entry".to_owned(),
            |(at, wanted)| {
                let values: BTreeSet<String> =
                    table.rows().map(|row| row[*at].to_string()).collect();
                suggest(wanted, "values", values.iter().map(String::as_str))
            },
        );
        let message = format!(
            "no row of the table has {}",
            code(self.scope.text(Self::KEYS.row))
        );
        Err(Problem::new(Code::NoMatch, message)
            .help(hint)
            .at(Self::KEYS.row))
    }
}

impl SeriesFunction for Lookup {
    const NAME: &str = "lookup";
    const ALONG: Along = Along::Table;

    fn apply(&self) -> Result<Series, Problem> {
        let column = self.position(&self.column, Self::KEYS.column)?;
        let is_picked = self.row.iter().flatten().any(|(name, _)| **name == *ENTITY);
        let of_entities = self
            .position(ENTITY, Self::KEYS.table)
            .ok()
            .filter(|_| !is_picked);
        let mut found = BTreeMap::<Entity, Vec<Cell>>::new();
        for row in self.rows()? {
            if !matches!(row[column], Cell::Number(_)) && !row[column].to_string().is_empty() {
                let message = format!("the column {} holds no numbers", code(&self.column));
                return Err(Problem::new(Code::WrongType, message)
                    .help("name a column of numbers")
                    .at(Self::KEYS.column));
            }
            let entity =
                of_entities.map_or_else(Entity::any, |at| Entity::new(&row[at].to_string()));
            if let Some(earlier) = found.get(&entity) {
                let at = (0..row.len())
                    .find(|at| row[*at].to_string() != earlier[*at].to_string())
                    .unwrap_or(0);
                let hint = format!(
                    "pick one, as with `{} = \"{}\"`",
                    self.table.0.columns()[at],
                    earlier[at]
                );
                return Err(
                    Problem::new(Code::AmbiguousMatch, "several rows of the table match")
                        .help(hint),
                );
            }
            found.insert(entity, row);
        }
        let track =
            |row: Vec<Cell>| Track::from_iter([(Period::EVERY.index, row[column].number())]);
        Ok(Series::new(
            Frequency::Timeless,
            found.into_iter().map(|(entity, row)| (entity, track(row))),
        ))
    }
}
