//! What was made of data files, kept while a spec is edited and checked again and again.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Arc, Mutex, PoisonError};

use super::Variable;
use super::files::File;
use super::options::KeyGroup;
use crate::sources::prelude::*;
use crate::spec::Node;

/// Of the ways in which one thing was read, so many of the latest are kept.
const VERSIONS: usize = 8;

/// Values by what they are of, and by all that decided them.
pub(super) struct Shelf<T>(Mutex<BTreeMap<String, VecDeque<(String, T)>>>);

impl<T> Default for Shelf<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T: Clone> Shelf<T> {
    /// Failures are not kept, since their places in the spec move.
    pub fn get_or_make<E>(
        &self,
        subject: String,
        recipe: String,
        make: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let shelf = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = shelf().get(&subject).and_then(|versions| {
            let found = versions.iter().find(|(known, _)| *known == recipe);
            found.map(|(_, value)| value.clone())
        });
        if let Some(value) = kept {
            return Ok(value);
        }
        let value = make()?;
        let mut shelf = shelf();
        let versions = shelf.entry(subject).or_default();
        versions.push_front((recipe, value.clone()));
        versions.truncate(VERSIONS);
        Ok(value)
    }
}

/// Each of the three steps from a file to a series, with what that step noticed.
#[derive(Default)]
pub struct Cache {
    pub(super) grids: Shelf<(Arc<Grid>, Notices)>,
    pub(super) layouts: Shelf<(Layout, Notices)>,
    pub(super) variables: Shelf<(Variable, Notices)>,
}

fn without_places(yaml: &Yaml) -> String {
    match &yaml.node {
        Node::Scalar(scalar) => format!("{:?}", scalar.text),
        Node::List(items) => {
            let items: Vec<String> = items.iter().map(without_places).collect();
            format!("[{}]", items.join(","))
        }
        Node::Map(entries) => {
            let entry = |(key, value): &(crate::spec::Scalar, Yaml)| {
                format!("{:?}:{}", key.text, without_places(value))
            };
            format!(
                "{{{}}}",
                entries.iter().map(entry).collect::<Vec<_>>().join(",")
            )
        }
    }
}

/// Equal for sources that lay out the same files in the same way.
pub(super) fn recipe<'a>(
    files: impl IntoIterator<Item = &'a File>,
    options: &SourceOptions,
) -> String {
    let files = files
        .into_iter()
        .map(|file| format!("{} {}", file.input.name, file.input.sha256));
    let keys = options
        .written
        .iter()
        .filter(|(key, _)| !KeyGroup::Citation.has(key))
        .map(|(key, value)| format!("{key}: {}", without_places(value)));
    let filters = format!("{:?}", options.filters);
    files
        .chain(keys)
        .chain([filters])
        .collect::<Vec<_>>()
        .join("\n")
}
