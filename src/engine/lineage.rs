//! Where results come from: the entries behind each, and what they know that could not be known at the time.

use std::collections::BTreeSet;

use indexmap::{IndexMap, IndexSet};
use serde_json::Value as Json;

use super::graph::{NodeId, Op};
use super::hindsight;
use super::program::{Entry, Program, Reading};
use crate::base::words::{all_of, code, suggest};
use crate::base::{Code, Problem};
use crate::library::{Basis, Fallback, Kind, kinds};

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
    pub fn label(&self) -> &'static str {
        match self {
            Self::Known => "",
            Self::RealTime => "real time",
            Self::HeldOut => "held out",
            Self::Frozen => "frozen fit",
            Self::InSample => "whole sample",
            Self::Future(_) => "reads the future",
        }
    }

    fn sentence(&self) -> String {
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
    pub fn gist(&self) -> String {
        ["kind", "file", "value"]
            .iter()
            .find_map(|key| self.options.get(*key))
            .map_or("written in the spec".to_owned(), option_text)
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
    fn nodes(&self, name: &str) -> Vec<NodeId> {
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
    pub(super) fn timings(&self) -> IndexMap<&str, Timing> {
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

    /// A branch for each entry that `name` uses. One that was drawn before is only named.
    fn tree<'a>(
        &'a self,
        name: &'a str,
        lead: (&str, &str),
        drawn: &mut IndexSet<&'a str>,
        lines: &mut Vec<String>,
    ) {
        const DEEPEST: usize = 160;
        let entry = &self.entries[name];
        let gist = if lead.1.len() < DEEPEST && drawn.insert(name) {
            code(entry.gist())
        } else {
            return lines.push(format!("{}{name} …", lead.0));
        };
        lines.push(format!("{}{name}  {gist}", lead.0));
        for (position, used) in entry.uses.iter().enumerate() {
            let (branch, trunk) = if position + 1 == entry.uses.len() {
                ("└─ ", "   ")
            } else {
                ("├─ ", "│  ")
            };
            self.tree(
                used,
                (
                    &format!("{}{branch}", lead.1),
                    &format!("{}{trunk}", lead.1),
                ),
                drawn,
                lines,
            );
        }
    }

    /// The files of a source, and those of its variables that are among the `needed` nodes, by their names there.
    fn origins(&self, reading: &Reading, needed: &[NodeId]) -> Vec<String> {
        let files = reading
            .inputs
            .iter()
            .map(|input| format!("File {}, SHA-256 {}.", code(&input.name), input.sha256));
        let variable = |node: &NodeId| {
            let name = self.graph[*node]
                .origin
                .text
                .split_once('.')?
                .1
                .trim_matches('`');
            let renamed = reading.options.rename.iter().find(|(_, new)| new == name);
            Some(renamed.map_or(code(name), |(old, _)| {
                format!("{} as {}", code(old), code(name))
            }))
        };
        let used: Vec<String> = reading
            .variables
            .iter()
            .filter(|node| needed.binary_search(node).is_ok())
            .filter_map(variable)
            .collect();
        let what = reading
            .options
            .variable
            .as_ref()
            .map_or("Columns used".to_owned(), |column| {
                format!("Rows used, by {}", code(column))
            });
        files
            .chain((!used.is_empty()).then(|| format!("{what}: {}.", all_of(used))))
            .collect()
    }

    /// Fails unless `output` is one of the entry's.
    fn check_output(&self, name: &str, output: &str) -> Result<Option<&'static str>, Problem> {
        let declared = || {
            self.entries[name]
                .kind()
                .into_iter()
                .flat_map(Kind::declared_outputs)
        };
        let nodes = self.nodes(name);
        let planned = nodes
            .iter()
            .map(|node| &self.graph[*node])
            .flat_map(|node| match node.op {
                Op::Data { .. } => node
                    .origin
                    .text
                    .split_once('.')
                    .map(|(_, variable)| variable.trim_matches('`'))
                    .into_iter()
                    .collect(),
                Op::Model(..) => node.ty.parts().into_iter().map(|(name, _)| name).collect(),
                _ => Vec::new(),
            });
        let known: IndexSet<&str> = planned
            .chain(declared().map(|output| output.name))
            .chain(self.entries[name].kind().map(|_| "summary"))
            .collect();
        if !known.contains(output) {
            return Err(Problem::new(
                Code::UnknownName,
                format!("{} gives no {}", code(name), code(output)),
            )
            .help(suggest(output, "outputs", known)));
        }
        Ok(declared()
            .find(|declared| declared.name == output)
            .map(|declared| declared.doc))
    }

    /// In words: the entries behind `wanted`, which may be one output of a model, with every option in force.
    pub fn explain(&self, wanted: &str) -> Result<String, Problem> {
        let (name, output) = wanted
            .split_once('.')
            .map_or((wanted, None), |(name, output)| {
                (name, Some(output.trim_matches('`')))
            });
        let unknown = || {
            Problem::new(
                Code::UnknownName,
                format!("the spec has no entry {}", code(name)),
            )
            .help(suggest(
                name,
                "entries",
                self.entries.keys().map(String::as_str),
            ))
        };
        let name = self
            .entries
            .get_key_value(name)
            .ok_or_else(unknown)?
            .0
            .as_str();
        let meaning = output
            .map(|output| self.check_output(name, output))
            .transpose()?
            .flatten();
        let timings = self.timings();
        let needed = self.graph.behind(self.nodes(name));
        let mut lines: Vec<String> = meaning
            .map(|meaning| format!("{wanted}: {meaning}\n"))
            .into_iter()
            .collect();
        self.tree(name, ("", ""), &mut IndexSet::new(), &mut lines);
        for name in behind(&self.entries, [name]).into_iter().rev() {
            let entry = &self.entries[name];
            let is_default = |key: &str, value: &Json| {
                let param = entry
                    .kind()
                    .and_then(|kind| kind.params().find(|param| param.name == key));
                param.is_some_and(
                    |param| matches!(param.fallback, Fallback::Default(text) if value == text),
                )
            };
            let options = entry.options.iter().map(|(key, value)| {
                format!(
                    "{key}: {}{}",
                    option_text(value),
                    if is_default(key, value) {
                        "  (the default)"
                    } else {
                        ""
                    }
                )
            });
            let origins = self
                .readings
                .get(name)
                .map(|reading| self.origins(reading, &needed))
                .unwrap_or_default();
            let timing = ["series", "models"]
                .contains(&entry.section.as_str())
                .then(|| timings[name].sentence());
            lines.push(format!("\n{name}, under `{}`", entry.section));
            lines.extend(
                options
                    .chain(origins)
                    .chain(entry.kind().map(|kind| kind.method.text()))
                    .chain(timing)
                    .map(|line| format!("  {line}")),
            );
        }
        Ok(lines.join("\n"))
    }
}
