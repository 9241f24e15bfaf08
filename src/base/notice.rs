//! Things that went wrong, or that the reader should know, before they have a place in a spec.

use serde::{Deserialize, Serialize};

use super::{Code, Text};

/// Why a step could not be done, and what to try.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub code: Code,
    pub message: String,
    pub help: Option<String>,
    /// The option or argument at fault, when one is.
    pub option: Option<&'static str>,
    /// The hint as data, where one key would do.
    pub remedy: Option<&'static Remedy>,
}

/// A key and its value that may set a problem right, for a program to try.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Remedy {
    pub key: &'static str,
    pub value: &'static str,
    /// What to tell whoever finds the key in a spec that was written for them.
    pub comment: &'static str,
}

impl Problem {
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
            help: None,
            option: None,
            remedy: None,
        }
    }

    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    #[must_use]
    pub fn remedy(self, remedy: &'static Remedy) -> Self {
        Self {
            remedy: Some(remedy),
            ..self
        }
    }

    /// Blames an option, unless a more precise step already has.
    #[must_use]
    pub fn at(mut self, option: impl Into<&'static str>) -> Self {
        self.option.get_or_insert(option.into());
        self
    }
}

/// How much a notice matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// A result may mislead.
    Warning,
    /// A stated rule was applied, such as leaving out what is no country.
    Note,
}

impl Level {
    pub fn name(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}

/// Something that happened on the way to a result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub level: Level,
    pub text: Text,
}

impl Notice {
    pub fn warning(text: impl Into<Text>) -> Self {
        Self {
            level: Level::Warning,
            text: text.into(),
        }
    }
}

/// Notices in the order they arose, each once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notices(Vec<Notice>);

impl Notices {
    pub fn warn(&mut self, text: impl Into<Text>) {
        self.push(Notice::warning(text));
    }

    pub fn note(&mut self, text: impl Into<Text>) {
        self.push(Notice {
            level: Level::Note,
            text: text.into(),
        });
    }

    pub fn push(&mut self, notice: Notice) {
        if !self.0.contains(&notice) {
            self.0.push(notice);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Notice> {
        self.0.iter()
    }
}
