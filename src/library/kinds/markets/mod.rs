//! Measures of systemic risk from market prices, a stress index, and growth at risk.

mod absorption;
mod covar;
mod firms;
mod growth_at_risk;
mod mes;
mod panel;
mod ranking;
mod spillovers;
mod srisk;
mod stress_index;
mod windows;

pub use absorption::Absorption;
pub use covar::Covar;
pub use growth_at_risk::GrowthAtRisk;
pub use mes::Mes;
pub use spillovers::Spillovers;
pub use srisk::Srisk;
pub use stress_index::StressIndex;

use crate::library::prelude::*;

shared_options! {
    /// Log returns, by entity.
    const RETURNS: Input;
    /// The log return of the whole system, such as that of a share index, in the same unit.
    const SYSTEM: Input;
    /// The probability of the bad tail.
    #[within(Domain::between(0.0, 0.5).exclusive())]
    const LEVEL: f64 = "0.05";
    /// The rows in a window. `auto` is a year of them: 252 trading days.
    #[within(Domain::periods_from(3))]
    const WINDOW: CountOrAuto = "auto";
    /// Results are for the last row in each such period. They are never more frequent than the inputs.
    const FREQUENCY: Frequency = "monthly";
}
