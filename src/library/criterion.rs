//! Criteria such as `keep` and `select`: expressions over the statistics of one indicator or one model.

use super::{Pointwise, Value};
use crate::panel::Entity;

/// The names that a criterion can use, each with its meaning.
#[derive(Debug)]
pub struct Vocabulary {
    /// In groups, so that criteria can share some.
    pub statistics: &'static [&'static [(&'static str, &'static str)]],
    /// Usable inside `count`, `all` and `any`.
    pub of_slopes: &'static [(&'static str, &'static str)],
    /// Functions of an entity's name.
    pub of_entities: &'static [(&'static str, &'static str)],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Quantifier {
    Count,
    All,
    Any,
}

impl Quantifier {
    pub const NAMED: [(&str, Self); 3] = [
        ("count", Self::Count),
        ("all", Self::All),
        ("any", Self::Any),
    ];
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub enum Criterion {
    /// A number of the spec, by its position among the criterion's inputs.
    Input(usize),
    Statistic(&'static str),
    OfSlope(&'static str),
    OfEntity(&'static str, Entity),
    Apply(&'static Pointwise, Vec<Self>),
    OverSlopes(Quantifier, Box<Self>),
}

/// What a criterion is asked about. It answers for every name in its [`Vocabulary`]; NaN is missing.
pub trait Subject {
    fn statistic(&self, name: &str) -> f64;

    fn of_entity(&self, name: &str, entity: &Entity) -> f64;

    fn slopes(&self) -> usize {
        0
    }

    fn of_slope(&self, _name: &str, _slope: usize) -> f64 {
        f64::NAN
    }
}

fn is_true(value: f64) -> bool {
    value != 0.0 && !value.is_nan()
}

impl Criterion {
    /// A missing result does not hold.
    pub fn holds(&self, subject: &dyn Subject, inputs: &[Value]) -> bool {
        is_true(self.value(subject, inputs, 0))
    }

    fn value(&self, subject: &dyn Subject, inputs: &[Value], slope: usize) -> f64 {
        match self {
            Self::Input(position) => inputs[*position].number(),
            Self::Statistic(name) => subject.statistic(name),
            Self::OfSlope(name) => subject.of_slope(name, slope),
            Self::OfEntity(name, entity) => subject.of_entity(name, entity),
            Self::Apply(function, operands) => {
                let operand = |operand: &Self| operand.value(subject, inputs, slope);
                let result = match &operands[..] {
                    [left, right] => function.of(&[operand(left), operand(right)]),
                    operands => function.of(&operands.iter().map(operand).collect::<Vec<f64>>()),
                };
                result
                    .filter(|number| number.is_finite())
                    .unwrap_or(f64::NAN)
            }
            Self::OverSlopes(quantifier, condition) => {
                let met = (0..subject.slopes())
                    .filter(|slope| is_true(condition.value(subject, inputs, *slope)))
                    .count();
                match quantifier {
                    Quantifier::Count => met as f64,
                    Quantifier::All => f64::from(met == subject.slopes()),
                    Quantifier::Any => f64::from(met > 0),
                }
            }
        }
    }
}
