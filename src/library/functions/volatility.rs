//! Annual volatility from a rolling window of levels.

use super::X;
use super::cells::marked;
use crate::base::words::code;
use crate::base::{Notices, Problem};
use crate::library::{Args, Body, Domain, Function, Param, Takes, Timeline, Troubles, Value};
use crate::math::moments::dot;
use crate::methods::spacing::Spacing;
use crate::panel::{Frequency, Series, Track};

/// The paper's window is four quarters. A year of rarer rows has too few changes to say anything.
const FEWEST_CHANGES: usize = 4;

const PARAMS: &[Param] = &[
    X,
    Param::new(
        "n",
        Takes::CountOrAuto(Domain::periods_from(1)),
        "The number of changes. `auto` is a year of them, and at least 4.",
    )
    .or("auto"),
];

/// Rows a year in the window of the last `changes`. `None` if a calendar's window has a hole.
fn per_year(frequency: Frequency, periods: &[i32], changes: usize) -> Option<f64> {
    let window = &periods[periods.len().checked_sub(changes + 1)?..];
    let is_even = |step: i32| window.windows(2).all(|pair| pair[1] - pair[0] == step);
    if frequency.is_regular() && is_even(1) {
        return Some(frequency.per_year() as f64);
    }
    let spacing = Spacing::of_last(frequency, periods, changes);
    (!frequency.is_regular() || is_even(spacing.step(frequency))).then(|| spacing.per_year())
}

/// The annualised root mean square of the last n log changes, each passed through `keep`.
fn volatility(args: &Args<Value>, keep: fn(f64) -> f64) -> Result<Series, Problem> {
    let x = args.series("x");
    let frequency = x.frequency();
    let given = args.given_count("n");
    let of_track = |track: &Track| {
        let log_change = |pair: &[f64]| match pair[0] > 0.0 && pair[1] > 0.0 {
            true => keep(libm::log(pair[1] / pair[0])),
            false => f64::NAN,
        };
        let changes: Vec<f64> = track.values().windows(2).map(log_change).collect();
        let at = |row: usize| {
            let so_far = &track.periods()[..=row];
            let n = given.unwrap_or_else(|| Spacing::recent(frequency, so_far).year().max(FEWEST_CHANGES));
            let per_year = per_year(frequency, so_far, n)?;
            let window = &changes[row - n..row];
            Some((so_far[row], marked((dot(window, window) * per_year / n as f64).sqrt())))
        };
        (0..track.len()).filter_map(at).collect()
    };
    Ok(x.map(of_track))
}

fn check_rows(args: &Args<Value>, notices: &mut Notices) {
    let x = args.series("x");
    let frequency = x.frequency();
    let mut troubles = Troubles::default();
    for (entity, track) in x.tracks() {
        let timeline = Timeline { entity, frequency, periods: track.periods() };
        if frequency.is_regular() {
            // A window with a hole has no value, so a hole misleads nobody.
            timeline.note_spacing(Spacing::of(frequency, track.periods()), &mut troubles);
        } else {
            timeline.check_spacing(&mut troubles);
        }
        timeline.check_levels_move(&code(args.text("x")), track.values(), &mut troubles);
    }
    troubles.tell(notices);
}

pub static FUNCTIONS: &[Function] = &[
    Function {
        caution: check_rows,
        ..Function::new(
            "book_volatility",
            PARAMS,
            "The root of the sum of the last n squared log changes, times the entity's rows a year over n.",
            Body::Series(|args| volatility(args, |change| change)),
        )
    },
    Function {
        caution: check_rows,
        ..Function::new(
            "downside_volatility",
            PARAMS,
            "As `book_volatility`, with rises counted as zero.",
            Body::Series(|args| volatility(args, |change| change.min(0.0))),
        )
    },
];
