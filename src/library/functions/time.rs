//! Functions along each entity's time line.

use super::X;
use super::cells::marked;
use crate::base::{Code, Notices, Problem};
use crate::library::{Args, Body, Domain, Function, Future, Param, Plan, Takes, Troubles, Value};
use crate::math::moments;
use crate::methods::{
    precrisis::{onset, precrisis},
    windows::{self, Totals},
};
use crate::panel::{Frequency, Series, Track};

const fn periods(name: &'static str, least: i32, doc: &'static str) -> Param {
    Param::new(name, Takes::Number(Domain::periods_from(least)), doc)
}

const SHIFT: &[Param] = &[X, periods("k", 0, "The number of periods.").or("1")];
const WINDOW: &[Param] = &[X, periods("n", 1, "The length of the window.")];

fn against_past(args: &Args<Value>, f: fn(f64, f64) -> f64) -> Result<Series, Problem> {
    let x = args.series("x");
    Ok(x.map(|track| {
        track.zip(&track.shifted(x.frequency(), args.count("k") as i32), |now, past| marked(f(now, past)))
    }))
}

/// A statistic of each window: from its values or, if it is so long that those take too much time, from its totals.
fn rolling(
    args: &Args<Value>,
    of_values: fn(&[f64]) -> f64,
    of_totals: fn(Totals) -> f64,
) -> Result<Series, Problem> {
    const LONG: usize = 1000;
    let x = args.series("x");
    let length = args.count("n");
    Ok(x.map(|track| {
        if length > LONG {
            windows::rolling_totals(track, x.frequency(), length, |totals| marked(of_totals(totals)))
        } else {
            windows::rolling(track, x.frequency(), length, |values| marked(of_values(values)))
        }
    }))
}

fn warn_of_negative_bases(args: &Args<Value>, notices: &mut Notices) {
    let x = args.series("x");
    let reason = "growth from a negative base has the wrong sign, so a loss that shrinks reads as a fall; `change` has no such trouble";
    let mut troubles = Troubles::default();
    for (entity, track) in x.tracks().filter(|(_, track)| track.values().iter().any(|value| *value < 0.0)) {
        let bases = track.zip(&track.shifted(x.frequency(), args.count("k") as i32), |_, past| past);
        for (period, _) in bases.cells().filter(|(_, base)| *base < 0.0) {
            troubles.warn(reason, entity, Some(x.frequency().period(period)));
        }
    }
    troubles.tell(notices);
}

/// The track's mean over the base period of `rebase`.
fn base_level(args: &Args<Value>, track: &Track) -> f64 {
    let base = args.range("period").map_or(0..=0, |range| range.touched(args.series("x").frequency()));
    moments::mean(&track.values()[track.positions(base)])
}

fn rebase(args: &Args<Value>) -> Result<Series, Problem> {
    let to = args.number("to");
    Ok(args.series("x").map(|track| {
        let level = base_level(args, track);
        track.cells().map(|(period, value)| (period, marked(to * value / level))).collect()
    }))
}

fn warn_of_negative_levels(args: &Args<Value>, notices: &mut Notices) {
    let mut troubles = Troubles::default();
    for (entity, _) in args.series("x").tracks().filter(|(_, track)| base_level(args, track) < 0.0) {
        troubles.warn("the base is negative, so every rise reads as a fall", entity, None);
    }
    troubles.tell(notices);
}

/// The defaults of `precrisis` are the paper's, which counts quarters.
fn warn_of_quarterly_defaults(args: &Args<Value>, notices: &mut Notices) {
    let frequency = args.series("crisis").frequency();
    if frequency != Frequency::Quarterly && args.steps("ahead") == (5..=12) && args.count("after") == 12 {
        notices.warn(format!(
            "the default window of 5 to 12 periods is meant for quarters, and here counts {}s; give `ahead` and `after`",
            frequency.unit()
        ));
    }
}

/// A crisis that goes on across a hole in its record would count twice.
fn warn_of_split_crises(args: &Args<Value>, notices: &mut Notices) {
    let crisis = args.series("crisis");
    let mut troubles = Troubles::default();
    for (entity, track) in crisis.tracks() {
        for (before, now) in track.cells().zip(track.cells().skip(1)) {
            if now.0 > before.0 + 1 && before.1 == 1.0 && now.1 == 1.0 {
                let reason = "a crisis on both sides of a hole in the record counts as a new one after it";
                troubles.warn(reason, entity, Some(crisis.frequency().period(now.0)));
            }
        }
    }
    troubles.tell(notices);
}

fn plan_calendar(plan: &mut Plan) -> Result<(), Problem> {
    match plan.shape.frequency.is_regular() {
        true => Ok(()),
        false => Err(Problem::new(
            Code::FrequencyMismatch,
            "this function counts calendar periods, but its record is daily",
        )
        .help("give the record a lower `frequency`")
        .at("crisis")),
    }
}

const CRISIS: Param = Param::new("crisis", Takes::Series, "A crisis record, or any series of 0 and 1.");

pub static FUNCTIONS: &[Function] = &[
    Function {
        opposite: Some("lead"),
        ..Function::new(
            "lag",
            SHIFT,
            "`x` at t-k. On a regular calendar it reaches k periods past the data.",
            Body::Series(|args| Ok(args.series("x").shifted(args.count("k") as i32))),
        )
    },
    Function {
        future: Future::Always,
        opposite: Some("lag"),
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
    Function {
        caution: warn_of_negative_bases,
        ..Function::new(
            "growth",
            SHIFT,
            "`100 * (x / lag(x, k) - 1)`.",
            Body::Series(|args| against_past(args, |now, past| 100.0 * (now / past - 1.0))),
        )
    },
    Function::new(
        "rolling_mean",
        WINDOW,
        "The mean of the last n periods, all present.",
        Body::Series(|args| rolling(args, moments::mean, Totals::mean)),
    ),
    Function::new(
        "rolling_sum",
        WINDOW,
        "The sum of the last n periods, all present.",
        Body::Series(|args| rolling(args, moments::sum, |totals| totals.sum)),
    ),
    Function::new(
        "rolling_sd",
        &[X, periods("n", 2, "The length of the window.")],
        "The standard deviation of the last n periods, all present, dividing by n-1.",
        Body::Series(|args| rolling(args, moments::standard_deviation, Totals::standard_deviation)),
    ),
    Function {
        future: Future::Always,
        caution: warn_of_negative_levels,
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
        future: Future::Always,
        plan: plan_calendar,
        caution: warn_of_quarterly_defaults,
        ..Function::new(
            "precrisis",
            &[
                CRISIS,
                Param::new(
                    "ahead",
                    Takes::Steps(Domain::periods_from(0)),
                    "The window, in periods from now. The defaults are for quarters.",
                )
                .role(crate::library::Role::Ahead)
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
        caution: warn_of_split_crises,
        ..Function::new(
            "onset",
            &[CRISIS],
            "1 in the first period of each crisis, missing in its later ones, and 0 in calm.",
            Body::Series(|args| Ok(args.binary("crisis")?.map(onset))),
        )
    },
];
