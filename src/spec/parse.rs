//! From the text of an expression to its tree, by grammar/expression.pest.

use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};
use pest::iterators::Pair;

use super::{Argument, Clause, Diagnostic, Expr, Operator, Path, Scalar, Span, Syntax};
use crate::base::words::code;
use crate::base::{Code, limits};
use crate::panel::Period;
use grammar::{Grammar, Rule};

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "../grammar/expression.pest"]
    pub struct Grammar;
}

pub fn parse_whole(scalar: &Scalar) -> Result<Expr, Diagnostic> {
    Builder(scalar).parse(Rule::whole)
}

/// An item of a YAML list, where `f(x) for x in xs` needs no brackets of its own.
pub fn parse_item(scalar: &Scalar) -> Result<Expr, Diagnostic> {
    Builder(scalar).parse(Rule::item)
}

type Built = Result<Expr, Diagnostic>;

struct Builder<'a>(&'a Scalar);

/// The parts of a rule that carry meaning.
fn parts(pair: Pair<Rule>) -> std::vec::IntoIter<Pair<Rule>> {
    use Rule::{
        EOI, close_bracket, close_paren, comma, equals, for_, in_, open_bracket, open_paren,
    };
    let punctuation = [
        EOI,
        close_bracket,
        close_paren,
        comma,
        equals,
        for_,
        in_,
        open_bracket,
        open_paren,
    ];
    pair.into_inner()
        .filter(|part| !punctuation.contains(&part.as_rule()))
        .collect::<Vec<_>>()
        .into_iter()
}

/// A part that the grammar guarantees.
fn sure<T>(part: Option<T>) -> T {
    part.expect("the grammar requires this part")
}

impl Builder<'_> {
    fn parse(&self, rule: Rule) -> Built {
        self.check_brackets()?;
        let mut pairs =
            Grammar::parse(rule, &self.0.text).map_err(|error| self.syntax_error(&error))?;
        self.build(sure(pairs.next()))
    }

    /// The parser recurses on brackets and powers, and says little about a bracket left open.
    fn check_brackets(&self) -> Result<(), Diagnostic> {
        let mut open = Vec::<(usize, char)>::new();
        let mut powers = vec![0usize];
        let mut quote = None::<(usize, char)>;
        let unclosed = |(at, c): (usize, char)| {
            let closer = [('(', ')'), ('[', ']')]
                .iter()
                .find(|pair| pair.0 == c)
                .map_or(c, |pair| pair.1);
            Diagnostic::error(Code::Syntax, format!("this {} is never closed", code(c)))
                .at(self.0.span_of(at..at + 1))
                .help(format!("add {}", code(closer)))
        };
        for (at, c) in self.0.text.char_indices() {
            match (c, quote) {
                (_, Some((_, opener))) => quote = quote.filter(|_| c != opener),
                ('"' | '\'' | '`', _) => quote = Some((at, c)),
                ('(' | '[', _) => {
                    open.push((at, c));
                    powers.push(0);
                }
                (')' | ']', _) => match open.pop() {
                    Some((_, opener)) if (opener == '(') == (c == ')') => _ = powers.pop(),
                    Some(other) => return Err(unclosed(other)),
                    None => {
                        return Err(Diagnostic::error(
                            Code::Syntax,
                            format!("this `{c}` closes nothing"),
                        )
                        .at(self.0.span_of(at..at + 1))
                        .help("remove it, or add its opening bracket"));
                    }
                },
                ('^', _) => powers[open.len()] += 1,
                ('*' | '/' | ',', _) => powers[open.len()] = 0,
                _ => {}
            }
            if open.len() + powers.iter().sum::<usize>() > limits::NESTING {
                return Err(too_deep(self.0.span_of(at..at + 1)));
            }
        }
        quote
            .or(open.pop())
            .map_or(Ok(()), |opener| Err(unclosed(opener)))
    }

    fn syntax_error(&self, error: &pest::error::Error<Rule>) -> Diagnostic {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
        let (before, rest) = self.0.text.split_at(at);
        let word = rest.len()
            - rest
                .trim_start_matches(|c: char| c.is_alphanumeric() || c == '_')
                .len();
        let found = &rest[..rest.chars().next().map_or(0, char::len_utf8).max(word)];
        let expected = match &error.variant {
            ErrorVariant::ParsingError { positives, .. } => positives.as_slice(),
            ErrorVariant::CustomError { .. } => &[],
        };
        let hint = match found {
            "*" if before.ends_with('*') => "write a power with `^`",
            "=" => "compare with `==`",
            "&" | "|" | "!" | "~" => "write `and`, `or` and `not` as words, and `!=` for unequal",
            "“" | "”" | "‘" | "’" | "„" => "use straight quotes, as in \"text\"",
            "−" | "–" | "—" => "use the keyboard's `-`",
            "%" => "write a share as a decimal, such as 0.05",
            "," if !expected.contains(&Rule::number) => {
                "put a list in `[ ]`; write a decimal with a point"
            }
            ":" => "write a range with `..`, and a named argument with `=`",
            _ if expected.contains(&Rule::in_) => "write a comprehension as `[f(x) for x in list]`",
            _ if before.ends_with('.') || found == "." => {
                "write `source.variable`, with back quotes around an odd name"
            }
            _ if expected.contains(&Rule::add) => "an operator or a comma is missing before it",
            _ => "a name, a number or an opening bracket should stand here",
        };
        if found.is_empty() {
            let last = before
                .trim_end()
                .char_indices()
                .next_back()
                .map_or(0, |(at, _)| at);
            return Diagnostic::error(Code::Syntax, "the expression ends too early")
                .at(self.0.span_of(last..at))
                .help("finish it, or remove what dangles");
        }
        Diagnostic::error(Code::Syntax, format!("unexpected {}", code(found)))
            .at(self.0.span_of(at..at + found.len()))
            .help(hint)
    }

    fn span(&self, pair: &Pair<Rule>) -> Span {
        self.0.span_of(pair.as_span().start()..pair.as_span().end())
    }

    fn build(&self, mut pair: Pair<Rule>) -> Built {
        // Most levels of precedence wrap a single operand.
        while matches!(
            pair.as_rule(),
            Rule::disjunction
                | Rule::conjunction
                | Rule::negation
                | Rule::comparison
                | Rule::joining
                | Rule::range
                | Rule::sum
                | Rule::product
                | Rule::signed
                | Rule::power
                | Rule::selection
        ) && pair.clone().into_inner().len() == 1
        {
            pair = sure(pair.into_inner().next());
        }
        let span = self.span(&pair);
        let text = pair.as_str();
        let syntax = match pair.as_rule() {
            Rule::number => Syntax::Number(
                text.parse()
                    .ok()
                    .filter(|n: &f64| n.is_finite())
                    .ok_or_else(|| {
                        Diagnostic::error(Code::InvalidValue, "this number is too large")
                            .at(span)
                            .help("numbers reach about 1e308")
                    })?,
            ),
            Rule::period => Syntax::Period(Period::from_literal(text).ok_or_else(|| {
                Diagnostic::error(
                    Code::InvalidPeriod,
                    format!("there is no period {}", code(text)),
                )
                .at(span)
                .help(Period::SPELLINGS)
            })?),
            Rule::truth => Syntax::Truth(text == "true"),
            Rule::text => Syntax::Text(text[1..text.len() - 1].to_owned()),
            Rule::path => Syntax::Path(self.path(pair)),
            Rule::call => self.call(pair)?,
            Rule::settings => Syntax::Settings(self.arguments(parts(pair))?),
            Rule::group | Rule::whole => {
                return Ok(Expr {
                    span,
                    ..self.build(sure(parts(pair).next()))?
                });
            }
            Rule::item | Rule::list => return self.list(pair),
            Rule::negation | Rule::signed => return self.prefixed(pair),
            _ => return self.chain(pair),
        };
        node(span, syntax)
    }

    fn path(&self, pair: Pair<Rule>) -> Path {
        let mut parts = parts(pair);
        let head = sure(parts.next());
        let (every, named): (Vec<_>, Vec<_>) =
            parts.partition(|part| part.as_rule() == Rule::every);
        let parts = named
            .iter()
            .map(|part| part.as_str().trim_matches('`').to_owned())
            .collect();
        Path {
            head: head.as_str().to_owned(),
            head_span: self.span(&head),
            parts,
            every: !every.is_empty(),
        }
    }

    fn arguments<'p>(
        &self,
        pairs: impl Iterator<Item = Pair<'p, Rule>>,
    ) -> Result<Vec<Argument>, Diagnostic> {
        let arguments = pairs.map(|argument| {
            let mut inner = parts(argument);
            let value = self.build(sure(inner.next_back()))?;
            Ok(Argument {
                name: inner
                    .next()
                    .map(|name| (name.as_str().to_owned(), self.span(&name))),
                value,
            })
        });
        arguments.collect()
    }

    fn call(&self, pair: Pair<Rule>) -> Result<Syntax, Diagnostic> {
        let mut inner = parts(pair);
        let name = sure(inner.next());
        let arguments = self.arguments(inner)?;
        Ok(Syntax::Call {
            name: name.as_str().to_owned(),
            name_span: self.span(&name),
            arguments,
        })
    }

    fn list(&self, pair: Pair<Rule>) -> Built {
        let span = self.span(&pair);
        let rule = pair.as_rule();
        let mut items = Vec::new();
        let mut clauses = Vec::new();
        for part in parts(pair) {
            if part.as_rule() == Rule::clause {
                let mut inner = parts(part);
                clauses.push(Clause {
                    variable: sure(inner.next()).as_str().to_owned(),
                    list: self.build(sure(inner.next()))?,
                });
            } else {
                items.push(self.build(part)?);
            }
        }
        match rule {
            _ if !clauses.is_empty() => {
                node(span, Syntax::Comprehension(sure(items.pop()), clauses))
            }
            Rule::item => Ok(sure(items.pop())),
            _ => node(span, Syntax::List(items)),
        }
    }

    fn prefixed(&self, pair: Pair<Rule>) -> Built {
        let mut inner = parts(pair);
        let operand = self.build(sure(inner.next_back()))?;
        inner
            .rev()
            .filter(|sign| sign.as_str() != "+")
            .try_fold(operand, |operand, sign| {
                let operator = if sign.as_rule() == Rule::not {
                    Operator::Not
                } else {
                    Operator::Negate
                };
                node(
                    self.span(&sign).to(operand.span),
                    Syntax::Prefix(operator, operand),
                )
            })
    }

    /// Operands with operators between them, or a series and the entities selected from it.
    fn chain(&self, pair: Pair<Rule>) -> Built {
        let whole = self.span(&pair);
        let rule = pair.as_rule();
        let mut inner = parts(pair);
        if rule == Rule::comparison && inner.len() > 3 {
            return Err(
                Diagnostic::error(Code::Syntax, "comparisons cannot be chained")
                    .at(whole)
                    .help("write `a < b and b < c`"),
            );
        }
        let mut left = self.build(sure(inner.next()))?;
        while let Some(next) = inner.next() {
            left = if rule == Rule::selection {
                node(whole, Syntax::Select(left, self.build(next)?))?
            } else {
                let right = self.build(sure(inner.next()))?;
                node(
                    left.span.to(right.span),
                    Syntax::Infix(left, sure(Operator::from_symbol(next.as_str())), right),
                )?
            };
        }
        Ok(left)
    }
}

fn too_deep(span: Span) -> Diagnostic {
    let brackets = limits::NESTING;
    let operations = limits::EXPRESSION_DEPTH;
    Diagnostic::error(
        Code::LimitExceeded,
        format!("the expression nests more than {brackets} brackets or {operations} operations"),
    )
    .at(span)
    .help("give its parts names of their own under `series`")
}

fn node(span: Span, syntax: Syntax) -> Built {
    Some(Expr::new(span, syntax))
        .filter(|expr| expr.depth <= limits::EXPRESSION_DEPTH)
        .ok_or_else(|| too_deep(span))
}

/// From the start of the expression in a `{…}`: where it ends, and where its closing brace is. Between them is its format.
pub fn blank_ends(text: &str, start: usize) -> Option<(usize, usize)> {
    let mut quote = None;
    let mut colon = None;
    for (offset, c) in text[start..].char_indices() {
        match (c, quote) {
            (_, Some(opener)) => quote = quote.filter(|_| c != opener),
            ('"' | '\'' | '`', _) => quote = Some(c),
            (':', _) => colon = colon.or(Some(start + offset)),
            ('}', _) => return Some((colon.unwrap_or(start + offset), start + offset)),
            _ => {}
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn canonical(text: &str) -> String {
        let scalar = Scalar::implied(
            text,
            Span {
                file: 0,
                start: 0,
                end: 0,
            },
        );
        parse_item(&scalar).map_or_else(
            |error| format!("error: {}", error.message),
            |expr| expr.to_string(),
        )
    }

    #[test]
    fn canonical_text_fixes_spacing_numbers_and_parentheses() {
        for (written, expected) in [
            ("growth( credit ,4, )", "growth(credit, 4)"),
            ("hp_gap(x,lambda=4e5)", "hp_gap(x, lambda = 400000)"),
            ("-(x^2)", "-x^2"),
            ("(-x)^2", "(-x)^2"),
            ("2^(3^-1)", "2^3^-1"),
            ("(a-b)-(c-d)*+1.50", "a - b - (c - d) * 1.5"),
            ("not(a>1)and(b or c)", "not a > 1 and (b or c)"),
            ("2003q1 .. 2009M3", "2003Q1..2009M03"),
            ("2008-09-15 - 2008 - 9", "2008-09-15 - 2008 - 9"),
            ("5..h+1", "5..h + 1"),
            (
                "md.*++[ecb.`a b`.`c`,x['US']]",
                "md.* ++ [ecb.`a b`.c, x[\"US\"]]",
            ),
            (
                "f(x) for x in[a,b]for k in 1..3",
                "[f(x) for x in [a, b] for k in 1..3]",
            ),
            (
                "order + index + notional + crédit",
                "order + index + notional + crédit",
            ),
        ] {
            assert_eq!(canonical(written), expected);
        }
    }

    #[test]
    fn depth_is_limited() {
        for deep in [
            "(".repeat(9999) + "x",
            "-".repeat(9999) + "x",
            "x^".repeat(9999) + "x",
            "x+".repeat(9999) + "x",
        ] {
            assert!(canonical(&deep).starts_with("error: the expression nests more than"));
        }
        assert_eq!(
            canonical(&format!("{}x{}", "(".repeat(48), ")".repeat(48))),
            "x"
        );
    }

    fn expression() -> impl Strategy<Value = String> {
        let atom = prop::sample::select(vec!["x", "a.b", "1", "2.5", "2008Q1", "\"t\""])
            .prop_map(str::to_owned);
        atom.prop_recursive(5, 30, 2, |inner| {
            let operator =
                prop::sample::select(vec!["+", "-", "*", "/", "^", "<", "and", "or", "++", ".."]);
            prop_oneof![
                (inner.clone(), operator, inner.clone())
                    .prop_map(|(a, op, b)| format!("({a} {op} {b})")),
                (prop::sample::select(vec!["-", "not ", "f"]), inner.clone())
                    .prop_map(|(op, a)| format!("({op}({a}))")),
                (inner.clone(), inner).prop_map(|(a, b)| format!("[{a} for x in {b}]")),
            ]
        })
    }

    fn shape(text: &str) -> String {
        let tree = format!(
            "{:?}",
            parse_whole(&Scalar::implied(
                text,
                Span {
                    file: 0,
                    start: 0,
                    end: 0
                }
            ))
        );
        assert!(tree.starts_with("Ok"), "{text}: {tree}");
        tree
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn canonical_text_parses_to_the_same_tree(text in expression()) {
            prop_assert_eq!(shape(&canonical(&text)), shape(&text));
        }

        #[test]
        fn any_text_is_parsed_or_refused(text in r#"([-+*/^.,=<>()\[\]"'`é 0-9QMex]|for |in |not ){0,24}"#) {
            prop_assert!(!canonical(&text).is_empty());
        }
    }
}
