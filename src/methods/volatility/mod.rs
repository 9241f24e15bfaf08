//! Models of a variance that changes over time.

pub mod dcc;
pub mod garch;
pub mod midas;
pub mod quasi;
mod recursion;
pub mod riskmetrics;
mod stretches;
