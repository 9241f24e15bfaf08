//! The functions that a spec defines. A call stands for the body, with each parameter bound to its argument.

use std::collections::BTreeSet;
use std::sync::Arc;

use indexmap::IndexMap;
use serde_json::Value as Json;

use super::prelude::*;
use super::spelled;
use crate::base::words::count;
use crate::engine::Entry;
use crate::spec::{Argument, Formula};

/// In the text of a step, a longer argument goes by the name of its parameter.
const LONGEST_QUOTED: usize = 60;

pub struct Parsed {
    /// Those under `let`, in their order.
    steps: Vec<(String, Expr)>,
    value: Expr,
}

impl Parsed {
    fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.steps.iter().map(|(_, expr)| expr).chain([&self.value])
    }
}

/// The argument of each parameter, unless it is left to its default.
pub(super) fn matched<'e>(
    formula: &Formula,
    arguments: &'e [Argument],
    span: Span,
) -> Result<Vec<Option<&'e Expr>>, Diagnostic> {
    let name = code(&formula.name.text);
    let wrong = |fault: Code, message: String, span: Span| {
        Diagnostic::error(fault, message)
            .at(span)
            .label(formula.name.span, "defined here")
            .help(format!("write `{}`", formula.signature()))
    };
    let names = || {
        formula
            .parameters
            .iter()
            .map(|parameter| parameter.name.as_str())
    };
    let mut given = vec![None; formula.parameters.len()];
    for (position, Argument { name: named, value }) in arguments.iter().enumerate() {
        let slot = match named {
            Some((own, span)) => names().position(|known| known == own).ok_or_else(|| {
                wrong(
                    Code::UnknownKey,
                    format!("{name} has no argument {}", code(own)),
                    *span,
                )
                .help(suggest(own, "arguments", names()))
            })?,
            None if arguments[..position]
                .iter()
                .any(|earlier| earlier.name.is_some()) =>
            {
                return Err(wrong(
                    Code::Syntax,
                    "an argument after a named one must be named too".into(),
                    value.span,
                ));
            }
            None if position < given.len() => position,
            None => {
                return Err(wrong(
                    Code::UnknownKey,
                    format!("{name} takes at most {}", count(given.len(), "argument")),
                    value.span,
                ));
            }
        };
        if given[slot].replace(value).is_some() {
            return Err(wrong(
                Code::DuplicateName,
                format!("`{}` is given twice", formula.parameters[slot].name),
                value.span,
            ));
        }
    }
    match formula
        .parameters
        .iter()
        .zip(&given)
        .find(|(parameter, given)| given.is_none() && parameter.default.is_none())
    {
        Some((parameter, _)) => Err(wrong(
            Code::MissingKey,
            format!("{name} needs `{}`", parameter.name),
            span,
        )),
        None => Ok(given),
    }
}

impl<'a> Compiler<'a> {
    /// Whether a call at this place is of a function of the spec's. In a library, those hide no built-in one.
    pub(super) fn is_defined(&self, name: &str, span: Span) -> bool {
        let is_built_in =
            || self.document.library_files.contains(&span.file) && functions::find(name).is_some();
        self.document.functions.contains_key(name) && !is_built_in()
    }

    fn parsed_function(&mut self, formula: &Formula) -> Resolved<Arc<Parsed>> {
        let steps: Vec<_> = formula
            .steps
            .iter()
            .map(|(name, body)| Ok((name.text.to_string(), self.parsed(body)?)))
            .collect();
        let value = self.parsed(&formula.value)?;
        Ok(Arc::new(Parsed {
            steps: steps.into_iter().collect::<Resolved<_>>()?,
            value,
        }))
    }

    /// The functions of the spec that one calls, each with the place of the call.
    fn called_by(&self, name: &str) -> Vec<(&'a str, Span)> {
        let document = self.document;
        let defaults = document.functions[name]
            .parameters
            .iter()
            .flat_map(|parameter| &parameter.default);
        let body = self.functions[name]
            .iter()
            .flat_map(|parsed| parsed.expressions());
        let calls = body
            .chain(defaults)
            .flat_map(Expr::calls)
            .filter(|(called, span)| self.is_defined(called, *span));
        calls
            .map(|(called, span)| (&*document.functions[called].name.text, span))
            .collect()
    }

    /// The calls by which a function comes back to itself, if it does.
    fn route_back(&self, start: &'a str) -> Option<Vec<(&'a str, Span)>> {
        let mut seen = BTreeSet::new();
        let mut waiting: Vec<Vec<(&str, Span)>> = self
            .called_by(start)
            .into_iter()
            .map(|call| vec![call])
            .collect();
        while let Some(route) = waiting.pop() {
            let (last, _) = route[route.len() - 1];
            if last == start {
                return Some(route);
            }
            if seen.insert(last) {
                waiting.extend(
                    self.called_by(last)
                        .into_iter()
                        .map(|call| [&route[..], &[call]].concat()),
                );
            }
        }
        None
    }

    /// Parses each, used or not, and refuses those that call themselves.
    pub(super) fn parse_functions(&mut self) {
        let document = self.document;
        for (name, formula) in &document.functions {
            let parsed = self.parsed_function(formula);
            self.functions.insert(name, parsed);
        }
        for name in document.functions.keys() {
            let Some(route) = self.route_back(name) else {
                continue;
            };
            let names: Vec<&str> = route.iter().take(12).map(|(name, _)| *name).collect();
            let through = if route.len() > 1 {
                format!(": {name} → {}", names.join(" → "))
            } else {
                String::new()
            };
            let error = Diagnostic::error(
                Code::Cycle,
                format!("the function {} calls itself{through}", code(name)),
            );
            let error = route.iter().take(6).fold(error, |error, (called, span)| {
                error.label(*span, format!("calls {}", code(called)))
            });
            let failed = self
                .fail(error.help("for a value that depends on its own past, write a `projection`"));
            self.functions.insert(name, failed);
        }
    }

    /// What `expr` stands for, to be bound to `name`.
    pub(super) fn bound_item(
        &mut self,
        name: &str,
        expr: &Expr,
        scope: &Scope,
    ) -> Resolved<ListItem> {
        let term = self.resolve(expr, scope)?;
        let filled = scope.fill(expr);
        let is_quoted =
            matches!(*filled.syntax, Syntax::Path(_)) || filled.to_string().len() <= LONGEST_QUOTED;
        let expr = if is_quoted {
            filled
        } else {
            Expr::path(expr.span, name, Vec::new())
        };
        Ok(ListItem {
            label: expr.to_string().into(),
            expr,
            term,
            guards: Vec::new(),
        })
    }

    pub(super) fn expand(
        &mut self,
        name: &str,
        arguments: &[Argument],
        whole: &Expr,
        scope: &Scope,
    ) -> Resolved {
        let document = self.document;
        let formula = &document.functions[name];
        if self.worlds.is_actual() {
            let users = self
                .waiting
                .last()
                .map(|(user, _)| *user)
                .into_iter()
                .chain(self.calling.last().copied());
            users.for_each(|user| _ = self.uses.entry(user).or_default().insert(&formula.entry));
        }
        self.called.insert(&formula.name.text);
        let given = self
            .diagnostics
            .absorb(matched(formula, arguments, whole.span))?;
        let given = formula.parameters.iter().zip(given);
        let items: Vec<_> = given
            .map(|(parameter, expr)| {
                expr.map(|expr| self.bound_item(&parameter.name, expr, scope))
                    .transpose()
            })
            .collect();
        let items = items.into_iter().collect::<Resolved<Vec<_>>>()?;
        let parsed = self.functions[name].clone()?;

        self.calling.push(&formula.entry);
        let term = self.labelling(
            whole.span,
            &format!("in this call of {}", code(name)),
            |compiler| {
                let mut inner = Scope::default();
                for (parameter, item) in formula.parameters.iter().zip(items) {
                    let item = match (item, &parameter.default) {
                        (None, Some(default)) => {
                            compiler.bound_item(&parameter.name, default, &inner)?
                        }
                        (item, _) => item.expect("a parameter without a default has its argument"),
                    };
                    inner = inner.with(&parameter.name, &item);
                }
                for (name, expr) in &parsed.steps {
                    inner = inner.with(name, &compiler.bound_item(name, expr, &inner)?);
                }
                compiler.resolve(&parsed.value, &inner)
            },
        );
        self.calling.pop();
        term
    }

    /// For the manifest: the spec's own functions, and those of its libraries that it calls.
    pub(super) fn function_entries(&mut self) -> Vec<(String, Entry)> {
        let document = self.document;
        let mut entries = Vec::new();
        for (name, formula) in &document.functions {
            let Ok(parsed) = &self.functions[name.as_str()] else {
                continue;
            };
            let is_called = self.called.contains(name.as_str());
            if !is_called && document.library_files.contains(&formula.name.span.file) {
                continue;
            }
            let text = |expr: &Expr| Json::from(spelled::out(expr).to_string());
            let mut options: IndexMap<String, Json> =
                [("signature".to_owned(), formula.signature().into())].into();
            options.extend(
                formula
                    .about
                    .iter()
                    .map(|about| ("about".to_owned(), about.as_str().into())),
            );
            if !parsed.steps.is_empty() {
                options.insert(
                    "let".to_owned(),
                    parsed
                        .steps
                        .iter()
                        .map(|(name, expr)| (name.clone(), text(expr)))
                        .collect(),
                );
            }
            options.insert("value".to_owned(), text(&parsed.value));
            let uses = self
                .uses
                .remove(formula.entry.as_str())
                .into_iter()
                .flatten()
                .map(str::to_owned)
                .collect();
            entries.push((
                formula.entry.clone(),
                Entry {
                    section: "functions".to_owned(),
                    uses,
                    options,
                },
            ));
        }
        entries
    }
}
