//! Seeded random numbers. Only ChaCha's raw output is used, so values never change with a release.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

use super::lanes::{Lanes, WIDTH, block_by_block, fill};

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

/// The middle of one of 2^52 equal steps from 0 to 1, picked by the highest bits.
#[inline(always)]
fn unit(bits: u64) -> f64 {
    // With the exponent of 1, the bits are a number from 1 up to 2.
    f64::from_bits(bits >> 12 | 1f64.to_bits()) - (1.0 - 0.5 * f64::EPSILON)
}

impl Random {
    /// A whole number in `0..bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u64()) * bound as u128) >> 64) as usize
    }

    /// Uniform on the open interval (0, 1).
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        unit(self.0.next_u64())
    }

    /// The same as so many calls of [`Self::uniform`], in less time.
    #[inline(always)]
    pub fn fill_uniform(&mut self, blocks: &mut [Lanes]) {
        const AT_ONCE: usize = 32;
        let mut bytes = [[[0; 8]; WIDTH]; AT_ONCE];
        for blocks in blocks.chunks_mut(AT_ONCE) {
            let bytes = &mut bytes[..blocks.len()];
            self.0
                .fill_bytes(bytes.as_flattened_mut().as_flattened_mut());
            for (block, bytes) in blocks.iter_mut().zip(&*bytes) {
                *block = Lanes(fill(|lane| unit(u64::from_le_bytes(bytes[lane]))));
                block_by_block();
            }
        }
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
    use statrs::distribution::{ChiSquared, ContinuousCDF, Normal};

    use super::*;
    use crate::math::moments::sorted;

    /// Kolmogorov's test, which a true distribution fails once in 100,000 seeds.
    #[test]
    fn draws_have_the_distributions_of_statrs() {
        let mut random = Seed::new(1, "draws").stream(0);
        for freedom in [2.0, 5.5, 60.0] {
            let chi = ChiSquared::new(freedom).unwrap();
            let draw = |_| {
                (
                    chi.cdf(random.chi_square(freedom)),
                    Normal::standard().cdf(random.normal()),
                )
            };
            let (first, second) = (0..10_000).map(draw).unzip();
            for levels in [first, second].map(sorted) {
                assert!((0..10_000).all(|i| (levels[i] - i as f64 / 1e4).abs() < 0.025));
            }
        }
    }

    #[test]
    fn blocks_of_uniforms_are_the_middles_of_the_raw_outputs_steps() {
        let [mut quick, mut raw] = [0; 2].map(|_| Seed::new(1, "uniform").stream(0));
        let mut plain = || ((raw.0.next_u64() >> 12) as f64 + 0.5) / (1u64 << 52) as f64;
        for count in [3, 70, 1] {
            assert_eq!(quick.uniform(), plain());
            let mut blocks = vec![Lanes::ZERO; count];
            quick.fill_uniform(&mut blocks);
            assert!(
                blocks
                    .iter()
                    .flat_map(|block| block.0)
                    .all(|value| value == plain())
            );
        }
    }

    #[test]
    fn streams_repeat_and_differ() {
        let draw = |seed, node, item| Seed::new(seed, node).stream(item).below(1 << 40);
        assert_eq!(draw(1, "a", 0), draw(1, "a", 0));
        for other in [draw(2, "a", 0), draw(1, "b", 0), draw(1, "a", 1)] {
            assert_ne!(other, draw(1, "a", 0));
        }
    }
}
