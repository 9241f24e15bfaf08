//! A spec with what it extends and the overrides of a run: names, and the YAML of each.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use indexmap::IndexMap;

use super::{Files, Formula, Node, Scalar, Span, Yaml};
use crate::base::Notices;

/// The keys of a spec, each with what it means.
pub const SPEC_KEYS: [(&str, &str); 13] = [
    ("version", "`1`. Required."),
    ("title", "The report's title."),
    ("description", "Text for the report's first page."),
    ("seed", "The seed of all randomness. By default 0."),
    (
        "extends",
        "Another spec, a library such as `macropru/basel`, or a list of them. Entries here replace theirs of the same name, and checks add to theirs. A model without `kind`, a source without `file`, or a key written `entry.option`, changes only the options that it names.",
    ),
    (
        "needs",
        "Names that a spec which extends this one must define, each with what it is to be. The error for a missing one quotes that.",
    ),
    (
        "params",
        "Constants. `--set name=value` overrides one, and the run records it.",
    ),
    (
        "functions",
        "Your own functions. Each is headed as it is called, as in `shortfall(capital, hurdle = 0.08)`, and is an expression, or has `about`, `let` and `value`.",
    ),
    (
        "data",
        "Sources: data files, crisis records, and small tables of values.",
    ),
    (
        "series",
        "Named expressions: a series, a number or a list each.",
    ),
    ("models", "Each has a `kind` and options."),
    (
        "checks",
        "Conditions. One on a series must hold in every cell, and there must be a cell. If one fails, the run is still written and exits with status 3.",
    ),
    (
        "report",
        "Your own pages, language, house style, labels, notes, focus entities, events, charts, and the choice and order of sections.",
    ),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Params,
    Data,
    Series,
    Models,
}

impl Section {
    pub(super) const ALL: [Self; 4] = [Self::Params, Self::Data, Self::Series, Self::Models];

    /// Whether an entry with this key stands by itself, and so replaces an inherited one.
    pub(super) fn is_whole_with(self, key: &str) -> bool {
        if self == Self::Models {
            key == "kind"
        } else {
            ["file", "episodes", "by"].contains(&key)
        }
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|section| section.key() == key)
    }

    pub fn key(self) -> &'static str {
        ["params", "data", "series", "models"][self as usize]
    }
}

/// One named entry.
#[derive(Clone, Debug)]
pub struct Definition {
    pub name: Scalar,
    pub section: Section,
    pub body: Yaml,
    /// The folder of the spec that states it.
    pub base: PathBuf,
}

/// A spec, merged with those that it extends.
#[derive(Debug, Default)]
pub struct Document {
    pub title: Option<String>,
    pub description: Option<String>,
    pub seed: u64,
    /// The name of the spec's file, without its ending.
    pub file_stem: String,
    /// The folder of each spec, by its position among the [`Files`].
    pub folders: BTreeMap<usize, PathBuf>,
    /// In the order of writing, those of an extended spec first.
    pub definitions: IndexMap<String, Definition>,
    pub functions: IndexMap<String, Formula>,
    /// The positions among the [`Files`] of the libraries that it extends.
    pub library_files: Vec<usize>,
    /// The names that an extended spec leaves to this one, each with what it is to be.
    pub needs: IndexMap<String, (Span, String)>,
    pub checks: Vec<Yaml>,
    /// The `report` of each spec in the chain, the extended one first.
    pub reports: Vec<Yaml>,
    /// How many of them are of extended specs.
    pub inherited_reports: usize,
    pub notices: Notices,
}

impl Document {
    /// Every value in which the spec may name a variable or an entity.
    pub fn texts(&self) -> Vec<&str> {
        let is_prose = |key: &str| ["about", "title", "file", "url"].contains(&key);
        let bodies = self.definitions.values().map(|definition| &definition.body);
        let bodies = bodies.chain(self.functions.values().map(|formula| &formula.body));
        let mut waiting: Vec<&Yaml> = bodies.chain(&self.checks).chain(&self.reports).collect();
        let mut texts = Vec::new();
        while let Some(yaml) = waiting.pop() {
            match &yaml.node {
                Node::Map(entries) => waiting.extend(
                    entries
                        .iter()
                        .filter(|(key, _)| !is_prose(&key.text))
                        .map(|(_, value)| value),
                ),
                Node::List(items) => waiting.extend(items.iter()),
                _ => texts.extend(yaml.as_scalar().map(|scalar| &*scalar.text)),
            }
        }
        texts
    }

    /// Of the spec in which something is written.
    pub fn folder_of(&self, span: Span) -> &Path {
        self.folders
            .get(&span.file)
            .map_or(Path::new(""), PathBuf::as_path)
    }

    /// Adds an expression from outside, so that the variables which it names are read. Returns it, and the same with `.*`.
    pub fn ask(&mut self, expression: &str, files: &mut Files) -> [Yaml; 2] {
        let asked = [expression.to_owned(), format!("{}.*", expression.trim())].map(|text| {
            Yaml::from(Scalar::implied(
                &text,
                files.add("the expression".to_owned(), text.clone()),
            ))
        });
        self.checks.extend_from_slice(
            &asked[..1 + usize::from(self.definitions.contains_key(expression.trim()))],
        );
        asked
    }

    pub fn section(&self, section: Section) -> impl Iterator<Item = &Definition> {
        self.definitions
            .values()
            .filter(move |definition| definition.section == section)
    }

    /// The value of the param that `yaml` names, else `yaml` itself. For options that take plain text.
    pub fn through_param<'a>(&'a self, yaml: &'a Yaml) -> &'a Yaml {
        let named = yaml
            .as_scalar()
            .filter(|scalar| !scalar.quoted)
            .and_then(|scalar| self.definitions.get(&*scalar.text));
        named
            .filter(|definition| definition.section == Section::Params)
            .map_or(yaml, |param| &param.body)
    }
}
