//! Text in which each `{…}` is an expression.

use super::PackReader;
use crate::base::words::{code, grouped};
use crate::base::{Code, limits};
use crate::base::{ToText, say};
use crate::engine::compile::Resolved;
use crate::engine::compile::term::Term;
use crate::engine::pack::{Blank, Piece, Quoted, Summary, Template};
use crate::library::Type;
use crate::panel::{Entity, Period};
use crate::report::Format;
use crate::spec::{Diagnostic, Expr, Scalar, Span, Syntax, Yaml, blank_ends, parse_whole};

/// How a number is written: `.1`, `+.2`, `.0%`.
#[derive(Clone, Copy, Default)]
struct Manner {
    format: Option<Format>,
    is_signed: bool,
}

impl Manner {
    fn parse(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix('+');
        let rest = unsigned.unwrap_or(text);
        let percent = rest.strip_suffix('%');
        let format = match percent.unwrap_or(rest) {
            "" => percent.map(|_| Format::Probability),
            decimals => {
                let decimals = decimals
                    .strip_prefix('.')?
                    .parse()
                    .ok()
                    .filter(|decimals| *decimals <= 12)?;
                Some(percent.map_or(Format::Decimals(decimals), |_| Format::Percent(decimals)))
            }
        };
        Some(Self {
            format,
            is_signed: unsigned.is_some(),
        })
    }
}

impl PackReader<'_, '_> {
    fn wrong<T>(&mut self, fault: Code, span: Span, message: String, hint: &str) -> Resolved<T> {
        self.compiler
            .fail(Diagnostic::error(fault, message).at(span).help(hint))
    }

    pub(super) fn template(&mut self, yaml: &Yaml, what: &str) -> Resolved<Template> {
        if super::is_mapping(yaml) {
            return self.fail(
                Code::WrongType,
                yaml,
                format!("{what} must be text, but YAML reads this as a mapping"),
                "put text in quotes if it starts with `{` or has `: `",
            );
        }
        let scalar = self.compiler.diagnostics.absorb(yaml.scalar(what))?;
        let text = &*scalar.text;
        let mut pieces: Vec<Resolved<Piece>> = Vec::new();
        let mut from = 0;
        while let Some(brace) = text[from..].find(['{', '}']).map(|offset| from + offset) {
            let place = scalar.span_of(brace..brace + 1);
            let is_doubled = text.as_bytes().get(brace + 1) == Some(&text.as_bytes()[brace]);
            pieces.push(Ok(Piece::Words(
                text[from..brace + usize::from(is_doubled)].to_owned(),
            )));
            if is_doubled {
                from = brace + 2;
                continue;
            }
            let Some((end, closing)) =
                blank_ends(text, brace + 1).filter(|_| text[brace..].starts_with('{'))
            else {
                return self.wrong(
                    Code::Syntax,
                    place,
                    "this brace has no partner".to_owned(),
                    "write a value as `{last(x):.1}`, and a brace itself twice: `{{`",
                );
            };
            if pieces.len() > 2 * limits::BLANKS {
                return self.wrong(
                    Code::LimitExceeded,
                    place,
                    format!("this text has more than {} values", grouped(limits::BLANKS)),
                    "use a table",
                );
            }
            let manner = scalar.part((end + 1).min(closing)..closing);
            pieces.push(
                self.blank(&scalar.part(brace + 1..end), &manner)
                    .map(Piece::Blank),
            );
            from = closing + 1;
        }
        pieces.push(Ok(Piece::Words(text[from..].to_owned())));
        pieces.into_iter().collect::<Resolved<_>>().map(Template)
    }

    fn blank(&mut self, written: &Scalar, manner: &Scalar) -> Resolved<Blank> {
        let expr = self.compiler.diagnostics.absorb(parse_whole(written))?;
        let Some(parsed) = Manner::parse(manner.text.trim()) else {
            return self.wrong(
                Code::Syntax,
                manner.span,
                format!("{} is no format", code(&manner.text)),
                "write `.1` for one decimal, `+.1` with a sign, or `.0%` for a share in per cent",
            );
        };
        self.value(&expr, parsed)
    }

    /// Notes that the pack reads it.
    pub(super) fn quoted(&mut self, expr: &Expr) -> Resolved<Quoted> {
        let node = self
            .compiler
            .operand(expr, &self.scope, "a value in a page")?;
        self.nodes.push(node);
        Ok(Quoted {
            node,
            text: self.scope.text(expr),
            span: expr.span,
        })
    }

    pub(super) fn number(&mut self, expr: &Expr) -> Resolved<Quoted> {
        let quoted = self.quoted(expr)?;
        let Type::Series(shape) = &self.compiler.graph[quoted.node].ty else {
            return Ok(quoted);
        };
        let hint = match shape.entities.first() {
            _ if let Some(key) = shape.keys.keys().next() => {
                format!("take one value of its key, as in `x[{key} = \"…\"]`, or sum over it")
            }
            Some(entity) if shape.frequency.is_timeless() => {
                format!("take one entity, as in `x[\"{entity}\"]`")
            }
            Some(entity) => {
                format!("take one entity and its latest value, as in `last(x[\"{entity}\"])`")
            }
            None => format!("write `last({expr})`, or `at({expr}, PERIOD)`"),
        };
        self.wrong(
            Code::WrongType,
            expr.span,
            format!("{} is a series, but one number is wanted", code(expr)),
            &hint,
        )
    }

    fn value(&mut self, expr: &Expr, manner: Manner) -> Resolved<Blank> {
        if let Syntax::Call {
            name, arguments, ..
        } = &*expr.syntax
        {
            let operands: Vec<&Expr> = arguments
                .iter()
                .filter(|argument| argument.name.is_none())
                .map(|argument| &argument.value)
                .collect();
            match (name.as_str(), Summary::from_name(name), &operands[..]) {
                ("if", _, [condition, then, otherwise]) => {
                    let condition = self.number(condition);
                    let then = self.value(then, manner);
                    let otherwise = self.value(otherwise, manner);
                    return Ok(Blank::Choice {
                        condition: condition?,
                        then: Box::new(then?),
                        otherwise: Box::new(otherwise?),
                    });
                }
                (_, Some(summary), _) => return self.summary(summary, &operands, expr),
                _ => {}
            }
        }
        Ok(match self.compiler.resolve(expr, &self.scope)? {
            // A param, or the name of a repeat, may stand for a country.
            Term::Text(text) if expr.as_name().is_some() => Blank::Entity(Entity::new(&text)),
            Term::Text(text) => Blank::Text(text.text()),
            Term::Period(period) => Blank::Text(period.text()),
            Term::Range(range) => Blank::Text(say!("span", first = range.first, last = range.last)),
            Term::Steps(steps) => {
                Blank::Text(say!("span", first = steps.start(), last = steps.end()))
            }
            // A year has no comma.
            term if let Some(year) = self
                .compiler
                .whole(&term)
                .and_then(Period::year)
                .filter(|year| manner.format.is_none() && (1000..2200).contains(&year.index)) =>
            {
                Blank::Text(year.text())
            }
            _ => Blank::Number {
                value: self.number(expr)?,
                format: manner.format,
                is_signed: manner.is_signed,
            },
        })
    }

    fn summary(&mut self, summary: Summary, operands: &[&Expr], whole: &Expr) -> Resolved<Blank> {
        let quoted = match operands {
            [series] => Some(self.quoted(series)?),
            _ => None,
        };
        let suits = |quoted: &Quoted| {
            let shape = self.compiler.graph[quoted.node].ty.shape();
            shape.is_some_and(|shape| summary == Summary::LastPeriod || !shape.is_single())
        };
        match quoted.filter(suits) {
            Some(quoted) => Ok(Blank::Of(summary, quoted)),
            None => {
                let wanted = if summary == Summary::LastPeriod {
                    "one series"
                } else {
                    "one series with entities"
                };
                self.wrong(
                    Code::WrongType,
                    whole.span,
                    format!("`{}` takes {wanted}", summary.name()),
                    &format!("write `{}(x)`", summary.name()),
                )
            }
        }
    }
}
