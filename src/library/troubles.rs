//! What went wrong for some entities in some periods, gathered into one notice for each reason.

use indexmap::IndexMap;

use crate::base::words::{all_of, count};
use crate::base::{Level, Notice, Notices};
use crate::panel::{Entity, Period};

/// The first period and the number of periods, unless it concerns the entity as a whole.
type When = Option<(Period, usize)>;

#[derive(Default)]
pub struct Troubles(IndexMap<(Level, String), IndexMap<Entity, When>>);

impl Troubles {
    fn add(&mut self, level: Level, reason: &str, entity: &Entity, when: When) {
        let known = self.0.entry((level, reason.to_owned())).or_default().entry(entity.clone()).or_default();
        *known = known.zip(when).map(|((first, before), (_, more))| (first, before + more)).or(when);
    }

    pub fn warn(&mut self, reason: &str, entity: &Entity, period: Option<Period>) {
        self.add(Level::Warning, reason, entity, period.map(|period| (period, 1)));
    }

    pub fn note(&mut self, reason: &str, entity: &Entity, period: Option<Period>) {
        self.add(Level::Note, reason, entity, period.map(|period| (period, 1)));
    }

    pub fn extend(&mut self, later: Self) {
        for ((level, reason), entities) in later.0 {
            entities.into_iter().for_each(|(entity, when)| self.add(level, &reason, &entity, when));
        }
    }

    /// Every entity is named.
    pub fn tell(self, notices: &mut Notices) {
        for ((level, reason), entities) in self.0 {
            let case = |(entity, when): (Entity, When)| match when {
                None => (!entity.is_any()).then(|| entity.to_string()),
                Some((period, 1)) => Some(entity.at(period)),
                Some((first, periods)) => Some(
                    entity.at(format_args!("in {} from {first}", count(periods, first.frequency.unit()))),
                ),
            };
            let cases = all_of(entities.into_iter().filter_map(case));
            notices.push(Notice {
                level,
                text: if cases.is_empty() { reason } else { format!("{reason}: {cases}") },
            });
        }
    }
}
