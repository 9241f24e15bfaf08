//! How a name in a spec finds a column, a sheet or a variable that a publisher spelled a little otherwise.

use std::fmt;

use crate::base::inputs::wildcard;
use crate::base::words::one_of;
use crate::base::{Text, ToText};

/// The code of an SDMX `CODE: Label` pair.
pub fn sdmx_code(text: &str) -> Option<&str> {
    bare_code(text).filter(|code| text[code.len() + 1..].starts_with(' '))
}

/// Likewise without the space, as in `AT:Austria`. A ticker such as `NYSE:JPM` looks the same, so this is a last resort.
pub fn bare_code(text: &str) -> Option<&str> {
    let (code, label) = text.split_once(':')?;
    (!code.is_empty() && !code.contains(' ') && !label.is_empty()).then_some(code)
}

/// `1994 7/` as `1994`, and `Spain*` as `Spain`.
pub fn without_footnotes(text: &str) -> &str {
    let text = text.trim_end_matches([' ', ',', '*', '†', '¹', '²', '³']);
    let marked = text.strip_suffix(['/', ')']).map(|rest| {
        (
            rest.len(),
            rest.trim_end_matches(|c: char| c.is_ascii_digit()),
        )
    });
    match marked {
        Some((length, rest)) if (1..=2).contains(&(length - rest.len())) => {
            without_footnotes(rest.trim_end_matches('('))
        }
        _ => text,
    }
}

/// `10107.0` as `10107`: pandas writes whole numbers so in a column that has had a blank.
pub fn whole_number(text: &str) -> Option<&str> {
    let (whole, zeros) = text.split_once('.').unwrap_or((text, "0"));
    let is_whole =
        whole.bytes().all(|byte| byte.is_ascii_digit()) && zeros.bytes().all(|byte| byte == b'0');
    (is_whole && !whole.is_empty() && !zeros.is_empty()).then_some(whole)
}

/// Whether the numbers among these names are identifiers that were saved as floats, and no maturities or sections.
pub fn are_float_ids<'a>(names: impl Iterator<Item = &'a str>) -> bool {
    let mut pointed = names
        .filter(|name| name.contains('.') && name.parse::<f64>().is_ok())
        .peekable();
    pointed.peek().is_some() && pointed.all(|name| whole_number(name).is_some())
}

/// Text as a YAML value.
pub fn quoted(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphanumeric)
        && text
            .chars()
            .all(|c| c.is_alphanumeric() || " _./-".contains(c))
        && !["null", "true", "false"].contains(&text.to_lowercase().as_str());
    if is_plain {
        text.to_owned()
    } else {
        serde_json::Value::from(text).to_string()
    }
}

/// The series key in brackets that ends an ECB header.
pub fn ecb_key(text: &str) -> Option<&str> {
    text.strip_suffix(')')?.rsplit_once('(').map(|(_, key)| key)
}

/// `Date.1` and `Date...4` as `Date`: pandas and R number a name that is repeated.
pub fn without_numbering(name: &str) -> &str {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    if stem.len() < name.len() && stem.ends_with('.') {
        stem.trim_end_matches('.')
    } else {
        name
    }
}

/// Whether it is what pandas or R calls a column of row labels that has no name.
pub fn is_index_name(name: &str) -> bool {
    name.starts_with("__index_level_") || name.starts_with("Unnamed: ") || name == "...1"
}

/// What the `*` of a source's `pattern` stands for in a name, in its SDMX code or in its ECB key.
pub fn starred<'a>(pattern: &str, name: &'a str) -> Option<&'a str> {
    [sdmx_code(name), ecb_key(name), Some(name), bare_code(name)]
        .into_iter()
        .flatten()
        .find_map(|form| wildcard(pattern, form))
        .map(str::trim)
}

/// A letter of East Asian width as the ordinary one.
pub fn narrow(c: char) -> char {
    if ('\u{FF01}'..='\u{FF5E}').contains(&c) {
        char::from((c as u32 - 0xFEE0) as u8)
    } else {
        c
    }
}

/// Lower case, with every run of spaces and line breaks as one space.
pub fn folded(text: &str) -> String {
    text.split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .to_lowercase()
}

/// Each form in which [`matching`] may find this name.
pub fn forms(name: &str) -> impl Iterator<Item = String> {
    [Some(name), bare_code(name), ecb_key(name)]
        .into_iter()
        .flatten()
        .map(folded)
}

/// The positions of the names that match `wanted` by the strictest rule that any does.
pub fn matching<'a>(names: impl Iterator<Item = &'a str> + Clone, wanted: &str) -> Vec<usize> {
    let loose = folded(wanted);
    let rules: [&dyn Fn(&str) -> bool; 4] = [
        &|name| name == wanted,
        &|name| folded(name) == loose,
        &|name| {
            sdmx_code(name)
                .into_iter()
                .chain(ecb_key(name))
                .any(|code| folded(code) == loose)
        },
        &|name| bare_code(name).is_some_and(|code| folded(code) == loose),
    ];
    let positions = |rule: &dyn Fn(&str) -> bool| {
        names
            .clone()
            .enumerate()
            .filter(|(_, name)| rule(name))
            .map(|(at, _)| at)
            .collect::<Vec<_>>()
    };
    rules
        .into_iter()
        .map(positions)
        .find(|found| !found.is_empty())
        .unwrap_or_default()
}

/// What a spreadsheet calls the column at this position: `A` to `Z`, then `AA`.
pub fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 {
        last.to_string()
    } else {
        format!("{}{last}", letters(column / 26 - 1))
    }
}

/// A column as a key of a source names it: by one name, or by several of which the first that is there counts.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ColumnName(pub Vec<String>);

impl ColumnName {
    /// The positions among these headers.
    pub fn find<'a>(&self, headers: impl Iterator<Item = &'a str> + Clone) -> Vec<usize> {
        self.0
            .iter()
            .map(|name| matching(headers.clone(), name))
            .find(|found| !found.is_empty())
            .unwrap_or_default()
    }

    /// The position that it gives as a spreadsheet's letters, if it could be those.
    pub fn as_letters(&self) -> Option<usize> {
        let is_letters = |name: &&String| {
            (1..=2).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_uppercase())
        };
        let name = self.0.iter().find(is_letters)?;
        Some(
            name.bytes().fold(0, |number, letter| {
                26 * number + usize::from(letter - b'A') + 1
            }) - 1,
        )
    }
}

impl ToText for ColumnName {
    fn text(&self) -> Text {
        self.to_string().into()
    }
}

impl fmt::Display for ColumnName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&one_of(&self.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_strictest_rule_that_matches_decides() {
        let names = [
            "TIME",
            "Time",
            "Unit  Code",
            "REF_AREA: Reference area",
            "Loans (QSA.Q.AT)",
            "FREQ:Frequency",
            "TIME:Period",
        ];
        let find = |wanted| matching(names.into_iter(), wanted);
        assert_eq!(
            (find("Time"), find("time"), find("unit code")),
            (vec![1], vec![0, 1], vec![2])
        );
        assert_eq!(
            (
                find("ref_area"),
                find("QSA.Q.AT"),
                find("Loans"),
                find("FREQ")
            ),
            (vec![3], vec![4], vec![], vec![5])
        );
    }

    #[test]
    fn letters_name_columns_as_a_spreadsheet_does() {
        assert_eq!([0, 25, 26, 701].map(letters), ["A", "Z", "AA", "ZZ"]);
        (0..702).for_each(|column| {
            assert_eq!(ColumnName(vec![letters(column)]).as_letters(), Some(column))
        });
    }
}
