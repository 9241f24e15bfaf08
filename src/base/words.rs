//! Wording shared by messages and reports: counts, lists and suggestions.

use std::fmt::Display;

use thousands::Separable;

use super::{Catalogue, Meaning, Text, ToText, say};

/// How many items a message names before it says "and n more".
const NAMED: usize = 8;

/// `3276` as `3,276`.
pub fn grouped(number: impl ToText) -> Text {
    number
        .text()
        .changed(|digits, catalogue| catalogue.digits(digits.separate_with_commas()))
}

/// A word that a spec writes too, such as `quarterly`, in a sentence.
pub fn term(word: &str) -> Text {
    Text::or_english(format!("word-{word}"), word)
}

struct Count(usize, &'static str);

impl Meaning for Count {
    fn in_words(&self, catalogue: &Catalogue) -> String {
        let Self(number, noun) = *self;
        let arguments = [("number", number.text()), ("digits", grouped(number))];
        catalogue.message(&format!("count-{}", noun.replace(' ', "-")), &arguments)
    }
}

/// `1 model`, `3,276 models`, `2 entities`. The catalogue has the noun as `count-model`.
pub fn count(number: usize, noun: &'static str) -> Text {
    Text::of(Count(number, noun))
}

/// `a, b and c`, with every item named.
pub fn all_of(items: impl IntoIterator<Item: ToText>) -> Text {
    let mut items: Vec<Text> = items.into_iter().map(|item| item.text()).collect();
    match items.pop() {
        Some(last) if !items.is_empty() => say!("and", first = Text::joined(items, ", "), last),
        last => last.unwrap_or_default(),
    }
}

/// `a, b and c`, cut short when long.
pub fn some_of(items: impl IntoIterator<Item: ToText>) -> Text {
    let mut items = items.into_iter();
    let mut named: Vec<Text> = items
        .by_ref()
        .take(NAMED + 1)
        .map(|item| item.text())
        .collect();
    let rest = items.count();
    if rest > 0 {
        named[NAMED] = say!("more", number = grouped(rest + 1));
    }
    all_of(named)
}

/// `` `a`, `b` or `c` ``.
pub fn one_of<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let mut items: Vec<String> = items.into_iter().map(code).collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} or {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(letters)
        .collect()
}

/// The user's text in back quotes, shortened and free of control characters.
pub fn code(text: impl Display) -> String {
    const LONGEST: usize = 90;
    let text = text.to_string();
    let kept: String = text
        .chars()
        .take(LONGEST)
        .map(|c| if c.is_control() { '·' } else { c })
        .collect();
    format!(
        "`{kept}{}`",
        if text.chars().nth(LONGEST).is_some() {
            "…"
        } else {
            ""
        }
    )
}

/// Without control characters but line ends and tabs. It keeps its length in bytes.
pub fn printable(text: &str) -> String {
    let is_harmless = |c: char| !c.is_control() || c == '\n' || c == '\t';
    text.chars()
        .map(|c| {
            if is_harmless(c) {
                c
            } else if c.is_ascii() {
                '?'
            } else {
                '·'
            }
        })
        .collect()
}

/// The candidate that `word` most likely misspells.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let length = word.chars().count();
    let allowed = if length < 3 {
        0
    } else {
        length.div_ceil(4).min(4)
    };
    candidates
        .into_iter()
        .filter(|candidate| length <= 200 && candidate.len() <= 200)
        .map(|candidate| {
            (
                strsim::osa_distance(&word, &candidate.to_lowercase()),
                candidate,
            )
        })
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

/// A hint for a word that is not among `candidates`: the nearest one, else what there is.
pub fn suggest<'a>(
    word: &str,
    what: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> String {
    const ALL_NAMED: usize = 32;
    let candidates: Vec<&str> = candidates.into_iter().collect();
    match nearest(word, candidates.iter().copied()) {
        Some(found) => format!("did you mean {}?", code(found)),
        None if candidates.is_empty() => format!("there are no {what}"),
        None if candidates.len() <= ALL_NAMED => {
            format!("the {what} are {}", all_of(candidates.iter().map(code)))
        }
        None => format!("the {what} are {}", some_of(candidates.iter().map(code))),
    }
}

/// The text with a star for each byte of a password in a web address, so that all else keeps its place.
pub fn without_passwords(text: &str) -> String {
    let mut masked = text.to_owned();
    for (slashes, _) in text.match_indices("://") {
        let start = slashes + "://".len();
        let authority = text[start..]
            .split(['/', '?', ' ', '\n'])
            .next()
            .unwrap_or_default();
        if let Some((user, _)) = authority.rsplit_once('@') {
            // A name alone may be a token.
            let secret = start + user.find(':').map_or(0, |colon| colon + 1)..start + user.len();
            masked.replace_range(secret.clone(), &"*".repeat(secret.len()));
        }
    }
    masked
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_read_as_english() {
        assert_eq!(count(1, "entity"), "1 entity");
        assert_eq!(count(3276, "entity"), "3,276 entities");
        assert_eq!(count(2, "day"), "2 days");
        assert_eq!(count(0, "series"), "0 series");
    }

    #[test]
    fn long_lists_are_cut_but_never_by_one() {
        assert_eq!(some_of(1..=2), "1 and 2");
        assert_eq!(some_of(1..=9), "1, 2, 3, 4, 5, 6, 7, 8 and 9");
        assert_eq!(some_of(1..=10), "1, 2, 3, 4, 5, 6, 7, 8 and 2 more");
    }

    #[test]
    fn only_close_words_are_suggested() {
        assert_eq!(nearest("credti", ["house", "credit"]), Some("credit"));
        assert_eq!(nearest("fr", ["FI", "FR"]), Some("FR"));
        assert_eq!(nearest("rate", ["house", "credit"]), None);
    }
}
