//! `heston_nandi`: Merton's default with assets whose variance follows a GARCH process.

use super::day::{Day, NOT_CONVERGED, Reason};
use super::rows::{Needs, Row, Rows};
use super::{
    DEBT, DEBT_IN_WINDOW, EQUITY, FREQUENCY, HORIZON, MARKET, PAPER, PD, PREMIUM, RATE, RATE_IN_WINDOW,
    RETURNS, SHARED_OUTPUTS, WINDOW, show,
};
use crate::base::Problem;
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Takes, Value,
    View,
};
use crate::math::normal::quantile;
use crate::methods::structural::heston_nandi::{Process, Window};
use crate::methods::structural::kmv::volatility_of;
use crate::methods::structural::merton::Call;
use crate::panel::{Cell, Table};

/// Fewer say nothing about a GARCH process.
const FEWEST_CHANGES: usize = 30;
const PARAMETERS: [&str; 6] = ["omega", "b", "a", "c", "lambda", "rounds"];

pub static KIND: Kind = Kind {
    name: "heston_nandi",
    doc: "Merton's default when the variance of assets follows Heston and Nandi's GARCH process, estimated on rolling windows. \
          `asset_volatility` is the next day's. Without `market`, the price of risk is 0.",
    method: Method {
        formula: "R = r + λh + √h z; h′ = ω + bh + a(z − c√h)²; PD by Fourier inversion of the risk-neutral process",
        source: PAPER,
    },
    options: &[
        EQUITY.required(),
        DEBT,
        RATE,
        HORIZON,
        Param { takes: Takes::CountOrAuto(Domain::periods_from(FEWEST_CHANGES as i32)), ..WINDOW },
        FREQUENCY,
        DEBT_IN_WINDOW,
        RATE_IN_WINDOW,
        RETURNS,
        MARKET,
        PREMIUM,
    ],
    outputs: &[
        &[PD, OldOutput("parameters", Form::Table, "Each window's process, and the rounds that it took.")],
        SHARED_OUTPUTS,
    ],
    basis: Basis::Data,
    declared: Vec::new,
    apply: None,
    plan: |plan| super::plan(plan, &["equity"]),
    run,
    show,
};

fn row(day: &Day, horizon: f64) -> Result<Row, Reason> {
    let equity = day.equity();
    let owed = day.liability("debt", "rate", horizon);
    let window =
        Window { equity: &equity, debt: &owed.debt, rate: &owed.rate, per_year: day.per_year(), horizon };
    let start = day.kmv(&mut Call::new(&equity, &owed.debt, &owed.rate, horizon), &equity, &[&owed])?;
    let has_market = !day.reward(&start.ln_assets).is_nan();
    let price_of_risk = |assets: &[f64]| {
        if has_market { day.reward(assets) / volatility_of(assets, window.per_year) } else { 0.0 }
    };
    let fitted = window.fit(&start, price_of_risk).ok_or(NOT_CONVERGED)?;
    let ln_assets = fitted.ln_assets[fitted.ln_assets.len() - 1];
    let limit = libm::log(day.now("debt")) - ln_assets - day.now("rate") * horizon;
    let probability = |process: Process| {
        if limit.is_finite() {
            process.probability_below(limit, fitted.variance, window.steps())
        } else {
            0.0
        }
    };
    let neutral = probability(fitted.process.risk_neutral());
    let actual = if has_market { probability(fitted.process) } else { f64::NAN };
    if neutral.is_nan() {
        return Err(NOT_CONVERGED);
    }
    let Process { omega, b, lambda, .. } = fitted.process;
    let mut row: Row = PARAMETERS
        .into_iter()
        .zip([omega, b, fitted.process.a(), fitted.process.c(), lambda, fitted.rounds as f64])
        .collect();
    row.extend([
        ("asset_value", libm::exp(ln_assets)),
        ("asset_volatility", (fitted.variance * window.per_year).sqrt()),
    ]);
    row.extend([
        ("pd", neutral),
        ("distance", -quantile(neutral)),
        ("actual_pd", actual),
        ("actual_distance", -quantile(actual)),
    ]);
    Ok(row)
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let rows = Rows::compute(args, context, Needs::Window { fewest: FEWEST_CHANGES }, |day| {
        row(day, args.number("horizon"))
    });
    let parameters = rows.rows.iter().map(|(entity, period, row)| {
        [Cell::from(entity), (*period).into()]
            .into_iter()
            .chain(row[..PARAMETERS.len()].iter().map(|(_, value)| (*value).into()))
            .collect()
    });
    let mut outputs = rows.outputs(args, &["pd"]);
    outputs.add(
        "parameters",
        Table::new(["entity", "period"].into_iter().chain(PARAMETERS), parameters.collect()),
    );
    Ok(outputs)
}

fn show(view: &View) -> Presentation {
    let method = format!(
        "A firm defaults if in {} its assets are worth less than `{}`. Their volatility changes from day to day, and may rise when they fall.",
        show::years(view.args.number("horizon")),
        view.args.text("debt")
    );
    show::probabilities(view, "Heston and Nandi's model", method, &[("Probability", "pd")])
}
