//! Statistics across the entities present in each period.

use rayon::prelude::*;

use std::collections::BTreeMap;

use crate::panel::{Entity, Series, Track, Word};

/// So many cells are gathered at a time, which stay in the processor's cache.
const AT_ONCE: usize = 1 << 16;
/// With fewer periods at a time, finding them in each track would take longer than copying them.
const FEWEST_PERIODS: usize = 8;

/// `f` of each period's values and their weights, in the sorted order of entities.
///
/// An entity counts when it has both. Without `weights`, each has weight 1.
pub fn across(
    values: &Series,
    weights: Option<&Series>,
    f: impl Fn(&[f64], &[f64]) -> f64 + Sync,
) -> Track {
    across_in_batches(values, weights, AT_ONCE, f)
}

/// The entities that count in one period.
struct CrossSection {
    values: Vec<f64>,
    weights: Vec<f64>,
}

/// Gathers about `at_once` cells at a time, so that a long series is never held twice.
fn across_in_batches(
    values: &Series,
    weights: Option<&Series>,
    at_once: usize,
    f: impl Fn(&[f64], &[f64]) -> f64 + Sync,
) -> Track {
    let mut entities = Series::entities_of([values].into_iter().chain(weights));
    entities.retain(|entity| !entity.is_any());
    let tracks: Vec<(&Track, Option<&Track>)> = entities
        .iter()
        .map(|entity| {
            (
                values.track(entity),
                weights.map(|weights| weights.track(entity)),
            )
        })
        .collect();
    across_tracks(&tracks, &values.periods(), at_once, f)
}

/// As [`across`], over these keys, of which the entity may be one. The result keeps the others.
pub fn across_keys(
    values: &Series,
    weights: Option<&Series>,
    over: &[Word],
    f: impl Fn(&[f64], &[f64]) -> f64 + Sync,
) -> Series {
    let of_group = |(group, members): (Entity, Vec<(&Entity, &Track)>)| {
        let weighted = members
            .iter()
            .map(|(entity, track)| (*track, weights.map(|weights| weights.track(entity))));
        let periods = Track::periods_of(members.iter().map(|(_, track)| *track));
        (
            group,
            across_tracks(&weighted.collect::<Vec<_>>(), &periods, AT_ONCE, &f),
        )
    };
    let tracks: Vec<(Entity, Track)> = values.groups(over).into_par_iter().map(of_group).collect();
    Series::new(values.frequency(), tracks)
}

/// Each value's place among those that differ only in the keys `over`: 1 for the greatest, and for ties their mean.
pub fn ranks(values: &Series, over: &[Word]) -> Series {
    let mut ranked = BTreeMap::<&Entity, Track>::new();
    for (_, members) in values.groups(over) {
        for period in Track::periods_of(members.iter().map(|(_, track)| *track)) {
            let present = members
                .iter()
                .filter_map(|(entity, track)| Some((track.get(period)?, *entity)));
            let mut present: Vec<(f64, &Entity)> = present.collect();
            present.sort_by(|one, other| other.0.total_cmp(&one.0));
            let mut above = 0;
            for tied in present.chunk_by(|one, next| one.0 == next.0) {
                let place = above as f64 + (tied.len() + 1) as f64 / 2.0;
                tied.iter()
                    .for_each(|(_, entity)| ranked.entry(entity).or_default().push(period, place));
                above += tied.len();
            }
        }
    }
    Series::new(
        values.frequency(),
        ranked
            .into_iter()
            .map(|(entity, track)| (entity.clone(), track)),
    )
}

/// Each track comes with its weights, if there are any.
fn across_tracks(
    tracks: &[(&Track, Option<&Track>)],
    periods: &[i32],
    at_once: usize,
    f: impl Fn(&[f64], &[f64]) -> f64 + Sync,
) -> Track {
    let of_batch = |periods: &[i32]| {
        let mut sections: Vec<CrossSection> = periods
            .iter()
            .map(|_| CrossSection {
                values: Vec::with_capacity(tracks.len()),
                weights: Vec::with_capacity(tracks.len()),
            })
            .collect();
        for (track, weights) in tracks {
            let cells = track.positions(periods[0]..=periods[periods.len() - 1]);
            let mut next = 0;
            for (&period, &value) in track.periods()[cells.clone()]
                .iter()
                .zip(&track.values()[cells])
            {
                // Without a hole, the next cell is in the next period.
                let place = if periods[next] == period {
                    next
                } else {
                    periods.partition_point(|other| *other < period)
                };
                next = place + 1;
                if let Some(weight) = weights.map_or(Some(1.0), |weights| weights.get(period)) {
                    sections[place].values.push(value);
                    sections[place].weights.push(weight);
                }
            }
        }
        let filled = periods
            .iter()
            .zip(sections)
            .filter(|(_, section)| !section.values.is_empty());
        filled
            .map(|(period, section)| (*period, f(&section.values, &section.weights)))
            .collect::<Vec<_>>()
    };
    let periods_at_once = (at_once / tracks.len().max(1)).max(FEWEST_PERIODS);
    let batches: Vec<_> = periods.par_chunks(periods_at_once).map(of_batch).collect();
    batches.into_iter().flatten().collect()
}

pub fn weighted_mean(values: &[f64], weights: &[f64]) -> f64 {
    values
        .iter()
        .zip(weights)
        .map(|(value, weight)| value * weight)
        .sum::<f64>()
        / weights.iter().sum::<f64>()
}

/// For each entity, the weighted mean of the others that count, in every period in which one does.
pub fn mean_of_others(values: &Series, weights: Option<&Series>) -> Series {
    let mut entities = Series::entities_of([values].into_iter().chain(weights));
    entities.retain(|entity| !entity.is_any());
    let mut tracks = vec![Track::default(); entities.len()];
    for period in values.periods() {
        let weighted = |entity: &Entity| {
            let weight = weights.map_or(Some(1.0), |weights| weights.track(entity).get(period))?;
            Some(Weighted {
                sum: weight * values.track(entity).get(period)?,
                weight,
            })
        };
        let own: Vec<Weighted> = entities
            .iter()
            .map(|entity| weighted(entity).unwrap_or_default())
            .collect();
        // Nothing is subtracted, so an entity's own value leaves no trace in its mean.
        let mut after = vec![Weighted::default(); own.len()];
        for position in (1..own.len()).rev() {
            after[position - 1] = after[position].plus(own[position]);
        }
        let mut before = Weighted::default();
        for ((track, own), after) in tracks.iter_mut().zip(own).zip(after) {
            let others = before.plus(after);
            if others.weight > 0.0 {
                track.push(period, others.sum / others.weight);
            }
            before = before.plus(own);
        }
    }
    Series::new(values.frequency(), entities.into_iter().zip(tracks))
}

#[derive(Clone, Copy, Default)]
struct Weighted {
    sum: f64,
    weight: f64,
}

impl Weighted {
    fn plus(self, other: Self) -> Self {
        Self {
            sum: self.sum + other.sum,
            weight: self.weight + other.weight,
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::{btree_map, vec};
    use proptest::prelude::*;

    use super::*;
    use crate::panel::{Entity, Frequency};

    fn entity(number: usize) -> Entity {
        Entity::new(&number.to_string())
    }

    /// Up to five entities with holes, listed against their sorted order.
    fn panel() -> impl Strategy<Value = Series> {
        vec(btree_map(0..20, 0.1..9.0f64, 0..20), 0..6).prop_map(|tracks| {
            let named = tracks.into_iter().enumerate().rev();
            Series::new(
                Frequency::Annual,
                named.map(|(number, cells)| (entity(number), cells.into_iter().collect())),
            )
        })
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn batches_give_what_looking_up_each_cell_gives(
            values in panel(),
            weights in prop::option::of(panel()),
            at_once in 1..120usize,
        ) {
            // It depends on the order of the entities too.
            let digest = |values: &[f64], weights: &[f64]| {
                values.iter().zip(weights).fold(0.0, |sum, (value, weight)| 3.0 * sum + value / weight)
            };
            let mut plain = Track::default();
            for period in 0..20 {
                let cell = |entity: Entity| {
                    let weight = weights.as_ref().map_or(Some(1.0), |all| all.track(&entity).get(period));
                    values.track(&entity).get(period).zip(weight)
                };
                let (present, weights): (Vec<f64>, Vec<f64>) = (0..5).map(entity).filter_map(cell).unzip();
                if !present.is_empty() {
                    plain.push(period, digest(&present, &weights));
                }
            }
            let fast = across_in_batches(&values, weights.as_ref(), at_once, digest);
            prop_assert_eq!(fast.periods(), plain.periods());
            prop_assert_eq!(fast.values(), plain.values());
        }
    }
}
