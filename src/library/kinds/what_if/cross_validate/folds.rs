//! Which cells each fold hides, and which it predicts.

use std::fmt;
use std::sync::Arc;

use super::{By, CrossValidate};
use crate::library::kinds::reruns::Case;
use crate::library::prelude::*;
use crate::library::{Days, Hidden, Learner};
use crate::math::random::{Random, Seed};
use crate::methods::folds::{self, Cell};

/// Where `folds` is not given, but by entity.
pub const USUAL: usize = 5;

pub struct Fold {
    /// Both from 1.
    pub repeat: usize,
    pub number: usize,
    name: String,
    hidden: Arc<Hidden>,
    /// The cells that take their values from this fold.
    pub predicted: Arc<Hidden>,
}

impl fmt::Display for Fold {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Case for Fold {
    const NOUN: Text = say!("fold-within");
    const PLURAL: Text = say!("folds-within");
    const UNIT: &'static str = "folds";
    /// Each would say that the hidden cells have no target.
    const TELLS_NOTES: bool = false;

    fn change(&self) -> Change {
        Change::Hide(self.hidden.clone())
    }

    fn several(cases: &[&Self]) -> Text {
        text!["[", some_of(cases.iter().map(ToString::to_string)), "]"]
    }
}

/// A fold before it has its numbers.
#[derive(Default)]
struct Part {
    /// Empty if it has nothing but its number.
    description: Text,
    predicted: Hidden,
    /// If that is more than it predicts.
    hidden: Option<Hidden>,
}

/// The cells that the model learns from.
pub struct Learnt {
    pub entities: Vec<Entity>,
    pub frequency: Frequency,
    pub cells: Vec<Cell>,
    /// How many periods past its own a cell of the target looks.
    ahead: i32,
}

impl Learnt {
    /// Those of the target in both samples for which the model has a value.
    pub fn of(model: &CrossValidate, learner: &Learner) -> Self {
        let mut target: Series = model
            .scope
            .narrowed(&learner.scope.narrowed(&learner.target));
        let frequency = target.frequency();
        let mut entities = learner.scope.entities();
        if let Some((_, main)) = model
            .of
            .main_series()
            .filter(|(_, main)| main.frequency() == frequency)
        {
            let has_entities = main.entities().any(|entity| !entity.is_any());
            target = if has_entities {
                main.zip(&target, |_, target| target)
            } else {
                target
            };
        }
        entities.retain(|entity| {
            let is_listed = model
                .scope
                .listed_entities()
                .is_none_or(|listed| listed.contains(entity));
            (is_listed || entity.is_any()) && !target.track(entity).is_empty()
        });
        let mut cells = Vec::new();
        for (position, entity) in entities.iter().enumerate() {
            let own = target.track(entity).cells();
            cells.extend(own.map(|(period, value)| Cell {
                entity: position,
                period,
                is_positive: value == 1.0,
            }));
        }
        Self {
            entities,
            frequency,
            cells,
            ahead: learner.ahead,
        }
    }

    fn by_entity(&self, folds: usize, random: &mut Random) -> Vec<Part> {
        let dealt = folds::by_entity(self.entities.len(), folds, random);
        let part = |fold: usize| {
            let members = || {
                self.entities
                    .iter()
                    .zip(&dealt)
                    .filter(|(_, own)| **own == fold)
                    .map(|(entity, _)| entity)
            };
            let mut predicted = Hidden::default();
            members().for_each(|entity| predicted.hide(entity, Days::ALL.first, Days::ALL.last));
            Part {
                description: some_of(members()),
                predicted,
                hidden: None,
            }
        };
        (0..folds).map(part).collect()
    }

    fn by_crisis(&self, folds: usize, random: &mut Random) -> Vec<Part> {
        let mut parts: Vec<Part> = (0..folds).map(|_| Part::default()).collect();
        for (cell, fold) in self
            .cells
            .iter()
            .zip(folds::by_crisis(&self.cells, folds, random))
        {
            let period = self.frequency.period(cell.period);
            parts[fold].predicted.hide(
                &self.entities[cell.entity],
                period.first_day(),
                period.last_day(),
            );
        }
        parts
    }

    fn by_period(&self, folds: usize, periods: &[i32]) -> Vec<Part> {
        let part = |(first, last): (i32, i32)| {
            let span = |first: i32, last: i32| {
                let mut cells = Hidden::default();
                cells.hide(
                    &Entity::any(),
                    self.frequency.period(first).first_day(),
                    self.frequency.period(last).last_day(),
                );
                cells
            };
            // The cells on either side look ahead to the same crises as the block's. Daily data count their observed days.
            let (earliest, latest) = if self.frequency.is_regular() {
                (first - self.ahead, last + self.ahead)
            } else {
                let position = |day: i32| periods.partition_point(|other| *other < day);
                let ahead = self.ahead as usize;
                (
                    periods[position(first).saturating_sub(ahead)],
                    periods[(position(last) + ahead).min(periods.len() - 1)],
                )
            };
            let description = say!(
                "span",
                first = self.frequency.period(first),
                last = self.frequency.period(last)
            );
            Part {
                description,
                predicted: span(first, last),
                hidden: Some(span(earliest, latest)),
            }
        };
        folds::blocks(periods, folds)
            .into_iter()
            .map(part)
            .collect()
    }

    /// Those of every repeat.
    pub fn folds(&self, model: &CrossValidate, seed: Seed) -> Result<Vec<Fold>, Problem> {
        let mut periods: Vec<i32> = self.cells.iter().map(|cell| cell.period).collect();
        periods.sort_unstable();
        periods.dedup();
        let (units, noun) = match model.by {
            By::Entity => (self.entities.len(), "entity"),
            By::Crisis => (folds::count_crises(&self.cells), "crisis"),
            By::Period => (periods.len(), "period"),
        };
        let folds = model.folds.unwrap_or(if model.by == By::Entity {
            units.max(2)
        } else {
            USUAL
        });
        if folds > units {
            let message = format!(
                "{folds} folds need as many, but the model learns from {}",
                count(units, noun)
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help("take fewer `folds`, or hold out `by` something else")
                .at(CrossValidate::KEYS.folds));
        }
        let mut all = Vec::new();
        for repeat in 1..=model.repeats {
            let random = &mut seed.stream(repeat as u64);
            let parts = match model.by {
                By::Entity => self.by_entity(folds, random),
                By::Crisis => self.by_crisis(folds, random),
                By::Period => self.by_period(folds, &periods),
            };
            for (
                number,
                Part {
                    description,
                    predicted,
                    hidden,
                },
            ) in (1..).zip(parts)
            {
                let mut name = number.to_string();
                if model.repeats > 1 {
                    name += &say!("folds-of-repeat-repeat", repeat);
                }
                if !description.is_empty() {
                    name += &text![" (", description, ")"];
                }
                let predicted = Arc::new(predicted);
                all.push(Fold {
                    repeat,
                    number,
                    name,
                    hidden: hidden.map_or(predicted.clone(), Arc::new),
                    predicted,
                });
            }
        }
        Ok(all)
    }
}
