//! `garch_midas`: GARCH around a slow component, which follows realised variance or a covariate.

use super::fits::{Fit, Returns, fit_each};
use super::show::show_fits;
use super::{HORIZON, OUTPUTS, RETURNS};
use crate::base::{Code, Problem};
use crate::library::{
    Args, Basis, Context, Domain, Form, Kind, Method, OldOutput, Outputs, Param, Plan, Presentation, Role,
    Takes, Timeline, Troubles, Value, View,
};
use crate::methods::spacing::Spacing;
use crate::methods::volatility::midas::{self, Driver, Midas};
use crate::methods::volatility::quasi::Unfitted;

pub static KIND: Kind = Kind {
    name: "garch_midas",
    doc: "GARCH around a long-run variance that smooths realised variance, or a covariate, for each entity. Errors are Newey and West's.",
    method: Method {
        formula: "r = μ + √(τg) z; g = 1 − α − β + α (r(−1) − μ)²/τ + β g(−1); τ = m + θ Σ φ(k; w) RV(−k), or exp(m + θ Σ φ(k; w) X(−k))",
        source: "Engle, Ghysels and Sohn (2008), as in Banque centrale du Luxembourg working paper 65",
    },
    options: &[
        RETURNS,
        Param::new(
            "span",
            Takes::CountOrAuto(Domain::periods_from(1)),
            "Periods in each realised variance. `auto` is a month of the entity's rows, such as 22 trading days.",
        )
        .or("auto"),
        Param::new(
            "lags",
            Takes::CountOrAuto(Domain::periods_from(2)),
            "Realised variances, or values of the covariate, in the long-run component. `auto` is a year of them, such as 252 trading days.",
        )
        .or("auto"),
        Param::new(
            "covariate",
            Takes::Series,
            "A series of any frequency, such as monthly output growth, that drives the long-run component in place of realised variance. A value counts once its period has ended.",
        )
        .role(Role::OwnFrequency)
        .optional(),
        HORIZON,
    ],
    outputs: &[OUTPUTS, &[OldOutput("long_run", Form::Series, "The volatility of the long-run component alone.")]],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run,
    show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    if plan.args.has("covariate") && !plan.args.is_auto("span") {
        return Err(Problem::new(
            Code::ConflictingKeys,
            "with a `covariate` there is no realised variance, and so no `span`",
        )
        .help("remove one of them")
        .at("span"));
    }
    super::plan(plan)
}

fn lags(args: &Args<Value>, spacing: Spacing) -> usize {
    args.given_count("lags").unwrap_or(spacing.year().max(2))
}

fn fit_with_covariate(
    args: &Args<Value>,
    returns: &Returns,
    troubles: &mut Troubles,
) -> Result<Midas, Unfitted> {
    let frequency = args.series("covariate").frequency();
    let ended_by =
        |period: &i32| frequency.ended_by(args.series("returns").frequency().period(*period).last_day());
    let last_ended = ended_by(returns.track.periods().last().ok_or(Unfitted::TooShort)?);
    let covariate = args.series("covariate").track(returns.entity).within(i32::MIN..=last_ended.index);
    let Some(&last) = covariate.periods().last() else {
        troubles.warn("there is no `covariate`", returns.entity, None);
        return Err(Unfitted::TooShort);
    };
    let spacing = Spacing::of(frequency, covariate.periods());
    let timeline = Timeline { entity: returns.entity, frequency, periods: covariate.periods() };
    if spacing.step(frequency) == 1 {
        timeline.warn_of_holes("the lags of `covariate` step over its holes", troubles);
    }
    let days_late = last_ended.last_day().0 - frequency.period(last).last_day().0;
    if f64::from(days_late) > (3.0 * 365.0 / spacing.per_year()).max(31.0) {
        let reason = "`covariate` ends before the returns, so the long-run component stands still";
        troubles.warn_over(reason, returns.entity, frequency.period(last + 1), last_ended);
    }
    let out_by = |period: &i32| covariate.positions(i32::MIN..=ended_by(period).index).len();
    let known: Vec<usize> = returns.track.periods().iter().map(out_by).collect();
    midas::fit(
        returns.track.values(),
        Driver::Covariate { values: covariate.values(), known: &known },
        lags(args, spacing),
    )
}

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    Ok(fit_each(args, context, true, |returns, troubles| {
        let fit = if args.has("covariate") {
            fit_with_covariate(args, returns, troubles)?
        } else {
            let span = args.given_count("span").unwrap_or(returns.spacing.month());
            midas::fit(returns.track.values(), Driver::Realised { span }, lags(args, returns.spacing))?
        };
        Ok(Fit {
            next: fit.forecasts.iter().map(|forecast| forecast.total).collect(),
            long_run: fit.forecasts.iter().map(|forecast| forecast.long_run).collect(),
            coefficients: fit.coefficients,
            log_likelihood: fit.log_likelihood,
        })
    }))
}

fn show(view: &View) -> Presentation {
    let driver = match view.args.has("covariate") {
        true => format!(", which follows `{}`", view.args.text("covariate")),
        false => String::new(),
    };
    let method = format!("Volatility moves from day to day around a slow, long-run component{driver}.");
    show_fits(view, "GARCH-MIDAS", &method, &[("Total", "volatility"), ("Long run", "long_run")])
}
