//! A source's last values, carried on to the end of a scenario.

use crate::base::words::{grouped, some_of};
use crate::base::{Code, Notices, Problem, limits, say};
use crate::methods::spacing::Spacing;
use crate::panel::{Period, Series, Track};

/// A value that is carried from this much before the end of its own source is named.
const STALE_DAYS: i32 = 366;

pub fn carried(series: &Series, until: Period, notices: &mut Notices) -> Result<Series, Problem> {
    let frequency = series.frequency();
    let Some(span) = series.span() else {
        return Ok(series.clone());
    };
    let last = frequency.ended_by(until.last_day()).index;
    let to_go = usize::try_from(last - span.last.index).unwrap_or(0);
    if to_go * series.entities().count() > limits::FILLED_CELLS {
        let message = format!(
            "carrying it to {until} would take over {} values",
            grouped(limits::FILLED_CELLS)
        );
        return Err(Problem::new(Code::LimitExceeded, message).help("give an earlier `until`"));
    }
    let calendar: Vec<i32> = if frequency.is_regular() {
        (span.first.index..=last).collect()
    } else {
        let days = series.periods();
        let later = Spacing::recent(frequency, &days).days_after(&days, to_go);
        days.into_iter()
            .chain(later)
            .take_while(|day| *day <= last)
            .collect()
    };

    let ends = series
        .tracks()
        .filter_map(|(entity, track)| Some((entity, frequency.period(*track.periods().last()?))));
    let stale = ends.filter(|(_, end)| {
        end.index < last && span.last.last_day().0 - end.last_day().0 > STALE_DAYS
    });
    let stale = some_of(stale.map(|(entity, end)| entity.at(end)));
    if !stale.is_empty() {
        notices.warn(say!("carry-until-carries-values", stale));
    }
    Ok(series.map(|track| {
        let Some((end, value)) = track.cells().next_back() else {
            return Track::default();
        };
        let later = calendar[calendar.partition_point(|period| *period <= end)..].iter();
        track
            .cells()
            .chain(later.map(|period| (*period, value)))
            .collect()
    }))
}
