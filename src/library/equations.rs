//! The equations of a projection, as a list of parts in which each comes after those that it reads.

use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::{Arg, Args, Body, Function, Shape, Step, Type, Value};
use crate::panel::Frequency;

#[derive(Clone)]
pub enum Operation {
    /// A series or a number that no equation changes, by its position among those that are given.
    Given(usize),
    /// What the equation with the part's own position defines.
    Unknown,
    /// Its arguments are other parts, by their positions.
    Call(&'static Function, Args<usize>),
}

#[derive(Clone)]
pub struct Subterm {
    pub operation: Operation,
    pub ty: Type,
    pub text: Arc<str>,
}

#[derive(Clone)]
pub struct Equation {
    pub name: Arc<str>,
    /// Its right side, as written and as a part.
    pub text: Arc<str>,
    pub value: usize,
    pub shape: Shape,
    pub has_history: bool,
}

pub struct System {
    pub frequency: Frequency,
    pub equations: Vec<Equation>,
    /// The first are the unknowns, one for each equation.
    pub parts: Vec<Subterm>,
}

/// What one part reads of another.
#[derive(Clone, Copy)]
pub struct Read {
    pub part: usize,
    /// Whether it reads the same period.
    pub is_current: bool,
    /// How many earlier periods it reads. `usize::MAX` for all.
    pub back: usize,
    /// Whether it is missing unless all those earlier ones are there.
    pub needs_past: bool,
    /// Whether it may have a value without the other.
    pub is_optional: bool,
}

/// A system with the step of each call, which may rest on the numbers that it is given.
pub struct Stepped<'a> {
    pub system: &'a System,
    pub steps: Vec<Step>,
    pub reads: Vec<Vec<Read>>,
}

impl System {
    /// Whether the part is a series at another frequency than the equations', such as a `resample`.
    pub fn is_apart(&self, part: usize) -> bool {
        self.parts[part].ty.shape().is_some_and(|shape| {
            shape.frequency != self.frequency && !shape.frequency.is_timeless()
        })
    }

    /// `number` gives the value of the given number at a position.
    pub fn stepped(&self, number: impl Fn(usize) -> f64) -> Stepped<'_> {
        let stand_in =
            |part: &usize| match (&self.parts[*part].operation, self.parts[*part].ty.shape()) {
                (_, Some(shape)) => shape.empty().into(),
                (Operation::Given(position), None) => Value::Number(number(*position)),
                (_, None) => Value::Number(f64::NAN),
            };
        let step = |(position, part): (usize, &Subterm)| match &part.operation {
            Operation::Call(function, args) if !self.is_apart(position) => {
                (function.step)(&args.map(stand_in))
            }
            _ => Step::Whole,
        };
        let steps: Vec<Step> = self.parts.iter().enumerate().map(step).collect();
        let reads = self
            .parts
            .iter()
            .zip(&steps)
            .map(|(part, step)| part.reads(step))
            .collect();
        Stepped {
            system: self,
            steps,
            reads,
        }
    }

    fn identity(&self) -> impl Eq + Hash + '_ {
        let part = |part: &'_ Subterm| match &part.operation {
            Operation::Given(position) => ("", vec![Arg::One(*position)]),
            Operation::Unknown => ("", Vec::new()),
            Operation::Call(function, args) => (
                function.name,
                args.entries()
                    .iter()
                    .map(|entry| entry.arg.clone())
                    .collect(),
            ),
        };
        let equations: Vec<_> = self
            .equations
            .iter()
            .map(|equation| (&equation.name, equation.value))
            .collect();
        (equations, self.parts.iter().map(part).collect::<Vec<_>>())
    }
}

impl Subterm {
    fn reads(&self, step: &Step) -> Vec<Read> {
        let Operation::Call(function, args) = &self.operation else {
            return Vec::new();
        };
        let (is_current, back, needs_past) = match *step {
            Step::Lag(periods) => (periods == 0, periods, periods > 0),
            Step::Against(periods, _) => (true, periods, periods > 0),
            Step::Window(length, _) => (true, length.saturating_sub(1), length > 1),
            Step::Running(_) | Step::Sum(_) => (true, 0, false),
            Step::Recent(periods) => (true, periods, false),
            Step::Whole => (true, usize::MAX, false),
        };
        let operands = args.values();
        let is_optional = |position: usize| matches!(&function.body, Body::Pointwise(body) if !body.needs(position, operands.len()));
        let read = |(position, part): (usize, &&usize)| Read {
            part: **part,
            is_current,
            back,
            needs_past,
            is_optional: is_optional(position),
        };
        operands.iter().enumerate().map(read).collect()
    }
}

impl Stepped<'_> {
    /// The parts of one right side, along the reads that `follows`, in their order.
    pub fn behind(&self, equation: usize, follows: impl Fn(&Read) -> bool) -> BTreeSet<usize> {
        let mut found = BTreeSet::new();
        let mut waiting = vec![self.system.equations[equation].value];
        while let Some(part) = waiting.pop() {
            if found.insert(part) {
                waiting.extend(
                    self.reads[part]
                        .iter()
                        .filter(|read| follows(read))
                        .map(|read| read.part),
                );
            }
        }
        found
    }

    /// For each equation, all those that it needs along the reads that `follows`, however indirectly.
    pub fn needs(&self, follows: impl Fn(&Read) -> bool) -> Vec<BTreeSet<usize>> {
        let count = self.system.equations.len();
        let direct: Vec<Vec<usize>> = (0..count)
            .map(|equation| {
                self.behind(equation, &follows)
                    .range(..count)
                    .copied()
                    .collect()
            })
            .collect();
        let closure = |start: &Vec<usize>| {
            let (mut found, mut waiting) = (BTreeSet::new(), start.clone());
            while let Some(equation) = waiting.pop() {
                if found.insert(equation) {
                    waiting.extend(&direct[equation]);
                }
            }
            found
        };
        direct.iter().map(closure).collect()
    }

    /// An equation, and an unknown without a history whose past it needs and in turn makes. Neither can ever start.
    pub fn unfounded(&self) -> Option<(usize, usize)> {
        let equations = &self.system.equations;
        let needs = self.needs(|read| !read.is_optional);
        for (position, equation) in equations.iter().enumerate() {
            let mut seen = BTreeSet::new();
            let mut waiting = vec![(equation.value, false)];
            while let Some((part, is_past)) = waiting.pop() {
                if is_past
                    && equations
                        .get(part)
                        .is_some_and(|unknown| !unknown.has_history)
                    && needs[part].contains(&position)
                {
                    return Some((position, part));
                }
                if seen.insert((part, is_past)) {
                    let needed = self.reads[part].iter().filter(|read| !read.is_optional);
                    waiting.extend(needed.map(|read| (read.part, is_past || read.needs_past)));
                }
            }
        }
        None
    }
}

impl PartialEq for System {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for System {}

impl Hash for System {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl std::fmt::Debug for System {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list()
            .entries(self.equations.iter().map(|equation| &equation.text))
            .finish()
    }
}
