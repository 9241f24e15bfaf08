//! Operators, and functions of the values in one cell.

use super::cells::warn_of_early_fills;
use crate::library::{Body, Function, Param, Pointwise, Takes};
use crate::spec::Operator;

const fn operand(name: &'static str, doc: &'static str) -> Param {
    Param::new(name, Takes::Operand, doc)
}

const ONE: &[Param] = &[operand("x", "The operand.")];
const TWO: &[Param] = &[operand("a", "The first operand."), operand("b", "The second operand.")];

const CLAMP: &[Param] = &[ONE[0], operand("low", "The floor."), operand("high", "The ceiling.")];

const fn strict(apply: fn(&[f64]) -> f64) -> Pointwise {
    Pointwise { apply, sees_missing: false, variadic: false }
}

const fn function(
    name: &'static str,
    params: &'static [Param],
    doc: &'static str,
    apply: fn(&[f64]) -> f64,
) -> Function {
    Function::new(name, params, doc, Body::Pointwise(strict(apply)))
}

const fn of_many(
    name: &'static str,
    doc: &'static str,
    sees_missing: bool,
    apply: fn(&[f64]) -> f64,
) -> Function {
    Function::new(name, TWO, doc, Body::Pointwise(Pointwise { apply, sees_missing, variadic: true }))
}

pub static FUNCTIONS: &[Function] = &[
    function("log", ONE, "The natural logarithm.", |x| libm::log(x[0])),
    function("exp", ONE, "The exponential.", |x| libm::exp(x[0])),
    function("sqrt", ONE, "The square root.", |x| x[0].sqrt()),
    function("abs", ONE, "The absolute value.", |x| x[0].abs()),
    of_many("min", "The least of two or more operands.", false, |x| {
        x.iter().copied().fold(f64::INFINITY, f64::min)
    }),
    of_many("max", "The greatest of two or more operands.", false, |x| {
        x.iter().copied().fold(f64::NEG_INFINITY, f64::max)
    }),
    function(
        "clamp",
        CLAMP,
        "`x`, kept between `low` and `high`. Missing where `low` is above `high`.",
        |x| if x[1] <= x[2] { x[0].clamp(x[1], x[2]) } else { f64::NAN },
    ),
    Function::new(
        "if",
        &[
            operand("condition", "True unless it is 0."),
            operand("then", "Where it is true."),
            operand("otherwise", "Where it is false."),
        ],
        "`then` or `otherwise`. Only the condition and the operand it picks need to be present.",
        Body::Pointwise(Pointwise {
            sees_missing: true,
            ..strict(|x| {
                if x[0].is_nan() {
                    x[0]
                } else if x[0] != 0.0 {
                    x[1]
                } else {
                    x[2]
                }
            })
        }),
    ),
    Function {
        caution: warn_of_early_fills,
        ..of_many(
            "coalesce",
            "The first of two or more operands that is present. A number fills each entity from the first period of any operand to the last.",
            true,
            |x| x.iter().copied().find(|value| !value.is_nan()).unwrap_or(f64::NAN),
        )
    },
];

static OPERATORS: &[(Operator, Function)] = &[
    (Operator::Or, function("or", TWO, "", |x| f64::from(x[0] != 0.0 || x[1] != 0.0))),
    (Operator::And, function("and", TWO, "", |x| f64::from(x[0] != 0.0 && x[1] != 0.0))),
    (Operator::Not, function("not", ONE, "", |x| f64::from(x[0] == 0.0))),
    (Operator::Less, function("<", TWO, "", |x| f64::from(x[0] < x[1]))),
    (Operator::AtMost, function("<=", TWO, "", |x| f64::from(x[0] <= x[1]))),
    (Operator::Greater, function(">", TWO, "", |x| f64::from(x[0] > x[1]))),
    (Operator::AtLeast, function(">=", TWO, "", |x| f64::from(x[0] >= x[1]))),
    (Operator::Equal, function("==", TWO, "", |x| f64::from(x[0] == x[1]))),
    (Operator::Unequal, function("!=", TWO, "", |x| f64::from(x[0] != x[1]))),
    (Operator::Add, function("+", TWO, "", |x| x[0] + x[1])),
    (Operator::Subtract, function("-", TWO, "", |x| x[0] - x[1])),
    (Operator::Multiply, function("*", TWO, "", |x| x[0] * x[1])),
    (Operator::Divide, function("/", TWO, "", |x| x[0] / x[1])),
    (Operator::Negate, function("-", ONE, "", |x| -x[0])),
    (Operator::Raise, function("^", TWO, "", |x| libm::pow(x[0], x[1]))),
];

/// `None` for `++` and `..`, which make lists and ranges.
pub fn of_operator(operator: Operator) -> Option<&'static Function> {
    OPERATORS.iter().find(|(known, _)| *known == operator).map(|(_, function)| function)
}
