//! Returns of two markets over the same spans of time, though each has its own holidays.
//!
//! After a holiday, a return spans two days. Set against one day of the other market, it makes beta too low.

use crate::panel::Track;

/// On the days that both have, each one's log returns summed since the last such day.
pub fn over_shared_days(one: &Track, other: &Track) -> [Track; 2] {
    let shared = one.zip(other, |_, _| 0.0);
    [one, other].map(|returns| summed_to(returns, shared.periods()))
}

/// On each of the rising `days` that it has, the returns since the day before that among them.
pub fn summed_to(returns: &Track, days: &[i32]) -> Track {
    let since = days
        .first()
        .into_iter()
        .map(|first| first - 1)
        .chain(days.iter().copied());
    let over_span = |(day, before): (&i32, i32)| {
        returns.get(*day)?;
        let within = &returns.values()[returns.positions(before + 1..=*day)];
        Some((*day, within.iter().sum()))
    };
    days.iter().zip(since).filter_map(over_span).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_return_over_a_holiday_meets_both_days_of_the_other_market() {
        let firm: Track = [(0, 9.0), (1, 1.0), (3, 2.0), (4, 4.0), (5, 8.0)]
            .into_iter()
            .collect();
        let index: Track = [(1, 10.0), (2, 20.0), (3, 40.0), (5, 80.0)]
            .into_iter()
            .collect();
        let [firm, index] = over_shared_days(&firm, &index);
        assert_eq!(firm.periods(), [1, 3, 5]);
        assert_eq!(firm.values(), [1.0, 2.0, 12.0]);
        assert_eq!(index.values(), [10.0, 60.0, 80.0]);
    }
}
