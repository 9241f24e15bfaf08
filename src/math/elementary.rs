//! Logarithms, sines and polynomials of eight numbers at a time.

use super::lanes::{LN2_HIGH, LN2_LOW, Lanes, ROUND};

/// Taylor's coefficients of the cosine from `first` 0, or of the sine from 1, in the square of the angle.
const fn alternating(first: usize) -> [f64; 8] {
    let mut terms = [1.0; 8];
    let mut k = 1;
    while k < 8 {
        terms[k] = -terms[k - 1] / ((2 * k + first - 1) * (2 * k + first)) as f64;
        k += 1;
    }
    terms
}

impl Lanes {
    /// The polynomial with these coefficients, the constant first. Its even and its odd terms go side by side.
    #[inline(always)]
    pub fn polynomial<const N: usize>(self, coefficients: &[f64; N]) -> Self {
        let square = self * self;
        square.horner(coefficients, 0) + square.horner(coefficients, 1) * self
    }

    /// The polynomial of every other coefficient, from the `first` on.
    #[inline(always)]
    fn horner<const N: usize>(self, coefficients: &[f64; N], first: usize) -> Self {
        let degree = (N - 1 - first) / 2;
        let mut sum = Self::splat(coefficients[first + 2 * degree]);
        for power in (0..degree).rev() {
            sum = sum * self + coefficients[first + 2 * power];
        }
        sum
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        self.map(f64::sqrt)
    }

    /// NaN stays NaN.
    #[inline(always)]
    pub fn clamp(self, low: f64, high: f64) -> Self {
        self.map(|x| if x < low { low } else { x })
            .map(|x| if x > high { high } else { x })
    }

    /// The greatest lane, or NaN if there is one.
    #[inline(always)]
    pub fn greatest(self) -> f64 {
        self.whole()
            .0
            .into_iter()
            .fold(f64::NEG_INFINITY, |most, x| {
                if x > most || x.is_nan() { x } else { most }
            })
    }

    /// k and m in x = 2^k m, with m from the root of a half to the root of two.
    #[inline(always)]
    pub(super) fn exponent_and_mantissa(self) -> (Self, Self) {
        const ROOT_HALF: u64 = std::f64::consts::FRAC_1_SQRT_2.to_bits();
        const TWO_52: f64 = 4_503_599_627_370_496.0;
        let shifted = |x: f64| x.to_bits().wrapping_add(1f64.to_bits() - ROOT_HALF);
        (
            self.map(|x| f64::from_bits((shifted(x) >> 52) | TWO_52.to_bits())) - (TWO_52 + 1023.0),
            self.map(|x| f64::from_bits((shifted(x) & ((1 << 52) - 1)) + ROOT_HALF)),
        )
    }

    /// The natural logarithm to 2 units in the last place, for finite numbers from 1e-307 up.
    #[inline(always)]
    pub fn ln(self) -> Self {
        const ATANH: [f64; 10] = [
            2. / 3.,
            2. / 5.,
            2. / 7.,
            2. / 9.,
            2. / 11.,
            2. / 13.,
            2. / 15.,
            2. / 17.,
            2. / 19.,
            2. / 21.,
        ];
        // ln m = 2 atanh(s).
        let (k, m) = self.exponent_and_mantissa();
        let f = m - 1.0;
        let s = f / (f + 2.0);
        let rest = s * s * (s * s).polynomial(&ATANH);
        k * LN2_HIGH + ((f - s * (f - rest)) + k * LN2_LOW)
    }

    /// The sine and the cosine, to 1e-15 times the larger of 1 and the angle.
    #[inline(always)]
    pub fn sin_cos(self) -> (Self, Self) {
        let turns = self * (1.0 / std::f64::consts::TAU);
        let eighth = (turns - ((turns + ROUND) - ROUND)) * std::f64::consts::FRAC_PI_4;
        let square = eighth * eighth;
        let mut sin = eighth * square.polynomial(&const { alternating(1) });
        let mut cos = square.polynomial(&const { alternating(0) });
        for _ in 0..3 {
            (sin, cos) = (sin * cos * 2.0, Self::ONE - sin * sin * 2.0);
        }
        (sin, cos)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn they_match_libm(power in -700.0..700.0f64, near_one in 0.5..2.0f64, angle in -50.0..50.0f64) {
            for x in [libm::exp(power), near_one] {
                prop_assert!((Lanes::splat(x).ln().0[0] - libm::log(x)).abs() <= 5e-16 * libm::log(x).abs());
            }
            let (sin, cos) = Lanes::splat(angle).sin_cos();
            prop_assert!((sin.0[0] - libm::sin(angle)).abs() + (cos.0[0] - libm::cos(angle)).abs() < 2e-15 * angle.abs().max(1.0));
        }
    }
}
