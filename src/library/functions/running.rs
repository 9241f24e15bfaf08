//! Functions that carry a figure along each track, and that take one apart.

use super::X;
use super::cells::marked;
use crate::library::prelude::*;
use crate::math::rounding;

pub static FUNCTIONS: &[Function] = &[
    Function::of::<CumulativeSum>(),
    Function::of::<CumulativeProduct>(),
    Function::of::<CumulativeMin>(),
    Function::of::<CumulativeMax>(),
    Function::of::<FromYearToDate>(),
];

/// It starts as the first value, and takes in each later one with `next`.
fn running(x: &Series, next: fn(f64, f64) -> f64) -> Series {
    x.map(|track| {
        let mut so_far: Option<f64> = None;
        let take_in = |(period, value): (i32, f64)| {
            (
                period,
                marked(*so_far.insert(so_far.map_or(value, |last| next(last, value)))),
            )
        };
        track.cells().map(take_in).collect()
    })
}

/// Declares a function by its formula, and what it says of a hole.
macro_rules! cumulative {
    ($($(#[doc = $doc:literal])+ $type:ident = $name:literal, $next:expr, $hole:expr;)+) => {$(
        options! {
            $(#[doc = $doc])+
            struct $type {
                #[like(X)]
                x: Input,
            }
        }

        impl SeriesFunction for $type {
            const NAME: &str = $name;

            fn apply(&self) -> Result<Series, Problem> {
                Ok(running(&self.x, $next))
            }

            fn step(&self) -> Step {
                Step::Running($next)
            }

            fn caution(&self, notices: &mut Notices) {
                Timeline::tell_holes(&self.x, &$hole, notices);
            }
        }
    )+};
}

const PASSES_OVER: Text = say!("time-passes-over-hole");

cumulative! {
    /// The sum of each entity's values up to t. A hole adds nothing, with a warning.
    CumulativeSum = "cumulative_sum", |sum, value| sum + value, say!("time-every-sum-after");
    /// The product of each entity's values up to t. A hole is passed over, with a warning.
    CumulativeProduct = "cumulative_product", |product, value| product * value, PASSES_OVER;
    /// The least of each entity's values up to t. A hole is passed over, with a warning.
    CumulativeMin = "cumulative_min", f64::min, PASSES_OVER;
    /// The greatest of each entity's values up to t. A hole is passed over, with a warning.
    CumulativeMax = "cumulative_max", f64::max, PASSES_OVER;
}

options! {
    /// Each period's own flow, from totals that start again every January, as in banks' income statements.
    /// It is missing where the total of the period before is, within a year.
    struct FromYearToDate {
        #[like(X)]
        x: Input,
    }
}

impl FromYearToDate {
    fn flow(&self, track: &Track, period: i32) -> Option<f64> {
        let starts_year = period.rem_euclid(self.x.frequency().per_year() as i32) == 0;
        let before = if starts_year {
            0.0
        } else {
            track.get(period - 1)?
        };
        Some(rounding::less(track.get(period)?, before))
    }
}

impl SeriesFunction for FromYearToDate {
    const NAME: &str = "from_year_to_date";

    fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if plan.shape.frequency < Frequency::Monthly {
            let message = format!(
                "totals of the year to date are by month or by quarter, but these are {}",
                plan.shape.frequency
            );
            return Err(Problem::new(Code::FrequencyMismatch, message)
                .help("give the source a `frequency`")
                .at(Self::KEYS.x));
        }
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.x.map(|track| {
            track
                .periods()
                .iter()
                .filter_map(|period| Some((*period, self.flow(track, *period)?)))
                .collect()
        }))
    }

    fn step(&self) -> Step {
        Step::Recent(1)
    }

    fn caution(&self, notices: &mut Notices) {
        let mut troubles = Troubles::default();
        for (entity, track) in self.x.tracks() {
            for period in track
                .periods()
                .iter()
                .skip(1)
                .filter(|period| self.flow(track, **period).is_none())
            {
                troubles.warn(
                    say!("time-no-flow"),
                    entity,
                    Some(self.x.frequency().period(*period)),
                );
            }
        }
        troubles.tell(notices);
    }
}
