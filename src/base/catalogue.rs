//! The words of one language, from a Fluent file in `locales`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::Text;

pub static ENGLISH: LazyLock<Catalogue> =
    LazyLock::new(|| Catalogue::new("en", include_str!("../../locales/en.ftl")));

pub struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    /// The messages without arguments, in words.
    phrases: BTreeMap<String, String>,
}

impl Catalogue {
    pub fn new(language: &str, source: &str) -> Self {
        let mut bundle = FluentBundle::new_concurrent(language.parse().into_iter().collect());
        // The marks that set arguments apart for right-to-left scripts would reach the tables' notes and the terminal.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(source.to_owned()).expect("the catalogue is Fluent");
        bundle
            .add_resource(resource)
            .expect("each message is in the catalogue once");
        let mut catalogue = Self {
            bundle,
            phrases: BTreeMap::new(),
        };
        let plain = source
            .lines()
            .filter(|line| !line.contains('$') && !line.starts_with(['#', ' ']));
        let names = plain.filter_map(|line| Some(line.split_once(" = ")?.0));
        catalogue.phrases = names
            .map(|name| (name.to_owned(), catalogue.message(name, &[])))
            .collect();
        catalogue
    }

    /// A test shows that every message is there. One that is not would go by its name.
    pub fn phrase<'a>(&'a self, name: &'a str) -> &'a str {
        self.phrases.get(name).map_or(name, String::as_str)
    }

    pub fn message(&self, name: &str, arguments: &[(&str, Text)]) -> String {
        let Some(pattern) = self
            .bundle
            .get_message(name)
            .and_then(|message| message.value())
        else {
            return name.to_owned();
        };
        let value = |text: &Text| {
            text.whole_number()
                .map_or_else(|| text.in_words(self).into(), FluentValue::from)
        };
        let arguments: FluentArgs = arguments
            .iter()
            .map(|(key, text)| (*key, value(text)))
            .collect();
        self.bundle
            .format_pattern(pattern, Some(&arguments), &mut Vec::new())
            .into_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::words::{all_of, count};
    use crate::base::{say, text};

    #[test]
    fn a_text_is_put_into_words_last_and_the_users_words_stay() {
        let french = "and = { $first } et { $last }\nnever = jamais\n\
            count-bank = { $digits } { $number ->\n [one] banque\n *[other] banques\n }";
        let french = Catalogue::new("fr", french);
        let words = text![
            all_of([count(0, "bank"), count(2, "bank"), "{ $and }".into()]),
            ": ",
            say!("never")
        ];
        assert_eq!(
            words.in_words(&french),
            "0 banque, 2 banques et { $and }: jamais"
        );
        assert_eq!(
            all_of([count(0, "crisis"), count(1, "entity"), count(3276, "model")]),
            "0 crises, 1 entity and 3,276 models"
        );
    }
}
