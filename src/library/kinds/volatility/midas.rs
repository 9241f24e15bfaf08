//! `garch_midas`: GARCH around a slow component, which follows realised variance or a covariate.

use super::fits::{self, Estimate, FitOutputs, Fits, Returns, Variances};
use super::show::show_fits;
use super::{HORIZON, RETURNS};
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::methods::spacing::Spacing;
use crate::methods::volatility::midas::{self, Driver, MidasFilter};
use crate::methods::volatility::quasi::Unfitted;

options! {
    /// GARCH around a long-run variance that smooths realised variance, or a covariate, for each
    /// entity. Errors are Newey and West's.
    pub struct GarchMidas {
        #[like(RETURNS)]
        returns: Input,
        /// Periods in each realised variance. `auto` is a month of the entity's rows, such as 22
        /// trading days.
        #[within(Domain::periods_from(1))]
        span: CountOrAuto = "auto",
        /// Realised variances, or values of the covariate, in the long-run component. `auto` is a
        /// year of them, such as 252 trading days.
        #[within(Domain::periods_from(2))]
        lags: CountOrAuto = "auto",
        /// A series of any frequency, such as monthly output growth, that drives the long-run
        /// component in place of realised variance. A value counts once its period has ended.
        covariate: Option<OwnFrequency>,
        #[like(HORIZON)]
        horizon: Option<usize>,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct MidasOutputs {
        /// The annualised volatility of the next period, as forecast in each.
        volatility: Series,
        /// The volatility of the long-run component alone.
        long_run: Series,
        details: FitOutputs,
    }
}

pub struct Filter {
    midas: MidasFilter,
    /// Without a covariate, the periods in each realised variance.
    span: usize,
}

impl Model for GarchMidas {
    const NAME: &str = "garch_midas";
    const METHOD: Method = Method {
        formula: "r = μ + √(τg) z; g = 1 − α − β + α (r(−1) − μ)²/τ + β g(−1); τ = m + θ Σ φ(k; w) RV(−k), or exp(m + θ Σ φ(k; w) X(−k))",
        source: "Engle, Ghysels and Sohn (2008), as in Banque centrale du Luxembourg working paper 65",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = Fits<Filter>;
    type Outputs = MidasOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.covariate.is_some() && !options.span.is_auto {
            let message = "with a `covariate` there is no realised variance, and so no `span`";
            return Err(Problem::new(Code::ConflictingKeys, message)
                .help("remove one of them")
                .at(Self::KEYS.span));
        }
        fits::plan(options.horizon.is_some(), plan);
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<Self::Fit, Problem> {
        Ok(Fits::of(
            &self.returns,
            &self.scope,
            context,
            |returns, troubles| {
                let span = self.span.given().unwrap_or(returns.spacing.month());
                let driver_spacing = match &self.covariate {
                    Some(covariate) => check_covariate(covariate, returns, troubles)?,
                    None => returns.spacing,
                };
                let lags = self.lags.given().unwrap_or(driver_spacing.year().max(2));
                let fit = self.with_driver(returns, span, |driver| {
                    midas::fit(returns.track.values(), driver, lags)
                })?;
                Ok(Estimate {
                    coefficients: fit.coefficients,
                    log_likelihood: fit.log_likelihood,
                    observations: fit.observations,
                    filter: Filter {
                        midas: fit.filter,
                        span,
                    },
                })
            },
        ))
    }

    fn apply(&self, fit: &Self::Fit, context: &mut Context) -> Result<MidasOutputs, Problem> {
        let found = fit.apply(
            &self.returns,
            &self.scope,
            self.horizon,
            context,
            |filter, returns| {
                let forecasts = self.with_driver(returns, filter.span, |driver| {
                    filter.midas.forecasts(returns.track.values(), driver)
                });
                Variances {
                    next: forecasts.iter().map(|forecast| forecast.total).collect(),
                    long_run: forecasts.iter().map(|forecast| forecast.long_run).collect(),
                }
            },
        );
        Ok(MidasOutputs {
            volatility: found.volatility,
            long_run: found.long_run,
            details: found.details,
        })
    }

    fn counted(_: &Self::Outputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &MidasOutputs, view: &View) -> Presentation {
        let driver = (self.covariate.as_ref()).map_or(Text::new(), |covariate| {
            say!(
                "volatility-which-follows-covariate",
                covariate = covariate.text
            )
        });
        let method = say!("volatility-moves-day-day", driver);
        let lines = [
            (say!("total"), &outputs.volatility),
            (say!("long-run"), &outputs.long_run),
        ];
        let blocks = show_fits(
            method,
            &self.returns,
            self.horizon,
            &lines,
            &outputs.details,
            view,
        );
        Presentation::new(say!("volatility-garch-midas"), None, blocks)
    }
}

impl GarchMidas {
    fn with_driver<T>(&self, returns: &Returns, span: usize, then: impl FnOnce(Driver) -> T) -> T {
        let Some(covariate) = &self.covariate else {
            return then(Driver::Realised { span });
        };
        let track = covariate.track(&returns.entity);
        let out_by = |period: &i32| {
            track
                .positions(i32::MIN..=ended_by(covariate, returns, *period).index)
                .len()
        };
        let known: Vec<usize> = returns.track.periods().iter().map(out_by).collect();
        then(Driver::Covariate {
            values: track.values(),
            known: &known,
        })
    }
}

/// The covariate's last period that has ended with this one of the returns.
fn ended_by(covariate: &Series, returns: &Returns, period: i32) -> Period {
    covariate
        .frequency()
        .ended_by(returns.frequency.period(period).last_day())
}

/// Its spacing up to the last return.
fn check_covariate(
    covariate: &Series,
    returns: &Returns,
    troubles: &mut Troubles,
) -> Result<Spacing, Unfitted> {
    let entity = &returns.entity;
    let frequency = covariate.frequency();
    let last_ended = ended_by(
        covariate,
        returns,
        *returns.track.periods().last().ok_or(Unfitted::TooShort)?,
    );
    let track = covariate.track(entity);
    let periods = &track.periods()[track.positions(i32::MIN..=last_ended.index)];
    let Some(&last) = periods.last() else {
        troubles.warn(say!("volatility-no-covariate"), entity, None);
        return Err(Unfitted::TooShort);
    };
    let spacing = Spacing::of(frequency, periods);
    if spacing.step(frequency) == 1 {
        let timeline = Timeline::new(entity, frequency, periods);
        timeline.warn_of_holes(say!("volatility-lags-covariate-step"), troubles);
    }
    let days_late = last_ended.last_day().0 - frequency.period(last).last_day().0;
    if f64::from(days_late) > (3.0 * 365.0 / spacing.per_year()).max(31.0) {
        let reason = say!("volatility-covariate-ends-before");
        troubles.warn_over(reason, entity, frequency.period(last + 1), last_ended);
    }
    Ok(spacing)
}
