//! What a reader of an older run needs to know of a result: which release added it, what it was computed with, and
//! how exact it is.

use std::collections::BTreeSet;

use super::graph::{NodeId, Op};
use super::program::Program;
use crate::base::Release;
use crate::library::Kind;
use crate::panel::Table;

/// What an entry is computed with.
#[derive(Default)]
pub struct Ingredients {
    /// The names of kinds and functions.
    pub steps: BTreeSet<&'static str>,
    /// The names of the files, in lower case.
    pub files: BTreeSet<String>,
}

fn first_release(kind: &Kind) -> Option<Release> {
    let releases = kind
        .declared_outputs()
        .map(|output| Release::parse(output.since));
    releases.flatten().min()
}

impl Program {
    fn kind_at(&self, node: NodeId) -> Option<&'static Kind> {
        match self.graph[node].op {
            Op::Model(kind, _) => Some(kind),
            _ => None,
        }
    }

    pub fn kind_of(&self, entry: &str) -> Option<&'static Kind> {
        self.kind_at(*self.results.get(entry)?)
    }

    /// No earlier release had all the kinds of the spec.
    pub fn earliest_release(&self) -> Release {
        let kinds = self.results.values().filter_map(|node| self.kind_at(*node));
        kinds
            .filter_map(first_release)
            .max()
            .unwrap_or(Release::FIRST)
    }

    /// The release that added an output of a model. One that a model hands on dates from the model that makes it.
    pub fn release_of(&self, entry: &str, output: &str) -> Release {
        let rerun = |node: &NodeId| {
            let option = self.graph[*node].rerun_options().next()?;
            option.arg.values().first().map(|of| **of)
        };
        let models = std::iter::successors(self.results.get(entry).copied(), rerun);
        models
            .filter_map(|node| self.kind_at(node))
            .flat_map(Kind::declared_outputs)
            .find(|declared| declared.name == output)
            .and_then(|declared| Release::parse(declared.since))
            .unwrap_or(Release::FIRST)
    }

    /// The table with the standard errors of an output that is sampled.
    pub fn errors_of(&self, entry: &str, output: &str) -> Option<String> {
        let mut sampled = self.kind_of(entry)?.sampled.iter();
        let errors = sampled
            .find(|sampled| sampled.output.name() == output)?
            .errors;
        Some(Table::stem(&format!("{entry}.{errors}")))
    }

    pub fn ingredients(&self, entry: &str) -> Ingredients {
        let behind = self.graph.behind(self.results.get(entry).copied());
        let step = |node: &NodeId| match self.graph[*node].op {
            Op::Model(kind, _) => Some(kind.name),
            Op::Call(function, _) => Some(function.name),
            _ => None,
        };
        let read = self.readings.values().filter(|reading| {
            reading
                .variables
                .iter()
                .any(|node| behind.binary_search(node).is_ok())
        });
        Ingredients {
            steps: behind.iter().filter_map(step).collect(),
            files: read
                .flat_map(|reading| &reading.inputs)
                .map(|input| input.name.to_lowercase())
                .collect(),
        }
    }
}
