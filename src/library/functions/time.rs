//! Functions along each entity's time line.

use super::X;
use super::cells::marked;
use crate::base::Problem;
use crate::library::{Args, Body, Domain, Function, Future, Param, Plan, Takes, Value};
use crate::math::moments;
use crate::methods::{
    precrisis::{onset, precrisis},
    trends, windows,
};
use crate::panel::Series;

const fn periods(name: &'static str, least: i32, doc: &'static str) -> Param {
    Param::new(name, Takes::Number(Domain::periods_from(least)), doc)
}

const SHIFT: &[Param] = &[X, periods("k", 0, "The number of periods.").or("1")];
const WINDOW: &[Param] = &[X, periods("n", 1, "The length of the window.")];
const BURN_IN: Param =
    periods("burn_in", 0, "How many values at the start, and after each hole, are missing.").or("0");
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
];

fn against_past(args: &Args<Value>, f: fn(f64, f64) -> f64) -> Result<Series, Problem> {
    let x = args.series("x");
    Ok(x.map(|track| {
        track.zip(&track.shifted(x.frequency(), args.count("k") as i32), |now, past| marked(f(now, past)))
    }))
}

fn rolling(args: &Args<Value>, length: usize, f: impl Fn(&[f64]) -> f64) -> Result<Series, Problem> {
    let x = args.series("x");
    Ok(x.map(|track| windows::rolling(track, x.frequency(), length, |values| marked(f(values)))))
}

/// `part` of each value and its trend.
fn detrended(
    args: &Args<Value>,
    trend: impl Fn(&[f64]) -> Vec<f64>,
    part: fn(f64, f64) -> f64,
) -> Result<Series, Problem> {
    let (x, burn_in) = (args.series("x"), args.count("burn_in"));
    let stretch = |values: &[f64]| {
        let parts = values.iter().zip(trend(values)).map(|(value, trend)| marked(part(*value, trend)));
        parts.enumerate().map(|(position, part)| if position < burn_in { f64::NAN } else { part }).collect()
    };
    Ok(x.map(|track| windows::by_stretch(track, x.frequency(), stretch)))
}

fn hp(args: &Args<Value>, part: fn(f64, f64) -> f64) -> Result<Series, Problem> {
    let filter = if args.flag("two_sided") { trends::hp_two_sided } else { trends::hp_one_sided };
    detrended(args, |values| filter(values, args.number("lambda")), part)
}

fn rebase(args: &Args<Value>) -> Result<Series, Problem> {
    let (x, to) = (args.series("x"), args.number("to"));
    let base = args.range("period").map_or(0..=0, |range| range.touched(x.frequency()));
    Ok(x.map(|track| {
        let level = moments::mean(&track.values()[track.positions(base.clone())]);
        track.cells().map(|(period, value)| (period, marked(to * value / level))).collect()
    }))
}

fn plan_calendar(plan: &mut Plan) -> Result<(), Problem> {
    match plan.shape.frequency.is_regular() {
        true => Ok(()),
        false => Err(Problem::new("this function counts calendar periods, but its record is daily")
            .help("give the record a lower `frequency`")
            .at("crisis")),
    }
}

const CRISIS: Param = Param::new("crisis", Takes::Series, "A crisis record, or any series of 0 and 1.");

pub static FUNCTIONS: &[Function] = &[
    Function::new(
        "lag",
        SHIFT,
        "`x` at t-k. On a regular calendar it reaches k periods past the data.",
        Body::Series(|args| Ok(args.series("x").shifted(args.count("k") as i32))),
    ),
    Function {
        future: Future::Always,
        ..Function::new(
            "lead",
            SHIFT,
            "`x` at t+k.",
            Body::Series(|args| Ok(args.series("x").shifted(-(args.count("k") as i32)))),
        )
    },
    Function::new(
        "change",
        SHIFT,
        "`x - lag(x, k)`.",
        Body::Series(|args| against_past(args, |now, past| now - past)),
    ),
    Function::new(
        "growth",
        SHIFT,
        "`100 * (x / lag(x, k) - 1)`.",
        Body::Series(|args| against_past(args, |now, past| 100.0 * (now / past - 1.0))),
    ),
    Function::new(
        "rolling_mean",
        WINDOW,
        "The mean of the last n periods, all present.",
        Body::Series(|args| rolling(args, args.count("n"), moments::mean)),
    ),
    Function::new(
        "rolling_sum",
        WINDOW,
        "The sum of the last n periods, all present.",
        Body::Series(|args| rolling(args, args.count("n"), moments::sum)),
    ),
    Function::new(
        "rolling_sd",
        &[X, periods("n", 2, "The length of the window.")],
        "The standard deviation of the last n periods, all present, dividing by n-1.",
        Body::Series(|args| rolling(args, args.count("n"), moments::standard_deviation)),
    ),
    Function {
        future: Future::Always,
        ..Function::new(
            "rebase",
            &const {
                [
                    X,
                    Param::new(
                        "period",
                        Takes::Range,
                        "The base period, or a range over which the mean is the base.",
                    ),
                    Param::new("to", Takes::Number(Domain::POSITIVE), "The value of the base.").or("1"),
                ]
            },
            "`x` over each entity's own value in a base period.",
            Body::Series(rebase),
        )
    },
    Function {
        future: Future::If("two_sided"),
        ..Function::new(
            "hp_trend",
            HP,
            "The last point of the Hodrick-Prescott trend of the data up to t. A hole starts it afresh.",
            Body::Series(|args| hp(args, |_, trend| trend)),
        )
    },
    Function {
        future: Future::If("two_sided"),
        ..Function::new(
            "hp_gap",
            HP,
            "`x` less its `hp_trend`.",
            Body::Series(|args| hp(args, |value, trend| value - trend)),
        )
    },
    Function {
        future: Future::If("two_sided"),
        ..Function::new(
            "linear_gap",
            &[X, BURN_IN, TWO_SIDED],
            "`x` less the last point of the straight line through the data up to t. A hole starts it afresh.",
            Body::Series(|args| {
                let line =
                    if args.flag("two_sided") { trends::linear_two_sided } else { trends::linear_one_sided };
                detrended(args, line, |value, trend| value - trend)
            }),
        )
    },
    Function {
        future: Future::Always,
        plan: plan_calendar,
        ..Function::new(
            "precrisis",
            &[
                CRISIS,
                Param::new(
                    "ahead",
                    Takes::Steps(Domain::periods_from(0)),
                    "The window, in periods from now.",
                )
                .or("5..12"),
                periods("after", 0, "How many periods after a crisis are left out.").or("12"),
            ],
            "1 if a crisis falls in the window, else 0. Missing if a crisis falls from t-after until the window opens, \
             or if the record is unknown anywhere from t to the window's end.",
            Body::Series(|args| {
                Ok(args
                    .binary("crisis")?
                    .map(|track| precrisis(track, &args.steps("ahead"), args.count("after") as i32)))
            }),
        )
    },
    Function {
        plan: plan_calendar,
        ..Function::new(
            "onset",
            &[CRISIS],
            "1 in the first period of each crisis, missing in its later ones, and 0 in calm.",
            Body::Series(|args| Ok(args.binary("crisis")?.map(onset))),
        )
    },
];
