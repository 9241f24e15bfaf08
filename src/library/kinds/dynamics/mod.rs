//! Linear models through time: regressions and their record, VARs and local projections.

mod backtest;
mod local_projection;
pub(super) mod paths;
mod regression;
mod terms;
mod var;

pub use self::backtest::Backtest;
pub use self::local_projection::LocalProjection;
pub use self::paths::Dynamics;
pub use self::regression::Regression;
pub use self::var::Var;
use crate::library::prelude::*;
use crate::math::student::Student;
use crate::report::Band;

/// The quantiles that `low` and `high` are.
const BAND: [f64; 2] = [0.05, 0.95];
/// Below this p-value, a finding says that an estimate can be told from zero.
const SIGNIFICANT: f64 = 0.05;

row! {
    pub struct Estimate {
        estimate: f64,
        std_error: f64,
        t: f64,
        /// Two-sided, from Student's distribution.
        p_value: f64,
    }
}

impl Estimate {
    fn new(estimate: f64, std_error: f64, freedom: usize) -> Self {
        let t = estimate / std_error;
        Self {
            estimate,
            std_error,
            t,
            p_value: Student(freedom as f64).two_sided_p(t),
        }
    }

    /// As a paper prints it: with stars, and its standard error in brackets.
    fn printed(&self) -> Text {
        let stars = [0.1, 0.05, 0.01]
            .iter()
            .filter(|level| self.p_value < **level)
            .count();
        text![
            Format::General.of(self.estimate),
            "*".repeat(stars),
            " (",
            Format::General.of(self.std_error),
            ")"
        ]
    }
}

/// A response from horizon 0 on, each with the ends of its band.
fn response_plot(
    title: Text,
    frequency: Frequency,
    responses: impl Iterator<Item = [f64; 3]> + Clone,
) -> Plot {
    let by_horizon = || (0..).map(f64::from).zip(responses.clone());
    let plot = Plot {
        title,
        x_label: say!("dynamics-periods-later", units = frequency.units().1),
        lines: vec![Line::new(
            "",
            Colour::Blue,
            by_horizon().map(|(horizon, [value, ..])| (horizon, value)),
        )],
        bands: vec![Band {
            name: say!("dynamics-band"),
            points: by_horizon()
                .map(|(horizon, [_, low, high])| (horizon, low, high))
                .collect(),
        }],
        ..Plot::default()
    };
    plot.including_zero()
}
