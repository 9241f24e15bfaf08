//! What a running model can ask of the engine.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Grounds, Input, Key, Scope};
use crate::base::memo::Memo;
use crate::base::progress::{Progress, Task};
use crate::base::{Notice, Notices, Problem};
use crate::library::Value;
use crate::math::random::Seed;
use crate::panel::{Day, Entity, Period, Series};

/// An option's values under other conditions, and the notices of the nodes behind it by their names.
#[derive(Clone)]
pub struct Rerun {
    pub values: Vec<Value>,
    pub notices: Vec<(String, Notice)>,
}

/// How a rerun differs from the run that asks for it.
#[derive(Clone, Debug)]
pub enum Change {
    /// Every source is cut at the end of this day.
    Cut(Day),
    /// Fits are taken on the data published by the end of this day, and applied to all the data.
    FitsAsOf(Day),
    /// Fits are those of the model's approved run.
    ApprovedFits,
    /// Fits are taken without these cells of their targets, and applied to all the data.
    Hide(Arc<Hidden>),
    /// The params have the values of this combination of the model's grid.
    Combination(usize),
    /// The param that the model varies has this value.
    Trial(Arc<str>, f64),
    /// Today's fits are applied to the data as the model's `until` carries them on.
    Baseline,
    /// Likewise, with the model's shocks.
    Shocked,
}

/// Cells of a target that a fit must not see.
#[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Hidden {
    /// The first and last day of each span, which do not overlap. The blank entity's hold for all.
    spans: BTreeMap<Entity, BTreeMap<Day, Day>>,
}

impl Hidden {
    pub fn hide(&mut self, entity: &Entity, first: Day, last: Day) {
        self.spans
            .entry(entity.clone())
            .or_default()
            .insert(first, last);
    }

    /// Whether any day of the period is hidden.
    pub fn covers(&self, entity: &Entity, period: Period) -> bool {
        let is_in = |spans: &BTreeMap<Day, Day>| {
            let latest = spans.range(..=period.last_day()).next_back();
            latest.is_some_and(|(_, last)| *last >= period.first_day())
        };
        let own = self.spans.get(entity);
        let of_all = self
            .spans
            .first_key_value()
            .filter(|(first, _)| first.is_any());
        own.is_some_and(is_in) || of_all.is_some_and(|(_, spans)| is_in(spans))
    }

    /// The series without these cells.
    pub fn from(&self, series: &Series) -> Series {
        let frequency = series.frequency();
        // An entity that takes the blank one's values needs a track of its own to lose some.
        let entities: indexmap::IndexSet<&Entity> =
            series.entities().chain(self.spans.keys()).collect();
        let visible = |entity: &Entity| {
            let cells = series.track(entity).cells();
            (
                entity.clone(),
                cells
                    .filter(|(period, _)| !self.covers(entity, frequency.period(*period)))
                    .collect(),
            )
        };
        Series::new(frequency, entities.into_iter().map(visible))
    }
}

/// A model that learns from a target.
pub struct Learner {
    pub target: Input,
    /// How many periods past its own a cell of the target looks.
    pub ahead: i32,
    pub scope: Scope,
}

pub struct Context<'a> {
    pub name: &'a str,
    pub notices: Notices,
    pub seed: Seed,
    /// The last day of data, under `--as-of` or inside a vintage.
    pub cut: Option<Day>,
    /// False inside a vintage, a fold or a combination, unless `lookup` reads one.
    pub tables_are_read: bool,
    pub progress: &'a dyn Progress,
    pub grounds: Grounds,
    /// For work that the combinations of a sweep would each repeat.
    pub memo: &'a Memo,
    /// Runs the nodes under an option again.
    pub rerun: &'a (dyn Fn(Key, Change) -> Result<Rerun, Problem> + Sync),
    /// The last model with a target that the nodes under an option are, or depend on.
    pub learner: &'a (dyn Fn(Key) -> Option<Learner> + Sync),
}

impl<'a> Context<'a> {
    pub fn task(&self, unit: &'static str, total: usize) -> Box<dyn Task + 'a> {
        self.progress.begin(self.name, unit, total as u64)
    }
}
