//! The name of a country, a bank or whatever else a series is kept by.

use std::fmt;
use std::sync::Arc;

use crate::base::{Catalogue, Meaning, Text, ToText, text};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Entity(Arc<str>);

impl Entity {
    /// No-break spaces, tabs, line breaks and runs of spaces in a name are one plain space.
    pub fn new(name: &str) -> Self {
        Self(name.split_whitespace().collect::<Vec<_>>().join(" ").into())
    }

    /// The blank entity, whose values apply to every entity that has none of its own.
    pub fn any() -> Self {
        Self::new("")
    }

    pub fn is_any(&self) -> bool {
        self.0.is_empty()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// `FR 2008Q1`, or the place alone for the blank entity.
    pub fn at(&self, place: impl ToText) -> Text {
        if self.is_any() {
            place.text()
        } else {
            text![self, " ", place]
        }
    }
}

impl Meaning for Entity {
    fn in_words(&self, _: &Catalogue) -> String {
        self.to_string()
    }
}

impl ToText for Entity {
    fn text(&self) -> Text {
        Text::of(self.clone())
    }
}

impl fmt::Display for Entity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_any() { "all" } else { &self.0 })
    }
}
