//! `garch`, `garch_midas` and `riskmetrics`, and what they share.

mod fits;
mod garch;
mod midas;
mod riskmetrics;
mod show;

pub use garch::KIND as GARCH;
pub use midas::KIND as MIDAS;
pub use riskmetrics::KIND as RISKMETRICS;

use crate::base::Problem;
use crate::library::{Domain, Form, OldOutput, Param, Plan, Takes};
use crate::methods::spacing::Spacing;
use crate::panel::{Frequency, Track};

const RETURNS: Param =
    Param::new("returns", Takes::Series, "Returns, in any unit. The volatility comes out in the same.");
const HORIZON: Param = Param::new(
    "horizon",
    Takes::Number(Domain::whole(1, 10_000)),
    "For how many periods the variance is forecast.",
)
.optional();
const VOLATILITY: OldOutput = OldOutput(
    "volatility",
    Form::Series,
    "The annualised volatility of the next period, as forecast in each.",
);
const OUTPUTS: &[OldOutput] = &[
    VOLATILITY,
    OldOutput(
        "horizon_volatility",
        Form::Series,
        "With `horizon`: the annualised root of the mean variance over that many periods, as forecast in each.",
    ),
    OldOutput(
        "forecasts",
        Form::Table,
        "With `horizon`: from each entity's last period, each step's variance and its annualised volatility.",
    ),
    OldOutput(
        "coefficients",
        Form::Table,
        "Each entity's estimates and their standard errors. One on a bound has none.",
    ),
    OldOutput("fits", Form::Table, "Each entity's status, observations and log likelihood."),
];

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    if !plan.args.has("horizon") {
        plan.omitted.extend(["horizon_volatility", "forecasts"]);
    }
    Ok(())
}

/// Annualised volatilities in the last of `periods`, which have this `spacing` as a whole.
fn annualised(variances: &[f64], frequency: Frequency, periods: &[i32], spacing: Spacing) -> Track {
    let volatility = |(row, variance): (usize, &f64)| {
        (periods[row], (variance * spacing.at(frequency, periods, row).per_year()).sqrt())
    };
    (periods.len() - variances.len()..).zip(variances).map(volatility).collect()
}
