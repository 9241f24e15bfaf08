//! The table of a regression's estimates.

use std::sync::Arc;

use crate::library::prelude::*;
use crate::math::normal::two_sided_p;

row! {
    pub struct Coefficient {
        #[shown(terms, say!("term"))]
        term: Arc<str>,
        #[shown(numbers, say!("estimate"))]
        estimate: f64,
        #[shown(numbers, say!("standard-error"))]
        std_error: f64,
        #[shown(numbers, "z")]
        z: f64,
        /// Two-sided, from the normal distribution.
        #[shown(numbers, say!("p-value"))]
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
pub fn listing(view: &View, table: Key, note: impl Into<Text>) -> Block {
    view.listing(table, say!("estimates")).note(note).into()
}
