//! The target of an early warning: equation 2 of Coudert and Idier (2016).

use std::ops::RangeInclusive;

use crate::panel::Track;

/// 1 when a crisis falls `ahead` periods later, 0 when none does.
///
/// Missing from `after` periods past a crisis until the window opens, and missing unless the record is
/// known from now to the window's end. The second rule keeps a vintage from calling its last periods calm.
pub fn precrisis(crises: &Track, ahead: &RangeInclusive<i32>, after: i32) -> Track {
    let crisis_in =
        |periods: RangeInclusive<i32>| crises.values()[crises.positions(periods)].contains(&1.0);
    let opens = *ahead.start();
    let closes = *ahead.end();
    let known = |t: i32| crises.positions(t..=t + closes).len() == closes as usize + 1;
    let usable = crises
        .periods()
        .iter()
        .copied()
        .filter(|&t| known(t) && !crisis_in(t - after..=t + opens - 1));
    usable
        .map(|t| (t, f64::from(crisis_in(t + opens..=t + closes))))
        .collect()
}

/// 1 in the first period of each crisis, missing in its later ones, and 0 in calm.
pub fn onset(crisis: &Track) -> Track {
    crisis
        .cells()
        .filter(|(period, value)| *value == 0.0 || crisis.get(period - 1) != Some(1.0))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marks(record: &str, ahead: RangeInclusive<i32>, after: i32) -> String {
        let value = |c: char| c.to_digit(2).map_or(f64::NAN, f64::from);
        let target = precrisis(
            &(0..).zip(record.chars().map(value)).collect(),
            &ahead,
            after,
        );
        (0..record.len() as i32)
            .map(|t| {
                target
                    .get(t)
                    .map_or('.', |v| if v == 1.0 { '1' } else { '0' })
            })
            .collect()
    }

    #[test]
    fn marks_the_window_and_drops_the_surroundings() {
        assert_eq!(marks("000000110000000", 2..=3, 2), "00011.....00...");
    }

    #[test]
    fn an_unknown_period_hides_the_future_but_not_the_past() {
        assert_eq!(marks("0000.0000", 1..=2, 4), "00...00..");
        assert_eq!(marks("0001", 1..=2, 0), "01..");
    }
}
