//! `garch`: a variance that depends on the last one and on the last surprise.

use super::fits::{Fit, fit_each};
use super::show::show_fits;
use super::{HORIZON, OUTPUTS, RETURNS};
use crate::base::Problem;
use crate::library::{Args, Basis, Context, Domain, Kind, Method, Outputs, Param, Takes, Value};
use crate::methods::volatility::garch;

pub static KIND: Kind = Kind {
    name: "garch",
    doc: "GARCH(1,1) with an autoregressive mean for each entity, by Gaussian quasi-likelihood with sandwich errors.",
    method: Method {
        formula: "r = μ + Σ φ(i) r(−i) + e; h = ω + α e(−1)² + β h(−1)",
        source: "Bollerslev (1986), started as in Fiorentini, Calzolari and Panattoni (1996)",
    },
    options: &[
        RETURNS,
        Param::new("ar", Takes::Number(Domain::whole(0, garch::MOST_LAGS)), "Lags in the mean.").or("0"),
        Param::new("mean", Takes::Choice(&["constant", "zero"]), "Whether the mean has a constant."),
        HORIZON,
    ],
    outputs: &[OUTPUTS],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan: super::plan,
    run,
    show: |view| {
        show_fits(
            view,
            "GARCH",
            "Each period's variance depends on the last one's and on the last surprise.",
            &[("Volatility", "volatility")],
        )
    },
};

fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let design = garch::Design {
        has_constant: args.choice("mean") == "constant",
        lags: args.count("ar"),
        with_errors: true,
    };
    Ok(fit_each(args, context, false, |returns, _| {
        let fit = garch::fit(returns.track.values(), design)?;
        let [omega, alpha, beta] = fit.variance_terms();
        Ok(Fit {
            next: fit.variances[1..].to_vec(),
            long_run: vec![omega / (1.0 - (alpha + beta)); fit.residuals.len()],
            coefficients: fit.coefficients,
            log_likelihood: fit.log_likelihood,
        })
    }))
}
