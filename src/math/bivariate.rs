//! The bivariate normal distribution function: fast for many points, or exact far into a tail.

use std::f64::consts::{FRAC_PI_2, LOG2_E, TAU};
use std::sync::LazyLock;

use super::lanes::{Lanes, block_by_block, pack_repeating, unpack, vectorised};
use super::moments::dot;
use super::normal::{LN_ROOT_TAU, ln_cdf};
use super::quadrature::{composite, legendre};

/// Gauss and Legendre's nodes and weights.
type Rule = LazyLock<Vec<(f64, f64)>>;
static SIX_POINTS: Rule = LazyLock::new(|| legendre(6));
static TWELVE_POINTS: Rule = LazyLock::new(|| legendre(12));

/// Sheppard's integral over the angle, for one correlation from 0 up to 0.9999. Its absolute error is 1e-14.
#[derive(Clone)]
pub struct Bivariate {
    /// At each node: the factors of h² + k² and of hk in the exponent, and the weight.
    nodes: Vec<[f64; 3]>,
}

impl Bivariate {
    pub fn new(correlation: f64) -> Self {
        let rule = if correlation < 0.35 {
            &*SIX_POINTS
        } else {
            &*TWELVE_POINTS
        };
        // The integrand is singular where the cosine is 0, so panels shrink towards it.
        let starts = std::iter::successors(Some(libm::acos(correlation)), |start| {
            Some(2.0 * start).filter(|next| *next < FRAC_PI_2)
        });
        let angles =
            starts.flat_map(|start| composite(rule, (start, FRAC_PI_2.min(2.0 * start)), 1));
        let node = |(angle, weight): (f64, f64)| {
            let (sin, cos) = libm::sincos(angle);
            [-0.5 / (sin * sin), cos / (sin * sin), weight / TAU]
        };
        Self {
            nodes: angles.map(node).collect(),
        }
    }

    /// P(X < h, Y < k) less the product of the two margins.
    #[inline(always)]
    pub fn excess(&self, h: Lanes, k: Lanes) -> Lanes {
        let squares = h * h + k * k;
        let product = h * k;
        let mut sum = Lanes::ZERO;
        for [of_squares, of_product, weight] in &self.nodes {
            sum += (squares * *of_squares + product * *of_product)
                .clamp(-600.0, 0.0)
                .exp_in_range()
                * *weight;
        }
        sum
    }

    /// Likewise, to a relative 2e-9. It is 0 where all lanes are so far out that it is under 1e-17.
    #[inline(always)]
    pub fn rough_excess(&self, h: Lanes, k: Lanes) -> Lanes {
        let farther = h.abs().zip(k.abs(), |h, k| if h > k { h } else { k });
        if farther
            .0
            .iter()
            .fold(true, |all, limit| all & (*limit > 8.5))
        {
            return Lanes::ZERO;
        }
        let squares = (h * h + k * k) * LOG2_E;
        let product = h * k * LOG2_E;
        let mut sum = Lanes::ZERO;
        for [of_squares, of_product, weight] in &self.nodes {
            let power = squares * *of_squares + product * *of_product;
            sum += power.clamp(-900.0, 0.0).rough_exp2() * *weight;
        }
        sum
    }
}

vectorised! {
    /// exp(-y² / 2 - `unit`) Φ((h - ρ y) / √(1 - ρ²)) at each y.
    fn integrand(ys: &[f64], h: f64, correlation: f64, unit: f64) -> Vec<f64> {
        let per_spread = 1.0 / (1.0 - correlation * correlation).sqrt();
        let mut blocks = pack_repeating(ys);
        for y in &mut blocks {
            let (below, _) = ((Lanes::splat(h) - *y * correlation) * per_spread).normal();
            *y = (*y * *y * -0.5 - unit).exp() * below;
            block_by_block();
        }
        unpack(&blocks, ys.len())
    }
}

/// ln P(X < h, Y < k) for finite h and k, to a relative 1e-12 of the probability however small it is.
///
/// The integrand over y is log-concave, so all that matters lies in a known range around its peak.
pub fn ln_probability(h: f64, k: f64, correlation: f64) -> f64 {
    const DROP: f64 = 36.0;
    let spread = (1.0 - correlation * correlation).sqrt();
    let inner = |y: f64| (h - correlation * y) / spread;
    let inner_fall = correlation / spread;
    // The logarithm of the integrand φ(y) Φ((h - ρ y) / √(1 - ρ²)), up to a constant, and its derivative.
    let height = |y: f64| -0.5 * y * y + ln_cdf(inner(y));
    let slope = |y: f64| {
        -y - inner_fall * libm::exp(-0.5 * inner(y) * inner(y) - LN_ROOT_TAU - ln_cdf(inner(y)))
    };
    let mut peak = k;
    if slope(k) < 0.0 {
        // The slope falls by at least 1 for each unit of y.
        let mut below = k + slope(k);
        while peak - below > 0.1 * spread
            && peak.midpoint(below) < peak
            && below < peak.midpoint(below)
        {
            let middle = peak.midpoint(below);
            if slope(middle) < 0.0 {
                peak = middle
            } else {
                below = middle
            }
        }
    }
    let top = height(peak);
    let rise = slope(peak).max(0.0);
    let reach = |rise: f64| 2.0 * DROP / (rise + (rise * rise + 2.0 * DROP).sqrt());
    let range = (
        peak - reach(rise) - if rise > 0.0 { 0.0 } else { 0.1 },
        k.min(peak + reach(0.0)),
    );
    let panels = ((range.1 - range.0) * (0.15 * rise + 0.4 / spread))
        .ceil()
        .clamp(1.0, 2000.0) as usize;
    let nodes = composite(&TWELVE_POINTS, range, panels);
    // Only so far out does Φ need its logarithm.
    let integral: f64 = if inner(range.0).min(inner(range.1)) < -30.0 {
        nodes
            .map(|(y, weight)| weight * libm::exp(height(y) - top))
            .sum()
    } else {
        let (ys, weights): (Vec<f64>, Vec<f64>) = nodes.unzip();
        dot(&weights, &integrand(&ys, h, correlation, top))
    };
    if integral > 0.0 && integral.is_finite() {
        top - LN_ROOT_TAU + libm::log(integral)
    } else {
        top - LN_ROOT_TAU - libm::log(rise.max(1.0))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use statrs::distribution::{Continuous, ContinuousCDF, Normal};

    use super::*;
    use crate::math::normal::cdf;

    #[test]
    fn matches_known_values() {
        assert!((libm::exp(ln_probability(0.0, 0.0, -0.5)) - 1.0 / 6.0).abs() < 1e-14);
        assert!((ln_probability(-40.0, -25.0, 0.0) - ln_cdf(-40.0) - ln_cdf(-25.0)).abs() < 1e-10);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn it_is_an_integral_of_statrs(h in -5.0..5.0f64, k in -5.0..5.0f64, correlation in -0.9..0.99f64) {
            let given = |y: f64| Normal::new(correlation * y, (1.0 - correlation * correlation).sqrt()).unwrap();
            let nodes = composite(&TWELVE_POINTS, (-12.0, k), 200);
            let integral: f64 = nodes.map(|(y, weight)| weight * Normal::standard().pdf(y) * given(y).cdf(h)).sum();
            prop_assert!((ln_probability(h, k, correlation) - libm::log(integral)).abs() < 1e-9);
        }

        #[test]
        fn the_two_routes_agree(h in -6.0..6.0f64, k in -6.0..6.0f64, correlation in 0.0..0.999f64) {
            let fast = cdf(h) * cdf(k) + Bivariate::new(correlation).excess(Lanes::splat(h), Lanes::splat(k)).0[0];
            prop_assert!((libm::exp(ln_probability(h, k, correlation)) - fast).abs() < 1e-13);
            let rough = Bivariate::new(correlation).rough_excess(Lanes::splat(h), Lanes::splat(k)).0[0];
            prop_assert!((cdf(h) * cdf(k) + rough - fast).abs() < 1e-9);
        }

        #[test]
        fn a_far_tail_does_not_depend_on_the_order_of_integration(h in -30.0..30.0f64, k in -30.0..30.0f64, correlation in -0.9..0.9f64) {
            prop_assert!((ln_probability(h, k, correlation) - ln_probability(k, h, correlation)).abs() < 1e-10);
        }
    }
}
