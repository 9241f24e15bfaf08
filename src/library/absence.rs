//! Who is missing from a total, a count or a headline.
//!
//! A figure across entities moves when one of them drops out, and the riskiest are the likeliest to report late.

use std::collections::BTreeSet;
use std::sync::Arc;

use indexmap::IndexMap;

use super::{Style, Troubles};
use crate::base::ToText;
use crate::base::words::{code, some_of};
use crate::base::{Level, Notices, Text, say};
use crate::methods::cross_section::across_keys;
use crate::panel::{Entity, Period, PeriodRange, Series, Track, Word};

/// Where a model's figures across entities, and its headline, find who counts in each period.
#[derive(Clone, Debug)]
pub enum Counted {
    /// Those that its main series has.
    InMainSeries,
    In(Series),
    /// It says nothing across entities.
    Nobody,
}

/// An entity's latest result, where it rests on only some of its parts.
#[derive(Clone, Debug)]
pub struct Incomplete {
    pub entity: Entity,
    pub period: Period,
    /// The labels of the others.
    pub lacks: Vec<Arc<str>>,
}

impl Incomplete {
    /// Such as `` `houses` for Arden and Corve; `debt` for Brill ``. `None` if there is none.
    pub fn in_words<'a>(all: impl Iterator<Item = &'a Self>, style: &Style) -> Option<Text> {
        let mut all: Vec<&Self> = all.collect();
        all.sort_by_key(|own| style.rank(&own.entity));
        let mut by_parts = IndexMap::<&[Arc<str>], Vec<&Entity>>::new();
        for own in all {
            by_parts.entry(&own.lacks).or_default().push(&own.entity);
        }
        let case = |(lacks, entities): (&&[Arc<str>], &Vec<&Entity>)| {
            let whose = match entities[..] {
                [only] => style.whose(only),
                _ => say!(
                    "absence-for-entities",
                    entities =
                        some_of(entities.iter().map(|entity| style.name_in_sentence(entity)))
                ),
            };
            some_of(lacks.iter().map(code)) + &whose
        };
        let cases: Vec<Text> = by_parts.iter().map(case).collect();
        (!cases.is_empty()).then(|| Text::joined(cases, "; "))
    }
}

/// Those who are not there in the last period.
pub struct Absentees {
    now: Period,
    /// Each with its own last period, the latest to leave first.
    left: Vec<(Entity, Period)>,
    never_there: Vec<Entity>,
    present: usize,
}

impl Absentees {
    /// Of those who are `counted` at any time, or `expected`. `None` if all are there.
    pub fn of(counted: &Series, expected: &BTreeSet<Entity>) -> Option<Self> {
        let now = counted.span()?.last;
        let named = counted.tracks().filter(|(entity, _)| !entity.is_any());
        let ends = named.filter_map(|(entity, track)| {
            Some((
                entity.clone(),
                now.frequency.period(*track.periods().last()?),
            ))
        });
        let (present, mut left): (Vec<_>, Vec<_>) = ends.partition(|(_, last)| *last == now);
        left.sort_by(|a, b| b.1.cmp(&a.1).then(a.0.cmp(&b.0)));
        let never_there = expected
            .iter()
            .filter(|entity| counted.track(entity).is_empty());
        let never_there: Vec<Entity> = never_there.cloned().collect();
        (!left.is_empty() || !never_there.is_empty()).then_some(Self {
            now,
            left,
            never_there,
            present: present.len(),
        })
    }

    /// Where most of a file's entities never have a result, the spec has chosen the others.
    pub fn level(&self) -> Level {
        if self.left.is_empty() && self.never_there.len() > 3 * self.present {
            Level::Note
        } else {
            Level::Warning
        }
    }

    /// Such as `2019M12 lacks Birch (last in 2019M11) and Dogwood (no values)`.
    pub fn in_words(&self, name: impl Fn(&Entity) -> Text) -> Text {
        let left = self
            .left
            .iter()
            .map(|(entity, last)| say!("absence-last-in-entity", entity = name(entity), last));
        let never_there = self
            .never_there
            .iter()
            .map(|entity| say!("absence-no-values", entity = name(entity)));
        say!(
            "absence-lacks-now-chain",
            now = if self.now == Period::EVERY {
                say!("every-period")
            } else {
                self.now.text()
            },
            chain = some_of(left.chain(never_there))
        )
    }
}

/// How a figure across entities responds when one is missing.
#[derive(Clone, Copy, PartialEq)]
pub enum Aggregation {
    /// It falls by that one's part.
    Total,
    /// It moves only if that one is unlike the others, so a late start is no surprise.
    Average,
}

/// Names the periods that an entity misses before its last. [`Absentees`] has those that it misses after that.
pub fn name_absences(counted: &Series, figure: Text, across: Aggregation, notices: &mut Notices) {
    let periods = counted.periods();
    let reason = say!("absence-jumps-entities-come", figure);
    let mut troubles = Troubles::default();
    for (entity, track) in counted
        .tracks()
        .filter(|(entity, track)| !entity.is_any() && track.len() < periods.len())
    {
        // The position of the first period that the entity has not been seen to have.
        let mut next = 0;
        for period in track.periods() {
            let position = next
                + periods[next..]
                    .iter()
                    .take_while(|other| *other < period)
                    .count();
            if position > next {
                let [first, last] =
                    [next, position - 1].map(|row| counted.frequency().period(periods[row]));
                let is_expected = next == 0 && across == Aggregation::Average;
                let level = if is_expected {
                    Level::Note
                } else {
                    Level::Warning
                };
                troubles.add_span(level, &reason, entity, PeriodRange { first, last });
            }
            next = position + 1;
        }
    }
    troubles.tell(notices);
}

/// Likewise for a figure over keys: the combinations that lack a period which others in their group have.
pub fn name_gaps(
    counted: &Series,
    over: &[Word],
    figure: &Text,
    across: Aggregation,
    notices: &mut Notices,
) {
    let length = counted.periods().len();
    if counted.tracks().all(|(_, track)| track.len() == length) {
        return;
    }
    let mut gaps = Vec::new();
    for (_, members) in counted.groups(over) {
        let periods = Track::periods_of(members.iter().map(|(_, track)| *track));
        for (entity, track) in members {
            let is_late = |period: i32| {
                across == Aggregation::Average
                    && track.periods().first().is_some_and(|first| period < *first)
            };
            let lacked = periods
                .iter()
                .find(|period| track.get(**period).is_none() && !is_late(**period));
            gaps.extend(lacked.map(|period| (entity, counted.frequency().period(*period))));
        }
    }
    if !gaps.is_empty() {
        let cases = some_of(gaps.iter().map(|(entity, period)| entity.at(period)));
        notices.warn(say!("absence-combinations", figure, cases));
    }
}

/// For each entity, the periods in which any combination of its keys has a value.
pub fn without_keys(counted: Series) -> Series {
    if counted.keys().is_empty() {
        counted
    } else {
        across_keys(&counted, None, counted.keys(), |_, _| 1.0)
    }
}

/// The cells of `values` that count: all, or those that have a weight too.
pub fn with_weights(values: &Series, weights: Option<&Series>) -> Series {
    match weights {
        None => values.clone(),
        Some(weights) if values.entities().all(Entity::is_any) => {
            weights.zip(values, |_, value| value)
        }
        Some(weights) => values.zip(weights, |value, _| value),
    }
}
