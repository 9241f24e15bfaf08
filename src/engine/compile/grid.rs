//! A sweep's grid of params, and the nodes that each of its combinations gives.

use std::collections::BTreeSet;

use super::model::Subject;
use super::prelude::*;
use super::spelled;
use crate::base::Problem;
use crate::base::say;
use crate::engine::graph::Variant;
use crate::engine::lineage::option_text;
use crate::library::Grid;
use crate::sources::params_of;
use crate::spec::{Diagnostics, Node, Severity};

/// A param, and the values that it takes in turn.
struct Axis<'a> {
    name: &'a str,
    span: Span,
    values: Vec<Yaml>,
}

fn written(axes: &[Axis]) -> Grid {
    let text = |value: &Yaml| option_text(&spelled::json(value));
    Grid(
        axes.iter()
            .map(|axis| (axis.name.to_owned(), axis.values.iter().map(text).collect()))
            .collect(),
    )
}

impl<'a> Compiler<'a> {
    /// The param that `key` names.
    fn param_named(&mut self, key: &Scalar) -> Resolved<(&'a str, Term)> {
        let params = || {
            self.document
                .section(Section::Params)
                .map(|param| &*param.name.text)
        };
        let Some(name) = params().find(|name| *name == key.text.trim()) else {
            let hint = match params().next() {
                Some(_) => suggest(&key.text, "params", params()),
                None => format!(
                    "add `{0}` under `params`, and write `{0}: {0}` in the model",
                    key.text
                ),
            };
            let message = format!("{} is not one of the spec's params", code(&key.text));
            return self.refuse(Code::UnknownName, key.span, message, hint);
        };
        Ok((name, self.named(name, key.span)?))
    }

    /// The param that `solve` varies, and its canonical text.
    pub(super) fn varied(&mut self, yaml: &Yaml, what: &str) -> Resolved<(Arg<NodeId>, String)> {
        let key = self.diagnostics.absorb(yaml.scalar(what))?;
        match self.param_named(key)? {
            (name, Term::Node(_)) => Ok((Arg::Words(vec![name.into()]), name.to_owned())),
            (name, term) => {
                let message = format!(
                    "only a number can be varied, and {} is {}",
                    code(name),
                    self.describe(&term)
                );
                self.refuse(
                    Code::WrongType,
                    key.span,
                    message,
                    "to try its values in turn, use a `sweep`",
                )
            }
        }
    }

    /// The subject in a world where this param is a number that is known only when it is tried.
    pub(super) fn with_trial(&mut self, of: &Subject<'a>, yaml: &Yaml) -> Resolved<Vec<NodeId>> {
        let key = self.diagnostics.absorb(yaml.scalar(""))?;
        let (name, _) = self.param_named(key)?;
        if self.worlds.is_actual() {
            self.check_axes(
                of,
                &[Axis {
                    name,
                    span: key.span,
                    values: Vec::new(),
                }],
            )?;
        }
        let mut premises = self.worlds.premises.clone();
        premises.varied.insert(name);
        let label = format!("{} is known only while this model runs", code(name));
        self.labelling(key.span, &label, |compiler| {
            compiler.supposing(premises, |compiler| compiler.subject(of))
        })
    }

    fn axis(&mut self, key: &Scalar, values: &Yaml) -> Resolved<Axis<'a>> {
        let (name, _) = self.param_named(key)?;
        let listed = self.plain(values)?;
        let values = match &listed.node {
            Node::List(items) => items.to_vec(),
            Node::Scalar(scalar) if scalar.text.contains("..") => self.whole_numbers(&listed)?,
            _ => Vec::new(),
        };
        let texts: BTreeSet<String> = values
            .iter()
            .map(|value| spelled::json(value).to_string())
            .collect();
        if values.is_empty() || texts.len() < values.len() {
            let message = format!("{} needs a list of different values", code(name));
            let hint = "write `[0.5, 0.7]`, or `1..4` for whole numbers";
            return self.refuse(Code::InvalidValue, listed.span, message, hint);
        }
        Ok(Axis {
            name,
            span: key.span,
            values,
        })
    }

    /// Those of a range such as `1..4`. None for anything else.
    fn whole_numbers(&mut self, yaml: &Yaml) -> Resolved<Vec<Yaml>> {
        let expr = self.parsed(yaml)?;
        let Term::Steps(steps) = self.resolve(&expr, &Scope::default())? else {
            return Ok(Vec::new());
        };
        self.check_combinations(steps.size_hint().0, yaml.span)?;
        Ok(steps
            .map(|step| Scalar::implied(&step.to_string(), yaml.span).into())
            .collect())
    }

    fn check_combinations(&mut self, combinations: usize, span: Span) -> Resolved<()> {
        if combinations <= limits::COMBINATIONS {
            return Ok(());
        }
        let message = format!(
            "the sweep has {} combinations, and the limit is {}",
            grouped(combinations),
            grouped(limits::COMBINATIONS)
        );
        self.refuse(
            Code::LimitExceeded,
            span,
            message,
            "take fewer params or values",
        )
    }

    fn axes(&mut self, yaml: &Yaml, what: &str) -> Resolved<Vec<Axis<'a>>> {
        let entries = self.diagnostics.absorb(yaml.entries(what))?;
        if entries.is_empty() {
            let error = Diagnostic::error(Code::InvalidValue, format!("{what} names no param"))
                .at(yaml.span);
            return self.fail(error.help("write `{mu: [0.5, 0.7]}`"));
        }
        let axes: Vec<_> = entries
            .iter()
            .map(|(key, values)| self.axis(key, values))
            .collect();
        axes.into_iter().collect()
    }

    /// The option's value and its canonical text.
    pub(super) fn grid(&mut self, yaml: &Yaml, what: &str) -> Resolved<(Arg<NodeId>, String)> {
        let grid = written(&self.axes(yaml, what)?);
        self.check_combinations(grid.len(), yaml.span)?;
        let texts: Vec<String> = grid
            .0
            .iter()
            .map(|(name, values)| format!("{name}: [{}]", values.join(", ")))
            .collect();
        Ok((Arg::Grid(grid), format!("{{{}}}", texts.join(", "))))
    }

    /// Fails for a param that the subject does not use, or that a source behind it does.
    fn check_axes(&mut self, of: &Subject<'a>, axes: &[Axis<'a>]) -> Resolved<()> {
        let mut used: BTreeSet<&str> = BTreeSet::new();
        let mut named = of.expr.free_names();
        named.extend(
            of.expr
                .calls()
                .into_iter()
                .map(|(function, _)| format!("{function}()")),
        );
        let mut waiting: Vec<&str> = named.iter().map(String::as_str).collect();
        while let Some(name) = waiting.pop() {
            if used.insert(name) {
                waiting.extend(self.uses.get(name).into_iter().flatten());
            }
        }
        let document = self.document;
        let mut errors = Vec::new();
        for Axis { name, span, .. } in axes {
            let mut sources = document
                .section(Section::Data)
                .filter(|source| used.contains(&*source.name.text));
            if let Some(source) =
                sources.find(|source| params_of(&source.body, document).contains(name))
            {
                let message = format!(
                    "{} sets how {} is read, and each source is read once",
                    code(name),
                    code(&source.name.text)
                );
                let hint = format!("run the spec once for each value, with `--set {name}=…`");
                errors.push(
                    Diagnostic::error(Code::ConflictingKeys, message)
                        .at(*span)
                        .help(hint),
                );
            } else if !used.contains(name) {
                let message = format!(
                    "nothing in `{}` uses {}, so every {} would be the same",
                    of.param.name,
                    code(name),
                    if matches!(of.param.takes, Takes::Nodes) {
                        "combination"
                    } else {
                        "trial"
                    }
                );
                let hint = format!("use it in the model or its series, as in `mu: {name}`");
                errors.push(
                    Diagnostic::error(Code::ConflictingKeys, message)
                        .at(*span)
                        .help(hint),
                );
            }
        }
        if errors.is_empty() {
            Ok(())
        } else {
            Err(self.diagnostics.report_all(errors))
        }
    }

    /// The subject with these values of the params. Its errors are its own, and stop no other combination.
    fn combination(
        &mut self,
        of: &Subject<'a>,
        values: impl Iterator<Item = (&'a str, usize)>,
    ) -> Resolved<Variant> {
        let mut premises = self.worlds.premises.clone();
        for (name, value) in values {
            premises.params.insert(name, value);
            premises.varied.remove(name);
        }
        let others = std::mem::take(self.diagnostics);
        let nodes = self.supposing(premises, |compiler| compiler.subject(of));
        let own: Diagnostics = std::mem::replace(self.diagnostics, others);
        if self.exhausted.is_some() {
            return Err(self.diagnostics.report_all(own.iter().cloned()));
        }
        let error = own.iter().find(|found| found.severity == Severity::Error);
        Ok(match (nodes, error) {
            (Ok(nodes), None) if nodes.len() == of.nodes.len() => Ok(nodes),
            (_, Some(error)) => Err(Problem::new(error.code, &error.message)),
            _ => Err(Problem::new(
                Code::InvalidValue,
                "`of` does not stand for the same entries",
            )),
        })
    }

    pub(super) fn combinations(&mut self, of: &Subject<'a>, yaml: &Yaml) -> Resolved<Vec<Variant>> {
        let axes = self.axes(yaml, "")?;
        if self.worlds.is_actual() {
            self.check_axes(of, &axes)?;
        }
        let grid = written(&axes);
        let mut firsts = Vec::new();
        for axis in &axes {
            firsts.push(self.worlds.values.len());
            self.worlds.values.extend(axis.values.iter().cloned());
        }
        let mut variants = Vec::new();
        for combination in 0..grid.len() {
            let values = axes.iter().zip(&firsts).zip(grid.positions(combination));
            variants.push(self.combination(
                of,
                values.map(|((axis, first), position)| (axis.name, first + position)),
            )?);
        }
        let failed: Vec<(usize, &Problem)> = variants
            .iter()
            .enumerate()
            .filter_map(|(index, variant)| Some((index, variant.as_ref().err()?)))
            .collect();
        if let Some((_, first)) = failed.first().filter(|_| self.worlds.is_actual()) {
            let names = some_of(failed.iter().map(|(index, _)| code(grid.describe(*index))));
            let message = say!("check-combinations", names, message = first.message);
            if failed.len() == variants.len() {
                let error = Diagnostic::error(
                    first.code,
                    format!("no combination can be run: in the first, {}", first.message),
                );
                return self.fail(error.at(yaml.span).help("check the values"));
            }
            let warning = Diagnostic::warning(first.code, message, say!("check-combinations-hint"))
                .at(yaml.span);
            self.warnings.push((of.owner.to_owned(), warning));
        }
        Ok(variants)
    }
}
