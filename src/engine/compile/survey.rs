//! What checking a spec tells of its names, whether or not it has errors. Nothing is computed.

use std::collections::BTreeSet;
use std::sync::Arc;

use indexmap::IndexMap;

use std::collections::BTreeMap;

use super::prelude::*;
use super::program;
use crate::base::Notices;
use crate::base::inputs::Inputs;
use crate::base::words::count;
use crate::engine::Folders;
use crate::engine::graph::Graph;
use crate::panel::{PeriodRange, Word};
use crate::sources::{self, Source};
use crate::spec::Section;
use crate::spec::{Diagnostics, Document};

/// What is known of an entry, or of one of its parts.
#[derive(Clone, Default)]
pub struct Fact {
    /// Such as "a quarterly series".
    pub what: String,
    pub entities: Arc<BTreeSet<Entity>>,
    /// Each key with its values.
    pub keys: BTreeMap<Word, Arc<BTreeSet<Entity>>>,
    /// From the first period of the data behind it to their last.
    pub periods: Option<PeriodRange>,
    /// A source's variables, or a model's outputs.
    pub parts: IndexMap<String, Fact>,
    /// Whether it is a table, which no expression can use.
    pub is_table: bool,
    /// What reading a source noticed.
    pub notices: Notices,
}

impl Fact {
    fn plain(what: impl Into<String>) -> Self {
        Self {
            what: what.into(),
            ..Self::default()
        }
    }

    fn of_type(ty: &Type, periods: Option<PeriodRange>) -> Self {
        let output = |(name, output): (&String, &OutputType)| {
            let fact = match output {
                OutputType::Value(ty) | OutputType::Gathered(ty) => Self::of_type(ty, periods),
                OutputType::Kept(_) => Self::plain("a list"),
                OutputType::Table => Self {
                    is_table: true,
                    ..Self::plain("a table")
                },
            };
            (name.clone(), fact)
        };
        let mut fact = Self {
            periods,
            ..Self::plain(ty.to_string())
        };
        match ty {
            Type::Series(shape) => {
                (fact.entities, fact.keys) = (shape.entities.clone(), shape.keys.clone())
            }
            Type::Model(outputs) => fact.parts = outputs.iter().map(output).collect(),
            Type::Number(_) => {}
        }
        fact
    }
}

/// By the names of the entries that have no error.
pub type Survey = IndexMap<String, Fact>;

fn hull(one: PeriodRange, other: PeriodRange) -> PeriodRange {
    PeriodRange {
        first: std::cmp::min_by_key(one.first, other.first, |period| period.first_day()),
        last: std::cmp::max_by_key(one.last, other.last, |period| period.last_day()),
    }
}

/// The periods of the data behind each node.
fn periods_behind(graph: &Graph) -> Vec<Option<PeriodRange>> {
    let mut periods: Vec<Option<PeriodRange>> = Vec::new();
    for (_, node) in graph.iter() {
        let of_inputs = node
            .inputs()
            .into_iter()
            .filter_map(|input| periods[input.0]);
        periods.push(match &node.op {
            Op::Data { series, .. } => series.span().filter(|span| span.first != Period::EVERY),
            _ => of_inputs.reduce(hull),
        });
    }
    periods
}

impl Compiler<'_> {
    fn source_fact(&self, name: &str, source: &Source, of_node: &dyn Fn(NodeId) -> Fact) -> Fact {
        let variable = |position: usize| match self.variables.get(&(name, position)) {
            Some(Ok(node)) => of_node(*node),
            _ => Fact::plain("a variable"),
        };
        let names = source.variables().map(str::to_owned).enumerate();
        let parts: IndexMap<String, Fact> = names
            .map(|(position, name)| (name, variable(position)))
            .collect();
        let whole = if parts.is_empty() {
            variable(0)
        } else {
            Fact {
                periods: parts.values().filter_map(|part| part.periods).reduce(hull),
                ..Fact::plain(format!("a source of {}", count(parts.len(), "variable")))
            }
        };
        Fact {
            parts,
            notices: source.notices.clone(),
            ..whole
        }
    }

    /// Reads a variable of each source with keys, so that their values can be offered before anything uses it.
    fn read_keys(&mut self) {
        let reported = std::mem::take(self.diagnostics);
        for source in self.document.section(Section::Data) {
            let has_keys = source
                .body
                .entries("")
                .unwrap_or_default()
                .iter()
                .any(|(key, _)| ["keys", "by"].contains(&&*key.text));
            let variables = self.sources[&*source.name.text]
                .as_ref()
                .map_or(0, |own| own.variables().count().max(1));
            let _ = (0..variables)
                .rev()
                .filter(|_| has_keys)
                .find_map(|position| {
                    self.read_variable(&source.name.text, position, source.name.span)
                        .ok()
                });
        }
        *self.diagnostics = reported;
    }

    fn facts(&self) -> Survey {
        let periods = periods_behind(&self.graph);
        let of_node = |node: NodeId| Fact::of_type(&self.graph[node].ty, periods[node.0]);
        let fact = |name: &str| {
            if let Some(source) = self.sources.get(name) {
                return Some(self.source_fact(name, source.as_ref().ok()?, &of_node));
            }
            Some(
                match self.worlds.current.resolved.get(name)?.as_ref().ok()? {
                    Term::Node(node) => of_node(*node),
                    Term::List(members) if !members.is_empty() => Fact::plain(format!(
                        "a list of {}",
                        some_of(members.iter().map(|member| code(&member.label)))
                    )),
                    term => Fact::plain(self.describe(term)),
                },
            )
        };
        let names = self.document.definitions.keys();
        names
            .filter_map(|name| Some((name.clone(), fact(name)?)))
            .collect()
    }
}

/// Checks a spec as [`super::compile`] does, with its files read through `cache`.
pub fn survey(
    document: &Document,
    inputs: &dyn Inputs,
    folders: &dyn Folders,
    cache: &Arc<sources::Cache>,
    diagnostics: &mut Diagnostics,
) -> Survey {
    let mut compiler = Compiler::new(document, inputs, folders, Some(cache), diagnostics);
    if let Ok(program) = program(&mut compiler) {
        compiler.graph = program.graph;
    }
    compiler.read_keys();
    compiler.facts()
}
