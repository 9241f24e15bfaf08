//! Results that reruns may ask for again, kept under their node and the conditions that reach it.
//!
//! It decides only how long a run takes: a result that is not kept is computed again, to the same bits.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::sync::{Arc, Mutex, PoisonError};

use super::conditions::Conditions;
use super::graph::{Graph, NodeId};
use crate::base::memo::Memo;
use crate::base::{Notices, Problem, memory};
use crate::library::{Output, Value};

/// The most bytes that are kept. The oldest results make room for new ones.
const CAPACITY: u64 = 512 << 20;
/// On a machine with less to spare, the cache takes one part in so many of what is left.
const SHARE_OF_MEMORY: u64 = 8;
/// Steps within models get one part in so many on top.
const SHARE_FOR_STEPS: u64 = 4;

/// A node's value, with what computing it noticed.
pub type Computed = Arc<(Value, Notices)>;

type Key = (NodeId, Conditions);

#[derive(Default)]
struct Store {
    results: BTreeMap<Key, Result<Computed, Problem>>,
    /// With their sizes.
    oldest_first: VecDeque<(Key, u64)>,
    bytes: u64,
}

pub struct Cache {
    store: Mutex<Store>,
    capacity: u64,
    /// The nodes that the reruns of more than one option need.
    shared: BTreeSet<NodeId>,
    pub memo: Memo,
}

/// Roughly. A model's tables stand in for the fit that they are made from.
fn bytes_of(value: &Value) -> u64 {
    const OVERHEAD: u64 = 512;
    let of_output = |output: &Output| match output {
        Output::Value(value) => bytes_of(value),
        Output::Table(table) => 8 * (table.len() * table.columns().len()) as u64,
        Output::Kept(labels) => 16 * labels.len() as u64,
    };
    OVERHEAD
        + match value {
            Value::Number(_) => 0,
            Value::Series(series) => {
                memory::of_cells(series.tracks().map(|(_, track)| track.len()).sum())
            }
            Value::Model(outputs) => outputs.iter().map(|(_, output)| of_output(output)).sum(),
        }
}

impl Cache {
    pub fn new(graph: &Graph) -> Self {
        let capacity =
            memory::available().map_or(CAPACITY, |left| CAPACITY.min(left / SHARE_OF_MEMORY));
        Self::with_capacity(graph, capacity)
    }

    pub fn with_capacity(graph: &Graph, capacity: u64) -> Self {
        let mut needed = BTreeSet::new();
        let mut shared = BTreeSet::new();
        for roots in graph.iter().flat_map(|(_, node)| node.rerun_roots()) {
            shared.extend(
                graph
                    .behind(roots)
                    .into_iter()
                    .filter(|node| !needed.insert(*node)),
            );
        }
        // Only under other params or shocks do different nodes take the same steps.
        let has_variants = graph
            .iter()
            .any(|(_, node)| !node.what_if.variants.is_empty());
        let memo = if has_variants {
            Memo::with_capacity(capacity / SHARE_FOR_STEPS)
        } else {
            Memo::default()
        };
        Self {
            store: Mutex::default(),
            capacity,
            shared,
            memo,
        }
    }

    /// Whether nothing at all is to be reused.
    pub fn is_off(&self) -> bool {
        self.capacity == 0
    }

    pub fn is_shared(&self, node: NodeId) -> bool {
        self.shared.contains(&node)
    }

    /// Two threads may compute the same result, since waiting for each other could block both.
    pub fn get_or(
        &self,
        key: Key,
        compute: impl FnOnce() -> Result<Computed, Problem>,
    ) -> Result<Computed, Problem> {
        let lock = || self.store.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().results.get(&key) {
            return known.clone();
        }
        let result = compute();
        let size = result
            .as_ref()
            .map_or(bytes_of(&Value::Number(0.0)), |computed| {
                bytes_of(&computed.0)
            });
        let mut store = lock();
        if store.results.insert(key.clone(), result.clone()).is_none() {
            store.oldest_first.push_back((key, size));
            store.bytes += size;
        }
        while store.bytes > self.capacity
            && let Some((oldest, size)) = store.oldest_first.pop_front()
        {
            store.results.remove(&oldest);
            store.bytes -= size;
        }
        result
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    #[test]
    fn the_oldest_result_makes_room() {
        let cache = Cache::with_capacity(&Graph::default(), 2 * bytes_of(&Value::Number(0.0)));
        let computed = Cell::new(0);
        let ask = |node| {
            let compute = || {
                computed.set(computed.get() + 1);
                Ok(Arc::new((Value::Number(node as f64), Notices::default())))
            };
            assert_eq!(
                cache
                    .get_or((NodeId(node), Conditions::default()), compute)
                    .unwrap()
                    .0
                    .number(),
                node as f64
            );
            computed.get()
        };
        assert_eq!([0, 1, 0, 2, 1, 0].map(ask), [1, 2, 2, 3, 3, 4]);
    }
}
