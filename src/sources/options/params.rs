//! The params that the keys of a source name.

use super::KeyGroup;
use super::conditions::excluded;
use crate::spec::{Document, Node, Yaml};

/// The source with each param filled in, where a key or a value of `where` may name one.
pub fn with_params(body: &Yaml, document: &Document) -> Yaml {
    let map_values = |yaml: &Yaml, f: &dyn Fn(&str, &Yaml) -> Yaml| match &yaml.node {
        Node::Map(entries) => Yaml {
            span: yaml.span,
            node: Node::Map(
                entries
                    .iter()
                    .map(|(key, value)| (key.clone(), f(&key.text, value)))
                    .collect(),
            ),
        },
        _ => yaml.clone(),
    };
    let filled_list = |_: &str, values: &Yaml| {
        let items = values
            .items()
            .iter()
            .flat_map(|item| document.through_param(item).items())
            .cloned();
        Yaml {
            span: values.span,
            node: Node::List(items.collect()),
        }
    };
    let filled_condition = |column: &str, condition: &Yaml| match condition.node {
        Node::Map(_) => map_values(condition, &filled_list),
        _ => filled_list(column, condition),
    };
    map_values(body, &|key, value| match key {
        _ if KeyGroup::TakesParam.has(key) => document.through_param(value).clone(),
        "where" => map_values(value, &filled_condition),
        "values" => filled_numbers(value, document),
        _ => value.clone(),
    })
}

fn filled_numbers(values: &Yaml, document: &Document) -> Yaml {
    let Node::Map(entries) = &values.node else {
        return document.through_param(values).clone();
    };
    let filled = entries
        .iter()
        .map(|(label, inner)| (label.clone(), filled_numbers(inner, document)));
    Yaml {
        span: values.span,
        node: Node::Map(filled.collect()),
    }
}

fn leaves(values: &Yaml) -> Vec<&Yaml> {
    match &values.node {
        Node::Map(entries) => entries
            .iter()
            .flat_map(|(_, inner)| leaves(inner))
            .collect(),
        _ => vec![values],
    }
}

/// The params that a source's `body` takes values from.
pub fn params_of<'a>(body: &'a Yaml, document: &'a Document) -> Vec<&'a str> {
    let mut values = Vec::new();
    for (key, value) in body.entries("").unwrap_or_default() {
        if KeyGroup::TakesParam.has(&key.text) {
            values.push(value);
        } else if &*key.text == "values" {
            values.extend(leaves(value));
        } else if &*key.text == "where" {
            values.extend(
                value
                    .entries("")
                    .unwrap_or_default()
                    .iter()
                    .flat_map(|(_, wanted)| {
                        excluded(wanted).ok().flatten().unwrap_or(wanted).items()
                    }),
            );
        }
    }
    values.retain(|value| !std::ptr::eq(document.through_param(value), *value));
    values
        .into_iter()
        .filter_map(Yaml::as_scalar)
        .map(|name| &*name.text)
        .collect()
}
