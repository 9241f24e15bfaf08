//! Functions that make one value of each track's periods.

use super::X;
use super::cells::marked;
use crate::library::prelude::*;
use crate::math::moments;

pub static FUNCTIONS: &[Function] = &[
    Function::of::<Peak>(),
    Function::of::<Trough>(),
    Function::of::<Total>(),
];

fn inside(x: &Series, range: Option<PeriodRange>) -> Series {
    range.map_or(x.clone(), |range| x.within(range.inside(x.frequency())))
}

fn summarised(x: &Series, statistic: fn(&[f64]) -> f64) -> Series {
    x.map_to(Frequency::Timeless, |track| {
        (!track.is_empty())
            .then(|| (Period::EVERY.index, marked(statistic(track.values()))))
            .into_iter()
            .collect()
    })
}

/// Names the tracks that lack some of the range, or without one some of the periods that others have.
fn warn_of_parts(x: &Series, range: Option<PeriodRange>, notices: &mut Notices) {
    let kept = inside(x, range);
    let expected = match range.filter(|_| x.frequency().is_regular()) {
        Some(range) => range.inside(x.frequency()).count(),
        None => kept.periods().len(),
    };
    let partial = x
        .entities()
        .map(|entity| (entity, kept.track(entity).len()))
        .filter(|(_, present)| *present < expected);
    let cases = some_of(partial.map(|(entity, present)| entity.at(say!("spans-present", present))));
    if !cases.is_empty() {
        notices.warn(say!(
            "spans-partial",
            periods = count(expected, x.frequency().unit()),
            cases
        ));
    }
}

/// Declares a function by its statistic, and whether it needs every period even without a range.
macro_rules! over_time {
    ($($(#[doc = $doc:literal])+ $type:ident = $name:literal, $statistic:expr, needs_all: $needs_all:literal;)+) => {$(
        options! {
            $(#[doc = $doc])+
            /// Each entity and combination of keys has one, which holds in every period. A number if `x` has neither.
            struct $type {
                #[like(X)]
                x: Input,
                /// The periods that count. By default all.
                range: Option<PeriodRange>,
            }
        }

        impl SeriesFunction for $type {
            const NAME: &str = $name;
            const FUTURE: Future = Future::Always;
            const ALONG: Along = if $needs_all { Along::Time } else { Along::Values };

            fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
                plan.shape.frequency = Frequency::Timeless;
                Ok(())
            }

            fn apply(&self) -> Result<Series, Problem> {
                Ok(summarised(&inside(&self.x, self.range), $statistic))
            }

            fn caution(&self, notices: &mut Notices) {
                if $needs_all || (self.range.is_some() && !self.x.frequency().is_timeless()) {
                    warn_of_parts(&self.x, self.range, notices);
                }
            }
        }
    )+};
}

over_time! {
    /// The greatest value over time. With one period as `range`, it is the value of that period.
    Peak = "peak", moments::greatest, needs_all: false;
    /// The least value over time.
    Trough = "trough", moments::least, needs_all: false;
    /// The sum over time.
    Total = "total", moments::sum, needs_all: true;
}
