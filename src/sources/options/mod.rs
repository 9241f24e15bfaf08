//! The keys of a source, read and checked against one another.

mod conditions;
mod crisis;
mod declare;
mod forms;
mod keyed;
mod keys;
mod params;
mod together;

use std::borrow::Cow;

pub use self::crisis::{Calm, CrisisOptions, Episode};
pub use self::declare::{Accepts, KeyGroup, SourceKey};
use self::forms::SourceEntry;
use self::keys::CrisisKeys;
pub use self::keys::SourceOptions;
pub use self::params::params_of;
use super::columns::{Fit, fit};
use super::periods::{self, DateOrder};
use crate::base::choices;
use crate::sources::prelude::*;
use crate::spec::{Definition, Fields, Reported, Span};

choices! {
    /// What the columns of a file stand for.
    pub enum Across {
        Variables = "variables",
        Entities = "entities",
        Countries = "countries",
        Periods = "periods",
        Vintages = "vintages",
    }
}

#[expect(clippy::derivable_impls, reason = "`choices!` takes no `#[default]`")]
impl Default for Across {
    fn default() -> Self {
        Self::Variables
    }
}

/// The one period of a file that has no column of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OnePeriod {
    Given(Period),
    /// What the `*` of `file` stands for.
    FromFileName,
}

impl SourceOptions {
    /// Whether it is a crisis record that names no calm entity.
    pub fn lacks_calm(&self) -> bool {
        self.crisis
            .as_ref()
            .is_some_and(|crisis| matches!(&crisis.calm, Calm::Listed(names) if names.is_empty()))
    }

    pub fn read(
        definition: &Definition,
        document: &Document,
        all: &mut Diagnostics,
    ) -> Result<Self, Reported> {
        let diagnostics = &mut Diagnostics::default();
        let options = Self::read_keys(definition, document, diagnostics);
        let valid = diagnostics.check();
        all.report_all(diagnostics.iter().cloned());
        valid.and(options)
    }

    fn read_keys(
        definition: &Definition,
        document: &Document,
        diagnostics: &mut Diagnostics,
    ) -> Result<Self, Reported> {
        let body = params::with_params(&definition.body, document);
        let known: Vec<&str> = SourceKey::all().map(|key| key.name).collect();
        let entry = &mut SourceEntry {
            definition,
            document,
            fields: Fields::new(&body, "a source", &known, diagnostics)?,
            errors: diagnostics,
        };
        let mut options = Self::of(entry);
        // A misspelt key would otherwise also be reported as an absent one.
        entry.errors.check()?;
        options.countries = options.has("country") || options.across == Across::Countries;
        let entity = options.entity.take().or(options.country.take());
        options.entity = entity.filter(|column| column.0 != ["*"]);
        options.check_together(&entry.fields, entry.errors);
        options.crisis = CrisisOptions::read(entry, options.frequency);
        Ok(options)
    }

    fn has(&self, key: &str) -> bool {
        self.written.contains_key(key)
    }

    fn is_crisis_record(&self) -> bool {
        CrisisKeys::KEYS.iter().any(|key| self.has(key.name))
    }

    /// The key under which the entity column was named.
    pub fn entity_key(&self) -> &'static str {
        if self.has("country") {
            "country"
        } else {
            "entity"
        }
    }

    /// The file's name without its folders.
    pub fn file_name(&self) -> Option<String> {
        Some(
            self.file
                .as_ref()?
                .file_name()?
                .to_string_lossy()
                .into_owned(),
        )
    }

    pub fn is_pattern(&self) -> bool {
        self.file_name().is_some_and(|name| name.contains('*'))
    }

    /// The columns that the keys name, by which the header and the sheet are known.
    pub fn columns(&self) -> Vec<&ColumnName> {
        let episodes = self
            .crisis
            .iter()
            .flat_map(|crisis| &crisis.columns)
            .flat_map(|(start, end)| [start].into_iter().chain(end));
        let (time, value) = if self.across == Across::Periods {
            (&None, &None)
        } else {
            (&self.time, &self.value)
        };
        let keys = [&self.entity, time, &self.variable, value]
            .into_iter()
            .flatten();
        keys.chain(episodes)
            .chain(self.keys.iter().map(|(_, column)| column))
            .chain(self.filters.iter().map(|condition| &condition.column))
            .collect()
    }

    /// What a cell's text can mean as a period.
    pub fn period_in(&self, text: &str) -> Option<Reading> {
        let with_short_year = |text: &str| {
            self.years?
                .read(text, self.dates == Some(DateOrder::YearFirst))
        };
        let is_run = self.dates.is_some()
            && matches!(text.len(), 6 | 8)
            && text.bytes().all(|byte| byte.is_ascii_digit());
        let set_apart = || format!("{}-{}-{}", &text[..2], &text[2..4], &text[4..]);
        match text.len() {
            // With both keys, `200102` is a day and no month.
            6 if is_run && self.years.is_some() => with_short_year(&set_apart()),
            8 if is_run => periods::read(text).or_else(|| periods::read(&set_apart())),
            _ => periods::read(text).or_else(|| with_short_year(text)),
        }
    }

    /// A source with `across: periods`, `time` and `value` reads either shape: long if the file has those columns.
    pub(super) fn for_shape_of(&self, grid: &Grid) -> Cow<'_, Self> {
        match (self.across, &self.time, &self.value) {
            (Across::Periods, Some(time), Some(value))
                if fit(grid, &[time, value]) == Fit::ByName =>
            {
                Cow::Owned(Self {
                    across: Across::Variables,
                    ..self.clone()
                })
            }
            (Across::Periods, Some(_), _) => Cow::Owned(Self {
                time: None,
                value: None,
                ..self.clone()
            }),
            _ => Cow::Borrowed(self),
        }
    }

    fn span_of(&self, key: &str) -> Option<Span> {
        self.written.get(key).map(|value| value.span)
    }

    /// Places a problem with the file at the key it blames.
    pub fn diagnose(&self, problem: Problem) -> Diagnostic {
        self.diagnose_in(
            &self.file_name().unwrap_or_else(|| code(&self.name.text)),
            problem,
        )
    }

    /// As [`Self::diagnose`], for one `place` among the source's files and sheets.
    pub fn diagnose_in(&self, place: &str, problem: Problem) -> Diagnostic {
        let span = problem
            .option
            .and_then(|key| self.span_of(key))
            .or(self.span_of("file"))
            .unwrap_or(self.name.span);
        Diagnostic::from(Problem {
            message: format!("{place}: {}", problem.message),
            ..problem
        })
        .at(span)
    }
}
