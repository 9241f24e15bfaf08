//! The standard normal distribution, accurate in relative terms far into its tails.

use std::f64::consts::FRAC_1_SQRT_2;

use super::lanes::Lanes;

/// ln of the root of 2 pi.
pub const LN_ROOT_TAU: f64 = 0.918_938_533_204_672_8;

/// Our Chebyshev fit of Mills' ratio over t = 5 / (5 + x), in 2t - 1. Its relative error is 1e-15.
#[rustfmt::skip]
const MILLS: [f64; 22] = [
    0.38561620943063135, 0.333573319037792, 0.2483094123148224, 0.1571822151093026, 0.08272894314456651,
    0.03465094681771625, 0.010425100513360954, 0.001500656559503906, -0.00039999264439526377,
    -0.0002731717944921204, -2.9765431716216037e-05, 2.4946954124858075e-05, 8.35942502172255e-06,
    -1.9944370095568964e-06, -1.3823081743432793e-06, 1.6624117087604684e-07, 2.103681072907481e-07,
    -1.816818726393596e-08, -2.8634700885739168e-08, 2.608148336542233e-09, 2.4802267960885855e-09,
    -2.7031981510175413e-10,
];

/// Our Chebyshev fit of the quantile over (2p - 1) s, where s is the root of 4 - ln(4p(1 - p)), in 1 / s
/// mapped from [`QUANTILE_SPAN`] to [-1, 1]. Its relative error is 4e-7.
#[rustfmt::skip]
const QUANTILE: [f64; 20] = [
    1.129028911132031, -0.4770067465018397, -0.21559330677432625, -0.0011727103041230813, 0.12735651943057033,
    0.3024095828504075, 0.18908484029377134, -0.4804938904650356, -0.7905338525237979, 0.4483450397866336,
    1.4407585004540437, -0.18699084850201195, -1.6569087716427588, -0.10926616800738882, 1.207485555483572,
    0.20724820681862183, -0.5069679634478235, -0.11875860843574626, 0.09312343908823095, 0.0255095066037029,
];
const QUANTILE_SPAN: (f64, f64) = (0.037688918072220454, 0.5);

impl Lanes {
    /// The upper tail over the density, for numbers from 0 up.
    #[inline(always)]
    fn mills(self) -> Self {
        let t = Self::splat(5.0) / (self + 5.0);
        (t * (t * 2.0 - 1.0).polynomial(&MILLS)).whole()
    }

    /// The probability of a value beyond this one on its side of zero, and the density. Neither falls
    /// below about 1e-300.
    #[inline(always)]
    pub fn normal_tail(self) -> (Self, Self) {
        let size = self.abs().clamp(0.0, 37.0);
        let density = (size * size * -0.5 - LN_ROOT_TAU).exp_in_range().whole();
        (density * size.mills(), density)
    }

    /// The distribution function and the density.
    #[inline(always)]
    pub fn normal(self) -> (Self, Self) {
        let (tail, density) = self.normal_tail();
        (self.choose(|x| x < 0.0, tail, Self::ONE - tail), density)
    }

    /// The distribution function times `factor`, given the density times `factor`.
    #[inline(always)]
    pub fn normal_times(self, factor: Self, density: Self) -> Self {
        let tail = density * self.abs().mills();
        self.choose(|x| x < 0.0, tail, factor - tail)
    }

    /// The quantile, to a relative 4e-7.
    #[inline(always)]
    pub fn normal_quantile(self) -> Self {
        let (low, high) = QUANTILE_SPAN;
        let s =
            (Self::splat(4.0) - (self * (Self::ONE - self) * 4.0).clamp(1e-304, 1.0).ln()).sqrt();
        let mapped = Self::splat(2.0 / (high - low)) / s - (high + low) / (high - low);
        (self * 2.0 - 1.0) * s * mapped.polynomial(&QUANTILE)
    }
}

pub fn cdf(x: f64) -> f64 {
    0.5 * libm::erfc(-x * FRAC_1_SQRT_2)
}

pub fn density(x: f64) -> f64 {
    libm::exp(-0.5 * x * x - LN_ROOT_TAU)
}

/// The logarithm of [`cdf`], which does not underflow.
pub fn ln_cdf(x: f64) -> f64 {
    if x > -30.0 {
        libm::log(cdf(x))
    } else {
        -0.5 * x * x - LN_ROOT_TAU + libm::log(Lanes::splat(-x).mills().0[0])
    }
}

/// Infinite at 0 and 1.
pub fn quantile(p: f64) -> f64 {
    if p > 0.5 {
        return -quantile(1.0 - p);
    }
    let rough = Lanes::splat(p).normal_quantile().0[0];
    let newton = (cdf(rough) - p) / density(rough);
    match p {
        ..=0.0 => f64::NEG_INFINITY,
        ..1e-300 => rough,
        _ => rough - newton / (1.0 + 0.5 * rough * newton),
    }
}

/// The two-sided p-value of a z statistic.
pub fn two_sided_p(z: f64) -> f64 {
    2.0 * cdf(-z.abs())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use statrs::distribution::{Continuous, ContinuousCDF, Normal};

    use super::*;

    #[test]
    fn matches_scipy() {
        assert!((cdf(-10.0) / 7.61985302416047e-24 - 1.0).abs() < 1e-13);
        assert!((quantile(0.975) - 1.959963984540054).abs() < 1e-14);
        assert!((ln_cdf(-100.0) + 5005.524208694205).abs() < 1e-10);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        /// statrs' own distribution function has ten digits.
        #[test]
        fn they_match_statrs(x in -36.0..8.0f64, p in 1e-9..1.0f64) {
            let (normal, lanes) = (Normal::standard(), Lanes::splat(x));
            let height = lanes.normal().1;
            for below in [cdf(x), libm::exp(ln_cdf(x)), lanes.normal_times(Lanes::splat(2.0), height * 2.0).0[0] / 2.0] {
                prop_assert!((below / normal.cdf(x) - 1.0).abs() < 1e-9);
            }
            prop_assert!([density(x), height.0[0]].iter().all(|ours| (ours / normal.pdf(x) - 1.0).abs() < 1e-12));
            prop_assert!((two_sided_p(x) / normal.sf(x.abs()) - 2.0).abs() < 1e-9);
            prop_assert!((quantile(p) - normal.inverse_cdf(p)).abs() < 1e-9);
        }

        #[test]
        fn the_vector_forms_agree_with_libm(x in -36.0..8.0f64) {
            prop_assert!((Lanes::splat(x).normal().0.0[0] / cdf(x) - 1.0).abs() < 4e-15 + 4e-16 * x * x);
            let low = -x.abs();
            prop_assert!((Lanes::splat(cdf(low)).normal_quantile().0[0] - low).abs() <= 4e-7 * x.abs());
            prop_assert!((quantile(cdf(low)) - low).abs() < 1e-13);
        }
    }
}
