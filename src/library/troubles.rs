//! What went wrong for some entities in some periods, gathered into one notice for each reason.

use indexmap::IndexMap;

use crate::base::words::{all_of, count};
use crate::base::{Level, Notice, Notices, Text, ToText, say, text};
use crate::panel::{Entity, Period, PeriodRange};

/// How many of an entity's spans a notice names.
const NAMED_SPANS: usize = 3;

/// When an entity had a trouble.
#[derive(Default)]
enum When {
    /// It concerns the entity as a whole.
    #[default]
    Throughout,
    Periods {
        first: Period,
        number: usize,
    },
    Spans(Vec<PeriodRange>),
}

impl When {
    fn of(period: Option<Period>) -> Self {
        period.map_or(Self::Throughout, |first| Self::Periods { first, number: 1 })
    }

    fn join(&mut self, later: Self) {
        match (self, later) {
            (Self::Periods { number, .. }, Self::Periods { number: more, .. }) => *number += more,
            (Self::Spans(spans), Self::Spans(more)) => {
                // A series without entities is checked beside each firm, and told once.
                let is_repeat = spans.starts_with(&more);
                spans.extend(more.into_iter().filter(|_| !is_repeat));
            }
            (earlier, later) => *earlier = later,
        }
    }

    fn of_entity(self, entity: &Entity) -> Option<Text> {
        match self {
            Self::Throughout => (!entity.is_any()).then(|| entity.text()),
            Self::Periods { first, number: 1 } => Some(entity.at(first)),
            Self::Periods { first, number } => Some(entity.at(say!(
                "troubles-in-from",
                periods = count(number, first.frequency.unit()),
                first
            ))),
            Self::Spans(spans) => {
                let words = |span: &PeriodRange| match span.first == span.last {
                    true => span.first.text(),
                    false => say!("span", first = span.first, last = span.last),
                };
                let mut named: Vec<Text> = spans.iter().take(NAMED_SPANS).map(words).collect();
                if spans.len() > NAMED_SPANS {
                    named.push(say!(
                        "troubles-more-spans",
                        spans = spans.len() - NAMED_SPANS
                    ));
                }
                Some(if entity.is_any() {
                    all_of(named)
                } else {
                    text![entity, " (", all_of(named), ")"]
                })
            }
        }
    }
}

#[derive(Default)]
pub struct Troubles(IndexMap<(Level, Text), IndexMap<Entity, When>>);

impl Troubles {
    fn add(&mut self, level: Level, reason: impl ToText, entity: &Entity, when: When) {
        self.0
            .entry((level, reason.text()))
            .or_default()
            .entry(entity.clone())
            .or_default()
            .join(when);
    }

    pub fn warn(&mut self, reason: impl ToText, entity: &Entity, period: Option<Period>) {
        self.add(Level::Warning, reason, entity, When::of(period));
    }

    /// A warning that names both ends of the span.
    pub fn warn_over(&mut self, reason: impl ToText, entity: &Entity, first: Period, last: Period) {
        self.add_span(Level::Warning, reason, entity, PeriodRange { first, last });
    }

    pub fn add_span(
        &mut self,
        level: Level,
        reason: impl ToText,
        entity: &Entity,
        span: PeriodRange,
    ) {
        self.add(level, reason, entity, When::Spans(vec![span]));
    }

    pub fn note(&mut self, reason: impl ToText, entity: &Entity, period: Option<Period>) {
        self.add(Level::Note, reason, entity, When::of(period));
    }

    pub fn extend(&mut self, later: Self) {
        for ((level, reason), entities) in later.0 {
            entities
                .into_iter()
                .for_each(|(entity, when)| self.add(level, &reason, &entity, when));
        }
    }

    /// Every entity is named.
    pub fn tell(self, notices: &mut Notices) {
        for ((level, reason), entities) in self.0 {
            let cases = all_of(
                entities
                    .into_iter()
                    .filter_map(|(entity, when)| when.of_entity(&entity)),
            );
            notices.push(Notice {
                level,
                text: if cases.is_empty() {
                    reason
                } else {
                    text![reason, ": ", cases]
                },
            });
        }
    }
}
