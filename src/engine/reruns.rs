//! The vintages of a model that is itself run by vintage. Each outer vintage asks for the same ones again.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use super::graph::NodeId;
use crate::base::{Problem, memory};
use crate::library::Rerun;
use crate::panel::Day;

/// Results are kept only while so many bytes are left. One that is not kept is computed again, to the same values.
const RESERVE: u64 = 1 << 30;
/// The most that are kept where the memory that is left is unknown.
const MOST_BLINDLY: usize = 2000;

type Kept = BTreeMap<(Vec<NodeId>, Day), Result<Rerun, Problem>>;

#[derive(Default)]
pub struct Reruns(Mutex<Kept>);

impl Reruns {
    /// Two threads may compute the same one, since waiting for each other could block both.
    pub fn get_or(
        &self,
        nodes: &[NodeId],
        cut: Day,
        compute: impl FnOnce() -> Result<Rerun, Problem>,
    ) -> Result<Rerun, Problem> {
        let kept = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (nodes.to_vec(), cut);
        if let Some(known) = kept().get(&key) {
            return known.clone();
        }
        let result = compute();
        if memory::available().map_or_else(|| kept().len() < MOST_BLINDLY, |left| left > RESERVE) {
            kept().insert(key, result.clone());
        }
        result
    }
}
