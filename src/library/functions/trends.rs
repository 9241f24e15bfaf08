//! Trends and gaps, and what a hole does to them.

use super::X;
use super::cells::marked;
use crate::base::{Notices, Problem};
use crate::library::{Args, Body, Domain, Function, Future, Param, Takes, Timeline, Troubles, Value};
use crate::methods::trends::Filter;
use crate::methods::windows;
use crate::panel::{Frequency, Series, Track};

pub const HOLES: Param = Param::new(
    "holes",
    Takes::Choice(&["restart", "bridge"]),
    "After a hole the trend starts afresh, with a warning; or it goes on, with no weight on the missing periods.",
);
const BURN_IN: Param = Param::new(
    "burn_in",
    Takes::Number(Domain::periods_from(0)),
    "How many values at the start, and after each fresh start, are missing.",
)
.or("0");
const TWO_SIDED: Param =
    Param::new("two_sided", Takes::Flag, "Fits the trend to all the data, which reads the future.");
const HP: &[Param] = &[
    X,
    Param::new(
        "lambda",
        Takes::Number(Domain::POSITIVE),
        "The smoothing: 400000 for the quarterly Basel gap.",
    ),
    BURN_IN,
    TWO_SIDED,
    HOLES,
];

/// Transforms a track as the option [`HOLES`] says.
pub fn around_holes(
    args: &Args<Value>,
    track: &Track,
    frequency: Frequency,
    f: impl Fn(&[f64]) -> Vec<f64>,
) -> Track {
    match args.choice("holes") {
        "bridge" => windows::over_holes(track, frequency, f),
        _ => windows::by_stretch(track, frequency, f),
    }
}

/// Warns of each hole of `x` at which a trend starts afresh. `remedy` is [`HOLES`] as it would be written.
pub fn warn_of_restarts(args: &Args<Value>, x: &Series, remedy: &str, notices: &mut Notices) {
    let reason = format!(
        "a hole starts the trend afresh, so the gap falls to nothing after it; `{remedy}` carries the trend across"
    );
    let mut troubles = Troubles::default();
    for (entity, track) in x.tracks().filter(|_| args.choice("holes") == "restart") {
        Timeline { entity, frequency: x.frequency(), periods: track.periods() }
            .warn_of_holes(&reason, &mut troubles);
    }
    troubles.tell(notices);
}

/// `part` of each value and its trend.
fn detrended(args: &Args<Value>, part: fn(f64, f64) -> f64) -> Result<Series, Problem> {
    let x = args.series("x");
    let burn_in = args.count("burn_in");
    let filter = Filter {
        lambda: args.has("lambda").then(|| args.number("lambda")),
        two_sided: args.flag("two_sided"),
    };
    let stretch = |values: &[f64]| {
        let mut seen = 0;
        let kept = |(value, trend): (&f64, f64)| {
            seen += usize::from(!value.is_nan());
            if seen <= burn_in { f64::NAN } else { marked(part(*value, trend)) }
        };
        values.iter().zip(filter.trend(values)).map(kept).collect()
    };
    Ok(x.map(|track| around_holes(args, track, x.frequency(), stretch)))
}

const fn function(name: &'static str, params: &'static [Param], doc: &'static str, body: Body) -> Function {
    Function {
        future: Future::If("two_sided"),
        caution: |args, notices| warn_of_restarts(args, args.series("x"), "holes = \"bridge\"", notices),
        ..Function::new(name, params, doc, body)
    }
}

pub static FUNCTIONS: &[Function] = &[
    function(
        "hp_trend",
        HP,
        "The last point of the Hodrick-Prescott trend of the data up to t.",
        Body::Series(|args| detrended(args, |_, trend| trend)),
    ),
    function(
        "hp_gap",
        HP,
        "`x` less its `hp_trend`.",
        Body::Series(|args| detrended(args, |value, trend| value - trend)),
    ),
    function(
        "linear_gap",
        &[X, BURN_IN, TWO_SIDED, HOLES],
        "`x` less the last point of the straight line through the data up to t.",
        Body::Series(|args| detrended(args, |value, trend| value - trend)),
    ),
];
