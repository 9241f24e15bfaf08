//! Going through the periods: the histories, then each stage of the equations.

use indexmap::IndexMap;
use rayon::prelude::*;

use super::Projection;
use super::column::cell;
use super::parts::Parts;
use super::schedule::{Assignment, Schedule, Stage};
use super::wants::Wants;
use crate::library::equations::{Equation, Operation};
use crate::library::functions::check_filled;
use crate::library::prelude::*;
use crate::methods::fixed_point::FixedPoint;
use crate::panel::join::repeated;

struct Run<'a> {
    model: &'a Projection,
    schedule: &'a Schedule,
    parts: Parts<'a>,
    /// For each equation: how many entities its right side had, and the position there of each of its own.
    assigned: Vec<(usize, Vec<u32>)>,
}

/// Every combination of the entities and keys that an equation may have.
fn all_combinations(equation: &Equation, scope: &Scope) -> Result<Vec<Entity>, Problem> {
    let is_listed = |entity: &&Entity| {
        scope
            .listed_entities()
            .is_none_or(|listed| listed.contains(entity))
    };
    let named = equation
        .shape
        .entities
        .iter()
        .filter(is_listed)
        .cloned()
        .collect();
    let keys = equation
        .shape
        .keys
        .iter()
        .map(|(key, values)| (key.clone(), values.iter().map(Entity::word).collect()));
    repeated(
        if equation.shape.entities.is_empty() {
            vec![Entity::any()]
        } else {
            named
        },
        &keys.collect::<Vec<_>>(),
    )
}

impl<'a> Run<'a> {
    fn equations(&self) -> &'a [Equation] {
        &self.model.equations.system.equations
    }

    /// Gives each unknown the entities of its history. One that must start from nothing gets all that it may have.
    fn start(&mut self) -> Result<(), Problem> {
        let simultaneous = self
            .schedule
            .stages
            .iter()
            .filter(|stage| stage.is_simultaneous);
        let simultaneous: Vec<usize> = simultaneous
            .flat_map(|stage| &stage.assignments)
            .map(|own| own.equation)
            .collect();
        let has_fallback = self
            .parts
            .stepped
            .reads
            .iter()
            .flatten()
            .any(|read| read.is_optional);
        for (position, equation) in self.equations().iter().enumerate() {
            let history = self.model.history_of(&equation.name);
            let own = history
                .and_then(Value::series)
                .filter(|series| !series.entities().all(Entity::is_any));
            let entities = &mut self.parts.sheets[position].entities;
            entities.extend(own.into_iter().flat_map(Series::entities).cloned());
            let starts_alike = own.is_none()
                && (history.is_some() || (has_fallback && self.schedule.lags[position] > 0));
            if starts_alike || simultaneous.contains(&position) {
                entities.extend(all_combinations(equation, &self.model.scope)?);
            }
        }
        Ok(())
    }

    /// A history without periods of its own holds in as many as are read.
    fn read_histories(&mut self, period: i32) {
        let first = *self.model.periods().start();
        for (position, equation) in self.equations().iter().enumerate() {
            let Some(history) = self.model.history_of(&equation.name) else {
                continue;
            };
            let is_dated = history
                .series()
                .is_some_and(|series| !series.frequency().is_timeless());
            if is_dated || (first - period) as usize <= self.schedule.lags[position].max(1) {
                let own = if is_dated {
                    period
                } else {
                    Period::EVERY.index
                };
                let value = |entity: &Entity| {
                    history
                        .series()
                        .map_or(history.number(), |series| series.track(entity).at(own))
                };
                let sheet = &mut self.parts.sheets[position];
                sheet.set(period, sheet.entities.iter().map(value).collect());
            }
        }
    }

    fn compute(&mut self, calls: &[usize], period: i32) -> Result<(), Problem> {
        calls
            .iter()
            .try_for_each(|part| self.parts.compute(*part, period))
    }

    /// Gives an unknown the value of its right side. If it `may_grow`, it also gains that side's entities.
    fn assign(
        &mut self,
        Assignment { equation, calls }: &Assignment,
        period: i32,
        may_grow: bool,
    ) -> Result<(), Problem> {
        self.compute(calls, period)?;
        let Equation { value, shape, .. } = &self.equations()[*equation];
        let sheets = &mut self.parts.sheets;
        let (size, positions) = &mut self.assigned[*equation];
        if *size != sheets[*value].entities.len()
            || positions.len() != sheets[*equation].entities.len()
        {
            let is_whole = |entity: &&Entity| {
                entity.keys().len() == shape.keys.len()
                    && entity.has_name() != shape.entities.is_empty()
            };
            let further: Vec<Entity> = sheets[*value]
                .entities
                .iter()
                .filter(|entity| may_grow && is_whole(entity))
                .cloned()
                .collect();
            sheets[*equation].entities.extend(further);
            *size = sheets[*value].entities.len();
            *positions = sheets[*equation]
                .entities
                .iter()
                .map(|entity| sheets[*value].position(entity))
                .collect();
        }
        let side = sheets[*value].row(period);
        let row = positions
            .iter()
            .map(|position| cell(side, *position))
            .collect();
        sheets[*equation].set(period, row);
        Ok(())
    }

    /// Solves a stage's equations together, from their values of the period before, or else from zero.
    fn settle(&mut self, stage: &Stage, period: i32) -> Result<(), Problem> {
        let members: Vec<usize> = stage.assignments.iter().map(|own| own.equation).collect();
        let mut cells: Vec<(usize, Entity)> = Vec::new();
        let mut start = Vec::new();
        let mut groups = IndexMap::<Word, Vec<usize>>::new();
        for &equation in &members {
            let sheet = &self.parts.sheets[equation];
            for (position, entity) in sheet.entities.iter().enumerate() {
                let before = cell(sheet.row(period - 1), position as u32);
                groups
                    .entry(if stage.is_across_entities {
                        Word::default()
                    } else {
                        entity.word()
                    })
                    .or_default()
                    .push(cells.len());
                start.push(if before.is_finite() { before } else { 0.0 });
                cells.push((equation, entity.clone()));
            }
        }
        let mut problem = None;
        let mut round = |values: &mut [f64]| {
            let mut rest = &*values;
            for &equation in &members {
                let (own, others) = rest.split_at(self.parts.sheets[equation].entities.len());
                self.parts.sheets[equation].set(period, own.to_vec());
                rest = others;
            }
            problem = stage
                .assignments
                .iter()
                .try_for_each(|own| self.assign(own, period, false))
                .err()
                .or(problem.take());
            let results = members
                .iter()
                .flat_map(|equation| self.parts.sheets[*equation].row(period));
            values
                .iter_mut()
                .zip(results)
                .for_each(|(value, result)| *value = *result);
        };
        let groups: Vec<Vec<usize>> = groups.into_values().collect();
        let settled = FixedPoint {
            round: &mut round,
            groups: &groups,
        }
        .settle(&start);
        problem.map_or(Ok(()), Err)?;
        settled
            .map(drop)
            .map_err(|position| self.unsettled(&members, &cells[position].1, period))
    }

    fn unsettled(&self, members: &[usize], entity: &Entity, period: i32) -> Problem {
        let mut names: Vec<String> = members
            .iter()
            .map(|equation| code(&self.equations()[*equation].name))
            .collect();
        names.sort();
        let place = entity.at(self.model.equations.system.frequency.period(period));
        let message = match &names[..] {
            [only] => format!(
                "the equation of {only} needs its own value, and does not settle for {place}"
            ),
            _ => format!(
                "the equations of {} need each other, and do not settle for {place}",
                all_of(&names)
            ),
        };
        let hint = "check that they have a solution there; if a value of the period before is meant, write `lag(x, 1)`";
        Problem::new(Code::NotConverged, message)
            .help(hint)
            .at(Projection::KEYS.equations)
    }

    fn period(&mut self, period: i32) -> Result<(), Problem> {
        let schedule = self.schedule;
        self.parts.read_given(period);
        if self.model.periods().contains(&period) {
            for stage in &schedule.stages {
                self.compute(&stage.before, period)?;
                if stage.is_simultaneous {
                    self.settle(stage, period)?;
                } else {
                    self.assign(&stage.assignments[0], period, true)?;
                }
            }
            self.compute(&schedule.after, period)?;
        } else {
            self.read_histories(period);
            let system = &self.model.equations.system;
            self.compute(
                &(0..system.parts.len())
                    .filter(|part| !system.is_apart(*part))
                    .collect::<Vec<_>>(),
                period,
            )?;
        }
        self.parts.close(period);
        Ok(())
    }

    /// Drops the rows that no later period reads. The unknowns' are the result.
    fn forget(&mut self, period: i32) {
        let others = self
            .parts
            .sheets
            .iter_mut()
            .zip(&self.schedule.depths)
            .skip(self.assigned.len());
        for (sheet, depth) in others {
            if let Some(oldest) = i32::try_from(*depth)
                .ok()
                .and_then(|depth| period.checked_sub(depth))
            {
                sheet.set(oldest, Vec::new());
            }
        }
    }

    fn check_room(&self, periods: usize) -> Result<(), Problem> {
        let sizes = self.parts.sheets[..self.assigned.len()]
            .iter()
            .map(|sheet| sheet.entities.len() * periods);
        let hint = "shorten `over` or the histories, or sum over a key";
        sizes.clone().try_for_each(|cells| {
            check_filled(cells).map_err(|problem| problem.help(hint).at(Projection::KEYS.over))
        })?;
        memory::check(2 * memory::of_cells(sizes.sum()), "the projection", hint)
    }
}

/// Each equation's history and computed values.
pub fn project(model: &Projection, context: &mut Context) -> Result<Vec<Series>, Problem> {
    let super::Equations { system, given } = &model.equations;
    for part in &system.parts {
        // A lag or a window may be a number that a model gives.
        if let Operation::Call(_, args) = &part.operation {
            let number = |operand: &usize| match system.parts[*operand].operation {
                Operation::Given(position) => Value::Number(given[position].number()),
                _ => Value::Number(f64::NAN),
            };
            args.map(number).check_domains()?;
        }
    }
    let stepped = system.stepped(|position| given[position].number());
    let schedule = Schedule::of(&stepped);
    let (first, last) = model.periods().into_inner();
    let dated = model
        .history
        .iter()
        .flat_map(|all| &all.0)
        .filter_map(|(_, history)| history.series()?.span());
    let dated = dated
        .filter(|span| span.first != Period::EVERY)
        .map(|span| span.first.index);
    let start = dated.fold(
        first - schedule.lags.iter().copied().fold(1, usize::max) as i32,
        i32::min,
    );

    let parts = Parts::new(&stepped, given, start);
    let mut run = Run {
        model,
        schedule: &schedule,
        parts,
        assigned: vec![Default::default(); system.equations.len()],
    };
    run.start()?;
    let mut wants = Wants::new(first);
    for period in start..=last {
        if context.progress.is_cancelled() {
            return Err(Problem::new(Code::Cancelled, "the run was cancelled"));
        }
        if period == start || period == first + 1 {
            run.check_room((last - start + 1) as usize)?;
        }
        run.period(period)?;
        wants.note(&run.parts, period);
        run.forget(period);
    }
    wants.tell_of_parts(&run.parts, &mut context.notices);
    let mut sheets = run.parts.sheets;
    sheets.truncate(system.equations.len());
    let paths: Vec<Series> = sheets
        .into_par_iter()
        .map(|sheet| sheet.series(system.frequency, start..=last))
        .collect();
    wants
        .tell(system, &paths, &mut context.notices)
        .map(|()| paths)
}
