//! The exponential and the normal distribution to about eight digits, in half the time.
//!
//! They serve where more digits would be lost anyway: in an integral by sampling, and in a tail that is itself tiny.
//! The coefficients are our own minimax fits.

use std::f64::consts::{LN_2, LOG2_E};

use super::lanes::{Lanes, ROUND};

/// 2^f for f from -0.5 to 0.5, to a relative 2e-9.
#[rustfmt::skip]
const POWER_OF_TWO: [f64; 7] = [
    1.0000000005541667, 0.693147205737265, 0.2402264689063024, 0.055503287769684384, 0.009618488957544483,
    0.0013399931218077213, 0.0001534581188480013,
];

/// 2 atanh(s) / s in s², for s up to 0.172, to 2e-9.
#[rustfmt::skip]
const ATANH: [f64; 4] = [1.9999999986151968, 0.666668163518626, 0.39974758115642534, 0.29926489182509164];

/// The upper tail at x over t exp(-x² / 2), in t = 4 / (4 + x), to a relative 2e-8.
#[rustfmt::skip]
const TAIL: [f64; 10] = [
    0.09973571648681176, 0.09973370120827629, 0.09347859893349242, 0.08164710518757558, 0.05839044553083994,
    0.06594494272548926, -0.03614783417698747, 0.10044160800712845, -0.08366645090446073, 0.02044217576380978,
];

/// With r the root of -2 ln p, the size of the quantile is r less the ratio of these two in r, to 8e-8.
#[rustfmt::skip]
const QUANTILE_ABOVE: [f64; 5] = [
    3.1931249810523545, 8.928880868280418, 2.7135984690944874, 0.1558867427110584, 0.0012778367197783529,
];
#[rustfmt::skip]
const QUANTILE_BELOW: [f64; 6] = [
    1.0, 5.43545014560847, 4.535158669824999, 0.8008106569994319, 0.031099346314401834, 0.00016928227945356216,
];

impl Lanes {
    /// 2^x, for x from -1022 to 1023.
    #[inline(always)]
    pub fn rough_exp2(self) -> Self {
        let shifted = self + ROUND;
        let scale = shifted.map(|s| f64::from_bits(s.to_bits().wrapping_add(1023) << 52));
        (self - (shifted - ROUND)).polynomial(&POWER_OF_TWO) * scale
    }

    /// The probability of a value beyond this one on its side of zero, and exp(-x² / 2).
    #[inline(always)]
    pub fn rough_normal_tail(self) -> (Self, Self) {
        let size = self.abs().map(|size| if size > 37.0 { 37.0 } else { size });
        let t = Self::splat(4.0) / (size + 4.0);
        let bell = (size * size * (-0.5 * LOG2_E)).rough_exp2();
        (bell * t * t.polynomial(&TAIL), bell)
    }

    /// The distribution function and the density.
    #[inline(always)]
    pub fn rough_normal(self) -> (Self, Self) {
        let (tail, bell) = self.rough_normal_tail();
        let density = bell * (1.0 / std::f64::consts::TAU.sqrt());
        (self.choose(|x| x < 0.0, tail, Self::ONE - tail), density)
    }

    /// Whether every lane is so far above zero that the rough tail there errs by under 3e-14.
    #[inline(always)]
    pub fn is_far_above_zero(self) -> bool {
        self.0.iter().fold(true, |all, x| all & (*x > 4.7))
    }

    /// The root of -2 ln p for the nearer tail p, with the sign that the quantile has.
    #[inline(always)]
    pub fn normal_radius(self) -> Self {
        let tail = self
            .zip(
                Self::ONE - self,
                |below, above| if below < above { below } else { above },
            )
            .map(|tail| if tail > 1e-300 { tail } else { 1e-300 });
        let (k, m) = tail.exponent_and_mantissa();
        let s = (m - 1.0) / (m + 1.0);
        let radius = ((k * LN_2 + s * (s * s).polynomial(&ATANH)) * -2.0).sqrt();
        radius.zip(self - 0.5, f64::copysign)
    }

    /// The normal quantile of the probability that has this [`Self::normal_radius`].
    #[inline(always)]
    pub fn rough_normal_quantile(self) -> Self {
        let r = self.abs();
        (r - r.polynomial(&QUANTILE_ABOVE) / r.polynomial(&QUANTILE_BELOW)).zip(self, f64::copysign)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use statrs::distribution::{Continuous, ContinuousCDF, Normal};

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn they_match_statrs(far in -36.0..0.0f64, near in -5.0..5.0f64) {
            let normal = Normal::standard();
            for x in [far, near] {
                let (below, height) = Lanes::splat(x).rough_normal();
                prop_assert!((below.0[0] / normal.cdf(x) - 1.0).abs() < 3e-8);
                prop_assert!((height.0[0] / normal.pdf(x) - 1.0).abs() < 3e-9);
                let back = Lanes::splat(normal.cdf(x)).normal_radius().rough_normal_quantile();
                prop_assert!((back.0[0] - x).abs() < 1e-7);
            }
        }
    }
}
