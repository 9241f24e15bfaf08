//! What each node knows that could not be known at the time.

use indexmap::IndexMap;

use super::graph::{Graph, Node, NodeId, Op};
use crate::base::words::code;
use crate::library::{Basis, Future, Role, Takes, Type};
use crate::spec::Diagnostic;

/// Whether the node's own function reads the future.
pub fn reads_future(graph: &Graph, node: &Node) -> bool {
    let Op::Call(function, args) = &node.op else { return false };
    match function.future {
        Future::Never => false,
        Future::Always => true,
        Future::If(flag) => matches!(graph[*args.one(flag)].ty, Type::Number(Some(1.0))),
    }
}

/// The inputs whose knowledge passes into the node: not a model's target, nor what it runs by vintage.
fn informants(node: &Node) -> Vec<NodeId> {
    let Op::Model(_, args) = &node.op else { return node.inputs() };
    let entries = args
        .entries()
        .iter()
        .filter(|entry| entry.param.role != Role::Target && !matches!(entry.param.takes, Takes::Node));
    entries.flat_map(|entry| entry.arg.values()).copied().collect()
}

/// For each node that depends on later data, the next node on the way to the function that reads them.
/// That function's node points at itself.
pub fn leaks(graph: &Graph) -> Vec<Option<NodeId>> {
    let mut leaks: Vec<Option<NodeId>> = Vec::with_capacity(graph.len());
    for (id, node) in graph.iter() {
        let inherited = || informants(node).into_iter().find(|input| leaks[input.0].is_some());
        leaks.push(if reads_future(graph, node) { Some(id) } else { inherited() });
    }
    leaks
}

/// What each node rests on.
pub fn bases(graph: &Graph) -> Vec<Basis> {
    let mut bases: Vec<Basis> = Vec::with_capacity(graph.len());
    for (_, node) in graph.iter() {
        let own = match node.op {
            Op::Model(kind, _) => kind.basis,
            _ if reads_future(graph, node) => Basis::InSample,
            _ => Basis::Data,
        };
        bases.push(informants(node).into_iter().map(|input| bases[input.0]).fold(own, Basis::max));
    }
    bases
}

/// The nodes that a model runs again by vintage.
pub fn replayed(node: &Node) -> impl Iterator<Item = NodeId> {
    let entries = node.args().into_iter().flat_map(|args| args.entries());
    entries
        .filter(|entry| matches!(entry.param.takes, Takes::Node))
        .flat_map(|entry| entry.arg.values())
        .copied()
}

/// A warning, with the model's name, for each option through which the future reaches a predictor.
pub fn warnings(graph: &Graph, names: &IndexMap<String, NodeId>) -> Vec<(String, Diagnostic)> {
    let (leaks, mut found) = (leaks(graph), Vec::new());
    let in_real_time = graph.behind(graph.iter().flat_map(|(_, node)| replayed(node)));
    let name_of = |id: &NodeId| {
        names
            .iter()
            .find(|(_, node)| *node == id)
            .map_or_else(|| code(&graph[*id].origin.text), |(name, _)| code(name))
    };
    for (_, model) in graph.iter().filter(|(id, _)| in_real_time.binary_search(id).is_err()) {
        let Op::Model(_, args) = &model.op else { continue };
        for entry in args.entries().iter().filter(|entry| entry.param.role == Role::Predictor) {
            let Some(predictor) = entry.arg.values().into_iter().find(|node| leaks[node.0].is_some()) else {
                continue;
            };
            let route: Vec<NodeId> =
                std::iter::successors(Some(*predictor), |node| leaks[node.0].filter(|next| next != node))
                    .collect();
            let cause = &graph[route[route.len() - 1]];
            let shown = route
                .iter()
                .rev()
                .filter(|id| *id == predictor || names.values().any(|named| named == *id))
                .map(name_of);
            let mut steps: Vec<String> = [code(&cause.origin.text)].into_iter().chain(shown).collect();
            steps.dedup();
            let name = &model.origin.owner;
            let warning = Diagnostic::warning(format!(
                "a predictor of `{name}` reads the future: {} → `{name}`",
                steps.join(" → ")
            ))
            .label(model.origin.blame(Some(entry.param.name)), "predicts with it")
            .label(cause.origin.span, "reads the future");
            found.push((name.to_string(), warning.help("its scores will look better than it could have done: use a one-sided form, or test it with `realtime`")));
        }
    }
    found
}
