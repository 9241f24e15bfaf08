//! What one evaluation has computed.

use std::collections::BTreeMap;

use super::cache::Computed;
use super::conditions::Conditions;
use super::graph::{Graph, NodeId, Op};
use crate::base::say;
use crate::base::words::code;
use crate::base::{Notice, Problem};
use crate::library::{Args, Value};

/// Each node that was needed, with the conditions that reached it.
#[derive(Default)]
pub struct Values {
    computed: BTreeMap<NodeId, (Conditions, Computed)>,
    /// The models as they were where their frozen fits were taken.
    pub fits: Option<Box<Self>>,
}

impl Values {
    pub fn insert(&mut self, node: NodeId, conditions: Conditions, computed: Computed) {
        self.computed.insert(node, (conditions, computed));
    }

    pub fn find(&self, node: NodeId) -> Option<&Value> {
        self.computed.get(&node).map(|(_, computed)| &computed.0)
    }

    pub fn has_all(&self, nodes: impl IntoIterator<Item = NodeId>) -> bool {
        nodes
            .into_iter()
            .all(|node| self.computed.contains_key(&node))
    }

    pub fn get(&self, node: NodeId) -> &Value {
        self.find(node)
            .expect("a node is computed before it is read")
    }

    pub fn of(&self, args: &Args<NodeId>) -> Result<Args<Value>, Problem> {
        let args = args.map(|input| self.get(*input).clone());
        args.check_domains().map(|()| args)
    }

    /// The node's result, if it was computed and the same conditions reached it.
    pub fn under(&self, node: NodeId, conditions: &Conditions) -> Option<&Computed> {
        self.computed
            .get(&node)
            .filter(|(own, _)| own.serves(conditions))
            .map(|(_, computed)| computed)
    }

    /// Each notice of these nodes, with the name of the entry it arose in.
    pub fn notices<'a>(
        &'a self,
        graph: &'a Graph,
        nodes: &'a [NodeId],
    ) -> impl Iterator<Item = (&'a str, Notice)> {
        let computed = nodes
            .iter()
            .filter_map(|id| Some((&graph[*id], &self.computed.get(id)?.1)));
        computed.flat_map(|(node, computed)| {
            computed.1.iter().map(|notice| {
                let text = match node.op {
                    Op::Model(..) => notice.text.clone(),
                    Op::Carry(..) if node.origin.text == node.origin.owner => notice.text.clone(),
                    _ => say!(
                        "projection-in-part",
                        part = code(&node.origin.text),
                        text = notice.text
                    ),
                };
                (
                    &*node.origin.owner,
                    Notice {
                        level: notice.level,
                        text,
                    },
                )
            })
        })
    }
}
