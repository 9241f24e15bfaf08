//! Warnings that someone has read and answered.

use std::collections::BTreeSet;

use super::remark::Remark;
use crate::base::words::code;
use crate::base::{Level, Notice, Text, say};
use crate::panel::Entity;
use crate::sources::countries;

/// An item of the report's `reviewed`.
pub struct Review {
    /// An entry, or one of its outputs.
    pub about: String,
    /// Without any, it answers for all.
    pub entities: Vec<String>,
    /// Words that the warning has in English.
    pub says: Option<String>,
    pub because: String,
}

/// Whether the text has these words, and not as part of a longer one.
fn mentions(text: &str, words: &str) -> bool {
    let stands_alone = |(at, _): (usize, &str)| {
        !text[..at].ends_with(char::is_alphanumeric)
            && !text[at + words.len()..].starts_with(char::is_alphanumeric)
    };
    !words.is_empty() && text.match_indices(words).any(stands_alone)
}

impl Review {
    fn covers(&self, entity: &str) -> bool {
        self.entities.is_empty()
            || self
                .entities
                .iter()
                .any(|own| own == entity || countries::alpha2(own) == Some(entity))
    }

    /// `named` are the entities in the warning.
    fn matches(&self, warning: &Remark, named: &[&str]) -> bool {
        self.about.split('.').next() == Some(&warning.about)
            && self
                .says
                .as_ref()
                .is_none_or(|words| warning.text.contains(words))
            && (self.entities.is_empty() || named.iter().any(|entity| self.covers(entity)))
    }
}

/// Turns each warning that is answered for every entity that it names into a note with its reasons. So one that comes to
/// name a further bank is open again. Adds a warning for each review that matches none.
pub fn apply(reviews: &[Review], entities: &BTreeSet<Entity>, remarks: &mut Vec<Remark>) {
    let mut used = BTreeSet::new();
    for warning in remarks
        .iter_mut()
        .filter(|remark| remark.level == Level::Warning)
    {
        let named: Vec<&str> = entities
            .iter()
            .map(Entity::as_str)
            .filter(|entity| mentions(&warning.text, entity))
            .collect();
        let (positions, matching): (Vec<usize>, Vec<&Review>) = reviews
            .iter()
            .enumerate()
            .filter(|(_, review)| review.matches(warning, &named))
            .unzip();
        used.extend(positions);
        if !matching.is_empty()
            && named
                .iter()
                .all(|entity| matching.iter().any(|review| review.covers(entity)))
        {
            let reasons: indexmap::IndexSet<&str> =
                matching.iter().map(|review| &*review.because).collect();
            warning.level = Level::Note;
            warning.reviewed = Some(Text::joined(reasons, " ").into());
        }
    }
    for (_, review) in reviews
        .iter()
        .enumerate()
        .filter(|(position, _)| !used.contains(position))
    {
        let subject = Text::joined(
            [&review.about]
                .into_iter()
                .chain(&review.entities)
                .chain(&review.says)
                .map(code),
            ", ",
        );
        remarks.push(Remark::new(
            "report",
            &Notice::warning(say!("review-matches-nothing", subject)),
        ));
    }
}
