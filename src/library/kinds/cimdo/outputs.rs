//! The solved periods as series and tables.

use std::sync::Arc;

use indexmap::IndexMap;

use super::Cimdo;
use super::solve::Solved;
use crate::library::prelude::*;
use crate::library::{Cells, Sampled};
use crate::math::moments::mean;

row! {
    pub struct Dependence {
        period: Period,
        entity: Entity,
        given: Entity,
        probability: f64,
        std_error: f64,
    }
}

row! {
    pub struct PriorCorrelation {
        period: Period,
        entity: Entity,
        with: Entity,
        correlation: f64,
        observed: f64,
    }
}

row! {
    pub struct Membership {
        period: Period,
        entity: Entity,
        pd: f64,
        threshold: f64,
        worst: bool,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct CimdoOutputs {
        /// The probability that all members are in distress.
        #[main]
        jpod: Series,
        /// The expected number in distress, given that one is.
        #[main]
        fsi: Series,
        /// The probability that at least two are.
        #[main]
        fsf: Series,
        /// `pao` of the member with the highest probability.
        pao_worst: Series,
        /// The standard error of `jpod`.
        jpod_error: Series,
        /// The standard error of `fsi`.
        fsi_error: Series,
        /// The standard error of `fsf`.
        fsf_error: Series,
        /// The most that the repair moved a correlation.
        repair: Series,
        /// The mean of each block of the matrix, for entities named `GROUP given GROUP`.
        between: Series,
        /// The probability that another is in distress, given this entity.
        #[main]
        pao: Series,
        /// The standard error of `pao`.
        pao_error: Series,
        /// An entity's distress given each member's, averaged: its row of the dependence matrix,
        /// diagonal included.
        vulnerability: Series,
        /// Each member's distress given this entity's, averaged: its column.
        importance: Series,
        /// The probability of each entity's distress given each other's, with its standard error.
        dependence: Rows<Dependence>,
        /// The correlation used, and the one observed.
        correlation: Rows<PriorCorrelation>,
        /// Each period's members, with their probability and threshold, and which is the worst.
        members: Rows<Membership>,
        solved: Unlisted<Arc<Vec<Solved>>>,
    }
}

impl CimdoOutputs {
    /// An average of the dependence matrix has at most the error of its cells.
    pub const SAMPLED: [Sampled; 13] = {
        const fn sampled(output: Key, errors: Key) -> Sampled {
            Sampled { output, errors }
        }
        let keys = Self::KEYS;
        [
            sampled(keys.jpod, keys.jpod_error),
            sampled(keys.jpod_error, keys.jpod_error),
            sampled(keys.fsi, keys.fsi_error),
            sampled(keys.fsi_error, keys.fsi_error),
            sampled(keys.fsf, keys.fsf_error),
            sampled(keys.fsf_error, keys.fsf_error),
            sampled(keys.pao, keys.pao_error),
            sampled(keys.pao_error, keys.pao_error),
            sampled(keys.pao_worst, keys.pao_error),
            sampled(keys.between, keys.dependence),
            sampled(keys.vulnerability, keys.dependence),
            sampled(keys.importance, keys.dependence),
            sampled(keys.dependence, keys.dependence),
        ]
    };
}

pub fn block_name(group: &Entity, given: &Entity) -> Entity {
    Entity::new(&format!("{group} given {given}"))
}

impl Solved {
    pub fn entity(&self, position: usize) -> &Entity {
        &self.system.members[position].entity
    }

    /// The position of the member with the highest probability, among those under `worst_of`.
    fn worst(&self, model: &Cimdo) -> Option<usize> {
        let counts = |entity: &Entity| {
            model
                .worst_of
                .as_ref()
                .is_none_or(|picks| picks.iter().any(|pick| pick.among.contains(entity)))
        };
        let members = self
            .system
            .members
            .iter()
            .enumerate()
            .filter(|(_, member)| counts(&member.entity));
        members
            .min_by(|(_, a), (_, b)| b.pd.total_cmp(&a.pd))
            .map(|(position, _)| position)
    }

    /// The mean of the dependence matrix over some rows and columns. NaN if there are none.
    fn block(&self, rows: &[usize], columns: &[usize]) -> f64 {
        let dependence = &self.posterior.measures.dependence;
        let cells = rows
            .iter()
            .flat_map(|row| columns.iter().map(|column| dependence[(*row, *column)]));
        mean(&cells.collect::<Vec<f64>>())
    }

    fn everyone(&self) -> Vec<usize> {
        (0..self.prior.size()).collect()
    }

    fn positions(&self, entities: &[Entity]) -> Vec<usize> {
        (0..self.prior.size())
            .filter(|position| entities.contains(self.entity(*position)))
            .collect()
    }

    fn repair(&self) -> f64 {
        let pairs = self
            .observed
            .values()
            .iter()
            .zip(self.prior.correlation.values());
        pairs
            .map(|(observed, used)| (observed - used).abs())
            .fold(0.0, f64::max)
    }
}

fn finite(value: f64) -> f64 {
    if value.is_finite() { value } else { f64::NAN }
}

fn over_time(all: &[Solved], value: impl Fn(&Solved) -> f64) -> Track {
    all.iter()
        .map(|solved| (solved.system.period.index, finite(value(solved))))
        .collect()
}

/// `value` of each member's position.
fn by_member(model: &Cimdo, all: &[Solved], value: impl Fn(&Solved, usize) -> f64) -> Series {
    let mut tracks: IndexMap<Entity, Track> = model
        .scope
        .entities()
        .into_iter()
        .map(|entity| (entity, Track::default()))
        .collect();
    for solved in all {
        for position in solved.everyone() {
            let track = tracks.entry(solved.entity(position).clone()).or_default();
            track.push(solved.system.period.index, finite(value(solved, position)));
        }
    }
    Series::new(model.pd.frequency(), tracks)
}

fn between(model: &Cimdo, all: &[Solved]) -> Series {
    let mut tracks = Vec::new();
    for (group, rows) in model.groups.iter().flatten() {
        for (given, columns) in model.groups.iter().flatten() {
            let track = over_time(all, |solved| {
                solved.block(&solved.positions(rows), &solved.positions(columns))
            });
            tracks.push((block_name(group, given), track));
        }
    }
    Series::new(model.pd.frequency(), tracks)
}

/// A row for each ordered pair of each period's members.
fn of_pairs<R: Cells + 'static>(
    all: Arc<Vec<Solved>>,
    row: fn(&Solved, usize, usize) -> R,
) -> Rows<R> {
    let mut starts = Vec::new();
    let mut rows = 0;
    for solved in all.iter() {
        starts.push(rows);
        rows += solved.prior.size().pow(2);
    }
    Rows::on_demand(rows, move |index| {
        let period = starts.partition_point(|start| *start <= index) - 1;
        let pair = index - starts[period];
        let size = all[period].prior.size();
        row(&all[period], pair / size, pair % size)
    })
}

fn members(model: &Cimdo, all: &[Solved]) -> Rows<Membership> {
    let mut rows = Vec::new();
    for solved in all {
        let worst = solved.worst(model);
        rows.extend(
            solved
                .system
                .members
                .iter()
                .enumerate()
                .map(|(position, member)| Membership {
                    period: solved.system.period,
                    entity: member.entity.clone(),
                    pd: member.pd,
                    threshold: solved.prior.thresholds[position],
                    worst: worst == Some(position),
                }),
        );
    }
    rows.into()
}

impl CimdoOutputs {
    /// The series without entities.
    pub const OVERALL: [Key; 8] = {
        let keys = Self::KEYS;
        [
            keys.jpod,
            keys.fsi,
            keys.fsf,
            keys.pao_worst,
            keys.jpod_error,
            keys.fsi_error,
            keys.fsf_error,
            keys.repair,
        ]
    };

    pub fn of(model: &Cimdo, all: Vec<Solved>) -> Self {
        let all = Arc::new(all);
        let overall = |value: &dyn Fn(&Solved) -> f64| {
            Series::without_entities(model.pd.frequency(), over_time(&all, value))
        };
        Self {
            jpod: overall(&|solved| solved.posterior.measures.jpod),
            fsi: overall(&|solved| solved.posterior.measures.fsi),
            fsf: overall(&|solved| solved.posterior.measures.fsf),
            pao_worst: overall(&|solved| {
                solved
                    .worst(model)
                    .map_or(f64::NAN, |worst| solved.posterior.measures.pao[worst])
            }),
            jpod_error: overall(&|solved| solved.posterior.errors.jpod),
            fsi_error: overall(&|solved| solved.posterior.errors.fsi),
            fsf_error: overall(&|solved| solved.posterior.errors.fsf),
            repair: overall(&Solved::repair),
            between: between(model, &all),
            pao: by_member(model, &all, |solved, own| {
                solved.posterior.measures.pao[own]
            }),
            pao_error: by_member(model, &all, |solved, own| solved.posterior.errors.pao[own]),
            vulnerability: by_member(model, &all, |solved, own| {
                solved.block(&[own], &solved.everyone())
            }),
            importance: by_member(model, &all, |solved, own| {
                solved.block(&solved.everyone(), &[own])
            }),
            dependence: of_pairs(all.clone(), |solved, own, given| Dependence {
                period: solved.system.period,
                entity: solved.entity(own).clone(),
                given: solved.entity(given).clone(),
                probability: solved.posterior.measures.dependence[(own, given)],
                std_error: solved.posterior.errors.dependence[(own, given)],
            }),
            correlation: of_pairs(all.clone(), |solved, own, with| PriorCorrelation {
                period: solved.system.period,
                entity: solved.entity(own).clone(),
                with: solved.entity(with).clone(),
                correlation: solved.prior.correlation[(own, with)],
                observed: solved.observed[(own, with)],
            }),
            members: members(model, &all),
            solved: Unlisted(all.clone()),
        }
    }

    /// A cell for each entity that could be a member in a period with a result.
    pub fn eligible(&self) -> Series {
        let mut tracks = std::collections::BTreeMap::<Entity, Track>::new();
        for system in self.solved.iter().map(|solved| &solved.system) {
            for entity in &system.eligible {
                tracks
                    .entry(entity.clone())
                    .or_default()
                    .push(system.period.index, 1.0);
            }
        }
        Series::new(self.fsf.frequency(), tracks)
    }

    pub fn solved_in(&self, period: Period) -> Option<&Solved> {
        self.solved
            .iter()
            .find(|solved| solved.system.period == period)
    }
}
