//! Trends and gaps, and what a hole does to them.

use super::X;
use super::cells::marked;
use crate::library::prelude::*;
use crate::math::rounding::without_noise;
use crate::methods::trends::Filter;
use crate::methods::windows::Holes;

pub static FUNCTIONS: &[Function] = &[
    Function::of::<HpTrend>(),
    Function::of::<HpGap>(),
    Function::of::<LinearGap>(),
];

shared_options! {
    /// The smoothing: 400000 for the quarterly Basel gap.
    #[within(Domain::POSITIVE)]
    const LAMBDA: f64;
    /// How many values at the start, and after each fresh start, are missing.
    const BURN_IN: usize = "0";
    /// Fits the trend to all the data, which reads the future.
    const TWO_SIDED: bool = "false";
    /// After a hole the trend starts afresh, with a warning; or it goes on, with no weight on the missing periods.
    const HOLES: Holes = Holes::Restart.name();
}

/// How a call asks for [`Holes::Bridge`].
const BRIDGE: &str = "holes = \"bridge\"";

/// Warns of each hole of `x` at which a trend starts afresh. `remedy` is [`Holes::Bridge`] as it would be written.
pub fn warn_of_restarts(x: &Series, holes: Holes, remedy: &str, notices: &mut Notices) {
    if holes != Holes::Bridge {
        Timeline::tell_holes(x, &say!("trends-hole-starts-trend", remedy), notices);
    }
}

/// `part` of each value and its trend.
fn detrended(
    x: &Series,
    filter: Filter,
    holes: Holes,
    burn_in: usize,
    part: fn(f64, f64) -> f64,
) -> Series {
    let stretch = |values: &[f64]| {
        let trend = filter.trend(values);
        let gaps = values
            .iter()
            .zip(&trend)
            .map(|(value, trend)| value - trend);
        let gaps = without_noise(gaps, values);
        let mut seen = 0;
        let kept = |((value, trend), gap): ((&f64, f64), f64)| {
            seen += usize::from(!value.is_nan());
            if seen <= burn_in {
                f64::NAN
            } else {
                marked(part(*value, if gap == 0.0 { *value } else { trend }))
            }
        };
        values.iter().zip(trend).zip(gaps).map(kept).collect()
    };
    x.map(|track| holes.transform(track, x.frequency(), stretch))
}

/// [`detrended`], with the arguments that the three functions share.
macro_rules! detrended {
    ($call:ident, $lambda:expr, $part:expr) => {{
        let filter = Filter {
            lambda: $lambda,
            two_sided: $call.two_sided,
        };
        detrended(&$call.x, filter, $call.holes, $call.burn_in, $part)
    }};
}

options! {
    /// The last point of the Hodrick-Prescott trend of the data up to t.
    struct HpTrend {
        #[like(X)]
        x: Input,
        #[like(LAMBDA)]
        lambda: f64,
        #[like(BURN_IN)]
        burn_in: usize,
        #[like(TWO_SIDED)]
        two_sided: bool,
        #[like(HOLES)]
        holes: Holes,
    }
}

impl SeriesFunction for HpTrend {
    const NAME: &str = "hp_trend";
    const FUTURE: Future = Future::If(Self::KEYS.two_sided);

    fn apply(&self) -> Result<Series, Problem> {
        Ok(detrended!(self, Some(self.lambda), |_, trend| trend))
    }

    fn caution(&self, notices: &mut Notices) {
        warn_of_restarts(&self.x, self.holes, BRIDGE, notices);
    }
}

options! {
    /// `x` less its `hp_trend`.
    struct HpGap {
        #[like(X)]
        x: Input,
        #[like(LAMBDA)]
        lambda: f64,
        #[like(BURN_IN)]
        burn_in: usize,
        #[like(TWO_SIDED)]
        two_sided: bool,
        #[like(HOLES)]
        holes: Holes,
    }
}

impl SeriesFunction for HpGap {
    const NAME: &str = "hp_gap";
    const FUTURE: Future = Future::If(Self::KEYS.two_sided);

    fn apply(&self) -> Result<Series, Problem> {
        Ok(detrended!(self, Some(self.lambda), |x, trend| x - trend))
    }

    fn caution(&self, notices: &mut Notices) {
        warn_of_restarts(&self.x, self.holes, BRIDGE, notices);
    }
}

options! {
    /// `x` less the last point of the straight line through the data up to t.
    struct LinearGap {
        #[like(X)]
        x: Input,
        #[like(BURN_IN)]
        burn_in: usize,
        #[like(TWO_SIDED)]
        two_sided: bool,
        #[like(HOLES)]
        holes: Holes,
    }
}

impl SeriesFunction for LinearGap {
    const NAME: &str = "linear_gap";
    const FUTURE: Future = Future::If(Self::KEYS.two_sided);

    fn apply(&self) -> Result<Series, Problem> {
        Ok(detrended!(self, None, |x, trend| x - trend))
    }

    fn caution(&self, notices: &mut Notices) {
        warn_of_restarts(&self.x, self.holes, BRIDGE, notices);
    }
}
