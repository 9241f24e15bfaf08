//! What each node knows that could not be known at the time.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use super::graph::{Graph, Node, NodeId, Op};
use crate::base::Code;
use crate::base::say;
use crate::base::words::code;
use crate::library::{
    Arg, Args, Basis, Days, Form, Future, Grounds, Knowledge, OutputDecl, Role, Scope, Takes,
};
use crate::panel::Frequency;
use crate::spec::{Diagnostic, Span};

/// Whether a model keeps each value from a vintage that had seen data published after that value's own period.
pub fn keeps_later_vintages(graph: &Graph, model: NodeId) -> bool {
    let node = &graph[model];
    let offset = options(node, Role::Offset).flat_map(Arg::values).next();
    // An offset that a model decides may be anything.
    let periods_back = offset.map_or(0.0, |offset| {
        -graph[*offset].ty.known().unwrap_or(f64::NEG_INFINITY)
    });
    let series = replayed(node)
        .flat_map(|of| graph[of].ty.parts())
        .filter_map(|(_, part)| part.shape());
    let Some(frequency) = series
        .map(|shape| shape.frequency)
        .filter(|frequency| !frequency.is_timeless())
        .max()
        .filter(|_| periods_back > 0.0)
    else {
        return false;
    };
    let years = |periods: f64, frequency: Frequency| periods / frequency.per_year() as f64;
    let years_back = years(periods_back, frequency);
    let mut waiting: Vec<NodeId> = replayed(node).collect();
    let mut seen = BTreeSet::new();
    while let Some(next) = waiting.pop() {
        match &graph[next].op {
            _ if !seen.insert(next) => {}
            Op::Data { series, delay, .. }
                if years(f64::from(*delay), series.frequency()) < years_back =>
            {
                return true;
            }
            // The outcome is still unknown while the window of a target has not opened.
            _ if options(&graph[next], Role::Ahead)
                .any(|ahead| opens_after(ahead, periods_back)) => {}
            _ => waiting.extend(graph[next].inputs()),
        }
    }
    false
}

fn opens_after(window: &Arg<NodeId>, periods: f64) -> bool {
    matches!(window, Arg::Steps(window) if f64::from(*window.start()) > periods)
}

/// Whether a model's output is declared to read the future, also by a model that hands it on.
fn is_declared_future(graph: &Graph, model: NodeId, name: &str) -> bool {
    let node = &graph[model];
    let Op::Model(kind, _) = &node.op else {
        return false;
    };
    let is_declared =
        |output: OutputDecl| output.name == name && output.form == Form::SeriesFromFuture;
    let handed_on = node
        .rerun_options()
        .filter(|_| !is_replay(node))
        .flat_map(|entry| entry.arg.values());
    kind.declared_outputs().any(is_declared)
        || handed_on.into_iter().any(|of| {
            let name = name
                .strip_prefix("baseline.")
                .filter(|_| &*graph[*of].origin.text != "baseline")
                .unwrap_or(name);
            let own_name = name
                .strip_prefix(&format!("{}.", graph[*of].origin.text))
                .unwrap_or(name);
            is_declared_future(graph, *of, own_name)
        })
}

/// Whether the node's own step reads the future.
fn reads_future(graph: &Graph, node: &Node) -> bool {
    match &node.op {
        Op::Call(function, args) => match function.future {
            Future::Never => false,
            Future::Always => true,
            Future::If(flag) => {
                matches!(args.get(flag.name()), Some(Arg::One(set)) if graph[*set].ty.known() == Some(1.0))
            }
        },
        Op::Output(model, name) => {
            // A number is dated by its own vintage.
            let is_shifted_series = replayed(&graph[*model])
                .flat_map(|of| graph[of].ty.parts())
                .any(|(own, part)| {
                    own == name
                        && part
                            .shape()
                            .is_some_and(|shape| !shape.frequency.is_timeless())
                });
            is_declared_future(graph, *model, name)
                || (is_shifted_series && keeps_later_vintages(graph, *model))
        }
        _ => false,
    }
}

/// The node's options that have this role.
pub fn options(node: &Node, role: Role) -> impl Iterator<Item = &Arg<NodeId>> {
    let entries = node.args().into_iter().flat_map(|args| args.entries());
    entries
        .filter(move |entry| entry.param.role == role)
        .map(|entry| &entry.arg)
}

/// What a model is to predict.
pub fn targets(node: &Node) -> impl Iterator<Item = NodeId> {
    options(node, Role::Target)
        .chain(options(node, Role::PreCrisis))
        .flat_map(Arg::values)
        .copied()
}

/// Where the node's option with this role is written.
pub fn place_of(node: &Node, role: Role) -> Span {
    let mut params = node
        .args()
        .into_iter()
        .flat_map(|args| args.entries())
        .map(|entry| entry.param);
    node.origin.blame(
        params
            .find(|param| param.role == role)
            .map(|param| param.name),
    )
}

/// The inputs whose knowledge passes into the node: not a model's target unless it carries that on, nor what it runs by vintage.
fn informing_inputs(node: &Node) -> Vec<NodeId> {
    let Op::Model(_, args) = &node.op else {
        return node.inputs();
    };
    let entries = args.entries().iter().filter(|entry| {
        let is_replayed = is_replay(node) && matches!(entry.param.takes, Takes::Node);
        (!entry.param.role.is_target() || node.has_own_lags()) && !is_replayed
    });
    entries
        .flat_map(|entry| entry.arg.values())
        .copied()
        .collect()
}

/// For each node that depends on later data, the next node on the way to the function that reads them.
/// That function's node points at itself.
pub fn leaks(graph: &Graph) -> Vec<Option<NodeId>> {
    let mut leaks: Vec<Option<NodeId>> = Vec::with_capacity(graph.len());
    for (id, node) in graph.iter() {
        let inherited = || {
            informing_inputs(node)
                .into_iter()
                .find(|input| leaks[input.0].is_some())
        };
        leaks.push(if reads_future(graph, node) {
            Some(id)
        } else {
            inherited()
        });
    }
    leaks
}

impl Graph {
    pub fn knowledge(&self, node: NodeId) -> Knowledge {
        self.knowledge.get_or_init(|| knowledge(self))[node.0]
    }

    pub fn grounds(&self, args: &Args<NodeId>) -> Grounds {
        Grounds(args.map(|input| self.knowledge(*input)))
    }
}

/// What each node knew.
fn knowledge(graph: &Graph) -> Vec<Knowledge> {
    let leaks = leaks(graph);
    let mut all: Vec<Knowledge> = Vec::with_capacity(graph.len());
    for (id, node) in graph.iter() {
        // A screen that chose an item has seen the data too.
        let lists = node.args().into_iter().flat_map(|args| {
            args.entries()
                .iter()
                .flat_map(|entry| args.items(entry.param.name))
        });
        let inputs = informing_inputs(node)
            .into_iter()
            .chain(lists.flat_map(|item| item.guards.clone()));
        let mut known = inputs
            .map(|input| all[input.0])
            .fold(Knowledge::NONE, Knowledge::with);
        if let Op::Model(kind, args) = &node.op {
            let approved_on = replayed(node)
                .map(|of| all[of.0].approved_on)
                .fold(known.approved_on, Days::hull);
            known = after_model(
                (kind.basis_of)(&args.map(|input| graph[*input].ty.clone())),
                args,
                Knowledge {
                    approved_on,
                    ..known
                },
            );
            known.is_hypothetical |= replayed(node).any(|of| all[of.0].is_hypothetical);
            known.reads_future |= keeps_later_vintages(graph, id);
        }
        known.reads_future |= leaks[id.0].is_some();
        if known.reads_future {
            known.basis = Basis::InSample;
        }
        all.push(known);
    }
    all
}

/// What a model's outputs know, from what its inputs do.
fn after_model(basis: Basis, args: &Args<NodeId>, inputs: Knowledge) -> Knowledge {
    let mut known = Knowledge {
        basis: inputs.basis.max(basis),
        ..inputs
    };
    match basis {
        Basis::Data | Basis::RealTime => {}
        Basis::HeldOut => {
            known = Knowledge {
                basis,
                fitted_on: None,
                ..inputs
            }
        }
        Basis::Frozen => known.basis = inputs.basis.min(basis),
        Basis::InSample => {
            let sample = args.get(Scope::SAMPLE.name());
            let own = if let Some(Arg::Range(sample)) = sample {
                Days::of(*sample)
            } else {
                Days::ALL
            };
            known.fitted_on = Days::hull(inputs.fitted_on, Some(own));
        }
    }
    for entry in args.entries() {
        match &entry.arg {
            Arg::Range(as_of) if basis == Basis::Frozen && entry.param.role == Role::Cuts => {
                known.fitted_on = known
                    .fitted_on
                    .map(|days| days.until(as_of.last.last_day()));
            }
            // Its samples may differ from this spec's.
            Arg::Folder(run) => {
                known.fitted_on = None;
                known.approved_on =
                    Days::hull(known.approved_on, Some(Days::ALL.until(run.last_day)));
            }
            Arg::Shocks(_) => known.is_hypothetical = true,
            _ => {}
        }
    }
    if known.approved_on.is_some() {
        known.basis = known.basis.max(Basis::Frozen);
    }
    known
}

fn is_replay(node: &Node) -> bool {
    matches!(node.op, Op::Model(kind, _) if kind.basis == Basis::RealTime)
}

/// The nodes that a model runs again by vintage.
pub fn replayed(node: &Node) -> impl Iterator<Item = NodeId> {
    node.rerun_options()
        .filter(|_| is_replay(node))
        .flat_map(|entry| entry.arg.values())
        .copied()
}

/// A warning, with the model's name, for each option through which the future reaches a predictor.
pub fn warnings(graph: &Graph, names: &IndexMap<String, NodeId>) -> Vec<(String, Diagnostic)> {
    let leaks = leaks(graph);
    let mut found = Vec::new();
    let in_real_time = graph.behind(graph.iter().flat_map(|(_, node)| replayed(node)));
    // A shock is hypothetical, whatever it reads. A model that has hindsight of its own is named on today's data.
    let under_shocks: BTreeSet<NodeId> = graph
        .iter()
        .flat_map(|(_, node)| graph.moved_by_shocks(node))
        .collect();
    let name_of = |id: &NodeId| {
        names
            .iter()
            .find(|(_, node)| *node == id)
            .map_or_else(|| code(&graph[*id].origin.text), |(name, _)| code(name))
    };
    let has_target = |id: &NodeId| targets(&graph[*id]).next().is_some();
    for (_, replay) in graph
        .iter()
        .filter(|(id, _)| keeps_later_vintages(graph, *id))
    {
        if graph.behind(replayed(replay)).iter().any(has_target) {
            let warning = Diagnostic::warning(
                Code::LookAhead,
                say!("check-later-vintage"),
                say!("check-later-vintage-hint"),
            );
            found.push((
                replay.origin.owner.to_string(),
                warning.at(place_of(replay, Role::Offset)),
            ));
        }
    }
    for (_, model) in graph
        .iter()
        .filter(|(id, _)| in_real_time.binary_search(id).is_err() && !under_shocks.contains(id))
    {
        let Op::Model(_, args) = &model.op else {
            continue;
        };
        for entry in args
            .entries()
            .iter()
            .filter(|entry| matches!(entry.param.role, Role::Predictor | Role::History))
        {
            let Some(predictor) = entry
                .arg
                .values()
                .into_iter()
                .find(|node| leaks[node.0].is_some())
            else {
                continue;
            };
            let route: Vec<NodeId> = std::iter::successors(Some(*predictor), |node| {
                leaks[node.0].filter(|next| next != node)
            })
            .collect();
            let cause = &graph[route[route.len() - 1]];
            let shown = route
                .iter()
                .rev()
                .filter(|id| *id == predictor || names.values().any(|named| named == *id))
                .map(name_of);
            let mut steps: Vec<String> = [code(&cause.origin.text)]
                .into_iter()
                .chain(shown)
                .collect();
            steps.dedup();
            let name = &model.origin.owner;
            let remedy = match cause.op {
                Op::Output(replay, _) if keeps_later_vintages(graph, replay) => {
                    say!("check-reads-future-offset")
                }
                _ => say!("check-reads-future-filter"),
            };
            let message = say!("check-reads-future", name, steps = steps.join(" → "));
            let warning = Diagnostic::warning(
                Code::LookAhead,
                message,
                say!("check-reads-future-hint", remedy),
            )
            .label(
                model.origin.blame(Some(entry.param.name)),
                "predicts with it",
            )
            .label(cause.origin.span, "reads the future");
            found.push((name.to_string(), warning));
        }
    }
    found
}
