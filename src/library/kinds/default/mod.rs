//! The structural models of default, and the options and outputs that they share.

mod day;
mod firm;
mod geske;
mod heston_nandi;
mod inputs;
mod maturity;
mod merton;
mod readings;
mod rolling;
mod show;

pub use self::geske::Geske;
pub use self::heston_nandi::HestonNandi;
pub use self::maturity::MaturitySimulation;
pub use self::merton::Merton;

use self::inputs::{DebtInWindow, RateInWindow};
use self::readings::SharedOutputs;
use crate::library::prelude::*;
use crate::methods::structural::geske::Pair;

const PAPER: &str =
    "Jin and Nadal De Simone (2011), Banque centrale du Luxembourg working paper 65";
const YEARS: Domain = Domain::between(0.001, 100.0);

shared_options! {
    /// The market value of equity, in the unit of the debt.
    const EQUITY: Option<Input>;
    /// The book value of assets, for `method: book`.
    const ASSETS: Option<Input>;
    /// The annual volatility of `assets`, as a decimal.
    const VOLATILITY: Option<Operand>;
    /// The default point. The paper takes short debt plus half of long.
    const DEBT: Operand;
    /// The debt due at the first maturity.
    const SHORT_DEBT: Operand;
    /// The debt due at the second.
    const LONG_DEBT: Operand;
    /// The risk-free rate: annual, continuously compounded, as a decimal.
    const RATE: Operand;
    /// The rate until the second maturity, if it is not `rate`.
    const LONG_RATE: Option<Operand>;
    /// Years until the debt is due.
    #[within(YEARS)]
    const HORIZON: f64 = "1";
    /// Years until the short and the long debt are due.
    #[within(YEARS)]
    const MATURITIES: Vec<f64> = "[1, 10]";
    /// How many of the entity's last changes an estimate uses. `auto` is a year of its rows, such as
    /// 250 trading days or 52 weeks.
    #[within(Domain::periods_from(3))]
    const WINDOW: CountOrAuto = "auto";
    /// Results are for the entity's last observation in each such period. They are never more
    /// frequent than the inputs.
    const FREQUENCY: Frequency = "monthly";
    /// The last day's debt throughout the window, or each day's own. With the second, steps in debt
    /// pass for asset returns.
    const DEBT_IN_WINDOW: DebtInWindow = DebtInWindow::Latest.name();
    /// Each day's own rate, or the last day's throughout the window. With the first, moves in the
    /// rate revalue the debt and pass for asset returns.
    const RATE_IN_WINDOW: RateInWindow = RateInWindow::AsReported.name();
    /// Log returns of the share, as decimals. They carry the last day's `equity` back through the
    /// window, so that an issue of shares does not pass for a return.
    const RETURNS: Option<Input>;
    /// Returns of the market, as decimals, for actual probabilities.
    const MARKET: Option<Input>;
    /// The market's annual risk premium, as a decimal.
    const PREMIUM: Option<Operand>;
}

/// Checks that of the options that depend on the method, just the `needed` ones are given.
/// Merton's model has them all, so its keys serve the others too.
fn plan_method(plan: &Plan, needed: &[Key]) -> Result<(), Problem> {
    let keys = Merton::KEYS;
    let hint = format!(
        "`method: {}` takes {}",
        plan.text(keys.method),
        all_of(needed.iter().map(code))
    );
    for option in [
        keys.equity,
        keys.equity_volatility,
        keys.assets,
        keys.volatility,
    ] {
        if needed.contains(&option) && !plan.has(option) {
            let message = format!("this method needs `{option}`");
            return Err(Problem::new(Code::MissingKey, message)
                .help(hint)
                .at(keys.method));
        }
        if plan.has(option) && !needed.contains(&option) {
            let message = format!("this method does not use `{option}`");
            return Err(Problem::new(Code::ConflictingKeys, message)
                .help(hint)
                .at(option));
        }
    }
    if plan.has(keys.returns) && needed != [keys.equity] {
        return Err(
            Problem::new(Code::ConflictingKeys, "this method does not use `returns`")
                .help("only `method: kmv` measures volatility on a window of equity")
                .at(keys.returns),
        );
    }
    Ok(())
}

/// The shapes of [`SharedOutputs`], and whether there are actual probabilities.
fn plan_outputs(plan: &mut Plan, frequency: Frequency) -> Result<(), Problem> {
    let options = Merton::KEYS;
    let outputs = SharedOutputs::KEYS;
    if plan.has(options.market) != plan.has(options.premium) {
        return Err(
            Problem::new(Code::MissingKey, "`market` and `premium` go together")
                .help("give both, or neither")
                .at(if plan.has(options.market) {
                    options.market
                } else {
                    options.premium
                }),
        );
    }
    if !plan.has(options.market) {
        plan.omit(&[outputs.actual_pd, outputs.actual_distance]);
    }
    plan.shape.frequency = plan.shape.frequency.max(frequency);
    for index in [outputs.index, outputs.equal_index] {
        plan.add_series(index, Shape::without_entities(plan.shape.frequency));
    }
    Ok(())
}

fn maturities(years: &[f64]) -> Result<Pair, Problem> {
    match *years {
        [short, long] if long >= 1.001 * short => Ok([short, long]),
        _ => {
            let message = "`maturities` must be two numbers of years, the second the larger";
            Err(Problem::new(Code::InvalidValue, message)
                .help("write `maturities: [1, 10]`")
                .at(Geske::KEYS.maturities))
        }
    }
}

/// Those that a model decides are checked when it has run.
fn plan_maturities(years: &[Option<f64>]) -> Result<(), Problem> {
    let known: Option<Vec<f64>> = years.iter().copied().collect();
    known.map_or(Ok(()), |years| maturities(&years).map(|_| ()))
}
