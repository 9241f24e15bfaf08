//! Models of a variance that changes over time.

pub mod dcc;
pub mod garch;
pub mod midas;
pub mod quasi;
pub mod riskmetrics;
