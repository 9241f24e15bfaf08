//! Annual volatility from a rolling window of levels.

use super::X;
use super::cells::marked;
use crate::library::prelude::*;
use crate::math::moments::dot;
use crate::methods::spacing::Spacing;

/// The paper's window is four quarters. A year of rarer rows has too few changes to say anything.
const FEWEST_CHANGES: usize = 4;

pub static FUNCTIONS: &[Function] = &[
    Function::of::<BookVolatility>(),
    Function::of::<DownsideVolatility>(),
];

shared_options! {
    /// The number of changes. `auto` is a year of them, and at least 4.
    #[within(Domain::periods_from(1))]
    const CHANGES: CountOrAuto = "auto";
}

options! {
    /// The root of the sum of the last n squared log changes, times the entity's rows a year over n.
    struct BookVolatility {
        #[like(X)]
        x: Input,
        #[like(CHANGES)]
        n: CountOrAuto,
    }
}

impl SeriesFunction for BookVolatility {
    const NAME: &str = "book_volatility";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(volatility(&self.x, self.n, |change| change))
    }

    fn caution(&self, notices: &mut Notices) {
        check_rows(&self.x, |_| true, notices);
    }
}

options! {
    /// As `book_volatility`, with rises counted as zero.
    struct DownsideVolatility {
        #[like(X)]
        x: Input,
        #[like(CHANGES)]
        n: CountOrAuto,
    }
}

impl SeriesFunction for DownsideVolatility {
    const NAME: &str = "downside_volatility";

    fn apply(&self) -> Result<Series, Problem> {
        Ok(volatility(&self.x, self.n, |change| change.min(0.0)))
    }

    fn caution(&self, notices: &mut Notices) {
        check_rows(&self.x, |change| change < 0.0, notices);
    }
}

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
fn volatility(x: &Series, n: CountOrAuto, keep: fn(f64) -> f64) -> Series {
    let frequency = x.frequency();
    let given = n.given();
    let of_track = |track: &Track| {
        let log_change = |(before, now): (&f64, &f64)| match *before > 0.0 && *now > 0.0 {
            true => keep(libm::log(now / before)),
            false => f64::NAN,
        };
        let levels = track.values();
        let changes: Vec<f64> = levels
            .iter()
            .zip(levels.iter().skip(1))
            .map(log_change)
            .collect();
        let at = |row: usize| {
            let so_far = &track.periods()[..=row];
            let n = given.unwrap_or_else(|| {
                Spacing::recent(frequency, so_far)
                    .year()
                    .max(FEWEST_CHANGES)
            });
            let per_year = per_year(frequency, so_far, n)?;
            let window = &changes[row - n..row];
            Some((
                so_far[row],
                marked((dot(window, window) * per_year / n as f64).sqrt()),
            ))
        };
        (0..track.len()).filter_map(at).collect()
    };
    x.map(of_track)
}

/// `counts` says whether a change is part of the volatility.
fn check_rows(x: &Input, counts: fn(f64) -> bool, notices: &mut Notices) {
    let frequency = x.frequency();
    let mut troubles = Troubles::default();
    for (entity, track) in x.tracks() {
        let timeline = Timeline::of(entity, x);
        if frequency.is_regular() {
            // A window with a hole has no value, so a hole misleads nobody.
            timeline.note_spacing(Spacing::of(frequency, track.periods()), &mut troubles);
        } else {
            timeline.check_spacing(&mut troubles);
        }
        timeline.check_levels_move(code(&x.text), track.values(), &mut troubles);
        timeline.check_leaps(code(&x.text), track.values(), counts, &mut troubles);
    }
    troubles.tell(notices);
}
