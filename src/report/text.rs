//! The strings of a report. Back quotes mark code in them, and nothing else is markup.

/// Stands for a back quote that is text. It is a noncharacter, which no text holds.
const QUOTE: char = '\u{FDD0}';

/// The user's words, to be shown as they are.
pub fn literal(text: &str) -> String {
    text.replace('`', &QUOTE.to_string())
}

/// For a terminal, where code keeps its back quotes.
pub fn printed(text: &str) -> String {
    text.replace(QUOTE, "`")
}

/// For a place that has one face only.
pub fn plain(text: &str) -> String {
    printed(&text.replace('`', ""))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Face {
    #[default]
    Regular,
    Bold,
    Italic,
    Code,
}

/// A stretch of text in one face.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub face: Face,
    pub text: String,
}

/// What is not code gets the `face`.
pub fn runs(text: &str, face: Face) -> Vec<Run> {
    let run = |(position, part): (usize, &str)| Run {
        face: if position % 2 == 1 { Face::Code } else { face },
        text: printed(part),
    };
    text.split('`')
        .enumerate()
        .filter(|(_, part)| !part.is_empty())
        .map(run)
        .collect()
}

/// At least the width of a label in a chart, in any usual font.
pub fn label_width(label: &str) -> f64 {
    let of = |c: char| match c {
        'W' | 'M' | 'm' | 'w' | '@' | '%' => 11.5,
        'i' | 'j' | 'l' | 't' | 'f' | 'r' | ' ' | ',' | '.' => 4.8,
        _ if c.is_uppercase() => 9.0,
        // East Asian scripts, whose letters are about twice as wide, start at U+1100.
        _ if c < '\u{1100}' || c == '−' => 7.0,
        _ => 12.0,
    };
    label.chars().map(of).sum()
}

/// On one line if it fits that width in a chart, else on two.
pub fn on_two_lines(label: &str, width: f64) -> Vec<String> {
    let whole = plain(label);
    let breaks = whole.match_indices(' ').map(|(at, _)| at);
    match breaks
        .rev()
        .find(|at| label_width(&whole) > width && label_width(&whole[..*at]) <= width)
    {
        Some(at) => vec![
            whole[..at].to_owned(),
            shortened(&literal(&whole[at + 1..]), width),
        ],
        None => vec![shortened(label, width)],
    }
}

/// XML has no place for most control characters.
pub fn printable(text: &str) -> String {
    text.replace(
        |c: char| c.is_control() || c == '\u{FFFE}' || c == '\u{FFFF}',
        " ",
    )
}

/// Cut, with an ellipsis, to fit that width in a chart.
pub fn shortened(label: &str, width: f64) -> String {
    let label = plain(label);
    if label_width(&label) <= width {
        return label;
    }
    let mut room = width - label_width("…");
    let fits = |c: &char| {
        room -= label_width(c.encode_utf8(&mut [0; 4]));
        room >= 0.0
    };
    label.chars().take_while(fits).chain(['…']).collect()
}
