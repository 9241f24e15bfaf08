//! Operators, and functions of the values in one cell.

use super::cells::warn_of_early_fills;
use crate::library::{Along, Body, Formula, Function, Future, Param, Pointwise, Step, Takes};
use crate::math::{normal, rounding};
use crate::methods::regression::logistic;
use crate::spec::Operator;

const fn operand(name: &'static str, doc: &'static str) -> Param {
    Param::new(name, Takes::Operand, doc)
}

const X: Param = operand("x", "The operand.");
const TWO: &[Param] = &[
    operand("a", "The first operand."),
    operand("b", "The second operand."),
];
const CLAMP: &[Param] = &[
    X,
    operand("low", "The floor."),
    operand("high", "The ceiling."),
];
const IF: &[Param] = &[
    operand("condition", "True unless it is 0."),
    operand("then", "Where it is true."),
    operand("otherwise", "Where it is false."),
];

const ROUND: &[Param] = &[
    X,
    operand("digits", "The decimals to keep: -3 for thousands.").or("0"),
];

/// A decimal half such as 2.675 is stored a little too low, and counts as a half all the same.
fn round(x: f64, digits: f64) -> f64 {
    if digits != digits.trunc() || digits.abs() > 300.0 {
        return f64::NAN;
    }
    let power = libm::pow(10.0, digits.abs());
    let scaled = if digits < 0.0 { x / power } else { x * power };
    if scaled.abs() >= 1e14 {
        return x;
    }
    let whole = (scaled * (1.0 + 2.0 * f64::EPSILON)).round();
    if digits < 0.0 {
        whole * power
    } else {
        whole / power
    }
}

const fn function(
    name: &'static str,
    params: &'static [Param],
    doc: &'static str,
    body: Pointwise,
) -> Function {
    Function {
        name,
        doc,
        params,
        future: Future::Never,
        opposite: None,
        is_constant: false,
        along: Along::Cells,
        joins: true,
        step: |_| Step::Recent(0),
        plan: |_| Ok(()),
        body: Body::Pointwise(body),
        caution: |_, _| (),
    }
}

/// Missing wherever an operand is.
const fn strict(formula: Formula) -> Pointwise {
    Pointwise {
        formula,
        sees_missing: false,
    }
}

/// The formula gets NaN for a missing operand.
const fn lenient(formula: Formula) -> Pointwise {
    Pointwise {
        formula,
        sees_missing: true,
    }
}

const fn unary(name: &'static str, doc: &'static str, f: fn(f64) -> f64) -> Function {
    function(name, &[X], doc, strict(Formula::Unary(f)))
}

const fn binary(symbol: &'static str, f: fn(f64, f64) -> f64) -> Function {
    function(symbol, TWO, "", strict(Formula::Binary(f)))
}

pub static FUNCTIONS: &[Function] = &[
    unary("log", "The natural logarithm.", libm::log),
    unary("exp", "The exponential.", libm::exp),
    unary("sqrt", "The square root.", f64::sqrt),
    unary("abs", "The absolute value.", f64::abs),
    function(
        "round",
        ROUND,
        "`x` to so many decimals. Halves go away from zero.",
        strict(Formula::Binary(round)),
    ),
    unary(
        "normal_cdf",
        "The probability that a standard normal variable is below `x`.",
        normal::cdf,
    ),
    unary(
        "normal_quantile",
        "The inverse of `normal_cdf`, for `x` strictly between 0 and 1.",
        |p| {
            if p > 0.0 && p < 1.0 {
                normal::quantile(p)
            } else {
                f64::NAN
            }
        },
    ),
    unary(
        "logistic",
        "The probability with log odds `x`: 1 / (1 + exp(-x)).",
        logistic,
    ),
    unary(
        "logit",
        "The log odds of the probability `x`: log(x / (1 - x)).",
        |p| libm::log(p / (1.0 - p)),
    ),
    function(
        "min",
        TWO,
        "The least of two or more operands.",
        strict(Formula::Variadic(|operands| {
            operands.iter().copied().fold(f64::INFINITY, f64::min)
        })),
    ),
    function(
        "max",
        TWO,
        "The greatest of two or more operands.",
        strict(Formula::Variadic(|operands| {
            operands.iter().copied().fold(f64::NEG_INFINITY, f64::max)
        })),
    ),
    function(
        "clamp",
        CLAMP,
        "`x`, kept between `low` and `high`. Missing where `low` is above `high`.",
        strict(Formula::Ternary(|x, low, high| {
            if low <= high {
                x.clamp(low, high)
            } else {
                f64::NAN
            }
        })),
    ),
    function(
        "if",
        IF,
        "`then` or `otherwise`. Only the condition and the operand it picks need to be present.",
        lenient(Formula::Ternary(|condition, then, otherwise| {
            if condition.is_nan() {
                condition
            } else if condition != 0.0 {
                then
            } else {
                otherwise
            }
        })),
    ),
    Function {
        caution: warn_of_early_fills,
        ..function(
            "coalesce",
            TWO,
            "The first of two or more operands that is present. A number fills each entity from the first \
             period of any operand to the last.",
            lenient(Formula::Variadic(|operands| {
                operands
                    .iter()
                    .copied()
                    .find(|operand| !operand.is_nan())
                    .unwrap_or(f64::NAN)
            })),
        )
    },
];

static OPERATORS: &[(Operator, Function)] = &[
    (
        Operator::Or,
        binary("or", |a, b| f64::from(a != 0.0 || b != 0.0)),
    ),
    (
        Operator::And,
        binary("and", |a, b| f64::from(a != 0.0 && b != 0.0)),
    ),
    (Operator::Not, unary("not", "", |x| f64::from(x == 0.0))),
    (Operator::Less, binary("<", |a, b| f64::from(a < b))),
    (Operator::AtMost, binary("<=", |a, b| f64::from(a <= b))),
    (Operator::Greater, binary(">", |a, b| f64::from(a > b))),
    (Operator::AtLeast, binary(">=", |a, b| f64::from(a >= b))),
    (Operator::Equal, binary("==", |a, b| f64::from(a == b))),
    (Operator::Unequal, binary("!=", |a, b| f64::from(a != b))),
    (Operator::Add, binary("+", |a, b| a + b)),
    (Operator::Subtract, binary("-", rounding::less)),
    (Operator::Multiply, binary("*", |a, b| a * b)),
    (Operator::Divide, binary("/", |a, b| a / b)),
    (Operator::Negate, unary("-", "", |x| -x)),
    (Operator::Raise, binary("^", libm::pow)),
];

/// `None` for `++` and `..`, which make lists and ranges.
pub fn of_operator(operator: Operator) -> Option<&'static Function> {
    OPERATORS
        .iter()
        .find(|(known, _)| *known == operator)
        .map(|(_, function)| function)
}
