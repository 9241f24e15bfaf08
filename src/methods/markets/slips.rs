//! The marks that slips in market data leave: prices for returns, a change of unit, a merger, dates a row apart.
//!
//! The limits lie beyond what US financial firms did from 2002 to 2019, failures included.

use crate::math::moments::{correlation, differences, quantile, sorted};

/// Fewer rows can look like anything.
const FEWEST_ROWS: usize = 30;
/// Pence and pounds are 100 times apart. Lehman's shares lost a factor of 17 on their worst day.
const CHANGE_OF_UNIT: f64 = 50.0;

fn usual_size(values: &[f64]) -> f64 {
    let sizes = values
        .iter()
        .map(|value| value.abs())
        .filter(|size| *size > 0.0);
    quantile(&sorted(sizes.collect()), 0.5)
}

/// Whether they never fall below zero, or follow one another as closely as prices or their logarithms do.
pub fn look_like_levels(returns: &[f64]) -> bool {
    let moves = returns.iter().filter(|value| **value != 0.0).count();
    moves >= FEWEST_ROWS
        && (returns.iter().all(|value| *value >= 0.0)
            || correlation(&returns[1..], &returns[..returns.len() - 1]) > 0.95)
}

/// The positions of the levels that are over fifty times the one before, or under a fiftieth of it.
pub fn changes_of_unit(levels: &[f64]) -> impl Iterator<Item = usize> {
    let is_change = |row: &usize| {
        let [before, now] = [levels[row - 1], levels[*row]];
        before.min(now) > 0.0 && before.max(now) > CHANGE_OF_UNIT * before.min(now)
    };
    (1..levels.len()).filter(is_change)
}

/// Likewise from returns, which may be simple or in logarithms, and decimals or per cent.
pub fn changes_of_unit_in(returns: &[f64]) -> Vec<usize> {
    // Nearly every series is cleared here, without being sorted.
    if returns.iter().all(|value| value.abs() < 0.98) {
        return Vec::new();
    }
    let usual = usual_size(returns);
    let whole = if usual > 0.25 { 100.0 } else { 1.0 };
    let is_change = |row: &usize| {
        let size = returns[*row] / whole;
        let loses_99_in_100 = (-0.992..-0.988).contains(&size);
        (loses_99_in_100 || size.abs() > libm::log(CHANGE_OF_UNIT))
            && returns[*row].abs() > 10.0 * usual
    };
    // A quiet market's returns in per cent pass for decimals, but then many are this large.
    let is_rare = 100
        * returns
            .iter()
            .filter(|value| value.abs() / whole > 0.5)
            .count()
        <= returns.len().max(200);
    (0..returns.len())
        .filter(|row| is_rare && is_change(row))
        .collect()
}

/// The positions at which book values move by over a quarter, and by many times their usual change.
pub fn leaps(levels: &[f64]) -> Vec<usize> {
    let logarithms: Vec<f64> = levels.iter().map(|level| libm::log(*level)).collect();
    let changes = differences(&logarithms);
    let least = libm::log(1.25).max(8.0 * usual_size(&changes));
    (1..levels.len())
        .filter(|row| changes[row - 1].abs() > least && changes[row - 1].is_finite())
        .collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Misdated {
    Late,
    Early,
}

/// Whether a firm's returns go with the market's next or previous row far more than with the same.
pub fn misdated(firm: &[f64], market: &[f64]) -> Option<Misdated> {
    let rows = Some(firm.len()).filter(|rows| *rows >= FEWEST_ROWS)?;
    let least = (2.0 * correlation(firm, market).abs())
        .max(0.2)
        .max(4.0 / (rows as f64).sqrt());
    if correlation(&firm[..rows - 1], &market[1..]) > least {
        Some(Misdated::Late)
    } else {
        (correlation(&firm[1..], &market[..rows - 1]) > least).then_some(Misdated::Early)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    fn returns(seed: u64, size: f64) -> Vec<f64> {
        let mut random = Seed::new(seed, "slips").stream(0);
        let fat_tailed = |_| size * random.normal() / (random.chi_square(4.0) / 4.0).sqrt();
        (0..500).map(fat_tailed).collect()
    }

    #[test]
    fn true_returns_leave_no_mark_in_any_unit() {
        for seed in 0..50 {
            for size in [0.002, 0.02, 0.08, 0.2, 2.0] {
                let [firm, market] = [seed, seed + 100].map(|seed| returns(seed, size));
                assert!(!look_like_levels(&firm));
                assert_eq!(changes_of_unit_in(&firm), [0; 0], "{seed} {size}");
                assert_eq!(misdated(&firm, &market), None);
            }
        }
    }

    #[test]
    fn pence_for_pounds_show_in_every_kind_of_return() {
        for whole in [1.0, 100.0] {
            for slip in [libm::log(0.01), libm::log(100.0), -0.9901, 99.0] {
                let mut returns = returns(1, 0.015 * whole);
                returns[70] = slip * whole;
                assert_eq!(changes_of_unit_in(&returns), [70]);
            }
        }
    }
}
