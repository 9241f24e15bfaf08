//! `geske`: default on short debt, or later on long debt.

use super::day::{Day, NOT_CONVERGED, Reason};
use super::rows::{Needs, Row, Rows};
use super::{
    ASSETS, DEBT_IN_WINDOW, EQUITY, FREQUENCY, LONG_DEBT, LONG_RATE, MARKET, MATURITIES, PAPER, PREMIUM,
    RATE, RATE_IN_WINDOW, RETURNS, SHARED_OUTPUTS, SHORT_DEBT, VOLATILITY, WINDOW, show,
};
use crate::base::Problem;
use crate::library::{
    Args, Basis, Context, Form, Kind, Method, OldOutput, Outputs, Param, Presentation, Takes, Value, View,
};
use crate::methods::structural::geske::{Compound, Firm, Pair};

pub static KIND: Kind = Kind {
    name: "geske",
    doc: "Delianedis and Geske's compound option: the probabilities of default on short debt, and on long debt after surviving that.",
    method: Method {
        formula: "short = N(−k1); forward = N2(k1, −k2; −ρ) / N(k1); total = 1 − N2(k1, k2; ρ); ρ = √(T1/T2)",
        source: PAPER,
    },
    options: &[
        Param::new(
            "method",
            Takes::Choice(&["kmv", "book"]),
            "`kmv` iterates on a window of `equity`; `book` takes `assets` and `volatility`.",
        ),
        EQUITY,
        ASSETS,
        VOLATILITY,
        SHORT_DEBT,
        LONG_DEBT,
        MATURITIES,
        RATE,
        LONG_RATE,
        WINDOW,
        FREQUENCY,
        DEBT_IN_WINDOW,
        RATE_IN_WINDOW,
        RETURNS,
        MARKET,
        PREMIUM,
    ],
    outputs: &[
        &[
            OldOutput(
                "pd_total",
                Form::Series,
                "The risk-neutral probability of default at either maturity.",
            ),
            OldOutput("pd_short", Form::Series, "At the first."),
            OldOutput("pd_forward", Form::Series, "At the second, given no default at the first."),
            OldOutput(
                "critical_value",
                Form::Series,
                "The assets below which the firm defaults at the first maturity.",
            ),
            OldOutput("actual_pd_short", Form::Series, "With `market`: `pd_short` at the CAPM drift."),
            OldOutput("actual_pd_forward", Form::Series, "With `market`: `pd_forward` at that drift."),
        ],
        SHARED_OUTPUTS,
    ],
    basis: Basis::Data,
    declared: Vec::new,
    apply: None,
    plan: |plan| {
        super::plan_maturities(plan)?;
        super::plan(
            plan,
            if plan.args.choice("method") == "kmv" { &["equity"] } else { &["assets", "volatility"] },
        )
    },
    run,
    show,
};

/// The firm with the day's debts and rates.
pub(super) fn firm(day: &Day, assets: f64, volatility: f64, maturities: Pair) -> Firm {
    Firm {
        assets,
        volatility,
        debts: ["short_debt", "long_debt"].map(|name| day.now(name)),
        rates: ["rate", "long_rate"].map(|name| day.now(name)),
        maturities,
    }
}

fn row(day: &Day, from_equity: bool, maturities: Pair) -> Result<Row, Reason> {
    let (firm, reward) = if from_equity {
        let equity = day.equity();
        let short = day.liability("short_debt", "rate", maturities[0]);
        let long = day.liability("long_debt", "long_rate", maturities[1]);
        let mut option =
            Compound::new(&equity, [&short.debt, &long.debt], [&short.rate, &long.rate], maturities);
        let found = day.kmv(&mut option, &equity, &[&short, &long])?;
        (firm(day, found.last_assets(), found.volatility, maturities), day.reward(&found.ln_assets))
    } else {
        (firm(day, day.now("assets"), day.now("volatility"), maturities), day.reward(day.logarithms()))
    };
    let critical = Some(firm.critical_value()).filter(|value| value.is_finite()).ok_or(NOT_CONVERGED)?;
    let mut row = vec![
        ("asset_value", firm.assets),
        ("asset_volatility", firm.volatility),
        ("critical_value", critical),
    ];
    let names = [
        ["distance", "pd_short", "pd_forward", "pd_total"],
        ["actual_distance", "actual_pd_short", "actual_pd_forward", "actual_pd"],
    ];
    for (names, excess) in
        names.into_iter().zip([0.0, reward * firm.volatility]).filter(|(_, excess)| !excess.is_nan())
    {
        let found = firm.probabilities(critical, excess);
        row.extend(names.into_iter().zip([found.distance, found.short, found.forward, found.total]));
    }
    Ok(row)
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let maturities = super::maturities(&args.numbers("maturities"))?;
    let from_equity = args.choice("method") == "kmv";
    let needs = if from_equity { Needs::YEAR } else { Needs::LastDay };
    let rows = Rows::compute(args, context, needs, |day| row(day, from_equity, maturities));
    Ok(rows.outputs(
        args,
        &["pd_total", "pd_short", "pd_forward", "critical_value", "actual_pd_short", "actual_pd_forward"],
    ))
}

fn show(view: &View) -> Presentation {
    let years = view.args.numbers("maturities");
    let method = format!(
        "A firm defaults in {} if it cannot refinance its short debt, or in {} if it cannot repay its long debt. The forward probability is that of the second, for a firm that got past the first.",
        show::years(years[0]),
        show::years(years[1])
    );
    show::probabilities(
        view,
        "Delianedis and Geske's model",
        method,
        &[("Total", "pd_total"), ("Short run", "pd_short"), ("Forward", "pd_forward")],
    )
}
