//! Expressions as trees, and their canonical text.

use std::fmt;
use std::sync::Arc;

use super::{Span, names};
use crate::panel::{Period, exact};

#[derive(Clone, Debug)]
pub struct Expr {
    pub span: Span,
    pub syntax: Arc<Syntax>,
    /// The longest chain of subexpressions below it.
    pub depth: usize,
}

#[derive(Clone, Debug)]
pub enum Syntax {
    Number(f64),
    Truth(bool),
    Text(String),
    Period(Period),
    Path(Path),
    Prefix(Operator, Expr),
    Infix(Expr, Operator, Expr),
    Call {
        name: String,
        name_span: Span,
        arguments: Vec<Argument>,
    },
    /// One entity of a series, or with [`Self::Settings`] one value of some keys.
    Select(Expr, Expr),
    /// `key = value, key = value`, whose names are the spec's own.
    Settings(Vec<Argument>),
    List(Vec<Expr>),
    Comprehension(Expr, Vec<Clause>),
}

/// `name`, `name.part.part` or `name.*`.
#[derive(Clone, Debug)]
pub struct Path {
    pub head: String,
    pub head_span: Span,
    pub parts: Vec<String>,
    pub every: bool,
}

#[derive(Clone, Debug)]
pub struct Argument {
    pub name: Option<(String, Span)>,
    pub value: Expr,
}

/// `for variable in list`.
#[derive(Clone, Debug)]
pub struct Clause {
    pub variable: String,
    pub list: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Not,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    Join,
    Through,
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Raise,
}

impl Operator {
    /// Each with its symbol and how tightly it binds.
    const TABLE: [(Self, &str, u8); 17] = [
        (Self::Or, "or", 1),
        (Self::And, "and", 2),
        (Self::Not, "not", 3),
        (Self::Less, "<", 4),
        (Self::AtMost, "<=", 4),
        (Self::Greater, ">", 4),
        (Self::AtLeast, ">=", 4),
        (Self::Equal, "==", 4),
        (Self::Unequal, "!=", 4),
        (Self::Join, "++", 5),
        (Self::Through, "..", 6),
        (Self::Add, "+", 7),
        (Self::Subtract, "-", 7),
        (Self::Multiply, "*", 8),
        (Self::Divide, "/", 8),
        (Self::Negate, "-", 9),
        (Self::Raise, "^", 10),
    ];

    /// `-` gives [`Self::Subtract`].
    pub fn from_symbol(symbol: &str) -> Option<Self> {
        Self::TABLE
            .iter()
            .find(|entry| entry.1 == symbol)
            .map(|entry| entry.0)
    }

    pub fn symbol(self) -> &'static str {
        Self::TABLE[self as usize].1
    }

    fn strength(self) -> u8 {
        Self::TABLE[self as usize].2
    }

    pub fn is_comparison(self) -> bool {
        self.strength() == Self::Less.strength()
    }
}

const ATOM: u8 = 11;

impl Expr {
    pub fn new(span: Span, syntax: Syntax) -> Self {
        let depth = match &syntax {
            Syntax::Number(_)
            | Syntax::Truth(_)
            | Syntax::Text(_)
            | Syntax::Period(_)
            | Syntax::Path(_) => 0,
            Syntax::Prefix(_, operand) => operand.depth,
            Syntax::Infix(left, _, right) | Syntax::Select(left, right) => {
                left.depth.max(right.depth)
            }
            Syntax::Call { arguments, .. } | Syntax::Settings(arguments) => {
                arguments.iter().map(|a| a.value.depth).max().unwrap_or(0)
            }
            Syntax::List(items) => items.iter().map(|item| item.depth).max().unwrap_or(0),
            Syntax::Comprehension(body, clauses) => {
                clauses.len()
                    + clauses
                        .iter()
                        .map(|c| c.list.depth)
                        .fold(body.depth, usize::max)
            }
        };
        Self {
            span,
            syntax: Arc::new(syntax),
            depth: depth + 1,
        }
    }

    /// `head.part.part`, blamed on `span`.
    pub fn path(span: Span, head: &str, parts: Vec<String>) -> Self {
        Self::new(
            span,
            Syntax::Path(Path {
                head: head.to_owned(),
                head_span: span,
                parts,
                every: false,
            }),
        )
    }

    /// The name, if the expression is nothing else.
    pub fn as_name(&self) -> Option<&str> {
        match &*self.syntax {
            Syntax::Path(path) if path.parts.is_empty() && !path.every => Some(&path.head),
            _ => None,
        }
    }

    /// The names it uses, besides its own loop variables.
    pub fn free_names(&self) -> Vec<String> {
        let names = std::cell::RefCell::new(Vec::new());
        let _ = self.filled(&|name| {
            names.borrow_mut().push(name.to_owned());
            None
        });
        names.into_inner()
    }

    /// The functions that it calls, each with its place.
    pub fn calls(&self) -> Vec<(&str, Span)> {
        let mut found = Vec::new();
        let mut waiting = vec![self];
        while let Some(expr) = waiting.pop() {
            match &*expr.syntax {
                Syntax::Prefix(_, operand) => waiting.push(operand),
                Syntax::Infix(left, _, right) | Syntax::Select(left, right) => {
                    waiting.extend([left, right])
                }
                Syntax::List(items) => waiting.extend(items),
                Syntax::Comprehension(body, clauses) => {
                    waiting.extend(clauses.iter().map(|clause| &clause.list).chain([body]))
                }
                Syntax::Settings(arguments) => {
                    waiting.extend(arguments.iter().map(|argument| &argument.value))
                }
                Syntax::Call {
                    name,
                    name_span,
                    arguments,
                } => {
                    found.push((name.as_str(), *name_span));
                    waiting.extend(arguments.iter().map(|argument| &argument.value));
                }
                _ => {}
            }
        }
        found
    }

    /// With each loop variable that `value_of` knows replaced by its value.
    #[must_use]
    pub fn filled(&self, value_of: &dyn Fn(&str) -> Option<Self>) -> Self {
        let fill = |expr: &Self| expr.filled(value_of);
        let fill_all = |arguments: &[Argument]| {
            arguments
                .iter()
                .map(|a| Argument {
                    name: a.name.clone(),
                    value: fill(&a.value),
                })
                .collect()
        };
        let syntax = match &*self.syntax {
            Syntax::Number(_) | Syntax::Truth(_) | Syntax::Text(_) | Syntax::Period(_) => {
                return self.clone();
            }
            Syntax::Path(path) => match value_of(&path.head) {
                Some(value) if self.as_name().is_some() => return value,
                Some(ref value) if let Syntax::Path(start) = &*value.syntax => Syntax::Path(Path {
                    parts: [&start.parts[..], &path.parts].concat(),
                    every: path.every,
                    ..start.clone()
                }),
                _ => return self.clone(),
            },
            Syntax::Prefix(operator, operand) => Syntax::Prefix(*operator, fill(operand)),
            Syntax::Infix(left, operator, right) => {
                Syntax::Infix(fill(left), *operator, fill(right))
            }
            Syntax::Select(series, entity) => Syntax::Select(fill(series), fill(entity)),
            Syntax::List(items) => Syntax::List(items.iter().map(fill).collect()),
            Syntax::Settings(settings) => Syntax::Settings(fill_all(settings)),
            Syntax::Call {
                name,
                name_span,
                arguments,
            } => Syntax::Call {
                name: name.clone(),
                name_span: *name_span,
                arguments: fill_all(arguments),
            },
            Syntax::Comprehension(body, clauses) => {
                let outside = |expr: &Self, inner: &[Clause]| {
                    expr.filled(&|name| {
                        inner
                            .iter()
                            .all(|c| c.variable != name)
                            .then(|| value_of(name))?
                    })
                };
                let filled = clauses.iter().enumerate().map(|(position, clause)| Clause {
                    variable: clause.variable.clone(),
                    list: outside(&clause.list, &clauses[..position]),
                });
                Syntax::Comprehension(outside(body, clauses), filled.collect())
            }
        };
        Self::new(self.span, syntax)
    }

    fn strength(&self) -> u8 {
        match &*self.syntax {
            Syntax::Prefix(operator, _) | Syntax::Infix(_, operator, _) => operator.strength(),
            Syntax::Number(number) if *number < 0.0 => Operator::Negate.strength(),
            _ => ATOM,
        }
    }

    /// In parentheses unless it binds at least this tightly.
    fn write_operand(&self, f: &mut fmt::Formatter<'_>, strength: u8) -> fmt::Result {
        if self.strength() < strength {
            write!(f, "({self})")
        } else {
            write!(f, "{self}")
        }
    }
}

fn write_list<T: fmt::Display>(f: &mut fmt::Formatter<'_>, items: &[T]) -> fmt::Result {
    items.iter().enumerate().try_for_each(|(position, item)| {
        write!(f, "{}{item}", if position > 0 { ", " } else { "" })
    })
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name
            .iter()
            .try_for_each(|(name, _)| write!(f, "{name} = "))?;
        self.value.fmt(f)
    }
}

/// The canonical text: fixed spacing, the shortest numbers, and only the parentheses that are needed.
impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.syntax {
            Syntax::Number(number) => f.write_str(&exact(*number)),
            Syntax::Truth(truth) => write!(f, "{truth}"),
            Syntax::Text(text) if text.contains('"') => write!(f, "'{text}'"),
            Syntax::Text(text) => write!(f, "\"{text}\""),
            Syntax::Period(period) => write!(f, "{period}"),
            Syntax::Path(path) => {
                f.write_str(&path.head)?;
                path.parts
                    .iter()
                    .try_for_each(|part| write!(f, ".{}", names::written(part)))?;
                f.write_str(if path.every { ".*" } else { "" })
            }
            Syntax::Prefix(operator, operand) => {
                f.write_str(if *operator == Operator::Not {
                    "not "
                } else {
                    "-"
                })?;
                operand.write_operand(f, operator.strength())
            }
            Syntax::Infix(left, operator, right) => {
                let strength = operator.strength();
                let (left_needs, right_needs, space) = match operator {
                    Operator::Raise => (ATOM, Operator::Negate.strength(), ""),
                    Operator::Through => (strength + 1, strength + 1, ""),
                    _ => (
                        strength + u8::from(operator.is_comparison()),
                        strength + 1,
                        " ",
                    ),
                };
                left.write_operand(f, left_needs)?;
                write!(f, "{space}{}{space}", operator.symbol())?;
                right.write_operand(f, right_needs)
            }
            Syntax::Call {
                name, arguments, ..
            } => {
                write!(f, "{name}(")?;
                write_list(f, arguments)?;
                f.write_str(")")
            }
            Syntax::Select(series, entity) => {
                series.write_operand(f, ATOM)?;
                write!(f, "[{entity}]")
            }
            Syntax::Settings(settings) => write_list(f, settings),
            Syntax::List(items) => {
                f.write_str("[")?;
                write_list(f, items)?;
                f.write_str("]")
            }
            Syntax::Comprehension(body, clauses) => {
                write!(f, "[{body}")?;
                clauses.iter().try_for_each(|clause| {
                    write!(f, " for {} in {}", clause.variable, clause.list)
                })?;
                f.write_str("]")
            }
        }
    }
}
