//! Numbers by entity and period, at one frequency.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use indexmap::IndexMap;

use super::{Entity, Frequency, Period, PeriodRange, Track};

/// A series without entities has one track, under [`Entity::any`]. That track may also stand beside
/// named ones, as in a crisis record that calls every other entity calm.
#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    frequency: Frequency,
    /// Shared, so that a copy of a series costs nothing.
    tracks: Arc<IndexMap<Entity, Track>>,
}

impl Series {
    /// Entities keep the order given.
    pub fn new(frequency: Frequency, tracks: impl IntoIterator<Item = (Entity, Track)>) -> Self {
        let mut tracks: IndexMap<Entity, Track> = tracks.into_iter().collect();
        // An empty track says something only when it hides the blank entity's.
        if tracks.get(&Entity::any()).is_none_or(Track::is_empty) {
            tracks.retain(|_, track| !track.is_empty());
        }
        Self {
            frequency,
            tracks: Arc::new(tracks),
        }
    }

    pub fn without_entities(frequency: Frequency, track: Track) -> Self {
        Self::new(frequency, [(Entity::any(), track)])
    }

    pub fn frequency(&self) -> Frequency {
        self.frequency
    }

    /// What applies to `entity`: its own cells, else those of the blank entity.
    pub fn track(&self, entity: &Entity) -> &Track {
        self.tracks
            .get(entity)
            .or_else(|| self.tracks.get(&Entity::any()))
            .unwrap_or(Track::EMPTY)
    }

    pub fn tracks(&self) -> impl Iterator<Item = (&Entity, &Track)> {
        self.tracks.iter()
    }

    pub fn track_at(&self, position: usize) -> (&Entity, &Track) {
        self.tracks
            .get_index(position)
            .expect("the position is that of a track")
    }

    /// The entities it lists, the blank one included.
    pub fn entities(&self) -> impl Iterator<Item = &Entity> {
        self.tracks.keys()
    }

    /// Every entity that one of `all` lists, sorted.
    pub fn entities_of<'a>(all: impl IntoIterator<Item = &'a Self>) -> Vec<Entity> {
        let entities: BTreeSet<&Entity> = all.into_iter().flat_map(Self::entities).collect();
        entities.into_iter().cloned().collect()
    }

    pub fn cells(&self) -> impl Iterator<Item = (&Entity, Period, f64)> {
        self.tracks().flat_map(move |(entity, track)| {
            track
                .cells()
                .map(move |(index, value)| (entity, self.frequency.period(index), value))
        })
    }

    pub fn is_empty(&self) -> bool {
        self.tracks.is_empty()
    }

    /// The periods in which any entity has a cell, in order.
    pub fn periods(&self) -> Vec<i32> {
        Track::periods_of(self.tracks.values())
    }

    /// From the first cell to the last.
    pub fn span(&self) -> Option<PeriodRange> {
        let first = self
            .tracks
            .values()
            .filter_map(|track| track.periods().first())
            .min()?;
        let last = self
            .tracks
            .values()
            .filter_map(|track| track.periods().last())
            .max()?;
        PeriodRange::new(self.frequency.period(*first), self.frequency.period(*last))
    }

    /// Its last period, and each entity's value there, the highest first.
    pub fn latest(&self) -> Option<(Period, Vec<(Entity, f64)>)> {
        let last = self.span()?.last;
        let value =
            |(entity, track): (&Entity, &Track)| Some((entity.clone(), track.get(last.index)?));
        let mut values: Vec<(Entity, f64)> = self.tracks().filter_map(value).collect();
        values.sort_by(|a, b| b.1.total_cmp(&a.1));
        Some((last, values))
    }

    /// Only the entities of `other`, over its span.
    #[must_use]
    pub fn over_cells_of(&self, other: &Self) -> Self {
        let entities: Vec<Entity> = other.entities().cloned().collect();
        self.restricted(&entities).within(
            other
                .span()
                .map_or(0..=0, |span| span.inside(self.frequency)),
        )
    }

    /// Transforms each entity's track on its own.
    #[must_use]
    pub fn map(&self, f: impl FnMut(&Track) -> Track) -> Self {
        self.map_to(self.frequency, f)
    }

    /// Transforms each value. NaN is missing.
    #[must_use]
    pub fn map_values(&self, f: impl Fn(f64) -> f64) -> Self {
        self.map(|track| {
            track
                .cells()
                .map(|(period, value)| (period, f(value)))
                .collect()
        })
    }

    /// Applies `f` to each of its cells that `other` has too.
    #[must_use]
    pub fn zip(&self, other: &Self, f: impl Fn(f64, f64) -> f64) -> Self {
        let tracks = self
            .tracks()
            .map(|(entity, track)| (entity.clone(), track.zip(other.track(entity), &f)));
        Self::new(self.frequency, tracks)
    }

    /// Transforms each entity's track into one of another frequency.
    #[must_use]
    pub fn map_to(&self, frequency: Frequency, mut f: impl FnMut(&Track) -> Track) -> Self {
        Self::new(
            frequency,
            self.tracks()
                .map(|(entity, track)| (entity.clone(), f(track))),
        )
    }

    #[must_use]
    pub fn within(&self, periods: RangeInclusive<i32>) -> Self {
        self.map(|track| track.within(periods.clone()))
    }

    /// See [`Track::shifted`].
    #[must_use]
    pub fn shifted(&self, steps: i32) -> Self {
        self.map(|track| track.shifted(self.frequency, steps))
    }

    /// Only these entities, in this order. A series without entities stays as it is.
    #[must_use]
    pub fn restricted(&self, entities: &[Entity]) -> Self {
        if self.entities().all(Entity::is_any) {
            return self.clone();
        }
        Self::new(
            self.frequency,
            entities
                .iter()
                .map(|entity| (entity.clone(), self.track(entity).clone())),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_blank_entity_applies_to_those_not_listed() {
        let one = |value| [(2000, value)].into_iter().collect::<Track>();
        let tracks = [
            (Entity::any(), one(0.0)),
            (Entity::new("A"), one(1.0)),
            (Entity::new("B"), Track::default()),
        ];
        let series = Series::new(Frequency::Annual, tracks);
        let values = ["A", "B", "C"].map(|name| series.track(&Entity::new(name)).get(2000));
        assert_eq!(values, [Some(1.0), None, Some(0.0)]);
    }
}
