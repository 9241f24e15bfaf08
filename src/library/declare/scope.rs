//! What all of a model's options have in common: its entities, its sample, and how each was written.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::Key;
use crate::library::{Arg, Args, Domain, Param, Takes, Value};
use crate::panel::{Entity, Frequency, PeriodRange, Series};

const ENTITIES: Param = Param::new(
    "entities",
    Takes::Entities,
    "Restricts the model to these, in this order. Series without entities stay.",
)
.optional();
const SAMPLE: Param = Param::new(
    "sample",
    Takes::Range,
    "The periods it is estimated on. Lags and windows reach before them. A kind that runs other models again only keeps its results for these.",
)
.optional();

const SEED: Param = Param::new(
    "seed",
    Takes::Number(Domain::whole(0, u32::MAX as usize)),
    "The seed of its random draws, if it makes any. Without it they follow from the spec's `seed` and the model's name, so a new name gives new draws.",
)
.optional();

#[derive(Clone)]
pub struct Scope(Arc<Args<Value>>);

impl Scope {
    /// The options of every model.
    pub const PARAMS: &[Param] = &[ENTITIES, SAMPLE, SEED];
    pub const SAMPLE: Key = Key::of_field(SAMPLE.name);

    pub fn new(args: Args<Value>) -> Self {
        Self(Arc::new(args))
    }

    pub fn args(&self) -> &Args<Value> {
        &self.0
    }

    /// An option as the spec writes it, in canonical form. Empty if it is absent.
    pub fn text(&self, key: Key) -> &str {
        self.0.text(key.name())
    }

    /// Those under `entities`, if that is given.
    pub fn listed_entities(&self) -> Option<&[Entity]> {
        self.0.entities_listed()
    }

    /// The model's entities: those under `entities`, else all that its series have, sorted. If no series
    /// has any, the blank entity alone.
    pub fn entities(&self) -> Vec<Entity> {
        if let Some(listed) = self.listed_entities() {
            return listed.to_vec();
        }
        let values = self.0.entries().iter().flat_map(|entry| entry.arg.values());
        self.entities_of(&values.filter_map(Value::series).collect::<Vec<_>>())
    }

    /// The model's entities that these series have; the blank one if they have none.
    pub fn entities_of(&self, series: &[&Series]) -> Vec<Entity> {
        let own: BTreeSet<&Entity> = series
            .iter()
            .flat_map(|series| series.entities())
            .filter(|entity| !entity.is_any())
            .collect();
        match self.listed_entities() {
            _ if own.is_empty() => vec![Entity::any()],
            Some(listed) => listed
                .iter()
                .filter(|entity| own.contains(entity))
                .cloned()
                .collect(),
            None => own.into_iter().cloned().collect(),
        }
    }

    /// The part of a series that lies in the model's `sample` and `entities`.
    pub fn narrowed(&self, series: &Series) -> Series {
        let series = series.within(self.sample(series.frequency()));
        self.listed_entities()
            .map_or(series.clone(), |entities| series.restricted(entities))
    }

    /// The range under `sample`, if that is given.
    pub fn sample_range(&self) -> Option<PeriodRange> {
        if let Some(Arg::Range(range)) = self.0.get(SAMPLE.name) {
            Some(*range)
        } else {
            None
        }
    }

    /// The number under `seed`, if that is given.
    pub fn own_seed(&self) -> Option<u64> {
        let given = self.0.get(SEED.name)?.values();
        given.first().map(|seed| seed.number() as u64)
    }

    /// The periods of the model's `sample`: all of them if it has none.
    pub fn sample(&self, frequency: Frequency) -> RangeInclusive<i32> {
        self.sample_range()
            .map_or(i32::MIN..=i32::MAX, |range| range.inside(frequency))
    }
}
