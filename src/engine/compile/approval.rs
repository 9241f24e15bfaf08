//! An approved run: opening its folder, and checking that its fits suit this spec's models.

use std::collections::BTreeMap;
use std::path::Path;

use indexmap::{IndexMap, IndexSet};

use super::model::Subject;
use super::prelude::*;
use crate::base::{Text, say};

use crate::base::words::all_of;
use crate::engine::approved::{Approved, OpenedRun};
use crate::engine::graph::{Graph, Identity, Node};
use crate::library::{ApprovedRun, Days, Scope};
use crate::panel::Day;

/// For each node, its place among the `known` identities. That is the same for nodes of two specs that compute the same
/// thing from sources and models of the same names.
struct Meanings(BTreeMap<NodeId, NodeId>);

impl Meanings {
    fn behind(
        graph: &Graph,
        roots: impl IntoIterator<Item = NodeId>,
        known: &mut IndexSet<Identity>,
    ) -> Self {
        let mut meanings = BTreeMap::new();
        for id in graph.behind(roots) {
            let node = &graph[id];
            let meaning = match &node.op {
                Op::Carry(series, _) => meanings[series],
                Op::Model(..) => NodeId(
                    known
                        .insert_full(Identity::Named(node.origin.text.clone()))
                        .0,
                ),
                _ => NodeId(known.insert_full(node.identity(|input| meanings[&input])).0),
            };
            meanings.insert(id, meaning);
        }
        Self(meanings)
    }
}

/// A model's options, as they can be compared with those in another spec.
struct Comparable {
    /// With every series blank but for its label in a list.
    settings: Args<Option<f64>>,
    whole: Args<NodeId>,
}

impl Comparable {
    fn of(model: &Node, graph: &Graph, meanings: &Meanings) -> Option<Self> {
        let args = model.args()?;
        Some(Self {
            settings: args.map(|input| graph[*input].ty.known().filter(|number| !number.is_nan())),
            whole: args.map(|input| meanings.0[input]),
        })
    }
}

/// The options in which two models of one kind differ. The sample and the entities may.
fn differing<V: PartialEq>(one: &Args<V>, other: &Args<V>) -> Text {
    let mut names: Vec<&str> = one
        .entries()
        .iter()
        .chain(other.entries())
        .map(|entry| entry.param.name)
        .collect();
    names.sort_unstable();
    names.dedup();
    names.retain(|name| {
        Scope::PARAMS.iter().all(|param| param.name != *name) && one.get(name) != other.get(name)
    });
    all_of(names.into_iter().map(code))
}

/// Of the sources behind these models, as far as the run could see.
fn last_day(run: &OpenedRun, models: impl Iterator<Item = NodeId>) -> Day {
    let graph = &run.program.graph;
    let end = |id: NodeId| match &graph[id].op {
        Op::Data { series, .. } => series.span().map(|span| span.last.last_day()),
        _ => None,
    };
    let last = graph
        .behind(models)
        .into_iter()
        .filter_map(end)
        .max()
        .unwrap_or(Days::ALL.last);
    run.as_of.map_or(last, |as_of| last.min(as_of.last_day()))
}

impl<'a> Compiler<'a> {
    /// The option before its folder is opened. Its text is the folder's own name, without those above it,
    /// which differ between machines.
    pub(super) fn folder(&mut self, yaml: &Yaml, what: &str) -> Resolved<(Arg<NodeId>, String)> {
        let plain = self.plain(yaml)?;
        let path = self
            .diagnostics
            .absorb(plain.scalar(what))?
            .text
            .trim()
            .replace('\\', "/");
        let name = path
            .trim_end_matches('/')
            .rsplit('/')
            .next()
            .unwrap_or_default();
        let unopened = ApprovedRun {
            manifest_sha256: String::new(),
            signers: Vec::new(),
            last_day: Days::ALL.last,
        };
        Ok((Arg::Folder(unopened), name.to_owned()))
    }

    pub(super) fn approved_run(
        &mut self,
        of: &Subject<'a>,
        base: &Path,
        yaml: &Yaml,
    ) -> Resolved<(Approved, ApprovedRun)> {
        let plain = self.plain(yaml)?;
        let path = self
            .diagnostics
            .absorb(plain.scalar(""))?
            .text
            .trim()
            .replace('\\', "/");
        let mut own = self.graph.behind(of.nodes.iter().copied());
        own.retain(|id| {
            let node = &self.graph[*id];
            matches!(node.op, Op::Model(kind, _) if kind.can_be_frozen())
                && node.what_if.held.is_none()
        });
        let names: Vec<&str> = own
            .iter()
            .map(|id| &*self.graph[*id].origin.owner)
            .collect();
        let opened = self
            .folders
            .open("approved run", of.owner, base, Path::new(&path), &names);
        let run = self
            .diagnostics
            .absorb(opened.map_err(|problem| Diagnostic::from(problem).at(yaml.span)))?;

        let theirs = &run.program.graph;
        let mut known = IndexSet::new();
        let own_meanings = Meanings::behind(&self.graph, own.iter().copied(), &mut known);
        let mut models = IndexMap::new();
        let mut errors = Vec::new();
        for model in own.iter().map(|id| &self.graph[*id]) {
            let name = &model.origin.owner;
            let Op::Model(kind, _) = model.op else {
                continue;
            };
            let is_alike = |id: &&NodeId| matches!(theirs[**id].op, Op::Model(other, _) if other.name == kind.name);
            let Some(&approved) = run.program.results.get(&**name).filter(is_alike) else {
                let message = format!(
                    "the approved run has no `{}` model called {}",
                    kind.name,
                    code(name)
                );
                errors.push(
                    Diagnostic::error(Code::UnknownName, message)
                        .at(yaml.span)
                        .help("models are matched by their names"),
                );
                continue;
            };
            models.insert(name.to_string(), approved);
            let here = Comparable::of(model, &self.graph, &own_meanings);
            let there = Comparable::of(
                &theirs[approved],
                theirs,
                &Meanings::behind(theirs, [approved], &mut known),
            );
            let Some((here, there)) = here.zip(there) else {
                continue;
            };
            let settings = differing(&here.settings, &there.settings);
            let series = differing(&here.whole, &there.whole);
            if !settings.is_empty() {
                let message = format!(
                    "{} differs from the approved model in {settings}, so that fit does not suit it",
                    code(name)
                );
                let hint = "write it as the approved run does; `macropru explain` on that folder shows how";
                errors.push(
                    Diagnostic::error(Code::ConflictingKeys, message)
                        .at(model.origin.span)
                        .help(hint),
                );
            } else if !series.is_empty() && self.worlds.is_actual() {
                let message = say!("check-approved-series", series, name = code(name));
                let warning = Diagnostic::warning(
                    Code::ConflictingKeys,
                    message,
                    say!("check-approved-series-hint"),
                )
                .at(model.origin.span);
                self.warnings.push((of.owner.to_owned(), warning));
            }
        }
        if !errors.is_empty() {
            return Err(self.diagnostics.report_all(errors));
        }
        let facts = ApprovedRun {
            manifest_sha256: run.manifest_sha256.clone(),
            signers: run.signers.clone(),
            last_day: last_day(&run, models.values().copied()),
        };
        Ok((Approved::new(run, models), facts))
    }
}
