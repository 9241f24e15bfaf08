//! The assets as a smooth function of the debt, both as logarithms in units of equity.
//!
//! At a given volatility all days of a window lie on that one curve. So sixteen inversions of the option, at
//! Chebyshev's nodes, stand in for those of a year of days.

use super::Claim;
use super::assets::Assets;
use super::path::Path;
use crate::math::chebyshev::{Sixteen, SixteenValues};
use crate::math::lanes::{Lanes, block_by_block};

/// Shorter windows are inverted as quickly day by day.
const FEWEST_BLOCKS: usize = 5;
/// Over a wider range of log debt, sixteen nodes do not even give a good start.
const WIDEST: f64 = 12.0;

pub struct Curve {
    /// Of the stand-in days.
    pub ln_debts: SixteenValues,
    /// Each real day's debt, from -1 for the least to 1 for the greatest.
    places: Vec<Lanes>,
}

impl Curve {
    /// Over the debts of the claim's days. `None` if they are few, all the same, or too far apart.
    #[inline(always)]
    pub fn over(claim: &impl Claim, blocks: usize) -> Option<Self> {
        if blocks < FEWEST_BLOCKS {
            return None;
        }
        let mut places = Vec::with_capacity(blocks);
        let mut least = Lanes::splat(f64::INFINITY);
        let mut most = -least;
        for block in 0..blocks {
            let ln_debt = claim.ln_debt(block);
            least = least.zip(ln_debt, |least, own| if own < least { own } else { least });
            most = most.zip(ln_debt, |most, own| if own > most { own } else { most });
            places.push(ln_debt);
        }
        let least = -(-least).greatest();
        let most = most.greatest();
        if !(1e-6..WIDEST).contains(&(most - least)) {
            return None;
        }
        let middle = least.midpoint(most);
        let reach = most - middle;
        for place in &mut places {
            *place = (*place - middle) * (1.0 / reach);
            block_by_block();
        }
        let [first, second] = Sixteen::nodes();
        Some(Self {
            ln_debts: [first * reach + middle, second * reach + middle],
            places,
        })
    }

    /// Sets each day of the path from the assets of the stand-ins.
    #[inline(always)]
    pub fn trace(&self, stand_ins: &Assets, path: &mut Path) {
        let ln_values = Sixteen::through([stand_ins.ln_values(0), stand_ins.ln_values(1)]).powers();
        // These only steer the search, so half of their terms will do.
        let shifts = Sixteen::through([stand_ins.shifts(0), stand_ins.shifts(1)]).first_powers();
        for (block, place) in self.places.iter().enumerate() {
            path.set(
                block,
                place.polynomial(&ln_values).whole(),
                place.polynomial(&shifts).whole(),
            );
        }
    }

    /// About the most by which the curve through these assets misses those in between.
    #[inline(always)]
    pub fn error(stand_ins: &Assets) -> f64 {
        Sixteen::through([stand_ins.ln_values(0), stand_ins.ln_values(1)]).error()
    }
}
