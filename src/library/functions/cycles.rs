//! Gaps by Hamilton's regression, and by Christiano and Fitzgerald's band pass.

use super::X;
use super::cells::marked;
use crate::library::prelude::*;
use crate::math::rounding::without_noise;
use crate::methods::cycles::{BandPass, Hamilton};
use crate::methods::windows::by_stretch;

pub static FUNCTIONS: &[Function] = &[Function::of::<HamiltonGap>(), Function::of::<CfGap>()];

shared_options! {
    /// How many results at the start are missing.
    const BURN_IN: usize = "0";
    /// Uses all the data, which reads the future.
    const TWO_SIDED: bool = "false";
}

/// The defaults are in years, and a year of dated rows has no fixed length.
fn check_calendar(x: Key, plan: &Plan) -> Result<(), Problem> {
    if plan.shape.frequency.is_regular() {
        return Ok(());
    }
    Err(Problem::new(
        Code::FrequencyMismatch,
        "this filter counts calendar periods, but its series is daily",
    )
    .help("use `resample`")
    .at(x))
}

options! {
    /// The residual of Hamilton's (2018) regression of `x` on its `p` latest values `h` periods before,
    /// fitted on the data up to t. It needs twice as many rows as coefficients.
    struct HamiltonGap {
        #[like(X)]
        x: Input,
        /// How many periods back the regressors lie. By default two years; Hamilton suggests five for credit.
        #[within(Domain::periods_from(1))]
        h: Option<i32>,
        /// The number of regressors. By default the periods of one year.
        #[within(Domain::whole(1, 100))]
        p: Option<usize>,
        #[like(BURN_IN)]
        burn_in: usize,
        #[like(TWO_SIDED)]
        two_sided: bool,
    }
}

impl SeriesFunction for HamiltonGap {
    const NAME: &str = "hamilton_gap";
    const FUTURE: Future = Future::If(Self::KEYS.two_sided);

    fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        check_calendar(Self::KEYS.x, plan)
    }

    fn apply(&self) -> Result<Series, Problem> {
        let frequency = self.x.frequency();
        let filter = Hamilton {
            h: self.h.unwrap_or(2 * frequency.per_year() as i32),
            p: self.p.unwrap_or(frequency.per_year()),
            two_sided: self.two_sided,
        };
        Ok(self.x.map(|track| {
            let gap = filter.gap(track, frequency);
            let values = without_noise(gap.values().iter().copied(), &track.along(gap.periods()));
            gap.periods()
                .iter()
                .copied()
                .zip(values)
                .skip(self.burn_in)
                .collect()
        }))
    }
}

options! {
    /// The swings of `x` that take from `low` to `high` periods, by Christiano and Fitzgerald's (2003) band
    /// pass on the data up to t.
    struct CfGap {
        #[like(X)]
        x: Input,
        /// The shortest swing, in periods. By default a year and a half, and at least 2. For the financial cycle, take eight years.
        #[within(Domain::between(2.0, f64::INFINITY))]
        low: Option<f64>,
        /// The longest swing, in periods. By default eight years. For the financial cycle, take thirty.
        #[within(Domain::between(2.0, f64::INFINITY))]
        high: Option<f64>,
        /// Takes out the line through the first and the last value.
        drift: bool = "true",
        #[like(BURN_IN)]
        burn_in: usize,
        #[like(TWO_SIDED)]
        two_sided: bool,
    }
}

/// The shortest and the longest swing, in periods.
fn band(low: Option<f64>, high: Option<f64>, frequency: Frequency) -> Result<(f64, f64), Problem> {
    let year = frequency.per_year() as f64;
    let low = low.unwrap_or((1.5 * year).max(2.0));
    let high = high.unwrap_or(8.0 * year);
    if low >= high {
        return Err(Problem::new(
            Code::InvalidValue,
            format!("`low` is {low}, and must be below `high`, which is {high}"),
        )
        .help("give both, in periods")
        .at(CfGap::KEYS.low));
    }
    Ok((low, high))
}

impl SeriesFunction for CfGap {
    const NAME: &str = "cf_gap";
    const FUTURE: Future = Future::If(Self::KEYS.two_sided);

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        check_calendar(Self::KEYS.x, plan)?;
        match (arguments.low, arguments.high) {
            (Some(None), _) | (_, Some(None)) => Ok(()),
            (low, high) => band(low.flatten(), high.flatten(), plan.shape.frequency).map(drop),
        }
    }

    fn apply(&self) -> Result<Series, Problem> {
        let frequency = self.x.frequency();
        let (low, high) = band(self.low, self.high, frequency)?;
        let filter = BandPass {
            low,
            high,
            drift: self.drift,
            two_sided: self.two_sided,
        };
        let kept = |(position, value): (usize, f64)| {
            if position < self.burn_in {
                f64::NAN
            } else {
                marked(value)
            }
        };
        let stretch = |values: &[f64]| {
            without_noise(filter.cycle(values), values)
                .into_iter()
                .enumerate()
                .map(kept)
                .collect()
        };
        Ok(self.x.map(|track| by_stretch(track, frequency, stretch)))
    }

    fn caution(&self, notices: &mut Notices) {
        Timeline::tell_holes(&self.x, &say!("cycles-hole-starts-filter"), notices);
    }
}
