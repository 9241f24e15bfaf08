//! Measures of systemic risk from market prices, and of the risk to growth.

pub mod absorption;
pub mod align;
pub mod crash;
pub mod density;
pub mod pair;
pub mod slips;
pub mod spillovers;
pub mod stress;
pub mod tails;
