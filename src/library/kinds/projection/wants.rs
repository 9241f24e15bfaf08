//! What a projection lacks: who cannot be projected and for want of what, and who drops out of its sums.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;

use super::Projection;
use super::column::cell;
use super::parts::Parts;
use crate::library::Body;
use crate::library::equations::{Operation, System};
use crate::library::functions::{mismatches, warn_of_totals};
use crate::library::prelude::*;
use crate::math::moments::largest_magnitude;

/// A path that grows to so many times its largest value in the history is hardly meant.
const EXPLOSIVE: f64 = 1e6;

/// The equations that one cause stops, and whom it stops.
#[derive(Default)]
struct Stopped {
    equations: BTreeSet<usize>,
    /// Each with the first period that is missing.
    entities: IndexMap<Entity, i32>,
}

pub struct Wants {
    first: i32,
    /// For each equation and each of its entities, whether its next missing value is to be explained.
    expected: BTreeMap<usize, Vec<bool>>,
    by_cause: IndexMap<Text, Stopped>,
    /// For each sum, in how many periods it had each of its terms, and each of its results.
    summed: BTreeMap<usize, [Vec<usize>; 2]>,
}

/// Traces a missing cell to the input that it lacks.
struct Tracer<'a> {
    parts: &'a Parts<'a>,
    first: i32,
    now: i32,
    /// The unknowns on the way, which may need each other.
    seen: BTreeSet<usize>,
}

impl Tracer<'_> {
    fn cause(&mut self, part: usize, entity: &Entity, period: i32) -> Option<Text> {
        let Parts {
            stepped,
            sheets,
            links,
            ..
        } = self.parts;
        let text = code(&stepped.system.parts[part].text);
        let Operation::Call(function, _) = &stepped.system.parts[part].operation else {
            return match stepped.system.equations.get(part) {
                Some(_) if period < self.first => Some(say!(
                    "projection-lacks-history",
                    text,
                    period = stepped.system.frequency.period(period)
                )),
                Some(equation) if period == self.now => self
                    .seen
                    .insert(part)
                    .then(|| self.cause(equation.value, entity, period))?,
                _ => Some(say!("projection-lacks-input", text)),
            };
        };
        let reads = &stepped.reads[part];
        let operand = &sheets[reads[0].part];
        let own = sheets[part].position(entity);
        let back = match (&function.body, &stepped.steps[part]) {
            (Body::Pointwise(_), _) => 0..=0,
            (_, Step::Sum(_)) => {
                let member = links[part].positions[0].iter().position(|group| {
                    *group == own && (own as usize) < sheets[part].entities.len()
                });
                return self.cause(
                    reads[0].part,
                    member.map_or(entity, |member| &operand.entities[member]),
                    period,
                );
            }
            _ if function.along == Along::Keys => {
                let from = links[part].positions[0]
                    .get(own as usize)
                    .and_then(|from| operand.entities.get_index(*from as usize));
                return from.map_or(Some(say!("projection-lacks-input", text)), |from| {
                    self.cause(reads[0].part, from, period)
                });
            }
            (_, Step::Lag(periods)) => *periods..=*periods,
            (_, Step::Against(..) | Step::Window(..) | Step::Running(_)) => 0..=reads[0].back,
            _ => return Some(say!("projection-lacks-input", text)),
        };
        let cells = back.flat_map(|back| {
            reads
                .iter()
                .map(move |read| (read.part, period - back as i32))
        });
        let lacking: Vec<(usize, i32)> = cells
            .filter(|(part, period)| !sheets[*part].at(entity, *period).is_finite())
            .collect();
        if lacking.is_empty() {
            return Some(say!("projection-not-finite", text));
        }
        lacking
            .into_iter()
            .find_map(|(part, period)| self.cause(part, entity, period))
    }
}

impl Wants {
    pub fn new(first: i32) -> Self {
        Self {
            first,
            expected: BTreeMap::new(),
            by_cause: IndexMap::new(),
            summed: BTreeMap::new(),
        }
    }

    /// Whoever has had a value of an equation is expected to go on having one.
    pub fn note(&mut self, parts: &Parts, period: i32) {
        for (equation, sheet) in parts
            .sheets
            .iter()
            .enumerate()
            .take(parts.stepped.system.equations.len())
        {
            let expected = self.expected.entry(equation).or_default();
            expected.resize(sheet.entities.len(), false);
            let row = sheet.row(period);
            for (position, is_expected) in expected.iter_mut().enumerate() {
                let value = cell(row, position as u32);
                if value.is_finite() {
                    *is_expected = true;
                } else if period >= self.first
                    && (std::mem::take(is_expected)
                        || (value.is_infinite() && period == self.first))
                {
                    let entity = &sheet.entities[position];
                    let mut tracer = Tracer {
                        parts,
                        first: self.first,
                        now: period,
                        seen: BTreeSet::new(),
                    };
                    let cause = tracer
                        .cause(equation, entity, period)
                        .unwrap_or(say!("projection-lacks-unknown"));
                    let stopped = self.by_cause.entry(cause).or_default();
                    stopped.equations.insert(equation);
                    stopped.entities.entry(entity.clone()).or_insert(period);
                }
            }
        }
        let sums = parts
            .stepped
            .steps
            .iter()
            .enumerate()
            .filter(|(_, step)| matches!(step, Step::Sum(_)) && period >= self.first);
        for (part, _) in sums {
            let both = [parts.stepped.reads[part][0].part, part].map(|part| &parts.sheets[part]);
            for (counts, sheet) in self.summed.entry(part).or_default().iter_mut().zip(both) {
                counts.resize(sheet.entities.len(), 0);
                counts
                    .iter_mut()
                    .zip(sheet.row(period))
                    .for_each(|(count, value)| *count += usize::from(value.is_finite()));
            }
        }
    }

    /// Of what lining up on keys, or summing, has lost within the equations.
    pub fn tell_of_parts(&self, parts: &Parts, notices: &mut Notices) {
        let system = parts.stepped.system;
        for (part, reads) in parts.stepped.reads.iter().enumerate() {
            let mut own = Notices::default();
            let keyed = reads
                .iter()
                .filter(|read| !read.is_optional && !parts.sheets[read.part].keys.is_empty());
            if keyed.clone().count() > 1 {
                let sides = keyed.map(|read| {
                    (
                        &*system.parts[read.part].text,
                        parts.sheets[read.part].side(true),
                    )
                });
                mismatches::tell(&sides.collect::<Vec<_>>(), &mut own);
            }
            if let (Some([terms, sums]), Step::Sum(over)) =
                (self.summed.get(&part), &parts.stepped.steps[part])
            {
                let operand = &parts.sheets[reads[0].part];
                let members = operand
                    .entities
                    .iter()
                    .zip(terms)
                    .zip(&parts.links[part].positions[0]);
                let is_partial = |count: usize, group: u32| {
                    count > 0 && sums.get(group as usize).is_some_and(|all| count < *all)
                };
                let cases = some_of(
                    members
                        .filter(|((_, count), group)| is_partial(**count, **group))
                        .map(|((entity, _), _)| entity),
                );
                if !cases.is_empty() {
                    own.warn(say!("projection-sum-lacks", cases));
                }
                warn_of_totals(
                    &operand.side(true),
                    over,
                    &say!("the-sum"),
                    |_, _| true,
                    &mut own,
                );
            }
            for notice in own.iter() {
                let text = say!(
                    "projection-in-part",
                    part = code(&system.parts[part].text),
                    text = notice.text
                );
                notices.push(crate::base::Notice {
                    level: notice.level,
                    text,
                });
            }
        }
    }

    /// Fails if nothing at all could be projected.
    pub fn tell(
        self,
        system: &System,
        paths: &[Series],
        notices: &mut Notices,
    ) -> Result<(), Problem> {
        let stopped = self.by_cause.iter().map(
            |(
                cause,
                Stopped {
                    equations,
                    entities,
                },
            )| {
                let names = some_of(
                    equations
                        .iter()
                        .map(|equation| code(&system.equations[*equation].name)),
                );
                let cases = some_of(
                    entities
                        .iter()
                        .map(|(entity, period)| entity.at(system.frequency.period(*period))),
                );
                say!("projection-cannot", names, cause, cases)
            },
        );
        let stopped: Vec<Text> = stopped.collect();
        let is_projected = |path: &Series| {
            path.span()
                .is_some_and(|span| span.last.index >= self.first)
        };
        if !paths.iter().any(is_projected) {
            let first = system.frequency.period(self.first);
            let message = stopped.first().map_or(
                format!("no equation has a value from {first} on"),
                ToString::to_string,
            );
            let hint = format!(
                "check that each history reaches {}, and that the other series cover `over`",
                first.plus(-1)
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help(hint)
                .at(Projection::KEYS.over));
        }
        stopped
            .into_iter()
            .for_each(|warning| notices.warn(warning));
        let named = || system.equations.iter().zip(paths).enumerate();
        let explained: IndexSet<usize> = self
            .by_cause
            .values()
            .flat_map(|stopped| stopped.equations.iter().copied())
            .collect();
        let idle = named()
            .filter(|(position, (_, path))| !is_projected(path) && !explained.contains(position));
        let idle = some_of(idle.map(|(_, (equation, _))| code(&equation.name)));
        if !idle.is_empty() {
            notices.warn(say!("projection-no-values", idle));
        }
        let exploding = |path: &Series| {
            let start = |(_, track): (&Entity, &Track)| {
                let (history, later) = track
                    .values()
                    .split_at(track.positions(self.first..=i32::MAX).start);
                largest_magnitude(history).max(later.first().map_or(0.0, |first| first.abs()))
            };
            // One track may start from next to nothing.
            let size = path.tracks().map(start).fold(0.0, f64::max);
            let explodes = |(_, track): &(&Entity, &Track)| {
                size > 0.0 && largest_magnitude(track.values()) > EXPLOSIVE * size
            };
            some_of(path.tracks().filter(explodes).map(|(entity, _)| entity))
        };
        let cases: Vec<Text> = paths.par_iter().map(exploding).collect();
        for (equation, cases) in system.equations.iter().zip(cases) {
            if !cases.is_empty() {
                notices.warn(say!(
                    "projection-explodes",
                    name = code(&equation.name),
                    cases
                ));
            }
        }
        Ok(())
    }
}
