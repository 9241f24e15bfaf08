//! The four rules of appendix A of Jin and Nadal De Simone (2011), which square interim with annual debt.

use crate::panel::Track;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Change {
    /// Of the interim series, or a year if `in_annual`.
    pub period: i32,
    pub in_annual: bool,
    /// From 1 to 4.
    pub rule: usize,
    /// NaN is missing.
    pub before: f64,
    pub after: f64,
}

/// Years are calendar years of `per_year` interim periods. Two values are very different when the interim
/// one is more than `ratio` times the annual one away from it.
pub fn clean(interim: &Track, annual: &Track, per_year: i32, ratio: f64) -> (Track, Vec<Change>) {
    let mut changes = Vec::new();
    let mut without_zeros = |track: &Track, in_annual: bool| -> Track {
        let zeros = track.cells().filter(|cell| cell.1 == 0.0);
        changes.extend(zeros.map(|(period, before)| Change {
            period,
            in_annual,
            rule: 1,
            before,
            after: f64::NAN,
        }));
        track.cells().filter(|cell| cell.1 != 0.0).collect()
    };
    let interim = without_zeros(interim, false);
    let annual = without_zeros(annual, true);
    let year_end = |year: i32| year * per_year + per_year - 1;
    let mut periods: Vec<i32> = interim
        .periods()
        .iter()
        .copied()
        .chain(annual.periods().iter().map(|year| year_end(*year)))
        .collect();
    periods.sort_unstable();
    periods.dedup();
    let cleaned = |period: i32| {
        let year = period.div_euclid(per_year);
        let before = interim.at(period);
        let around = [year - 1, year + 1];
        let is_far =
            |value: f64, year: i32| (value - annual.at(year)).abs() > ratio * annual.at(year).abs();
        let (rule, after) = match annual.get(year) {
            Some(reported) if period == year_end(year) && reported != before => (2, reported),
            None if around
                .iter()
                .all(|year| is_far(interim.at(year_end(*year)), *year)) =>
            {
                (3, f64::NAN)
            }
            None if around
                .iter()
                .all(|year| interim.get(year_end(*year)).is_none() && is_far(before, *year)) =>
            {
                (4, f64::NAN)
            }
            _ => return (period, before),
        };
        changes.push(Change {
            period,
            in_annual: false,
            rule,
            before,
            after,
        });
        (period, after)
    };
    (periods.into_iter().map(cleaned).collect(), changes)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cleaned(interim: &[(i32, f64)], annual: &[(i32, f64)]) -> (Vec<(i32, f64)>, Vec<usize>) {
        let (track, changes) = clean(
            &interim.iter().copied().collect(),
            &annual.iter().copied().collect(),
            4,
            0.5,
        );
        (
            track.cells().collect(),
            changes.iter().map(|change| change.rule).collect(),
        )
    }

    #[test]
    fn each_rule_changes_what_it_should() {
        let years = [(0, 100.0), (2, 100.0)];
        assert_eq!(
            cleaned(&[(1, 0.0), (2, 90.0), (3, 95.0)], &years[..1]),
            (vec![(2, 90.0), (3, 100.0)], vec![1, 2])
        );
        assert_eq!(
            cleaned(&[(3, 10.0), (5, 99.0), (11, 10.0)], &years),
            (vec![(3, 100.0), (11, 100.0)], vec![2, 3, 2])
        );
        assert_eq!(
            cleaned(&[(3, 100.0), (5, 10.0), (11, 10.0)], &years),
            (vec![(3, 100.0), (5, 10.0), (11, 100.0)], vec![2])
        );
        assert_eq!(
            cleaned(&[(5, 10.0), (6, 120.0)], &years),
            (vec![(3, 100.0), (6, 120.0), (11, 100.0)], vec![2, 4, 2])
        );
    }
}
