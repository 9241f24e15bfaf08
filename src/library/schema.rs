//! The JSON Schema of a spec, written from the declarations, for editors to complete and check from.
//!
//! Most options take an expression, which to an editor is any text. `macropru check` knows more.

use serde_json::{Map, Value as Json, json};

use super::{Domain, Fallback, Kind, Param, Takes, kinds};
use crate::sources::{Accepts, SourceKey};
use crate::spec;
use crate::spec::report_keys::{self, Keys};

const OPTION_OF_ENTRY: &str = r"\.";

fn defined(name: &str) -> Json {
    json!({"$ref": format!("#/definitions/{name}")})
}

fn described(schema: Json, description: &str) -> Json {
    json!({"description": description, "allOf": [schema]})
}

/// An object with these keys and no others.
fn object(properties: impl IntoIterator<Item = (&'static str, Json)>, required: &[&str]) -> Json {
    // YAML's merge key is resolved by some editors and left in place by others.
    let properties: Map<String, Json> = properties
        .into_iter()
        .chain([("<<", json!({}))])
        .map(|(key, schema)| (key.to_owned(), schema))
        .collect();
    let needs: Vec<Json> = vec![json!({"required": required}), json!({"required": ["<<"]})];
    json!({"type": "object", "properties": properties, "additionalProperties": false, "anyOf": needs})
}

fn keyed(keys: &[(&'static str, &str)], schema: impl Fn(&str) -> Json, required: &[&str]) -> Json {
    object(
        keys.iter()
            .map(|(key, meaning)| (*key, described(schema(key), meaning))),
        required,
    )
}

fn mapping(values: Json) -> Json {
    json!({"type": ["object", "null"], "additionalProperties": values})
}

fn named(values: Json) -> Json {
    json!({"propertyNames": {"pattern": r"^[^\s0-9.,:;+*/()-][^\s.,:;+*/()-]*$"}, "allOf": [mapping(values)]})
}

/// Entries by name, and single options of them as `entry.option`.
fn amendable(entry: Json) -> Json {
    json!({"type": ["object", "null"], "patternProperties": {OPTION_OF_ENTRY: {}}, "additionalProperties": entry, "propertyNames": {"pattern": r"^[^\s0-9.,:;+*/()-][^\s,:;+*/()-]*$"}})
}

fn number(domain: Domain) -> Json {
    let mut schema = json!({"type": [if domain.whole { "integer" } else { "number" }, "string"]});
    let bounds = if domain.open {
        ["exclusiveMinimum", "exclusiveMaximum"]
    } else {
        ["minimum", "maximum"]
    };
    bounds
        .into_iter()
        .zip([domain.low, domain.high])
        .filter(|(_, bound)| bound.is_finite())
        .for_each(|(key, bound)| schema[key] = bound.into());
    schema
}

fn one_or_more(item: &Json) -> Json {
    json!({"anyOf": [item, {"type": "array", "items": item}]})
}

/// With `strict`, a choice must be one of its words. Otherwise it may name a param.
fn option(param: &Param, strict: bool) -> Json {
    let choice = |choices: &[&str]| {
        if strict {
            json!({"enum": choices})
        } else {
            json!({"anyOf": [{"enum": choices}, {"type": "string"}]})
        }
    };
    let schema = match param.takes {
        Takes::Series
        | Takes::Model(_)
        | Takes::Node
        | Takes::Folder
        | Takes::Word
        | Takes::Table
        | Takes::Param => json!({"type": "string"}),
        Takes::Number(domain) | Takes::CountOrAuto(domain) | Takes::Steps(domain) => number(domain),
        Takes::Flag => json!({"type": ["boolean", "string"]}),
        Takes::Choice(choices) => choice(choices),
        Takes::Choices(choices) => one_or_more(&choice(choices)),
        Takes::Groups
        | Takes::Classes
        | Takes::Shocks
        | Takes::Follow
        | Takes::Grid
        | Takes::Settings
        | Takes::Histories
        | Takes::Equations => {
            json!({"type": ["object", "string"], "additionalProperties": defined("expression")})
        }
        Takes::Baseline => {
            let changes = json!({"type": "object", "additionalProperties": defined("expression")});
            json!({"type": "object", "properties": {"follow": changes, "shocks": changes}, "additionalProperties": false})
        }
        Takes::Operand | Takes::Range | Takes::Criterion(_) => defined("text"),
        Takes::Ranges
        | Takes::SeriesList
        | Takes::Nodes
        | Takes::NumberList(_)
        | Takes::Entities
        | Takes::Words
        | Takes::Members => defined("expression"),
    };
    let default = param.fallback.sentence();
    described(
        schema,
        &format!("{} It takes {}.{default}", param.doc, param.takes),
    )
}

fn model(strict: bool) -> Json {
    let case = |kind: &Kind| {
        let required: Vec<&str> = kind
            .params()
            .filter(|param| param.fallback == Fallback::Required)
            .map(|param| param.name)
            .collect();
        let options = [("kind", json!({"description": kind.doc}))]
            .into_iter()
            .chain(
                kind.params()
                    .map(|param| (param.name, option(param, strict))),
            );
        json!({"if": {"properties": {"kind": {"const": kind.name}}, "required": ["kind"]}, "then": object(options, &required)})
    };
    let names: Vec<&str> = kinds::ALL.iter().map(|kind| kind.name).collect();
    json!({
        "type": "object",
        "properties": {"kind": {"description": "What the model is.", "enum": names}},

        "allOf": kinds::ALL.iter().map(case).collect::<Vec<_>>(),
    })
}

fn source_key(key: &str) -> Json {
    match SourceKey::find(key).map_or(Accepts::Text, |key| key.accepts) {
        Accepts::Choice(choices) => json!({"enum": choices}),
        Accepts::Flag => json!({"type": "boolean"}),
        Accepts::Count => json!({"type": "integer", "minimum": 1}),
        Accepts::Periods => number(Domain::periods_from(0)),
        Accepts::Hash => json!({"type": ["string", "number"], "pattern": "^[0-9a-fA-F]{64}$"}),
        Accepts::Conditions => {
            let not = json!({"type": "object", "properties": {"not": defined("expression")}, "required": ["not"], "additionalProperties": false});
            mapping(json!({"anyOf": [defined("expression"), not]}))
        }
        Accepts::NewNames => mapping(defined("text")),
        Accepts::Keys => json!({"anyOf": [mapping(defined("expression")), defined("expression")]}),
        Accepts::Values => json!({"type": "object"}),
        Accepts::Episodes => {
            json!({"anyOf": [mapping(json!({"anyOf": [defined("expression"), {"type": "null"}]})), defined("expression")]})
        }
        Accepts::Texts | Accepts::Column => defined("expression"),
        Accepts::Text => defined("text"),
    }
}

fn block_key(key: &str) -> Json {
    let exhibit = |own: Keys| {
        let value = |key: &str| match key {
            "columns" => one_or_more(
                &json!({"anyOf": [defined("text"), keyed(report_keys::COLUMN, |_| defined("expression"), &[])]}),
            ),
            "reference" => json!({"anyOf": [defined("expression"), mapping(defined("text"))]}),
            _ => defined("expression"),
        };
        json!({"anyOf": [defined("expression"), keyed(&[report_keys::EXHIBIT, own].concat(), value, &[])]})
    };
    match key {
        "chart" => exhibit(report_keys::CHART),
        "heatmap" => exhibit(report_keys::HEATMAP),
        "table" => exhibit(report_keys::TABLE),
        "row" => defined("blocks"),
        "changes" => keyed(report_keys::CHANGES, |_| defined("expression"), &["since"]),
        "section" => {
            json!({"anyOf": [defined("text"), keyed(report_keys::SECTION, |_| defined("text"), &["file"])]})
        }
        "repeat" => keyed(
            report_keys::REPEAT,
            |key| defined(if key == "blocks" { key } else { "expression" }),
            &["for", "in", "blocks"],
        ),
        _ => defined("text"),
    }
}

fn report_key(key: &str) -> Json {
    match key {
        "title" => defined("text"),
        "events" | "sources" => mapping(defined("text")),
        "labels" => mapping(
            json!({"anyOf": [defined("text"), keyed(report_keys::LABEL, |_| defined("text"), &[])]}),
        ),
        "pages" | "more_pages" => defined("blocks"),
        "templates" => mapping(defined("blocks")),
        "reviewed" => one_or_more(&keyed(
            report_keys::REVIEW,
            |_| defined("expression"),
            &["about", "because"],
        )),
        "style" => {
            let value = |_: &str| json!({"anyOf": [defined("expression"), {"type": "null"}, keyed(report_keys::FONT, |_| defined("text"), &["regular"])]});
            keyed(report_keys::STYLE, value, &[])
        }
        "charts" => {
            let chart = keyed(
                report_keys::SKETCH,
                |key| {
                    defined(if key == "series" {
                        "expression"
                    } else {
                        "text"
                    })
                },
                &["series"],
            );
            one_or_more(&json!({"anyOf": [defined("expression"), chart]}))
        }
        _ => defined("expression"),
    }
}

pub fn schema() -> Json {
    let key = |key: &str| match key {
        "version" => json!({"enum": [1, "1"]}),
        "seed" => json!({"type": "integer", "minimum": 0}),
        "needs" => named(defined("text")),
        "params" | "series" => named(defined("expression")),
        "data" => amendable(keyed(&SourceKey::meanings(), source_key, &[])),
        "models" => amendable(json!({"type": "object"})),
        "extends" => defined("expression"),
        "functions" => {
            let part = |key: &str| {
                if key == "let" {
                    mapping(defined("expression"))
                } else {
                    defined("expression")
                }
            };
            mapping(
                json!({"anyOf": [defined("expression"), keyed(&spec::FUNCTION_KEYS, part, &["value"])]}),
            )
        }
        "checks" => json!({"anyOf": [defined("expression"), {"type": "null"}]}),
        "report" => keyed(report_keys::REPORT, report_key, &[]),
        _ => defined("text"),
    };
    let models = |model: Json| json!({"properties": {"models": {"patternProperties": {OPTION_OF_ENTRY: {}}, "additionalProperties": model}}});
    // Without its kind, a model changes an inherited one.
    let has_kind = json!({"anyOf": [{"required": ["kind"]}, {"required": ["<<"]}]});
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A macropru scenario",
        "allOf": [keyed(&spec::SPEC_KEYS, key, &["version"]), {"anyOf": [{"required": ["extends"]}, models(has_kind)]}],
        "if": {"anyOf": [{"required": ["params"]}, {"required": ["extends"]}]},
        "then": models(model(false)),
        "else": models(model(true)),
        "definitions": {
            "blocks": {"type": "array", "items": keyed(report_keys::BLOCK, block_key, &[])},
            "text": {"type": ["string", "number", "boolean"]},
            "expression": {"type": ["string", "number", "boolean", "array"], "items": defined("expression")},
        },
    })
}
