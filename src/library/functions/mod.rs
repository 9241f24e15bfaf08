//! The functions of the expression language.

mod calendar;
mod cells;
mod crises;
mod cross_section;
mod cycles;
pub mod lists;
mod picks;
mod pointwise;
mod standing;
mod time;
pub mod trends;
mod volatility;

pub use cells::{apply, finite};
pub use pointwise::of_operator;

use super::{Function, Input, shared_options};

shared_options! {
    /// The series.
    const X: Input;
}

pub fn all() -> impl Iterator<Item = &'static Function> {
    [
        pointwise::FUNCTIONS,
        lists::FUNCTIONS,
        time::FUNCTIONS,
        picks::FUNCTIONS,
        standing::FUNCTIONS,
        crises::FUNCTIONS,
        trends::FUNCTIONS,
        cycles::FUNCTIONS,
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
