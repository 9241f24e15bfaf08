//! Fitting a model of the variance to each entity's returns, and turning the fits into outputs.

use rayon::prelude::*;

use super::annualised;
use crate::library::{Args, Context, Outputs, Timeline, Troubles, Value};
use crate::methods::spacing::Spacing;
use crate::methods::volatility::quasi::{Coefficient, MOST_PERSISTENT, Unfitted, variances_ahead};
use crate::panel::{Cell, Entity, Series, Table, Track};

/// One entity's fit.
pub struct Fit {
    pub coefficients: Vec<Coefficient>,
    pub log_likelihood: f64,
    /// For each of the last returns: the next one's variance.
    pub next: Vec<f64>,
    /// Likewise the variance to which later ones tend.
    pub long_run: Vec<f64>,
}

impl Fit {
    /// Alpha plus beta.
    fn persistence(&self) -> f64 {
        let terms = self.coefficients.iter().filter(|term| ["alpha", "beta"].contains(&term.term.as_str()));
        terms.map(|term| term.estimate).sum()
    }

    /// For each of the last returns: the mean variance of the `horizon` after it.
    fn means_ahead(&self, horizon: usize) -> Vec<f64> {
        // The mean is linear in the next variance, with the weight that one of 1 has against a long run of 0.
        let weight =
            variances_ahead(1.0, 0.0, self.persistence()).take(horizon).sum::<f64>() / horizon as f64;
        self.next
            .iter()
            .zip(&self.long_run)
            .map(|(next, long_run)| weight * next + (1.0 - weight) * long_run)
            .collect()
    }

    /// The variances after the last return.
    fn path(&self) -> impl Iterator<Item = f64> + use<> {
        let last = self.next.len() - 1;
        variances_ahead(self.next[last], self.long_run[last], self.persistence())
    }
}

/// One entity's returns in the sample.
pub struct Returns<'a> {
    pub entity: &'a Entity,
    pub track: Track,
    pub spacing: Spacing,
}

/// The status in the table of fits, and the warning.
fn explain(why: Unfitted) -> (&'static str, &'static str) {
    match why {
        Unfitted::TooShort => ("too_short", "not fitted, for too few returns"),
        Unfitted::Constant => ("constant", "not fitted, because the returns do not vary"),
        Unfitted::ConstantCovariate => ("constant", "not fitted, because the covariate does not vary"),
        Unfitted::NotConverged => ("not_converged", "there is no result, because the fit did not converge"),
    }
}

/// A series of volatilities, from `variances` of each fit.
fn volatilities(
    args: &Args<Value>,
    fitted: &[(Returns, Fit)],
    variances: impl Fn(&Fit) -> Vec<f64>,
) -> Series {
    let track = |(returns, fit): &(Returns, Fit)| {
        (
            returns.entity.clone(),
            annualised(
                &variances(fit),
                args.series("returns").frequency(),
                returns.track.periods(),
                returns.spacing,
            ),
        )
    };
    Series::new(args.series("returns").frequency(), fitted.iter().map(track))
}

fn forecasts(args: &Args<Value>, fitted: &[(Returns, Fit)], horizon: usize) -> Table {
    let mut rows = Vec::new();
    for (returns, fit) in fitted {
        let origin =
            args.series("returns").frequency().period(returns.track.periods()[returns.track.len() - 1]);
        let spacing = returns.spacing.at(origin.frequency, returns.track.periods(), returns.track.len() - 1);
        for (step, variance) in (1..=horizon).zip(fit.path()) {
            let volatility = (variance * spacing.per_year()).sqrt();
            rows.push(vec![
                returns.entity.into(),
                origin.into(),
                step.into(),
                variance.into(),
                volatility.into(),
            ]);
        }
    }
    Table::new(["entity", "period", "horizon", "variance", "volatility"], rows)
}

fn coefficients(fitted: &[(Returns, Fit)]) -> Table {
    let rows = fitted.iter().flat_map(|(returns, fit)| {
        fit.coefficients.iter().map(|term| {
            vec![
                Cell::from(returns.entity),
                term.term.as_str().into(),
                term.estimate.into(),
                term.std_error.into(),
            ]
        })
    });
    Table::new(["entity", "term", "estimate", "std_error"], rows.collect())
}

/// The shared outputs, and `long_run` if the model has one that moves.
pub fn fit_each(
    args: &Args<Value>,
    context: &mut Context,
    has_long_run: bool,
    fit: impl Fn(&Returns, &mut Troubles) -> Result<Fit, Unfitted> + Sync,
) -> Outputs {
    let series = args.series("returns");
    let frequency = series.frequency();
    let entities = args.entities();
    let task = context.task("entities", entities.len());
    let fit_one = |entity| {
        let track = series.track(entity).within(args.sample(frequency));
        let mut troubles = Troubles::default();
        let timeline = Timeline { entity, frequency, periods: track.periods() };
        let spacing = Spacing::of(frequency, track.periods());
        timeline.check_spacing_around(spacing, &mut troubles);
        timeline.check_returns_move(track.values(), &mut troubles);
        let returns = Returns { entity, spacing, track };
        let result = fit(&returns, &mut troubles);
        task.advance(1);
        (returns, result, troubles)
    };
    let mut troubles = Troubles::default();
    let mut statuses = Vec::new();
    let mut fitted = Vec::new();
    for (returns, result, own) in entities.par_iter().map(fit_one).collect::<Vec<_>>() {
        troubles.extend(own);
        let entity = returns.entity;
        match result {
            Ok(fit) => {
                if fit.persistence() > MOST_PERSISTENT - 1e-9 {
                    troubles.note(
                        "alpha plus beta is at its bound of 1, so shocks to the variance do not fade",
                        entity,
                        None,
                    );
                }
                statuses.push(vec![
                    entity.into(),
                    "ok".into(),
                    fit.next.len().into(),
                    fit.log_likelihood.into(),
                ]);
                fitted.push((returns, fit));
            }
            Err(why) => {
                let (status, reason) = explain(why);
                troubles.warn(reason, entity, None);
                statuses.push(vec![
                    entity.into(),
                    status.into(),
                    returns.track.len().into(),
                    f64::NAN.into(),
                ]);
            }
        }
    }
    troubles.tell(&mut context.notices);

    let mut outputs = Outputs::of("volatility", volatilities(args, &fitted, |fit| fit.next.clone()));
    if has_long_run {
        outputs.add("long_run", volatilities(args, &fitted, |fit| fit.long_run.clone()));
    }
    if args.has("horizon") {
        let horizon = args.count("horizon");
        outputs.add("horizon_volatility", volatilities(args, &fitted, |fit| fit.means_ahead(horizon)));
        outputs.add("forecasts", forecasts(args, &fitted, horizon));
    }
    outputs.add("coefficients", coefficients(&fitted));
    outputs.add("fits", Table::new(["entity", "status", "observations", "log_likelihood"], statuses));
    outputs
}
