//! Inputs that pass every check of types, but were hardly meant to go together.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use super::graph::{Graph, Node, NodeId, Op};
use super::hindsight::{options, place_of, targets};
use super::program::SourceUse;
use crate::base::Code;
use crate::base::say;
use crate::base::words::{code, some_of};
use crate::library::{Arg, Body, Role};
use crate::panel::Entity;
use crate::spec::Diagnostic;

/// Past this many pairs of unmatched names, none is compared.
const MOST_PAIRS: usize = 100_000;

/// The inputs that a node needs side by side for each entity.
fn partners(node: &Node) -> Vec<NodeId> {
    if matches!(node.op, Op::Call(function, _) if matches!(&function.body, Body::Pointwise(body) if body.sees_missing))
    {
        return Vec::new();
    }
    let entries = || node.args().into_iter().flat_map(|args| args.entries());
    let has_target = entries().any(|entry| entry.param.role.is_target());
    let needed = entries().filter(|entry| {
        matches!(entry.arg, Arg::One(_)) || (has_target && entry.param.role == Role::Predictor)
    });
    needed
        .flat_map(|entry| entry.arg.values())
        .copied()
        .collect()
}

/// As `Beta` and `beta AG`: one has the first words of the other.
fn look_alike(one: &Entity, other: &Entity) -> bool {
    let mut words = one
        .as_str()
        .split_whitespace()
        .zip(other.as_str().split_whitespace());
    words.all(|(one, other)| one.eq_ignore_ascii_case(other))
}

fn unmatched([one, other]: [&BTreeSet<Entity>; 2], names: [String; 2]) -> Option<Diagnostic> {
    let [first, second] = names;
    let [only_one, only_other] =
        [(one, other), (other, one)].map(|(a, b)| a.difference(b).collect::<Vec<_>>());
    let hint = say!("check-entities-hint");
    if only_one.len() == one.len() {
        let one = code(one.first()?);
        let other = code(other.first()?);
        let message = say!("check-no-common-entity", first, second, one, other);
        return Some(Diagnostic::warning(Code::EntityMismatch, message, hint));
    }
    let pairs = only_one
        .iter()
        .flat_map(|one| only_other.iter().map(move |other| (one, other)));
    let pairs = pairs.take(if only_one.len() * only_other.len() <= MOST_PAIRS {
        MOST_PAIRS
    } else {
        0
    });
    let alike = some_of(
        pairs
            .filter(|(one, other)| look_alike(one, other))
            .map(|(one, other)| say!("pack-against", y = code(one), x = code(other))),
    );
    (!alike.is_empty()).then(|| {
        Diagnostic::warning(
            Code::EntityMismatch,
            say!("check-entities-alike", first, second, alike),
            hint,
        )
    })
}

/// A crisis record where the periods before a crisis are wanted.
fn crises_as_target(node: &Node, readings: &IndexMap<String, SourceUse>) -> Option<Diagnostic> {
    let target = options(node, Role::PreCrisis)
        .flat_map(Arg::values)
        .next()?;
    let (name, _) = readings.iter().find(|(_, reading)| {
        reading.options.crisis.is_some() && reading.variables.contains(target)
    })?;
    let warning = Diagnostic::warning(
        Code::CrisisAsTarget,
        say!("check-crisis-target"),
        say!("check-crisis-target-hint", name),
    );
    Some(warning.at(place_of(node, Role::PreCrisis)))
}

/// A model under a scenario that has its own target among its predictors, where no shock reaches that.
fn own_lag(graph: &Graph, scenario: &Node) -> Option<Diagnostic> {
    let moved = graph.moved_by_shocks(scenario);
    let variables = |node: NodeId| {
        let mut behind = graph.behind([node]);
        behind.retain(|id| matches!(graph[*id].op, Op::Data { .. }));
        behind
    };
    let of_model = |id: &NodeId| {
        let model = &graph[*id];
        let projected = model
            .learnt()
            .filter(|_| model.has_own_lags())
            .into_iter()
            .flat_map(|entry| entry.arg.values());
        let target = targets(model).chain(projected.copied()).next()?;
        let is_own_past = |predictor: &&NodeId| {
            let is_made_of_it = graph.behind([**predictor]).contains(&target)
                || variables(**predictor) == variables(target);
            is_made_of_it && !moved.contains(predictor)
        };
        let own = options(model, Role::Predictor)
            .flat_map(Arg::values)
            .find(is_own_past)?;
        let message = say!(
            "check-own-past",
            model = code(&model.origin.owner),
            target = code(&graph[target].origin.text),
            own = code(&graph[*own].origin.text)
        );
        Some(
            Diagnostic::warning(Code::NoFeedback, message, say!("check-own-past-hint"))
                .at(scenario.origin.span),
        )
    };
    moved.iter().find_map(of_model)
}

/// Each warning with the name of its entry. Two sets of entities are compared once.
pub fn warnings(
    graph: &Graph,
    readings: &IndexMap<String, SourceUse>,
) -> Vec<(String, Diagnostic)> {
    let mut found = Vec::new();
    let mut compared = BTreeSet::new();
    let within_equations = graph.within_equations();
    for (_, node) in graph
        .iter()
        .filter(|(id, _)| !within_equations.contains(id))
    {
        let owner = || node.origin.owner.to_string();
        found.extend(crises_as_target(node, readings).map(|warning| (owner(), warning)));
        found.extend(own_lag(graph, node).map(|warning| (owner(), warning)));
        let named = partners(node)
            .into_iter()
            .filter_map(|id| Some((&graph[id].origin.text, &*graph[id].ty.shape()?.entities)));
        let mut named = named.filter(|(_, entities)| !entities.is_empty());
        let Some((first_name, first)) = named.next() else {
            continue;
        };
        let others = named.filter(|(_, other)| {
            !std::ptr::eq(*other, first) && compared.insert((first.min(other), first.max(other)))
        });
        let warnings = others
            .filter_map(|(name, other)| unmatched([first, other], [code(first_name), code(name)]));
        found.extend(warnings.map(|warning| (owner(), warning.at(node.origin.span))));
    }
    found
}
