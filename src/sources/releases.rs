//! A publisher's past releases of one variable, so that an earlier date sees the figures of its own time.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::sources::prelude::*;

/// Oldest first. Empty for a file that has only today's figures.
#[derive(Clone, Default)]
pub struct Releases(Vec<(Day, Arc<Series>)>);

impl Releases {
    /// An entity that a release leaves wholly blank keeps its figures from the one before.
    pub fn new(by_day: BTreeMap<Day, Series>) -> Self {
        let mut known: BTreeMap<Entity, Track> = BTreeMap::new();
        let mut releases = Vec::new();
        for (day, series) in by_day {
            known.extend(
                series
                    .tracks()
                    .map(|(entity, track)| (entity.clone(), track.clone())),
            );
            releases.push((
                day,
                Arc::new(Series::new(series.frequency(), known.clone())),
            ));
        }
        Self(releases)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The last release up to this day, if there was one.
    pub fn known_on(&self, day: Day) -> Option<&Arc<Series>> {
        self.0
            .iter()
            .rev()
            .find(|(released, _)| *released <= day)
            .map(|(_, series)| series)
    }

    #[must_use]
    pub fn map(&self, change: impl Fn(&Series) -> Series) -> Self {
        let changed = |(day, series): &(Day, Arc<Series>)| (*day, Arc::new(change(series)));
        Self(self.0.iter().map(changed).collect())
    }

    /// As if the last release had come on this day, with these figures. No releases stay none.
    #[must_use]
    pub fn ending_with(&self, day: Day, figures: &Arc<Series>) -> Self {
        let earlier = self.0.iter().filter(|(released, _)| *released < day);
        let last = (!self.is_empty()).then(|| (day, figures.clone()));
        Self(earlier.cloned().chain(last).collect())
    }

    pub fn latest(&self) -> Option<&Arc<Series>> {
        self.0.last().map(|(_, series)| series)
    }

    /// The fewest periods by which a release followed its own last period.
    pub fn shortest_delay(&self) -> Option<i32> {
        let delay = |(day, series): &(Day, Arc<Series>)| {
            Some(series.frequency().containing(*day).index - series.span()?.last.index)
        };
        self.0
            .iter()
            .filter_map(delay)
            .min()
            .map(|delay| delay.max(0))
    }
}
