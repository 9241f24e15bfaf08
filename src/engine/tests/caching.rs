//! The cache changes how long a run takes, and nothing else.

use std::sync::Arc;

use super::{checked, evaluate_all, written};
use crate::base::progress::Silent;
use crate::engine::cache::Cache;
use crate::engine::conditions::{Conditions, Reach};
use crate::engine::graph::NodeId;
use crate::engine::outcome::run_with;
use crate::library::{Output, Value};
use crate::panel::Period;

#[test]
fn cached_and_uncached_runs_give_the_same_bytes() {
    let program = checked(2019).program;
    let [uncached, others @ ..] = [0, 200_000, u64::MAX].map(|capacity| {
        let cache = Cache::with_capacity(&program.graph, capacity);
        run_with(&program, None, &Silent, &cache).unwrap_or_else(|failure| panic!("{failure:?}"))
    });
    for cached in others {
        assert_eq!(cached.remarks, uncached.remarks);
        assert!(cached.tables.keys().eq(uncached.tables.keys()));
        for (name, table) in &cached.tables {
            let [one, other] =
                [table, &uncached.tables[name]].map(|table| written(&Output::Table(table.clone())));
            assert!(one == other, "`{name}` differs");
        }
    }
}

/// Cuts that differ in nothing that reaches a node are one key to the cache, so they must give it one value.
#[test]
fn cuts_with_the_same_essence_give_the_same_value() {
    let graph = &checked(2019).program.graph;
    let runs = ["2024-02-15", "2024-02-20", "2024-03-31", "2090-01-01"].map(|day| {
        let conditions = Conditions {
            cut: Period::from_literal(day).map(Period::last_day),
            ..Conditions::default()
        };
        let mut reaches: Vec<Reach> = Vec::new();
        for (_, node) in graph.iter() {
            let reach = Reach::of(
                node,
                node.inputs().iter().map(|input| &reaches[input.0]),
                &conditions,
            );
            reaches.push(reach);
        }
        let essences: Vec<Conditions> = reaches
            .iter()
            .map(|reach| reach.essence(&conditions))
            .collect();
        (essences, evaluate_all(graph, &conditions))
    });
    let series = |value: &Value| {
        if let Value::Series(series) = value {
            Some(Arc::clone(series))
        } else {
            None
        }
    };
    let mut compared = 0;
    for ((one, one_values), (other, other_values)) in runs.iter().zip(&runs[1..]) {
        for id in (0..graph.len())
            .map(NodeId)
            .filter(|id| one[id.0] == other[id.0])
        {
            assert!(
                series(one_values.get(id)) == series(other_values.get(id)),
                "{}",
                graph[id].origin.text
            );
            compared += usize::from(one[id.0].cut.is_some());
        }
    }
    assert!(
        compared > 50,
        "quarterly and annual nodes do not feel five days"
    );
    let (after_all_data, _) = &runs[3];
    let mut sources = graph.iter().filter(|(_, node)| node.inputs().is_empty());
    assert!(sources.all(|(id, _)| after_all_data[id.0] == Conditions::default()));
}
