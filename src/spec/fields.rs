//! A mapping whose keys must come from a known set.

use super::{Diagnostic, Diagnostics, Reported, Scalar, Span, Yaml};
use crate::base::Code;
use crate::base::words::{code, suggest};

pub struct Fields<'a> {
    entries: &'a [(Scalar, Yaml)],
}

impl<'a> Fields<'a> {
    /// Reports each key outside `known`. `owner` is what the mapping describes, such as "a source".
    pub fn new(
        yaml: &'a Yaml,
        owner: &str,
        known: &[&str],
        diagnostics: &mut Diagnostics,
    ) -> Result<Self, Reported> {
        let entries = diagnostics.absorb(yaml.entries(owner))?;
        for (key, _) in entries
            .iter()
            .filter(|(key, _)| !known.contains(&&*key.text))
        {
            let hint = if key.text.contains(':') {
                "put a space after the colon".to_owned()
            } else {
                suggest(&key.text, "keys", known.iter().copied())
            };
            diagnostics.report(
                Diagnostic::error(
                    Code::UnknownKey,
                    format!("{owner} has no key {}", code(&key.text)),
                )
                .at(key.span)
                .help(hint),
            );
        }
        Ok(Self { entries })
    }

    fn entry(&self, key: &str) -> Option<&'a (Scalar, Yaml)> {
        self.entries.iter().find(|(known, _)| &*known.text == key)
    }

    pub fn get(&self, key: &str) -> Option<&'a Yaml> {
        self.entry(key).map(|(_, value)| value)
    }

    pub fn key_span(&self, key: &str) -> Option<Span> {
        self.entry(key).map(|(key, _)| key.span)
    }

    /// The keys as written.
    pub fn keys(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.entries.iter().map(|(key, _)| &*key.text)
    }

    /// The single value under `key`. Anything else there is reported.
    pub fn scalar(&self, key: &str, diagnostics: &mut Diagnostics) -> Option<&'a Scalar> {
        diagnostics.absorb(self.get(key)?.scalar(&code(key))).ok()
    }

    pub fn text(&self, key: &str, diagnostics: &mut Diagnostics) -> Option<String> {
        self.scalar(key, diagnostics)
            .map(|scalar| scalar.text.trim().to_owned())
    }

    /// The value under `key` as `read` understands it. If it does not, `wanted` goes in the error.
    pub fn parsed<T>(
        &self,
        key: &str,
        wanted: &str,
        diagnostics: &mut Diagnostics,
        read: impl Fn(&str) -> Option<T>,
    ) -> Option<T> {
        let scalar = self.scalar(key, diagnostics)?;
        let wrong = || {
            Diagnostic::error(
                Code::InvalidValue,
                format!("`{key}` cannot be {}", code(&scalar.text)),
            )
            .at(scalar.span)
            .help(format!("write {wanted}"))
        };
        diagnostics
            .absorb(read(scalar.text.trim()).ok_or_else(wrong))
            .ok()
    }
}
