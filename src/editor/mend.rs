//! Making half-typed YAML parse, so that the rest of a spec is still understood. Every line keeps its number.

use crate::spec::{Diagnostic, Diagnostics, Files, Severity, Yaml};

/// A parser may notice an open bracket so many lines late.
const LINES_BACK: usize = 40;
/// The most text that is parsed in the search for a remedy.
const BUDGET_BYTES: usize = 2 << 20;

/// The error's places are in `text`.
pub fn parse(text: &str) -> Result<Yaml, Option<Diagnostic>> {
    let mut files = Files::default();
    let mut diagnostics = Diagnostics::default();
    let whole = files.add(String::new(), text.to_owned());
    Yaml::parse(whole, &files, &mut diagnostics).map_err(|_| {
        // A repeated key is reported too, but does not stop the parser.
        let errors = diagnostics
            .iter()
            .filter(|found| found.severity == Severity::Error);
        errors.last().cloned()
    })
}

/// What would close the quotes and brackets that a line leaves open.
pub fn closers(line: &str) -> String {
    let mut open = Vec::new();
    let mut previous = ' ';
    for c in line.chars() {
        match (c, open.last()) {
            (_, Some(&awaited)) if c == awaited => _ = open.pop(),
            (_, Some('"' | '\'' | '`')) => {}
            ('#', _) if previous == ' ' => break,
            ('"' | '\'' | '`', _) if !previous.is_alphanumeric() => open.push(c),
            ('(', _) => open.push(')'),
            ('[', _) => open.push(']'),
            ('{', _) => open.push('}'),
            _ => {}
        }
        previous = c;
    }
    open.into_iter().rev().collect()
}

pub fn with_line(text: &str, number: usize, line: &str) -> String {
    let lines = text.split('\n').enumerate();
    let lines = lines.map(|(own, old)| if own == number { line } else { old });
    lines.collect::<Vec<_>>().join("\n")
}

fn line_of(error: Option<&Diagnostic>, text: &str) -> usize {
    let place = error.and_then(|error| error.labels.first());
    place.map_or(0, |(span, _)| {
        text[..text.floor_char_boundary(span.start)]
            .matches('\n')
            .count()
    })
}

/// The text with one line near `failing` closed, or else left out. The likeliest remedies come first.
fn remedies(text: &str, failing: usize) -> impl Iterator<Item = String> {
    let mut near: Vec<(usize, &str)> = text.split('\n').enumerate().take(failing + 1).collect();
    near.retain(|(number, line)| number + LINES_BACK > failing && !line.trim().is_empty());
    near.reverse();
    let closed = near.clone().into_iter().filter_map(|(number, line)| {
        let closers = closers(line);
        (!closers.is_empty()).then(|| with_line(text, number, &format!("{line}{closers}")))
    });
    closed.chain(
        near.into_iter()
            .map(|(number, _)| with_line(text, number, "")),
    )
}

/// A text like this one that parses, with its tree.
pub fn mended(text: &str) -> Option<(String, Yaml)> {
    let mut text = text.to_owned();
    let mut failing = match parse(&text) {
        Ok(root) => return Some((text, root)),
        Err(error) => line_of(error.as_ref(), &text),
    };
    let mut budget = BUDGET_BYTES;
    loop {
        // With several faults no one remedy is enough. The one that takes the parser furthest is kept.
        let mut furthest: Option<(usize, String)> = None;
        for remedy in remedies(&text, failing) {
            budget = budget.checked_sub(remedy.len().max(1))?;
            let reached = match parse(&remedy) {
                Ok(root) => return Some((remedy, root)),
                Err(error) => line_of(error.as_ref(), &remedy),
            };
            let is_progress = match &furthest {
                Some((line, _)) => reached > *line,
                // Closing one bracket may lay bare another fault on the same line.
                None => reached > failing || (reached == failing && remedy.len() > text.len()),
            };
            if is_progress {
                furthest = Some((reached, remedy));
            }
        }
        (failing, text) = furthest?;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn open_brackets_are_closed_and_stray_words_left_out() {
        let text = "a: {b: [1, f(2\nc: 3\nd:\n  e: 4\n  stray\n  f: 5\n";
        let (text, _) = mended(text).unwrap();
        assert_eq!(text, "a: {b: [1, f(2)]}\nc: 3\nd:\n  e: 4\n\n  f: 5\n");
    }
}
