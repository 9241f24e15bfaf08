//! The words of an expression. Unlike the grammar, it takes any text, however unfinished.

use std::ops::Range;

use crate::spec::KEYWORDS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Use {
    /// An entry, perhaps with a variable or an output after it.
    Name,
    Function,
    /// The name before an argument's `=`.
    Argument,
    /// The variable of a comprehension, where it is bound or used.
    LoopVariable,
    /// What stands between quotes.
    Text,
}

/// Its ranges are bytes of the text.
#[derive(Debug)]
pub struct Word<'a> {
    pub used_as: Use,
    pub head: Range<usize>,
    /// What follows each dot, with any back quotes.
    pub parts: Vec<Range<usize>>,
    /// The function whose brackets it stands directly in.
    pub inside: Option<&'a str>,
}

impl Word<'_> {
    pub fn whole(&self) -> Range<usize> {
        self.head.start..self.parts.last().unwrap_or(&self.head).end
    }

    /// The variable or output that its parts name.
    pub fn part_name(&self, text: &str) -> String {
        let parts = self
            .parts
            .iter()
            .map(|part| text[part.clone()].trim_matches('`'));
        parts.collect::<Vec<_>>().join(".")
    }
}

/// A pair of brackets, or the whole text.
#[derive(Default)]
struct Group<'a> {
    function: Option<&'a str>,
    /// Positions among the words: its first, and the variable of each of its `for` clauses.
    first: usize,
    clauses: Vec<usize>,
}

fn is_letter_or_digit(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    groups: Vec<Group<'a>>,
    words: Vec<Word<'a>>,
    is_after_for: bool,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn letters(&mut self) -> Range<usize> {
        let start = self.at;
        self.at += self
            .rest()
            .find(|c| !is_letter_or_digit(c))
            .unwrap_or(self.rest().len());
        start..self.at
    }

    /// From an opening quote to its partner, or to the end.
    fn quoted(&mut self, quote: char) -> Range<usize> {
        let start = self.at;
        self.at += self.rest()[1..]
            .find(quote)
            .map_or(self.rest().len(), |inner| inner + 2);
        start..self.at
    }

    fn add(&mut self, used_as: Use, head: Range<usize>, parts: Vec<Range<usize>>) {
        self.words.push(Word {
            used_as,
            head,
            parts,
            inside: self.groups.last().and_then(|group| group.function),
        });
    }

    fn word(&mut self) {
        let head = self.letters();
        let name = &self.text[head.clone()];
        let is_bound_here = std::mem::replace(&mut self.is_after_for, name == "for");
        if KEYWORDS.contains(&name) || name.starts_with(|c: char| c.is_ascii_digit()) {
            return;
        }
        let mut parts = Vec::new();
        while let Some(next) = self
            .rest()
            .strip_prefix('.')
            .and_then(|rest| rest.chars().next())
            && (next == '`' || is_letter_or_digit(next))
        {
            self.at += 1;
            parts.push(if next == '`' {
                self.quoted('`')
            } else {
                self.letters()
            });
        }
        let following = self.rest().trim_start();
        let used_as = if is_bound_here {
            if let Some(group) = self.groups.last_mut() {
                group.clauses.push(self.words.len());
            }
            Use::LoopVariable
        } else if !parts.is_empty() {
            Use::Name
        } else if following.starts_with('(') {
            Use::Function
        } else if following.starts_with('=') && !following.starts_with("==") {
            Use::Argument
        } else {
            Use::Name
        };
        self.add(used_as, head, parts);
    }

    fn open(&mut self) {
        let called = self.words.last().filter(|word| {
            word.used_as == Use::Function && self.text[word.head.end..self.at].trim().is_empty()
        });
        self.groups.push(Group {
            function: called.map(|word| &self.text[word.head.clone()]),
            first: self.words.len(),
            clauses: Vec::new(),
        });
    }

    /// A clause's variable holds in the body and in later clauses, but not in its own list.
    fn close(&mut self) {
        let Some(Group { first, clauses, .. }) = self.groups.pop() else {
            return;
        };
        for (number, &clause) in clauses.iter().enumerate() {
            let variable = &self.text[self.words[clause].head.clone()];
            let next_clause = clauses
                .get(number + 1)
                .map_or(self.words.len(), |next| *next);
            for position in (first..clauses[0]).chain(next_clause..self.words.len()) {
                let word = &mut self.words[position];
                if word.used_as == Use::Name && &self.text[word.head.clone()] == variable {
                    word.used_as = Use::LoopVariable;
                }
            }
        }
    }
}

/// Those in a stretch of the text.
pub fn words(text: &str, stretch: Range<usize>) -> Vec<Word<'_>> {
    let mut scanner = Scanner {
        text: &text[..stretch.end],
        at: stretch.start,
        groups: vec![Group::default()],
        words: Vec::new(),
        is_after_for: false,
    };
    while let Some(c) = scanner.rest().chars().next() {
        if is_letter_or_digit(c) {
            scanner.word();
            continue;
        }
        match c {
            '"' | '\'' => {
                let quoted = scanner.quoted(c);
                scanner.add(Use::Text, quoted.start + 1..quoted.end, Vec::new());
                continue;
            }
            '(' | '[' => scanner.open(),
            ')' | ']' if scanner.groups.len() > 1 => scanner.close(),
            _ => {}
        }
        scanner.at += c.len_utf8();
    }
    while !scanner.groups.is_empty() {
        scanner.close();
    }
    scanner.words
}

/// Where the names of the parameters are in a function's heading.
pub fn parameters(heading: &str) -> Vec<Range<usize>> {
    let starts_one = |word: &Word| {
        heading[..word.head.start].trim_end().ends_with(['(', ',']) && word.parts.is_empty()
    };
    let all = words(heading, 0..heading.len());
    let name = all.first().map(|word| &heading[word.head.clone()]);
    all.iter()
        .filter(|word| word.inside == name && word.used_as != Use::Text && starts_one(word))
        .map(|word| word.head.clone())
        .collect()
}

/// Those in each `{…}` of a text. One that is not closed runs to the end.
pub fn words_of_template(text: &str) -> Vec<Word<'_>> {
    let mut all = Vec::new();
    let mut from = 0;
    while let Some(brace) = text[from..].find('{').map(|offset| from + offset) {
        if text[brace + 1..].starts_with('{') {
            from = brace + 2;
            continue;
        }
        let (end, _) = crate::spec::blank_ends(text, brace + 1).unwrap_or((text.len(), 0));
        all.extend(words(text, brace + 1..end));
        from = end;
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_free_names_are_names() {
        let text = "[lag(x, k = n) + d.`a b` for x in x for y in [x, 1e3..z]] ++ y[\"x\"]";
        let found = words(text, 0..text.len());
        let names = found.iter().filter(|word| word.used_as == Use::Name);
        let names: Vec<&str> = names.map(|word| &text[word.whole()]).collect();
        assert_eq!(names, ["n", "d.`a b`", "x", "z", "y"]);
    }
}
