//! What one track of a series is of: a country, a bank or the like, with a value for each of the series' keys.

use std::fmt;
use std::sync::Arc;

use crate::base::{Catalogue, Meaning, Text, ToText, text};

/// The name of a key, or one of its values.
pub type Word = Arc<str>;

/// What a spec calls the entity, where it names keys.
pub const ENTITY: &str = "entity";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Entity {
    name: Word,
    /// Each key with its value, in the order of the keys' names. Never an empty list.
    keys: Option<Arc<[(Word, Word)]>>,
}

impl Entity {
    /// No-break spaces, tabs, line breaks and runs of spaces in a name are one plain space.
    pub fn new(name: &str) -> Self {
        let name = match name.contains(char::is_whitespace) {
            true => Vec::from_iter(name.split_whitespace()).join(" ").into(),
            false => name.into(),
        };
        Self { name, keys: None }
    }

    /// The blank entity, whose values apply to every entity that has none of its own.
    pub fn any() -> Self {
        Self {
            name: Word::default(),
            keys: None,
        }
    }

    /// Whether it has neither a name nor keys.
    pub fn is_any(&self) -> bool {
        !self.has_name() && self.keys.is_none()
    }

    pub fn has_name(&self) -> bool {
        !self.name.is_empty()
    }

    /// Its name, without its keys.
    pub fn as_str(&self) -> &str {
        &self.name
    }

    pub fn word(&self) -> Word {
        self.name.clone()
    }

    pub fn keys(&self) -> &[(Word, Word)] {
        self.keys.as_deref().unwrap_or_default()
    }

    /// Its value for a key, or its name for [`ENTITY`].
    pub fn value_of(&self, key: &str) -> Option<&Word> {
        if key == ENTITY {
            return Some(&self.name).filter(|_| self.has_name());
        }
        self.keys()
            .iter()
            .find(|(own, _)| **own == *key)
            .map(|(_, value)| value)
    }

    /// The same name with these keys in place of its own.
    #[must_use]
    pub fn with_keys(&self, keys: impl IntoIterator<Item = (Word, Word)>) -> Self {
        let mut keys: Vec<(Word, Word)> = keys.into_iter().collect();
        keys.sort();
        Self {
            name: self.name.clone(),
            keys: (!keys.is_empty()).then(|| keys.into()),
        }
    }

    /// The same keys under the name of another.
    #[must_use]
    pub fn named_as(&self, other: &Self) -> Self {
        Self {
            name: other.name.clone(),
            keys: self.keys.clone(),
        }
    }

    /// With one more key, or with a name for [`ENTITY`].
    #[must_use]
    pub fn with(&self, key: &Word, value: &Word) -> Self {
        if **key == *ENTITY {
            return Self {
                name: value.clone(),
                keys: self.keys.clone(),
            };
        }
        self.with_keys(
            self.keys()
                .iter()
                .cloned()
                .chain([(key.clone(), value.clone())]),
        )
    }

    /// Without these keys, and without its name if [`ENTITY`] is among them.
    #[must_use]
    pub fn without(&self, dropped: &[Word]) -> Self {
        let kept = self.with_keys(
            self.keys()
                .iter()
                .filter(|(key, _)| !dropped.contains(key))
                .cloned(),
        );
        if dropped.iter().any(|key| **key == *ENTITY) {
            kept.unnamed()
        } else {
            kept
        }
    }

    /// With its name, and only these of its keys.
    #[must_use]
    pub fn on(&self, kept: &[Word]) -> Self {
        self.with_keys(
            self.keys()
                .iter()
                .filter(|(key, _)| kept.contains(key))
                .cloned(),
        )
    }

    /// Without its keys.
    #[must_use]
    pub fn alone(&self) -> Self {
        Self {
            name: self.name.clone(),
            keys: None,
        }
    }

    #[must_use]
    pub fn unnamed(&self) -> Self {
        self.named_as(&Self::any())
    }

    /// What applies to it among the tracks of a series that has these `keys`: its own, else the blank entity's.
    pub fn find<T>(&self, keys: &[Word], get: impl Fn(&Self) -> Option<T>) -> Option<T> {
        let own_or_blank = |entity: &Self| get(entity).or_else(|| get(&entity.unnamed()));
        if self.keys().len() > keys.len() {
            own_or_blank(&self.on(keys))
        } else {
            own_or_blank(self)
        }
    }

    /// `FR 2008Q1`, or the place alone for the blank entity.
    pub fn at(&self, place: impl ToText) -> Text {
        match place.text() {
            place if self.is_any() => place,
            place if place.is_empty() => self.text(),
            place => text![self, " ", place],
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

/// `Alder`, or with keys `Alder / Retail`.
impl fmt::Display for Entity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_any() { "all" } else { &self.name })?;
        for (position, (_, value)) in self.keys().iter().enumerate() {
            write!(
                f,
                "{}{value}",
                if position > 0 || self.has_name() {
                    " / "
                } else {
                    ""
                }
            )?;
        }
        Ok(())
    }
}
