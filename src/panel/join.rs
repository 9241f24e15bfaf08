//! Which combinations of entity and keys an operation on several series has.
//!
//! Operands line up on the keys that they share, and one that lacks a key is repeated along it.

use std::collections::{BTreeMap, BTreeSet};

use super::{ENTITY, Entity, Series, Word};
use crate::base::quick::QuickSet;
use crate::base::words::grouped;
use crate::base::{Code, Problem, limits, memory};

/// What a combination takes besides its cells.
const BYTES_A_TRACK: u64 = 250;

/// The tracks of one operand.
#[derive(Clone)]
pub struct Side<'a> {
    pub entities: Vec<&'a Entity>,
    pub keys: &'a [Word],
    /// Whether the result is missing wherever this operand is.
    pub is_needed: bool,
}

impl<'a> Side<'a> {
    pub fn of(series: &'a Series, is_needed: bool) -> Self {
        Self {
            entities: series.entities().collect(),
            keys: series.keys(),
            is_needed,
        }
    }

    pub fn has_names(&self) -> bool {
        self.entities.iter().any(|entity| entity.has_name())
    }

    /// How many keys it has, the entity included.
    pub fn width(&self) -> usize {
        self.keys.len() + usize::from(self.has_names())
    }

    /// The values that it has of a key.
    pub fn values(&self, key: &str) -> BTreeSet<&'a Word> {
        let all = self
            .entities
            .iter()
            .filter_map(|entity| entity.value_of(key));
        BTreeSet::from_iter(all.collect::<QuickSet<_>>())
    }
}

/// Refuses more combinations than can be held.
pub fn check_combinations(combinations: usize) -> Result<(), Problem> {
    const HINT: &str = "sum over a key, or choose among its values, before the operands meet";
    if combinations > limits::KEY_COMBINATIONS {
        let message = format!(
            "the keys have {} combinations, and the limit is {}",
            grouped(combinations),
            grouped(limits::KEY_COMBINATIONS)
        );
        return Err(Problem::new(Code::LimitExceeded, message).help(HINT));
    }
    memory::check(
        BYTES_A_TRACK * combinations as u64,
        "the product of the keys",
        HINT,
    )
}

/// Each of `entities` with every combination of these keys' values.
pub fn repeated(
    entities: Vec<Entity>,
    along: &[(Word, Vec<Word>)],
) -> Result<Vec<Entity>, Problem> {
    check_combinations(along.iter().fold(entities.len(), |count, (_, values)| {
        count.saturating_mul(values.len())
    }))?;
    Ok(along.iter().fold(entities, |entities, (key, values)| {
        entities
            .iter()
            .flat_map(|entity| values.iter().map(|value| entity.with(key, value)))
            .collect()
    }))
}

/// Each pair that agrees on the keys that both have. `left` stays as it is where `right` adds nothing to it.
fn paired(left: Vec<Entity>, left_keys: &[Word], right: &Side) -> Result<Vec<Entity>, Problem> {
    let are_all_named = left.iter().all(Entity::has_name);
    if right.keys.iter().all(|key| left_keys.contains(key)) && (are_all_named || !right.has_names())
    {
        return Ok(left);
    }
    let shared: Vec<Word> = right
        .keys
        .iter()
        .filter(|key| left_keys.contains(key))
        .cloned()
        .collect();
    // The blank entity goes with every other.
    let mut by_keys = BTreeMap::<Entity, Vec<&Entity>>::new();
    let mut by_name = BTreeMap::<Entity, Vec<&Entity>>::new();
    for entity in &right.entities {
        by_keys
            .entry(entity.on(&shared).unnamed())
            .or_default()
            .push(entity);
        by_name.entry(entity.on(&shared)).or_default().push(entity);
    }
    let partners = |entity: &Entity| {
        let own = entity.on(&shared);
        let found = if own.has_name() {
            [by_name.get(&own), by_name.get(&own.unnamed())]
        } else {
            [by_keys.get(&own), None]
        };
        found.into_iter().flatten()
    };
    check_combinations(left.iter().flat_map(partners).map(Vec::len).sum())?;
    let both = |one: &Entity, other: &Entity| {
        let further = other.keys().iter().filter(|(key, _)| !shared.contains(key));
        let named = if one.has_name() { one } else { other };
        named.with_keys(one.keys().iter().chain(further).cloned())
    };
    Ok(left
        .iter()
        .flat_map(|one| partners(one).flatten().map(|other| both(one, other)))
        .collect())
}

/// The combinations that may have a result, sorted.
pub fn joined(sides: &[Side]) -> Result<Vec<Entity>, Problem> {
    let mut all_keys: BTreeSet<Word> = sides.iter().flat_map(|side| side.keys).cloned().collect();
    if all_keys.is_empty() {
        let has_blank = |side: &Side| side.entities.iter().any(|entity| entity.is_any());
        let keeps_blank = sides.iter().filter(|side| side.is_needed).all(has_blank);
        let all: BTreeSet<&Entity> = sides
            .iter()
            .flat_map(|side| side.entities.iter().copied())
            .collect();
        return Ok(all
            .into_iter()
            .filter(|entity| keeps_blank || entity.has_name())
            .cloned()
            .collect());
    }
    all_keys.insert(ENTITY.into());
    let completed = |entities: Vec<Entity>, keys: &[Word]| {
        let has_names = entities.iter().any(Entity::has_name);
        let lacks = |key: &&Word| {
            if ***key == *ENTITY {
                !has_names && sides.iter().any(Side::has_names)
            } else {
                !keys.contains(key)
            }
        };
        let values = |key: &Word| {
            let all: BTreeSet<&Word> = sides.iter().flat_map(|side| side.values(key)).collect();
            (key.clone(), all.into_iter().cloned().collect())
        };
        repeated(
            entities,
            &all_keys
                .iter()
                .filter(lacks)
                .map(values)
                .collect::<Vec<_>>(),
        )
    };
    let owned = |side: &Side| {
        side.entities
            .iter()
            .copied()
            .cloned()
            .collect::<Vec<Entity>>()
    };

    let mut needed: Vec<&Side> = sides.iter().filter(|side| side.is_needed).collect();
    needed.sort_by_key(|side| std::cmp::Reverse(side.width()));
    let mut all = Vec::new();
    if let Some((widest, others)) = needed.split_first() {
        let mut keys = widest.keys.to_vec();
        all = owned(widest);
        for side in others {
            all = paired(all, &keys, side)?;
            keys.extend_from_slice(side.keys);
        }
        all = completed(all, &keys)?;
    } else {
        for side in sides {
            all.extend(completed(owned(side), side.keys)?);
        }
    }
    all.sort();
    all.dedup();
    Ok(all)
}
