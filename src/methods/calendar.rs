//! Moving values between frequencies.

use crate::base::choices;
use crate::math::moments;
use crate::panel::{Day, Frequency, Period, Track};

choices! {
    /// How the values within a longer period become one.
    pub enum Aggregate {
        Last = "last",
        Mean = "mean",
        Sum = "sum",
    }
}

/// The periods that end within one of a lower frequency. So a week counts in the month of its Sunday, and no month
/// reads a day of the next.
fn parts(period: i32, of: Frequency, at: Frequency) -> std::ops::RangeInclusive<i32> {
    if at >= Frequency::Monthly {
        let ratio = (at.per_year() / of.per_year()) as i32;
        return period * ratio..=period * ratio + ratio - 1;
    }
    let last_ended = |period: i32| at.ended_by(of.period(period).last_day()).index;
    last_ended(period - 1) + 1..=last_ended(period)
}

/// To a lower frequency. Days count as observed; months and quarters must all be there if they are read.
pub fn resample(track: &Track, from: Frequency, to: Frequency, how: Aggregate) -> Track {
    let mut result = Track::default();
    let mut next = 0;
    while let Some(&first) = track.periods().get(next) {
        let period = match from {
            Frequency::Daily => to.containing(Day(first)).index,
            Frequency::Weekly => to.containing(from.period(first).last_day()).index,
            _ => first.div_euclid((from.per_year() / to.per_year()) as i32),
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

/// The periods that the rising `days` cover only in part: they start late, end early, or stop for long.
pub fn partial_periods(days: &[i32], to: Frequency) -> Vec<Period> {
    let mut gaps: Vec<i32> = days.windows(2).map(|pair| pair[1] - pair[0]).collect();
    gaps.sort_unstable();
    // A weekend is usual between trading days, and a week between weekly rows.
    let usual = gaps.get(gaps.len() * 9 / 10).copied().unwrap_or(1);
    // The days without a row that holidays explain: at either end of the data, and within them.
    let (at_an_end, within) = match to {
        Frequency::Weekly => (usual - 1, usual + 1),
        _ => (usual + 1, usual + 10),
    };
    let period_of = |day: &i32| to.containing(Day(*day));
    let is_partial = |own: &&[i32]| {
        let period = period_of(&own[0]);
        let [first, last] = [own[0], own[own.len() - 1]];
        let allowed = |is_an_end: bool| if is_an_end { at_an_end } else { within };
        first - period.first_day().0 > allowed(first == days[0])
            || period.last_day().0 - last > allowed(last == days[days.len() - 1])
            || own
                .windows(2)
                .any(|pair| pair[1] - pair[0] - 1 > within.max(2 * usual))
    };
    let by_period = days.chunk_by(|one, next| period_of(one) == period_of(next));
    by_period
        .filter(is_partial)
        .map(|own| period_of(&own[0]))
        .collect()
}

/// To a higher frequency, with each value throughout its own period.
pub fn upsample(track: &Track, from: Frequency, to: Frequency) -> Track {
    track
        .cells()
        .flat_map(|(period, value)| parts(period, from, to).map(move |part| (part, value)))
        .collect()
}

/// In each period of `like`, the latest value whose own period has ended, at most `max_days` before.
pub fn as_of(
    track: &Track,
    from: Frequency,
    like: &Track,
    to: Frequency,
    max_days: Option<i32>,
) -> Track {
    let ends: Vec<i32> = track
        .periods()
        .iter()
        .map(|period| from.period(*period).last_day().0)
        .collect();
    let mut ended = 0;
    let latest = |&period: &i32| {
        let today = to.period(period).last_day().0;
        ended += ends[ended..]
            .iter()
            .take_while(|end| **end <= today)
            .count();
        let position = ended.checked_sub(1)?;
        max_days
            .is_none_or(|days| today - ends[position] <= days)
            .then(|| (period, track.values()[position]))
    };
    like.periods().iter().filter_map(latest).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::panel::PeriodRange;

    #[test]
    fn ratios_of_frequencies_agree_with_the_calendar() {
        let pairs = Frequency::ALL
            .into_iter()
            .flat_map(|high| Frequency::ALL.map(|low| (high, low)));
        for (high, low) in pairs.filter(|(high, low)| *high >= Frequency::Monthly && high <= low) {
            for index in 1990..2030 {
                let period = low.period(index);
                let plain = PeriodRange {
                    first: period,
                    last: period,
                }
                .inside(high);
                assert_eq!(parts(index, low, high), plain);
                let track: Track = plain.map(|part| (part, 1.0)).collect();
                assert_eq!(
                    resample(&track, high, low, Aggregate::Mean).periods(),
                    [index]
                );
            }
        }
    }

    /// The periods that contain these days, each with its own number as its value.
    fn observed_on(days: &[i32], frequency: Frequency) -> Track {
        let periods: std::collections::BTreeSet<i32> = days
            .iter()
            .map(|day| frequency.containing(Day(*day)).index)
            .collect();
        periods
            .into_iter()
            .map(|period| (period, f64::from(period)))
            .collect()
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn the_walk_finds_what_a_search_from_each_period_finds(
            from in prop::sample::select(Frequency::ALL.to_vec()),
            to in prop::sample::select(Frequency::ALL.to_vec()),
            known in prop::collection::vec(11_000..12_500, 0..40),
            wanted in prop::collection::vec(11_000..12_500, 0..40),
            max_days in prop::option::of(prop::sample::select(vec![0, 1, 30, 31, 92, 365])),
        ) {
            let track = observed_on(&known, from);
            let like = observed_on(&wanted, to);
            let search = |&period: &i32| {
                let age = |own: i32| to.period(period).last_day().0 - from.period(own).last_day().0;
                let allowed = 0..=max_days.unwrap_or(i32::MAX);
                track.cells().rfind(|(own, _)| allowed.contains(&age(*own))).map(|(_, value)| (period, value))
            };
            let plain: Vec<(i32, f64)> = like.periods().iter().filter_map(search).collect();
            prop_assert_eq!(as_of(&track, from, &like, to, max_days).cells().collect::<Vec<_>>(), plain);
        }
    }
}
