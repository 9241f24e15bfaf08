//! How a function of the expression language is declared.

use super::{Key, Options, Plan, Planned, Planner, Scope};
use crate::base::{Notices, Problem};
use crate::library::{Args, Param, Value};
use crate::panel::Series;

/// Whether a function's value at t can depend on later data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Future {
    Never,
    Always,
    /// When this flag is set.
    If(Key),
}

/// A function of whole series, implemented by the struct of its arguments.
pub trait SeriesFunction: Options {
    const NAME: &'static str;
    const FUTURE: Future = Future::Never;
    /// The function to suggest when this one is given a negative number of periods.
    const OPPOSITE: Option<&'static str> = None;
    /// Whether each entity has one value throughout, so that without entities the result is a number.
    const IS_CONSTANT: bool = false;

    /// Checks the arguments together, and says how the result's shape differs from theirs.
    fn plan(_arguments: &Planned<Self>, _plan: &mut Plan) -> Result<(), Problem> {
        Ok(())
    }

    /// Infinite results become missing, with a note.
    fn apply(&self) -> Result<Series, Problem>;

    /// Says what is doubtful about a result that stands.
    fn caution(&self, _notices: &mut Notices) {}
}

/// What a [`Pointwise`] function computes, by the number of its operands.
#[derive(Clone, Copy, Debug)]
pub enum Formula {
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
    Ternary(fn(f64, f64, f64) -> f64),
    /// It takes any number of further operands like its last.
    Variadic(fn(&[f64]) -> f64),
}

impl Formula {
    fn of(self, operands: &[f64]) -> f64 {
        match (self, operands) {
            (Self::Unary(f), &[x]) => f(x),
            (Self::Binary(f), &[a, b]) => f(a, b),
            (Self::Ternary(f), &[a, b, c]) => f(a, b, c),
            (Self::Variadic(f), all) => f(all),
            _ => unreachable!("a call is checked to have the operands that its function declares"),
        }
    }
}

/// A function of the values in one cell.
#[derive(Debug)]
pub struct Pointwise {
    pub formula: Formula,
    /// Whether it can give a value where an operand is missing.
    pub sees_missing: bool,
}

/// Each is declared once, so its place tells which it is.
impl PartialEq for Pointwise {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Pointwise {}

impl std::hash::Hash for Pointwise {
    fn hash<H: std::hash::Hasher>(&self, _: &mut H) {}
}

impl Pointwise {
    pub fn is_variadic(&self) -> bool {
        matches!(self.formula, Formula::Variadic(_))
    }

    /// `None` for a result that is missing because an operand is.
    pub fn of(&self, operands: &[f64]) -> Option<f64> {
        if self.sees_missing {
            return Some(self.formula.of(operands)).filter(|result| !result.is_nan());
        }
        operands
            .iter()
            .all(|operand| !operand.is_nan())
            .then(|| self.formula.of(operands))
    }
}

pub enum Body {
    Pointwise(Pointwise),
    Series(fn(&Args<Value>) -> Result<Series, Problem>),
}

/// A function as the engine sees it, without the type of its arguments.
pub struct Function {
    pub name: &'static str,
    pub doc: &'static str,
    pub params: &'static [Param],
    pub future: Future,
    pub opposite: Option<&'static str>,
    pub is_constant: bool,
    pub plan: Planner,
    pub body: Body,
    pub caution: fn(&Args<Value>, &mut Notices),
}

impl Function {
    pub const fn of<F: SeriesFunction>() -> Self {
        Self {
            name: F::NAME,
            doc: F::DOC,
            params: F::PARAMS,
            future: F::FUTURE,
            opposite: F::OPPOSITE,
            is_constant: F::IS_CONSTANT,
            plan: |plan| F::plan(&F::planned(plan.args), plan),
            body: Body::Series(|args| F::read(Scope::new(args.clone())).apply()),
            caution: |args, notices| F::read(Scope::new(args.clone())).caution(notices),
        }
    }
}
