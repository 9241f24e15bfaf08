//! `garch`: a variance that depends on the last one and on the last surprise.

use super::fits::{self, Estimate, FitOutputs, Fits, Variances};
use super::show::show_fits;
use super::{HORIZON, RETURNS};
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::methods::volatility::garch::{self, GarchDesign, GarchFilter};

choices! {
    pub enum Mean {
        Constant = "constant",
        Zero = "zero",
    }
}

options! {
    /// GARCH(1,1) with an autoregressive mean for each entity, by Gaussian quasi-likelihood with
    /// sandwich errors.
    pub struct Garch {
        #[like(RETURNS)]
        returns: Input,
        /// Lags in the mean.
        #[within(Domain::whole(0, garch::MOST_LAGS))]
        ar: usize = "0",
        /// Whether the mean has a constant.
        mean: Mean = Mean::Constant.name(),
        /// Whether a fall weighs `gamma` more than a rise, as in Glosten, Jagannathan and Runkle (1993).
        asymmetry: bool = "false",
        #[like(HORIZON)]
        horizon: Option<usize>,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct GarchOutputs {
        /// The annualised volatility of the next period, as forecast in each.
        volatility: Series,
        details: FitOutputs,
    }
}

impl Model for Garch {
    const NAME: &str = "garch";
    const METHOD: Method = Method {
        formula: "r = μ + Σ φ(i) r(−i) + e; h = ω + α e(−1)² + β h(−1)",
        source: "Bollerslev (1986), started as in Fiorentini, Calzolari and Panattoni (1996)",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = Fits<GarchFilter>;
    type Outputs = GarchOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        fits::plan(options.horizon.is_some(), plan);
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<Self::Fit, Problem> {
        let design = GarchDesign {
            has_constant: self.mean == Mean::Constant,
            lags: self.ar,
            with_errors: true,
        };
        Ok(Fits::of(
            &self.returns,
            &self.scope,
            context,
            |returns, _| {
                let fit = if self.asymmetry {
                    garch::fit_asymmetric
                } else {
                    garch::fit
                };
                let fit = fit(returns.track.values(), design)?;
                Ok(Estimate {
                    coefficients: fit.coefficients,
                    log_likelihood: fit.log_likelihood,
                    observations: fit.observations,
                    filter: fit.filter,
                })
            },
        ))
    }

    fn apply(&self, fit: &Self::Fit, context: &mut Context) -> Result<GarchOutputs, Problem> {
        let found = fit.apply(
            &self.returns,
            &self.scope,
            self.horizon,
            context,
            |filter, returns| {
                let (residuals, variances) = filter.run(returns.track.values());
                Variances {
                    next: variances.into_iter().skip(1).collect(),
                    long_run: vec![filter.long_run(); residuals.len()],
                }
            },
        );
        Ok(GarchOutputs {
            volatility: found.volatility,
            details: found.details,
        })
    }

    fn counted(_: &Self::Outputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &GarchOutputs, view: &View) -> Presentation {
        let method = say!("volatility-period-variance-depends");
        let lines = [(say!("volatility"), &outputs.volatility)];
        let blocks = show_fits(
            method,
            &self.returns,
            self.horizon,
            &lines,
            &outputs.details,
            view,
        );
        Presentation::new(say!("volatility-by-garch"), None, blocks)
    }
}
