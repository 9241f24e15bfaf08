//! A spec that has passed its checks and is ready to run.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::graph::{Graph, Node, NodeId, Op};
use super::pack::Pack;
use super::remark::Remark;
use super::reviews::Review;
use crate::base::inputs::Input;
use crate::library::{Item, Label, Style};
use crate::panel::{Period, Table};
use crate::sources::SourceOptions;

/// One named entry as the engine understood it, with every default filled in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// `params`, `data`, `series`, `models`, or `functions` for one whose name ends in `()`.
    pub section: String,
    /// The names that it refers to.
    pub uses: Vec<String>,
    /// A source's keys, a model's options, or under `value` an expression.
    pub options: IndexMap<String, Json>,
}

pub struct Check {
    pub text: String,
    pub node: NodeId,
}

/// A source, and the variables that the spec reads from it.
pub struct SourceUse {
    pub options: SourceOptions,
    pub inputs: Vec<Arc<Input>>,
    pub variables: Vec<NodeId>,
}

/// A chart that the author asked for.
pub struct Sketch {
    pub title: String,
    pub unit: String,
    pub note: String,
    pub lines: Vec<(Arc<str>, NodeId)>,
}

/// A section of the report.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Model(String),
    Charts,
    Series,
    Warnings,
    Checks,
    Methods,
    Data,
    Provenance,
}

impl Part {
    /// The sections besides the models', in their usual order.
    pub const NAMED: [(&str, Self); 7] = [
        ("charts", Self::Charts),
        ("series", Self::Series),
        ("warnings", Self::Warnings),
        ("checks", Self::Checks),
        ("methods", Self::Methods),
        ("data", Self::Data),
        ("provenance", Self::Provenance),
    ];
}

/// What the `report` key says, with its defaults.
#[derive(Default)]
pub struct Outline {
    pub title: String,
    /// The name of the spec's file, for the report of one that has no title.
    pub untitled: Option<String>,
    pub introduction: Vec<String>,
    pub parts: Vec<Part>,
    pub sketches: Vec<Sketch>,
    pub style: Style,
    /// The nodes that the style's labels name.
    pub labelled: BTreeMap<NodeId, Label>,
    /// The short names of sources.
    pub sources: BTreeMap<String, String>,
    pub pack: Pack,
    pub has_separate_annex: bool,
    pub reviews: Vec<Review>,
}

/// A run that a `changes` block looks back to.
pub struct Earlier {
    /// As the spec writes it.
    pub path: String,
    pub program: Program,
    pub as_of: Option<Period>,
    /// The version that wrote it.
    pub engine: String,
}

/// An expression that is asked of a spec, ready to be computed.
pub struct Question {
    pub graph: Graph,
    pub seed: u64,
    pub items: Vec<Item<NodeId>>,
    pub is_list: bool,
}

pub struct Program {
    pub graph: Graph,
    pub seed: u64,
    pub entries: IndexMap<String, Entry>,
    /// The node of each entry of `series` that is a series or a number, and of each model.
    pub results: IndexMap<String, NodeId>,
    /// The nodes of the items of each entry that is a list.
    pub lists: IndexMap<String, Vec<NodeId>>,
    /// The `description` and the keys of `report`, as they were written.
    pub report: IndexMap<String, Json>,
    pub checks: Vec<Check>,
    pub readings: IndexMap<String, SourceUse>,
    pub outline: Outline,
    pub earlier: Vec<Earlier>,
    /// What checking noticed.
    pub remarks: Vec<Remark>,
}

impl Program {
    pub fn title(&self) -> &str {
        &self.outline.title
    }

    /// What the spec reads from a source, by the names it has there.
    pub fn variables(&self, source: &str) -> IndexMap<String, Table> {
        let nodes = self
            .readings
            .get(source)
            .into_iter()
            .flat_map(|reading| &reading.variables)
            .map(|node| &self.graph[*node]);
        let table = |node: &Node| match &node.op {
            Op::Data { series, .. } => Some((
                node.origin.text.to_string(),
                Table::of_series(series.clone()),
            )),
            _ => None,
        };
        nodes.filter_map(table).collect()
    }

    /// How many entries a section has.
    pub fn count(&self, section: &str) -> usize {
        self.entries
            .values()
            .filter(|entry| entry.section == section)
            .count()
    }
}
