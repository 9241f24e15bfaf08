//! The functions of the expression language.

mod calendar;
mod cells;
mod cross_section;
mod pointwise;
mod time;
pub mod trends;
mod volatility;

pub use cells::{apply, finite};
pub use pointwise::of_operator;

use super::{Body, Function, Future, Param, Takes};

const X: Param = Param::new("x", Takes::Series, "The series.");

impl Function {
    /// One that does not read the future and needs no checks of its own.
    const fn new(name: &'static str, params: &'static [Param], doc: &'static str, body: Body) -> Self {
        Self {
            name,
            doc,
            params,
            future: Future::Never,
            opposite: None,
            plan: |_| Ok(()),
            body,
            caution: |_, _| (),
        }
    }
}

pub fn all() -> impl Iterator<Item = &'static Function> {
    [
        pointwise::FUNCTIONS,
        time::FUNCTIONS,
        trends::FUNCTIONS,
        volatility::FUNCTIONS,
        calendar::FUNCTIONS,
        cross_section::FUNCTIONS,
    ]
    .into_iter()
    .flatten()
}

pub fn find(name: &str) -> Option<&'static Function> {
    all().find(|function| function.name == name)
}
