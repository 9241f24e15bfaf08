//! Resolving names, checking types and building the graph, with every error found in one pass.

mod approval;
mod bind;
mod call;
mod criterion;
mod entities;
mod equations;
mod expression;
mod follow;
mod functions;
mod grid;
mod keys;
mod labels;
mod lists;
mod look;
mod lookup;
mod model;
mod names;
mod outline;
mod pages;
mod prelude;
mod question;
mod shocks;
mod spelled;
mod survey;
mod term;
mod world;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use serde_json::Value as Json;

pub use self::question::question;
pub use self::survey::{Fact, Survey, survey};
use self::term::{Scope, Term};
use self::world::Worlds;
use super::graph::{Graph, Node, NodeId, Op, Origin};
use super::program::{Check, Earlier, Entry, Program, SourceUse};
use super::{Folders, Remark, hindsight, misfits};
use crate::base::inputs::Inputs;

use crate::base::{Code, Notice, say};
use crate::library::Type;
use crate::sources::{self, Source, SourceOptions};
use crate::spec::{
    Diagnostic, Diagnostics, Document, Expr, Reported, Section, Severity, Span, Yaml,
};

type Resolved<T = Term> = Result<T, Reported>;

struct Compiler<'a> {
    document: &'a Document,
    diagnostics: &'a mut Diagnostics,
    graph: Graph,
    sources: BTreeMap<&'a str, Resolved<Source>>,
    /// The node of each variable that was read, by its source and position.
    variables: BTreeMap<(&'a str, usize), Resolved<NodeId>>,
    inputs: &'a dyn Inputs,
    folders: &'a dyn Folders,
    earlier: Vec<Earlier>,
    worlds: Worlds<'a>,
    /// Warnings that have a place, each with the name of its entry.
    warnings: Vec<(String, Diagnostic)>,
    /// The names being resolved, each with the place that asked for it.
    waiting: Vec<(&'a str, Span)>,
    /// The spec's own functions, by their names.
    functions: BTreeMap<&'a str, Resolved<Arc<functions::Parsed>>>,
    /// The entries of the functions whose bodies are being resolved.
    calling: Vec<&'a str>,
    /// The names of the functions that have been called.
    called: BTreeSet<&'a str>,
    is_in_equation: bool,
    uses: BTreeMap<&'a str, IndexSet<&'a str>>,
    options: BTreeMap<&'a str, IndexMap<String, Json>>,
    /// Expressions that are being resolved, and that have been.
    depth: usize,
    expanded: usize,
    /// Set once a limit is passed, so that it is reported once and the rest fails at once.
    exhausted: Option<Reported>,
}

impl<'a> Compiler<'a> {
    fn new(
        document: &'a Document,
        inputs: &'a dyn Inputs,
        folders: &'a dyn Folders,
        cache: Option<&Arc<sources::Cache>>,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        let mut sources = BTreeMap::new();
        let mut names = Vec::new();
        let mut readable = Vec::new();
        for definition in document.section(Section::Data) {
            match SourceOptions::read(definition, document, diagnostics) {
                Ok(options) => {
                    names.push(&*definition.name.text);
                    readable.push(options);
                }
                Err(reported) => _ = sources.insert(&*definition.name.text, Err(reported)),
            }
        }
        sources.extend(names.into_iter().zip(sources::load_all(
            &readable,
            inputs,
            cache,
            diagnostics,
        )));
        Self {
            document,
            diagnostics,
            graph: Graph::default(),
            sources,
            variables: BTreeMap::new(),
            inputs,
            folders,
            earlier: Vec::new(),
            worlds: Worlds::default(),
            warnings: Vec::new(),
            waiting: Vec::new(),
            functions: BTreeMap::new(),
            calling: Vec::new(),
            called: BTreeSet::new(),
            is_in_equation: false,
            uses: BTreeMap::new(),
            options: BTreeMap::new(),
            depth: 0,
            expanded: 0,
            exhausted: None,
        }
    }

    fn fail<T>(&mut self, diagnostic: Diagnostic) -> Resolved<T> {
        Err(self.diagnostics.report(diagnostic))
    }

    /// Fails with an error that has one place.
    fn refuse<T>(
        &mut self,
        fault: Code,
        span: Span,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Resolved<T> {
        self.fail(Diagnostic::error(fault, message).at(span).help(hint))
    }

    fn origin(&self, text: impl Into<Arc<str>>, span: Span) -> Origin {
        let owner = self.waiting.last().map_or("", |(name, _)| name).into();
        Origin {
            owner,
            text: text.into(),
            span,
            arguments: Vec::new(),
        }
    }

    fn constant(&mut self, number: f64, span: Span) -> NodeId {
        self.graph.add(Node::new(
            Op::Constant(number),
            Type::Number(Some(number)),
            self.origin("", span),
        ))
    }

    /// Adds a further place to each error that `resolve` reports.
    fn labelling<T>(&mut self, span: Span, label: &str, resolve: impl FnOnce(&mut Self) -> T) -> T {
        let others = std::mem::take(self.diagnostics);
        let result = resolve(self);
        let own = std::mem::replace(self.diagnostics, others);
        let labelled = |found: &Diagnostic| {
            if found.labels.len() < 6 {
                found.clone().label(span, label)
            } else {
                found.clone()
            }
        };
        // A function that is called twenty times would tell of one mistake twenty times.
        let place = |found: &Diagnostic| (found.labels.first().map(|(span, _)| *span), found.code);
        let is_told = |found: &Diagnostic| {
            found.severity == Severity::Error
                && !self.calling.is_empty()
                && self
                    .diagnostics
                    .iter()
                    .any(|told| place(told) == place(found))
        };
        let untold: Vec<Diagnostic> = own
            .iter()
            .filter(|found| !is_told(found))
            .map(labelled)
            .collect();
        self.diagnostics.report_all(untold);
        result
    }

    /// Resolves what has no name of its own on behalf of `owner`.
    fn within<T>(&mut self, owner: &'a str, span: Span, resolve: impl FnOnce(&mut Self) -> T) -> T {
        self.waiting.push((owner, span));
        let result = resolve(self);
        self.waiting.pop();
        result
    }

    fn check(&mut self, yaml: &Yaml) -> Resolved<Check> {
        let expr = self.parsed(yaml)?;
        let node = self.operand(&expr, &Scope::default(), "a check")?;
        Ok(Check {
            text: expr.to_string(),
            node,
        })
    }

    fn note_options(&mut self, key: &str, value: Json) {
        if let Some((name, _)) = self.waiting.last().filter(|_| self.worlds.is_actual()) {
            self.options
                .entry(name)
                .or_default()
                .insert(key.to_owned(), value);
        }
    }

    fn note_expression(&mut self, key: &str, expr: &Expr) {
        self.note_options(key, spelled::out(expr).to_string().into());
    }

    fn entries(&mut self) -> IndexMap<String, Entry> {
        let entry = |(name, definition): (&String, &crate::spec::Definition)| {
            let uses = self
                .uses
                .remove(name.as_str())
                .into_iter()
                .flatten()
                .map(str::to_owned)
                .collect();
            let options = match self.sources.get(name.as_str()) {
                Some(Ok(source)) => spelled::source(&source.options),
                _ => self.options.remove(name.as_str()).unwrap_or_default(),
            };
            (
                name.clone(),
                Entry {
                    section: definition.section.key().to_owned(),
                    uses,
                    options,
                },
            )
        };
        let mut entries: IndexMap<String, Entry> =
            self.document.definitions.iter().map(entry).collect();
        entries.extend(self.function_entries());
        entries
    }

    /// What was read of each source. It adds what reading them noticed to `remarks`.
    fn readings(&self, remarks: &mut Vec<Remark>) -> IndexMap<String, SourceUse> {
        let reading = |name: &'a str| {
            let source = self.sources.get(name)?.as_ref().ok()?;
            remarks.extend(
                source
                    .notices
                    .iter()
                    .map(|notice| Remark::new(name, notice)),
            );
            let variables = self
                .variables
                .range((name, 0)..(name, usize::MAX))
                .filter_map(|(_, node)| node.ok())
                .collect();
            Some((
                name.to_owned(),
                SourceUse {
                    options: source.options.clone(),
                    inputs: source.inputs.clone(),
                    variables,
                },
            ))
        };
        self.document
            .section(Section::Data)
            .map(|source| &*source.name.text)
            .filter_map(reading)
            .collect()
    }
}

/// Reads the sources and resolves every entry. Deep specs need a deep stack.
pub fn compile(
    document: &Document,
    inputs: &dyn Inputs,
    folders: &dyn Folders,
    diagnostics: &mut Diagnostics,
) -> Resolved<Program> {
    program(&mut Compiler::new(
        document,
        inputs,
        folders,
        None,
        diagnostics,
    ))
}

fn program(compiler: &mut Compiler) -> Resolved<Program> {
    let document = compiler.document;
    compiler.parse_functions();
    let mut results = IndexMap::new();
    let mut lists = IndexMap::new();
    for (name, definition) in document
        .definitions
        .iter()
        .filter(|(_, definition)| definition.section != Section::Data)
    {
        match compiler.named(name, definition.name.span) {
            Ok(Term::Node(node)) if definition.section != Section::Params => {
                _ = results.insert(name.clone(), node)
            }
            Ok(Term::List(members)) => {
                let nodes = members.iter().filter_map(|member| {
                    if let Term::Node(node) = member.term {
                        Some(node)
                    } else {
                        None
                    }
                });
                lists.insert(
                    name.clone(),
                    nodes
                        .chain(members.iter().flat_map(|member| member.guards.clone()))
                        .collect(),
                );
            }
            _ => {}
        }
    }
    let checks: Vec<_> = document
        .checks
        .iter()
        .map(|check| compiler.within("checks", check.span, |compiler| compiler.check(check)))
        .collect();
    let outline = compiler.outline();
    let mut remarks: Vec<Remark> = document
        .notices
        .iter()
        .map(|notice| Remark::new("", notice))
        .collect();
    let entries = compiler.entries();
    let readings = compiler.readings(&mut remarks);
    let survivors = crate::engine::survivors::warnings(&compiler.graph, &readings);
    let misfits = misfits::warnings(&compiler.graph, &readings);
    let found = hindsight::warnings(&compiler.graph, &results)
        .into_iter()
        .chain(misfits)
        .chain(survivors);
    for (model, warning) in found.chain(std::mem::take(&mut compiler.warnings)) {
        let remark = Remark {
            placed: true,
            ..Remark::new(&model, &Notice::warning(warning.words()))
        };
        // A model has a node in each world, and each may raise the same warning.
        if !remarks.contains(&remark) {
            remarks.push(remark);
        }
        compiler.diagnostics.report(warning);
    }
    compiler.diagnostics.check()?;
    if results.is_empty()
        && checks.is_empty()
        && outline.sketches.is_empty()
        && outline.pack.blocks.is_empty()
    {
        remarks.push(Remark::new(
            "",
            &Notice::warning(say!("check-computes-nothing")),
        ));
    }
    let checks = checks.into_iter().collect::<Resolved<_>>()?;
    Ok(Program {
        graph: std::mem::take(&mut compiler.graph),
        seed: document.seed,
        entries,
        results,
        lists,
        report: spelled::report(document),
        checks,
        readings,
        outline,
        earlier: std::mem::take(&mut compiler.earlier),
        remarks,
    })
}
