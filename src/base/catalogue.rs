//! The words of one language: a Fluent file of `locales` over the English one, and over both perhaps the user's.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, LazyLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

use super::words::code;
use super::{Code, Problem, Text, limits};

/// Each language that is built in, with its catalogue. English is first.
pub const LANGUAGES: [(&str, &str); 5] = [
    ("en", include_str!("../../locales/en.ftl")),
    ("fr", include_str!("../../locales/fr.ftl")),
    ("es", include_str!("../../locales/es.ftl")),
    ("de", include_str!("../../locales/de.ftl")),
    ("pt", include_str!("../../locales/pt.ftl")),
];

/// How the messages start whose English is not in the catalogue: see [`Text::or_english`].
const WITHOUT_ENGLISH: [&str; 4] = ["country-", "the-country-", "word-", "formula-"];

pub static ENGLISH: LazyLock<Arc<Catalogue>> =
    LazyLock::new(|| Arc::new(Catalogue::new("en", None)));

pub struct Catalogue {
    /// Such as `fr` or `pt-BR`.
    pub language: String,
    bundle: FluentBundle<FluentResource>,
    /// The messages without arguments, in words.
    phrases: BTreeMap<String, String>,
}

/// A user's catalogue.
pub struct Rewording {
    resource: FluentResource,
    /// The messages that macropru lacks, or that take an argument which it does not give. They are passed over.
    pub unusable: BTreeSet<String>,
    /// How many of the English ones it leaves as they are.
    pub untouched: usize,
}

fn built_in(source: &str) -> FluentResource {
    FluentResource::try_new(source.to_owned()).expect("the catalogues that are built in are Fluent")
}

/// Each message's name, with the arguments that it takes.
fn messages(resource: &FluentResource) -> impl Iterator<Item = (&str, BTreeSet<&str>)> {
    resource.entries().filter_map(|entry| match entry {
        Entry::Message(message) => Some((message.id.name, arguments(message.value.as_ref()?))),
        _ => None,
    })
}

/// A function or another message counts as an argument that nobody gives.
fn arguments<'a>(pattern: &Pattern<&'a str>) -> BTreeSet<&'a str> {
    let named = |inline: &InlineExpression<&'a str>| match inline {
        InlineExpression::VariableReference { id } => Some(id.name),
        InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => None,
        _ => Some(""),
    };
    let mut all = BTreeSet::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { .. } => {}
            PatternElement::Placeable {
                expression: Expression::Inline(inline),
            } => all.extend(named(inline)),
            PatternElement::Placeable {
                expression: Expression::Select { selector, variants },
            } => {
                all.extend(named(selector));
                all.extend(
                    variants
                        .iter()
                        .flat_map(|variant| arguments(&variant.value)),
                );
            }
        }
    }
    all
}

impl Rewording {
    pub fn read(source: &str) -> Result<Self, Problem> {
        let damaged = |at: usize, fault: String| {
            let line = 1 + source
                .bytes()
                .take(at)
                .filter(|byte| *byte == b'\n')
                .count();
            Problem::new(Code::DamagedFile, format!("line {line} is not Fluent: {fault}"))
                .help("write each message as `name = words { $argument }`; `macropru doc fr.ftl` prints a whole catalogue")
        };
        let mut depth = 0_usize;
        for (at, brace) in source.match_indices(['{', '}']) {
            depth = if brace == "{" {
                depth + 1
            } else {
                depth.saturating_sub(1)
            };
            if depth > limits::NESTING {
                return Err(damaged(
                    at,
                    format!("over {} braces are open", limits::NESTING),
                ));
            }
        }
        let resource = FluentResource::try_new(source.to_owned()).map_err(|(_, errors)| {
            let start = errors[0].slice.as_ref().unwrap_or(&errors[0].pos).start;
            damaged(start, errors[0].to_string().to_lowercase())
        })?;

        let english = built_in(LANGUAGES[0].1);
        let mut given: BTreeMap<&str, BTreeSet<&str>> = messages(&english).collect();
        let mut seen = BTreeSet::new();
        let mut unusable = BTreeSet::new();
        for (name, taken) in messages(&resource) {
            if !seen.insert(name) {
                return Err(Problem::new(
                    Code::DuplicateName,
                    format!("it has {} twice", code(name)),
                )
                .help("keep one"));
            }
            let is_phrase = WITHOUT_ENGLISH.iter().any(|start| name.starts_with(start));
            if given
                .get(name)
                .map_or(is_phrase && taken.is_empty(), |given| {
                    taken.is_subset(given)
                })
            {
                given.remove(name);
            } else {
                unusable.insert(name.to_owned());
            }
        }
        Ok(Self {
            untouched: given.len(),
            unusable,
            resource,
        })
    }

    fn usable(self) -> FluentResource {
        let is_usable = |entry: &&Entry<&str>| matches!(entry, Entry::Message(message) if message.value.is_some() && !self.unusable.contains(message.id.name));
        let body = self.resource.entries().filter(is_usable).cloned().collect();
        let source = fluent_syntax::serializer::serialize(&fluent_syntax::ast::Resource { body });
        FluentResource::try_new(source).unwrap_or_else(|(sound_part, _)| sound_part)
    }
}

impl Catalogue {
    /// The catalogue that is built in for a language, or for that of which it is a variety.
    pub fn source_of(language: &str) -> Option<&'static str> {
        let main = language.split('-').next()?;
        LANGUAGES
            .iter()
            .find(|(own, _)| *own == main)
            .map(|(_, source)| *source)
    }

    pub fn new(language: &str, own: Option<Rewording>) -> Self {
        // Our Portuguese is Portugal's, where zero takes the plural.
        let plurals = if language == "pt" { "pt-PT" } else { language };
        let plurals = plurals.parse().unwrap_or_default();
        let mut bundle = FluentBundle::new_concurrent(vec![plurals]);
        // The marks that set arguments apart for right-to-left scripts would reach the tables' notes and the terminal.
        bundle.set_use_isolating(false);

        let translation = Self::source_of(language).filter(|_| language != "en");
        let built_in = [LANGUAGES[0].1]
            .into_iter()
            .chain(translation)
            .map(built_in);
        let mut plain = BTreeSet::new();
        for resource in built_in.chain(own.map(Rewording::usable)) {
            let without_arguments = messages(&resource).filter(|(_, taken)| taken.is_empty());
            plain.extend(without_arguments.map(|(name, _)| name.to_owned()));
            bundle.add_resource_overriding(resource);
        }
        let mut catalogue = Self {
            language: language.to_owned(),
            bundle,
            phrases: BTreeMap::new(),
        };
        catalogue.phrases = plain
            .into_iter()
            .map(|name| (name.clone(), catalogue.message(&name, &[])))
            .collect();
        catalogue
    }

    /// Whether it is the English that is built in, with nothing reworded.
    pub fn is_english(&self) -> bool {
        std::ptr::eq(self, &**ENGLISH)
    }

    /// A message without arguments.
    pub fn find(&self, name: &str) -> Option<&str> {
        self.phrases.get(name).map(String::as_str)
    }

    /// A test shows that every message is there. One that is not would go by its name.
    pub fn phrase<'a>(&'a self, name: &'a str) -> &'a str {
        self.find(name).unwrap_or(name)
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

    /// A number as English writes it, such as `1,207.3%`, with this language's signs.
    pub fn digits(&self, english: String) -> String {
        if self.is_english() {
            return english;
        }
        let mut own = String::with_capacity(english.len() + 2);
        for c in english.chars() {
            match c {
                '.' => own += self.phrase("number-decimal"),
                ',' => own += self.phrase("number-thousands"),
                '%' => own += self.phrase("number-percent"),
                _ => own.push(c),
            }
        }
        own
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_catalogue_has_every_message_and_says_each_of_its_figures() {
        // English needs these for its grammar, and a translation may do without them.
        let optional = ["number", "unit", "units", "one"];
        let all = LANGUAGES.map(|(_, source)| built_in(source));
        let english: BTreeMap<_, _> = messages(&all[0]).collect();
        let french: BTreeSet<&str> = messages(&all[1]).map(|(name, _)| name).collect();
        for ((language, source), resource) in LANGUAGES.iter().zip(&all).skip(1) {
            let rewording = Rewording::read(source).unwrap();
            assert_eq!(rewording.unusable, BTreeSet::new(), "{language}");
            let own: BTreeMap<_, _> = messages(resource).collect();
            for name in english
                .keys()
                .chain(&french)
                .filter(|name| !name.starts_with("the-country-"))
            {
                let taken = own
                    .get(name)
                    .unwrap_or_else(|| panic!("{language} lacks `{name}`"));
                let dropped: Vec<_> = english
                    .get(name)
                    .into_iter()
                    .flat_map(|given| given.difference(taken))
                    .collect();
                assert!(
                    dropped.iter().all(|argument| optional.contains(argument)),
                    "{language}: `{name}` drops {dropped:?}"
                );
            }
        }
    }

    #[test]
    fn numbers_and_plurals_follow_the_language() {
        let said = |language: &str| {
            let catalogue = Catalogue::new(language, None);
            let counted = [0, 1, 1200]
                .map(|number| crate::base::words::count(number, "model").in_words(&catalogue));
            format!(
                "{}; {}",
                counted.join("; "),
                catalogue.digits("7.3%".into())
            )
            .replace(['\u{a0}', '\u{202f}'], "_")
        };
        assert_eq!(said("en"), "0 models; 1 model; 1,200 models; 7.3%");
        assert_eq!(said("fr"), "0 modèle; 1 modèle; 1_200 modèles; 7,3_%");
        assert_eq!(said("de"), "0 Modelle; 1 Modell; 1.200 Modelle; 7,3_%");
        assert_eq!(said("pt"), "0 modelos; 1 modelo; 1_200 modelos; 7,3%");
    }
}
