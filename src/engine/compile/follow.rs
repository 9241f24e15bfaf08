//! A scenario's `follow`: sources whose variables take the values of another source.

use std::collections::BTreeSet;

use super::model::Subject;
use super::prelude::*;
use crate::base::words::all_of;
use crate::base::{Text, say};
use crate::engine::graph::Node;

/// One entry of `follow`.
#[derive(Clone, Copy)]
pub struct Followed<'a> {
    pub source: &'a str,
    pub path: &'a str,
    span: Span,
}

impl<'a> Compiler<'a> {
    fn source_named(&mut self, name: &Scalar) -> Resolved<&'a str> {
        let definitions = &self.document.definitions;
        if let Some(found) = definitions
            .get(name.text.trim())
            .filter(|found| found.section == Section::Data)
        {
            return self.sources[&*found.name.text]
                .as_ref()
                .map(|_| &*found.name.text)
                .map_err(|failed| *failed);
        }
        let sources = definitions
            .values()
            .filter(|found| found.section == Section::Data)
            .map(|found| &*found.name.text);
        let hint = format!(
            "{}; to replace one series, use `shocks`",
            suggest(&name.text, "sources", sources)
        );
        self.refuse(
            Code::UnknownName,
            name.span,
            format!("there is no source {}", code(&name.text)),
            hint,
        )
    }

    pub(super) fn followed(&mut self, yaml: &Yaml) -> Resolved<Vec<Followed<'a>>> {
        let entries = self
            .diagnostics
            .absorb(yaml.entries("`follow`").map_err(|error| {
                error.help("write `follow: {macro: severe}`, with the names of two sources")
            }))?;
        let entry = |(source, path): &(Scalar, Yaml)| {
            let path = self
                .diagnostics
                .absorb(path.scalar("the source to follow"))?;
            let followed = Followed {
                source: self.source_named(source)?,
                path: self.source_named(path)?,
                span: path.span,
            };
            if followed.source == followed.path {
                return self.refuse(
                    Code::ConflictingKeys,
                    path.span,
                    "a source cannot follow itself",
                    "name the source that has the scenario",
                );
            }
            Ok(followed)
        };
        entries
            .iter()
            .map(entry)
            .collect::<Vec<_>>()
            .into_iter()
            .collect()
    }

    /// The variable of `path` that has the name of the one at `position` in `source`, in the spec or in its file.
    fn counterpart(
        &mut self,
        source: &str,
        position: usize,
        path: &str,
    ) -> Option<Resolved<NodeId>> {
        let (own, other) = (
            self.sources[source].as_ref().ok()?,
            self.sources[path].as_ref().ok()?,
        );
        let found = match own.name(position) {
            None => other.name(0).is_none().then_some(0)?,
            Some(name) => {
                let in_file = own
                    .options
                    .rename
                    .iter()
                    .filter(|(_, renamed)| renamed == name)
                    .map(|(original, _)| original.as_str());
                [name]
                    .into_iter()
                    .chain(in_file)
                    .find_map(|name| other.find(name).ok())?
            }
        };
        Some(self.read_variable(path, found, self.document.definitions[path].name.span))
    }

    /// A `variable` of a source, joined to the innermost of the paths that it follows in the current world.
    pub(super) fn joined(
        &mut self,
        variable: NodeId,
        source: &str,
        position: usize,
    ) -> Resolved<NodeId> {
        let paths = self
            .worlds
            .premises
            .followed
            .get(source)
            .cloned()
            .unwrap_or_default();
        let Some(path) = paths
            .iter()
            .rev()
            .find_map(|path| self.counterpart(source, position, path))
            .transpose()?
        else {
            return Ok(variable);
        };
        let mut args = Args::default();
        for (param, node) in functions::FOLLOW.params.iter().zip([variable, path]) {
            args.push(param, Arg::One(node), self.graph[node].origin.text.clone());
        }
        let origin = Origin {
            span: self.graph[path].origin.span,
            ..self.graph[variable].origin.clone()
        };
        let ty = self.graph[variable].ty.clone();
        let shape = ty.shape().expect("a variable is a series").clone();
        self.plan(&args, shape, &origin, functions::FOLLOW.plan, |_| ())?;
        Ok(self
            .graph
            .add(Node::new(Op::Call(&functions::FOLLOW, args), ty, origin)))
    }

    /// The variables of a source behind these nodes, with their positions. A model needs no future for its target.
    pub(super) fn driving_variables(&self, source: &str, nodes: &[NodeId]) -> Vec<(usize, NodeId)> {
        let mut behind = BTreeSet::new();
        let mut waiting = nodes.to_vec();
        while let Some(id) = waiting.pop() {
            if behind.insert(id) {
                let node = &self.graph[id];
                let mut inputs = node.inputs();
                for target in node
                    .learnt()
                    .filter(|_| node.has_own_lags())
                    .into_iter()
                    .flat_map(|entry| entry.arg.values())
                {
                    inputs.retain(|input| input != target);
                }
                waiting.extend(inputs);
            }
        }
        let own = self
            .variables
            .iter()
            .filter(|((owner, _), _)| *owner == source);
        own.filter_map(|((_, position), node)| Some((*position, node.ok()?)))
            .filter(|(_, node)| behind.contains(node))
            .collect()
    }

    /// The last period of the path. Names the variables behind `of` that it lacks, and those that end before the others.
    pub(super) fn end_of_path(
        &mut self,
        Followed { source, path, span }: Followed,
        of: &Subject,
        until: Option<Period>,
    ) -> Resolved<Option<Period>> {
        let variables = self.driving_variables(source, &of.nodes);
        let (mut lacking, mut ends) = (Vec::new(), Vec::new());
        for (position, variable) in &variables {
            let name = code(&self.graph[*variable].origin.text);
            match self
                .counterpart(source, *position, path)
                .transpose()?
                .map(|node| &self.graph[node].op)
            {
                Some(Op::Data { series, .. }) => {
                    let end = |(entity, track): (&Entity, &crate::panel::Track)| {
                        Some((
                            name.clone(),
                            entity.clone(),
                            series.frequency().period(*track.periods().last()?),
                        ))
                    };
                    ends.extend(series.tracks().filter_map(end));
                }
                _ => lacking.push(name),
            }
        }
        let last = ends
            .iter()
            .map(|(.., end)| *end)
            .max_by_key(|end| end.last_day());
        // In another scenario's world, the nodes behind `of` are no longer the variables as they were read.
        if !self.worlds.is_actual() {
            return Ok(last);
        }
        if variables.is_empty() {
            return self.refuse(
                Code::ConflictingKeys,
                span,
                format!("nothing in `of` responds to {}", code(source)),
                "name the source of the predictors",
            );
        }
        let lacks = say!(
            "check-path-lacks",
            path = code(path),
            lacking = all_of(&lacking)
        );
        let Some(last) = last else {
            return self.refuse(
                Code::UnknownName,
                span,
                lacks,
                "give its variables the same names, with `rename`",
            );
        };
        let mut warn = |message: Text, hint: Text| {
            self.warnings.push((
                of.owner.to_owned(),
                Diagnostic::warning(Code::ScenarioIncomplete, message, hint).at(span),
            ))
        };
        if !lacking.is_empty() {
            warn(lacks, say!("check-path-lacks-hint"));
        }
        let early = some_of(
            ends.iter()
                .filter(|(.., end)| *end != last)
                .map(|(name, entity, end)| say!("check-name-at", name, place = entity.at(end))),
        );
        if !early.is_empty() {
            warn(
                say!("check-path-ragged", path = code(path), last, early),
                say!("check-path-ragged-hint"),
            );
        }
        if let Some(until) = until.filter(|until| until.last_day() > last.last_day()) {
            warn(
                say!("check-path-carried", path = code(path), last, until),
                say!("check-path-carried-hint"),
            );
        }
        Ok(Some(last))
    }
}
