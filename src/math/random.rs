//! Seeded random numbers. Only ChaCha's raw output is used, so values never change with a release.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

/// The randomness of one node of one run.
#[derive(Clone, Copy, Debug)]
pub struct Seed([u8; 32]);

impl Seed {
    pub fn new(run_seed: u64, node: &str) -> Self {
        Self(
            Sha256::new()
                .chain_update(run_seed.to_le_bytes())
                .chain_update(node)
                .finalize()
                .into(),
        )
    }

    /// An independent stream for one item of work, whichever thread does it.
    pub fn stream(self, item: u64) -> Random {
        let mut generator = ChaCha8Rng::from_seed(self.0);
        generator.set_stream(item);
        Random(generator)
    }
}

pub struct Random(ChaCha8Rng);

impl Random {
    /// A whole number in `0..bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u64()) * bound as u128) >> 64) as usize
    }

    /// Uniform on the open interval (0, 1).
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        ((self.0.next_u64() >> 12) as f64 + 0.5) / (1u64 << 52) as f64
    }

    /// Standard normal.
    pub fn normal(&mut self) -> f64 {
        (-2.0 * libm::log(self.uniform())).sqrt()
            * libm::cos(std::f64::consts::TAU * self.uniform())
    }

    /// From 2 degrees of freedom up, by Marsaglia and Tsang's rejection method for the gamma distribution.
    pub fn chi_square(&mut self, freedom: f64) -> f64 {
        let shape = 0.5 * freedom - 1.0 / 3.0;
        loop {
            let normal = self.normal();
            let root = 1.0 + normal / (9.0 * shape).sqrt();
            let cube = root * root * root;
            if cube > 0.0
                && libm::log(self.uniform())
                    < 0.5 * normal * normal + shape * (1.0 - cube + libm::log(cube))
            {
                return 2.0 * shape * cube;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn streams_repeat_and_differ() {
        let draw = |seed, node, item| Seed::new(seed, node).stream(item).below(1 << 40);
        assert_eq!(draw(1, "a", 0), draw(1, "a", 0));
        for other in [draw(2, "a", 0), draw(1, "b", 0), draw(1, "a", 1)] {
            assert_ne!(other, draw(1, "a", 0));
        }
    }
}
