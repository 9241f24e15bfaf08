//! Solving each period's system.

use rayon::prelude::*;

use super::outputs::{Solved, outputs};
use super::system::{System, systems};
use crate::base::Problem;
use crate::library::{Args, Context, Outputs, Troubles, Value};
use crate::math::matrix::Matrix;
use crate::math::nearest::nearest_correlation;
use crate::math::student::Student;
use crate::methods::cimdo::{self, Effort, MOST_LISTED, Prior, Route};
use crate::panel::Entity;

/// A standard error past this is too large to trust.
const UNTRUSTED: f64 = 0.02;

fn solve(system: System, args: &Args<Value>, effort: Effort) -> Result<Solved, &'static str> {
    let size = system.members.len();
    let constant = args.has("correlation").then(|| args.number("correlation"));
    let observed = constant.map_or_else(
        || system.observed_correlation(),
        |constant| Matrix::from_fn(size, size, |i, j| if i == j { 1.0 } else { constant }),
    );
    let correlation = match constant {
        Some(0.0..) => observed.clone(),
        _ => nearest_correlation(&observed, args.number("min_eigenvalue"))
            .ok_or("there is no result, because the correlation could not be repaired")?,
    };
    let student = (args.choice("prior") == "t").then(|| Student(args.number("degrees_of_freedom")));
    let prior = Prior {
        correlation,
        thresholds: system.members.iter().map(|member| Prior::threshold(member.mean_pd, student)).collect(),
        student,
    };
    let route = match constant {
        _ if args.choice("route") == "sampling" => Route::Sampling,
        Some(constant @ 0.0..) => Route::OneFactor(constant),
        _ if size <= MOST_LISTED => Route::Listing,
        _ => Route::Sampling,
    };
    let pds: Vec<f64> = system.members.iter().map(|member| member.pd).collect();
    let posterior = cimdo::posterior(&prior, &pds, route, effort)
        .ok_or("there is no result, because no tilt of the prior was found that gives these probabilities")?;
    Ok(Solved { system, observed, prior, posterior })
}

pub fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let mut troubles = Troubles::default();
    let any = Entity::any();
    let systems = systems(args, &mut troubles)?;
    let task = context.task("periods", systems.len());
    let effort =
        Effort { tolerance: args.number("tolerance"), most_draws: args.count("draws"), seed: context.seed };
    let solve = |system: System| {
        let result = (system.period, solve(system, args, effort));
        task.advance(1);
        result
    };
    let mut all = Vec::new();
    for (period, result) in systems.into_par_iter().with_max_len(1).map(solve).collect::<Vec<_>>() {
        let Ok(solved) = result.inspect_err(|reason| troubles.warn(reason, &any, Some(period))) else {
            continue;
        };
        if args.has("window") && args.count("window") <= solved.prior.size() {
            let reason = "with no more returns than members the correlation is singular, and `min_eigenvalue` then moves the measures, often by 10-20%; lengthen `window` or try other values";
            troubles.warn(reason, &any, Some(period));
        } else if solved.observed != solved.prior.correlation {
            troubles.note(
                "the correlation had an eigenvalue below `min_eigenvalue`, and was repaired",
                &any,
                Some(period),
            );
        }
        if solved.posterior.largest_error() > UNTRUSTED {
            troubles.warn("a standard error of FSI, FSF or PAO is above 2%, too large to trust; raise `draws` or `min_eigenvalue`", &any, Some(period));
        } else if solved.posterior.errors.jpod > 0.25 * solved.posterior.measures.jpod {
            troubles.note(
                "the standard error of JPoD is above a quarter of it, so read only its order of magnitude",
                &any,
                Some(period),
            );
        }
        all.push(solved);
    }
    troubles.tell(&mut context.notices);
    let outputs = outputs(all, args);
    args.chosen_periods("at", outputs.series("fsf"), &mut context.notices);
    Ok(outputs)
}
