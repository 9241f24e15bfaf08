//! Drawing who is in distress, one entity after another, given that a first one is.

use super::mixture::sides;
use super::patterns::Set;
use crate::math::lanes::{Lanes, WIDTH, block_by_block, fill, vectorised};
use crate::math::matrix::Matrix;
use crate::math::random::Random;

/// Within a draw each entity waits for the one before, so this many blocks of draws go side by side.
pub const BLOCKS: usize = 4;

/// One number for each draw of a batch.
pub type Blocks = [Lanes; BLOCKS];

/// The draws that put one entity in distress first.
pub struct Stratum {
    pub order: Vec<usize>,
    /// The Cholesky factor of the rest, in that order.
    pub root: Matrix,
}

/// Draws in the making.
pub struct Batch {
    /// By position in the stratum's order: the threshold, which the draw then replaces.
    pub limits: Vec<Blocks>,
    /// For each block, by position.
    pub uniforms: [Vec<Lanes>; BLOCKS],
    /// Raises the odds of a second distress where that is rare.
    pub boost: Blocks,
}

pub struct Drawn {
    pub sets: [[Set; WIDTH]; BLOCKS],
    /// The log of the prior's probability over the proposal's.
    pub ln_weights: Blocks,
}

vectorised! {
    /// Starts one block of the batch from eight states, each with the limits of all entities.
    pub fn start(stratum: &Stratum, states: [&[f64]; WIDTH], block: usize, batch: &mut Batch, random: &mut Random) {
        let size = stratum.order.len();
        let states = states.map(|limits| &limits[..size]);
        for (limits, entity) in batch.limits.iter_mut().zip(&stratum.order) {
            limits[block] = Lanes(fill(|lane| states[lane][*entity]));
        }
        random.fill_uniform(&mut batch.uniforms[block]);
    }
}

vectorised! {
    /// Draws the entities in turn. `odds` are the factors by which the tilts raise each one's distress.
    pub fn draw(stratum: &Stratum, odds: &[f64], batch: &mut Batch) -> Drawn {
        let mut ln_weights = [Lanes::ZERO; BLOCKS];
        let mut weights = [Lanes::ONE; BLOCKS];
        // The low and the high half of each set.
        let mut halves = [[[0u64; WIDTH]; BLOCKS]; 2];
        for (k, &entity) in stratum.order.iter().enumerate() {
            let row = stratum.root.row(k);
            let mut limits = batch.limits[k];
            for (earlier, factor) in batch.limits[..k].iter().zip(row) {
                for block in 0..BLOCKS {
                    limits[block] = limits[block] - earlier[block] * *factor;
                }
            }
            let mut chances = [[Lanes::ZERO; 2]; BLOCKS];
            for block in 0..BLOCKS {
                let limit = limits[block].whole() * (1.0 / row[k]);
                chances[block] = sides(limit, limit.rough_normal_tail().0);
                block_by_block();
            }
            let mut margins = [Lanes::ZERO; BLOCKS];
            let mut beyond = [Lanes::ZERO; BLOCKS];
            for block in 0..BLOCKS {
                let [calm, distress] = chances[block];
                // The first entity is in distress for certain.
                let calm = if k == 0 { Lanes::ZERO } else { calm };
                let factor = if k == 0 { Lanes::ONE } else { batch.boost[block] * odds[entity] };
                // One uniform number picks the side, and then the place within it.
                let total = calm + distress * factor;
                let uniform = batch.uniforms[block][k];
                let margin = distress * factor - uniform * total;
                let fails = |margin: f64| margin > 0.0;
                let total_if_failing = total / factor;
                beyond[block] = margin.choose(fails, uniform * total_if_failing, (Lanes::ONE - uniform) * total);
                weights[block] = weights[block] * margin.choose(fails, total_if_failing, total);
                if k > 0 {
                    batch.boost[block] = margin.choose(fails, Lanes::ONE, batch.boost[block]);
                }
                for (half, margin) in halves[entity / 64][block].iter_mut().zip(margin.0) {
                    *half |= u64::from(fails(margin)) << (entity % 64);
                }
                margins[block] = margin;
                block_by_block();
            }
            for beyond in &mut beyond {
                *beyond = beyond.normal_radius();
                block_by_block();
            }
            for block in 0..BLOCKS {
                let below = beyond[block].rough_normal_quantile();
                batch.limits[k][block] = margins[block].choose(|margin| margin > 0.0, -below, below);
                block_by_block();
            }
            // A logarithm is taken only when a product nears the end of a float's range.
            let mut is_extreme = false;
            for weight in weights.iter().flat_map(|weights| weights.0) {
                is_extreme |= !((weight > 1e-100) & (weight < 1e100));
            }
            if is_extreme || k + 1 == stratum.order.len() {
                for block in 0..BLOCKS {
                    ln_weights[block] += std::mem::replace(&mut weights[block], Lanes::ONE).clamp(1e-300, 1e300).ln();
                    block_by_block();
                }
            }
        }
        let [low, high] = halves;
        let set = |block: usize, lane: usize| Set::from(high[block][lane]) << 64 | Set::from(low[block][lane]);
        Drawn {
            sets: std::array::from_fn(|block| std::array::from_fn(|lane| set(block, lane))),
            ln_weights,
        }
    }
}
