//! Entities that are in an earlier vintage only because of a crisis that came after it.
//!
//! Without `calm`, a crisis record covers the entities that have an episode at any time. A vintage then learns from
//! the calm years of those that were to have a crisis, and from none of those that were not.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use super::graph::{Graph, Node, NodeId, Op};
use super::hindsight::{options, targets};
use super::program::SourceUse;
use crate::base::Code;
use crate::base::say;
use crate::base::words::some_of;
use crate::library::{Arg, Role};
use crate::panel::{Entity, Period, Series};
use crate::spec::Diagnostic;

/// The entities that a model with a target has predictors for.
fn modelled<'a>(graph: &'a Graph, model: &'a Node) -> BTreeSet<&'a Entity> {
    if let Some(listed) = model.args().and_then(|args| args.entities_listed()) {
        return listed.iter().collect();
    }
    let predictors = options(model, Role::Predictor).flat_map(Arg::values);
    predictors
        .filter_map(|node| graph[*node].ty.shape())
        .flat_map(|shape| shape.entities.iter())
        .collect()
}

fn warning(
    name: &str,
    record: &Series,
    entities: &BTreeSet<&Entity>,
    cut: Period,
) -> Option<Diagnostic> {
    let known = i32::MIN..=record.frequency().ended_by(cut.last_day()).index;
    let (left_out, covered): (Vec<&Entity>, Vec<&Entity>) = entities
        .iter()
        .partition(|entity| record.track(entity).is_empty());
    let is_yet_to_come = |entity: &&Entity| {
        !record
            .track(entity)
            .within(known.clone())
            .values()
            .contains(&1.0)
    };
    let yet_to_come: Vec<&Entity> = covered.into_iter().filter(is_yet_to_come).collect();
    (!left_out.is_empty() && !yet_to_come.is_empty()).then(|| {
        let message = say!(
            "check-survivors",
            cut,
            name,
            kept = some_of(yet_to_come),
            left_out = some_of(left_out)
        );
        Diagnostic::warning(Code::Survivorship, message, say!("check-survivors-hint"))
    })
}

/// A warning for each record without `calm` that chooses the entities of a model among `nodes`, when the data are cut.
pub fn at_cut(
    graph: &Graph,
    readings: &IndexMap<String, SourceUse>,
    nodes: &[NodeId],
    cut: Period,
) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for (name, reading) in readings {
        let (true, [record]) = (reading.options.lacks_calm(), &reading.variables[..]) else {
            continue;
        };
        let Op::Data { series, .. } = &graph[*record].op else {
            continue;
        };
        let targets_it = |model: &&Node| graph.behind(targets(model)).contains(record);
        let models = nodes
            .iter()
            .map(|id| &graph[*id])
            .filter(|node| matches!(node.op, Op::Model(..)));
        found.extend(
            models
                .filter(targets_it)
                .find_map(|model| warning(name, series, &modelled(graph, model), cut)),
        );
    }
    found
}

/// For each model that cuts the data, with its name.
pub fn warnings(
    graph: &Graph,
    readings: &IndexMap<String, SourceUse>,
) -> Vec<(String, Diagnostic)> {
    let mut found = Vec::new();
    for (id, node) in graph.iter() {
        if let Some(Arg::Range(cuts)) = options(node, Role::Cuts).next() {
            let warnings = at_cut(graph, readings, &graph.behind([id]), cuts.first);
            found.extend(
                warnings
                    .into_iter()
                    .map(|warning| (node.origin.owner.to_string(), warning.at(node.origin.span))),
            );
        }
    }
    found
}
