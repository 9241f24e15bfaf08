//! What names mean: entries, a source's variables and a model's outputs.

use super::prelude::*;
use super::world::Shocked;
use crate::base::say;
use crate::base::words::{all_of, nearest};
use crate::engine::graph::Node;
use crate::sources::{Variable, countries};
use crate::spec::{Definition, Node as YamlNode, Path, parse_item};

const LATER: &str = "correct the earlier errors, and the nearest name is suggested here too";

impl<'a> Compiler<'a> {
    /// The entry called `name`, which must exist, as asked for at `span`.
    pub(super) fn named(&mut self, name: &str, span: Span) -> Resolved {
        let definition: &'a Definition = &self.document.definitions[name];
        let name = &*definition.name.text;
        if let Some((user, _)) = self
            .waiting
            .last()
            .filter(|(user, _)| *user != name && self.worlds.is_actual())
        {
            self.uses.entry(user).or_default().insert(name);
            if let Some(function) = self.calling.last() {
                self.uses.entry(function).or_default().insert(name);
            }
        }
        if let Some(known) = self.worlds.current.resolved.get(name) {
            return known.clone();
        }
        if !self.worlds.current.pending.insert(name) && definition.section != Section::Data {
            let start = self
                .waiting
                .iter()
                .rposition(|(waiting, _)| *waiting == name);
            return self.cycle(start.unwrap_or(0), span);
        }
        // An entry means the same, whichever function or equation asks for it.
        let asking = (
            std::mem::take(&mut self.calling),
            std::mem::take(&mut self.is_in_equation),
        );
        let term = match self.shocked(Shocked::Series(name)) {
            Some(shocked) => shocked,
            None => self.within(name, span, |compiler| compiler.define(definition)),
        };
        (self.calling, self.is_in_equation) = asking;
        self.worlds.current.pending.remove(name);
        self.worlds.current.resolved.insert(name, term.clone());
        term
    }

    fn cycle(&mut self, start: usize, closing: Span) -> Resolved {
        let (first, _) = self.waiting[start];
        let links: Vec<(&str, Span)> = self.waiting[start + 1..]
            .iter()
            .copied()
            .chain([(first, closing)])
            .collect();
        let route: Vec<&str> = links.iter().take(12).map(|(name, _)| *name).collect();
        let through = if links.len() > 1 {
            format!(": {first} → {}", route.join(" → "))
        } else {
            String::new()
        };
        let error = Diagnostic::error(
            Code::Cycle,
            format!("{} depends on itself{through}", code(first)),
        );
        let error = links.iter().take(6).fold(error, |error, (name, span)| {
            error.label(*span, format!("needs {}", code(name)))
        });
        self.fail(error.help(
            "an entry cannot use its own result, even lagged: give the new series a new name, or write a `projection`",
        ))
    }

    fn define(&mut self, definition: &'a Definition) -> Resolved {
        let name = &*definition.name.text;
        let expr = match definition.section {
            Section::Models => return self.model(definition).map(Term::Node),
            Section::Data
                if self.sources[name]
                    .as_ref()
                    .map_err(|failed| *failed)?
                    .variables()
                    .next()
                    .is_some() =>
            {
                return Ok(Term::Source(name.into()));
            }
            Section::Data => return self.variable(name, 0, definition.name.span).map(Term::Node),
            Section::Params => self.param(&self.body_of(definition))?,
            Section::Series => self.parsed(&definition.body)?,
        };
        self.note_expression("value", &expr);
        match self.resolve(&expr, &Scope::default())? {
            term @ Term::Source(_) => {
                self.mismatch(&term, &expr, &code(name), "a series, a number or a list")
            }
            term @ Term::Node(node) if matches!(self.graph[node].ty, Type::Model(_)) => {
                self.mismatch(&term, &expr, &code(name), "a series, a number or a list")
            }
            Term::Node(today) if self.worlds.premises.varied.contains(name) => {
                let origin = self.origin(name, definition.name.span);
                Ok(Term::Node(self.graph.add(Node::new(
                    Op::Trial(today),
                    Type::Number(None),
                    origin,
                ))))
            }
            term => Ok(term),
        }
    }

    /// A param is an expression of literals and other params. Anything else is text.
    fn param(&mut self, yaml: &Yaml) -> Resolved<Expr> {
        if let YamlNode::List(items) = &yaml.node {
            let items: Vec<_> = items.iter().map(|item| self.param(item)).collect();
            return Ok(Expr::new(
                yaml.span,
                Syntax::List(items.into_iter().collect::<Resolved<_>>()?),
            ));
        }
        if let YamlNode::Map(_) = yaml.node {
            return Ok(Expr::new(
                yaml.span,
                Syntax::Text(super::spelled::json(yaml).to_string().replace('"', "")),
            ));
        }
        let scalar = self.diagnostics.absorb(yaml.scalar("a param"))?;
        let own = self.waiting.last().map(|(name, _)| *name);
        let is_param = |name: &str| {
            Some(name) != own
                && self
                    .document
                    .definitions
                    .get(name)
                    .is_some_and(|entry| entry.section == Section::Params)
        };
        let constant = parse_item(scalar)
            .ok()
            .filter(|expr| expr.free_names().iter().all(|name| is_param(name)));
        Ok(constant
            .unwrap_or_else(|| Expr::new(scalar.span, Syntax::Text(scalar.text.trim().to_owned()))))
    }

    pub(super) fn path(&mut self, path: &Path, expr: &Expr, scope: &Scope) -> Resolved {
        let head = match scope.get(&path.head) {
            Some(member) if expr.as_name().is_some() => return Ok(member.term.clone()),
            Some(member) if matches!(*member.expr.syntax, Syntax::Path(_)) => {
                return self.resolve(&scope.fill(expr), &Scope::default());
            }
            Some(member) => member.term.clone(),
            None if self.document.definitions.contains_key(&path.head) => {
                self.named(&path.head, path.head_span)?
            }
            None => return self.unknown(path, scope),
        };
        let is_source = self.sources.contains_key(&*path.head);
        match head {
            _ if expr.as_name().is_some() => Ok(head),
            Term::Source(_) => self.of_source(path, expr.span),
            Term::Node(model) if let Type::Model(_) = self.graph[model].ty => {
                self.of_model(model, path, expr.span)
            }
            _ if is_source && path.parts.is_empty() => self
                .listed(Expr::path(expr.span, &path.head, Vec::new()), head, &[])
                .map(|list| Term::List(list.into())),
            _ => {
                let what = if is_source {
                    "one series".to_owned()
                } else {
                    self.describe(&head)
                };
                let error = Diagnostic::error(
                    Code::WrongType,
                    format!("{} is {what}, which has no parts", code(&path.head)),
                )
                .at(expr.span);
                self.fail(error.help(format!(
                    "write `{0}`, or `{0}[\"FR\"]` for one entity of a series",
                    path.head
                )))
            }
        }
    }

    fn unknown(&mut self, path: &Path, scope: &Scope) -> Resolved {
        if self.document.needs.contains_key(&path.head) {
            // Reading the spec gave it an error of its own.
            return Err(self.diagnostics.report_all([]));
        }
        let name = &*path.head;
        let error = Diagnostic::error(
            Code::UnknownName,
            format!("nothing is called {}", code(name)),
        )
        .at(path.head_span);
        if self.diagnostics.are_many() {
            return self.fail(error.help(LATER));
        }
        let own = self.waiting.last().map(|(name, _)| *name);
        let names = || {
            scope
                .names()
                .chain(self.document.definitions.keys().map(String::as_str))
                .filter(|name| Some(*name) != own)
        };
        let holder = self
            .sources
            .iter()
            .find(|(_, source)| source.as_ref().is_ok_and(|source| source.has(name)));
        let hint = match (holder, functions::find(name)) {
            (Some((source, _)), _) => format!("did you mean `{source}.{name}`?"),
            (None, Some(function)) if nearest(name, names()).is_none() => {
                format!("it is a function: write `{}`", function.signature())
            }
            _ => suggest(name, "names", names()),
        };
        self.fail(error.help(hint))
    }

    fn variable(&mut self, source: &str, position: usize, span: Span) -> Resolved<NodeId> {
        let as_read = self.read_variable(source, position, span)?;
        self.supposed_variable(as_read, source, position)
    }

    pub(super) fn read_variable(
        &mut self,
        source: &str,
        position: usize,
        span: Span,
    ) -> Resolved<NodeId> {
        let source: &'a str = &self.document.definitions[source].name.text;
        if let Some(known) = self.variables.get(&(source, position)) {
            return *known;
        }
        let reader = self
            .sources
            .get_mut(source)
            .expect("every source is listed")
            .as_mut()
            .map_err(|failed| *failed)?;
        let text = Expr::path(
            span,
            source,
            reader
                .name(position)
                .map(str::to_owned)
                .into_iter()
                .collect(),
        )
        .to_string();
        let variable = self.diagnostics.absorb(reader.read(position));
        let delay = reader.options.delay;
        let blank = variable.as_ref().map_or(Vec::new(), |variable| {
            reader.entities_without(&variable.series)
        });
        variable
            .iter()
            .for_each(|variable| reader.warn_of_blank_rows(&variable.series));
        let origin = Origin {
            owner: source.into(),
            ..self.origin(text, span)
        };
        let node = variable.map(|Variable { series, releases }| {
            let ty = Type::Series(Shape::of(&series));
            let delay = releases.shortest_delay().unwrap_or(delay);
            self.graph.add(Node::new(
                Op::Data {
                    series,
                    delay,
                    releases,
                    blank: blank.into(),
                },
                ty,
                origin,
            ))
        });
        self.variables.insert((source, position), node);
        node
    }

    fn of_source(&mut self, path: &Path, span: Span) -> Resolved {
        let source = self.sources[&*path.head]
            .as_ref()
            .map_err(|failed| *failed)?;
        if !path.every {
            let name = path.parts.join(".");
            if self.diagnostics.are_many() && source.resembling(&name).is_empty() {
                return self.refuse(
                    Code::UnknownName,
                    span,
                    format!("there is no variable {}", code(name)),
                    LATER,
                );
            }
            let found = source.find(&name).map_err(|problem| {
                Diagnostic::from(problem).label(span, format!("in {}", code(&path.head)))
            });
            let position = self.diagnostics.absorb(found)?;
            return self.variable(&path.head, position, span).map(Term::Node);
        }
        let prefix: String = path.parts.iter().map(|part| format!("{part}.")).collect();
        let matching: Vec<(usize, String)> = source
            .variables()
            .map(str::to_owned)
            .enumerate()
            .filter(|(_, name)| name.starts_with(&prefix))
            .collect();
        if matching.is_empty() {
            let hint = suggest("", "variables", source.variables());
            return self.refuse(
                Code::UnknownName,
                span,
                format!(
                    "no variable of {} starts with {}",
                    code(&path.head),
                    code(prefix)
                ),
                hint,
            );
        }
        let (texts, matching): (Vec<_>, Vec<_>) = matching
            .into_iter()
            .partition(|(position, _)| source.is_text(*position));
        if matching.is_empty() {
            let error = Diagnostic::error(
                Code::NoData,
                format!("every column of {} holds text", code(&path.head)),
            );
            return self.fail(
                error
                    .at(span)
                    .help("check the source's keys with `macropru inspect`"),
            );
        }
        if let (Some(Ok(source)), [_, ..]) = (self.sources.get_mut(&*path.head), &texts[..]) {
            let names = all_of(texts.iter().map(|(_, name)| code(name)));
            source.notices.note(say!("names-passes-over-text", names));
        }
        let mut members = Vec::new();
        for (position, name) in matching {
            let hint =
                "`.*` takes every column but those of text and those named in the source's keys";
            let node = self.variable(&path.head, position, span).inspect_err(|_| {
                self.diagnostics.report(
                    Diagnostic::error(
                        Code::InvalidValue,
                        format!("this list includes {}, which cannot be read", code(&name)),
                    )
                    .at(span)
                    .help(hint),
                );
            })?;
            members.extend(self.listed(
                Expr::path(span, &path.head, vec![name]),
                Term::Node(node),
                &[],
            )?);
        }
        Ok(Term::List(members.into()))
    }

    fn of_model(&mut self, model: NodeId, path: &Path, span: Span) -> Resolved {
        let Type::Model(outputs) = self.graph[model].ty.clone() else {
            unreachable!("the caller checked that it is a model")
        };
        let name = path.parts.join(".");
        let named = |output: &str| {
            Expr::path(
                span,
                &path.head,
                output.split('.').map(str::to_owned).collect(),
            )
        };
        let output = |compiler: &mut Self, name: &str, ty: &Type| {
            let origin = compiler.origin(named(name).to_string(), span);
            Term::Node(compiler.graph.add(Node::new(
                Op::Output(model, name.to_owned()),
                ty.clone(),
                origin,
            )))
        };
        if path.every {
            let prefix = if name.is_empty() {
                String::new()
            } else {
                format!("{name}.")
            };
            let mut members = Vec::new();
            for (name, ty) in outputs.iter().filter(|(name, _)| name.starts_with(&prefix)) {
                if let OutputType::Value(ty @ Type::Series(_)) = ty {
                    let term = output(self, name, ty);
                    members.extend(self.listed(named(name), term, &[])?);
                }
            }
            if !members.is_empty() {
                return Ok(Term::List(members.into()));
            }
        }
        match outputs.get(&name).filter(|_| !path.every) {
            Some(OutputType::Value(ty) | OutputType::Gathered(ty)) => Ok(output(self, &name, ty)),
            Some(OutputType::Kept(option)) => Ok(self.kept(model, &name, option, span)),
            Some(OutputType::Table) => {
                let usable = outputs
                    .iter()
                    .filter(|(_, ty)| !matches!(ty, OutputType::Table))
                    .map(|(name, _)| code(name));
                let error = Diagnostic::error(
                    Code::WrongType,
                    format!(
                        "{} is a table, which only `lookup` can read",
                        code(named(&name))
                    ),
                )
                .at(span);
                self.fail(error.help(format!("expressions can use {}", some_of(usable))))
            }
            None => {
                let error = Diagnostic::error(
                    Code::UnknownName,
                    format!("{} has no output {}", code(&path.head), code(&name)),
                )
                .at(span);
                self.fail(error.help(suggest(
                    &name,
                    "outputs",
                    outputs.keys().map(String::as_str),
                )))
            }
        }
    }

    /// The items of a model's list option, each guarded by whether the model keeps it.
    fn kept(&mut self, model: NodeId, list: &str, option: &'static str, span: Span) -> Term {
        let offered = self
            .worlds
            .current
            .offered
            .get(&(self.graph[model].origin.owner.clone(), option))
            .cloned()
            .unwrap_or_default();
        let guarded = |member: &ListItem| {
            let op = Op::Member {
                model,
                list: list.to_owned(),
                label: member.label.clone(),
            };
            let guard = self.graph.add(Node::new(
                op,
                Type::Number(None),
                self.origin(member.label.clone(), span),
            ));
            ListItem {
                guards: member.guards.iter().copied().chain([guard]).collect(),
                ..member.clone()
            }
        };
        Term::List(offered.iter().map(guarded).collect())
    }

    /// The one of `known` that `name` means: itself, else the country it names.
    pub(super) fn entity(
        &mut self,
        name: &str,
        known: &std::collections::BTreeSet<Entity>,
        holder: &str,
        span: Span,
    ) -> Resolved<Entity> {
        let name = name.trim();
        if let Some(entity) = [Some(name), countries::alpha2(name)]
            .into_iter()
            .flatten()
            .map(Entity::new)
            .find(|entity| known.contains(entity))
        {
            return Ok(entity);
        }
        let definition = self.document.definitions.get(name);
        let hint = if known.is_empty() {
            "it has no entities at all: give its source an `entity` or `country` column".to_owned()
        } else if definition.is_some_and(|definition| definition.section == Section::Params) {
            format!(
                "for the param {}, write its name alone: in a list or in quotes it is text",
                code(name)
            )
        } else {
            suggest(name, "entities", known.iter().map(Entity::as_str))
        };
        self.refuse(
            Code::UnknownEntity,
            span,
            format!("there is no entity {} in {holder}", code(name)),
            hint,
        )
    }
}
