//! The chi-square distribution.

/// P(χ² > x), by the finite series that whole degrees of freedom have (Abramowitz and Stegun, 26.4.4 and 26.4.5).
pub fn chi_square_tail(x: f64, freedom: usize) -> f64 {
    if x <= 0.0 {
        return 1.0;
    }
    let half = x / 2.0;
    let (start, first_power) = if freedom.is_multiple_of(2) {
        (0.0, 0.0)
    } else {
        (libm::erfc(half.sqrt()), 0.5)
    };
    let term = |step: usize| {
        let power = first_power + step as f64;
        libm::exp(power * libm::log(half) - half - libm::lgamma(power + 1.0))
    };
    (start + (0..freedom / 2).map(term).sum::<f64>()).clamp(0.0, 1.0)
}

#[cfg(test)]
mod tests {
    use statrs::distribution::{ChiSquared, ContinuousCDF};

    use super::*;

    #[test]
    fn the_tail_is_that_of_statrs() {
        for freedom in [1, 2, 3, 4, 9, 10, 51, 400] {
            for x in [0.01, 0.7, 3.84, 20.0, 90.0, 450.0] {
                let theirs = ChiSquared::new(freedom as f64).unwrap().sf(x);
                assert!(
                    (chi_square_tail(x, freedom) - theirs).abs() <= 1e-9 * theirs,
                    "{x} with {freedom}"
                );
            }
        }
    }
}
