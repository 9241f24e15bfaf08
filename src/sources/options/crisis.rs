//! The keys of a crisis record.

use super::Accepts;
use super::forms::{Form, SourceEntry};
use super::keys::CrisisKeys;
use crate::panel::PeriodRange;
use crate::sources::periods;
use crate::sources::prelude::*;
use crate::spec::Node;

/// The entities that a crisis record covers besides those with an episode.
#[derive(Clone, Debug)]
pub enum Calm {
    Listed(Vec<Scalar>),
    All,
}

/// A start, and an end unless it is still going on.
#[derive(Clone, Copy, Debug)]
pub struct Episode(pub Period, pub Option<Period>);

/// The episodes of each entity. An entity of `None` is a record without entities.
pub type Listed = Vec<(Option<Scalar>, Vec<Episode>)>;

#[derive(Clone, Debug)]
pub struct CrisisOptions {
    pub frequency: Frequency,
    pub covers: PeriodRange,
    pub inline: Listed,
    /// The columns of starts and ends.
    pub columns: Option<(ColumnName, Option<ColumnName>)>,
    pub calm: Calm,
    /// The periods that an episode lasts if the file gives it no end.
    pub unknown_end: Option<i32>,
}

impl CrisisOptions {
    pub(super) fn read(entry: &mut SourceEntry, frequency: Option<Frequency>) -> Option<Self> {
        let keys = CrisisKeys::of(entry);
        Some(Self {
            frequency: frequency?,
            covers: keys.covers?,
            inline: keys.episodes,
            columns: keys.start.map(|start| (start, keys.end)),
            calm: keys.calm.unwrap_or(Calm::Listed(Vec::new())),
            unknown_end: keys.unknown_end,
        })
    }
}

pub const EPISODES: Form<Listed> = Form::Any(Accepts::Episodes, |entry, key| {
    let yaml = entry.fields.get(key)?;
    Some(match &yaml.node {
        Node::Map(lists) => lists
            .iter()
            .map(|(entity, list)| (Some(entity.clone()), episodes(list, entry.errors)))
            .collect(),
        _ => vec![(None, episodes(yaml, entry.errors))],
    })
});

pub const CALM: Form<Calm> = Form::Any(Accepts::Texts, |entry, key| {
    let yaml = entry.fields.get(key)?;
    if yaml.as_scalar().is_some_and(|word| &*word.text == "all") {
        return Some(Calm::All);
    }
    let names = entry.errors.absorb(yaml.scalars(&code(key))).ok()?;
    Some(Calm::Listed(names.into_iter().cloned().collect()))
});

pub fn closed_range(text: &str) -> Option<PeriodRange> {
    episode(text).and_then(|Episode(start, end)| PeriodRange::new(start, end?))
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
