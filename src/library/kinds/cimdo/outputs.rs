//! The solved periods as series and tables.

use std::sync::Arc;

use indexmap::IndexMap;

use super::system::System;
use crate::library::{Args, Outputs, Value};
use crate::math::matrix::Matrix;
use crate::math::moments::mean;
use crate::methods::cimdo::{Posterior, Prior};
use crate::panel::{Cell, Entity, Series, Table, Track};

/// The outputs without entities.
pub const OVERALL: [&str; 8] =
    ["jpod", "fsi", "fsf", "pao_worst", "jpod_error", "fsi_error", "fsf_error", "repair"];

pub fn block_name(group: &Entity, given: &Entity) -> Entity {
    Entity::new(&format!("{group} given {given}"))
}

/// One period's system with its prior and its posterior.
pub struct Solved {
    pub system: System,
    pub observed: Matrix,
    pub prior: Prior,
    pub posterior: Posterior,
}

impl Solved {
    /// The position of the member with the highest probability, among those under `worst_of`.
    fn worst(&self, args: &Args<Value>) -> Option<usize> {
        let counts = |entity: &Entity| {
            !args.has("worst_of") || args.picks("worst_of").iter().any(|pick| pick.among.contains(entity))
        };
        let members = self.system.members.iter().enumerate().filter(|(_, member)| counts(&member.entity));
        members.min_by(|a, b| b.1.pd.total_cmp(&a.1.pd)).map(|(position, _)| position)
    }

    /// The mean of the dependence matrix over some rows and columns. NaN if there are none.
    fn block(&self, rows: &[usize], columns: &[usize]) -> f64 {
        mean(
            &rows
                .iter()
                .flat_map(|row| {
                    columns.iter().map(|column| self.posterior.measures.dependence[(*row, *column)])
                })
                .collect::<Vec<f64>>(),
        )
    }

    fn positions(&self, entities: &[Entity]) -> Vec<usize> {
        (0..self.prior.size())
            .filter(|position| entities.contains(&self.system.members[*position].entity))
            .collect()
    }
}

/// A row for each ordered pair of each period's members.
fn of_pairs(
    all: &Arc<Vec<Solved>>,
    columns: [&str; 3],
    numbers: fn(&Solved, (usize, usize)) -> [f64; 2],
) -> Table {
    let starts: Vec<usize> = all
        .iter()
        .scan(0, |start, solved| Some(std::mem::replace(start, *start + solved.prior.size().pow(2))))
        .collect();
    let (all, rows) = (all.clone(), all.iter().map(|solved| solved.prior.size().pow(2)).sum());
    Table::on_demand(["period", "entity"].into_iter().chain(columns), rows, move |row| {
        let position = starts.partition_point(|start| *start <= row) - 1;
        let solved = &all[position];
        let within = row - starts[position];
        let pair = (within / solved.prior.size(), within % solved.prior.size());
        let members = &solved.system.members;
        [Cell::from(solved.system.period), (&members[pair.0].entity).into(), (&members[pair.1].entity).into()]
            .into_iter()
            .chain(numbers(solved, pair).map(Cell::from))
            .collect()
    })
}

pub fn outputs(all: Vec<Solved>, args: &Args<Value>) -> Outputs {
    let frequency = args.series("pd").frequency();
    let groups = args.groups("groups");
    let mut members = Vec::new();
    let by_entity = ["pao", "pao_error", "vulnerability", "importance"];
    let mut series: IndexMap<&str, IndexMap<Entity, Track>> =
        OVERALL.into_iter().chain(["between"]).map(|name| (name, IndexMap::new())).collect();
    series.extend(
        by_entity.map(|name| {
            (name, args.entities().into_iter().map(|entity| (entity, Track::default())).collect())
        }),
    );
    for solved in &all {
        let period = solved.system.period;
        let measures = &solved.posterior.measures;
        let errors = &solved.posterior.errors;
        let worst = solved.worst(args);
        let mut put = |name: &str, entity: Entity, value: f64| {
            series[name]
                .entry(entity)
                .or_default()
                .push(period.index, if value.is_finite() { value } else { f64::NAN })
        };
        let repair = solved
            .observed
            .values()
            .iter()
            .zip(solved.prior.correlation.values())
            .map(|(observed, used)| (observed - used).abs())
            .fold(0.0, f64::max);
        let overall = [
            measures.jpod,
            measures.fsi,
            measures.fsf,
            worst.map_or(f64::NAN, |worst| measures.pao[worst]),
            errors.jpod,
            errors.fsi,
            errors.fsf,
            repair,
        ];
        OVERALL.into_iter().zip(overall).for_each(|(name, value)| put(name, Entity::any(), value));
        let everyone: Vec<usize> = (0..solved.prior.size()).collect();
        for (position, member) in solved.system.members.iter().enumerate() {
            let own = [
                measures.pao[position],
                errors.pao[position],
                solved.block(&[position], &everyone),
                solved.block(&everyone, &[position]),
            ];
            by_entity.into_iter().zip(own).for_each(|(name, value)| put(name, member.entity.clone(), value));
            members.push(vec![
                Cell::from(period),
                (&member.entity).into(),
                member.pd.into(),
                solved.prior.thresholds[position].into(),
                (worst == Some(position)).into(),
            ]);
        }
        for ((group, rows), (given, columns)) in
            groups.iter().flat_map(|group| groups.iter().map(move |given| (group, given)))
        {
            put(
                "between",
                block_name(group, given),
                solved.block(&solved.positions(rows), &solved.positions(columns)),
            );
        }
    }
    let mut outputs = Outputs::default();
    let all = Arc::new(all);
    series.into_iter().for_each(|(name, tracks)| outputs.add(name, Series::new(frequency, tracks)));
    outputs.add(
        "dependence",
        of_pairs(&all, ["given", "probability", "std_error"], |solved, pair| {
            [solved.posterior.measures.dependence[pair], solved.posterior.errors.dependence[pair]]
        }),
    );
    outputs.add(
        "correlation",
        of_pairs(&all, ["with", "correlation", "observed"], |solved, pair| {
            [solved.prior.correlation[pair], solved.observed[pair]]
        }),
    );
    outputs.add("members", Table::new(["period", "entity", "pd", "threshold", "worst"], members));
    outputs
}
