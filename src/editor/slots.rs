//! What may stand at each place of a spec.

use super::analysis::{Analysis, value_under};
use super::words::parameters;
use crate::engine::pack::ChartType;
use crate::library::{Kind, Param, Takes, Vocabulary, kinds};
use crate::sources::{Accepts, KeyGroup, SourceKey};
use crate::spec::report_keys::{self, Keys};
use crate::spec::{FUNCTION_KEYS, Node, SPEC_KEYS, Scalar, Section, Yaml};

#[derive(Clone)]
pub enum Slot {
    // Mappings with known keys.
    Spec,
    /// By its name.
    Source(String),
    Model(Option<&'static Kind>),
    Report,
    /// The body of a function, which may also be an expression.
    Function,
    Label,
    Block,
    Repeat,
    /// One of the report's `charts`, which may also be an expression.
    Sketch,
    /// Likewise a chart, a heatmap or a table, with the keys that only it has.
    Exhibit(Keys),
    /// A mapping with these keys, whose values are mostly plain text.
    Settings(Keys),

    // Other mappings.
    Entries(Section),
    Functions,
    /// Their names hide entries. So do those of the steps under a function's `let`.
    Equations,
    Mapping {
        key: Box<Slot>,
        value: Box<Slot>,
    },

    // Single values, and the items of lists.
    /// The name that defines an entry, or `entry.option`.
    Definition(Section),
    /// The name of an entry of this section.
    Entry(Section),
    /// A function's name with its parameters.
    Heading,
    Expression,
    Criterion(&'static Vocabulary),
    /// An expression if all its names are params, else text.
    ParamValue,
    /// Text in which each `{…}` is an expression.
    Template,
    /// One of these words.
    Choice(&'static [&'static str]),
    /// Such a word, other text, or a param that stands for the whole value.
    Plain(&'static [&'static str]),
    /// Text in which each item of a list may be a param.
    PlainItems,
    /// Entities, groups and `worst(group, n)`.
    Members,
    Kind,
    /// Of the file of this source.
    Column(String),
    Extends,
    Text,
}

fn mapping(key: Slot, value: Slot) -> Slot {
    Slot::Mapping {
        key: Box::new(key),
        value: Box::new(value),
    }
}

fn of_option(param: &Param) -> Slot {
    match param.takes {
        Takes::Choice(choices) | Takes::Choices(choices) => Slot::Plain(choices),
        Takes::Entities | Takes::Groups | Takes::Folder => Slot::Plain(&[]),
        Takes::Members => Slot::Members,
        Takes::Criterion(vocabulary) => Slot::Criterion(vocabulary),
        Takes::Param => Slot::Entry(Section::Params),
        Takes::Equations => Slot::Equations,
        Takes::Shocks => mapping(Slot::Expression, Slot::Expression),
        Takes::Follow => mapping(Slot::Entry(Section::Data), Slot::Entry(Section::Data)),
        Takes::Baseline => mapping(
            Slot::Choice(&["follow", "shocks"]),
            mapping(Slot::Expression, Slot::Expression),
        ),
        Takes::Grid => mapping(Slot::Entry(Section::Params), Slot::ParamValue),
        _ => Slot::Expression,
    }
}

fn of_source_key(source: &str, key: &str) -> Slot {
    let column = Slot::Column(source.to_owned());
    match SourceKey::find(key).map_or(Accepts::Text, |key| key.accepts) {
        Accepts::Column => column,
        Accepts::Conditions => mapping(column, Slot::PlainItems),
        Accepts::NewNames => mapping(column, Slot::Text),
        Accepts::Keys => mapping(Slot::Text, column),
        Accepts::Values => Slot::Plain(&[]),
        Accepts::Flag => Slot::Choice(&["true", "false"]),
        Accepts::Choice(words) => Slot::Choice(words),
        _ if KeyGroup::TakesParam.has(key) => Slot::Plain(&[]),
        _ => Slot::Choice(&[]),
    }
}

fn of_report_key(key: &str) -> Slot {
    match key {
        "focus" => Slot::Plain(&[]),
        "sections" => Slot::Entry(Section::Models),
        "charts" => Slot::Sketch,
        "labels" => mapping(Slot::Expression, Slot::Label),
        "sources" => mapping(Slot::Entry(Section::Data), Slot::Text),
        "pages" | "more_pages" => Slot::Block,
        "templates" => mapping(Slot::Text, Slot::Block),
        "language" => Slot::Choice(&["en", "fr", "es", "de", "pt"]),
        "annex" => Slot::Choice(&["attached", "separate"]),
        "style" => Slot::Settings(report_keys::STYLE),
        "reviewed" => Slot::Settings(report_keys::REVIEW),
        _ => Slot::Text,
    }
}

fn of_block_key(key: &str) -> Slot {
    match key {
        "heading" | "text" => Slot::Template,
        "chart" => Slot::Exhibit(report_keys::CHART),
        "heatmap" => Slot::Exhibit(report_keys::HEATMAP),
        "table" => Slot::Exhibit(report_keys::TABLE),
        "row" => Slot::Block,
        "use" => Slot::Expression,
        "finding" | "section" => Slot::Entry(Section::Models),
        "repeat" => Slot::Repeat,
        "changes" => Slot::Settings(report_keys::CHANGES),
        _ => Slot::Text,
    }
}

fn of_exhibit_key(key: &str) -> Slot {
    match key {
        "entities" => Slot::PlainItems,
        "periods" => Slot::Plain(&[]),
        "title" | "unit" | "note" | "source" | "end" => Slot::Template,
        "type" => Slot::Choice(&ChartType::NAMES),
        "total" => Slot::Choice(&["sum", "mean"]),
        "colours" => Slot::Text,
        "columns" => Slot::Settings(report_keys::COLUMN),
        _ => Slot::Expression,
    }
}

/// What an option or an argument means, takes and defaults to.
pub fn param_text(param: &Param) -> String {
    format!(
        "{} It takes {}.{}",
        param.doc,
        param.takes,
        param.fallback.sentence()
    )
}

impl Slot {
    /// The keys that it may have, each with its meaning.
    pub fn keys(&self) -> Vec<(&'static str, String)> {
        let declared: Vec<(&str, &str)> = match self {
            Self::Spec => SPEC_KEYS.into(),
            Self::Source(_) => SourceKey::meanings(),
            Self::Model(kind) => {
                let params = kind.iter().flat_map(|kind| kind.params());
                let options = params.map(|param| (param.name, param_text(param)));
                let kind = ("kind", "What the model is.".to_owned());
                return [kind].into_iter().chain(options).collect();
            }
            Self::Report => report_keys::REPORT.into(),
            Self::Label => report_keys::LABEL.into(),
            Self::Function => FUNCTION_KEYS.into(),
            Self::Block => report_keys::BLOCK.into(),
            Self::Repeat => report_keys::REPEAT.into(),
            Self::Sketch => report_keys::SKETCH.into(),
            Self::Settings(keys) => (*keys).into(),
            Self::Exhibit(own) => [report_keys::EXHIBIT, own].concat(),
            _ => Vec::new(),
        };
        declared
            .into_iter()
            .map(|(key, meaning)| (key, meaning.to_owned()))
            .collect()
    }

    /// The body of an entry. `written` tells a model's kind, unless it changes an inherited model.
    pub fn of_entry(
        section: Section,
        name: &str,
        written: Option<&Yaml>,
        analysis: &Analysis,
    ) -> Self {
        match section {
            Section::Params => Self::ParamValue,
            Section::Series => Self::Expression,
            Section::Data => Self::Source(name.to_owned()),
            Section::Models => {
                Self::Model(match written.and_then(|body| value_under(body, "kind")) {
                    Some(kind) => kinds::find(kind),
                    None => analysis.kind_of(name),
                })
            }
        }
    }

    /// Of the value under a key.
    fn under(&self, key: &str, value: &Yaml, analysis: &Analysis) -> Self {
        match (self, key) {
            (Self::Spec, "extends") => Self::Extends,
            (Self::Spec, "functions") => Self::Functions,
            (Self::Functions, _) if value.entries("").is_ok() => Self::Function,
            (Self::Function, "let") => Self::Equations,
            (Self::Spec, "checks")
            | (Self::Functions | Self::Equations, _)
            | (Self::Function, "value") => Self::Expression,
            (Self::Spec, "report") => Self::Report,
            (Self::Spec, _) => Section::from_key(key).map_or(Self::Text, Self::Entries),
            (Self::Entries(section), _) => match key.split_once('.') {
                Some((entry, option)) => {
                    Self::of_entry(*section, entry, None, analysis).under(option, value, analysis)
                }
                None => Self::of_entry(*section, key, Some(value), analysis),
            },
            (Self::Source(source), _) => of_source_key(source, key),
            (Self::Model(_), "kind") => Self::Kind,
            (Self::Model(kind), _) => {
                let param = kind.and_then(|kind| kind.params().find(|param| param.name == key));
                param.map_or(Self::Expression, of_option)
            }
            (Self::Report, _) => of_report_key(key),
            (Self::Block, _) => of_block_key(key),
            (Self::Repeat, "blocks") => Self::Block,
            (Self::Repeat, "in") => Self::Plain(&[]),
            (Self::Sketch, "series") => Self::Expression,
            (Self::Exhibit(_), _)
            | (Self::Settings(_), "series" | "thresholds" | "title" | "top" | "about") => {
                of_exhibit_key(key)
            }
            (Self::Mapping { value, .. }, _) => (**value).clone(),
            // Classes, groups and named levels.
            (Self::Expression | Self::Plain(_), _) => self.clone(),
            _ => Self::Text,
        }
    }

    /// Of a key. A mapping with known keys is its own.
    pub fn of_keys(&self) -> Self {
        match self {
            Self::Entries(section) => Self::Definition(*section),
            Self::Functions => Self::Heading,
            Self::Mapping { key, .. } => (**key).clone(),
            _ if self.keys().is_empty() => Self::Text,
            _ => self.clone(),
        }
    }
}

/// How a single value stands in what holds it.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    Key,
    Value,
    Item,
}

/// A key or a single value.
pub struct Leaf<'a> {
    pub scalar: &'a Scalar,
    pub slot: Slot,
    pub standing: Standing,
    /// For a key, all the entries of its mapping.
    pub siblings: &'a [(Scalar, Yaml)],
    /// The names that the repeats, the function or the equations around it bind.
    pub bound: Vec<&'a str>,
}

/// The names that hide entries in the value under `key`, in a mapping with these `entries`.
fn hidden<'a>(slot: &Slot, key: &'a Scalar, entries: &'a [(Scalar, Yaml)]) -> Vec<&'a str> {
    let names =
        |entries: &'a [(Scalar, Yaml)]| entries.iter().map(|(name, _)| &*name.text).collect();
    match slot {
        Slot::Equations => names(entries),
        Slot::Functions => parameters(&key.text)
            .into_iter()
            .map(|name| &key.text[name])
            .collect(),
        Slot::Function if &*key.text == "value" => {
            let steps = entries.iter().find(|(key, _)| &*key.text == "let");
            names(
                steps
                    .and_then(|(_, steps)| steps.entries("").ok())
                    .unwrap_or_default(),
            )
        }
        _ => Vec::new(),
    }
}

struct Walk<'a, 'b> {
    analysis: &'b Analysis,
    bound: Vec<&'a str>,
    leaves: Vec<Leaf<'a>>,
}

impl<'a> Walk<'a, '_> {
    fn add(
        &mut self,
        scalar: &'a Scalar,
        slot: Slot,
        standing: Standing,
        siblings: &'a [(Scalar, Yaml)],
    ) {
        if !scalar.is_null() {
            self.leaves.push(Leaf {
                scalar,
                slot,
                standing,
                siblings,
                bound: self.bound.clone(),
            });
        }
    }

    fn visit(&mut self, yaml: &'a Yaml, slot: &Slot, standing: Standing) {
        match &yaml.node {
            Node::Scalar(scalar) => self.add(scalar, slot.clone(), standing, &[]),
            Node::List(items) => {
                for item in items.iter() {
                    self.visit(item, slot, Standing::Item);
                }
            }
            Node::Map(entries) => {
                let of_keys = slot.of_keys();
                for (key, value) in entries.iter() {
                    self.add(key, of_keys.clone(), Standing::Key, entries);
                    let outer = self.bound.len();
                    if matches!(slot, Slot::Repeat) && &*key.text == "blocks" {
                        self.bound.extend(value_under(yaml, "for"));
                    }
                    self.bound.extend(hidden(slot, key, entries));
                    let inner = slot.under(&key.text, value, self.analysis);
                    self.visit(value, &inner, Standing::Value);
                    self.bound.truncate(outer);
                }
            }
        }
    }
}

/// Those of one file of the analysed spec, in their order.
pub fn leaves<'a>(root: &'a Yaml, analysis: &Analysis) -> Vec<Leaf<'a>> {
    let mut walk = Walk {
        analysis,
        bound: Vec::new(),
        leaves: Vec::new(),
    };
    walk.visit(root, &Slot::Spec, Standing::Value);
    walk.leaves
}
