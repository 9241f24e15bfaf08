//! Telling a difference from what rounding leaves of none.
//!
//! A ratio that is always 7% comes out as 0.07 in one year and 0.07000000000000001 in the next. An estimator that
//! standardises such a series makes an indicator of its last digit.

/// The share of a number that a few operations, or a spreadsheet's fifteen digits, can get wrong.
const OF_ARITHMETIC: f64 = 1e-14;
/// Likewise after a filter, or in the change of a much larger number.
pub const OF_A_CHAIN: f64 = 1e-11;

/// `a - b`, and zero where they differ only in their last digits.
#[inline]
pub fn less(a: f64, b: f64) -> f64 {
    let difference = a - b;
    if difference.abs() < OF_ARITHMETIC * a.abs() {
        0.0
    } else {
        difference
    }
}

/// Whether it is no more than a chain of operations on numbers of this `size` leaves of a zero.
#[inline]
pub fn is_negligible(difference: f64, size: f64) -> bool {
    difference.abs() <= OF_A_CHAIN * size.abs()
}

/// Zero for each of the `gaps` that is negligible beside the `levels` up to it.
pub fn without_noise(gaps: impl IntoIterator<Item = f64>, levels: &[f64]) -> Vec<f64> {
    let mut size: f64 = 0.0;
    let cleaned = |(gap, level): (f64, &f64)| {
        // A line that starts at zero is rounded like its later values.
        size = size.max(level.abs());
        if is_negligible(gap, size) { 0.0 } else { gap }
    };
    gaps.into_iter().zip(levels).map(cleaned).collect()
}

/// How many of the first values only rounding tells apart.
pub fn steady_start(values: &[f64]) -> usize {
    values
        .iter()
        .take_while(|value| is_negligible(*value - values[0], **value))
        .count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_last_digits_are_noise() {
        assert_eq!(less(0.1 + 0.2, 0.3), 0.0);
        assert_eq!(less(1e12 + 1.0, 1e12), 1.0);
        assert_eq!(less(2e-300, 1e-300), 1e-300);
        let ratios = [47.6 / 680.0, 29.61 / 423.0, 0.08, 16.66 / 238.0];
        assert_eq!(steady_start(&ratios), 2);
        assert_eq!(
            without_noise([1e-13, 1e-13, 1e-6], &[50.0, 0.0, 50.0]),
            [0.0, 0.0, 1e-6]
        );
    }
}
