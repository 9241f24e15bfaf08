//! Solving each period's system.

use rayon::prelude::*;

use super::system::System;
use super::{Cimdo, Distribution, RouteChoice};
use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::math::nearest::nearest_correlation;
use crate::math::student::Student;
use crate::methods::cimdo::{self, Effort, MOST_LISTED, PointSets, Posterior, Prior, Route};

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

fn solve(model: &Cimdo, system: System, effort: Effort) -> Result<Solved, Text> {
    let size = system.members.len();
    let observed = match model.correlation {
        Some(constant) => Matrix::from_fn(size, size, |i, j| if i == j { 1.0 } else { constant }),
        None => system.observed_correlation(),
    };
    let correlation = match model.correlation {
        Some(0.0..) => observed.clone(),
        _ => nearest_correlation(&observed, model.min_eigenvalue)
            .ok_or(say!("cimdo-no-result-because"))?,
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
    let posterior =
        cimdo::posterior(&prior, &pds, route, effort).ok_or(say!("cimdo-no-result-because-no"))?;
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
        let reason = say!("cimdo-no-more-returns");
        troubles.warn(reason, &any, period);
    } else if solved.observed != solved.prior.correlation {
        troubles.note(say!("cimdo-correlation-had-eigenvalue"), &any, period);
    }
    if solved.posterior.largest_error() > UNTRUSTED {
        let reason = say!("cimdo-standard-error-fsi");
        troubles.warn(reason, &any, period);
    } else if solved.posterior.errors.jpod > 0.25 * solved.posterior.measures.jpod {
        let reason = say!("cimdo-standard-error-jpod");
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
