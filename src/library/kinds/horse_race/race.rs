//! One specification of the race: every contender's data, and its result in each block of periods.

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use indexmap::IndexMap;

use super::HorseRace;
use super::released::Released;
use crate::base::limits;
use crate::library::Offered;
use crate::library::kinds::evidence::LEVEL;
use crate::library::kinds::scores;
use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::methods::precrisis::onset;
use crate::methods::regression::Cells;
use crate::methods::regression::panel_logit::Effects;
use crate::methods::regression::race::{RaceResult, Trained, Trial};

choices! {
    /// The periods that a contender is scored on.
    pub enum Block {
        Whole = "whole",
        Before = "before",
        AfterAll = "after_all",
        AfterNew = "after_new",
    }
}

choices! {
    pub enum Targets {
        All = "all",
        First = "first",
    }
}

impl Targets {
    fn of(self, crises: &Series) -> Series {
        match self {
            Self::All => crises.clone(),
            Self::First => crises.map(onset),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Lag {
    One(i32),
    MeanOfTwo,
}

impl fmt::Display for Lag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::One(lag) = self {
            lag.fmt(f)
        } else {
            f.write_str("mean of 1 and 2")
        }
    }
}

impl Lag {
    fn apply(self, lagged: impl Fn(i32) -> Series) -> Series {
        match self {
            Self::One(lag) => lagged(lag),
            Self::MeanOfTwo => lagged(1).zip(&lagged(2), f64::midpoint),
        }
    }
}

pub struct Specification {
    pub lag: Lag,
    pub effects: Effects,
    pub targets: Targets,
}

/// The race as it stood at the split.
struct Split {
    period: Period,
    /// Those that had been published by then.
    crises: Series,
    /// Each of the race's series, as it was released.
    released: Vec<Released>,
}

impl Split {
    /// `span` is that of the target in the sample.
    fn new(
        model: &HorseRace,
        period: Period,
        span: PeriodRange,
        context: &mut Context,
    ) -> Result<Self, Problem> {
        let last = span.last.index;
        if !(span.first.index..last).contains(&period.index)
            || (last - period.index) as usize > limits::VINTAGES
        {
            let message =
                format!("`split` must fall within the target's sample, {span}, and before its end");
            return Err(
                Problem::new(Code::InvalidValue, message).help("choose an earlier or later period")
            );
        }
        let mut released = Vec::new();
        for list in model.lists() {
            released.extend(Released::all(list, period, last - 1, context)?);
        }
        let then = (context.rerun)(model.target.key, Change::Cut(period.last_day()))?;
        let crises = then.values[0]
            .series()
            .expect("the target is a series")
            .clone();
        Ok(Self {
            period,
            crises,
            released,
        })
    }
}

impl HorseRace {
    /// The baselines come last.
    fn lists(&self) -> Vec<&SeriesList> {
        let mut lists: Vec<&SeriesList> = vec![&self.indicators];
        lists.extend(self.models.as_ref().map(|models| &***models));
        lists.push(&self.baselines);
        lists
    }
}

/// What all specifications share.
pub struct Race<'a> {
    model: &'a HorseRace,
    entities: Vec<Entity>,
    series: Vec<Series>,
    /// Each contender's positions in `series`, by its name.
    contenders: IndexMap<Arc<str>, Vec<usize>>,
    /// How many of them are ranked. The others are baselines.
    pub ranked: usize,
    split: Option<Split>,
}

impl<'a> Race<'a> {
    pub fn new(model: &'a HorseRace, context: &mut Context) -> Result<Self, Problem> {
        let target = model.target.binary()?;
        let frequency = target.frequency();
        let offered: Vec<Offered> = model
            .lists()
            .into_iter()
            .flat_map(SeriesList::offered)
            .collect();
        let first_baseline = offered.len() - model.baselines.offered().len();
        let mut contenders = IndexMap::<Arc<str>, Vec<usize>>::new();
        for (
            position,
            Offered {
                item,
                class,
                is_kept,
            },
        ) in offered.iter().enumerate()
        {
            if *is_kept {
                let own = contenders
                    .entry(class.clone().unwrap_or_else(|| item.label.clone()))
                    .or_default();
                let is_new = own
                    .iter()
                    .all(|earlier| offered[*earlier].item.label != item.label);
                own.extend(is_new.then_some(position));
            }
        }
        let ranked = contenders
            .values()
            .filter(|positions| positions[0] < first_baseline)
            .count();
        let Some(span) = target
            .within(model.scope.sample(frequency))
            .span()
            .filter(|_| ranked > 1)
        else {
            let message = "the race has no target in its sample, or fewer than two contenders";
            return Err(
                Problem::new(Code::InsufficientData, message).help("check `sample` and the lists")
            );
        };
        let split = (model.split.as_ref())
            .map(|split| {
                Split::new(
                    model,
                    frequency.ended_by(split.last.last_day()),
                    span,
                    context,
                )
            })
            .transpose()
            .map_err(|problem| Problem {
                option: Some(HorseRace::KEYS.split.name()),
                ..problem
            })?;
        Ok(Self {
            model,
            entities: model.scope.entities(),
            series: offered
                .into_iter()
                .map(|offered| offered.item.series)
                .collect(),
            contenders,
            ranked,
            split,
        })
    }

    pub fn names(&self) -> Vec<Arc<str>> {
        self.contenders.keys().cloned().collect()
    }

    /// For each contender, its own columns in the cells that all of them have.
    fn cells(&self, lag: Lag, lagged: impl Fn(usize, i32) -> Series) -> Vec<Cells> {
        let positions = self.contenders.values().flatten();
        let all: Vec<Series> = positions
            .map(|position| lag.apply(|lag| lagged(*position, lag)))
            .collect();
        let common = Cells::new(&all.iter().collect::<Vec<_>>(), &self.entities);
        let mut by_contender = Vec::new();
        let mut first = 0;
        for width in self.contenders.values().map(Vec::len) {
            let own = |cell: usize, column: usize| common.values[(cell, first + column)];
            let values = Matrix::from_fn(common.places.len(), width, own);
            by_contender.push(Cells {
                places: common.places.clone(),
                values,
            });
            first += width;
        }
        by_contender
    }

    fn trial<'b>(&'b self, target: &'b Series, periods: RangeInclusive<i32>) -> Trial<'b> {
        Trial {
            target,
            entities: &self.entities,
            periods,
            mu: self.model.mu,
            rule: self.model.threshold,
            windows: scores::windows(self.model.window, &self.model.windows),
            level: LEVEL,
        }
    }

    /// For each block that there is, how each contender did.
    pub fn run(&self, specification: &Specification) -> Vec<Vec<RaceResult>> {
        let Specification {
            lag,
            effects,
            targets,
        } = *specification;
        let crises: &Series = &self.model.target;
        let sample = self.model.scope.sample(crises.frequency());
        let train = |crises: &Series,
                     periods,
                     cells: Vec<Cells>|
         -> (Vec<RaceResult>, Vec<Option<Trained>>) {
            let target = targets.of(crises);
            let trial = self.trial(&target, periods);
            cells
                .iter()
                .map(|cells| trial.train(cells, effects))
                .unzip()
        };
        let today = self.cells(lag, |position, lag| self.series[position].shifted(lag));
        let (whole, _) = train(crises, sample.clone(), today);
        let Some(split) = &self.split else {
            return vec![whole];
        };

        let at_split = self.cells(lag, |position, lag| {
            split.released[position].at_split.shifted(lag)
        });
        let (before, trained) = train(
            &split.crises,
            *sample.start()..=split.period.index,
            at_split,
        );
        let as_released = self.cells(lag, |position, lag| split.released[position].lagged(lag));
        let after = |targets: Targets| {
            let target = targets.of(crises);
            let trial = self.trial(&target, split.period.index + 1..=*sample.end());
            let test = |(trained, cells): (&Option<Trained>, &Cells)| {
                trained
                    .as_ref()
                    .map_or(RaceResult::NONE, |trained| trial.test(trained, cells))
            };
            trained.iter().zip(&as_released).map(test).collect()
        };
        vec![whole, before, after(Targets::All), after(Targets::First)]
    }
}
