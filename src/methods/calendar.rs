//! Moving values between frequencies.

use crate::math::moments;
use crate::panel::{Frequency, PeriodRange, Track};

/// How the values within a longer period become one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Aggregate {
    Last,
    Mean,
    Sum,
}

fn parts(period: i32, of: Frequency, at: Frequency) -> std::ops::RangeInclusive<i32> {
    match (at.per_year() / of.per_year()) as i32 {
        ratio if at.is_regular() => period * ratio..=period * ratio + ratio - 1,
        _ => PeriodRange { first: of.period(period), last: of.period(period) }.inside(at),
    }
}

/// To a lower frequency. Days count as observed; months and quarters must all be there if they are read.
pub fn resample(track: &Track, from: Frequency, to: Frequency, how: Aggregate) -> Track {
    let mut result = Track::default();
    let mut next = 0;
    while let Some(&first) = track.periods().get(next) {
        let period = match from.is_regular() {
            true => first.div_euclid((from.per_year() / to.per_year()) as i32),
            false => to.containing(from.period(first).first_day()).index,
        };
        let expected = parts(period, to, from);
        let present = track.positions(expected.clone());
        next = present.end;
        let complete = match how {
            Aggregate::Last => track.periods()[next - 1] == *expected.end(),
            Aggregate::Mean | Aggregate::Sum => present.len() == expected.count(),
        };
        if complete || !from.is_regular() {
            let values = &track.values()[present];
            let value = match how {
                Aggregate::Last => values[values.len() - 1],
                Aggregate::Mean => moments::mean(values),
                Aggregate::Sum => moments::sum(values),
            };
            result.push(period, value);
        }
    }
    result
}

/// To a higher frequency, with each value throughout its own period.
pub fn upsample(track: &Track, from: Frequency, to: Frequency) -> Track {
    track.cells().flat_map(|(period, value)| parts(period, from, to).map(move |part| (part, value))).collect()
}

/// In each period of `like`, the latest value whose own period has ended, at most `max_days` before.
pub fn as_of(track: &Track, from: Frequency, like: &Track, to: Frequency, max_days: Option<i32>) -> Track {
    let ends: Vec<i32> = track.periods().iter().map(|period| from.period(*period).last_day().0).collect();
    let mut ended = 0;
    let latest = |&period: &i32| {
        let today = to.period(period).last_day().0;
        ended += ends[ended..].iter().take_while(|end| **end <= today).count();
        let position = ended.checked_sub(1)?;
        max_days.is_none_or(|days| today - ends[position] <= days).then(|| (period, track.values()[position]))
    };
    like.periods().iter().filter_map(latest).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ratios_of_frequencies_agree_with_the_calendar() {
        let pairs = Frequency::ALL.into_iter().flat_map(|high| Frequency::ALL.map(|low| (high, low)));
        for (high, low) in pairs.filter(|(high, low)| high.is_regular() && high <= low) {
            for index in 1990..2030 {
                let period = low.period(index);
                let plain = PeriodRange { first: period, last: period }.inside(high);
                assert_eq!(parts(index, low, high), plain);
                let track: Track = plain.map(|part| (part, 1.0)).collect();
                assert_eq!(resample(&track, high, low, Aggregate::Mean).periods(), [index]);
            }
        }
    }
}
