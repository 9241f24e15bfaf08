//! How a function of the expression language is declared.

use super::{Key, Options, Plan, Planned, Planner, Scope};
use crate::base::{Notices, Problem};
use crate::library::{Args, Param, Value};
use crate::panel::{Series, Word};

/// Whether a function's value at t can depend on later data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Future {
    Never,
    Always,
    /// When this flag is set.
    If(Key),
}

/// What a function works along.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Along {
    /// Each track's periods, so that it has no use for values that hold in all.
    Time,
    /// Each track's values, of which there may be just one that holds in every period.
    Values,
    /// The operands' values in one cell.
    Cells,
    /// The entities, or the values of keys, in one period.
    Entities,
    /// It only chooses tracks, or labels them anew.
    Keys,
    /// The rows of a model's table.
    Table,
}

/// How a projection takes a function's result one period further. All but the last take a fixed time.
#[derive(Clone)]
pub enum Step {
    /// The value so many periods before.
    Lag(usize),
    /// A formula of the value and of that so many periods before.
    Against(usize, fn(f64, f64) -> f64),
    /// A statistic of so many latest values, all present.
    Window(usize, fn(&[f64]) -> f64),
    /// A formula of the last result and the value.
    Running(fn(f64, f64) -> f64),
    /// The sum over these keys.
    Sum(Vec<Word>),
    /// The function itself, on this period and so many before it.
    Recent(usize),
    /// The function itself, on all periods so far.
    Whole,
}

/// A function of whole series, implemented by the struct of its arguments.
pub trait SeriesFunction: Options {
    const NAME: &'static str;
    const FUTURE: Future = Future::Never;
    /// The function to suggest when this one is given a negative number of periods.
    const OPPOSITE: Option<&'static str> = None;
    /// Whether each entity has one value throughout, so that without entities the result is a number.
    const IS_CONSTANT: bool = false;
    const ALONG: Along = Along::Time;
    /// Whether its series are first cut to the combinations of keys that they share.
    const JOINS: bool = true;

    /// Checks the arguments together, and says how the result's shape differs from theirs.
    fn plan(_arguments: &Planned<Self>, _plan: &mut Plan) -> Result<(), Problem> {
        Ok(())
    }

    /// Infinite results become missing, with a note.
    fn apply(&self) -> Result<Series, Problem>;

    /// It may read only the arguments that are no series.
    fn step(&self) -> Step {
        if matches!(Self::ALONG, Along::Time | Along::Values) {
            Step::Whole
        } else {
            Step::Recent(0)
        }
    }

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

    /// Whether the result is missing wherever the operand at this position is, of so many.
    pub fn needs(&self, position: usize, operands: usize) -> bool {
        let lacking_it = |other: f64| {
            let cell: Vec<f64> = (0..operands)
                .map(|at| if at == position { f64::NAN } else { other })
                .collect();
            self.of(&cell)
        };
        lacking_it(0.0).or(lacking_it(1.0)).is_none()
    }

    /// `None` for a result that is missing because an operand is.
    #[inline]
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
    pub along: Along,
    pub joins: bool,
    pub step: fn(&Args<Value>) -> Step,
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
            along: F::ALONG,
            joins: F::JOINS,
            step: |args| F::read(Scope::new(args.clone())).step(),
            plan: |plan| F::plan(&F::planned(plan.args), plan),
            body: Body::Series(|args| F::read(Scope::new(args.clone())).apply()),
            caution: |args, notices| F::read(Scope::new(args.clone())).caution(notices),
        }
    }
}
