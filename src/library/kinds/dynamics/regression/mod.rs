//! `regression`: least squares, and a projection that iterates on the target's own lags.

mod estimates;
mod show;

use std::sync::Arc;

use self::estimates::{Coefficient, Diagnostic, LongRun, PeriodEffect, RegressionFit, UnitEffect};
use super::paths::{self, Dynamics, FROM, MOST_OWN_LAGS, Paths};
use super::terms::{self, EFFECTS, ERRORS, Effects, ErrorKind, Estimator, HAC_LAGS, Terms};
use crate::library::kinds::outside::{self, Extrapolation};
use crate::library::kinds::scores;
use crate::library::prelude::*;
use crate::library::{Explained, OwnLags};

options! {
    /// Least squares on one series or a panel, which may have keys. With own lags, `projection` carries the target on
    /// for as long as the predictors last, so that a `scenario` builds up through time.
    pub struct Regression {
        /// The series to explain.
        target: Explained,
        /// The series that explain it.
        predictors: Predictors = "[]",
        /// Periods by which every predictor is lagged.
        lag: i32 = "0",
        /// How many of the target's own last values are predictors too.
        #[within(Domain::whole(0, MOST_OWN_LAGS))]
        own_lags: OwnLags = "0",
        /// Each row's weight in the sum of squares. A row with none, or with zero, is left out.
        weights: Option<Input>,
        #[like(EFFECTS)]
        effects: Effects,
        #[like(ERRORS)]
        errors: ErrorKind,
        #[like(HAC_LAGS)]
        hac_lags: Option<usize>,
        #[like(FROM)]
        from: Option<PeriodRange>,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct RegressionOutputs {
        /// The target up to each unit's last value. After that, or from `from`, it iterates on its own lags, wherever
        /// the predictors exist.
        projection: Series,
        /// With the observed lags.
        fitted: Series,
        /// The target less `fitted`.
        residual: Series,
        /// The predictors, the target's lags as `own_lag_1` and so on, and the `intercept` where there is one.
        coefficients: Rows<Coefficient>,
        /// Each slope over one less the sum of the own lags.
        long_run: Rows<LongRun>,
        /// With `fixed` and `two_way`: each unit's intercept.
        effects: Option<Rows<UnitEffect>>,
        /// With `two_way`. Their mean is zero, which is the effect of any other period.
        period_effects: Option<Rows<PeriodEffect>>,
        /// Tests of the residuals, and how much each predictor overlaps with the others.
        diagnostics: Rows<Diagnostic>,
        /// Each predictor behind a projected value that is over one standard deviation outside the range of the fit's rows.
        outside: Rows<Extrapolation>,
        /// The rows of the fit.
        observations: usize,
        /// Of the target itself, so the effects count as explaining it.
        r_squared: f64,
        /// Of what the intercepts and effects leave of the target.
        r_squared_within: f64,
        /// The residuals' standard deviation, dividing by the rows less the coefficients.
        sigma: f64,
        /// Minus twice the Gaussian log likelihood, plus twice the coefficients.
        aic: f64,
        /// Likewise, with the logarithm of the rows in place of 2.
        bic: f64,
        paths: Unlisted<Paths>,
        dynamics: Unlisted<Arc<Dynamics>>,
    }
}

impl Regression {
    fn estimator(&self) -> Estimator {
        Estimator {
            effects: self.effects,
            errors: self.errors,
            hac_lags: self.hac_lags,
        }
    }

    fn units(&self) -> Vec<Entity> {
        terms::units(
            &self.target,
            self.predictors.iter().map(|listed| &listed.series),
            &self.scope,
        )
    }
}

impl Model for Regression {
    const NAME: &str = "regression";
    const METHOD: Method = Method {
        formula: "y(t) = effects + β′x(t − lag) + Σ ρ(j) y(t − j) + e(t)",
        source: "",
    };
    const BASIS: Basis = Basis::InSample;
    const TAKES_KEYS: bool = true;

    type Fit = RegressionFit;
    type Outputs = RegressionOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.predictors.is_empty() && options.own_lags == Some(0) {
            return Err(Problem::new(
                Code::MissingKey,
                "a regression needs `predictors` or `own_lags`",
            )
            .help("write `predictors: [x]`"));
        }
        if options.from.is_some_and(|from| from.first != from.last) {
            return Err(Problem::new(Code::InvalidValue, "`from` is one period")
                .help("write `from: 2026Q1`")
                .at(Self::KEYS.from));
        }
        match options.effects {
            Effects::Pooled | Effects::Separate => plan.omit(&[
                RegressionOutputs::KEYS.effects,
                RegressionOutputs::KEYS.period_effects,
            ]),
            Effects::Fixed => plan.omit(&[RegressionOutputs::KEYS.period_effects]),
            Effects::TwoWay => {}
        }
        Estimator::plan(options.effects, options.errors, &options.target, plan)
    }

    fn fit(&self, context: &mut Context) -> Result<RegressionFit, Problem> {
        let predictors = scores::distinct(&self.predictors, &[], &mut context.notices);
        let lagged = predictors
            .iter()
            .map(|listed| paths::lagged(listed, self.lag));
        let terms = Terms {
            target: &self.target.text,
            outcome: &self.target,
            regressors: &lagged
                .chain(paths::own_lags(&self.target, *self.own_lags))
                .collect::<Vec<_>>(),
            weights: self.weights.as_ref().map(Input::weights).transpose()?,
            units: &self.units(),
            lead_in: (*self.own_lags).max(self.lag as usize),
            scope: &self.scope,
            estimator: self.estimator(),
            option: Self::KEYS.predictors,
        };
        RegressionFit::of(&terms, *self.own_lags, context)
    }

    fn apply(
        &self,
        fit: &RegressionFit,
        context: &mut Context,
    ) -> Result<RegressionOutputs, Problem> {
        with_labels(&fit.equations.labels, &[&self.predictors])?;
        let dynamics = Dynamics::new(
            fit.equations.clone(),
            &self.target,
            &[&self.predictors],
            self.lag,
            self.units(),
        );
        if self.effects != Effects::Pooled {
            let is_new = |unit: &&Entity| {
                !fit.equations.by_unit.contains_key(unit) && !fit.offered.contains(unit)
            };
            let units = some_of(dynamics.units.iter().filter(is_new));
            if !units.is_empty() {
                context.notices.warn(say!("regression-not-in-fit", units));
            }
        }
        let (fitted, residual) = dynamics.one_step();
        let paths = dynamics.paths(self.from, &mut context.notices);
        let supports = fit
            .supports
            .iter()
            .map(|support| (support, &dynamics.predictors[&support.label]));
        Ok(RegressionOutputs {
            projection: paths.projection.clone(),
            fitted,
            residual,
            coefficients: fit.coefficients.clone(),
            long_run: fit.long_run.clone(),
            effects: matches!(self.effects, Effects::Fixed | Effects::TwoWay)
                .then(|| fit.unit_effects()),
            period_effects: (self.effects == Effects::TwoWay)
                .then(|| fit.period_effects(self.target.frequency())),
            diagnostics: fit.diagnostics.clone(),
            outside: outside::check_results(
                say!("regression-projected-values"),
                &paths.projected,
                supports,
                &mut context.notices,
            ),
            observations: fit.totals.rows,
            r_squared: fit.totals.r_squared(),
            r_squared_within: fit.totals.r_squared_within(),
            sigma: fit.totals.sigma(),
            aic: fit.totals.aic(),
            bic: fit.totals.bic(),
            paths: Unlisted(paths),
            dynamics: Unlisted(Arc::new(dynamics)),
        })
    }

    fn offers(outputs: &RegressionOutputs) -> Offers {
        Offers {
            dynamics: Some(outputs.dynamics.0.clone()),
            ..Offers::default()
        }
    }

    fn show(&self, outputs: &RegressionOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}
