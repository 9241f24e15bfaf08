//! Sample statistics. Sums run in the order of the values.

use super::lanes::Lanes;
use super::rounding::OF_A_CHAIN;

pub fn sum(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |total, value| total + value)
}

pub fn mean(values: &[f64]) -> f64 {
    sum(values) / values.len() as f64
}

/// The sum of products, in eight running sums so that it is fast and the same on every CPU.
#[inline(always)]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let length = a.len().min(b.len());
    let (a, a_rest) = a[..length].as_chunks();
    let (b, b_rest) = b[..length].as_chunks();
    let mut sums = Lanes::ZERO;
    for (a, b) in a.iter().zip(b) {
        sums += Lanes(*a) * Lanes(*b);
    }
    a_rest
        .iter()
        .zip(b_rest)
        .fold(sums.sum(), |total, (a, b)| total + a * b)
}

/// Adds `weight` times a vector to `sum`.
#[inline]
pub fn add_scaled(sum: &mut [f64], vector: &[f64], weight: f64) {
    sum.iter_mut()
        .zip(vector)
        .for_each(|(sum, value)| *sum += weight * value);
}

/// The greatest value, passing over NaN. Minus infinity of nothing.
pub fn greatest(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::NEG_INFINITY, f64::max)
}

/// The greatest absolute value, passing over NaN. Zero of nothing.
#[inline]
pub fn largest_magnitude(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, value| value.abs().max(most))
}

/// The values less their mean.
pub fn centred(values: &[f64]) -> Vec<f64> {
    let centre = mean(values);
    values.iter().map(|value| value - centre).collect()
}

/// Pearson's correlation. NaN if either does not vary.
pub fn correlation(a: &[f64], b: &[f64]) -> f64 {
    let a = centred(a);
    let b = centred(b);
    (dot(&a, &b) / dot(&a, &a).sqrt() / dot(&b, &b).sqrt()).clamp(-1.0, 1.0)
}

/// Whether the values differ by more than rounding.
pub fn vary(values: &[f64]) -> bool {
    values
        .iter()
        .any(|value| (value - values[0]).abs() > OF_A_CHAIN * value.abs())
}

/// Each value less the one before it.
pub fn differences(values: &[f64]) -> Vec<f64> {
    values.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

/// The standard deviation, dividing by n - 1.
pub fn standard_deviation(values: &[f64]) -> f64 {
    let centre = mean(values);
    let squares: f64 = values
        .iter()
        .map(|value| (value - centre) * (value - centre))
        .sum();
    (squares / (values.len() as f64 - 1.0)).sqrt()
}

/// The values in rising order.
pub fn sorted(mut values: Vec<f64>) -> Vec<f64> {
    values.sort_unstable_by(f64::total_cmp);
    values
}

/// A quantile of sorted values by linear interpolation, as R and numpy default to. NaN of nothing.
pub fn quantile(sorted: &[f64], level: f64) -> f64 {
    let Some(last) = sorted.len().checked_sub(1) else {
        return f64::NAN;
    };
    let position = level * last as f64;
    let below = (position as usize).min(last);
    let above = (below + 1).min(last);
    sorted[below] + (position - below as f64) * (sorted[above] - sorted[below])
}

/// Infinite if there is none.
pub fn least(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::INFINITY, f64::min)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn match_numpy() {
        let values = [2.0, 4.0, 4.0, 5.0, 10.0];
        assert_eq!((mean(&values), standard_deviation(&values)), (5.0, 3.0));
        assert_eq!(
            [0.0, 0.125, 0.875, 1.0].map(|level| quantile(&values, level)),
            [2.0, 3.0, 7.5, 10.0]
        );
    }
}
