//! The functions of the expression language.

mod calendar;
mod cells;
mod crises;
mod cross_section;
mod cycles;
mod follow;
mod keys;
pub mod lists;
mod lookup;
pub mod mismatches;
mod picks;
mod pointwise;
mod running;
mod spans;
mod standing;
mod time;
pub mod trends;
mod volatility;

pub use cells::check_filled;
pub use cross_section::warn_of_totals;
pub use keys::PICK;
pub use pointwise::of_operator;

pub use self::follow::FOLLOW;
use super::{Args, Body, Type, Value};
use super::{Function, Input, shared_options};
use crate::base::{Notices, Problem};
use crate::panel::Series;
use crate::panel::join::Side;

shared_options! {
    /// The series.
    const X: Input;
}

pub fn all() -> impl Iterator<Item = &'static Function> {
    [
        pointwise::FUNCTIONS,
        lists::FUNCTIONS,
        time::FUNCTIONS,
        running::FUNCTIONS,
        picks::FUNCTIONS,
        std::slice::from_ref(&FOLLOW),
        spans::FUNCTIONS,
        keys::FUNCTIONS,
        lookup::FUNCTIONS,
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

impl Function {
    /// Its result, which has the type that was planned for it.
    pub fn call(
        &self,
        args: &Args<Value>,
        ty: &Type,
        notices: &mut Notices,
    ) -> Result<Value, Problem> {
        let written = args.written();
        let is_needed = |position: usize| !matches!(&self.body, Body::Pointwise(body) if !body.needs(position, written.len()));
        let needed = written
            .iter()
            .enumerate()
            .filter(|(position, _)| is_needed(*position));
        let needed: Vec<(&str, &Series)> = needed
            .filter_map(|(_, (_, text, value))| Some((*text, value.series()?)))
            .collect();
        if self.joins
            && needed
                .iter()
                .filter(|(_, series)| !series.keys().is_empty())
                .count()
                > 1
        {
            let sides: Vec<_> = needed
                .iter()
                .map(|(text, series)| (*text, Side::of(series, true)))
                .collect();
            mismatches::tell(&sides, notices);
        }
        let (result, args) = match &self.body {
            Body::Pointwise(body) => (cells::apply(body, &args.values())?, args.clone()),
            Body::Series(body) => {
                let args = if self.joins {
                    args.clone().aligned()?
                } else {
                    args.clone()
                };
                (body(&args)?.into(), args)
            }
        };
        (self.caution)(&args, notices);
        let cast = |value: Value| {
            value
                .series()
                .map_or(value.clone(), |series| ty.cast(series.clone()))
        };
        Ok(cells::finite(cast(result), notices))
    }
}
