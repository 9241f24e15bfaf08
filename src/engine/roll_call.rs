//! Who should be in a node's figures across entities, and is not.

use std::collections::BTreeSet;

use super::graph::{Graph, Node, NodeId, Op};
use super::hindsight::targets;
use super::values::Values;
use crate::library::absence::{Absentees, Counted, with_weights, without_keys};
use crate::library::{Along, Role, Takes};
use crate::panel::{Entity, Series};

fn has_entities(graph: &Graph, node: NodeId) -> bool {
    graph[node]
        .ty
        .shape()
        .is_some_and(|shape| !shape.entities.is_empty())
}

/// The inputs whose entities a step is about: a model's predictors, or else its first series that has any.
fn leading_inputs(graph: &Graph, node: &Node) -> Vec<NodeId> {
    let entries = || node.args().into_iter().flat_map(|args| args.entries());
    let series = entries().filter(|entry| {
        !entry.param.role.is_target() && !matches!(entry.param.takes, Takes::Node | Takes::Nodes)
    });
    let mut inputs = series
        .flat_map(|entry| {
            entry
                .arg
                .values()
                .into_iter()
                .map(|input| (entry.param.role, *input))
        })
        .filter(|(_, input)| has_entities(graph, *input));
    let first = inputs.next();
    let is_predictor = |(role, _): &(Role, NodeId)| *role == Role::Predictor;
    let others =
        inputs.filter(|input| first.as_ref().is_some_and(is_predictor) && is_predictor(input));
    first
        .into_iter()
        .chain(others)
        .map(|(_, input)| input)
        .collect()
}

/// The entities that these series may have, with those that their files name but give no value. A model's series may
/// have those of any of its inputs, but only those of the leading ones are missed.
fn roster(graph: &Graph, inputs: Vec<NodeId>) -> BTreeSet<Entity> {
    let entities = |id: NodeId| {
        let shapes = graph[id]
            .ty
            .parts()
            .into_iter()
            .filter_map(|(_, part)| part.shape());
        shapes.flat_map(|shape| shape.entities.iter().cloned())
    };
    let possible: BTreeSet<Entity> = inputs.iter().copied().flat_map(entities).collect();
    let mut roster = BTreeSet::new();
    let mut waiting: BTreeSet<NodeId> = inputs.into_iter().collect();
    while let Some(id) = waiting.pop_last() {
        let node = &graph[id];
        let picks_entities = node
            .args()
            .is_some_and(|args| args.entities_listed().is_some() || args.has("groups"));
        let own = entities(id).filter(|entity| possible.contains(entity));
        match &node.op {
            Op::Data { blank, .. } => roster.extend(own.chain(blank.iter().cloned())),
            _ if picks_entities => roster.extend(own),
            Op::Output(model, _) => _ = waiting.insert(*model),
            Op::Model(..) => waiting.extend(leading_inputs(graph, node)),
            _ => waiting.extend(
                node.inputs()
                    .into_iter()
                    .filter(|input| has_entities(graph, *input)),
            ),
        }
    }
    roster
}

/// The cells that count in a model's figures across entities, or in a function that leaves none.
fn counted(graph: &Graph, values: &Values, id: NodeId) -> Option<Series> {
    let value = values.find(id)?;
    match (
        &graph[id].op,
        value.outputs().map(|outputs| &outputs.counted),
    ) {
        (_, Some(Counted::InMainSeries)) => Some(value.main_series()?.1.clone()),
        (_, Some(Counted::In(series))) => Some(series.clone()),
        (Op::Call(function, _), _)
            if function.along == Along::Entities
                && function.name != "cross_count"
                && !has_entities(graph, id) =>
        {
            let inputs = graph[id]
                .inputs()
                .into_iter()
                .filter(|input| has_entities(graph, *input));
            let mut inputs = inputs.filter_map(|input| values.get(input).series());
            let (x, weights) = (inputs.next()?, inputs.next());
            // Weights with keys, or without periods, have lost their cells' partners with a warning of their own.
            let is_alike = |weights: &&Series| {
                weights.frequency() == x.frequency() && weights.keys() == x.keys()
            };
            Some(with_weights(x, weights.filter(is_alike)))
        }
        _ => None,
    }
}

pub fn absentees(graph: &Graph, values: &Values, id: NodeId) -> Option<Absentees> {
    let node = &graph[id];
    let counted = counted(graph, values, id)
        .map(without_keys)
        .filter(|counted| !counted.entities().all(Entity::is_any))?;
    let mut expected = match node.args()?.entities_listed() {
        // Its groups choose among the entities.
        _ if node.args()?.has("members") => BTreeSet::new(),
        Some(listed) => listed.iter().cloned().collect(),
        None => roster(graph, leading_inputs(graph, node)),
    };
    if !counted.entities().all(|entity| expected.contains(entity)) {
        expected.clear();
    }
    for target in targets(node).filter_map(|target| values.get(target).series()) {
        expected.retain(|entity| !target.track(entity).is_empty());
    }
    Absentees::of(&counted, &expected)
}
