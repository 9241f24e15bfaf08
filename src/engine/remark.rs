//! What checking or running noticed.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::base::{Level, Notice, Text, ToText, say, text};

/// A notice, with the entry that it is about.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remark {
    pub level: Level,
    /// Empty if it is about the whole spec.
    pub about: String,
    pub text: Text,
    /// Why a warning is no cause for concern, which makes it a note.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reviewed: Option<String>,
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
            reviewed: None,
            placed: false,
        }
    }
}

impl ToText for Remark {
    fn text(&self) -> Text {
        let said = if self.about.is_empty() {
            self.text.clone()
        } else {
            text!["`", self.about, "`: ", self.text]
        };
        match &self.reviewed {
            Some(because) => say!("review-with-reason", warning = said, because),
            None => said,
        }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().fmt(f)
    }
}
