//! The keys of a source, read and checked against one another.

mod together;

use std::borrow::Cow;
use std::path::PathBuf;

use encoding_rs::Encoding;
use indexmap::IndexMap;

use super::KEYS;
use super::columns::{Fit, fit};
use super::filter::{Condition, Wanted};
use super::grid::Grid;
use super::names::ColumnName;
use super::numbers::Decimal;
use super::periods::{self, DateOrder, Reading, Years};
use super::repeats::Repeats;
use super::totals;
use crate::base::decode::encoding;
use crate::base::words::{code, one_of};
use crate::base::{Code, Problem, limits};
use crate::panel::{Frequency, Period, PeriodRange};
use crate::spec::{
    Definition, Diagnostic, Diagnostics, Document, Fields, Node, Reported, Scalar, Span, Yaml,
};

/// What the columns of a file stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Across {
    Variables,
    Entities,
    Countries,
    Periods,
    Vintages,
}

impl Across {
    const NAMED: [(&str, Self); 5] = [
        ("variables", Self::Variables),
        ("entities", Self::Entities),
        ("countries", Self::Countries),
        ("periods", Self::Periods),
        ("vintages", Self::Vintages),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMED[self as usize].0
    }
}

/// The entities that a crisis record covers besides those with an episode.
#[derive(Clone, Debug)]
pub enum Calm {
    Listed(Vec<Scalar>),
    All,
}

/// A start, and an end unless it is still going on.
#[derive(Clone, Copy, Debug)]
pub struct Episode(pub Period, pub Option<Period>);

#[derive(Clone, Debug)]
pub struct CrisisOptions {
    pub frequency: Frequency,
    pub covers: PeriodRange,
    /// An entity of `None` is a record without entities.
    pub inline: Vec<(Option<Scalar>, Vec<Episode>)>,
    /// The columns of starts and ends.
    pub columns: Option<(ColumnName, Option<ColumnName>)>,
    pub calm: Calm,
    /// The periods that an episode lasts if the file gives it no end.
    pub unknown_end: Option<i32>,
}

/// The one period of a file that has no column of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OnePeriod {
    Given(Period),
    /// What the `*` of `file` stands for.
    FromFileName,
}

/// The keys of one entry under `data`, checked.
#[derive(Clone, Debug)]
pub struct SourceOptions {
    pub name: Scalar,
    /// The folder that `file` is relative to.
    pub base: PathBuf,
    pub file: Option<PathBuf>,
    pub sheet: Option<String>,
    pub header: Option<usize>,
    /// The column under `entity` or `country`.
    pub entity: Option<ColumnName>,
    pub countries: bool,
    pub time: Option<ColumnName>,
    pub period: Option<OnePeriod>,
    pub years: Option<Years>,
    pub across: Across,
    pub pattern: Option<String>,
    pub repeats: Option<Repeats>,
    /// The spec's texts in which an entity such as `Total` may be asked for by name.
    pub mentions_of_totals: Vec<String>,
    pub variable: Option<ColumnName>,
    pub value: Option<ColumnName>,
    pub filters: Vec<Condition>,
    pub rename: Vec<(String, String)>,
    pub frequency: Option<Frequency>,
    pub missing: Vec<String>,
    pub encoding: Option<&'static Encoding>,
    pub decimal: Option<Decimal>,
    pub dates: Option<DateOrder>,
    pub delay: i32,
    pub transform: bool,
    pub sha256: Option<String>,
    pub url: Option<String>,
    pub about: Option<String>,
    pub crisis: Option<CrisisOptions>,
    /// The value of each key that was written.
    pub written: IndexMap<String, Yaml>,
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
        let body = with_params(&definition.body, document);
        let fields = Fields::new(&body, "a source", &KEYS.map(|(key, _)| key), diagnostics)?;
        // A misspelt key would otherwise also be reported as an absent one.
        let all_known = diagnostics.check().is_ok();
        let whole = |limit: usize| {
            move |text: &str| text.parse().ok().filter(|number: &usize| *number <= limit)
        };
        let across = fields.parsed(
            "across",
            &one_of(Across::NAMED.map(|(name, _)| name)),
            diagnostics,
            |text| named(&Across::NAMED, text),
        );
        let dates = [
            ("dmy", DateOrder::DayFirst),
            ("mdy", DateOrder::MonthFirst),
            ("ymd", DateOrder::YearFirst),
            ("excel", DateOrder::Excel),
        ];
        let is_hash =
            |text: &str| text.len() == 64 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
        let mut options = Self {
            name: definition.name.clone(),
            base: definition.base.clone(),
            file: fields
                .text("file", diagnostics)
                .map(|path| path.replace('\\', "/").into()),
            sheet: fields.text("sheet", diagnostics),
            header: fields.parsed(
                "header",
                "a row number, from 1",
                diagnostics,
                whole(u32::MAX as usize),
            ),
            entity: column(&fields, "entity", diagnostics)
                .or(column(&fields, "country", diagnostics))
                .filter(|column| column.0 != ["*"]),
            countries: fields.get("country").is_some() || across == Some(Across::Countries),
            time: column(&fields, "time", diagnostics),
            period: fields.parsed(
                "period",
                "a period such as `2020Q4`, or `\"*\"`",
                diagnostics,
                |text| match text {
                    "*" => Some(OnePeriod::FromFileName),
                    _ => periods::read(text)?.settled(None).map(OnePeriod::Given),
                },
            ),
            years: fields.parsed(
                "years",
                "at most a hundred years, such as `1950..2049`",
                diagnostics,
                Years::from_text,
            ),
            across: across.unwrap_or(Across::Variables),
            pattern: fields.parsed(
                "pattern",
                "a name with one `*`, such as `\"Q:*:P\"`",
                diagnostics,
                |text| (text.matches('*').count() == 1).then(|| text.to_owned()),
            ),
            repeats: fields.parsed(
                "repeats",
                &one_of(Repeats::NAMED.map(|(name, _)| name)),
                diagnostics,
                |text| named(&Repeats::NAMED, text),
            ),
            mentions_of_totals: totals::mentions(document),
            variable: column(&fields, "variable", diagnostics),
            value: column(&fields, "value", diagnostics),
            filters: conditions(&definition.body, document, diagnostics),
            rename: mapping(&fields, "rename", diagnostics, |name| {
                Ok(name.scalar("a new name")?.text.trim().to_owned())
            }),
            frequency: fields.parsed(
                "frequency",
                &one_of(Frequency::NAMES),
                diagnostics,
                Frequency::from_name,
            ),
            missing: fields
                .get("missing")
                .and_then(|markers| diagnostics.absorb(texts(markers, "`missing`")).ok())
                .unwrap_or_default(),
            encoding: fields.parsed(
                "encoding",
                "a name such as `utf-8`, `windows-1250` or `gbk`",
                diagnostics,
                encoding,
            ),
            decimal: fields.parsed(
                "decimal",
                "`point` or `comma`",
                diagnostics,
                Decimal::from_name,
            ),
            dates: fields.parsed(
                "dates",
                "`dmy`, `mdy`, `ymd` or `excel`",
                diagnostics,
                |text| named(&dates, text),
            ),
            delay: fields
                .parsed(
                    "delay",
                    "a whole number of periods, from 0 up",
                    diagnostics,
                    whole(limits::PERIODS),
                )
                .unwrap_or(0) as i32,
            transform: fields
                .parsed("transform", "`true` or `false`", diagnostics, |text| {
                    text.parse().ok()
                })
                .unwrap_or(false),
            sha256: fields.parsed("sha256", "64 hexadecimal digits", diagnostics, |text| {
                is_hash(text).then(|| text.to_lowercase())
            }),
            url: fields.text("url", diagnostics),
            about: fields.text("about", diagnostics),
            crisis: None,
            written: body
                .entries("")
                .unwrap_or_default()
                .iter()
                .map(|(key, value)| (key.text.to_string(), value.clone()))
                .collect(),
        };
        if all_known && diagnostics.check().is_ok() {
            options.check_together(&fields, diagnostics);
            options.crisis = options.crisis_options(&fields, diagnostics);
        }
        Ok(options)
    }

    fn has(&self, key: &str) -> bool {
        self.written.contains_key(key)
    }

    fn is_crisis_record(&self) -> bool {
        ["covers", "episodes", "start", "end", "calm", "unknown_end"]
            .iter()
            .any(|key| self.has(key))
    }

    /// The key under which the entity column was named.
    pub fn entity_key(&self) -> &'static str {
        if self.has("country") {
            "country"
        } else {
            "entity"
        }
    }

    fn crisis_options(
        &self,
        fields: &Fields,
        diagnostics: &mut Diagnostics,
    ) -> Option<CrisisOptions> {
        let closed = |text: &str| {
            episode(text).and_then(|Episode(start, end)| PeriodRange::new(start, end?))
        };
        let covers = fields.parsed(
            "covers",
            "a range such as `1985Q1..2009Q4`",
            diagnostics,
            closed,
        )?;
        let inline = match fields.get("episodes") {
            Some(Yaml {
                node: Node::Map(entries),
                ..
            }) => entries
                .iter()
                .map(|(entity, list)| (Some(entity.clone()), episodes(list, diagnostics)))
                .collect(),
            Some(list) => vec![(None, episodes(list, diagnostics))],
            None => Vec::new(),
        };
        let calm = match fields.get("calm") {
            Some(calm)
                if calm
                    .as_scalar()
                    .is_some_and(|scalar| &*scalar.text == "all") =>
            {
                Calm::All
            }
            calm => {
                let listed = calm.and_then(|calm| diagnostics.absorb(calm.scalars("`calm`")).ok());
                Calm::Listed(listed.into_iter().flatten().cloned().collect())
            }
        };
        let columns = column(fields, "start", diagnostics)
            .map(|start| (start, column(fields, "end", diagnostics)));
        let length = |text: &str| {
            text.parse()
                .ok()
                .filter(|periods| (1..=limits::PERIODS as i32).contains(periods))
        };
        let unknown_end = fields.parsed(
            "unknown_end",
            "a whole number of periods, from 1 up",
            diagnostics,
            length,
        );
        Some(CrisisOptions {
            frequency: self.frequency?,
            covers,
            inline,
            columns,
            calm,
            unknown_end,
        })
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

/// The source with the params filled in that `delay`, `covers`, `calm`, `period` and the values of `where` name.
fn with_params(body: &Yaml, document: &Document) -> Yaml {
    let map_values = |yaml: &Yaml, f: &dyn Fn(&str, &Yaml) -> Yaml| match &yaml.node {
        Node::Map(entries) => Yaml {
            span: yaml.span,
            node: Node::Map(
                entries
                    .iter()
                    .map(|(key, value)| (key.clone(), f(&key.text, value)))
                    .collect(),
            ),
        },
        _ => yaml.clone(),
    };
    let filled_list = |_: &str, values: &Yaml| {
        let items = values
            .items()
            .iter()
            .flat_map(|item| document.through_param(item).items())
            .cloned();
        Yaml {
            span: values.span,
            node: Node::List(items.collect()),
        }
    };
    let filled_condition = |column: &str, condition: &Yaml| match condition.node {
        Node::Map(_) => map_values(condition, &filled_list),
        _ => filled_list(column, condition),
    };
    map_values(body, &|key, value| match key {
        _ if TAKE_PARAMS.contains(&key) => document.through_param(value).clone(),
        "where" => map_values(value, &filled_condition),
        _ => value.clone(),
    })
}

/// One name, or a list of alternatives.
fn column(fields: &Fields, key: &str, diagnostics: &mut Diagnostics) -> Option<ColumnName> {
    let yaml = fields.get(key)?;
    if yaml.as_scalar().is_some() || yaml.items().is_empty() {
        return fields
            .text(key, diagnostics)
            .map(|name| ColumnName(vec![name]));
    }
    diagnostics
        .absorb(texts(yaml, &code(key)))
        .ok()
        .map(ColumnName)
}

/// From `where` as it is written in the source's `body`.
fn conditions(body: &Yaml, document: &Document, diagnostics: &mut Diagnostics) -> Vec<Condition> {
    let written = body
        .entries("")
        .unwrap_or_default()
        .iter()
        .find(|(key, value)| &*key.text == "where" && !value.is_null());
    let entries = written
        .and_then(|(_, value)| diagnostics.absorb(value.entries("`where`")).ok())
        .unwrap_or_default();
    let wanted = |(item, text): (&Yaml, String)| {
        let param = Some(document.through_param(item)).filter(|param| !std::ptr::eq(*param, item));
        Ok(Wanted {
            text,
            of_param: param
                .map(|param| texts(param, "a param in `where`"))
                .transpose()?,
        })
    };
    let condition = |(name, written): &(Scalar, Yaml)| {
        let excluded = excluded(written)?;
        let list = excluded.unwrap_or(written);
        let values = list
            .items()
            .iter()
            .zip(not_empty(texts(list, "a condition")?, list)?)
            .map(wanted);
        Ok(Condition {
            column: ColumnName(vec![name.text.trim().to_owned()]),
            values: values.collect::<Result<_, Diagnostic>>()?,
            excludes: excluded.is_some(),
        })
    };
    entries
        .iter()
        .filter_map(|entry| diagnostics.absorb(condition(entry)).ok())
        .collect()
}

/// What a condition lists under `not`, if it is of that form.
fn excluded(condition: &Yaml) -> Result<Option<&Yaml>, Diagnostic> {
    match &condition.node {
        Node::Map(entries) if let [(key, list)] = &entries[..] && &*key.text == "not" => Ok(Some(list)),
        Node::Map(_) => Err(Diagnostic::error(Code::InvalidValue, "a condition is a value, a list, or `not` with either")
            .at(condition.span)
            .help("write `{bank: [Alder, Brow]}` to keep rows, or `{bank: {not: Total}}` to leave them out")),
        _ => Ok(None),
    }
}

fn named<T: Copy>(choices: &[(&str, T)], text: &str) -> Option<T> {
    choices
        .iter()
        .find(|(name, _)| *name == text)
        .map(|(_, choice)| *choice)
}

fn texts(list: &Yaml, what: &str) -> Result<Vec<String>, Diagnostic> {
    Ok(list
        .scalars(what)?
        .iter()
        .map(|scalar| scalar.text.trim().to_owned())
        .collect())
}

fn not_empty(texts: Vec<String>, at: &Yaml) -> Result<Vec<String>, Diagnostic> {
    let empty = || {
        Diagnostic::error(Code::MissingKey, "this condition has no value")
            .at(at.span)
            .help("give one, or `\"\"` for a blank cell")
    };
    Some(texts)
        .filter(|texts| !texts.is_empty())
        .ok_or_else(empty)
}

fn mapping<T>(
    fields: &Fields,
    key: &str,
    diagnostics: &mut Diagnostics,
    read: impl Fn(&Yaml) -> Result<T, Diagnostic>,
) -> Vec<(String, T)> {
    let entries = fields
        .get(key)
        .and_then(|yaml| diagnostics.absorb(yaml.entries(&code(key))).ok())
        .unwrap_or_default();
    entries
        .iter()
        .filter_map(|(name, value)| {
            Some((
                name.text.trim().to_owned(),
                diagnostics.absorb(read(value)).ok()?,
            ))
        })
        .collect()
}

/// `1994Q1..1995Q4`, `2008Q3..ongoing` or one period.
fn episode(text: &str) -> Option<Episode> {
    let period = |text: &str| periods::read(text.trim())?.settled(None);
    let (start, end) = text.split_once("..").unwrap_or((text, text));
    let start = period(start)?;
    if end.trim() == "ongoing" {
        return Some(Episode(start, None));
    }
    PeriodRange::new(start, period(end)?).map(|range| Episode(start, Some(range.last)))
}

fn episodes(list: &Yaml, diagnostics: &mut Diagnostics) -> Vec<Episode> {
    let read = |item: &Yaml| {
        let scalar = item.scalar("an episode")?;
        let hint = "write its first and last period, as in `1994Q1..1995Q4` or `2008Q3..ongoing`";
        episode(&scalar.text).ok_or_else(|| {
            Diagnostic::error(
                Code::InvalidPeriod,
                format!("{} is not an episode", code(&scalar.text)),
            )
            .at(scalar.span)
            .help(hint)
        })
    };
    list.items()
        .iter()
        .filter_map(|item| diagnostics.absorb(read(item)).ok())
        .collect()
}

/// The params that a source's `body` takes values from.
pub fn params_of<'a>(body: &'a Yaml, document: &'a Document) -> Vec<&'a str> {
    let mut values = Vec::new();
    for (key, value) in body.entries("").unwrap_or_default() {
        if TAKE_PARAMS.contains(&&*key.text) {
            values.push(value);
        } else if &*key.text == "where" {
            values.extend(
                value
                    .entries("")
                    .unwrap_or_default()
                    .iter()
                    .flat_map(|(_, wanted)| {
                        excluded(wanted).ok().flatten().unwrap_or(wanted).items()
                    }),
            );
        }
    }
    values.retain(|value| !std::ptr::eq(document.through_param(value), *value));
    values
        .into_iter()
        .filter_map(Yaml::as_scalar)
        .map(|name| &*name.text)
        .collect()
}

/// The keys whose value may be a param, besides the items of `where`.
pub const TAKE_PARAMS: [&str; 4] = ["delay", "covers", "calm", "period"];
