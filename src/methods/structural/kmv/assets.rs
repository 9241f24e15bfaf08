//! The assets that equity implies at a given volatility, eight days at a time.

use super::Claim;
use super::path::Path;
use crate::math::inverse::{Root, find_all};
use crate::math::lanes::Lanes;

struct Block {
    /// The logarithms of the assets, in units of each day's equity.
    root: Root,
    ceiling: Lanes,
    /// Their derivatives in volatility.
    shift: Lanes,
}

impl Block {
    #[inline(always)]
    fn start_from(&mut self, ln_assets: Lanes) {
        self.root = Root::new(ln_assets, (Lanes::ZERO, self.ceiling));
    }
}

impl AsRef<Root> for Block {
    #[inline(always)]
    fn as_ref(&self) -> &Root {
        &self.root
    }
}

pub struct Assets(Vec<Block>);

impl Assets {
    #[inline(always)]
    pub fn at_ceiling(claim: &impl Claim, blocks: usize) -> Self {
        let mut all = Vec::with_capacity(blocks);
        for block in 0..blocks {
            let ceiling = claim.ceiling(block);
            all.push(Block {
                root: Root::new(ceiling, (Lanes::ZERO, ceiling)),
                ceiling,
                shift: Lanes::ZERO,
            });
        }
        Self(all)
    }

    #[inline(always)]
    pub fn start_from(&mut self, path: &Path) {
        for (position, block) in self.0.iter_mut().enumerate() {
            block.start_from(path.over_equity(position));
        }
    }

    /// In units of each day's equity.
    #[inline(always)]
    pub fn ln_values(&self, block: usize) -> Lanes {
        self.0[block].root.x
    }

    /// The derivatives of [`Self::ln_values`] in volatility.
    #[inline(always)]
    pub fn shifts(&self, block: usize) -> Lanes {
        self.0[block].shift
    }

    #[inline(always)]
    pub fn imply(&mut self, claim: &impl Claim, tolerance: f64) -> bool {
        find_all(
            &mut self.0,
            tolerance,
            #[inline(always)]
            |position, block| {
                let quote = claim.quote(position, block.root.x);
                block.shift = -quote.vega / quote.delta;
                block.root.step(quote.price, quote.delta, Lanes::ONE);
            },
        )
    }

    #[inline(always)]
    pub fn are_found(&self, tolerance: f64) -> bool {
        self.0.iter().all(|block| block.root.is_found(tolerance))
    }

    /// Moves them to where a change in volatility should take them.
    #[inline(always)]
    pub fn shift(&mut self, change: f64) {
        for block in &mut self.0 {
            block.start_from(block.root.x + block.shift * change);
        }
    }

    /// For assets that are those of the path's own days.
    #[inline(always)]
    pub fn trace(&self, path: &mut Path) {
        for (position, block) in self.0.iter().enumerate() {
            path.set(position, block.root.x, block.shift);
        }
    }
}
