//! The name of an option or an output, in a form that only its declaration can give.

use crate::base::{Text, ToText};
use std::fmt;

/// Each declaration has its keys under `KEYS`, so a misspelt one does not compile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key(&'static str);

impl ToText for Key {
    fn text(&self) -> Text {
        self.0.into()
    }
}

impl Key {
    /// From the name of a field, which may be a raw identifier such as `r#final`.
    pub const fn of_field(field: &'static str) -> Self {
        match field.as_bytes() {
            [b'r', b'#', ..] => Self(field.split_at(2).1),
            _ => Self(field),
        }
    }

    pub const fn name(self) -> &'static str {
        self.0
    }
}

impl From<Key> for &'static str {
    fn from(key: Key) -> Self {
        key.0
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}
