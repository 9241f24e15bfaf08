//! Numbers by entity, keys and period, at one frequency.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{ENTITY, Word};
use super::{Entity, Frequency, Period, PeriodRange, Track};
use crate::base::quick::QuickMap;

/// A series without entities has one track, under [`Entity::any`]. That track may also stand beside
/// named ones, as in a crisis record that calls every other entity calm.
///
/// With keys, there is a track for each combination that has a value, and its [`Entity`] says which that is.
#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    frequency: Frequency,
    /// The names of its keys, sorted.
    keys: Vec<Word>,
    /// Shared, so that a copy of a series costs nothing.
    tracks: Arc<QuickMap<Entity, Track>>,
}

impl Series {
    /// Entities keep the order given.
    pub fn new(frequency: Frequency, tracks: impl IntoIterator<Item = (Entity, Track)>) -> Self {
        let mut tracks: QuickMap<Entity, Track> = tracks.into_iter().collect();
        // An empty track says something only when it hides the blank entity's.
        let has_blank = tracks
            .iter()
            .any(|(entity, track)| !entity.has_name() && !track.is_empty());
        let keys = tracks
            .keys()
            .take(1)
            .flat_map(Entity::keys)
            .map(|(key, _)| key.clone())
            .collect();
        tracks.retain(|entity, track| !track.is_empty() || (has_blank && entity.has_name()));
        Self {
            frequency,
            keys,
            tracks: Arc::new(tracks),
        }
    }

    pub fn without_entities(frequency: Frequency, track: Track) -> Self {
        Self::new(frequency, [(Entity::any(), track)])
    }

    pub fn frequency(&self) -> Frequency {
        self.frequency
    }

    pub fn keys(&self) -> &[Word] {
        &self.keys
    }

    /// One without values, which has these keys all the same.
    pub fn empty(frequency: Frequency, keys: Vec<Word>) -> Self {
        Self {
            frequency,
            keys,
            tracks: Arc::default(),
        }
    }

    /// What applies to `entity`: its own cells, else those of the blank entity. Keys that the series lacks do not count.
    pub fn track(&self, entity: &Entity) -> &Track {
        if let (1, Some((only, track))) = (self.tracks.len(), self.tracks.first())
            && only.is_any()
        {
            return track;
        }
        entity
            .find(&self.keys, |entity| self.tracks.get(entity))
            .unwrap_or(Track::EMPTY)
    }

    /// The tracks for which `label` gives an entity, under that one and in its order. No two may get the same.
    #[must_use]
    pub fn relabelled(&self, label: impl Fn(&Entity) -> Option<Entity>) -> Self {
        let tracks = self
            .tracks()
            .filter_map(|(entity, track)| Some((label(entity)?, track.clone())));
        let mut tracks: Vec<(Entity, Track)> = tracks.collect();
        tracks.sort_by(|one, other| one.0.cmp(&other.0));
        Self::new(self.frequency, tracks)
    }

    /// One entity's tracks, without its name.
    #[must_use]
    pub fn of_entity(&self, entity: &Entity) -> Self {
        self.restricted(std::slice::from_ref(entity))
            .relabelled(|own| Some(own.unnamed()))
    }

    /// The tracks that are alike but for the keys `over`, in groups. Across entities, the blank one does not count.
    pub fn groups(&self, over: &[Word]) -> Vec<(Entity, Vec<(&Entity, &Track)>)> {
        let is_across_entities = over.iter().any(|key| **key == *ENTITY);
        let mut groups = QuickMap::<Entity, Vec<_>>::default();
        for (entity, track) in self
            .tracks()
            .filter(|(entity, _)| entity.has_name() || !is_across_entities)
        {
            groups
                .entry(entity.without(over))
                .or_default()
                .push((entity, track));
        }
        groups
            .values_mut()
            .for_each(|members| members.sort_by_key(|(entity, _)| *entity));
        groups.sort_keys();
        groups.into_iter().collect()
    }

    /// A series without keys for each combination of their values.
    pub fn by_keys(&self) -> Vec<(Entity, Self)> {
        let mut parts = BTreeMap::<Entity, Vec<_>>::new();
        for (entity, track) in self.tracks() {
            parts
                .entry(entity.unnamed())
                .or_default()
                .push((entity.alone(), track.clone()));
        }
        parts
            .into_iter()
            .map(|(keys, tracks)| (keys, Self::new(self.frequency, tracks)))
            .collect()
    }

    pub fn cell_count(&self) -> usize {
        self.tracks.values().map(Track::len).sum()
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
        let tracks = self
            .tracks()
            .map(|(entity, track)| (entity.clone(), f(track)));
        Self {
            keys: self.keys.clone(),
            ..Self::new(frequency, tracks)
        }
    }

    #[must_use]
    pub fn within(&self, periods: RangeInclusive<i32>) -> Self {
        let is_whole = |track: &Track| {
            let ends = [track.periods().first(), track.periods().last()];
            ends.into_iter()
                .all(|end| end.is_some_and(|end| periods.contains(end)))
        };
        if self.tracks.values().all(is_whole) {
            return self.clone();
        }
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
        if !self.entities().any(Entity::has_name) {
            return self.clone();
        }
        if !self.keys.is_empty() {
            let mut by_name = BTreeMap::<&str, Vec<&Entity>>::new();
            self.entities()
                .for_each(|own| by_name.entry(own.as_str()).or_default().push(own));
            let own = entities.iter().flat_map(|entity| {
                let all = [entity.as_str(), ""]
                    .into_iter()
                    .filter_map(|name| by_name.get(name))
                    .flatten();
                all.map(move |own| own.named_as(entity))
            });
            let tracks = own.map(|entity| (entity.clone(), self.track(&entity).clone()));
            return Self {
                keys: self.keys.clone(),
                ..Self::new(self.frequency, tracks)
            };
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
