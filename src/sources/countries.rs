//! Country codes and names, in publishers' spellings, to ISO 3166 alpha-2.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::names::{bare_code, narrow, without_footnotes};
use crate::base::{Text, say};

/// Spellings that differ from ISO's: a code, then its names. The first name is the one to show.
const SPELLINGS: &str = include_str!("countries.txt");

/// Countries' two-letter codes by every spelling, and their names by those codes.
struct CountryIndex {
    by_spelling: BTreeMap<String, &'static str>,
    names: BTreeMap<&'static str, &'static str>,
}

static COUNTRIES: LazyLock<CountryIndex> = LazyLock::new(|| {
    let mut index = CountryIndex {
        by_spelling: BTreeMap::new(),
        names: BTreeMap::new(),
    };
    for country in celes::Country::get_countries() {
        index
            .names
            .insert(country.alpha2, country.long_name.trim_start_matches("The "));
        for spelling in [country.long_name, country.alpha3, country.alpha2] {
            index
                .by_spelling
                .insert(simplified(spelling), country.alpha2);
        }
    }
    for (code, names) in SPELLINGS.lines().filter_map(|line| line.split_once(' ')) {
        index
            .names
            .extend(names.split('|').next().map(|name| (code, name)));
        index
            .by_spelling
            .extend(names.split('|').map(|name| (simplified(name), code)));
    }
    index
});

/// A letter without its accent.
pub fn plain(letter: char) -> char {
    const ACCENTED: [(&str, char); 11] = [
        ("àáâãäå", 'a'),
        ("ç", 'c'),
        ("èéêë", 'e'),
        ("ìíîï", 'i'),
        ("ñ", 'n'),
        ("òóôõö", 'o'),
        ("ùúûü", 'u'),
        ("ÁÄÅ", 'A'),
        ("É", 'E'),
        ("ÍÎ", 'I'),
        ("Ö", 'O'),
    ];
    ACCENTED
        .iter()
        .find(|(accented, _)| accented.contains(letter))
        .map_or(letter, |(_, plain)| *plain)
}

/// Lower-case letters and digits, without accents, filler words or the usual abbreviations.
fn simplified(name: &str) -> String {
    let lower: String = name.to_lowercase().chars().map(narrow).map(plain).collect();
    let words: Vec<&str> = lower
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let spelled_out = words.iter().map(|word| match *word {
        _ if words.len() == 1 => word,
        "the" | "of" | "and" => "",
        "st" => "saint",
        "rep" => "republic",
        "dem" => "democratic",
        other => other,
    });
    spelled_out.collect()
}

/// The words of a long name that say what form the state has.
const FORMS: [&str; 29] = [
    "the",
    "of",
    "republic",
    "rep",
    "federal",
    "fed",
    "federative",
    "federated",
    "democratic",
    "dem",
    "people",
    "s",
    "socialist",
    "islamic",
    "arab",
    "kingdom",
    "principality",
    "grand",
    "duchy",
    "commonwealth",
    "state",
    "independent",
    "union",
    "sultanate",
    "hashemite",
    "plurinational",
    "bolivarian",
    "oriental",
    "cooperative",
];
/// Short names that two states have, or have had, so that their forms tell them apart.
const SHARED: [&str; 9] = ["CD", "CG", "CN", "DE", "KP", "KR", "SD", "VN", "YE"];

/// The country of `Republic of Austria` or `Andorra, Principality of`.
fn by_short_name(text: &str) -> Option<&'static str> {
    let lower = text.to_lowercase().replace("co-operative", "cooperative");
    let words = lower
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty() && !FORMS.contains(word));
    let short = simplified(&words.collect::<Vec<_>>().join(" "));
    // What is left of three letters or fewer would be read as a code.
    COUNTRIES
        .by_spelling
        .get(&short)
        .copied()
        .filter(|code| short.len() > 3 && !SHARED.contains(code))
}

/// The alpha-2 code, or `None` for what is no country, such as a region.
pub fn alpha2(text: &str) -> Option<&'static str> {
    let find = |text: &str| COUNTRIES.by_spelling.get(&simplified(text)).copied();
    let uninverted = |text: &str| {
        text.split_once(", ")
            .and_then(|(name, form)| find(&format!("{form} {name}")))
    };
    let plain = without_footnotes(text);
    find(text)
        .or_else(|| find(bare_code(text)?))
        .or_else(|| find(plain))
        .or_else(|| uninverted(plain))
        .or_else(|| by_short_name(plain))
}

/// The short English name for an alpha-2 code.
pub fn name(alpha2: &str) -> Option<&'static str> {
    COUNTRIES.names.get(alpha2).copied()
}

/// In the reader's language. `english` is its [`name`].
pub fn text(alpha2: &str, english: &str) -> Text {
    Text::or_english(format!("country-{alpha2}"), english)
}

/// Likewise with any article that it takes in a sentence.
pub fn in_sentence(alpha2: &str, english: &str) -> Text {
    let english = if takes_article(english) {
        say!("view-the-name", name = english)
    } else {
        english.into()
    };
    Text::or_english(
        format!("the-country-{alpha2}"),
        Text::or_english(format!("country-{alpha2}"), english),
    )
}

fn takes_article(name: &str) -> bool {
    const WORDS: [&str; 8] = [
        "United",
        "Republic",
        "Islands",
        "Netherlands",
        "Philippines",
        "Bahamas",
        "Gambia",
        "Maldives",
    ];
    name.split(' ').any(|word| WORDS.contains(&word))
}

/// A hint for text that is no country.
pub fn hint(text: &str) -> String {
    match crate::base::words::nearest(text, COUNTRIES.names.values().copied()) {
        Some(name) => format!("did you mean `{name}`?"),
        None => "write its ISO code, such as FR or FRA, or its English name".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn some_names_take_an_article() {
        let takes = |alpha2: &str| takes_article(name(alpha2).unwrap());
        assert!(["NL", "US", "GB", "PH", "DO", "KY"].into_iter().all(takes));
        assert!(!["ES", "CZ", "KR", "IS", "UA"].into_iter().any(takes));
    }

    #[test]
    fn unifies_codes_and_names() {
        for (code, spellings) in [
            ("GB", &["UK", "GBR", "gb", "United Kingdom"][..]),
            ("GR", &["EL", "GRC: Greece"]),
            ("XK", &["XKX", "Kosovo"]),
            ("NA", &["NA", "Namibia"]),
            ("AD", &["AND"]),
            ("ST", &["ST", "São Tomé & Príncipe"]),
            ("CI", &["Côte d’Ivoire", "Cote d'Ivoire"]),
            ("KR", &["Korea", "Korea, Rep."]),
            ("CD", &["Congo, Dem. Rep.", "Congo, Dem Rep"]),
            ("CG", &["Congo, Rep."]),
            ("LC", &["St. Lucia"]),
            ("AT", &["Republic of Austria", "AT:Austria", "ＡＴ"]),
            ("AD", &["Andorra, Principality of"]),
            ("LK", &["Democratic Socialist Republic of Sri Lanka"]),
            ("NL", &["Netherlands, The"]),
            ("PS", &["Palestine, State of"]),
            ("KP", &["Korea, Democratic People's Republic of"]),
        ] {
            assert!(
                spellings
                    .iter()
                    .all(|spelling| alpha2(spelling) == Some(code)),
                "{code}"
            );
        }
    }

    #[test]
    fn regions_are_no_countries() {
        for region in [
            "XM",
            "EA19",
            "EU27_2020",
            "EA",
            "5R",
            "WLD",
            "Euro area",
            "South Asia",
            "",
            "Arab World",
            "European Union",
            "German Democratic Republic",
            "Germany, Dem. Rep. of",
            "Yemen, People's Dem. Rep.",
        ] {
            assert_eq!(alpha2(region), None, "{region}");
        }
    }

    #[test]
    fn every_extra_spelling_leads_to_its_own_iso_code() {
        for (code, names) in SPELLINGS.lines().map(|line| line.split_once(' ').unwrap()) {
            assert!(celes::Country::from_alpha2(code).is_ok(), "{code}");
            assert!(
                names.split('|').all(|name| alpha2(name) == Some(code)),
                "{names}"
            );
        }
    }
}
