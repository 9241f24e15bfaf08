//! Where a value stands in its own entity's history.

use super::X;
use crate::library::prelude::*;
use crate::methods::expanding::{percentiles, percentiles_among_all, z_scores, z_scores_among_all};
use crate::methods::steady::steadied_so_far;

pub static FUNCTIONS: &[Function] = &[Function::of::<Percentile>(), Function::of::<Zscore>()];

shared_options! {
    /// How many values at the start are missing.
    const BURN_IN: usize = "0";
    /// Compares with all the entity's values, which reads the future.
    const TWO_SIDED: bool = "false";
}

/// `f` of each entity's values, whatever holes lie between them.
fn standing(x: &Series, burn_in: usize, f: fn(&[f64]) -> Vec<f64>) -> Series {
    steadied_so_far(x).map(|track| {
        track
            .periods()
            .iter()
            .copied()
            .zip(f(track.values()))
            .skip(burn_in)
            .collect()
    })
}

options! {
    /// The share of the entity's values up to t that are at or below its value at t.
    struct Percentile {
        #[like(X)]
        x: Input,
        #[like(BURN_IN)]
        burn_in: usize,
        #[like(TWO_SIDED)]
        two_sided: bool,
    }
}

impl SeriesFunction for Percentile {
    const NAME: &str = "percentile";
    const FUTURE: Future = Future::If(Self::KEYS.two_sided);

    fn apply(&self) -> Result<Series, Problem> {
        let f = if self.two_sided {
            percentiles_among_all
        } else {
            percentiles
        };
        Ok(standing(&self.x, self.burn_in, f))
    }
}

options! {
    /// `x` less the entity's mean up to t, over its standard deviation up to t, dividing by n-1. Missing
    /// until `x` has varied.
    struct Zscore {
        #[like(X)]
        x: Input,
        #[like(BURN_IN)]
        burn_in: usize,
        #[like(TWO_SIDED)]
        two_sided: bool,
    }
}

impl SeriesFunction for Zscore {
    const NAME: &str = "zscore";
    const FUTURE: Future = Future::If(Self::KEYS.two_sided);

    fn apply(&self) -> Result<Series, Problem> {
        let f = if self.two_sided {
            z_scores_among_all
        } else {
            z_scores
        };
        Ok(standing(&self.x, self.burn_in, f))
    }
}
