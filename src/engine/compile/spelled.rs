//! Entries with their defaults written out, so that two spellings of one meaning compare equal.

use indexmap::IndexMap;
use serde_json::Value as Json;

use super::call::matched;
use super::prelude::*;
use crate::library::Body;
use crate::sources::{SourceKey, SourceOptions};
use crate::spec::{Argument, Clause, Document, Node};

fn spelled_argument(argument: &Argument) -> Argument {
    Argument {
        name: argument.name.clone(),
        value: out(&argument.value),
    }
}

/// With every call's arguments in their declared order, and all but the first by name.
pub fn out(expr: &Expr) -> Expr {
    let syntax = match &*expr.syntax {
        Syntax::Number(_)
        | Syntax::Truth(_)
        | Syntax::Text(_)
        | Syntax::Period(_)
        | Syntax::Path(_) => {
            return expr.clone();
        }
        Syntax::Prefix(operator, operand) => Syntax::Prefix(*operator, out(operand)),
        Syntax::Infix(left, operator, right) => Syntax::Infix(out(left), *operator, out(right)),
        Syntax::Select(series, entity) => Syntax::Select(out(series), out(entity)),
        Syntax::Settings(settings) => {
            Syntax::Settings(settings.iter().map(spelled_argument).collect())
        }
        Syntax::List(items) => match &items[..] {
            // YAML's brackets around a comprehension.
            [only] if matches!(*only.syntax, Syntax::Comprehension(..)) => return out(only),
            _ => Syntax::List(items.iter().map(out).collect()),
        },
        Syntax::Comprehension(body, clauses) => {
            let clauses = clauses.iter().map(|clause| Clause {
                variable: clause.variable.clone(),
                list: out(&clause.list),
            });
            Syntax::Comprehension(out(body), clauses.collect())
        }
        Syntax::Call {
            name,
            name_span,
            arguments,
        } => {
            let bound = functions::find(name).and_then(|function| {
                Some((function, matched(function, arguments, expr.span).ok()?))
            });
            let arguments = match bound {
                None => arguments.iter().map(spelled_argument).collect(),
                Some((function, bound)) => {
                    let is_named =
                        |position: usize| position > 0 && matches!(function.body, Body::Series(_));
                    let named =
                        bound
                            .iter()
                            .enumerate()
                            .map(|(position, (param, value))| Argument {
                                name: (is_named(position)
                                    && !matches!(param.takes, Takes::Settings))
                                .then(|| (param.name.to_owned(), value.span)),
                                value: out(value),
                            });
                    named.collect()
                }
            };
            Syntax::Call {
                name: name.clone(),
                name_span: *name_span,
                arguments,
            }
        }
    };
    Expr::new(expr.span, syntax)
}

/// Mappings are sorted, and a list of one is its item.
pub fn json(yaml: &Yaml) -> Json {
    match &yaml.node {
        Node::Scalar(scalar) => scalar.text.trim().into(),
        Node::List(items) if items.len() == 1 => json(&items[0]),
        Node::List(items) => items.iter().map(json).collect(),
        Node::Map(entries) => {
            let mut entries: Vec<(String, Json)> = entries
                .iter()
                .map(|(key, value)| (key.text.to_string(), json(value)))
                .collect();
            entries.sort_by(|a, b| a.0.cmp(&b.0));
            entries.into_iter().collect()
        }
    }
}

/// A source's keys. The file goes without its folders, which differ between machines.
pub fn source(options: &SourceOptions) -> IndexMap<String, Json> {
    let value = |key: &SourceKey| match (key.spelled)(options) {
        Some(text) => Some(text.into()),
        None => options.written.get(key.name).map(json),
    };
    SourceKey::all()
        .filter_map(|key| Some((key.name.to_owned(), value(key)?)))
        .collect()
}

/// The `description`, and the keys of `report` that are in force.
pub fn report(document: &Document) -> IndexMap<String, Json> {
    let keys = document
        .reports
        .iter()
        .flat_map(|report| report.entries("").unwrap_or_default());
    let mut all: IndexMap<String, Json> = keys
        .map(|(key, value)| (format!("report.{}", key.text), json(value)))
        .collect();
    all.extend(
        document
            .description
            .as_deref()
            .map(|text| ("description".to_owned(), text.into())),
    );
    all.sort_keys();
    all
}
