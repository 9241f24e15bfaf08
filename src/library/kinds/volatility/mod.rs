//! `garch`, `garch_midas` and `riskmetrics`, and what they share.

mod fits;
mod garch;
mod midas;
mod riskmetrics;
mod show;

pub use self::garch::Garch;
pub use self::midas::GarchMidas;
pub use self::riskmetrics::RiskMetrics;

use crate::library::prelude::*;
use crate::methods::spacing::Spacing;

shared_options! {
    /// Returns, in any unit. The volatility comes out in the same.
    const RETURNS: Input;
    /// For how many periods the variance is forecast.
    #[within(Domain::whole(1, 10_000))]
    const HORIZON: Option<usize>;
}

/// Annualised volatilities in the last of `periods`, which have this `spacing` as a whole.
fn annualised(variances: &[f64], frequency: Frequency, periods: &[i32], spacing: Spacing) -> Track {
    let volatility = |(row, variance): (usize, &f64)| {
        (
            periods[row],
            (variance * spacing.at(frequency, periods, row).per_year()).sqrt(),
        )
    };
    (periods.len() - variances.len()..)
        .zip(variances)
        .map(volatility)
        .collect()
}
