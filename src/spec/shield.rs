//! Keeps YAML's hands off the punctuation inside expressions.
//!
//! Within `[...]` and `{...}`, YAML would split `lag(x, 4)` at its comma, and refuse `x["US"]` or
//! `[a] ++ [b]`. Before parsing, each such character is swapped for a private-use one, which YAML takes
//! for a letter. Character positions stay as they are, and [`unshield`] swaps back.

use crate::base::limits;

const OFFSET: u32 = 0xF_0000;
const PUNCTUATION: &str = ",[]{}\"':#";

pub fn unshield(text: &str) -> String {
    let original = |c: char| {
        char::from_u32(u32::from(c).checked_sub(OFFSET)?).filter(|c| PUNCTUATION.contains(*c))
    };
    text.chars().map(|c| original(c).unwrap_or(c)).collect()
}

pub fn shield(text: &str) -> String {
    let mut scanner = Scanner {
        chars: text.chars().collect(),
        at: 0,
    };
    while scanner.at < scanner.chars.len() {
        scanner.line();
    }
    scanner.chars.into_iter().collect()
}

struct Scanner {
    chars: Vec<char>,
    at: usize,
}

impl Scanner {
    /// Past the end, the text is line breaks.
    fn peek(&self, ahead: usize) -> char {
        self.chars.get(self.at + ahead).copied().unwrap_or('\n')
    }

    fn skip_while(&mut self, test: impl Fn(char) -> bool) -> usize {
        let start = self.at;
        while self.chars.get(self.at).is_some_and(|c| test(*c)) {
            self.at += 1;
        }
        self.at - start
    }

    fn at_comment(&self) -> bool {
        self.peek(0) == '#' && (self.at == 0 || self.chars[self.at - 1].is_whitespace())
    }

    fn at_colon(&self) -> bool {
        self.peek(0) == ':' && self.peek(1).is_whitespace()
    }

    fn next_line(&mut self) {
        self.skip_while(|c| c != '\n');
        self.at += 1;
    }

    /// Hides the punctuation from `start` to here, apart from comments.
    fn hide(&mut self, start: usize) {
        let end = self.at.min(self.chars.len());
        self.at = start;
        while self.at < end {
            if self.at_comment() {
                self.next_line();
                continue;
            }
            let c = self.chars[self.at];
            if PUNCTUATION.contains(c) {
                self.chars[self.at] = char::from_u32(OFFSET + u32::from(c)).unwrap_or(c);
            }
            self.at += 1;
        }
        self.at = end;
    }

    /// One line outside brackets, with any lines that its value takes.
    fn line(&mut self) {
        let indent = self.skip_while(|c| c == ' ');
        loop {
            self.skip_while(|c| c == ' ' || c == '\t');
            match self.peek(0) {
                '-' | ':' if self.peek(1).is_whitespace() => self.at += 1,
                '&' | '!' => _ = self.skip_while(|c| !c.is_whitespace()),
                '"' | '\'' => self.quoted(),
                '|' | '>' => return self.block_scalar(indent),
                '[' | '{' => {
                    self.value_in_brackets(0);
                    return self.next_line();
                }
                '\n' | '#' => return self.next_line(),
                _ => {
                    while !(self.peek(0) == '\n' || self.at_comment() || self.at_colon()) {
                        self.at += 1;
                    }
                }
            }
        }
    }

    fn block_scalar(&mut self, indent: usize) {
        while self.at < self.chars.len() {
            self.next_line();
            let own = self.skip_while(|c| c == ' ');
            if own <= indent && self.peek(0) != '\n' {
                self.at -= own;
                return;
            }
        }
    }

    fn quoted(&mut self) {
        let quote = self.peek(0);
        self.at += 1;
        while self.at < self.chars.len() && self.peek(0) != quote {
            self.at += if quote == '"' && self.peek(0) == '\\' {
                2
            } else {
                1
            };
        }
        self.at += 1;
    }

    /// A YAML list or mapping in brackets, or a chain of lists joined by `++`, which is an expression.
    fn value_in_brackets(&mut self, depth: usize) {
        let start = self.at;
        self.collection(depth);
        let end = self.at;
        self.skip_while(char::is_whitespace);
        if self.chars[start] == '[' && self.peek(0) == '+' && self.peek(1) == '+' {
            self.plain(depth > 0);
            self.hide(start);
        } else {
            self.at = end;
        }
    }

    fn collection(&mut self, depth: usize) {
        self.at += 1;
        while self.at < self.chars.len() && depth <= limits::NESTING {
            match self.peek(0) {
                ']' | '}' => return self.at += 1,
                '[' | '{' => self.value_in_brackets(depth + 1),
                '"' | '\'' => self.quoted(),
                '#' => self.next_line(),
                // An anchor's name, after which its value starts.
                '&' => _ = self.skip_while(|c| !c.is_whitespace() && !",[]{}".contains(c)),
                c if c.is_whitespace() || c == ',' || c == ':' => self.at += 1,
                _ => self.plain(true),
            }
        }
    }

    /// An unquoted value. Hides what stands within its own parentheses and square brackets.
    fn plain(&mut self, in_brackets: bool) {
        while self.at < self.chars.len() && !self.at_comment() && !self.at_colon() {
            match self.peek(0) {
                '\n' if !in_brackets => return,
                ',' | ']' | '}' if in_brackets => return,
                '(' | '[' => self.group(),
                _ => self.at += 1,
            }
        }
    }

    /// From an opening bracket to its partner. One that has no partner nearby is left to YAML.
    fn group(&mut self) {
        const LONGEST: usize = 4000;
        let start = self.at;
        let mut closers = Vec::new();
        let mut in_text = None;
        while self.at < self.chars.len().min(start + LONGEST) {
            match (self.peek(0), in_text) {
                ('\n', Some(_)) => break,
                (c, Some(quote)) => in_text = (c != quote).then_some(quote),
                (quote @ ('"' | '`'), None) => in_text = Some(quote),
                ('(', None) => closers.push(')'),
                ('[', None) => closers.push(']'),
                (c @ (')' | ']' | '}'), None) if closers.pop() != Some(c) => break,
                _ if self.at_colon() || closers.len() > 4 * limits::NESTING => break,
                _ => {}
            }
            self.at += 1;
            if closers.is_empty() {
                return self.hide(start);
            }
        }
        self.at = start + 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn shown(text: &str) -> String {
        shield(text)
            .chars()
            .map(|c| if u32::from(c) > OFFSET { '·' } else { c })
            .collect()
    }

    #[test]
    fn hides_punctuation_inside_expressions_only() {
        assert_eq!(shown("a: [lag(x, 4), y]"), "a: [lag(x· 4), y]");
        assert_eq!(
            shown(r#"a: {b: f(x, "m"), c: x["US"]}"#),
            "a: {b: f(x· ·m·), c: x··US··}"
        );
        assert_eq!(
            shown("a: [x, y] ++ [z] # [a, b]"),
            "a: ·x· y· ++ ·z· # [a, b]"
        );
        assert_eq!(
            shown("- [f(x) for x in [a, b]]"),
            "- [f(x) for x in ·a· b·]"
        );
        for untouched in [
            "a: {b: &ea [AT, ES], c: *ea}",
            "a: f(x, [1, 2])",
            "a: ['f(x, y)', (b, c]",
            "a: >\n  [f(x, y)]\nb: 1",
            "# a: [f(x, y)]",
        ] {
            assert_eq!(shown(untouched), untouched);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn loses_nothing(text in r#"[-a:#,"'\\\[\]{}()+>&é \n]{0,60}"#) {
            prop_assert_eq!(unshield(&shield(&text)), text);
        }
    }
}
