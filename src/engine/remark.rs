//! What checking or running noticed.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::base::{Level, Notice};

/// A notice, with the entry that it is about.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remark {
    pub level: Level,
    /// Empty if it is about the whole spec.
    pub about: String,
    pub text: String,
    /// Whether a diagnostic shows it too, at its place in the spec.
    #[serde(skip)]
    pub placed: bool,
}

impl Remark {
    pub fn new(about: &str, notice: &Notice) -> Self {
        Self {
            level: notice.level,
            about: about.to_owned(),
            text: notice.text.clone(),
            placed: false,
        }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.about.is_empty() {
            f.write_str(&self.text)
        } else {
            write!(f, "`{}`: {}", self.about, self.text)
        }
    }
}
