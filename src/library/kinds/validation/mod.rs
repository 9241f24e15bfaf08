//! The evidence that a validator asks for.

mod bubbles;
mod calibrate;
mod coverage;
mod stationarity;

pub use self::bubbles::Bubbles;
pub use self::calibrate::Calibrate;
pub use self::coverage::Coverage;
pub use self::stationarity::Stationarity;

/// The level of the tests that a finding rests on.
const SIGNIFICANT: f64 = 0.05;
