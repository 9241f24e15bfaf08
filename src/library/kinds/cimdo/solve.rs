//! Solving each period's system.

use rayon::prelude::*;

use super::system::System;
use super::{Cimdo, Distribution, RouteChoice};
use crate::library::{Context, Troubles};
use crate::math::matrix::Matrix;
use crate::math::nearest::nearest_correlation;
use crate::math::student::Student;
use crate::methods::cimdo::{self, Effort, MOST_LISTED, PointSets, Posterior, Prior, Route};
use crate::panel::Entity;

/// A standard error past this is too large to trust.
const UNTRUSTED: f64 = 0.02;

/// One period's system with its prior and its posterior.
pub struct Solved {
    pub system: System,
    /// The correlation before any repair.
    pub observed: Matrix,
    pub prior: Prior,
    pub posterior: Posterior,
}

fn solve(model: &Cimdo, system: System, effort: Effort) -> Result<Solved, &'static str> {
    let size = system.members.len();
    let observed = match model.correlation {
        Some(constant) => Matrix::from_fn(size, size, |i, j| if i == j { 1.0 } else { constant }),
        None => system.observed_correlation(),
    };
    let correlation = match model.correlation {
        Some(0.0..) => observed.clone(),
        _ => nearest_correlation(&observed, model.min_eigenvalue)
            .ok_or("there is no result, because the correlation could not be repaired")?,
    };
    let student =
        (model.prior == Distribution::Student).then_some(Student(model.degrees_of_freedom));
    let thresholds = system
        .members
        .iter()
        .map(|member| Prior::threshold(member.mean_pd, student))
        .collect();
    let prior = Prior {
        correlation,
        thresholds,
        student,
    };
    let route = match model.correlation {
        _ if model.route == RouteChoice::Sampling => Route::Sampling,
        Some(constant @ 0.0..) => Route::OneFactor(constant),
        _ if size <= MOST_LISTED => Route::Listing,
        _ => Route::Sampling,
    };
    let pds: Vec<f64> = system.members.iter().map(|member| member.pd).collect();
    let posterior = cimdo::posterior(&prior, &pds, route, effort).ok_or(
        "there is no result, because no tilt of the prior was found that gives these probabilities",
    )?;
    Ok(Solved {
        system,
        observed,
        prior,
        posterior,
    })
}

fn check(model: &Cimdo, solved: &Solved, troubles: &mut Troubles) {
    let any = Entity::any();
    let period = Some(solved.system.period);
    if model
        .window
        .is_some_and(|window| window <= solved.prior.size())
    {
        let reason = "with no more returns than members the correlation is singular, and `min_eigenvalue` \
                      then moves the measures, often by 10-20%; lengthen `window` or try other values";
        troubles.warn(reason, &any, period);
    } else if solved.observed != solved.prior.correlation {
        troubles.note(
            "the correlation had an eigenvalue below `min_eigenvalue`, and was repaired",
            &any,
            period,
        );
    }
    if solved.posterior.largest_error() > UNTRUSTED {
        let reason = "a standard error of FSI, FSF or PAO is above 2%, too large to trust; raise `draws` \
                      or `min_eigenvalue`";
        troubles.warn(reason, &any, period);
    } else if solved.posterior.errors.jpod > 0.25 * solved.posterior.measures.jpod {
        let reason = "the standard error of JPoD is above a quarter of it, so read only its order of magnitude";
        troubles.note(reason, &any, period);
    }
}

/// Those that have a solution. No period stops another.
pub fn all(
    model: &Cimdo,
    systems: Vec<System>,
    context: &Context,
    troubles: &mut Troubles,
) -> Vec<Solved> {
    let task = context.task("periods", systems.len());
    let effort = Effort {
        tolerance: model.tolerance,
        most_draws: model.draws,
        seed: context.seed,
        points: &PointSets::new(context.seed),
    };
    let solve_one = |system: System| {
        let result = (system.period, solve(model, system, effort));
        task.advance(1);
        result
    };
    let mut all = Vec::new();
    for (period, result) in systems
        .into_par_iter()
        .with_max_len(1)
        .map(solve_one)
        .panic_fuse()
        .collect::<Vec<_>>()
    {
        match result {
            Ok(solved) => {
                check(model, &solved, troubles);
                all.push(solved);
            }
            Err(reason) => troubles.warn(reason, &Entity::any(), Some(period)),
        }
    }
    all
}
