//! Where results come from: the entries behind each, and what they know that could not be known at the time.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use serde_json::Value as Json;

use super::graph::NodeId;
use super::hindsight;
use super::program::{Entry, Program};
use crate::base::words::code;
use crate::base::{Text, say};
use crate::library::{Basis, Kind, kinds};

/// `names` and all that they use, each after those that it uses. A manifest's entries may hold a cycle.
pub fn behind<'a>(
    entries: &'a IndexMap<String, Entry>,
    names: impl IntoIterator<Item = &'a str>,
) -> Vec<&'a str> {
    let mut seen = BTreeSet::new();
    let mut order = Vec::new();
    for name in names {
        let mut waiting = vec![(name, false)];
        while let Some((name, is_ready)) = waiting.pop() {
            if is_ready {
                order.push(name);
            } else if seen.insert(name) {
                waiting.push((name, true));
                waiting.extend(
                    entries
                        .get(name)
                        .into_iter()
                        .flat_map(|entry| entry.uses.iter().rev())
                        .map(|used| (used.as_str(), false)),
                );
            }
        }
    }
    order
}

/// How an entry's value at a date depends on later data.
#[derive(Clone, Debug, PartialEq)]
pub enum Timing {
    Known,
    RealTime,
    HeldOut,
    Frozen,
    InSample,
    /// With the call that reads it.
    Future(String),
}

impl Timing {
    pub fn label(&self) -> Text {
        match self {
            Self::Known => Text::new(),
            Self::RealTime => say!("timing-real-time"),
            Self::HeldOut => say!("timing-held-out"),
            Self::Frozen => say!("timing-frozen-fit"),
            Self::InSample => say!("timing-whole-sample"),
            Self::Future(_) => say!("timing-reads-the-future"),
        }
    }

    pub fn sentence(&self) -> String {
        match self {
            Self::Known => "It does not read the future.".to_owned(),
            Self::RealTime => {
                "It does not read the future: each value comes from a run on the data of its time."
                    .to_owned()
            }
            Self::HeldOut => {
                "Each value comes from a fit that did not see the target there, but saw later years.".to_owned()
            }
            Self::Frozen => {
                "It rests on a frozen fit, so its values have hindsight only up to that fit's date.".to_owned()
            }
            Self::InSample => {
                "It rests on estimates from the whole sample, so its earlier values have hindsight."
                    .to_owned()
            }
            Self::Future(call) => format!("It reads the future, through {}.", code(call)),
        }
    }
}

impl Entry {
    pub fn kind(&self) -> Option<&'static Kind> {
        kinds::find(self.options.get("kind")?.as_str()?)
    }

    /// Its kind, its expression or its file.
    pub fn gist(&self) -> Option<String> {
        ["kind", "file", "value"]
            .iter()
            .find_map(|key| self.options.get(*key))
            .map(option_text)
    }
}

/// An option's value as a spec would write it.
pub fn option_text(value: &Json) -> String {
    match value {
        Json::Null => "none".to_owned(),
        Json::String(text) => text.clone(),
        Json::Array(items) => format!(
            "[{}]",
            items.iter().map(option_text).collect::<Vec<_>>().join(", ")
        ),
        Json::Object(entries) => format!(
            "{{{}}}",
            entries
                .iter()
                .map(|(key, value)| format!("{key}: {}", option_text(value)))
                .collect::<Vec<_>>()
                .join(", ")
        ),
        other => other.to_string(),
    }
}

impl Program {
    /// The nodes that an entry stands for.
    pub fn nodes(&self, name: &str) -> Vec<NodeId> {
        let listed = self
            .lists
            .get(name)
            .or(self.readings.get(name).map(|reading| &reading.variables));
        self.results
            .get(name)
            .into_iter()
            .chain(listed.into_iter().flatten())
            .copied()
            .collect()
    }

    /// The timing of each entry.
    pub fn timings(&self) -> IndexMap<&str, Timing> {
        let leaks = hindsight::leaks(&self.graph);

        let timing = |name: &str| {
            let nodes = self.nodes(name);
            let leaking = nodes.iter().copied().find(|node| leaks[node.0].is_some());
            let route =
                std::iter::successors(leaking, |node| leaks[node.0].filter(|next| next != node));
            match (
                route.last(),
                nodes
                    .iter()
                    .map(|node| self.graph.knowledge(*node).basis)
                    .max(),
            ) {
                (Some(cause), _) => Timing::Future(self.graph[cause].origin.text.to_string()),
                (None, Some(Basis::InSample)) => Timing::InSample,
                (None, Some(Basis::Frozen)) => Timing::Frozen,
                (None, Some(Basis::HeldOut)) => Timing::HeldOut,
                (None, Some(Basis::RealTime)) => Timing::RealTime,
                _ => Timing::Known,
            }
        };
        self.entries
            .keys()
            .map(|name| (name.as_str(), timing(name)))
            .collect()
    }
}
