//! The order in which the parts of the equations are computed within a period, and how long each is kept.

use std::collections::BTreeSet;

use crate::library::equations::{Operation, Stepped};
use crate::library::prelude::*;

/// One equation, with the calls that are computed before it, in their order.
pub struct Assignment {
    pub equation: usize,
    pub calls: Vec<usize>,
}

/// One equation, or several that need each other in one period.
pub struct Stage {
    /// The calls that none of its equations changes.
    pub before: Vec<usize>,
    pub assignments: Vec<Assignment>,
    pub is_simultaneous: bool,
    /// Whether one entity's values can move another's.
    pub is_across_entities: bool,
}

pub struct Schedule {
    pub stages: Vec<Stage>,
    /// The calls that only later periods read.
    pub after: Vec<usize>,
    /// How many periods back each part is read, through all that use it.
    pub depths: Vec<usize>,
    /// Likewise, without the functions that take whatever past there is.
    pub lags: Vec<usize>,
}

fn depths(stepped: &Stepped, counts: impl Fn(usize) -> usize) -> Vec<usize> {
    let mut depths = vec![0_usize; stepped.reads.len()];
    for (part, reads) in stepped.reads.iter().enumerate().rev() {
        for read in reads {
            depths[read.part] =
                depths[read.part].max(depths[part].saturating_add(counts(read.back)));
        }
    }
    depths
}

impl Schedule {
    pub fn of(stepped: &Stepped) -> Self {
        let system = stepped.system;
        let is_call = |part: &usize| {
            matches!(system.parts[*part].operation, Operation::Call(..)) && !system.is_apart(*part)
        };
        let needs = stepped.needs(|read| read.is_current);
        // Whoever needs another has more to wait for. The order of writing decides nothing.
        let mut waiting: Vec<usize> = (0..needs.len()).collect();
        waiting.sort_by_key(|at| {
            (
                needs[*at].len() + usize::from(!needs[*at].contains(at)),
                system.equations[*at].has_history,
                &system.equations[*at].name,
            )
        });
        let mut done = BTreeSet::new();
        let mut stages = Vec::new();
        while let Some(&first) = waiting.first() {
            let is_with_first = |other: &mut usize| {
                *other == first || (needs[first].contains(other) && needs[*other].contains(&first))
            };
            let members: Vec<usize> = waiting.extract_if(.., is_with_first).collect();
            let behind: Vec<BTreeSet<usize>> = members
                .iter()
                .map(|equation| stepped.behind(*equation, |read| read.is_current))
                .collect();
            let mut moving: BTreeSet<usize> = members.iter().copied().collect();
            let mut before = Vec::new();
            for &part in behind.iter().flatten().collect::<BTreeSet<_>>() {
                if stepped.reads[part]
                    .iter()
                    .any(|read| read.is_current && moving.contains(&read.part))
                {
                    moving.insert(part);
                    done.insert(part);
                } else if is_call(&part) && done.insert(part) {
                    before.push(part);
                }
            }
            let assignment = |(equation, parts): (&usize, &BTreeSet<usize>)| Assignment {
                equation: *equation,
                calls: parts
                    .intersection(&moving)
                    .copied()
                    .filter(is_call)
                    .collect(),
            };
            let goes_across = |part: &usize| match &system.parts[*part].operation {
                Operation::Call(function, _) => match &stepped.steps[*part] {
                    Step::Sum(over) => over.iter().any(|key| **key == *ENTITY),
                    _ => matches!(function.along, Along::Entities | Along::Keys),
                },
                _ => false,
            };
            stages.push(Stage {
                before,
                assignments: members.iter().zip(&behind).map(assignment).collect(),
                is_simultaneous: needs[first].contains(&first),
                is_across_entities: moving.iter().any(goes_across),
            });
        }
        Self {
            stages,
            after: (0..system.parts.len())
                .filter(|part| is_call(part) && !done.contains(part))
                .collect(),
            depths: depths(stepped, |back| back),
            lags: depths(stepped, |back| if back == usize::MAX { 0 } else { back }),
        }
    }
}
