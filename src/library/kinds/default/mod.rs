//! The structural models of default, and the options that they share.

mod day;
mod firm;
pub mod geske;
pub mod heston_nandi;
pub mod maturity;
pub mod merton;
mod rows;
mod show;

use crate::base::{Code, Problem};
use crate::library::{Domain, Form, OldOutput, OutputType, Param, Plan, Shape, Takes, Type};
use crate::panel::Frequency;

const PAPER: &str = "Jin and Nadal De Simone (2011), Banque centrale du Luxembourg working paper 65";

const EQUITY: Param =
    Param::new("equity", Takes::Series, "The market value of equity, in the unit of the debt.").optional();
const ASSETS: Param =
    Param::new("assets", Takes::Series, "The book value of assets, for `method: book`.").optional();
const VOLATILITY: Param =
    Param::new("volatility", Takes::Operand, "The annual volatility of `assets`, as a decimal.").optional();
const DEBT: Param =
    Param::new("debt", Takes::Operand, "The default point. The paper takes short debt plus half of long.");
const SHORT_DEBT: Param = Param::new("short_debt", Takes::Operand, "The debt due at the first maturity.");
const LONG_DEBT: Param = Param::new("long_debt", Takes::Operand, "The debt due at the second.");
const RATE: Param =
    Param::new("rate", Takes::Operand, "The risk-free rate: annual, continuously compounded, as a decimal.");
const LONG_RATE: Param =
    Param::new("long_rate", Takes::Operand, "The rate until the second maturity, if it is not `rate`.")
        .optional();
const YEARS: Domain = Domain::between(0.001, 100.0);
const HORIZON: Param = Param::new("horizon", Takes::Number(YEARS), "Years until the debt is due.").or("1");
const MATURITIES: Param =
    Param::new("maturities", Takes::NumberList(YEARS), "Years until the short and the long debt are due.")
        .or("[1, 10]");
const WINDOW: Param = Param::new(
    "window",
    Takes::CountOrAuto(Domain::periods_from(3)),
    "How many of the entity's last changes an estimate uses. `auto` is a year of its rows, such as 250 trading days or 52 weeks.",
)
.or("auto");
const RETURNS: Param = Param::new(
    "returns",
    Takes::Series,
    "Log returns of the share, as decimals. They carry the last day's `equity` back through the window, so that an issue of shares does not pass for a return.",
)
.optional();
const RATE_IN_WINDOW: Param = Param::new(
    "rate_in_window",
    Takes::Choice(&["as_reported", "latest"]),
    "Each day's own rate, or the last day's throughout the window. With the first, moves in the rate revalue the debt and pass for asset returns.",
);
const FREQUENCY: Param = Param::new("frequency", Takes::Choice(&Frequency::NAMES), "Results are for the entity's last observation in each such period. They are never more frequent than the inputs.").or("monthly");
const DEBT_IN_WINDOW: Param = Param::new(
    "debt_in_window",
    Takes::Choice(&["latest", "as_reported"]),
    "The last day's debt throughout the window, or each day's own. With the second, steps in debt pass for asset returns.",
);
const MARKET: Param =
    Param::new("market", Takes::Series, "Returns of the market, as decimals, for actual probabilities.")
        .optional();
const PREMIUM: Param =
    Param::new("premium", Takes::Operand, "The market's annual risk premium, as a decimal.").optional();

const SHARED_OUTPUTS: &[OldOutput] = &[
    OldOutput("asset_value", Form::Series, "The value of the assets."),
    OldOutput("asset_volatility", Form::Series, "Their annual volatility."),
    OldOutput(
        "distance",
        Form::Series,
        "The distance to default at the first maturity, in standard deviations. Missing where it is infinite.",
    ),
    OldOutput("actual_pd", Form::Series, "With `market`: the probability of default at the CAPM drift."),
    OldOutput("actual_distance", Form::Series, "With `market`: the distance at that drift."),
    OldOutput("index", Form::Series, "The mean probability across entities, weighted by assets."),
    OldOutput("equal_index", Form::Series, "The same with equal weights."),
];
const PD: OldOutput =
    OldOutput("pd", Form::Series, "The risk-neutral probability of default by the horizon.");

/// Checks that of the options that depend on the method, just the `needed` ones are given.
fn plan(plan: &mut Plan, needed: &[&'static str]) -> Result<(), Problem> {
    let args = plan.args;
    let method = plan.args.text("method");
    for option in ["equity", "equity_volatility", "assets", "volatility"] {
        let hint = || {
            format!(
                "`method: {method}` takes {}",
                crate::base::words::all_of(needed.iter().map(crate::base::words::code))
            )
        };
        match (needed.contains(&option), args.has(option)) {
            (true, false) => {
                return Err(Problem::new(Code::MissingKey, format!("this method needs `{option}`"))
                    .help(hint())
                    .at("method"));
            }
            (false, true) => {
                return Err(Problem::new(
                    Code::ConflictingKeys,
                    format!("this method does not use `{option}`"),
                )
                .help(hint())
                .at(option));
            }
            _ => {}
        }
    }
    if args.has("returns") && args.has("method") && args.choice("method") != "kmv" {
        return Err(Problem::new(Code::ConflictingKeys, "this method does not use `returns`")
            .help("only `method: kmv` measures volatility on a window of equity")
            .at("returns"));
    }
    match (args.has("market"), args.has("premium")) {
        (true, true) => {}
        (false, false) => {
            plan.omitted.extend(["actual_pd", "actual_distance", "actual_pd_short", "actual_pd_forward"])
        }
        (has_market, _) => {
            return Err(Problem::new(Code::MissingKey, "`market` and `premium` go together")
                .help("give both, or neither")
                .at(if has_market { "market" } else { "premium" }));
        }
    }
    plan.shape.frequency = plan.shape.frequency.max(args.frequency("frequency"));
    for index in ["index", "equal_index"] {
        plan.outputs.insert(
            index.into(),
            OutputType::Value(Type::Series(Shape::without_entities(plan.shape.frequency))),
        );
    }
    Ok(())
}

fn maturities(years: &[f64]) -> Result<[f64; 2], Problem> {
    match *years {
        [short, long] if long >= 1.001 * short => Ok([short, long]),
        _ => Err(Problem::new(
            Code::InvalidValue,
            "`maturities` must be two numbers of years, the second the larger",
        )
        .help("write `maturities: [1, 10]`")
        .at("maturities")),
    }
}

fn plan_maturities(plan: &Plan) -> Result<(), Problem> {
    let known = plan.args.items("maturities").iter().map(|item| item.value.known());
    known.collect::<Option<Vec<f64>>>().map_or(Ok(()), |years| maturities(&years).map(|_| ()))
}
