//! What a model hands to other kinds besides its named outputs, so that none needs to know another's types.

use std::sync::Arc;

use super::kinds::Performance;
use super::{Earned, Rows, row};
use crate::methods::evidence::Evidence;
use crate::panel::{Entity, Period};

#[derive(Clone, Default)]
pub struct Offers {
    /// Its record on the data that its fits did not see.
    pub held_out: Option<Scored>,
    /// How the values of its vintages differ from those on all the data.
    pub revisions: Option<Rows<Revision>>,
    pub forecasts: Option<Arc<super::kinds::Forecasts>>,
    /// Its equations with their data, if it projects its target.
    pub dynamics: Option<Arc<super::kinds::Dynamics>>,
    /// What a scenario does to each of its `of`.
    pub responses: Option<Arc<[super::kinds::Response]>>,
    /// Whether it can reproduce any target, so that its fit in sample is no record.
    pub fits_any_target: bool,
}

impl std::fmt::Debug for Offers {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Offers")
    }
}

row! {
    pub struct Revision {
        output: Arc<str>,
        entity: Entity,
        period: Period,
        /// As the vintage gave it.
        first: f64,
        /// On all the data.
        r#final: f64,
        /// The final value less the first.
        revision: f64,
    }
}

/// The record of one score on some cells.
#[derive(Clone, Copy)]
pub struct Scored {
    pub earned: Earned,
    pub performance: Performance,
    pub evidence: Evidence,
    pub mu: f64,
}
