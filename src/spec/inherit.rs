//! What a spec takes from several parents.

use super::{Definition, Diagnostic, Document, Node, Section, Span, Yaml};
use crate::base::Code;
use crate::base::inputs::tidy;
use crate::base::words::code;

/// A name that two parents define differently.
pub struct Conflict {
    name: String,
    is_function: bool,
    places: [Span; 2],
}

impl Yaml {
    /// Whether it says the same as another, wherever each is written.
    fn is_like(&self, other: &Self) -> bool {
        match (&self.node, &other.node) {
            (Node::Scalar(one), Node::Scalar(other)) => one.text.trim() == other.text.trim(),
            (Node::List(one), Node::List(other)) => {
                one.len() == other.len()
                    && one
                        .iter()
                        .zip(other.iter())
                        .all(|(one, other)| one.is_like(other))
            }
            (Node::Map(one), Node::Map(other)) => {
                one.len() == other.len()
                    && one.iter().all(|(key, value)| {
                        other
                            .iter()
                            .any(|(own, body)| own.text == key.text && body.is_like(value))
                    })
            }
            _ => false,
        }
    }
}

impl Definition {
    /// The same words in two folders name two files.
    fn is_like(&self, other: &Self) -> bool {
        let has_path = self
            .body
            .entries("")
            .unwrap_or_default()
            .iter()
            .any(|(key, _)| ["file", "run"].contains(&&*key.text));
        let is_in_same_folder =
            !has_path || self.section == Section::Params || tidy(&self.base) == tidy(&other.base);
        self.section == other.section && self.body.is_like(&other.body) && is_in_same_folder
    }
}

impl Document {
    /// Adds all of a further parent. Its title, description and seed win, if it has them.
    pub(super) fn inherit(&mut self, parent: Self) -> Vec<Conflict> {
        let mut conflicts = Vec::new();
        for (name, definition) in parent.definitions {
            let own = self
                .definitions
                .entry(name.clone())
                .or_insert_with(|| definition.clone());
            if !own.is_like(&definition) {
                conflicts.push(Conflict {
                    name,
                    is_function: false,
                    places: [own.name.span, definition.name.span],
                });
            }
        }
        for (name, formula) in parent.functions {
            let own = self
                .functions
                .entry(name.clone())
                .or_insert_with(|| formula.clone());
            if own.signature() != formula.signature() || !own.body.is_like(&formula.body) {
                conflicts.push(Conflict {
                    name,
                    is_function: true,
                    places: [own.name.span, formula.name.span],
                });
            }
        }
        // Two parents may share a parent.
        for (own, more) in [
            (&mut self.checks, parent.checks),
            (&mut self.reports, parent.reports),
        ] {
            let new: Vec<Yaml> = more
                .into_iter()
                .filter(|item| own.iter().all(|known| !known.is_like(item)))
                .collect();
            own.extend(new);
        }
        self.needs.extend(parent.needs);
        self.title = parent.title.or(self.title.take());
        self.description = parent.description.or(self.description.take());
        self.seed = if parent.seed == 0 {
            self.seed
        } else {
            parent.seed
        };
        conflicts
    }
}

impl Conflict {
    /// An error, unless the spec in `file` has defined the name anew.
    pub fn unsettled(&self, document: &Document, file: usize, extends: Span) -> Option<Diagnostic> {
        let place = if self.is_function {
            document.functions[&self.name].name.span
        } else {
            document.definitions[&self.name].name.span
        };
        (place.file != file).then(|| {
            Diagnostic::error(
                Code::DuplicateName,
                format!(
                    "two of the specs that this one extends define {} differently",
                    code(&self.name)
                ),
            )
            .at(extends)
            .label(self.places[0], "here")
            .label(self.places[1], "and here")
            .help("define it in this spec, as you want it")
        })
    }
}
