//! The entities that a file names.

use indexmap::{IndexMap, IndexSet};

use super::names::{narrow, sdmx_code};
use crate::sources::prelude::*;

/// A name without what slips of the hand change: case, spaces, a last full stop and the width of letters.
fn normalised(name: &str) -> String {
    name.trim_end_matches(['.', ',', ';'])
        .chars()
        .filter(|c| !c.is_whitespace())
        .map(narrow)
        .flat_map(char::to_lowercase)
        .collect()
}

/// Gives each entity a number, and remembers what is no country.
pub struct Register {
    countries: bool,
    by_text: IndexMap<String, Option<u32>>,
    entities: IndexSet<Entity>,
}

impl Register {
    pub fn new(countries: bool) -> Self {
        Self {
            countries,
            by_text: IndexMap::new(),
            entities: IndexSet::new(),
        }
    }

    pub fn number(&mut self, text: &str) -> Option<u32> {
        self.number_by(text, sdmx_code)
    }

    /// `code_of` takes the label off a pair such as `AT: Austria`.
    pub fn number_by(&mut self, text: &str, code_of: fn(&str) -> Option<&str>) -> Option<u32> {
        if let Some(known) = self.by_text.get(text) {
            return *known;
        }
        let name = if self.countries {
            countries::alpha2(text)
        } else {
            Some(code_of(text).unwrap_or(text))
        };
        let number = name.map(|name| self.entities.insert_full(Entity::new(name)).0 as u32);
        self.by_text.insert(text.to_owned(), number);
        number
    }

    pub fn finish(self, key: &'static str, notices: &mut Notices) -> Result<Vec<Entity>, Problem> {
        let left_out: Vec<&String> = self
            .by_text
            .iter()
            .filter(|(_, number)| number.is_none())
            .map(|(text, _)| text)
            .collect();
        if !left_out.is_empty() && self.entities.is_empty() {
            let hint = "for entities that are not countries, write `entity` or `across: entities`";
            return Err(Problem::new(
                Code::UnknownEntity,
                format!(
                    "none of {} is a country",
                    some_of(left_out.iter().map(code))
                ),
            )
            .help(hint)
            .at(key));
        }
        if !left_out.is_empty() {
            let names: Vec<&str> = left_out.iter().map(|text| text.as_str()).collect();
            notices.note(say!("sources-left-out-no", names = names.join("; ")));
        }
        let mut first_labels: IndexMap<u32, &str> = IndexMap::new();
        let labelled = self.by_text.iter().filter(|(text, _)| text.contains(':'));
        let merged: Vec<String> = labelled
            .filter_map(|(text, number)| {
                Some(format!(
                    "{} and {}",
                    code(first_labels.insert((*number)?, text)?),
                    code(text)
                ))
            })
            .collect();
        if !merged.is_empty() {
            notices.warn(say!("sources-these-read-one", merged = some_of(merged)));
        }
        let mut first_spellings: IndexMap<String, &Entity> = IndexMap::new();
        let alike = self.entities.iter().filter_map(|entity| {
            Some((
                first_spellings.insert(normalised(entity.as_str()), entity)?,
                entity,
            ))
        });
        let alike: Vec<String> = alike
            .map(|(one, other)| format!("{} and {}", code(one), code(other)))
            .collect();
        if !alike.is_empty() {
            notices.warn(say!("sources-these-read-different", alike = some_of(alike)));
        }
        Ok(self.entities.into_iter().collect())
    }
}
