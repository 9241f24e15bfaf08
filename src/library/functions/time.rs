//! Functions along each entity's time line.

use super::X;
use super::cells::{check_filled, marked};
use crate::library::Ahead;
use crate::library::prelude::*;
use crate::math::{moments, rounding};
use crate::methods::windows::{self, Totals};

pub static FUNCTIONS: &[Function] = &[
    Function::of::<Lag>(),
    Function::of::<Lead>(),
    Function::of::<Change>(),
    Function::of::<Growth>(),
    Function::of::<RollingMean>(),
    Function::of::<RollingSum>(),
    Function::of::<RollingSd>(),
    Function::of::<RollingMin>(),
    Function::of::<RollingMax>(),
    Function::of::<Interpolate>(),
    Function::of::<Rebase>(),
    Function::of::<Ramp>(),
];

shared_options! {
    /// The number of periods.
    const SHIFT: i32 = "1";
    /// The length of the window.
    #[within(Domain::periods_from(1))]
    const WINDOW: usize;
}

options! {
    /// `x` at t-k. On a regular calendar it reaches k periods past the data.
    struct Lag {
        #[like(X)]
        x: Input,
        #[like(SHIFT)]
        k: i32,
    }
}

impl SeriesFunction for Lag {
    const NAME: &str = "lag";
    const OPPOSITE: Option<&str> = Some(Lead::NAME);

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.x.shifted(self.k))
    }

    fn step(&self) -> Step {
        Step::Lag(self.k as usize)
    }
}

options! {
    /// `x` at t+k.
    struct Lead {
        #[like(X)]
        x: Input,
        /// The number of periods.
        k: Ahead<i32> = "1",
    }
}

impl SeriesFunction for Lead {
    const NAME: &str = "lead";
    const FUTURE: Future = Future::Always;
    const OPPOSITE: Option<&str> = Some(Lag::NAME);

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.x.shifted(-*self.k))
    }
}

/// `f` of each value and the one `k` periods before it.
fn against_past(x: &Series, k: i32, f: fn(f64, f64) -> f64) -> Series {
    x.map(|track| {
        track.zip(&track.shifted(x.frequency(), k), |now, past| {
            marked(f(now, past))
        })
    })
}

options! {
    /// `x - lag(x, k)`.
    struct Change {
        #[like(X)]
        x: Input,
        #[like(SHIFT)]
        k: i32,
    }
}

impl SeriesFunction for Change {
    const NAME: &str = "change";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(against_past(&self.x, self.k, rounding::less))
    }

    fn step(&self) -> Step {
        Step::Against(self.k as usize, rounding::less)
    }
}

options! {
    /// `100 * (x / lag(x, k) - 1)`.
    struct Growth {
        #[like(X)]
        x: Input,
        #[like(SHIFT)]
        k: i32,
    }
}

fn growth(now: f64, past: f64) -> f64 {
    100.0 * rounding::less(now / past, 1.0)
}

impl SeriesFunction for Growth {
    const NAME: &str = "growth";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(against_past(&self.x, self.k, growth))
    }

    fn step(&self) -> Step {
        Step::Against(self.k as usize, growth)
    }

    fn caution(&self, notices: &mut Notices) {
        let frequency = self.x.frequency();
        let reason = say!("time-growth-negative-base");
        let mut troubles = Troubles::default();
        for (entity, track) in self
            .x
            .tracks()
            .filter(|(_, track)| track.values().iter().any(|value| *value < 0.0))
        {
            let bases = track.zip(&track.shifted(frequency, self.k), |_, past| past);
            for (period, _) in bases.cells().filter(|(_, base)| *base < 0.0) {
                troubles.warn(&reason, entity, Some(frequency.period(period)));
            }
        }
        troubles.tell(notices);
    }
}

/// A statistic of each window: from its values or, if it is so long that those take too much time, from its totals.
fn rolling(
    x: &Series,
    length: usize,
    of_values: fn(&[f64]) -> f64,
    of_totals: fn(Totals) -> f64,
) -> Series {
    const LONG: usize = 1000;
    x.map(|track| {
        if length > LONG {
            windows::rolling_totals(track, x.frequency(), length, |totals| {
                marked(of_totals(totals))
            })
        } else {
            windows::rolling(track, x.frequency(), length, |values| {
                marked(of_values(values))
            })
        }
    })
}

options! {
    /// The mean of the last n periods, all present.
    struct RollingMean {
        #[like(X)]
        x: Input,
        #[like(WINDOW)]
        n: usize,
    }
}

impl SeriesFunction for RollingMean {
    const NAME: &str = "rolling_mean";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(rolling(&self.x, self.n, moments::mean, Totals::mean))
    }

    fn step(&self) -> Step {
        Step::Window(self.n, moments::mean)
    }
}

options! {
    /// The sum of the last n periods, all present.
    struct RollingSum {
        #[like(X)]
        x: Input,
        #[like(WINDOW)]
        n: usize,
    }
}

impl SeriesFunction for RollingSum {
    const NAME: &str = "rolling_sum";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(rolling(&self.x, self.n, moments::sum, |totals| totals.sum))
    }

    fn step(&self) -> Step {
        Step::Window(self.n, moments::sum)
    }
}

options! {
    /// The standard deviation of the last n periods, all present, dividing by n-1.
    struct RollingSd {
        #[like(X)]
        x: Input,
        #[like(WINDOW)]
        #[within(Domain::periods_from(2))]
        n: usize,
    }
}

fn deviation(values: &[f64]) -> f64 {
    if moments::vary(values) {
        moments::standard_deviation(values)
    } else {
        0.0
    }
}

impl SeriesFunction for RollingSd {
    const NAME: &str = "rolling_sd";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(rolling(
            &self.x,
            self.n,
            deviation,
            Totals::standard_deviation,
        ))
    }

    fn step(&self) -> Step {
        Step::Window(self.n, deviation)
    }
}

options! {
    /// The least of the last n periods, all present.
    struct RollingMin {
        #[like(X)]
        x: Input,
        #[like(WINDOW)]
        n: usize,
    }
}

impl SeriesFunction for RollingMin {
    const NAME: &str = "rolling_min";

    fn apply(&self) -> Result<Series, Problem> {
        let negated = self.x.map_values(|value| -value);
        let greatest =
            negated.map(|track| windows::rolling_greatest(track, self.x.frequency(), self.n));
        Ok(greatest.map_values(|value| -value))
    }

    fn step(&self) -> Step {
        Step::Window(self.n, moments::least)
    }
}

options! {
    /// The greatest of the last n periods, all present.
    struct RollingMax {
        #[like(X)]
        x: Input,
        #[like(WINDOW)]
        n: usize,
    }
}

impl SeriesFunction for RollingMax {
    const NAME: &str = "rolling_max";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self
            .x
            .map(|track| windows::rolling_greatest(track, self.x.frequency(), self.n)))
    }

    fn step(&self) -> Step {
        Step::Window(self.n, moments::greatest)
    }
}

options! {
    /// `x` with each hole filled on the straight line between its neighbours. In daily data, a hole is a day
    /// on which another entity has a value.
    struct Interpolate {
        #[like(X)]
        x: Input,
    }
}

impl SeriesFunction for Interpolate {
    const NAME: &str = "interpolate";
    const FUTURE: Future = Future::Always;

    fn apply(&self) -> Result<Series, Problem> {
        let periods: Vec<i32> = match self.x.span() {
            Some(span) if self.x.frequency().is_regular() => {
                (span.first.index..=span.last.index).collect()
            }
            _ => self.x.periods(),
        };
        check_filled(periods.len() * self.x.entities().count())?;
        Ok(self.x.map(|track| windows::interpolated(track, &periods)))
    }
}

options! {
    /// `x` over each entity's own value in a base period.
    struct Rebase {
        #[like(X)]
        x: Input,
        /// The base period, or a range over which the mean is the base.
        period: PeriodRange,
        /// The value of the base.
        #[within(Domain::POSITIVE)]
        to: f64 = "1",
    }
}

impl SeriesFunction for Rebase {
    const NAME: &str = "rebase";
    const FUTURE: Future = Future::Always;

    fn apply(&self) -> Result<Series, Problem> {
        Ok(self.x.map(|track| {
            let level = self.base_level(track);
            track
                .cells()
                .map(|(period, value)| (period, marked(self.to * value / level)))
                .collect()
        }))
    }

    fn caution(&self, notices: &mut Notices) {
        let mut troubles = Troubles::default();
        for (entity, _) in self
            .x
            .tracks()
            .filter(|(_, track)| self.base_level(track) < 0.0)
        {
            troubles.warn(say!("time-base-negative-every"), entity, None);
        }
        troubles.tell(notices);
    }
}

impl Rebase {
    /// The track's mean over the base period.
    fn base_level(&self, track: &Track) -> f64 {
        let base = self.period.touched(self.x.frequency());
        moments::mean(&track.values()[track.positions(base)])
    }
}

options! {
    /// A shock that builds up: x (1 + (scale - 1) s) + add s. In the k-th of the n periods of `over`,
    /// s is k/n. It is 0 before them and 1 after. Daily data count calendar days.
    struct Ramp {
        #[like(X)]
        x: Input,
        /// The periods over which it builds up.
        over: PeriodRange,
        /// What `x` is multiplied by in the end: 0.8 for a fall by a fifth.
        scale: f64 = "1",
        /// What is added to it in the end.
        add: f64 = "0",
    }
}

impl SeriesFunction for Ramp {
    const NAME: &str = "ramp";

    fn apply(&self) -> Result<Series, Problem> {
        let (first, last) = self.over.touched(self.x.frequency()).into_inner();
        let shocked = |(period, x): (i32, f64)| {
            let s = (f64::from(period - first + 1) / f64::from(last - first + 1)).clamp(0.0, 1.0);
            (
                period,
                marked(x * (1.0 + (self.scale - 1.0) * s) + self.add * s),
            )
        };
        Ok(self.x.map(|track| track.cells().map(shocked).collect()))
    }

    fn step(&self) -> Step {
        Step::Recent(0)
    }

    fn caution(&self, notices: &mut Notices) {
        if !(0.0..=10.0).contains(&self.scale) {
            notices.warn(say!("time-scale-multiplies-series", scale = self.scale));
        }
    }
}
