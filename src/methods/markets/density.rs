//! The skewed t whose quantiles are nearest to some given ones, as in Adrian, Boyarchenko and Giannone (2019).
//!
//! For a given shape, the location and the scale follow by least squares. So the best shape is the one whose
//! standard quantiles correlate most with those given.

use std::sync::{Arc, Mutex, PoisonError};

use crate::math::moments::{centred, correlation, dot, mean, vary};
use crate::math::skewed_t::SkewedT;

/// The location, the scale, α and ν need one each.
pub const FEWEST_QUANTILES: usize = 4;
/// The degrees of freedom that are tried. At 1 there would be no mean.
const FREEDOMS: [f64; 12] = [
    30.0, 20.0, 15.0, 12.0, 10.0, 8.0, 7.0, 6.0, 5.0, 4.0, 3.0, 2.0,
];
/// α is tried at even steps of its arc tangent, which reach a size of 10.
const STEPS_A_SIDE: usize = 30;
const STEP: f64 = 0.049;

fn alpha_at(position: f64) -> f64 {
    libm::tan((position - STEPS_A_SIDE as f64) * STEP)
}

/// The standard quantiles of each shape that is tried.
pub struct Shapes {
    levels: Vec<f64>,
    /// By freedom, then by step, then by level.
    quantiles: Vec<Vec<Vec<f64>>>,
}

pub struct Density {
    pub location: f64,
    pub scale: f64,
    pub shape: SkewedT,
    /// The standard quantiles at the levels.
    standard: Vec<f64>,
}

impl Shapes {
    /// The last are kept, since every vintage asks for the same.
    pub fn of(levels: &[f64]) -> Arc<Self> {
        static LAST: Mutex<Option<Arc<Shapes>>> = Mutex::new(None);
        let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
        last.take_if(|known| known.levels != levels);
        let of_shape = |nu: f64, step: usize| {
            let shape = SkewedT {
                alpha: alpha_at(step as f64),
                nu,
            };
            levels.iter().map(|level| shape.quantile(*level)).collect()
        };
        let of_freedom = |nu: f64| {
            (0..=2 * STEPS_A_SIDE)
                .map(|step| of_shape(nu, step))
                .collect()
        };
        let table = || Self {
            levels: levels.to_vec(),
            quantiles: FREEDOMS.map(of_freedom).into(),
        };
        last.get_or_insert_with(|| Arc::new(table())).clone()
    }

    /// The best α for one ν, with its standard quantiles. Between steps, both follow a parabola through the nearest three.
    fn best_slant(by_step: &[Vec<f64>], quantiles: &[f64]) -> (f64, Vec<f64>) {
        let fits: Vec<f64> = by_step
            .iter()
            .map(|standard| correlation(standard, quantiles))
            .collect();
        let better = |best: usize, next: usize| if fits[next] > fits[best] { next } else { best };
        let best = (0..fits.len()).fold(STEPS_A_SIDE, better);
        let middle = best.clamp(1, fits.len() - 2);
        let bend = fits[middle - 1] - 2.0 * fits[middle] + fits[middle + 1];
        let shift = if best == middle && bend < 0.0 {
            0.5 * (fits[middle - 1] - fits[middle + 1]) / bend
        } else {
            best as f64 - middle as f64
        };
        let between = |level: usize| {
            let [before, at, after] =
                [middle - 1, middle, middle + 1].map(|step| by_step[step][level]);
            at + 0.5 * shift * (after - before + shift * (before - 2.0 * at + after))
        };
        (
            alpha_at(middle as f64 + shift),
            (0..quantiles.len()).map(between).collect(),
        )
    }

    /// The `quantiles` are at the levels, and rise. `None` if they are all the same.
    pub fn nearest(&self, quantiles: &[f64]) -> Option<Density> {
        let candidate = |(nu, by_step): (f64, &Vec<Vec<f64>>)| {
            let (alpha, standard) = Self::best_slant(by_step, quantiles);
            (
                correlation(&standard, quantiles),
                SkewedT { alpha, nu },
                standard,
            )
        };
        let (_, shape, standard) = (FREEDOMS.into_iter().zip(&self.quantiles))
            .filter(|_| vary(quantiles))
            .map(candidate)
            .reduce(|best, next| if next.0 > best.0 { next } else { best })?;
        let around_mean = centred(&standard);
        let scale = dot(&around_mean, quantiles) / dot(&around_mean, &around_mean);
        Some(Density {
            location: mean(quantiles) - scale * mean(&standard),
            scale,
            shape,
            standard,
        })
    }
}

impl Density {
    pub fn probability_below(&self, value: f64) -> f64 {
        self.shape.cdf((value - self.location) / self.scale)
    }

    /// The mean of what lies below the quantile at this position among the levels.
    pub fn mean_below(&self, position: usize) -> f64 {
        let z = self.standard[position];
        self.location + self.scale * self.shape.partial_mean(z) / self.shape.cdf(z)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::moments::{quantile, sorted};
    use crate::math::random::Seed;

    const LEVELS: [f64; 5] = [0.05, 0.25, 0.5, 0.75, 0.95];

    #[test]
    fn exact_quantiles_give_their_parameters() {
        for (alpha, nu) in [(-2.0, 4.0), (0.3, 10.0), (1.0, 2.0)] {
            let quantiles = LEVELS.map(|level| 3.0 + 2.0 * SkewedT { alpha, nu }.quantile(level));
            let found = Shapes::of(&LEVELS).nearest(&quantiles).unwrap();
            assert_eq!(found.shape.nu, nu);
            assert!(
                (found.shape.alpha - alpha).abs() < 0.02,
                "{:?}",
                found.shape
            );
            assert!((found.location - 3.0).abs() < 0.02 && (found.scale - 2.0).abs() < 0.02);
        }
    }

    /// A skewed t is a skew normal over the root of a chi-square.
    #[test]
    fn draws_give_their_parameters_shortfall_and_chance_of_a_fall() {
        let mut random = Seed::new(1, "skewed").stream(0);
        let delta = -1.5 / f64::sqrt(1.0 + 1.5 * 1.5);
        let mut draw = || {
            let skew_normal =
                delta * random.normal().abs() + (1.0 - delta * delta).sqrt() * random.normal();
            3.0 + 2.0 * skew_normal / (random.chi_square(5.0) / 5.0).sqrt()
        };
        let draws = sorted((0..400_000).map(|_| draw()).collect());
        let found = Shapes::of(&LEVELS)
            .nearest(&LEVELS.map(|level| quantile(&draws, level)))
            .unwrap();
        assert!(
            found.shape.nu == 5.0 && (found.shape.alpha + 1.5).abs() < 0.1,
            "{:?}",
            found.shape
        );
        assert!((found.mean_below(0) - mean(&draws[..20_000])).abs() < 0.1);
        let below_zero = draws.partition_point(|draw| *draw < 0.0) as f64 / 400_000.0;
        assert!((found.probability_below(0.0) - below_zero).abs() < 0.003);
    }
}
