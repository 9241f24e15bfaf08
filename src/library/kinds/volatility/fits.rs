//! Fitting a model of the variance to each entity's returns, and turning the fits into outputs.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use rayon::prelude::*;

use super::annualised;
use crate::library::prelude::*;
use crate::methods::spacing::Spacing;
use crate::methods::volatility::quasi::{Coefficient, MOST_PERSISTENT, Unfitted, variances_ahead};

row! {
    pub struct VarianceForecast {
        entity: Entity,
        period: Period,
        horizon: usize,
        variance: f64,
        /// The annualised root of the variance.
        volatility: f64,
    }
}

row! {
    pub struct EntityCoefficient {
        entity: Entity,
        term: String,
        estimate: f64,
        std_error: f64,
    }
}

row! {
    pub struct FitStatus {
        entity: Entity,
        /// `ok`, `too_short`, `constant` or `not_converged`.
        status: &'static str,
        observations: usize,
        log_likelihood: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct FitOutputs {
        /// With `horizon`: the annualised root of the mean variance over that many periods, as
        /// forecast in each.
        #[since("0.3.0")]
        horizon_volatility: Option<Series>,
        /// With `horizon`: the variance of each step after each entity's last period.
        #[since("0.3.0")]
        forecasts: Option<Rows<VarianceForecast>>,
        /// Each entity's estimates and their standard errors. One on a bound has none.
        coefficients: Rows<EntityCoefficient>,
        /// How each entity's fit went.
        fits: Rows<FitStatus>,
    }
}

pub fn plan(has_horizon: bool, plan: &mut Plan) {
    if !has_horizon {
        plan.omit(&[
            FitOutputs::KEYS.horizon_volatility,
            FitOutputs::KEYS.forecasts,
        ]);
    }
}

/// One entity's returns in the sample.
pub struct Returns {
    pub entity: Entity,
    pub frequency: Frequency,
    pub track: Track,
    pub spacing: Spacing,
}

impl Returns {
    fn of(entity: &Entity, returns: &Series, scope: &Scope) -> Self {
        let frequency = returns.frequency();
        let track = returns.track(entity).within(scope.sample(frequency));
        Self {
            entity: entity.clone(),
            frequency,
            spacing: Spacing::of(frequency, track.periods()),
            track,
        }
    }
}

/// One entity's fit, with the filter `F` that gives its variances.
pub struct Estimate<F> {
    pub coefficients: Vec<Coefficient>,
    pub log_likelihood: f64,
    pub observations: usize,
    pub filter: F,
}

impl<F> Estimate<F> {
    /// Alpha plus beta, and half of any gamma.
    fn persistence(&self) -> f64 {
        let part = |term: &Coefficient| match term.term.as_str() {
            "alpha" | "beta" => Some(term.estimate),
            "gamma" => Some(term.estimate / 2.0),
            _ => None,
        };
        self.coefficients.iter().filter_map(part).sum()
    }
}

/// As forecast after each of the last returns.
pub struct Variances {
    /// Of the next return.
    pub next: Vec<f64>,
    /// What later ones tend to.
    pub long_run: Vec<f64>,
}

/// One entity's returns, run through its filter.
struct Path {
    returns: Returns,
    variances: Variances,
    persistence: f64,
}

impl Path {
    /// For each of the last returns: the mean variance of the `horizon` after it.
    fn means_ahead(&self, horizon: usize) -> Vec<f64> {
        // The mean is linear in the next variance, with the weight that one of 1 has against a long run of 0.
        let weight = variances_ahead(1.0, 0.0, self.persistence)
            .take(horizon)
            .sum::<f64>()
            / horizon as f64;
        let Variances { next, long_run } = &self.variances;
        next.iter()
            .zip(long_run)
            .map(|(next, long_run)| weight * next + (1.0 - weight) * long_run)
            .collect()
    }

    /// From the last return.
    fn forecasts(&self, horizon: usize) -> impl Iterator<Item = VarianceForecast> {
        let Returns {
            entity,
            frequency,
            track,
            spacing,
        } = &self.returns;
        let last_row = track.len() - 1;
        let per_year = spacing.at(*frequency, track.periods(), last_row).per_year();
        let last = self.variances.next.len() - 1;
        let path = variances_ahead(
            self.variances.next[last],
            self.variances.long_run[last],
            self.persistence,
        );
        (1..=horizon)
            .zip(path)
            .map(move |(horizon, variance)| VarianceForecast {
                entity: entity.clone(),
                period: frequency.period(track.periods()[last_row]),
                horizon,
                variance,
                volatility: (variance * per_year).sqrt(),
            })
    }
}

/// The status in the table of fits, and the warning.
fn explain(why: Unfitted) -> (&'static str, Text) {
    match why {
        Unfitted::TooShort => ("too_short", say!("volatility-not-fitted-too")),
        Unfitted::Constant => ("constant", say!("volatility-not-fitted-because")),
        Unfitted::ConstantCovariate => {
            ("constant", say!("volatility-not-fitted-because-covariate"))
        }
        Unfitted::NotConverged => ("not_converged", say!("srisk-no-result-because")),
    }
}

pub struct Fits<F> {
    estimates: IndexMap<Entity, Estimate<F>>,
    statuses: Vec<FitStatus>,
}

/// What the fits give on some returns.
pub struct Volatilities {
    pub volatility: Series,
    pub long_run: Series,
    pub details: FitOutputs,
}

impl<F: Send + Sync> Fits<F> {
    pub fn of(
        returns: &Input,
        scope: &Scope,
        context: &mut Context,
        fit: impl Fn(&Returns, &mut Troubles) -> Result<Estimate<F>, Unfitted> + Sync,
    ) -> Self {
        let entities = scope.entities();
        let task = context.task("entities", entities.len());
        let fit_one = |entity| {
            let own = Returns::of(entity, returns, scope);
            let mut troubles = Troubles::default();
            let timeline = Timeline::new(entity, own.frequency, own.track.periods());
            timeline.check_spacing_around(own.spacing, &mut troubles);
            timeline.check_returns("returns", own.track.values(), &mut troubles);
            let result = fit(&own, &mut troubles);
            task.advance(1);
            (own, result, troubles)
        };
        let mut troubles = Troubles::default();
        let mut fits = Self {
            estimates: IndexMap::new(),
            statuses: Vec::new(),
        };
        for (Returns { entity, track, .. }, result, own) in entities
            .par_iter()
            .map(fit_one)
            .panic_fuse()
            .collect::<Vec<_>>()
        {
            troubles.extend(own);
            match result {
                Ok(estimate) => {
                    if estimate.persistence() > MOST_PERSISTENT - 1e-9 {
                        let reason = say!("volatility-alpha-plus-beta");
                        troubles.note(reason, &entity, None);
                    }
                    let Estimate {
                        observations,
                        log_likelihood,
                        ..
                    } = estimate;
                    fits.estimates.insert(entity.clone(), estimate);
                    fits.statuses.push(FitStatus {
                        entity,
                        status: "ok",
                        observations,
                        log_likelihood,
                    });
                }
                Err(why) => {
                    let (status, reason) = explain(why);
                    troubles.warn(reason, &entity, None);
                    fits.statuses.push(FitStatus {
                        entity,
                        status,
                        observations: track.len(),
                        log_likelihood: f64::NAN,
                    });
                }
            }
        }
        troubles.tell(&mut context.notices);
        fits
    }

    /// Runs each entity's `filter` on its returns.
    pub fn apply(
        &self,
        returns: &Input,
        scope: &Scope,
        horizon: Option<usize>,
        context: &mut Context,
        filter: impl Fn(&F, &Returns) -> Variances + Sync,
    ) -> Volatilities {
        let entities = scope.entities();
        let was_tried: BTreeSet<&Entity> = self.statuses.iter().map(|row| &row.entity).collect();
        let mut troubles = Troubles::default();
        for entity in entities.iter().filter(|entity| !was_tried.contains(entity)) {
            troubles.warn(say!("firms-no-result-because"), entity, None);
        }
        troubles.tell(&mut context.notices);

        let path = |entity: &Entity| {
            let estimate = self.estimates.get(entity)?;
            let returns = Returns::of(entity, returns, scope);
            let variances = filter(&estimate.filter, &returns);
            (!variances.next.is_empty()).then(|| Path {
                returns,
                variances,
                persistence: estimate.persistence(),
            })
        };
        let paths: Vec<Path> = entities.par_iter().filter_map(path).collect();
        let series = |variances: &dyn Fn(&Path) -> Vec<f64>| {
            let track = |path: &Path| {
                let Returns {
                    entity,
                    frequency,
                    track,
                    spacing,
                } = &path.returns;
                (
                    entity.clone(),
                    annualised(&variances(path), *frequency, track.periods(), *spacing),
                )
            };
            Series::new(returns.frequency(), paths.iter().map(track))
        };
        Volatilities {
            volatility: series(&|path| path.variances.next.clone()),
            long_run: series(&|path| path.variances.long_run.clone()),
            details: FitOutputs {
                horizon_volatility: horizon
                    .map(|horizon| series(&|path| path.means_ahead(horizon))),
                forecasts: horizon.map(|horizon| {
                    paths
                        .iter()
                        .flat_map(|path| path.forecasts(horizon))
                        .collect()
                }),
                coefficients: self.coefficients(),
                fits: self.statuses.clone().into(),
            },
        }
    }

    fn coefficients(&self) -> Rows<EntityCoefficient> {
        let mut rows = Vec::new();
        for (entity, estimate) in &self.estimates {
            rows.extend(estimate.coefficients.iter().cloned().map(
                |Coefficient {
                     term,
                     estimate,
                     std_error,
                 }| EntityCoefficient {
                    entity: entity.clone(),
                    term,
                    estimate,
                    std_error,
                },
            ));
        }
        rows.into()
    }
}
