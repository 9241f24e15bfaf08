//! The table of a regression's estimates.

use std::sync::Arc;

use crate::library::{Key, View, row};
use crate::math::normal::two_sided_p;
use crate::report::Block;

row! {
    pub struct Coefficient {
        term: Arc<str>,
        estimate: f64,
        std_error: f64,
        z: f64,
        /// Two-sided, from the normal distribution.
        p_value: f64,
    }
}

impl Coefficient {
    pub fn new(term: &str, estimate: f64, std_error: f64) -> Self {
        let z = estimate / std_error;
        Self {
            term: term.into(),
            estimate,
            std_error,
            z,
            p_value: two_sided_p(z),
        }
    }
}

/// `table` is an output whose rows are [`Coefficient`]s.
pub fn listing(view: &View, table: Key, note: &str) -> Block {
    let headings = ["Term", "Estimate", "Standard error", "z", "p-value"];
    view.listing(table, "Estimates", 1, &headings)
        .note(note)
        .into()
}
