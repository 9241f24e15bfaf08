//! Seeded random numbers that do not depend on the platform.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (f64::from(self.0.next_u32()) + 0.5) / 4_294_967_296.0
    }

    /// Normal, with mean zero and this standard deviation.
    pub fn noise(&mut self, size: f64) -> f64 {
        size * (-2.0 * libm::log(self.between(0.0, 1.0))).sqrt()
            * libm::cos(self.between(0.0, std::f64::consts::TAU))
    }

    /// Moves an autoregression of order one a step on, and returns it.
    pub fn step(&mut self, value: &mut f64, persistence: f64, size: f64) -> f64 {
        *value = persistence * *value + self.noise(size);
        *value
    }
}
