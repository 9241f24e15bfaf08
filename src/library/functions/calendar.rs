//! Functions that change the frequency.

use super::X;
use super::cells::check_filled;
use crate::base::words::{code, count};
use crate::base::{Code, Notices, Problem};
use crate::library::{Args, Body, Domain, Function, Future, Param, Plan, Role, Takes, Troubles, Value};
use crate::methods::calendar::{self, Aggregate};
use crate::panel::{Entity, Frequency, Series};

const FREQUENCY: Param =
    Param::new("frequency", Takes::Choice(&Frequency::NAMES), "The frequency of the result.").required();

fn plan_conversion(plan: &mut Plan, lowers: bool) -> Result<(), Problem> {
    let from = plan.shape.frequency;
    let to = plan.args.frequency("frequency");
    let x = plan.args.text("x");
    if from != to && (to > from) != lowers {
        let hint = match lowers {
            true => format!(
                "as_of({x}, like) takes the latest value known in each period of a {to} series `like`"
            ),
            false => format!("resample({x}, \"{to}\", how = \"mean\")"),
        };
        let direction = if lowers { "`resample` goes to a lower" } else { "`upsample` goes to a higher" };
        return Err(Problem::new(
            Code::FrequencyMismatch,
            format!("{direction} frequency, but {} is {from}", code(x)),
        )
        .help(hint)
        .at("frequency"));
    }
    plan.shape.frequency = to;
    Ok(())
}

fn resample(args: &Args<Value>) -> Result<Series, Problem> {
    let x = args.series("x");
    let to = args.frequency("frequency");
    let how = match args.choice("how") {
        "last" => Aggregate::Last,
        "mean" => Aggregate::Mean,
        _ => Aggregate::Sum,
    };
    Ok(x.map_to(to, |track| calendar::resample(track, x.frequency(), to, how)))
}

fn upsample(args: &Args<Value>) -> Result<Series, Problem> {
    let x = args.series("x");
    let to = args.frequency("frequency");
    check_filled(x.cells().count() * to.per_year() / x.frequency().per_year())?;
    Ok(x.map_to(to, |track| calendar::upsample(track, x.frequency(), to)))
}

fn as_of(args: &Args<Value>) -> Result<Series, Problem> {
    let x = args.series("x");
    let like = args.series("like");
    let max_days = args.has("max_days").then(|| args.count("max_days") as i32);
    let latest = |entity: Entity| {
        let track =
            calendar::as_of(x.track(&entity), x.frequency(), like.track(&entity), like.frequency(), max_days);
        (entity, track)
    };
    Ok(Series::new(like.frequency(), Series::entities_of([x, like]).into_iter().map(latest)))
}

/// Without `max_days`, a series that has stopped would pass for a current one.
fn warn_of_stale_ends(args: &Args<Value>, notices: &mut Notices) {
    let x = args.series("x");
    let like = args.series("like");
    let mut troubles = Troubles::default();
    let years = if x.frequency() == Frequency::Annual { 2 } else { 1 };
    let end = |series: &Series, entity: &Entity| {
        Some(series.frequency().period(*series.track(entity).periods().last()?))
    };
    for entity in Series::entities_of([x, like]).iter().filter(|_| !args.has("max_days")) {
        if let (Some(last), Some(now)) = (end(x, entity), end(like, entity))
            && now.last_day().0 - last.last_day().0 > 366 * years
        {
            let reason = format!(
                "a last value is carried on for more than {}, which `max_days` would stop. It is that of",
                count(years as usize, "year")
            );
            troubles.warn(&reason, entity, Some(last));
        }
    }
    troubles.tell(notices);
}

pub static FUNCTIONS: &[Function] = &[
    Function {
        plan: |plan| plan_conversion(plan, true),
        ..Function::new(
            "resample",
            &[
                X,
                FREQUENCY,
                Param::new(
                    "how",
                    Takes::Choice(&["last", "mean", "sum"]),
                    "How the values within a period become one.",
                ),
            ],
            "`x` at a lower frequency. From days it uses those observed; from months or quarters it needs every value it reads.",
            Body::Series(resample),
        )
    },
    Function {
        caution: warn_of_stale_ends,
        ..Function::new(
            "as_of",
            &[
                X.role(Role::OwnFrequency),
                Param::new("like", Takes::Series, "The series whose cells the result has."),
                Param::new(
                    "max_days",
                    Takes::Number(Domain::periods_from(0)),
                    "The most days since the end of the value's period.",
                )
                .optional(),
            ],
            "On each cell where `like` is present, the latest value of `x` whose period has ended by then.",
            Body::Series(as_of),
        )
    },
    Function {
        future: Future::Always,
        plan: |plan| plan_conversion(plan, false),
        ..Function::new(
            "upsample",
            &[X, FREQUENCY],
            "`x` at a higher frequency, the same throughout its own period.",
            Body::Series(upsample),
        )
    },
];
