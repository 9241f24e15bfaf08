//! The standard normal distribution, accurate in relative terms far into its tails.

use std::f64::consts::FRAC_1_SQRT_2;

pub fn cdf(x: f64) -> f64 {
    0.5 * libm::erfc(-x * FRAC_1_SQRT_2)
}

/// The two-sided p-value of a z statistic.
pub fn two_sided_p(z: f64) -> f64 {
    2.0 * cdf(-z.abs())
}

#[cfg(test)]
mod tests {
    use super::*;
    use statrs::distribution::{ContinuousCDF, Normal};

    #[test]
    fn cdf_matches_statrs_and_scipy() {
        for step in -60..60 {
            let x = f64::from(step) / 10.0;
            assert!((cdf(x) - Normal::standard().cdf(x)).abs() < 1e-10);
        }
        assert!((cdf(-10.0) / 7.619853024160526e-24 - 1.0).abs() < 1e-13);
        assert!((two_sided_p(1.959963984540054) - 0.05).abs() < 1e-15);
    }
}
