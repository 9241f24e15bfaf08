//! The results of a run: numbers, series and tables.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use super::error::{Error, error};
use crate::audit::{Export, Finished, json};
use crate::base::words::{code, suggest};
use crate::base::{Code, Problem};
use crate::panel;

/// The results of a scenario.
pub struct Run {
    pub(super) finished: Finished,
    pub(super) no_inputs: bool,
}

impl Run {
    /// A number by its name in the spec, such as `warning.auroc`. `None` if it is missing or unknown.
    pub fn number(&self, name: &str) -> Option<f64> {
        let (table, name) = name
            .split_once('.')
            .map_or(("summary".to_owned(), name), |(model, output)| {
                (format!("{model}.summary"), output)
            });
        let row = self
            .finished
            .outcome
            .tables
            .get(&table)?
            .rows()
            .find(|row| row[0].to_string() == name)?;
        Some(row[1].number()).filter(|number| !number.is_nan())
    }

    /// The names of the tables, which are those of their files without `.csv`.
    pub fn tables(&self) -> impl Iterator<Item = &str> {
        self.finished.outcome.tables.keys().map(String::as_str)
    }

    /// A series or a table by its name, such as `gap` or `warning.probability`.
    pub fn table(&self, name: &str) -> Option<Table> {
        let tables = &self.finished.outcome.tables;
        tables
            .get(name)
            .or_else(|| tables.get(&panel::Table::stem(name)))
            .cloned()
            .map(Table)
    }

    /// A series by its name, such as `gap` or `warning.probability`. `None` for any other table, and for a series
    /// that has keys or holds in every period, which [`Self::table`] gives.
    pub fn series(&self, name: &str) -> Option<Series<'_>> {
        let tables = &self.finished.outcome.tables;
        let table = tables
            .get(name)
            .or_else(|| tables.get(&panel::Table::stem(name)))?;
        let (series, _) = table.series()?;
        (series.keys().is_empty() && !series.frequency().is_timeless()).then_some(Series(series))
    }

    /// The warnings and notes of checking and of running.
    pub fn warnings(&self) -> Vec<String> {
        self.finished
            .outcome
            .remarks
            .iter()
            .map(ToString::to_string)
            .collect()
    }

    /// The entries of `checks` that do not hold.
    pub fn failed_checks(&self) -> Vec<String> {
        self.finished
            .outcome
            .verdicts
            .iter()
            .filter(|verdict| !verdict.passed)
            .map(|verdict| verdict.check.to_string())
            .collect()
    }

    /// The report, as one HTML page.
    pub fn report(&self) -> &str {
        self.finished.html()
    }

    /// Its status, headlines, numbers, warnings and checks, as `macropru run --json` prints them. The paths are
    /// relative to the run folder.
    pub fn json(&self) -> String {
        format!("{:#}", json::of_run(&self.finished, Path::new(""), &[]))
    }

    /// Chooses what [`Self::write`] adds to the folder: any of `pdf`, `docx`, `pptx`, `svg`, `tex`, `wide` and `xlsx`. Returns a
    /// warning for each thing that one of them cannot show.
    pub fn export(&mut self, formats: &[&str]) -> Result<Vec<String>, Error> {
        const WORKBOOK: &str = "xlsx";
        let export = |format: &&str| {
            Export::from_name(format).ok_or_else(|| {
                let known = Export::ALL.map(Export::name).into_iter().chain([WORKBOOK]);
                let message = format!("there is no export {}", code(format));
                error(
                    Problem::new(Code::InvalidValue, message)
                        .help(suggest(format, "exports", known)),
                )
            })
        };
        let others = formats.iter().filter(|format| **format != WORKBOOK);
        let exports = others.map(export).collect::<Result<_, _>>()?;
        self.finished
            .export(&exports, formats.contains(&WORKBOOK))
            .map_err(error)
    }

    /// Writes the run folder. It appears whole or not at all, and replaces only an earlier run folder.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<(), Error> {
        self.finished
            .write(folder.as_ref(), !self.no_inputs)
            .map_err(error)
    }
}

/// What [`Scenario::evaluate`](crate::Scenario::evaluate) found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer {
    /// That of the expression.
    pub value: Value,
    /// Of the expression, and of the entries behind it.
    pub warnings: Vec<String>,
}

/// The value of an expression.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value {
    /// A missing one is NaN.
    Number(f64),
    /// As its table.
    Series(Table),
    /// Each item by its text.
    List(Vec<(String, Value)>),
}

impl Value {
    pub(super) fn of(value: crate::library::Value) -> Self {
        match value {
            crate::library::Value::Series(series) => {
                Self::Series(Table(panel::Table::of_series(series)))
            }
            other => Self::Number(other.number()),
        }
    }
}

/// A table of results. A series has the columns `entity`, one for each of its keys, `period` and `value`.
#[derive(Clone, Debug)]
pub struct Table(panel::Table);

impl Table {
    /// The names of its columns.
    pub fn columns(&self) -> &[String] {
        self.0.columns()
    }

    fn column<T>(&self, name: &str, read: impl Fn(&panel::Cell) -> T) -> Option<Vec<T>> {
        let position = self.columns().iter().position(|column| column == name)?;
        Some(self.0.rows().map(|row| read(&row[position])).collect())
    }

    /// Its rows, each with a cell for each column.
    pub fn rows(&self) -> impl Iterator<Item = Vec<Cell>> + '_ {
        self.0
            .rows()
            .map(|row| row.into_iter().map(Cell::of).collect())
    }

    /// A column as text, with numbers in their shortest exact form.
    pub fn texts(&self, column: &str) -> Option<Vec<String>> {
        self.column(column, ToString::to_string)
    }

    /// A column as numbers. A cell that holds none is NaN.
    pub fn numbers(&self, column: &str) -> Option<Vec<f64>> {
        self.column(column, panel::Cell::number)
    }
}

/// One cell of a [`Table`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// A number that is not there, or the period of a value that holds in all.
    Missing,
    /// A number, which may be a count, or 1 or 0 for yes or no.
    Number(f64),
    /// A day, a month, a quarter or a year.
    Period(Period),
    /// An entity's name. It is empty for a result without entities.
    Entity(String),
    /// Words, or an expression of the spec.
    Text(String),
}

impl Cell {
    fn of(cell: panel::Cell) -> Self {
        match cell {
            panel::Cell::Number(number) if number.is_nan() => Self::Missing,
            panel::Cell::Number(number) => Self::Number(number),
            panel::Cell::Period(panel::Period::EVERY) => Self::Missing,
            panel::Cell::Period(period) => Self::Period(Period(period)),
            panel::Cell::Entity(entity) => Self::Entity(entity.as_str().to_owned()),
            panel::Cell::Text(text) => Self::Text(text),
        }
    }
}

/// How long the periods of a series are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Frequency {
    /// Dates, which need not follow one another: trading days, or the ends of weeks.
    Daily,
    /// Calendar months.
    Monthly,
    /// Calendar quarters.
    Quarterly,
    /// Calendar years.
    Annual,
    /// ISO weeks, from Monday to Sunday.
    Weekly,
}

impl Frequency {
    fn of(frequency: panel::Frequency) -> Self {
        match frequency {
            panel::Frequency::Daily => Self::Daily,
            panel::Frequency::Weekly => Self::Weekly,
            panel::Frequency::Monthly => Self::Monthly,
            panel::Frequency::Quarterly => Self::Quarterly,
            panel::Frequency::Annual | panel::Frequency::Timeless => Self::Annual,
        }
    }
}

/// A day, a week, a month, a quarter or a year. It is read and shown as in a spec: `2008-09-15`, `2008W38`, `2008M09`, `2008Q3`, `2008`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period(pub(super) panel::Period);

impl Period {
    /// Which of these it is.
    pub fn frequency(self) -> Frequency {
        Frequency::of(self.0.frequency)
    }

    /// The year, the month and the day on which it starts.
    pub fn first_day(self) -> (i32, i32, i32) {
        self.0.first_day().parts()
    }

    /// The year, the month and the day on which it ends.
    pub fn last_day(self) -> (i32, i32, i32) {
        self.0.last_day().parts()
    }
}

impl FromStr for Period {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let wrong = || {
            error(
                Problem::new(Code::InvalidPeriod, format!("{} is no period", code(text)))
                    .help(panel::Period::SPELLINGS),
            )
        };
        panel::Period::from_literal(text)
            .map(Self)
            .ok_or_else(wrong)
    }
}

impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Numbers by entity and period. A series without entities has one, whose name is empty.
#[derive(Clone, Copy, Debug)]
pub struct Series<'a>(&'a panel::Series);

impl<'a> Series<'a> {
    /// That of all its periods.
    pub fn frequency(self) -> Frequency {
        Frequency::of(self.0.frequency())
    }

    /// Those that have a value, in the order of its table.
    pub fn entities(self) -> impl Iterator<Item = &'a str> {
        self.0.entities().map(panel::Entity::as_str)
    }

    /// An entity's values, oldest first. Missing ones are left out.
    pub fn values(self, entity: &str) -> impl DoubleEndedIterator<Item = (Period, f64)> + use<'a> {
        let frequency = self.0.frequency();
        let track = self.0.track(&panel::Entity::new(entity));
        track
            .cells()
            .map(move |(index, value)| (Period(frequency.period(index)), value))
    }

    /// One value. `None` if it is missing, or the period is of another frequency.
    pub fn get(self, entity: &str, period: Period) -> Option<f64> {
        let value = self
            .0
            .track(&panel::Entity::new(entity))
            .get(period.0.index);
        value.filter(|_| period.0.frequency == self.0.frequency())
    }
}
