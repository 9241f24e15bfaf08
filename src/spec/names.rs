//! Which names a spec may define. They become file names, so they must be safe on every system.

use super::{Diagnostic, Scalar};
use crate::base::words::code;
use crate::base::{Code, Problem};

pub const KEYWORDS: [&str; 7] = ["and", "or", "not", "for", "in", "true", "false"];
const LONGEST: usize = 100;

fn is_word(text: &str) -> bool {
    !text.is_empty()
        && text
            .chars()
            .all(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '_')
}

/// A part of a dotted name as an expression writes it: in back quotes if it is odd.
pub fn written(part: &str) -> String {
    if is_word(part) {
        part.to_owned()
    } else {
        format!("`{part}`")
    }
}

fn is_windows_device(name: &str) -> bool {
    let numbered = name.len() == 4 && name.ends_with(|c: char| c.is_ascii_digit());
    ["con", "prn", "aux", "nul"].contains(&name)
        || (numbered && (name.starts_with("com") || name.starts_with("lpt")))
}

/// Why the text cannot be a name, and a hint.
fn objection(text: &str) -> Option<(&'static str, &'static str)> {
    let lower = text.to_lowercase();
    Some(
        if !is_word(text) || text.starts_with(|c: char| c.is_ascii_digit()) {
            (
                "it has other characters than a name may",
                "use letters, digits and `_`, and start with a letter",
            )
        } else if KEYWORDS.contains(&text) {
            ("it is a keyword", "choose another name")
        } else if lower == "summary" {
            ("the tables of numbers are called so", "choose another name")
        } else if is_windows_device(&lower) {
            ("Windows allows no file of that name", "choose another name")
        } else if text.len() > LONGEST {
            ("it is too long for a file name", "use at most 100 letters")
        } else {
            return None;
        },
    )
}

pub fn is_name(text: &str) -> bool {
    objection(text).is_none()
}

pub fn check(name: &Scalar) -> Result<(), Diagnostic> {
    let Some((reason, hint)) = objection(&name.text) else {
        return Ok(());
    };
    Err(Diagnostic::error(
        Code::InvalidName,
        format!("{} cannot be a name: {reason}", code(&name.text)),
    )
    .at(name.span)
    .help(hint))
}

/// A key's name heads a column, beside those that every series has.
pub fn check_key(name: &str) -> Result<(), Problem> {
    let is_taken = ["entity", "period", "value"]
        .iter()
        .any(|taken| taken.eq_ignore_ascii_case(name));
    let taken = is_taken.then_some((
        "every series has a column of that name",
        "choose another name",
    ));
    match taken.or(objection(name)) {
        Some((reason, hint)) => Err(Problem::new(
            Code::InvalidName,
            format!("{} cannot name a key: {reason}", code(name)),
        )
        .help(hint)),
        None => Ok(()),
    }
}
