//! Taking each part of the equations one period further, in a time that does not grow with the periods before.

use super::column::{NOWHERE, Sheet, cell};
use crate::library::equations::{Operation, Stepped};
use crate::library::prelude::*;
use crate::library::{Args, Body, Pointwise};
use crate::panel::join::joined;

/// What a call remembers besides its rows.
#[derive(Default)]
pub struct Links {
    /// For each operand, the position there of each of the call's entities. For a sum it is the reverse.
    pub positions: Vec<Vec<u32>>,
    /// How many entities each operand had when those were found.
    sizes: Vec<usize>,
    /// Each entity's latest running figure before this period.
    pub carried: Vec<f64>,
}

pub struct Parts<'a> {
    pub stepped: &'a Stepped<'a>,
    pub given: &'a [Value],
    /// The first period that is computed.
    pub start: i32,
    pub sheets: Vec<Sheet>,
    pub links: Vec<Links>,
}

/// As a series' cell, but that what rests on a failed value has failed too.
#[inline(always)]
fn pointwise(function: &Pointwise, operands: &mut [f64]) -> f64 {
    if operands.iter().all(|operand| operand.is_finite()) {
        return function.of(operands).map_or(f64::NAN, failed_if_nan);
    }
    let is_missing = operands.iter().any(|operand| operand.is_nan());
    let has_failed = operands.iter().any(|operand| operand.is_infinite());
    operands
        .iter_mut()
        .filter(|operand| operand.is_infinite())
        .for_each(|operand| *operand = f64::NAN);
    let is_failure = has_failed && (function.sees_missing || !is_missing);
    function
        .of(operands)
        .unwrap_or(if is_failure { f64::INFINITY } else { f64::NAN })
}

#[inline]
fn failed_if_nan(result: f64) -> f64 {
    if result.is_nan() {
        f64::INFINITY
    } else {
        result
    }
}

/// A formula of values that must all be present.
#[inline]
fn of_all(values: &[f64], formula: impl Fn(&[f64]) -> f64) -> f64 {
    match values {
        _ if values.iter().all(|value| value.is_finite()) => failed_if_nan(formula(values)),
        _ if values.iter().any(|value| value.is_nan()) => f64::NAN,
        _ => f64::INFINITY,
    }
}

impl<'a> Parts<'a> {
    pub fn new(stepped: &'a Stepped, given: &'a [Value], start: i32) -> Self {
        let system = stepped.system;
        let sheet = |part: &crate::library::equations::Subterm| {
            let mut sheet = Sheet::dated(
                part.ty
                    .shape()
                    .map_or(Vec::new(), |shape| shape.keys.keys().cloned().collect()),
                start,
            );
            if let Operation::Given(position) = part.operation {
                match given[position]
                    .series()
                    .filter(|series| !series.frequency().is_timeless())
                {
                    Some(series) => sheet.entities = series.entities().cloned().collect(),
                    None => sheet = Sheet::constant(&given[position]),
                }
            }
            sheet
        };
        Self {
            stepped,
            given,
            start,
            sheets: system.parts.iter().map(sheet).collect(),
            links: system.parts.iter().map(|_| Links::default()).collect(),
        }
    }

    /// Takes this period's row of each given series.
    pub fn read_given(&mut self, period: i32) {
        let system = self.stepped.system;
        for (part, sheet) in system.parts.iter().zip(&mut self.sheets) {
            if let Operation::Given(position) = part.operation
                && let Some(series) = self.given[position]
                    .series()
                    .filter(|series| series.frequency() == system.frequency)
            {
                sheet.set(
                    period,
                    series.tracks().map(|(_, track)| track.at(period)).collect(),
                );
            }
        }
    }

    /// A part as an ordinary value, from period `first` to `last`.
    fn value(&self, part: usize, first: i32, last: i32) -> Result<Value, Problem> {
        let system = self.stepped.system;
        Ok(match &system.parts[part].operation {
            Operation::Given(position) => match self.given[*position].series() {
                Some(series) if series.frequency() == system.frequency => {
                    series.within(first..=last).into()
                }
                _ => self.given[*position].clone(),
            },
            Operation::Call(function, args) if system.is_apart(part) => {
                self.called(part, function, args, i32::MIN, last)?
            }
            _ => self.sheets[part]
                .series(system.frequency, first.max(self.start)..=last)
                .into(),
        })
    }

    /// What the function itself gives on these periods.
    fn called(
        &self,
        part: usize,
        function: &Function,
        args: &Args<usize>,
        first: i32,
        last: i32,
    ) -> Result<Value, Problem> {
        let values = args.map(|operand| self.value(*operand, first, last));
        if let Some(Err(problem)) = values.values().into_iter().find(|value| value.is_err()) {
            return Err(problem.clone());
        }
        let values = values.map(|value| value.clone().unwrap_or(Value::Number(f64::NAN)));
        function.call(
            &values,
            &self.stepped.system.parts[part].ty,
            &mut Notices::default(),
        )
    }

    /// A function that only moves tracks shows where each goes when it is applied to their positions.
    fn moves(
        &self,
        part: usize,
        function: &Function,
        args: &Args<usize>,
        operand: &Sheet,
    ) -> Result<Vec<(Entity, u32)>, Problem> {
        let numbered = operand
            .entities
            .iter()
            .enumerate()
            .map(|(position, entity)| (entity.clone(), Track::from_iter([(0, position as f64)])));
        let numbered = Value::from(Series::new(self.stepped.system.frequency, numbered));
        let moved = function.call(
            &args.map(|_| numbered.clone()),
            &self.stepped.system.parts[part].ty,
            &mut Notices::default(),
        )?;
        Ok(moved
            .series()
            .into_iter()
            .flat_map(Series::cells)
            .map(|(entity, _, position)| (entity.clone(), position as u32))
            .collect())
    }

    /// Finds the call's entities and their places in its operands, if any of those has gained some.
    fn link(
        &mut self,
        part: usize,
        function: &Function,
        args: &Args<usize>,
    ) -> Result<(), Problem> {
        let reads = &self.stepped.reads[part];
        let sizes: Vec<usize> = reads
            .iter()
            .map(|read| self.sheets[read.part].entities.len())
            .collect();
        if sizes == self.links[part].sizes {
            return Ok(());
        }
        let mut entities = std::mem::take(&mut self.sheets[part].entities);
        let first = &self.sheets[reads[0].part];
        let positions = match (&function.body, &self.stepped.steps[part]) {
            (Body::Pointwise(_), _) => {
                let series = reads
                    .iter()
                    .filter(|read| self.stepped.system.parts[read.part].ty.shape().is_some());
                let sides: Vec<_> = series
                    .map(|read| self.sheets[read.part].side(!read.is_optional))
                    .collect();
                let all = joined(&sides)?;
                // Most calls have just the entities of an operand, whose set is quicker to copy than to build.
                let mut known = reads.iter().map(|read| &self.sheets[read.part].entities);
                match known.find(|known| entities.is_empty() && known.iter().eq(&all)) {
                    Some(known) => entities.clone_from(known),
                    None => entities.extend(all),
                }
                let positions = |operand: &Sheet| match operand.entities.as_slice() {
                    same if same == entities.as_slice() => (0..entities.len() as u32).collect(),
                    _ => entities
                        .iter()
                        .map(|entity| operand.position(entity))
                        .collect(),
                };
                reads
                    .iter()
                    .map(|read| positions(&self.sheets[read.part]))
                    .collect()
            }
            (_, Step::Sum(over)) => {
                let counts =
                    |entity: &&Entity| entity.has_name() || over.iter().all(|key| **key != *ENTITY);
                let group = |entity: &Entity| {
                    Some(entity).filter(counts).map_or(NOWHERE, |entity| {
                        entities.insert_full(entity.without(over)).0 as u32
                    })
                };
                vec![first.entities.iter().map(group).collect()]
            }
            _ if function.along == Along::Keys => {
                let moves = self.moves(part, function, args, first)?;
                entities.extend(moves.iter().map(|(entity, _)| entity.clone()));
                let mut positions = vec![NOWHERE; entities.len()];
                moves.iter().for_each(|(entity, from)| {
                    positions[entities.get_index_of(entity).unwrap_or(0)] = *from
                });
                vec![positions]
            }
            (_, Step::Recent(_) | Step::Whole) => Vec::new(),
            _ => {
                entities.clone_from(&first.entities);
                Vec::new()
            }
        };
        self.sheets[part].entities = entities;
        (self.links[part].positions, self.links[part].sizes) = (positions, sizes);
        Ok(())
    }

    /// Computes a call's row.
    pub fn compute(&mut self, part: usize, period: i32) -> Result<(), Problem> {
        let stepped = self.stepped;
        let Operation::Call(function, args) = &stepped.system.parts[part].operation else {
            return Ok(());
        };
        self.link(part, function, args)?;
        let (links, reads) = (&self.links[part], &stepped.reads[part]);
        let all = 0..self.sheets[part].entities.len() as u32;
        let earlier = |back: usize| self.sheets[reads[0].part].row(period - back as i32);
        let now = earlier(0);
        let row = match (&function.body, &stepped.steps[part]) {
            // Arithmetic is most of the work, and is quicker when the compiler knows how many operands there are.
            (Body::Pointwise(body), _) if let [left, right] = &links.positions[..] => {
                let other = self.sheets[reads[1].part].row(period);
                let result = |(left, right): (&u32, &u32)| {
                    pointwise(body, &mut [cell(now, *left), cell(other, *right)])
                };
                left.iter().zip(right).map(result).collect()
            }
            (Body::Pointwise(body), _) => {
                let rows: Vec<&[f64]> = reads
                    .iter()
                    .map(|read| self.sheets[read.part].row(period))
                    .collect();
                let mut operands = vec![0.0; rows.len()];
                let result = |at: u32| {
                    for ((operand, row), positions) in
                        operands.iter_mut().zip(&rows).zip(&links.positions)
                    {
                        *operand = cell(row, positions[at as usize]);
                    }
                    pointwise(body, &mut operands)
                };
                all.map(result).collect()
            }
            _ if function.along == Along::Keys => links.positions[0]
                .iter()
                .map(|from| cell(now, *from))
                .collect(),
            (_, Step::Lag(periods)) => earlier(*periods).to_vec(),
            (_, Step::Against(periods, formula)) => {
                let past = earlier(*periods);
                all.map(|at| {
                    of_all(&[cell(now, at), cell(past, at)], |both| {
                        formula(both[0], both[1])
                    })
                })
                .collect()
            }
            (_, Step::Window(length, statistic)) => {
                let rows: Vec<&[f64]> = (0..*length).rev().map(earlier).collect();
                let mut window = vec![0.0; *length];
                let result = |at: u32| {
                    window
                        .iter_mut()
                        .zip(&rows)
                        .for_each(|(value, row)| *value = cell(row, at));
                    of_all(&window, statistic)
                };
                all.map(result).collect()
            }
            (_, Step::Running(next)) => {
                let result = |at: u32| match (cell(&links.carried, at), cell(now, at)) {
                    (last, value) if last.is_nan() => value,
                    (last, value) => of_all(&[last, value], |both| next(both[0], both[1])),
                };
                all.map(result).collect()
            }
            (_, Step::Sum(_)) => {
                let mut sums = vec![f64::NAN; all.len()];
                for (value, group) in now
                    .iter()
                    .zip(&links.positions[0])
                    .filter(|(value, _)| value.is_finite())
                {
                    if let Some(sum) = sums.get_mut(*group as usize) {
                        *sum = if sum.is_nan() { *value } else { *sum + value };
                    }
                }
                sums
            }
            (_, step @ (Step::Recent(_) | Step::Whole)) => {
                let first = if let Step::Recent(periods) = step {
                    period - *periods as i32
                } else {
                    i32::MIN
                };
                let result = self.called(part, function, args, first, period)?;
                let Some(series) = result.series() else {
                    return Ok(());
                };
                let entities = &mut self.sheets[part].entities;
                entities.extend(series.entities().cloned());
                entities
                    .iter()
                    .map(|entity| series.track(entity).at(period))
                    .collect()
            }
        };
        self.sheets[part].set(period, row);
        Ok(())
    }

    /// Carries the running figures past a period that is settled.
    pub fn close(&mut self, period: i32) {
        for ((step, sheet), links) in self
            .stepped
            .steps
            .iter()
            .zip(&self.sheets)
            .zip(&mut self.links)
        {
            if let Step::Running(_) = step {
                links.carried.resize(sheet.entities.len(), f64::NAN);
                let cells = links.carried.iter_mut().zip(sheet.row(period));
                cells
                    .filter(|(_, value)| value.is_finite())
                    .for_each(|(carried, value)| *carried = *value);
            }
        }
    }
}
