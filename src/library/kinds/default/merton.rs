//! `merton`: default when the assets end below one debt.

use super::day::{Day, NOT_CONVERGED, Reason};
use super::rows::{Needs, Row, Rows};
use super::{
    ASSETS, DEBT, DEBT_IN_WINDOW, EQUITY, FREQUENCY, HORIZON, MARKET, PAPER, PD, PREMIUM, RATE,
    RATE_IN_WINDOW, RETURNS, SHARED_OUTPUTS, VOLATILITY, WINDOW, show,
};
use crate::library::{Args, Basis, Kind, Method, Param, Presentation, Takes, Value, View};
use crate::math::normal::cdf;
use crate::methods::structural::merton::{Call, distance, two_equations};

pub static KIND: Kind = Kind {
    name: "merton",
    doc: "The probability that a firm's assets end below its debt, from its equity or from its books.",
    method: Method {
        formula: "E = V N(d1) − D exp(−rT) N(d2); d2 = (ln(V/D) + (r − σ²/2)T) / (σ√T); PD = N(−d2)",
        source: PAPER,
    },
    options: &[
        Param::new(
            "method",
            Takes::Choice(&["kmv", "two_equation", "book"]),
            "`kmv` iterates on a window of `equity`; `two_equation` solves from `equity` and `equity_volatility`; `book` takes `assets` and `volatility`.",
        ),
        EQUITY,
        Param::new("equity_volatility", Takes::Operand, "The annual volatility of `equity`, as a decimal.")
            .optional(),
        ASSETS,
        VOLATILITY,
        DEBT,
        RATE,
        HORIZON,
        WINDOW,
        FREQUENCY,
        DEBT_IN_WINDOW,
        RATE_IN_WINDOW,
        RETURNS,
        MARKET,
        PREMIUM,
    ],
    outputs: &[&[PD], SHARED_OUTPUTS],
    basis: Basis::Data,
    declared: Vec::new,
    apply: None,
    plan: |plan| match plan.args.choice("method") {
        "kmv" => super::plan(plan, &["equity"]),
        "two_equation" => super::plan(plan, &["equity", "equity_volatility"]),
        _ => super::plan(plan, &["assets", "volatility"]),
    },
    run: |args, context| {
        let needs = if args.choice("method") == "kmv" { Needs::YEAR } else { Needs::LastDay };
        Ok(Rows::compute(args, context, needs, |day| row(args, day)).outputs(args, &["pd"]))
    },
    show,
};

fn row(args: &Args<Value>, day: &Day) -> Result<Row, Reason> {
    let debt = day.now("debt");
    let rate = day.now("rate");
    let horizon = args.number("horizon");
    let ((assets, volatility), reward) = match args.choice("method") {
        "kmv" => {
            let equity = day.equity();
            let owed = day.liability("debt", "rate", horizon);
            let found =
                day.kmv(&mut Call::new(&equity, &owed.debt, &owed.rate, horizon), &equity, &[&owed])?;
            ((found.last_assets(), found.volatility), day.reward(&found.ln_assets))
        }
        "two_equation" => (
            two_equations(day.now("equity"), day.now("equity_volatility"), debt, rate, horizon)
                .ok_or(NOT_CONVERGED)?,
            day.reward(day.logarithms()),
        ),
        _ => ((day.now("assets"), day.now("volatility")), day.reward(day.logarithms())),
    };
    let neutral = distance(assets, debt, rate, volatility, horizon);
    let actual = if reward.is_nan() {
        reward
    } else {
        distance(assets, debt, rate + reward * volatility, volatility, horizon)
    };
    Ok(vec![
        ("asset_value", assets),
        ("asset_volatility", volatility),
        ("distance", neutral),
        ("pd", cdf(-neutral)),
        ("actual_distance", actual),
        ("actual_pd", cdf(-actual)),
    ])
}

fn show(view: &View) -> Presentation {
    let method = format!(
        "A firm defaults if in {} its assets are worth less than `{}`.",
        show::years(view.args.number("horizon")),
        view.args.text("debt")
    );
    show::probabilities(view, "Merton's model", method, &[("Probability", "pd")])
}
