//! How few sources of risk move many assets, and how unusual one day is. Each asset's returns are a row.

use crate::math::cholesky::Cholesky;
use crate::math::matrix::Matrix;
use crate::math::moments::{centred, mean, sum};

fn around_means(returns: &[&[f64]]) -> Matrix {
    Matrix::from_rows(&returns.iter().map(|own| centred(own)).collect::<Vec<_>>())
}

/// The share of the variance in the largest eigenvalues (Kritzman, Li, Page and Rigobon, 2011). Their number is
/// `share` times that of the assets, rounded half up. `None` if nothing varies.
pub fn ratio(returns: &[&[f64]], share: f64) -> Option<f64> {
    let largest = ((share * returns.len() as f64 + 0.5 + 1e-9) as usize).max(1);
    let mut x = around_means(returns);
    // X X' and X' X have the same eigenvalues but for zeros, so the smaller serves.
    if x.height() > x.width() {
        x = x.transposed();
    }
    let (values, _) = x.times_transposed(&x).eigen()?;
    (values[0] > 0.0).then(|| sum(&values[..largest.min(values.len())]) / sum(&values))
}

/// The squared Mahalanobis distance of the last day from the days before it (Kritzman and Li, 2010).
/// `None` if their covariance is singular.
pub fn turbulence(returns: &[&[f64]]) -> Option<f64> {
    let days = returns[0].len() - 1;
    if returns.len() >= days {
        return None;
    }
    let before: Vec<&[f64]> = returns.iter().map(|own| &own[..days]).collect();
    let x = around_means(&before);
    let products = Cholesky::of(&x.times_transposed(&x), 1e-10)?;
    let mut surprise: Vec<f64> = returns
        .iter()
        .map(|own| own[days] - mean(&own[..days]))
        .collect();
    Some((days - 1) as f64 * products.inverse_form(&mut surprise))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The two are uncorrelated, with sums of squares of 36 and 4.
    const WIDE: [f64; 5] = [3.0, -3.0, 3.0, -3.0, 6.0];
    const NARROW: [f64; 5] = [1.0, 1.0, -1.0, -1.0, 1.0];

    #[test]
    fn uncorrelated_assets_can_be_worked_by_hand() {
        assert!((ratio(&[&WIDE[..4], &NARROW[..4]], 0.2).unwrap() - 0.9).abs() < 1e-14);
        assert!((turbulence(&[&WIDE, &NARROW]).unwrap() - (36.0 / 12.0 + 3.0 / 4.0)).abs() < 1e-14);
        assert_eq!(turbulence(&[&WIDE, &WIDE]), None);
    }
}
